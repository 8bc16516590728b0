"""Formulas that give the right value only for her numbers, such as a cosine for a sine at 45°."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from exercises.formula import Undefined
from exercises.parts.base import Value
from exercises.variants.graph import Step
from pruefstand.grading.working.chain import Link
from pruefstand.grading.working.judging import Judge, Judged
from pruefstand.grading.working.names import OWN

# A given grows by this factor. Her formula must then grow as the step does, within the margin.
_NUDGE = 1.05
_MARGIN = 0.01


def definition_of(key: str, before: int, judged: Sequence[Judged]) -> int | None:
    """The last statement above that begins to define the name, if it has a value."""
    earlier = (at for at in reversed(range(before)) if judged[at].statement.target == key)
    found = next((at for at in earlier if not judged[at].statement.continues), None)
    return found if found is not None and judged[found].chain.links else None


def holds_by_chance(step: Step, formula: Link, at: int, judge: Judge) -> bool:
    """In doubt it does not: a step that is rounded or has no value nearby cannot tell."""
    variant = judge.variant
    if step.tolerance.exact:
        return False
    chosen = judge.ledger.chosen
    before = variant.recalculated(chosen)
    used = {
        name for one in judge.judged[: at + 1] for link in one.chain.links for name in link.usual.own.known
    }
    for name in used & variant.exercise.givens.keys():
        value = variant.si[name]
        if not isinstance(value, float):
            continue
        after = variant.recalculated({**chosen, name: value * _NUDGE})
        try:
            growth = _Growth(judge.judged, before, after)
            hers = growth.of_formula(formula, at)
            ways = [
                _ratio(way.evaluate(after), way.evaluate(before)) for way in (step.formula, *step.accepted)
            ]
        except (Undefined, ArithmeticError):
            continue
        if name in growth.met and all(abs(hers - way) > _MARGIN for way in ways):
            return True
    return False


class _Growth:
    """By which factor her formulas change from one set of values to another."""

    def __init__(
        self, judged: Sequence[Judged], before: Mapping[str, Value], after: Mapping[str, Value]
    ) -> None:
        self.judged, self.before, self.after = judged, before, after
        self.met: set[str] = set()
        self._by_statement: dict[int, float] = {}

    def of_formula(self, formula: Link, at: int) -> float:
        worth = formula.usual.right
        known = {
            key: one._replace(value=one.value * self.of_name(key, at)) for key, one in worth.known.items()
        }
        moved = replace(worth, known=known).si
        if moved is None or worth.si is None:
            raise Undefined("the formula has no value there")
        return _ratio(moved.value, worth.si.value)

    def of_name(self, key: str, at: int) -> float:
        if not key.startswith(OWN):
            self.met.add(key)
            old, new = self.before[key], self.after[key]
            return 1.0 if old == new else _ratio(new, old)
        defined = definition_of(key, at, self.judged)
        if defined is None:
            return 1.0
        if defined not in self._by_statement:
            self._by_statement[defined] = self.of_formula(self.judged[defined].chain.links[0], defined)
        return self._by_statement[defined]


def _ratio(new: object, old: object) -> float:
    if not (isinstance(new, float) and isinstance(old, float)):
        raise Undefined("it is no number")
    return new / old
