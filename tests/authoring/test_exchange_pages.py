import json
from io import BytesIO, StringIO
from zipfile import ZipFile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command
from django.urls import reverse
from PIL import Image
from pypdf import PdfReader

from exercises.bank import load_bank
from exercises.storage.image_store import store_image
from pruefstand.authoring.publishing import own_exercises, publish_in_course
from pruefstand.courses.models import Course, Role
from pruefstand.jobs.models import Job
from pruefstand.jobs.running import run_due_jobs
from pruefstand.printing.papers import Copy, Printer
from tests.assignments.factories import make_assignment
from tests.authoring.sources import ROD

GIFT = "::Stahl::Stahl ist zäh.{T}\n\n::Stahl::Stahl schwimmt.{F}\n\nNur Text.\n"


@pytest.fixture
def post(course, enrol, client_of):
    def send(name, data, *arguments, course=course):
        client = client_of(enrol(Role.TUTOR, course=course).user)
        response = client.post(reverse(name, args=[course.pk, *arguments]), data)
        run_due_jobs()
        return client.get(response.url) if response.status_code == 302 else response

    return send


@pytest.fixture
def illustrated(course):
    Image.new("RGB", (40, 30), "red").save(picture := BytesIO(), "PNG")
    source = (
        f"{ROD}text: '![Stange]({store_image(picture.getvalue()).address}) #panic(\"x\") $\\sqrt{{#x}}$'\n"
    )
    return publish_in_course(course, source)


def pdf_text(content):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(BytesIO(content)).pages).split())


def test_importing_twice_adds_nothing_and_names_what_it_skips(post, course):
    for _ in range(2):
        page = post("authoring:import", {"file": SimpleUploadedFile("fragen.txt", GIFT.encode("cp1252"))})
    assert "Beschreibung, die nichts fragt" in page.text
    assert sorted(own_exercises(course).values_list("slug", "versions__number")) == [
        ("stahl", 1),
        ("stahl-2", 1),
    ]


def test_the_command_prints_an_entry_a_question(tmp_path):
    (file := tmp_path / "fragen.gift").write_text(GIFT, encoding="utf-16")
    call_command("exercises", "import", str(file), "--dry-run", "--json", stdout=(printed := StringIO()))
    report = json.loads(printed.getvalue())
    assert [entry["name"] for entry in report["imported"]] == ["Stahl", "Stahl"]
    assert [(e["name"], e["reason"]) for e in report["skipped"]] == [
        ("Nur Text.", "This is a description, which asks nothing.")
    ]
    with pytest.raises(CommandError, match="No such file"):
        call_command("exercises", "import", str(tmp_path / "none"), "--dry-run")


def test_an_exported_zip_imports_again_unchanged(post, illustrated):
    exported, other = post("authoring:export", {"zip": ""}).content, Course.objects.create(title="B")
    assert [name[:7] for name in ZipFile(BytesIO(exported)).namelist()] == ["images/", "rod.yam"]
    post("authoring:import", {"file": SimpleUploadedFile("a.zip", exported)}, course=other)
    assert post("authoring:export", {"zip": ""}, course=other).content == exported


def test_the_moodle_export_says_what_it_cannot_express(post, illustrated):
    assert "ohne Folgefehler" in post("authoring:export", {"count": 3}).text
    assert b"<file name=" in bytes(Job.objects.get().files.get().content)


def test_printing_leads_back_to_the_assignment(post, course, illustrated):
    exam = make_assignment(course, illustrated.exercise)
    assert f'href="{exam.get_absolute_url()}"' in post("printing:start", {"versions": 1}, exam.pk).text


def test_each_student_gets_a_paper_and_its_solution(post, course, enrol, illustrated):
    exam = make_assignment(course, illustrated.exercise, title="#pagebreak() Klausur", duration_minutes=60)
    members = [enrol(first_name="Jörg", last_name="Weiß"), enrol(last_name="#panic()")]
    post("printing:start", {"personal": ""}, exam.pk)
    papers, solutions = (ZipFile(BytesIO(file.content)) for file in Job.objects.get().files.order_by("pk"))
    for place, member in enumerate(members):
        (variant,) = Printer(exam).variants(Copy(f"S{member.user_id}"))
        paper, solution = (
            pdf_text(archive.read(next(n for n in archive.namelist() if f"s{member.user_id}" in n)))
            for archive in (papers, solutions)
        )
        key = f"{variant.values['sigma']:g} N/mm"
        assert (member.user.last_name in paper, f"{variant.values['F']:g} kN" in paper) == (True, True), place
        assert ('#panic("x")' in paper.replace("“", '"'), key in paper, key in solution) == (
            True,
            False,
            True,
        )


@pytest.mark.parametrize("topic", sorted({exercise.topic for exercise in load_bank().values()}))
@pytest.mark.any_database
@pytest.mark.sweep
def test_the_whole_bank_can_be_printed(course, store, topic):
    exercises = [exercise for exercise in load_bank().values() if exercise.topic == topic]
    printer = Printer(make_assignment(course, *(store(exercise.id) for exercise in exercises)))
    for as_solution in (False, True):
        ((_, pdf),) = printer.pdfs([Copy("V1")], as_solution=as_solution)
        text = pdf_text(pdf)
        assert (f"Aufgabe {len(exercises)}:" in text, "\\frac" in text) == (True, False)
