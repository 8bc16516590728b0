"""Seeded values for a formula's symbols: usual ones, and some for each branch of `min`, `max` and `abs`."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from math import ceil, floor
from random import Random
from typing import NamedTuple, TypeAlias

from exercises.formula.algebra.symbols import FormulaSymbol, Symbols
from exercises.formula.evaluation import Evaluator, evaluator
from exercises.formula.parser import parse
from exercises.formula.tree import WITH_OPERANDS, Call, Node, Undefined, names_in

Point: TypeAlias = Mapping[str, float]

POINTS = 24
_TRIES = 400
_POINTS_A_BRANCH = 4
_TRIES_A_REACH = 40
# How many powers of ten a symbol without a range may stray, each tried when the one before fails.
_REACHES = (0, 1, 2, 4, 7)
_MOST_BRANCHES = 24


class _Fork(NamedTuple):
    function: str
    operands: tuple[Evaluator, ...]

    def way(self, point: Point) -> int:
        values = [operand(point) for operand in self.operands]
        if self.function in ("min", "max"):
            return values.index(min(values) if self.function == "min" else max(values))
        return int(values[0] < 0)


class Branch(NamedTuple):
    call: Call
    # The way to take at each fork from the outside in, so that the branch decides the result.
    route: tuple[tuple[_Fork, int], ...]


def branches(node: Node, route: tuple[tuple[_Fork, int], ...] = ()) -> Iterator[Branch]:
    if not isinstance(node, WITH_OPERANDS):
        return
    routes = [route] * len(node.operands)
    if isinstance(node, Call) and node.function in ("min", "max", "abs", "sign") and names_in(node):
        fork = _Fork(node.function, tuple(map(evaluator, node.operands)))
        ways = [(*route, (fork, way)) for way in range(max(len(node.operands), 2))]
        yield from (Branch(node, way) for way in ways)
        routes = ways if node.function in ("min", "max") else routes
    for operand, its_route in zip(node.operands, routes, strict=False):
        if isinstance(operand, WITH_OPERANDS):
            yield from branches(operand, its_route)


def usual_points(key: Node, symbols: Symbols, count: int = POINTS) -> list[Point]:
    compute = evaluator(key)
    points = list(islice(_where_defined(compute, _usual_draws(symbols)), count))
    # The key may live outside the default range, as √(x − 4) does.
    free = frozenset(symbol.name for symbol in symbols)
    for reach in _REACHES[1:] if len(points) < count else ():
        points += islice(_where_defined(compute, _far_draws(symbols, free, reach, "")), count - len(points))
    return points


def branch_points(
    formula: Node, key: Node, symbols: Symbols, *, may_turn_signs: bool, most: int = _MOST_BRANCHES
) -> Iterator[tuple[Branch, list[Point]]]:
    """For each branch of `formula`, points inside the declared ranges at which the key has a value."""
    compute = evaluator(key)
    for branch in islice(branches(formula), most):
        used = untied([name for call in (branch.call, formula) for name in names_in(call)], symbols)
        own = untied(names_in(branch.call), symbols)
        moved = frozenset(used if len(branch.route) > 1 else own)
        # One sign at a time: in |M/W|, W stays positive.
        draws = (
            point
            for negative in ("", *(own if may_turn_signs else ()))
            for reach in _REACHES
            for point in _far_draws(symbols, moved, reach, negative)
            if _takes(branch, point)
        )
        yield branch, list(islice(_where_defined(compute, draws), _POINTS_A_BRANCH))


def tied(point: Point, symbols: Symbols) -> dict[str, float]:
    """The point with those symbols computed that follow from others."""
    values = dict(point)
    for symbol in symbols:
        if symbol.formula:
            values[symbol.name] = _tie(symbol.formula)(values)
    return values


@lru_cache(maxsize=512)
def _tie(source: str) -> Evaluator:
    return evaluator(parse(source))


def untied(names: Collection[str], symbols: Symbols) -> list[str]:
    """The untied symbols behind these names."""
    ties = {symbol.name: names_in(parse(symbol.formula)) for symbol in symbols if symbol.formula}
    waiting = list(dict.fromkeys(names))
    for name in waiting:
        waiting += [used for used in ties.get(name, ()) if used not in waiting]
    return [name for name in waiting if name not in ties]


def _takes(branch: Branch, point: Point) -> bool:
    try:
        return all(fork.way(point) == way for fork, way in branch.route)
    except Undefined:
        return False


def _where_defined(compute: Evaluator, points: Iterator[Point] | Sequence[Point]) -> Iterator[Point]:
    for point in points:
        with suppress(Undefined):
            compute(point)
            yield point


def _in_range(symbol: FormulaSymbol, share: float) -> float:
    low, high = symbol.range
    if symbol.whole:
        low, high = (ceil(low), floor(high)) if symbol.has_range else (1, 8)
        return float(min(floor(low + share * (high - low + 1)), high))
    return low + share * (high - low)


def _usual_draws(symbols: Symbols) -> Iterator[Point]:
    chance = Random("probe").random
    for _ in range(_TRIES):
        with suppress(Undefined):
            yield tied({symbol.name: _in_range(symbol, chance()) for symbol in symbols}, symbols)


@lru_cache(maxsize=256)
def _far_draws(symbols: Symbols, moved: frozenset[str], reach: int, negative: str) -> Sequence[Point]:
    chance, points = Random(f"branch:{reach}:{negative}").random, []
    for _ in range(_TRIES_A_REACH):
        point = {}
        for symbol in symbols:
            share = chance()
            if symbol.has_range and symbol.name in moved:
                # A rare branch lies in a corner of the ranges.
                share = abs(round(chance()) - share ** (1 + reach))
            value = _in_range(symbol, share)
            if not symbol.has_range and symbol.name in moved:
                value *= 10 ** (reach * (2 * chance() - 1)) * (-1 if symbol.name == negative else 1)
            point[symbol.name] = float(round(value) or 1) if symbol.whole and not symbol.has_range else value
        with suppress(Undefined):
            points.append(tied(point, symbols))
    return points
