"""Holds a function against a formula. An answer's digits matter, so marking compares trees instead."""

from exercises.formula.algebra.comparison import Comparison
from exercises.formula.algebra.symbols import Symbols
from exercises.formula.evaluation import Evaluator
from exercises.formula.parser import parse


def is_equivalent(typed: Evaluator, source: str, symbols: Symbols, *, rounded: bool) -> bool:
    return Comparison(parse(source), symbols).is_near(typed, 5e-3 if rounded else 1e-8)
