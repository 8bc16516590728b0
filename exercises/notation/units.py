"""The units that an exercise may declare, with their SI factors and dimensions.

Angles and percentages are plain numbers here, and a speed of rotation counts revolutions with no 2π.
"""

import re
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from math import pi

from exercises.notation.problems import BadValue

BASE_UNITS = ("kg", "m", "s", "K", "A")


@dataclass(frozen=True, slots=True)
class Dimension:
    """Exponents of the base units."""

    exponents: tuple[Fraction, ...]

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(tuple(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(tuple(exponent * power for exponent in self.exponents))


def _dimension(kg: int = 0, m: int = 0, s: int = 0, K: int = 0, A: int = 0) -> Dimension:
    return Dimension(tuple(map(Fraction, (kg, m, s, K, A))))


PLAIN = _dimension()
MASS, LENGTH, TIME = _dimension(kg=1), _dimension(m=1), _dimension(s=1)
TEMPERATURE, CURRENT = _dimension(K=1), _dimension(A=1)
FORCE = MASS * LENGTH / TIME**2
STRESS = FORCE / LENGTH**2
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME
VOLTAGE = POWER / CURRENT

PREFIXES = {"G": 1e9, "M": 1e6, "k": 1e3, "h": 1e2, "da": 1e1, "d": 1e-1, "c": 1e-2, "m": 1e-3}
PREFIXES |= {"u": 1e-6, "n": 1e-9, "p": 1e-12}

# Symbol, factor, dimension, and the prefixes that engineers use with it.
_ROOTS: tuple[tuple[str, float, Dimension, str], ...] = (
    ("m", 1, LENGTH, "k d c m u n"),
    ("l", 1e-3, LENGTH**3, "m"),
    ("g", 1e-3, MASS, "k m"),
    ("t", 1e3, MASS, ""),
    ("s", 1, TIME, "m u n"),
    ("min", 60, TIME, ""),
    ("h", 3600, TIME, ""),
    ("Hz", 1, TIME**-1, "k M G"),
    ("K", 1, TEMPERATURE, ""),
    ("N", 1, FORCE, "G M k da m"),
    ("Pa", 1, STRESS, "G M k h m"),
    ("bar", 1e5, STRESS, "k m"),
    ("J", 1, ENERGY, "G M k m"),
    ("W", 1, POWER, "G M k m"),
    ("A", 1, CURRENT, "k m u"),
    ("V", 1, VOLTAGE, "k m u"),
    ("Ohm", 1, VOLTAGE / CURRENT, "M k m"),
    ("F", 1, CURRENT * TIME / VOLTAGE, "m u n p"),
    ("H", 1, VOLTAGE * TIME / CURRENT, "m u n"),
    ("rad", 1, PLAIN, "m"),
    ("deg", pi / 180, PLAIN, ""),
    ("%", 0.01, PLAIN, ""),
)

SYMBOLS: dict[str, tuple[float, Dimension]] = {
    prefix + root: (factor * PREFIXES.get(prefix, 1.0), dimension)
    for root, factor, dimension, prefixes in _ROOTS
    for prefix in ("", *prefixes.split())
}
ANGLES = frozenset({"rad", "mrad", "deg"})


class UnitError(BadValue):
    """A declared unit is unknown or malformed."""


@dataclass(frozen=True, slots=True)
class Unit:
    """`text` is the spelling in exercise files (`N/mm^2`), `display` the one for readers (`N/mm²`).

    `angle_power` tells apart what the dimension cannot: it is 1 for `rad/s` and 0 for `1/s`.
    """

    text: str
    factor: float
    dimension: Dimension
    display: str
    angle_power: float = 0

    def __hash__(self) -> int:
        # Units are cache keys, and hashing the dimension's fractions costs more than reading an answer.
        return hash(self.text)


_MAX_LENGTH = 40
_MAX_FACTOR = 1e100
_FACTOR = re.compile(r"([A-Za-z%]+)(?:\^(-?[1-9]))?")
_SUPERSCRIPTS = str.maketrans("-123456789", "⁻¹²³⁴⁵⁶⁷⁸⁹")
_RESPELT = {"µ": "u", "μ": "u", "·": "*", "²": "^2", "³": "^3", "⁴": "^4", "°": "deg", "Ω": "Ohm", " ": "*"}
_JOINED = re.compile(r"\b(k?N)(mm|m)\b")


@lru_cache(maxsize=1024)
def parse_unit(text: str) -> Unit:
    """Read `N*m`, `N/mm^2`, `1/min`, `W/(m*K)` or `sqrt(N/mm^2)`. The empty text is a plain number."""
    if len(text) > _MAX_LENGTH:
        raise UnitError(
            f"eine Einheit hat höchstens {_MAX_LENGTH} Zeichen",
            f"a unit has at most {_MAX_LENGTH} characters",
        )
    spelt = re.sub(r"\s*([*/·])\s*", r"\1", text.strip()).translate(str.maketrans(_RESPELT))
    spelt = _JOINED.sub(r"\1*\2", spelt)
    if root := re.fullmatch(r"sqrt\((.*[A-Za-z%].*)\)", spelt):
        inner = parse_unit(root[1])
        dimension = inner.dimension ** Fraction(1, 2)
        return Unit(spelt, inner.factor**0.5, dimension, f"√({inner.display})", inner.angle_power / 2)
    spelt = "" if spelt == "1" else spelt
    powers = _powers(spelt, text)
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
    return Unit(spelt, factor, dimension, display_spelling(spelt), angle_power)


def _powers(spelt: str, whole: str) -> list[tuple[str, int]]:
    above, slash, below = spelt.partition("/")
    if bracketed := re.fullmatch(r"\((.+)\)", below):
        below = bracketed[1]
    elif "*" in below:
        raise UnitError(
            f"die Einheit „{whole}“ ist mehrdeutig: Setzen Sie den Nenner in Klammern",
            f"the unit '{whole}' is ambiguous: put its denominator in brackets",
        )
    powers = [] if above == "1" or not spelt else _product(above, 1, whole)
    return powers + _product(below, -1, whole) if slash else powers


def _product(text: str, sign: int, whole: str) -> list[tuple[str, int]]:
    powers = []
    for piece in text.split("*"):
        match = _FACTOR.fullmatch(piece)
        if not match or match[1] not in SYMBOLS:
            raise UnitError(
                f"unbekannte Einheit „{whole}“: Schreiben Sie etwa N, kN, N*m, N/mm^2, 1/min, deg oder %",
                f"unknown unit '{whole}': write units like N, kN, N*m, N/mm^2, 1/min, deg or %",
            )
        powers.append((match[1], sign * int(match[2] or 1)))
    return powers


def display_spelling(text: str) -> str:
    """`um*deg^2` as `µm·°²`."""
    text = re.sub(r"\^(-?\d)", lambda match: match[1].translate(_SUPERSCRIPTS), text)
    return re.sub(r"\bu(?=\w)", "µ", text).replace("*", "·").replace("deg", "°").replace("Ohm", "Ω")
