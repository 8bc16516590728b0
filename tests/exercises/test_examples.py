"""What holds for every example, and the answers to those with tables, equations and everyday units."""

from functools import cache
from pathlib import Path

import pytest

import exercises
from exercises.bank import load_bank
from exercises.loader import load_file
from exercises.notation.richtext import block_html, math_html
from exercises.showing.solution import worked_solution
from pruefstand.grading import grade
from pruefstand.grading.selfcheck import check_exercise

FOLDER = Path(exercises.__file__).parent / "examples"
# An answer's right spellings, and wrong ones.
ANSWERS = {
    "me1 M_b": ("2400 Nm | 2,4 kNm", "2400 Nmm | 2500 Nm"),
    "me1 W_w": ("19200 mm^3 | 19,2 cm³", "9600 mm³"),
    "me1 sigma_w": ("125.62 MPa | 125.6 MPa | 126 N/mm²", "137.5 MPa"),
    "me1 f_wd": ("207.85 MPa | 207.8 MPa | 208 N/mm2", "135.7 MPa"),
    "me1 holds": ("true", "false"),
    "me3 D_max": ("40.025 mm | 40 mm + 25 µm", "40 mm | 39.7 mm | 40.016 mm | 40.03 mm"),
    "me3 S_max": ("+23 µm | 23 µm | +0.023 mm", "25 µm | -23 µm"),
    "me3 S_min": ("−18 µm | -18 µm | -0.018 mm", "18 µm"),
    "me3 fit": ("transition", "clearance | interference"),
    "me3 designation": ("40 H7/k6 | Ø40 H7/k6 | 40H7k6", "40 h7/K6 | 40 H7/p6 | 42 H7/k6"),
    "me4 inv_alpha_w": ("0.022064 | 0,02206", "0.014904"),
    "me4 alpha_w": ("22.682° | 22.68° | 22°41'", "20°"),
    "me4 a_w": ("93.19 mm | 93.189 mm", "93.3 mm | 91.5 mm"),
    "th1 n": ("2.0515 mol | 2.05 mol | 2.05e-3 kmol", "30.07 mol"),
    "th1 t_2": ("257.88 °C | 257.9 °C | 531 K", "531 °C | 257.9 K | 36.2 °C"),
    "th1 W": ("10.147 kJ | 10.15 kJ | 10147 J", "14.2 kJ | 10.15 kW"),
    "th2 h": ("3094.3 kJ/kg | 3.094 MJ/kg", "3051.7 kJ/kg | 3105 kJ/kg"),
    "th2 Phi": ("5348.6 kW | 5349 kW | 5.35 MW", "6189 kW"),
    "fl1 v": ("1.989 m/s", "0.497 m/s"),
    "fl1 Re": ("159 155 | 1.59e5 | 159 000", "1.59e4"),
    "fl1 lambda": ("0.022225 | 0.0222 | 0,02223", "0.0207"),
    "fl1 Delta_p": ("0.6584 bar | 0.658 bar | 65.8 kPa", "1.317 bar"),
    "ec1 C_0": ("8973.09 € | 8.973,09 € | €8,973.09", "20000 € | -8973 €"),
    "ec1 t_A": ("3.571 years | 3.57 years | 3.57 a", "4 years | 3.57 months"),
    "ec1 r": ("12.376 % | 12.38 % | 0.1238", "6 % | 0.1238 %"),
}


@cache
def example(name):
    return load_file(FOLDER / f"{name}.yaml")


@pytest.mark.parametrize("name", sorted(file.stem for file in FOLDER.glob("*.yaml")))
@pytest.mark.parametrize("count", [25, pytest.param(250, marks=pytest.mark.sweep)])
def test_example_passes_the_check_and_works_out_each_step(name, count):
    exercise = example(name)
    assert exercise.id == name and name not in load_bank()
    report = check_exercise(exercise, count)
    assert [str(problem) for problem in report.problems] == []
    for lang in ("de", "en"):
        lines = worked_solution(exercise.original(), lang)
        assert {line.name for line in lines} == {n for n, s in exercise.steps.items() if not s.spec.hidden}
        for line in lines:
            assert line.label, line.name
            assert len(line.equation) > 1 or line.reasons or line.note, line.name
            html = [block_html(line.note), *map(math_html, (*line.equation, *line.reasons))]
            assert not any("<code>" in piece for piece in html), line.name


@pytest.mark.parametrize("place", ANSWERS)
def test_listed_answers_earn_the_points_and_wrong_ones_do_not(place):
    name, part = place.split()
    variant = example(name).original()
    for spellings, is_right in zip(ANSWERS[place], (True, False), strict=True):
        for typed in spellings.split(" | "):
            result = grade(variant, {part: typed}, "de" if "," in typed.split(".")[-1] else "en").parts[part]
            assert (result.status == "correct") == is_right, (typed, result)
