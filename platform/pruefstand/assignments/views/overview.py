"""The list of a course's assignments, and the page from which one is started."""

from collections.abc import Collection
from contextlib import suppress

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db.models import Count, F
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from exercises.bank import TOPICS
from pruefstand.accounts.guest_limits import MOCK_EXAMS
from pruefstand.accounts.models import User
from pruefstand.accounts.services import visitor, visitor_or_new_guest
from pruefstand.arrival import waited
from pruefstand.assignments import sittings
from pruefstand.assignments.access import assignment_of
from pruefstand.assignments.admission import checks, gate
from pruefstand.assignments.admission.callers import caller_of, remember_device
from pruefstand.assignments.mock_exam import CHOSEN_TOPICS, mock_exams
from pruefstand.assignments.models import Assignment, LateAnswer, Sitting
from pruefstand.assignments.secrecy import guard_start
from pruefstand.assignments.standing import standing_in, with_totals
from pruefstand.assignments.views.common import refusal_shown
from pruefstand.assignments.views.setting import staff_page
from pruefstand.assignments.views.turned_away import way_in
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role


@require_safe
@never_cache
@course_view(Role.STUDENT)
def assignment_list(request: HttpRequest, membership: Membership) -> HttpResponse:
    now = timezone.now()
    assignments = with_totals(
        membership.course.assignments.order_by(F("closes_at").asc(nulls_last=True), "pk")
    )
    if not membership.is_tutor:
        standings = [standing_in(a, membership.user_id, now) for a in assignments.filter(is_published=True)]
        return render(request, "assignments/list.html", {"membership": membership, "standings": standings})
    real = Sitting.objects.filter(assignment__course=membership.course, is_preview=False)
    started = dict(real.values_list("assignment").annotate(Count("user", distinct=True)))
    waiting = LateAnswer.objects.filter(task__sitting__in=real, is_accepted=None)
    late = dict(waiting.order_by().values_list("task__sitting__assignment").annotate(Count("pk")))
    rows = [(a, started.get(a.pk, 0), late.get(a.pk, 0)) for a in assignments]
    return render(
        request, "assignments/staff_list.html", {"membership": membership, "rows": rows, "now": now}
    )


@require_safe
@never_cache
@course_view(Role.STUDENT)
def detail(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    assignment = assignment_of(membership, pk)
    if membership.is_tutor and "as-student" not in request.GET:
        return staff_page(request, membership, assignment)
    return _start_page(request, assignment, membership)


def _start_page(request: HttpRequest, assignment: Assignment, membership: Membership | None) -> HttpResponse:
    user = visitor(request)
    standing = standing_in(assignment, user.pk if user else None, timezone.now())
    context = {
        "membership": membership,
        "assignment": assignment,
        "standing": standing,
        "task_count": assignment.slots.count(),
    }
    if not assignment.is_exam or (membership and membership.is_tutor):
        return render(request, "assignments/start.html", context)
    caller = caller_of(request)
    context["in_exam_browser"] = checks.is_in_exam_browser(assignment, caller)
    if standing.running or standing.is_upcoming or not standing.obstacle:
        context |= way_in(assignment, caller, checks.place_obstacle(assignment, caller))
    return remember_device(request, render(request, "assignments/start.html", context))


@require_POST
@course_view(Role.STUDENT)
def start(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    if membership.is_tutor:
        raise PermissionDenied
    assert isinstance(request.user, User)
    return _start(request, assignment_of(membership, pk), request.user)


def _start(
    request: HttpRequest, assignment: Assignment, user: User, topics: Collection[str] = ()
) -> HttpResponse:
    guard_start(user.pk, assignment, timezone.now())
    meant = request.POST.get("number", "")[:5]
    number = int(meant) if meant.isdecimal() else None
    caller, code = caller_of(request), request.POST.get("room_code", "")[:80]
    # The start page says why she is turned away, or leads on to the page that does.
    with refusal_shown(request), suppress(gate.TurnedAway):
        sitting = gate.start(
            assignment,
            user,
            caller,
            timezone.now(),
            get_language(),
            room_code=code,
            number=number,
            topics=topics,
            waited=waited(request),
        )
        # `redirect` would first try the address as the name of a route.
        return redirect(sitting) if sitting.closed_at else HttpResponseRedirect(sitting.address("task", 1))
    return redirect(assignment)


@require_POST
@course_view(Role.TUTOR)
def preview(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    assignment = assignment_of(membership, pk)
    with refusal_shown(request):
        sitting = sittings.start_preview(assignment, membership.user, timezone.now(), get_language())
        return redirect(sitting.address("task", 1))
    return redirect(assignment)


def _mock_exam() -> Assignment:
    exam = with_totals(mock_exams()).first()
    if exam is None:
        raise Http404
    return exam


@require_safe
@never_cache
def mock_detail(request: HttpRequest) -> HttpResponse:
    return _start_page(request, _mock_exam(), None)


@require_POST
def mock_start(request: HttpRequest) -> HttpResponse:
    exam, topics = _mock_exam(), [slug for slug in TOPICS if slug in request.POST.getlist("topics")]
    if "chooses" in request.POST and not topics:
        messages.error(request, _("Tick at least one topic."))
        return redirect(exam)
    MOCK_EXAMS.spend(request)
    user = visitor_or_new_guest(request)
    request.session[CHOSEN_TOPICS] = topics
    return _start(request, exam, user, topics)
