"""What an examiner signs for, beside the marks: the log, each candidate's state, and the signature."""

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from pruefstand.assignments.models import Assignment
from pruefstand.courses.models import Course


class LogEntry(models.Model):
    """A change to anything but a mark, whose changes are `MarkChange`s. Written by `log.record` alone."""

    course = models.ForeignKey(Course, on_delete=models.CASCADE, related_name="log")
    # A constraint would make the holder of a sitting's lock wait for the assignment's, and so deadlock.
    assignment = models.ForeignKey(
        Assignment, null=True, on_delete=models.SET_NULL, related_name="log", db_constraint=False
    )
    student = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, on_delete=models.CASCADE, related_name="+"
    )
    by = models.ForeignKey(settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+")
    at = models.DateTimeField(default=timezone.now)
    # The name of a `log.Event`.
    event = models.CharField(max_length=40)
    # Which setting or question it is about.
    subject = models.TextField(blank=True)
    before = models.TextField(blank=True)
    after = models.TextField(blank=True)
    reason = models.TextField(blank=True)
    is_amendment = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.event}: {self.before} → {self.after}"


class State(models.TextChoices):
    """Stands in place of a grade."""

    ABSENT = "absent", _("Absent")
    WITHDRAWN = "withdrawn", _("Withdrawn")
    ILL = "ill", _("Ill")
    CHEATING = "cheating", _("Cheating")
    # These two follow from the course's rule, and cannot be entered.
    NOT_ADMITTED = "not-admitted", _("Not admitted")
    INCOMPLETE = "incomplete", _("Incomplete")


class CandidateState(models.Model):
    assignment = models.ForeignKey(Assignment, on_delete=models.CASCADE, related_name="states")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="+")
    state = models.CharField(max_length=20, choices=State.choices, blank=True)
    # She needs no homework for admission, as when she earned it in an earlier term.
    is_exempt = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "user"], name="one_state_each")]

    def __str__(self) -> str:
        return f"{self.assignment}: {self.user} {self.state}"


class Finalisation(models.Model):
    """While it exists, `freeze` refuses every change to the assignment's grades but an amendment."""

    assignment = models.OneToOneField(Assignment, on_delete=models.CASCADE, related_name="finalisation")
    examiner = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+"
    )
    signed_at = models.DateTimeField()
    needs_second = models.BooleanField(default=False)
    second_examiner = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, on_delete=models.SET_NULL, related_name="+"
    )
    countersigned_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"{self.assignment} at {self.signed_at}"

    @property
    def is_complete(self) -> bool:
        return not self.needs_second or self.countersigned_at is not None
