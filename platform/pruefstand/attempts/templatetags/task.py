"""Tags for showing a variant's task, and for the widgets of its parts."""

import json
from collections.abc import Mapping
from html import unescape
from typing import Any

from django import template
from django.utils.html import strip_tags
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from exercises.notation.units import parse_unit
from exercises.parts.base import Answer
from exercises.parts.drawing.sheet import DrawingPart
from exercises.showing.drawing import draw_sheet, snap_step
from exercises.showing.handout import table_cell
from exercises.variants.exercise import Variant
from exercises.variants.subtasks import results_by_step
from pruefstand.attempts.drafts import MAX_DRAFT_LENGTH
from pruefstand.attempts.sheet import Sheet
from solvers.declare import Table

register = template.Library()


@register.inclusion_tag("attempts/task.html")
def task(variant: Variant, sheet: Sheet | None = None) -> dict[str, Any]:
    """Of a project, it shows the sheet's stage, or else all of them."""
    exercise, stage = variant.exercise, sheet.stage if sheet else None
    stages = [stage] if stage else exercise.stages
    shown = variant.visible_givens(get_language())
    shown = {name: given for name, given in shown.items() if stage is None or name in stage.givens}
    givens = [(name, exercise.givens[name].spec, given.symbol) for name, given in shown.items()]
    return {
        "variant": variant,
        "exercise": exercise,
        "sheet": sheet,
        "stage": stage,
        "stages": stages,
        "tables": exercise.tables_with(stages),
        "givens": [(spec.label, symbol, f"{{{name}}}") for name, spec, symbol in givens],
        # Values that she must keep precise although they are not asked.
        "precise_steps": [
            (step.spec.label, step.spec.digits)
            for step in exercise.steps.values()
            if step.spec.digits and not step.spec.points and not step.spec.hidden
            if stage is None or step.name in stage.steps
        ],
    }


@register.simple_tag
def figure(variant: Variant, name: str) -> SafeString:
    return mark_safe(variant.figure(name, get_language()).svg)


@register.simple_tag
def drawing(variant: Variant, part: DrawingPart, answer: Answer, with_solution: bool = False) -> SafeString:
    return mark_safe(draw_sheet(variant, part, get_language(), answer, with_solution=with_solution).svg)


@register.filter
def sheet_data(part: DrawingPart) -> str:
    """What `static/js/drawing/` needs: nothing that the empty sheet does not show."""
    axes = {
        key: {"low": a.low, "high": a.high, "pixels": a.pixels, "snap": snap_step(a), "unit": a.unit.display}
        for key, a in (("x", part.sheet.x), ("y", part.sheet.y))
    }
    corners = [(round(p.x, 2), round(p.y, 2)) for piece in part.scenery.values() for p in piece.points]
    marking = [piece for piece in part.scenery.values() if piece.style in ("mark", "dot", "support", "arrow")]
    marks = sorted({round(piece.points[-1].x, 2) for piece in marking if piece.points})
    return json.dumps({**axes, "corners": corners, "marks": marks})


@register.inclusion_tag("attempts/table.html")
def standard_table(table: Table) -> dict[str, Any]:
    lang = get_language()

    return {
        "table": table,
        "columns": [(column, parse_unit(column.unit).display) for column in table.columns],
        "rows": [[table_cell(value, lang) for value in row] for row in table.rows],
    }


@register.simple_tag
def max_draft_length() -> int:
    return MAX_DRAFT_LENGTH


@register.filter
def has_exam_style(variant: Variant) -> bool:
    return bool(results_by_step(variant.exercise))


@register.filter
def option_text(html: str) -> str:
    """A label as plain text, since a select shows no markup."""
    return unescape(strip_tags(html))


@register.filter
def entry(mapping: object, key: str) -> Any:
    return mapping.get(key) if isinstance(mapping, Mapping) else None
