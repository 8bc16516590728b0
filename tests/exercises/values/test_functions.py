"""The functions of compound values, against values from tables and from working by hand."""

import math
import random
import subprocess
import sys

import pytest

from exercises.formula import FormulaError, Undefined, compile_formula
from exercises.formula.compound import Compound
from exercises.formula.evaluation import evaluator
from exercises.formula.latex import formula_latex
from exercises.formula.overloads import named_overloads
from exercises.formula.parser import parse_stored
from exercises.notation.richtext import math_html

X, Y = "[1, 2, 3, 4, 10]", "[2, 1, 5, 4, 13]"
A = "[[2, 1], [4, -1]]"
NUMBERS = {
    "dot([1, 2, 3], [4, -5, 6])": 12,
    "norm([3, 4] [kN])": 5000,
    "angle([1, 0], [1, 1])": math.pi / 4,
    f"det({A})": -6,
    "det([[1, 2, 3], [4, 5, 6], [7, 8, 9]])": 0,
    "rank([[1, 2, 3], [4, 5, 6], [7, 8, 9]])": 2,
    "rank([[1e-14, 0], [0, 1e9]])": 2,
    f"trace({A})": 1,
    f"transpose({A})[1, 2]": 4,
    "polyval([1, -2, -5, 6], 2)": -4,
    "abs(3 + 4j)": 5,
    "arg(-1 + 1i)": 3 * math.pi / 4,
    "real(polar(2, 60 [deg]))": 1,
    "imag(conj(complex(1, 2)))": -2,
    f"sum({X}^2)": 130,
    f"sum({X} > 2)": 3,
    f"product({X})": 240,
    f"count({X})": 5,
    f"max({X}) - min({X})": 9,
    f"mean({X})": 4,
    "mean([1, 4], [2, 1])": 2,
    f"median({X})": 3,
    "mode([1, 2, 2])": 2,
    f"quantile({X}, 0.25)": 2,
    "quantile([1, 2, 3, 4], 0.75)": 3.5,
    f"variance({X})": 12.5,
    f"pvariance({X})": 10,
    f"stdev({X})": 3.535534,
    f"pstdev({X})": 3.162278,
    "stdev([0.1, 0.1, 0.1])": 0,
    f"covariance({X}, {Y})": 16.25,
    f"correlation({X}, {Y})": 0.968963,
    f"slope({X}, {Y})": 1.3,
    f"intercept({X}, {Y})": -0.2,
    "sum(14000 / 1.06^sequence(1, 5))": 58973.09,
    "factorial(10)": 3628800,
    "binomial(49, 6)": 13983816,
    "permutations(5, 2)": 20,
    "lcm(4, 6)": 12,
    "log(81, 3) + log2(8)": 7,
    "erf(1)": 0.842701,
    "asinh(sinh(1)) + acosh(cosh(2)) + atanh(tanh(3))": 6,
    "normal_cdf(1.96)": 0.975002,
    "normal_cdf(-8)": 6.220961e-16,
    "normal_cdf(22 [mm], 20 [mm], 2 [mm])": 0.841345,
    "normal_pdf(0)": 0.398942,
    "normal_quantile(0.95, 10, 2)": 13.289707,
    "t_cdf(-2.228139, 10)": 0.025,
    "t_quantile(0.975, 7)": 2.364624,
    "t_quantile(0.005, 1)": -63.65674,
    "t_quantile(0.95, 1000)": 1.646379,
    "chi2_cdf(3.841459, 1)": 0.95,
    "chi2_quantile(0.05, 10)": 3.940299,
    "chi2_quantile(0.99, 100)": 135.8067,
    "f_cdf(3.325835, 5, 10)": 0.95,
    "f_quantile(0.95, 5, 10)": 3.325835,
    "binomial_pmf(2, 10, 0.1)": 0.193710,
    "binomial_cdf(2, 10, 0.1)": 0.929809,
    "binomial_cdf(3, 3, 1)": 1,
    "binomial_quantile(0.95, 10, 0.1)": 3,
    "poisson_pmf(2, 3)": 0.224042,
    "poisson_cdf(2, 3)": 0.423190,
    "poisson_quantile(0.5, 3)": 3,
    "hypergeometric_pmf(3, 49, 6, 6)": 0.0176504,
    "hypergeometric_cdf(1, 10, 4, 3)": 2 / 3,
    "hypergeometric_quantile(0.9, 10, 4, 3)": 2,
    "upper(interval(1, 3)) - lower(above(2))": 1,
}
# Each formula, and its value as an attempt would store it.
VALUES = {
    "cross([2, -1, 3], [40, 50, -20])": "[-130, 160, 140]",
    "unit_vector([0, 3, 4])": "[0, 0.6, 0.8]",
    "2 * [1, 2] - [1, 1] / 2": "[1.5, 3.5]",
    f"{A} * [1, 2]": "[4, 2]",
    f"{A}^2 - 2 * identity(2)": "[[6, 1], [4, 3]]",
    f"inverse({A}) * {A}": "[[1, 0], [0, 1]]",
    f"solve({A}, [3, 3])": "[1, 1]",
    "solve([[0.1, 0.7], [0.3, 0.2]], [0.07, 0.02])": "[0, 0.1]",
    "solve([[1, 0], [0, 1]], [1e9, 1e-9])": "[1000000000, 1e-09]",
    "solve([[1j, 0], [0, 2]], [1, 1])": "[complex(0, -1), complex(0.5, 0)]",
    f"columns(row({A}, 1), column({A}, 1))": "[[2, 2], [1, 4]]",
    "diag([1, 2])": "[[1, 0], [0, 2]]",
    f"eigenvalues({A})": "{-2, 3}",
    "eigenvalues([[3, 1, 0], [-1, 1, 0], [1, 1, 2]])": "{2}",
    "eigenvalues([[2, -4], [1, -2]])": "{0}",
    "complex_eigenvalues([[0, -1], [1, 0]])": "{complex(0, -1), complex(0, 1)}",
    f"eigenvector({A}, -2.001)": "[1, -4]",
    "null_vector([[3, -2, 0], [0, 0, 1]])": "[2, 3, 0]",
    "roots([1, -2, -5, 6])": "{-2, 1, 3}",
    "roots(polynomial([2, 2, 2, -1, -1, 0]))": "{-1, 0, 2}",
    "roots(polynomial([1000, 1001]))": "{1000, 1001}",
    "complex_roots([1, -2, 5])": "{complex(1, -2), complex(1, 2)}",
    "(1 + 1j)^2 / sqrt(complex(-4, 0))": "complex(1, 0)",
    "exp(1j * pi)": "complex(-1, 0)",
    "join(sort([3, 1]), cumsum([1, 2]), differences([1, 4]), 7)": "[1, 3, 1, 3, 3, 7]",
    "round([1.26, 2], 0.5)": "[1.5, 2]",
    "union({1, 2}, set([2, 3]))": "{1, 2, 3}",
    "without({1, 2, 3}, {2})": "{1, 3}",
    "intersection({1, 2, 3}, at_least(2))": "{2, 3}",
}
TRUE = [
    "solution_set([1, -2, -5, 6], '>=') == union(interval(-2, 1), at_least(3))",
    "solution_set([1, -2, 1], '>') == complement({1})",
    "solution_set([1, -2, 1], '<=') == interval(1, 1)",
    "solution_set([1, 0, 1], '>') == reals()",
    "solution_set([1, -1], [1, 2], '<=') == interval(-2, 1, '(]')",
    "without(at_most(2), below(1)) == interval(1, 2)",
    "union(interval(0, 1, '[)'), interval(1, 2, '(]')) != interval(0, 2)",
    "contains(interval(0, 1), 1) and not contains(interval(0, 1, '[)'), 1)",
]


def value(source):
    return compile_formula(source, {}).evaluate({})


@pytest.mark.parametrize("source", NUMBERS)
def test_a_number(source):
    assert value(source) == pytest.approx(NUMBERS[source], rel=3e-6, abs=0)


@pytest.mark.parametrize("source", VALUES)
def test_a_compound_value(source):
    assert value(source).source() == VALUES[source]


@pytest.mark.parametrize("source", TRUE)
def test_a_statement(source):
    assert value(source) is True


@pytest.mark.parametrize("source", [*VALUES, *(statement.split(" == ")[0] for statement in TRUE[:6]), "{}"])
def test_a_stored_value_comes_back_whole(source):
    own = value(source)
    assert isinstance(own, Compound)
    assert evaluator(parse_stored(own.source()))({}) == own


@pytest.mark.parametrize("source", [*NUMBERS, *VALUES, *TRUE])
def test_every_formula_can_be_typeset(source):
    html = math_html(formula_latex(compile_formula(source, {}).tree, "de"))
    assert html.startswith("<math")
    assert "\\" not in html


def test_the_manual_names_every_function(request):
    manual = "".join(
        page.read_text(encoding="utf-8") for page in (request.config.rootpath / "docs").glob("*.md")
    )
    assert [name for name in named_overloads() if f"`{name}" not in manual] == []


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("[1 [m], 2 [N]]", "do not match"),
        ("[1, 2] [m] + [1, 2] [N]", "do not match"),
        ("cross([1, 2, 3], 2)", "not defined"),
        ("[[1]] + 1", "not defined"),
        ("sin([1, 2] [m])", "plain number"),
        ("mean([1j, 2])", "real numbers"),
        ("1j < 2", "not defined"),
        ("factorial(3 [m])", "without a unit"),
        ("det(diag(sequence(1, 3)) * 1 [m])", "Divide first"),
        ("det([[1]] [m] if true else [[1, 2], [3, 4]] [m])", "Divide first"),
        ("interval(1, 2, '<>')", "one of"),
        ("solution_set([1, 2], '=>')", "one of"),
        ("[1, 2", "brackets"),
        ("identity(2)[1][1]", "A[1, 2]"),
    ],
)
def test_refused_when_it_loads(source, cause):
    with pytest.raises(FormulaError) as caught:
        compile_formula(source, {})
    assert cause in caught.value.message.en


@pytest.mark.parametrize(
    "source",
    [
        *("[1, 2] + [1, 2, 3]", "cross([1, 2], [3, 4])", "inverse([[1, 2], [2, 4]])", "det([[1, 2]])"),
        *("[[1, 2], [3]]", "sort([1, 2])[3]", "sequence(1, 1e9)", "identity(11)", "factorial(1e9)"),
        *("eigenvalues([[0, -1], [1, 0]])", "eigenvector(identity(2), 1)", f"eigenvector({A}, 1)"),
        *("stdev([1])", "mode([1, 2])", "max({})", "t_quantile(1, 5)", "t_cdf(1, 1e9)", "roots([0, 0])"),
        *("binomial_cdf(1e9, 5, 0.5)", "[1e200, 1] * 1e200", "[[1e200]]^3", "1 / complex(0, 0)"),
        *("interval(2, 1)", "unit_vector([0, 0])", "upper(above(1))", "poisson_pmf(1, -1)"),
    ],
)
def test_without_a_value(source):
    with pytest.raises(Undefined):
        value(source)


def test_whole_roots_come_back_exactly_however_often_they_occur():
    chance = random.Random(1)
    for _ in range(150):
        roots = [chance.randint(-9, 9) for _ in range(chance.randint(1, 5))]
        found = value(f"roots(polynomial({roots}))").entries
        assert found == pytest.approx(sorted(set(roots)), rel=1e-9), roots


def test_numpy_loads_only_when_it_is_needed():
    program = (
        "import sys; from exercises.bank import load_bank; from pruefstand.grading import grade;"
        "variant = load_bank()['bolt-pulley-bracket'].original();"
        "grade(variant, variant.model_answers('de'));"
        "print({'numpy', 'mpmath'} & sys.modules.keys())"
    )
    assert subprocess.run([sys.executable, "-c", program], capture_output=True, text=True).stdout == "set()\n"
