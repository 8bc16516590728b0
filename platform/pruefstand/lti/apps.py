from django.apps import AppConfig


class LtiConfig(AppConfig):
    name = "pruefstand.lti"

    def ready(self) -> None:
        # Models cannot be imported before the apps are loaded.
        from pruefstand.assignments.signals import score_changed
        from pruefstand.lti.passback import note_new_score

        score_changed.connect(note_new_score)
