import math

import pytest

from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from exercises.showing.solution import worked_solution
from pruefstand.grading import grade


def variant(step):
    head = "format: 1\nid: e\ntopic: e\ntitle: E\ngivens:\n  a: {unit: mm, original: 3}\nsteps:\n"
    return load_text(
        f"{head}  A: {{unit: mm^2, formula: a^2, points: 1}}\n  x: {{points: 1, {step}}}"
    ).original()


@pytest.mark.parametrize(
    ("step", "root"),
    [
        ("unit: mm, formula: x^2 = 2 * A, between: [0, 100]", math.sqrt(18)),
        ("unit: mm, formula: x^2 == A, between: [-2 * a, 0]", -3),
        ("formula: cos(x) = x, between: [0, 1]", 0.7390851332152),
        ("formula: 1 / sqrt(x) = 1000, between: [0, 1]", 1e-6),
        ("formula: x^3 = 0, between: [-1, 2.3]", 0),
        ("formula: exp(x) = 2, between: [0, 500]", math.log(2)),
        ("unit: deg, formula: tan(x) = 1, between: [0, 170]", 45),
        ("unit: °C, formula: 'x^2 = (300 [K])^2', between: [-20, 100]", 26.85),
    ],
)
def test_root(step, root):
    assert variant(step).values["x"] == pytest.approx(root, rel=1e-10, abs=1e-12)


@pytest.mark.parametrize(
    ("step", "says"),
    [
        ("formula: x^2 = 2, between: [-5, 5]", "more than one solution"),
        ("formula: x^2 = 2, between: [2, 5]", "no solution"),
        ("formula: 1 / x = 0, between: [-1, 2.3]", "no solution"),
        ("formula: x^2 = 2, between: [5, 0]", "is empty"),
        ("formula: x^2 = 2", "needs limits"),
        ("formula: x^2 - 2, between: [0, 5]", "is an equation that holds x"),
        ("formula: A = a^2, between: [0, 5]", "is an equation that holds x"),
        ("formula: x^2 = 2, between: [0, x]", "must not hold x"),
        ("unit: mm, formula: x = A, between: [0, 5]", "do not match"),
        ("unit: mm, formula: x = a, between: [0, A]", "gives an area"),
    ],
)
def test_refused_with_its_cause(step, says):
    with pytest.raises(ExerciseError, match=says):
        variant(step)


def test_equation_is_followed_through_diagnosed_and_shown():
    mistake = "mistakes: [{formula: x^2 = A / 7, hint: Not a seventh.}]"
    solved = variant(f"unit: mm, formula: x^2 = 4 * A, between: [0, 100], {mistake}")
    assert grade(solved, {"A": "16 mm²", "x": "8 mm"}).parts["x"].status == "follow-through"
    assert grade(solved, {"x": "1,134 mm"}).parts["x"].diagnosis == "x.1"
    line = worked_solution(solved, "en")[-1]
    assert line.reasons[0] == r"{x}^{\text{2}} = \text{4} \cdot A"
    assert line.reasons[1] == r"{x}^{\text{2}} = \text{4} \cdot \text{9}\,\text{mm²}"
    assert line.equation == ("x", r"\text{6}\,\text{mm}")
