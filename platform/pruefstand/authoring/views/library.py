"""The course's own exercises."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from pruefstand.authoring.publishing import own_exercises
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role


@course_view(Role.TUTOR)
def exercise_list(request: HttpRequest, membership: Membership) -> HttpResponse:
    exercises = own_exercises(membership.course).order_by("retired", "slug")
    return render(request, "authoring/list.html", {"membership": membership, "exercises": exercises})
