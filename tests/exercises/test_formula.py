import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises.formula import FormulaError, Undefined, compile_formula
from exercises.formula.closed_forms import inline_solvers
from exercises.formula.latex import formula_latex
from exercises.formula.parser import parse
from exercises.formula.sorts import Special
from exercises.notation.richtext import math_html
from exercises.notation.units import FORCE, LENGTH, PLAIN, STRESS

SORTS = {"F": FORCE, "d": LENGTH, "x": PLAIN, "ok": Special.TRUTH, "size": Special.TEXT}
VALUES = {"F": 2000.0, "d": 0.01, "x": 3.0, "ok": True, "size": "M12"}
seeded = settings(derandomize=True, max_examples=300, deadline=None, database=None)


def value_of(source):
    return compile_formula(source, SORTS).evaluate(VALUES)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("8 - 3 - 2", 3),
        ("8 / 4 / 2", 1),
        ("-x^2", -9),
        ("2^3^2", 512),
        ("2 ** -1", 0.5),
        ("2·x − x²", -3),
        ("d + 16 [mm]", 0.026),
        ("sin(30 [deg])", 0.5),
        ("F * 15 [%]", 300),
        ("F if x > 5 else 0", 0),
        ("1 if x < 1 else 2 if x < 4 else 3", 2),
        ("1 / 0 if not ok else 7", 7),
        ("round(2.5)", 3),
        ("round(-2.5)", -3),
        ("ceil(0.1 * 3 * 10)", 3),
        ("ceil(12.04 [mm], 1 [mm])", 0.013),
        ("floor(0.3 / 0.1)", 3),
        ("mod(0.3, 0.1)", 0),
        ("gcd(24, 78)", 6),
        ("0.1 + 0.2 - 0.3", 0),
        ("hypot(3, 4)", 5),
        ("threads.stress_area(size)", 84.3e-6),
    ],
)
def test_value(source, expected):
    assert value_of(source) == pytest.approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("source", "expected"),
    [
        ("1 < x < 4", True),
        ("1 < x < 2", False),
        ("0.1 * 3 <= 0.3", True),
        ("0.1 * 3 > 0.3", False),
        ("size == 'M12' and not x != 3", True),
        ("clear(103, 100, 3 [%])", True),
        ("clear(102, 100, 3 [%])", False),
    ],
)
def test_truth(source, expected):
    assert value_of(source) is expected


@pytest.mark.parametrize(
    ("source", "sort"),
    [("F / d^2", STRESS), ("sqrt(F / 1 [MPa])", LENGTH), ("(d^3)^(1/3)", LENGTH), ("max(F, 0)", FORCE)],
)
def test_dimension(source, sort):
    assert compile_formula(source, SORTS).sort == sort


@pytest.mark.parametrize(
    ("source", "code", "says"),
    [
        ("F + d", "dimension", "a force and a length"),
        ("F > 5", "dimension", "a force and a plain number"),
        ("sin(d)", "dimension", "needs a plain number"),
        ("d^x", "dimension", "fixed exponent"),
        ("round(d)", "dimension", "needs a step"),
        ("size * 2", "dimension", "needs a number"),
        ("1 if x else 2", "dimension", "yes/no"),
        ("threads.yield_strength(8.8)", "dimension", "in quotes"),
        ("sections.circle_area(F)", "dimension", "needs a length"),
        ("sections.circle_area(d, d)", "syntax", "takes 1 arguments"),
        ("sizes", "unknown-name", "Did you mean size?"),
        ("sections.circle_aera(d)", "unknown-name", "Did you mean sections.circle_area?"),
        ("os.system('ls')", "unknown-name", "os.system"),
        ("__import__('os')", "syntax", "cannot be read"),
        ("2 F", "syntax", "operator is missing"),
        ("0,5 * F", "syntax", "decimal point"),
        ("(F + F", "syntax", "brackets"),
        ("F +", "syntax", "incomplete"),
        ("3 [blorp]", "syntax", "unknown"),
        ("1e999", "syntax", "too large"),
        ("-" * 50 + "1", "syntax", "nested deeper"),
        ("(1<" * 19 + "1" + "<2)" * 19, "syntax", "nested deeper"),
        ("1+" * 600 + "1", "syntax", "at most 1000"),
    ],
)
def test_refused_with_its_cause(source, code, says):
    with pytest.raises(FormulaError) as caught:
        compile_formula(source, SORTS)
    assert caught.value.code == code
    assert says in caught.value.message.en


@pytest.mark.parametrize(
    "source", ["1 / (x - 3)", "sqrt(-x)", "9^9^9^9", "(-8)^0.5", "1e308 * 10", "sections.circle_area(-d)"]
)
def test_undefined(source):
    with pytest.raises(Undefined):
        value_of(source)


@pytest.mark.parametrize(
    ("source", "latex"),
    [
        ("a - (b + c)", r"a - \left(b + c\right)"),
        ("a + (b - c)", "a + b - c"),
        ("(a + b) * -c", r"\left(a + b\right) \cdot \left(-c\right)"),
        ("(a / b)^2", r"{\left(\frac{a}{b}\right)}^{\text{2}}"),
        ("-(a - b)", r"-\left(a - b\right)"),
        ("(2.5 [mm])^2", r"{\left(\text{2,5}\,\text{mm}\right)}^{\text{2}}"),
        ("sections.bending_modulus(a + b)", r"\frac{\pi \cdot {\left(a + b\right)}^{\text{3}}}{\text{32}}"),
    ],
)
def test_typeset_with_the_brackets_it_needs(source, latex):
    assert formula_latex(inline_solvers(parse(source)), "de") == latex


def _joined(children):
    def join(left, sign, right):
        operation = {"+": float.__add__, "-": float.__sub__, "*": float.__mul__}[sign]
        return f"({left[0]} {sign} {right[0]})", operation(left[1], right[1])

    return st.builds(join, children, st.sampled_from("+-*"), children)


@seeded
@given(st.recursive(st.integers(-9, 9).map(lambda n: (str(n), float(n))), _joined, max_leaves=12))
def test_arithmetic_agrees_with_python(expression):
    source, expected = expression
    assert value_of(source) == expected
    assert math_html(formula_latex(parse(source), "en")).startswith("<math")


_PIECES = (
    "F d x ok size pi 0 2 1e300 [mm] 'M8' + - * / ^ ( ) , < == if else and not sqrt( round( mod( max( gcd("
)


@seeded
@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(_PIECES.split()), max_size=9).map(" ".join)))
def test_any_text_gives_a_finite_value_or_one_of_our_errors(source):
    with suppress(FormulaError, Undefined):
        value = value_of(source)
        assert isinstance(value, str | bool) or math.isfinite(value)


@seeded
@given(st.integers(-3, 3), st.integers(-3, 3), st.floats(0.1, 10))
def test_dimension_tells_how_the_value_scales(force_power, length_power, scale):
    formula = compile_formula(f"F^({force_power}) * d^({length_power})", SORTS)
    rescaled = formula.evaluate({"F": VALUES["F"] * scale, "d": VALUES["d"] * scale})
    metres = formula.sort.exponents[1]
    assert rescaled == pytest.approx(formula.evaluate(VALUES) * scale ** float(metres))


def test_percent_sign_is_typeset():
    assert "<mi>%</mi>" in math_html(formula_latex(parse("3 [%]"), "de"))
