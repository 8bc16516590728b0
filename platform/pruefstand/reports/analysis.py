"""How each part of an assignment went: its difficulty, its discrimination and its commonest mistakes."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from statistics import correlation, fmean
from typing import NamedTuple

from django.db.models import FloatField
from django.db.models.functions import Cast

from exercises.models import ExerciseVersion
from exercises.notation.richtext import escape_markdown, fill_placeholders
from exercises.parts.base import Part
from exercises.storage.store import compiled
from exercises.variants.exercise import Exercise
from pruefstand.assignments.models import LateAnswer, PartMark
from pruefstand.grading import Status
from pruefstand.grading.diagnosis import SLIPS
from pruefstand.reports.gradebook import Gradebook
from solvers.text import Text

# With fewer students a correlation is mere chance.
LEAST_FOR_DISCRIMINATION = 5
SHOWN_MISTAKES = 3
_WEAK_BELOW = 0.2


@dataclass(frozen=True, slots=True)
class Mistake:
    # Markdown.
    words: str
    students: int
    share: float


@dataclass(frozen=True, slots=True)
class PartAnalysis:
    name: str
    # Markdown.
    label: str
    # Those whose mark is settled. All shares are of these.
    students: int
    open_reviews: int
    # The mean share of the points: the higher, the easier.
    difficulty: float | None
    # The correlation with the rest of the assignment.
    discrimination: float | None
    unanswered: float
    follow_through: float
    mistakes: Sequence[Mistake]

    @property
    def is_weak(self) -> bool:
        return self.discrimination is not None and round(self.discrimination, 2) < _WEAK_BELOW


@dataclass(frozen=True, slots=True)
class ExerciseAnalysis:
    # The task's number in the assignment. A task with a pool has several exercises.
    number: int
    # Markdown.
    title: str
    parts: Sequence[PartAnalysis]


class _Mark(NamedTuple):
    user_id: int
    sitting_number: int
    slot_id: int
    version_id: int
    exercise_points: float
    part: str
    status: str
    diagnosis: str
    automatic: float
    manual: float | None
    max_points: float

    @property
    def is_open(self) -> bool:
        return self.status == Status.REVIEW and self.manual is None

    @property
    def points(self) -> float:
        """A minus point counts as none here."""
        return max(self.automatic if self.manual is None else self.manual, 0)


@dataclass
class _Tally:
    open_reviews: int = 0
    shares: "array[float]" = field(default_factory=lambda: array("d"))
    statuses: Counter[str] = field(default_factory=Counter)
    diagnoses: Counter[str] = field(default_factory=Counter)
    # Of the students with no open review: the share in this part, and the points in all others.
    own: "array[float]" = field(default_factory=lambda: array("d"))
    rest: "array[float]" = field(default_factory=lambda: array("d"))

    def add(self, mark: _Mark, rest: float | None) -> None:
        if mark.is_open:
            self.open_reviews += 1
            return
        share = mark.points / mark.max_points if mark.max_points else 0
        self.shares.append(share)
        self.statuses[mark.status] += 1
        # Where a person gave full marks, the diagnosis was no mistake.
        if mark.diagnosis and share < 1:
            self.diagnoses[mark.diagnosis] += 1
        if rest is not None:
            self.own.append(share)
            self.rest.append(round(rest, 6))

    def discrimination(self) -> float | None:
        if len(self.own) < LEAST_FOR_DISCRIMINATION or len(set(self.own)) < 2 or len(set(self.rest)) < 2:
            return None
        return correlation(self.own, self.rest)


def analyse(book: Gradebook, lang: str) -> list[ExerciseAnalysis]:
    """Of the attempts that count in a gradebook of one assignment."""
    slot_points = {column.pk: float(column.max_points) for column in book.columns}
    tallies: dict[tuple[int, int], dict[str, _Tally]] = defaultdict(lambda: defaultdict(_Tally))
    for marks in _counting_marks(book):
        scaled = [mark.points * slot_points[mark.slot_id] / (mark.exercise_points or 1) for mark in marks]
        total = None if any(mark.is_open for mark in marks) else sum(scaled)
        for mark, points in zip(marks, scaled, strict=True):
            rest = None if total is None else total - points
            tallies[mark.slot_id, mark.version_id][mark.part].add(mark, rest)
    numbers = {column.pk: number for number, column in enumerate(book.columns, start=1)}
    versions = ExerciseVersion.objects.defer("source").in_bulk({version_id for _, version_id in tallies})
    editions = Counter((slot_id, versions[version_id].exercise_id) for slot_id, version_id in tallies)
    found = []
    for slot_id, version_id in sorted(tallies, key=lambda key: (numbers[key[0]], key[1])):
        version = versions[version_id]
        edition = f" (Version {version.number})" if editions[slot_id, version.exercise_id] > 1 else ""
        exercise = compiled(version)
        parts = _analyse_parts(exercise, tallies[slot_id, version_id], lang)
        found.append(ExerciseAnalysis(numbers[slot_id], exercise.title[lang] + edition, parts))
    return found


def _counting_marks(book: Gradebook) -> Iterator[list[_Mark]]:
    """The marks of one student after another."""
    counting = {(row.student.user_id, row.results[0].attempt) for row in book.rows}
    marks = PartMark.objects.filter(
        task__slot__in=[column.pk for column in book.columns], task__sitting__closed_at__isnull=False
    )
    rows = marks.order_by("task__sitting__user_id", "task__sitting__number").values_list(
        *("task__sitting__user_id", "task__sitting__number", "task__slot_id", "task__attempt__version_id"),
        *("task__attempt__max_points", "part", "status", "diagnosis"),
        *(Cast(name, FloatField()) for name in ("automatic_points", "manual_points", "max_points")),
    )
    late = LateAnswer.objects.filter(task__slot__in=[column.pk for column in book.columns], is_accepted=None)
    waiting = set(
        late.values_list("task__sitting__user_id", "task__sitting__number", "task__slot_id", "part")
    )
    for sitting, own in groupby(rows.iterator(chunk_size=5000), key=lambda row: row[:2]):
        if sitting in counting:
            yield [
                _Mark(*row)._replace(status=Status.REVIEW, manual=None)
                if waiting and (*row[:3], row[5]) in waiting
                else _Mark(*row)
                for row in own
            ]


def _analyse_parts(exercise: Exercise, tallies: Mapping[str, _Tally], lang: str) -> list[PartAnalysis]:
    parts = exercise.original().parts
    hints = _mistake_words(exercise, parts)

    def analysis(part: Part, tally: _Tally) -> PartAnalysis:
        students = len(tally.shares)
        commonest = sorted(tally.diagnoses.items(), key=lambda item: (-item[1], item[0]))[:SHOWN_MISTAKES]
        return PartAnalysis(
            name=part.name,
            label=part_label(exercise, part, lang),
            students=students,
            open_reviews=tally.open_reviews,
            difficulty=fmean(tally.shares) if students else None,
            discrimination=tally.discrimination(),
            unanswered=tally.statuses[Status.UNANSWERED] / (students or 1),
            follow_through=tally.statuses[Status.FOLLOW_THROUGH] / (students or 1),
            mistakes=[
                Mistake(
                    _for_everyone(exercise, hints[name], lang) if name in hints else escape_markdown(name),
                    count,
                    count / students,
                )
                for name, count in commonest
            ],
        )

    return [analysis(part, tallies[name]) for name, part in parts.items() if name in tallies]


def part_label(exercise: Exercise, part: Part, lang: str) -> str:
    return _for_everyone(exercise, part.label, lang) or escape_markdown(part.name)


def _mistake_words(exercise: Exercise, parts: Mapping[str, Part]) -> dict[str, Text]:
    """An author's mistake is told by its hint, and a usual slip by its name."""
    words = {name: slip.title for name, slip in SLIPS.items()}
    words |= {mistake.id: mistake.hint for step in exercise.steps.values() for mistake in step.mistakes}
    for part in parts.values():
        words |= part.named_mistakes
    return words


def _for_everyone(exercise: Exercise, text: Text, lang: str) -> str:
    """A value differs from student to student, so its symbol stands for it."""
    return fill_placeholders(
        text[lang],
        lambda name: escape_markdown(str(exercise.quantities[name].symbol(lang) or "…")),
        lambda _: "…",
    )
