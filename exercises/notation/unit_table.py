"""Every unit symbol with its size in SI and its dimension. Authors and students share this one table."""

from dataclasses import dataclass
from fractions import Fraction
from math import pi
from typing import NamedTuple

BASE_UNITS = ("kg", "m", "s", "K", "A", "mol", "cd", "EUR")
ZERO_CELSIUS = 273.15


@dataclass(frozen=True, slots=True)
class Dimension:
    """Exponents of the base units. Most are zero, and sparing those keeps the fractions cheap."""

    exponents: tuple[Fraction, ...]

    def __mul__(self, other: "Dimension") -> "Dimension":
        pairs = zip(self.exponents, other.exponents, strict=True)
        return Dimension(tuple(a + b if b else a for a, b in pairs))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: Fraction | int) -> "Dimension":
        return Dimension(tuple(exponent and exponent * power for exponent in self.exponents))


def _base(unit: str) -> Dimension:
    return Dimension(tuple(Fraction(unit == base) for base in BASE_UNITS))


PLAIN = _base("")
MASS, LENGTH, TIME, TEMPERATURE, CURRENT, AMOUNT, LUMINOSITY, MONEY = map(_base, BASE_UNITS)
FORCE = MASS * LENGTH / TIME**2
STRESS = FORCE / LENGTH**2
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME
VOLTAGE = POWER / CURRENT
CHARGE = CURRENT * TIME

PREFIXES = {"Q": 1e30, "R": 1e27, "Y": 1e24, "Z": 1e21, "E": 1e18, "P": 1e15, "T": 1e12, "G": 1e9, "M": 1e6}
PREFIXES |= {"k": 1e3, "h": 1e2, "da": 1e1, "d": 1e-1, "c": 1e-2, "m": 1e-3, "u": 1e-6, "n": 1e-9}
PREFIXES |= {"p": 1e-12, "f": 1e-15, "a": 1e-18, "z": 1e-21, "y": 1e-24, "r": 1e-27, "q": 1e-30}

_GRAVITY, _INCH, _POUND, _YEAR = 9.80665, 0.0254, 0.45359237, 365.25 * 86400


class _Root(NamedTuple):
    symbol: str
    factor: float
    dimension: Dimension
    # The prefixes that engineers use with it.
    prefixes: str = ""
    # Units of one dimension convert only within a family: a var is no watt, and a decibel no ratio.
    family: str = ""


# These take every prefix.
_METRIC = (
    _Root("m", 1, LENGTH, "k d c m u n"),
    _Root("l", 1e-3, LENGTH**3, "h d c m u"),
    _Root("g", 1e-3, MASS, "M k m u"),
    _Root("s", 1, TIME, "m u n"),
    _Root("Hz", 1, TIME**-1, "k M G T m"),
    _Root("K", 1, TEMPERATURE),
    _Root("mol", 1, AMOUNT, "k m u"),
    _Root("cd", 1, LUMINOSITY),
    _Root("N", 1, FORCE, "G M k da c m u"),
    _Root("Pa", 1, STRESS, "G M k h m u"),
    _Root("J", 1, ENERGY, "T G M k m u"),
    _Root("W", 1, POWER, "T G M k m u"),
    _Root("A", 1, CURRENT, "k m u n"),
    _Root("V", 1, VOLTAGE, "M k m u"),
    _Root("Ohm", 1, VOLTAGE / CURRENT, "G M k m u"),
    _Root("S", 1, CURRENT / VOLTAGE, "m u"),
    _Root("C", 1, CHARGE, "k m u n p"),
    _Root("F", 1, CHARGE / VOLTAGE, "m u n p"),
    _Root("H", 1, VOLTAGE * TIME / CURRENT, "m u n"),
    _Root("Wb", 1, VOLTAGE * TIME, "m u"),
    _Root("T", 1, VOLTAGE * TIME / LENGTH**2, "m u n"),
    _Root("lm", 1, LUMINOSITY, "k", "lm"),
    _Root("lx", 1, LUMINOSITY / LENGTH**2, "k", "lm"),
    _Root("Bq", 1, TIME**-1, "G M k"),
    _Root("Gy", 1, ENERGY / MASS, "m"),
    _Root("Sv", 1, ENERGY / MASS, "m u"),
    _Root("kat", 1, AMOUNT / TIME),
    _Root("rad", 1, PLAIN, "m u", "angle"),
    _Root("sr", 1, PLAIN, "", "sr"),
)
_OTHERS = (
    _Root("t", 1e3, MASS, "k M"),
    _Root("min", 60, TIME),
    _Root("h", 3600, TIME),
    _Root("d", 86400, TIME),
    _Root("month", _YEAR / 12, TIME),
    _Root("year", _YEAR, TIME),
    _Root("rpm", 1 / 60, TIME**-1),
    _Root("degC", 1, TEMPERATURE),
    _Root("ha", 1e4, LENGTH**2),
    _Root("bar", 1e5, STRESS, "k m"),
    _Root("atm", 101325, STRESS),
    _Root("Wh", 3600, ENERGY, "T G M k m"),
    _Root("eV", 1.602176634e-19, ENERGY, "G M k"),
    _Root("cal", 4.184, ENERGY, "k"),
    _Root("Ah", 3600, CHARGE, "k m"),
    _Root("VA", 1, POWER, "G M k m", "VA"),
    _Root("var", 1, POWER, "G M k m", "var"),
    _Root("dB", 1, PLAIN, "", "dB"),
    _Root("dBA", 1, PLAIN, "", "dB"),
    _Root("dBm", 1, PLAIN, "", "dBm"),
    _Root("EUR", 1, MONEY, "k M"),
    _Root("ct", 0.01, MONEY),
    *(_Root(currency, 1, MONEY, "k", currency) for currency in ("USD", "CHF", "GBP")),
    _Root("in", _INCH, LENGTH),
    _Root("ft", 12 * _INCH, LENGTH),
    _Root("kp", _GRAVITY, FORCE),
    _Root("lbf", _POUND * _GRAVITY, FORCE),
    _Root("psi", _POUND * _GRAVITY / _INCH**2, STRESS),
    _Root("ksi", 1e3 * _POUND * _GRAVITY / _INCH**2, STRESS),
    _Root("PS", 75 * _GRAVITY, POWER),
    _Root("hp", 550 * 12 * _INCH * _POUND * _GRAVITY, POWER),
    _Root("deg", pi / 180, PLAIN, "", "angle"),
    _Root("gon", pi / 200, PLAIN, "", "angle"),
    _Root("arcmin", pi / 180 / 60, PLAIN, "", "angle"),
    _Root("arcsec", pi / 180 / 3600, PLAIN, "", "angle"),
    _Root("%", 0.01, PLAIN),
    _Root("permille", 1e-3, PLAIN),
    _Root("ppm", 1e-6, PLAIN),
)

_USUAL = {p + root.symbol: (p, root) for root in (*_METRIC, *_OTHERS) for p in ("", *root.prefixes.split())}
# Where two collide the usual one wins, so that PS is no petasiemens. qm is a square metre.
_ALL = {p + root.symbol: (p, root) for root in _METRIC for p in PREFIXES if p + root.symbol != "qm"} | _USUAL

SYMBOLS: dict[str, tuple[float, Dimension]] = {
    symbol: (root.factor * PREFIXES.get(prefix, 1.0), root.dimension)
    for symbol, (prefix, root) in _ALL.items()
}
# Only these are guessed at from a word in the wrong case.
USUAL_SYMBOLS = tuple(_USUAL)
ANGLES = frozenset(symbol for symbol, (_, root) in _ALL.items() if root.family == "angle")
FAMILIES = {symbol: root.family for symbol, (_, root) in _ALL.items() if root.family and symbol not in ANGLES}

_SHOWN_ROOTS = {"deg": "°", "degC": "°C", "Ohm": "Ω", "EUR": "€", "year": "a", "month": "mo", "permille": "‰"}
_SHOWN_ROOTS |= {"arcmin": "′", "arcsec": "″", "dBA": "dB(A)"}
SHOWN = {
    symbol: prefix.replace("u", "µ") + _SHOWN_ROOTS.get(root.symbol, root.symbol)
    for symbol, (prefix, root) in _ALL.items()
}
