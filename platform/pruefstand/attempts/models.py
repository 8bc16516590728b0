import uuid
from functools import cached_property

from django.conf import settings
from django.db import models
from django.utils import timezone

from exercises.models import ExerciseVersion
from exercises.storage.store import restored
from exercises.variants.exercise import Variant
from pruefstand.grading import PartResult, Result, Status


class Attempt(models.Model):
    """Version, seed and givens pin the variant for good. The seed never leaves the server."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="attempts")
    version = models.ForeignKey(ExerciseVersion, on_delete=models.PROTECT, related_name="attempts")
    seed = models.BigIntegerField()
    givens = models.JSONField()
    # The practice pages show marks and solutions at will, so they never touch an attempt without this.
    is_practice = models.BooleanField()
    # Of the page that she last typed on. It decides which numbers are ambiguous.
    language = models.CharField(max_length=8)
    started_at = models.DateTimeField(default=timezone.now)
    worked_at = models.DateTimeField(default=timezone.now)
    solution_seen_at = models.DateTimeField(null=True)
    # Of the latest submission.
    points = models.FloatField(null=True)
    max_points = models.FloatField()
    # In practice: the share, from 0 to 1, that counts towards her progress.
    mastery = models.FloatField(null=True)
    # In practice and the mock exam: by part, what she made of an undecided answer. See `self_marking`.
    self_marks = models.JSONField(default=dict)
    # In practice: only each sub-task's result is asked. See `exam_style`.
    is_exam_style = models.BooleanField(default=False)

    class Meta:
        indexes = [models.Index(fields=["user", "-started_at"])]

    def __str__(self) -> str:
        return str(self.id)

    @cached_property
    def variant(self) -> Variant:
        return restored(self.version, self.seed, self.givens)

    def anchor(self, part: str) -> str:
        """The id of a question, unique even on a page with several attempts."""
        return f"q{self.id.hex[:8]}-{part}"

    @property
    def has_full_marks(self) -> bool:
        return self.points is not None and self.points >= round(self.max_points, 6)


class Draft(models.Model):
    """What stands in one part's field. See `drafts` for the rule that guards it."""

    attempt = models.ForeignKey(Attempt, on_delete=models.CASCADE, related_name="drafts")
    part = models.CharField(max_length=60)
    answer = models.JSONField()
    revision = models.PositiveIntegerField()
    # The browser tab that wrote this revision.
    writer = models.CharField(max_length=32, blank=True)
    # The open choices that it rests on, as they stood when it was written.
    basis = models.JSONField(default=dict)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["attempt", "part"], name="one_draft_a_part")]

    def __str__(self) -> str:
        return f"{self.attempt_id} {self.part} r{self.revision}"


class Upcoming(models.TextChoices):
    HINT = "hint"
    ANSWER = "answer"
    NOTHING = ""


class Help(models.Model):
    """What she has been shown for one part. See `help`."""

    attempt = models.ForeignKey(Attempt, on_delete=models.CASCADE, related_name="helps")
    part = models.CharField(max_length=60)
    # Each has its `key`, its Markdown by language, and the number of submissions that it came `after`.
    hints = models.JSONField(default=list)
    upcoming = models.CharField(max_length=10, choices=Upcoming.choices, blank=True)
    # The number of submissions before she saw the answer.
    revealed_after = models.PositiveIntegerField(null=True)
    # In exam style: the steps that lead to it are asked, too.
    is_unfolded = models.BooleanField(default=False)
    # As typed, by the name of the step.
    intermediate = models.JSONField(default=dict)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["attempt", "part"], name="one_help_a_part")]

    def __str__(self) -> str:
        return f"{self.attempt_id} {self.part}"


class Submission(models.Model):
    """One check of an attempt: the raw answers, and how they were marked."""

    attempt = models.ForeignKey(Attempt, on_delete=models.CASCADE, related_name="submissions")
    number = models.PositiveIntegerField()
    answers = models.JSONField()
    language = models.CharField(max_length=8)
    # `Result` as plain data.
    marks = models.JSONField()
    # The most readable, different answers that any one part has had so far.
    tries = models.PositiveIntegerField()
    after_solution = models.BooleanField()
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["attempt", "number"], name="submission_number_once")]

    def __str__(self) -> str:
        return f"{self.attempt_id} #{self.number}"

    @cached_property
    def result(self) -> Result:
        parts = {
            name: PartResult(**part | {"status": Status(part["status"]), "choices": tuple(part["choices"])})
            for name, part in self.marks["parts"].items()
        }
        return Result(self.marks["points"], self.marks["max_points"], parts)
