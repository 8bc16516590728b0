import json

import pytest
from django.apps import apps
from django.core.management import CommandError, call_command

from pruefstand.api.tokens import new_token
from pruefstand.courses.models import Role
from pruefstand.jobs.running import run_due_jobs
from pruefstand.jobs.services import enqueue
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
