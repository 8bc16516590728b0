"""Whether two words are the same despite inflection, umlauts, typos and German compounding."""

import re
import unicodedata
from enum import IntEnum
from functools import lru_cache

import snowballstemmer  # type: ignore[import-untyped]
from rapidfuzz.distance import OSA

from pruefstand.grading.kinds.short_answer.lexicon import MEANING_CHANGERS

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "’": "'", "´": "'", "`": "'"})
_SHORTEST_STEM = 3


class Likeness(IntEnum):
    NONE = 0
    TYPO = 1
    COMPOUND = 2
    SAME = 3


def fold(text: str) -> str:
    """Lower case, with ae, oe, ue and ss, and without invisible characters."""
    folded = unicodedata.normalize("NFKC", text).casefold().translate(_UMLAUTS)
    return "".join(character for character in folded if character.isprintable() or character.isspace())


def _bare(word: str) -> str:
    """Kräfte, Kraefte and Krafte are one word, as are F_SA and FSA."""
    return re.sub("(?<=[aou])e|_", "", word)


@lru_cache(maxsize=20_000)
def stems(word: str) -> frozenset[str]:
    """In both languages, since either may be typed. The German stemmer also takes the -er off "quieter"."""
    bare = _bare(word)
    # A stemmer keeps state, so threads cannot share one.
    german, english = snowballstemmer.stemmer("german"), snowballstemmer.stemmer("english")
    found = {german.stemWord(bare), english.stemWord(bare), english.stemWord(word)}
    if participle := re.fullmatch("ge(.{4,}?)e?t(?:e[mnrs]?)?|(.{2,}ier)t(?:e[mnrs]?)?", bare):
        found.add(participle[1] or participle[2])
    elif verb := re.fullmatch("(.{3,}[^aeiou])e?t", bare):
        found.add(verb[1] + "en")
    return frozenset({bare, *(stem for stem in found if len(stem) >= _SHORTEST_STEM)})


def is_typo(typed: str, meant: str) -> bool:
    """The first letter must hold (elastisch, plastisch), and in a short word no letter may be replaced."""
    longer = max(len(typed), len(meant))
    if longer < 5 or typed[0] != meant[0] or not (typed + meant).isalpha():
        return False
    if longer < 7 and len(typed) == len(meant) and sorted(typed) != sorted(meant):
        return False
    allowed = 2 if longer >= 11 else 1
    return OSA.distance(typed, meant, score_cutoff=allowed) <= allowed


def likeness(typed: str, term: str, *, compounds: bool) -> Likeness:
    typed_stems, term_stems = stems(typed), stems(term)
    if not typed_stems.isdisjoint(term_stems):
        return Likeness.SAME
    if compounds and any(_holds(typed, stem) for stem in term_stems):
        return Likeness.COMPOUND
    if typed[0] != term[0]:
        return Likeness.NONE
    pairs = [(a, b) for a in typed_stems for b in term_stems if min(len(a), len(b)) >= 6]
    pairs += [(_bare(typed), _bare(term) + ending) for ending in ("", "er")]
    return Likeness.TYPO if any(is_typo(a, b) for a, b in pairs) else Likeness.NONE


def _holds(compound: str, stem: str) -> bool:
    """The shorter a stem, the more easily it turns up by chance, so the fewer places count."""
    if len(stem) < _SHORTEST_STEM or stem.isdigit():
        return False
    for form in stems(compound):
        before, found, after = form.rpartition(stem)
        if not found or before.endswith(MEANING_CHANGERS):
            continue
        if len(stem) >= 5 or (not after and len(before) >= (4 if len(stem) == 3 else 2)):
            return True
        if len(stem) == 4 and not before and len(after) >= 4:
            return True
    return False


def rests_of(term: str, typed: str) -> list[str]:
    """What is left of a compound that begins with the typed word: "kraft" of Axialkraft after "axiale"."""
    whole = _bare(term)
    rests = [
        whole[len(stem) :] for stem in stems(typed) if len(stem) >= _SHORTEST_STEM and whole.startswith(stem)
    ]
    unlinked = [re.sub("^(?:ungs|e?[sn]|e)", "", rest) for rest in rests]
    return [rest for rest in dict.fromkeys((*rests, *unlinked)) if len(rest) >= _SHORTEST_STEM]
