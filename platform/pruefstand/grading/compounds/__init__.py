"""Reads the answers to steps whose value is compound. A reader never looks at the key's content."""

from collections.abc import Callable

from exercises.formula.compound import Compound
from exercises.parts.base import Answer
from exercises.variants.step_parts import CompoundPart
from pruefstand.grading.marks import Preview, typed_text

# By the class of the value. Each gives SI, or raises `Unreadable`.
_READERS: dict[type[Compound], Callable[[str, CompoundPart, str], Compound]] = {}


def read_compound(part: CompoundPart, answer: Answer, lang: str) -> Compound:
    return _READERS[part.sort.holds](typed_text(answer, lang), part, lang)


def preview_compound(part: CompoundPart, value: Compound, lang: str) -> Preview:
    return Preview(latex=part.step.piece(value, lang).latex)
