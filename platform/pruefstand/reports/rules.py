"""How a course's grade is made from its assignments. Exact fractions, and no database."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from pruefstand.assignments.records import State
from pruefstand.reports.scales import PLACES, Grade, GradeScale

MAX_WEIGHT = Decimal(1000)


class Use(models.TextChoices):
    FINAL = "final", _("Final exam")
    COUNTS = "counts", _("Counts")
    RESIT = "resit", _("Resit")
    ADMISSION = "admission", _("For admission")
    BONUS = "bonus", _("For the bonus")
    BOTH = "admission-and-bonus", _("For admission and the bonus")


WEIGHTED = (Use.FINAL, Use.COUNTS)


class Part(NamedTuple):
    assignment_id: int
    use: Use
    weight: Decimal = Decimal(1)
    # Of a resit: the id of the assignment whose place it takes.
    replaces: int | None = None


class Earned(NamedTuple):
    """One student in one assignment."""

    points: Decimal | None = None
    max_points: Decimal = Decimal(0)
    is_pending: bool = False
    state: State | None = None
    is_exempt: bool = False

    @property
    def share(self) -> Fraction:
        return Fraction(self.points or 0) / Fraction(self.max_points) if self.max_points else Fraction(0)

    @property
    def was_sat(self) -> bool:
        return self.points is not None or self.is_pending or self.state == State.CHEATING


class Carried(NamedTuple):
    """What she brings into an exam from all else. Finalising stores it, and an amendment starts from it."""

    # These three are shares of the whole: the exam's, what the others have earned, and her bonus.
    weight: Fraction = Fraction(1)
    others: Fraction = Fraction(0)
    bonus: Fraction = Fraction(0)
    bonus_can_pass: bool = False
    lacks_homework: bool = False
    is_incomplete: bool = False
    is_pending: bool = False
    follows_rule: bool = False


class Outcome(NamedTuple):
    """A grade, a state in its place, or neither."""

    percent: Decimal | None = None
    grade: Grade | None = None
    state: State | None = None
    is_pending: bool = False
    # The percentage points of `percent` that are bonus.
    bonus: Decimal | None = None


@dataclass(frozen=True)
class Rule:
    """With `is_sum`, the points of all assignments are added up and nothing else is read."""

    parts: tuple[Part, ...] = ()
    is_sum: bool = False
    admission_percent: Decimal = Decimal(50)
    # The percentage points for full marks in the bonus homework. Less earns its share of them.
    bonus_percent: Decimal = Decimal(5)
    bonus_can_pass: bool = False

    def ids(self, *uses: Use) -> list[int]:
        return [part.assignment_id for part in self.parts if part.use in uses]

    @cached_property
    def weights(self) -> dict[int, Fraction]:
        weights = {part.assignment_id: Fraction(part.weight) for part in self.parts if part.use in WEIGHTED}
        return {pk: weight / sum(weights.values()) for pk, weight in weights.items()}

    @cached_property
    def final_id(self) -> int | None:
        """The exam whose grade is the course's: the one named so, or else the only one that counts."""
        named = self.ids(Use.FINAL) or list(self.weights)
        return named[0] if len(named) == 1 else None

    def with_resits(self, assignment_id: int) -> list[int]:
        return [assignment_id, *(part.assignment_id for part in self.parts if part.replaces == assignment_id)]

    def is_carried_by(self, assignment_id: int) -> bool:
        return self.final_id is not None and assignment_id in self.with_resits(self.final_id)

    def counting(self, assignment_id: int, earned: Mapping[int, Earned]) -> int:
        """Itself or a resit: the last that she sat. Staying away from a resit costs her no grade."""
        last_first = [pk for pk in reversed(self.with_resits(assignment_id)) if pk in earned]
        found = [pk for pk in last_first if earned[pk].was_sat] or [
            pk for pk in last_first if earned[pk].state
        ]
        return found[0] if found else assignment_id

    def was_exempt(self, resit_id: int, into: int, earned: Mapping[int, Earned]) -> bool:
        """Who needed no homework for an exam needs none for its later resits."""
        earlier = takewhile(lambda pk: pk != resit_id, self.with_resits(into))
        return any(earned[pk].is_exempt for pk in earlier if pk in earned)

    def carried(self, into: int, earned: Mapping[int, Earned]) -> Carried:
        """`into` is one of `weights`. An assignment that has not begun is missing from `earned`."""
        not_begun = Earned(is_pending=True)
        others = {pk: earned.get(self.counting(pk, earned), not_begun) for pk in self.weights if pk != into}
        admission = _pooled([earned[pk] for pk in self.ids(Use.ADMISSION, Use.BOTH) if pk in earned])
        bonus = _pooled([earned[pk] for pk in self.ids(Use.BONUS, Use.BOTH) if pk in earned])
        is_short = admission.share * 100 < Fraction(self.admission_percent)
        return Carried(
            weight=self.weights[into],
            others=sum((self.weights[pk] * each.share for pk, each in others.items()), Fraction(0)),
            bonus=bonus.share * Fraction(self.bonus_percent) / 100,
            bonus_can_pass=self.bonus_can_pass,
            lacks_homework=bool(admission.max_points) and is_short,
            is_incomplete=any(each.state in (State.ILL, State.WITHDRAWN) for each in others.values()),
            is_pending=any(each.is_pending for each in (admission, bonus, *others.values())),
            follows_rule=True,
        )

    def problems(self) -> Iterator[str]:
        if self.is_sum:
            return
        counted = self.ids(*WEIGHTED)
        if not counted:
            yield gettext("At least one assignment must count.")
        if len(self.ids(Use.FINAL)) > 1:
            yield gettext("There is only one final exam. Let the other count, or make it a resit.")
        if len({part.assignment_id for part in self.parts}) < len(self.parts):
            yield gettext("An assignment is named twice.")
        if any(not 0 < part.weight <= MAX_WEIGHT for part in self.parts):
            yield gettext("A weight is above 0 and at most 1000.")
        if any(p.replaces not in (counted if p.use == Use.RESIT else [None]) for p in self.parts):
            yield gettext("A resit takes the place of an assignment that counts.")
        if not all(0 <= percent <= 100 for percent in (self.admission_percent, self.bonus_percent)):
            yield gettext("A percentage lies between 0 and 100.")


SUM = Rule(is_sum=True)


def outcome_of(own: Earned, carried: Carried, scale: GradeScale) -> Outcome:
    if own.state:
        return Outcome(state=own.state)
    if not own.was_sat or not own.max_points:
        return Outcome()
    if own.is_pending or carried.is_pending:
        return Outcome(is_pending=True)
    if carried.lacks_homework and not own.is_exempt:
        return Outcome(state=State.NOT_ADMITTED)
    if carried.is_incomplete:
        return Outcome(state=State.INCOMPLETE)
    share = carried.weight * own.share + carried.others
    plain = percent = _percent(share)
    if carried.bonus_can_pass or scale.grade(plain).passes:
        percent = _percent(min(share + carried.bonus, Fraction(1)))
    return Outcome(percent, scale.grade(percent), bonus=percent - plain)


def _percent(share: Fraction) -> Decimal:
    """Cut off as `percent_of` does, and only once, at the end."""
    return Decimal(share * 10_000 // 1).scaleb(-PLACES)


def _pooled(earned: list[Earned]) -> Earned:
    """A homework for which she was ill is not asked of her."""
    asked = [each for each in earned if each.state != State.ILL] or earned
    return Earned(
        sum((each.points or Decimal(0) for each in asked), Decimal(0)),
        sum((each.max_points for each in asked), Decimal(0)),
        any(each.is_pending for each in asked),
    )
