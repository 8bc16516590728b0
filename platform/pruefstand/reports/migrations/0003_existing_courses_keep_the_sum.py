from typing import Any

from django.db import migrations


def state_the_sum(apps: Any, schema_editor: Any) -> None:
    """Their overall grades have been the sum of all points, and stay so."""
    rules = apps.get_model("reports", "StoredRule")
    courses = apps.get_model("courses", "Course").objects.filter(rule=None)
    rules.objects.bulk_create(rules(course_id=pk, is_sum=True) for pk in courses.values_list("pk", flat=True))


class Migration(migrations.Migration):
    dependencies = [("reports", "0002_rule_and_final_grades")]

    operations = [migrations.RunPython(state_the_sum, migrations.RunPython.noop)]
