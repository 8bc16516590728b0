from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from pruefstand.authoring.next_term import copy_course, first_day
from pruefstand.courses.access import course_view
from pruefstand.courses.forms import CopyForm
from pruefstand.courses.models import Membership, Role
from pruefstand.forms import errors_into, posted


@course_view(Role.INSTRUCTOR)
def copy(request: HttpRequest, membership: Membership) -> HttpResponse:
    if not membership.user.can_teach:
        raise PermissionDenied
    course = membership.course
    form = CopyForm(course, first_day(course), posted(request))
    if form.is_valid():
        with errors_into(form):
            return redirect("assignments:list", copy_course(course, membership.user, **form.cleaned_data).pk)
    return render(request, "courses/next_term.html", {"membership": membership, "form": form})
