"""Join codes, with which students enrol themselves."""

import re
from datetime import timedelta

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.crypto import get_random_string
from django.utils.translation import gettext as _

from pruefstand.accounts.models import User
from pruefstand.accounts.throttle import Throttle
from pruefstand.courses.models import Course, Membership
from pruefstand.courses.services import lock

WRONG_CODES = Throttle("join-code", 10, timedelta(minutes=10))
# Without the signs that look alike on a blackboard.
_ALPHABET = "ACDEFHJKMNPRTWXY3479"
_HALF = 5


def renew_join_code(course: Course) -> None:
    course.join_code = _spelt(get_random_string(2 * _HALF, _ALPHABET))
    course.save(update_fields=["join_code"])


def close_joining(course: Course) -> None:
    course.join_code = None
    course.save(update_fields=["join_code"])


def join(user: User, code: str) -> Membership:
    """A place that she has stays as it is, even a waiting one: the whole class knows the code."""
    WRONG_CODES.check(user.pk)
    spelt = _spelt(re.sub(r"[^A-Z0-9]", "", code.upper()))
    course = Course.objects.filter(join_code=spelt).first()
    if course is None:
        WRONG_CODES.count(user.pk)
        raise ValidationError(_("No course has this code. Check it, or ask your instructor for a new one."))
    with transaction.atomic():
        lock(course)
        return course.memberships.get_or_create(user=user)[0]


def _spelt(signs: str) -> str:
    return f"{signs[:_HALF]}-{signs[_HALF:]}"
