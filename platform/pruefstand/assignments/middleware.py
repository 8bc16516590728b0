from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.cache import add_never_cache_headers
from django.utils.deprecation import MiddlewareMixin

from pruefstand.assignments.secrecy import ExamRunning, guard_route


class ExamSecrecy(MiddlewareMixin):
    """Holds every page to the rule of `secrecy.py`, and shows a refused candidate the way back."""

    def process_view(self, request: HttpRequest, view: Callable[..., Any], *_: Any) -> HttpResponse | None:
        # The API learns only later who is calling, and asks the rule then.
        if getattr(getattr(view, "view_class", None), "guards_its_route", False):
            return None
        try:
            guard_route(request, timezone.now())
        except ExamRunning as refusal:
            return self.process_exception(request, refusal)
        return None

    def process_exception(self, request: HttpRequest, exception: Exception) -> HttpResponse | None:
        if not isinstance(exception, ExamRunning):
            return None
        context = {"reason": exception, "exam": exception.exam}
        response = render(request, "assignments/exam_running.html", context, status=403)
        add_never_cache_headers(response)
        return response
