"""Finds the one value in a sentence, before a remark, or beside a repetition of itself."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from pruefstand.grading.marks import Unreadable
from pruefstand.grading.reading import reasons
from pruefstand.grading.reading.reading import Reading
from pruefstand.grading.reading.reasons import Refusal
from pruefstand.grading.reading.remarks import (
    ask_for_sign,
    is_remark,
    refuse_factor,
    refuse_misspelt_unit,
    refuse_unknown,
    word_against_sign,
)
from pruefstand.grading.reading.tidy import plain_signs
from solvers.rounding import same

# Reads a text that is a value and nothing else.
ReadValue = Callable[[str], Reading]

_MAX_STARTS, _MAX_ENDS = 3, 24
_VALUE_START = re.compile(r"(?<![^ ])(?:[-+] ?)?[€$£Øø(]?[.,]?[0-9]")
_VALUE_END = re.compile(r"(?<=[^ ,;:=(-])(?<! x)(?<!mal)(?<!times)(?:[ (;]|,(?![0-9])|$)")
_AGAIN = re.compile(
    r"[ ,;]*(?P<open>\()?(?:[ =]|(?:bzw|oder|also|d\. ?h|das sind|entspricht|or|i\.e|that is)\b\.?)*"
    r"(?P<value>(?(open)[^()]+|[^()]+?))(?(open)\)|(?= ?\(|$))"
)
# A rate of interest is yearly anyway.
_YEARLY = re.compile(r"\b(?:pro|im|per) (?:Jahr|year|annum)\b")
_VERB = re.compile(r"\b(?:sind|beträgt|betragen|ergibt|equals) $")
_UNIT_FAULTS = (reasons.MISSING_UNIT, reasons.OTHER_KIND, reasons.OTHER_UNIT, reasons.CELSIUS)
_LEAST_DISAGREEMENT = 1e-3


def read_among_words(text: str, read: ReadValue, lang: str, *, guesses_unit: bool) -> Reading | None:
    """None if the text is no value with words around it. `guesses_unit`: a bare number gets a unit."""
    plain = plain_signs(text)
    for start in _starts(plain):
        found = _longest_value(text, plain, start, read)
        if found is None:
            continue
        end, reading = found
        lead, tail = plain[:start], plain[end:]
        # The word behind a bare angle or percentage may be its misspelt unit.
        if guesses_unit and plain[end - 1].isdigit() and re.match(r" [^\W\d]", tail):
            return None
        reading, rest = _without_repetition(reading, text, end, read)
        remark = _YEARLY.sub(" ", plain[rest:]) if reading.unit == "%" else plain[rest:]
        if not is_remark(remark):
            return None
        if word := word_against_sign(f"{lead} {tail}", reading.number, reading.unit):
            raise ask_for_sign(word, text[start:end], lang)
        # In "Ergebnis - 5 N" the dash may be punctuation.
        if re.search(r"[^\W\d]{4} $", lead) and not _VERB.search(lead) and plain.startswith("- ", start):
            raise ask_for_sign("-", text[start:end], lang)
        refuse_unknown(lead, is_lead=True)
        refuse_unknown(remark)
        refuse_factor(f"{lead} ; {remark}", is_ratio=reading.unit in ("", "%"))
        if plain[end - 1].isdigit() and not reading.unit:
            refuse_misspelt_unit(remark)
        aside = (words.strip(" ,;:.=-") for words in (text[:start], text[end:]))
        return replace(reading, set_aside=" … ".join(filter(None, aside)))
    return None


def _starts(plain: str) -> Iterator[int]:
    """After the words that lead up to the value; or at the very start, where a label is part of it."""
    for start in [match.start() for match in _VALUE_START.finditer(plain)][:_MAX_STARTS][::-1]:
        lead = plain[:start]
        # A symbol just before the number may be a factor.
        if re.search(r"(?:[^\W\d_]'?[^\W\d_][.,)]?|[:=]) $", lead) and is_remark(lead, may_have_symbols=True):
            yield start
            break
    yield 0


def _longest_value(text: str, plain: str, start: int, read: ReadValue) -> tuple[int, Reading] | None:
    ends = [match.start() for match in _VALUE_END.finditer(plain, start + 1)][:_MAX_ENDS]
    for end in reversed(ends):
        if (start, end) == (0, len(plain)):
            continue
        try:
            return end, read(text[start:end])
        except Refusal as refusal:
            is_set_off = end == len(plain) or plain[end:].lstrip().startswith("(")
            is_last = is_set_off and not re.search(r"[^\W\d]{4}", plain[start:end])
            if is_last and refusal.reason in _UNIT_FAULTS and is_remark(plain[end:]):
                raise
        except Unreadable as question:
            if not is_remark(plain[end:]):
                return None
            choices = tuple(text[:start] + choice + text[end:] for choice in question.choices)
            raise Unreadable(question.reason, choices) from None
    return None


def _without_repetition(first: Reading, text: str, end: int, read: ReadValue) -> tuple[Reading, int]:
    """`5820 N (5,82 kN)`: the more precise of the two, and where the rest of the text starts."""
    again = _AGAIN.match(plain_signs(text), end)
    if not again or not _VALUE_START.match(again["value"].removeprefix("ca. ")):
        return first, end
    try:
        second = read(text[again.start("value") : again.end("value")])
    except (Refusal, Unreadable):
        return first, end
    if same(first.value, second.value):
        return first, again.end()
    # In one unit, the second may be a size that she chose rather than the same value rounded.
    slack = max(_half_a_digit(first), _half_a_digit(second), _LEAST_DISAGREEMENT * abs(first.value))
    if first.unit == second.unit or abs(first.value - second.value) > slack * (1 + 1e-9):
        return first, end
    return min(first, second, key=_half_a_digit), again.end()


def _half_a_digit(reading: Reading) -> float:
    """How far its rounding may have moved it, in SI."""
    if not (reading.digits and reading.number):
        return 0.0
    scale = 1.0 if reading.unit == "°C" else abs(reading.value / reading.number)
    return 0.5 * scale * 10.0 ** (math.floor(math.log10(abs(reading.number))) - reading.digits + 1)
