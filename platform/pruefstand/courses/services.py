"""The rules of courses and their members. A broken rule is a ValidationError, in the active language."""

from collections.abc import Iterable
from typing import Any

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.db.models import Q
from django.dispatch import Signal
from django.utils.translation import gettext as _

from pruefstand.accounts.models import User
from pruefstand.accounts.names import person_key
from pruefstand.accounts.services import discard_placeholders
from pruefstand.courses.models import Course, Membership, MembershipQuerySet, Role, TutorialGroup

MAX_EXTRA_TIME_PERCENT = 300
# Sent with `member`, the percentage `before`, and `by`.
extra_time_changed = Signal()


@transaction.atomic
def create_course(user: User, **fields: Any) -> Course:
    if not user.can_teach:
        raise PermissionDenied
    course = Course(**fields)
    course.full_clean()
    course.save()
    course.memberships.create(user=user, role=Role.INSTRUCTOR)
    return course


def lock(course: Course) -> None:
    """Changes to a course's people take turns, until the transaction ends."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)


def find_members(course: Course, search: str = "") -> MembershipQuerySet:
    """Staff first, then by name. Every word of `search` must be in the name, address or number."""
    members = Membership.objects.filter(course=course).select_related("user", "group")
    for word in search.replace(",", " ").split()[:5]:
        # SQLite ignores the case of ASCII letters only.
        spellings = {word, word.lower(), word.capitalize()}
        fields = ("user__first_name", "user__last_name", "user__email", "student_number")
        found = [(f"{field}__icontains", spelling) for field in fields for spelling in spellings]
        members = members.filter(Q(*found, _connector=Q.OR))
    return members.order_by("-role", "user__last_name", "user__first_name", "pk")


def in_list_order(members: Iterable[Membership]) -> list[Membership]:
    """Staff first, then by name. SQLite would put Özdemir after Zander."""
    return sorted(members, key=lambda member: (-member.role, person_key(member.user), member.pk))


@transaction.atomic
def update_member(member: Membership, *, by: User | None = None, **changes: Any) -> None:
    """Changes any of `role`, `group`, `student_number` and `extra_time_percent`."""
    lock(member.course)
    if changes.get("role", Role.INSTRUCTOR) != Role.INSTRUCTOR:
        _keep_an_instructor(member)
    if (group := changes.get("group")) and group.course_id != member.course_id:
        raise ValidationError(_("This group belongs to another course."))
    if not 0 <= changes.get("extra_time_percent", 0) <= MAX_EXTRA_TIME_PERCENT:
        raise ValidationError(
            _("Extra time is between 0 and %(limit)d %%.") % {"limit": MAX_EXTRA_TIME_PERCENT}
        )
    require_free_number(member.course, changes.get("student_number", ""), member)
    before = Membership.objects.filter(pk=member.pk).values_list("extra_time_percent", flat=True).first()
    for field, value in changes.items():
        setattr(member, field, value)
    # Saved as a model, since running exams listen for new extra time.
    member.save(update_fields=list(changes))
    if changes.get("extra_time_percent", before) != before:
        extra_time_changed.send(Membership, member=member, before=before, by=by)


def require_free_number(course: Course, number: str, member: Membership | None = None) -> None:
    others = course.memberships.exclude(pk=member.pk) if member else course.memberships
    if number and (holder := others.filter(student_number=number).first()):
        raise ValidationError(_("%(name)s already has this student number.") % {"name": holder.user})


@transaction.atomic
def remove_member(member: Membership) -> None:
    """Her work hangs on her account, so it is kept, and counts again if she returns."""
    lock(member.course)
    _keep_an_instructor(member)
    Membership.objects.filter(pk=member.pk).delete()
    discard_placeholders([member.user_id])


def admit(member: Membership) -> None:
    """An instructor's word that the account is this person's. It holds for this course alone."""
    if member.user.is_placeholder:
        raise ValidationError(_("Nobody has taken up this invitation yet."))
    Membership.objects.filter(pk=member.pk, user=member.user).update(needs_proof=False)


def _keep_an_instructor(leaving: Membership) -> None:
    others = Membership.objects.admitted().filter(course=leaving.course_id, role=Role.INSTRUCTOR)
    if list(others.values_list("pk", flat=True)[:2]) == [leaving.pk]:
        raise ValidationError(_("A course needs an instructor. Appoint another one first."))


@transaction.atomic
def save_group(course: Course, name: str, group: TutorialGroup | None = None) -> TutorialGroup:
    """Makes a group, or renames `group`."""
    lock(course)
    if any(other != group and other.name.casefold() == name.casefold() for other in course.groups.all()):
        raise ValidationError(_("There is already a group with this name."))
    group = group or TutorialGroup(course=course)
    group.name = name
    group.save()
    return group
