"""Tags for showing a variant's task, and for the widgets of its parts."""

from collections.abc import Mapping
from html import unescape
from typing import Any

from django import template
from django.utils.html import strip_tags
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from exercises.handout import table_cell
from exercises.model import Variant
from exercises.units import parse_unit
from pruefstand.attempts.drafts import MAX_DRAFT_LENGTH
from solvers.declare import Table

register = template.Library()


@register.inclusion_tag("attempts/task.html")
def task(variant: Variant) -> dict[str, Any]:
    exercise = variant.exercise
    shown = variant.visible_givens(get_language())
    givens = [(name, exercise.givens[name].spec, given.symbol) for name, given in shown.items()]
    return {
        "variant": variant,
        "exercise": exercise,
        "givens": [(spec.label, symbol, f"{{{name}}}") for name, spec, symbol in givens],
        # Values that she must keep precise although they are not asked.
        "precise_steps": [
            (step.spec.label, step.spec.digits)
            for step in exercise.steps.values()
            if step.spec.digits and not step.spec.points and not step.spec.hidden
        ],
    }


@register.simple_tag
def figure(variant: Variant, name: str) -> SafeString:
    return mark_safe(variant.figure(name, get_language()).svg)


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
def option_text(html: str) -> str:
    """A label as plain text, since a select shows no markup."""
    return unescape(strip_tags(html))


@register.filter
def entry(mapping: object, key: str) -> Any:
    return mapping.get(key) if isinstance(mapping, Mapping) else None
