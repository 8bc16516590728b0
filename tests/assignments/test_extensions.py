from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from django.urls import reverse

from pruefstand.assignments import extensions, sittings
from pruefstand.assignments.forms import SpanForm
from tests.assignments.factories import make_assignment, sit

BERLIN = ZoneInfo("Europe/Berlin")


def berlin(text):
    return datetime.fromisoformat(text).replace(tzinfo=BERLIN).astimezone(UTC)


@pytest.mark.parametrize(
    ("before", "amount", "unit", "after"),
    [
        ("2026-03-27 23:59", 7, "days", "2026-04-03 23:59"),
        ("2026-10-24 23:59", 1, "days", "2026-10-25 23:59"),
        ("2026-10-24 23:59", 24, "hours", "2026-10-25 22:59"),
        ("2026-03-29 01:55", 10, "minutes", "2026-03-29 03:05"),
        # That night has no 02:30.
        ("2026-03-28 02:30", 1, "days", "2026-03-29 03:30"),
    ],
)
@pytest.mark.parametrize("way", ["all", "one", "reopen"])
def test_days_keep_the_local_hour(course, pulley, student, way, before, amount, unit, after):
    homework, form = (
        make_assignment(course, pulley, closes_at=berlin(before)),
        SpanForm({"amount": amount, "unit": unit}),
    )
    now = berlin(before) - timedelta(hours=1)
    sitting = sit(homework, student, lambda variant: {}, now, hand_in=way == "reopen")
    assert form.is_valid()
    if way == "all":
        extensions.extend_all(homework, form.span, now)
        homework.refresh_from_db()
        assert homework.closes_at == berlin(after)
    elif way == "one":
        sittings.extend(sitting, form.span, now)
    else:
        sittings.reopen(sitting, form.span, berlin(before))
    sitting.refresh_from_db()
    assert sitting.deadline == berlin(after)


def test_a_later_start_follows_the_clocks_of_the_course(course, pulley, enrol, instructor, client_of):
    course.time_zone, new_york = "America/New_York", ZoneInfo("America/New_York")
    course.save()
    homework = make_assignment(course, pulley, closes_at=datetime(2099, 3, 6, 23, 59, tzinfo=new_york))
    page = reverse("assignments:student", args=[course.pk, homework.pk, enrol().pk])
    client_of(instructor).post(page, {"action": "allow", "amount": 3, "unit": "days", "stamp": ""})
    assert homework.allowances.get().closes_at == datetime(2099, 3, 9, 23, 59, tzinfo=new_york)
