"""The formula language: parsed, checked for dimensions, and computed without running any text as code."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from exercises.formula import values
from exercises.formula.dimensions import infer
from exercises.formula.evaluation import Evaluator, evaluator
from exercises.formula.parser import parse
from exercises.formula.sorts import Sort
from exercises.formula.tree import FormulaError, Node, Undefined, names_in

__all__ = ["Formula", "FormulaError", "Undefined", "compile_formula", "values"]


@dataclass(frozen=True, slots=True)
class Formula:
    source: str
    tree: Node
    names: tuple[str, ...]
    sort: Sort
    evaluate: Evaluator


def compile_formula(
    source: str, sorts: Mapping[str, Sort], bind: Callable[[Node], Node] = lambda tree: tree
) -> Formula:
    """Raises `FormulaError` for bad syntax, an unknown name or dimensions that do not fit.

    `bind` ties the calls in a tree to the exercise's own functions.
    """
    tree = bind(parse(source))
    return Formula(source, tree, names_in(tree), infer(tree, sorts), evaluator(tree))
