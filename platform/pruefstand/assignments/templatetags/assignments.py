import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from html import escape
from typing import Any

from django import template
from django.urls import reverse
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.safestring import mark_safe
from django.utils.translation import get_language, gettext, pgettext

from exercises.notation.numbers import NO_BREAK_SPACE, format_number
from pruefstand.assignments.log import LABELS
from pruefstand.assignments.models import Sitting, Task
from pruefstand.assignments.records import LogEntry
from pruefstand.assignments.sheets import Entry

register = template.Library()
_LINK = re.compile(r'(<a\b[^>]*?)\shref="([^"]*)"')


@register.simple_tag
def address(sitting: Sitting, page: str, *arguments: int) -> str:
    return sitting.address(page, *arguments)


@register.simple_tag
def task_steps(sitting: Sitting, entries: Sequence[Entry], current: Task | str, is_writing: bool) -> str:
    """The way to each task. As a template, it took a fifth of the time of a candidate's page."""
    word, lang, steps = pgettext("numbered", "Task"), get_language(), []
    for entry in entries:
        number, is_current = entry.task.slot.position, entry.task == current
        url = sitting.address("task", number)
        # A button saves before it leaves.
        tag, way = (
            ("button", f'form="answers" name="_go" value="{number}"')
            if is_writing and current
            else ("a", f'href="{url}"')
        )
        marked, slot = (' aria-current="page"', ' data-slot="answered"') if is_current else ("", "")
        count = (
            f"<small><span{slot}>{entry.answered}</span>/{entry.question_count}</small>" if is_writing else ""
        )
        steps.append(
            f'<{tag} {way} data-task="{entry.task.attempt_id}" data-url="{url}" '
            f'title="{escape(entry.title[lang])}"{marked}>'
            f'<span class="visually-hidden">{escape(word)} </span><strong>{number}</strong> {count}</{tag}>'
        )
    return mark_safe("\n".join(steps))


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


@register.filter
def event_label(entry: LogEntry) -> str:
    return str(LABELS[entry.event])


@register.filter(is_safe=True)
def without_links(html: str, but_to: tuple[str, ...] = ()) -> str:
    """Their words stay."""
    return _LINK.sub(lambda link: link[0] if link[2].startswith(("#", "?", *but_to)) else link[1], html)


@register.filter(is_safe=True)
def sealed(html: str, visit: Any) -> str:
    """An exam's page links only to its own, whatever an exercise's text or another template holds."""
    if not visit.is_sealed:
        return html
    exam = visit.sitting.assignment
    way_out = reverse("assignments:quit", args=[exam.course_id, exam.pk])
    return without_links(html, (visit.sitting.get_absolute_url(), way_out))
