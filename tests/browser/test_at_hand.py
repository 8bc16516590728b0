"""The givens, the figure and the key row are one tap from any field."""

from playwright.sync_api import expect

from tests.browser.test_strokes import PHONE


def last_field(page, store):
    page.goto(f"/exercises/{store('bolt-pulley-bracket').slug}/")
    page.locator("main form button").first.click()
    field = page.locator(".answer-line input").last
    field.fill("120")
    page.wait_for_load_state()
    return field


def test_on_a_phone(open_page, store, serious_violations):
    page = open_page(**PHONE)
    field = last_field(page, store)
    page.get_by_role("button", name="N/mm²").tap()
    expect(field).to_have_value("120 N/mm²")
    for name, shown in (("Angaben", ".givens"), ("Bild", "figure")):
        page.get_by_role("button", name=name, exact=True).tap()
        expect(page.locator(f"dialog {shown}").first).to_be_in_viewport()
        assert serious_violations(page) == []
        page.get_by_role("button", name="Zurück zur Antwort").tap()
        expect(field).to_be_focused()
    expect(page.locator("dialog")).to_have_count(0)
    page.get_by_role("button", name=")", exact=True).tap()
    expect(field).to_have_value("120 N/mm²)")
    assert page.evaluate("document.documentElement.scrollWidth") == 360


def test_on_a_laptop(page, store):
    field = last_field(page, store)
    page.get_by_role("button", name="Angaben", exact=True).click()
    expect(page.locator(".givens").last).to_be_in_viewport(ratio=0.9)
    expect(field).to_be_in_viewport()
    expect(page.locator("dialog")).to_have_count(0)
    expect(page.locator(".key-row")).to_be_hidden()


def test_the_worked_solution_opens_in_view(open_page, store):
    phone, laptop = open_page(**PHONE), open_page()
    for page in (phone, laptop):
        last_field(page, store)
        page.get_by_role("button", name="Lösungsweg zeigen").click()
        expect(page.locator(".solution > li").first).to_be_in_viewport()
    expect(laptop.locator("h1")).to_be_in_viewport()
