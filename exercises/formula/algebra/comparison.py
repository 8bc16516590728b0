"""Decides whether two formulas are the same, by computing both at seeded points."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain
from statistics import median
from typing import NamedTuple, TypeAlias

from exercises.formula.algebra.points import Point, branch_points, branches, tied, usual_points
from exercises.formula.algebra.rounding import MAX_ROUNDED, Rounded, best_values, with_numbers
from exercises.formula.algebra.symbols import Symbols
from exercises.formula.evaluation import OPERATORS, Evaluator, evaluator
from exercises.formula.functions import FUNCTIONS
from exercises.formula.tree import Call, Name, Node, Number, Operation, Undefined
from exercises.notation.units import parse_unit

# √a/√b has a smaller domain than √(a/b), so a right formula need not be defined at every point.
_LEAST_AGREEING = 5
_TYPED_BRANCHES = 6
# What computing may lose, as a share of the terms involved, and at most as a share of the result.
_NOISE = 1e-11
_MOST_NOISE = 1e-6
_NUDGE = 1e-7


Misses: TypeAlias = Callable[[Sequence[float]], list[float]]


class Probe(NamedTuple):
    point: Point
    expected: float
    # The size against which a miss is judged.
    size: float


@dataclass(frozen=True)
class Comparison:
    """A key, and how to hold formulas against it. With a `variable`, only the change along it counts."""

    key: Node
    symbols: Symbols
    variable: str = ""

    def accepts(self, typed: Node) -> bool:
        usual, of_branches = _probes(self)
        compute = self.measure(typed)
        is_exact = len(usual) >= _LEAST_AGREEING and _agrees(compute, chain(usual, *of_branches))
        fitted = typed if is_exact else self._fitted_where_defined(typed, compute)
        if fitted is None:
            return False
        if not any(branches(fitted)):
            return True
        own = branch_points(fitted, self.key, self.symbols, may_turn_signs=False, most=_TYPED_BRANCHES)
        further = self.probes_at([point for _, points in own for point in points], _scale(usual))
        return self.hits(fitted, _defined(compute, further))

    def _fitted_where_defined(self, typed: Node, compute: Evaluator) -> Node | None:
        usual, of_branches = _probes(self)
        with suppress(ArithmeticError):
            if _is_out_of_reach(*self._with_unknowns(typed, usual[:2])):
                return None
        groups = [_defined(compute, group) for group in (usual, *of_branches)]
        if len(groups[0]) < _LEAST_AGREEING or not all(groups):
            return None
        return self.fitted(typed, [probe for group in groups for probe in group])

    def is_near(self, compute: Evaluator, share: float) -> bool:
        usual, of_branches = _probes(self)
        probes = _defined(compute, [probe for group in (usual, *of_branches) for probe in group])
        return len(probes) >= _LEAST_AGREEING and all(
            abs(compute(probe.point) - probe.expected) <= share * probe.size for probe in probes
        )

    def measure(self, tree: Node) -> Evaluator:
        compute = evaluator(tree)
        along = next((symbol for symbol in self.symbols if symbol.name == self.variable), None)
        if along is None:
            return compute
        # A short way, since an antiderivative may have another constant beyond a pole.
        way = 1.0 if along.whole else (along.range[1] - along.range[0]) / 512
        return lambda point: (
            compute(tied({**point, along.name: point[along.name] + way}, self.symbols)) - compute(point)
        )

    def probes_at(self, points: Sequence[Point], scale: float | None = None) -> list[Probe]:
        compute, probes = self.measure(self.key), []
        for point in points:
            with suppress(Undefined):
                probes.append(Probe(point, value := compute(point), abs(value)))
        if scale is None:
            # sin(nπ) is zero, whatever the last bits say.
            sizes = [p.size for p in probes if p.size > 1e-9 or p.size > _NOISE * _bulk(self.key, p.point)]
            scale = median(sizes or [1.0])
        return [probe._replace(size=max(probe.size, scale)) for probe in probes]

    def hits(self, typed: Node, probes: Sequence[Probe]) -> bool:
        compute = self.measure(typed)
        try:
            return all(
                self._is_noise(compute(probe.point) - probe.expected, typed, probe) for probe in probes
            )
        except Undefined:
            return False

    def _is_noise(self, miss: float, typed: Node, probe: Probe) -> bool:
        if abs(miss) <= _NOISE * probe.size:
            return True
        if abs(miss) > _MOST_NOISE * probe.size:
            return False
        return abs(miss) <= _NOISE * (_bulk(typed, probe.point) + _bulk(self.key, probe.point))

    def fitted(self, typed: Node, probes: Sequence[Probe]) -> Node | None:
        """The formula with the values for its rounded numbers that hit every probe, if there are any."""
        if self.hits(typed, probes):
            return typed
        numbers, misses = self._with_unknowns(typed, probes)
        try:
            if not numbers:
                return None
            found = iter(best_values(numbers, misses))
        except ArithmeticError:
            return None
        best = with_numbers(
            typed, lambda old: Number(next(found, old.value), old.unit) if isinstance(old, Rounded) else old
        )
        return best if self.hits(best, probes) else None

    def _with_unknowns(self, typed: Node, probes: Sequence[Probe]) -> tuple[list[Rounded], Misses]:
        """Its rounded numbers, and by how much it misses each probe with other values in their place."""
        numbers: list[Rounded] = []

        def named(number: Number) -> Node:
            if not isinstance(number, Rounded) or len(numbers) == MAX_ROUNDED:
                return number
            numbers.append(number)
            return Name(f"#{len(numbers) - 1}")

        compute = self.measure(with_numbers(typed, named))
        names = [f"#{index}" for index in range(len(numbers))]

        def misses(values: Sequence[float]) -> list[float]:
            put_in = dict(zip(names, values, strict=True))
            return [(compute({**probe.point, **put_in}) - probe.expected) / probe.size for probe in probes]

        return numbers, misses

    def scaled(self, typed: Node) -> Node | None:
        """The multiple of a formula that could equal the key."""
        compute = self.measure(typed)
        for probe in sorted(_defined(compute, _probes(self)[0]), key=lambda probe: -abs(probe.expected))[:1]:
            if (value := compute(probe.point)) and 1e-100 < abs(factor := probe.expected / value) < 1e100:
                loose = Rounded(factor, parse_unit(""), *sorted((factor / 2, factor * 2)))
                return Operation("*", (loose, typed))
        return None


@lru_cache(maxsize=1024)
def _probes(comparison: Comparison) -> tuple[list[Probe], list[list[Probe]]]:
    key, symbols = comparison.key, comparison.symbols
    usual = comparison.probes_at(usual_points(key, symbols))
    reached = (points for _, points in branch_points(key, key, symbols, may_turn_signs=True))
    return usual, [probes for points in reached if (probes := comparison.probes_at(points, _scale(usual)))]


def _scale(probes: Sequence[Probe]) -> float:
    return min((probe.size for probe in probes), default=1.0)


def _agrees(compute: Evaluator, probes: Iterable[Probe]) -> bool:
    """Everywhere, and with its numbers as they stand. Most right answers need no closer look."""
    try:
        return all(abs(compute(point) - expected) <= _NOISE * size for point, expected, size in probes)
    except Undefined:
        return False


def _defined(compute: Evaluator, probes: Sequence[Probe]) -> list[Probe]:
    kept = []
    for probe in probes:
        with suppress(Undefined):
            compute(probe.point)
            kept.append(probe)
    return kept


def _is_out_of_reach(numbers: Sequence[Rounded], misses: Misses) -> bool:
    """Most wrong formulas miss by more than all their roundings together could make up."""
    values = [number.value for number in numbers]
    missed = misses(values)
    moved = [
        misses([*values[:i], number.value + number.high - number.low, *values[i + 1 :]])
        for i, number in enumerate(numbers)
    ]
    return any(
        abs(miss) > _MOST_NOISE + 2 * sum(abs(other[i] - miss) for other in moved)
        for i, miss in enumerate(missed)
    )


def _bulk(tree: Node, point: Point) -> float:
    """How far the result moves, at first order, per share by which every number in the working is off."""

    def visit(node: Node) -> tuple[float, float]:
        if not isinstance(node, Operation | Call):
            value = evaluator(node)(point)
            return value, abs(value)
        apply = OPERATORS[node.operator] if isinstance(node, Operation) else FUNCTIONS[node.function].compute
        values, bulks = zip(*map(visit, node.operands), strict=True)
        result = apply(*values)
        bulk = abs(result)
        for index, own in enumerate(bulks):
            with suppress(ArithmeticError, ValueError):
                nudged = apply(*values[:index], values[index] + _NUDGE * own, *values[index + 1 :])
                bulk += abs(nudged - result) / _NUDGE
        return result, bulk

    try:
        return visit(tree)[1]
    except (ArithmeticError, ValueError):
        return 0.0
