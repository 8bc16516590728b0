from typing import Any

from django.db import migrations
from django.db.models import Count, F


def count_late_answers(apps: Any, schema_editor: Any) -> None:
    """An undecided late answer keeps its task open, like a review."""
    tasks = apps.get_model("assignments", "Task").objects
    waiting = tasks.filter(
        late_answers__isnull=False,
        late_answers__is_accepted=None,
        sitting__closed_at__isnull=False,
        sitting__is_preview=False,
        sitting__assignment__course__isnull=False,
    )
    for pk, count in list(waiting.values_list("pk").annotate(Count("late_answers"))):
        tasks.filter(pk=pk).update(open_reviews=F("open_reviews") + count)


class Migration(migrations.Migration):
    dependencies = [("assignments", "0001_initial")]

    operations = [migrations.RunPython(count_late_answers)]
