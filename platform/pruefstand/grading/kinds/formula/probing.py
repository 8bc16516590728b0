"""Decides whether two formulas are the same, by computing both at seeded points."""

from functools import lru_cache
from statistics import median
from typing import NamedTuple

from exercises.formula.evaluation import Evaluator, evaluator
from exercises.formula.parser import parse
from exercises.formula.tree import Undefined
from exercises.parts.formula import FormulaSymbol
from exercises.variants.chance import Chance

_POINTS = 24
_TRIES = 400
# √a/√b has a smaller domain than √(a/b), so a right formula need not be defined at every point.
_LEAST_AGREEING = 5
_EXACT = 1e-8
_ROUNDED = 5e-3


class _Probes(NamedTuple):
    results: tuple[tuple[dict[str, float], float], ...]
    # The size of a usual result, against which one near zero is judged.
    scale: float


def is_equivalent(
    typed: Evaluator, source: str, symbols: tuple[FormulaSymbol, ...], *, rounded: bool
) -> bool:
    probes = _probes(source, symbols)
    tolerance = _ROUNDED if rounded else _EXACT
    agreeing = 0
    for point, expected in probes.results:
        try:
            if abs(typed(point) - expected) > tolerance * max(abs(expected), probes.scale):
                return False
        except Undefined:
            continue
        agreeing += 1
    return agreeing >= _LEAST_AGREEING


@lru_cache(maxsize=1024)
def _probes(source: str, symbols: tuple[FormulaSymbol, ...]) -> _Probes:
    chance, compute = Chance("probe"), evaluator(parse(source))
    ties = {symbol.name: evaluator(parse(symbol.formula)) for symbol in symbols if symbol.formula}
    results: list[tuple[dict[str, float], float]] = []
    for _ in range(_TRIES):
        point: dict[str, float] = {}
        try:
            for symbol in symbols:
                low, high = symbol.range
                tie = ties.get(symbol.name)
                point[symbol.name] = tie(point) if tie else low + chance.share() * (high - low)
            results.append((point, compute(point)))
        except Undefined:
            continue
        if len(results) == _POINTS:
            break
    return _Probes(tuple(results), median([abs(value) for _, value in results if value] or [1.0]))
