from django.urls import reverse

from pruefstand.accounts.names import name_key
from pruefstand.authoring.publishing import own_exercises, publish_in_course
from pruefstand.courses.models import Course, Role
from pruefstand.reports.models import pin_scale
from pruefstand.reports.rules import Part, Rule, Use
from pruefstand.reports.stated_rule import rule_of, set_rule
from tests.assignments.factories import at, make_assignment, sit
from tests.authoring.sources import ROD


def test_a_copy_has_the_set_up_and_no_people(course, enrol, client_of):
    rod, teacher = publish_in_course(course, ROD).exercise, enrol(Role.INSTRUCTOR, can_teach=True).user
    exam = make_assignment(course, rod, closes_at=at(70), duration_minutes=60, networks="10.0.0.0/8")
    resit = make_assignment(course, rod)
    set_rule(course, Rule((Part(exam.pk, Use.FINAL), Part(resit.pk, Use.RESIT, replaces=exam.pk))))
    pin_scale(course, exam)
    sit(exam, enrol().user)
    client, address = client_of(teacher), reverse("authoring:next-term", args=[course.pk])
    assert "Donnerstag, 15. Januar 2026" in client.get(address).text
    assert client.post(address, {"title": "ME", "starts_on": "9999-12-31"}).status_code == 200
    client.post(address, {"title": "ME", "starts_on": "2026-07-16"})
    new = Course.objects.exclude(pk=course.pk).get()
    first, second = new.assignments.all()
    assert (first.copied_from, first.networks, first.is_published) == (exam, "10.0.0.0/8", False)
    assert first.closes_at.astimezone(new.zone).isoformat() == "2026-07-16T14:10:00+02:00"
    own = own_exercises(new).get()
    assert own != rod and first.slots.get().pool.get() == own and own.current_version.source == ROD
    assert own_exercises(course).get().current_version.exercise == rod
    assert rule_of(new).with_resits(first.pk) == [first.pk, second.pk]
    assert new.scales.get().assignment == first
    assert (new.memberships.get().user, first.sittings.count()) == (teacher, 0)


def test_names_are_sorted_as_german_lists_do():
    names = ["Ärmel", "Bader", "Baer", "Bär", "de Vries", "Łuka", "Müller", "Öz", "Weiß", "Weist", "Zander"]
    assert sorted(names[5:] + names[:5], key=name_key) == names
    assert name_key("Berg", "Zoe") < name_key("Berg Adam", "Al") < name_key("Berger", "Al")
