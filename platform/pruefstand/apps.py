from django.apps import AppConfig

from pruefstand.translations import install_translations


class PruefstandConfig(AppConfig):
    """What all pages share: the frame, the design, the translations and the commands."""

    name = "pruefstand"

    def ready(self) -> None:
        install_translations()
