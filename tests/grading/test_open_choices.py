from pathlib import Path

import pytest

from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from exercises.showing.solution import worked_solution
from pruefstand.grading import Policy, grade, solution_variant
from pruefstand.grading.selfcheck import check_exercise

SOURCE = (Path(__file__).parent / "pin.yaml").read_text(encoding="utf-8")
PIN = load_text(SOURCE).original()
# The model takes 16 mm, 40 mm and the 6304.
HERS = {
    "A_min": "200 mm^2",
    "d": "2 cm",
    "A": "314.16 mm^2",
    "tau": "63.66 MPa",
    "b": "20 mm",
    "p": "50 MPa",
    "rounded": "60 mm",
    "bearing": " 6206",
    "C": "20.3 kN",
}


def marks(**changes):
    return grade(PIN, HERS | changes, "en").parts


def test_her_own_valid_choices_and_all_that_follows_are_correct():
    assert {part.status for part in marks().values()} == {"correct"}
    assert PIN.model_answers("en")["d"] == "16\u00a0mm"
    assert check_exercise(PIN.exercise, 50).problems == []


def test_the_models_results_are_wrong_for_her_design():
    assert marks(A=PIN.model_answers("en")["A"])["A"].status == "wrong"


def test_diagnosis_and_follow_through_work_on_her_design():
    parts = marks(A="1256.6 mm^2", tau="15.92 MPa")
    assert (parts["A"].diagnosis, parts["tau"].status, parts["d"].status) == (
        "A.1",
        "follow-through",
        "correct",
    )


@pytest.mark.parametrize(
    ("name", "typed", "diagnosis", "words"),
    [
        ("d", "14 mm", "d.strong", "The section suffices."),
        ("d", "13 mm", "d.even", "even number"),
        ("d", "2 m", "d.range", "between 0\u00a0mm and 60\u00a0mm"),
        ("d", "16 mm", "d.seated", "pressure in the eye"),
        ("b", "25 mm", "b.offered", "10\u00a0mm; 20\u00a0mm; 40\u00a0mm"),
        ("bearing", "6299", "bearing.offered", "on offer"),
    ],
)
def test_a_bad_choice_is_told_the_first_condition_that_it_breaks(name, typed, diagnosis, words):
    part = marks(**{name: typed})[name]
    assert (part.status, part.points, part.diagnosis) == ("wrong", 0, diagnosis)
    assert words in part.feedback


def test_a_condition_waits_for_the_later_choices_that_it_needs():
    assert marks(d="16 mm", b="")["d"].status == "correct"
    parts = marks(d="16 mm", b="12 mm")
    assert (parts["d"].status, parts["b"].status) == ("correct", "wrong")


def test_right_work_on_a_bad_choice_follows_through():
    parts = marks(d="10 mm", A="78.54 mm^2")
    assert (parts["A"].status, parts["A"].points, parts["A_min"].status) == ("follow-through", 1, "correct")


def test_a_slip_before_a_choice_excuses_it_and_a_slip_after_it_does_not():
    excused = marks(A_min="100 mm^2", d="14 mm", b="40 mm")["d"]
    assert (excused.status, excused.diagnosis) == ("follow-through", "d.strong")
    assert marks(A_min="7 mm^2", d="14 mm", b="40 mm")["d"].status == "wrong"
    assert marks(d="14 mm", b="40 mm", A="615.8 mm^2")["d"].status == "wrong"


@pytest.mark.parametrize(
    "changes",
    [
        {"d": "0 mm", "A": "0 mm^2", "tau": "0 MPa", "p": "0 MPa", "rounded": "0 mm"},
        {"d": "1 m", "A": "0.7854 m^2", "tau": "25465 Pa", "p": "1 MPa", "rounded": "2510 mm"},
        {"d": "-20 mm", "A": "314.16 mm^2"},
        {"d": "1e300 mm", "A": "1e300 mm^2"},
    ],
)
def test_nothing_is_built_on_an_absurd_choice(changes):
    parts = marks(**changes)
    assert [parts[name].points for name in changes] == [0] * len(changes)


def test_work_on_an_unreadable_choice_goes_to_a_person_at_an_exams_end():
    assert (marks(d="20")["d"].status, marks(d="20")["A"].diagnosis) == ("invalid", "choice-missing")
    parts = grade(PIN, HERS | {"d": "20"}, "en", Policy(final=True)).parts
    assert (parts["d"].status, parts["A"].status, parts["C"].status) == ("review", "review", "correct")


def test_where_rounding_decides_a_look_up_both_results_are_right():
    assert [marks(rounded=f"{n} mm")["rounded"].status for n in (40, 50, 60)] == [
        "wrong",
        "correct",
        "correct",
    ]


def test_the_solution_is_that_of_her_design_with_bad_choices_mended():
    assert solution_variant(PIN, HERS, "en").values["d"] == 20
    mended = solution_variant(PIN, HERS | {"bearing": "none"}, "en")
    assert (mended.values["d"], mended.values["bearing"]) == (20, "6304")
    step = next(step for step in worked_solution(mended, "en") if step.name == "d")
    assert "The section suffices." in step.note
    assert "ceil" not in "".join(step.equation)
    assert solution_variant(PIN, HERS | {"d": "10 mm"}, "en").values["d"] == 16


def test_givens_without_a_valid_model_are_drawn_again():
    exercise = load_text(SOURCE.replace("F / 2.5", "F"))
    assert {exercise.variant(seed).values["F"] for seed in range(30)} == {10, 15}


@pytest.mark.parametrize(
    ("old", "new", "code", "words"),
    [
        ("range: [0, 60]", "range: [0, null]", "format", "both limits"),
        ("A >= A_min", "A >= F", "dimension", ""),
        ("A >= A_min", "A >= A_mn", "unknown-name", "A_min"),
        ("catalogue.ratings", "catalogue.rating", "unknown-name", "ratings"),
        ("The section suffices.", "'At least {A_min}.'", "not-shown", "A_min"),
        ("one_of: [10, 20, 40]", "one_of: [a, b]", "format", "numbers"),
    ],
)
def test_an_authors_error_is_named(old, new, code, words):
    with pytest.raises(ExerciseError) as error:
        load_text(SOURCE.replace(old, new))
    assert any(p.code == code and words in p.message.en for p in error.value.problems)
