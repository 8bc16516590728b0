"""The contract of a value beyond a number, a truth value or a text: a vector, a set, an expression."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, ClassVar, Self

from exercises.notation.numbers import ALL_DIGITS
from exercises.notation.tolerance import Tolerance
from exercises.notation.units import PLAIN, Dimension, Unit
from solvers.text import Text

if TYPE_CHECKING:
    from exercises.formula.latex import Piece


@dataclass(frozen=True, slots=True)
class Style:
    """How to write a value that is already in `unit`. `notation` is the author's wish, such as `polar`."""

    unit: Unit
    lang: str
    digits: int = ALL_DIGITS
    notation: str = ""


class Compound:
    """Immutable and hashable, with all its numbers in one unit.

    It has no arithmetic operators: a scalar function must raise TypeError on it, which hands the call on
    to `overloads`. It is no ABC, since `isinstance` would then slow every number down.
    """

    __slots__ = ()

    # With its article: "a vector".
    noun: ClassVar[Text]
    # The kind of the part that asks for it, and the line under that field: how to type one, in Markdown.
    kind: ClassVar[str]
    how_to_type: ClassVar[Text]
    # What a step may say under `up_to`, and a given or step under `notation`.
    freedoms: ClassVar[tuple[str, ...]] = ()
    notations: ClassVar[tuple[str, ...]] = ()

    def text(self, style: Style) -> str:
        raise NotImplementedError

    def typed(self, style: Style) -> str:
        """As a student would type it, with just one reading."""
        return self.text(style)

    def piece(self, style: Style) -> "Piece":
        raise NotImplementedError

    def source(self) -> str:
        """As a formula without names or units. An attempt stores a given in this form."""
        raise NotImplementedError

    def credit(self, reference: Self, tolerance: Tolerance, up_to: str = "") -> float:
        """The share of this answer that agrees with the reference, from 0 to 1."""
        raise NotImplementedError

    def numbers(self) -> tuple[float, ...]:
        """The finite real numbers in it that carry its unit."""
        return ()

    def mapped(self, change: Callable[[float], float]) -> Self:
        """With each of its `numbers` converted or rounded."""
        return self

    def may_replace(self, reference: Self) -> bool:
        """Whether later steps may follow through on this wrong answer."""
        return True

    def is_typeset_in_text(self, notation: str) -> bool:
        """Whether a placeholder shows it as maths. Plain text can wrap."""
        return True


@dataclass(frozen=True, slots=True)
class CompoundSort:
    """What is known of a compound value when the exercise loads. Its size may differ between variants."""

    holds: type[Compound]
    dimension: Dimension = PLAIN
    # Whether its entries are complex numbers.
    over_complex: bool = False
    # Of a list or matrix, if all variants share it.
    size: tuple[int, ...] = field(default=(), compare=False)
