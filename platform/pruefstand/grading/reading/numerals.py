"""One written number: its decimal sign, its groups of thousands and its significant digits."""

import re

from pruefstand.grading.reading import reasons
from pruefstand.grading.reading.reasons import Refusal

LARGEST = 1e300

# It takes every comma and point in reach, so that a malformed number is refused whole.
NUMERAL = r"""
    (?: [1-9][0-9]{0,2} (?:[ '][0-9]{3}(?![0-9]))+ | [0-9] | [.,](?=[0-9]) ) [0-9.,]*
    # Decimals in groups of three, but not the start of "1/min" or "10^3".
    (?: (?<=[.,][0-9]{3}) (?:[ ][0-9]{3}(?![0-9]))* (?:[ ][0-9]{1,2}(?![0-9.,]|[ ]?[-/^*⁻⁰¹²³⁴-⁹]))? )?
    # "12, 5" may be one number or two.
    (?: (?<=[.,]) [ ]?[-+]?[0-9]+ )?
    (?: [ ]?[eE][ ]?[-+]?[ ]?[0-9]+ )?
"""

_FORMS = tuple(
    re.compile(form)
    for form in (
        r"(?P<whole>[0-9]*)(?:[.,](?P<decimals>[0-9]*|(?:[0-9]{3} )+[0-9]{1,3}))?",
        r"(?P<whole>[1-9][0-9]{0,2}(?P<gap>[ '.,])[0-9]{3}(?:(?P=gap)[0-9]{3})*)"
        r"(?:(?!(?P=gap))[.,](?P<decimals>[0-9]*|(?:[0-9]{3} )+[0-9]{1,3}))?",
    )
)
_SEPARATORS = str.maketrans("", "", " '.,")
_THREE_DECIMALS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


def read_numeral(numeral: str) -> tuple[float, int]:
    """The value and the significant digits. A single comma or point is the decimal sign."""
    mantissa, _, exponent = numeral.lower().partition("e")
    mantissa = mantissa.rstrip()
    form = _FORMS[0].fullmatch(mantissa) or _FORMS[1].fullmatch(mantissa)
    if not form:
        raise Refusal(reasons.MALFORMED_NUMBER, number=numeral)
    whole, decimals = form["whole"].translate(_SEPARATORS), (form["decimals"] or "").replace(" ", "")
    value = float(f"0{whole}.{decimals}e{exponent.replace(' ', '') or 0}")
    digits = len((whole + decimals).lstrip("0"))
    return in_range(value, may_be_zero=not digits), digits or 1


def in_range(value: float, *, may_be_zero: bool) -> float:
    """Refuses an overflow, and an underflow that would pass for zero."""
    if 1 / LARGEST <= abs(value) <= LARGEST or (value == 0 and may_be_zero):
        return value
    raise Refusal(reasons.OUT_OF_RANGE)


def is_ambiguous(numeral: str, lang: str) -> bool:
    """Whether its only sign is the one that groups thousands in `lang`, and stands where it could."""
    return ("." if lang.startswith("de") else ",") in numeral and bool(_THREE_DECIMALS.fullmatch(numeral))


def both_meanings(numeral: str) -> tuple[str, str]:
    """An ambiguous numeral as a whole number, and with the other decimal sign."""
    return numeral.translate(_SEPARATORS), numeral.translate(str.maketrans(".,", ",."))
