"""Writes a gradebook, or the analysis of its parts, as a file."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from django.utils import timezone, translation
from django.utils.text import slugify
from django.utils.translation import gettext, gettext_lazy

from pruefstand.reports.analysis import analyse
from pruefstand.reports.exports import csv_files, printed, workbook
from pruefstand.reports.gradebook import Gradebook
from pruefstand.reports.selection import Selection
from pruefstand.reports.tables import report_title

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

    from pruefstand.reports.analysis import ExerciseAnalysis

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_CSV = "text/csv; charset=utf-8"


@dataclass(frozen=True, slots=True)
class Format:
    label: "StrOrPromise"
    ending: str
    content_type: str
    grades: Callable[[Gradebook, str], bytes]
    parts: Callable[[Gradebook, list["ExerciseAnalysis"], str], bytes] | None
    # Where the format and not the page decides it.
    language: str = ""


@dataclass(frozen=True, slots=True)
class File:
    name: str
    content_type: str
    content: bytes


FORMATS = {
    "xlsx": Format("Excel (XLSX)", ".xlsx", _XLSX, workbook.grades, workbook.parts),
    "pdf": Format("PDF", ".pdf", "application/pdf", printed.grades, printed.parts),
    "csv-de": Format(gettext_lazy("German CSV"), ".csv", _CSV, csv_files.grades, csv_files.parts, "de"),
    "csv-en": Format(gettext_lazy("English CSV"), ".csv", _CSV, csv_files.grades, csv_files.parts, "en"),
    "moodle": Format(gettext_lazy("Moodle CSV"), "-moodle.csv", _CSV, csv_files.for_moodle, None),
}


def can_export(selection: Selection, name: str, *, of_parts: bool) -> bool:
    return name in FORMATS and (not of_parts or bool(FORMATS[name].parts and selection.assignment))


def export(book: Gradebook, form: Format, *, of_parts: bool = False) -> File:
    """In the active language and time zone."""
    lang = form.language or translation.get_language()
    with translation.override(lang):
        if of_parts and form.parts:
            subject, content = gettext("Analysis of parts"), form.parts(book, analyse(book, lang), lang)
        else:
            subject, content = gettext("Grades"), form.grades(book, lang)
        selection = book.selection
        words = [subject, selection.course.title, report_title(book), str(selection.group or "")]
    name = "-".join(filter(None, (slugify(word, allow_unicode=True)[:40] for word in words)))
    return File(f"{name}-{timezone.localdate()}{form.ending}", form.content_type, content)
