from io import BytesIO

from django.utils import timezone
from playwright.sync_api import expect
from pypdf import PdfReader

from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.sittings import start_sitting
from pruefstand.reports.gradebook import build_gradebook
from pruefstand.reports.selection import Selection
from tests.assignments.factories import make_assignment, type_answers


def test_a_project_as_homework(open_page, enrol, course, store, serious_violations):
    homework, student = (
        make_assignment(course, store("gearbox-design"), points=100),
        enrol(last_name="Weiß").user,
    )
    sitting = start_sitting(homework, student, timezone.now())
    (task,) = tasks_of(sitting)
    answers = task.attempt.variant.model_answers("de")
    type_answers(task, answers, timezone.now())

    page = open_page(student)
    page.goto(sitting.get_absolute_url())
    page.get_by_role("button", name="Nächste Etappe").click()
    sketch = page.locator('[data-slot="sketches"] svg').first
    before = sketch.inner_html()
    page.locator('[name="d_W3"]').fill("80 mm")
    expect(page.locator('[data-part="l_P3"]')).to_contain_text("eine Wahl geändert")
    expect(page.locator('[data-part="l_P1"]')).not_to_contain_text("eine Wahl geändert")
    expect(page.get_by_role("link", name="Lager")).to_contain_text("veraltet")
    assert sketch.inner_html() != before
    assert serious_violations(page) == []

    page.locator('[name="d_W3"]').fill(answers["d_W3"])
    expect(page.get_by_text("veraltet")).to_have_count(0)
    with page.expect_download() as download:
        page.get_by_role("button", name="Berechnungsbericht").click()
    text = " ".join(p.extract_text() for p in PdfReader(BytesIO(download.value.path().read_bytes())).pages)
    assert [word for word in ("Berechnungsbericht", "Weiß", answers["bearing_3F"]) if word not in text] == []

    page.goto(sitting.address("hand-in"))
    page.get_by_role("button", name="Abgeben").click()
    page.locator(".total").wait_for()
    assert build_gradebook(Selection(course)).rows[0].total.points == 100
