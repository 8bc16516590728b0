"""The short path of the two requests that a hall sends all the time: the page's save and its clock.

One query stands for the session, the account, the role, the sitting and the task. The deadline, the device
and the rules of admission are then checked under the sitting's lock, in the transaction that writes.
The short path only ever says yes: whatever is unusual goes on to the view, which knows how to refuse it.
"""

from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any
from urllib.parse import unquote_plus

from django.conf import settings
from django.contrib.sessions.models import Session
from django.db import transaction
from django.db.models import Exists, F, OuterRef, QuerySet, Subquery
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from django.utils.translation import activate, get_language, get_language_from_request

from pruefstand.accounts.sessions import is_session_of
from pruefstand.arrival import ARRIVED, accepts_json, arrived_at, route_of
from pruefstand.assignments.admission.callers import Caller, caller_of, origin_of
from pruefstand.assignments.admission.checks import has_the_sitting
from pruefstand.assignments.clock import is_overdue
from pruefstand.assignments.models import Sitting, Task
from pruefstand.assignments.scores import lock_sitting
from pruefstand.assignments.views.sitting import autosave_reply, clock_of
from pruefstand.attempts.answer_form import AnswerForm, read_fields
from pruefstand.attempts.drafts import Saved, save_drafts
from pruefstand.attempts.working import field_names
from pruefstand.courses.models import Membership
from pruefstand.middleware import Handler
from pruefstand.rows import Blank, Prepared

# The worker marks a whole hall much faster than its pages' clocks would, one by one.
_LEFT_TO_THE_WORKER = timedelta(seconds=30)
# Reading all would take a third of a save's time. One that is not named here costs a query when it is used.
_OF_THE_SITTING = {
    "": "user deadline closed_at is_preview device",
    "assignment__": "course duration_minutes networks one_device needs_exam_browser config_keys "
    "announcements working_calculates method_percent hint_percent",
}
_OF_THE_TASK = {
    "slot__": "points voided_points",
    "attempt__": "seed givens max_points is_practice",
    "attempt__version__": "digest",
} | {f"sitting__{path}": names for path, names in _OF_THE_SITTING.items()}
# In the WSGI environment of a request that the short path has passed on. No header can set it.
DECLINED = "pruefstand.declined"
_NEVER_CACHED = "max-age=0, no-cache, no-store, must-revalidate, private"


def _of_a_member(rows: QuerySet[Any], to: str, columns: Mapping[str, str]) -> QuerySet[Any]:
    """With what shows whether the caller is their owner. `to` leads from each row to its sitting."""
    member = Membership.objects.admitted().filter(course=Blank("course_id"), user=OuterRef(f"{to}user"))
    session = Session.objects.filter(session_key=Blank("session"), expire_date__gt=Blank("now"))
    wanted = {"assignment__course": Blank("course_id"), "user__is_active": True, "user__is_guest": False}
    found: QuerySet[Any] = (
        rows.filter(Exists(member), **{to + name: value for name, value in wanted.items()})
        .select_related(*(path.removesuffix("__") for path in columns if path))
        .only(*(path + name for path, names in columns.items() for name in names.split()))
        .annotate(
            owner=F(f"{to}user"),
            session=Subquery(session.values("session_data")),
            password=F(f"{to}user__password"),
            time_zone=F(f"{to}assignment__course__time_zone"),
        )
    )
    return found


_SITTING = Prepared(lambda: _of_a_member(Sitting.objects.filter(pk=Blank("pk")), "", _OF_THE_SITTING))
_TASK = Prepared(
    lambda: _of_a_member(
        Task.objects.filter(sitting=Blank("pk"), slot__position=Blank("number")), "sitting__", _OF_THE_TASK
    )
)


@dataclass(slots=True)
class _Save:
    request: HttpRequest
    # With the annotations of `_of_a_member`.
    task: Any
    now: datetime
    lang: str
    form: AnswerForm
    caller: Caller
    saved: Saved | None = None


def short_path(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        is_offered = DECLINED not in request.META and is_short(request.META)
        return (answer_all([request])[0] if is_offered else None) or get_response(request)

    return middleware


def is_short(environ: Mapping[str, Any]) -> bool:
    """Whether a request is of a kind that the short path takes."""
    route, method = route_of(environ["PATH_INFO"]).name, environ["REQUEST_METHOD"]
    return (route, method) == ("assignments:clock", "GET") or (
        (route, method) == ("assignments:task", "POST") and accepts_json(environ)
    )


def answer_all(requests: Sequence[HttpRequest]) -> list[HttpResponse | None]:
    """Requests that are `is_short`. None for each that needs the long path."""
    replies = iter(save_all([request for request in requests if request.method == "POST"]))
    return [next(replies) if request.method == "POST" else _clock(request) for request in requests]


def save_all(requests: Sequence[HttpRequest]) -> list[HttpResponse | None]:
    """Requests for a task's address. Their saves share one commit."""
    saves = [_checked(request) for request in requests]
    if due := sorted(filter(None, saves), key=lambda save: save.task.sitting_id):
        with transaction.atomic():
            for save in due:
                _write(save)
    return [_reply(save, save.saved) if save and save.saved else None for save in saves]


def _checked(request: HttpRequest) -> _Save | None:
    now = arrived_at(request)
    if not (_is_from_our_script(request) and (task := _own(_TASK, request, now))):
        return None
    try:
        fields = _fields(request.body.decode())
    except UnicodeDecodeError:
        return None
    lang, form = get_language_from_request(request), read_fields(fields, field_names(task.attempt.variant))
    return _Save(request, task, now, lang, form, caller_of(request))


def _fields(body: str) -> dict[str, list[str]]:
    """As `request.POST`, in a fifth of its time."""
    fields: dict[str, list[str]] = {}
    for pair in body.replace("%3A", ":").split("&"):
        name, _, value = pair.partition("=")
        fields.setdefault(unquote_plus(name), []).append(unquote_plus(value))
    return fields


def _write(save: _Save) -> None:
    sitting = save.task.sitting
    lock_sitting(sitting)
    if (
        sitting.closed_at is None
        and not is_overdue(sitting, save.now)
        and has_the_sitting(sitting, save.caller)
    ):
        calculates = sitting.assignment.working_calculates
        save.saved = save_drafts(
            save.task.attempt, save.form.edits, save.lang, save.now, calculates=calculates
        )


def _reply(save: _Save, saved: Saved) -> HttpResponse:
    if get_language() != save.lang:
        activate(save.lang)
    with _in_her_zone(save.task.sitting, save.task.time_zone):
        return _finished(autosave_reply(save.request, save.task, save.form, saved, save.lang))


def _clock(request: HttpRequest) -> HttpResponse | None:
    now = arrived_at(request)
    sitting = _own(_SITTING, request, now)
    if sitting is None or not has_the_sitting(sitting, caller_of(request)):
        return None
    # Under another server than `pruefstand serve`, there may be no worker.
    patience = _LEFT_TO_THE_WORKER if ARRIVED in request.META else timedelta(0)
    if sitting.closed_at is None and is_overdue(sitting, now - patience):
        return None
    with _in_her_zone(sitting, sitting.time_zone):
        return _finished(JsonResponse(clock_of(sitting)))


def _in_her_zone(sitting: Sitting, zone: str) -> AbstractContextManager[None]:
    """Only announcements show a time of day."""
    return timezone.override(zone) if sitting.assignment.announcements else nullcontext()


def _finished(reply: HttpResponse) -> HttpResponse:
    reply["Cache-Control"], reply["Content-Length"] = _NEVER_CACHED, len(reply.content)
    reply["X-Content-Type-Options"] = "nosniff"
    return reply


def _is_from_our_script(request: HttpRequest) -> bool:
    """Stricter than Django's check against forgery. Only a script of our own origin can copy the cookie."""
    token, origin = request.COOKIES.get(settings.CSRF_COOKIE_NAME), request.META.get("HTTP_ORIGIN")
    return (
        request.content_type == "application/x-www-form-urlencoded"
        and bool(token and constant_time_compare(token, request.META.get(settings.CSRF_HEADER_NAME, "")))
        and (origin == origin_of(request) if origin else not request.is_secure())
    )


def _own(query: Prepared[Any], request: HttpRequest, now: datetime) -> Any:
    """The row that the address names, if it is the caller's."""
    session, address = request.COOKIES.get(settings.SESSION_COOKIE_NAME, ""), route_of(request.path_info)
    if not session.isalnum() or (settings.BEHIND_TLS_PROXY and not request.is_secure()):
        return None
    row = query.first(session=session, now=now, **address.arguments)
    return row if row and row.session and is_session_of(row.session, row.owner, row.password) else None
