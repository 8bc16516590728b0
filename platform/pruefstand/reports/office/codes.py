"""What an office wants to read for each grade and state. Sites differ, so every code can be edited."""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

from django.utils.translation import gettext as _

from pruefstand.assignments.errors import Refused
from pruefstand.assignments.records import State
from pruefstand.courses.roster.office import CAMPUSONLINE, LSF
from pruefstand.reports.models import OfficeFile, scale_of
from pruefstand.reports.results import course_of
from pruefstand.reports.rules import Outcome
from pruefstand.reports.scales import Grade

NO_RESULT = "no-result"
MAX_LENGTH = 40
# Nothing that a spreadsheet takes for a formula, or that an old code page lacks.
_CODE = re.compile(rf"([0-9A-Za-zÄÖÜäöü][0-9A-Za-zÄÖÜäöüß .,/+*()_-]{{0,{MAX_LENGTH - 1}}})?")
# Only what the universities' guides agree on. Any other state waits for the examiner's code.
_HIS_STATES = {State.ABSENT: "NE", State.CHEATING: "TA"}
_CAMPUSONLINE_STATES = {State.ABSENT: "X-5.0"}


class Code(NamedTuple):
    key: str
    label: str
    # For the grade's cell. Empty if there is none yet.
    text: str
    # For the cell beside it, where the list has one.
    remark: str = ""


def key_of(outcome: Outcome) -> str | None:
    """None for whatever is still open."""
    if outcome.is_pending:
        return None
    if outcome.state:
        return outcome.state.value
    return f"grade:{outcome.grade.label}" if outcome.grade else None


def codes_of(file: OfficeFile) -> dict[str, Code]:
    usual = _usual_codes(file)
    return {key: Code(key, code.label, *file.codes.get(key, code[2:])) for key, code in usual.items()}


def edited_codes(file: OfficeFile, given: Mapping[str, tuple[str, str]]) -> dict[str, list[str]]:
    """What to store: the codes that differ from the usual ones."""
    usual, stored = _usual_codes(file), dict(file.codes)
    for key, texts in given.items():
        if key not in usual:
            raise Refused(_("“%(key)s” is neither a grade of this exam nor a state.") % {"key": key[:60]})
        stored[key] = [" ".join(text.split()) for text in texts]
        if wrong := [text for text in stored[key] if not _CODE.fullmatch(text)]:
            message = _(
                "“%(code)s” cannot be a code. Use up to 40 letters, digits and plain punctuation, "
                "starting with a letter or a digit."
            )
            raise Refused(message % {"code": wrong[0][:60]})
        if tuple(stored[key]) == usual[key][2:]:
            del stored[key]
    return stored


def _usual_codes(file: OfficeFile) -> dict[str, Code]:
    grades = scale_of(course_of(file.assignment), file.assignment).grades
    states = _CAMPUSONLINE_STATES if file.layout == CAMPUSONLINE else _HIS_STATES
    codes = [
        *(Code(f"grade:{grade.label}", grade.label, _usual_grade(grade, file.layout)) for grade in grades),
        *(Code(state.value, str(state.label), states.get(state, "")) for state in State),
        Code(NO_RESULT, _("No result here"), ""),
    ]
    return {code.key: code for code in codes}


def _usual_grade(grade: Grade, layout: str) -> str:
    """Only for the grades from 1 to 5. How an office writes letters or points is not guessed."""
    number = grade.number
    if number is None or not 1 <= number <= 5 or grade.passes != (number <= 4):
        return ""
    if layout == LSF:
        return str(int(number * 100))
    text = str(number if number * 10 % 1 else number.quantize(Decimal("0.1")))
    return text if layout == CAMPUSONLINE else text.replace(".", ",")
