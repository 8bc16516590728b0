"""An exercise's history, and regrading with its latest version."""

import difflib
from itertools import zip_longest

from django.contrib import messages
from django.db.models import Count
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from pruefstand.authoring.jobs import regrade_class
from pruefstand.authoring.publishing import own_exercises
from pruefstand.authoring.regrading import outdated_tasks
from pruefstand.authoring.views.library import readable_exercise
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.jobs.services import enqueue


def _differences(old: str, new: str) -> list[tuple[str, str]]:
    """Each line with its sign: +, -, a space, or @ where lines are passed over."""
    lines = difflib.unified_diff(old.splitlines(), new.splitlines(), lineterm="")
    return [(line[0], line[1:]) for line in list(lines)[2:]]


@require_safe
@course_view(Role.TUTOR)
def history(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    exercise = readable_exercise(membership, pk)
    is_own = own_exercises(membership.course).filter(pk=pk).exists()
    versions = list(exercise.versions.select_related("publication__author").order_by("-number"))
    rows = [
        (new, _differences(old.source, new.source) if old else None)
        for new, old in zip_longest(versions, versions[1:])
    ]
    context = {"membership": membership, "exercise": exercise, "rows": rows, "is_own": is_own}
    return render(request, "authoring/history.html", context)


@course_view(Role.INSTRUCTOR)
def regrade(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    exercise = readable_exercise(membership, pk)
    version = exercise.current_version
    assert version is not None
    tasks = outdated_tasks(membership.course, version)
    rows = (
        tasks.values_list("sitting__assignment", "sitting__assignment__title")
        .annotate(Count("pk"))
        .order_by("sitting__assignment")
    )
    if request.method == "POST":
        ticked = [row[0] for row in rows if str(row[0]) in request.POST.getlist("assignment")]
        # Only what she has previewed is carried out.
        is_previewed = request.POST.get("previewed") == str(version.pk)
        if ticked:
            arguments = {
                "exercise": pk,
                "version": version.pk,
                "assignments": ticked,
                "dry_run": not is_previewed,
            }
            return redirect(enqueue(regrade_class, membership.user, membership.course, arguments))
        if rows:
            messages.error(request, _("Tick at least one assignment."))
    return render(
        request, "authoring/regrade.html", {"membership": membership, "exercise": exercise, "rows": rows}
    )
