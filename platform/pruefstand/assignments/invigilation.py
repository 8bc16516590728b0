"""What invigilators do in the room: announcements, notes and attendance. Each goes into the log."""

from datetime import datetime

from django.db import models, transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from pruefstand.accounts.models import User
from pruefstand.assignments import log
from pruefstand.assignments.admission import events
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.models import Assignment
from pruefstand.assignments.records import State
from pruefstand.assignments.states import set_state, states_of
from pruefstand.attempts.drafts import storable

# Every reply to a save carries the announcements.
MAX_ANNOUNCEMENTS, MAX_ANNOUNCEMENT = 50, 500
MAX_NOTE = log.MAX_REASON


class Presence(models.TextChoices):
    PRESENT = "present", gettext_lazy("Present")
    ABSENT = "absent", gettext_lazy("Absent")
    UNCHECKED = "unchecked", gettext_lazy("Not checked")


@transaction.atomic
def announce(assignment: Assignment, text: str, by: User, now: datetime) -> None:
    """The same text twice in a row is announced once."""
    text = _checked(text, MAX_ANNOUNCEMENT)
    earlier = Assignment.objects.select_for_update().get(pk=assignment.pk).announcements
    assignment.announcements = earlier
    if earlier and earlier[-1]["text"] == text:
        return
    if len(earlier) >= MAX_ANNOUNCEMENTS:
        raise Refused(_("An exam has at most %(count)s announcements.") % {"count": MAX_ANNOUNCEMENTS})
    assignment.announcements = [*earlier, {"at": now.isoformat(), "text": text}]
    assignment.save(update_fields=["announcements"])
    log.record(assignment, events.ANNOUNCEMENT, subject=text, by=by)


def shown_announcements(assignment: Assignment) -> list[dict[str, str]]:
    """As a page shows them, with the time of day in the current zone. It costs no query."""
    return [
        {"time": f"{timezone.localtime(datetime.fromisoformat(each['at'])):%H:%M}", "text": each["text"]}
        for each in assignment.announcements
    ]


def take_note(assignment: Assignment, text: str, by: User, student_id: int | None = None) -> None:
    """On one student, or on the whole room."""
    log.record(assignment, events.NOTE, student_id=student_id, subject=_checked(text, MAX_NOTE), by=by)


@transaction.atomic
def take_attendance(
    assignment: Assignment, user_id: int, presence: Presence, by: User, now: datetime
) -> None:
    """Absence is one of a candidate's states. Attendance never replaces another, such as illness."""
    Assignment.objects.select_for_update().get(pk=assignment.pk)
    state, is_absent = states_of(assignment).get(user_id), presence == Presence.ABSENT
    if is_absent and state not in (None, State.ABSENT):
        raise Refused(_("This student’s state is “%(state)s”.") % {"state": State(state).label})
    if is_absent != (state == State.ABSENT):
        set_state(assignment, user_id, State.ABSENT if is_absent else None, by, _("Attendance in the room"))
    hers, is_present = assignment.attendances.filter(user=user_id), presence == Presence.PRESENT
    if is_present != hers.exists():
        if is_present:
            assignment.attendances.create(user_id=user_id, seen_at=now)
        else:
            hers.delete()
        log.record(assignment, events.ATTENDANCE, student_id=user_id, after=is_present, by=by)


def presence_of(assignment: Assignment, user_id: int) -> Presence:
    if states_of(assignment).get(user_id) == State.ABSENT:
        return Presence.ABSENT
    return Presence.PRESENT if assignment.attendances.filter(user=user_id).exists() else Presence.UNCHECKED


def _checked(text: str, most: int) -> str:
    text = str(storable(text)).strip()
    if not 0 < len(text) <= most:
        raise Refused(_("Write between 1 and %(count)s characters.") % {"count": most})
    return text
