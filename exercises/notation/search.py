"""Matches what a student searches for, however she spells umlauts."""

import re
import unicodedata

_MAX_TERMS = 12


def fold(text: str) -> str:
    """Lower-case words in which `ä`, `ae` and `a` are the same."""
    letters = "".join(
        c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c)
    )
    return " ".join(re.findall(r"[^\W_]+", re.sub(r"(?<=[aou])e", "", letters)))


def search_terms(query: str) -> list[str]:
    """Without a plural ending, so that "Federn" finds "Feder" and "springs" finds "spring"."""
    return [re.sub(r"(?<=\w{4})(en|e|n|s)$", "", word) for word in fold(query).split()[:_MAX_TERMS]]


def matches(terms: list[str], folded: str) -> bool:
    return bool(terms) and all(term in folded for term in terms)
