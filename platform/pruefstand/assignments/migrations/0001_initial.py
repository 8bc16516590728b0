import uuid

import django.core.validators
import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("attempts", "0001_initial"),
        ("courses", "0001_initial"),
        ("exercises", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="PartMark",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("part", models.CharField(max_length=60)),
                ("kind", models.CharField(max_length=20)),
                ("answer", models.JSONField(null=True)),
                ("status", models.CharField(max_length=20)),
                ("diagnosis", models.CharField(blank=True, max_length=80)),
                ("automatic_points", models.DecimalField(decimal_places=6, max_digits=10)),
                ("max_points", models.DecimalField(decimal_places=6, max_digits=10)),
                ("manual_points", models.DecimalField(decimal_places=6, max_digits=10, null=True)),
                ("comment", models.TextField(blank=True)),
            ],
        ),
        migrations.CreateModel(
            name="Assignment",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("title", models.CharField(max_length=200, verbose_name="Title")),
                ("instructions", models.TextField(blank=True, verbose_name="Instructions")),
                ("is_published", models.BooleanField(default=False)),
                ("opens_at", models.DateTimeField(blank=True, null=True, verbose_name="Opens")),
                ("closes_at", models.DateTimeField(blank=True, null=True, verbose_name="Closes")),
                (
                    "duration_minutes",
                    models.PositiveIntegerField(
                        blank=True,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(10000),
                        ],
                        verbose_name="Time limit in minutes",
                    ),
                ),
                (
                    "max_attempts",
                    models.PositiveSmallIntegerField(
                        blank=True,
                        default=1,
                        null=True,
                        validators=[
                            django.core.validators.MinValueValidator(1),
                            django.core.validators.MaxValueValidator(1000),
                        ],
                        verbose_name="Attempts",
                    ),
                ),
                (
                    "scoring",
                    models.CharField(
                        choices=[("best", "Best attempt"), ("last", "Last attempt")],
                        default="best",
                        max_length=10,
                        verbose_name="What counts",
                    ),
                ),
                (
                    "follow_through_percent",
                    models.PositiveSmallIntegerField(
                        default=100,
                        validators=[django.core.validators.MaxValueValidator(100)],
                        verbose_name="Follow-through credit in percent",
                    ),
                ),
                ("minus_points", models.BooleanField(blank=True, null=True, verbose_name="Minus points")),
                (
                    "marks_show",
                    models.CharField(
                        choices=[
                            ("hand-in", "After handing in"),
                            ("closing", "After the assignment has closed for everyone"),
                            ("release", "When the instructor releases them"),
                            ("never", "Never"),
                        ],
                        default="hand-in",
                        max_length=10,
                        verbose_name="Marks show",
                    ),
                ),
                (
                    "solutions_show",
                    models.CharField(
                        choices=[
                            ("hand-in", "After handing in"),
                            ("closing", "After the assignment has closed for everyone"),
                            ("release", "When the instructor releases them"),
                            ("never", "Never"),
                        ],
                        default="closing",
                        max_length=10,
                        verbose_name="Solutions show",
                    ),
                ),
                ("released_at", models.DateTimeField(blank=True, null=True)),
                ("revision", models.PositiveIntegerField(default=0)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                (
                    "course",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="assignments",
                        to="courses.course",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="MarkChange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("changed_at", models.DateTimeField(auto_now_add=True)),
                ("points_before", models.DecimalField(decimal_places=6, max_digits=10, null=True)),
                ("points_after", models.DecimalField(decimal_places=6, max_digits=10, null=True)),
                ("reason", models.TextField()),
                (
                    "changed_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "mark",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="changes",
                        to="assignments.partmark",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="Sitting",
            fields=[
                (
                    "id",
                    models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False),
                ),
                ("number", models.PositiveSmallIntegerField()),
                ("started_at", models.DateTimeField()),
                ("deadline", models.DateTimeField(null=True)),
                ("closed_at", models.DateTimeField(null=True)),
                (
                    "ending",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("handed-in", "Handed in"),
                            ("time-up", "Time was up"),
                            ("collected", "Collected"),
                        ],
                        max_length=10,
                    ),
                ),
                ("granted_until", models.DateTimeField(null=True)),
                ("is_preview", models.BooleanField(default=False)),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="sittings",
                        to="assignments.assignment",
                    ),
                ),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="sittings",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="Slot",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("position", models.PositiveSmallIntegerField()),
                ("points", models.DecimalField(decimal_places=2, max_digits=7, verbose_name="Points")),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="slots",
                        to="assignments.assignment",
                    ),
                ),
                ("pool", models.ManyToManyField(related_name="slots", to="exercises.storedexercise")),
            ],
            options={
                "ordering": ["position"],
            },
        ),
        migrations.CreateModel(
            name="Task",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("points", models.DecimalField(decimal_places=2, max_digits=7, null=True)),
                ("open_reviews", models.PositiveSmallIntegerField(default=0)),
                (
                    "attempt",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="task",
                        to="attempts.attempt",
                    ),
                ),
                (
                    "sitting",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="tasks",
                        to="assignments.sitting",
                    ),
                ),
                (
                    "slot",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.RESTRICT,
                        related_name="tasks",
                        to="assignments.slot",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="partmark",
            name="task",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="marks", to="assignments.task"
            ),
        ),
        migrations.CreateModel(
            name="LateAnswer",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("part", models.CharField(max_length=60)),
                ("answer", models.JSONField()),
                ("writer", models.CharField(blank=True, max_length=32)),
                ("revision", models.PositiveIntegerField()),
                ("received_at", models.DateTimeField()),
                ("is_accepted", models.BooleanField(null=True)),
                ("replaced", models.JSONField(null=True)),
                (
                    "decided_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "task",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="late_answers",
                        to="assignments.task",
                    ),
                ),
            ],
            options={
                "ordering": ["received_at", "id"],
            },
        ),
        migrations.CreateModel(
            name="Allowance",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("closes_at", models.DateTimeField()),
                (
                    "user",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "assignment",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="allowances",
                        to="assignments.assignment",
                    ),
                ),
            ],
            options={
                "constraints": [
                    models.UniqueConstraint(fields=("assignment", "user"), name="one_allowance_each")
                ],
            },
        ),
        migrations.AddIndex(
            model_name="sitting",
            index=models.Index(
                condition=models.Q(("closed_at", None)), fields=["deadline"], name="open_sittings"
            ),
        ),
        migrations.AddConstraint(
            model_name="sitting",
            constraint=models.UniqueConstraint(
                fields=("assignment", "user", "number"), name="sitting_number_once"
            ),
        ),
        migrations.AddConstraint(
            model_name="task",
            constraint=models.UniqueConstraint(fields=("sitting", "slot"), name="one_task_a_slot"),
        ),
        migrations.AddConstraint(
            model_name="partmark",
            constraint=models.UniqueConstraint(fields=("task", "part"), name="one_mark_a_part"),
        ),
    ]
