"""Tries each way to understand the commas, spaces and angles of an answer, and asks where two make sense."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace

from exercises.formula import Undefined
from exercises.formula.compound import Compound
from exercises.formula.values.complex_numbers import Complex
from exercises.formula.values.sets import NumberSet
from exercises.notation.numbers import ALL_DIGITS
from exercises.notation.units import parse_unit
from exercises.variants.step_parts import CompoundPart
from pruefstand.grading.compounds import reasons
from pruefstand.grading.compounds.brackets import prepared
from pruefstand.grading.compounds.complex_numbers import has_angle
from pruefstand.grading.compounds.entries import Entries, NotThis
from pruefstand.grading.marks import Unreadable
from pruefstand.grading.reading.numerals import LARGEST, both_meanings, is_ambiguous
from pruefstand.grading.reading.reasons import AMBIGUOUS_NUMBER, OUT_OF_RANGE, Refusal

Reader = Callable[[str, Entries, CompoundPart], Compound]

_TIGHT_COMMA = re.compile(r"[0-9],[0-9]")
# Whoever writes a decimal point, or no space after a comma that separates, means no decimal comma.
_COMMAS_SEPARATE = re.compile(r"[0-9]\.[0-9]|[0-9)],[-+(√π∞a-z]|\],\[")
_ONE_VALUE = re.compile(r"[^\W\d]\w* ?= ?[^,;{\[]*,[^,;]*")
_NUMERAL = re.compile(r"(?<![0-9.,])[0-9]+[.,][0-9]+(?![.,]?[0-9]|[eE][-+0-9])")
_SHOWN_DIGITS = 6
_LARGEST = LARGEST**0.5


def with_one_reading(reader: Reader) -> Callable[[str, CompoundPart, str], Compound]:
    def read(typed: str, part: CompoundPart, lang: str) -> Compound:
        try:
            return _read(reader, prepared(typed), part, lang)
        except Refusal as refusal:
            raise Unreadable(refusal.worded(lang)) from None

    return read


def _read(reader: Reader, text: str, part: CompoundPart, lang: str) -> Compound:
    found: dict[Compound, Entries] = {}
    errors: list[Exception] = []
    for ways in _ways(text, part, lang):
        for entries in ways:
            try:
                found.setdefault(_in_range(reader(text, entries, part)), entries)
            except (Refusal, Unreadable, NotThis) as error:
                errors.append(error)
            except (Undefined, OverflowError):
                errors.append(Refusal(OUT_OF_RANGE))
        if found:
            break
    if not found:
        holds = part.sort.holds
        how = holds.how_to_type[lang].replace("`", "")
        general = Unreadable(reasons.NOT_THIS.format(lang, noun=holds.noun[lang], how=how))
        raise next((error for error in errors if not isinstance(error, NotThis)), general)
    if len(found) > 1:
        choices = tuple(_as_typed(value, part, lang) for value in found)
        raise Unreadable(reasons.TWO_READINGS.format(lang, one=choices[0], other=choices[1]), choices)
    ((value, entries),) = found.items()
    _ask_about_thousands(text, entries)
    return value


def _ways(text: str, part: CompoundPart, lang: str) -> Iterator[list[Entries]]:
    """Groups of equally likely ways. A later group is tried only if none of those before makes sense."""
    holds, unit = part.sort.holds, part.step.unit
    spaces = (True, False) if holds is NumberSet else (True,)
    angles = (False, True) if has_angle(text) else (False,)
    commas: list[tuple[bool, ...]]
    if holds is Complex or not _TIGHT_COMMA.search(text):
        commas = [(False,)]
    elif _COMMAS_SEPARATE.search(text) and ";" not in text:
        commas = [(True,), (False,)]
    elif ";" in text or "±" in text or (lang.startswith("de") and _ONE_VALUE.fullmatch(text)):
        commas = [(False,), (True,)]
    else:
        commas = [(True, False)]
    # A direction needs no unit.
    units = [unit, parse_unit("")] if unit.text and part.step.spec.up_to.endswith("multiple") else [unit]
    for own in units:
        for group in commas:
            yield [Entries(own, lang, c, s, a) for c in group for s in spaces for a in angles]


def _in_range(value: Compound) -> Compound:
    if not all(not number or 1 / _LARGEST < abs(number) < _LARGEST for number in value.numbers()):
        raise Refusal(OUT_OF_RANGE)
    return value


def _as_typed(value: Compound, part: CompoundPart, lang: str) -> str:
    declared, style = part.step.styled(value, lang)
    if isinstance(value, Complex) and value.is_polar:
        return declared.typed(replace(style, digits=max(style.digits, _SHOWN_DIGITS), notation="polar"))
    return declared.typed(replace(style, digits=ALL_DIGITS))


def _ask_about_thousands(text: str, entries: Entries) -> None:
    """1.234 in German, unless another number in the answer shows that her point is a decimal sign."""
    numerals = [numeral for seen in entries.seen for numeral in _NUMERAL.findall(seen)]
    unclear = [numeral for numeral in numerals if is_ambiguous(numeral, entries.lang)]
    if not unclear or any(unclear[0][-4] in numeral and numeral not in unclear for numeral in numerals):
        return

    def settled(side: int) -> str:
        # A fourth decimal leaves no doubt, and cannot be taken for the comma of a list.
        pattern = rf"(?<![0-9])(?<![0-9]\.)(?:{'|'.join(map(re.escape, set(unclear)))})(?![0-9])"
        return re.sub(pattern, lambda found: (both_meanings(found[0])[0], found[0] + "0")[side], text)

    grouped, decimal = both_meanings(unclear[0])
    reason = AMBIGUOUS_NUMBER.format(entries.lang, number=unclear[0], grouped=grouped, decimal=decimal)
    raise Unreadable(reason, (settled(0), settled(1)))
