"""Finds a phrase in an answer, and whether the answer asserts or denies it."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from itertools import combinations, count, islice
from typing import NamedTuple

from pruefstand.grading.kinds.short_answer.lexicon import (
    MEASURES,
    THAN,
    WEAK_DIRECTIONS,
    Aspect,
    Direction,
    Mood,
    Role,
)
from pruefstand.grading.kinds.short_answer.likeness import Likeness, likeness, rests_of, stems
from pruefstand.grading.kinds.short_answer.phrases import Phrase, Term
from pruefstand.grading.kinds.short_answer.sentences import NEGATIONS, Word

_LONGEST_SERIES = 5


class Stance(IntEnum):
    DENIED = 0
    UNCLEAR = 1
    ASSERTED = 2


class Mention(NamedTuple):
    stance: Stance
    # Its terms, and the words of direction that belong to the phrase.
    words: frozenset[Word]
    likeness: Likeness
    phrase: Phrase
    # The words that hold a term only as a part or with a typo.
    loose: frozenset[Word] = frozenset()


class _Place(NamedTuple):
    """Where a term stands. A compound may have been typed as two words."""

    words: tuple[Word, ...]
    likeness: Likeness


@lru_cache(maxsize=100_000)
def _likeness(typed: str, texts: tuple[str, ...], is_german: bool) -> Likeness:
    return max(likeness(typed, text, compounds=is_german) for text in texts)


@lru_cache(maxsize=100_000)
def _rests(typed: str, texts: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(rest for text in texts for rest in rests_of(text, typed))


class Reading:
    """An analysed answer, in which phrases are looked up. A word whose stem is `known` is no typo."""

    def __init__(self, words: Sequence[Word], known: Collection[str]) -> None:
        self.words = words
        self.known = known
        self.items: dict[int, list[Word]] = defaultdict(list)
        self.content: dict[str, list[Word]] = defaultdict(list)
        for word in words:
            if word.role != Role.FILLER:
                self.items[word.item].append(word)
            if word.is_content:
                self.content[word.text].append(word)
        self.found: dict[tuple[str, ...], list[_Place]] = {}

    def mentions(self, phrase: Phrase) -> Iterator[Mention]:
        if phrase.lone_direction:
            yield from self.lone_directions(phrase, phrase.lone_direction)
            return
        first, *others = phrase.terms
        if not all(self.places(term) for term in phrase.terms):
            return
        for anchor in self.places(first):
            places = [anchor, *(self.nearest(term, anchor) for term in others)]
            words = [word for place in places for word in place.words]
            if (
                (phrase.is_wide or self.belong_together(words))
                and phrase.mood in (Mood.PLAIN, words[0].mood)
                and not _is_found_twice(places)
                and not _mixes_sides(words)
            ):
                stance, used = self.stance(phrase, places, words)
                like = min(place.likeness for place in places)
                loose = (word for place in places if place.likeness < Likeness.SAME for word in place.words)
                yield Mention(stance, frozenset((*words, *used)), like, phrase, frozenset(loose))

    def places(self, term: Term) -> list[_Place]:
        if term.texts not in self.found:
            self.found[term.texts] = list(self.search(term))
        return self.found[term.texts]

    def search(self, term: Term) -> Iterator[_Place]:
        for word in self.words:
            if not word.is_content and word.text in term.texts:
                yield _Place((word,), Likeness.SAME)
        for text, words in self.content.items():
            like = _likeness(text, term.texts, term.is_german)
            if like > Likeness.TYPO or (like and stems(text).isdisjoint(self.known)):
                yield from (_Place((word,), like) for word in words)
            elif rests := _rests(text, term.texts):
                yield from filter(None, (self.completed(word, rests) for word in words))

    def completed(self, word: Word, rests: tuple[str, ...]) -> _Place | None:
        """The rest of a compound may be a word of its own, or stand in the next: "Kopf- und Fußkreis"."""
        if word.is_cut_short:
            later = (other for other in self.words[word.position :] if other.is_content)
            whole = next((other for other in later if not other.is_cut_short), None)
            return (
                _Place((word,), Likeness.COMPOUND) if whole and _likeness(whole.text, rests, True) else None
            )
        partners = (other for other in self.items[word.item] if other.is_content and other is not word)
        partner = next((other for other in partners if _likeness(other.text, rests, False)), None)
        return _Place((word, partner), Likeness.COMPOUND) if partner else None

    def nearest(self, term: Term, anchor: _Place) -> _Place:
        def distance(place: _Place) -> tuple[bool, bool, bool, int]:
            word, start = place.words[0], anchor.words[0]
            return (
                _is_found_twice((anchor, place)),
                word.clause != start.clause,
                word.item != start.item,
                abs(word.position - start.position),
            )

        return min(self.places(term), key=distance)

    def belong_together(self, words: Sequence[Word]) -> bool:
        """Threads are rolled in "cut and roll threads". No bolt is soft in "soft nut and hard bolt"."""
        items = {word.item for word in words}
        if len(items) == 1:
            return True
        return len({word.clause for word in words}) == 1 and any(
            all(word in words or not word.is_content for word in self.items[item]) for item in items
        )

    def lone_directions(self, phrase: Phrase, wanted: Direction) -> Iterator[Mention]:
        for word in self.words:
            if word.role == Role.DIRECTION and word.direction and word.direction.aspect == wanted.aspect:
                is_negated = len(word.negated_by) % 2 != bool(phrase.negation)
                # "Larger" says something else in "larger costs".
                is_about_other = any(
                    word in other.directed_by and other.position > word.position
                    for other in self.items[word.item]
                )
                if word.direction != wanted or (is_about_other and wanted.aspect == Aspect.AMOUNT):
                    continue
                stance = Stance.DENIED if is_negated else Stance.ASSERTED
                yield Mention(stance, frozenset((word,)), Likeness.SAME, phrase)

    def stance(
        self, phrase: Phrase, places: Sequence[_Place], words: Sequence[Word]
    ) -> tuple[Stance, list[Word]]:
        negations = {
            negation
            for word in words
            for negation in word.negated_by
            if negation not in words or negation is word
        }
        wanted: dict[Direction, list[Word]] = defaultdict(list)
        for term, place in zip(phrase.terms, places, strict=True):
            if term.direction:
                wanted[term.direction] += place.words
        judged = [self.direction(direction, subject) for direction, subject in wanted.items()]
        stance = min((stance for stance, _ in judged), default=Stance.ASSERTED)
        used = [word for _, directing in judged for word in directing]
        if phrase.negation:
            return min(stance, self.as_negation(phrase, words, negations)), used
        if len(negations) % 2:
            return _negated(stance, wanted, used, negations), used
        is_doubtful = self.may_be_negated(words) or _is_compared_against(words) != phrase.is_compared
        if negations or is_doubtful or (not wanted and _is_lessened(words)):
            stance = Stance.UNCLEAR
        return stance, used

    def direction(self, wanted: Direction, subject: Sequence[Word]) -> tuple[Stance, list[Word]]:
        own = list(dict.fromkeys(other for word in subject for other in word.directed_by))
        own = [word for word in own if word.text not in WEAK_DIRECTIONS] or own
        if not own:
            borrowed = [word for word in self.within_reach(subject) if word.direction]
            fits = borrowed and all(_agreement(word, wanted, subject) == Stance.ASSERTED for word in borrowed)
            return (Stance.ASSERTED, borrowed) if fits else (Stance.UNCLEAR, [])
        # "Larger or smaller" leaves it open.
        hedges = [word for word in self.bare_alternatives(subject[0].item) if word.direction]
        stances = {_agreement(word, wanted, subject) for word in (*own, *hedges)}
        if len(stances) > 1 and Stance.DENIED not in stances:
            return Stance.ASSERTED, own
        return (stances.pop() if len(stances) == 1 else Stance.UNCLEAR), own

    def within_reach(self, subject: Sequence[Word]) -> list[Word]:
        """The directions and negations in its item, or else those that a neighbouring item shares with it."""
        item, clause = subject[0].item, subject[0].clause
        if own := [word for word in self.items[item] if word.is_operator]:
            return own
        # "Higher speeds and loads"
        before = self.next_with_operator(range(item - 1, -1, -1), clause)
        if before and not before[-1].is_operator:
            return [word for word in before if word.is_operator]
        # "Speeds and loads rise"; each item begins with its "and".
        after = self.next_with_operator(count(item + 1), clause)[2:]
        shared = [word for word in after if word.role == Role.NOT or (word.is_operator and word is after[-1])]
        # "The force falls, and the stress too"
        return shared if after else [word for word in before[-1:] if word.role == Role.DIRECTION]

    def next_with_operator(self, numbers: Iterable[int], clause: int) -> list[Word]:
        for number in islice(numbers, _LONGEST_SERIES):
            words = self.items.get(number, [])
            if not words or words[0].clause != clause:
                break
            if any(word.is_operator for word in words):
                return words
        return []

    def bare_alternatives(self, item: int) -> list[Word]:
        def after_or(number: int) -> bool:
            return any(word.role == Role.OR for word in self.items.get(number, ())[:1])

        joined = [number for number, joint in ((item - 1, item), (item + 1, item + 1)) if after_or(joint)]
        groups = [self.items.get(number, []) for number in joined]
        return [word for words in groups if not any(other.is_content for other in words) for word in words]

    def as_negation(self, phrase: Phrase, words: Sequence[Word], negations: Collection[Word]) -> Stance:
        """The stance towards an idea such as "no corrosion"."""
        if negations:
            return Stance.ASSERTED if len(negations) % 2 else Stance.DENIED
        signs = {other.direction.sign for word in words for other in word.directed_by if other.direction}
        if signs:
            return Stance.ASSERTED if signs == {-1} and phrase.negation == Role.AVOID else Stance.UNCLEAR
        around = [word for word in self.within_reach(words) if word.role in NEGATIONS]
        return Stance.ASSERTED if len(around) == 1 else Stance.UNCLEAR

    def may_be_negated(self, words: Sequence[Word]) -> bool:
        """A "not" follows that may or may not reach back: "Axialkräfte sind nicht nachweisbar"."""
        last = max(words, key=lambda word: word.position)
        following = [word for word in self.items[last.item] if word.position > last.position]
        return any(word.role == Role.NOT for word in following[:2]) and following[0].role != Role.PREPOSITION


def _is_found_twice(places: Sequence[_Place]) -> bool:
    """A compound may hold two terms, but "Oberfläche" is not both "Oberfläche" and "flach"."""
    return any(
        one.words == other.words and (one.likeness == Likeness.SAME) != (other.likeness == Likeness.SAME)
        for one, other in combinations(places, 2)
    )


def _mixes_sides(words: Sequence[Word]) -> bool:
    """No bolt fails in "the nut fails before the bolt". A phrase with "before" gives each word's side."""
    for joint in {word.compared_by for word in words} - {None}:
        beyond = [word.compared_by is joint for word in words if word is not joint]
        near = words.index(joint) if joint in words else 0
        if any(beyond[:near]) or not all(beyond[near:]):
            return True
    return False


def _is_compared_against(words: Sequence[Word]) -> bool:
    """The pinion is not what "more than the pinion" chooses."""
    return all(word.compared_by and word.compared_by.text in THAN for word in words)


def _is_lessened(words: Sequence[Word]) -> bool:
    """Friction is not named as a drawback by "less friction", but may be as an influence."""
    return any(
        other.direction and other.direction.sign < 0 and abs(other.position - word.position) <= 2
        for word in words
        for other in word.directed_by
    )


def _negated(
    stance: Stance, wanted: Collection[Direction], used: Sequence[Word], negations: Collection[Word]
) -> Stance:
    if wanted and not used and all(direction.sign < 0 for direction in wanted):
        # No noise is less noise.
        return Stance.ASSERTED
    if stance == Stance.DENIED or any(word.role == Role.AVOID for word in negations):
        return Stance.UNCLEAR
    return Stance.DENIED


def _agreement(word: Word, wanted: Direction, subject: Sequence[Word]) -> Stance:
    found = word.direction
    if found is None:
        return Stance.UNCLEAR

    def is_measure(aspect: Aspect) -> bool:
        return aspect in MEASURES and any(MEASURES[aspect].search(other.text) for other in subject)

    if found.aspect == wanted.aspect or is_measure(found.aspect) or is_measure(wanted.aspect):
        return Stance.ASSERTED if found.sign == wanted.sign else Stance.DENIED
    is_plain_amount = wanted.aspect == Aspect.AMOUNT and found.aspect in (Aspect.STRENGTH, Aspect.QUALITY)
    return Stance.ASSERTED if is_plain_amount and found.sign == wanted.sign else Stance.UNCLEAR
