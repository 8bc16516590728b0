"""Giving out invitations, and taking one up."""

import csv
import logging

from django import forms
from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST, require_safe

from pruefstand.accounts.guessing import remember_browser
from pruefstand.accounts.links import site_address
from pruefstand.accounts.services import sign_in, visitor
from pruefstand.courses import invitations
from pruefstand.courses.access import course_view
from pruefstand.courses.forms import AcceptForm, InviteForm
from pruefstand.courses.jobs import send_invitations
from pruefstand.courses.models import Membership, Role
from pruefstand.courses.services import find_members, in_list_order
from pruefstand.courses.views.people import member_of
from pruefstand.forms import errors_into, posted
from pruefstand.jobs.services import enqueue

logger = logging.getLogger(__name__)


@course_view(Role.INSTRUCTOR)
def invite(request: HttpRequest, membership: Membership) -> HttpResponse:
    form = InviteForm(posted(request))
    if form.is_valid():
        with errors_into(form):
            member = invitations.invite(membership.course, **form.cleaned_data)
            messages.success(request, _("%(name)s has been added.") % {"name": member.user})
            if settings.SENDS_MAIL:
                _mail(request, member)
            return redirect("courses:member", member.course_id, member.pk)
    return render(request, "courses/invite.html", {"membership": membership, "form": form})


@require_POST
@course_view(Role.INSTRUCTOR)
def mail_one(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    member = member_of(membership, pk)
    if settings.SENDS_MAIL and member.is_waiting and member.user.email:
        _mail(request, member)
    return redirect("courses:member", member.course_id, pk)


def _mail(request: HttpRequest, member: Membership) -> None:
    try:
        invitations.mail_invitation(member, site_address(request))
    except OSError:
        logger.exception("The mail server did not take an invitation.")
        messages.error(request, _("The e-mail could not be sent. Please try again later."))
    else:
        messages.success(request, _("The invitation is on its way."))


@require_POST
@course_view(Role.INSTRUCTOR)
def mail_all(request: HttpRequest, membership: Membership) -> HttpResponse:
    if not settings.SENDS_MAIL:
        messages.error(request, _("This site sends no e-mail. Pass on the invitation links instead."))
        return redirect("courses:people", membership.course_id)
    return redirect(
        enqueue(send_invitations, membership.user, membership.course, {"site": site_address(request)})
    )


@never_cache
@require_safe
@course_view(Role.INSTRUCTOR)
def download_links(request: HttpRequest, membership: Membership) -> HttpResponse:
    """For a mail merge. It leaves out staff, whose links are too valuable to travel in a list."""
    headers = {"Content-Disposition": 'attachment; filename="invitations.csv"'}
    response = HttpResponse("\ufeff", content_type="text/csv; charset=utf-8", headers=headers)
    writer = csv.writer(response, delimiter=";" if get_language() == "de" else ",")
    writer.writerow([_("First name"), _("Last name"), _("E-mail address"), _("Student number"), _("Link")])
    site = site_address(request)
    for member in in_list_order(find_members(membership.course).waiting().filter(role=Role.STUDENT)):
        cells = [
            member.user.first_name,
            member.user.last_name,
            member.user.email or "",
            member.student_number,
        ]
        writer.writerow([*map(as_text, cells), invitations.invitation_link(member, site)])
    return response


def as_text(cell: str) -> str:
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell


@never_cache
@sensitive_post_parameters()
def accept(request: HttpRequest, token: str) -> HttpResponse:
    member, user = invitations.invited_member(token), visitor(request)
    if member is None:
        return render(request, "courses/invitation_expired.html", status=404)
    account = user if user and not user.is_guest else None
    form = forms.Form(posted(request)) if account else AcceptForm(member, posted(request))
    if form.is_valid():
        with errors_into(form):
            if account:
                member = invitations.accept_as(token, account)
            else:
                member = invitations.accept_with_new_password(token, **form.cleaned_data)
                sign_in(request, member.user)
            messages.success(request, _("You are in the course."))
            return remember_browser(redirect("courses:home", member.course_id), member.user.email)
    return render(request, "courses/invitation.html", {"member": member, "account": account, "form": form})
