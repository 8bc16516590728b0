"""What is proposed for the open answers to one question, for a tutor to confirm all at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from pruefstand.assignments.models import PartMark
from pruefstand.assignments.precedents import precedents_for
from pruefstand.grading import grade
from pruefstand.reviews.queue import Group, part_of, spellings_of

# A form has at most a thousand fields.
MOST_AT_ONCE = 100


@dataclass(frozen=True, slots=True)
class Proposal:
    # Markdown.
    described: str
    marks: Sequence[PartMark]
    points: Decimal


def proposals_for(groups: Sequence[Group], lang: str) -> list[Proposal]:
    """The highest first. Only answers to the same question as the first group's, which the page shows."""
    if not (groups and part_of(groups[0].marks[0]).shape.is_prose):
        return []
    alike = [group for group in groups if group.question == groups[0].question]
    spellings = [spelling for group in alike for spelling in spellings_of(group, lang)][:MOST_AT_ONCE]
    earlier = {mark.pk: known.points_for(mark) for mark, known in precedents_for(m[0] for _, m in spellings)}
    proposals = [
        Proposal(described, marks, points)
        for described, marks in spellings
        if (points := earlier.get(marks[0].pk, proposed_points(marks[0]))) is not None
    ]
    return sorted(proposals, key=lambda proposal: -proposal.points)


def proposed_points(mark: PartMark) -> Decimal | None:
    attempt, proposal = mark.task.attempt, None
    if part_of(mark).shape.is_prose:
        proposal = (
            grade(attempt.variant, {mark.part: mark.answer}, attempt.language).parts[mark.part].proposal
        )
    elif mark.part in attempt.variant.step_parts and (marked := attempt.submissions.last()):
        # The share for method rests on her working, her other answers and the assignment's rules.
        proposal = marked.result.parts[mark.part].proposal
    return None if proposal is None else Decimal(str(proposal))
