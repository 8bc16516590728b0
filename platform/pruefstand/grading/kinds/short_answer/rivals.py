"""Decides between the ideas that the same words of an answer could name."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from exercises.parts.short_answer import Idea
from pruefstand.grading.kinds.short_answer.lexicon import Mood, Role
from pruefstand.grading.kinds.short_answer.mentions import Mention, Stance
from pruefstand.grading.kinds.short_answer.sentences import Word


class Statement(NamedTuple):
    idea: Idea
    # None for a known wrong idea.
    group: int | None
    stance: Stance
    words: frozenset[Word]
    # The group under whose name it stands.
    announced: int | None
    # Found by no typo, in no longer compound and with no other word's direction, which might mislead.
    is_exact: bool

    @property
    def start(self) -> Word:
        return min(self.words, key=lambda word: word.position)


def strongest(found: Sequence[tuple[Statement, Mention]], words: Sequence[Word]) -> Iterator[Statement]:
    """The longest phrase wins, then the one whose words stand closest together, then the closest fit."""
    place = list(accumulate(word.role in (Role.CONTENT, Role.DIRECTION) for word in words))

    def strength(entry: tuple[Statement, Mention]) -> tuple[int, ...]:
        statement, mention = entry
        length = len(statement.words) + (mention.phrase.mood != Mood.PLAIN)
        places = [place[word.position] for word in statement.words]
        is_placed = statement.group is not None and statement.announced in (None, statement.group)
        return length, mention.stance, min(places) - max(places), -min(places), mention.likeness, is_placed

    taken: dict[Word, list[Statement]] = defaultdict(list)
    for statement, mention in sorted(_not_overruled(found), key=strength, reverse=True):
        if not any(_excludes(other, statement, word) for word in statement.words for other in taken[word]):
            # A phrase that may not be meant leaves its words to one that is.
            for word in statement.words if mention.stance != Stance.UNCLEAR else ():
                taken[word].append(statement)
            yield statement


def _excludes(winner: Statement, statement: Statement, shared: Word) -> bool:
    """In "slide the heated hub onto the shaft", only one thing is heated."""
    is_other_camp = (winner.group is None) != (statement.group is None)
    is_contested = is_other_camp and shared.is_content and winner.stance == Stance.ASSERTED
    return statement.words <= winner.words or is_contested


def _is_negated(statement: Statement) -> bool:
    return any(word.negated_by for word in statement.words)


def _not_overruled(found: Sequence[tuple[Statement, Mention]]) -> Iterator[tuple[Statement, Mention]]:
    """A phrase that is sure of some words overrules one that is not."""
    # An Idea is slow to hash, and each exists once.
    negated = {
        (id(statement.idea), word)
        for statement, mention in found
        if mention.phrase.negation and mention.stance == Stance.ASSERTED
        for word in statement.words
    }
    denied = {(id(s.idea), s.words) for s, mention in found if mention.stance == Stance.DENIED}
    owners: dict[Word, set[int]] = defaultdict(set)
    for statement, mention in found:
        if mention.stance == Stance.ASSERTED or (
            mention.stance == Stance.DENIED and statement.group is not None
        ):
            for word in statement.words - mention.loose:
                owners[word].add(id(statement.idea))
    for statement, mention in found:
        idea = id(statement.idea)
        # "Schrägverzahnung" is an idea of its own, and so not the "Zähne" of another.
        if any(owners[word] and idea not in owners[word] for word in mention.loose):
            continue
        # A negation borrowed from a neighbour is too little to hold against her.
        if statement.group is None and mention.phrase.negation and not _is_negated(statement):
            continue
        is_overruled = (
            # That a wrong idea is not asserted says nothing against a right one in the same words.
            statement.group is None
            # "Not smooth" is the idea, though it denies the phrase "smooth motion".
            or any((idea, word) in negated for word in statement.words)
            or (mention.stance == Stance.UNCLEAR and (idea, statement.words) in denied)
        )
        if mention.stance == Stance.ASSERTED or not is_overruled:
            yield statement, mention
