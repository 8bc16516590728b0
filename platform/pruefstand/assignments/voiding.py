"""Takes a faulty question out of a finished assignment. Answers and marks stay as they are, and visible."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import ROUND_HALF_UP, Decimal

from django.db import transaction
from django.db.models import QuerySet, Sum
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from exercises.models import ExerciseVersion
from exercises.variants.exercise import Variant
from pruefstand.accounts.models import User
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.freeze import lock_assignment, require_changeable
from pruefstand.assignments.log import Event, record
from pruefstand.assignments.models import Assignment, PartMark, Slot, Task, Void
from pruefstand.assignments.scores import store_score, undecided_late
from pruefstand.assignments.signals import announce_score
from pruefstand.assignments.visibility import is_over

VOIDED = Event("void", gettext_lazy("Question voided"))
RESTORED = Event("unvoid", gettext_lazy("Question counts again"))


@dataclass(frozen=True, slots=True)
class Asked:
    """A question that somebody got, or without `version` and `part` a whole task."""

    slot: Slot
    version: ExerciseVersion | None = None
    part: str = ""
    void: str = ""

    @property
    def key(self) -> str:
        whole = str(self.slot.position)
        return f"{whole}:{self.version.exercise_id}:{self.part}" if self.version else whole


def asked_in(assignment: Assignment) -> list[Asked]:
    """Each task, followed by its questions."""
    marks = PartMark.objects.filter(task__slot__assignment=assignment, task__sitting__is_preview=False)
    place = ("task__slot", "task__attempt__version", "part", "void")
    rows = list(marks.filter(max_points__gt=0).order_by(*place).values_list(*place).distinct())
    versions = ExerciseVersion.objects.defer("source").in_bulk({row[1] for row in rows})
    found = []
    for slot in assignment.slots.all():
        own = [Asked(slot, versions[version], *rest) for pk, version, *rest in rows if pk == slot.pk]
        voids = {asked.void for asked in own}
        if own:
            found += [Asked(slot, void=voids.pop() if len(voids) == 1 else "")]
            found += {asked.key: asked for asked in own}.values()
    return found


@transaction.atomic
def set_void(
    assignment: Assignment, key: str, void: Void | None, by: User | None, reason: str, now: datetime
) -> None:
    """`key` is that of an `Asked`. None makes the question count again."""
    lock_assignment(assignment)
    require_changeable(assignment.pk)
    if not is_over(assignment, now) or assignment.sittings.filter(closed_at=None, is_preview=False).exists():
        raise Refused(_("A question can be voided once the assignment has closed for everyone."))
    if not reason.strip():
        raise Refused(_("Give a reason for the change."))
    asked = next((asked for asked in asked_in(assignment) if asked.key == key), None)
    if asked is None:
        raise Refused(_("Nobody was asked this question."))
    if not _marks(asked).exclude(void=void or "").update(void=void or ""):
        return
    _rescore(asked.slot)
    if not assignment.slots.aggregate(total=Sum("points"))["total"]:
        raise Refused(_("No points would be left in this assignment."))
    subject = " · ".join(filter(None, (_("Task %(number)s") % {"number": asked.slot.position}, asked.part)))
    before, after = (Void(value).label if value else "" for value in (asked.void, void))
    event = VOIDED if void else RESTORED
    record(assignment, event, subject=subject, before=before, after=after, by=by, reason=reason)


def why_not_dropped(before: Variant, after: Variant) -> str:
    """A regrade never takes a question away, which would hide its answers and undo tutors' marks."""
    for name, part in before.parts.items():
        if name not in after.parts or (part.points and not after.parts[name].points):
            text = _(
                "The new version no longer asks %(name)s. Keep the question, and void it under “Results”."
            )
            return text % {"name": name}
    return ""


def _marks(asked: Asked) -> QuerySet[PartMark]:
    marks = PartMark.objects.filter(task__slot=asked.slot, task__sitting__is_preview=False)
    if asked.version is None:
        return marks
    return marks.filter(task__attempt__version__exercise=asked.version.exercise_id, part=asked.part)


def _rescore(slot: Slot) -> None:
    tasks = list(
        Task.objects.filter(slot=slot, sitting__is_preview=False)
        .select_related("sitting__assignment", "attempt__version")
        .defer("attempt__version__source")
    )
    marks = defaultdict(list)
    for mark in _marks(Asked(slot)):
        marks[mark.task_id].append(mark)
    full = slot.full_points
    slot.voided_points = _removed_points(full, marks.values())
    slot.points = full - slot.voided_points
    slot.voids = {task.void_key(m.part): m.void for task in tasks for m in marks[task.pk] if m.void}
    slot.save(update_fields=["points", "voided_points", "voids"])
    late_counts = undecided_late(tasks)
    for task in tasks:
        task.slot = slot
        store_score(task, marks[task.pk], late_counts[task.pk])
        # Where only the maximum has changed, a learning platform must hear of it too.
        announce_score(task.sitting)


def _removed_points(full: Decimal, marks_by_task: Collection[Sequence[PartMark]]) -> Decimal:
    """All students have the same maximum, so all must lose the same."""
    removed = set()
    for marks in marks_by_task:
        out = sum(mark.max_points for mark in marks if mark.void == Void.REMOVED)
        share = full * out / sum(mark.max_points for mark in marks) if out else Decimal(0)
        removed.add(share.quantize(Decimal("0.01"), ROUND_HALF_UP))
    if len(removed) > 1:
        raise Refused(
            _(
                "Not everybody had this question, so the maximum would differ between students. "
                "Give full points for it, or take out the whole task."
            )
        )
    return removed.pop()
