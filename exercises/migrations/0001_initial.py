import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = []

    operations = [
        migrations.CreateModel(
            name="ExerciseVersion",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.PositiveIntegerField()),
                ("source", models.TextField()),
                ("digest", models.CharField(db_index=True, max_length=64)),
                ("created_at", models.DateTimeField(auto_now_add=True)),
            ],
            options={
                "base_manager_name": "objects",
            },
        ),
        migrations.CreateModel(
            name="StoredImage",
            fields=[
                ("name", models.CharField(max_length=40, primary_key=True, serialize=False)),
                ("content", models.BinaryField()),
            ],
        ),
        migrations.CreateModel(
            name="StoredExercise",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("slug", models.SlugField(max_length=80)),
                ("from_bank", models.BooleanField(default=False)),
                ("retired", models.BooleanField(default=False)),
                ("topic", models.CharField(max_length=60)),
                ("title_de", models.TextField()),
                ("title_en", models.TextField()),
                ("summary_de", models.TextField(blank=True)),
                ("summary_en", models.TextField(blank=True)),
                ("search_text", models.TextField(blank=True)),
                ("is_calculation", models.BooleanField(default=True)),
                ("part_count", models.PositiveIntegerField(default=0)),
                ("max_points", models.FloatField(default=0)),
                (
                    "current_version",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to="exercises.exerciseversion",
                    ),
                ),
            ],
        ),
        migrations.AddField(
            model_name="exerciseversion",
            name="exercise",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="versions",
                to="exercises.storedexercise",
            ),
        ),
        migrations.AddConstraint(
            model_name="storedexercise",
            constraint=models.UniqueConstraint(
                condition=models.Q(("from_bank", True)), fields=("slug",), name="bank_slug_once"
            ),
        ),
        migrations.AddConstraint(
            model_name="exerciseversion",
            constraint=models.UniqueConstraint(fields=("exercise", "number"), name="version_number_once"),
        ),
    ]
