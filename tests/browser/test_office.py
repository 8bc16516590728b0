"""One exam, from the office's list to the returned file and the archive."""

import os
from datetime import timedelta
from hashlib import sha256
from zipfile import ZipFile

import pytest
from django.urls import reverse
from django.utils import timezone
from playwright.sync_api import expect

from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.models import Assignment, Sitting
from pruefstand.courses.models import Role
from tests.assignments.factories import make_assignment
from tests.reports.office_files import FOLDER, LSF, differences, sample

SAVED = '[data-save-state="saved"]'
pytestmark = pytest.mark.sweep


def press(page, name):
    with page.expect_navigation() as navigation:
        page.get_by_role("button", name=name, exact=True).click()
    assert navigation.value.ok, page.locator("main").inner_text()


def test_from_the_offices_list_to_the_returned_file_and_the_archive(
    open_page, course, store, enrol, job_runner, serious_violations, complaints
):
    exam = make_assignment(course, store("bolt-pulley-bracket"), duration_minutes=60, one_device=True)
    member = enrol(first_name="Jörg", last_name="Weiß")
    member.student_number = "0412345"
    member.save()
    enrol(first_name="Nicht", last_name="Gemeldet")
    staff = open_page(enrol(Role.INSTRUCTOR).user)
    staff.on("dialog", lambda dialog: dialog.accept())

    def visit(page, route):
        page.goto(reverse(route, args=[course.pk, exam.pk]))

    visit(staff, "reports:results")
    staff.get_by_role("link", name="Prüfungsamt").click()
    staff.locator("[type=file]").set_input_files(FOLDER / LSF)
    press(staff, "Liste hinzufügen")
    expect(staff.locator("#unlisted")).to_contain_text("Gemeldet, Nicht")
    staff.get_by_text("Kürzel", exact=True).first.click()
    assert serious_violations(staff) == []
    if folder := os.environ.get("SCREENSHOTS"):
        staff.screenshot(path=f"{folder}/office.png", full_page=True)
    press(staff, "Prüflinge aus den Listen übernehmen")
    expect(staff.locator("#unlisted")).to_have_count(0)

    # He earns 2 points on a laptop that breaks, and 2 on the next.
    old = open_page(member.user)
    old.goto(exam.get_absolute_url())
    press(old, "Starten")
    expect(old.locator("[data-works-offline]")).to_be_attached()
    answers = tasks_of(Sitting.objects.get())[0].attempt.variant.model_answers("de")
    old.locator('[name="Phi"]').fill(answers["Phi"])
    expect(old.locator(SAVED)).to_be_visible()
    old.close()
    new = open_page(member.user)
    new.goto(exam.get_absolute_url())
    new.get_by_role("link", name="Fortsetzen").click()
    tag = new.locator(".device-tag").inner_text()
    visit(staff, "assignments:monitor")
    staff.locator("form", has_text=tag).get_by_role("button", name="Übernehmen lassen").click()
    expect(new.locator('[name="Phi"]')).to_have_value(answers["Phi"])
    expect(new.locator("[data-works-offline]")).to_be_attached()
    new.locator('[name="F_SA"]').fill(answers["F_SA"])
    press(new, "Abschließen …")
    press(new, "Abgeben")
    Assignment.objects.update(closes_at=timezone.now() - timedelta(hours=2))

    # The voided question adds 4 points, and his objection half of the last question's 2.
    visit(staff, "reports:void")
    staff.locator('[name="question"][value*="F_A"]').check()
    staff.locator('[name="reason"]').fill("Druckfehler")
    press(staff, "Speichern")
    visit(staff, "reports:inspection")
    staff.locator('[name="opens_at"]').fill("2020-01-01T00:00")
    staff.locator('[name="closes_at"]').fill("2099-01-01T00:00")
    press(staff, "Speichern")
    visit(new, "reviews:inspection")
    new.get_by_text("Einwand zu Frage 4").click()
    new.locator("details[open] textarea").fill("Der Ansatz steht auf dem Beiblatt.")
    press(new, "Einwand erheben")
    staff.goto(reverse("reviews:queue", args=[course.pk]))
    staff.get_by_role("link", name="Beiblatt").click()
    reply = staff.locator('form:has([name="objection"])')
    reply.locator('[name="text"]').fill("Das stimmt.")
    reply.locator('[name="points"]').fill("0,5")
    with staff.expect_navigation():
        reply.get_by_role("button").click()

    visit(staff, "reports:results")
    for step in ("enter-absent", "finalise"):
        with staff.expect_navigation():
            staff.locator(f'[value="{step}"]').click()
    staff.get_by_role("link", name="Prüfungsamt").click()
    staff.set_viewport_size({"width": 360, "height": 740})
    with staff.expect_download() as returned:
        staff.get_by_role("button", name="Mit Noten herunterladen").click()
    assert staff.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert returned.value.suggested_filename == LSF
    filled = returned.value.path().read_bytes()
    assert differences(sample(LSF), filled) == {(0, 5, 3): 130, (0, 6, 3): "NE", (0, 7, 3): "NE"}

    visit(staff, "reports:results")
    press(staff, "Archiv erstellen")
    with staff.expect_download() as archived:
        staff.get_by_role("link", name=".zip").click()
    with ZipFile(archived.value.path()) as archive:
        sums = dict(line.split()[::-1] for line in archive.read("SHA256SUMS").decode().splitlines())
        assert all(sha256(archive.read(name)).hexdigest() == digest for name, digest in sums.items())
        assert "notenliste.pdf" in sums and any(name.endswith("0412345.pdf") for name in sums)
        assert "1,3" in archive.read("noten.csv").decode()
        log = archive.read("protokoll.csv").decode()
    assert all(text in log for text in (LSF, tag, "Einwand beantwortet"))
    # The second laptop is turned away while it waits.
    complaints[:] = [text for text in complaints if "status of 403" not in text]
