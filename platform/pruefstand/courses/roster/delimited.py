"""Splits CSV text into rows, with the separator under which a header appears."""

import csv
import re
from collections.abc import Iterator
from contextlib import suppress
from io import StringIO
from itertools import islice

from pruefstand.courses.roster.columns import find_header
from pruefstand.courses.roster.results import (
    HEADER_WITHIN,
    MAX_ROWS,
    RosterError,
    Row,
    refusal,
    too_many_rows,
)

_SEPARATORS = ";,\t|"
# Excel saves a sheet with a million empty rows now and then.
_MAX_LINES = 1_100_000


def text_rows(text: str) -> list[Row]:
    """The rows that are not empty."""
    text = text.rstrip("\x1a\0")
    if "\0" in text:
        raise refusal(
            "Die Datei enthält Nullbytes. Sie ist beschädigt, oder weder CSV noch XLSX.",
            "The file contains NUL bytes. It is damaged, or neither CSV nor XLSX.",
        )
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > _MAX_LINES:
        raise too_many_rows()
    declared = re.match(r'"?sep=(.)\W*?\n', text[:100], re.IGNORECASE)
    separators = (declared[1].strip('"') if declared else "") + _SEPARATORS
    start = text[:200_000]
    separator = max(separators, key=lambda separator: _fit(start, separator))
    rows = list(islice(_rows(text, separator), MAX_ROWS + HEADER_WITHIN + 1))
    if len(rows) > MAX_ROWS + HEADER_WITHIN:
        raise too_many_rows()
    return rows


def unpacked(rows: list[Row]) -> list[Row]:
    """A spreadsheet that opened a CSV file with the wrong separator holds each line in one cell."""
    if any(any(row.cells[1:]) for row in rows) or any("\n" in row.cells[0] for row in rows):
        return rows
    start = "\n".join(row.cells[0] for row in rows[:HEADER_WITHIN])
    separator = max(_SEPARATORS, key=lambda separator: _fit(start, separator))
    if _fit(start, separator)[0] < 2:
        return rows
    return [Row(row.line, part.cells) for row in rows for part in _rows(row.cells[0], separator)]


def _fit(text: str, separator: str) -> tuple[int, int]:
    rows: list[Row] = []
    with suppress(RosterError):
        rows.extend(islice(_rows(text, separator), HEADER_WITHIN))
    header = find_header(rows)
    return (len(header.columns), len(rows[header.index].cells)) if header else (0, 0)


def _rows(text: str, separator: str) -> Iterator[Row]:
    taken: list[str] = []

    def lines() -> Iterator[str]:
        for line in StringIO(text):
            taken.append(line)
            yield line

    reader = csv.reader(lines(), delimiter=separator, skipinitialspace=True)
    number = 1
    with suppress(csv.Error):
        for cells in reader:
            # A quote left open would swallow the people below it.
            if len(taken) > 1 and not _is_sound(taken, separator):
                break
            if "".join(cells).strip():
                yield Row(number, cells)
            number += len(taken)
            taken.clear()
    if taken:
        raise refusal(
            "Ein Anführungszeichen wird nicht geschlossen, oder eine Zelle ist viel zu lang.",
            "A quotation mark is never closed, or a cell is far too long.",
            number,
        )


def _is_sound(lines: list[str], separator: str) -> bool:
    try:
        list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    return True
