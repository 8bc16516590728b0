"""Starting an attempt, working on it, and reading its solution."""

import logging
from collections.abc import Callable
from dataclasses import replace
from functools import wraps
from typing import Any
from uuid import UUID

from django.contrib import messages
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from exercises.formula.values.expressions import Symbolic
from exercises.models import StoredExercise
from exercises.notation.problems import ExerciseError
from pruefstand.accounts.guest_limits import ATTEMPTS, REPORTS, SYMBOLIC_CHECKS, OverLimit
from pruefstand.accounts.services import visitor, visitor_or_new_guest
from pruefstand.assignments.secrecy import guard_practice
from pruefstand.attempts.answer_form import AnswerForm
from pruefstand.attempts.autosave import (
    at_requested_stage,
    help_slots,
    save_posted,
    sheet_response,
    stage_query,
    wants_json,
)
from pruefstand.attempts.exam_style import unfold
from pruefstand.attempts.help import place_of, requested, take_hint
from pruefstand.attempts.models import Attempt
from pruefstand.attempts.report import report_response
from pruefstand.attempts.self_marking_form import entries_of, posted_ticks
from pruefstand.attempts.sheet import Sheet
from pruefstand.practice import services
from pruefstand.practice.learner import learner_of
from pruefstand.practice.progress import topic_title, topics_for
from pruefstand.practice.recommendation import recommend

logger = logging.getLogger(__name__)


def own_attempt(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    @never_cache
    @wraps(view)
    def guarded(request: HttpRequest, pk: UUID, **more: str) -> HttpResponse:
        user = visitor(request)
        if user is None and not wants_json(request):
            return redirect_to_login(request.path)
        attempt = get_object_or_404(services.practice_attempts(user), pk=pk)
        guard_practice(attempt, timezone.now())
        try:
            return view(request, attempt, **more)
        except ExerciseError:
            logger.exception("%s can no longer be computed.", attempt.version)
            context = {"exercise": attempt.version.exercise}
            return render(request, "practice/outdated.html", context, status=410)

    return guarded


@require_POST
def start(request: HttpRequest, slug: str) -> HttpResponse:
    exercise = get_object_or_404(StoredExercise.objects.in_bank(), slug=slug)
    ATTEMPTS.spend(request)
    user = visitor_or_new_guest(request)
    leaving = services.latest_attempt(user, exercise) if "new" in request.POST else None
    attempt = services.practise(user, exercise, get_language(), leaving=leaving)
    if "style" in request.POST:
        services.set_exam_style(attempt, request.POST["style"] == "exam")
    return redirect("practice:attempt", attempt.pk)


@require_POST
def practise_next(request: HttpRequest) -> HttpResponse:
    return _go_to_next(request, request.POST.get("topic"))


def _go_to_next(
    request: HttpRequest, slug: str | None, besides: StoredExercise | None = None
) -> HttpResponse:
    """After an exercise she stays in its topic, unless there is a plan to follow."""
    ATTEMPTS.spend(request)
    now = timezone.now()
    learner = learner_of(visitor(request), now)
    slug = None if besides and learner.goal else slug
    topics = [topic for topic in topics_for(visitor(request)) if slug in (None, topic.slug)]
    recommendation = recommend(topics, now, besides, learner)
    if recommendation is None:
        return redirect("practice:front")
    user, exercise = visitor_or_new_guest(request), recommendation.standing.exercise
    latest = services.latest_attempt(user, exercise)
    # Numbers that she has had marked would not test her again.
    leaving = latest if latest and latest.mastery is not None else None
    return redirect("practice:attempt", services.practise(user, exercise, get_language(), leaving=leaving).pk)


@require_http_methods(["GET", "HEAD", "POST"])
@own_attempt
def attempt_page(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    """Every button of the sheet saves first, so that typed text survives even without scripts."""
    if request.method != "POST":
        sheet = at_requested_stage(request, services.stored_sheet(attempt, get_language()))
        return render_sheet(request, "practice/attempt.html", sheet)
    sheet, form = save_posted(request, attempt)
    action = request.POST.get("_action", "")
    if action == "check" or requested(action, "hint", attempt):
        try:
            spend_on_algebra(request, attempt)
        except OverLimit as refusal:
            return refusal.stamped(_only_saved(request, sheet, form, str(refusal)))
    slots: dict[str, str] = {}
    helped = _give_help(sheet, action)
    if action == "check":
        sheet = replace(sheet, submission=services.check_answers(attempt, sheet.answers, sheet.lang))
        context = {"sheet": sheet, "is_blank": sheet.submission is None}
        slots["score"] = render_to_string("practice/score.html", context)
    if wants_json(request):
        slots |= help_slots(sheet, with_hints=bool(helped) or action == "check")
        return sheet_response(sheet, form, slots)
    if sheet.saved.refused:
        return render_sheet(
            request, "practice/attempt.html", replace(sheet, submission=attempt.submissions.last())
        )
    if action == "check" and sheet.submission is None:
        messages.info(request, _("Enter an answer first."))
    if action == "report" and sheet.stage:
        REPORTS.spend(request)
        return report_response(sheet, with_formulas=services.is_finished(attempt))
    if helped:
        return redirect(question_address(attempt, helped))
    if asked := requested(action, "intermediate", attempt):
        return redirect(reverse("practice:intermediate", args=[attempt.pk, asked[0]]) + "#values")
    if action in ("exam-style", "steps"):
        services.set_exam_style(attempt, action == "exam-style")
    if action == "solution":
        if sheet.stage:
            services.reveal_stage(attempt, sheet.stage)
        else:
            services.reveal_solution(attempt)
        address = reverse("practice:solution", args=[attempt.pk])
        return redirect(address + stage_query(request, sheet) + "#solution")
    if action == "self-mark":
        return redirect("practice:self-mark", attempt.pk)
    if action == "next":
        return _go_to_next(request, attempt.version.exercise.topic, besides=attempt.version.exercise)
    if action == "new" and not attempt.version.exercise.retired:
        ATTEMPTS.spend(request)
        attempt = services.practise(attempt.user, attempt.version.exercise, sheet.lang, leaving=attempt)
        return redirect("practice:attempt", attempt.pk)
    return redirect(request.path + stage_query(request, sheet))


def spend_on_algebra(request: HttpRequest, attempt: Attempt) -> None:
    """Following her own expression through later steps can take SymPy seconds."""
    if any(isinstance(value, Symbolic) for value in attempt.variant.values.values()):
        SYMBOLIC_CHECKS.spend(request)


def _only_saved(request: HttpRequest, sheet: Sheet, form: AnswerForm, reason: str) -> HttpResponse:
    if wants_json(request):
        return sheet_response(sheet, form, notice=reason)
    messages.warning(request, reason)
    return render_sheet(request, "practice/attempt.html", sheet)


def _give_help(sheet: Sheet, action: str) -> str | None:
    """The name of the question that the button asks help for, if it does."""
    if asked := requested(action, "hint", sheet.attempt):
        take_hint(sheet.attempt, asked[0], sheet.answers, sheet.lang)
    elif asked := requested(action, "unfold", sheet.attempt):
        unfold(sheet.attempt, [asked[0]])
    return asked[0] if asked else None


def question_address(attempt: Attempt, name: str) -> str:
    return reverse("practice:attempt", args=[attempt.pk]) + place_of(attempt, name)


@require_safe
@own_attempt
def solution(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    sheet = at_requested_stage(request, services.stored_sheet(attempt, get_language()))
    if not services.is_revealed(attempt, sheet.stage):
        return redirect(reverse("practice:attempt", args=[attempt.pk]) + stage_query(request, sheet))
    steps, listed = sheet.worked_solution()
    return render_sheet(request, "practice/solution.html", sheet, steps=steps, listed=listed)


@require_http_methods(["GET", "HEAD", "POST"])
@own_attempt
def self_mark(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    back = reverse("practice:attempt", args=[attempt.pk])
    if request.method == "POST":
        services.mark_herself(attempt, posted_ticks(request.POST), get_language())
        return redirect(back)
    entries = entries_of(services.stored_sheet(attempt, get_language()))
    return render(request, "practice/self_marking.html", {"entries": entries, "back": back})


def render_sheet(request: HttpRequest, template: str, sheet: Sheet, **more: Any) -> HttpResponse:
    exercise = sheet.attempt.version.exercise
    context = {
        "sheet": sheet,
        "variant": sheet.variant,
        "exercise": exercise,
        "topic_title": topic_title(exercise.topic),
    }
    return render(request, template, context | more)
