"""A table that an author pastes from a spreadsheet: printed for the student, and looked up by formulas."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import Field as Limits
from pydantic import model_validator

from exercises.format.table_columns import (
    Cell,
    ReadColumn,
    fault,
    numbers_in,
    read_column,
    refuse_overlaps,
    span_words,
)
from exercises.format.table_layout import MAX_CELL_LENGTH, find_layout
from exercises.formula.lookups import Entry, Field, Key, OwnTable, Rule, Span
from exercises.formula.table_text import heading_markdown, symbol_markdown, table_cell
from exercises.notation.pasted import BLANKS, Heading, decimal_signs
from exercises.notation.problems import BadValue
from exercises.notation.richtext import escape_markdown
from exercises.notation.signs import tidy_signs
from exercises.parts.fields import Spec, TaskText, Words
from solvers.declare import Column, Table
from solvers.text import Text

MAX_TABLES = 20
MAX_KEYS = 3
MAX_LENGTH = 30_000


class TableSpec(Spec):
    title: TaskText = Text()
    rows: Annotated[str, Limits(min_length=1, max_length=MAX_LENGTH)]
    # The columns that pick a row. By default it is the first.
    by: Annotated[Words, Limits(max_length=MAX_KEYS)] = []
    lookup: Rule = "exact"
    # Makes it a cross table: the header holds a second key, and this is the heading of all its cells.
    cells: Annotated[str, Limits(max_length=MAX_CELL_LENGTH)] = ""
    decimal: Literal["", ",", "."] = ""
    # Translations of headings and cells.
    words: dict[str, TaskText] = {}
    note: TaskText = Text()

    @cached_property
    def read(self) -> OwnTable:
        return _Reader(self).table()

    @model_validator(mode="after")
    def _readable(self) -> Self:
        try:
            _ = self.read
        except BadValue as error:
            raise BadValue(error.message.de, error.message.en, key=error.key or "rows") from error
        return self


class _Reader:
    def __init__(self, spec: TableSpec) -> None:
        self.spec = spec
        self.words = {" ".join(tidy_signs(key).split()): text for key, text in spec.words.items()}
        self.above, self.header, self.body, self.below = find_layout(spec.rows, is_cross=bool(spec.cells))
        texts = [cell for line in (self.header, *self.body) for cell in line.cells]
        signs = decimal_signs(number for text in texts for number in numbers_in(text))
        self.decimal = spec.decimal or (signs.pop() if len(signs) == 1 else "")

    def table(self) -> OwnTable:
        return self.cross_table() if self.spec.cells else self.list_table()

    def column(self, index: int, heading: Heading, *, is_key: bool) -> ReadColumn:
        cells: list[Cell] = []
        for line in self.body:
            # A merged cell is copied as one value and then blanks.
            is_merged = is_key and cells and not line.cells[index] and len(self.spec.by) > 1
            cells.append(Cell(line.number, cells[-1].text if is_merged else line.cells[index]))
        return read_column(heading, cells, self.decimal, is_key=is_key)

    def list_table(self) -> OwnTable:
        headings = [Heading.parse(cell) for cell in self.header.cells]
        names = _distinct_names(headings)
        places = [_place(key, names, headings) for key in self.spec.by] or [0]
        columns = [self.column(i, heading, is_key=i in places) for i, heading in enumerate(headings)]
        fields = [_field(name, columns[i], i) for i, name in enumerate(names)]
        entries = [
            Entry(
                tuple(columns[place].key(row) for place in places),
                {name: column.si(row) for name, column in zip(names, columns, strict=True)},
                row,
            )
            for row in range(len(self.body))
        ]
        _refuse_unclear(entries, [columns[place].cells for place in places])
        printed = self.printed([self.heading(column.heading) for column in columns], columns, self.spec.note)
        keys = tuple(fields[place] for place in places)
        return OwnTable(printed, keys, {f.name: f for f in fields}, tuple(entries), self.spec.lookup)

    def cross_table(self) -> OwnTable:
        if self.spec.by or len(self.header.cells) < 2:
            raise BadValue(
                "bei einer Kreuztabelle sind die erste Spalte und die Kopfzeile die Schlüssel",
                "the keys of a cross table are its first column and its header",
                key="cells",
            )
        corner, _, second = self.header.cells[0].partition("\\")
        down = self.column(0, Heading.parse(corner.strip()), is_key=True)
        tops = [Cell(self.header.number, text) for text in self.header.cells[1:]]
        across = read_column(Heading.parse(second.strip()), tops, self.decimal, is_key=True)
        cells = [Cell(line.number, text) for line in self.body for text in line.cells[1:]]
        inner = read_column(Heading.parse(self.spec.cells), cells, self.decimal, is_key=False)
        field, width = _field(inner.heading.name or "value", inner, None), len(tops)
        entries = [
            Entry((down.key(i // width), across.key(i % width)), {field.name: inner.si(i)}, i // width)
            for i in range(len(cells))
        ]
        _refuse_unclear(entries, [[cell for cell in down.cells for _ in tops], tops * len(self.body)])
        columns = [replace(inner, values=inner.values[index::width]) for index in range(width)]
        heads = [self.heading(down.heading), *(self.top(across, index) for index in range(width))]
        legend = _legend(Text("Tabellenwerte", "Entries"), self.heading(inner.heading))
        note = Text(*(f"{legend[lang]} {self.spec.note[lang]}".strip() for lang in ("de", "en")))
        keys = (
            _field(down.heading.name or "row", down, 0),
            _field(across.heading.name or "column", across, None),
        )
        printed = self.printed(heads, [down, *columns], note)
        return OwnTable(printed, keys, {field.name: field}, tuple(entries), self.spec.lookup)

    def heading(self, heading: Heading) -> Column:
        label = self.words.get(heading.words, Text.same(escape_markdown(heading.words)))
        return Column(heading.symbol, heading.unit, label)

    def top(self, across: ReadColumn, index: int) -> Column:
        shown, unit = self.cell(across.values[index]), across.unit.display if across.unit else ""
        head = self.heading(across.heading)

        def words(lang: str) -> str:
            lead = [head.label[lang], head.symbol and f"{symbol_markdown(head.symbol)} ="]
            return " ".join(filter(None, (*lead, escape_markdown(table_cell(shown, lang)), unit)))

        return Column(label=Text(words("de"), words("en")))

    def cell(self, value: float | str | Span | None) -> float | str | Text | None:
        if isinstance(value, Span):
            return value.low if value.low == value.high else span_words(value)
        return self.words.get(value, value) if isinstance(value, str) else value

    def printed(self, heads: Sequence[Column], columns: Sequence[ReadColumn], note: Text) -> Table:
        rows = zip(*([self.cell(value) for value in column.values] for column in columns), strict=True)
        title = self.spec.title or Text.same(escape_markdown(" ".join(self.above)))
        below = escape_markdown(" ".join(self.below))
        note = Text(*(f"{note[lang]} {below}".strip() for lang in ("de", "en")))
        return Table(title, tuple(heads), tuple(rows), note)


def _legend(lead: Text, column: Column) -> Text:
    return Text(*(f"{lead[lang]}: {heading_markdown(column, lang)}." for lang in ("de", "en")))


def _field(name: str, column: ReadColumn, place: int | None) -> Field:
    return Field(name, column.heading.symbol or name, column.unit, place)


def _distinct_names(headings: Sequence[Heading]) -> list[str]:
    names: list[str] = []
    for number, heading in enumerate(headings, start=1):
        name = heading.name or "column"
        is_shared = not heading.name or sum(other.name == name for other in headings) > 1
        names.append(f"{name}_{number}" if is_shared else name)
    return names


def _place(key: str, names: Sequence[str], headings: Sequence[Heading]) -> int:
    for index, heading in enumerate(headings):
        if key in (names[index], heading.words, heading.symbol):
            return index
    raise BadValue(
        f"die Tabelle hat keine Spalte {key}, sondern {', '.join(names)}",
        f"the table has no column {key}, only {', '.join(names)}",
        key="by",
    )


def _refuse_unclear(entries: Sequence[Entry], cells: Sequence[Sequence[Cell]]) -> None:
    """Every row must be reachable, and by keys of its own."""

    def identity(keys: Sequence[Key]) -> tuple[object, ...]:
        return tuple(key.span or (key.text if key.number is None else key.number) for key in keys)

    seen = set()
    for number, entry in enumerate(entries):
        for column in cells:
            if column[number].text in BLANKS:
                raise fault(column[number], "ist leer, soll aber die Zeile wählen", "is empty, but is a key")
        if identity(entry.keys) in seen:
            raise fault(
                cells[-1][number],
                "kommt doppelt vor; nennen Sie unter by alle Spalten, die eine Zeile wählen",
                "appears twice; name all columns that pick a row under by",
            )
        seen.add(identity(entry.keys))
    for index, column in enumerate(cells):
        groups: dict[object, list[tuple[Cell, Key]]] = {}
        for cell, entry in zip(column, entries, strict=True):
            others = identity(entry.keys[:index] + entry.keys[index + 1 :])
            groups.setdefault(others, []).append((cell, entry.keys[index]))
        for group in groups.values():
            refuse_overlaps(group)
