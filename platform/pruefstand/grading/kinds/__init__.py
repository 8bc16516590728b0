"""The marker of every kind that an exercise can list under `parts:`."""

from typing import Any

from exercises.parts.base import Part
from pruefstand.grading.kinds import (
    choice,
    designation,
    drawing,
    formula,
    number,
    short_answer,
    table,
    true_false,
    word,
)
from pruefstand.grading.marks import Marker

# The only list of the kinds on this side.
MARKERS: tuple[Marker[Any, Any], ...] = (
    choice.MARKER,
    true_false.MARKER,
    table.TABLE_MARKER,
    table.MATCHING_MARKER,
    formula.MARKER,
    designation.MARKER,
    short_answer.MARKER,
    word.MARKER,
    number.MARKER,
    drawing.MARKER,
)


def marker_of(part: Part) -> Marker[Any, Any]:
    for marker in MARKERS:
        if marker.part is type(part):
            return marker
    raise LookupError(f"MARKERS has no marker for {type(part).__name__}")
