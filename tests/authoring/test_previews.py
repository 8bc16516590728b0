"""Unfinished drafts, examples, and own figures on their way to the student."""

from base64 import b64encode
from io import BytesIO

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from django.utils import translation
from PIL import Image
from pypdf import PdfReader

from exercises.bank import load_bank
from exercises.loader import load_text
from exercises.models import StoredExercise
from exercises.storage.image_store import store_image
from exercises.storage.store import publish
from pruefstand.api.tokens import new_token
from pruefstand.authoring.drafts import publishable_source
from pruefstand.authoring.examples import example_sources
from pruefstand.authoring.gallery import gallery
from pruefstand.authoring.model_drawing import model_sheet
from pruefstand.authoring.previewing import STAND_IN, preview_of
from pruefstand.courses.models import Role
from pruefstand.printing.papers import Copy, Printer
from tests.assignments.factories import make_assignment
from tests.exercises.sketched import sketched, svg_with
from tests.practice.test_attempt_pages import begin, page_of

BRACKET = example_sources()["me1"]
ALL = ["M_b", "W_w", "sigma_w", "f_wd", "holds"]


@pytest.fixture
def tutor(enrol, client_of):
    return client_of(enrol(Role.TUTOR).user)


@pytest.mark.parametrize(
    ("old", "new", "paths", "asked"),
    [
        ("formula: F * l", "formula: F *", ["steps M_b formula"], ["W_w", "f_wd"]),
        ("l: {unit: mm", "l: {unit: mn2", ["givens l unit"], ["W_w", "f_wd"]),
        ("formula: a * h^2 / 6", "formula: a *", ["steps W_w mistakes 0 formula"], ALL),
        ("of {F}", "of {G}", ["text"], ALL),
        ("= {F}", "= {M_b}", ["own_figures bracket labels 0 text"], ALL),
        ("title: {de: Geschweißte Konsole, en: Welded bracket}", "", ["title"], ALL),
        ("S275; 275; 430", "S235; 275; 430", ["own_tables steels rows"], ALL[:3]),
        ("steps:\n", "require: [F >, l > h]\nsteps:\n", ["require 0"], ALL),
        ("steps:\n", "parts: {q: {kind: choice}}\nsteps:\n", ["parts q options"], ALL),
        ("steps:\n", "figure: none\nsteps:\n", ["figure"], ALL),
    ],
)
def test_one_fault_is_told_once_and_leaves_the_rest_standing(old, new, paths, asked):
    assert old in BRACKET
    preview = preview_of(BRACKET.replace(old, new, 1), None, "en")
    assert [" ".join(map(str, problem.path)) for problem in preview.problems] == paths
    assert list(preview.variant.parts) == asked


def test_a_draft_that_asks_nothing_yet_shows_its_givens():
    preview = preview_of(BRACKET.partition("steps:")[0], 3, "en")
    assert (list(preview.variant.parts), len(preview.variant.givens)) == ([STAND_IN], 6)
    assert [problem.path for problem in preview.problems] == [("steps",)]


def test_a_name_that_comes_twice_is_told_beside_the_preview():
    preview = preview_of(BRACKET.replace("  l: {", "  F: {original: 1}\n  l: {"), None, "en")
    assert (preview.problems[0].message.en, preview.variant.values["F"]) == ("F appears twice.", 12)


def test_a_draft_from_an_example_takes_its_id_from_its_title(tutor, course):
    address = reverse("authoring:new", args=[course.pk])
    page = tutor.get(address).text
    assert all(f'name="example" value="{name}"' in page for name in example_sources())
    tutor.post(address, {"example": "me1"})
    exercise = load_text(publishable_source(course.exercise_drafts.get()))
    assert (exercise.id, list(exercise.original().parts)) == ("geschweisste-konsole", ALL)


@pytest.mark.sweep
def test_the_gallery_names_all_that_a_figure_reads():
    cards = {card["name"]: card for card in gallery("en")}
    assert {name for exercise in load_bank().values() for name in exercise.spec.figure} <= cards.keys()
    for name, card in cards.items():
        givens = {f"my_{g['name']}": {"unit": g["unit"], "original": g["value"]} for g in card["givens"]}
        figure = {"library": name, "names": {g["name"]: f"my_{g['name']}" for g in card["givens"]}}
        source = sketched(figure, givens=givens, steps={"one": {"formula": "1", "points": 1}})
        assert load_text(source).original().figures("en")[0].description == card["description"]


def test_the_sheet_to_draw_on_shows_the_model_so_far():
    source = example_sources()["st3"]
    assert model_sheet(source, "circle", "en")["question"]["answer"] == {"i1": "30 | 0; 88.3095 | 0"}
    assert model_sheet(source.replace("sigma_m | 0;", ""), "circle", "en")["question"]["answer"] == {}
    assert model_sheet(source.replace("high: 150", "high: -150"), "circle", "en") is None
    assert model_sheet(source, "sigma_1", "en") is None
    curve = model_sheet(example_sources()["st2"], "diagram", "en")["question"]["answer"]["i1"]
    assert curve.startswith("0 | 0; ") and curve.endswith("; 6 | 0")


@pytest.mark.parametrize(
    ("content", "keys"),
    [
        ("<text>{F}</text>", {"svg"}),
        ("<text>F</text>", {"image", "size"}),
        ("<text>{F}</text>" * 20_000, set()),
    ],
    ids=["placeholder", "none", "too large"],
)
def test_only_an_svg_with_placeholders_goes_into_the_exercise(tutor, course, content, keys):
    file = SimpleUploadedFile("a.svg", svg_with(content).encode())
    reply = tutor.post(reverse("authoring:image", args=[course.pk]), {"image": file}).json()
    assert (set(reply.get("figure", ())), "250 kB" in reply.get("error", "")) == (keys, not keys)


def test_own_figures_reach_the_page_the_api_and_paper(course, client, make_user):
    Image.new("L", (40, 20)).save(stream := BytesIO(), "PNG")
    image = store_image(stream.getvalue())
    figures = {
        "photo": {"image": image.address, "labels": [{"text": "Durchmesser {D}"}]},
        "drawn": {"svg": svg_with('<text y="50" font-family="Arial">Breite {D}</text>')},
    }
    stored = StoredExercise(slug="sketched", from_bank=True)
    publish(stored, sketched({}, own_figures=figures))

    page = " ".join(page_of(client, begin(client, "sketched")).split())
    assert f'href="/{image.address}"' in page and ">Durchmesser 20 mm</text>" in page

    headers = {"Authorization": f"Bearer {new_token(make_user(), 'test')}"}
    reply = client.post("/api/v1/attempts/", {"exercise": "sketched"}, "application/json", headers=headers)
    assert b64encode(image.content).decode() in reply.json()["sheet"]["figures"][0]

    with translation.override("de"):
        ((_, pdf),) = Printer(make_assignment(course, stored)).pdfs([Copy("A")], as_solution=False)
    pages = PdfReader(BytesIO(pdf)).pages
    printed = "".join("".join(page.extract_text() for page in pages).split())
    assert "Durchmesser20mm" in printed and "Breite20mm" in printed
