"""The questions of an assignment that can be voided, in words and in the order in which they were asked."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from exercises.storage.store import compiled
from pruefstand.assignments.models import Assignment
from pruefstand.assignments.voiding import Asked, asked_in
from pruefstand.reports.analysis import part_label


@dataclass(frozen=True, slots=True)
class Voidable:
    key: str
    task: int
    void: str
    # Both are Markdown.
    question: str
    exercise: str = ""


def voidable_questions(assignment: Assignment, lang: str) -> list[Voidable]:
    found = [_described(asked, lang) for asked in asked_in(assignment)]
    return [voidable for _place, voidable in sorted(found, key=lambda pair: pair[0])]


def _described(asked: Asked, lang: str) -> tuple[tuple[int, int, int], Voidable]:
    task = asked.slot.position
    if asked.version is None:
        return (task, 0, 0), Voidable(asked.key, task, asked.void, _("The whole task"))
    exercise = compiled(asked.version)
    parts = exercise.original().parts
    place = [*parts, asked.part].index(asked.part)
    words = part_label(exercise, parts[asked.part], lang) if asked.part in parts else asked.part
    return (task, asked.version.exercise_id, place), Voidable(
        asked.key, task, asked.void, words, exercise.title[lang]
    )
