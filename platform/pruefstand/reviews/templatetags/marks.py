from django import template

from pruefstand.assignments.models import PartMark
from pruefstand.reports.forms import TypedDecimalField
from pruefstand.reviews.forms import seen_token

register = template.Library()
register.filter("exact", TypedDecimalField.shown)


@register.filter
def seen(marks: PartMark | list[PartMark]) -> str:
    """What a form sends back to name the marks as it showed them."""
    return " ".join(map(seen_token, marks if isinstance(marks, list) else [marks]))
