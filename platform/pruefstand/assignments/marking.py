"""Turns a task's stored answers into marks, and logs every later change of a mark."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple
from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext as _

from exercises.models import ExerciseVersion
from exercises.parts.base import Answer
from exercises.parts.shapes import LineShape, TextShape
from exercises.parts.true_false import is_claim
from exercises.variants.exercise import Variant
from pruefstand.accounts.models import User
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.freeze import require_markable
from pruefstand.assignments.hints import hint_percents
from pruefstand.assignments.log import ANSWER, record
from pruefstand.assignments.models import Assignment, MarkChange, PartMark, Precedent, Sitting, Task
from pruefstand.assignments.precedents import precedents_for
from pruefstand.assignments.scores import lock_sitting, refresh_task, store_score, undecided_late
from pruefstand.assignments.signals import announce_score
from pruefstand.attempts.drafts import storable
from pruefstand.attempts.models import Attempt, Draft, Submission
from pruefstand.attempts.self_marking import store_ticks
from pruefstand.attempts.services import mark_answers, next_submission
from pruefstand.grading import Policy, Status
from pruefstand.grading.paper import Unconfirmed
from pruefstand.rows import Blank, Prepared, insert_rows, store_fields

_MILLIONTH = Decimal("0.000001")
_AUTOMATIC_FIELDS = (
    "kind",
    "answer",
    "status",
    "diagnosis",
    "automatic_points",
    "max_points",
    "hint_percent",
)
_TASKS = Prepared(lambda: ready_to_mark(Task.objects.filter(sitting=Blank("sitting"))))


class _Marked(NamedTuple):
    # All that the marks depend on.
    basis: tuple[object, ...]
    submission: Submission
    marks: list[PartMark]
    # Kept for a task that is likely to change, since building its questions costs more than marking them.
    variant: Variant | None = None


# By the id of the attempt.
MarkedAhead = Mapping[UUID, _Marked]


def policy_of(assignment: Assignment) -> Policy:
    return Policy(
        assignment.follow_through_percent / 100,
        assignment.minus_points,
        final=True,
        method_credit=assignment.method_percent / 100,
    )


def tasks_of(sitting: Sitting) -> QuerySet[Task]:
    return ready_to_mark(sitting.tasks.all())


def listed_tasks(sitting: Sitting) -> list[Task]:
    """As `tasks_of`, but at once."""
    tasks = _TASKS(sitting=sitting.pk)
    for task in tasks:
        task.sitting = sitting
    return tasks


def ready_to_mark(tasks: QuerySet[Task]) -> QuerySet[Task]:
    """In order, and with all that showing or marking them needs."""
    return (
        tasks.select_related("slot", "attempt__version")
        .defer("attempt__version__source")
        .order_by("slot__position")
    )


@transaction.atomic
def mark_task(task: Task, *, by: User | None = None, reason: str = "") -> None:
    """Mark a closed task again. Manual points stay, unless the answer has changed."""
    lock_sitting(task.sitting)
    current = tasks_of(task.sitting).get(pk=task.pk)
    if task.sitting.closed_at and mark_tasks([current], by=by, reason=reason):
        announce_score(task.sitting)
    task.attempt, task.points, task.open_reviews = current.attempt, current.points, current.open_reviews


@transaction.atomic
def mark_herself(sitting: Sitting, ticks: Mapping[str, Collection[str]], lang: str) -> None:
    lock_sitting(sitting)
    if not sitting.assignment.is_mock or sitting.closed_at is None:
        raise Refused(_("You can mark your own answers only in a mock exam that you have handed in."))
    for task in tasks_of(sitting):
        if store_ticks(task.attempt, ticks, lang):
            mark_task(task, by=sitting.user, reason=_("Marked by the student herself."))


def move_attempt(attempt: Attempt, version: ExerciseVersion, variant: Variant) -> None:
    """`variant` is the attempt's own, restored with that version."""
    attempt.version, attempt.variant, attempt.max_points = version, variant, variant.exercise.max_points
    attempt.givens = attempt.givens | dict(variant.givens)
    store_fields([attempt], "version", "max_points", "givens")


def mark_ahead(sitting_ids: Collection[UUID], earlier: MarkedAhead | None = None) -> dict[UUID, MarkedAhead]:
    """By sitting. It writes nothing and needs no lock: `mark_tasks` marks anew whatever has changed since."""
    wanted = ready_to_mark(Task.objects.filter(sitting__in=sitting_ids))
    tasks = sorted(wanted.prefetch_related("sitting__assignment"), key=lambda task: task.attempt.worked_at)
    answers, last_worked_on = _answers_of(tasks), {task.sitting_id: task for task in tasks}
    ahead: dict[UUID, dict[UUID, _Marked]] = defaultdict(dict)
    for task in tasks:
        pk = task.attempt_id
        marked = _marked(task, answers[pk], [], (earlier or {}).get(pk))
        # All of a hall's variants would fill the memory, and storing the marks seldom needs one.
        variant = vars(task.attempt).pop("variant", None)
        is_kept = task is last_worked_on[task.sitting_id]
        ahead[task.sitting_id][pk] = marked._replace(variant=variant if is_kept else None)
    return dict(ahead)


def _answers_of(tasks: Sequence[Task]) -> dict[UUID, dict[str, Answer]]:
    answers: dict[UUID, dict[str, Answer]] = defaultdict(dict)
    drafts = Draft.objects.filter(attempt__in=[task.attempt_id for task in tasks])
    for attempt_id, part, answer in drafts.values_list("attempt", "part", "answer"):
        answers[attempt_id][part] = answer
    return answers


def _marked(
    task: Task, answers: Mapping[str, Answer], stored: Sequence[PartMark], earlier: _Marked | None = None
) -> _Marked:
    attempt = task.attempt
    policy = replace(policy_of(task.sitting.assignment), decided=_decided_shares(stored, answers))
    unconfirmed = {mark.part: Unconfirmed(mark.unconfirmed) for mark in stored if mark.unconfirmed}
    drawn = (attempt.version_id, attempt.givens, attempt.language, attempt.self_marks)
    basis = (*drawn, answers, policy, unconfirmed, task.slot.voids)
    if earlier and earlier.variant and earlier.basis[:2] == (attempt.version_id, attempt.givens):
        attempt.variant = earlier.variant
    if earlier is None or earlier.basis != basis:
        submission = mark_answers(attempt, answers, attempt.language, policy, unconfirmed)
        return _Marked(basis, submission, part_marks(task, submission))
    earlier.submission.attempt = attempt
    for mark in earlier.marks:
        mark.task = task
    return earlier


def mark_tasks(
    tasks: Sequence[Task], *, by: User | None = None, reason: str = "", ahead: MarkedAhead | None = None
) -> list[Task]:
    """Gives those that changed. The caller has read them under their sittings' locks, and holds these."""
    require_markable(task.sitting for task in tasks)
    answers, earlier, stored_marks = _answers_of(tasks), defaultdict(list), defaultdict(list)
    for submission in Submission.objects.filter(attempt__in=[task.attempt_id for task in tasks]):
        earlier[submission.attempt_id].append(submission)
    by_id = {task.pk: task for task in tasks}
    for mark in PartMark.objects.filter(task__in=by_id):
        mark.task = by_id[mark.task_id]
        stored_marks[mark.task_id].append(mark)
    submissions, marks_by_task = [], []
    late_counts, hinted = undecided_late(tasks), hint_percents(tasks)
    for task in tasks:
        attempt, stored = task.attempt, stored_marks[task.pk]
        made = _marked(task, answers[attempt.pk], stored, (ahead or {}).get(attempt.pk))
        marked, fresh = made.submission, made.marks
        if next_submission(marked, earlier[attempt.pk]) is marked:
            submissions.append(marked)
            attempt.points = marked.result.points
        for mark in fresh:
            mark.hint_percent = hinted.get((task.pk, mark.part), 0)
        marks_by_task.append((task, _merge(stored, fresh, by, reason)))
    every_mark = [mark for _task, marks in marks_by_task for mark in marks]
    for mark, precedent in precedents_for(every_mark):
        _follow(mark, precedent)
    changed = [task for task, marks in marks_by_task if store_score(task, marks, late_counts[task.pk])]
    store_fields([submission.attempt for submission in submissions], "points")
    insert_rows(submissions)
    insert_rows([mark for mark in every_mark if mark.pk is None])
    return changed


def _follow(mark: PartMark, precedent: Precedent) -> None:
    mark.manual_points, mark.comment = _exact(precedent.points_for(mark)), precedent.comment
    mark.save()
    _log(mark, precedent.decided_by, None, _("Decided earlier for the same wording."))


def _decided_shares(marks: Sequence[PartMark], answers: Mapping[str, Answer]) -> dict[str, float]:
    return {
        mark.part: float(mark.manual_points / mark.max_points)
        for mark in marks
        if mark.manual_points is not None and mark.max_points and mark.answer == answers.get(mark.part)
    }


def part_marks(task: Task, marked: Submission) -> list[PartMark]:
    """Not yet saved."""
    return [
        PartMark(
            task=task,
            part=name,
            kind=str(marked.attempt.variant.parts[name].kind),
            answer=marked.answers.get(name),
            status=str(result.status),
            diagnosis=result.diagnosis,
            automatic_points=_exact(result.points),
            max_points=_exact(result.max_points),
            void=task.slot.voids.get(task.void_key(name), "") if task.slot.voids else "",
        )
        for name, result in marked.result.parts.items()
    ]


def _exact(points: float | Decimal) -> Decimal:
    return Decimal(str(points)).quantize(_MILLIONTH)


def _merge(
    stored: Sequence[PartMark], fresh: Sequence[PartMark], by: User | None, reason: str
) -> list[PartMark]:
    """A mark whose question is no longer asked stays as it is, and counts until it is voided."""
    marks = {mark.part: mark for mark in fresh}
    for mark in stored:
        if mark.part in marks:
            _update(mark, marks[mark.part], by, reason)
        marks[mark.part] = mark
    return list(marks.values())


def _update(mark: PartMark, fresh: PartMark, by: User | None, reason: str) -> None:
    if all(getattr(mark, name) == getattr(fresh, name) for name in _AUTOMATIC_FIELDS):
        return
    before, is_new_answer = mark.decided_points, mark.answer != fresh.answer
    if is_new_answer:
        _record_answer(mark.task, mark.part, mark.answer, fresh.answer, by=by, reason=reason)
        # The decision was about another answer.
        mark.manual_points, mark.comment = None, ""
    elif mark.manual_points is not None and mark.max_points:
        mark.manual_points = _exact(mark.manual_points * fresh.max_points / mark.max_points)
    for name in _AUTOMATIC_FIELDS:
        setattr(mark, name, getattr(fresh, name))
    store_fields([mark], *_AUTOMATIC_FIELDS, "manual_points", "comment")
    is_first_reading = mark.unconfirmed and before is None
    if is_new_answer or (before != mark.decided_points and not is_first_reading):
        _log(
            mark,
            by,
            before,
            reason or (_("The answer was changed.") if is_new_answer else _("Marked again.")),
        )


def _record_answer(
    task: Task, part: str, before: Answer | None, after: Answer | None, *, by: User | None, reason: str
) -> None:
    """Typed text is logged as it was typed, and a pick by its words."""
    asked, lang = task.attempt.variant.parts[part], task.attempt.language

    def words(answer: Answer | None) -> Answer | None:
        is_typed = isinstance(asked.shape, LineShape | TextShape)
        return answer if answer is None or is_typed else asked.describe(answer, lang)

    subject = question_name(task, part)
    record(
        task.sitting, ANSWER, subject=subject, before=words(before), after=words(after), by=by, reason=reason
    )


def question_name(task: Task, part: str) -> str:
    return _("Task %(number)s") % {"number": task.slot.position} + f" · {part}"


def _log(mark: PartMark, by: User | None, before: Decimal | None, reason: str) -> MarkChange:
    return MarkChange.objects.create(
        mark=mark,
        changed_by=by,
        points_before=before,
        points_after=mark.decided_points,
        reason=str(storable(reason)),
    )


@transaction.atomic
def override_mark(
    mark: PartMark, by: User | None, points: Decimal | None, reason: str, comment: str | None = None
) -> MarkChange | None:
    """A person's decision, in the exercise's own points. `points=None` returns to the automatic mark.

    The student sees `comment`, which None leaves as it is. The same decision twice is logged once.
    """
    task, answer_seen = mark.task, mark.answer
    lock_sitting(task.sitting)
    require_markable([task.sitting])
    mark.refresh_from_db(fields=[*_AUTOMATIC_FIELDS, "manual_points", "comment", "void", "unconfirmed"])
    if task.sitting.closed_at is None or mark.answer != answer_seen:
        raise Refused(_("This attempt was reopened. Mark it when it has been handed in again."))
    if not reason.strip():
        raise Refused(_("Give a reason for the change."))
    if points is not None:
        least = -mark.max_points if is_claim(mark.kind) else 0
        if not Decimal(points).is_finite() or not least <= points <= mark.max_points:
            raise Refused(_("The points lie outside what this question can earn."))
        points = _exact(points)
    comment = mark.comment if comment is None else str(storable(comment))
    if (points, comment) == (mark.manual_points, mark.comment):
        return None
    before = mark.decided_points
    mark.manual_points, mark.comment = points, comment
    mark.save(update_fields=["manual_points", "comment"])
    change = _log(mark, by, before, reason.strip())
    if mark.status == Status.REVIEW and mark.part in task.attempt.variant.step_parts:
        # Answers that rest on an unreadable one have waited for this decision.
        mark_task(task, by=by)
    else:
        refresh_task(task)
    return change
