"""Inserts and updates of model objects, without the ORM's compiler."""

from collections.abc import Sequence
from decimal import Decimal
from functools import cache
from typing import Any

from django.db import DEFAULT_DB_ALIAS, models
from django.db.models import Model

from pruefstand.rows.driver import copy, own_database, run, run_each

_TAKEN_AS_THEY_ARE: dict[type, type] = {
    models.CharField: str,
    models.TextField: str,
    models.BooleanField: bool,
    models.FloatField: float,
    models.DecimalField: Decimal,
    models.BigAutoField: int,
    models.ForeignKey: int,
    models.PositiveIntegerField: int,
    models.PositiveSmallIntegerField: int,
}
# PostgreSQL takes up to this many rows in one statement, and more as a stream.
_MOST_IN_A_STATEMENT = 12


def store_fields(rows: Sequence[Model], *names: str) -> None:
    """As `save(update_fields=names)` on each, without its signals."""
    if rows:
        database = own_database()
        sql, fields = _update(type(rows[0]), names)
        run_each(database, sql, [_values(database, row, fields, is_new=False) for row in rows])


def insert_rows(rows: Sequence[Model]) -> None:
    """As `bulk_create` in the caller's transaction, but the objects do not learn their counted ids."""
    if not rows:
        return
    database, model = own_database(), type(rows[0])
    values = [_values(database, row, _inserted(model), is_new=True) for row in rows]
    if database.vendor != "postgresql":
        run_each(database, _insert(model, 1), values)
    elif len(rows) <= _MOST_IN_A_STATEMENT:
        run(database, _insert(model, len(rows)), [value for row in values for value in row])
    else:
        copy(database, f"COPY {_table(model)} ({_columns(_inserted(model))}) FROM STDIN", values)
    for row in rows:
        row._state.db, row._state.adding = DEFAULT_DB_ALIAS, row.pk is None


def _values(database: Any, row: Model, fields: Sequence[Any], *, is_new: bool) -> list[Any]:
    values = []
    for field in fields:
        value = getattr(row, field.attname)
        if type(value) is not _TAKEN_AS_THEY_ARE.get(type(field)) and not (value is None and field.null):
            value = field.get_db_prep_save(field.pre_save(row, True) if is_new else value, database)
        values.append(value)
    return values


@cache
def _update(model: type[Model], names: tuple[str, ...]) -> tuple[str, list[Any]]:
    fields: list[Any] = [model._meta.get_field(name) for name in (*names, "id")]
    return f"UPDATE {_table(model)} SET {_columns(fields[:-1], ' = %s')} WHERE id = %s", fields


@cache
def _inserted(model: type[Model]) -> list[Any]:
    return [field for field in model._meta.concrete_fields if field is not model._meta.auto_field]


@cache
def _insert(model: type[Model], count: int) -> str:
    row = f"({', '.join(['%s'] * len(_inserted(model)))})"
    return f"INSERT INTO {_table(model)} ({_columns(_inserted(model))}) VALUES {', '.join([row] * count)}"


def _table(model: type[Model]) -> str:
    return str(own_database().ops.quote_name(model._meta.db_table))


def _columns(fields: Sequence[Any], suffix: str = "") -> str:
    return ", ".join(own_database().ops.quote_name(field.column) + suffix for field in fields)
