from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods

from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.reports.forms import BaseScaleForm, ScaleForm
from pruefstand.reports.gradebook import build_gradebook
from pruefstand.reports.models import StoredScale, scale_of, set_scale
from pruefstand.reports.scales import GERMAN, LETTERS
from pruefstand.reports.summary import summarise
from pruefstand.reports.tables import report_title, scale_table
from pruefstand.reports.views.pages import selected

_PRESETS = {"german": (gettext_lazy("1.0 to 5.0"), GERMAN), "letters": (gettext_lazy("A to F"), LETTERS)}


@require_http_methods(["GET", "HEAD", "POST"])
@course_view(Role.INSTRUCTOR)
def edit(request: HttpRequest, membership: Membership) -> HttpResponse:
    """The scale of the assignment in the query, or else that of the course."""
    selection = selected(membership, request.GET)[1]
    course, assignment = membership.course, selection.assignment
    if request.method == "POST":
        rows, is_reset = ScaleForm(request.POST), "reset" in request.POST
        if is_reset or rows.is_valid():
            set_scale(course, assignment, None if is_reset else rows.scale)  # type: ignore[attr-defined]
            messages.success(request, _("The grade scale is saved."))
            query = {name: value for name, value in request.GET.items() if name != "preset"}
            return redirect(reverse("reports:scale", args=[course.pk], query=query))
    else:
        preset = _PRESETS.get(request.GET.get("preset", ""))
        rows = ScaleForm(initial=BaseScaleForm.rows_of(preset[1] if preset else scale_of(course, assignment)))
    book = build_gradebook(selection)
    context = {
        "membership": membership,
        "book": book,
        "title": report_title(book),
        "rows": rows,
        "presets": _PRESETS,
        "is_own": StoredScale.objects.filter(course=course, assignment=assignment).exists(),
        "effect": scale_table(book, summarise(book)),
    }
    return render(request, "reports/scale.html", context, status=422 if rows.is_bound else 200)
