"""The free symbols of a formula, and the ways in which an answer may be held against one."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from exercises.formula.latex import symbol_latex
from exercises.notation.numbers import Symbol
from solvers.text import Text

DEFAULT_RANGE = (0.3, 1.4)
_CONSTANT_NAMES = ("C", "c", "K", "k", "C_1", "c_1", "C_0", "const", "konst")

# When an answer counts as the key, and how it must be written.
Match = Literal["equal", "up-to-constant", "antiderivative", "up-to-factor", "equation"]
Form = Literal["any", "factorised", "expanded", "single-fraction", "partial-fractions"]


@dataclass(frozen=True, slots=True)
class FormulaSymbol:
    """`name` is how it can be typed. With a `formula`, it follows from the symbols before it."""

    name: str
    label: Text
    range: tuple[float, float]
    formula: str | None
    also: tuple[str, ...]
    whole: bool = False
    # It stands for a number of this unit.
    unit: str = ""

    @property
    def has_range(self) -> bool:
        """Without one, it may be probed at any size."""
        return self.range != DEFAULT_RANGE

    @property
    def latex(self) -> str:
        return symbol_latex(Symbol.parse(self.name))


Symbols: TypeAlias = tuple[FormulaSymbol, ...]


def constant_beside(symbols: Symbols) -> FormulaSymbol:
    """A constant of integration, under each usual name that is still free."""
    taken = {name for symbol in symbols for name in (symbol.name, *symbol.also)}
    name, *also = [name for name in _CONSTANT_NAMES if name not in taken] or ["constant"]
    return FormulaSymbol(name, Text(), DEFAULT_RANGE, None, tuple(also))
