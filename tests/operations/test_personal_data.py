import json
from dataclasses import replace

import pytest
from django.apps import apps
from django.core.management import CommandError, call_command
from django.db import models

from pruefstand.accounts.models import User
from pruefstand.api.tokens import new_token
from pruefstand.courses.models import Role
from pruefstand.jobs.running import run_due_jobs
from pruefstand.jobs.services import enqueue
from pruefstand.operations.personal_data import named_data
from pruefstand.practice.services import check_answers, practise
from pruefstand.reports.gradebook import build_gradebook
from pruefstand.reports.jobs import export_grades
from pruefstand.reports.selection import Selection
from tests.assignments.factories import make_assignment, sit

HERS = ("Zwölfinger", "zoe@example.org", "4321 N", "8765 N", "her-subject", "her script")


@pytest.fixture
def term(course, enrol, store):
    exercise, instructor = store("bolt-pulley-bracket"), enrol(Role.INSTRUCTOR, email="ines@example.org")
    homework, zoe = make_assignment(course, exercise), enrol(last_name=HERS[0], email=HERS[1]).user
    sit(homework, zoe, {"F_S": HERS[2]})
    sit(homework, enrol(last_name="Andere").user)
    check_answers(practise(zoe, exercise, "de"), {"F_S": HERS[3]}, "de")
    zoe.identities.create(issuer="lti", subject=HERS[4])
    new_token(zoe, HERS[5])
    enqueue(export_grades, instructor.user, course, {"query": {}, "format": "csv-de", "of_parts": False})
    run_due_jobs()


def stored():
    rows = (row for model in apps.get_models() for row in model.objects.values_list())
    return " ".join(
        bytes(v).decode() if isinstance(v, bytes | memoryview) else str(v) for row in rows for v in row
    )


def test_the_export_holds_all_of_hers_and_nothing_else(term, capsys):
    call_command("person", "export", "Zoe@example.org")
    text = capsys.readouterr().out
    assert [word for word in HERS if word not in text] == []
    assert [word for word in ("Andere", '"password"', '"digest"', '"seed"') if word in text] == []
    assert len(json.loads(text)["assignments.sitting"]) == 1


def test_erasing_leaves_no_trace_and_spares_the_others(term, course):
    call_command("person", "erase", HERS[1])
    assert all(word in stored() for word in HERS)
    call_command("person", "erase", HERS[1], "--yes")
    assert [word for word in HERS if word in stored()] == []
    assert [(row.student.name, row.total.points) for row in build_gradebook(Selection(course)).rows] == [
        ("Andere", 10)
    ]


@pytest.mark.parametrize(("who", "words"), [("ines@example.org", "only instructor"), ("", "No account")])
def test_refusals_name_their_cause(term, who, words):
    with pytest.raises(CommandError, match=words):
        call_command("person", "erase", who, "--yes")


def pointers_to(model):
    return [
        relation.field
        for relation in model._meta.get_fields(include_hidden=True)
        if isinstance(relation, models.ManyToOneRel)
    ]


def unnamed(named):
    """Each field that points to an account, and each model that hangs on her rows, unless an app names it."""
    hers = [hers for data in named for hers in data.hers]
    fields = {(each.model, each.owner) for each in hers}
    fields |= {(each.model, each.field) for data in named for each in data.signed}
    owned = {each.model for each in hers}
    return sorted(
        {str(field) for field in pointers_to(User) if (field.model, field.name) not in fields}
        | {
            str(field)
            for model in owned
            for field in pointers_to(model)
            if field.remote_field.on_delete is not models.SET_NULL and field.model not in owned
        }
    )


def test_every_model_that_points_to_a_person_is_named():
    assert unnamed(named_data()) == [], "Name these in their app's personal_data.py."


@pytest.mark.parametrize(
    ("model", "field"),
    [
        ("Token", "api.Token.user"),
        ("Draft", "attempts.Draft.attempt"),
        ("Publication", "authoring.Publication.author"),
    ],
)
def test_a_model_that_no_app_names_is_found_out(model, field):
    def without(entries):
        return [each for each in entries if each.model.__name__ != model]

    assert field in unnamed(
        [replace(data, hers=without(data.hers), signed=without(data.signed)) for data in named_data()]
    )


def test_erasing_an_account_does_to_each_model_what_its_app_says():
    for data in named_data():
        for hers in data.hers:
            assert {hers.model._meta.get_field(name).name for name in hers.withheld} == set(hers.withheld)
            model = hers.model
            for step in [] if model is User else hers.owner.split("__"):
                field = model._meta.get_field(step)
                assert field.remote_field.on_delete is models.CASCADE, field
                model = field.related_model
            assert model is User, hers
        for signed in data.signed:
            assert signed.model._meta.get_field(signed.field).remote_field.on_delete is models.SET_NULL, (
                signed
            )
