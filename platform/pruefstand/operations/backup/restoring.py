"""Puts a backup in place of the database's content in one transaction: wholly or not at all."""

import json
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management import call_command
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.models import BinaryField, Field, JSONField, Model

from pruefstand import data_folder
from pruefstand.accounts.models import User
from pruefstand.operations.backup import layout
from pruefstand.operations.backup.layout import BackupError, Manifest

_DAMAGE = (BadZipFile, zlib.error, EOFError, KeyError, ValueError, ValidationError)


def holds_people() -> bool:
    return User._meta.db_table in connection.introspection.table_names() and User.objects.exists()


def read_manifest(file: Path) -> Manifest:
    with _opened(file) as archive:
        content = json.loads(archive.read(layout.MANIFEST))
        is_newer = isinstance(content, dict) and content.get("format") != layout.FORMAT
        manifest = None if is_newer else Manifest.model_validate(content)
    if manifest is None or set(manifest.migrations) - set(MigrationLoader(None).graph.nodes):
        raise BackupError(f"{file} was made by a newer release. Upgrade Prüfstand first.")
    return manifest


def restore_backup(file: Path) -> Manifest:
    """The tables are made as they were at the backup, filled, and then migrated to this release."""
    manifest = read_manifest(file)
    with _opened(file) as archive:
        key = archive.read(layout.SECRET_KEY).decode() if layout.SECRET_KEY in archive.namelist() else ""
        # SQLite changes tables inside a transaction only if its checks were switched off before.
        with connection.constraint_checks_disabled(), transaction.atomic():
            _drop_tables()
            executor = MigrationExecutor(connection)
            executor.migrate(list(dict(sorted(manifest.migrations)).items()))
            if connection.vendor == "postgresql":
                # A migration that adds a foreign key leaves it checked row by row.
                _execute(["SET CONSTRAINTS ALL DEFERRED"])
            models = layout.models_after(executor.loader, manifest.migrations)
            for table, model in models.items():
                if _load_table(archive, table, model) != manifest.rows[table]:
                    raise BackupError(f"{file} is damaged: rows of {table} are missing. Nothing was changed.")
            _execute(connection.ops.sequence_reset_sql(no_style(), list(models.values())))
            connection.check_constraints()
            call_command("migrate", verbosity=0)
    if key:
        data_folder.replace_secret_key(settings.DATA_FOLDER, key)
    return manifest


@contextmanager
def _opened(file: Path) -> Iterator[ZipFile]:
    try:
        with ZipFile(file) as archive:
            yield archive
    except OSError as error:
        raise BackupError(f"{file} cannot be read: {error.strerror}.") from error
    except _DAMAGE as error:
        raise BackupError(f"{file} is no backup of Prüfstand, or is damaged. Nothing was changed.") from error
    except (DataError, IntegrityError) as error:
        cause = str(error).splitlines()[0]
        raise BackupError(f"The database refuses a row of {file}: {cause}. Nothing was changed.") from error


def _drop_tables() -> None:
    loader = MigrationLoader(connection)
    if set(loader.applied_migrations) - set(loader.graph.nodes):
        raise BackupError("A newer release has changed this database. Restore into an empty one.")
    cascade = " CASCADE" if connection.vendor == "postgresql" else ""
    tables = [*layout.models_after(loader, loader.applied_migrations), "django_migrations"]
    _execute([f"DROP TABLE IF EXISTS {connection.ops.quote_name(table)}{cascade}" for table in tables])


def _load_table(archive: ZipFile, table: str, model: type[Model]) -> int:
    """Plain SQL, since saving a model would stamp it with the present time."""
    fields, quote = layout.columns(model), connection.ops.quote_name
    names = ", ".join(quote(str(field.column)) for field in fields)
    insert = f"INSERT INTO {quote(table)} ({names}) VALUES ({', '.join(['%s'] * len(fields))})"
    batch_size = 1 if any(isinstance(field, BinaryField) for field in fields) else 1000
    count = 0
    with archive.open(layout.table_file(table)) as lines, connection.cursor() as cursor:
        # A migration may have put rows there.
        cursor.execute(f"DELETE FROM {quote(table)}")
        while rows := [json.loads(line) for line in islice(lines, batch_size)]:
            cursor.executemany(insert, [[_stored(f, row[f.attname]) for f in fields] for row in rows])
            count += len(rows)
    return count


def _stored(field: "Field[Any, Any]", value: Any) -> Any:
    if value is None and isinstance(field, JSONField) and not field.null:
        return field.get_db_prep_value(None, connection)
    return field.get_db_prep_save(field.to_python(value), connection)


def _execute(statements: list[str]) -> None:
    with connection.cursor() as cursor:
        for statement in statements:
            cursor.execute(statement)
