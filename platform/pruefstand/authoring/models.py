from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from exercises.models import ExerciseVersion, StoredExercise
from pruefstand.attempts.models import Attempt
from pruefstand.courses.models import Course


class Publication(models.Model):
    """Who published a version of a course's exercise, and why."""

    version = models.OneToOneField(ExerciseVersion, on_delete=models.CASCADE, related_name="publication")
    author = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+"
    )
    note = models.CharField(max_length=300, blank=True)

    def __str__(self) -> str:
        return str(self.version)


class ExerciseDraft(models.Model):
    """What the editor holds. An exercise has one draft, which all its tutors share."""

    course = models.ForeignKey(Course, on_delete=models.CASCADE, related_name="exercise_drafts")
    # None until it is first published.
    exercise = models.OneToOneField(StoredExercise, null=True, on_delete=models.CASCADE, related_name="draft")
    copied_from = models.ForeignKey(StoredExercise, null=True, on_delete=models.SET_NULL, related_name="+")
    source = models.TextField()
    # The published text that it grew from.
    base = models.ForeignKey(ExerciseVersion, null=True, on_delete=models.SET_NULL, related_name="+")
    revision = models.PositiveIntegerField(default=0)
    # The browser tab that wrote this revision.
    writer = models.CharField(max_length=32, blank=True)
    saved_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+"
    )
    saved_at = models.DateTimeField(auto_now=True)

    def __str__(self) -> str:
        return f"Draft {self.pk} r{self.revision}"

    def get_absolute_url(self) -> str:
        return reverse("authoring:editor", args=[self.course_id, self.pk])

    @property
    def has_changes(self) -> bool:
        return self.base is None or self.source != self.base.source

    @property
    def is_outdated(self) -> bool:
        """An import has published a newer version since."""
        return self.exercise is not None and self.base_id != self.exercise.current_version_id


class ProblemReport(models.Model):
    """A student's word that something is wrong with her variant."""

    course = models.ForeignKey(Course, on_delete=models.CASCADE, related_name="problem_reports")
    attempt = models.ForeignKey(Attempt, on_delete=models.CASCADE, related_name="problem_reports")
    # As she saw it. A regrade moves the attempt on.
    version = models.ForeignKey(ExerciseVersion, on_delete=models.CASCADE, related_name="+")
    answers = models.JSONField()
    text = models.TextField(_("What seems wrong?"), max_length=2000)
    created_at = models.DateTimeField(auto_now_add=True)
    is_settled = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"{self.version}: {self.text[:40]}"
