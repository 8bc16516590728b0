from playwright.sync_api import expect

from pruefstand.attempts.models import Attempt
from tests.assignments.factories import make_assignment

SAVED = '[data-save-state="saved"]'


def test_from_a_wrong_line_to_full_marks_on_a_phone(open_page, store, serious_violations):
    store("bolt-pulley-bracket")
    page = open_page(viewport={"width": 360, "height": 740})
    page.goto("/exercises/bolt-pulley-bracket/")
    page.get_by_role("button", name="Starten").click()
    sheet, lines = page.get_by_role("textbox", name="Ihr Rechenweg"), page.locator("[data-line]")

    sheet.fill("Kräfte an der Rolle\nG = m*g\nF_A = G/z")
    expect(lines.last).to_have_attribute("data-verdict", "wrong")
    expect(lines.last).to_contain_text("Der Ansatz stimmt nicht")
    assert serious_violations(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") == 360

    sheet.fill("G = m*g\nF_A = 2G/z\nPhi = delta_P/(delta_S + delta_P)\nF_SA = Phi*F_A")
    sheet.press("Enter")
    sheet.press_sequentially("F_S = F_V + F_SA")
    expect(page.locator("[data-verdict=correct]")).to_have_count(4)
    expect(page.locator("[name=F_S]")).not_to_have_value("")
    expect(page.locator(SAVED)).to_be_visible()
    page.get_by_role("button", name="Antworten prüfen").click()
    expect(page.locator(".question[data-status=correct]")).to_have_count(4)
    assert Attempt.objects.get().has_full_marks
    page.set_viewport_size({"width": 1280, "height": 1000})
    page.evaluate("scrollTo(0,0)")


def test_in_an_exam_it_gives_no_verdict_and_survives_a_lost_connection(
    open_page, enrol, course, store, complaints
):
    exam = make_assignment(course, store("bolt-pulley-bracket"), duration_minutes=60, method_percent=50)
    page = open_page(enrol().user)
    page.goto(exam.get_absolute_url())
    page.get_by_role("button", name="Starten").click()
    sheet = page.get_by_role("textbox", name="Ihr Rechenweg")
    expect(sheet).to_be_visible()

    page.route(page.url, lambda route: route.abort() if route.request.method == "POST" else route.continue_())
    sheet.fill("F_A = 2*m*g/z = 77 N")
    expect(page.locator('[data-save-state="offline"]')).to_be_visible()
    page.reload()
    expect(sheet).to_have_value("F_A = 2*m*g/z = 77 N")
    page.unroute(page.url)

    expect(page.locator("[name=F_A]")).to_have_value("77 N", timeout=10_000)
    expect(page.locator("[data-line] math").first).to_be_visible()
    expect(page.locator("[data-verdict]")).to_have_count(0)
    complaints[:] = [text for text in complaints if "net::ERR_FAILED" not in text]
