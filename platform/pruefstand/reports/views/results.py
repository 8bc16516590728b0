"""One assignment's results on their way to being signed: states, voided questions, inspection."""

from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from pruefstand.assignments.access import assignment_of
from pruefstand.assignments.models import Assignment, Void
from pruefstand.assignments.records import State
from pruefstand.assignments.states import states_of
from pruefstand.assignments.visibility import is_over
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.courses.services import in_list_order
from pruefstand.forms import posted
from pruefstand.reports import changes, finalising, inspection
from pruefstand.reports.exam_forms import ReasonForm, StateForm, VoidForm, WindowForm, refusal_into
from pruefstand.reports.questions import voidable_questions
from pruefstand.reports.results import exam_results, stamp_of
from pruefstand.reports.rules import Outcome
from pruefstand.reports.stated_rule import rule_in_words, rule_of
from pruefstand.reports.views.pages import ROWS_A_PAGE

_page = require_http_methods(["GET", "HEAD", "POST"])


def _assignment(request: HttpRequest, membership: Membership, pk: int) -> Assignment:
    """Tutors read, and instructors decide."""
    if request.method == "POST" and not membership.is_instructor:
        raise PermissionDenied
    return assignment_of(membership, pk)


def _render(
    request: HttpRequest, membership: Membership, assignment: Assignment, name: str, **context: Any
) -> HttpResponse:
    frame = {
        "membership": membership,
        "assignment": assignment,
        "signed": finalising.finalisation_of(assignment),
    }
    status = 422 if context["form"].errors else 200
    return render(request, f"reports/{name}.html", frame | context, status=status)


@_page
@never_cache
@course_view(Role.TUTOR)
def overview(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    assignment, form, now = _assignment(request, membership, pk), ReasonForm(posted(request)), timezone.now()
    if form.is_valid():
        with refusal_into(form):
            step, reason = request.POST.get("action", ""), form.cleaned_data["reason"]
            changes.sign(
                assignment,
                step,
                membership.user,
                now,
                reason,
                needs_second="second" in request.POST,
                stamp=request.POST.get("stamp", ""),
            )
            return redirect(request.path)
    results, rule = exam_results(assignment), rule_of(membership.course)
    follows_rule = rule is not None and rule.is_carried_by(assignment.pk)
    candidates = {result.student.user_id for result in results}
    students = membership.course.memberships.filter(role=Role.STUDENT).select_related("user")
    return _render(
        request,
        membership,
        assignment,
        "results",
        form=form,
        page=Paginator(results, ROWS_A_PAGE).get_page(request.GET.get("page")),
        stamp=stamp_of(results),
        matters=finalising.open_matters(assignment, results, now),
        has_missing=is_over(assignment, now) and any(result.outcome == Outcome() for result in results),
        basis=rule_in_words(membership.course, rule) if follows_rule else [],
        has_bonus=any(result.outcome.bonus for result in results),
        outdated=[
            (new, old and finalising.in_words(old), finalising.in_words(new))
            for old, new in finalising.outdated(assignment)
        ],
        window=inspection.window_of(assignment),
        others=[m for m in in_list_order(students) if m.user_id not in candidates],
    )


@_page
@never_cache
@course_view(Role.TUTOR)
def candidate(request: HttpRequest, membership: Membership, pk: int, member_id: int) -> HttpResponse:
    assignment = _assignment(request, membership, pk)
    member = get_object_or_404(membership.course.memberships, pk=member_id, role=Role.STUDENT)
    is_exempt = assignment.states.filter(user=member.user_id, is_exempt=True).exists()
    initial = {"state": states_of(assignment).get(member.user_id, ""), "is_exempt": is_exempt}
    form = StateForm(posted(request), initial=initial)
    if form.is_valid():
        data = form.cleaned_data
        state = State(data["state"]) if data["state"] else None
        with refusal_into(form):
            changes.change_state(
                assignment,
                member.user_id,
                state,
                membership.user,
                data["reason"],
                is_exempt=data["is_exempt"],
            )
            messages.success(request, _("The state is saved."))
            return redirect("reports:results", membership.course_id, pk)
    result = next(iter(exam_results(assignment, member)), None)
    sittings = assignment.sittings.filter(user=member.user_id, is_preview=False).order_by("number")
    return _render(
        request,
        membership,
        assignment,
        "candidate",
        form=form,
        member=member,
        result=result,
        sittings=sittings,
    )


@_page
@never_cache
@course_view(Role.INSTRUCTOR)
def void(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    assignment, form, effects = assignment_of(membership, pk), VoidForm(posted(request)), []
    if form.is_valid():
        data, is_preview = form.cleaned_data, "preview" in request.POST
        how = Void(data["void"]) if data["void"] in Void.values else None
        with refusal_into(form):
            effects = changes.change_void(
                assignment,
                data["question"],
                how,
                membership.user,
                data["reason"],
                timezone.now(),
                dry_run=is_preview,
            )
            if not is_preview:
                messages.success(request, _("The points are worked out anew."))
                return redirect(request.path)
    questions = voidable_questions(assignment, get_language())
    return _render(request, membership, assignment, "void", form=form, effects=effects, questions=questions)


@_page
@never_cache
@course_view(Role.INSTRUCTOR)
def inspection_window(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    assignment = assignment_of(membership, pk)
    window = inspection.window_of(assignment)
    form = WindowForm(
        posted(request),
        initial={"opens_at": window.opens_at, "closes_at": window.closes_at} if window else {},
    )
    if form.is_valid():
        with refusal_into(form):
            inspection.set_window(assignment, by=membership.user, **form.cleaned_data)
            return redirect("reports:results", membership.course_id, pk)
    return _render(request, membership, assignment, "inspection", form=form)
