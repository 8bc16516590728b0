from typing import Any

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.reports.exports.csv_files import for_excel
from pruefstand.reports.history import History, log_table
from pruefstand.reports.views.pages import selected

_LINES_A_PAGE = 50


@never_cache
@require_safe
@course_view(Role.TUTOR)
def log(request: HttpRequest, membership: Membership) -> HttpResponse:
    course, assignment = membership.course, selected(membership, request.GET)[1].assignment
    if "csv" in request.GET:
        title = slugify(f"{_('Log')} {assignment or course}", allow_unicode=True)[:80]
        name = content_disposition_header(True, f"{title}-{timezone.localdate()}.csv")
        content = for_excel(log_table(course, assignment), get_language())
        return HttpResponse(content, "text/csv; charset=utf-8", headers={"Content-Disposition": name})
    lines: Any = History(course, assignment)
    context = {
        "membership": membership,
        "assignment": assignment,
        "assignments": course.assignments.all(),
        "page": Paginator(lines, _LINES_A_PAGE).get_page(request.GET.get("page")),
    }
    return render(request, "reviews/log.html", context)
