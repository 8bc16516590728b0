"""Marks a true/false claim. Minus points belong to the whole set, and are given in `marking`."""

from exercises.parts.base import Answer
from exercises.parts.true_false import TrueFalsePart
from pruefstand.grading.kinds.choice import read_picks
from pruefstand.grading.marks import Mark, Marker

_WORDS = dict.fromkeys(("true", "wahr", "richtig", "ja", "yes"), "true")
_WORDS |= dict.fromkeys(("false", "falsch", "nein", "no"), "false")


def truth_word(answer: Answer) -> Answer:
    """`Ja` and `wahr` as the option `true`. Anything else stays as it is."""
    return _WORDS.get(answer.strip().casefold(), answer) if isinstance(answer, str) else answer


def _read(part: TrueFalsePart, answer: Answer, lang: str) -> bool:
    return read_picks(part.options, truth_word(answer), lang) == ["true"]


def _mark(part: TrueFalsePart, ticked: bool, lang: str) -> Mark:
    return Mark.of_credit(float(ticked == part.key))


MARKER = Marker(TrueFalsePart, _read, _mark)
