"""People who are named after machine parts, at addresses that cannot exist."""

from collections.abc import Mapping
from itertools import cycle

from pruefstand.accounts.models import User
from pruefstand.courses.models import Course, Membership, Role

_DOMAIN = "demo.example"
_SIGNING_IN = {Role.STUDENT: "Dora", Role.TUTOR: "Timo", Role.INSTRUCTOR: "Ida"}
_FIRST_NAMES = (
    "Anna Ben Çağla David Elif Finn Greta Hannes Inès Jörg Katya Lukas Mei Nils Oksana Paweł Ronja Sami Thea"
)
_LAST_NAMES = (
    "Achsschenkel Blattfeder Dehnschraube Drehstab Evolvente Festlager Flachriemen Freistich Gleitlager "
    "Hohlwelle Hutmutter Kegelrad Keilwelle Kerbstift Klemmnabe Kopfkreis Kugelkäfig Loslager Nadelhülse "
    "Ölnut Passfeder Pressverband Ritzelwelle Rollenkette Schrägzahn Schweißnaht Sicherungsring Spannstift "
    "Stirnrad Tellerfeder Überwurfmutter Wälzkörper Wellenbund Zahnfuß Zugfeder"
)
_GROUPS = ("Übung A", "Übung B", "Übung C")


def account(role: Role) -> User:
    fields = {
        "first_name": _SIGNING_IN[role],
        "last_name": "Demo",
        "student_number": _number(1) if role == Role.STUDENT else "",
        "email_verified": True,
        "can_teach": role == Role.INSTRUCTOR,
    }
    return User.objects.get_or_create(email=f"{role.name.lower()}@{_DOMAIN}", defaults=fields)[0]


def enrol_class(accounts: Mapping[Role, User], size: int) -> tuple[Course, list[User]]:
    """The student who can sign in comes first. The others have no password."""
    course = Course.objects.create(title="Maschinenelemente (Demo)")
    groups = [course.groups.create(name=name) for name in _GROUPS]
    names = zip(range(2, size + 1), cycle(_FIRST_NAMES.split()), cycle(_LAST_NAMES.split()))
    students = [accounts[Role.STUDENT], *(_classmate(*name) for name in names)]
    Membership.objects.bulk_create(
        Membership(course=course, user=user, group=group, student_number=_number(number))
        for number, (user, group) in enumerate(zip(students, cycle(groups)), start=1)
    )
    course.memberships.create(user=accounts[Role.TUTOR], role=Role.TUTOR, group=groups[0])
    course.memberships.create(user=accounts[Role.INSTRUCTOR], role=Role.INSTRUCTOR)
    return course, students


def _classmate(number: int, first_name: str, last_name: str) -> User:
    email = f"student{number}@{_DOMAIN}"
    return User.objects.filter(email=email).first() or User.objects.create_user(
        email, first_name=first_name, last_name=last_name, email_verified=True
    )


def _number(number: int) -> str:
    return f"{number:07}"
