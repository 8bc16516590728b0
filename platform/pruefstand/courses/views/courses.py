"""Finding, creating, joining and setting up a course."""

from django.conf import settings
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from pruefstand.accounts.links import site_address
from pruefstand.accounts.models import User
from pruefstand.accounts.views import account_required
from pruefstand.courses import joining, services
from pruefstand.courses.access import course_view
from pruefstand.courses.forms import CourseForm, JoinForm
from pruefstand.courses.models import Course, Membership, Role
from pruefstand.forms import errors_into, posted


@require_safe
@account_required
def course_list(request: HttpRequest, user: User) -> HttpResponse:
    context = {
        "places": user.memberships.select_related("course").order_by("-course__created_at"),
        "form": JoinForm(),
        "sends_mail": settings.SENDS_MAIL,
    }
    return render(request, "courses/list.html", context)


@account_required
def create(request: HttpRequest, user: User) -> HttpResponse:
    if not user.can_teach:
        raise PermissionDenied
    form = CourseForm(posted(request), initial={"time_zone": settings.TIME_ZONE})
    if form.is_valid():
        course = services.create_course(user, **form.cleaned_data)
        messages.success(request, _("The course is ready. Now add its people."))
        return redirect("courses:people", course.pk)
    return render(request, "courses/create.html", {"form": form})


@account_required
def join(request: HttpRequest, user: User) -> HttpResponse:
    form = JoinForm(posted(request), initial={"code": request.GET.get("code", "")})
    if form.is_valid():
        with errors_into(form):
            member = joining.join(user, form.cleaned_data["code"])
            if member.is_waiting:
                return redirect("courses:list")
            messages.success(request, _("You are in the course."))
            return redirect("courses:home", member.course_id)
    return render(request, "courses/join.html", {"form": form})


@require_safe
@course_view(Role.STUDENT)
def home(request: HttpRequest, membership: Membership) -> HttpResponse:
    return redirect("assignments:list", membership.course_id)


@course_view(Role.INSTRUCTOR)
def course_settings(request: HttpRequest, membership: Membership) -> HttpResponse:
    # A copy of its own, so that the page's frame never shows what was refused.
    form = CourseForm(posted(request), instance=Course.objects.get(pk=membership.course_id))
    if form.is_valid():
        form.instance.save(update_fields=list(form.fields))
        messages.success(request, _("The settings are saved."))
        return redirect("courses:settings", membership.course_id)
    context = {"membership": membership, "form": form, "site": site_address(request)}
    return render(request, "courses/settings.html", context)


@require_POST
@course_view(Role.INSTRUCTOR)
def join_code(request: HttpRequest, membership: Membership) -> HttpResponse:
    if "off" in request.POST:
        joining.close_joining(membership.course)
    else:
        joining.renew_join_code(membership.course)
    return redirect("courses:settings", membership.course_id)
