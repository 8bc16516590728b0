"""The built-in functions, and how each treats dimensions."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from solvers.rounding import at_least, round_down, round_nearest, round_up


@dataclass(frozen=True, slots=True)
class Function:
    """All arguments share one dimension, and the result has it to the given `power`."""

    compute: Callable[..., Any]
    least: int = 1
    most: int = 1
    power: Fraction = Fraction(1)
    plain_only: bool = False


def _plain(compute: Callable[..., float], arguments: int = 1) -> Function:
    return Function(compute, arguments, arguments, plain_only=True)


def _clear(a: float, b: float, share: float) -> bool:
    return at_least(abs(a - b), share * abs(b))


def _mod(a: float, b: float) -> float:
    rest = a - round_down(a, b)
    return 0.0 if abs(rest) < 1e-9 * abs(b) else rest


ROUNDINGS = ("round", "ceil", "floor")
FUNCTIONS = {
    "sqrt": Function(math.sqrt, power=Fraction(1, 2)),
    "cbrt": Function(math.cbrt, power=Fraction(1, 3)),
    "abs": Function(abs),
    "sign": Function(lambda x: float((x > 0) - (x < 0)), power=Fraction(0)),
    "min": Function(min, 2, 20),
    "max": Function(max, 2, 20),
    "hypot": Function(math.hypot, 2, 20),
    "atan2": Function(math.atan2, 2, 2, power=Fraction(0)),
    "round": Function(round_nearest, 1, 2),
    "ceil": Function(round_up, 1, 2),
    "floor": Function(round_down, 1, 2),
    "mod": Function(_mod, 2, 2),
    "gcd": _plain(lambda a, b: float(math.gcd(round(a), round(b))), 2),
    "ln": _plain(math.log),
    "clear": Function(_clear, 3, 3),
} | {
    name: _plain(getattr(math, name))
    for name in ("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh", "exp", "log10")
}
