"""Shows the cells and histograms of a report."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django import template
from django.utils.html import format_html
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from pruefstand.reports import tables
from pruefstand.reports.scales import GERMAN, percent_of
from pruefstand.reports.summary import BIN_PERCENT, Summary
from pruefstand.reports.tables import Absent, Cell, Pending

register = template.Library()
register.filter(tables.two_decimals)
register.filter(tables.grade_cell)
register.filter(tables.outcome_cell)


@register.filter
def cell(value: Cell | None) -> str:
    value = tables.or_absent(value)
    if isinstance(value, Pending | Absent):
        return format_html('<span class="{}">{}</span>', type(value).__name__.lower(), value)
    return tables.cell_text(value, get_language())


@register.simple_tag
def usual_grade(points: Decimal, max_points: Decimal) -> str:
    """For the mock exam, which has no course and so no scale of its own."""
    return cell(tables.grade_cell(GERMAN.grade(percent_of(points, max_points))))


@register.inclusion_tag("reports/histogram.html")
def percent_histogram(summary: Summary) -> dict[str, Any]:
    bars = []
    for index, count in enumerate(summary.histogram):
        low = index * BIN_PERCENT
        bars.append({"label": low, "spoken": f"{low}–{low + BIN_PERCENT} %", "count": count})
    return histogram(_("Students by percent"), bars) | {"end": 100}


@register.inclusion_tag("reports/histogram.html")
def grade_histogram(summary: Summary) -> dict[str, Any]:
    bars = []
    for grade, count in summary.grades:
        label = cell(tables.grade_cell(grade))
        bars.append({"label": label, "spoken": label, "count": count, "fails": not grade.passes})
    return histogram(_("Students by grade"), bars)


@register.inclusion_tag("reports/histogram.html")
def histogram(title: str, bars: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """Positions are percentages, so that it fits any width unscaled."""
    tallest, width = max(1, *(bar["count"] for bar in bars)), 1 / len(bars)
    for index, bar in enumerate(bars):
        height = bar["count"] / tallest
        shares = {"left": index * width, "middle": (index + 0.5) * width, "height": height, "top": 1 - height}
        bar.update({name: f"{share:.2%}" for name, share in shares.items()})
    return {"title": title, "bars": bars, "width": f"{width:.2%}"}
