"""What an answer says about the ideas of a question, and which of its words are left over."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from exercises.parts.short_answer import Idea, IdeaGroup
from pruefstand.grading.kinds.short_answer import lexicon
from pruefstand.grading.kinds.short_answer.lexicon import Role
from pruefstand.grading.kinds.short_answer.likeness import Likeness, fold, is_typo, stems
from pruefstand.grading.kinds.short_answer.mentions import Mention, Reading, Stance
from pruefstand.grading.kinds.short_answer.phrases import Phrase, phrases_of
from pruefstand.grading.kinds.short_answer.sentences import Word, analyse
from solvers.text import Text


class Statement(NamedTuple):
    idea: Idea
    # None for a known wrong idea.
    group: int | None
    stance: Stance
    words: frozenset[Word]
    # The group under whose name it stands.
    announced: int | None
    # Found by no typo and in no longer compound, which might mean something else.
    is_exact: bool

    @property
    def start(self) -> Word:
        return min(self.words, key=lambda word: word.position)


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
    return Rubric(phrases, cues, asked, asked | terms, bool(is_reason), has_two_sides)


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
    words = analyse(answer, rubric.known)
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
    statements = sorted(_strongest(found), key=lambda statement: statement.start.position)
    return Findings(words, statements, list(_unexplained(reading, statements, cues, rubric)))


def _statement(
    idea: Idea, group: int | None, mention: Mention, announced: dict[Word, int], rubric: Rubric
) -> Statement:
    start, stance = min(mention.words, key=lambda word: word.position), mention.stance
    if stance == Stance.DENIED and (start.is_conditional or rubric.asks_for_reason):
        stance = Stance.UNCLEAR
    is_misplaced = group is not None and announced.get(start, group) != group
    # If its own group is named nowhere, she may just have left the name out.
    if is_misplaced and not (rubric.has_two_sides and group in announced.values()):
        stance = Stance.UNCLEAR
    is_exact = mention.likeness == Likeness.SAME
    return Statement(idea, group, stance, mention.words, announced.get(start), is_exact)


def _strongest(found: Sequence[tuple[Statement, Mention]]) -> Iterator[Statement]:
    """The same words name one idea only: that of the longest phrase, and of the closest fit."""

    def strength(entry: tuple[Statement, Mention]) -> tuple[int, ...]:
        statement, mention = entry
        is_placed = statement.group is not None and statement.announced in (None, statement.group)
        return len(statement.words), statement.stance, mention.likeness, is_placed

    taken: dict[Word, list[frozenset[Word]]] = {}
    for statement, _ in sorted(found, key=strength, reverse=True):
        # That a wrong idea is not asserted says nothing against a right one in the same words.
        if statement.group is None and statement.stance != Stance.ASSERTED:
            continue
        if not any(statement.words <= other for other in taken.get(statement.start, ())):
            for word in statement.words:
                taken.setdefault(word, []).append(statement.words)
            yield statement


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
    asserted = {s.start.item for s in statements if s.stance == Stance.ASSERTED and s.group is not None}
    stated = {word.item for statement in statements for word in statement.words}
    for item, words in reading.items.items():
        left = [word for word in words if word not in explained]
        operators = [word for word in left if word.is_operator]
        is_echo = item in asserted or (item not in stated and not operators and bool(statements))
        content = [word for word in left if word.is_content]
        yield from (word for word in content if not is_echo or stems(word.text).isdisjoint(rubric.asked))
        if item not in stated:
            yield from operators
