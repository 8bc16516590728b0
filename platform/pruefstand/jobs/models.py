import uuid

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from pruefstand.courses.models import Course


class State(models.TextChoices):
    QUEUED = "queued"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"


UNFINISHED = (State.QUEUED, State.RUNNING)


class Job(models.Model):
    """The row is the truth. A broker's message only tells a worker to look at it."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    kind = models.CharField(max_length=60)
    course = models.ForeignKey(Course, on_delete=models.CASCADE, related_name="jobs")
    created_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, null=True, on_delete=models.CASCADE, related_name="jobs"
    )
    language = models.CharField(max_length=8)
    arguments = models.JSONField(default=dict)
    # Of all that defines the work, so that a double click queues it once.
    fingerprint = models.CharField(max_length=64)
    state = models.CharField(max_length=10, choices=State.choices, default=State.QUEUED)
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    # What the steps so far have recorded, and in the end what the job returned.
    result = models.JSONField(default=dict)
    error = models.TextField(blank=True)
    # Counts the starts. Only the latest may write, which shuts out a worker that was given up for dead.
    starts = models.PositiveSmallIntegerField(default=0)
    # When a worker may take it: for a running job, the end of its worker's lease.
    due_at = models.DateTimeField(default=timezone.now)
    created_at = models.DateTimeField(default=timezone.now)
    finished_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(fields=["state", "due_at"])]

    def __str__(self) -> str:
        return f"{self.kind} {self.id}"

    def get_absolute_url(self) -> str:
        return reverse("jobs:detail", args=[self.course_id, self.id])

    @property
    def is_finished(self) -> bool:
        return self.state not in UNFINISHED

    @property
    def outputs(self) -> "models.QuerySet[JobFile]":
        return self.files.filter(is_upload=False).defer("content").order_by("id")


class JobFile(models.Model):
    """Kept in the database, since web servers and workers need share no disk."""

    job = models.ForeignKey(Job, on_delete=models.CASCADE, related_name="files")
    is_upload = models.BooleanField(default=False)
    name = models.CharField(max_length=255)
    content_type = models.CharField(max_length=100)
    size = models.PositiveBigIntegerField()
    content = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["job", "is_upload", "name"], name="job_file_once")]

    def __str__(self) -> str:
        return self.name
