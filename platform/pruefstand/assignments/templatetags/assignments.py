from datetime import datetime, timedelta

from django import template
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import get_language, gettext

from exercises.notation.numbers import NO_BREAK_SPACE, format_number
from pruefstand.assignments.models import Sitting

register = template.Library()


@register.simple_tag
def address(sitting: Sitting, page: str, *arguments: int) -> str:
    return sitting.address(page, *arguments)


@register.filter
def moment(when: datetime | None) -> str:
    """With its weekday, in the course's time zone."""
    return date_format(timezone.localtime(when), gettext("D, j M Y, H:i")) if when else ""


@register.filter
def near(when: datetime | None, now: datetime) -> str:
    """Only the time of day, if it is today."""
    if when and timezone.localdate(when) == timezone.localdate(now):
        return date_format(timezone.localtime(when), "H:i")
    return moment(when)


@register.filter
def minutes(span: timedelta) -> str:
    return f"{format_number(round(span.total_seconds() / 60, 1), get_language())}{NO_BREAK_SPACE}min"
