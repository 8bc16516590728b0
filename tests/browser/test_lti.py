from django.core.cache import cache
from playwright.sync_api import expect

from pruefstand.assignments.models import Task
from pruefstand.courses.models import Course
from pruefstand.jobs.running import run_due_jobs
from pruefstand.lti.jobs import queue_due_scores
from tests.assignments.factories import make_assignment
from tests.lti.platform import LearningPlatform


def test_a_whole_round(live_server, open_page, start, store, serious_violations):
    """The platform is on 127.0.0.1 and the tool on localhost, so the browser treats them as two sites."""
    cache.clear()
    lms = start(LearningPlatform, live_server.url)
    lms.register()
    lms.add("ines", "#Instructor")
    for name in ("sara", "tom", "uta"):
        lms.add(name)

    ines = open_page()
    ines.goto(f"{lms.url}/open?as=ines&activity=course")
    expect(ines.get_by_role("link", name="Lernplattform")).to_be_visible()
    run_due_jobs()
    course = Course.objects.get()
    assert course.memberships.count() == 4

    make_assignment(course, store("bolt-pulley-bracket"))
    ines.goto(f"{lms.url}/frame?as=ines&activity=pick")
    frame = ines.frame_locator("iframe")
    frame.get_by_label("Blatt 1").check()
    frame.get_by_role("button", name="Übernehmen").click()
    expect(frame.get_by_text("Saved.")).to_be_visible()
    (item,) = lms.picked
    assert (item["title"], item["lineItem"]["scoreMaximum"]) == ("Blatt 1", 10)
    assert lms.picked_claims["https://purl.imsglobal.org/spec/lti-dl/claim/data"] == {"for": "section 2"}

    in_platform = open_page()
    in_platform.goto(f"{lms.url}/frame?as=sara&activity={item['custom']['assignment']}")
    with in_platform.expect_popup() as popup:
        in_platform.frame_locator("iframe").get_by_role("button", name="In neuem Fenster öffnen").click()
    sara = popup.value
    sara.locator("main button.primary").click()
    sara.locator('[name="F_S"]').wait_for()
    for name, text in Task.objects.get().attempt.variant.model_answers("de").items():
        field = sara.locator(f'[name="{name}"]')
        field.fill(text) if field.count() == 1 else sara.locator(f'[name="{name}"][value="{text}"]').check()
    sara.get_by_role("button", name="Abschließen").click()
    sara.get_by_role("button", name="Abgeben").click()
    expect(sara.locator(".total")).to_have_text("10 / 10")

    queue_due_scores()
    run_due_jobs()
    assert {name: score["scoreGiven"] for name, score in lms.scores.items()} == {"sara": 10}
    ines.goto(f"/courses/{course.pk}/platform/")
    expect(ines.get_by_text("Gesendet: 1")).to_be_visible()
    assert serious_violations(ines) == []
