from django.apps import AppConfig


class ExercisesConfig(AppConfig):
    """Stores exercises as unchanging versions. Only `models`, `store` and this module need Django."""

    name = "exercises"
