from playwright.sync_api import expect

from pruefstand.attempts.models import Attempt


def test_from_the_front_page_to_full_marks_in_german(page, store, serious_violations):
    exercise = store("bolt-pulley-bracket")
    page.goto("/")
    assert serious_violations(page) == []
    page.get_by_role("link", name="Schrauben").first.click()
    page.get_by_role("link", name=exercise.title_de).click()
    page.get_by_role("main").get_by_role("button").first.click()
    expect(page.locator("form.answers")).to_be_visible()

    attempt = Attempt.objects.get()
    for name, answer in attempt.variant.model_answers("de").items():
        page.locator(f"[name='{name}']").fill(answer)
    page.get_by_role("button", name="Antworten prüfen").click()

    expect(page.locator(".question[data-status=correct]")).to_have_count(len(attempt.variant.parts))
    attempt.refresh_from_db()
    assert attempt.has_full_marks
    assert serious_violations(page) == []


def test_typed_text_shows_its_reading_and_survives_a_reload_on_a_phone(open_page, store):
    store("bolt-pulley-bracket")
    page = open_page(viewport={"width": 360, "height": 740})
    page.goto("/exercises/bolt-pulley-bracket/")
    page.get_by_role("button", name="Starten").click()
    question = page.locator("[data-part=F_S]")

    question.get_by_role("textbox").fill("6.432 N")
    question.get_by_role("button", name="6432").click()
    expect(question.locator("[data-reading]")).to_contain_text("Gelesen als")
    page.locator("[name=F_A]").fill("3,4 kN")
    page.reload()

    expect(page.locator("[name=F_A]")).to_have_value("3,4 kN")
    expect(page.locator("[name=F_S]")).to_have_value("6432 N")
    assert page.evaluate("document.documentElement.scrollWidth") == 360
