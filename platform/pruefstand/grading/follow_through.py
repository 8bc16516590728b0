"""Follow-through: what a step comes to on the student's own earlier answers."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from exercises.formula import Undefined
from exercises.formula.compound import Compound
from exercises.formula.evaluation import Evaluator
from exercises.formula.functions import FUNCTIONS
from exercises.formula.tree import Call, walk
from exercises.parts.base import Value
from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from pruefstand.grading.marks import Status
from solvers.rounding import same

Replaced = dict[str, Value]

# A value further off than this is no slip in a calculation, unless it is off by a power of ten.
_MAX_FACTOR = 1e4
_MAX_POWER_OF_TEN = 12
_MAX_LEFT_OUT = 3


@dataclass
class OwnWork:
    """The answers that later steps may build on, in SI, recorded in the order of the calculation."""

    variant: Variant
    right: Replaced = field(default_factory=dict)
    slipped: Replaced = field(default_factory=dict)
    # The slipped answers that were themselves a follow-through.
    followed: set[str] = field(default_factory=set)
    # The answers that earned marks or are a recognised slip.
    founded: set[str] = field(default_factory=set)
    # The unreadable answers that nobody has decided yet.
    undecided: set[str] = field(default_factory=set)
    # The answers that hold a number which she typed all over the sheet.
    filled: set[str] = field(default_factory=set)

    def record(self, step: Step, value: Value, status: Status, *, is_recognised: bool = False) -> None:
        if status != Status.WRONG or (is_recognised and step.name not in self.filled):
            self.founded.add(step.name)
        if status == Status.CORRECT:
            self.right[step.name] = value
        elif status == Status.FOLLOW_THROUGH:
            self.slipped[step.name] = value
            self.followed.add(step.name)
        elif step.is_possible(value) and _is_credible(value, self.variant.si[step.name]):
            self.slipped[step.name] = value

    def without_invented(self) -> "OwnWork":
        """The same work, less the wrong answers that nothing explains."""
        if self.slipped.keys() <= self.founded:
            return self
        return replace(self, slipped={name: v for name, v in self.slipped.items() if name in self.founded})

    def trace(self, names: Iterable[str]) -> tuple[list[str], list[Step]]:
        """Going back from these names: the nearest own answers, and the steps without one on the way."""
        steps = self.variant.exercise.steps
        waiting = list(dict.fromkeys(names))
        answered, passed = [], []
        for name in waiting:
            if name in self.right or name in self.slipped:
                answered.append(name)
            elif step := steps.get(name):
                passed.append(step)
                waiting += [used for used in step.inputs if used not in waiting]
        return answered, passed

    def on_the_way(self, names: Iterable[str]) -> set[str]:
        """The steps among these names, and all that they are computed from."""
        steps = self.variant.exercise.steps
        used = [name for name in names if name in steps]
        return set(used).union(*(steps[name].ancestors for name in used))

    def routes(
        self, names: Iterable[str], without: str = "", *, is_guessable: bool = False
    ) -> Iterator[tuple[Status, Replaced]]:
        """The ways in which she may have come to these names, the most favourable first.

        She may have gone on with what she typed, or with the unrounded value in her calculator, and one
        answer may have been mistyped without harm to the rest. A verdict or size `is_guessable`: an invented
        number would justify any, so it follows only from work that shows some method.
        """
        yield Status.CORRECT, {}
        if not (self.right or self.slipped):
            return
        steps = self.variant.exercise.steps
        names = [name for name in names if name in steps and name != without]
        earlier = self.on_the_way(names) - {without}
        right = {name: value for name, value in self.right.items() if name in earlier}
        if right:
            yield Status.CORRECT, right
        slipped = {name: value for name, value in self.slipped.items() if name in earlier}
        if not slipped or (is_guessable and self.founded.isdisjoint(earlier)):
            return
        yield Status.FOLLOW_THROUGH, right | slipped
        first_slips = {name: value for name, value in slipped.items() if name not in self.followed}
        if first_slips and first_slips != right | slipped:
            yield Status.FOLLOW_THROUGH, first_slips
        nearest = [name for name in self.trace(names)[0] if name in slipped]
        for left_out in nearest[:_MAX_LEFT_OUT] if len(slipped) > 1 else ():
            yield Status.FOLLOW_THROUGH, right | {name: slipped[name] for name in slipped if name != left_out}

    def result(self, compute: Evaluator, replaced: Replaced) -> Value | None:
        try:
            value: Value = compute(self.variant.recalculated(replaced) if replaced else self.variant.si)
        except Undefined:
            return None
        return value

    def judge(self, step: Step, value: Value) -> Status:
        """Correct, follow-through or wrong."""
        reference = self.variant.si[step.name]
        if step.matches(value, reference) or self._is_borderline(step, value):
            return Status.CORRECT
        formulas = (step.formula, *step.accepted)
        used = (name for formula in formulas for name in formula.names)
        is_guessable = not step.is_calculated or bool(step.spec.options)
        for status, replaced in self.routes(used, without=step.name, is_guessable=is_guessable):
            for formula in formulas:
                expected = self.result(formula.evaluate, replaced)
                if expected is None or not step.matches(value, expected):
                    continue
                if status == Status.CORRECT:
                    return status
                if step.is_possible(expected) and not self._is_trivial(
                    step, formula.evaluate, replaced, value
                ):
                    return status
        return Status.WRONG

    def share(self, step: Step, value: Value) -> float:
        """The part marks of an answer that is not right as a whole, on the route that suits her best."""
        shares = [0.0]
        for status, replaced in self.routes(step.formula.names, without=step.name):
            expected = self.result(step.formula.evaluate, replaced)
            if expected is None:
                continue
            if status == Status.CORRECT or not self._is_trivial(
                step, step.formula.evaluate, replaced, expected
            ):
                shares.append(step.credit(value, expected))
        return max((share for share in shares if share < 1), default=0.0)

    def _is_borderline(self, step: Step, value: Value) -> bool:
        """Within the tolerance of its limit, a verdict can rightly go either way."""
        steps = self.variant.exercise.steps
        return _is_picked(step, value) and value in step.nearby_results(self.variant.si, steps, 0)

    def _is_trivial(self, step: Step, compute: Evaluator, replaced: Replaced, value: Value) -> bool:
        """Whether the answer needs no method: a slipped value is just copied, left out or taken as 1.

        Where the same holds for the right value, the step is that simple for everyone, and it counts.
        """
        if _is_picked(step, value):
            return False
        steps, si = self.variant.exercise.steps, self.variant.si
        expected = self.result(compute, replaced)
        if _is_void(expected) and not _is_void(si[step.name]):
            return True
        for name in replaced.keys() & self.slipped.keys():
            own = replaced[name]
            if isinstance(own, str | bool):
                continue
            if isinstance(own, Compound):
                if _is_read_off(step, expected, own) and not _is_read_off(step, si[step.name], si[name]):
                    return True
                continue
            without = self.result(compute, replaced | {name: own * 1e-9})
            if _is_selection(step, expected, own, without):
                continue
            is_copy = steps[name].sort == step.sort and _shows_nothing(step, value, expected, own)
            if is_copy and not step.matches(si[name], si[step.name]):
                if self._picks_a_row(step, compute, replaced, name, own):
                    continue
                return True
            for shortcut in (without, self.result(compute, replaced | {name: steps[name].unit.factor})):
                if shortcut is None or not _shows_nothing(step, value, expected, shortcut):
                    continue
                with_right_value = self.result(compute, replaced | {name: si[name]})
                if with_right_value is not None and not step.matches(shortcut, with_right_value):
                    if self._picks_a_row(step, compute, replaced, name, own):
                        break
                    return True
        return False

    def _picks_a_row(self, step: Step, compute: Evaluator, replaced: Replaced, name: str, own: float) -> bool:
        """Whether her value selects a table row. The first row is then no shortcut, though zero gives it."""
        calls = (node for node, _ in walk(step.formula.tree) if isinstance(node, Call))
        if self.founded.isdisjoint(step.ancestors) or all(call.function in FUNCTIONS for call in calls):
            return False
        nearby = (self.result(compute, replaced | {name: own * shift}) for shift in (0.999, 1.001))
        return self.result(compute, replaced) in nearby


def _is_read_off(step: Step, result: Value | None, source: Value) -> bool:
    """Whether the result is the compound value itself, or zero, or the one size of number that it holds."""
    if isinstance(result, float) and isinstance(source, Compound):
        sizes = {abs(number) for number in source.numbers()} - {0.0}
        return result == 0 or (len(sizes) == 1 and same(abs(result), *sizes))
    return result is not None and step.matches(result, source)


def _is_void(value: Value | None) -> bool:
    """A compound value of nothing but zeros."""
    return isinstance(value, Compound) and bool(value.numbers()) and not any(value.numbers())


def _is_picked(step: Step, value: Value) -> bool:
    return isinstance(value, bool) or bool(step.spec.options)


def _is_selection(step: Step, expected: Value | None, own: float, without: Value | None) -> bool:
    """Whether the step picks her value or passes it over, as a maximum does. Picking is then the method."""
    if expected == 0 or not (expected in (own, -own) or expected == without):
        return False
    calls = (node for node, _ in walk(step.formula.tree) if isinstance(node, Call))
    return any(call.function in ("min", "max") for call in calls)


def _shows_nothing(step: Step, value: Value, expected: Value | None, shortcut: Value | None) -> bool:
    """Whether the answer cannot be told from the shortcut's result."""
    if not (isinstance(value, float) and isinstance(expected, float) and isinstance(shortcut, float)):
        return expected == shortcut
    if abs(expected - shortcut) <= step.tolerance.band(expected) / 10:
        return True
    return step.matches(shortcut, expected) and abs(value - shortcut) < abs(value - expected)


def _is_credible(value: Value, reference: Value) -> bool:
    if isinstance(value, str | bool) or isinstance(reference, str | bool):
        return True
    if (
        isinstance(value, Compound)
        and isinstance(reference, type(value))
        and not value.may_replace(reference)
    ):
        return False
    if isinstance(value, Compound) or isinstance(reference, Compound):
        sizes = [
            max(map(abs, one.numbers()), default=None) if isinstance(one, Compound) else None
            for one in (value, reference)
        ]
        return sizes[0] is None or sizes[1] is None or _is_credible(sizes[0], sizes[1])
    if value == 0 or reference == 0:
        return value != 0
    decades = abs(math.log10(abs(value)) - math.log10(abs(reference)))
    is_power_of_ten = abs(decades - round(decades)) < 0.01 and round(decades) <= _MAX_POWER_OF_TEN
    return decades <= math.log10(_MAX_FACTOR) or is_power_of_ten
