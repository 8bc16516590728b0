"""Turns an author's phrase into what must be found: its terms, their direction, and its negation."""

from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from pruefstand.grading.kinds.short_answer.lexicon import (
    IDLE_IN_PHRASES,
    TELLING_PREPOSITIONS,
    THAN,
    Direction,
    Mood,
    Role,
)
from pruefstand.grading.kinds.short_answer.sentences import NEGATIONS, Word, analyse

_MAX_READINGS = 64
_JOINTS = (Role.AND, Role.OR, Role.BREAK, Role.CONTRAST, Role.CONDITION)


class Term(NamedTuple):
    """One word of a phrase. Any of `texts` will do."""

    texts: tuple[str, ...]
    is_german: bool
    direction: Direction | None


class Phrase(NamedTuple):
    terms: tuple[Term, ...]
    negation: Role | None
    # It holds an "and" or a comma, so it may be found across them.
    is_wide: bool
    # A phrase such as "stronger" has nothing but this.
    lone_direction: Direction | None = None
    # A phrase with "so that" or "otherwise" is found only in a clause of that mood.
    mood: Mood = Mood.PLAIN
    # It begins with "than", so it belongs on the far side of a comparison.
    is_compared: bool = False


@lru_cache(maxsize=8192)
def phrases_of(written: str, *, is_german: bool) -> tuple[Phrase, ...]:
    """Plain alternatives share a term. Any other, as in `more|stiff`, makes a phrase of its own."""
    shared: dict[str, tuple[str, ...]] = {}
    slots = []
    for slot in written.replace(" |", "|").replace("| ", "|").split():
        plain: dict[str, str] = {}
        others: list[str] = []
        for choice in filter(None, slot.split("|")):
            words = analyse(choice)
            if len(words) == 1 and words[0].is_content and not (words[0].direction or words[0].negated_by):
                plain[words[0].text] = choice
            else:
                others += dict.fromkeys((choice, choice.replace("-", "")))
        if plain:
            first = next(iter(plain))
            shared[first] = tuple(plain)
            others.insert(0, plain[first])
        slots.append(others or [""])
    readings = (analyse(" ".join(choices)) for choices in islice(product(*slots), _MAX_READINGS))
    return tuple(dict.fromkeys(_phrase(words, shared, is_german) for words in readings if words))


def _phrase(words: list[Word], shared: dict[str, tuple[str, ...]], is_german: bool) -> Phrase:
    content = [word for word in words if word.is_content]
    directions = [word.direction for word in words if word.direction]
    negations = [word.role for word in words if word.role in NEGATIONS]
    negations += [Role.NONE for word in content if word in word.negated_by]
    negation = negations[-1] if len(negations) % 2 else None
    is_wide = any(word.role in _JOINTS for word in words[1:])
    if not content and directions:
        return Phrase((), negation, is_wide, directions[0])
    if not content:
        # Such as "none" or "both": the very words are looked for.
        return Phrase(tuple(Term((word.text,), False, None) for word in words), None, is_wide)

    def direction(word: Word) -> Direction | None:
        if len(directions) == 1:
            return directions[0]
        return word.directed_by[0].direction if word.directed_by else None

    terms = tuple(Term(shared.get(word.text, (word.text,)), is_german, direction(word)) for word in content)
    small = [word.text for word in words if word.role == Role.FILLER and word.text not in IDLE_IN_PHRASES]
    small += [word.text for word in words if word.text in TELLING_PREPOSITIONS]
    small += [word.text for word in words[1:] if word.text in THAN]
    terms += tuple(Term((text,), False, None) for text in small)
    return Phrase(terms, negation, is_wide, mood=content[0].mood, is_compared=words[0].text in THAN)
