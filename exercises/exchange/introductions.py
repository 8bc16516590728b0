"""A description asks nothing. It stands above the questions after it, up to the next one or topic."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import groupby

from exercises.exchange.draft import Draft, Question
from exercises.exchange.outcomes import Skip
from exercises.parts.fields import MAX_TEXT_LENGTH

_MOST_IN_A_ROW = 5


def introduced(questions: Iterable[Question]) -> Iterator[Question]:
    for _, of_topic in groupby(questions, lambda question: question.topic):
        waiting: list[Question] = []
        descriptions: list[Question] = []
        for question in of_topic:
            if question.describe:
                if len(waiting) == _MOST_IN_A_ROW:
                    yield waiting.pop(0)
                waiting.append(question)
                continue
            if waiting:
                yield from (replace(description, fill=_stands_above) for description in waiting)
                descriptions, waiting = waiting, []
            yield replace(question, fill=partial(_fill, question.fill, descriptions))
        yield from waiting


def _stands_above(_: Draft) -> None:
    raise Skip(
        "Das ist eine Beschreibung. Ihr Text leitet die Fragen nach ihr ein.",
        "This is a description. Its text introduces the questions after it.",
    )


def _fill(fill: Callable[[Draft], None], descriptions: Sequence[Question], draft: Draft) -> None:
    fill(draft)
    for description in reversed(descriptions):
        assert description.describe is not None
        name = description.name[:60]
        try:
            text = "\n\n".join(filter(None, (description.describe(draft), draft.text)))
            if len(text) > MAX_TEXT_LENGTH:
                raise Skip("Sie ist zu lang.", "It is too long.")
        except Skip as skip:
            draft.note(
                f"Die Beschreibung „{name}“ vor der Frage fehlt. {skip.reason.de}",
                f"The description '{name}' before the question is left out. {skip.reason.en}",
            )
            continue
        draft.text = text
        draft.note(
            f"Die Beschreibung „{name}“ leitet die Frage ein.", f"The description '{name}' introduces it."
        )
