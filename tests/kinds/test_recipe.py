"""A kind that is added by the recipe works everywhere, with nothing but its two entries."""

from io import BytesIO

import pytest
from django.urls import reverse
from django.utils import translation
from pypdf import PdfReader

from exercises import parts
from exercises.loader import load_text
from exercises.models import StoredExercise
from exercises.notation.problems import ExerciseError
from exercises.storage.store import publish
from pruefstand.api.tokens import new_token
from pruefstand.assignments.models import PartMark
from pruefstand.courses.models import Role
from pruefstand.grading import grade, kinds
from pruefstand.printing.papers import Copy, Printer
from pruefstand.reviews.forms import seen_token
from pruefstand.reviews.queue import open_marks
from tests.assignments.factories import make_assignment, sit
from tests.kinds import toy
from tests.practice.test_attempt_pages import begin, page_of, send

SOURCE = """
format: 1
id: shift
topic: work
title: {de: Schicht, en: Shift}
givens:
  n: {original: 5}
  t: {unit: min, original: 91}
steps:
  T: {unit: min, formula: n * t, points: 1}
parts:
  end: {kind: clock, label: "Wann endet die Schicht?", time: "T + 360 [min]"}
"""
KEY = "13:35"


@pytest.fixture(autouse=True)
def registered(monkeypatch):
    monkeypatch.setattr(parts, "SPECS", (*parts.SPECS, toy.ClockSpec))
    monkeypatch.setattr(kinds, "MARKERS", (*kinds.MARKERS, toy.MARKER))


@pytest.fixture
def shift(db):
    stored = StoredExercise(slug="shift", from_bank=True)
    publish(stored, SOURCE)
    return stored


def test_it_is_marked_and_follows_through():
    variant = load_text(SOURCE).original()
    statuses = [
        grade(variant, {"T": "400 min", "end": end}).parts["end"].status
        for end in (KEY, "12:40", "12:41", "mittags")
    ]
    assert statuses == ["correct", "follow-through", "wrong", "invalid"]


def test_its_faults_are_reported_at_their_line():
    with pytest.raises(ExerciseError, match=r"12.*parts\.end\.tiem"):
        load_text(SOURCE.replace("time:", "tiem:"))
    with pytest.raises(ExerciseError, match="'clock'"):
        load_text(SOURCE.replace("kind: clock", "kind: watch"))


def test_it_is_on_the_page(shift, client):
    attempt = begin(client, "shift")
    page = page_of(client, attempt)
    assert ('<input type="text" name="end"' in page, "Etwa 9:05." in page, KEY in page) == (True, True, False)
    send(client, attempt, "save", {"end": "2:10"})
    assert "130 min" in page_of(client, attempt)
    send(client, attempt, "check", {"end": KEY})
    assert attempt.submissions.get().result.parts["end"].status == "correct"


def test_it_is_on_paper(shift, course):
    printer = Printer(make_assignment(course, shift))
    with translation.override("de"):
        pdfs = [dict(printer.pdfs([Copy("A")], as_solution=is_key))[Copy("A")] for is_key in (False, True)]
    paper, solution = ("".join(page.extract_text() for page in PdfReader(BytesIO(pdf)).pages) for pdf in pdfs)
    assert "Ω" in paper.partition("Wann endet die Schicht?")[2]
    assert (KEY in paper, KEY in solution) == (False, True)


def test_it_is_in_the_api(shift, make_user, client):
    def post(path, **body):
        headers = {"Authorization": f"Bearer {token}"}
        return client.post(f"/api/v1/{path}", body, content_type="application/json", headers=headers).json()

    token = new_token(make_user(), "test")
    attempt = f"attempts/{post('attempts/', exercise='shift')['id']}"
    post(f"{attempt}/answers/", answers={"end": KEY})
    question = post(f"{attempt}/check/")["sheet"]["questions"][1]
    assert (question["kind"], question["reading"], question["mark"]["points"]) == ("clock", "815 min", 1)
    schema = client.get("/api/v1/schema/").json()["components"]["schemas"]
    assert schema["Question"]["properties"]["kind"]["type"] == "string"


def test_it_is_in_review(shift, course, enrol, client_of):
    sit(make_assignment(course, shift), enrol().user, {"end": "kurz nach halb zwei"})
    mark, tutor = open_marks(course).get(), client_of(enrol(Role.TUTOR).user)
    address = reverse("reviews:review", args=[course.pk, mark.pk])
    page = tutor.get(address).text
    assert all(words in page for words in ("Wann endet die Schicht?", "kurz nach halb zwei", KEY))
    tutor.post(address, {"seen": seen_token(mark), "given": "1"})
    assert PartMark.objects.get(kind="clock").points == 1


def test_it_has_a_form_in_the_editor(course, enrol, client_of):
    described = (
        client_of(enrol(Role.TUTOR).user).get(reverse("authoring:vocabulary", args=[course.pk])).json()
    )
    (listed,) = (field for field in described["shape"]["fields"] if field["key"] == "parts")
    form = listed["of"]["kinds"]["clock"]
    fields = {field["key"]: (field["type"], field.get("label")) for field in form["fields"]}
    assert form["one"] == "Uhrzeit"
    assert (fields["time"], fields["label"]) == (("formula", "Zeit seit Mitternacht"), ("text", "Frage"))
