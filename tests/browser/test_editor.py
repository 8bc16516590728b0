import pytest
from django.utils import timezone
from playwright.sync_api import expect

from pruefstand.assignments.models import Task
from pruefstand.assignments.sittings import start_sitting
from pruefstand.authoring.drafts import draft_of
from pruefstand.authoring.publishing import own_exercises, publish_in_course
from pruefstand.courses.models import Role
from tests.assignments.factories import make_assignment
from tests.authoring.sources import ROD


def add(page, kind, fields):
    page.get_by_role("button", name=f"+ {kind}", exact=True).click()
    entry = page.locator(".entry:focus-within")
    for label, text in fields.items():
        entry.get_by_label(label, exact=True).first.fill(text)


def publish(page, number):
    page.get_by_role("button", name="Prüfen und veröffentlichen").click()
    page.get_by_role("button", name="Veröffentlichen", exact=True).click()
    expect(page.get_by_text(f"Version {number} ist veröffentlicht")).to_be_visible()


@pytest.mark.sweep
def test_from_blank_forms_to_a_regraded_class(open_page, enrol, course, job_runner, serious_violations):
    page = open_page(enrol(Role.INSTRUCTOR).user)
    page.goto(f"/courses/{course.pk}/exercises/new/")
    page.get_by_role("button", name="Leer beginnen").click()
    page.get_by_label("Titel").fill("Zugstange")
    page.get_by_label("Aufgabentext").fill("Eine runde Stange trägt {F}.")
    add(
        page,
        "Angabe",
        {"Name": "F", "Einheit": "kN", "Bereich: von": "10", "Bereich: bis": "60", "Schrittweite": "2,5"},
    )
    add(page, "Angabe", {"Name": "d", "Einheit": "mm", "Wert": "12"})
    add(page, "Angabe", {"Name": "R_e", "Einheit": "N/mm^2", "Wert": "640"})
    add(page, "Schritt", {"Name": "A", "Einheit": "mm^2", "Punkte": "1"})
    page.get_by_label("Formel", exact=True).press_sequentially("circle_a")
    expect(page.get_by_role("option").locator("math")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.get_by_label("Formel", exact=True)).to_have_value("sections.circle_area(d)")

    add(page, "Schritt", {"Name": "sigma", "Formel": "F / d", "Einheit": "N/mm^2", "Punkte": "1"})
    expect(page.locator(".field:has([aria-invalid]) > .error")).to_contain_text("sigma ist")
    page.locator("[aria-invalid]").fill("F / A")
    add(page, "Schritt", {"Name": "S", "Formel": "sigma / R_e", "Punkte": "1"})
    page.locator('[data-trial] [name="S"]').wait_for()
    page.locator('[data-trial] [name="A"]').fill("1,131 cm²")
    page.keyboard.press("Enter")
    expect(page.locator("[data-trial]").get_by_role("status")).to_have_text("1 / 3")
    assert serious_violations(page) == []
    publish(page, 1)

    student = enrol().user
    sitting = start_sitting(
        make_assignment(course, own_exercises(course).get(), points=3), student, timezone.now()
    )
    variant, hers = Task.objects.get().attempt.variant, open_page(student)
    hers.goto(sitting.get_absolute_url())
    for name, text in (variant.model_answers("de") | {"S": f"{1 / variant.values['S']:.4f}"}).items():
        hers.locator(f'[name="{name}"]').fill(text)
    hers.get_by_role("button", name="Abschließen").click()
    hers.get_by_role("button", name="Abgeben").click()
    expect(hers.locator(".total")).to_have_text("2 / 3")

    page.get_by_role("button", name="Bearbeiten").click()
    page.locator("summary", has_text="sigma / R_e").click()
    page.get_by_label("Formel", exact=True).last.fill("R_e / sigma")
    publish(page, 2)
    page.get_by_role("link", name="Neu bewerten").click()
    page.get_by_role("button", name="Zeigen, wer gewinnt").click()
    expect(page.get_by_role("cell", name="+1")).to_be_visible()
    assert serious_violations(page) == []
    page.get_by_role("button", name="Jetzt neu bewerten").click()
    expect(page.get_by_text("sind neu bewertet")).to_be_visible()
    hers.reload()
    expect(hers.locator(".total")).to_have_text("3 / 3")


def test_both_views_show_one_draft_and_a_second_tutor_keeps_her_work(open_page, enrol, course, complaints):
    draft = draft_of(course, publish_in_course(course, ROD).exercise)
    first, second = open_page(enrol(Role.TUTOR).user), open_page(enrol(Role.TUTOR).user)
    for page in (first, second):
        page.goto(draft.get_absolute_url())
        expect(page.get_by_label("Titel")).to_have_value("Zugstange")
    first.get_by_label("Titel").fill("Stange: rund")
    first.get_by_role("button", name="YAML").click()
    expect(first.get_by_role("textbox", name="YAML")).to_have_value(
        ROD.replace("Zugstange", "'Stange: rund'")
    )

    second.get_by_label("Titel").fill("Meine Stange")
    second.reload()
    second.get_by_role("button", name="Meine als neuen Entwurf").click()
    second.wait_for_url(f"**/drafts/{draft.pk + 1}/")
    expect(second.get_by_label("Titel")).to_have_value("Meine Stange")
    draft.refresh_from_db()
    assert "Stange: rund" in draft.source
    complaints[:] = [text for text in complaints if "409" not in text]
