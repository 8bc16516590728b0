from django.urls import reverse
from django.utils import timezone
from playwright.sync_api import expect

from pruefstand.api.tokens import new_token
from pruefstand.assignments.editing import copy_assignment, set_published
from pruefstand.assignments.models import Reveal
from pruefstand.practice.services import practise, reveal_solution
from tests.assignments.factories import make_assignment, sit

CALL = """async ([method, path, token]) => {
  const reply = await fetch(`/api/v1/${path}`, { method, headers: { Authorization: `Bearer ${token}` } });
  return [reply.status, await reply.json()];
}"""


def test_a_second_tab_shows_no_solution(open_page, enrol, course, store, complaints, serious_violations):
    student, exercise = enrol().user, store("bolt-pulley-bracket")
    shown_at_once = {"duration_minutes": 60, "solutions_show": Reveal.ON_HAND_IN}
    mock, exam = (make_assignment(where, exercise, **shown_at_once) for where in (None, course))
    mock.max_attempts = None
    mock.save()
    earlier, earlier_mock = (sit(each, student, now=timezone.now()) for each in (exam, mock))
    practice, token, resit = (
        practise(student, exercise, "de"),
        new_token(student, "tab"),
        copy_assignment(exam),
    )
    reveal_solution(practice)
    set_published(resit, True)
    pages = [
        reverse("practice:solution", args=[practice.pk]),
        earlier_mock.address("task", 1),
        earlier.address("task", 1),
    ]
    calls = [
        ("POST", f"attempts/{practice.pk}/solution/"),
        ("GET", f"courses/{course.pk}/sittings/{earlier.pk}/tasks/1/"),
    ]

    writing = open_page(student)
    tab = writing.context.new_page()
    # The button is at hand before the exam starts.
    tab.goto(mock.get_absolute_url())
    writing.goto(resit.get_absolute_url())
    writing.get_by_role("button", name="Starten").click()
    expect(writing.get_by_role("timer")).to_be_visible()

    closed = tab.get_by_role("heading", name="Ihre Klausur läuft")
    tab.locator("main .button.primary").click()
    expect(closed).to_be_visible()
    assert mock.sittings.count() == 1
    assert serious_violations(tab) == []
    for address in (*pages, reverse("practice:attempt", args=[practice.pk]), "/", "/formulas/"):
        tab.goto(address)
        expect(closed).to_be_visible()
        expect(tab.locator(".solution, math")).to_have_count(0)
    for call in calls:
        status, reply = tab.evaluate(CALL, [*call, token])
        assert (status, list(reply)) == (403, ["error"])
    complaints[:] = [text for text in complaints if "403" not in text]

    tab.get_by_role("link", name="Zurück zu").click()
    expect(tab.get_by_role("timer")).to_be_visible()
    writing.goto(resit.sittings.get().address("hand-in"))
    writing.get_by_role("button", name="Abgeben").click()
    expect(writing.get_by_role("heading", name="Abgegeben")).to_be_visible()
    for address in pages:
        tab.goto(address)
        expect(tab.locator(".solution").first).to_be_visible()
    for call in calls:
        _, reply = tab.evaluate(CALL, [*call, token])
        assert reply.get("sheet", reply)["solution"]
