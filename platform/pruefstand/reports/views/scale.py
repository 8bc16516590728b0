from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_http_methods

from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.forms import posted
from pruefstand.reports.changes import change_scale
from pruefstand.reports.exam_forms import ReasonForm, refusal_into
from pruefstand.reports.finalising import finalisation_of
from pruefstand.reports.forms import BaseScaleForm, ScaleForm
from pruefstand.reports.gradebook import build_gradebook
from pruefstand.reports.models import StoredScale, scale_of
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
    why, effects = ReasonForm(posted(request)), []
    if request.method == "POST":
        rows, is_reset = ScaleForm(request.POST), "reset" in request.POST
        if why.is_valid() and (is_reset or rows.is_valid()):
            scale = None if is_reset else rows.scale  # type: ignore[attr-defined]
            reason, is_preview = why.cleaned_data["reason"], "preview" in request.POST
            with refusal_into(why):
                effects = change_scale(course, assignment, scale, membership.user, reason, dry_run=is_preview)
                if not is_preview:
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
        "why": why,
        "effects": effects,
        "signed": assignment and finalisation_of(assignment),
        "presets": _PRESETS,
        "is_own": StoredScale.objects.filter(course=course, assignment=assignment).exists(),
        "effect": scale_table(book, summarise(book)),
    }
    return render(
        request, "reports/scale.html", context, status=422 if rows.is_bound and not effects else 200
    )
