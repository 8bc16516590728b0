from pathlib import Path

import pytest
from ruamel.yaml import YAML

from exercises.notation.problems import ExerciseError
from tests.grading.kinds.questions import exercise_with, marked, outcome

ANSWERS = YAML(typ="safe").load(Path(__file__).with_name("short_answers.yaml"))


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [(name, typed, label) for name, labels in ANSWERS.items() for label in labels for typed in labels[label]],
)
def test_student_answers(name, typed, expected):
    status, share = expected.split()
    assert outcome(name, typed, "de") == outcome(name, typed, "en") == (status, float(share))


def test_feedback_counts_and_hints_but_names_no_idea():
    feedback = marked("helical", "quiet, cheap", "en").feedback
    assert feedback == "Right ideas recognised: 1 of 2. Think of how they are made."


def test_an_essay_always_goes_to_review():
    essay = exercise_with("essay: {kind: short-answer, label: Discuss., model: Anything.}").original()
    for typed in ("Anything.", "keine Ahnung", "word " * 3000):
        assert marked("essay", typed, variant=essay).status == "review"


def test_an_answer_past_the_limit_is_refused():
    assert marked("helical", "leiser " * 300).status == "invalid"


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ("need: 2, ideas: [{de: leise}], model: leise", "only 1 are listed"),
        ("ideas: [{de: leise}]", "needs a model answer"),
        ("ideas: [{de: '?'}], model: leise", "with a word in it"),
        ("ideas: [{de: a}], groups: [{label: G, ideas: [{de: b}]}], model: a", "inside each group"),
    ],
)
def test_a_key_that_cannot_be_met_is_refused(keys, reason):
    with pytest.raises(ExerciseError, match=reason):
        exercise_with(f"s: {{kind: short-answer, {keys}}}")
