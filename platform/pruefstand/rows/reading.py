"""Queries that are composed once, and give model objects."""

from collections.abc import Callable, Sequence
from datetime import datetime
from functools import cache
from typing import Any, Generic, TypeVar
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS
from django.db.models import Expression, Field, Model, QuerySet
from django.db.models.base import ModelState

from pruefstand.rows.driver import own_database, run

Row = TypeVar("Row", bound=Model)


class Blank(Expression):
    """Stands in a `Prepared` query for the value that each call gives under this name."""

    def __init__(self, name: str) -> None:
        super().__init__(Field())
        self.name = name

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        return "%s", [self]


class Prepared(Generic[Row]):
    """A query for model objects, with `select_related`, `defer` and annotations as the ORM has them."""

    def __init__(self, compose: Callable[[], QuerySet[Row]]) -> None:
        self._compose = compose
        self._statements: dict[str, _Statement] = {}

    def __call__(self, **values: Any) -> list[Row]:
        database = own_database()
        if database.vendor not in self._statements:
            self._statements[database.vendor] = _Statement(self._compose())
        return self._statements[database.vendor].run(database, values)

    def first(self, **values: Any) -> Row | None:
        return next(iter(self(**values)), None)


class _Statement:
    """What Django's `ModelIterable` works out anew for every query."""

    def __init__(self, query: QuerySet[Any]) -> None:
        compiler: Any = query.query.get_compiler(DEFAULT_DB_ALIAS)
        self.sql, self.parameters = compiler.as_sql()
        columns = [column for column, *_ in compiler.select]
        self.maker = _Maker(compiler.klass_info, columns)
        self.converters = [
            (place, convert, column)
            for place, (chain, column) in compiler.get_converters(columns).items()
            for convert in chain
        ]
        self.annotations = list(compiler.annotation_col_map.items())

    def run(self, database: Any, values: dict[str, Any]) -> list[Any]:
        given = [_adapted(database, values[p.name]) if isinstance(p, Blank) else p for p in self.parameters]
        return [self._object(database, list(row)) for row in run(database, self.sql, given)]

    def _object(self, database: Any, row: list[Any]) -> Any:
        for place, convert, column in self.converters:
            row[place] = convert(row[place], column, database)
        found = self.maker.make(row)
        for name, place in self.annotations:
            setattr(found, name, row[place])
        return found


class _Maker:
    """Makes a model's object from its columns as unpickling would, so without the signals of `__init__`."""

    def __init__(self, info: dict[str, Any], columns: Sequence[Any]) -> None:
        places = info["select_fields"]
        self.model, self.places = info["model"], slice(places[0], places[-1] + 1)
        self.names = [column.target.attname for column in columns[self.places]]
        self.key = places[self.names.index(self.model._meta.pk.attname)]
        self.related = [
            (each["local_setter"], each["remote_setter"], _Maker(each, columns))
            for each in info.get("related_klass_infos", ())
        ]

    def make(self, row: Sequence[Any]) -> Any:
        if row[self.key] is None:
            return None
        found, state = self.model.__new__(self.model), ModelState()
        state.db, state.adding = DEFAULT_DB_ALIAS, False
        vars(found).update(zip(self.names, row[self.places], strict=True), _state=state)
        for set_here, set_there, maker in self.related:
            set_here(found, other := maker.make(row))
            if other is not None:
                set_there(other, found)
        return found


def _adapted(database: Any, value: Any) -> Any:
    if type(value) is int:
        # A number from an address may be larger than any id. Nothing equals NULL.
        return value if abs(value) < 2**63 else None
    if isinstance(value, UUID) and not database.features.has_native_uuid_field:
        return value.hex
    return database.ops.adapt_datetimefield_value(value) if isinstance(value, datetime) else value


def rows_where(model: type[Row], name: str, value: Any, *, locking: bool = False) -> list[Row]:
    """As `filter(name=value)`, or with `locking` as `select_for_update`."""
    found: list[Row] = _where(model, name, locking=locking)(value=value)
    return found


@cache
def _where(model: type[Model], name: str, *, locking: bool) -> Prepared[Any]:
    rows = model._base_manager.select_for_update() if locking else model._base_manager.all()
    return Prepared(lambda: rows.filter(**{name: Blank("value")}))
