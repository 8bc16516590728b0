"""An exam's candidates. A list, a group or a threshold picks students, and the pick changes who may sit."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

from django.db import models, transaction
from django.db.models import Q, QuerySet, Sum
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from pruefstand.accounts.names import person_key
from pruefstand.assignments import log
from pruefstand.assignments.admission.events import CANDIDATE
from pruefstand.assignments.admission.models import Candidate, Source
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.freeze import require_not_finalised
from pruefstand.assignments.models import Assignment, Sitting, Slot
from pruefstand.assignments.records import State
from pruefstand.assignments.scores import counting_sitting, sitting_score
from pruefstand.assignments.states import states_of
from pruefstand.courses.models import Membership, Role, TutorialGroup


class Change(models.TextChoices):
    ADD = "add", gettext_lazy("Add them")
    KEEP = "keep", gettext_lazy("Keep only them")
    REMOVE = "remove", gettext_lazy("Remove them")


@dataclass(frozen=True, slots=True)
class Pick:
    source: Source
    members: Sequence[Membership]
    # Entries of a list that name no student of the course, or several.
    unknown: Sequence[str] = ()
    # Below a threshold so far, with homework that is running or waits for a tutor. No change touches them.
    undecided: Sequence[Membership] = ()


@dataclass(frozen=True, slots=True)
class Outcome:
    added: Sequence[Membership]
    removed: Sequence[Membership]


def require_exam(assignment: Assignment) -> None:
    if not assignment.is_exam:
        raise Refused(_("Only an exam with a time limit has rules of admission."))


def enrolled(assignment: Assignment) -> QuerySet[Membership]:
    return Membership.objects.filter(course=assignment.course_id, role=Role.STUDENT).select_related("user")


def candidates_of(assignment: Assignment) -> QuerySet[Membership]:
    """Every student, unless the exam names its own. Whoever has started is one for good."""
    if not assignment.names_candidates:
        return enrolled(assignment)
    return enrolled(assignment).filter(
        Q(user__in=assignment.candidates.values("user")) | Q(user__in=_started(assignment))
    )


def is_candidate(assignment: Assignment, user_id: int | None) -> bool:
    return not assignment.names_candidates or candidates_of(assignment).filter(user=user_id or 0).exists()


def from_list(assignment: Assignment, entries: Iterable[str]) -> Pick:
    """An entry is a student number or an address, or a row that holds one. Leading zeros do not matter."""
    known: dict[str, set[Membership]] = defaultdict(set)
    for member in enrolled(assignment):
        for name in filter(None, (member.student_number, member.user.email)):
            known[_plain(name)].add(member)
    found: dict[Membership, None] = {}
    unknown = []
    for entry in filter(None, map(str.strip, entries)):
        words = [_plain(word) for word in re.split(r"[\s,;<>\"]+", entry) if word]
        # A line may also be nothing but a run of numbers or addresses.
        is_run = _plain(entry) not in known and all("@" in w or (w.isdecimal() and len(w) > 3) for w in words)
        for shown, names in [(w, [w]) for w in words] if is_run else [(entry, [_plain(entry), *words])]:
            named = {member for name in names for member in known.get(name, ())}
            if len(named) == 1:
                found[named.pop()] = None
            else:
                unknown.append(shown)
    return Pick(Source.LIST, list(found), unknown)


def _plain(name: str) -> str:
    name = unicodedata.normalize("NFKC", name).strip("\ufeff\u200b' ").casefold()
    return name.lstrip("0") or name if name.isdecimal() else name


def from_group(assignment: Assignment, group: TutorialGroup) -> Pick:
    return Pick(Source.GROUP, list(enrolled(assignment).filter(group=group)))


def homework_of(assignment: Assignment) -> QuerySet[Assignment]:
    return Assignment.objects.filter(course=assignment.course_id, is_published=True, duration_minutes=None)


def from_homework(assignment: Assignment, homework: Sequence[Assignment], percent: Decimal) -> Pick:
    """Those with at least this share of all the points, as they stand, and those who are exempt."""
    slots = Slot.objects.filter(assignment__in=homework).order_by()
    worth = dict(slots.values_list("assignment").annotate(Sum("points")))
    if not (possible := sum(worth.values())):
        raise Refused(_("Tick at least one homework."))
    scoring = {each.pk: each.scoring for each in homework}
    attempts: dict[tuple[int, int], list[Sitting]] = defaultdict(list)
    earned: dict[int, Decimal] = defaultdict(Decimal)
    pending = set()
    # As in the course's rule: a state stands in place of the points, and illness lowers what is asked.
    states = {(user, each.pk): state for each in homework for user, state in states_of(each).items()}
    excused: dict[int, Decimal] = defaultdict(Decimal)
    for (user_id, assignment_id), state in states.items():
        if state == State.ILL:
            excused[user_id] += worth.get(assignment_id, 0)
    for each in Sitting.objects.filter(assignment__in=homework, is_preview=False).prefetch_related("tasks"):
        if (each.user_id, each.assignment_id) in states:
            continue
        attempts[each.user_id, each.assignment_id].append(each)
        if (score := sitting_score(each)) is None or score.open_reviews:
            pending.add(each.user_id)
    for (user_id, assignment_id), hers in attempts.items():
        counting = counting_sitting(scoring[assignment_id], hers)
        if counting and (score := sitting_score(counting)):
            earned[user_id] += score.points
    students = list(enrolled(assignment))
    asked = {member.user_id: possible - excused[member.user_id] or possible for member in students}
    reached = {user_id for user_id, points in asked.items() if earned[user_id] * 100 >= percent * points}
    reached.update(assignment.states.filter(is_exempt=True).values_list("user", flat=True))
    return Pick(
        Source.HOMEWORK,
        [member for member in students if member.user_id in reached],
        undecided=[member for member in students if member.user_id in pending - reached],
    )


def preview_change(assignment: Assignment, pick: Pick, change: Change) -> Outcome:
    """The first pick that is added becomes the whole list. Otherwise it starts from those who may sit."""
    before, picked = set(candidates_of(assignment)), set(pick.members)
    after = _after(assignment, before, picked, set(pick.undecided), change)
    return Outcome(by_name(after - before), by_name(before - after))


@transaction.atomic
def change_candidates(assignment: Assignment, pick: Pick, change: Change = Change.ADD) -> Outcome:
    """From then on the exam is for its candidates only."""
    assignment.candidates_only = Assignment.objects.select_for_update().get(pk=assignment.pk).candidates_only
    require_exam(assignment)
    require_not_finalised(assignment.pk)
    before = set(candidates_of(assignment))
    outcome = preview_change(assignment, pick, change)
    after = {member.user_id for member in before.union(outcome.added).difference(outcome.removed)}
    listed = set(assignment.candidates.values_list("user", flat=True))
    assignment.candidates.filter(user__in=listed - after).delete()
    Candidate.objects.bulk_create(
        Candidate(assignment=assignment, user_id=user_id, source=pick.source) for user_id in after - listed
    )
    if not assignment.candidates_only:
        log.record(
            assignment, log.SETTING, subject=_("Only its candidates may start"), before=False, after=True
        )
    assignment.candidates_only = True
    assignment.save(update_fields=["candidates_only"])
    # Of a first list, those on it are the news, and not the rest of the course.
    for user_id, is_in in sorted({(u, True) for u in after - listed} | {(u, False) for u in listed - after}):
        log.record(assignment, CANDIDATE, student_id=user_id, subject=pick.source.label, after=is_in)
    return outcome


def _after(
    assignment: Assignment,
    before: set[Membership],
    picked: set[Membership],
    undecided: set[Membership],
    change: Change,
) -> set[Membership]:
    started = set(_started(assignment))
    staying = {member for member in before if member.user_id in started}
    if change == Change.ADD:
        return picked | (before if assignment.names_candidates else staying)
    return staying | (before & (picked | undecided) if change == Change.KEEP else before - picked)


def _started(assignment: Assignment) -> "QuerySet[Sitting, int]":
    return assignment.sittings.filter(is_preview=False).values_list("user", flat=True)


def by_name(members: Iterable[Membership]) -> list[Membership]:
    return sorted(members, key=lambda member: (person_key(member.user), member.pk))
