"""°C as a temperature and as a difference, from the file to the mark."""

import pytest

from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from exercises.showing.solution import worked_solution
from pruefstand.grading import grade
from pruefstand.grading.selfcheck import check_exercise

SOURCE = """
format: 1
id: heating
topic: heat
title: Heating
text: From {t_1}.
givens:
  t_1: {unit: °C, original: 20, range: [-15, 30], step: 5}
  dT_wall: {unit: °C, original: 4, range: [2, 6], step: 1}
  ratio: {original: 1.8}
steps:
  t_2: {unit: degC, formula: t_1 * ratio, points: 1}
  T_2: {unit: K, formula: t_1 * ratio, points: 1}
  rise: {unit: degC, formula: t_2 - t_1, points: 1}
  span: {unit: K, formula: t_2 - t_1, points: 1}
  t_wall: {unit: degC, formula: t_1 + dT_wall, points: 1}
  t_mean: {unit: degC, formula: (t_1 + t_2) / 2}
  t_least: {unit: degC, formula: "max(t_1 - 30 [K], -5 [degC])", points: 1}
  unclear: {unit: K, formula: "ratio * 10 [K]", points: 1}
"""
EXERCISE = load_text(SOURCE)


def test_values_are_in_their_declared_units():
    values = EXERCISE.original().values
    expected = {"t_2": 254.52, "T_2": 527.67, "rise": 234.52, "span": 234.52, "t_wall": 24}
    expected |= {"t_mean": 137.26, "t_least": -5}
    assert {name: values[name] for name in expected} == pytest.approx(expected)


def test_draws_are_round_in_celsius_and_pass_the_check():
    report = check_exercise(EXERCISE, 60)
    assert [problem.code for problem in report.problems if problem.code != "missing-translation"] == []
    assert {variant.values["t_1"] for variant in report.variants} == set(range(-15, 31, 5))
    assert {variant.values["dT_wall"] for variant in report.variants} == set(range(2, 7))


@pytest.mark.parametrize(
    ("name", "status", "texts"),
    [
        ("t_2", "correct", "254,5 °C | 527,7 K | 254,5° | 254,5 Grad Celsius | 254,5 C"),
        ("t_2", "wrong", "254,5 K | 527,7 °C | 259 °C | 0"),
        ("T_2", "correct", "254,5 °C | 527,7 K"),
        ("T_2", "wrong", "527,7 °C"),
        ("rise", "correct", "234,5 °C | 234,5 K"),
        ("span", "correct", "234,5 °C | 234,5 K"),
        ("span", "wrong", "-38,63 °C"),
        ("t_wall", "correct", "24 °C | 297 K | 20 °C + 4 K"),
        ("t_wall", "wrong", "25 °C | 298 K"),
        ("t_least", "correct", "-5 °C | 268 K"),
        ("unclear", "invalid", "18 °C"),
    ],
)
def test_answers(name, status, texts):
    for text in texts.split(" | "):
        assert grade(EXERCISE.original(), {name: text}).parts[name].status == status, text


@pytest.mark.parametrize(
    ("name", "text", "slip"),
    [
        ("t_2", "527,7 °C", "celsius-kelvin"),
        ("T_2", "36 K", "celsius-kelvin"),
        ("t_2", "36 °C", "celsius-kelvin"),
        ("t_least", "5 °C", "sign"),
    ],
)
def test_slips_are_named(name, text, slip):
    assert grade(EXERCISE.original(), {name: text}).parts[name].diagnosis == slip


def test_the_solution_multiplies_kelvins_and_subtracts_degrees():
    put_in = {step.name: step.equation[2] for step in worked_solution(EXERCISE.original(), "en")}
    assert "293.15" in put_in["t_2"]
    assert put_in["rise"].count("°C") == 2


@pytest.mark.parametrize(
    ("formula", "words"), [("t_1 + t_2", "adds two temperatures"), ("ratio * 1 [degC]", "274.15 K")]
)
def test_a_formula_that_would_be_off_by_273_is_refused(formula, words):
    with pytest.raises(ExerciseError, match=words):
        load_text(SOURCE + f"  t_3: {{unit: degC, formula: '{formula}'}}")
