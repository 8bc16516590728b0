"""Reads the sheets of a binary XLS file, as HIS LSF writes it, as rows of text."""

import re
from collections.abc import Iterator
from io import StringIO
from typing import Any

import xlrd

from pruefstand.courses.roster.results import (
    HEADER_WITHIN,
    MAX_ROWS,
    RosterError,
    Row,
    refusal,
    too_many_rows,
)

SIGNATURE = b"\xd0\xcf\x11\xe0"
_MAX_SHEETS, _MAX_AREA, _MAX_TEXT = 20, 3_000_000, 64 * 1024 * 1024


def binary_sheets(content: bytes) -> Iterator[tuple[str, list[Row]]]:
    """The name of each visible sheet, and its rows that are not empty."""
    try:
        book = xlrd.open_workbook(
            file_contents=content, logfile=StringIO(), formatting_info=True, on_demand=True, ragged_rows=True
        )
        for index in range(min(book.nsheets, _MAX_SHEETS)):
            sheet = book.sheet_by_index(index)
            if not sheet.visibility:
                yield sheet.name, _rows(book, sheet)
            book.unload_sheet(index)
    except RosterError:
        raise
    except Exception:
        # xlrd meets a damaged file with whatever error comes first.
        raise refusal(
            "Die XLS-Datei ist beschädigt oder hat ein Kennwort. Speichern Sie die Liste als XLSX oder CSV.",
            "The XLS file is damaged or has a password. Save the list as XLSX or CSV.",
        ) from None


def _rows(book: Any, sheet: Any) -> list[Row]:
    rows: list[Row] = []
    area = size = 0
    for index in range(sheet.nrows):
        cells = [_shown(book, cell) for cell in sheet.row(index)]
        area, size = area + len(cells), size + sum(map(len, cells))
        if area > _MAX_AREA or size > _MAX_TEXT:
            raise refusal(
                "Das Blatt ist zu groß. Kopieren Sie nur die Liste in eine neue Datei.",
                "The sheet is too large. Copy just the list into a new file.",
            )
        if "".join(cells).strip():
            rows.append(Row(index + 1, cells + [""] * (sheet.ncols - len(cells))))
        if len(rows) > MAX_ROWS + HEADER_WITHIN:
            raise too_many_rows()
    return rows


def _shown(book: Any, cell: Any) -> str:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return ""
    if isinstance(cell.value, float) and cell.value.is_integer() and abs(cell.value) < 1e15:
        pattern = book.format_map[book.xf_list[cell.xf_index].format_key].format_str or ""
        zeros = re.fullmatch(r"#*(0{2,40})(;.*)?", pattern)
        return str(int(cell.value)).zfill(len(zeros[1]) if zeros else 0)
    return str(cell.value)
