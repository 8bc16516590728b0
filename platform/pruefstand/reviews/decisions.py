"""A person's decisions on marks. None overwrites what she has not seen."""

import json
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from hashlib import sha256

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from pruefstand.accounts.models import User
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.marking import override_mark
from pruefstand.assignments.models import MarkChange, PartMark, Sitting
from pruefstand.assignments.precedents import forget, remember
from pruefstand.courses.models import Course
from pruefstand.reports.finalising import amending
from pruefstand.reports.results import course_of
from pruefstand.reviews.queue import marks_of


@dataclass(frozen=True, slots=True)
class Outcome:
    changes: list[MarkChange] = field(default_factory=list)
    # Left alone, because somebody else decided them first or their sitting was reopened.
    overtaken: list[PartMark] = field(default_factory=list)


def stamp(mark: PartMark) -> str:
    """Stands for a mark as a page shows it."""
    state = [mark.answer, mark.status, mark.points, mark.max_points, mark.manual_points, mark.comment]
    return sha256(json.dumps(state, sort_keys=True, default=float).encode()).hexdigest()[:16]


@transaction.atomic
def decide(
    course: Course,
    seen: Mapping[int, str],
    by: User,
    points: Decimal | None,
    reason: str,
    comment: str,
    *,
    for_the_wording: bool = False,
) -> Outcome:
    """`seen` has the `stamp` of each mark by its id. `points=None` returns to the automatic mark.

    A decision `for_the_wording` is remembered. One that changes a decided mark ends what was remembered.
    Raises `Refused`, and changes nothing, if the points or the reason do not do.
    """
    outcome = Outcome()
    for mark in _locked(course, seen):
        if (mark.manual_points, mark.comment) == (points, comment):
            continue
        if stamp(mark) != seen[mark.pk] or mark.task.sitting.closed_at is None:
            outcome.overtaken.append(mark)
        elif change := override_mark(mark, by, points, reason, comment):
            outcome.changes.append(change)
            if for_the_wording:
                remember(mark, by)
            elif change.points_before not in (None, change.points_after):
                forget(mark)
    return outcome


def override(
    mark: PartMark,
    seen: str,
    by: User,
    points: Decimal | None,
    reason: str,
    comment: str,
    *,
    for_the_wording: bool = False,
) -> None:
    """Changes one mark of any kind. Once the grades are finalised, that is an amendment."""
    assignment = mark.task.sitting.assignment
    with amending(assignment, by, reason):
        if decide(
            course_of(assignment),
            {mark.pk: seen},
            by,
            points,
            reason,
            comment,
            for_the_wording=for_the_wording,
        ).overtaken:
            raise Refused(
                _("This mark was changed meanwhile. Check it, and save again if you still want to.")
            )


@transaction.atomic
def confirm(course: Course, decisions: Sequence[tuple[Mapping[int, str], Decimal]], by: User) -> Outcome:
    """Many decisions for wordings at once, each as `seen` and points. All or none are taken."""
    _locked(course, [pk for seen, _points in decisions for pk in seen])
    outcome = Outcome()
    for seen, points in decisions:
        own = decide(course, seen, by, points, _("Confirmed among the proposals."), "", for_the_wording=True)
        outcome.changes.extend(own.changes)
        outcome.overtaken.extend(own.overtaken)
    return outcome


@transaction.atomic
def undo(course: Course, change_ids: Collection[int], by: User) -> Outcome:
    """Puts her own decisions back into the queue, unless something has happened to the mark since."""
    own = MarkChange.objects.filter(pk__in=change_ids, changed_by=by, points_before=None)
    outcome = Outcome()
    for mark in _locked(course, own.values_list("mark_id", flat=True)):
        if mark.is_open_review:
            continue
        latest = mark.changes.last()
        if latest is None or latest.pk not in change_ids or mark.task.sitting.closed_at is None:
            outcome.overtaken.append(mark)
        elif change := override_mark(mark, by, None, _("Decision taken back."), ""):
            outcome.changes.append(change)
            forget(mark)
    return outcome


def _locked(course: Course, mark_ids: Iterable[int]) -> QuerySet[PartMark]:
    """Sittings are locked in one order, so that two tutors with overlapping groups cannot deadlock."""
    marks = marks_of(course).filter(pk__in=list(mark_ids))
    sittings = Sitting.objects.filter(pk__in=marks.values("task__sitting")).order_by("pk")
    list(sittings.select_for_update().values_list("pk"))
    return marks.select_related("task__sitting", "task__slot").order_by("pk")
