from decimal import Decimal

import pytest
from django.urls import reverse

from pruefstand.assignments.marking import override_mark, tasks_of
from pruefstand.assignments.models import MarkChange, PartMark, Task
from pruefstand.authoring.drafts import publish_draft, publishable_source, start_draft
from pruefstand.authoring.publishing import publish_in_course
from pruefstand.courses.models import Role
from pruefstand.jobs.models import Job
from pruefstand.jobs.running import run_due_jobs
from tests.assignments.factories import make_assignment, sit
from tests.authoring.sources import ROD

WRONG_KEY = ROD.replace("F / A", "3 * F / A")


def truly_right(variant):
    return variant.model_answers("de") | {"sigma": f"{variant.values['F'] * 10:g} N/mm²"}


@pytest.fixture
def instructor(enrol):
    return enrol(Role.INSTRUCTOR).user


@pytest.fixture
def regrade(course, instructor, client_of):
    def run(version, *, for_real):
        data = {"assignment": [a.pk for a in course.assignments.all()], "previewed": version.pk * for_real}
        client = client_of(instructor)
        address = client.post(reverse("authoring:regrade", args=[course.pk, version.exercise_id]), data).url
        run_due_jobs()
        assert client.get(address).status_code == 200
        return Job.objects.latest("created_at").result

    return run


def points():
    return list(Task.objects.order_by("pk").values_list("points", flat=True))


def test_preview_and_regrade_agree_and_an_override_survives(course, enrol, instructor, regrade):
    first = publish_in_course(course, WRONG_KEY)
    homework = make_assignment(course, first.exercise, points=3)
    for answers in (truly_right, {}, {}):
        last = sit(homework, enrol().user, answers)
    override_mark(
        PartMark.objects.get(task__sitting=last, part="sigma"), instructor, Decimal("1.5"), "Ansatz"
    )
    givens = [task.attempt.givens for task in Task.objects.order_by("pk")]

    second = publish_in_course(course, ROD)
    preview = regrade(second, for_real=False)
    assert preview["counts"] == {"gain": 1, "loss": 1, "same": 1}
    assert (points(), {task.attempt.version for task in Task.objects.all()}) == ([1, 3, 2.5], {first})

    assert regrade(second, for_real=True) == preview
    assert points() == [3, 1, 2.5]
    assert [task.attempt.givens for task in Task.objects.order_by("pk")] == givens
    logged = MarkChange.objects.filter(reason="Mit Version 2 neu bewertet.", changed_by=instructor)
    assert [(change.points_before, change.points_after) for change in logged] == [(0, 2), (2, 0)]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (
            "{label: Zug, right: true}\n      - {label: Druck}",
            "{label: Druck}\n      - {label: Zug, right: true}",
            "verschoben",
        ),
        ("{label: Druck}", "{label: Druck}\n      - {label: Torsion}", "ergänzt"),
        ("unit: kN", "unit: N", "Einheit von F"),
        ("steps:", "  k: {original: 2}\nsteps:", "nie gesehen hat: k"),
        ("steps:", "steps:\n  half: {unit: kN, formula: F / 2, points: 1}", "stellt eine Frage"),
        (", points: 2}", "}", "fragt sigma nicht mehr"),
    ],
)
def test_a_change_that_would_misread_stored_answers_regrades_nobody(course, enrol, regrade, old, new, cause):
    sit(make_assignment(course, publish_in_course(course, ROD).exercise), enrol().user)
    result = regrade(publish_in_course(course, ROD.replace(old, new)), for_real=True)
    assert (result["counts"], cause in result["rows"][0][-1], points()) == ({"kept": 1}, True, [10])


def test_a_copy_corrects_an_exercise_of_the_bank(course, enrol, store, instructor, regrade):
    pulley = store("bolt-pulley-bracket")
    homework = make_assignment(course, pulley, points=5)
    sit(homework, enrol().user, lambda variant: {"F_A": f"{variant.values['F_A'] * 1.03:.0f} N"})
    draft = start_draft(course, instructor, pulley)
    draft.source = draft.source.replace("\n  F_A:\n", "\n  F_A:\n    tolerance: 5 %\n")
    draft.save()
    copy = publish_draft(draft, publishable_source(draft), instructor)
    assert points() == [0]
    regrade(copy, for_real=True)
    assert (points(), homework.slots.get().pool.get()) == ([2], copy.exercise)


def test_the_tutor_opens_the_very_variant_that_was_reported(course, enrol, client_of):
    student = enrol().user
    sitting = sit(
        make_assignment(course, publish_in_course(course, WRONG_KEY).exercise), student, {"sigma": "7 MPa"}
    )
    attempt, client = tasks_of(sitting)[0].attempt, client_of(student)
    address = reverse("authoring:report", args=[course.pk, attempt.pk])
    assert address in client.get(sitting.address("task", 1)).text
    for _ in range(2):
        client.post(address, {"text": "Faktor 3?"})
    publish_in_course(course, ROD)
    problem = reverse("authoring:problem", args=[course.pk, course.problem_reports.get().pk])
    page = client_of(enrol(Role.TUTOR).user).get(problem)
    assert (page.context["variant"].values, "7 MPa" in page.text) == (attempt.variant.values, True)
