"""What holds for every solver."""

import pytest

from exercises.formula.closed_forms import closed_form
from exercises.formula.dimensions import infer
from exercises.formula.latex import formula_latex
from exercises.formula.sorts import fits, sort_of
from exercises.notation.richtext import math_html
from exercises.notation.units import parse_unit
from solvers.registry import chapters

SOLVERS = {name: (chapter, solver) for chapter in chapters() for name, solver in chapter.solvers.items()}
TABLES = {name: table for chapter in chapters() for name, table in chapter.tables.items()}


@pytest.mark.parametrize("name", list(SOLVERS))
def test_declares_si_units_and_words(name):
    chapter, solver = SOLVERS[name]
    for parameter in (*solver.parameters, solver.result):
        assert parse_unit(parameter.unit).factor == pytest.approx(1), parameter.name
    for text in (solver.title, solver.method, *(chapter.glossary[p.name] for p in solver.parameters)):
        assert text.de and text.en


@pytest.mark.parametrize("name", [name for name in SOLVERS if closed_form(name)])
def test_closed_form_has_the_declared_dimension(name):
    _, solver = SOLVERS[name]
    found = infer(closed_form(name), {p.name: sort_of(p.type, p.unit) for p in solver.parameters})
    assert fits(found, sort_of(solver.result.type, solver.result.unit))
    assert math_html(formula_latex(closed_form(name), "de")).startswith("<math")


@pytest.mark.parametrize("name", list(TABLES))
def test_table_is_rectangular(name):
    table = TABLES[name]
    assert {len(row) for row in table.rows} == {len(table.columns)}
    assert all(parse_unit(column.unit).text == column.unit for column in table.columns)
