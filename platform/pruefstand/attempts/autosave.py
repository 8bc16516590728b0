"""The server's half of `static/js/answers.js`, for any page that shows an answer sheet."""

from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import get_language

from pruefstand.arrival import accepts_json
from pruefstand.attempts.answer_form import AnswerForm, form_fields, read_form
from pruefstand.attempts.drafts import save_drafts
from pruefstand.attempts.models import Attempt
from pruefstand.attempts.sheet import Sheet
from pruefstand.attempts.working import field_names


def save_posted(request: HttpRequest, attempt: Attempt) -> tuple[Sheet, AnswerForm]:
    lang = get_language()
    form = read_form(request.POST, field_names(attempt.variant))
    sheet = Sheet(attempt, lang, save_drafts(attempt, form.edits, lang), form.edits)
    return at_requested_stage(request, sheet), form


def at_requested_stage(request: HttpRequest, sheet: Sheet) -> Sheet:
    return sheet.at_stage(request.GET.get("stage", "")) if sheet.variant.exercise.stages else sheet


def stage_query(request: HttpRequest, sheet: Sheet) -> str:
    """After a POST, a project stays at its stage or goes on to the one that the button names."""
    stage = sheet.at_stage(request.POST["_stage"]).stage if "_stage" in request.POST else sheet.stage
    return f"?stage={stage.number}" if stage else ""


def wants_json(request: HttpRequest) -> bool:
    return accepts_json(request.META)


def sheet_response(
    sheet: Sheet, form: AnswerForm, slots: Mapping[str, str] | None = None, **more: Any
) -> JsonResponse:
    """The parts that were edited here or elsewhere, and the marks if the sheet has any.

    `slots` is HTML for the page's elements with that `data-slot`. `more` is for the page's own script.
    """
    drafts: dict[str, Any] = {}
    marks: dict[str, Any] = {}
    slots, exercise = dict(slots or {}), sheet.variant.exercise
    changed = {name for name, base in form.bases.items() if base != sheet.saved.revision(name)}
    changed |= form.edits.keys()
    for name in sheet.variant.part_names:
        if not (name in changed or exercise.choices or sheet.submission):
            continue
        question = sheet.question(name)
        context = {"question": question, "part": question.part, "variant": sheet.variant}
        if name in changed:
            drafts[name] = {
                "revision": question.revision,
                "fields": form_fields(name, question.saved_answer),
                "refusal": question.refusal,
                "reading": question.reading_line or render_to_string("attempts/reading.html", context),
            }
        if exercise.choices:
            slots[f"stale-{name}"] = (
                render_to_string("attempts/stale.html", context) if question.stale else ""
            )
        if question.result:
            marks[name] = {
                "status": question.result.status,
                "rows": question.result.details,
                "feedback": render_to_string("attempts/feedback.html", context),
            }
    if working := sheet.working:
        if working.name in changed:
            drafts[working.name] = {
                "revision": working.revision,
                "fields": form_fields(working.name, working.saved),
                "refusal": working.refusal,
                "reading": render_to_string("attempts/working_reading.html", {"working": working}),
            }
        # Its lines build on the fields too.
        if working.name in drafts or (drafts and working.text):
            slots["working"] = render_to_string("attempts/working_lines.html", {"working": working})
    for slot, is_wanted in (("stages", exercise.stages), ("sketches", exercise.spec.sketch)):
        if is_wanted:
            slots[slot] = render_to_string(f"attempts/{slot}.html", {"sheet": sheet})
    return JsonResponse({"drafts": drafts, "marks": marks, "slots": slots} | more)


def help_slots(sheet: Sheet, *, with_hints: bool) -> dict[str, str]:
    """For practice only: the reply to an autosave in graded work passes no guard."""
    templates = {"hints": "hint_list", "hint-label": "hint_label"} if with_hints else {}
    templates |= {"change": "to_change"} if sheet.variant.exercise.choices else {}
    return {
        f"{slot}-{question.part.name}": render_to_string(
            f"attempts/{template}.html",
            {"question": question, "help": question.help, "variant": sheet.variant},
        ).strip()
        for slot, template in templates.items()
        for question in sheet.shown_questions
    }
