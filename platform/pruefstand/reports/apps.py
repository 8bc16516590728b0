from django.apps import AppConfig


class ReportsConfig(AppConfig):
    name = "pruefstand.reports"

    def ready(self) -> None:
        # Models cannot be imported before the apps are loaded.
        from pruefstand.courses.handover import place_handed_over
        from pruefstand.reports.handover import follow_place

        place_handed_over.connect(follow_place)
