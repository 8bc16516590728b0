"""The statements that go past the ORM must store and find what it would."""

from datetime import timedelta

import pytest
from django.db import IntegrityError, connection, transaction
from django.utils import timezone

from pruefstand.attempts.models import Attempt, Draft
from pruefstand.attempts.services import draw_attempt
from pruefstand.rows import driver, insert_rows, rows_where

AWKWARD = ["a\tb\nc\r", "\\N", "\\.", "%s %%", "ä ☃ 𝛔", "'\"", "", {"row": ["\\", None]}, ["x"], "null"]


@pytest.fixture
def attempt(make_user, store):
    drawn = draw_attempt(make_user(), store("bolt-pulley-bracket").current_version, "de", is_practice=True)
    insert_rows([drawn])
    return drawn


def drafts(attempt, count):
    answers = (AWKWARD * count)[:count]
    return [
        Draft(attempt=attempt, part=f"p{n}", answer=answer, revision=n, writer=str(answer)[:32])
        for n, answer in enumerate(answers)
    ]


@pytest.mark.parametrize("count", [1, 12, 13, 40])
def test_any_number_of_rows_is_stored_as_typed(attempt, count):
    insert_rows(drafts(attempt, count))
    expected = [(draft.answer, draft.writer) for draft in drafts(attempt, count)]
    for found in (Draft.objects.all(), rows_where(Draft, "attempt", attempt.pk)):
        assert [(d.answer, d.writer) for d in sorted(found, key=lambda d: d.revision)] == expected


@pytest.mark.parametrize("count", [2, 40])
def test_a_refused_row_is_djangos_error_and_stores_none(attempt, count):
    with pytest.raises(IntegrityError), transaction.atomic():
        insert_rows(drafts(attempt, count) + drafts(attempt, 1))
    assert rows_where(Draft, "attempt", attempt.pk) == []


def test_times_come_back_as_from_the_orm(attempt):
    with timezone.override("Asia/Tokyo"):
        (found,) = rows_where(Attempt, "id", attempt.pk)
    assert found.started_at == Attempt.objects.get().started_at == attempt.started_at
    assert found.started_at.utcoffset() == timedelta(0)


def test_a_plan_for_an_empty_table_does_not_outlive_its_growth(attempt, monkeypatch):
    if connection.vendor != "postgresql":
        pytest.skip("Only PostgreSQL keeps plans.")

    def whole_readings():
        with connection.cursor() as cursor:
            cursor.execute("SELECT seq_scan FROM pg_stat_xact_user_tables WHERE relname = 'attempts_draft'")
            before = cursor.fetchone()[0]
            rows_where(Draft, "id", 1)
            cursor.execute("SELECT seq_scan FROM pg_stat_xact_user_tables WHERE relname = 'attempts_draft'")
            return cursor.fetchone()[0] - before

    with connection.cursor() as cursor:
        cursor.execute("TRUNCATE attempts_draft")
    insert_rows(drafts(attempt, 1))
    with connection.cursor() as cursor:
        cursor.execute("ANALYZE attempts_draft")
    monkeypatch.setattr(driver, "_PLANS_LAST_SECONDS", 3600)
    assert [whole_readings() for _ in range(10)][-1] == 1
    insert_rows(drafts(attempt, 3000)[1:])
    assert whole_readings() == 1
    monkeypatch.setattr(driver, "_PLANS_LAST_SECONDS", 0)
    assert whole_readings() == 0
