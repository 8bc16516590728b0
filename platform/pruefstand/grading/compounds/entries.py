"""Splits a list into its entries and reads them, under one assumption about commas and spaces."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from exercises.formula.values.entries import MAX_LIST_LENGTH
from exercises.notation.units import Unit, parse_unit
from pruefstand.grading.compounds import reasons
from pruefstand.grading.compounds.brackets import Frame, outer_matches, split
from pruefstand.grading.marks import Unreadable
from pruefstand.grading.reading import Reading, read_quantity
from pruefstand.grading.reading.reasons import Refusal

_SEMICOLON = re.compile(r"[;|&]")
_COMMA = re.compile(",")
_LOOSE_COMMA = re.compile(r"(?<![0-9]),|,(?![0-9])")
# Between two values, and not before the 1/s of a unit.
_SPACE = re.compile(r"(?<=[\w)°%Ω²³½∞]) (?!1/[^\W\d])(?=[-+]?(?:[0-9.(√π½∞]|sqrt|pi\b|inf|[ij](?![a-z])))")
_NUMERAL = re.compile(r"[-+]?[0-9.,]+")
# A scalar's reader passes over a label or a ±, and would subtract in "2 -3".
_NO_SINGLE_VALUE = re.compile(r"[=<>≤≥±;]|(?<![0-9.,eE ])(?<![eE][-+])0[0-9]|^-?0[0-9]")
# A scalar's reader takes "3 x" for a count. Here it is a variable.
_TIMES_X = re.compile(r"(?<![A-Za-z])x$")
_LONE_SIGN = re.compile(r"[0-9)] [-+][0-9.]")


class NotThis(Exception):
    """The text does not have the form that is asked for."""


@dataclass
class Entries:
    """One attempt at reading an answer."""

    unit: Unit
    lang: str
    # Whether a comma between two digits separates, whether a space may, and how a bare angle is meant.
    commas_separate: bool = False
    spaces_separate: bool = True
    other_angle: bool = False
    # What was read as a number, so that a doubtful 1.234 can be asked about at the end.
    seen: list[str] = field(default_factory=list)

    def split(self, text: str) -> list[str]:
        separators = [_SEMICOLON, _COMMA if self.commas_separate else _LOOSE_COMMA]
        separators += [_SPACE] * self.spaces_separate
        separator = next((one for one in separators if outer_matches(one, text)), _SEMICOLON)
        entries = split(separator, text)
        entries = entries[:-1] if len(entries) > 1 and not entries[-1] else entries
        if len(entries) > MAX_LIST_LENGTH:
            raise Refusal(reasons.TOO_MANY, limit=str(MAX_LIST_LENGTH))
        if not all(entries):
            raise Refusal(reasons.MISSING_ENTRY)
        return entries

    def numbers(self, entries: Sequence[str], frame: Frame) -> list[float]:
        return [reading.value for reading in self.readings(entries, frame)]

    def readings(self, entries: Sequence[str], frame: Frame) -> list[Reading]:
        """A unit behind the last entry holds for all, if no other has one."""
        for entry in entries:
            if _NO_SINGLE_VALUE.search(entry) or _LONE_SIGN.search(entry):
                raise Refusal(reasons.UNCLEAR_ENTRY, entry=entry)
        if not frame.behind and entries[1:] and not is_bare(entries[-1]) and all(map(is_bare, entries[:-1])):
            last = self.reading(_in_frame(entries[-1], frame), self.unit)
            return [*self.readings(entries[:-1], frame._replace(behind=last.unit or "*1")), last]
        return [self.reading(_in_frame(entry, frame), self.unit) for entry in entries]

    def reading(self, text: str, unit: Unit) -> Reading:
        if _TIMES_X.search(text):
            raise Refusal(reasons.UNCLEAR_ENTRY, entry=text)
        self.seen.append(text)
        try:
            return read_quantity(text, unit, _without_doubt(text))
        except Unreadable:
            pass
        # Again, for the reason in her language.
        try:
            return read_quantity(text, unit, self.lang)
        except Unreadable as error:
            raise Unreadable(error.reason) from None


def _without_doubt(text: str) -> str:
    """The language in which its comma or point can only be a decimal sign."""
    return "en" if "." in text else "de"


@lru_cache(maxsize=1024)
def is_bare(entry: str) -> bool:
    """Whether it is a number without a unit."""
    try:
        return (
            bool(_NUMERAL.fullmatch(entry))
            or not read_quantity(entry, parse_unit(""), _without_doubt(entry)).unit
        )
    except Unreadable:
        return False


def _in_frame(entry: str, frame: Frame) -> str:
    if frame.before:
        return f"({frame.before})*({entry}) {frame.behind}".strip()
    if not frame.behind:
        return entry
    return f"{entry} {frame.behind}" if _NUMERAL.fullmatch(entry) else f"({entry}) {frame.behind}"
