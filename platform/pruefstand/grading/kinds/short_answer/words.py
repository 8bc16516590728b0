"""Cuts a text into items and words, and tells when two words are the same."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import snowballstemmer  # type: ignore[import-untyped]
from rapidfuzz.distance import OSA

from exercises.notation.signs import tidy_signs
from pruefstand.grading.kinds.short_answer import small_words as small

_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "´": "'", "`": "'"})
_SHORTEST_STEM = 3
_IN_CLAUSE = r"[^.,;:\n]{0,80}?"
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\b(?:ca|wo)n'?t\b|n't\b|(?:(?<=\bdo)|(?<=\bdoes)|(?<=\bis)|(?<=\bare))nt\b", " not"),
        (r"'s\b|\b(?:nicht nur|not only|make sure|u\. ?a\.|ca\.)", " "),
        (r"\b(?:zum einen|zum anderen|vor allem|unter anderem)\b", " "),
        (r"\b(?:z\.? ?b\b\.?|e\.g\b\.?|i\.e\.|d\. ?h\.|zum beispiel|for example|such as)", " eg "),
        (r"\bbzw\.|/|&|\bas well as\b", " und "),
        (r"\bso dass\b|\bso that\b|\bin order to\b", "damit"),
        (r"\b(max|min|bspw)\.", r"\1"),
        (rf"\b(?:nimmt|nehmen)\b({_IN_CLAUSE}) ab\b", r"\1 sinkt"),
        (rf"\b(?:nimmt|nehmen)\b({_IN_CLAUSE}) zu\b(?= ?(?:[.,;\n]|und|$))", r"\1 steigt"),
        (r"\b(nicht|kein\w*)\b([^.,;\n]{0,40}?) mehr\b(?= ?(?:[.,;\n]|$|ist|im ))", r"\1\2"),
        (r"\bno longer\b(?! bolt| screw)", "not"),
        (r"\bnicht so (?:stark|hoch|sehr|gross)\b|\bnot (?:as|so) (?:much|heavily|high|large)\b", "less"),
        (r"↑|\bgo(?:es)? up\b", " steigt "),
        (r"↓|\bgo(?:es)? down\b", " sinkt "),
        (r"-(free|frei|arm)\b", r"\1"),
        (r"\b(non|un)-", r"\1"),
        # A symbol keeps its index: F_{SA} is F_SA.
        (r"_\{", "_"),
        (r"[-=]+>|[→⇒]", ":"),
    )
]
_NUMBERED = re.compile(r"(?:^|(?<=\s))(?:[1-9][.)]|[a-e]\))(?![0-9])")
_TOKEN = re.compile(r"[0-9]+(?:[.,][0-9]+)?|[^\W\d_]\w*(?:-(?=,| und | oder ))?|\S|\n")
_SILENT = frozenset("-\"'*_$\\{}°…")
_ENDS = frozenset(",.;!\n•·+")
_ASIDES = frozenset(":()[]")


@dataclass(frozen=True, slots=True)
class Item:
    """What stands between two commas or conjunctions."""

    words: tuple[str, ...]
    # Items of one statement say something about each other, as in "Walzen (spanlos)".
    statement: int
    follows_and: bool


def plain(text: str) -> str:
    """Lower case, with ae, oe, ue and ss, and one spelling for what has many."""
    folded = (
        unicodedata.normalize("NFKC", tidy_signs(text)).casefold().translate(_UMLAUTS).replace("\r", "\n")
    )
    folded = re.sub(r"[^\S\n]+", " ", folded).strip()
    if folded.startswith(("1.", "1)", "a)")):
        folded = _NUMBERED.sub(";", folded)
    for pattern, replacement in _REWRITES:
        folded = pattern.sub(replacement, folded)
    return folded


def words_of(text: str) -> list[str]:
    return [word for item in items_of(text) for word in item.words]


def items_of(text: str) -> Iterator[Item]:
    words: list[str] = []
    statement = depth = 0
    follows_and = is_ended = False
    for token in _TOKEN.findall(plain(text).replace(" - ", " : ")):
        if token in _SILENT:
            continue
        depth = max(0, depth + (token in "([") - (token in ")]"))
        is_end = token in _ENDS or token in small.AND or token in small.BREAKS
        if is_end or token in _ASIDES:
            if words:
                yield Item(tuple(words), statement, follows_and)
            # "Damit" also says that what follows is wanted.
            words = [token] if token in small.SYNONYMS else []
            follows_and, is_ended = token in small.AND, is_ended or (is_end and not depth)
        else:
            statement += is_ended and token not in small.LINKS
            is_ended = False
            words.append(token)
    if words:
        yield Item(tuple(words), statement, follows_and)


def bare(word: str) -> str:
    """Kräfte, Kraefte and Krafte are one word, as are F_SA and FSA."""
    return re.sub("(?<=[aou])e|_", "", word)


@lru_cache(maxsize=50_000)
def stems(word: str) -> frozenset[str]:
    """In both languages, since either may be typed. The German stemmer also takes the -er off "quieter"."""
    short = bare(word)
    if not word.isalpha():
        return frozenset({short})
    # A stemmer keeps state, so threads cannot share one.
    german, english = snowballstemmer.stemmer("german"), snowballstemmer.stemmer("english")
    found = {german.stemWord(short), english.stemWord(short), english.stemWord(word)}
    if participle := re.fullmatch("ge(.{4,}?)e?t(?:e[mnrs]?)?|(.{2,}ier)t(?:e[mnrs]?)?", short):
        found.add(participle[1] or participle[2])
    elif verb := re.fullmatch("(.{3,}[^aeiou])e?t", short):
        found.add(verb[1] + "en")
    return frozenset({short, *(stem for stem in found if len(stem) >= _SHORTEST_STEM)})


def is_typo(typed: str, meant: str) -> bool:
    """One slip. The first letter must hold, and in a short word another letter makes another word."""
    longer = max(len(typed), len(meant))
    if (
        longer < 5
        or abs(len(typed) - len(meant)) > 1
        or typed[0] != meant[0]
        or not (typed + meant).isalpha()
    ):
        return False
    if longer < 9 and len(typed) == len(meant) and sorted(typed) != sorted(meant):
        return False
    return OSA.distance(typed, meant, score_cutoff=1) <= 1
