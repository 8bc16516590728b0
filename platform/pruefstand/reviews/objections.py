"""What a candidate sees of her exam during the inspection, her objections, and their answers."""

from datetime import datetime
from decimal import Decimal

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from pruefstand.accounts.models import User
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.log import Event, record
from pruefstand.assignments.marking import override_mark, question_name
from pruefstand.assignments.models import Assignment, PartMark, Sitting
from pruefstand.assignments.scores import lock_sitting
from pruefstand.attempts.drafts import storable
from pruefstand.courses.models import Course, Membership, TutorialGroup
from pruefstand.reports import inspection
from pruefstand.reports.finalising import amending
from pruefstand.reports.models import Objection
from pruefstand.reports.results import ExamResult, exam_results

RAISED = Event("objection", gettext_lazy("Objection raised"))
ANSWERED = Event("objection-answered", gettext_lazy("Objection answered"))
MAX_TEXT = 4000


def inspected(
    assignment: Assignment, member: Membership, now: datetime
) -> tuple[ExamResult | None, Sitting | None]:
    """Her result and the attempt that counts. Neither outside the window."""
    results = exam_results(assignment, member) if inspection.is_open(assignment, now) else []
    if not results:
        return None, None
    hers = assignment.sittings.filter(user=member.user_id, number=results[0].attempt or 0, is_preview=False)
    return results[0], hers.exclude(closed_at=None).first()


def objections_in(course: Course) -> QuerySet[Objection]:
    return Objection.objects.filter(mark__task__sitting__assignment__course=course).select_related(
        "answered_by", "mark__task__slot", "mark__task__sitting__user", "mark__task__sitting__assignment"
    )


def open_objections(course: Course, group: TutorialGroup | None = None) -> QuerySet[Objection]:
    waiting = objections_in(course).filter(answered_at=None)
    return waiting.filter(mark__task__sitting__user__memberships__group=group) if group else waiting


@transaction.atomic
def raise_objection(mark: PartMark, text: str, now: datetime) -> Objection:
    """One at a time for a question. The same one sent twice is raised once."""
    sitting, text = mark.task.sitting, str(storable(text.strip()))
    lock_sitting(sitting)
    if sitting.closed_at is None or not inspection.is_open(sitting.assignment, now):
        raise Refused(_("The inspection is not open, so this objection was not raised."))
    _require_text(text)
    if waiting := mark.objections.filter(answered_at=None).first():
        if waiting.text == text:
            return waiting
        raise Refused(_("Your earlier objection to this question still waits for its answer."))
    record(sitting, RAISED, subject=question_name(mark.task, mark.part), after=text, by=sitting.user)
    return Objection.objects.create(mark=mark, text=text, raised_at=now)


@transaction.atomic
def answer_objection(
    objection: Objection, by: User, text: str, points: Decimal | None, now: datetime
) -> None:
    """`points` are the exercise's own, and None leaves the mark. Once finalised, it is an amendment."""
    mark, text = objection.mark, str(storable(text.strip()))
    sitting = mark.task.sitting
    _require_text(text)
    if points not in (None, mark.decided_points):
        reason = _("Objection: %(answer)s") % {"answer": text}
        with amending(sitting.assignment, by, reason):
            override_mark(mark, by, points, reason)
    waiting = Objection.objects.filter(pk=objection.pk, answered_at=None)
    if not waiting.update(answer=text, answered_by=by, answered_at=now):
        raise Refused(_("This objection has been answered already."))
    objection.answer, objection.answered_by, objection.answered_at = text, by, now
    record(sitting, ANSWERED, subject=question_name(mark.task, mark.part), after=text, by=by)


def _require_text(text: str) -> None:
    if not 0 < len(text) <= MAX_TEXT:
        raise Refused(_("Write a text of at most %(count)s characters.") % {"count": MAX_TEXT})
