"""The sides of one statement, and the first link between them that does not hold."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from exercises.formula.latex import symbol_latex
from exercises.formula.tree import names_in
from exercises.notation.richtext import escape_markdown
from pruefstand.grading.working import verdicts
from pruefstand.grading.working.ledger import Ledger, Reading
from pruefstand.grading.working.lines import Statement
from pruefstand.grading.working.sides import Side
from pruefstand.grading.working.values import Fit, Known, Worth, is_conversion
from pruefstand.grading.working.verdicts import Cause


@dataclass(frozen=True, slots=True)
class Link:
    """A side that has a value, with the number of the equals sign before it."""

    number: int
    readings: tuple[Reading, ...]

    @property
    def usual(self) -> Reading:
        return self.readings[0]

    @property
    def is_result(self) -> bool:
        return self.usual.own.literal is not None

    @property
    def is_formula(self) -> bool:
        return bool(names_in(self.usual.own.tree))

    def on_own(self) -> list[Worth]:
        return [reading.own for reading in self.readings]

    def on_right(self) -> list[Worth]:
        return [reading.right for reading in self.readings]

    def mended(self) -> list[Worth]:
        return [reading.mended for reading in self.readings]

    def on_either(self) -> list[Worth]:
        return [worth for reading in self.readings for worth in reading.worths]


class Break(NamedTuple):
    link: Link
    cause: Cause


class Chain(NamedTuple):
    links: tuple[Link, ...]
    # Why a side is left out, as Markdown.
    gap: str = ""

    def without_doubtful(self, fit: Fit, anchors: Sequence[Worth], ledger: Ledger) -> "Chain":
        """A formula in names that may mean something else to her is never held against her."""
        kept, gap = [], self.gap
        for link in self.links:
            others = [worth for other in self.links if other is not link for worth in other.on_either()]
            if link.usual.is_unsure and not any_agree(fit, link.on_either(), [*anchors, *others]):
                gap = gap or _no_value(link.usual.own.known.keys() - ledger.own.keys(), ledger)
            else:
                kept.append(link)
        return Chain(tuple(kept), gap)

    def first_break(self, fit: Fit) -> Break | None:
        for before, after in pairwise(self.links):
            if not any_agree(fit, before.on_either(), after.on_either()):
                return Break(after, _cause(before, after, fit))
        return None


def chain_of(statement: Statement, ledger: Ledger) -> Chain:
    links, gaps = [], []
    for number, side in enumerate(statement.sides, start=1 if statement.target or statement.continues else 0):
        found = (ledger.read(tree, is_guessed=side.is_guessed) for tree in side.trees)
        readings = tuple(one for one in found if one and (one.own.si or one.own.within("as-stated")))
        if readings:
            links.append(Link(number, readings))
        else:
            gaps.append(_why_not(side, ledger))
    return Chain(tuple(links), gaps[0] if gaps else "")


def any_agree(fit: Fit, ones: Iterable[Worth], others: Sequence[Worth]) -> bool:
    return any(fit.agree(one, other) for one in ones for other in others)


def worths(values: Iterable[Known]) -> list[Worth]:
    return [Worth.of(value) for value in dict.fromkeys(values)]


def is_unit_slip(one: Worth, other: Worth, fit: Fit) -> bool:
    if any(side.literal and side.has_units and side.dimension != fit.wanted for side in (one, other)):
        return True
    if (
        other.literal
        and other.has_units
        and one.dimension != other.dimension
        and not one.is_loose(fit.wanted)
    ):
        return True
    return bool(one.si and other.si and is_conversion(one.si.value, other.si.value))


def _cause(before: Link, after: Link, fit: Fit) -> Cause:
    if is_unit_slip(before.usual.own, after.usual.own, fit) or (before.is_result and after.is_result):
        return Cause.UNIT
    if after.is_formula:
        return Cause.METHOD
    return Cause.VALUE if before.is_formula and not after.is_result else Cause.ARITHMETIC


def _why_not(side: Side, ledger: Ledger) -> str:
    if not side.trees:
        return escape_markdown(side.problem)
    if unknown := ledger.unknown(side.trees[0]):
        return _no_value(unknown, ledger)
    return verdicts.UNDEFINED[ledger.names.lang]


def _no_value(keys: Iterable[str], ledger: Ledger) -> str:
    lang, quantities = ledger.names.lang, ledger.variant.exercise.quantities
    key = min((key for key in keys if key not in quantities), default=None)
    if key is None:
        return verdicts.NOT_CHECKED[lang]
    return verdicts.NO_VALUE_YET.format(lang, name=f"${symbol_latex(ledger.names.symbol(key))}$")
