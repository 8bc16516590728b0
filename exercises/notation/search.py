"""Matches what a student searches for, however she spells umlauts and whichever word of the trade she uses.

Only the query is widened, so a text that was folded and stored long ago is found as well.
"""

import re
import unicodedata
from functools import cache, lru_cache

from exercises.notation.synonyms import FILLERS, SAME, WIDER

_MAX_TERMS = 12
# Of a compound's parts. Shorter ones turn up in any text by chance.
_SHORTEST_PART = 4
_LONGEST_COMPOUND = 48
# "Schraubenberechnung" asks for all about bolts.
_ACTIVITY = re.compile(r"(?<=\w{4})(berechnung|auslegung|auswahl|dimensionierung|aufgabe|ubung)(en|n)?$")


def fold(text: str) -> str:
    """Lower-case words in which `ä`, `ae` and `a` are the same."""
    letters = "".join(
        c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c)
    )
    return " ".join(re.findall(r"[^\W_]+", re.sub(r"(?<=[aou])e", "", letters)))


def search_terms(query: str) -> list[str]:
    """Without a plural ending, so that "Federn" finds "Feder" and "springs" finds "spring"."""
    words = fold(query).split()
    telling = [word for word in words if word not in _fillers()]
    return [_stem(_ACTIVITY.sub("", word)) for word in (telling or words)[:_MAX_TERMS]]


def matches(terms: list[str], folded: str) -> bool:
    return closeness(terms, folded) > 0


def closeness(terms: list[str], folded: str) -> int:
    """0 unless the text holds every term. The more of them it holds as typed, the higher."""
    scores = [_closeness(term, folded) for term in terms]
    return sum(scores) if all(scores) else 0


def _closeness(term: str, folded: str) -> int:
    if term in folded:
        return 3
    if _holds(folded, term):
        return 2
    return int(_holds_parts(folded, term))


def _holds(folded: str, term: str) -> bool:
    # A short synonym must be a word's beginning: "rate" is not in "accurate".
    spaced = f" {folded}"
    return term in folded or any(
        (word if len(word) > _SHORTEST_PART else f" {word}") in spaced for word in _synonyms(term)
    )


def _holds_parts(folded: str, term: str) -> bool:
    """A text about the "Lebensdauer" of a "Lager" holds "Lagerlebensdauer", part by part."""
    return any(
        _holds(folded, tail) or any(_holds(folded, a) and _holds(folded, b) for a, b in _splits(tail))
        for head, tail in _splits(term)
        if any(f" {word}" in f" {folded}" for word in (head, *_synonyms(head)))
    )


@lru_cache(maxsize=1024)
def _splits(term: str) -> tuple[tuple[str, str], ...]:
    """A word of the trade stays whole: a "Passfeder" is no "Feder" that "passt"."""
    if len(term) > _LONGEST_COMPOUND or term in _thesaurus():
        return ()
    cuts = range(_SHORTEST_PART, len(term) - _SHORTEST_PART + 1)
    return tuple((_stem(term[:cut]), term[cut:]) for cut in cuts)


@lru_cache(maxsize=4096)
def _synonyms(term: str) -> frozenset[str]:
    """Also with one part of a compound replaced."""
    return frozenset(
        term.replace(word + joint, other)
        for word, others in _thesaurus().items()
        if word == term or (len(word) >= _SHORTEST_PART and word in term)
        for joint in ("", "s")
        if word + joint in term
        for other in others
    )


@cache
def _thesaurus() -> dict[str, set[str]]:
    found: dict[str, set[str]] = {}
    for group in _groups(SAME):
        for word in group:
            found.setdefault(word, set()).update(group)
    for narrow, *wider in _groups(WIDER):
        found.setdefault(narrow, set()).update(wider)
    return found


def _groups(lines: str) -> list[list[str]]:
    return [[_stem(word) for word in fold(line).split()] for line in lines.strip().splitlines()]


@cache
def _fillers() -> frozenset[str]:
    return frozenset(fold(FILLERS).split())


def _stem(word: str) -> str:
    return re.sub(r"(?<=\w{4})(en|e|n|s)$", "", word)
