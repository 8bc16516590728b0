from django import template

from pruefstand.assignments.models import PartMark
from pruefstand.reviews.forms import seen_token

register = template.Library()


@register.filter
def seen(marks: PartMark | list[PartMark]) -> str:
    """What a form sends back to name the marks as it showed them."""
    return " ".join(map(seen_token, marks if isinstance(marks, list) else [marks]))
