"""Expressions as values of the graph: computed, written, stored, asked and bounded."""

import math
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from random import Random

import pytest

from exercises.formula import Undefined
from exercises.formula.algebra import calculus
from exercises.formula.evaluation import evaluator
from exercises.formula.parser import parse, parse_stored
from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from exercises.notation.richtext import math_html
from exercises.showing.solution import worked_solution
from pruefstand.grading import grade, preview
from pruefstand.grading.selfcheck import check_exercise

HEAD = """
format: 1
id: t
topic: t
title: t
givens:
  x: {variable: real}
  y: {variable: real}
  n: {variable: whole}
  s: {variable: real, unit: mm, range: [1, 50]}
  phi: {variable: real, unit: deg, range: [0, 90]}
  a: {original: -1}
  F: {original: 2, unit: kN}
steps:
"""


@cache
def variant_of(formula, more="", later=""):
    return load_text(HEAD + f'  f: {{formula: "{formula}", points: 1, {more}}}\n  {later}').original()


@pytest.mark.parametrize(
    ("formula", "written"),
    [
        ("x^3 + 2*a*x^2 + 0*x + a", "x^3 - 2x^2 - 1"),
        ("exp(a*x) * x^(-a) * x^0", "exp(-x)·x"),
        ("(x - a)*(x + a)*(x - 0)", "(x + 1)·(x - 1)·x"),
        ("2*(x + 1) - (x - 3)", "2(x + 1) - x + 3"),
        ("x + a*(x + y)", "-y"),
        ("a*(x - 1)*(x + 2)", "-(x - 1)·(x + 2)"),
        ("x/3 + x/6 + 0.3*y", "x/2 + 0.3·y"),
        ("sqrt(8)*x + pi/3*y + exp(1)", "2sqrt(2)·x + pi·y/3 + exp(1)"),
        ("2^x * x^(1/2) / x^2", "2^(x)/x^(3/2)"),
        ("diff(ln(x)*x, x)", "ln(x) + 1"),
        ("diff(sin(2*x), x, 2)", "-4sin(2x)"),
        ("integrate(1/(2*x + 1), x)", "ln(abs(2x + 1))/2 + C"),
        ("integrate(1/sqrt(1 + x^2), x)", "ln(x + sqrt(x^2 + 1)) + C"),
        ("integrate(x*y, x, 0, y)", "y^3/2"),
        ("integrate(cos(n*x), x, 0, expression(pi))", "0"),
        ("expand((x + a)^3)", "x^3 - 3x^2 + 3x - 1"),
        ("factor(2*x^2 - 2)", "2(x - 1)·(x + 1)"),
        ("together(1/x + 1/y)", "(x + y)/(x·y)"),
        ("apart(1/(x^2 - 1), x)", "1/(2(x - 1)) - 1/(2(x + 1))"),
        ("simplify(sin(x)^2 + cos(x)^2)", "1"),
        ("subst(x^2 + y, x, y + 1, y, 2)", "(y + 1)^2 + 2"),
        ("subst(sin(x), x, pi/6)", "1/2"),
        ("limit((1 + 1/x)^x, x, 'inf')", "exp(1)"),
        ("taylor(exp(x), x, 0, 2)", "x^2/2 + x + 1"),
        ("coefficient((x + y)^3, x, 2)", "3y"),
        ("denominator(1/x + 1)", "x"),
        ("isolate(2*y + x == 4, y)", "2 - x/2"),
        ("y == a*x + 1", "y = -x + 1"),
        ("sin(phi)", "sin(pi·phi/180)"),
    ],
)
def test_an_expression_is_written_tidily_stored_whole_and_accepted(formula, written):
    variant = variant_of(formula)
    assert variant.model_answers("en")["f"] == written
    value = variant.si["f"]
    assert evaluator(parse_stored(value.source()))({}) == value
    for lang in ("de", "en"):
        assert grade(variant, variant.model_answers(lang), lang).points == 1
        assert all("<math" in math_html(link) for link in worked_solution(variant, lang)[0].equation)


@pytest.mark.parametrize(
    ("formula", "unit", "value"),
    [
        ("integrate(x^2, x, 0, 3)", "", 9),
        ("integrate(exp(-x), x, 0, 'inf')", "", 1),
        ("at(x^2 * y, x, 3, y, a)", "", -9),
        ("degree(x^3 + x, x)", "", 3),
        ("integrate(F * s / 10 [mm], s, 0, 20 [mm])", "J", 40),
        ("at(diff(F * s^2, s), s, 3 [mm])", "N*m", 12),
        ("at(diff(sin(phi), phi), phi, 60 [deg])", "", 0.5),
        ("at(F * s, 5 [mm])", "N*m", 10),
    ],
)
def test_numbers_come_out_in_their_units(formula, unit, value):
    assert variant_of(formula, f"unit: '{unit}'").values["f"] == pytest.approx(value)


@pytest.mark.parametrize(
    ("formula", "reason"),
    [
        ("s + F", "do not match"),
        ("sin(s)", "without a unit"),
        ("at(x, x)", "a value for each variable"),
        ("x if x > 1 else y", "not defined"),
        ("diff(x, 2*x)", "a variable is needed"),
        ("integrate(exp(x^2), x)", "known functions"),
        ("at(x*y, x, 1)", "still holds y"),
        ("x/(a + 1)", "divides by zero"),
        ("expand((x + y + 1)^12)", "at most 400 parts"),
        ("diff(x, x, 13)", "from 0 to 12"),
    ],
)
def test_what_has_no_value_is_refused_with_its_cause(formula, reason):
    with pytest.raises(ExerciseError, match=reason):
        variant_of(formula)


@pytest.mark.parametrize(
    ("formula", "more", "typed", "status", "diagnosis"),
    [
        ("integrate(x, x)", "", "x²/2 + 5", "correct", ""),
        ("integrate(x*y, y)", "", "x y²/2 + x + C", "correct", ""),
        ("integrate(x*y, y)", "", "x y²/2 + y + C", "wrong", ""),
        ("integrate(x, x)", "notation: with-constant", "x²/2", "partial", "constant"),
        ("integrate(x, x)", "notation: with-constant", "x²/2 + c", "correct", ""),
        ("integrate(x, x)", "", "-x²/2 + C", "wrong", "sign"),
        ("integrate(x, x)", "mistakes: [{formula: x^2, hint: h}]", "x² + C", "wrong", "f.1"),
        ("expression(2)", "up_to: constant", "2 + C", "invalid", ""),
        ("x^2/2", "", "x²/2 + C", "invalid", ""),
        ("x^2/2", "up_to: constant", "x²/2 + 1", "correct", ""),
        ("x - 1", "up_to: factor", "2 - 2x", "correct", ""),
        ("x^2 - 1", "notation: factorised", "x² - 1", "wrong", "form"),
        ("x^2 - 1", "notation: factorised", "(1 + x)(x - 1)", "correct", ""),
        ("(x + 1)^2", "notation: expanded", "(x + 1)²", "wrong", "form"),
        ("(x + 1)^2", "notation: expanded", "1 + 2x + x²", "correct", ""),
        ("x/3", "", "0.333x", "correct", ""),
        ("x/3", "", "0.3x", "wrong", "rounding"),
        ("x/3", "tolerance: exact", "0.333x", "wrong", "rounding"),
        ("1/(2*(x + 1))", "", "1/2(x + 1)", "review", ""),
        ("x", "", "x/0", "invalid", ""),
        ("cos(n*pi)", "", "(-1)^n", "correct", ""),
        ("y == 2*x + 1", "", "x = (y - 1)/2", "correct", ""),
        ("y == 2*x + 1", "", "y = 2x", "wrong", ""),
        ("y == sqrt(x)", "", "y² = x", "review", ""),
        ("F * s", "unit: N*m", "2s", "correct", ""),
        ("F * s", "unit: N*m", "2000 s Nmm", "correct", ""),
        ("F * s", "unit: N*m", "2000 s", "wrong", ""),
        ("F * s", "unit: N*m", "2 s kg", "invalid", ""),
    ],
)
def test_an_answer_gets_its_mark(formula, more, typed, status, diagnosis):
    result = grade(variant_of(formula, more), {"f": typed}, "en").parts["f"]
    assert (result.status, result.diagnosis) == (status, diagnosis)


def test_later_steps_follow_her_own_expression_unless_it_makes_them_trivial():
    later = "g: {formula: 'diff(f, x)', points: 1}\n  v: {formula: 'at(g, x, 2)', points: 1}"
    variant = variant_of("diff(x^4, x)", later=later)

    def statuses(*typed):
        return [part.status for part in grade(variant, dict(zip("fgv", typed, strict=True))).parts.values()]

    assert statuses("4x³", "12x²", "48") == ["correct"] * 3
    assert statuses("3x³", "9x²", "36") == ["wrong", "follow-through", "follow-through"]
    assert statuses("2", "0", "0") == statuses("2", "2", "2") == ["wrong"] * 3


def test_the_preview_does_none_of_her_work():
    assert preview(variant_of("2*x").parts["f"], "x + x", "en").text == "x + x"


def test_sympy_is_stopped_in_any_thread_and_serves_the_next_job(monkeypatch):
    symbols = variant_of("x + y").si["f"].variables
    monkeypatch.setattr(calculus, "SECONDS", 0.2)
    with ThreadPoolExecutor(1) as pool, pytest.raises(calculus.TooHard):
        pool.submit(calculus.computed, "expand", (parse("(x + y + 9^9^9)^999"),), symbols).result()
    monkeypatch.undo()
    assert calculus.computed("expand", (parse("x * (x + 17)"),), symbols) == (parse("x^2 + 17 * x"),)


def test_where_her_own_expression_is_too_hard_a_person_decides(monkeypatch):
    variant = variant_of("x^2", later="g: {formula: 'integrate(f, x)', points: 1}")
    monkeypatch.setattr(calculus, "SECONDS", 0.02)
    answers = {"f": "sin(x^3 + ln(x))/(1 + x^7 + tan(x))", "g": "x^5"}
    assert grade(variant, answers).parts["g"].status == "review"


def test_the_check_stops_at_a_step_that_is_too_hard(monkeypatch):
    monkeypatch.setattr(calculus, "SECONDS", 0.02)
    exercise = load_text(HEAD + "  f: {formula: 'integrate(sin(x^5 + ln(x))/(2 + tan(x)), x)', points: 1}")
    drawn = []
    report = check_exercise(exercise, 50, lambda done, _: drawn.append(done))
    assert "too-hard" in {problem.code for problem in report.problems}
    assert len(drawn) == 1


@pytest.mark.parametrize(("more", "codes"), [("", ["given-passes"]), ("notation: factorised", [])])
def test_the_check_finds_that_copying_the_task_would_do(more, codes):
    head = HEAD.replace("steps:", "  p: {formula: x^2 + a}\nsteps:")
    exercise = load_text(head + f"  f: {{formula: factor(p), points: 1, {more}}}")
    assert [problem.code for problem in check_exercise(exercise, 2).problems] == codes


def test_sympy_loads_only_when_it_is_needed():
    program = f"""
import sys
from exercises.formula.algebra import calculus
from exercises.loader import load_text
from pruefstand.grading import grade
variant = load_text({HEAD + "  f: {formula: a * x^2, points: 1}"!r}).original()
print(grade(variant, {{"f": "-x^2"}}).points, "sympy" in sys.modules, calculus._PROCESS.running)
"""
    ran = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (ran.stderr, ran.stdout) == ("", "1.0 False None\n")


def random_formula(chance, depth):
    if depth == 0 or chance.random() < 0.15:
        return chance.choice(
            ["x", "x", "y", "0", "1", "2", "10", "(-3)", "0.25", "1.7", "pi", "1.23456e-5", "12345"]
        )
    left, right = (random_formula(chance, depth - 1) for _ in range(2))
    function = chance.choice(["sin", "cos", "exp", "sqrt", "abs", "ln", "atan", "-"])
    power = chance.choice(["2", "3", "-1", "0", "(1/2)", "(-2/3)", "y"])
    sign = chance.choice("+-*/")
    return chance.choice([f"({left} {sign} {right})"] * 3 + [f"{function}({left})", f"({left})^{power}"])


def test_tidying_keeps_the_value_and_is_stable():
    chance, point, tried = Random(1), {"x": 0.83, "y": 1.21}, 0
    variables = {name: variant_of("x").si[name] for name in point}
    for _ in range(400):
        tree = parse(f"x + {random_formula(chance, 3)}")
        try:
            expected, value = evaluator(tree)(point), evaluator(tree)(variables)
        except Undefined:
            continue
        tried += 1
        assert math.isclose(evaluator(value.tree)(point), expected, rel_tol=1e-7, abs_tol=1e-9), value
        assert evaluator(parse_stored(value.source()))({}) == value
    assert tried > 250
