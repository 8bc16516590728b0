"""Every short-answer part of the bank, on answers as students write them.

`right` answers earn full marks, `incomplete` ones some, and `wrong` ones none. `unusual` ones are right
in words that the part does not know, and must reach a person.
"""

from functools import cache
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from exercises.bank import load_bank
from pruefstand.grading.kinds.short_answer import MARKER

BANK = load_bank()
QUESTIONS = {
    place: question
    for file in sorted(Path(__file__).with_name("short_answers").glob("*.yaml"))
    for question in YAML(typ="safe").load(file)
    for place in question["asked_in"]
}
every_part = pytest.mark.parametrize("place", list(QUESTIONS))


@cache
def marks(place, label):
    exercise_id, name = place.split("/")
    part = BANK[exercise_id].original().parts[name]
    answers = [line.replace("\\n", "\n") for line in QUESTIONS[place].get(label, "").splitlines()]
    return {answer: MARKER.mark(part, answer, "de") for answer in answers}


def test_every_part_has_answers():
    asked = {
        f"{exercise.id}/{name}"
        for exercise in BANK.values()
        for name, spec in exercise.spec.parts.items()
        if spec.kind == "short-answer"
    }
    assert set(QUESTIONS) == asked
    assert all(question["right"] and question["wrong"] for question in QUESTIONS.values())


@every_part
def test_right_answers_earn_full_marks(place):
    assert [answer for answer, mark in marks(place, "right").items() if mark.status != "correct"] == []
    assert [answer for answer, mark in marks(place, "unusual").items() if mark.status != "review"] == []


@every_part
def test_incomplete_answers_earn_a_part(place):
    assert [answer for answer, mark in marks(place, "incomplete").items() if not 0 < mark.credit < 1] == []


@every_part
def test_wrong_answers_earn_nothing(place):
    assert [answer for answer, mark in marks(place, "wrong").items() if mark.credit] == []


def test_review_is_the_exception():
    labels = ("right", "unusual", "incomplete", "wrong")
    statuses = [
        mark.status for place in QUESTIONS for label in labels for mark in marks(place, label).values()
    ]
    assert statuses.count("review") < 0.2 * len(statuses)
