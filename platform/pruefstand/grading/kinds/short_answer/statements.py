"""What an answer says about the ideas of a question, and which of its words are left over."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import dropwhile, groupby, takewhile
from typing import NamedTuple

from exercises.parts.short_answer import Idea, IdeaGroup
from pruefstand.grading.kinds.short_answer import lexicon
from pruefstand.grading.kinds.short_answer.lexicon import Mood, Role
from pruefstand.grading.kinds.short_answer.likeness import Likeness, fold, is_typo, stems
from pruefstand.grading.kinds.short_answer.mentions import Mention, Reading, Stance
from pruefstand.grading.kinds.short_answer.phrases import Phrase, phrases_of
from pruefstand.grading.kinds.short_answer.rewrites import with_signs_as_sides
from pruefstand.grading.kinds.short_answer.rivals import Statement, strongest
from pruefstand.grading.kinds.short_answer.sentences import Word, analyse
from solvers.text import Text


class Findings(NamedTuple):
    words: Sequence[Word]
    statements: Sequence[Statement]
    # Words that say something, and belong to no statement.
    unexplained: Sequence[Word]


class Rubric(NamedTuple):
    phrases: Sequence[tuple[Idea, int | None, Phrase]]
    cues: Sequence[frozenset[str]]
    # Stems of the question's words, and of these together with the words of all phrases.
    asked: frozenset[str]
    known: frozenset[str]
    asks_for_reason: bool
    # The groups are advantages and drawbacks, so an idea under the other name is wrong.
    has_two_sides: bool
    # Stems of what the question compares its subject with.
    counterpart: frozenset[str]


@lru_cache(maxsize=512)
def rubric_of(question: Text, groups: tuple[IdeaGroup, ...], wrong: tuple[Idea, ...]) -> Rubric:
    ideas: list[tuple[Idea, int | None]] = [(i, n) for n, group in enumerate(groups) for i in group.ideas]
    phrases = [
        (idea, group, phrase)
        for idea, group in (*ideas, *((idea, None) for idea in wrong))
        for written in (*idea.de, *idea.en)
        for phrase in phrases_of(written, is_german=written in idea.de)
    ]
    asked = _stems_of(question.de, question.en)
    terms = {
        stem for *_, phrase in phrases for term in phrase.terms for text in term.texts for stem in stems(text)
    }
    is_reason = lexicon.ASKS_FOR_REASON.search(fold(f"{question.de} {question.en}"))
    cues = _cues(groups)
    has_two_sides = all(any(side <= own for own in cues) for side in _sides())
    return Rubric(phrases, cues, asked, asked | terms, bool(is_reason), has_two_sides, _counterpart(question))


def _counterpart(question: Text) -> frozenset[str]:
    names = []
    for text in (question.de, question.en):
        rest = dropwhile(lambda word: word.text not in lexicon.OVER, analyse(text))
        names += [word.text for word in rest if word.is_content][:1]
    return _stems_of(*names)


def _clauses_about(counterpart: frozenset[str], words: Sequence[Word]) -> Iterator[int]:
    """Helical gears are not praised by "spur gears are quieter", but are by "quieter than spur gears"."""
    for clause, members in groupby(words, key=lambda word: word.clause):
        own = takewhile(lambda word: word.text not in lexicon.COMPARING, members)
        if any(word.is_content and not stems(word.text).isdisjoint(counterpart) for word in own):
            yield clause


def _stems_of(*texts: str) -> frozenset[str]:
    words = (word for word in analyse("\n".join(texts)) if word.role in (Role.CONTENT, Role.DIRECTION))
    return frozenset(stem for word in words for stem in stems(word.text))


def _sides() -> tuple[frozenset[str], frozenset[str]]:
    return _stems_of(*lexicon.ADVANTAGE), _stems_of(*lexicon.DRAWBACK)


def _cues(groups: Sequence[IdeaGroup]) -> list[frozenset[str]]:
    """For each group, the stems that announce it and no other."""
    named = [_stems_of(group.label.de, group.label.en, *group.cues) for group in groups]
    for usual in _sides():
        named = [own | usual if own & usual else own for own in named]
    return [own.difference(*named[:index], *named[index + 1 :]) for index, own in enumerate(named)]


def examine(answer: str, rubric: Rubric) -> Findings:
    words = analyse(with_signs_as_sides(answer) if rubric.has_two_sides else answer, rubric.known)
    reading = Reading(words, rubric.known)
    mentions = [(idea, group, m) for idea, group, phrase in rubric.phrases for m in reading.mentions(phrase)]
    cues = {word: group for word in words if (group := _cued_group(word, rubric)) is not None}
    # The "Anordnung" of "X-Anordnung" belongs to an idea, and announces nothing beyond it.
    within_ideas = {word for *_, mention in mentions if len(mention.words) > 1 for word in mention.words}
    announced = _announced(words, {word: group for word, group in cues.items() if word not in within_ideas})
    announced |= {
        word: group
        for _, group, mention in mentions
        if group is not None and any(cues.get(word) == group for word in mention.words)
        for word in mention.words
    }
    found = [(_statement(idea, group, m, announced, rubric), m) for idea, group, m in mentions]
    elsewhere = set(_clauses_about(rubric.counterpart, words))
    statements = [
        statement._replace(stance=Stance.UNCLEAR) if statement.start.clause in elsewhere else statement
        for statement in sorted(strongest(found, words), key=lambda statement: statement.start.position)
    ]
    return Findings(words, statements, list(_unexplained(reading, statements, cues, rubric)))


def _statement(
    idea: Idea, group: int | None, mention: Mention, announced: dict[Word, int], rubric: Rubric
) -> Statement:
    start, stance = min(mention.words, key=lambda word: word.position), mention.stance
    is_unreal = start.mood == Mood.UNREAL
    if stance == Stance.DENIED and (start.is_conditional or is_unreal or rubric.asks_for_reason):
        stance = Stance.UNCLEAR
    # As a reason, "otherwise the nut would fail" wants the opposite of what it says.
    if group is None and is_unreal and rubric.asks_for_reason and mention.phrase.mood == Mood.PLAIN:
        stance = Stance.UNCLEAR
    is_misplaced = group is not None and announced.get(start, group) != group
    # If its own group is named nowhere, she may just have left the name out.
    if is_misplaced and not (rubric.has_two_sides and group in announced.values()):
        stance = Stance.UNCLEAR
    directing = {other for word in mention.words for other in word.directed_by}
    is_borrowed = any(
        word.direction and word not in directing for word in mention.words if mention.phrase.terms
    )
    is_exact = mention.likeness == Likeness.SAME and not is_borrowed
    return Statement(idea, group, stance, mention.words, announced.get(start), is_exact)


def _cued_group(word: Word, rubric: Rubric) -> int | None:
    if word.role not in (Role.CONTENT, Role.DIRECTION):
        return None
    own = stems(word.text)
    for group, cues in enumerate(rubric.cues):
        if not own.isdisjoint(cues):
            return group
    if own.isdisjoint(rubric.known) and len(word.text) > 5:
        return next(
            (n for n, cues in enumerate(rubric.cues) if any(is_typo(word.text, cue) for cue in cues)), None
        )
    return None


def _announced(words: Sequence[Word], cues: dict[Word, int]) -> dict[Word, int]:
    """A cue holds for its item and what follows, or, as in "kompakt (Vorteil)", for what precedes it."""
    telling = [word for word in words if word.role in (Role.CONTENT, Role.DIRECTION)]
    if not cues:
        return {}
    trails = telling[-1] in cues and telling[0] not in cues
    announced, current = {}, None
    for _, members in groupby(reversed(words) if trails else words, key=lambda word: word.item):
        item = list(members)
        current = next((cues[word] for word in item if word in cues), current)
        is_plain_contrast = any(word.role == Role.CONTRAST for word in item) and cues.keys().isdisjoint(item)
        current = None if is_plain_contrast else current
        for word in item:
            if (current := cues.get(word, current)) is not None:
                announced[word] = current
    return announced


def _unexplained(
    reading: Reading, statements: Sequence[Statement], cues: dict[Word, int], rubric: Rubric
) -> Iterator[Word]:
    """The question's own words add nothing to a right idea, but may turn a wrong one round."""
    explained = {word for statement in statements for word in statement.words} | cues.keys()
    explained |= {word for word in reading.words if word.is_bound}
    asserted = {s.start.item for s in statements if s.stance == Stance.ASSERTED and s.group is not None}
    # A wrong phrase of three words says itself what it is about.
    asserted |= {s.start.item for s in statements if s.stance == Stance.ASSERTED and len(s.words) > 2}
    stated = {word.item for statement in statements for word in statement.words}
    for item, words in reading.items.items():
        left = [word for word in words if word not in explained]
        operators = [word for word in left if word.is_operator]
        is_echo = item in asserted or (item not in stated and not operators and bool(statements))
        content = [word for word in left if word.is_content]
        yield from (word for word in content if not is_echo or stems(word.text).isdisjoint(rubric.asked))
        if item not in stated:
            yield from operators
