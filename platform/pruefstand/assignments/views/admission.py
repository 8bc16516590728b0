"""The instructor's page for who sits an exam and where, and the addresses that Safe Exam Browser needs."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.crypto import constant_time_compare
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from pruefstand.assignments import log
from pruefstand.assignments.access import assignment_of
from pruefstand.assignments.admission import candidates, exam_browser, rules
from pruefstand.assignments.admission.callers import caller_of, origin_of
from pruefstand.assignments.admission.forms import PickForm, RulesForm
from pruefstand.assignments.admission.models import Source
from pruefstand.assignments.models import Assignment
from pruefstand.assignments.views.common import refusal_shown
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.forms import errors_into


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@course_view(Role.INSTRUCTOR)
def admission(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    assignment, sent = assignment_of(membership, pk), request.POST.get("form")
    if not assignment.is_exam:
        return redirect(assignment)
    # A form writes to its instance, even what is then refused.
    form = RulesForm(request.POST if sent == "rules" else None, instance=assignment_of(membership, pk))
    picks = [PickForm(assignment, source, request.POST if sent == source else None) for source in Source]
    context: dict[str, Any] = {}
    with refusal_shown(request), log.acting(membership.user):
        if form.is_valid():
            with errors_into(form):
                rules.save_rules(assignment, form.cleaned_data)
                messages.success(request, _("The settings are saved."))
                return redirect(request.path)
        if chosen := next((each for each in picks if each.is_valid()), None):
            pick, change = chosen.pick(), candidates.Change(chosen.cleaned_data["change"])
            if "apply" in request.POST:
                candidates.change_candidates(assignment, pick, change)
                messages.success(request, _("The candidates are saved."))
                return redirect(request.path)
            context = {"pick": pick, "outcome": candidates.preview_change(assignment, pick, change)}
    caller = caller_of(request)
    context |= {
        "membership": membership,
        "assignment": assignment,
        "form": form,
        "picks": picks,
        "caller": caller,
        "candidates": candidates.by_name(candidates.candidates_of(assignment)),
        "student_count": candidates.enrolled(assignment).count(),
        "configuration": exam_browser.configuration_path(assignment),
        "config_key": exam_browser.accepted_keys(assignment, caller.origin)[0],
    }
    return render(request, "assignments/admission.html", context)


@require_safe
@never_cache
def configuration(request: HttpRequest, course_id: int, pk: int, secret: str) -> HttpResponse:
    assignment = get_object_or_404(Assignment, pk=pk, needs_exam_browser=True)
    if not constant_time_compare(request.path, exam_browser.configuration_path(assignment)):
        raise Http404
    headers = {"Content-Disposition": 'attachment; filename="exam.seb"'}
    content = exam_browser.configuration(assignment, origin_of(request))
    return HttpResponse(content, content_type="application/seb", headers=headers)


@require_safe
@course_view(Role.STUDENT)
def quit_link(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    """Safe Exam Browser closes instead of loading this."""
    return redirect(assignment_of(membership, pk))
