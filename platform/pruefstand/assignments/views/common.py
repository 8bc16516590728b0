from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from pruefstand.assignments.errors import Refused
from pruefstand.assignments.models import Assignment
from pruefstand.assignments.standing import with_totals
from pruefstand.courses.models import Membership


def assignment_of(membership: Membership, pk: int) -> Assignment:
    """To a student, a draft does not exist."""
    assignments = with_totals(membership.course.assignments.all())
    return get_object_or_404(
        assignments if membership.is_tutor else assignments.filter(is_published=True), pk=pk
    )


@contextmanager
def refusal_shown(request: HttpRequest) -> Iterator[None]:
    """Goes on after the block, with the reason as a message on the next page."""
    try:
        yield
    except Refused as refusal:
        messages.error(request, str(refusal))
