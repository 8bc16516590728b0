import re

import pytest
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


def test_from_stuck_to_full_marks_through_hints_and_working(open_page, store, serious_violations):
    page = open_page(viewport={"width": 360, "height": 740})
    begin(page, store, "Starten")
    working, lines = page.get_by_role("textbox", name="Ihr Rechenweg"), page.locator("[data-line]")

    def take_hints(name, count):
        question = page.locator(f'[data-part="{name}"]')
        taken = question.locator(".hint-list > li")
        for number in range(taken.count() + 1, taken.count() + count + 1):
            question.get_by_role("button", name="Tipp").press("Enter")
            expect(taken).to_have_count(number)
        return taken.last

    expect(take_hints("F_S", 1)).to_contain_text("Beginnen Sie bei Frage 1")
    expect(take_hints("F_A", 1)).to_contain_text("Seilkraft")
    expect(page.locator('[data-part="F_A"] .hint-button')).to_be_focused()
    working.fill("F_L = m*g\nF_A = F_L/z")
    expect(lines.last).to_have_attribute("data-verdict", "wrong")

    expect(take_hints("F_A", 3)).to_contain_text("Kraft auf die Rolle")
    take_hints("Phi", 2)
    expect(page.locator('[data-part="Phi"] .hint-button')).to_have_text("Lösung dieser Frage zeigen")
    assert serious_violations(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") == 360

    working.fill(
        "F_L = m*g\nF_A = 2*F_L/z\nPhi = delta_P/(delta_S + delta_P)\nF_SA = Phi*F_A\nF_S = F_V + F_SA"
    )
    expect(page.locator('[name="F_S"]')).to_have_value(re.compile("^5820"))
    page.get_by_role("button", name="Antworten prüfen").click()
    expect(page.get_by_text("5 von 5 Punkten")).to_be_visible()
    assert Attempt.objects.get().mastery == pytest.approx((2 * 0.6 + 0.8 + 1 + 0.9) / 5)
