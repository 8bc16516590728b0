"""Reads one column of a pasted table as numbers, size ranges or texts."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from exercises.formula.lookups import Key, Span, key_text
from exercises.notation.numbers import format_number
from exercises.notation.pasted import (
    BLANKS,
    NUMBER,
    Heading,
    decimal_signs,
    known_unit,
    number_with,
    split_amount,
)
from exercises.notation.problems import BadValue
from exercises.notation.units import Unit, parse_unit
from solvers.text import LANGUAGES, Text

OVER = r"über|ueber|over|above|>"
FROM = r"von|ab|from|≥|>="
UP_TO = r"bis(?: einschl\w*\.?)?|up to(?: and including)?|to|≤|<="
_UNDER = r"(?:bis |to )?(?:unter|under|below|<)"
_DASH = r"-|…|\.{2,3}"
_LOW = rf"(?:(?P<over>{OVER})|(?P<from>{FROM}))? ?(?P<low>{NUMBER})"
_HIGH = rf"(?:(?P<under>{_UNDER})|{UP_TO}) ?(?P<high>{NUMBER})"
_UNIT = r" ?(?P<unit>[^\d\s]\S*)?"
_RANGES = tuple(
    re.compile(pattern + _UNIT, re.IGNORECASE)
    for pattern in (
        rf"{_LOW}(?: [^\d\s]+)?? ?(?:(?:{_DASH}) ?)?{_HIGH}",
        rf"{_LOW}(?: [^\d\s]+)?? ?(?:{_DASH}) ?(?P<high>{NUMBER})",
        rf"(?P<low>{NUMBER}) ?(?:(?P<over><)|(?P<from>≤|<=)) ?[^\W\d]\w* ?{_HIGH}",
        rf"(?:[^\W\d]\w{{0,3}} ?(?=[<≤]))?{_HIGH}",
        rf"(?:[^\W\d]\w{{0,3}} ?(?=[>≥]))?(?={OVER}|{FROM}){_LOW}",
    )
)
_LOW_WORDS = {False: Text("über {}", "over {}"), True: Text("ab {}", "from {}")}
_HIGH_WORDS = {True: Text("bis {}", "up to {}"), False: Text("unter {}", "under {}")}


@dataclass(frozen=True, slots=True)
class Cell:
    line: int
    text: str


@dataclass(frozen=True, slots=True)
class ReadColumn:
    """`values` are in `unit`, as printed. A column of texts has no unit."""

    heading: Heading
    cells: Sequence[Cell]
    unit: Unit | None
    values: Sequence[float | str | Span | None]

    def si(self, index: int) -> float | str | None:
        value = self.values[index]
        if isinstance(value, float) and self.unit:
            return float(self.unit.to_si(value))
        return self.cells[index].text if isinstance(value, Span) else value

    def key(self, index: int) -> Key:
        text, value = key_text(self.cells[index].text), self.values[index]
        if isinstance(value, Span) and self.unit:
            low, high = self.unit.to_si(value.low), self.unit.to_si(value.high)
            return Key(text, span=replace(value, low=low, high=high))
        number = self.si(index)
        return Key(text, number if isinstance(number, float) else None)


def span_words(span: Span) -> Text:
    def words(lang: str) -> str:
        ends = ((span.low, _LOW_WORDS[span.has_low]), (span.high, _HIGH_WORDS[span.has_high]))
        return " ".join(
            text[lang].format(format_number(end, lang)) for end, text in ends if math.isfinite(end)
        )

    return Text(*map(words, LANGUAGES))


def _range_in(text: str) -> dict[str, str] | None:
    for match in filter(None, (pattern.fullmatch(text) for pattern in _RANGES)):
        if known_unit(match["unit"] or ""):
            return {name: found for name, found in match.groupdict().items() if found}
    return None


def numbers_in(text: str) -> list[str]:
    if amount := split_amount(text):
        return [amount[0]]
    return [number for name, number in (_range_in(text) or {}).items() if name in ("low", "high")]


def read_column(heading: Heading, cells: Sequence[Cell], decimal: str, *, is_key: bool) -> ReadColumn:
    """`decimal` is the table's decimal sign, for a column that does not show its own."""
    filled = [cell for cell in cells if cell.text not in BLANKS]
    amounts = {cell.text: split_amount(cell.text) for cell in filled}
    ranges = {text: _range_in(text) for text in amounts} if is_key else {}
    has_ranges = any(ranges.values()) and all(ranges[text] or amounts[text] for text in amounts)
    odd = [] if has_ranges else [cell for cell in filled if not amounts[cell.text]]
    if odd and (heading.unit or (not is_key and 2 * len(odd) < len(filled))):
        raise fault(odd[0], "ist keine Zahl", "is not a number")
    if odd:
        return ReadColumn(heading, cells, None, [None if c.text in BLANKS else c.text for c in cells])
    signs = decimal_signs(number for text in amounts for number in numbers_in(text))
    reader = _Numbers(heading, signs.pop() if len(signs) == 1 else "" if signs else decimal)
    values: list[float | str | Span | None] = []
    for cell in cells:
        if amount := amounts.get(cell.text):
            number = reader.number(cell, *amount)
            values.append(Span(number, number, has_low=True) if has_ranges else number)
        else:
            values.append(reader.span(cell, found) if (found := ranges.get(cell.text)) else None)
    if has_ranges:
        values = _with_shared_edges_settled(cells, values, ranges)
    return ReadColumn(replace(heading, unit=reader.unit.text), cells, reader.unit, values)


class _Numbers:
    def __init__(self, heading: Heading, decimal: str) -> None:
        self.unit = parse_unit(heading.unit)
        self.decimal = decimal

    def number(self, cell: Cell, written: str, unit: str) -> float:
        if unit and self.unit.text and parse_unit(unit).display != self.unit.display:
            raise fault(cell, "hat eine andere Einheit als die Spalte", "has another unit than its column")
        self.unit = self.unit if self.unit.text else parse_unit(unit)
        readings = {number_with(written, sign) for sign in self.decimal or ".,"} - {None}
        if len(readings) > 1:
            raise fault(
                cell,
                "lässt sich zweifach lesen; geben Sie unter decimal das Dezimalzeichen an",
                "can be read in two ways; give the decimal sign under decimal",
            )
        if (value := next(iter(readings), None)) is None:
            raise fault(cell, "ist keine Zahl", "is not a number")
        return value

    def span(self, cell: Cell, found: dict[str, str]) -> Span:
        low, high = (
            self.number(cell, found[end], found.get("unit", "")) if end in found else missing
            for end, missing in (("low", -math.inf), ("high", math.inf))
        )
        if low >= high:
            raise fault(cell, "ist ein leerer Bereich", "is an empty range")
        return Span(low, high, has_low="over" not in found, has_high="under" not in found)


def _with_shared_edges_settled(
    cells: Sequence[Cell],
    values: Sequence[float | str | Span | None],
    ranges: dict[str, dict[str, str] | None],
) -> list[float | str | Span | None]:
    """In `18-30` and `30-50`, 30 belongs to the lower range, as in the standards."""
    spans = [(cell, span) for cell, span in zip(cells, values, strict=True) if isinstance(span, Span)]
    closed = {span.high for _, span in spans if span.has_high}

    def settled(cell: Cell, span: Span) -> Span:
        is_shared = span.low < span.high and span.low in closed and "from" not in (ranges[cell.text] or {})
        return replace(span, has_low=False) if is_shared else span

    return [settled(c, v) if isinstance(v, Span) else v for c, v in zip(cells, values, strict=True)]


def refuse_overlaps(keyed: Sequence[tuple[Cell, Key]]) -> None:
    """Among the rows that agree in all other keys, no value may have two."""
    spans = sorted(((cell, key.span) for cell, key in keyed if key.span), key=lambda x: (x[1].low, x[1].high))
    for (_, first), (cell, second) in pairwise(spans):
        if second.low < first.high or (second.low in first and second.low in second):
            raise fault(
                cell,
                "überschneidet sich mit einem anderen Bereich; schreiben Sie etwa „über 30 bis 50“",
                "overlaps another range; write it like 'over 30 to 50'",
            )


def fault(cell: Cell, de: str, en: str) -> BadValue:
    return BadValue(
        f"„{cell.text[:40]}“ in Zeile {cell.line} der Tabelle {de}",
        f"'{cell.text[:40]}' in line {cell.line} of the table {en}",
        key="rows",
    )
