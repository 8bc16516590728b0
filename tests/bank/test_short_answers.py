"""Every short-answer part of the bank, on model-labelled answers on which its phrases were tuned."""

from functools import cache
from pathlib import Path

import pytest
from ruamel.yaml import YAML

from exercises.bank import load_bank
from pruefstand.grading.kinds.short_answer import MARKER
from tests.bank.short_answers import measure, measure_file

FOLDER = Path(__file__).with_name("short_answers")
QUESTIONS = [question for file in sorted(FOLDER.glob("*.yaml")) for question in YAML(typ="safe").load(file)]


@cache
def asked():
    return {
        f"{exercise.id}/{name}": exercise.original().parts[name]
        for exercise in load_bank().values()
        for name, spec in exercise.spec.parts.items()
        if spec.kind == "short-answer"
    }


def test_every_part_has_answers():
    assert {place for question in QUESTIONS for place in question["asked_in"]} == set(asked())
    assert all(question["right"] and question["wrong"] for question in QUESTIONS)


@pytest.mark.parametrize("question", QUESTIONS, ids=lambda question: question["asked_in"][0])
def test_no_final_mark_is_wrong(question):
    place, *others = question["asked_in"]
    exercise, part = place.split("/")
    tallies = measure(
        [
            {
                "exercise": exercise,
                "part": part,
                "lang": "de",
                "typed": line.replace("\\n", "\n"),
                "label": label,
            }
            for label in ("right", "half", "wrong")
            for line in question.get(label, "").splitlines()
        ]
    )
    right, half, wrong = tallies.values()
    assert right.part + right.zero == []
    assert half.full + half.zero == []
    assert wrong.full + wrong.part == []
    assert len(right.full) >= 0.5 * len(right)
    assert all(asked()[other].groups == asked()[place].groups for other in others)


@pytest.mark.parametrize("file", sorted(FOLDER.glob("*.json")), ids=lambda file: file.stem)
def test_a_labelled_set_meets_the_targets(file):
    right, _, wrong = measure_file(file).values()
    assert right.part + right.zero == []
    assert wrong.full + wrong.part == []
    assert len(right.full) >= 0.4 * len(right) > 0


@pytest.mark.parametrize("lang", ["de", "en"])
def test_pasting_the_question_earns_nothing(lang):
    marks = {place: MARKER.mark(part, part.label[lang], lang) for place, part in asked().items()}
    assert {place: mark for place, mark in marks.items() if mark.proposal or mark.status != "review"} == {}


@pytest.mark.parametrize("lang", ["de", "en"])
def test_a_model_answer_is_understood_and_with_nonsense_it_is_not(lang):
    for place, part in asked().items():
        assert MARKER.mark(part, f"Antwort: {part.model[lang]}", lang).status == "correct", place
        for nonsense in ("Das Gehäuse muss rosa lackiert werden.", "Not.", "Oder?"):
            assert MARKER.mark(part, f"{part.model[lang]} {nonsense}", lang).status == "review", place


@pytest.mark.parametrize("lang", ["de", "en"])
def test_an_idea_is_found_by_the_name_under_which_it_is_ticked(lang):
    names = [(part, idea.name(lang)) for part in asked().values() for idea in part.groups[0].ideas]
    marks = {(part.name, name): MARKER.mark(part, name, lang) for part, name in names}
    assert [named for named, mark in marks.items() if not (mark.credit or mark.proposal)] == []


@pytest.mark.parametrize(
    "typed",
    [
        "Walzen ist spanend, Schneiden ist spanlos",
        "Walzen, das ist spanend, und Drehen, das ist spanlos",
        "Spanend, durch Walzen, oder spanlos, durch Schneiden.",
    ],
)
def test_right_words_in_the_wrong_relation_are_not_even_proposed(typed):
    mark = MARKER.mark(asked()["theory-threads/thread_making"], typed, "de")
    assert (mark.status, mark.credit, mark.proposal) == ("review", 0, 0)


def test_which_is_which_is_asked_in_separate_fields():
    assert [place for place, part in asked().items() if len(part.groups) != 1] == []
