"""Marks beside the questions and answers that they are about."""

from dataclasses import dataclass

from exercises.parts.base import Kind
from pruefstand.assignments.models import PartMark, Task
from pruefstand.attempts.drafts import Saved, read_drafts
from pruefstand.attempts.sheet import Question, Sheet

# Their answers read best in the input that they were given in.
_SHOWN_AS_INPUT = (Kind.TABLE, Kind.MATCHING)


@dataclass(frozen=True, slots=True)
class Marked:
    mark: PartMark
    # None for a part that a later version of the exercise dropped.
    question: Question | None

    @property
    def shows_input(self) -> bool:
        return self.mark.kind in _SHOWN_AS_INPUT and self.mark.answer is not None


def marked_questions(task: Task, lang: str) -> list[Marked]:
    """In the order of the student's page. Prefetch `marks`, drafts and submissions for several tasks."""
    attempt = task.attempt
    submission = max(attempt.submissions.all(), key=lambda each: each.number, default=None)
    sheet = Sheet(attempt, lang, Saved(read_drafts(attempt), {}), submission=submission)
    marks = {mark.part: mark for mark in task.marks.all()}
    asked = [Marked(marks.pop(q.part.name), q) for q in sheet.questions if q.part.name in marks]
    return asked + [Marked(mark, None) for mark in marks.values()]
