"""Writes cells into a list's own bytes, so that all we do not understand survives."""

import struct
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from pruefstand.courses.roster.filling.changes import Changes, cannot_fill
from pruefstand.courses.roster.filling.text import fill_text
from pruefstand.courses.roster.filling.xls import fill_xls
from pruefstand.courses.roster.filling.xlsx import fill_xlsx
from pruefstand.courses.roster.reader import Table, read_table

__all__ = ["Changes", "fill"]


def fill(content: bytes, changes: Changes) -> bytes:
    """The result is read again, and refused unless exactly these cells have changed."""
    if not changes:
        return content
    table = read_table(content)
    try:
        if table.kind == "text":
            filled = fill_text(content, table.rows[table.header.index], changes)
        else:
            filled = (fill_xls if table.kind == "xls" else fill_xlsx)(content, table.sheet, changes)
    except (ValueError, LookupError, struct.error, BadZipFile, ExpatError, RuntimeError):
        raise cannot_fill() from None
    if _cells(read_table(filled)) != _cells(table) | changes:
        raise cannot_fill()
    return filled


def _cells(table: Table) -> Changes:
    return {(row.line, column): text for row in table.rows for column, text in enumerate(row.cells) if text}
