"""An author's phrase, and where it stands among the words of an item."""

from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import islice, product
from typing import NamedTuple

from pruefstand.grading.kinds.short_answer import small_words as small
from pruefstand.grading.kinds.short_answer.words import stems, words_of

_MAX_READINGS = 64


class Term(NamedTuple):
    """One word of a phrase, with its alternatives."""

    stems: frozenset[str]
    # The words of direction and the negations that will do.
    operators: frozenset[str]
    # How many words such as "than" stand before it; such a word itself counts a half.
    side: float

    def fits(self, word: str) -> bool:
        return word in self.operators if is_operator(word) else not self.stems.isdisjoint(stems(word))


class Phrase(NamedTuple):
    terms: tuple[Term, ...]
    # Fillers that must be in the item: the "too" of "too stiff".
    fillers: frozenset[str]

    def places(self, words: Sequence[str], may_skip: Callable[[str], bool]) -> Iterator[tuple[int, ...]]:
        """Its words stand together in any order, so "larger module with fewer teeth" has no "more teeth"."""
        for start, first in enumerate(words):
            if not any(term.fits(first) for term in self.terms):
                continue
            missing, found = list(self.terms), []
            for position in range(start, len(words)):
                side, word = missing[0].side, words[position]
                if term := next((t for t in missing if t.side == side and t.fits(word)), None):
                    missing.remove(term)
                    found.append(position)
                elif not found or not may_skip(word):
                    break
                if not missing:
                    yield tuple(found)
                    break


def is_operator(word: str) -> bool:
    return word in small.DIRECTIONS or word in small.NEGATIONS


def is_filler(word: str) -> bool:
    return word in small.FILLERS or word in small.BREAKS


def usual(word: str) -> str:
    return small.SYNONYMS.get(word, word)


@lru_cache(maxsize=8192)
def phrases_of(written: str) -> tuple[Phrase, ...]:
    """Alternatives of one telling word share a term. Any other makes a phrase of its own."""
    slots = []
    for slot in written.replace(" |", "|").replace("| ", "|").split():
        choices = [[usual(word) for word in words_of(choice)] for choice in slot.split("|") if choice]
        if "-" in slot:
            choices += [words_of(choice.replace("-", "")) for choice in slot.split("|") if "-" in choice]
        single = tuple(words[0] for words in choices if len(words) == 1 and not is_filler(words[0]))
        others = [[(word,) for word in words] for words in choices if len(words) != 1 or is_filler(words[0])]
        slots.append([[single]] * bool(single) + others)
    readings = (
        [word for slot in chosen for word in slot] for chosen in islice(product(*slots), _MAX_READINGS)
    )
    return tuple(dict.fromkeys(_phrase(reading) for reading in readings if reading))


def _phrase(reading: Sequence[tuple[str, ...]]) -> Phrase:
    nouns = " ".join(word for choices in reading for word in choices if not is_operator(word))
    # A phrase such as "both" has nothing but fillers, which are then its terms.
    telling = [choices for choices in reading if not is_filler(choices[0])] or reading
    terms, side = [], 0.0
    for choices in telling:
        step = 0.5 * (choices[0] in small.PIVOTS)
        own = frozenset(stem for word in choices if not is_operator(word) for stem in stems(word))
        operators = frozenset(other for word in choices for other in _same_operators(word, nouns))
        terms.append(Term(own, operators, side + step))
        side += 2 * step
    fillers = {choices[0] for choices in reading if choices not in telling} - small.IDLE
    return Phrase(tuple(terms), frozenset(fillers))


def _same_operators(word: str, nouns: str) -> frozenset[str]:
    if word not in small.DIRECTIONS:
        return small.NEGATIONS if word in small.NEGATIONS else frozenset()
    sign, aspect = small.DIRECTIONS[word]
    measured = {small.Aspect.AMOUNT, *(a for a, names in small.MEASURES.items() if names.search(nouns))}
    aspects = frozenset(measured if aspect in measured else {aspect})
    return _directions(sign, aspects, word in small.COUNTING if small.COUNTED.search(nouns) else None)


@lru_cache(maxsize=256)
def _directions(sign: int, aspects: frozenset[small.Aspect], is_counting: bool | None) -> frozenset[str]:
    return frozenset(
        word
        for word, direction in small.DIRECTIONS.items()
        if direction.sign == sign and direction.aspect in aspects
        if is_counting in (None, word in small.COUNTING)
    )
