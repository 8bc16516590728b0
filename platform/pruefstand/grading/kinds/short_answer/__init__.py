"""Marks a short answer by its key ideas. A mark is final only where every word is accounted for."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from exercises.parts.base import Answer
from exercises.parts.short_answer import ShortAnswerPart
from pruefstand.grading.kinds.short_answer.phrase import is_operator
from pruefstand.grading.kinds.short_answer.reading import Meaning, Reading, read
from pruefstand.grading.kinds.short_answer.small_words import BECAUSE_OF, GIVES_UP
from pruefstand.grading.kinds.short_answer.words import plain, words_of
from pruefstand.grading.marks import Checklist, Mark, Marker, Status, typed_text
from solvers.text import LANGUAGES, Text

_COUNT = Text(
    "Erkannte richtige Nennungen: {found} von {need}.", "Right ideas recognised: {found} of {need}."
)
_REVIEW = Text(
    "Diese Antwort lässt sich nicht sicher automatisch bewerten.",
    "This answer cannot be marked automatically with certainty.",
)
_FAULTY = Text(
    "Mindestens eine Aussage trifft so nicht zu.", "At least one statement does not hold as written."
)
# No list holds every right idea.
_UNLISTED = Text("etwas anderes, das sicher richtig ist", "something else that is certainly right")
# A longer text is slow to read, and never understood whole.
_MOST_WORDS = 100


def _read(part: ShortAnswerPart, answer: Answer, lang: str) -> str:
    return typed_text(answer, lang, part.max_length)


def _mark(part: ShortAnswerPart, answer: str, lang: str) -> Mark:
    if part.is_essay:
        return Mark(Status.REVIEW)
    is_model = any(plain(answer) == plain(part.model[language]) for language in LANGUAGES)
    if not is_model and len(words_of(answer)) > _MOST_WORDS:
        return Mark(Status.REVIEW, feedback=_REVIEW[lang], proposal=0)
    readings = read(part, answer)
    stated = [meaning for reading in readings for meaning in reading.meanings if meaning.idea]
    if not stated and GIVES_UP.fullmatch(plain(answer)):
        return Mark.of_credit(0)
    if is_model and any(meaning.is_right for meaning in stated):
        return Mark.of_credit(1)
    named = list(_in_their_groups(readings) if len(part.groups) > 1 else _unlinked(readings, part))
    right = {meaning.idea for meaning in named if meaning.idea and meaning.is_right}
    wrong = list(dict.fromkeys(meaning.idea for meaning in named if meaning.idea and meaning.is_wrong))
    found = part.counted(right)
    # Where more is offered than was asked for, the share that is right counts.
    credit = min(found / part.need, len(right) / max(len(right) + len(wrong), 1))
    if not named or named != stated or not all(_is_understood(reading, stated) for reading in readings):
        return Mark(Status.REVIEW, feedback=_REVIEW[lang], proposal=credit)
    if credit >= 1:
        return Mark.of_credit(1)
    # Other words may hold what is missing, a wrong idea may be set against a right one, and an idea that is
    # named twice may be two.
    if not all(reading.is_bare for reading in readings) or len(named) not in (len(right), len(wrong)):
        return Mark(Status.REVIEW, feedback=_REVIEW[lang], proposal=credit)
    hints = [idea.hint[lang] for idea in wrong if idea.hint] or [_FAULTY[lang]] * bool(wrong)
    count = _COUNT.format(lang, found=found, need=part.need)
    return Mark.of_credit(credit, " ".join((count, *dict.fromkeys(hints))))


def _is_understood(reading: Reading, stated: Sequence[Meaning]) -> bool:
    return not (reading.left_over or reading.is_doubtful) and all(echo in stated for echo in reading.echoes)


def _asserted(reading: Reading) -> list[Meaning]:
    """A negation or a direction that is left over may turn its whole item round."""
    return [] if any(map(is_operator, reading.left_over)) else reading.meanings


def _unlinked(readings: Sequence[Reading], part: ShortAnswerPart) -> Iterator[Meaning]:
    """Leaves out the likes of "rolling is cutting", which says something false with two right ideas."""
    in_turn = [meaning for meaning, _ in groupby(m for r in readings for m in r.meanings if m.is_right)]
    if not part.connected and len(in_turn) > len(set(in_turn)):
        # She comes back to an idea, so the list may be one of pairs: "machining, rolling; forming, cutting".
        return
    for _, statement in groupby(readings, key=lambda reading: reading.item.statement):
        in_order = (reading for reading in statement if not _may_swap_cause_and_effect(reading, part))
        meanings = [meaning for reading in in_order for meaning in _asserted(reading) if meaning.idea]
        if part.connected or len({meaning for meaning in meanings if meaning.is_right}) < 2:
            yield from meanings


def _may_swap_cause_and_effect(reading: Reading, part: ShortAnswerPart) -> bool:
    """The likes of "the higher preload lowers the friction". An author lists a cause before its effect."""
    ideas = part.groups[0].ideas
    if part.groups[0].need == 1:
        # Any one will do, so they are no chain.
        return False
    places = [ideas.index(meaning.idea) for meaning in reading.meanings if meaning.is_right]
    return part.connected and places != sorted(places) and BECAUSE_OF.isdisjoint(reading.item.words[1:])


def _in_their_groups(readings: Sequence[Reading]) -> Iterator[Meaning]:
    """A right idea must follow the name of its own group, or nothing says which is which."""
    announced = None
    for meaning in (meaning for reading in readings for meaning in _asserted(reading)):
        if meaning.idea is None:
            announced = announced if meaning.group is None else meaning.group
        elif meaning.group in (None, announced):
            yield meaning


def _checklists(part: ShortAnswerPart, lang: str) -> list[Checklist]:
    return [
        Checklist(
            group.label[lang], group.need, (*(idea.name(lang) for idea in group.ideas), _UNLISTED[lang])
        )
        for group in part.groups
    ]


MARKER = Marker(ShortAnswerPart, _read, _mark, checklists=_checklists)
