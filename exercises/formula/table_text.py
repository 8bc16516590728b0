"""A table as Markdown: for paper, for worked solutions, and for systems other than ours."""

from collections.abc import Sequence

from exercises.formula.latex import symbol_latex
from exercises.notation.numbers import Symbol, format_number
from exercises.notation.richtext import escape_markdown
from exercises.notation.units import parse_unit
from solvers.declare import Column, Table
from solvers.text import Text


def table_markdown(table: Table, lang: str) -> str:
    head = [heading_markdown(column, lang) for column in table.columns]
    rows = [[_cell_markdown(value, lang) for value in row] for row in table.rows]
    title = table.title[lang] and f"**{table.title[lang]}**"
    return f"{title}\n\n{markdown_grid(head, rows)}\n\n{table.note[lang]}"


def heading_markdown(column: Column, lang: str) -> str:
    unit = parse_unit(column.unit).display
    pieces = (column.label[lang], column.symbol and symbol_markdown(column.symbol), unit and f"in {unit}")
    return " ".join(filter(None, pieces))


def symbol_markdown(symbol: str) -> str:
    return f"${symbol_latex(Symbol.parse(symbol))}$"


def table_cell(value: float | str | Text | None, lang: str) -> str:
    if isinstance(value, int | float):
        return format_number(value, lang)
    return value[lang] if isinstance(value, Text) else value or "–"


def _cell_markdown(value: float | str | Text | None, lang: str) -> str:
    return escape_markdown(table_cell(value, lang))


def markdown_grid(head: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    def cell(text: str) -> str:
        return " ".join(text.split()).replace(r"\|", "|").replace("|", r"\|")

    return "\n".join(f"| {' | '.join(map(cell, line))} |" for line in (head, ["---"] * len(head), *rows))
