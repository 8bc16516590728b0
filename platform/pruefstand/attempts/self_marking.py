"""Where no tutor will come, the student decides what the marker could not, by ticking her ideas."""

import json
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from hashlib import sha256

from django.db import transaction

from exercises.parts.base import Answer, Part
from pruefstand.attempts.models import Attempt
from pruefstand.grading import PartResult, Result, Status
from pruefstand.grading.kinds import marker_of
from pruefstand.grading.marks import Checklist, Mark

# For an answer with no ideas to tick.
_VERDICTS = {"right": 1.0, "half": 0.5, "wrong": 0.0}


@dataclass(frozen=True, slots=True)
class SelfMarkable:
    """An answer that she may mark, or mark anew."""

    attempt: Attempt
    part: Part
    answer: Answer
    checklists: Sequence[Checklist]
    # Verdicts, or ideas as `list.idea`.
    ticked: Sequence[str]

    @property
    def field(self) -> str:
        """Names the answer too, so that ticks from an old page never count for another."""
        stamp = json.dumps([self.attempt.pk.hex, self.part.name, self.answer], sort_keys=True)
        return f"s{sha256(stamp.encode()).hexdigest()[:16]}"

    @property
    def lists(self) -> list[tuple[Checklist, list[tuple[str, str]]]]:
        """Each with the value and the name of its ideas."""
        return [
            (checklist, [(f"{number}.{place}", idea) for place, idea in enumerate(checklist.ideas)])
            for number, checklist in enumerate(self.checklists)
        ]

    def share(self, ticks: Collection[str]) -> float | None:
        """None if no verdict is ticked where one is needed."""
        if not self.checklists:
            return next((share for verdict, share in _VERDICTS.items() if verdict in ticks), None)
        found = sum(min(own.need, sum(value in ticks for value, _ in ideas)) for own, ideas in self.lists)
        return found / sum(checklist.need for checklist in self.checklists)


def self_markable(attempt: Attempt, lang: str) -> list[SelfMarkable]:
    submission = attempt.submissions.last()
    if submission is None:
        return []
    own, found = own_shares(attempt, submission.answers), []
    for name, result in submission.result.parts.items():
        if name in submission.answers and (result.status == Status.REVIEW or name in own):
            part = attempt.variant.parts[name]
            listed = None if name in attempt.variant.step_parts else marker_of(part).checklists
            ticked = attempt.self_marks[name]["ticked"] if name in own else []
            checklists = listed(part, lang) if listed else ()
            found.append(SelfMarkable(attempt, part, submission.answers[name], checklists, ticked))
    return found


@transaction.atomic
def store_ticks(attempt: Attempt, ticks: Mapping[str, Collection[str]], lang: str) -> bool:
    """`ticks` are by `field`. True if any were stored; the caller then marks the attempt again.

    Only for practice and the mock exam. In graded work a tutor decides.
    """
    attempt.self_marks = Attempt.objects.select_for_update().get(pk=attempt.pk).self_marks
    decided = {}
    for entry in self_markable(attempt, lang):
        if entry.field in ticks and (share := entry.share(ticks[entry.field])) is not None:
            offered = [*_VERDICTS, *(value for _, ideas in entry.lists for value, _ in ideas)]
            ticked = [value for value in offered if value in ticks[entry.field]]
            decided[entry.part.name] = {"answer": entry.answer, "ticked": ticked, "share": share}
    attempt.self_marks |= decided
    attempt.save(update_fields=["self_marks"])
    return bool(decided)


def own_shares(attempt: Attempt, answers: Mapping[str, Answer]) -> dict[str, float]:
    """By part: what she has given herself for these very answers."""
    marks = attempt.self_marks.items()
    return {name: mark["share"] for name, mark in marks if mark["answer"] == answers.get(name)}


def with_own_shares(result: Result, shares: Mapping[str, float]) -> Result:
    """They only ever replace a review."""
    decided = {
        name: PartResult(
            Mark.of_credit(shares[name]).status, round(shares[name] * part.max_points, 6), part.max_points
        )
        for name, part in result.parts.items()
        if name in shares and part.status == Status.REVIEW
    }
    gained = sum(part.points - result.parts[name].points for name, part in decided.items())
    return replace(result, points=round(result.points + gained, 6), parts={**result.parts, **decided})
