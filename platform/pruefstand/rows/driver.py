"""Runs statements on the driver's own cursors, unless somebody watches Django's queries.

Django's cursor would rewrite the placeholders each time for SQLite, and have PostgreSQL plan each time.
"""

import re
import time
from collections.abc import Sequence
from functools import cache
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections

_PLANS_LAST_SECONDS = 2
# A connection that has just answered is not asked whether it is alive.
_SURELY_ALIVE_SECONDS = 0.05


def own_database() -> Any:
    """`django.db.connection` would look the thread's connection up again for every value."""
    return connections[DEFAULT_DB_ALIAS]


def run(database: Any, sql: str, values: Sequence[Any]) -> Sequence[Any]:
    with database.wrap_database_errors:
        cursor, written = _cursor(database, sql)
        cursor.execute(written, values)
        return list(cursor.fetchall()) if sql.startswith("SELECT") else []


def run_each(database: Any, sql: str, rows: Sequence[Sequence[Any]]) -> None:
    # For one row, PostgreSQL's pipeline would cost more than it saves.
    if len(rows) == 1:
        run(database, sql, rows[0])
        return
    with database.wrap_database_errors:
        cursor, written = _cursor(database, sql)
        cursor.executemany(written, rows)


def copy(database: Any, sql: str, rows: Sequence[Sequence[Any]]) -> None:
    """PostgreSQL's `COPY … FROM STDIN`."""
    with database.wrap_database_errors, database.cursor() as cursor, cursor.copy(sql) as stream:
        for row in rows:
            stream.write_row(row)


def _cursor(database: Any, sql: str) -> tuple[Any, str]:
    """With the statement as that cursor takes it."""
    if database.queries_logged or database.execute_wrappers:
        return database.cursor(), sql
    if database.vendor == "sqlite":
        return _ready(database).cursor(), _for_sqlite(sql)
    kept: _Kept | None = vars(database).get("kept_cursors")
    if kept and kept.connection is database.connection and kept.was_just_used():
        database.health_check_done = True
    connection = _ready(database)
    if kept is None or kept.connection is not connection:
        kept = database.kept_cursors = _Kept(database.Database, connection)
    return kept.cursor(sql), sql


def _ready(database: Any) -> Any:
    database.close_if_health_check_failed()
    if database.connection is None:
        database.ensure_connection()
    database.validate_no_broken_transaction()
    return database.connection


class _Kept:
    """A cursor for each statement of one PostgreSQL connection. It keeps how to convert the values."""

    def __init__(self, psycopg: Any, connection: Any) -> None:
        self._psycopg, self.connection = psycopg, connection
        self._cursors: dict[str, Any] = {}
        self._used_at = self._planned_at = float("-inf")

    def was_just_used(self) -> bool:
        return time.monotonic() - self._used_at < _SURELY_ALIVE_SECONDS

    def cursor(self, sql: str) -> Any:
        self._used_at = time.monotonic()
        if self._used_at - self._planned_at > _PLANS_LAST_SECONDS:
            self._planned_at = self._used_at
            # One plan suits all keys. But one that was made for an empty table reads all of a grown one.
            self.connection.execute("SET plan_cache_mode = force_generic_plan; DISCARD PLANS", prepare=False)
        if sql not in self._cursors:
            self._cursors[sql] = cursor = self._psycopg.Cursor(self.connection)
            # Django's reader of times is written in Python. The connection's zone is UTC for both.
            times = self._psycopg.postgres.types["timestamptz"].oid
            cursor.adapters.register_loader(times, self._psycopg.adapters.get_loader(times, cursor.format))
        return self._cursors[sql]


@cache
def _for_sqlite(sql: str) -> str:
    return re.sub("(?<!%)%s", "?", sql).replace("%%", "%")
