"""An open invitation's place goes to another account, with what staff have entered for it."""

from collections.abc import Collection
from typing import Any

from django.db.models import QuerySet
from django.dispatch import Signal

# Sent with `course_id`, and the ids of the accounts `old` and `new`.
place_handed_over = Signal()


def move_entries(rows: QuerySet[Any], old: int, new: int, worked_on: Collection[int]) -> None:
    """Of a model with `assignment` and `user`. What the new account has already is not overwritten."""
    taken = rows.filter(user=new).values_list("assignment", flat=True)
    rows.filter(user=old).exclude(assignment__in=[*taken, *worked_on]).update(user=new)
