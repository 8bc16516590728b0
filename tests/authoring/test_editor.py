import json

import pytest
from django.urls import reverse
from hypothesis import given, settings
from hypothesis import strategies as st

from exercises.bank import load_bank
from exercises.format.source import read_source
from exercises.format.source_writing import write_source
from exercises.formula.compound import Compound
from pruefstand.authoring.drafts import start_draft
from pruefstand.authoring.publishing import own_exercises, publish_in_course
from pruefstand.authoring.source.outline import Item, Outline
from pruefstand.authoring.source.rewriting import rewrite, with_value
from pruefstand.authoring.source.shapes import exercise_shape, fields_in
from pruefstand.courses.library import available_exercises
from pruefstand.courses.models import Course, Role
from pruefstand.jobs.running import run_due_jobs
from tests.authoring.sources import ROD

seeded = settings(derandomize=True, max_examples=300, deadline=None, database=None)


@pytest.fixture
def tutor(enrol, client_of):
    return client_of(enrol(Role.TUTOR, first_name="Timo").user)


@pytest.fixture
def draft(course):
    return start_draft(course, None)


def url(name, draft):
    return reverse(f"authoring:{name}", args=[draft.course_id, draft.pk])


def save(client, draft, source, revision=0, **more):
    body = json.dumps({"source": source, "revision": revision} | more)
    return client.post(url("text", draft), body, content_type="application/json")


def check(client, draft):
    address = client.post(url("draft-state", draft), {"action": "check"}).url
    run_due_jobs()
    return client.get(address)


@pytest.mark.parametrize("lang", ["de", "en"])
def test_every_key_of_the_format_has_a_field_with_a_label_and_a_line_that_explains_it(lang):
    shown = {path: f for path, f in fields_in(exercise_shape(lang)) if not {"hide", "fixed"} & f.keys()}
    assert [path for path, field in shown.items() if "label" not in field] == []
    assert [path for path, field in shown.items() if not 0 < len(field.get("hint", "")) <= 100] == []


def test_the_forms_offer_every_notation_and_freedom_of_every_value():
    def sorts(base):
        return [inner for sort in base.__subclasses__() for inner in (sort, *sorts(sort))]

    fields = dict(fields_in(exercise_shape("en")))
    assert {word for sort in sorts(Compound) for word in sort.notations} <= {
        *fields["steps", "notation"]["words"]
    }
    assert {word for sort in sorts(Compound) for word in sort.freedoms} <= {
        *fields["steps", "up_to"]["words"]
    }


def test_forms_change_one_line_and_keep_the_comments():
    tree = Outline(ROD).root.item
    tree.items[4].items[1].items[1] = Item(key="original", kind="auto", text="2,5")
    assert rewrite(ROD, tree) == ROD.replace("original: 100", "original: 2.5")


def test_the_whole_bank_survives_the_forms():
    for path in load_bank().files.values():
        source = path.read_text(encoding="utf-8")
        assert with_value(source, "id", "copy") == source.replace(f"id: {path.stem}\n", "id: copy\n", 1)


@seeded
@given(st.text(st.sampled_from("ab 1.:#-'\"\\\n\t{}[],|>%äµ\xa0\x85\u2028"), max_size=12))
def test_any_typed_text_is_read_back_as_typed(text):
    assert read_source(with_value(ROD, "title", text), "").data["title"] == text
    data = {"a": text, "b": [text, {"c": text}], "d": [text], text: 1.5}
    assert read_source(write_source(data), "").data == data


def test_a_second_tutor_overwrites_nothing_and_loses_nothing(tutor, draft, course, enrol, client_of):
    other = client_of(enrol(Role.TUTOR).user)
    assert save(tutor, draft, ROD, writer="a").json() == {"revision": 1}
    refused = save(other, draft, "title: Meins", writer="b")
    assert (refused.status_code, "Timo" in refused.json()["error"]) == (409, True)
    assert save(tutor, draft, ROD + "# Reply lost.\n", writer="a").json() == {"revision": 2}
    save(other, draft, "title: Meins", as_copy=True)
    assert [d.source for d in course.exercise_drafts.order_by("pk")] == [
        ROD + "# Reply lost.\n",
        "title: Meins",
    ]


@pytest.mark.parametrize(
    ("old", "new", "path", "words"),
    [
        ("F / A", "F * A", ["steps", "sigma", "formula"], "sigma ist"),
        ("F / A", "F / B", ["steps", "sigma", "formula"], "B"),
        ("unit: kN", "unit: Pfund", ["givens", "F", "unit"], "Unbekannte Einheit"),
        (", step: 2", "", ["givens", "F", "step"], "Ein Bereich braucht eine Schrittweite"),
        ("{label: Druck}", "{}", ["parts", "load", "options", 1, "label"], "Bitte füllen Sie dies aus"),
        ("givens:", "figure: none\ngivens:", ["figure"], "none"),
    ],
)
def test_an_error_names_its_field_in_the_language_of_the_page(tutor, draft, old, new, path, words):
    save(tutor, draft, ROD.replace(old, new))
    (problem,) = tutor.post(url("preview", draft)).json()["problems"]
    assert (problem["path"], words in problem["at_field"]) == (path, True)


def test_only_the_checked_text_is_published(tutor, draft, course):
    def publish():
        return tutor.post(url("draft-state", draft), {"action": "publish"}, follow=True).text

    save(tutor, draft, ROD.replace("F / A", "'F / A / (F / 1 [kN] - 10)'"), writer="a")
    assert "bestanden hat" in publish()
    assert f"{draft.get_absolute_url()}?seed=" in check(tutor, draft).text
    assert "bestanden hat" in publish()
    save(tutor, draft, ROD, writer="a")
    assert 'class="histogram"' in check(tutor, draft).text
    save(tutor, draft, ROD.replace("F / A", "2 * F / A"), writer="a")
    assert "seit dieser Prüfung geändert" in publish()
    assert not own_exercises(course).exists()
    save(tutor, draft, ROD, writer="a")
    assert "Version 1 ist veröffentlicht" in publish()


def test_an_exercise_is_private_until_it_is_shared(tutor, course):
    exercise, other = publish_in_course(course, ROD).exercise, Course.objects.create(title="B")
    assert exercise not in available_exercises(other)
    tutor.post(reverse("authoring:state", args=[course.pk, exercise.pk]), {"action": "share"})
    assert exercise in available_exercises(other)


def test_history_shows_what_changed(tutor, course):
    publish_in_course(course, ROD)
    exercise = publish_in_course(course, ROD.replace("Druck", "<b>Biegung")).exercise
    page = tutor.get(reverse("authoring:history", args=[course.pk, exercise.pk])).text
    assert "<del>−      - {label: Druck}</del><ins>+      - {label: &lt;b&gt;Biegung}</ins>" in page
