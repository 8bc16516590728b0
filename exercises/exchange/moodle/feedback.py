"""The hints of a Moodle question, and its feedback on a right, partly right or wrong answer."""

import re
from xml.etree.ElementTree import Element

from exercises.exchange.draft import Entry
from exercises.exchange.moodle.elements import Reader

# What Moodle fills in unasked. It says no more than the mark.
_STOCK = re.compile(
    r"(?:Your answer is (?:partially |in)?correct"
    r"|(?:Die|Ihre) Antwort ist (?:teilweise )?(?:richtig|falsch))\.?"
)


def combined_feedback(reader: Reader, parent: Element, entry: Entry) -> None:
    for tag, verdict in (
        ("correctfeedback", "right"),
        ("partiallycorrectfeedback", "partial"),
        ("incorrectfeedback", "wrong"),
    ):
        if not _STOCK.fullmatch(remark := reader.remark(parent, tag, flat=False)):
            reader.draft.feedback(entry, verdict, remark)


def question_feedback(reader: Reader) -> None:
    draft, question = reader.draft, reader.question
    combined_feedback(reader, question, draft.last)
    draft.explain(reader.remark(question, "generalfeedback", flat=False))
    draft.add_hints([reader.text(hint, needed=False) for hint in question.findall("hint")])
