"""A student reports a problem with her variant, and a tutor opens exactly that one."""

from uuid import UUID

from django import forms
from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from exercises.storage.store import compiled
from pruefstand.attempts.drafts import read_drafts
from pruefstand.authoring.models import ProblemReport
from pruefstand.authoring.trial import trial_context
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.forms import posted

_MOST_OPEN = 20


class ReportForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = ProblemReport
        fields = ("text",)
        widgets = {"text": forms.Textarea({"rows": 5})}


@course_view(Role.STUDENT)
def report(request: HttpRequest, membership: Membership, pk: UUID) -> HttpResponse:
    course = membership.course
    hers = membership.user.attempts.filter(Q(is_practice=True) | Q(task__sitting__assignment__course=course))
    attempt, form = get_object_or_404(hers, pk=pk), ReportForm(posted(request))
    waiting = course.problem_reports.filter(attempt__user=membership.user, is_settled=False)
    if form.is_valid() and waiting.count() >= _MOST_OPEN:
        form.add_error(None, _("Many reports of yours are still open. Please talk to a tutor."))
    if form.is_valid():
        if not waiting.filter(attempt=attempt, text=form.cleaned_data["text"]).exists():
            answers = {name: draft.answer for name, draft in read_drafts(attempt).items()}
            course.problem_reports.create(
                attempt=attempt, version=attempt.version, answers=answers, **form.cleaned_data
            )
        return redirect(f"{request.path}?sent")
    return render(
        request, "authoring/report.html", {"membership": membership, "attempt": attempt, "form": form}
    )


@course_view(Role.TUTOR)
def detail(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    found = get_object_or_404(
        membership.course.problem_reports.select_related("attempt__user", "version"), pk=pk
    )
    if request.method == "POST":
        found.is_settled = True
        found.save(update_fields=["is_settled"])
        return redirect("authoring:list", membership.course_id)
    variant = compiled(found.version).restore(found.attempt.seed, found.attempt.givens)
    context = {"membership": membership, "report": found, "is_read_only": True}
    return render(
        request, "authoring/problem.html", context | trial_context(variant, found.answers, get_language())
    )
