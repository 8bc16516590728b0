"""From the office's list to the candidates, and from the finalised grades back into the list."""

from base64 import b64encode

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from pruefstand.api.tokens import new_token
from pruefstand.assignments.admission.candidates import candidates_of
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.models import PartMark
from pruefstand.assignments.records import State
from pruefstand.courses.enrolment import enrol as enrol_people
from pruefstand.courses.invitations import accept_as, invitation_link
from pruefstand.courses.roster import read_roster
from pruefstand.operations.personal_data import erase_person
from pruefstand.reports import changes, finalising
from pruefstand.reports.models import Objection
from pruefstand.reports.office import files
from pruefstand.reports.office.matching import compare
from tests.assignments.factories import at, sit
from tests.reports.office_files import CAMPUSONLINE, HISINONE, LSF, differences, sample

AFTER = at(200)


@pytest.fixture
def student(enrol):
    def add(first_name, last_name, number):
        member = enrol(first_name=first_name, last_name=last_name)
        member.student_number = number
        member.save()
        return member.user

    return add


@pytest.fixture
def sat(exam, student, instructor):
    """1,0 and 2,0, and Eva is absent."""
    sit(exam, student("Jörg", "Weiss", "0412345"))
    sit(exam, student("Ayşe", "Öztürk", "4123456"), {"F_S": ""})
    eva = student("Eva", "von der Heide", "4123460")
    changes.change_state(exam, eva.pk, State.ABSENT, instructor, "Not there.")
    return eva


def returned(file, by):
    return files.filled_file(file, by).getvalue()


def test_each_file_comes_back_under_its_name_with_only_the_grades(exam, sat, instructor, client_of):
    client, page = client_of(instructor), reverse("reports:office", args=[exam.course_id, exam.pk])
    for name in (LSF, HISINONE, CAMPUSONLINE, LSF):
        client.post(page, {"action": "add", "file": SimpleUploadedFile(name, sample(name))})
    lsf, hisinone, campusonline = exam.office_files.all()

    def download(file):
        return client.post(page, {"action": "download", "list": file.pk})

    assert download(lsf).status_code == 422
    finalising.finalise(exam, instructor, AFTER)
    codes = {"action": "codes", "list": hisinone.pk, f"{hisinone.pk}-filled_cells": "ask"}
    codes |= {f"{hisinone.pk}-text-absent": "5,0", f"{hisinone.pk}-remark-absent": "=NE"}
    assert 'value="=NE"' in client.post(page, codes).text
    client.post(page, codes | {f"{hisinone.pk}-remark-absent": "NE"})

    assert download(lsf)["Content-Disposition"] == f'attachment; filename="{LSF}"'
    assert differences(sample(LSF), download(lsf).getvalue()) == {
        (0, 5, 3): 100,
        (0, 6, 3): 200,
        (0, 7, 3): "NE",
    }
    assert differences(sample(HISINONE), download(hisinone).getvalue()) == {
        (0, 7, 6): "1,0",
        (0, 8, 6): "2,0",
        (0, 9, 6): "5,0",
        (0, 9, 10): "NE",
    }
    expected = sample(CAMPUSONLINE).replace(b'"";"18', b'"%s";"18') % (b"1.0", b"2.0", b"X-5.0")
    assert download(campusonline).getvalue() == expected


def test_nothing_open_or_unsure_goes_out(exam, sat, instructor):
    file = files.add_file(exam, LSF, sample(LSF), instructor)
    finalising.finalise(exam, instructor, AFTER)
    objection = Objection.objects.create(mark=PartMark.objects.first(), text="Why?", raised_at=AFTER)
    with pytest.raises(Refused, match="Jörg Weiß: Ein Einwand"):
        returned(file, instructor)
    objection.delete()
    changes.change_state(exam, sat.pk, State.ILL, instructor, "Certificate.")
    with pytest.raises(Refused, match=r"Eva von der Heide: .* Kürzel"):
        returned(file, instructor)
    files.set_codes(file, {"ill": ("AT", "")}, "ask", instructor)
    assert differences(sample(LSF), returned(file, instructor))[0, 7, 3] == "AT"


def test_a_single_signature_of_two_sends_nothing(exam, sat, instructor):
    finalising.finalise(exam, instructor, AFTER, needs_second=True)
    with pytest.raises(Refused):
        returned(files.add_file(exam, LSF, sample(LSF), instructor), instructor)


def test_the_examiner_decides_about_a_cell_that_the_office_has_filled(exam, sat, instructor):
    content = b"Name;Mtknr;GRADE\nEva Heide;4123460;%s\nUdo Fremd;7;\n"
    file = files.add_file(exam, "a.csv", content % b"RT", instructor)
    finalising.finalise(exam, instructor, AFTER)
    with pytest.raises(Refused, match="RT"):
        returned(file, instructor)
    for choice, expected in (("keep", b"RT"), ("replace", b"X-5.0")):
        files.set_codes(file, {}, choice, instructor)
        assert returned(file, instructor) == content % expected


def test_who_is_missing_or_in_doubt_on_either_side(exam, student, instructor):
    sit(exam, student("Udo", "Vertippt", "412345"))
    sit(exam, student("Nicht", "Gemeldet", "99"))
    student("Ayse", "Öztürk", "")
    file = files.add_file(exam, LSF, sample(LSF), instructor)
    finalising.finalise(exam, instructor, AFTER)
    comparison = compare(exam)
    assert [s.last_name for s in comparison.unlisted] == ["Gemeldet"]
    assert [(line.code, line.is_stranger) for line in comparison.lines] == [(None, False)] * 2 + [
        (None, True)
    ]
    with pytest.raises(Refused, match=r"Vertippt.*keine Matrikelnummer.*keine leere Zelle"):
        returned(file, instructor)


def test_leading_zeros_make_no_second_person(course):
    for name in (LSF, CAMPUSONLINE, HISINONE):
        enrol_people(course, read_roster(sample(name)).people)
    assert sorted(m.student_number for m in course.memberships.all()) == ["00412345", "04123456", "04123460"]


def test_erasing_a_person_removes_the_lists_that_name_her(exam, sat, instructor):
    files.add_file(exam, LSF, sample(LSF), instructor)
    files.add_file(exam, "b.csv", b"Name;Mtknr;GRADE\nUdo Fremd;7;\n", instructor)
    erase_person(sat)
    assert [file.name for file in exam.office_files.all()] == ["b.csv"]


def test_through_the_api(exam, student, instructor, client):
    joerg, _other = student("Jörg", "Weiß", "412345"), student("Nicht", "Gemeldet", "99")
    base = f"/api/v1/courses/{exam.course_id}/assignments/{exam.pk}/office/"
    headers = {"Authorization": f"Bearer {new_token(instructor, 'test')}"}

    def post(path, **body):
        return client.post(base + path, body, content_type="application/json", headers=headers).json()

    assert post("", name="a.csv", content="ä")["error"]["details"].keys() == {"content"}
    assert (
        "GRADE" in post("", name="a.csv", content=b64encode(b"Name;Mtknr\nA;1").decode())["error"]["message"]
    )
    added = post("", name=LSF, content=b64encode(sample(LSF)).decode())
    assert [line["user_id"] for line in added["lines"]] == [joerg.pk, None, None]
    assert len(client.get(base, headers=headers).json()["unlisted"]) == 1
    assert post("candidates/", enrol=True)["unlisted"] == []
    exam.refresh_from_db()
    assert {m.user.last_name for m in candidates_of(exam)} == {"Weiß", "Öztürk", "von der Heide"}
    sit(exam, joerg)
    post(f"{added['id']}/", codes=[{"key": "absent", "text": "NA"}])
    assert client.get(f"{base}{added['id']}/", headers=headers).status_code == 409
    for step in ("enter-absent", "finalise"):
        changes.sign(exam, step, instructor, AFTER, "", needs_second=False)
    filled = client.get(f"{base}{added['id']}/", headers=headers).getvalue()
    assert differences(sample(LSF), filled) == {(0, 5, 3): 100, (0, 6, 3): "NA", (0, 7, 3): "NA"}
    assert client.delete(f"{base}{added['id']}/", headers=headers).status_code == 204


def test_a_candidate_stays_one_when_her_place_goes_to_her_own_account(course, exam, instructor, make_user):
    file = files.add_file(exam, LSF, sample(LSF), instructor)
    files.take_candidates(exam, instructor, enrols=True)

    def take_up(last_name):
        link = invitation_link(course.memberships.get(user__last_name=last_name), "")
        return accept_as(link.rstrip("/").rpartition("/")[2], make_user(last_name=last_name)).user

    sit(exam, take_up("Weiß"))
    ayse = course.memberships.get(user__last_name="Öztürk")
    changes.change_state(exam, ayse.user_id, State.CHEATING, instructor, "Sent a stand-in.")
    addresses = f"Matrikelnummer;Nachname;E-Mail\n{ayse.student_number};Öztürk;ayse@example.org"
    enrol_people(course, read_roster(addresses.encode()).people)
    assert candidates_of(exam).filter(user__email="ayse@example.org").exists()
    changes.enter_absent(exam, instructor, AFTER)
    finalising.finalise(exam, instructor, AFTER)
    take_up("von der Heide")

    assert sorted(differences(sample(LSF), returned(file, instructor)).items()) == [
        ((0, 5, 3), 100),
        ((0, 6, 3), "TA"),
        ((0, 7, 3), "NE"),
    ]


@pytest.mark.parametrize(("last_name", "is_held"), [("von Berg", True), ("Heide", False)])
def test_a_shared_particle_does_not_make_two_names_alike(exam, sat, instructor, last_name, is_held):
    titles = "REGISTRATION_NUMBER;FAMILY_NAME_OF_STUDENT;FIRST_NAME_OF_STUDENT;GRADE"
    files.add_file(exam, "list.csv", f"{titles}\n4123460;{last_name};Tim;\n".encode(), instructor)
    (line,) = compare(exam).lines
    assert (bool(line.obstacle), line.code is None) == (is_held, is_held)
