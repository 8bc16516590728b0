"""Rounding and comparing as on paper: 0.08 m is 80 mm, whatever the last bit of the float says."""

import math
from collections.abc import Iterable

from solvers.declare import OutOfRange

NOISE = 1e-9


def same(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=NOISE)


def at_least(a: float, b: float) -> bool:
    return a >= b or same(a, b)


def at_most(a: float, b: float) -> bool:
    return a <= b or same(a, b)


def round_down(value: float, step: float = 1.0) -> float:
    return math.floor(round(value / step, 9)) * step


def round_up(value: float, step: float = 1.0) -> float:
    return math.ceil(round(value / step, 9)) * step


def round_nearest(value: float, step: float = 1.0) -> float:
    """Halves go away from zero."""
    return math.copysign(round_down(abs(value) + step / 2, step), value) + 0.0


def significant(value: float, digits: int) -> float:
    return float("%.*e" % (digits - 1, value * (1 + 1e-14)))  # noqa: UP031 (an f-string is slower)


def next_in_series(value: float, series: Iterable[float]) -> float:
    """The first member of an ascending series that is at least `value`."""
    for member in series:
        if at_least(member, value):
            return member
    raise OutOfRange(f"{value:g} lies beyond the end of the standard series")
