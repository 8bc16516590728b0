from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from pruefstand.assignments.models import Sitting
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.reports import tables
from pruefstand.reports.analysis import analyse
from pruefstand.reports.exports import FORMATS
from pruefstand.reports.forms import SelectionForm
from pruefstand.reports.gradebook import build_gradebook
from pruefstand.reports.rules import Use
from pruefstand.reports.scales import percent_of
from pruefstand.reports.selection import Selection, begun_assignments
from pruefstand.reports.summary import summarise

ROWS_A_PAGE = 100


def selected(membership: Membership, data: Any) -> tuple[SelectionForm, Selection]:
    form = SelectionForm(membership.course, data)
    selection = form.selection()
    if selection is None:
        raise Http404
    return form, selection


@never_cache
@require_safe
@course_view(Role.TUTOR)
def gradebook(request: HttpRequest, membership: Membership) -> HttpResponse:
    form, selection = selected(membership, request.GET)
    book, lang, now = build_gradebook(selection), get_language(), timezone.now()
    summary = summarise(book)
    page = Paginator(book.rows, ROWS_A_PAGE).get_page(request.GET.get("page"))
    counted = [entry.assignment for entry in book.assignments]
    if book.rule:
        counted = [a for a in counted if a.pk in book.rule.ids(*Use)]
    context = {
        "membership": membership,
        "form": form,
        "book": book,
        "title": tables.report_title(book),
        "summary": summary,
        "page": page,
        "rows": [(row, tables.result_cells(row, lang, is_weighted=book.is_weighted)) for row in page],
        "means": tables.mean_cells(summary),
        "groups": tables.groups_table(book, lang),
        "open_reviews": sum(row.total.open_reviews for row in book.rows),
        "running": [a for a in counted if a.closes_at is None or a.closes_at > now],
        "formats": FORMATS,
        "legend": tables.legend(),
        "basis": tables.basis(book),
    }
    return render(request, "reports/gradebook.html", context)


@never_cache
@require_safe
@course_view(Role.TUTOR)
def parts(request: HttpRequest, membership: Membership) -> HttpResponse:
    form, selection = selected(membership, request.GET)
    book = build_gradebook(selection) if selection.assignment else None
    context = {
        "membership": membership,
        "form": form,
        "book": book,
        "title": selection.assignment.title if selection.assignment else "",
        "exercises": analyse(book, get_language()) if book else [],
        "assignments": begun_assignments(membership.course),
        "formats": {name: kind for name, kind in FORMATS.items() if kind.parts},
        "legend": tables.parts_legend(),
    }
    return render(request, "reports/parts.html", context)


@never_cache
@require_safe
@course_view(Role.TUTOR)
def student(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    member = get_object_or_404(membership.course.memberships, pk=pk, role=Role.STUDENT)
    book, lang = build_gradebook(Selection(membership.course, member=member)), get_language()
    (row,) = book.rows
    own = Sitting.objects.filter(user=member.user_id, assignment__course=membership.course)
    sittings = list(own.filter(is_preview=False).order_by("number"))
    lines = [
        {
            "column": column,
            "result": result,
            "score": tables.score_cell(result.score, lang),
            "percent": tables.or_absent(
                percent_of(result.score.final, column.max_points)
                if result.score.final is not None and column.max_points
                else None
            ),
            "sittings": [sitting for sitting in sittings if sitting.assignment_id == column.pk],
        }
        for column, result in zip(book.columns, row.results, strict=True)
    ]
    total, percent, grade = tables.result_cells(row, lang, is_weighted=book.is_weighted)[-3:]
    context = {"membership": membership, "book": book, "student": row.student, "lines": lines}
    ending = {
        "total": total,
        "percent": percent,
        "grade": grade,
        "legend": [*tables.basis(book), *tables.legend()],
    }
    return render(request, "reports/student.html", context | ending)
