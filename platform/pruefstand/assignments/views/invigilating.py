"""The live monitor, more time for one or for all, and the answers that came too late."""

from datetime import datetime

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import get_language, ngettext
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from pruefstand.assignments import extensions, invigilation, late, sittings
from pruefstand.assignments.access import assignment_of
from pruefstand.assignments.admission.devices import waiting_devices
from pruefstand.assignments.admission.events import events_of
from pruefstand.assignments.admission.exam_browser import quit_password
from pruefstand.assignments.clock import later, terms_for
from pruefstand.assignments.errors import Refused
from pruefstand.assignments.forms import SpanForm
from pruefstand.assignments.log import acting
from pruefstand.assignments.models import Assignment, Sitting
from pruefstand.assignments.monitor import late_answers, seats, students_of
from pruefstand.assignments.scores import lock_sitting, sitting_score
from pruefstand.assignments.views.common import refusal_shown
from pruefstand.attempts.drafts import Saved
from pruefstand.attempts.sheet import Sheet
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.forms import posted

_page = require_http_methods(["GET", "HEAD", "POST"])
_LATEST_EVENTS = 5


def _is_changing(request: HttpRequest, membership: Membership) -> bool:
    """Tutors watch, and instructors decide."""
    if request.method == "POST" and not membership.is_instructor:
        raise PermissionDenied
    return request.method == "POST"


def _span_form(request: HttpRequest, assignment: Assignment) -> SpanForm:
    return SpanForm(posted(request), initial={} if assignment.is_timed else {"amount": 1, "unit": "days"})


@_page
@never_cache
@course_view(Role.TUTOR)
def monitor(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    assignment, now = assignment_of(membership, pk), timezone.now()
    form = _span_form(request, assignment)
    if _is_changing(request, membership) and form.is_valid():
        with refusal_shown(request), acting(membership.user, form.cleaned_data["reason"]):
            count = extensions.extend_all(
                assignment,
                form.span,
                now,
                reopening="reopening" in request.POST,
                revision_seen=request.POST.get("revision"),
            )
            text = ngettext("%(count)s attempt has more time.", "%(count)s attempts have more time.", count)
            messages.success(request, text % {"count": count})
        return redirect(request.path)
    is_poll = "HX-Request" in request.headers
    if "poll" in request.GET and "live" not in request.GET:
        return HttpResponse(status=204)
    everyone, search = seats(assignment, now), request.GET.get("q", "")[:100]
    events = events_of(assignment)
    shown = list(events if "events" in request.GET else events[:_LATEST_EVENTS])
    has_own_configuration = assignment.needs_exam_browser and not assignment.config_keys
    context = {
        "membership": membership,
        "assignment": assignment,
        "form": form,
        "now": now,
        "search": search,
        "seats": [seat for seat in everyone if seat.matches(search)] if search else everyone,
        "working": sum(seat.is_working for seat in everyone),
        "finished": sum(seat.sitting is not None and not seat.is_working for seat in everyone),
        "absent": sum(seat.sitting is None for seat in everyone),
        "present": sum(seat.is_present for seat in everyone),
        "waiting": waiting_devices(assignment),
        "events": shown,
        "older_events": events.count() > len(shown),
        "quit_password": quit_password(assignment.pk) if has_own_configuration else "",
        "max_announcement": invigilation.MAX_ANNOUNCEMENT,
        "max_note": invigilation.MAX_NOTE,
        "late_count": late_answers(assignment).filter(is_accepted=None).count(),
    }
    return render(request, "assignments/seats.html" if is_poll else "assignments/monitor.html", context)


@_page
@never_cache
@course_view(Role.TUTOR)
def student(request: HttpRequest, membership: Membership, pk: int, member_id: int) -> HttpResponse:
    assignment, now = assignment_of(membership, pk), timezone.now()
    member = get_object_or_404(students_of(assignment), pk=member_id)
    is_changing = _is_changing(request, membership)
    hers = list(assignment.sittings.filter(user=member.user, is_preview=False).order_by("number"))
    latest = hers[-1] if hers else None
    if latest:
        sittings.close_if_overdue(latest, now)
    form = _span_form(request, assignment)
    if is_changing and form.is_valid():
        with refusal_shown(request), acting(membership.user, form.cleaned_data["reason"]):
            _act(request, assignment, member, latest, form, now)
            messages.success(request, _("Done. An open page shows the change within half a minute."))
        return redirect(request.path)
    context = {
        "membership": membership,
        "assignment": assignment,
        "member": member,
        "form": form,
        "attempts": [(sitting, sitting_score(sitting)) for sitting in hers],
        "latest": latest,
        "now": now,
        "events": events_of(assignment).filter(student=member.user_id),
        "presence": invigilation.presence_of(assignment, member.user_id),
        "presences": list(invigilation.Presence),
        "max_note": invigilation.MAX_NOTE,
        "stamp": _stamp(latest),
        "terms": terms_for(assignment, member.user_id),
        "can_start": assignment.max_attempts is None or len(hers) < assignment.max_attempts,
        "saw_solutions": latest and latest.tasks.exclude(attempt__solution_seen_at=None).exists(),
    }
    return render(request, "assignments/student.html", context)


def _stamp(sitting: Sitting | None) -> str:
    """Changes with every extension, so that a form sent twice gives the time once."""
    return f"{sitting.pk} {sitting.deadline}" if sitting else ""


@transaction.atomic
def _act(
    request: HttpRequest,
    assignment: Assignment,
    member: Membership,
    latest: Sitting | None,
    form: SpanForm,
    now: datetime,
) -> None:
    Assignment.objects.select_for_update().get(pk=assignment.pk)
    if latest:
        lock_sitting(latest)
    if request.POST.get("stamp") != _stamp(latest):
        raise Refused(_("The times have changed meanwhile. Check them, and try again if need be."))
    match request.POST.get("action"), latest:
        case "extend", Sitting() as sitting if sitting.closed_at is None:
            sittings.extend(sitting, form.span, now)
        case "extend" | "reopen", Sitting() as sitting:
            sittings.reopen(sitting, form.span, now)
        case "collect", Sitting() as sitting:
            sittings.close_sitting(sitting, now)
        case "allow", _:
            start = max(now, assignment.closes_at or now)
            extensions.allow_until(assignment, member.user_id, later(start, form.span, assignment), now)
        case "disallow", _:
            extensions.withdraw_allowance(assignment, member.user_id, now)


@_page
@never_cache
@course_view(Role.TUTOR)
def late_list(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    assignment = assignment_of(membership, pk)
    kept = (
        late_answers(assignment)
        .select_related("task__slot", "task__sitting__user", "task__attempt__version", "decided_by")
        .defer("task__attempt__version__source")
    )
    if _is_changing(request, membership):
        ticked = set(request.POST.getlist("late"))
        with refusal_shown(request):
            for answer in kept:
                if str(answer.pk) in ticked:
                    late.decide(answer, membership.user, accept=request.POST.get("action") == "accept")
        if not ticked:
            messages.error(request, _("Tick at least one answer."))
        return redirect(request.path)
    rows = []
    for answer in kept.prefetch_related("task__attempt__drafts"):
        attempt = answer.task.attempt
        sheet = Sheet(attempt, get_language(), Saved({d.part: d for d in attempt.drafts.all()}, {}))
        before = answer.replaced if answer.is_accepted else sheet.saved.answers.get(answer.part, "")
        rows.append((answer, sheet.describe(answer.part, answer.answer), sheet.describe(answer.part, before)))
    context = {
        "membership": membership,
        "assignment": assignment,
        "rows": sorted(rows, key=lambda row: row[0].is_accepted is not None),
        "limit": late.late_limit(assignment),
        "can_decide": membership.is_instructor and any(not row[0].is_accepted for row in rows),
    }
    return render(request, "assignments/late.html", context)
