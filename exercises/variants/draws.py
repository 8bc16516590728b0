"""One pass through the graph: draws the givens, computes the steps and tests the conditions."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from statistics import NormalDist
from typing import Any, cast

from exercises.formula import Undefined
from exercises.formula.compound import Compound
from exercises.formula.values.arrays import Matrix, Vector
from exercises.formula.values.entries import MAX_LIST_LENGTH, MAX_SIDE, whole
from exercises.notation.problems import Path
from exercises.parts.base import Value
from exercises.variants.chance import Chance
from exercises.variants.graph import Condition, Given, Step
from solvers.rounding import round_down, round_nearest, round_up, significant

MAX_TRIES = 2000
_DRAWS_AN_ENTRY = 30


@dataclass(slots=True)
class Draw:
    # The givens in their declared units, exactly as they are shown; a compound one as its formula.
    givens: dict[str, Value] = field(default_factory=dict)
    si: dict[str, Value] = field(default_factory=dict)
    # What rejected the draw: an intended condition, or else a value that could not be computed.
    broken: Condition | None = None
    fault: tuple[Path, str] | None = None

    @property
    def accepted(self) -> bool:
        return self.broken is None and self.fault is None

    def keep(self, given: Given, declared: Value) -> None:
        is_compound = type(declared) is not float and isinstance(declared, Compound)
        self.givens[given.name] = cast(Compound, declared).source() if is_compound else declared
        self.si[given.name] = given.to_si(declared)


class _EmptyRange(Exception):
    """No round value lies between the limits."""


def draw(plan: Sequence[Given | Step | Condition], chance: Chance) -> Draw:
    result = Draw()
    si = result.si
    for node in plan:
        # After a fault, go on with what does not depend on it: a condition may yet reject this draw.
        if result.fault and not all(name in si for name in _needs(node)):
            continue
        try:
            if isinstance(node, Step):
                si[node.name] = node.compute(si)
            elif isinstance(node, Given):
                result.keep(node, _drawn(node, si, chance))
            elif not node.holds(si):
                result.broken, result.fault = node, None
                break
        except _EmptyRange:
            result.broken = Condition("the range holds a round value", (*node.path, "range"), (), bool)
            result.fault = None
            break
        except Undefined as error:
            result.fault = result.fault or (node.path, str(error))
    return result


def _needs(node: Given | Step | Condition) -> tuple[str, ...]:
    return node.formula.names if isinstance(node, Step) else node.inputs


def replay(plan: Sequence[Given | Step | Condition], known: Mapping[str, Any]) -> Draw:
    """The graph on known values, without conditions. A missing given is derived or takes a middle value."""
    result = Draw()
    for node in plan:
        try:
            if isinstance(node, Step):
                pinned = known.get(node.name)
                result.si[node.name] = node.compute(result.si) if pinned is None else node.to_si(pinned)
            elif isinstance(node, Given):
                is_known = node.name in known
                result.keep(
                    node, node.from_stored(known[node.name]) if is_known else _drawn(node, result.si, _MIDDLE)
                )
        except (Undefined, _EmptyRange) as error:
            result.fault = (node.path, str(error) or "the range holds no round value")
            break
    return result


class _Middle(Chance):
    def __init__(self) -> None:
        self.share = lambda: 0.5


_MIDDLE = _Middle()


def _drawn(given: Given, si: Mapping[str, Value], chance: Chance) -> Value:
    if given.sizes:
        # The middle of every entry would be a poor example.
        return _several(given, si, Chance(given.name) if chance is _MIDDLE else chance)
    return _single(given, si, chance)


def _several(given: Given, si: Mapping[str, Value], chance: Chance) -> Value:
    most = MAX_LIST_LENGTH if len(given.sizes) == 1 else MAX_SIDE
    size = [whole(formula.evaluate(si), 1, most, f"the size of {given.name}") for formula in given.sizes]
    numbers: list[float] = []
    for _ in range(_DRAWS_AN_ENTRY * math.prod(size)):
        number = cast(float, _single(given, si, chance))
        if not (given.spec.distinct and number in numbers):
            numbers.append(number + 0.0)
        if len(numbers) == math.prod(size):
            return Matrix(tuple(numbers), size[1]) if len(size) == 2 else Vector(tuple(numbers))
    raise Undefined(f"{given.name} has too few different values to draw from")


def _single(given: Given, si: Mapping[str, Value], chance: Chance) -> Value:
    spec = given.spec
    if spec.one_of:
        return given.from_stored(chance.pick(spec.one_of))
    if not given.formulas:
        assert spec.original is not None
        return given.from_stored(spec.original)
    value, *upper = limits = given.fixed_limits or [formula.evaluate(si) for formula in given.formulas]
    if spec.values:
        if not 1 <= value <= len(spec.values):
            raise Undefined(f"{given.name} has no row {value:g}")
        return given.from_stored(spec.values[round(float(value)) - 1])
    if isinstance(value, str | bool):
        return value
    if spec.normal:
        return _round_value(given, [NormalDist().inv_cdf(chance.share() or 0.5) * upper[0] + value], chance)
    if type(value) is not float and isinstance(value, Compound):
        return value.mapped(lambda number: _round_value(given, [number], chance))
    return _round_value(given, limits, chance)


def _round_value(given: Given, limits: Sequence[float], chance: Chance) -> float:
    """In the declared unit: the one SI value, or one drawn between two."""
    spec, unit = given.spec, given.unit
    try:
        value = unit.from_si(limits[0])
        if len(limits) > 1:
            value = _between(value, unit.from_si(limits[1]), spec.step, chance)
        if spec.step:
            return _on_grid(value, spec.step, spec.digits or 10)
    except (OverflowError, ValueError) as error:
        raise Undefined("the value is too large for its step") from error
    return significant(value, spec.digits or 10)


def _between(low: float, high: float, step: float | None, chance: Chance) -> float:
    if step:
        first, count = _grid(low, high, step)
        return first + step * chance.below(count)
    if high < low:
        raise _EmptyRange
    return low + (high - low) * chance.share()


# Draws meet the same few round values again and again.
@lru_cache(maxsize=4096)
def _on_grid(value: float, step: float, digits: int) -> float:
    return significant(round_nearest(value, step), digits)


@lru_cache(maxsize=1024)
def _grid(low: float, high: float, step: float) -> tuple[float, int]:
    """The first round value between the limits, and how many there are."""
    low, high = round_up(low, step), round_down(high, step)
    if high < low:
        raise _EmptyRange
    return low, round((high - low) / step) + 1
