"""Places given to an address, and the two ways in which they reach the right person.

A mailed link proves the address and may set any account's password, so no instructor ever sees one.
An invitation link, which an instructor passes on, opens its one place and proves nothing. It sets a password
only on a placeholder, which gives no more than signing up with that address would have.
"""

from datetime import timedelta

from django.core import signing
from django.core.exceptions import ValidationError
from django.core.mail import EmailMessage
from django.core.mail.backends.base import BaseEmailBackend
from django.db import transaction
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from pruefstand.accounts.links import new_password_link
from pruefstand.accounts.models import User, UserManager
from pruefstand.accounts.services import discard_placeholders, placeholder
from pruefstand.courses.handover import place_handed_over
from pruefstand.courses.models import Course, Membership, MembershipQuerySet, Role
from pruefstand.courses.services import lock, require_free_number

LASTS = timedelta(days=30)
_SALT = "course-invitation"


@transaction.atomic
def invite(
    course: Course,
    email: str,
    role: Role,
    first_name: str = "",
    last_name: str = "",
    student_number: str = "",
) -> Membership:
    lock(course)
    email = UserManager.normalize_email(email)
    if course.memberships.filter(user__email=email).exists():
        raise ValidationError(_("This person is already in the course. Change the role under “People”."))
    require_free_number(course, student_number)
    User.objects.bulk_create([placeholder(email, first_name, last_name)], ignore_conflicts=True)
    user = User.objects.get(email=email)
    return course.memberships.create(user=user, role=role, student_number=student_number, needs_proof=True)


def invitation_link(member: Membership, site: str) -> str:
    """It works until the place is taken, or gets another role or address."""
    token = signing.TimestampSigner(salt=_SALT, sep=".").sign(f"{member.pk}-{member.user_id}-{member.role:d}")
    return site + reverse("courses:invitation", args=[token])


def invited_member(token: str) -> Membership | None:
    try:
        pk, user, role = signing.TimestampSigner(salt=_SALT, sep=".").unsign(token, LASTS).split("-")
    except signing.BadSignature:
        return None
    waiting = Membership.objects.waiting().select_related("course", "user")
    return waiting.filter(pk=int(pk), user=int(user), role=int(role)).first()


@transaction.atomic
def accept_as(token: str, user: User) -> Membership:
    """The place goes to the account that is signed in, whatever its address."""
    member = _locked_member(token)
    invited = member.user_id
    if invited != user.pk and member.course.memberships.filter(user=user).exists():
        raise ValidationError(_("You are already in this course, and the invitation is for another account."))
    member.user, member.needs_proof = user, False
    member.save(update_fields=["user", "needs_proof"])
    if invited != user.pk:
        place_handed_over.send(Membership, course_id=member.course_id, old=invited, new=user.pk)
    discard_placeholders([invited])
    return member


@transaction.atomic
def accept_with_new_password(token: str, password: str, email: str = "") -> Membership:
    """`email` is used only if the list had no address for her."""
    member = _locked_member(token)
    user = member.user = User.objects.select_for_update(no_key=True).get(pk=member.user_id)
    if not user.is_placeholder:
        raise ValidationError(_("This address already has an account. Please sign in."))
    if user.email is None:
        user.email = UserManager.normalize_email(email)
        if User.objects.filter(email=user.email).exists():
            raise ValidationError(_("This address already has an account. Please sign in."))
    user.set_password(password)
    user.is_placeholder = member.needs_proof = False
    user.save()
    member.save(update_fields=["needs_proof"])
    return member


def _locked_member(token: str) -> Membership:
    if member := invited_member(token):
        lock(member.course)
    # Again, since somebody else may have had the lock first.
    if not (member := invited_member(token)):
        raise ValidationError(_("This invitation is no longer valid."))
    return member


def not_yet_mailed(course: Course) -> MembershipQuerySet:
    invited = Membership.objects.filter(course=course, needs_proof=True, invitation_mailed_at=None)
    return invited.filter(user__email__isnull=False).select_related("course", "user").order_by("pk")


def mail_invitation(member: Membership, site: str, connection: BaseEmailBackend | None = None) -> None:
    """Raises OSError if the mail server fails."""
    user = member.user
    assert user.email
    if user.email_verified:
        link = site + reverse("courses:home", args=[member.course_id])
    else:
        link = new_password_link(user, site, LASTS)
    body = render_to_string(
        "courses/invitation_mail.txt", {"member": member, "link": link, "days": LASTS.days}
    )
    subject = _("Invitation to %(course)s") % {"course": " ".join(member.course.title.split())}
    EmailMessage(subject, body, to=[user.email], connection=connection).send()
    Membership.objects.filter(pk=member.pk).update(invitation_mailed_at=timezone.now())
