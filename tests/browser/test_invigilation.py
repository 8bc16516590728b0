import os
import re

import pytest
from django.urls import reverse
from django.utils import timezone
from playwright.sync_api import expect

from pruefstand.assignments.admission import exam_browser
from pruefstand.assignments.admission.rules import save_rules
from pruefstand.assignments.invigilation import announce
from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.models import LateAnswer, Sitting
from pruefstand.attempts.drafts import read_drafts
from pruefstand.courses.models import Role
from tests.assignments.factories import make_assignment
from tests.servers import wait_until

SAVED = '[data-save-state="saved"]'
pytestmark = pytest.mark.sweep


@pytest.fixture(autouse=True)
def forgive_refusals(complaints):
    yield
    complaints[:] = [
        text for text in complaints if not re.search("INTERNET_DISCONNECTED|status of 403", text)
    ]


@pytest.fixture
def look(serious_violations):
    def check(page, name):
        assert serious_violations(page) == []
        assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
        if folder := os.environ.get("SCREENSHOTS"):
            page.screenshot(path=f"{folder}/{name}.png", full_page=True)

    return check


@pytest.fixture
def exam(course, store):
    return make_assignment(course, *[store("bolt-pulley-bracket")] * 3, duration_minutes=60, one_device=True)


@pytest.fixture
def student(enrol):
    return enrol(first_name="Jörg", last_name="Weiß").user


def begin(page, exam):
    page.goto(exam.get_absolute_url())
    page.get_by_role("button", name="Starten").click()
    expect(page.locator("[data-works-offline]")).to_be_attached()
    return page


def field(page, name):
    return page.locator(f'[name="{name}"]')


def turn_to(page, number):
    page.locator(".task-steps > *").nth(number - 1).click()
    expect(page.locator(".workbench .eyebrow").first).to_contain_text(f"Aufgabe {number}")


def stored():
    tasks = tasks_of(Sitting.objects.get())
    return [{name: draft.answer for name, draft in read_drafts(task.attempt).items()} for task in tasks]


def test_a_broken_laptop_is_swapped_and_no_text_is_lost(open_page, exam, student, enrol, look):
    old = begin(open_page(student), exam)
    field(old, "F_A").fill("1 N")
    expect(old.locator(SAVED)).to_be_visible()
    old.context.set_offline(True)
    field(old, "Phi").fill("0,2")

    new = open_page(student, viewport={"width": 360, "height": 740})
    new.goto(exam.get_absolute_url())
    new.get_by_role("link", name="Fortsetzen").click()
    tag = new.locator(".device-tag").inner_text()
    look(new, "waiting")
    monitor = open_page(enrol(Role.INSTRUCTOR).user)
    monitor.goto(reverse("assignments:monitor", args=[exam.course_id, exam.pk]))
    monitor.get_by_role("button", name="Abhaken").click()
    expect(monitor.locator("tbody").get_by_text("Anwesend")).to_be_visible()
    look(monitor, "monitor")
    monitor.locator("form", has_text=tag).get_by_role("button", name="Übernehmen lassen").click()
    expect(field(new, "F_A")).to_have_value("1 N")
    field(new, "F_SA").fill("3 N")
    expect(new.locator(SAVED)).to_be_visible()

    old.context.set_offline(False)
    expect(old.locator("[data-clock-note]")).to_contain_text("anderen Gerät")
    expect(old.locator(".question[inert]")).to_have_count(4)
    wait_until(LateAnswer.objects.exists, "the old laptop's text")
    monitor.reload()
    monitor.get_by_role("link", name="Verspätete Antworten").click()
    monitor.get_by_label("Jörg Weiß").check()
    monitor.locator('[value="accept"]').click()
    expect(monitor.locator('[value="accept"]')).to_have_count(0)
    new.reload()
    expect(field(new, "Phi")).to_have_value("0,2")
    assert stored()[0] == {"F_A": "1 N", "Phi": "0,2", "F_SA": "3 N"}


def test_an_announcement_reaches_a_page_that_is_left_alone(open_page, exam, student, enrol, look):
    page, tutor = open_page(student, viewport={"width": 360, "height": 740}), enrol(Role.TUTOR).user
    page.clock.install()
    begin(page, exam)
    monitor = open_page(tutor)
    monitor.goto(reverse("assignments:monitor", args=[exam.course_id, exam.pk]))
    monitor.get_by_text("Etwas ansagen").click()
    monitor.locator("#announcement").fill("In Aufgabe 2 gilt <b>z</b> = 4.")
    monitor.get_by_role("button", name="Ansagen").click()
    expect(monitor.locator(".events")).to_contain_text("Aufgabe 2")
    page.clock.fast_forward(26_000)
    unread = page.locator("[data-unread]")
    expect(unread).to_contain_text("In Aufgabe 2 gilt <b>z</b> = 4.")
    look(page, "announcement")
    unread.get_by_role("button").click()
    announce(exam, "Noch zehn Minuten.", tutor, timezone.now())
    turn_to(page, 2)
    expect(unread.locator("p")).to_have_text([re.compile("Noch zehn")])
    expect(page.locator("[data-announcements] p")).to_have_text([re.compile("Aufgabe 2")])


def test_she_turns_to_any_task_offline(open_page, exam, student, look):
    page = begin(open_page(student), exam)
    field(page, "F_A").fill("1 N")
    turn_to(page, 2)
    expect(page.locator("[data-works-offline]")).to_be_attached()
    page.context.set_offline(True)
    field(page, "F_A").fill("2 N")
    page.get_by_role("button", name="Nächste Aufgabe").click()
    expect(page.locator(".workbench .eyebrow").first).to_contain_text("Aufgabe 3")
    field(page, "F_A").fill("3 N")
    turn_to(page, 1)
    expect(field(page, "F_A")).to_have_value("1 N")
    field(page, "F_A").fill("11 N")
    look(page, "offline")
    turn_to(page, 2)
    expect(field(page, "F_A")).to_have_value("2 N")

    page.context.set_offline(False)
    page.get_by_role("button", name="Abschließen").click()
    page.wait_for_url("**/hand-in/")
    assert stored() == [{"F_A": "11 N"}, {"F_A": "2 N"}, {"F_A": "3 N"}]
    expect(page.locator("[data-works-offline]")).to_be_attached()
    page.context.set_offline(True)
    turn_to(page, 3)
    expect(field(page, "F_A")).to_have_value("3 N")


def test_she_turns_to_a_projects_phases_offline(open_page, course, store, student):
    page = begin(open_page(student), make_assignment(course, store("gearbox-design"), duration_minutes=60))
    page.context.set_offline(True)
    first = page.locator(".question input[type=text]").first
    first.fill("1")
    page.locator(".stages a").nth(1).click()
    page.wait_for_url("**/?stage=2")
    first.fill("2")
    page.context.set_offline(False)
    wait_until(lambda: page.title() and sorted(stored()[0].values()) == ["1", "2"], "both phases' text")


def test_safe_exam_browser_without_headers_proves_itself_by_script(
    open_page, exam, student, live_server, look
):
    """A stand-in for its JavaScript API, as its documentation describes it."""
    save_rules(exam, {"needs_exam_browser": True, "room_code": "Nabe 7"})
    page = open_page(student)
    page.goto(exam.get_absolute_url())
    expect(page.get_by_role("button", name="Starten")).to_have_count(0)
    look(page, "needs-exam-browser")
    key = exam_browser.accepted_keys(exam, live_server.url)[0]
    page.expose_function("hashOf", lambda url: exam_browser.request_hash(url, key))
    page.add_init_script(
        """const updateKeys = async (done) => done((security.configKey = await hashOf(location.href)));
        const security = { updateKeys };
        window.SafeExamBrowser = { security };"""
    )
    page.goto(exam.get_absolute_url(), wait_until="commit")
    page.get_by_label("Raumcode").fill("nabe7")
    look(page, "in-exam-browser")
    page.get_by_role("button", name="Starten").click()
    field(page, "F_A").fill("1 N")
    expect(page.locator(SAVED)).to_be_visible()
