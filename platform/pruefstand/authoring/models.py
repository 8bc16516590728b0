from django.conf import settings
from django.db import models

from exercises.models import ExerciseVersion


class Publication(models.Model):
    """Who published a version of a course's exercise, and why."""

    version = models.OneToOneField(ExerciseVersion, on_delete=models.CASCADE, related_name="publication")
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+"
    )
    note = models.CharField(max_length=300, blank=True)

    def __str__(self) -> str:
        return str(self.version)
