"""What students type for vectors, matrices, complex numbers, sets and intervals."""

import json
from functools import cache

import pytest

from exercises.loader import load_text
from exercises.notation.richtext import math_html
from pruefstand.grading import grade, preview


@cache
def asking(formula, unit="", keys=""):
    step = f"{{formula: {json.dumps(formula)}, unit: '{unit}', points: 1, {keys}}}"
    return load_text(f"format: 1\nid: t\ntopic: t\ntitle: T\nsteps:\n  a: {step}\n").original()


def marked(question, typed, lang="en"):
    return grade(asking(*question), {"a": typed}, lang).parts["a"]


def cases(table):
    return [(question, typed) for question, spellings in table.items() for typed in spellings]


MOMENT = ("[-130, 160, 140] [N*m]", "N*m")
PLAIN = ("[2, -1, 3]",)
HALVES = ("[1.5, 2.5]",)
FLAT = ("[2, 3, 0] [kN]", "kN")
LINE = ("[1, 1]", "", "up_to: multiple")
RAY = ("[3, -4] [m]", "m", "up_to: positive-multiple")
PHASORS = ("[1 + 2j, 3 - 4j] * 1 [A]", "A")
INVERSE = ("inverse([[2, 1], [4, -1]])",)
SQUARE = ("[[2, 1], [4, 3]]",)
STIFFNESS = ("[[1.5, -2], [0, 4]] [N/mm]", "N/mm")
COLUMN = ("[[1.5], [2.5]]",)
IMPEDANCE = ("complex(30 [Ohm], 31 [Ohm])", "Ohm")
ROOT_OF_ONE = ("polar(1, 120 [deg])",)
IMAGINARY = ("-5j",)
ROOTS = ("{-2, 1, 3}",)
PAIR = ("{3, -2}",)
SURDS = ("roots([1, -2, -1])",)
LONE = ("{1.5}",)
NONE = ("roots([1, 0, 1])",)
CONJUGATES = ("complex_roots([1, -2, 5])",)
TIMES = ("{2 [s], 5 [s]}", "s")
SOLUTIONS = ("solution_set([1, -2, -5, 6], '>=')",)
CONFIDENCE = ("interval(19.9831 [mm], 20.0444 [mm])", "mm", "tolerance: 0.002 mm, up_to: ends")
HALF_OPEN = ("interval(0.5, 2, '(]')",)
PUNCTURED = ("complement({1})",)
OUTSIDE = ("union(below(-1), above(1))",)
ALL = ("reals()",)
WARM = ("interval(18 [degC], 22 [degC])", "degC")
DIRECTION = ("15.48 [deg]", "deg", "up_to: half-turn")
BEARING = ("-30 [deg]", "deg", "up_to: turn")

RIGHT = {
    MOMENT: [
        *("(-130, 160, 140) Nm", "-130i + 160j + 140k Nm", "(−130; 160; 140) N·m", "[-130 160 140] Nm"),
        *("(-130|160|140) Nm", "(-130,160,140)Nm", "-130; 160; 140 Nm", "(-130 Nm, 160 Nm, 140 Nm)"),
        *("(-0,13; 0,16; 0,14) kNm", "M = r × F = (-130, 160, 140)^T Nm", "10*(-13, 16, 14) Nm"),
        *("(-130 e_x + 160 e_y + 140 e_z) N m", "140k - 130i + 160j Nm", "<-130, 160, 140> Nm"),
        *("-130 Nm i + 160 Nm j + 140 Nm k", "(-1.3, 1.6, 1.4)*10^2 Nm", "[[-130, 160, 140]] Nm"),
        r"\begin{pmatrix}-130\\160\\140\end{pmatrix}\,\text{Nm}",
    ],
    PLAIN: [
        "(2,-1,3)",
        "2 -1 3",
        "2, -1, 3.",
        "(4/2; -1; sqrt(9))",
        "2i - j + 3k",
        "-(-2, 1, -3)",
        "(4, -2, 6)/2",
    ],
    HALVES: ["(1,5; 2,5)", "(1,5 2,5)", "(1.5,2.5)", "1/2 (3, 5)", "(3/2, 5/2)", "((1 + 2)/2, 2.5)"],
    FLAT: ["2i + 3j kN", "(2 kN, 3000 N, 0)", "(2, 3, 0) kN"],
    LINE: [
        "(1,1)",
        "(2,2)",
        "(-3; -3)",
        "1/sqrt(2) (1, 1)",
        "(0.707, 0.707)",
        "t*(1, 1), t ∈ R",
        "span{(1, 1)}",
    ],
    RAY: ["(6, -8) m", "(0.6, -0.8)"],
    PHASORS: ["(1 + 2j, 3 - 4j) A", "(2.236∠63.43°; 5∠-53.13°) A"],
    INVERSE: [
        *("[[1/6,1/6],[2/3,-1/3]]", "1/6*[1 1; 4 -2]", "-1/6 * [[-1, -1], [-4, 2]]", "[1 1; 4 -2]/6"),
        *("((0.167, 0.167), (0.667, -0.333))", "[0,167 0,167; 0,667 -0,333]", "(1/6)[1, 1; 4, -2]"),
        *("A^-1 = 1/6 1/6; 2/3 -1/3", "matrix([1/6,1/6],[2/3,-1/3])", "[1/6 2/3; 1/6 -1/3]^T"),
        r"\frac{1}{6}\begin{bmatrix}1 & 1\\4 & -2\end{bmatrix}",
    ],
    SQUARE: [
        "[[2,1],[4,3]]",
        "[2,1;4,3]",
        "{{2,1},{4,3}}",
        "[2 1][4 3]",
        "(2 1 | 4 3)",
        "2 1\n4 3",
        "[[2; 1]; [4; 3]]",
    ],
    STIFFNESS: ["[1,5 -2; 0 4] N/mm", "[[1,5; -2]; [0; 4]] kN/m", "[[1500, -2000], [0, 4000]] N/m"],
    COLUMN: ["[1,5; 2,5]", "[[1.5], [2.5]]"],
    IMPEDANCE: [
        *("(30 + j31) Ω", "43.1∠45.9° Ω", "30+31i Ohm", "30 Ω + j31 Ω", "j31 + 30 Ω", "(30 + j*31)Ω"),
        *("43,1 Ω ∠ 45,9°", "43.1<45.9 ohm", "(43.1∠45.9°) Ω", "43.1 e^(j45.9°) Ω", "43.1 Ω * e^j45.9°"),
        *("43.1*exp(0.802i) Ω", "43.1∠0.802 rad Ω", "43.1∠-314.1° Ω", "Z = 30 + 31jΩ", "0.03 + j0.031 kΩ"),
        *(
            "43.1(cos 45.9° + j sin 45.9°) Ω",
            r"43.1\,\Omega\angle 45.9^\circ",
            "30 Ω + j 31 Ω = 43.1 Ω ∠ 45.9°",
        ),
    ],
    ROOT_OF_ONE: [
        "-1/2 + √3/2 i",
        "(-1 + i√3)/2",
        "e^(i 2π/3)",
        "e^(2*pi*i/3)",
        "1∠120",
        "-0,5+0,866j",
        "1∠2π/3",
    ],
    IMAGINARY: ["-j5", "-5i", "0 - 5j", "0 + -j5", "5∠-90°", "5∠270°", "5 e^(-jπ/2)", "j(-5)"],
    ROOTS: [
        *("{-2, 1, 3}", "-2; 1; 3", "3, 1, -2", "{-2,1,3}", "L = {1; 3; -2}", "x1 = -2, x2 = 1, x3 = 3"),
        *("x=-2 or x=1 or x=3", "-2, 1 und 3", "1 3 -2", "x ∈ {−2; 1; 3}", "[-2, 1, 3]", r"\{-2, 1, 3\}"),
        *("-2; 1; 1; 3", "x_1=-2,x_2=1,x_3=3"),
    ],
    PAIR: ["3; -2", "-2, 3", "3,-2", "λ₁ = 3, λ₂ = −2", "3 -2", "(3, -2)"],
    SURDS: [
        "1 ± √2",
        "x_1,2 = 1 +- sqrt(2)",
        "2,414; -0,414",
        "x1/2 = 1,0 ± 1,4142",
        "{1 - √2, 1 + √2}",
        "(2 ± √8)/2",
    ],
    LONE: ["1.5", "{3/2}", "{1,5;}", "x = 1.5"],
    NONE: ["{}", "∅", "L = { }", "leer", "no real solutions", "keine Lösung", r"\emptyset"],
    CONJUGATES: ["1 ± 2i", "{1+2j, 1-2j}", "1 - 2i; 1 + 2i"],
    TIMES: ["{2, 5} s", "2 s; 5 s", "2; 5 s", "t1 = 2 s, t2 = 5000 ms"],
    SOLUTIONS: [
        *("[-2,1] ∪ [3,∞)", "-2 <= x <= 1 or x >= 3", "[3; inf[ u [-2; 1]", "L = [−2; 1] U [3; +∞]"),
        *("x ≥ 3 oder −2 ≤ x ≤ 1", "{x ∈ ℝ | -2 ≤ x ≤ 1 ∨ x ≥ 3}", "x ∈ [-2, 1], [3, oo)", "-2<=x<=1, 3<=x"),
        *("x >= -2 and x <= 1 or x >= 3", "[-2, 0] u [0, 1] u [3, inf)", r"[-2,1]\cup[3,\infty)"),
        *("[-2, inf) \\ (1, 3)", "1 >= x >= -2 v x >= 3"),
    ],
    CONFIDENCE: [
        *("[19.983; 20.044] mm", "20.014 ± 0.031 mm", "(20.014 +/- 0.031) mm", "20.014 mm ± 31 µm"),
        *(
            "(19.983 mm, 20.044 mm)",
            "19.983 mm <= µ <= 20.044 mm",
            "19.983 to 20.044 mm",
            "[19.983..20.044] mm",
        ),
    ],
    HALF_OPEN: ["(0,5; 2]", "]0,5; 2]", "(1/2, 2]", "0,5 < x ≤ 2", "(0.5,2]", "x > 0.5, x <= 2"],
    PUNCTURED: [
        "R \\ {1}",
        "ℝ∖{1}",
        "x ≠ 1",
        "x != 1",
        "(-inf, 1) u (1, inf)",
        "D = R\\{1}",
        "x < 1 or x > 1",
    ],
    OUTSIDE: ["x < -1, x > 1", "R \\ [-1, 1]", "]-∞; -1[ ∪ ]1; ∞["],
    ALL: ["R", "ℝ", "(-inf, inf)", "alle reellen Zahlen", "x ∈ R"],
    WARM: ["[18, 22] °C", "20 ± 2 °C", "[291.15, 295.15] K", "20 °C ± 2 K"],
    DIRECTION: ["15.5°", "-164.5°", "195.5°", "0.27 rad"],
    BEARING: ["330°", "-30°", "-390°"],
}

# With the share of the points that is left.
WRONG = {
    MOMENT: {
        "(130, -160, -140) Nm": 0,
        "(-130, -160, 140) Nm": 2 / 3,
        "(-130, 160) Nm": 0,
        "(-130, 160, 140) kNm": 0,
    },
    FLAT: {"(0, 0, 0) kN": 0, "(2, 3, 0.1) kN": 2 / 3, "(2, 7, 0) kN": 0.5},
    LINE: {"(0, 0)": 0, "(1, -1)": 0, "(1, 1.05)": 0, "(1, 1, 1)": 0, "(1, 0)": 0},
    RAY: {"(-3, 4) m": 0},
    SQUARE: {"[2 4; 1 3]": 0.5, "[2 1 0; 4 3 0]": 0},
    IMPEDANCE: {"30 - j31 Ω": 0.5, "31 + j30 Ω": 0, "43.1∠-45.9° Ω": 0.5, "43.1 Ω": 0, "61∠45.9° Ω": 0.5},
    ("1000 + 5j",): {"1000 - 5j": 0.5, "1000": 0.5},
    IMAGINARY: {"0": 0, "7j": 0, "5": 0},
    ROOTS: {"-2; 1": 2 / 3, "2; -1; -3": 0, "-2; 1; 3; 4": 0.75, "none": 0},
    ("{100, 101}",): {"100.5": 0, "100": 0.5},
    NONE: {"0": 0},
    SOLUTIONS: {"(-2, 1) u (3, inf)": 0.5, "[-2, 1]": 2 / 3, "(-inf, -2] u [1, 3]": 0, "R": 0, "{}": 0},
    CONFIDENCE: {"[19.988; 20.039] mm": 0},
    ("interval(19.98 [mm], 20.04 [mm])", "mm"): {"[19.9, 20.1] mm": 0},
    ALL: {"{}": 0, "x > 0": 0},
    DIRECTION: {"105.5°": 0, "-15.5°": 0, "196°": 0},
    BEARING: {"150°": 0, "30°": 0},
}

UNREADABLE = {
    MOMENT: [
        *("(-130, 160, 140)", "(-130, 160, 140) N", "249 Nm", "(-130, 160, 140 Nm", "(-130,, 140) Nm"),
        *("(1, 2, 3) + (4, 5, 6) Nm", "(1, 2, 3) x (4, 5, 6) Nm", "(-130 ± 1, 160, 140) Nm", "3i 4j Nm"),
        *("(y=160, x=-130, z=140) Nm", "x = -130 Nm, y = 160 Nm, z = 140 Nm", "5 + (-130, 160, 140) Nm"),
    ],
    PLAIN: [
        "(2, -1, 3)^2",
        "1/(2, -1, 3)",
        "(2, -1 3)",
        "(1e300, 1, 1)",
        "(" + "1," * 101 + "1)",
        "(" * 30 + "1, 2" + ")" * 30,
    ],
    SQUARE: [
        "[2 1; 4]",
        "[2 1 4 3]",
        "[2; 1; 4; 3]",
        "[[2, 1], [4, 3]]^-1",
        "7",
        "[" + "1 1;" * 11 + "]",
        "[1 0; 0 1]*[2 1; 4 3]",
        "det[2 1; 4 3]",
    ],
    IMPEDANCE: [
        "30 + j31",
        "30 + j31 V",
        "30; 31 Ω",
        "30 + 31/j Ω",
        "(1+j)(2+j) Ω",
        "1/(1+j) Ω",
        "30 + j^2 Ω",
        "43∠ Ω",
    ],
    ROOTS: ["x", "x > 3", "-2; 1; 3x", "-2i; 1; 3", "{{1}, 2}", "1; ; ; a"],
    SOLUTIONS: [
        "-2; 1",
        "[1, -2]",
        "[1, 2, 3]",
        "x < 1 and x > 3",
        "1 < x > 3",
        "|x| < 2",
        "[0, 5] ∩ [1, 7]",
        "3 < 4",
    ],
    CONFIDENCE: ["[19.983; 20.044]", "20 mm ± 5 %"],
}


@pytest.mark.parametrize(("question", "typed"), cases(RIGHT))
def test_a_right_answer_is_accepted_and_typeset(question, typed):
    result = marked(question, typed)
    assert (result.status, result.points) == ("correct", 1), result.feedback
    shown = preview(asking(*question).parts["a"], typed, "en")
    assert shown.text or math_html(shown.latex).startswith("<math")


@pytest.mark.parametrize(("question", "typed"), cases(WRONG))
def test_a_wrong_answer_earns_only_its_share(question, typed):
    result, share = marked(question, typed), WRONG[question][typed]
    assert (result.status, result.points) == ("partial" if share else "wrong", pytest.approx(share, abs=1e-6))


@pytest.mark.parametrize(("question", "typed"), cases(UNREADABLE))
@pytest.mark.parametrize("lang", ["de", "en"])
def test_what_is_not_understood_whole_is_handed_back(question, typed, lang):
    result = marked(question, typed, lang)
    assert result.status == "invalid"
    assert result.feedback


@pytest.mark.parametrize("question", RIGHT)
@pytest.mark.parametrize("lang", ["de", "en"])
def test_the_model_answer_is_accepted(question, lang):
    assert marked(question, asking(*question).model_answers(lang)["a"], lang).status == "correct"


@pytest.mark.parametrize(
    ("question", "typed", "lang"),
    [
        (LONE, "{1,5}", "de"),
        (LONE, "1,5", "en"),
        (("{1, 5}",), "{1,5}", "de"),
        (HALVES, "(1,5, 2,5)", "de"),
        (("{12, 500}",), "12 500", "en"),
        (("[1234, 5]",), "(1.234; 5)", "de"),
        (("[1.234, 5]",), "(1,234; 5)", "en"),
        (CONFIDENCE, "[19.983; 20.044] mm", "de"),
        (("polar(2, 1.5)",), "2∠1.5", "en"),
        (IMPEDANCE, "43.1 e^(j45.9) Ω", "en"),
    ],
)
def test_two_readings_are_offered_and_each_can_be_read(question, typed, lang):
    result = marked(question, typed, lang)
    assert (result.status, len(result.choices)) == ("invalid", 2)
    statuses = [marked(question, choice, lang).status for choice in result.choices]
    assert statuses.count("correct") == 1
    assert "invalid" not in statuses


@pytest.mark.parametrize(
    ("question", "typed"),
    [(LONE, "x = 1,5"), (CONFIDENCE, "20.014 ± 0.031 mm"), (LINE, "(1,1)"), (SOLUTIONS, "[-2,1] ∪ [3,∞)")],
)
def test_german_is_not_asked_what_the_text_itself_settles(question, typed):
    assert marked(question, typed, "de").status == "correct"


@pytest.mark.parametrize(
    ("typed", "slip"), [("(130, -160, -140) Nm", "sign"), ("(-130, 160, 140) kNm", "power-of-ten")]
)
def test_a_slip_in_every_entry_is_named(typed, slip):
    assert marked(MOMENT, typed).diagnosis == slip
