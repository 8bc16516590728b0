"""Assignments and sittings, made through the real services. Exercises come from the `store` fixture."""

from datetime import UTC, datetime, timedelta
from decimal import Decimal

from pruefstand.assignments import sittings
from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.models import Assignment
from pruefstand.attempts.drafts import Edit, read_drafts

NOON = datetime(2026, 1, 15, 12, tzinfo=UTC)


def at(minutes=0, seconds=0):
    return NOON + timedelta(minutes=minutes, seconds=seconds)


def make_assignment(course, *pools, points=10, **fields):
    """Published, with a slot for each pool. A pool is a stored exercise or a list of them."""
    assignment = Assignment.objects.create(
        course=course, **{"title": "Blatt 1", "is_published": True} | fields
    )
    for position, pool in enumerate(pools, start=1):
        slot = assignment.slots.create(position=position, points=Decimal(str(points)))
        slot.pool.set(pool if isinstance(pool, list) else [pool])
    return assignment


def type_answers(task, answers, now=NOON):
    """As a page does that has seen the latest drafts."""
    seen = {name: draft.revision for name, draft in read_drafts(task.attempt).items()}
    edits = {name: Edit(text, seen.get(name, 0), seen.get(name, 0) + 1) for name, text in answers.items()}
    return sittings.save_answers(task, edits, now)


def sit(assignment, user, answers=None, now=NOON, *, hand_in=True):
    """A sitting with the model answers, except for `answers`: texts by part name, `""` for a blank.

    `answers` may also be a function from a variant to all its answers.
    """
    sitting = sittings.start_sitting(assignment, user, now)
    for task in tasks_of(sitting):
        variant = task.attempt.variant
        given = answers(variant) if callable(answers) else variant.model_answers("de") | (answers or {})
        type_answers(task, given, now)
    if hand_in:
        sittings.hand_in(sitting, now, even_if_unreadable=True)
    return sitting
