"""Arithmetic on numbers that keep the unit they were typed in."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from exercises.notation.unit_words import Families, families
from exercises.notation.units import PLAIN, Dimension, display_spelling
from pruefstand.grading.reading import reasons
from pruefstand.grading.reading.numerals import in_range
from pruefstand.grading.reading.reasons import Refusal
from pruefstand.grading.reading.vocabulary import ANGLES, SHARES, SYMBOLS, Powers

_MAX_UNIT_POWER = 99


@dataclass(frozen=True, slots=True)
class Amount:
    """`digits` are the significant digits typed, and None once arithmetic has been done."""

    number: float
    powers: Powers = ()
    digits: int | None = None


@dataclass(frozen=True, slots=True)
class TypedUnit:
    factor: float
    dimension: Dimension
    angle_power: float
    display: str
    families: Families = ()


@lru_cache(maxsize=1024)
def typed_unit(powers: Powers) -> TypedUnit:
    factor, dimension = 1.0, PLAIN
    for symbol, exponent in powers:
        factor = in_range(factor * _power(SYMBOLS[symbol][0], exponent), may_be_zero=False)
    for symbol, exponent in _merged(powers):
        dimension *= SYMBOLS[symbol][1] ** Fraction(exponent).limit_denominator(1024)
    return TypedUnit(factor, dimension, power_of(ANGLES, powers), _display(powers), families(powers))


def power_of(symbols: frozenset[str], powers: Powers) -> float:
    return sum(exponent for symbol, exponent in powers if symbol in symbols)


def raise_unit(powers: Powers, exponent: float) -> Powers:
    raised = tuple((symbol, round(own * exponent, 9)) for symbol, own in powers)
    if any(abs(own) > _MAX_UNIT_POWER for _, own in raised):
        raise Refusal(reasons.OUT_OF_RANGE)
    return tuple((symbol, own) for symbol, own in raised if own)


def add(left: Amount, right: Amount) -> Amount:
    """The sum is in the first unit. A unit at the very end holds for all: 120 + 80 N."""
    # "1 - 5 %" and "100 - 5 %" would need opposite rules, so neither is guessed.
    if not left.powers and not _is_share(right):
        return Amount(in_range(left.number + right.number, may_be_zero=True), right.powers)
    own, other = typed_unit(left.powers), typed_unit(right.powers)
    alike = (own.dimension, own.angle_power) == (other.dimension, other.angle_power)
    # In 300 K - 20 °C, the second term may be a temperature or a difference.
    alike &= own.families == other.families and (own.display == "°C" or other.display != "°C")
    if not (alike and left.powers and right.powers):
        raise Refusal(reasons.UNLIKE_TERMS)
    total = left.number + right.number * (other.factor / own.factor)
    return Amount(in_range(total, may_be_zero=True), left.powers)


def multiply(left: Amount, right: Amount) -> Amount:
    left, right = _without_shares(left, right)
    product = in_range(left.number * right.number, may_be_zero=not (left.number and right.number))
    return Amount(product, _merged(left.powers + right.powers))


def divide(left: Amount, right: Amount) -> Amount:
    if right.number == 0:
        raise Refusal(reasons.DIVISION_BY_ZERO)
    left, right = _without_shares(left, _as_plain(right) if _is_share(right) else right)
    quotient = in_range(left.number / right.number, may_be_zero=not left.number)
    return Amount(quotient, _merged(left.powers + raise_unit(right.powers, -1)))


def power(base: Amount, exponent: float) -> Amount:
    if _is_share(base):
        # Stays a percentage, since a bare result would be taken for one.
        share = _power(_as_plain(base).number, exponent) / typed_unit(base.powers).factor
        return Amount(in_range(share, may_be_zero=True), base.powers)
    return Amount(_power(base.number, exponent), raise_unit(base.powers, exponent))


def _power(base: float, exponent: float) -> float:
    try:
        return in_range(math.pow(base, exponent), may_be_zero=not base)
    except OverflowError:
        raise Refusal(reasons.OUT_OF_RANGE) from None
    except ValueError:
        raise Refusal(reasons.NEGATIVE_ROOT if base else reasons.DIVISION_BY_ZERO) from None


def _is_share(amount: Amount) -> bool:
    return len(amount.powers) == 1 and power_of(SHARES, amount.powers) == 1


def _as_plain(share: Amount) -> Amount:
    return Amount(share.number * typed_unit(share.powers).factor)


def _without_shares(left: Amount, right: Amount) -> tuple[Amount, Amount]:
    """80 % of 5 kN is 4 kN, and not 400 %·kN."""
    if _is_share(right) and left.powers:
        return left, _as_plain(right)
    if _is_share(left) and right.powers:
        return _as_plain(left), right
    return left, right


def _merged(powers: Powers) -> Powers:
    totals: dict[str, float] = {}
    for symbol, exponent in powers:
        totals[symbol] = totals.get(symbol, 0) + exponent
    return tuple((symbol, exponent) for symbol, exponent in totals.items() if exponent)


def _display(powers: Powers) -> str:
    if any(exponent % 1 for _, exponent in powers) and not any(exponent % 0.5 for _, exponent in powers):
        return f"√({_display(tuple((symbol, 2 * exponent) for symbol, exponent in powers))})"
    above = [_raised(symbol, exponent) for symbol, exponent in powers if exponent > 0]
    below = [_raised(symbol, -exponent) for symbol, exponent in powers if exponent < 0]
    if not below:
        return "·".join(above)
    return f"{'·'.join(above) or 1}/" + (below[0] if len(below) == 1 else f"({'·'.join(below)})")


def _raised(symbol: str, exponent: float) -> str:
    if exponent == 1:
        return symbol
    return symbol + (display_spelling(f"^{exponent:g}") if exponent in range(10) else f"^({exponent:g})")
