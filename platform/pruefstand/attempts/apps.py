from django.apps import AppConfig


class AttemptsConfig(AppConfig):
    name = "pruefstand.attempts"

    def ready(self) -> None:
        # Models cannot be imported before the apps are loaded.
        from pruefstand.accounts.services import guest_merging
        from pruefstand.attempts.services import move_attempts

        guest_merging.connect(move_attempts)
