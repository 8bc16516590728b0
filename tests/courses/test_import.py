import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import IntegrityError, connection
from django.test.utils import CaptureQueriesContext

from pruefstand.accounts.models import User
from pruefstand.courses import enrolment
from pruefstand.courses.models import Course, ListUpload, Membership, Role
from pruefstand.courses.roster import Person, RosterError

LIST = (
    "Name;E-Mail;Matrikelnummer;Gruppe\nWeiß, Jörg;jw@example.org;0012345;Mo\n<b>, =1+1;b@example.org;7;mo\n"
)
JOERG = Person("Jörg", "Weiß", "jw@example.org", "0012345", "Mo", 2)


def upload(client, url, content):
    return client.post(url("import"), {"file": SimpleUploadedFile("Liste.csv", content.encode("cp1252"))})


def students(course):
    fields = ("user__first_name", "user__last_name", "user__email", "student_number", "group__name")
    return list(course.memberships.filter(role=Role.STUDENT).order_by("pk").values_list(*fields))


def test_nothing_changes_before_the_preview_is_confirmed(staff, url, course):
    preview = upload(staff, url, LIST).url
    page = staff.get(preview).text
    assert "Weiß, Jörg" in page and "&lt;b&gt;, =1+1" in page and "Windows-1252" in page
    assert (User.objects.count(), course.groups.count()) == (1, 0)

    assert "2 new, 0 changed" in staff.post(preview, follow=True).text
    assert students(course) == [JOERG[:5], ("=1+1", "<b>", "b@example.org", "7", "Mo")]
    assert staff.post(preview).status_code == 404
    assert not ListUpload.objects.exists()
    assert "0 new, 0 changed, 2 unchanged" in staff.post(upload(staff, url, LIST).url, follow=True).text


def test_one_bad_row_stops_all(staff, url, course):
    assert "Line 4: “x” is not an e-mail address." in upload(staff, url, LIST + "A, B;x;9;").text
    assert (students(course), ListUpload.objects.count()) == ([], 0)


def test_a_failure_on_the_way_leaves_nothing(course, monkeypatch):
    def fail(*_):
        raise IntegrityError

    monkeypatch.setattr(enrolment, "discard_placeholders", fail)
    with pytest.raises(IntegrityError):
        enrolment.enrol(course, [JOERG])
    assert (User.objects.count(), Membership.objects.count(), course.groups.count()) == (0, 0, 0)


def test_a_later_list_updates_and_removes_nobody(course, enrol, instructor):
    enrolment.enrol(course, [JOERG._replace(first_name="Jorg")])
    stays = enrol()
    later = [JOERG._replace(student_number="", group="Di"), Person("X", "Y", instructor.user.email, "1", "Z")]
    plan = enrolment.enrol(course, later)
    assert (plan.added, plan.changed, plan.unchanged, plan.unlisted) == (0, 1, 1, 1)
    assert students(course) == [(*JOERG[:4], "Di"), ("", "", stays.user.email, "", None)]
    assert Membership.objects.filter(user__last_name="Lehr", role=Role.INSTRUCTOR, student_number="").exists()


def test_a_list_fills_in_missing_names_and_overwrites_none(course, make_user):
    make_user("jw@example.org")
    make_user("own@example.org", last_name="Eigen")
    enrolment.enrol(Course.objects.create(title="B"), [Person("", "Fremd", "shared@example.org")])
    people = [JOERG, Person("A", "B", "own@example.org"), Person("C", "D", "shared@example.org")]
    for _ in range(2):
        enrolment.enrol(course, people)
    assert [row[1] for row in students(course)] == ["Weiß", "Eigen", "Fremd"]


@pytest.mark.parametrize("first_address", ["typo@example.org", ""])
def test_the_student_number_corrects_an_open_invitations_address(course, first_address):
    enrolment.enrol(course, [JOERG._replace(email=first_address)])
    assert enrolment.enrol(course, [JOERG]).changed == 1
    assert (students(course), User.objects.count()) == ([JOERG[:5]], 1)


def test_a_place_in_use_never_moves_to_another_address(course):
    enrolment.enrol(course, [JOERG])
    course.memberships.update(needs_proof=False)
    assert enrolment.enrol(course, [JOERG._replace(email="new@example.org")]).unchanged == 1
    assert students(course) == [JOERG[:5]]


def test_a_student_number_does_not_pass_to_somebody_else(course, staff, url):
    ada = Person("Ada", "Amt", "ada@example.org", "1")
    enrolment.enrol(course, [JOERG, ada])
    for email in ("ada@example.org", "stranger@example.org"):
        with pytest.raises(RosterError, match=r"Line 9: .* belongs to Jörg Weiß"):
            enrolment.enrol(course, [Person("Ada", "Amt", email, "0012345", line=9)])
    preview = upload(staff, url, "E-Mail;Matrikelnummer\nada@example.org;0012345").url
    assert "belongs to Jörg Weiß" in staff.post(preview, follow=True).text

    enrolment.enrol(course, [JOERG._replace(student_number="1"), ada._replace(student_number="0012345")])
    assert [row[3] for row in students(course)] == ["1", "0012345"]


def test_queries_do_not_grow_with_the_list(db):
    def queries(size):
        course = Course.objects.create(title="A")
        people = [Person("A", "B", f"{size}.{n}@example.org", str(n), f"G{n}") for n in range(size)]
        with CaptureQueriesContext(connection) as captured:
            enrolment.enrol(course, people)
            enrolment.enrol(course, [person._replace(group="New", first_name="C") for person in people])
        return len(captured)

    assert queries(2) == queries(40)
