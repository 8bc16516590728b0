"""Tutorial groups."""

from django.contrib import messages
from django.db.models import Count, Prefetch, Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from pruefstand.courses.access import course_view
from pruefstand.courses.forms import GroupForm
from pruefstand.courses.models import Membership, Role
from pruefstand.courses.services import save_group
from pruefstand.forms import errors_into, posted


@course_view(Role.INSTRUCTOR)
def groups(request: HttpRequest, membership: Membership) -> HttpResponse:
    course, form = membership.course, GroupForm(posted(request))
    if form.is_valid():
        with errors_into(form):
            save_group(course, form.cleaned_data["name"])
            return redirect("courses:groups", course.pk)
    staff = course.memberships.exclude(role=Role.STUDENT).select_related("user")
    listed = (
        course.groups.annotate(students=Count("memberships", filter=Q(memberships__role=Role.STUDENT)))
        .prefetch_related(Prefetch("memberships", staff, to_attr="staff"))
        .order_by("name")
    )
    return render(request, "courses/groups.html", {"membership": membership, "groups": listed, "form": form})


@course_view(Role.INSTRUCTOR)
def group_page(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    course = membership.course
    group = get_object_or_404(course.groups, pk=pk)
    if "delete" in request.POST:
        group.delete()
        messages.success(request, _("The group is deleted. Its people stay in the course."))
        return redirect("courses:groups", course.pk)
    form = GroupForm(posted(request), initial={"name": group.name})
    if form.is_valid():
        with errors_into(form):
            save_group(course, form.cleaned_data["name"], group)
            return redirect("courses:groups", course.pk)
    return render(request, "courses/group.html", {"membership": membership, "group": group, "form": form})
