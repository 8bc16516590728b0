"""Holds a student's requests, by page or API, to the `checks`, and deals with one that fails.

A request that passes, from the device that has the sitting, costs no query.
"""

from collections.abc import Collection, Mapping
from datetime import datetime, timedelta

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from pruefstand.accounts.models import User
from pruefstand.accounts.throttle import Throttle
from pruefstand.assignments import log, sittings
from pruefstand.assignments.admission import checks, devices, events
from pruefstand.assignments.admission.callers import Caller
from pruefstand.assignments.admission.checks import Obstacle
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.late import keep_aside
from pruefstand.assignments.models import Assignment, Sitting, Task
from pruefstand.assignments.scores import lock_sitting
from pruefstand.assignments.visibility import Visible, is_over, is_writing
from pruefstand.attempts.drafts import Edit, Saved
from pruefstand.attempts.working import field_names

_WRONG_CODES = Throttle("room-code", 10, timedelta(minutes=2))
_EVENTS = {Obstacle.ADDRESS: events.WRONG_ADDRESS, Obstacle.BROWSER: events.WRONG_BROWSER}
# A page that is refused asks every few seconds.
_LOGGED_ONCE_IN = timedelta(minutes=5)


class TurnedAway(PermissionDenied):
    def __init__(self, obstacle: Obstacle, caller: Caller) -> None:
        super().__init__(str(obstacle.label))
        self.obstacle, self.caller = obstacle, caller


def start(
    assignment: Assignment,
    user: User,
    caller: Caller,
    now: datetime,
    lang: str,
    *,
    room_code: str = "",
    number: int | None = None,
    topics: Collection[str] = (),
    waited: timedelta = timedelta(0),
) -> Sitting:
    """As `start_sitting`. The room code is asked for once an attempt."""
    obstacle = checks.place_obstacle(assignment, caller)
    needs_code = assignment.is_exam and assignment.room_code
    if (obstacle or needs_code) and not is_writing(assignment, user.pk, now):
        if obstacle:
            _note(assignment, user.pk, obstacle, caller)
            raise TurnedAway(obstacle, caller)
        _require_code(assignment, user, room_code)
    device = caller.device if assignment.is_exam else ""
    sitting = sittings.start_sitting(
        assignment, user, now, lang, number=number, device=device, topics=topics, waited=waited
    )
    let_in(sitting, caller, now, on_purpose=True)
    return sitting


def _require_code(assignment: Assignment, user: User, typed: str) -> None:
    try:
        _WRONG_CODES.check(user.pk)
    except ValidationError as error:
        raise Refused(error.messages[0]) from None
    if not checks.is_room_code(assignment, typed):
        _WRONG_CODES.count(user.pk)
        raise Refused(_("That is not the room code. The invigilator announces it in the room."))


def let_in(sitting: Sitting, caller: Caller, now: datetime, *, on_purpose: bool = False) -> None:
    """For each request of its owner. She opens a page `on_purpose`, while a script saves or asks the time."""
    if checks.has_the_sitting(sitting, caller) or not checks.takes_answers(sitting, now):
        return
    obstacle = checks.obstacle_to(sitting, caller)
    if obstacle is None and devices.take_up(sitting, caller):
        return
    if obstacle in _EVENTS:
        _note(sitting.assignment, sitting.user_id, obstacle, caller)
    else:
        devices.ask_for(sitting, caller, now, again=on_purpose)
    raise TurnedAway(obstacle or Obstacle.DEVICE, caller)


def let_read(sitting: Sitting, caller: Caller, visible: Visible, now: datetime) -> None:
    """Who has handed in does not take the tasks out of the room while others may still write them."""
    obstacle = checks.place_obstacle(sitting.assignment, caller) if checks.is_guarded(sitting) else None
    if obstacle and visible == Visible() and not is_over(sitting.assignment, now):
        raise TurnedAway(obstacle, caller)


def save_answers(task: Task, edits: Mapping[str, Edit], caller: Caller, now: datetime, lang: str) -> Saved:
    """As `sittings.save_answers`. What a replaced device still sends is kept aside, and never lost."""
    sitting = task.sitting
    if checks.obstacle_to(sitting, caller):
        if not checks.takes_answers(sitting, now):
            return _keep(task, edits, now)
        if edits and devices.was_replaced(sitting, caller):
            _keep(task, edits, now)
    let_in(sitting, caller, now)
    return sittings.save_answers(task, edits, now, lang)


@transaction.atomic
def _keep(task: Task, edits: Mapping[str, Edit], now: datetime) -> Saved:
    lock_sitting(task.sitting)
    known = {name: edit for name, edit in edits.items() if name in field_names(task.attempt.variant)}
    return keep_aside(task, known, now, from_elsewhere=True)


def _note(assignment: Assignment, user_id: int, obstacle: Obstacle, caller: Caller) -> None:
    event, since = _EVENTS[obstacle], timezone.now() - _LOGGED_ONCE_IN
    if not events.events_of(assignment).filter(student=user_id, event=event.name, at__gt=since).exists():
        log.record(assignment, event, student_id=user_id, subject=caller.address)
