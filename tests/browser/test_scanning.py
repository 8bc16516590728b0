"""One exam on paper, from printing to a grade. At the desk, only the keyboard is used."""

from datetime import timedelta
from pathlib import Path

from django.urls import reverse
from django.utils import timezone
from playwright.sync_api import expect

from pruefstand.authoring.publishing import publish_in_course
from pruefstand.courses.models import Role
from pruefstand.printing.issuing import issue_papers
from pruefstand.reports.finalising import finalise
from pruefstand.reports.inspection import set_window
from pruefstand.reports.results import exam_results
from pruefstand.scans.readings import Doubt, Reading, Tick
from pruefstand.scans.simulation import Scanner, Written, as_pdf, fill, print_pages, scan
from tests.desk.scanned import address, scan_in
from tests.printing.papers import RIGHT, SCRIBBLE, STRUT, mark_of, paper_exam, standing

UNCLEAR = Reading("?00", has_ink=True, doubt=Doubt.UNCLEAR_DIGIT)
TICKS = dict.fromkeys(("1.4.1", "1.4.2", "1.5.1.1", "1.5.2.2"), Tick.TICKED)
# She slips by a power of ten and follows it through. He corrects himself beside the box.
HERS = TICKS | {
    "1.1": Written("20", working=True),
    "1.2": "40",
    "1.3.1": Tick.TICKED,
    "1.6": "Wegen der Kerbe",
}
HIS = TICKS | {"1.1": "200", "1.2": Written("300", crossed_out=True, beside="400"), "1.3.2": Tick.TICKED}


def keys(page, *names):
    for name in names:
        page.keyboard.press(name)


def go_on(page, heading):
    expect(page.locator("[data-onward]")).to_be_focused()
    keys(page, "Enter")
    expect(page.locator("h1")).to_contain_text(heading)
    page.wait_for_load_state()


def test_from_printing_to_a_grade(open_page, course, enrol, job_runner, serious_violations, tmp_path):
    exam = paper_exam(course, publish_in_course(course, STRUT).exercise)
    her, _him = enrol(last_name="Amsel").user, enrol(last_name="Buchfink")
    boss = enrol(Role.INSTRUCTOR).user
    page = open_page(boss)
    page.goto(reverse("printing:papers", args=[course.pk, exam.pk]))
    page.locator("[name=spares]").fill("0")
    page.locator("[name=sheets]").fill("0")
    page.locator("[value=print]").click()
    with page.expect_download() as download:
        page.locator("a[download]", has_text=".pdf").first.click()

    printed, papers = print_pages(Path(download.value.path()).read_bytes()), list(exam.papers.all())
    written = [
        fill(
            next(printed), sheet.layout, {b.id: entries[b.id] for b in sheet.layout.boxes if b.id in entries}
        )
        for paper, entries in zip(papers, (HERS, HIS), strict=True)
        for sheet in paper.pages.all()
    ]
    scans = tmp_path / "Stapel.pdf"
    scans.write_bytes(as_pdf(scan(each, Scanner(angle=0.7, turns=2), 1) for each in reversed(written)))
    page.goto(reverse("printing:papers", args=[course.pk, exam.pk]))
    page.get_by_role("link", name="Scans hochladen").click()
    page.locator("[type=file]").set_input_files(scans)
    page.get_by_role("button", name="Hochladen").click()
    page.get_by_role("link", name="Zum Korrekturtisch").click(timeout=120_000)

    go_on(page, "1.1")
    card = page.locator("[data-card]")
    expect(card.locator("[name=written]")).to_have_value("20")
    keys(page, "r", *"Ansatz", "Tab", *"0,5", "Enter")
    expect(card.locator("[name=items]")).to_be_attached()
    expect(card).to_be_focused()
    keys(page, "w", "a")
    expect(card.get_by_alt_text("Der handschriftliche Rechenweg")).to_be_visible()
    assert serious_violations(page) == []
    keys(page, "Enter")
    # Her second answer is settled as a follow-through, and only his is left.
    go_on(page, "1.2")
    expect(card).to_have_count(1)
    keys(page, *"4000", "Enter", "u")
    expect(page.get_by_text("Entscheidung zurückgenommen")).to_be_visible()
    expect(card).to_be_focused()
    keys(page, *"400", "Enter")
    go_on(page, "1.6")
    expect(card).to_contain_text("Die Kerbe verdoppelt die Spannung.")
    keys(page, "1")
    go_on(page, "Korrekturtisch")
    expect(page.get_by_text("Keine Antwort ist offen.")).to_be_visible()

    now = timezone.now()
    finalise(exam, boss, now)
    assert [(float(r.points), r.outcome.grade.label) for r in exam_results(exam)] == [
        (7.5, "2,3"),
        (8, "2,0"),
    ]
    set_window(exam, now - timedelta(hours=1), now + timedelta(hours=1), boss)
    inspection = open_page(her)
    inspection.goto(reverse("reviews:inspection", args=[course.pk, exam.pk]))
    expect(inspection.locator(".marked-pages text").first).to_have_text("0,5/2")
    expect(inspection.locator(".comment").first).to_have_text("Ansatz")


def test_a_clipping_can_be_enlarged_on_a_phone(open_page, course, enrol, serious_violations):
    exam = paper_exam(course, publish_in_course(course, STRUT).exercise)
    enrol()
    (paper,) = (scan_in(each, RIGHT | {"sigma": UNCLEAR}) for each in issue_papers(exam))
    page = open_page(enrol(Role.TUTOR).user, viewport={"width": 360, "height": 740})
    page.goto(address("pile", exam, mark_of(paper, "sigma").pk))
    clipping = page.locator(".clippings img").first
    whole = clipping.bounding_box()["width"]
    page.get_by_role("button", name="Vergrößern").click()
    assert clipping.bounding_box()["width"] > 1.9 * whole
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    assert serious_violations(page) == []
    page.get_by_role("button", name="Vergrößern").click()
    assert clipping.bounding_box()["width"] == whole


def test_fast_keys_lose_nothing_when_the_connection_drops(open_page, course, enrol, complaints):
    exam = paper_exam(course, publish_in_course(course, STRUT).exercise)
    for _student in range(3):
        enrol()
    papers = [scan_in(paper, RIGHT | {"sigma": UNCLEAR, "why": SCRIBBLE}) for paper in issue_papers(exam)]
    page = open_page(enrol(Role.TUTOR).user)
    page.goto(address("pile", exam, mark_of(papers[0], "why").pk))
    keys(page, "2", "0", "1")
    expect(page.locator("[data-saved]")).to_have_count(3)
    assert sorted(standing(paper)["why"] for paper in papers) == [0, 1, 2]

    page.goto(address("pile", exam, mark_of(papers[0], "sigma").pk))
    page.route("**/answer/", lambda route: route.abort())
    keys(page, *"200", "Enter")
    expect(page.locator("[data-trouble]")).to_contain_text("nicht geantwortet")
    page.unroute("**/answer/")
    complaints.clear()
    page.reload()
    expect(page.locator("[name=written]").first).to_have_value("200")
    expect(page.locator("[data-unsaved]").first).to_be_visible()
    keys(page, "Enter", "Enter", "7", "Enter", "Delete", "Enter")
    expect(page.locator("#open-count")).to_have_text("0")
    answers = {mark_of(paper, "sigma").answer for paper in papers}
    assert answers == {"200 N/mm²", "700 N/mm²", None}
    assert page.evaluate("localStorage.length") == 0

    page.goto(address("pile", exam, mark_of(papers[0], "effects").pk, show="this"))
    keys(page, "2", "0", "Enter")
    expect(page.locator("[data-saved]")).to_contain_text("Nicht richtig")
    assert len(mark_of(papers[0], "effects").answer) == 1
