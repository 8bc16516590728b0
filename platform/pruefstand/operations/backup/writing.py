"""Writes a backup of one moment, without keeping anybody from writing."""

import json
import os
import tempfile
from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

from django.conf import settings
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.models import BinaryField, Model
from django.utils import timezone

from pruefstand import environment
from pruefstand.operations.backup import layout
from pruefstand.operations.backup.layout import BackupError, Manifest


def write_backup(target: Path) -> Manifest:
    """The file appears whole or not at all, for its owner alone, and never in place of another."""
    if target.exists():
        raise BackupError(f"{target} exists already. Choose another name.")
    try:
        with tempfile.NamedTemporaryFile(dir=target.parent, prefix=".unfinished-", delete=False) as draft:
            try:
                with ZipFile(draft, "w", ZIP_DEFLATED, compresslevel=3) as archive, _snapshot():
                    manifest = _fill(archive)
                draft.flush()
                os.fsync(draft.fileno())
                os.replace(draft.name, target)
            finally:
                Path(draft.name).unlink(missing_ok=True)
    except OSError as error:
        raise BackupError(f"{target} cannot be written: {error.strerror}.") from error
    return manifest


@contextmanager
def _snapshot() -> Iterator[None]:
    # Not `atomic`, which on SQLite would take the write lock.
    begin = "BEGIN" if connection.vendor == "sqlite" else "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"
    with connection.cursor() as cursor:
        cursor.execute(begin)
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")


def _fill(archive: ZipFile) -> Manifest:
    loader = MigrationLoader(connection)
    migrations = sorted(loader.applied_migrations)
    if not migrations:
        raise BackupError("The database is empty. Check PRUEFSTAND_DATA and DATABASE_URL.")
    if set(migrations) - set(loader.graph.nodes):
        raise BackupError("A newer release has changed this database. Make the backup with that release.")
    models = layout.models_after(loader, migrations)
    rows = {table: _write_table(archive, table, model) for table, model in models.items()}
    created_at = timezone.now().isoformat()
    manifest = Manifest(format=layout.FORMAT, created_at=created_at, migrations=migrations, rows=rows)
    archive.writestr(layout.MANIFEST, manifest.model_dump_json(indent=1))
    if not environment.secret_key():
        archive.writestr(layout.SECRET_KEY, str(settings.SECRET_KEY))
    return manifest


def _write_table(archive: ZipFile, table: str, model: type[Model]) -> int:
    fields = layout.columns(model)
    holds_files = any(isinstance(field, BinaryField) for field in fields)
    rows = model._base_manager.order_by("pk").values(*(field.attname for field in fields))
    count = 0
    with archive.open(layout.table_file(table), "w", force_zip64=True) as stream:
        for row in rows.iterator(chunk_size=1 if holds_files else 1000):
            stream.write(json.dumps(row, default=plain_value).encode() + b"\n")
            count += 1
    return count


def plain_value(value: object) -> str:
    """As `Field.to_python` reads it back. Django's own encoder would cut off microseconds."""
    return b64encode(value).decode() if isinstance(value, bytes | memoryview) else str(value)
