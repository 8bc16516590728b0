"""The examples MA1, MA3 and ST2, against answers worked out independently."""

from functools import cache
from pathlib import Path

import pytest

import exercises
from exercises.loader import load_file
from pruefstand.grading import grade
from pruefstand.grading.selfcheck import check_exercise

MOMENT = "0|0; 1|10.8; 2|16.7; 2.67|17.8; 3.3|16.8; 4|13.3; 6|0"


@cache
def example(name):
    return load_file(Path(exercises.__file__).parent / "examples" / f"{name}.yaml")


ANSWERS = [
    (
        "ma1",
        "df",
        ["6x(1-x)e^(-2x)", "6xe^(-2x) - 6x^2e^(-2x)", "f'(x) = (6x-6x²)/e^(2x)"],
        ["-12xe^(-2x)", "6xe^(-2x)"],
    ),
    (
        "ma1",
        "G",
        ["2x sin(2x) + cos(2x) + C", "2x sin(2x) + 2cos(x)^2 + C", "2x sin 2x + cos 2x"],
        ["2x sin(2x) + C"],
    ),
    (
        "ma1",
        "H",
        ["sin(2x)^2 + C", "-cos(4x)/2 + C", "sin² 2x + C"],
        ["2sin(2x)^2 + C", "cos(4x)/2 + C", "C"],
    ),
    ("ma3", "N", ["{-2, 1, 3}", "-2; 1; 3"], ["{2, -1, -3}"]),
    (
        "ma3",
        "factors",
        ["(x+2)(x-1)(x-3)", "(3-x)(1-x)(2+x)"],
        ["x³-2x²-5x+6", "(x-1)(x²-x-6)", "(x-2)(x+1)(x+3)"],
    ),
    ("ma3", "L", ["[-2,1] ∪ [3,∞)", "-2 <= x <= 1 or x >= 3"], ["(-∞,-2] ∪ [1,3]"]),
    ("st2", "F_A", ["13.33 kN", "40/3 kN"], ["10 kN"]),
    ("st2", "F_B", ["6.667 kN"], ["10 kN"]),
    ("st2", "x_0", ["2.667 m"], ["3 m"]),
    ("st2", "M_max", ["17.78 kNm", "17.8 kN·m"], ["13.33 kNm"]),
    (
        "st2",
        "M",
        ["13.33x - 2.5x^2", "M(x) = 40/3 x - 5/2 x²", "40x/3 − 2,5x²", "(13.3x - 2.5x²) kNm"],
        ["13.33x - 5x^2", "13.33x + 2.5x^2", "13x - 2.5x^2"],
    ),
    ("st2", "diagram", [{"i1": MOMENT}], [{"i1": "0|0; 2.67|17.8; 6|0"}, {"i1": "0|0; 2|16.7; 4|13.3"}]),
]


@pytest.mark.parametrize(("name", "part", "right", "wrong"), ANSWERS)
def test_right_answers_are_accepted_and_wrong_ones_are_not(name, part, right, wrong):
    variant = example(name).original()
    statuses = [grade(variant, {part: typed}, "en").parts[part].status for typed in right + wrong]
    assert statuses == ["correct"] * len(right) + ["wrong"] * len(wrong)


@pytest.mark.parametrize("name", ["ma1", "ma3", "st2"])
def test_the_check_passes_and_a_stored_variant_comes_back(name):
    report = check_exercise(example(name), 6)
    assert list(report.problems) == []
    for variant in report.variants:
        assert example(name).restore(variant.seed, variant.givens).si == variant.si


def test_the_polynomial_is_printed_tidily():
    variant = example("ma3").original()
    assert "{x}^{3} - 2 {x}^{2} - 5 x + 6" in variant.fill(variant.exercise.text, "en")


def test_factors_and_the_inequality_follow_her_own_roots():
    answers = {"N": "{-2, 1, 4}", "factors": "(x+2)(x-1)(x-4)", "L": "[-2,1] ∪ [4,∞)"}
    parts = grade(example("ma3").original(), answers, "en").parts
    assert [parts["factors"].status, parts["L"].status] == ["follow-through"] * 2


def test_the_moment_and_its_diagram_follow_her_own_reactions():
    answers = {"F_A": "12 kN", "F_B": "4 kN", "M": "12x - 2.5x²", "x_0": "2.4 m", "M_max": "14.4 kNm"}
    answers["diagram"] = {"i1": "0|0; 0.8|8; 1.6|12.8; 2.4|14.4; 3.2|12.8; 4|8; 6|0"}
    parts = grade(example("st2").original(), answers, "en").parts
    assert {parts[name].status for name in ("M", "x_0", "M_max", "diagram")} == {"follow-through"}


def test_a_typical_mistake_is_named():
    assert (
        "factor by factor"
        in grade(example("ma1").original(), {"df": "-12xe^(-2x)"}, "en").parts["df"].feedback
    )
