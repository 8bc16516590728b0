"""The few statements that run while a whole lecture hall waits for a lock.

The ORM takes several times as long to compose them as the database does to run them.
"""

from collections.abc import Sequence
from typing import Any, TypeVar

from django.db import connection
from django.db.models import Model

Row = TypeVar("Row", bound=Model)


def _column(model: type[Model], name: str) -> tuple[str, Any]:
    field: Any = model._meta.get_field(name)
    return connection.ops.quote_name(field.column), field


def rows_where(model: type[Row], name: str, value: Any, *, locking: bool = False) -> list[Row]:
    """As `filter(name=value)`, or with `locking` as `select_for_update`."""
    column, field = _column(model, name)
    # Named one by one, since PostgreSQL may keep the statement across a migration.
    columns = ", ".join(_column(model, each.name)[0] for each in model._meta.concrete_fields)
    lock = " FOR UPDATE" if locking and connection.features.has_select_for_update else ""
    sql = f"SELECT {columns} FROM {connection.ops.quote_name(model._meta.db_table)} WHERE {column} = %s{lock}"
    return list(model._base_manager.raw(sql, [field.get_db_prep_value(value, connection)]))


def store_fields(rows: Sequence[Model], *names: str) -> None:
    """As `save(update_fields=names)` on each, without its signals."""
    if not rows:
        return
    model = type(rows[0])
    columns, fields = zip(*(_column(model, name) for name in (*names, "id")), strict=True)
    changes = ", ".join(f"{column} = %s" for column in columns[:-1])
    values = [
        [field.get_db_prep_save(getattr(row, field.attname), connection) for field in fields] for row in rows
    ]
    with connection.cursor() as cursor:
        cursor.executemany(
            f"UPDATE {connection.ops.quote_name(model._meta.db_table)} SET {changes} WHERE id = %s", values
        )
