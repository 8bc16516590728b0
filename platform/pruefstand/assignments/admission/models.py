from django.conf import settings
from django.db import models
from django.utils.translation import gettext_lazy as _


class Source(models.TextChoices):
    LIST = "list", _("From a list")
    GROUP = "group", _("From a group")
    HOMEWORK = "homework", _("By homework")


class Candidate(models.Model):
    """Somebody who may start an exam that is for its `candidates_only`."""

    assignment = models.ForeignKey("Assignment", on_delete=models.CASCADE, related_name="candidates")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="+")
    source = models.CharField(max_length=10, choices=Source.choices)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "user"], name="candidate_once")]

    def __str__(self) -> str:
        return f"{self.assignment}: {self.user}"


class Attendance(models.Model):
    """An invigilator has seen her in the room."""

    assignment = models.ForeignKey("Assignment", on_delete=models.CASCADE, related_name="attendances")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, on_delete=models.CASCADE, related_name="+")
    seen_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["assignment", "user"], name="present_once")]

    def __str__(self) -> str:
        return f"{self.assignment}: {self.user} at {self.seen_at}"


class Device(models.Model):
    """A browser or an API token that has asked for a sitting, or has had to give it up."""

    sitting = models.ForeignKey("Sitting", on_delete=models.CASCADE, related_name="devices")
    digest = models.CharField(max_length=32)
    address = models.CharField(max_length=45, blank=True)
    # Set while it waits for an invigilator.
    asked_at = models.DateTimeField(null=True)
    # It may still hold text that the server has not got.
    has_written = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["sitting", "digest"], name="device_once")]

    def __str__(self) -> str:
        return self.tag

    @property
    def tag(self) -> str:
        """Stands on its screen and on the monitor, so that the invigilator lets the right one in."""
        return f"{int(self.digest, 16) % 10_000:04}"
