"""The form of `attempts/self_marking.html`."""

from django.http import QueryDict

from pruefstand.attempts.self_marking import SelfMarkable, self_markable
from pruefstand.attempts.sheet import Question, Sheet


def entries_of(sheet: Sheet) -> list[tuple[SelfMarkable, Question]]:
    questions = {question.part.name: question for question in sheet.questions}
    return [(entry, questions[entry.part.name]) for entry in self_markable(sheet.attempt, sheet.lang)]


def posted_ticks(data: QueryDict) -> dict[str, list[str]]:
    """A list with no tick sends nothing, so the form also names the fields that it showed."""
    return {field: data.getlist(field) for field in data.getlist("shown")}
