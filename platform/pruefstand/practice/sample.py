"""The front page's example: a sheet with one slip in it, marked by the real marking."""

from dataclasses import dataclass
from functools import cache

from exercises.bank import load_bank
from exercises.parts.base import Answer, Part
from exercises.variants.exercise import Variant
from pruefstand.grading import PartResult, grade

_EXERCISE = "bolt-pulley-bracket"
_ANSWERS = {"F_A": "1716,8 N", "Phi": "0,2389", "F_SA": "410,1 N"}


@dataclass(frozen=True, slots=True)
class Sample:
    variant: Variant
    lines: list[tuple[Part, Answer, PartResult]]


@cache
def marked_sample(lang: str) -> Sample:
    variant = load_bank()[_EXERCISE].original()
    answers = {name: text if lang == "de" else text.replace(",", ".") for name, text in _ANSWERS.items()}
    results = grade(variant, answers, lang).parts
    return Sample(variant, [(variant.parts[name], text, results[name]) for name, text in answers.items()])
