"""The editor's page, and what its script asks of the server."""

import re
from typing import Annotated, Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST, require_safe
from pydantic import BaseModel, Field, ValidationError

from exercises.format.source import MAX_BYTES
from exercises.notation.problems import Problem
from pruefstand.assignments.views.common import refusal_shown
from pruefstand.attempts.answer_form import read_form
from pruefstand.authoring import drafts, releasing
from pruefstand.authoring.checking import problem_data
from pruefstand.authoring.models import ExerciseDraft
from pruefstand.authoring.previewing import preview_of
from pruefstand.authoring.source.outline import Item, NoOutline, Outline
from pruefstand.authoring.source.rewriting import rewrite
from pruefstand.authoring.source.shapes import exercise_shape
from pruefstand.authoring.trial import trial_context
from pruefstand.authoring.views.library import asked_seed
from pruefstand.authoring.vocabulary import table_lookups, vocabulary
from pruefstand.courses.access import course_view
from pruefstand.courses.models import Membership, Role

# The loader names the key before its message. At a field, that says nothing new.
_NAMED_KEY = re.compile(r"^[\w.-]*: (.)")


class _Save(BaseModel):
    """With a `tree`, `source` is the text that the forms were filled from."""

    source: Annotated[str, Field(max_length=MAX_BYTES)]
    tree: Item | None = None
    revision: int
    writer: Annotated[str, Field(pattern=r"^[0-9a-z]{0,32}$")] = ""
    as_copy: bool = False


def _draft(membership: Membership, pk: int) -> ExerciseDraft:
    return get_object_or_404(membership.course.exercise_drafts, pk=pk)


@require_safe
@never_cache
@course_view(Role.TUTOR)
def editor(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    context = {"membership": membership, "draft": _draft(membership, pk), "seed": asked_seed(request)}
    return render(request, "authoring/editor.html", context)


@require_safe
@course_view(Role.TUTOR)
def words(request: HttpRequest, membership: Membership) -> HttpResponse:
    return JsonResponse({"shape": exercise_shape(get_language()), "words": vocabulary(get_language())})


@require_http_methods(["GET", "POST"])
@never_cache
@course_view(Role.TUTOR)
def text(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    draft = _draft(membership, pk)
    if request.method == "GET":
        try:
            tree = Outline(draft.source).root.item.model_dump()
        except NoOutline:
            tree = None
        return JsonResponse({"source": draft.source, "tree": tree, "revision": draft.revision})
    try:
        sent = _Save.model_validate_json(request.body)
        source = (rewrite(sent.source, sent.tree) if sent.tree else sent.source).replace("\0", "")
    except (ValidationError, NoOutline):
        return JsonResponse({"error": _("Not saved: an exercise has at most 500 kB.")}, status=400)
    if sent.as_copy:
        copy = membership.course.exercise_drafts.create(source=source, saved_by=membership.user)
        return JsonResponse({"address": copy.get_absolute_url()})
    try:
        drafts.save_draft(draft, source, sent.revision, sent.writer, membership.user)
    except drafts.Overtaken:
        message = _("%(name)s has saved this draft meanwhile, so your last changes are not in it.")
        return JsonResponse({"error": message % {"name": draft.saved_by or _("Somebody")}}, status=409)
    return JsonResponse({"revision": draft.revision})


@require_POST
@course_view(Role.TUTOR)
def preview(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    """The saved draft, with the answers that are being tried."""
    lang = get_language()
    standing = preview_of(_draft(membership, pk).source, asked_seed(request), lang)
    reply: dict[str, Any] = {"problems": [_at_field(problem, lang) for problem in standing.problems]}
    if variant := standing.variant:
        answers = {name: edit.answer for name, edit in read_form(request.POST, variant.parts).edits.items()}
        context = trial_context(variant, answers, lang) | {"left_out": standing.left_out}
        reply["lookups"] = table_lookups(variant.exercise, lang)
        reply["html"] = render_to_string("authoring/trial.html", context)
    return JsonResponse(reply)


def _at_field(problem: Problem, lang: str) -> dict[str, Any]:
    data = problem_data(problem, lang)
    return data | {
        "code": problem.code,
        "at_field": _NAMED_KEY.sub(lambda start: start[1].upper(), data["message"]),
    }


@require_POST
@course_view(Role.TUTOR)
def change_state(request: HttpRequest, membership: Membership, pk: int) -> HttpResponse:
    draft, course = _draft(membership, pk), membership.course
    match request.POST.get("action"):
        case "check":
            return redirect(releasing.start_check(draft, membership.user))
        case "publish":
            with refusal_shown(request):
                note = request.POST.get("note", "").replace("\0", "")
                version = releasing.publish_checked(draft, membership.user, note)
                messages.success(request, _("Version %(number)s is published.") % {"number": version.number})
                return redirect("authoring:detail", course.pk, version.exercise_id)
        case "discard":
            if draft.exercise:
                drafts.reset_draft(draft, draft.exercise.current_version)
            else:
                draft.delete()
            return redirect("authoring:list", course.pk)
    return redirect(draft)
