"""Writes a course's log: what changed, for whom, who did it, when and why."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import TYPE_CHECKING

from django.utils.translation import gettext_lazy as _

from pruefstand.accounts.models import User
from pruefstand.assignments.models import Assignment, Sitting
from pruefstand.assignments.records import LogEntry
from pruefstand.attempts.drafts import storable
from pruefstand.courses.models import Course

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

MAX_REASON = 2000
LABELS: dict[str, "StrOrPromise"] = {}


@dataclass(frozen=True, slots=True)
class Event:
    """A kind of entry. Each app declares its own, at the top of a module."""

    name: str
    label: "StrOrPromise"

    def __post_init__(self) -> None:
        LABELS[self.name] = self.label


@dataclass(frozen=True, slots=True)
class Actor:
    by: User | None = None
    reason: str = ""
    # The id of the finalised assignment whose grades she is amending.
    amends: int | None = None


SETTING = Event("setting", _("Setting changed"))
TIME = Event("time", _("Time changed"))
REOPENED = Event("reopened", _("Attempt reopened"))
COLLECTED = Event("collected", _("Attempt collected"))
ANSWER = Event("answer", _("Answer changed"))
LATE = Event("late", _("Late answer decided"))

_actor: ContextVar[Actor | None] = ContextVar("actor", default=None)


def actor() -> Actor:
    return _actor.get() or Actor()


@contextmanager
def acting(by: User | None, reason: str = "", *, amends: int | None = None) -> Iterator[None]:
    """All that the block records, however deep down, is hers and has this reason.

    `amends` is for `reports.finalising.amending` alone, which puts the changed grades on record.
    """
    token = _actor.set(Actor(by, reason.strip()[:MAX_REASON], amends or actor().amends))
    try:
        yield
    finally:
        _actor.reset(token)


def record(
    where: Course | Assignment | Sitting,
    event: Event,
    *,
    student_id: int | None = None,
    subject: object = "",
    before: object = None,
    after: object = None,
    by: User | None = None,
    reason: str = "",
) -> None:
    """A sitting names its assignment and its student. Previews and the mock exam have no log."""
    if isinstance(where, Sitting):
        if where.is_preview:
            return
        student_id, where = where.user_id, where.assignment
    course, assignment = (where, None) if isinstance(where, Course) else (where.course, where)
    if course is None:
        return
    current = actor()
    LogEntry.objects.create(
        course=course,
        assignment=assignment,
        student_id=student_id,
        by=by or current.by,
        event=event.name,
        subject=_text(subject, course),
        before=_text(before, course),
        after=_text(after, course),
        reason=_text(reason or current.reason, course),
        is_amendment=current.amends is not None,
    )


def _text(value: object, course: Course) -> str:
    match value:
        case None:
            return ""
        case bool():
            return str(_("Yes") if value else _("No"))
        case datetime():
            return value.astimezone(course.zone).strftime("%Y-%m-%d %H:%M:%S")
        case Decimal():
            return f"{value.normalize():f}"
    return str(storable(str(value)))
