"""What a sheet shows of help: the hints taken, the steps folded away, and the choices to change."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from exercises.parts.base import Answer
from exercises.variants.stages import Stage
from pruefstand.attempts.exam_style import folded_steps
from pruefstand.attempts.help import helps_of, place_of
from pruefstand.attempts.models import Attempt, Help, Upcoming
from pruefstand.grading import PartResult, Status
from pruefstand.grading.hinting.breaches import Breach, breaches
from pruefstand.grading.hinting.intermediate import intermediate_steps
from pruefstand.grading.hinting.ladder import has_gentle_hints
from solvers.text import Text


@dataclass(frozen=True, slots=True)
class Link:
    address: str
    label: Text


@dataclass(frozen=True)
class Guidance:
    """Of a whole attempt."""

    attempt: Attempt
    answers: Mapping[str, Answer]
    lang: str
    # In graded work: what each hint costs of its question's points, or None if it has no hints.
    hint_percent: int | None

    @property
    def has_hints(self) -> bool:
        return self.attempt.is_practice or self.hint_percent is not None

    @cached_property
    def helps(self) -> dict[str, Help]:
        return helps_of(self.attempt) if self.has_hints else {}

    @cached_property
    def folded(self) -> dict[str, list[str]]:
        return folded_steps(self.attempt, self.answers, self.helps)

    @cached_property
    def breaches(self) -> dict[str, Breach]:
        """In practice, of the choices that she has had checked. A later choice can break one at any time."""
        variant = self.attempt.variant
        latest = (
            self.attempt.submissions.last() if self.attempt.is_practice and variant.exercise.choices else None
        )
        if latest is None:
            return {}
        found = breaches(variant, self.answers, self.lang)
        return {name: b for name, b in found.items() if latest.answers.get(name) == self.answers.get(name)}

    def broken_in(self, stage: Stage) -> int:
        return len(stage.parts & self.breaches.keys())

    def links(self, names: Iterable[str]) -> list[Link]:
        steps = self.attempt.variant.exercise.steps
        return [Link(place_of(self.attempt, n), steps[n].spec.label or Text.same(n)) for n in names]


@dataclass(frozen=True)
class QuestionHelp:
    guidance: Guidance
    name: str
    result: PartResult | None
    # What the question is worth on this sheet.
    points: float
    is_void: bool = False

    @property
    def hints(self) -> list[str]:
        taken = self.guidance.helps.get(self.name)
        return [hint[self.guidance.lang] for hint in taken.hints] if taken else []

    @property
    def is_revealed(self) -> bool:
        return bool(self.hints) and self.guidance.helps[self.name].revealed_after is not None

    @property
    def upcoming(self) -> str:
        """What the button would give."""
        if self.hints:
            return self.guidance.helps[self.name].upcoming
        is_offered = self.guidance.has_hints and has_gentle_hints(self.guidance.attempt.variant, self.name)
        return Upcoming.HINT if is_offered else Upcoming.NOTHING

    @property
    def price(self) -> float:
        return 0 if self.is_void else self.points * (self.guidance.hint_percent or 0) / 100

    @property
    def cost(self) -> float:
        """Never more than the question has earned."""
        earned = (
            self.points if self.result is None or self.result.status == Status.REVIEW else self.result.points
        )
        return min(self.price * len(self.hints), max(earned, 0))

    @property
    def has_failed(self) -> bool:
        is_wrong = self.result is not None and self.result.status in (Status.WRONG, Status.PARTIAL)
        return is_wrong and self.guidance.attempt.is_practice

    @property
    def offers_check(self) -> bool:
        """Of her intermediate values, where nothing else explains a wrong answer."""
        is_unexplained = self.has_failed and self.result is not None and not self.result.diagnosis
        return is_unexplained and bool(intermediate_steps(self.guidance.attempt.variant, self.name))

    @property
    def offers_answer(self) -> bool:
        return self.has_failed and not self.hints and not self.upcoming

    @property
    def is_folded(self) -> bool:
        return self.name in self.guidance.folded

    @property
    def folded_points(self) -> float:
        """Of the steps that it stands for."""
        parts = self.guidance.attempt.variant.parts
        folded = self.guidance.folded.items()
        return sum(parts[name].points / len(results) for name, results in folded if self.name in results)

    @property
    def breach(self) -> Breach | None:
        return self.guidance.breaches.get(self.name)

    @property
    def to_change(self) -> list[Link]:
        """For a broken choice, the others that would mend it. Otherwise the broken ones behind it."""
        if self.breach:
            return self.guidance.links(self.breach.rests_on)
        exercise = self.guidance.attempt.variant.exercise
        behind = () if self.name in exercise.choices else exercise.choices_of_part[self.name]
        return self.guidance.links(name for name in behind if name in self.guidance.breaches)
