from pathlib import Path

import pytest

import exercises
from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from pruefstand.grading import grade
from pruefstand.grading.selfcheck import check_exercise

SOURCE = (Path(exercises.__file__).parent / "examples/st3.yaml").read_text(encoding="utf-8")
MOHR = load_text(SOURCE)
CHECKS = "[{test: centre}, {test: radius}]"


def marked(points, exercise=MOHR, **answers):
    return grade(exercise.original(), answers | {"circle": {"i1": points}}, "en").parts["circle"]


def test_mohrs_circle_has_the_listed_answers_and_passes_the_check():
    listed = {"sigma_1": 88.31, "sigma_2": -28.31, "tau_max": 58.31, "phi_1": 15.48, "sigma_m": 30}
    assert {name: round(MOHR.original().values[name], 2) for name in listed} == listed
    assert check_exercise(MOHR, 100).problems == []


@pytest.mark.parametrize(
    ("name", "typed", "status"),
    [
        ("sigma_1", "88.3 MPa", "correct"),
        ("sigma_1", "88,3 N/mm²", "correct"),
        ("phi_1", "15.5°", "correct"),
        ("phi_1", "-164.5°", "correct"),
        ("phi_1", "105.5°", "wrong"),
    ],
)
def test_the_listed_spellings(name, typed, status):
    assert grade(MOHR.original(), {name: typed}, "en").parts[name].status == status


@pytest.mark.parametrize(
    ("points", "earned", "feedback"),
    [
        ("30|0; 88,3|0", 2, ""),
        ("30|0; 80|30", 2, ""),
        ("30|0; -20|-30", 2, ""),
        ("30|0; 80|0", 1, "radius"),
        ("50|0; 108|0", 1, "centre"),
        ("88,3|0; -28,3|0", 0, "centre"),
        ("30|0", 0, "incomplete"),
    ],
)
def test_a_circle_is_its_centre_and_any_point_on_it(points, earned, feedback):
    result = marked(points)
    assert (result.points, feedback in result.feedback) == (earned, True)


def test_a_circle_follows_her_own_radius():
    assert marked("30|0; 134|0", tau_max="104.4 MPa").status == "follow-through"


@pytest.mark.parametrize("checks", ["[]", "[{test: passes, at: sigma_y | tau_xy}]"])
def test_a_circle_is_tested_as_a_whole_or_along_its_rim(checks):
    exercise = load_text(SOURCE.replace(CHECKS, checks))
    assert [marked(points, exercise).points for points in ("30|0; 80|30", "30|0; -40|42")] == [2, 0]


@pytest.mark.parametrize(("old", "new"), [(CHECKS, "[{test: rising}]"), ("tool: circle", "tool: line")])
def test_a_feature_must_fit_the_tool(old, new):
    with pytest.raises(ExerciseError, match="a circle has the features"):
        load_text(SOURCE.replace(old, new))
