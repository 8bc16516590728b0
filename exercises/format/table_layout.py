"""Finds the title, the header, the rows and the footnote among the lines of a pasted table."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from exercises.format.table_columns import FROM, OVER, UP_TO, Cell, fault, numbers_in
from exercises.notation.pasted import BLANKS, Heading, Line, known_unit, split_cells
from exercises.notation.problems import BadValue

MAX_ROWS = 300
MAX_COLUMNS = 30
MAX_CELL_LENGTH = 200
_MAX_HEADER_LINES = 3


class Layout(NamedTuple):
    above: list[str]
    header: Line
    body: list[Line]
    below: list[str]


def find_layout(pasted: str, *, is_cross: bool) -> Layout:
    above, lines, below = _without_captions(split_cells(pasted))
    _refuse_size(lines)
    header, body = _with_ranges_joined(*_split_header(lines, is_cross=is_cross))
    return Layout(above, header, body, below)


def _without_captions(lines: list[Line]) -> tuple[list[str], list[Line], list[str]]:
    """A line of one text above the table is its title, and one below it a footnote."""
    wide = [i for i, line in enumerate(lines) if sum(map(bool, line.cells)) > 1]
    if not wide:
        return [], lines, []
    first, last = wide[0], wide[-1] + 1
    while last < len(lines) and numbers_in("".join(lines[last].cells)):
        last += 1
    above, below = (["".join(line.cells) for line in part] for part in (lines[:first], lines[last:]))
    used = [i for i in range(len(lines[0].cells)) if any(line.cells[i] for line in lines[first:last])]
    return above, [Line(x.number, tuple(x.cells[i] for i in used)) for x in lines[first:last]], below


def _refuse_size(lines: Sequence[Line]) -> None:
    if len(lines) < 2:
        raise BadValue(
            "eine Tabelle braucht eine Kopfzeile und mindestens eine weitere Zeile",
            "a table needs a header and at least one more row",
        )
    if len(lines) > MAX_ROWS or len(lines[0].cells) > MAX_COLUMNS:
        raise BadValue(
            f"eine Tabelle hat höchstens {MAX_ROWS} Zeilen und {MAX_COLUMNS} Spalten",
            f"a table has at most {MAX_ROWS} rows and {MAX_COLUMNS} columns",
        )
    for line in lines:
        if len(longest := max(line.cells, key=len)) > MAX_CELL_LENGTH:
            limit = MAX_CELL_LENGTH
            raise fault(
                Cell(line.number, longest), f"hat über {limit} Zeichen", f"has over {limit} characters"
            )


def _split_header(lines: Sequence[Line], *, is_cross: bool) -> tuple[Line, list[Line]]:
    """Symbols and units may stand in lines of their own, above the first line with a number."""
    first, *body = lines
    body = [line for line in body if line.cells != first.cells] or body
    cells = list(first.cells)
    if is_cross and not cells[-1]:
        # The empty corner was trimmed off.
        cells = ["", *cells[:-1]]
    numbered = next((i for i, line in enumerate(body) if any(map(numbers_in, line.cells))), 0)
    more = body[:numbered] if numbered < _MAX_HEADER_LINES else []
    if any(line.cells[0] and all(cell in BLANKS for cell in line.cells[1:]) for line in more):
        more = []
    for line in more:
        bare = [re.sub(r"^in |^\[(.*)\]$|^\((.*)\)$", r"\1\2", cell) for cell in line.cells]
        is_units = line is more[-1] and all(map(known_unit, bare))
        added = [f"[{unit}]" if unit else "" for unit in bare] if is_units else line.cells
        cells = [f"{cell} {extra}".strip() for cell, extra in zip(cells, added, strict=True)]
    for index, cell in enumerate(cells):
        below = Cell(body[-1].number, next((line.cells[index] for line in body if line.cells[index]), ""))
        if not is_cross and numbers_in(cell):
            raise fault(
                Cell(first.number, cell),
                "ist keine Überschrift; es fehlt die Kopfzeile, oder bei einer Kreuztabelle die Angabe cells",
                "is no heading; the header is missing, or else this is a cross table and needs cells",
            )
        if index and not cell:
            below = replace(below, line=next(line.number for line in body if line.cells[index] == below.text))
            raise fault(below, "steht unter keiner Überschrift", "stands under no heading")
    return Line(first.number, tuple(cells)), body[len(more) :]


def _with_ranges_joined(header: Line, body: list[Line]) -> tuple[Line, list[Line]]:
    """Two columns, headed "over" and "up to", become one of ranges."""
    for i, (left, right) in enumerate(zip(header.cells, header.cells[1:], strict=False)):
        low = re.search(rf"(?<!\S)({OVER}|{FROM})(?!\S)", left, re.IGNORECASE)
        if not low or not re.search(rf"(?<!\S)({UP_TO})(?!\S)", right, re.IGNORECASE):
            continue
        heading = " ".join((left[: low.start()] + left[low.end() :]).split())
        if not Heading.parse(heading).unit and (unit := Heading.parse(right).unit):
            heading += f" [{unit}]"

        def joined(line: Line, i: int = i, word: str = low[1]) -> str:
            ends = zip((word, "bis"), line.cells[i : i + 2], strict=True)
            return " ".join(f"{lead} {end}" for lead, end in ends if end not in (*BLANKS, "∞"))

        def replaced(line: Line, cell: str, i: int = i) -> Line:
            return Line(line.number, (*line.cells[:i], cell, *line.cells[i + 2 :]))

        return replaced(header, heading), [replaced(line, joined(line)) for line in body]
    return header, body
