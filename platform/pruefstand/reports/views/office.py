"""The page of the examination office's files."""

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.http.response import HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from pruefstand.assignments.access import assignment_of
from pruefstand.assignments.models import Assignment
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role
from pruefstand.courses.roster import MAX_BYTES
from pruefstand.reports.exam_forms import refusal_into
from pruefstand.reports.finalising import finalisation_of
from pruefstand.reports.models import OfficeFile
from pruefstand.reports.office import files
from pruefstand.reports.office.forms import CodesForm, OfficeUploadForm
from pruefstand.reports.office.matching import compare


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
@course_view(Role.INSTRUCTOR)
def page(request: HttpRequest, membership: Membership, pk: int) -> HttpResponseBase:
    assignment, user, action = assignment_of(membership, pk), membership.user, request.POST.get("action")
    form = forms.Form(request.POST)
    if action == "add":
        form = OfficeUploadForm(request.POST, request.FILES)
    elif action == "codes":
        form = CodesForm(_chosen(request, assignment), request.POST)
    if action and form.is_valid():
        with refusal_into(form):
            if action == "download":
                return files.filled_file(_chosen(request, assignment), user)
            if isinstance(form, OfficeUploadForm):
                upload = form.cleaned_data["file"]
                files.add_file(assignment, upload.name, upload.read(MAX_BYTES + 1), user)
            elif isinstance(form, CodesForm):
                files.set_codes(
                    _chosen(request, assignment), form.given(), form.cleaned_data["filled_cells"], user
                )
                messages.success(request, _("The codes are saved."))
            elif action == "remove":
                files.remove_file(_chosen(request, assignment), user)
            elif action == "candidates":
                files.take_candidates(assignment, user, enrols="enrol" in request.POST)
                messages.success(request, _("The candidates are taken from the lists."))
            return redirect(request.path)
    return _shown(request, membership, assignment, form)


def _chosen(request: HttpRequest, assignment: Assignment) -> OfficeFile:
    for file in assignment.office_files.defer("content"):
        if str(file.pk) == request.POST.get("list"):
            return file
    raise Http404


def _shown(
    request: HttpRequest, membership: Membership, assignment: Assignment, form: forms.Form
) -> HttpResponse:
    comparison = compare(assignment)
    context = {
        "membership": membership,
        "assignment": assignment,
        "signed": finalisation_of(assignment),
        "upload": form if isinstance(form, OfficeUploadForm) else OfficeUploadForm(),
        "refusals": []
        if isinstance(form, OfficeUploadForm)
        else [e for each in form.errors.values() for e in each],
        "unlisted": comparison.unlisted,
        "strangers": sum(line.is_stranger for line in comparison.lines),
        "lists": [
            (
                each,
                form if form.prefix == str(each.file.pk) else CodesForm(each.file),
                # What needs a look comes first.
                sorted(each.lines, key=lambda line: (not line.obstacle, not line.warnings)),
            )
            for each in comparison.files
        ],
    }
    return render(request, "reports/office.html", context, status=422 if form.errors else 200)
