"""Marks a short answer by its key ideas. Points are withheld for good only where every word is understood."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from exercises.parts.base import Answer
from exercises.parts.short_answer import ShortAnswerPart
from pruefstand.grading.kinds.short_answer.lexicon import GIVES_UP, Role
from pruefstand.grading.kinds.short_answer.mentions import Stance
from pruefstand.grading.kinds.short_answer.rewrites import plain
from pruefstand.grading.kinds.short_answer.rivals import Statement
from pruefstand.grading.kinds.short_answer.sentences import Word
from pruefstand.grading.kinds.short_answer.statements import Findings, examine, rubric_of
from pruefstand.grading.marks import Mark, Marker, Status, typed_text
from solvers.text import Text

_COUNT = Text(
    "Erkannte richtige Nennungen: {found} von {need}.", "Right ideas recognised: {found} of {need}."
)
_REVIEW = Text("Über das Übrige muss ein Mensch entscheiden.", "A person must decide on the rest.")
_FAULTY = Text(
    "Mindestens eine Aussage trifft so nicht zu.", "At least one statement does not hold as written."
)

# More words than this with no article or comma between them are no sentence. Unknown ones count twice.
_LONGEST_RUN = 14
# So many unknown words make a heap of an answer that has no article or comma at all.
_FEWEST_STRAY_WORDS = 3
# Entries of a list that name no idea, beyond the number that is asked for.
_SPARE_GUESSES = 2


def _read(part: ShortAnswerPart, answer: Answer, lang: str) -> str:
    return typed_text(answer, lang, part.max_length)


def _mark(part: ShortAnswerPart, answer: str, lang: str) -> Mark:
    if part.is_essay:
        return Mark(Status.REVIEW)
    if GIVES_UP.fullmatch(" ".join(plain(answer).split())):
        return Mark.of_credit(0)
    findings = examine(answer, rubric_of(part.label, part.groups, part.wrong))
    if _is_heap_of_words(findings):
        return Mark(Status.REVIEW)
    right, faulty, unclear = _sorted_out(findings)
    named = Counter(group for group, _ in {(statement.group, statement.idea) for statement in right})
    need = sum(group.need for group in part.groups)
    found = sum(min(named[index], group.need) for index, group in enumerate(part.groups))
    guesses = _guesses(findings)
    is_shotgun = guesses > need + _SPARE_GUESSES
    # Where more is offered than was asked for, the share that is right counts.
    mistaken = {
        statement.idea for statement in faulty if not _only_qualifies(statement, right, findings.words)
    }
    offered = named.total() + len(mistaken) + guesses * is_shotgun
    credit = min(found / need, named.total() / max(offered, 1))
    if credit >= 1:
        return Mark.of_credit(1)
    hints = dict.fromkeys(statement.idea.hint[lang] for statement in faulty if statement.idea.hint)
    sentences = [_COUNT.format(lang, found=found, need=need), *(hints or [_FAULTY[lang]] * bool(faulty))]
    if unclear or findings.unexplained or not findings.statements or _may_say_more(right, faulty):
        return Mark(Status.REVIEW, credit, " ".join((*sentences, _REVIEW[lang])))
    return Mark.of_credit(credit, " ".join(sentences))


def _sorted_out(findings: Findings) -> tuple[list[Statement], list[Statement], list[Statement]]:
    """The right statements, those that count against the answer, and those that a person must judge."""
    unannounced = [s for s in findings.statements if s.announced is None and s.stance == Stance.ASSERTED]
    is_in_order = _is_sorted([statement.group for statement in unannounced if statement.group is not None])
    wordy_items = {word.item for word in findings.unexplained}
    right: list[Statement] = []
    faulty: list[Statement] = []
    unclear: list[Statement] = []
    for statement in findings.statements:
        # A denial among other words is often a reason: "a short bolt would be too stiff".
        is_aside = statement.stance == Stance.DENIED and statement.start.item in wordy_items
        if statement.stance == Stance.UNCLEAR or is_aside:
            unclear.append(statement)
        elif (
            statement.stance == Stance.DENIED
            or statement.group is None
            or statement.announced not in (None, statement.group)
        ):
            faulty.append(statement)
        else:
            (right if is_in_order or statement.announced is not None else unclear).append(statement)
    contradicted = {statement.idea for statement in faulty}
    return [statement for statement in right if statement.idea not in contradicted], faulty, unclear


def _only_qualifies(statement: Statement, right: Sequence[Statement], words: Sequence[Word]) -> bool:
    """The advantage "damping by friction" does not offer friction as an advantage."""
    start = statement.start
    before = [word for word in words[: start.position] if word.item == start.item]
    is_led = any(word.role == Role.PREPOSITION for word in before)
    return is_led and any(other.start.item == start.item for other in right)


def _may_say_more(right: Sequence[Statement], faulty: Sequence[Statement]) -> bool:
    """A loose fit is enough to earn a point, but not to be dismissed as wrong or as a repetition."""
    times = Counter(statement.idea for statement in right)
    repeated = [statement for statement in right if times[statement.idea] > 1]
    return not all(statement.is_exact for statement in (*repeated, *faulty))


def _is_sorted(groups: Sequence[int]) -> bool:
    """Without names for the groups, only the order of the question says which is which."""
    return list(groups) == sorted(groups)


def _is_heap_of_words(findings: Findings) -> bool:
    runs = groupby(findings.words, key=lambda word: word.role in (Role.CONTENT, Role.DIRECTION))
    unexplained = set(findings.unexplained)
    for is_telling, members in runs:
        run = list(members)
        stray = len(unexplained.intersection(run))
        is_all = len(run) >= len(findings.words) - 1
        if is_telling and (len(run) + stray > _LONGEST_RUN or (is_all and stray >= _FEWEST_STRAY_WORDS)):
            return True
    return False


def _guesses(findings: Findings) -> int:
    """Short entries of a list in which no idea was found."""
    stated = {word.item for statement in findings.statements for word in statement.words}
    lengths = Counter(word.item for word in findings.words)
    return sum(lengths[item] <= 3 for item in {word.item for word in findings.unexplained} - stated)


MARKER = Marker(ShortAnswerPart, _read, _mark)
