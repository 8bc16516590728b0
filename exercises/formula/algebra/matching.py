"""Whether an answer means the key: as it is, up to a constant or a factor, or as an equation."""

from exercises.formula.algebra.comparison import Comparison
from exercises.formula.algebra.equations import is_same_equation
from exercises.formula.algebra.symbols import Match, Symbols
from exercises.formula.tree import Node


def is_match(typed: Node, key: Node, symbols: Symbols, match: Match) -> bool | None:
    """A constant is one in the first symbol. None where the machine cannot tell."""
    if match == "equation":
        return is_same_equation(typed, key, symbols)
    comparison = Comparison(
        key, symbols, symbols[0].name if match in ("up-to-constant", "antiderivative") else ""
    )
    candidate = comparison.scaled(typed) if match == "up-to-factor" else typed
    return candidate is not None and comparison.accepts(candidate)
