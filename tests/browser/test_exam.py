import re
from datetime import timedelta

import pytest
from django.utils import timezone
from playwright.sync_api import expect

from pruefstand.assignments import sittings
from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.models import LateAnswer, Sitting
from pruefstand.assignments.scores import sitting_score
from tests.assignments.factories import make_assignment
from tests.servers import wait_until

SAVED = '[data-save-state="saved"]'


@pytest.fixture
def writing(open_page, enrol, course, store, serious_violations):
    """A student's page on the first of two tasks."""
    exam = make_assignment(course, *[store("bolt-pulley-bracket")] * 2, duration_minutes=60)
    page = open_page(enrol().user)
    page.goto(f"/courses/{course.pk}/")
    page.get_by_role("link", name=exam.title).click()
    assert serious_violations(page) == []
    page.get_by_role("button", name="Starten").dblclick()
    expect(page.get_by_role("timer")).to_contain_text(re.compile("1:00:00|59:"))
    return page


def keys():
    return [task.attempt.variant.model_answers("de") for task in tasks_of(Sitting.objects.get())]


def field(page, name):
    return page.locator(f'[name="{name}"]')


def end_in(seconds):
    Sitting.objects.update(deadline=timezone.now() + timedelta(seconds=seconds))


def forgive_lost_connection(complaints):
    complaints[:] = [text for text in complaints if "ERR_INTERNET_DISCONNECTED" not in text]


def test_saving_does_not_push_the_bar_over_the_field_on_a_phone(writing):
    writing.set_viewport_size({"width": 360, "height": 740})
    bar = writing.locator(".action-bar")
    height = bar.bounding_box()["height"]
    field(writing, "F_A").fill("2 kN")
    expect(writing.locator(SAVED)).to_be_in_viewport()
    assert bar.bounding_box()["height"] == height


@pytest.mark.sweep
def test_a_whole_exam(writing, complaints, serious_violations):
    page, (first, second) = writing, keys()
    field(page, "F_A").fill(first["F_A"])
    page.reload()
    expect(field(page, "F_A")).to_have_value(first["F_A"])
    assert serious_violations(page) == []

    page.context.set_offline(True)
    field(page, "Phi").fill(first["Phi"])
    page.get_by_role("button", name="Abschließen").click()
    expect(page.get_by_text("Nicht gespeichert", exact=True)).to_be_visible()
    expect(field(page, "Phi")).to_have_value(first["Phi"])
    page.context.set_offline(False)
    expect(page.locator(SAVED)).to_be_visible()
    forgive_lost_connection(complaints)

    stale = page.context.new_page()
    stale.goto(page.url)
    field(page, "F_SA").fill(first["F_SA"])
    expect(page.locator('[data-slot="answered"]')).to_have_text("3")
    field(stale, "F_SA").fill("1 N")
    stale.get_by_role("button", name="Jene übernehmen").click()
    expect(field(stale, "F_SA")).to_have_value(first["F_SA"])
    expect(stale.locator(SAVED)).to_be_visible()
    stale.close()

    end_in(12)
    page.get_by_role("button", name="Nächste Aufgabe").click()
    page.wait_for_url("**/2/")
    expect(page.get_by_role("timer")).to_have_text(re.compile("00:0[2-5]"))
    field(page, "F_A").fill(second["F_A"])
    expect(page.get_by_role("heading", name="Zeit abgelaufen")).to_be_visible()
    assert sitting_score(Sitting.objects.get()).points == 8 + 4
    assert serious_violations(page) == []
    page.get_by_role("link", name="1. Umlenkrolle").click()
    assert serious_violations(page) == []


def test_text_left_in_a_closed_tab_is_sent_before_she_hands_in(writing, complaints, serious_violations):
    context, sitting = writing.context, Sitting.objects.get()
    context.set_offline(True)
    field(writing, "F_A").fill(keys()[0]["F_A"])
    expect(writing.get_by_text("Nicht gespeichert", exact=True)).to_be_visible()
    writing.close()
    context.set_offline(False)
    forgive_lost_connection(complaints)

    # The page reloads once the text is in. Holding the save back makes that moment known.
    page, held = context.new_page(), []
    page.route(sitting.address("task", 1), lambda route: held.append(route), times=1)
    page.goto(sitting.address("hand-in"))
    # Playwright runs the handler only while the test waits on the page.
    wait_until(lambda: page.title() and held, "the save")
    with page.expect_navigation():
        held[0].continue_()
    expect(page.get_by_text(": Nr. 2, 3, 4")).to_be_visible()
    assert serious_violations(page) == []
    page.get_by_role("button", name="Abgeben").click()
    expect(page.get_by_role("heading", name="Abgegeben")).to_be_visible()
    assert sitting_score(Sitting.objects.get()).points == 4


def test_text_typed_offline_over_the_end_is_kept_aside(writing, complaints):
    writing.context.set_offline(True)
    field(writing, "F_A").fill("123 N")
    expect(writing.get_by_text("Nicht gespeichert", exact=True)).to_be_visible()
    end_in(-60)
    writing.context.set_offline(False)
    expect(writing.get_by_text("kam erst nach dem Ende an")).to_be_visible()
    forgive_lost_connection(complaints)
    assert LateAnswer.objects.get().answer == "123 N"


def test_an_extension_unlocks_the_fields(writing):
    end_in(1)
    writing.reload()
    expect(writing.locator(".question[inert]")).to_have_count(4)
    sittings.extend(Sitting.objects.get(), timedelta(minutes=10), timezone.now())
    expect(writing.locator(".question[inert]")).to_have_count(0)
