"""An exercise's own table, and how a value is found in it. All numbers are in SI."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from exercises.formula.tree import Undefined
from exercises.notation.signs import tidy_signs
from exercises.notation.units import Unit
from solvers.declare import Solver, Table
from solvers.rounding import at_least, at_most, same

Rule: TypeAlias = Literal["exact", "interpolate", "next-above", "next-below"]


@dataclass(frozen=True, slots=True)
class Span:
    """A size range, such as "over 18 to 30"."""

    low: float = -math.inf
    high: float = math.inf
    has_low: bool = False
    has_high: bool = True

    def __contains__(self, value: float) -> bool:
        if math.isfinite(self.low) and same(value, self.low):
            return self.has_low
        if math.isfinite(self.high) and same(value, self.high):
            return self.has_high
        return self.low < value < self.high


@dataclass(frozen=True, slots=True)
class Key:
    """A cell that picks a row. `8.8` is both a text and a number, and the look-up decides which."""

    text: str
    number: float | None = None
    span: Span | None = None


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    keys: tuple[Key, ...]
    values: Mapping[str, float | str | None]
    # Its place among the printed rows.
    row: int


@dataclass(frozen=True, slots=True)
class Field:
    """A column as formulas see it. Without a unit it holds texts; a plain number has the empty unit."""

    name: str
    symbol: str
    unit: Unit | None
    # Its place among the printed columns, if it has one.
    column: int | None = None


@dataclass(frozen=True, slots=True)
class Between:
    """An interpolation at `at` between two results, which stand at `low` and `high` of key number `key`."""

    key: int
    at: float
    low: float
    high: float
    below: "Found"
    above: "Found"


Found: TypeAlias = Entry | Between


@dataclass(frozen=True, eq=False)
class OwnTable:
    printed: Table
    keys: tuple[Field, ...]
    fields: Mapping[str, Field]
    entries: tuple[Entry, ...]
    rule: Rule

    def printed_with_text_keys(self, by_text: Collection[int]) -> Table:
        """The property class 8.8 looks like a number, but is no 8,8 in German."""
        rows = [list(row) for row in self.printed.rows]
        for index in by_text:
            for entry in self.entries:
                if (column := self.keys[index].column) is not None and entry.keys[index].number is not None:
                    rows[entry.row][column] = entry.keys[index].text
        return replace(self.printed, rows=tuple(map(tuple, rows)))

    def find(self, arguments: Sequence[float | str]) -> Found:
        return self._find(self.entries, arguments, 0)

    def _find(self, entries: Sequence[Entry], arguments: Sequence[float | str], index: int) -> Found:
        if index == len(arguments):
            return entries[0]
        wanted = arguments[index]

        def among(key: float | str) -> Found:
            if not (matching := [entry for entry in entries if _matches(entry.keys[index], key)]):
                unit = self.keys[index].unit
                shown = f"{unit.from_si(key):g} {unit.display}" if unit and not isinstance(key, str) else key
                raise Undefined(f"the table has no row for {str(shown).strip()}")
            return self._find(matching, arguments, index + 1)

        if isinstance(wanted, str):
            return among(key_text(wanted))
        numbers = [number for entry in entries if (number := entry.keys[index].number) is not None]
        low = max((number for number in numbers if at_most(number, wanted)), default=None)
        high = min((number for number in numbers if at_least(number, wanted)), default=None)
        if self.rule == "interpolate" and low is not None and high is not None and low != high:
            return Between(index, wanted, low, high, among(low), among(high))
        nearest = {"next-above": high, "next-below": low}.get(self.rule)
        return among(wanted if nearest is None else nearest)


@dataclass(frozen=True, eq=False)
class Lookup(Solver):
    """One column of a table as a function of its keys."""

    table: OwnTable
    field: Field


def key_text(text: str) -> str:
    """Letter case counts, since `H7` is not `h7`."""
    return "".join(tidy_signs(text).split()).replace(",", ".").replace("×", "x")


def _matches(key: Key, wanted: float | str) -> bool:
    if isinstance(wanted, str):
        return key.text == wanted
    return wanted in key.span if key.span else key.number is not None and same(key.number, wanted)


def value_of(found: Found, name: str) -> float | str:
    if isinstance(found, Between):
        below, above = float(value_of(found.below, name)), float(value_of(found.above, name))
        return below + (above - below) * (found.at - found.low) / (found.high - found.low)
    if (value := found.values[name]) is None:
        raise Undefined(f"the table has no {name} in its row {found.row + 1}")
    return value


def entries_of(found: Found) -> list[Entry]:
    return [found] if isinstance(found, Entry) else [*entries_of(found.below), *entries_of(found.above)]
