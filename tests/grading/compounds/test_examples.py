"""The examples that ask for compound values or solve a system."""

from functools import cache
from pathlib import Path
from xml.etree.ElementTree import fromstring

import pytest

import exercises
from exercises.exchange.moodle.writing import write_moodle
from exercises.loader import load_file
from exercises.notation.richtext import math_html
from exercises.showing.solution import worked_solution
from pruefstand.grading import grade
from pruefstand.grading.selfcheck import check_exercise

# For each part: what is right, and what is not.
TYPED = {
    "st4": {
        "M": (["(-130, 160, 140) Nm", "-130i + 160j + 140k Nm"], ["(130, -160, -140) Nm"]),
        "M_abs": (["249.2 Nm"], ["170 Nm"]),
    },
    "ee1": {
        "Z": (["(30 + j31) Ω", "43.1∠45.9° Ω"], ["(30 - j31) Ω", "43.1 Ω"]),
        "I": (["5.331 A"], ["7.67 A"]),
        "S": (["1226 VA", "1.23 kVA"], ["1226 W"]),
        "Q": (["881 var", "0.881 kvar"], ["881 W", "853 var"]),
    },
    "ee2": {
        "I_1": (["460 mA", "0.460 A"], ["400 mA"]),
        "I_2": (["90.6 mA", "0,0906 A"], ["-90.6 mA"]),
        "I_3": (["-26.4 mA", "-0.0264 A"], ["26.4 mA"]),
    },
    "ma2": {
        "D": (["-6"], ["6"]),
        "A_inv": (["[[1/6,1/6],[2/3,-1/3]]", "1/6*[1 1; 4 -2]"], ["[1 1; 4 -2]", "[1/2 1; 1/4 -1]"]),
        "L": (["3; -2", "-2, 3"], ["2; -3", "3"]),
        "v": (["(1,1)", "(2,2)"], ["(1,-4)", "(0,0)"]),
    },
    "sa1": {
        "mean": (["20.01375 mm", "20.014 mm"], ["20 mm", "20.015 mm"]),
        "median": (["20.015 mm"], ["20.01375 mm"]),
        "s": (["0.0366 mm", "36.6 µm"], ["0.0343 mm"]),
        "CI": (["[19.983; 20.044] mm", "20.014 ± 0.031 mm"], ["[19.988; 20.039] mm", "[19.9; 20.1] mm"]),
        "share": (["10.33 %", "10.38 %"], ["89.67 %"]),
    },
}


@cache
def example(name):
    return load_file(Path(exercises.__file__).parent / "examples" / f"{name}.yaml")


def marks(name, answers):
    return grade(example(name).original(), answers, "en").parts


@pytest.mark.parametrize("name", TYPED)
def test_the_right_spellings_earn_full_marks_and_the_wrong_ones_do_not(name):
    assert TYPED[name].keys() == example(name).original().parts.keys()
    for part, (right, wrong) in TYPED[name].items():
        assert [
            typed for typed in right + wrong if marks(name, {part: typed})[part].status == "correct"
        ] == right


@pytest.mark.parametrize("name", TYPED)
def test_it_passes_the_check(name):
    assert check_exercise(example(name), 30).problems == []


@pytest.mark.parametrize("name", TYPED)
@pytest.mark.parametrize("lang", ["de", "en"])
def test_each_step_has_a_label_and_a_typeset_line(name, lang):
    for step in worked_solution(example(name).original(), lang):
        assert step.label
        assert len(step.equation) > 1
        assert all(math_html(line).startswith("<math") for line in (*step.reasons, *step.equation))


def test_a_statistic_is_worked_with_its_sums():
    lines = {step.name: step.equation for step in worked_solution(example("sa1").original(), "en")}
    assert lines["mean"][2] == r"\frac{\text{160.11}\,\text{mm}}{\text{8}}"
    assert r"\text{0.0093875}\,\text{mm²}" in lines["s"][2]
    assert lines["median"][2] == r"\frac{\text{20.01}\,\text{mm} + \text{20.02}\,\text{mm}}{\text{2}}"


def test_a_determinant_is_worked_with_its_entries():
    line = worked_solution(example("ma2").original(), "en")[0].equation[2]
    assert line == r"\text{2} \cdot \left(-\text{1}\right) - \text{1} \cdot \text{4}"


@pytest.mark.parametrize(
    ("name", "answers", "status"),
    [
        ("st4", {"M": "(-130, 160, 60) Nm", "M_abs": "214.7 Nm"}, "follow-through"),
        ("st4", {"M": "(0, 0, 0) Nm", "M_abs": "0 Nm"}, "wrong"),
        ("st4", {"M": "(0, 7, 0) Nm", "M_abs": "7 Nm"}, "wrong"),
        ("ee1", {"Z": "30 + j94.7 Ω", "I": "2.315 A"}, "follow-through"),
        ("ee2", {"I_1": "500 mA", "I_2": "150 mA"}, "follow-through"),
        ("ee2", {"I_1": "500 mA", "I_2": "120 mA"}, "wrong"),
        ("ma2", {"D": "2", "A_inv": "1/2*[-1 -1; -4 2]"}, "follow-through"),
        ("ma2", {"D": "2", "A_inv": "1/2*[-1 1; 4 2]"}, "partial"),
        ("ma2", {"L": "-2; -3", "v": "(1, -4)"}, "follow-through"),
        ("ma2", {"L": "5; 7", "v": "(1, 3)"}, "wrong"),
        ("sa1", {"s": "0.0343 mm", "CI": "[19.9851, 20.0424] mm"}, "follow-through"),
    ],
)
def test_the_last_answer_is_judged_on_her_earlier_one(name, answers, status):
    assert marks(name, answers)[list(answers)[-1]].status == status


def test_an_authors_mistake_is_recognised_in_and_before_a_compound_value():
    assert marks("st4", {"M": "(130, -160, -140) Nm"})["M"].diagnosis == "M.1"
    result = marks("ee1", {"Z": "30 + j94.7 Ω"})["Z"]
    assert (result.diagnosis, result.status, result.points) == ("X.1", "partial", 1)


def test_moodle_gets_the_numbers_and_is_told_what_is_left_out():
    content, notes = write_moodle([example("st4"), example("ee2")], 1, "en", {})
    texts = [text.text for text in fromstring(content).findall("question/questiontext/text")]
    assert [text.count("NUMERICAL") for text in texts] == [1, 3]
    assert any("'M' (vector)" in note for note in notes["st4"])
