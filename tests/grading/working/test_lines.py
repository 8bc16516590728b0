import json
from pathlib import Path

import pytest

from exercises.bank import load_bank
from exercises.formula.closed_forms import inline_solvers
from exercises.formula.tree import Call, Constant, Number, Operation, walk
from exercises.loader import load_text
from exercises.notation.richtext import math_html
from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from pruefstand.grading import check_working
from pruefstand.grading.kinds.formula.reading import as_text
from pruefstand.grading.working.lines import MAX_LINE_LENGTH, MAX_LINES, read_working

BANK = load_bank()
PULLEY = BANK["bolt-pulley-bracket"].original()
# All sets are model-written and model-labelled.
SCRIPTS = [
    script
    for path in sorted(Path(__file__).parent.glob("*.json"))
    for script in json.loads(path.read_text(encoding="utf-8"))
]
HEATER = """
format: 1
id: heater
topic: other
title: Heater
text: Water is heated.
givens:
  m: {unit: kg, original: 2}
  c: {unit: J/(kg*K), original: 4190}
  t_1: {unit: degC, original: 15}
  t_2: {unit: degC, original: 95}
  U: {unit: V, original: 230}
  I: {unit: A, original: 8}
steps:
  Q: {unit: kJ, formula: m * c * (t_2 - t_1), points: 1}
  P: {unit: W, formula: U * I, points: 1}
  t_m: {unit: degC, formula: t_1 + (t_2 - t_1) / 2, points: 1}
"""


def statuses(lines, variant=PULLEY, **more):
    return [result.status for result in check_working(variant, lines, **more)]


def calculated(lines, variant=PULLEY, **more):
    return [one.result if one.calculated else None for one in read_working(variant, lines, **more).statements]


@pytest.mark.parametrize("script", SCRIPTS, ids=lambda script: f"{script['exercise']}-{script['lang']}")
def test_every_line_of_a_script_is_judged_as_labelled(script):
    variant, typed = BANK[script["exercise"]].original(), [line["typed"] for line in script["lines"]]
    for line, status in zip(script["lines"], statuses(typed, variant, lang=script["lang"]), strict=True):
        assert status in (("noted", "correct") if line["label"] == "helper" else (line["label"],)), line
    for line in read_working(variant, typed, script["lang"]).lines:
        assert all("<math" in math_html(text) for kind, text in line.pieces if kind != "words")


@pytest.mark.parametrize(
    ("line", "cause", "link"),
    [
        ("F_A = m·g/z = 700·9,81/4 = 1716,75 N", "method", 1),
        ("F_A = 2·m/z", "method", 1),
        ("F_A = 2·m·g/z = 2·770·9,81/4 = 3777 N", "value", 2),
        ("F_A = 2·m·g/z = 2·700·9,81/4 = 3343 N", "arithmetic", 3),
        ("F_A = 2·m·g/z = 3433,5 N = 34,335 kN", "unit", 3),
        ("F_A = 2·m·g/z = 3433,5 kN", "unit", 2),
        ("F_A = 2·m·g/z = 3433,5 kg", "unit", 2),
        ("F_A = m·g/z = 3433,5 N", "method", 1),
        ("F_A = 3000 N", "result", 1),
        ("G = m·g = 6687 N", "arithmetic", 2),
    ],
)
def test_the_feedback_says_where_and_why_the_chain_breaks(line, cause, link):
    (result,) = check_working(PULLEY, [line])
    assert (result.status, result.cause, result.link) == ("wrong", cause, link)
    assert "3433" not in result.feedback


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["F_R = m·g", "F_A = 2·F_R/z"], ["noted", "correct"]),
        (["F_R = m·g", "F_A = F_R/z"], ["noted", "wrong"]),
        (["F_L = 2·m·g", "F_A = F_L/z"], ["noted", "correct"]),
        (["F_A = 2·F_L/z"], ["correct"]),
        (["F_A = F_L/z"], ["invalid"]),
        (["F_A = F_A", "F_A = 2·F_A/2", "x = 5", "x = x"], ["noted"] * 4),
        (["", "   ", "F_A = ?", "F_A ="], ["noted"] * 4),
        (["F_A = m·g/(z - 4)", "F_A = 9^9^9^9", "F_A = 2 +* 3", "G = m + g"], ["invalid"] * 4),
        (["F_A = 1000 N", "F_A = 2·m·g/z", "F_SA = 0,2389·F_A = 820 N"], ["wrong", "correct", "correct"]),
    ],
)
def test_names_and_odd_lines(lines, expected):
    assert statuses(lines) == expected


def test_an_inner_pressure_is_not_pi():
    variant = BANK["bolt-cylinder-head-load"].original()
    lines = ["A = π/4·d_K²", "F_A = p_i·π·d_K²/(4z)", "F_A = pi*A/z", "F_A = pi*d_K^2/4*p_i/z"]
    assert statuses(lines, variant) == ["correct"] * 4


def test_a_line_builds_on_her_fields():
    answers = {"F_A": "1716,75 N", "Phi": "0,2389"}
    assert statuses(["F_SA = Φ·F_A = 410,1 N"], answers=answers) == ["follow-through"]
    assert calculated(["F_SA = Φ·F_A"], answers=answers) == ["410,13 N"]


def test_other_subjects_and_temperatures():
    lines = [
        "Q = m·c·(t_2 - t_1) = 2 kg · 4,19 kJ/(kg·K) · (95 °C - 15 °C) = 670,4 kJ",
        "Q = 2 kg · 4190 J/(kg K) · 80 °C = 670,4 kJ",
        "P = U·I = 230 V · 8 A = 1,84 kW",
        "t_m = (t_1 + t_2)/2 = (15 + 95)/2 = 55 °C",
        "t_m = 57 °C",
    ]
    assert statuses(lines, load_text(HEATER).original()) == [*["correct"] * 4, "wrong"]


def test_it_calculates_with_units_where_the_result_is_left_off():
    lines = ["G = m·g", "F_A = 2G/z =", "Φ = δ_P/(δ_S + δ_P)", "F_S = F_V + Φ·F_A", "3 kN · 20 mm"]
    assert calculated(lines) == ["6867 N", "3433,5 N", "0,23889", "5820,2 N", "60 N·m"]
    assert calculated(lines, calculates=False) == [None] * 5


@pytest.mark.parametrize(
    "line", ["x = F_A", "x = 1·F_R", "F_A = F_R/z", "F_A =", "F_A = F_A", "F_S - F_V", "F_S = F_V + F_SA"]
)
def test_it_never_calculates_with_a_step_that_she_has_not_worked_out(line):
    assert not any(calculated([line, "y = 2·x"]))


def test_reading_needs_no_step_and_no_hidden_given():
    for script in SCRIPTS:
        variant, typed = BANK[script["exercise"]].original(), [line["typed"] for line in script["lines"]]
        shown = {name: variant.si[name] for name in variant.visible_givens("de", unlisted=True)}
        blind = Variant(variant.exercise, None, variant.givens, shown)
        blind.__dict__["step_parts"] = {}
        assert read_working(blind, typed).lines == read_working(variant, typed).lines


def test_a_line_gives_its_field_her_result_or_the_calculated_one():
    lines = ["F_A = 2·m·g/z = 3,4 kN", "Φ = δ_P/(δ_S + δ_P)", "F_SA = 820", "F_S = m·g·g"]
    assert read_working(PULLEY, lines).fills(PULLEY) == {"F_A": "3,4 kN", "Phi": "0,23889"}
    assert read_working(PULLEY, lines, calculates=False).fills(PULLEY) == {"F_A": "3,4 kN"}


def test_what_is_past_the_limits_is_not_read():
    assert statuses(["x = " + "1+" * MAX_LINE_LENGTH + "1", "F_A = 2·m·g/z"]) == ["invalid", "correct"]
    results = check_working(PULLEY, ["z = 4"] * (MAX_LINES + 1), "en")
    assert [result.status for result in results[-2:]] == ["correct", "invalid"]
    assert str(MAX_LINES) in results[-1].feedback


@pytest.mark.sweep
def test_the_formulas_of_the_bank_are_never_called_wrong():
    """Each step as its author wrote it, with its result, on drawn numbers."""

    def is_plain(node):
        if isinstance(node, Operation):
            return node.operator in ("+", "-", "*", "/", "^", "neg")
        if isinstance(node, Call):
            return node.function.isidentifier()
        return not isinstance(node, Constant) and not (isinstance(node, Number) and node.unit.text)

    found = []
    for exercise in BANK.values():
        variant, lines = exercise.variant(3), []
        for step in exercise.plan:
            if isinstance(step, Step) and step.is_number and not (step.spec.hidden or step.choice):
                tree = inline_solvers(step.formula.tree)
                is_typed = all(is_plain(node) for node, _ in walk(tree))
                formula = f"{as_text(tree, 'en')} = " if is_typed else ""
                lines.append(f"{step.name} = {formula}{step.format(variant.si[step.name], 'en')}")
        lines = [line for line in lines if len(line) <= MAX_LINE_LENGTH][:80]
        found += zip(lines, statuses(lines, variant, lang="en"), strict=True)
    assert [line for line, status in found if status in ("wrong", "follow-through")] == []
    assert sum(status == "correct" for _, status in found) > 0.97 * len(found) > 800
