"""Reads and marks answers. It needs no database and no Django settings."""

from pruefstand.grading.choices import solution_variant
from pruefstand.grading.hinting.ladder import hints
from pruefstand.grading.marking import Policy, check_quantity, grade, preview
from pruefstand.grading.marks import MAX_ANSWER_LENGTH, PartResult, Preview, Result, Status, is_blank
from pruefstand.grading.working.judging import check_working
from pruefstand.grading.working.lines import WORKING
from pruefstand.grading.working.verdicts import LineResult, LineStatus

__all__ = [
    "MAX_ANSWER_LENGTH",
    "WORKING",
    "LineResult",
    "LineStatus",
    "PartResult",
    "Policy",
    "Preview",
    "Result",
    "Status",
    "check_quantity",
    "check_working",
    "grade",
    "hints",
    "is_blank",
    "preview",
    "solution_variant",
]
