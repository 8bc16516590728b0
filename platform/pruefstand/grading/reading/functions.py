"""The functions of a pocket calculator, for a value such as 6867 N·sin(30°)."""

import math
from collections.abc import Callable

from exercises.notation.units import PLAIN
from pruefstand.grading.reading import reasons
from pruefstand.grading.reading.amounts import Amount, typed_unit
from pruefstand.grading.reading.numerals import in_range
from pruefstand.grading.reading.reasons import Refusal


def _sin(angle: float) -> float:
    """Rounded, so that sin(180°) is zero."""
    return 0.0 if abs(math.sin(angle)) < 1e-15 * abs(angle) else math.sin(angle)


def _cos(angle: float) -> float:
    return 0.0 if abs(math.cos(angle)) < 1e-15 * abs(angle) else math.cos(angle)


_Functions = dict[str, Callable[[float], float]]
_OF_ANGLES: _Functions = {"sin": _sin, "cos": _cos}
_OF_ANGLES |= {"tan": lambda angle: _sin(angle) / _cos(angle), "cot": lambda angle: _cos(angle) / _sin(angle)}
TO_ANGLES: _Functions = {
    prefix + name: getattr(math, "a" + name) for name in ("sin", "cos", "tan") for prefix in ("a", "arc")
}
# No "log": it is ln to some and lg to others.
_OF_NUMBERS: _Functions = {"ln": math.log, "lg": math.log10, "exp": math.exp}
FUNCTIONS = _OF_ANGLES | TO_ANGLES | _OF_NUMBERS


def apply(name: str, argument: Amount, *, has_pi: bool) -> Amount:
    """An angle needs its unit, unless a π in it shows that it is in radians."""
    unit = typed_unit(argument.powers)
    if unit.dimension != PLAIN or unit.families or unit.angle_power not in (0, name in _OF_ANGLES):
        raise Refusal(reasons.BAD_ARGUMENT, function=name)
    if name in _OF_ANGLES and not (unit.angle_power or has_pi or not argument.number):
        raise Refusal(reasons.DEGREES_OR_RADIANS, function=name)
    try:
        result = FUNCTIONS[name](argument.number * unit.factor)
    except (ValueError, ArithmeticError):
        raise Refusal(reasons.BAD_ARGUMENT, function=name) from None
    return Amount(in_range(result, may_be_zero=name != "exp"), (("rad", 1),) if name in TO_ANGLES else ())
