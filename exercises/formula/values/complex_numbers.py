"""Complex numbers and phasors."""

import cmath
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Self

from exercises.formula.compound import Compound, CompoundSort, Style
from exercises.formula.latex import Binding, Piece
from exercises.formula.overloads import Use, overload
from exercises.formula.values.entries import agrees, changed, halves, without_noise
from exercises.formula.values.writing import Entry, polar_parts, source_of, unit_text, with_unit, written
from exercises.notation.tolerance import Tolerance
from exercises.notation.units import PLAIN
from solvers.text import Text


@dataclass(frozen=True, slots=True)
class Complex(Compound):
    noun = Text("eine komplexe Zahl", "a complex number")
    kind = "complex"
    how_to_type = Text(
        "Schreibweise: `a + jb` oder `r∠φ°`, auch `r<φ°`.", "Write `a + jb` or `r∠φ°`, also `r<φ°`."
    )
    notations = ("polar", "i")

    value: complex
    # How a student typed it, which decides what its two halves are.
    is_polar: bool = field(default=False, compare=False)

    def __complex__(self) -> complex:
        return self.value

    def text(self, style: Style) -> str:
        if style.notation == "polar":
            size, angle = polar_parts(self.value, style)
            return f"{size.text}{unit_text(style)} {angle.text}"
        text = written([self.value], style)[0].text
        return (f"({text})" if style.unit.display and self._is_sum else text) + unit_text(style)

    def piece(self, style: Style) -> Piece:
        if style.notation == "polar":
            size, angle = polar_parts(self.value, style)
            return Piece(rf"{with_unit(size.latex, style).latex}\;{angle.latex}", Binding.SUM)
        latex = written([self.value], style)[0].latex
        if self._is_sum:
            return (
                with_unit(rf"\left({latex}\right)", style)
                if style.unit.display
                else Piece(latex, Binding.SUM)
            )
        return Piece(with_unit(latex, style).latex, Binding.NEGATIVE if latex[0] == "-" else Binding.PRODUCT)

    @property
    def _is_sum(self) -> bool:
        return bool(self.value.real and self.value.imag)

    def source(self) -> str:
        return source_of(self.value)

    def credit(self, reference: Self, tolerance: Tolerance, up_to: str = "") -> float:
        if agrees(self.value, reference.value, tolerance):
            return 1.0
        right = halves(self.value, reference.value, tolerance, polar=self.is_polar)
        # A half that is zero is right in any lazy guess.
        telling = (True, bool(cmath.phase(reference.value))) if self.is_polar else reference.numbers()
        return 0.5 * any(is_right and tells for is_right, tells in zip(right, telling, strict=True))

    def numbers(self) -> tuple[float, ...]:
        return self.value.real, self.value.imag

    def mapped(self, change: Callable[[float], float]) -> Self:
        return replace(self, value=complex(changed(self.value, change)))

    def is_typeset_in_text(self, notation: str) -> bool:
        return False


Scalar = float | Complex


def entry_of(value: Scalar) -> Entry:
    return value.value if isinstance(value, Complex) else float(value)


def value_of(entry: Entry) -> Scalar:
    return Complex(entry) if isinstance(entry, complex) else entry


def tidy(value: complex) -> complex:
    return complex(without_noise(value, abs(value)))


def _sum(a: complex, b: complex) -> complex:
    return complex(without_noise(a + b, abs(a) / 10))


def _polar_sort(use: Use) -> CompoundSort:
    use.plain(1)
    return CompoundSort(Complex, use.dimension(0))


# What the operators and functions do with complex entries.
ON_COMPLEX: dict[str, Callable[..., complex]] = {
    "+": _sum,
    "-": lambda a, b: _sum(a, -b),
    "*": lambda a, b: tidy(a * b),
    "/": lambda a, b: tidy(a / b),
    "^": lambda a, b: tidy(a**b),
    "neg": lambda a: tidy(-a),
    "sqrt": lambda a: tidy(cmath.sqrt(a)),
    "exp": lambda a: tidy(cmath.exp(a)),
    "ln": lambda a: tidy(cmath.log(a)),
}


@overload("complex", float, float, sort=lambda use: CompoundSort(Complex, use.common()))
def _cartesian(real: float, imaginary: float) -> Complex:
    return Complex(complex(real + 0.0, imaginary + 0.0))


@overload("polar", float, float, sort=_polar_sort)
def _polar(size: float, angle: float) -> Complex:
    return Complex(tidy(cmath.rect(size, angle)))


@overload("abs", Complex, sort=Use.dimension)
def _magnitude(z: Complex) -> float:
    return abs(z.value)


@overload("arg", Scalar, sort=lambda _use: PLAIN)
def _argument(z: Scalar) -> float:
    return cmath.phase(entry_of(z))


@overload("real", Scalar, sort=Use.dimension)
def _real(z: Scalar) -> float:
    return entry_of(z).real


@overload("imag", Scalar, sort=Use.dimension)
def _imaginary(z: Scalar) -> float:
    return entry_of(z).imag


@overload("conj", Scalar, sort=lambda use: CompoundSort(Complex, use.dimension()))
def _conjugate(z: Scalar) -> Complex:
    return Complex(tidy(complex(entry_of(z)).conjugate()))


# What the parser makes of `2j` and `2i`.
@overload("times_j", float, sort=lambda use: CompoundSort(Complex, use.dimension()))
@overload("times_i", float, sort=lambda use: CompoundSort(Complex, use.dimension()))
def _imaginary_number(size: float) -> Complex:
    return _cartesian(0.0, size)
