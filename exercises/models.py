"""An exercise's lasting identity, and its write-once versions."""

from typing import Any, NoReturn, Self

from django.db import models

from solvers.text import Text


class VersionChanged(Exception):
    def __init__(self) -> None:
        super().__init__("A stored version never changes. Publish a new one.")


class StoredExerciseQuerySet(models.QuerySet["StoredExercise"]):
    def in_bank(self) -> Self:
        """What anyone may practise."""
        return self.filter(from_bank=True, retired=False)


class StoredExercise(models.Model):
    """Its descriptive fields repeat the current version, so that lists and search parse no YAML."""

    slug = models.SlugField(max_length=80)
    from_bank = models.BooleanField(default=False)
    # No longer offered. Attempts at it remain.
    retired = models.BooleanField(default=False)
    current_version = models.OneToOneField(
        "ExerciseVersion", null=True, on_delete=models.SET_NULL, related_name="+"
    )
    topic = models.CharField(max_length=60)
    title_de = models.TextField()
    title_en = models.TextField()
    summary_de = models.TextField(blank=True)
    summary_en = models.TextField(blank=True)
    search_text = models.TextField(blank=True)
    is_calculation = models.BooleanField(default=True)
    part_count = models.PositiveIntegerField(default=0)
    max_points = models.FloatField(default=0)

    objects = StoredExerciseQuerySet.as_manager()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["slug"], condition=models.Q(from_bank=True), name="bank_slug_once"
            )
        ]

    def __str__(self) -> str:
        return self.slug

    @property
    def title(self) -> Text:
        return Text(self.title_de, self.title_en)

    @property
    def summary(self) -> Text:
        """What is asked, in Markdown."""
        return Text(self.summary_de, self.summary_en)


class WriteOnceQuerySet(models.QuerySet["ExerciseVersion"]):
    def update(self, **kwargs: Any) -> NoReturn:
        raise VersionChanged


class ExerciseVersion(models.Model):
    exercise = models.ForeignKey(StoredExercise, on_delete=models.CASCADE, related_name="versions")
    number = models.PositiveIntegerField()
    source = models.TextField()
    # SHA-256 of the source.
    digest = models.CharField(max_length=64, db_index=True)
    created_at = models.DateTimeField(auto_now_add=True)

    objects = WriteOnceQuerySet.as_manager()

    class Meta:
        base_manager_name = "objects"
        constraints = [models.UniqueConstraint(fields=["exercise", "number"], name="version_number_once")]

    def __str__(self) -> str:
        return f"{self.exercise} v{self.number}"

    def save(self, **kwargs: Any) -> None:
        if self.pk is not None:
            raise VersionChanged
        super().save(**kwargs)


class StoredImage(models.Model):
    """A cleaned picture. Its name is a hash of its content, so it never changes and cannot be guessed."""

    name = models.CharField(max_length=40, primary_key=True)
    content = models.BinaryField()

    def __str__(self) -> str:
        return self.name
