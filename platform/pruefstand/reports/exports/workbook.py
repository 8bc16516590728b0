"""XLSX, written row by row, so that memory does not grow with the sheet."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache
from io import BytesIO
from tempfile import TemporaryDirectory
from typing import Any

from django.utils.translation import gettext as _
from xlsxwriter import Workbook

from pruefstand.reports import tables
from pruefstand.reports.analysis import ExerciseAnalysis
from pruefstand.reports.gradebook import Gradebook
from pruefstand.reports.summary import summarise
from pruefstand.reports.tables import Absent, Pending, Table

_HEAD = {"bold": True, "bottom": 1, "text_wrap": True, "bg_color": "#e9f0f7"}
_TEXT_STYLES = {
    str: {"num_format": "@"},
    Absent: {"align": "right"},
    Pending: {"align": "right", "font_color": "#7d5200", "bg_color": "#faf2de"},
}


def grades(book: Gradebook, lang: str) -> bytes:
    sheets = [
        tables.grades_table(book, lang),
        None if book.selection.assignment else tables.tasks_table(book, lang),
        tables.groups_table(book, lang),
        tables.scale_table(book, summarise(book)) if book.gives_grades else None,
        _notes(book, tables.legend()),
    ]
    return _write([sheet for sheet in sheets if sheet], widths=(18, 16, 16, 30, 14))


def parts(book: Gradebook, exercises: Sequence[ExerciseAnalysis], lang: str) -> bytes:
    return _write([tables.parts_table(exercises), _notes(book, tables.parts_legend())], widths=(35, 45, 80))


def _notes(book: Gradebook, legend: Sequence[str]) -> Table:
    lines = [tables.report_title(book), *tables.conditions(book), *legend]
    return Table(_("Notes"), [book.selection.course.title], [[line] for line in lines])


def _write(sheets: Sequence[Table], widths: Sequence[int]) -> bytes:
    """`widths` are those of the label columns."""
    stream = BytesIO()
    with (
        TemporaryDirectory(prefix="pruefstand-xlsx-") as folder,
        Workbook(stream, {"constant_memory": True, "tmpdir": folder}) as book,
    ):
        for table in sheets:
            _write_sheet(book, table, widths if len(table.head) > 1 else (120,))
    return stream.getvalue()


def _write_sheet(book: Workbook, table: Table, widths: Sequence[int]) -> None:
    sheet = book.add_worksheet(table.title)
    text_styles = {kind: book.add_format(style) for kind, style in _TEXT_STYLES.items()}
    several_lines = book.add_format({"text_wrap": True})

    @cache
    def number_style(decimals: int) -> Any:
        return book.add_format({"num_format": f"{0:.{decimals}f}"})

    sheet.set_column(0, len(table.head) - 1, 15)
    for column, width in enumerate(widths[: table.labels]):
        sheet.set_column(column, column, width)
    sheet.freeze_panes(1, min(table.labels, 2))
    sheet.repeat_rows(0)
    sheet.set_landscape()
    sheet.set_paper(9)
    head_styles = book.add_format(_HEAD), book.add_format(_HEAD | {"align": "right"})
    for column, title in enumerate(table.head):
        sheet.write_string(0, column, title, head_styles[column >= table.labels])
    line = 0
    for line, cells in enumerate(table.rows, start=1):
        for column, cell in enumerate(cells):
            if isinstance(cell, Decimal):
                sheet.write_number(line, column, cell, number_style(max(-int(cell.as_tuple().exponent), 0)))
            elif isinstance(cell, int):
                sheet.write_number(line, column, cell)
            elif cell:
                style = several_lines if "\n" in cell else text_styles.get(type(cell))
                sheet.write_string(line, column, cell, style)
    if table.labels > 1:
        sheet.autofilter(0, 0, line, len(table.head) - 1)
