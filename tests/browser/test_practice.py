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
