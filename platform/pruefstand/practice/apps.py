from django.apps import AppConfig


class PracticeConfig(AppConfig):
    name = "pruefstand.practice"

    def ready(self) -> None:
        # Models cannot be imported before the apps are loaded.
        from pruefstand.accounts.services import guest_merging
        from pruefstand.practice.learner import move_goal

        guest_merging.connect(move_goal)
