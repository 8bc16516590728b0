"""Numbers, quantities and symbols as a reader of either language expects them."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from exercises.notation.units import Unit
from solvers.rounding import significant

NO_BREAK_SPACE = "\u00a0"
THIN_SPACE = "\u202f"
# Enough digits for any given, and few enough to drop the noise of a float.
ALL_DIGITS = 10

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon eps zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi "
    "omega Gamma Delta Theta Lambda Sigma Phi Psi Omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεεζηθκλμνξπρστφχψωΓΔΘΛΣΦΨΩ", strict=True))
CURRENCIES = ("EUR", "USD", "CHF", "GBP")
# An author writes `vec M`, and the symbol holds the combining mark.
ACCENTS = {"vec": "\u20d7", "bar": "\u0304", "underline": "\u0332", "hat": "\u0302", "dot": "\u0307"}
_ACCENTED = re.compile(rf"\\?({'|'.join(ACCENTS)})[ {{](\w+)\}}?")
# The kind of stress behind a capital in an index, as in `K_Osigma`. "Stau" is a word.
_STRESS = re.compile(r"\b(?!Stau)([A-Z])(sigma|tau)\b")
# A name cannot hold the sign Δ, so a difference is `DeltaF` or `Deltasigma`.
_DIFFERENCE = re.compile(rf"^Delta(?=(?:[A-Za-z]|{'|'.join(GREEK)})$)")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def split_number(value: float, lang: str, digits: int = ALL_DIGITS) -> tuple[str, int]:
    """The digits as written, and the power of ten behind them (0 for none).

    Whole digits are never rounded away. Thousands are grouped by a thin space, which neither language
    can misread.
    """
    magnitude = abs(value)
    rounded = significant(magnitude, digits)
    scientific = magnitude != 0 and not 1e-3 <= rounded < 1e8
    if not scientific and (whole_digits := len(str(int(magnitude)))) > digits:
        rounded = significant(magnitude, whole_digits)
    written, exponent = repr(rounded), 0
    if scientific:
        number = Decimal(written).normalize()
        exponent = number.adjusted()
        written = f"{number.scaleb(-exponent):f}"
    whole, _, decimals = written.removesuffix(".0").partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", THIN_SPACE)
    decimal_sign = "," if lang.startswith("de") else "."
    return ("−" if value < 0 else "") + whole + (decimal_sign + decimals if decimals else ""), exponent


def format_number(value: float, lang: str, digits: int = ALL_DIGITS) -> str:
    """`5820,2`, `13 734` or `2,9·10⁻⁷`, to at most `digits` significant digits."""
    mantissa, exponent = split_number(value, lang, digits)
    return f"{mantissa}·10{str(exponent).translate(_SUPERSCRIPTS)}" if exponent else mantissa


def format_quantity(value: float, unit: Unit, lang: str, digits: int = ALL_DIGITS) -> str:
    """A value that is already in `unit`, with that unit behind it."""
    gap = "" if unit.display in ("", "°") else NO_BREAK_SPACE
    number = format_number(value, lang, digits)
    if unit.text in CURRENCIES and re.search(r"[.,][0-9]$", number):
        number += "0"
    return number + gap + unit.display


@dataclass(frozen=True, slots=True)
class Symbol:
    """A letter and its index. `F_M_max` is F with the index "M,max", and `delta_S` is δ with "S"."""

    base: str
    index: str = ""

    @classmethod
    @lru_cache(maxsize=4096)
    def parse(cls, notation: str) -> "Symbol":
        base, _, index = notation.partition("_")
        base = base.replace("^-1", "⁻¹").replace("^T", "ᵀ")
        if accented := _ACCENTED.fullmatch(base):
            base = _greek(accented[2]) + ACCENTS[accented[1]]
        index = _STRESS.sub(lambda found: found[1] + GREEK[found[2]], index.replace("_", ","))
        base = _DIFFERENCE.sub("Δ", base)
        return cls(_greek(base).replace("'", "′"), _greek(index))

    def __str__(self) -> str:
        return f"{self.base}_{self.index}" if self.index else self.base


def _greek(text: str) -> str:
    return re.sub(r"[A-Za-z]+", lambda word: GREEK.get(word[0], word[0]), text)
