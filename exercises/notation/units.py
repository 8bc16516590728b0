"""A declared unit: how it is written, shown and converted.

Angles, percentages and decibels are plain numbers here. A speed of rotation counts revolutions, with no 2π.
"""

import re
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache
from typing import Literal, TypeVar

from exercises.notation.problems import BadValue
from exercises.notation.signs import tidy_signs
from exercises.notation.unit_table import (
    ANGLES,
    BASE_UNITS,
    CURRENT,
    ENERGY,
    FORCE,
    LENGTH,
    MASS,
    MONEY,
    PLAIN,
    POWER,
    PREFIXES,
    SHOWN,
    STRESS,
    SYMBOLS,
    TEMPERATURE,
    TIME,
    VOLTAGE,
    ZERO_CELSIUS,
    Dimension,
)
from exercises.notation.unit_words import Families, families, meanings

__all__ = [
    "ANGLES",
    "BASE_UNITS",
    "CURRENT",
    "ENERGY",
    "FORCE",
    "LENGTH",
    "MASS",
    "MONEY",
    "PLAIN",
    "POWER",
    "PREFIXES",
    "STRESS",
    "SYMBOLS",
    "TEMPERATURE",
    "TIME",
    "VOLTAGE",
    "Dimension",
    "Unit",
    "UnitError",
    "display_spelling",
    "parse_unit",
]

NumberT = TypeVar("NumberT", float, complex)


class UnitError(BadValue):
    """A declared unit is unknown or malformed."""


@dataclass(frozen=True, slots=True)
class Unit:
    """`text` is the spelling in exercise files (`N/mm^2`), `display` the one for readers (`N/mm²`).

    Convert values with `to_si` and `from_si`. `factor` alone serves for differences and tolerances.
    `angle_power` and `families` tell apart what the dimension cannot: `rad/s` from `1/s`, `var` from `W`.
    """

    text: str
    factor: float
    dimension: Dimension
    display: str
    angle_power: float = 0
    families: Families = ()
    # The SI value of its zero: 273.15 for a temperature in °C.
    offset: float = 0.0
    # What a value in K or °C is, where that is known.
    temperature: Literal["", "absolute", "difference"] = ""

    def __hash__(self) -> int:
        # Units are cache keys, and hashing the dimension's fractions costs more than reading an answer.
        return hash(self.text)

    def to_si(self, declared: NumberT) -> NumberT:
        return declared * self.factor + self.offset if self.offset else declared * self.factor

    def from_si(self, si: NumberT) -> NumberT:
        if not self.offset:
            return si / self.factor
        declared = (si - self.offset) / self.factor
        # Near 0 °C, all that is left of a float is the noise of the offset.
        return round(declared, 11) if isinstance(declared, float) else declared

    def converts_to(self, other: "Unit") -> bool:
        own = (self.dimension, self.angle_power, self.families)
        return own == (other.dimension, other.angle_power, other.families)


_MAX_LENGTH = 40
_MAX_FACTOR = 1e100
_SUPERSCRIPTS = str.maketrans("-123456789", "⁻¹²³⁴⁵⁶⁷⁸⁹")
_RESPELT = str.maketrans("⁻¹²³⁴⁵⁶⁷⁸⁹μ·×", "-123456789µ**")
_PHRASES = (
    (re.compile(r"(?i)(?:°|\bgrad|\bdeg(?:rees?)?) ?(?:c|celsius)\b"), "degC"),
    (re.compile(r"^(?:Δ|delta[ _]?)(?=degC$|K$)"), "delta_"),
    (re.compile(r"dB ?\(A\)"), "dBA"),
    (re.compile(r"\bMio\.? ?(?:€|EUR|Euro)"), "MEUR"),
    (re.compile(r" (?:pro|per|je) "), "/"),
    (re.compile(r"\*\*"), "^"),
    (re.compile(r"\^\((-?[1-9])\)"), r"^\1"),
    (re.compile(r"^√ ?(?:\((.+)\)|(\w+))$"), r"sqrt(\1\2)"),
    (re.compile(r" ?([*/]) ?"), r"\1"),
)
_FACTOR = re.compile(r"([^-0-9^*/() ]+)(?:\^?(-?[1-9]))?(?:[* ](?=.)|$|(?<=[1-9]))")
_IN_FILES = {shown: symbol for symbol, shown in SHOWN.items()}
_KELVIN = Unit("K", 1.0, TEMPERATURE, "K")
_TEMPERATURES = {
    unit.text: unit
    for unit in (
        replace(_KELVIN, text="degC", display="°C", offset=ZERO_CELSIUS, temperature="absolute"),
        replace(_KELVIN, text="delta_degC", display="°C", temperature="difference"),
        replace(_KELVIN, text="absolute_K", temperature="absolute"),
        replace(_KELVIN, text="delta_K", temperature="difference"),
    )
}


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read `N*m`, `N/mm²`, `U/min`, `kJ/(kg K)` or `sqrt(N/mm^2)`. The empty text is a plain number."""
    if len(text) > _MAX_LENGTH:
        raise UnitError(
            f"eine Einheit hat höchstens {_MAX_LENGTH} Zeichen",
            f"a unit has at most {_MAX_LENGTH} characters",
        )
    spelt = " ".join(tidy_signs(text).translate(_RESPELT).split())
    for phrase, plain in _PHRASES:
        spelt = phrase.sub(plain, spelt)
    if spelt in _TEMPERATURES:
        return _TEMPERATURES[spelt]
    if (root := re.fullmatch(r"sqrt\((.+)\)", spelt)) and (inner := parse_unit(root[1])).text:
        return Unit(
            f"sqrt({inner.text})",
            inner.factor**0.5,
            inner.dimension ** Fraction(1, 2),
            f"√({inner.display})",
            inner.angle_power / 2,
            tuple((family, power / 2) for family, power in inner.families),
        )
    above, below = _sides(spelt, text)
    spelt = _written(above, below)
    # The text is stored and read again, and must then be the same unit.
    if len(spelt) > _MAX_LENGTH or spelt in _TEMPERATURES:
        return parse_unit(spelt)
    powers = [*above, *((symbol, -power) for symbol, power in below)]
    factor, dimension = 1.0, PLAIN
    for symbol, power in powers:
        factor *= SYMBOLS[symbol][0] ** power
        dimension *= SYMBOLS[symbol][1] ** power
        if not 1 / _MAX_FACTOR < factor < _MAX_FACTOR:
            raise UnitError(
                f"die Einheit „{text}“ ist zum Rechnen zu groß oder zu klein",
                f"the unit '{text}' is too large or too small to compute with",
            )
    angle_power = sum(power for symbol, power in powers if symbol in ANGLES)
    own = families(tuple((SHOWN[symbol], power) for symbol, power in powers))
    return Unit(spelt, factor, dimension, display_spelling(spelt), angle_power, own)


_Side = list[tuple[str, int]]


def _sides(spelt: str, whole: str) -> tuple[_Side, _Side]:
    """All that follows a slash is below it, as in an answer: W/m·K."""
    first, *rest = spelt.split("/")
    pieces = [] if spelt in ("", "-") or first == "1" else _product(first, whole, is_below=False)
    below = [entry for piece in rest for entry in _product(piece, whole, is_below=True)]
    above = [entry for entry in pieces if entry[0] != "rpm"]
    return above, [("min", power) for symbol, power in pieces if symbol == "rpm"] + below


def _product(text: str, whole: str, *, is_below: bool) -> _Side:
    text = bracketed[1] if (bracketed := re.fullmatch(r"\((.+)\)", text)) else text
    factors = list(_FACTOR.finditer(text))
    if not factors or "".join(factor[0] for factor in factors) != text:
        raise _unknown(whole)
    side: _Side = []
    for factor in factors:
        # Below a slash, mK is the metre-kelvin of W/mK.
        word = factor[1]
        pieces = [(word, 1)] if word in SYMBOLS and not (is_below and word == "mK") else _meaning(word, whole)
        side += pieces[:-1] + [(symbol, power * int(factor[2] or 1)) for symbol, power in pieces[-1:]]
    if any(abs(power) > 9 for _, power in side):
        raise _unknown(whole)
    return side


def _meaning(word: str, whole: str) -> _Side:
    found = meanings(word)[: 1 if word == "mK" else None]
    exact = [powers for powers in found if powers == ((word, 1),)]
    if len(exact or found) > 1:
        one, other = ("·".join(symbol for symbol, _ in powers) for powers in found[:2])
        raise UnitError(
            f"„{word}“ kann {one} oder {other} bedeuten: Achten Sie auf Groß- und Kleinschreibung",
            f"'{word}' can mean {one} or {other}: mind upper and lower case",
        )
    if not found:
        raise _unknown(whole)
    return [(_IN_FILES[symbol], int(power)) for symbol, power in (exact or found)[0] if symbol in _IN_FILES]


def _written(above: _Side, below: _Side) -> str:
    top, bottom = (
        "*".join(symbol if power == 1 else f"{symbol}^{power}" for symbol, power in side)
        for side in (above, below)
    )
    return f"{top or 1}/{f'({bottom})' if len(below) > 1 else bottom}" if below else top


def _unknown(text: str) -> UnitError:
    return UnitError(
        f"unbekannte Einheit „{text}“: Schreiben Sie etwa N, kN, N*m, N/mm^2, 1/min, °C, deg oder %",
        f"unknown unit '{text}': write units like N, kN, N*m, N/mm^2, 1/min, °C, deg or %",
    )


def display_spelling(text: str) -> str:
    """`um*deg^2` as `µm·°²`."""
    text = re.sub(r"[A-Za-z]+", lambda word: SHOWN.get(word[0], word[0]), text)
    return re.sub(r"\^(-?\d)", lambda match: match[1].translate(_SUPERSCRIPTS), text).replace("*", "·")
