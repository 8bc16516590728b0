"""Finds the one root of a function within a bracket."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from exercises.formula.tree import Node, Undefined
from solvers.declare import Solver

_PIECES = 24
_MAX_STEPS = 200
_PRECISION = 1e-14
_Point = tuple[float, float]


@dataclass(frozen=True, eq=False)
class Equation(Solver):
    """The root of `tree` as a function of the other names in it."""

    tree: Node


def only_root(residual: Callable[[float], float], low: float, high: float) -> float:
    """Raises `Undefined` if the bracket holds no root or several, since either leaves no key."""
    if not low < high:
        raise Undefined("the bracket of the equation is empty")
    points: list[_Point] = []
    for index in range(_PIECES + 1):
        x = low + (high - low) * index / _PIECES
        # A bracket may well start where the equation is undefined, as at 0 for 1/sqrt(x).
        for nudged in (x, x + (high - low) * (1e-9 if index < _PIECES else -1e-9)):
            try:
                points.append((nudged, residual(nudged)))
                break
            except Undefined:
                continue
    roots = [x for x, y in points if y == 0]
    crossings = (
        _refined(residual, a, b) for a, b in pairwise(points) if min(a[1], b[1]) < 0 < max(a[1], b[1])
    )
    roots += [root for root in crossings if root is not None]
    if len(roots) != 1:
        count = "more than one solution" if roots else "no solution"
        raise Undefined(f"the equation has {count} between its limits")
    return roots[0]


def _refined(residual: Callable[[float], float], a: _Point, b: _Point) -> float | None:
    """The Illinois method, with every third step a bisection. None at a pole or a jump."""
    (x_a, y_a), (x_b, y_b) = a, b
    scale = min(abs(y_a), abs(y_b)) + 1e-6 * max(abs(y_a), abs(y_b))
    for count in range(_MAX_STEPS):
        x = (x_a + x_b) / 2 if count % 3 == 2 else x_b - y_b * (x_b - x_a) / (y_b - y_a)
        try:
            y = residual(x)
        except Undefined:
            return None
        if y == 0 or abs(x_b - x_a) <= _PRECISION * abs(x):
            break
        x_a, y_a = (x_b, y_b) if (y < 0) != (y_b < 0) else (x_a, y_a / 2)
        x_b, y_b = x, y
    return x if abs(y) <= 1e-3 * scale else None
