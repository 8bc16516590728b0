"""Absent, withdrawn, ill or cheating: what stands in place of a candidate's grade."""

from django.db import transaction
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from pruefstand.accounts.models import User
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.freeze import require_changeable
from pruefstand.assignments.log import Event, record
from pruefstand.assignments.models import Assignment
from pruefstand.assignments.records import CandidateState, State
from pruefstand.assignments.signals import announce_score

STATE = Event("state", gettext_lazy("State changed"))
EXEMPTION = Event("exemption", gettext_lazy("Admission without homework"))
ENTERED_STATES = (State.ABSENT, State.WITHDRAWN, State.ILL, State.CHEATING)


@transaction.atomic
def set_state(
    assignment: Assignment, user_id: int, state: State | None, by: User | None, reason: str
) -> None:
    """None takes her state away. Her answers and marks stay, and count again then."""
    entry = _entry(assignment, user_id)
    if entry.state == (state or ""):
        return
    _require_reason(assignment, reason)
    if state and state not in ENTERED_STATES:
        raise Refused(_("This state follows from the course’s rule, and cannot be entered."))
    hers = list(assignment.sittings.filter(user_id=user_id, is_preview=False))
    if state == State.ABSENT and hers:
        raise Refused(_("This student has an attempt, and so was not absent."))
    before, entry.state = entry.get_state_display(), state or ""
    entry.save()
    after = entry.get_state_display()
    record(assignment, STATE, student_id=user_id, before=before, after=after, by=by, reason=reason)
    for sitting in hers:
        announce_score(sitting)


@transaction.atomic
def set_exempt(assignment: Assignment, user_id: int, is_exempt: bool, by: User | None, reason: str) -> None:
    entry = _entry(assignment, user_id)
    if entry.is_exempt != is_exempt:
        _require_reason(assignment, reason)
        entry.is_exempt = is_exempt
        entry.save()
        record(assignment, EXEMPTION, student_id=user_id, after=is_exempt, by=by, reason=reason)


def states_of(assignment: Assignment) -> dict[int, State]:
    """By the id of the user. Who was entered as absent and came after all is absent no longer."""
    came = assignment.sittings.filter(is_preview=False).values("user")
    entries = assignment.states.exclude(state="").exclude(state=State.ABSENT, user__in=came)
    return {user_id: State(state) for user_id, state in entries.values_list("user", "state")}


def _entry(assignment: Assignment, user_id: int) -> CandidateState:
    Assignment.objects.select_for_update().get(pk=assignment.pk)
    stored = assignment.states.filter(user_id=user_id).first()
    return stored or CandidateState(assignment=assignment, user_id=user_id)


def _require_reason(assignment: Assignment, reason: str) -> None:
    require_changeable(assignment.pk)
    if not reason.strip():
        raise Refused(_("Give a reason for the change."))
