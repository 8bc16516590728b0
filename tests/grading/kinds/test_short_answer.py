from pathlib import Path

import pytest
from ruamel.yaml import YAML

from exercises.notation.problems import ExerciseError
from tests.grading.kinds.questions import exercise_with, marked

ANSWERS = YAML(typ="safe").load(Path(__file__).with_name("short_answers.yaml"))


@pytest.mark.parametrize(
    ("name", "typed", "expected"),
    [(name, typed, label) for name, labels in ANSWERS.items() for label in labels for typed in labels[label]],
)
def test_student_answers(name, typed, expected):
    status, share = expected.split()
    for lang in ("de", "en"):
        result = marked(name, typed, lang)
        points, uncounted = (
            (result.proposal, result.points) if status == "review" else (result.points, result.proposal)
        )
        assert (result.status, round(points / result.max_points, 2)) == (status, float(share))
        assert not uncounted


def test_feedback_counts_and_hints_but_names_no_idea():
    feedback = marked("helical", "cheap", "en").feedback
    assert feedback == "Right ideas recognised: 0 of 2. Think of how they are made."


@pytest.mark.parametrize(
    ("keys", "typed", "status"),
    [
        ("", "quiet gears, strong", "review"),
        ("harmless: gear,", "quiet gears, strong", "correct"),
        ("harmless: gear,", "quiet gears", "review"),
        ("harmless: [than spur],", "quieter than spur, strong", "correct"),
        ("harmless: [than spur],", "spur than quieter, strong", "review"),
        ("", "quiet: strong", "review"),
        ("connected: true,", "quiet: strong", "correct"),
        ("label: 'Why are they quiet?',", "strong, quiet", "review"),
    ],
)
def test_what_an_author_allows_beside_the_ideas(keys, typed, status):
    ideas = "need: 2, ideas: [{en: quiet}, {en: strong}], model: 'quiet and strong.'"
    variant = exercise_with(f"s: {{kind: short-answer, {keys} {ideas}}}").original()
    assert marked("s", typed, variant=variant).status == status


def test_an_essay_always_goes_to_review():
    essay = exercise_with("essay: {kind: short-answer, label: Discuss., model: Anything.}").original()
    for typed in ("Anything.", "keine Ahnung", "word " * 3000):
        assert marked("essay", typed, variant=essay).status == "review"


def test_a_long_text_goes_to_a_person():
    assert marked("drawback", "Reibung, " * 100).status == "correct"
    assert marked("drawback", "Reibung, " * 101).status == "review"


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
