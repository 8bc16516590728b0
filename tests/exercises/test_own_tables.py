import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from exercises.format.tables import TableSpec
from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from exercises.notation.richtext import block_html
from exercises.showing.handout import task_markdown
from exercises.showing.solution import worked_solution
from pruefstand.grading import grade

STEELS = "Stahl;R_m in MPa;β_w\nS235;360;0,8\nS355;1200,5;0,9"
SIZES = "d in mm;b in mm\nüber 10 bis 12;4\nüber 12 bis 17;5\nüber 17 bis 22;6"
STEAM = "t in °C;10 bar;20 bar\n200;2800;2700\n300;3000;2940"


def exercise(rows, formula, unit="", more="", **table):
    own = json.dumps({"t": {"rows": rows, **table}}, ensure_ascii=False)
    step = json.dumps({"unit": unit, "formula": formula, "points": 1}, ensure_ascii=False)
    return load_text(f"format: 1\nid: t\ntopic: t\ntitle: T\nown_tables: {own}\nsteps:\n  y: {step}\n{more}")


def value(*arguments, **table):
    return exercise(*arguments, **table).original().values["y"]


@pytest.mark.parametrize(
    "rows",
    [
        STEELS,
        STEELS.replace(";", "\t").replace("\n", "\r\n") + "\r\n",
        "\ufeffsep=;\n" + STEELS,
        STEELS.replace(",", ".").replace(";", ","),
        'Stahl,"R_m in MPa",β_w\nS235,360,"0,8"\nS355,"1.200,5","0,9"',
        'Stahl\t"Zugfestigkeit R_m\n[N/mm²]"\tβ_w [-]\nS235\t360\t0.8\nS355\t1,200.5\t0.9',
        "Baustähle;;\n\n;Stahl;R_m;β_w;\n;;N/mm²;–;\n;S235;360;0,8;\n;;;;\n;S355;1\u00a0200,5;0,9;"
        "\nQuelle: Norm",
        "Stahl;Zugfestigkeit;Beiwert\n;R_m;β_w\n;[MPa];\nS235;360;0,8\nS355;1200,5;0,9",
        "| Stahl | R_m (MPa) | beta_w |\n|---|---:|---|\n| S235 | 360 | 0,8 |\n| S 355 | 1200,5 | 0,9 |",
        "Stahl   R_m/MPa   β_w\nS235    360       0,8\nS355    1200,5    0,9",
        "Stahl;Rₘ;β_w\nS235;360 MPa;80 %\nS355;1,2005E+03 MPa;90 %",
    ],
)
def test_table_reads_the_same_however_it_was_pasted(rows):
    assert value(rows, "t.R_m('S355')", "MPa") == 1200.5
    assert value(rows, "t.beta_w('S235')") == 0.8


@pytest.mark.parametrize(
    "rows",
    [
        SIZES,
        "d in mm;b in mm\n10-12;4\n12–17;5\n17 - 22;6",
        "d in mm;b in mm\n≤ 12;4\n>12…17;5\n> 17;6",
        "d;b in mm\nup to 12 mm;4\nover 12 mm to 17 mm;5\nover 17 mm;6",
        "d in mm;b in mm\nd ≤ 12;4\n12 < d ≤ 17;5\nd > 17;6",
        "d über [mm];bis [mm];b in mm\n-;12;4\n12;17;5\n17;22;6",
        "d in mm;;b in mm\nüber;bis;\n10;12;4\n12;17;5\n17;22;6",
    ],
)
def test_an_edge_belongs_to_the_lower_size_range(rows):
    assert [value(rows, f"t.b({d} [mm])", "mm") for d in (12, 12.1, 17, 20)] == [4, 5, 5, 6]


@pytest.mark.parametrize(
    ("rows", "table", "formula", "unit", "expected"),
    [
        ("x;y\n0;0\n10;5\n20;7", {"lookup": "interpolate"}, "t.y(15)", "", 6),
        ("x;y\n20;7\n10;5", {"lookup": "interpolate"}, "t.y(10)", "", 5),
        ("x;y\n10;5\n20;7", {"lookup": "next-below"}, "t.y(19)", "", 5),
        ("d in mm\n10\n12,5\n16", {"lookup": "next-above"}, "t.d(11 [mm])", "mm", 12.5),
        (
            "Profil;W in cm³\nI 80;19,5\nI 100;34,2",
            {"lookup": "next-above", "by": "W"},
            "t.Profil(20 [cm^3])",
            "",
            "I 100",
        ),
        (STEAM, {"lookup": "interpolate", "cells": "h in kJ/kg"}, "t.h(250 [°C], 15 [bar])", "kJ/kg", 2860),
        ("\t≤ 16 mm\t> 16 mm\nS235\t235\t225", {"cells": "R_e [MPa]"}, "t.R_e('S235', 20 [mm])", "MPa", 225),
        ("H7\th7\nA\t1\t2", {"cells": "k"}, "t.k('A', 'h7')", "", 2),
        (
            "Stahl;s in mm;R\nA;bis 16;1\n;über 16;2\nB;bis 40;3",
            {"by": ["Stahl", "s"]},
            "t.R('A', 20 [mm])",
            "",
            2,
        ),
        ("x;y\nab 0 bis unter 5;1\nab 5;2", {}, "t.y(5)", "", 2),
        ("x;y\n1;1.200", {"decimal": ","}, "t.y(1)", "", 1200),
        ("x;y\n0,5;1.200", {}, "t.y(0.5)", "", 1200),
        ("x;y\n1;1.200\n2;0.5", {}, "t.y(1)", "", 1.2),
        ("t in °C;y\n−20;1\n0;3", {"lookup": "interpolate"}, "t.y(-10 [°C])", "", 2),
    ],
)
def test_look_up(rows, table, formula, unit, expected):
    assert value(rows, formula, unit, **table) == expected


@pytest.mark.parametrize(
    ("rows", "formula", "says"),
    [
        ("x;y\n1;1.200", "t.y(1)", "'1.200' in line 2 of the table can be read in two ways"),
        ("x;y in mm\n1;2\n2;36O", "t.y(1)", "'36O' in line 3 of the table is not a number"),
        ("x;y\n1;2 mm\n2;3 cm", "t.y(1)", "has another unit"),
        ("x;y\n1;2\n1;3", "t.y(1)", "appears twice"),
        ("x;y\n1-5;2\n4-8;3", "t.y(1)", "overlaps"),
        ("1;2\n3;4", "t.y(1)", "the header is missing"),
        ("x;y\n1;2;3", "t.y(1)", "under no heading"),
        ("x;y [zorks]\n1;2", "t.y(1)", "unknown unit"),
        ("x;y", "t.y(1)", "at least one more row"),
        ("x;y\n" + "1;2\n" * 300, "t.y(1)", "at most 300 rows"),
        (STEELS, "t.Rm('S235')", "There are t.Stahl, t.R_m, t.beta_w"),
        (STEELS, "t.beta_w(3)", "needs a text"),
        (STEELS, "t.R_m('S235')", "but this formula gives a stress"),
        (SIZES, "t.b(3 [N]) / 1 [mm]", "needs a length"),
        (STEELS, "t.beta_w('s235')", "no row for s235"),
        (SIZES, "t.b(23 [mm]) / 1 [mm]", "no row for 23 mm"),
        ("x;y\n1;–\n2;3", "t.y(1)", "no y in its row 1"),
    ],
)
def test_refused_with_its_cause(rows, formula, says):
    with pytest.raises(ExerciseError) as caught:
        value(rows, formula)
    assert says in str(caught.value)


def test_table_is_printed_as_text_and_its_row_is_in_the_solution():
    rows = "Klasse;*Art*;k\n8.8;<b>a|b</b>;0,5\n10.9;$x$;0,75"
    variant = exercise(rows, "t.k('8.8')").original()
    task, solution = block_html(task_markdown(variant, "de")[0]), worked_solution(variant, "de")[0].note
    for text in ("<th>*Art*</th>", "<td>8.8</td>", "<td>&lt;b&gt;a|b&lt;/b&gt;</td>", "<td>$x$</td>", "0,75"):
        assert text in task
    assert "| 8.8 |" in solution and "10.9" not in solution


KEYED = """  d: {unit: mm, formula: 1.01 * x, points: 1}
givens:
  x: {unit: mm, original: 14, range: [10.5, 21.5], step: 0.1}"""


def test_row_follows_her_own_value():
    variant = exercise(SIZES, "t.b(d)", "mm", KEYED).original()
    statuses = [
        grade(variant, {"d": d, "y": "6 mm"}).parts["y"].status for d in ("18 mm", "14,14 mm", "90 mm")
    ]
    assert statuses == ["follow-through", "wrong", "wrong"]


def test_computed_key_keeps_clear_of_the_edges():
    keyed = exercise(SIZES, "t.b(d)", "mm", KEYED)
    sizes = {keyed.variant(seed).values["d"] for seed in range(400)}
    assert len(sizes) > 70
    assert min(abs(d - edge) / d for d in sizes for edge in (12, 17, 22)) >= 0.02


CELLS = [
    "",
    "-",
    "1",
    "1,5",
    "1.200",
    "1e99",
    "2 mm",
    "5 °C",
    "a",
    "x [mm]",
    "über",
    "bis",
    "1-2",
    "> 2",
    '"',
    "β_",
]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.lists(st.lists(st.sampled_from(CELLS), max_size=4), max_size=5),
    st.sampled_from("\t;,| "),
    st.sampled_from(["", "y"]),
)
def test_any_paste_is_read_or_refused_in_words(rows, delimiter, cells):
    try:
        table = TableSpec(rows="x\n" * (not rows) + "\n".join(map(delimiter.join, rows)), cells=cells).read
    except ValidationError as error:
        assert all(e["type"] == "string_too_short" or e["ctx"]["error"].message.de for e in error.errors())
    else:
        assert {len(row) for row in table.printed.rows} == {len(table.printed.columns)}
