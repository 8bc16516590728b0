import threading

import pytest
from django.core.exceptions import ValidationError
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from pruefstand.attempts.services import draw_attempt
from pruefstand.courses import joining, services
from pruefstand.courses.invitations import invite
from pruefstand.courses.models import Course, Membership, Role


def details(member, **changes):
    return {"role": member.role, "extra_time_percent": 0} | changes


def test_the_creator_of_a_course_teaches_it(staff, instructor):
    fields = {"title": "Getriebe", "term": "", "time_zone": "Mars/Olympus"}
    assert "Select a valid choice" in staff.post(reverse("courses:create"), fields).text
    staff.post(reverse("courses:create"), fields | {"time_zone": "Europe/Vienna"})
    member = Membership.objects.get(course__title="Getriebe")
    assert (member.user, member.role) == (instructor.user, Role.INSTRUCTOR)
    assert member.course.zone.key == "Europe/Vienna"
    assert "Getriebe" in staff.get(reverse("courses:list")).text
    with pytest.raises(ValidationError):
        services.create_course(instructor.user, **fields)


def test_settings_are_saved(staff, url, course):
    staff.post(url("settings"), {"title": "ME 2", "time_zone": "America/New_York"})
    course.refresh_from_db()
    assert (course.title, course.time_zone) == ("ME 2", "America/New_York")


def test_a_join_code_is_forgiving_until_it_is_replaced(staff, url, course, make_user, browser_of, gets_in):
    staff.post(url("join-code"))
    course.refresh_from_db()
    early, late = browser_of(make_user()), browser_of(make_user())
    for _ in range(2):
        early.post(reverse("courses:join"), {"code": course.join_code.lower().replace("-", " ")})
    assert gets_in(early)
    assert course.memberships.filter(role=Role.STUDENT).count() == 1

    for change in ({}, {"off": ""}):
        course.refresh_from_db()
        staff.post(url("join-code"), change)
        for code in (course.join_code, "-"):
            assert "No course has this code" in late.post(reverse("courses:join"), {"code": code}).text


def test_a_join_code_demotes_nobody(course, instructor):
    joining.renew_join_code(course)
    assert joining.join(instructor.user, course.join_code).role == Role.INSTRUCTOR


def test_guessing_codes_is_throttled(course, make_user, browser_of):
    joining.renew_join_code(course)
    guesser = browser_of(make_user())
    for _ in range(joining.WRONG_CODES.limit):
        guesser.post(reverse("courses:join"), {"code": "AAAAA-AAAAA"})
    assert "Too many tries" in guesser.post(reverse("courses:join"), {"code": course.join_code}).text
    assert joining.join(make_user(), course.join_code).course == course


def test_a_members_details_are_set(staff, url, enrol, course):
    member, group = enrol(), course.groups.create(name="Montag")
    changes = {"role": Role.TUTOR, "group": group.pk, "student_number": "007", "extra_time_percent": 25}
    staff.post(url("member", member.pk), changes)
    assert course.memberships.values(*changes).get(pk=member.pk) == changes

    other = enrol()
    assert (
        "already has this" in staff.post(url("member", other.pk), details(other, student_number="007")).text
    )
    foreign = Course.objects.create(title="B").groups.create(name="Fremd")
    assert "valid choice" in staff.post(url("member", other.pk), details(other, group=foreign.pk)).text
    for wrong in ({"group": foreign}, {"extra_time_percent": 301}):
        with pytest.raises(ValidationError):
            services.update_member(other, **wrong)


def test_the_last_instructor_stays(staff, url, instructor, enrol, course):
    invite(course, "not.yet@example.org", Role.INSTRUCTOR)
    page = url("member", instructor.pk)
    assert "needs an instructor" in staff.post(page, details(instructor, role=Role.TUTOR)).text
    assert "needs an instructor" in staff.post(url("remove", instructor.pk), follow=True).text
    enrol(Role.INSTRUCTOR)
    assert staff.post(url("remove", instructor.pk)).url == reverse("courses:list")


def test_two_instructors_cannot_leave_at_once(transactional_db, enrol, course):
    both, barrier, refused = [enrol(Role.INSTRUCTOR), enrol(Role.INSTRUCTOR)], threading.Barrier(2), []

    def leave(member):
        barrier.wait()
        try:
            services.remove_member(member)
        except ValidationError:
            refused.append(member)
        finally:
            connection.close()

    threads = [threading.Thread(target=leave, args=[member]) for member in both]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert list(course.memberships.all()) == refused != []


def test_removing_keeps_her_work(staff, url, enrol, store, browser_of, gets_in):
    member = enrol()
    attempt = draw_attempt(member.user, store("bolt-pulley-bracket").current_version, "de", is_practice=False)
    attempt.save()
    staff.post(url("remove", member.pk))
    assert not gets_in(browser_of(member.user))
    assert list(member.user.attempts.all()) == [attempt]


def test_people_are_found_filtered_and_paged(staff, url, enrol, course):
    def names(**query):
        return [member.user.last_name for member in staff.get(url("people"), query).context["page"]]

    def queries():
        with CaptureQueriesContext(connection) as captured:
            staff.get(url("people"))
        return len(captured)

    group = course.groups.create(name="Montag")
    services.update_member(enrol(first_name="Jörg", last_name="Özdemir"), group=group, student_number="0012")
    few = queries()
    for number in range(60):
        enrol(last_name=f"N{number:02}")
    assert queries() == few
    assert names(q="özdemir, jörg") == names(q="0012") == names(show=group.pk) == ["Özdemir"]
    assert names(show="staff") == ["Lehr"]
    assert (len(names()), len(names(page=2)), names(q="%")) == (50, 12, [])


def test_tutors_do_not_see_extra_time(url, enrol, browser_of, staff):
    services.update_member(enrol(), extra_time_percent=33)
    assert "+33" in staff.get(url("people")).text
    assert "+33" not in browser_of(enrol(Role.TUTOR).user).get(url("people")).text


def test_groups_are_made_filled_renamed_and_deleted(staff, url, enrol, course):
    staff.post(url("groups"), {"name": "Übung 1"})
    assert "already a group" in staff.post(url("groups"), {"name": "übung 1"}).text
    group, member, foreign = course.groups.get(), enrol(), enrol(course=Course.objects.create(title="B"))
    staff.post(url("move"), {"group": group.pk, "member": [member.pk, foreign.pk]})
    staff.post(url("group", group.pk), {"name": "Montag"})
    assert list(Membership.objects.filter(group__name="Montag")) == [member]
    assert staff.get(url("groups")).context["groups"][0].students == 1
    staff.post(url("group", group.pk), {"delete": ""})
    member.refresh_from_db()
    assert member.group is None
