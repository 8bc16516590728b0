"""A student's calculation report on her own design."""

from pathlib import Path
from typing import Any

from django.http import HttpResponse
from django.utils import formats, timezone
from django.utils.translation import gettext as _

from exercises.showing.handout import answer_lead, task_markdown
from exercises.showing.solution import worked_solution
from exercises.storage.image_store import stored_images
from pruefstand.attempts.sheet import Question, Sheet
from pruefstand.pdf import render_pdf
from pruefstand.pdf.prose import Prose, equation

_TEMPLATE = Path(__file__).with_name("report.typ")


def report_response(sheet: Sheet, *, with_formulas: bool) -> HttpResponse:
    """It holds her answers as she typed them. Formulas are part of the solution, and wait for that."""
    variant, lang, user = sheet.variant, sheet.lang, sheet.attempt.user
    exercise, prose = variant.exercise, Prose(lambda name: stored_images([name]).get(name))
    steps = worked_solution(sheet.solved, lang) if with_formulas else []
    formulas = {step.name: step.equation[1] for step in steps if len(step.equation) > 2}

    def row(question: Question) -> list[Any]:
        part = question.part
        remarks = [_("chosen")] * (part.name in exercise.choices) + [_("outdated")] * bool(question.stale)
        formula = equation(formulas[part.name]) if part.name in formulas else []
        answer = f"{answer_lead(part, lang)} {variant.fill(question.described, lang) or '–'}"
        return [
            prose.phrase(variant.fill(part.label, lang)),
            formula,
            prose.phrase(answer),
            ", ".join(remarks),
        ]

    stages = [(variant.fill(s.spec.title, lang), s.parts) for s in exercise.stages]
    data = {
        "lang": lang,
        "title": _("Calculation report"),
        "subject": prose.phrase(variant.fill(exercise.title, lang)),
        "facts": " · ".join(
            [*([] if user.is_guest else [str(user)]), formats.date_format(timezone.localdate())]
        ),
        "front": [
            prose.blocks(variant.fill(exercise.text, lang)),
            *(prose.drawing(figure.svg) for figure in sheet.sketches),
            *map(prose.blocks, task_markdown(variant, lang, with_tables=False)[:1]),
        ],
        "stages": [
            {"title": prose.phrase(title), "rows": [row(q) for q in sheet.questions if q.part.name in names]}
            for title, names in stages
        ],
    }
    disposition = {"Content-Disposition": f'attachment; filename="{exercise.id}.pdf"'}
    return HttpResponse(
        render_pdf(_TEMPLATE, data, prose.files), content_type="application/pdf", headers=disposition
    )
