"""A drawing's model solution given as a function of x."""

import pytest

from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from pruefstand.grading import grade
from pruefstand.grading.selfcheck import check_exercise

SHEET = """
format: 1
id: t
topic: t
title: t
givens: {F: {unit: kN, original: 4}, a: {unit: m, original: 2}}
parts:
  d:
    kind: drawing
    x: {label: x, unit: m, low: 0, high: 6}
    y: {label: Q, unit: kN, low: -5, high: 5}
    items: {q: {label: Q, tool: curve, %s}}
"""
JUMP = "function: F if x < a else -F / 2"


@pytest.mark.parametrize(
    ("item", "drawn", "status"),
    [
        (JUMP, "0|4; 2|4; 2|-2; 6|-2", "correct"),
        (JUMP, "0|0; 0|4; 2|4; 2|-2; 6|-2; 6|0", "correct"),
        (JUMP, "0|4; 3|4; 3|-2; 6|-2", "wrong"),
        (JUMP, "0|4; 6|-2", "wrong"),
        (JUMP + ", checks: [{test: alike}]", "0|2; 2|2; 2|-3; 6|-3", "correct"),
        (JUMP + ", checks: [{test: alike}]", "0|-2; 2|-2; 2|3; 6|3", "wrong"),
        ("function: F * abs(x / a - 1), between: 1; 2 * a", "1|2; 2|0; 4|4", "correct"),
        ("function: F * abs(x / a - 1), between: 1; 2 * a", "1|2; 4|4", "wrong"),
        ("function: 3", "0|3; 6|3", "correct"),
    ],
)
def test_a_drawing_is_held_against_the_function(item, drawn, status):
    variant = load_text(SHEET % item).original()
    assert grade(variant, {"d": {"i1": drawn}}, "en").parts["d"].status == status
    assert grade(variant, variant.model_answers("de"), "de").points == 1


def test_straight_pieces_need_only_their_ends():
    (model,) = load_text(SHEET % JUMP).original().parts["d"].items[0].models
    assert len(model) == 4


@pytest.mark.parametrize(
    ("item", "reason"),
    [
        ("function: F * x", "a force"),
        (JUMP + ", model: 0|0; 1|1", "replaces"),
        (JUMP + ", between: 1", "two limits"),
    ],
)
def test_a_wrong_function_is_refused(item, reason):
    with pytest.raises(ExerciseError, match=reason):
        load_text(SHEET % item)


@pytest.mark.parametrize(
    ("function", "reason"), [("F * sin(200 * x / a)", "swings too much"), ("F * a / x", "division by zero")]
)
def test_the_check_reports_a_function_that_cannot_be_drawn(function, reason):
    (problem,) = check_exercise(load_text(SHEET % f"function: {function}"), 1).problems
    assert reason in problem.message["en"]
