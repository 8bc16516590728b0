"""The list that the examiners sign."""

from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from django.utils import formats, timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from pruefstand.assignments.models import Assignment
from pruefstand.assignments.records import Finalisation
from pruefstand.pdf import render_pdf
from pruefstand.reports.models import scale_of
from pruefstand.reports.results import ExamResult, course_of
from pruefstand.reports.tables import Cell, Table, cell_text, grade_cell, or_absent, outcome_cell

_TEMPLATE = Path(__file__).with_name("grade_list.typ")


def moment(at: datetime | None) -> str:
    return formats.date_format(timezone.localtime(at), "SHORT_DATETIME_FORMAT") if at else "–"


def examiners(signed: Finalisation) -> list[list[str]]:
    """The role and name of each, and when she signed."""
    found = [(_("Examiner"), signed.examiner, signed.signed_at)]
    if signed.countersigned_at:
        found.append((_("Second examiner"), signed.second_examiner, signed.countersigned_at))
    return [
        [role, str(person or "–"), _("finalised on %(date)s") % {"date": moment(at)}]
        for role, person, at in found
    ]


def frame(exam: Assignment, signed: Finalisation) -> dict[str, Any]:
    """What heads each PDF of the archive."""
    course, start = course_of(exam), exam.sittings.filter(is_preview=False).order_by("started_at").first()
    held = start.started_at if start else exam.opens_at
    facts = [[_("Date of the exam"), formats.date_format(timezone.localdate(held))]] if held else []
    return {
        "lang": get_language(),
        "course": " · ".join(filter(None, (course.title, course.term))),
        "exam": exam.title,
        "facts": facts + [[role, f"{name}, {when}"] for role, name, when in examiners(signed)],
    }


def grade_table(results: Sequence[ExamResult]) -> Table:
    head = [_("No."), _("Name"), _("Student number"), _("Points"), _("Bonus"), _("Percent"), _("Grade")]
    rows: list[list[Cell]] = [
        [
            *(str(number), result.student.name, result.student.number),
            *map(or_absent, (result.points, result.outcome.bonus, result.outcome.percent)),
            outcome_cell(result.outcome),
            f"{_('amended')} {moment(result.history[-1].at)}" if result.is_amended else "",
        ]
        for number, result in enumerate(results, start=1)
    ]
    return Table(_("List of grades"), [*head, _("Amendment")], rows)


def grade_list_pdf(exam: Assignment, signed: Finalisation, results: Sequence[ExamResult]) -> bytes:
    lang, table, data = get_language(), grade_table(results), frame(exam, signed)
    limits = (
        f"{cell_text(grade_cell(grade), lang)}\xa0≥\xa0{cell_text(grade.minimum.normalize(), lang)}\xa0%"
        for grade in scale_of(course_of(exam), exam).grades
    )
    most = " / ".join(cell_text(points, lang) for points in sorted({r.max_points for r in results}))
    data["facts"] += [
        [_("Maximum points"), most],
        [_("Grade scale"), "; ".join(limits)],
        [_("Archived on"), moment(timezone.now())],
    ]
    data |= {
        "title": table.title,
        "head": table.head,
        "rows": [[cell_text(cell, lang) for cell in row] for row in table.rows],
        "examiners": examiners(signed),
        "signature": _("Place, date and signature"),
    }
    return render_pdf(_TEMPLATE, data, archival=True)
