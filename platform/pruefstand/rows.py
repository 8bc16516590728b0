"""The few statements that run while a whole lecture hall waits for a lock.

The ORM takes several times as long to compose them as the database does to run them.
"""

from collections.abc import Sequence
from typing import Any, TypeVar

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Model

Row = TypeVar("Row", bound=Model)


def _database() -> Any:
    """`django.db.connection` would look the thread's connection up again for every value."""
    return connections[DEFAULT_DB_ALIAS]


def _columns(database: Any, fields: Sequence[Any], suffix: str = "") -> str:
    return ", ".join(database.ops.quote_name(field.column) + suffix for field in fields)


def rows_where(model: type[Row], name: str, value: Any, *, locking: bool = False) -> list[Row]:
    """As `filter(name=value)`, or with `locking` as `select_for_update`."""
    database, meta = _database(), model._meta
    field: Any = meta.get_field(name)
    # Named one by one, since PostgreSQL may keep the statement across a migration.
    columns, table = _columns(database, meta.concrete_fields), database.ops.quote_name(meta.db_table)
    lock = " FOR UPDATE" if locking and database.features.has_select_for_update else ""
    sql = f"SELECT {columns} FROM {table} WHERE {_columns(database, [field])} = %s{lock}"
    return list(model._base_manager.raw(sql, [field.get_db_prep_value(value, database)]))


def store_fields(rows: Sequence[Model], *names: str) -> None:
    """As `save(update_fields=names)` on each, without its signals."""
    if not rows:
        return
    database, meta = _database(), rows[0]._meta
    fields: list[Any] = [meta.get_field(name) for name in (*names, "id")]
    changes, table = _columns(database, fields[:-1], " = %s"), database.ops.quote_name(meta.db_table)
    values = [
        [field.get_db_prep_save(getattr(row, field.attname), database) for field in fields] for row in rows
    ]
    with database.cursor() as cursor:
        cursor.executemany(f"UPDATE {table} SET {changes} WHERE id = %s", values)


def insert_rows(rows: Sequence[Model]) -> None:
    """As `bulk_create` in the caller's transaction, but the objects do not learn their counted ids."""
    if not rows:
        return
    database, meta = _database(), rows[0]._meta
    fields = [field for field in meta.concrete_fields if field is not meta.auto_field]
    table, places = database.ops.quote_name(meta.db_table), ", ".join(["%s"] * len(fields))
    values = [
        [field.get_db_prep_save(field.pre_save(row, True), database) for field in fields] for row in rows
    ]
    with database.cursor() as cursor:
        cursor.executemany(f"INSERT INTO {table} ({_columns(database, fields)}) VALUES ({places})", values)
