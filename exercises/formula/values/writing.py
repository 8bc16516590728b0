"""Writes the numbers inside a compound value, as text that can be typed back and as LaTeX."""

import cmath
import math
import re
from collections.abc import Iterable, Sequence
from fractions import Fraction
from typing import NamedTuple, TypeAlias

from exercises.formula.compound import Style
from exercises.formula.latex import Binding, Piece, quantity_piece, text_latex
from exercises.notation.numbers import NO_BREAK_SPACE, format_number
from exercises.notation.units import parse_unit

Entry: TypeAlias = float | complex

_LARGEST_DENOMINATOR = 1000
_MOST_PADDED = 4
_DECIMAL = re.compile(r"−?[0-9]+(?:[.,][0-9]+)?")


class Written(NamedTuple):
    text: str
    latex: str


def written(entries: Sequence[Entry], style: Style) -> list[Written]:
    """Without their unit. Where one is a third or the like and all are fractions, they are written so."""
    reals = [entry for entry in entries if not isinstance(entry, complex)]
    if len(reals) == len(entries) and not style.unit.text and not all(map(_terminates, reals)):
        fractions = [exact for entry in reals if (exact := as_fraction(entry)) is not None]
        if len(fractions) == len(reals):
            return [_fraction(exact, style) for exact in fractions]
    return [_complex(e, style) if isinstance(e, complex) else number(e, style) for e in entries]


def number(value: float, style: Style) -> Written:
    if math.isinf(value):
        return Written("∞", r"\infty") if value > 0 else Written("−∞", r"-\infty")
    latex = quantity_piece(value, parse_unit(""), style.lang, style.digits).latex
    return Written(format_number(value, style.lang, style.digits), latex)


def padded(items: Sequence[Written], lang: str) -> list[Written]:
    """Measured values keep their decimals: 20.00 beside 19.98."""
    sign = "," if lang.startswith("de") else "."
    parts = [item.text.partition(sign) for item in items]
    most = max(len(decimals) for _, _, decimals in parts)
    if not (0 < most <= _MOST_PADDED and all(_DECIMAL.fullmatch(item.text) for item in items)):
        return list(items)
    texts = [f"{whole}{sign}{decimals:0<{most}}" for whole, _, decimals in parts]
    return [Written(text, "-" * text.startswith("−") + text_latex(text.lstrip("−"))) for text in texts]


def as_fraction(value: float) -> Fraction | None:
    fraction = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
    return fraction if abs(value) < 1e4 and abs(fraction - value) <= 1e-12 * abs(value) else None


def listed(items: Iterable[Written], lang: str) -> Written:
    """A comma would read as a decimal sign in German."""
    sign, items = ";" if lang.startswith("de") else ",", list(items)
    return Written(f"{sign} ".join(i.text for i in items), rf"{sign}\;".join(f"{{{i.latex}}}" for i in items))


def unit_text(style: Style) -> str:
    return ("" if style.unit.display in ("", "°") else NO_BREAK_SPACE) + style.unit.display


def with_unit(latex: str, style: Style) -> Piece:
    if not style.unit.display:
        return Piece(latex)
    return Piece(rf"{latex}\,{text_latex(style.unit.display)}", Binding.PRODUCT)


def source_of(entry: Entry) -> str:
    if isinstance(entry, complex):
        return f"complex({source_of(entry.real)}, {source_of(entry.imag)})"
    return repr(float(entry)).removesuffix(".0")


def polar_parts(value: complex, style: Style) -> tuple[Written, Written]:
    """The magnitude, and the angle in degrees with its sign."""
    angle = number(math.degrees(cmath.phase(value)), style)
    latex = rf"\angle\,{{{angle.latex}}}{text_latex('°')}"
    return number(abs(value), style), Written(f"∠{NO_BREAK_SPACE}{angle.text}°", latex)


def _terminates(value: float) -> bool:
    return float(f"{value:.9g}") == value


def _fraction(exact: Fraction, style: Style) -> Written:
    above, below = abs(exact.numerator), exact.denominator
    if below == 1:
        return number(float(exact), style)
    return Written(
        "−" * (exact < 0) + f"{above}/{below}", "-" * (exact < 0) + rf"\frac{{{above}}}{{{below}}}"
    )


def _complex(value: complex, style: Style) -> Written:
    if style.notation == "polar":
        size, angle = polar_parts(value, style)
        return Written(f"{size.text} {angle.text}", rf"{size.latex}\,{angle.latex}")
    real = number(value.real, style)
    if not value.imag:
        return real
    size = Written("", "") if abs(value.imag) == 1 else number(abs(value.imag), style)
    if style.notation == "i":
        part = Written(f"{size.text}i", rf"{size.latex}\,\text{{i}}")
    else:
        part = Written(f"j{size.text}", rf"\text{{j}}\,{size.latex}")
    sign = Written("−", "-") if value.imag < 0 else Written("+", "+")
    if value.real:
        return Written(f"{real.text} {sign.text} {part.text}", f"{real.latex} {sign.latex} {part.latex}")
    return Written(sign.text + part.text, sign.latex + part.latex) if value.imag < 0 else part
