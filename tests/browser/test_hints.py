from playwright.sync_api import expect

from exercises.bank import load_bank
from pruefstand.attempts.models import Attempt

PULLEY = "bolt-pulley-bracket"


def begin(page, store, button):
    store(PULLEY)
    page.goto(f"/exercises/{PULLEY}/")
    page.get_by_role("button", name=button).click()
    page.wait_for_url("**/attempts/**")
    Attempt.objects.update(givens=dict(load_bank()[PULLEY].original().givens))
    page.reload()


def test_exam_style_asks_for_the_steps_once_she_has_failed(page, store, serious_violations):
    begin(page, store, "Wie in der Klausur")
    expect(page.locator(".question:visible")).to_have_count(1)
    assert serious_violations(page) == []
    page.locator('[name="F_S"]').fill("7 kN")
    page.keyboard.press("Enter")
    expect(page.locator(".question:visible")).to_have_count(4)
