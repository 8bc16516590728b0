import csv
import re
from datetime import timedelta
from smtplib import SMTPRecipientsRefused, SMTPServerDisconnected

import pytest
from django.core.mail.backends.locmem import EmailBackend
from django.urls import reverse

from pruefstand.accounts.models import User
from pruefstand.courses import enrolment, invitations, joining, services
from pruefstand.courses.invitations import invitation_link, invite
from pruefstand.courses.models import Course, Role
from pruefstand.courses.roster import Person
from pruefstand.jobs.running import run_due_jobs

EMAIL = "jw@example.org"
PASSWORD = {"password": "Zahnrad-Modul-4"}


def link_in(mail):
    return re.search(r"http\S+", mail.body)[0]


def test_a_class_starts_without_a_mail_server(staff, url, course, browser_of, gets_in):
    enrolment.enrol(course, [Person("=1+1", "Weiß", EMAIL, "007")])
    invite(course, "tutor@example.org", Role.TUTOR)
    _, row = csv.reader(staff.get(url("links")).content.decode("utf-8-sig").splitlines())
    assert row[:4] == ["'=1+1", "Weiß", EMAIL, "007"]

    student = browser_of()
    assert "too short" in student.post(row[4], {"password": "kurz"}).text
    student.post(row[4], PASSWORD | {"email": "ignored@example.org"})
    assert gets_in(student)
    user = User.objects.get(email=EMAIL)
    assert user.check_password(PASSWORD["password"]) and not user.email_verified
    assert browser_of().post(row[4], {"password": "ein-anderes-Wort"}).status_code == 404


def test_somebody_listed_without_an_address_gives_her_own(course, browser_of, gets_in, make_user):
    enrolment.enrol(course, [Person("Jörg", "Weiß", "", "007")])
    link, student = invitation_link(course.memberships.get(), ""), browser_of()
    assert "already has an account" in student.post(link, PASSWORD | {"email": make_user().email}).text
    student.post(link, PASSWORD | {"email": "JW@example.org"})
    assert gets_in(student) and course.memberships.get().user.email == EMAIL


@pytest.mark.parametrize("way", ["import", "invitation"])
def test_a_squatter_gets_no_place(way, course, make_user, browser_of, gets_in, mailoutbox):
    squatter = browser_of(make_user(EMAIL))
    if way == "import":
        enrolment.enrol(course, [Person(email=EMAIL)])
    else:
        invite(course, EMAIL, Role.INSTRUCTOR)
    joining.renew_join_code(course)
    page = squatter.post(reverse("courses:join"), {"code": course.join_code}, follow=True).text
    assert "A place is reserved" in page and not gets_in(squatter)

    invitations.mail_invitation(course.memberships.get(), "http://testserver")
    owner = browser_of()
    owner.post(link_in(mailoutbox[0]), PASSWORD)
    assert gets_in(owner) and not gets_in(squatter)


def test_a_verified_account_is_in_at_once(course, make_user, browser_of, gets_in, mailoutbox, url):
    client = browser_of(make_user(EMAIL, email_verified=True))
    member = invite(course, EMAIL, Role.TUTOR)
    assert gets_in(client)
    assert browser_of().get(invitation_link(member, "")).status_code == 404
    invitations.mail_invitation(member, "http://testserver")
    assert link_in(mailoutbox[0]) == "http://testserver" + url("home")


def test_an_instructors_link_takes_over_no_account(course, make_user, browser_of):
    user = make_user(EMAIL)
    before, thief = user.password, browser_of()
    thief.post(invitation_link(invite(course, EMAIL, Role.STUDENT), ""), PASSWORD)
    user.refresh_from_db()
    assert user.password == before and "_auth_user_id" not in thief.session


def test_an_instructors_link_opens_no_other_course(course, browser_of, gets_in):
    invite(course, EMAIL, Role.INSTRUCTOR)
    thief = browser_of()
    thief.post(invitation_link(invite(Course.objects.create(title="B"), EMAIL, Role.STUDENT), ""), PASSWORD)
    assert "_auth_user_id" in thief.session and not gets_in(thief)


def test_signing_up_does_not_take_a_placeholder(course, browser_of, instructor):
    member = invite(course, EMAIL, Role.STUDENT)
    fields = PASSWORD | {"email": EMAIL.upper()}
    assert "has been invited" in browser_of().post(reverse("accounts:sign-up"), fields).text
    services.remove_member(member)
    assert browser_of().post(reverse("accounts:sign-up"), fields).status_code == 302


@pytest.mark.parametrize("own_address", [EMAIL, "private@example.org"])
def test_a_link_gives_the_place_to_the_signed_in_account(own_address, course, make_user, browser_of, gets_in):
    user = make_user(own_address)
    link, client = (
        invitation_link(invite(course, EMAIL, Role.STUDENT, student_number="7"), ""),
        browser_of(user),
    )
    client.get(link)
    assert not gets_in(client)
    client.post(link)
    assert gets_in(client) and course.memberships.get(student_number="7").user == User.objects.get()


def test_an_instructor_who_tries_a_link_does_not_use_it_up(course, staff):
    member = invite(course, EMAIL, Role.STUDENT)
    assert "already in this course" in staff.post(invitation_link(member, "")).text
    assert course.memberships.waiting().get() == member


def test_a_link_dies_with_time_or_a_new_role(course, browser_of, monkeypatch):
    member, client = invite(course, EMAIL, Role.STUDENT), browser_of()
    old = invitation_link(member, "")
    services.update_member(member, role=Role.INSTRUCTOR)
    forged, new = old.replace("-1.", "-3.", 1), invitation_link(member, "")
    assert [client.get(link).status_code for link in (old, forged, new)] == [404, 404, 200]
    monkeypatch.setattr(invitations, "LASTS", timedelta(seconds=-1))
    assert client.get(new).status_code == 404


def test_an_instructor_admits_an_account_that_she_knows(course, staff, url, make_user, browser_of, gets_in):
    client = browser_of(make_user(EMAIL))
    known, unclaimed = invite(course, EMAIL, Role.STUDENT), invite(course, "new@example.org", Role.STUDENT)
    for member in (known, unclaimed):
        staff.post(url("admit", member.pk))
    assert gets_in(client) and course.memberships.waiting().get() == unclaimed
    assert not User.objects.get(email=EMAIL).email_verified


def test_an_invitation_is_mailed_and_its_link_never_shown(staff, url, settings, mailoutbox, enrol):
    settings.SENDS_MAIL, settings.PUBLIC_URL = True, "http://localhost:8123"
    page = staff.post(url("invite"), {"email": EMAIL, "role": Role.TUTOR}, follow=True).text
    (mail,) = mailoutbox
    assert mail.to == [EMAIL] and link_in(mail).startswith("http://localhost:8123/account/reset/")
    assert "/account/reset/" not in page
    student = enrol()
    assert "already in" in staff.post(url("invite"), {"email": student.user.email, "role": Role.TUTOR}).text


def test_mailing_a_class_goes_on_where_it_stopped(course, staff, url, settings, mailoutbox, monkeypatch):
    settings.SENDS_MAIL = True
    enrolment.enrol(
        course, [Person(email=f"{name}@example.org") for name in "abc"] + [Person("D", "", "", "1")]
    )
    failures = {"a@example.org": SMTPRecipientsRefused({}), "c@example.org": SMTPServerDisconnected()}
    send = EmailBackend.send_messages

    def unreliable(backend, messages):
        if failure := failures.get(messages[0].to[0]):
            raise failure
        return send(backend, messages)

    def mail_all():
        job = staff.post(url("mail-all")).url
        run_due_jobs()
        return staff.get(job).text

    monkeypatch.setattr(EmailBackend, "send_messages", unreliable)
    assert "failed after 1 of 3" in mail_all()
    del failures["c@example.org"]
    assert "refused these addresses: a@example.org" in mail_all()
    assert [mail.to for mail in mailoutbox] == [["b@example.org"], ["c@example.org"]]
