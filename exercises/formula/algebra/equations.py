"""Two equations are the same if they have the same solutions: `R = U/I` is `U = R·I`."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise

from exercises.formula.algebra.comparison import Comparison, Probe
from exercises.formula.algebra.points import Point, tied, untied, usual_points
from exercises.formula.algebra.symbols import Symbols
from exercises.formula.evaluation import evaluator
from exercises.formula.tree import Node, Operation, Undefined, names_in

_STARTS = 8
_MOST_SOLUTIONS = 24
_HALVINGS = 60
_SIZES = [1.0137 * 10 ** (power / 4) for power in (-48, -32, -20, -12, -8, *range(-5, 7), 8, 12, 20, 32, 48)]
_PLACES = [*(-size for size in reversed(_SIZES)), *_SIZES]


def is_same_equation(typed: Node, key: Node, symbols: Symbols) -> bool | None:
    """None where probing cannot tell, or where they differ only for a sign that the author left open."""
    own, wanted = _difference(typed), _difference(key)
    comparison = Comparison(wanted, symbols)
    if (multiple := comparison.scaled(own)) is None:
        return False
    if comparison.accepts(multiple):
        return True
    verdict = _have_same_solutions(own, wanted, symbols, only_positive=False)
    if verdict is False and _have_same_solutions(own, wanted, symbols, only_positive=True):
        return None
    return verdict


def _difference(equation: Node) -> Node:
    assert isinstance(equation, Operation)
    return Operation("-", equation.operands)


def _have_same_solutions(own: Node, wanted: Node, symbols: Symbols, *, only_positive: bool) -> bool | None:
    if not (of_key := _solutions(wanted, symbols, only_positive)):
        return None
    fitted = Comparison(wanted, symbols).fitted(own, _zeros(own, of_key))
    if fitted is None:
        return False
    if not (hers := _solutions(fitted, symbols, only_positive)):
        return None
    return Comparison(fitted, symbols).hits(wanted, _zeros(wanted, hers))


def _zeros(difference: Node, points: list[Point]) -> list[Probe]:
    """A miss is judged by what a step beside the solution would cost."""
    compute, probes = evaluator(difference), []
    for point in points:
        size = 0.0
        for name, value in point.items():
            with suppress(Undefined):
                size += abs(compute({**point, name: value * 1.01 + 1e-3}) - compute(point))
        probes.append(Probe(point, 0.0, 100 * size or 1e-9))
    return probes


@lru_cache(maxsize=256)
def _solutions(difference: Node, symbols: Symbols, only_positive: bool) -> list[Point]:
    compute = evaluator(difference)
    found: list[Point] = []
    names = untied(names_in(difference), symbols)
    free = [symbol for symbol in symbols if symbol.name in names and not symbol.whole]
    starts = usual_points(difference, symbols, _STARTS if len(names) > 1 else 1) if free else []
    for index, start in enumerate(starts):
        symbol = free[index % len(free)]

        def at(value: float, start: Point = start, name: str = symbol.name) -> Point:
            return tied({**start, name: value}, symbols)

        is_positive = symbol.range[0] >= 0 and (only_positive or symbol.has_range)
        found += map(at, _roots(lambda value: compute(at(value)), _SIZES if is_positive else _PLACES))
    return found[:_MOST_SOLUTIONS]


def _roots(function: Callable[[float], float], places: list[float]) -> Iterator[float]:
    heights = []
    for place in places:
        with suppress(Undefined):
            heights.append((place, function(place)))
    crossings = [(a, b) for a, b in pairwise(heights) if a[1] * b[1] < 0]
    for (low, start), (high, end) in sorted(crossings, key=lambda pair: abs(pair[0][0]))[:4]:
        with suppress(Undefined):
            for _ in range(_HALVINGS):
                middle = (low + high) / 2
                if not (height := function(middle)):
                    break
                low, high = (middle, high) if (height < 0) == (start < 0) else (low, middle)
            # The sign changes at a pole too.
            if abs(height) < 1e-6 * min(abs(start), abs(end)):
                yield middle
