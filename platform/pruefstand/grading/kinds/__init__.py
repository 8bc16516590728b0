"""The marker of every kind that an exercise can list under `parts:`."""

from typing import Any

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
