"""Typed formulas against every way of comparing them, and authors' formulas with calculus."""

from contextlib import suppress

from exercises.formula import FormulaError, Undefined, compile_formula
from exercises.formula.compound import Compound, Style
from exercises.notation.units import parse_unit
from pruefstand.grading import grade, preview
from tests.exercises import test_expressions
from tests.grading.kinds import test_formula_meaning

STEPS = [
    ("integrate(x * cos(2 * x), x)", "notation: with-constant"),
    ("x^3 - x", "notation: factorised"),
    ("1 / (x^2 - 1)", "notation: partial-fractions"),
    ("abs(x - y)", "up_to: factor"),
    ("y == 2 * x + 1", ""),
    ("F * s", "unit: N*m"),
]
LATER = "g: {formula: 'diff(f, x)', points: 1}"
CALCULUS = ["taylor(exp(a*x), x, 0, 3)", "limit(sin(x)/x, x, 0)", "zeros(x^2 - 2, x)", "at(F*s, s, 2 [mm])"]


def seeds():
    typed = [typed for _, typed, _ in test_formula_meaning.listed() if "x" in typed]
    return [*typed, *5 * [*(formula for formula, _ in STEPS), *CALCULUS]]


def expression(data):
    typed, lang = data.decode(errors="replace"), ("de", "en")[len(data) % 2]
    variants = [
        test_expressions.variant_of(*step, "" if "==" in step[0] or "unit" in step[1] else LATER)
        for step in STEPS
    ]
    listed = [test_formula_meaning.variant_of(q) for q in test_formula_meaning.CASES if q.startswith("{x: ")]
    for variant in (*variants, *listed[len(data) % 3 :: 3]):
        for part in variant.parts.values():
            preview(part, typed, lang)
        result = grade(variant, dict.fromkeys(variant.parts, typed), lang)
        assert 0 <= result.points <= result.max_points
    sorts = {name: given.sort for name, given in variants[0].exercise.givens.items()}
    with suppress(FormulaError, Undefined):
        value = compile_formula(typed, sorts).evaluate(variants[0].si)
        if isinstance(value, Compound):
            assert value.piece(Style(parse_unit(""), lang)).latex
