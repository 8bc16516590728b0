"""Statements that define nothing, such as a balance of moments."""

from dataclasses import replace
from itertools import pairwise

from exercises.formula.tree import names_in
from exercises.notation.units import PLAIN
from pruefstand.grading.working.chain import Chain
from pruefstand.grading.working.values import Fit, Known, Worth


def equation_fit(chain: Chain) -> Fit:
    """The dimension is that of her result, or else of the first side that shows one."""
    sides = [link.usual.own for link in chain.links]
    stated = [side for side in reversed(sides) if side.literal and side.has_units]
    shown = [side for side in sides if side.dimension not in (None, PLAIN)]
    shown.sort(key=lambda side: bool(side.bare_numbers))
    return Fit(next((side.dimension for side in (*stated, *shown)), PLAIN))


def is_tautology(chain: Chain) -> bool:
    """Whether it would hold for any values."""
    sides = [link.usual.own for link in chain.links]
    keys = sorted({key for side in sides for key in names_in(side.tree)})
    if not keys or len(sides) < 2:
        return False
    factors = {key: 1.37 + 0.211 * index**1.5 for index, key in enumerate(keys)}
    found = [
        _with(
            side,
            {key: one._replace(value=one.value * factors[key] + 1e-3) for key, one in side.known.items()},
        ).si
        for side in sides
    ]
    return all(a and b and abs(a.value - b.value) <= 1e-9 * abs(a.value) for a, b in pairwise(found))


def satisfies(chain: Chain, key: str, value: Known) -> bool:
    """Whether this value of one of its names solves the equation."""
    sides = [link.usual.own for link in chain.links]
    if not any(key in side.known for side in sides):
        return False
    solved = [_with(side, {**side.known, key: value}) if key in side.known else side for side in sides]
    return all(equation_fit(chain).agree(one, other) for one, other in pairwise(solved))


def _with(side: Worth, known: dict[str, Known]) -> Worth:
    return replace(side, known=known)
