"""Small tasks from several subjects, written as a tutor would write them."""

import pytest

from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from exercises.showing.plain_text import variant_as_text
from pruefstand.grading import grade
from pruefstand.grading.selfcheck import check_exercise
from tests.grading.test_selfcheck import HEAD, following, messages


def task(givens, steps):
    return f"{HEAD}givens:\n  {givens}\nsteps:\n  {steps}\n"


def result(text, typed):
    return grade(load_text(text).original(), {"y": typed}, "de").parts["y"]


@pytest.mark.parametrize(
    ("formula", "unit", "typed"),
    [
        ("det(K)", "N^2/mm^2", "5 N²/mm²"),
        ("det(K - 1 [N/mm] * identity(2))", "N^2/mm^2", "1 (N/mm)^2"),
        ("det(inverse(K))", "mm^2/N^2", "0,2 mm²/N²"),
        ("det(columns(r, [0, 1, 0] [m], [0, 0, 2] [m]))", "m^3", "6000 l"),
        ("det(transpose(columns(r, [0, 1, 0] [m])) * columns(r, [0, 1, 0] [m]))", "m^4", "25 m^4"),
        ("det(diag(r))", "m^3", "12 m³"),
    ],
)
def test_a_determinant_has_the_unit_to_the_power_of_the_side(formula, unit, typed):
    givens = (
        "K: {unit: N/mm, original: [[2, 1], [1, 3]], size: [2, 2], range: [1, 5], step: 1}\n"
        "  r: {unit: m, original: [3, 1, 4]}"
    )
    text = task(givens, f"y: {{unit: {unit}, formula: '{formula}', points: 1}}")
    assert result(text, typed).status == "correct"


def test_a_determinant_whose_size_varies_needs_plain_numbers():
    givens = "K: {unit: m, original: [[2]], one_of: [[[2]], [[2, 1], [1, 3]]]}"
    with pytest.raises(ExerciseError, match="Divide first"):
        load_text(task(givens, "y: {unit: m, formula: det(K), points: 1}"))


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ("529 W - j366 var", "correct"),
        ("0,529 kW - 0,366j kvar", "correct"),
        ("529 W + j366 var", "partial"),
        ("529 var - j366 W", "invalid"),
        ("(529 - j366) W", "invalid"),
    ],
)
def test_complex_power_in_watts_and_vars(typed, status):
    text = task("P: {unit: W, original: 529}", "y: {unit: VA, formula: 'P - 1j * 366 [var]', points: 1}")
    assert result(text, typed).status == status


def test_a_temperature_that_is_just_wrong_is_no_mix_up_of_scales():
    text = task("t: {unit: °C, original: 21}", "y: {unit: °C, formula: 't - 6 [K]', points: 1}")
    assert [result(text, typed).diagnosis for typed in ("17 °C", "15 K")] == ["", "celsius-kelvin"]


def test_omega_is_an_angular_frequency():
    text = task("f: {unit: Hz, original: 50}", "omega: {unit: 1/s, formula: 2 * pi * f, points: 1}")
    variant = load_text(text).original()
    assert [grade(variant, {"omega": f"314 {unit}"}).points for unit in ("rad/s", "1/s", "Hz")] == [1, 1, 0]


def test_an_integral_without_the_absolute_value_earns_half():
    text = task("x: {variable: real}", "y: {formula: 'integrate(x + 3 / x, x)', points: 1}")
    typed = ("x²/2 + 3 ln|x| + C", "x²/2 + 3 ln(x) + C", "x²/2 + 2 ln(x) + C")
    assert [result(text, one).points for one in typed] == [1, 0.5, 0]


def test_a_value_of_the_series_must_not_pass_for_its_mean():
    text = task(
        "x: {unit: g, original: [498.2, 501.1, 499.5], size: 3, normal: [500, 2], step: 0.1}",
        "y: {unit: g, formula: mean(x), points: 1}",
    )
    text = following(messages(text)["given-passes"], text)
    assert "given-passes" not in messages(text)
    assert [result(text, one).points for one in ("499,6 g", "498,2 g")] == [1, 0]


@pytest.mark.parametrize(
    ("written", "advice"),
    [
        ("{alpha:.1f}", "Write {alpha}."),
        ("{<tspan>α</tspan>}", "Write {alpha}."),
        (r"$\var{alpha}$", "Write {alpha}."),
        ("{2*alpha}", "only a name"),
        (r"{ alpha } ${alpha}$ F_{alpha 2} \vec{alpha} {1; 2}", ""),
    ],
)
def test_a_placeholder_in_an_svg_that_is_never_filled(written, advice):
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 50"><text y="20">{written}</text></svg>'
    text = task("alpha: {unit: deg, original: 30}", "y: {formula: sin(alpha), points: 1}")
    problems = check_exercise(load_text(f"{text}own_figures:\n  a: {{svg: '{svg}'}}"), 2).problems
    assert [advice in problem.message.en for problem in problems] == [True] * bool(advice)


def test_the_imaginary_unit_is_explained():
    with pytest.raises(ExerciseError, match="imaginary unit is 1j"):
        load_text(task("R: {original: 2}", "y: {formula: 1 + j * R, points: 1}"))


def test_equations_are_shown_apart_from_their_solution():
    steps = "y: {formula: y^2 = a, between: [0, 5], points: 1}\n  z: {formula: net}"
    text = task("a: {original: 9}", steps) + "systems: {net: [3 * z = a]}"
    shown = " ".join(variant_as_text(load_text(text).original(), "en").split())
    assert "y^2 = a y = 3" in shown and "3 * z = a z = 3" in shown
