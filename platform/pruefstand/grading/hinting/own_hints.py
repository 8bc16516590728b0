"""An author's hint was often written for practice, and the last one may just say the answer."""

import re

from exercises.notation.signs import tidy_signs
from exercises.variants.exercise import Variant
from solvers.text import LANGUAGES, Text

_NUMBER = re.compile(r"(?<![\w^.,])\d+(?:[.,]\d+)?")
_GROUPING = re.compile(r"(?<=\d)(?: |\\,)(?=\d{3}\b)")
_NEAR = 0.01


def names_the_answer(variant: Variant, name: str, hint: Text) -> bool:
    """In any language, since she can switch. In doubt it does."""
    part = variant.parts[name]
    for lang in LANGUAGES:
        words, answer = _plain(hint[lang]), _plain(part.describe(part.model_answer(lang), lang))
        if answer and re.search(rf"(?<!\w){re.escape(answer)}(?!\w)", words):
            return True
        leading = _NUMBER.match(answer.lstrip("-"))
        if leading and any(_is_near(found, leading[0]) for found in _NUMBER.findall(words)):
            return True
    return False


def _plain(markdown: str) -> str:
    return _GROUPING.sub("", tidy_signs(markdown).replace("{,}", ",")).replace("\\", "").casefold()


def _is_near(found: str, wanted: str) -> bool:
    """Also with another prefix to the unit."""
    one, other = (float(number.replace(",", ".")) for number in (found, wanted))
    return any(abs(one * factor - other) <= _NEAR * other for factor in (1e-3, 1, 1e3))
