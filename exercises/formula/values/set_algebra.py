"""Builds and combines sets and intervals."""

import math
from collections.abc import Callable
from functools import partial, reduce
from itertools import pairwise

from exercises.formula.compound import CompoundSort
from exercises.formula.evaluation import OPERATORS
from exercises.formula.overloads import Use, overload
from exercises.formula.sorts import Sort, Special
from exercises.formula.tree import COMPARISONS, Call, Constant, Undefined
from exercises.formula.values.arrays import Vector
from exercises.formula.values.complex_numbers import Scalar, entry_of
from exercises.formula.values.linear_algebra import polyval, real_roots
from exercises.formula.values.results import holding, real, require_real
from exercises.formula.values.sets import Intervals, NumberSet, Span
from exercises.notation.units import PLAIN, Dimension
from solvers.rounding import NOISE, same

AnySet = NumberSet | Intervals
_BRACKETS = ("[]", "[)", "(]", "()")


@overload("set", sort=lambda _use: CompoundSort(NumberSet))
@overload("set", Scalar, repeats=True, sort=holding(NumberSet, Use.common))
def _set(*elements: Scalar) -> NumberSet:
    return NumberSet.of(map(entry_of, elements))


overload("set", Vector, sort=holding(NumberSet))(NumberSet.of)


def _one_of(use: Use, allowed: tuple[str, ...]) -> None:
    """The last argument, where the formula spells it out."""
    if isinstance(last := use.operands[-1], Constant) and last.value not in allowed:
        listed = ", ".join(f"'{one}'" for one in allowed)
        raise use.error(
            f"Das letzte Argument von „{use.name}“ ist eines von {listed}.",
            f"The last argument of '{use.name}' is one of {listed}.",
        )


def _ends(use: Use) -> Dimension:
    _one_of(use, _BRACKETS)
    return use.common(0, 1)


@overload("interval", float, float, sort=real(Use.common, Intervals))
@overload("interval", float, float, str, sort=real(_ends, Intervals))
def _interval(low: float, high: float, brackets: str = "[]") -> Intervals:
    if brackets not in _BRACKETS or not (math.isfinite(low + high) and (low < high or same(low, high))):
        raise Undefined("an interval needs its lower end first, and brackets such as '[)'")
    return Intervals.of([Span(low, high, brackets[0] == "[", brackets[1] == "]")])


def ray(relation: str, end: float) -> Intervals:
    """All x that stand in this relation to `end`."""
    below, above = Span(-math.inf, end, False, False), Span(end, math.inf, False, False)
    spans = [(below, -1), (Span(end, end), 0), (above, 1)]
    return Intervals.of(span for span, side in spans if OPERATORS[relation](side, 0))


for _name, _relation in {"at_least": ">=", "above": ">", "at_most": "<=", "below": "<"}.items():
    overload(_name, float, sort=real(holds=Intervals))(partial(ray, _relation))


@overload("reals", sort=lambda _use: CompoundSort(Intervals))
def _reals() -> Intervals:
    return Intervals(()).complement()


def _as_intervals(numbers: AnySet) -> Intervals:
    return numbers if isinstance(numbers, Intervals) else Intervals.at(entry.real for entry in numbers)


def _shared(use: Use) -> Dimension:
    """`reals()` and `{}` fit any dimension."""
    own = [i for i, node in enumerate(use.operands) if not (isinstance(node, Call) and not node.operands)]
    return use.common(*own) if own else PLAIN


@overload("complement", AnySet, sort=real(holds=Intervals))
def _complement(numbers: AnySet) -> Intervals:
    return _as_intervals(numbers).complement()


@overload("union", NumberSet, repeats=True, sort=holding(NumberSet, _shared))
def _union(*sets: NumberSet) -> NumberSet:
    return NumberSet.of(entry for one in sets for entry in one)


@overload("intersection", NumberSet, AnySet, sort=holding(NumberSet, _shared))
def _intersection(numbers: NumberSet, other: AnySet) -> NumberSet:
    return NumberSet.of(entry for entry in numbers if _holds(other, entry))


@overload("without", NumberSet, AnySet, sort=holding(NumberSet, _shared))
def _without(numbers: NumberSet, other: AnySet) -> NumberSet:
    return NumberSet.of(entry for entry in numbers if not _holds(other, entry))


def _combined(combine: Callable[[Intervals, Intervals], Intervals], *sets: AnySet) -> Intervals:
    return reduce(combine, map(_as_intervals, sets))


for _combine in (Intervals.union, Intervals.intersection, Intervals.without):
    overload(_combine.__name__, AnySet, repeats=True, sort=real(_shared, Intervals))(
        partial(_combined, _combine)
    )


def _holds(numbers: AnySet, entry: float | complex) -> bool:
    if isinstance(numbers, NumberSet):
        return any(abs(entry - own) <= NOISE * abs(own) for own in numbers)
    return not entry.imag and bool(numbers.intersection(Intervals.at([entry.real])).spans)


def _membership(use: Use) -> Sort:
    use.common()
    return Special.TRUTH


@overload("contains", AnySet, Scalar, sort=_membership)
def _contains(numbers: AnySet, value: Scalar) -> bool:
    return _holds(numbers, entry_of(value))


def _end(numbers: Intervals, side: int) -> float:
    if not numbers.spans:
        raise Undefined("the interval is empty")
    return numbers.spans[0].low if side < 0 else numbers.spans[-1].high


overload("lower", Intervals, sort=Use.dimension)(partial(_end, side=-1))
overload("upper", Intervals, sort=Use.dimension)(partial(_end, side=1))


def _inequality(use: Use) -> Sort:
    require_real(use)
    _one_of(use, COMPARISONS)
    return CompoundSort(Intervals, use.plain())


@overload("solution_set", Vector, str, sort=_inequality)
@overload("solution_set", Vector, Vector, str, sort=_inequality)
def solution_set(*arguments: Vector | str) -> Intervals:
    """Where a polynomial, or the quotient of two, stands in the relation to zero."""
    polynomials, relation = [one for one in arguments if isinstance(one, Vector)], str(arguments[-1])
    if relation not in COMPARISONS:
        raise Undefined(f"'{relation}' is no comparison")
    zeros, *poles = (Intervals.at(real_roots(one).numbers()) for one in polynomials)
    cuts = sorted({end for one in (zeros, *poles) for end in one.numbers()})
    reach = 1 + max(map(abs, cuts), default=0.0)
    spans = list(zeros.spans) if OPERATORS[relation](0, 0) else []
    for low, high in pairwise([-math.inf, *cuts, math.inf]):
        inside = (max(low, -2 * reach) + min(high, 2 * reach)) / 2
        if OPERATORS[relation](math.prod(polyval(one, inside) for one in polynomials), 0):
            spans.append(Span(low, high, False, False))
    return reduce(Intervals.without, poles, Intervals.of(spans))
