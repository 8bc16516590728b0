"""A tutor's table reaches the student on the page, on paper and in an export, and so does its row."""

import re
from io import BytesIO

import pytest
from defusedxml.ElementTree import fromstring
from django.urls import reverse
from pypdf import PdfReader

from exercises.exchange.moodle.writing import write_moodle
from exercises.models import StoredExercise
from exercises.storage.store import publish
from pruefstand.practice.services import practise, reveal_solution
from pruefstand.printing.jobs import copies_of
from pruefstand.printing.papers import Printer
from tests.assignments.factories import make_assignment
from tests.exercises.test_examples import FOLDER, example


@pytest.fixture
def steam(db):
    stored = StoredExercise(slug="th2", from_bank=True)
    publish(stored, (FOLDER / "th2.yaml").read_text(encoding="utf-8"))
    return stored


ENTHALPIES = r"2828,3|2943,2|3051,7|3158,2|3264,4"
TEXTS = ("questiontext", "generalfeedback")


def test_on_the_page(steam, enrol, client_of):
    attempt = practise(enrol().user, steam, "de")
    client, address = client_of(attempt.user), reverse("practice:attempt", args=[attempt.pk])
    assert len(re.findall(f"<td>({ENTHALPIES})</td>", client.get(address).text)) == 5
    reveal_solution(attempt)
    page = client.get(reverse("practice:solution", args=[attempt.pk])).text
    assert len(re.findall(f"<td>({ENTHALPIES})</td>", page.partition('<ol class="solution">')[2])) in (1, 2)


def test_on_paper(steam, course):
    assignment = make_assignment(course, steam)
    for as_solution, counts in ((False, {5}), (True, {1, 2})):
        ((_, pdf),) = Printer(assignment).pdfs(copies_of(assignment, 1), as_solution=as_solution)
        text = " ".join(page.extract_text() for page in PdfReader(BytesIO(pdf)).pages)
        assert len(set(re.findall(ENTHALPIES, text))) in counts


def test_in_an_export():
    quiz = fromstring(write_moodle([example("th2"), example("me4")], 1, "de", {})[0])
    (task, _), (steam, gears) = ([e.text for e in quiz.iterfind(f".//{tag}/text")] for tag in TEXTS)
    assert len(re.findall(f">({ENTHALPIES})</td>", task)) == 5
    assert len(re.findall(f">({ENTHALPIES})</td>", steam)) in (1, 2)
    assert r"- α_{\text{w}} = \text{inv α}_{\text{w}}" in gears
