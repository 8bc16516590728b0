"""Reads the answer to an asked step: a quantity, a verdict or choice, or a standard size."""

import re
import unicodedata
from typing import NamedTuple

from exercises.parts.base import Answer, Value
from exercises.variants.step_parts import CompoundPart, OpenPickPart, QuantityPart, StepPart, VerdictPart
from pruefstand.grading.compounds import read_compound
from pruefstand.grading.kinds.choice import read_picks
from pruefstand.grading.kinds.true_false import truth_word
from pruefstand.grading.marks import Unreadable, typed_text
from pruefstand.grading.reading import Reading, read_quantity
from solvers.text import Text
from solvers.threads import COARSE_PITCHES

_MILLION = 1e6
_THREAD = re.compile(r"M(\d+(?:\.\d+)?)(?:X(\d+(?:\.\d+)?))?")
_LEAD_IN = re.compile(r"^.*[=:→⇒]|GEWÄHLT|GEWINDE|SCHRAUBE|THREAD|BOLT|\.$")
_NO_THREAD = Text(
    "Bitte nennen Sie genau ein Gewinde, mit M und Nenndurchmesser.",
    "Please name exactly one thread, by M and its nominal diameter.",
)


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
        alike = (option for option in ids if tidy_size(option) == tidy_size(text))
        return StepAnswer(text if text in ids else next(alike, text))
    return StepAnswer(_read_size(typed_text(answer, lang), part, lang))


def tidy_size(text: str) -> str:
    """Letter case, spacing, the decimal sign and the times sign do not change a size."""
    visible = "".join(c for c in unicodedata.normalize("NFKC", text) if c.isprintable() and not c.isspace())
    size = _LEAD_IN.sub("", visible.upper()).translate(str.maketrans(",×*", ".XX"))
    thread = _THREAD.fullmatch(size)
    if thread is None:
        return size
    name = f"M{float(thread[1]):g}"
    # M16 x 2 is the coarse thread M16, with its pitch spelt out.
    return name if not thread[2] or float(thread[2]) == COARSE_PITCHES.get(name) else size


def _read_size(text: str, part: StepPart, lang: str) -> str:
    size, key = tidy_size(text), str(part.key)
    if _THREAD.fullmatch(tidy_size(key)) and not _THREAD.fullmatch(size):
        raise Unreadable(_NO_THREAD[lang])
    return key if size == tidy_size(key) else size
