"""What a student sees who is in the wrong network, in the wrong browser or on a second device."""

from typing import Any

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render

from pruefstand.assignments.admission import devices, exam_browser
from pruefstand.assignments.admission.callers import Caller
from pruefstand.assignments.admission.checks import Obstacle
from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.models import Assignment, Sitting


def way_in(assignment: Assignment, caller: Caller, obstacle: Obstacle | None) -> dict[str, Any]:
    """The context of `obstacle.html`."""
    context: dict[str, Any] = {"obstacle": obstacle, "caller": caller}
    if obstacle == Obstacle.BROWSER:
        context["proof_page"] = exam_browser.proof_path(assignment, caller.device)
        if not assignment.config_keys:
            context["launch_url"] = exam_browser.launch_url(assignment, caller.origin)
            context["configuration"] = exam_browser.configuration_path(assignment)
    return context


def refusal_page(request: HttpRequest, sitting: Sitting, caller: Caller, obstacle: Obstacle) -> HttpResponse:
    context = way_in(sitting.assignment, caller, obstacle) | {
        "sitting": sitting,
        "assignment": sitting.assignment,
        # For the text that it may still hold.
        "tasks": tasks_of(sitting) if devices.was_replaced(sitting, caller) else [],
    }
    return render(request, "assignments/turned_away.html", context, status=403)


def refusal_for_scripts(obstacle: Obstacle) -> HttpResponse:
    return JsonResponse({"obstacle": obstacle.value, "reason": str(obstacle.label)}, status=403)
