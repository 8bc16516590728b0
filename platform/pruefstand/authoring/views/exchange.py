"""Bringing questions in, and taking exercises out."""

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _

from exercises.exchange.archive import write_archive
from exercises.exchange.files import refuse_large
from exercises.exchange.outcomes import FileRefused
from exercises.pictures.images import image_names
from exercises.storage.image_store import stored_images
from pruefstand.authoring.jobs import export_for_moodle, import_file
from pruefstand.authoring.publishing import own_exercises
from pruefstand.courses.access import course_view
from pruefstand.courses.library import available_exercises
from pruefstand.courses.models import Membership, Role
from pruefstand.forms import posted
from pruefstand.jobs.services import enqueue


class UploadForm(forms.Form):
    file = forms.FileField(label=_("File"), help_text=_("Up to 50 MB, or 200 MB unpacked."))

    def clean_file(self) -> object:
        try:
            refuse_large(self.cleaned_data["file"].size)
        except FileRefused as refusal:
            raise forms.ValidationError(refusal.reason[get_language()]) from refusal
        return self.cleaned_data["file"]


class MoodleForm(forms.Form):
    count = forms.IntegerField(label=_("Variants of each exercise"), min_value=1, max_value=100, initial=10)
    with_set = forms.BooleanField(
        label=_("Also the other exercises that this course has set"), required=False
    )


@course_view(Role.TUTOR)
def upload(request: HttpRequest, membership: Membership) -> HttpResponse:
    form = UploadForm(posted(request), request.FILES or None)
    if form.is_valid():
        file, arguments = form.cleaned_data["file"], {"dry_run": "dry-run" in request.POST}
        return redirect(
            enqueue(import_file, membership.user, membership.course, arguments, (file.name, file.read()))
        )
    return render(request, "authoring/import.html", {"membership": membership, "form": form})


@course_view(Role.TUTOR)
def download(request: HttpRequest, membership: Membership) -> HttpResponse:
    course, form = membership.course, MoodleForm(posted(request))
    own = own_exercises(course).filter(retired=False)
    if "zip" in request.POST:
        sources = dict(own.values_list("slug", "current_version__source"))
        images = stored_images(name for source in sources.values() for name in image_names(source))
        disposition = {"Content-Disposition": 'attachment; filename="exercises.zip"'}
        return HttpResponse(
            write_archive(sources, images), content_type="application/zip", headers=disposition
        )
    if form.is_valid():
        chosen = [
            own,
            *(
                [available_exercises(course).filter(slots__assignment__course=course)]
                * form.cleaned_data["with_set"]
            ),
        ]
        versions = sorted(
            {pk for exercises in chosen for pk in exercises.values_list("current_version", flat=True)}
        )
        if versions:
            arguments = {"versions": versions, "count": form.cleaned_data["count"]}
            return redirect(enqueue(export_for_moodle, membership.user, course, arguments))
        form.add_error(None, _("This course has no exercises of its own yet."))
    return render(
        request, "authoring/export.html", {"membership": membership, "form": form, "count": own.count()}
    )
