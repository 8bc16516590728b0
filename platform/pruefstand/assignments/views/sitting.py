"""Working on a sitting, handing it in and reading its results: in a course, or in the mock exam."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any
from uuid import UUID

from django.contrib.auth.views import redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.middleware.csrf import get_token
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import URLPattern, path
from django.utils import timezone
from django.utils.safestring import mark_safe
from django.utils.translation import get_language
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from pruefstand.accounts.guest_limits import REPORTS
from pruefstand.accounts.services import visitor
from pruefstand.arrival import arrived_at
from pruefstand.assignments import sheets, sittings
from pruefstand.assignments.access import sitting_of
from pruefstand.assignments.admission import checks, gate
from pruefstand.assignments.admission.callers import Caller, caller_of, remember_device
from pruefstand.assignments.clock import GRACE, seconds_left
from pruefstand.assignments.hints import buy_hint
from pruefstand.assignments.invigilation import shown_announcements
from pruefstand.assignments.marking import listed_tasks, mark_herself, tasks_of
from pruefstand.assignments.models import LateAnswer, Sitting, Task
from pruefstand.assignments.preparing.claims import prepared_page
from pruefstand.assignments.scores import total_of
from pruefstand.assignments.secrecy import guard_sitting
from pruefstand.assignments.views.common import refusal_shown
from pruefstand.assignments.views.turned_away import refusal_for_scripts, refusal_page
from pruefstand.assignments.visibility import Visible, visible_to
from pruefstand.attempts.answer_form import AnswerForm, read_form
from pruefstand.attempts.autosave import at_requested_stage, sheet_response, stage_query, wants_json
from pruefstand.attempts.drafts import Saved
from pruefstand.attempts.help import place_of, requested
from pruefstand.attempts.report import report_response
from pruefstand.attempts.self_marking_form import entries_of, posted_ticks
from pruefstand.attempts.sheet import Sheet
from pruefstand.attempts.working import count_answered, field_names
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.rows import Blank, Prepared

_UNDECIDED = Prepared(
    lambda: LateAnswer.objects.filter(task__sitting=Blank("sitting"), is_accepted=None).only("pk")
)


@dataclass(frozen=True, slots=True)
class Visit:
    request: HttpRequest
    membership: Membership | None
    sitting: Sitting
    # When the request arrived.
    now: datetime
    caller: Caller

    @property
    def is_own(self) -> bool:
        return self.sitting.user_id == self.request.user.pk

    @property
    def is_writing(self) -> bool:
        return self.is_own and self.sitting.closed_at is None

    @property
    def is_sealed(self) -> bool:
        """Its pages link nowhere else."""
        is_candidate = self.is_own and checks.is_guarded(self.sitting)
        return is_candidate and (
            self.is_writing or checks.is_in_exam_browser(self.sitting.assignment, self.caller)
        )

    def visible(self) -> Visible:
        return visible_to(self.request.user.pk or 0, self.sitting, self.now)

    def clock(self) -> dict[str, Any]:
        return clock_of(self.sitting)

    def render(self, template: str, **context: Any) -> HttpResponse:
        shared = {
            "membership": self.membership,
            "sitting": self.sitting,
            "assignment": self.sitting.assignment,
        }
        return render(self.request, f"assignments/{template}", {"visit": self} | shared | context)


def clock_of(sitting: Sitting) -> dict[str, Any]:
    """For its owner, and as of the reply, since the request may have waited."""
    return {
        "left": seconds_left(sitting, timezone.now()),
        "grace": GRACE.total_seconds(),
        "closed": sitting.closed_at is not None,
        "announcements": [] if sitting.closed_at else shown_announcements(sitting.assignment),
    }


def autosave_reply(
    request: HttpRequest, task: Task, form: AnswerForm, saved: Saved, lang: str
) -> HttpResponse:
    sheet = _edited_sheet(request, task, form, saved, lang)
    slots = {"answered": str(count_answered(saved.answers))}
    return sheet_response(sheet, form, slots, clock=clock_of(task.sitting))


def _edited_sheet(request: HttpRequest, task: Task, form: AnswerForm, saved: Saved, lang: str) -> Sheet:
    return at_requested_stage(request, replace(sheets.plain_sheet(task, lang, saved), edits=form.edits))


def _guarded(view: Callable[..., HttpResponse], *, staff_may_read: bool) -> Callable[..., HttpResponseBase]:
    def enter(request: HttpRequest, membership: Membership | None, pk: UUID, **more: int) -> HttpResponse:
        now, user_id = arrived_at(request), request.user.pk or 0
        sitting = sitting_of(user_id, membership, pk, to_read=staff_may_read and request.method != "POST")
        # Typed text is taken even during another exam. The reply to an autosave holds no mark.
        is_autosave = view is task_page and request.method == "POST" and wants_json(request)
        if not (is_script := is_autosave or view is clock):
            guard_sitting(user_id, sitting, now)
        sittings.close_if_overdue(sitting, now)
        visit = Visit(request, membership, sitting, now, caller_of(request))
        try:
            # A save asks for itself, since it keeps the text of a device that was replaced.
            if visit.is_own and not (view is task_page and request.method == "POST"):
                gate.let_in(sitting, visit.caller, now, on_purpose=not is_script)
            response = view(visit, **more)
        except gate.TurnedAway as refusal:
            if is_script:
                return refusal_for_scripts(refusal.obstacle)
            response = refusal_page(request, sitting, visit.caller, refusal.obstacle)
        return remember_device(request, response) if checks.is_guarded(sitting) else response

    in_course = course_view(Role.STUDENT)(enter)

    @never_cache
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponseBase:
        if "course_id" in arguments:
            return in_course(request, **arguments)
        return enter(request, None, **arguments) if visitor(request) else redirect_to_login(request.path)

    return guarded


def routes(prefix: str) -> list[URLPattern]:
    reading, writing = require_http_methods(["GET", "HEAD"]), require_http_methods(["GET", "HEAD", "POST"])
    base = f"{prefix}<uuid:pk>/"
    return [
        path(base, reading(_guarded(summary, staff_may_read=True)), name="sitting"),
        path(f"{base}<int:number>/", writing(_guarded(task_page, staff_may_read=True)), name="task"),
        path(f"{base}hand-in/", writing(_guarded(hand_in, staff_may_read=False)), name="hand-in"),
        path(f"{base}clock/", reading(_guarded(clock, staff_may_read=False)), name="clock"),
    ]


def self_mark_route() -> URLPattern:
    view = require_http_methods(["GET", "HEAD", "POST"])(_guarded(self_mark, staff_may_read=False))
    return path("<uuid:pk>/self-mark/", view, name="self-mark")


def self_mark(visit: Visit) -> HttpResponse:
    sitting, lang = visit.sitting, get_language()
    if not visit.visible().solutions:
        return redirect(sitting)
    if visit.request.method == "POST":
        with refusal_shown(visit.request):
            mark_herself(sitting, posted_ticks(visit.request.POST), lang)
        return redirect(sitting)
    tasks = listed_tasks(sitting)
    own_marks = [entry for task in tasks for entry in entries_of(sheets.marked_sheet(task, lang))]
    return visit.render("self_marking.html", entries=sheets.contents(tasks), own_marks=own_marks)


def clock(visit: Visit) -> HttpResponse:
    return JsonResponse(visit.clock())


def summary(visit: Visit) -> HttpResponse:
    sitting = visit.sitting
    tasks = listed_tasks(sitting)
    if visit.is_writing:
        return redirect(sitting.address("task", max(tasks, key=lambda t: t.attempt.worked_at).slot.position))
    visible = visit.visible()
    return visit.render(
        "summary.html",
        visible=visible,
        entries=sheets.contents(tasks),
        score=total_of(tasks) if visible.marks else None,
        total_points=sum(task.slot.points for task in tasks),
        late_count=len(_UNDECIDED(sitting=sitting.pk)),
    )


def task_page(visit: Visit, number: int) -> HttpResponse:
    if visit.request.method == "POST":
        return _save(visit, get_object_or_404(tasks_of(visit.sitting), slot__position=number))
    return _show(visit, number)


def _show(visit: Visit, number: int, sheet: Sheet | None = None) -> HttpResponse:
    tasks = listed_tasks(visit.sitting)
    task = next((task for task in tasks if task.slot.position == number), None)
    if task is None:
        raise Http404
    entries = sheets.contents(tasks)
    if visit.is_writing:
        return visit.render("work.html", entries=entries, **_workbench(visit, task, len(tasks), sheet))
    next_number = number + 1 if number < len(tasks) else None
    context = {"task": task, "variant": task.attempt.variant, "entries": entries, "next_number": next_number}
    visible = visit.visible()
    if visit.is_own:
        gate.let_read(visit.sitting, visit.caller, visible, visit.now)
    sheet = sheets.shown_sheet(task, visit.request.user.pk or 0, visible, get_language(), visit.now)
    if "report" in visit.request.GET and task.attempt.variant.exercise.stages:
        REPORTS.spend(visit.request)
        return report_response(sheet, with_formulas=visible.solutions)
    late = [(sheet.describe(kept.part, kept.answer), kept) for kept in task.late_answers.all()]
    return visit.render("result.html", sheet=sheet, visible=visible, late=late, **context)


def _workbench(visit: Visit, task: Task, task_count: int, sheet: Sheet | None) -> dict[str, Any]:
    request, lang = visit.request, get_language()
    may_be_prepared = visit.is_sealed and sheet is None and "stage" not in request.GET
    if may_be_prepared and (page := prepared_page(task, task_count, lang, get_token(request))):
        return {"task": task, "prepared_page": mark_safe(page)}
    sheet = sheet or at_requested_stage(request, sheets.plain_sheet(task, lang))
    return sheets.workbench(task, sheet, task_count)


def _save(visit: Visit, task: Task) -> HttpResponse:
    """Every button of the page saves first, so that typed text survives even without scripts."""
    request, sitting, lang = visit.request, visit.sitting, get_language()
    form = read_form(request.POST, field_names(task.attempt.variant))
    saved = gate.save_answers(task, form.edits, visit.caller, visit.now, lang)
    if wants_json(request):
        return autosave_reply(request, task, form, saved, lang)
    sheet = _edited_sheet(request, task, form, saved, lang)
    if sitting.closed_at:
        return redirect(sitting)
    if saved.refused:
        return _show(visit, task.slot.position, sheet)
    if asked := requested(request.POST.get("_action", ""), "hint", task.attempt):
        with refusal_shown(request):
            buy_hint(task, asked[0], visit.now, lang, asked[1])
        return redirect(request.path + place_of(task.attempt, asked[0]))
    target = request.POST.get("_go", "")[:10]
    if target == "hand-in":
        return redirect(sitting.address("hand-in"))
    if request.POST.get("_action") == "report" and sheet.stage:
        REPORTS.spend(request)
        return report_response(sheet, with_formulas=False)
    if target.isdecimal():
        return redirect(sitting.address("task", int(target)))
    return redirect(request.path + stage_query(request, sheet))


def hand_in(visit: Visit) -> HttpResponse:
    request, sitting = visit.request, visit.sitting
    if request.method == "POST":
        with refusal_shown(request):
            sittings.hand_in(sitting, visit.now, even_if_unreadable="as-they-are" in request.POST)
    if sitting.closed_at:
        return redirect(sitting)
    states = sittings.task_states(sitting)
    entries = sheets.contents([state.task for state in states])
    return visit.render(
        "hand_in.html",
        entries=entries,
        rows=list(zip(entries, states, strict=True)),
        blank_count=sum(len(state.blank) for state in states),
        unreadable_count=sum(len(state.unreadable) for state in states),
    )
