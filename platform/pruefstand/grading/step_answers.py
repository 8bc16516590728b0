"""Reads the answer to an asked step: a quantity, a verdict or choice, or a standard size."""

from typing import NamedTuple

from exercises.parts.base import Answer, Value
from exercises.variants.step_parts import CompoundPart, OpenPickPart, QuantityPart, StepPart, VerdictPart
from pruefstand.grading.compounds import read_compound
from pruefstand.grading.kinds.choice import read_picks
from pruefstand.grading.kinds.true_false import truth_word
from pruefstand.grading.marks import Unreadable, typed_text
from pruefstand.grading.reading import Reading, read_quantity
from pruefstand.grading.sizes import read_size, tidy_size

__all__ = ["StepAnswer", "read_step_answer", "tidy_size"]

_MILLION = 1e6


class StepAnswer(NamedTuple):
    # In SI.
    value: Value
    reading: Reading | None = None


def read_step_answer(part: StepPart, answer: Answer, lang: str) -> StepAnswer:
    if isinstance(part, QuantityPart):
        reading = read_quantity(typed_text(answer, lang), part.unit, lang)
        meant = reading.nearest(part.key).value if isinstance(part.key, float) else reading.value
        is_written_out = part.step.spec.millions and reading.value >= _MILLION
        return StepAnswer(reading.value / _MILLION if is_written_out else meant, reading)
    if isinstance(part, CompoundPart):
        return StepAnswer(read_compound(part, answer, lang))
    if isinstance(part, VerdictPart):
        is_verdict = isinstance(part.key, bool)
        (pick,) = read_picks(part.options, truth_word(answer) if is_verdict else answer, lang)
        return StepAnswer(pick == "true" if is_verdict else pick)
    if isinstance(part, OpenPickPart):
        text, ids = typed_text(answer, lang), [option.id for option in part.options]
        if text in ids:
            return StepAnswer(text)
        size = read_size(text, str(part.key), lang).text
        return StepAnswer(next((option for option in ids if _is_size(option, size, lang)), text))
    return _read_size(typed_text(answer, lang), str(part.key), lang)


def _read_size(text: str, key: str, lang: str) -> StepAnswer:
    size = read_size(text, key, lang).text
    return StepAnswer(key if _is_size(key, size, lang) else size)


def _is_size(known: str, size: str, lang: str) -> bool:
    try:
        return read_size(known, known, lang).text == size
    except Unreadable:
        return tidy_size(known) == size
