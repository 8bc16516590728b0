"""What writing and reading a backup agree on."""

from collections.abc import Iterable
from typing import Any

from django.db.migrations.loader import MigrationLoader
from django.db.models import Field, Model
from pydantic import BaseModel

FORMAT = 1
MANIFEST = "manifest.json"
SECRET_KEY = "secret-key"

Migration = tuple[str, str]


class BackupError(Exception):
    pass


class Manifest(BaseModel):
    format: int
    created_at: str
    # The tables have the shape that these migrations gave them.
    migrations: list[Migration]
    # The number of rows, by table.
    rows: dict[str, int]


def models_after(loader: MigrationLoader, migrations: Iterable[Migration]) -> dict[str, type[Model]]:
    """The models as they were then, by table."""
    models = loader.project_state(list(migrations)).apps.get_models(include_auto_created=True)
    return {m._meta.db_table: m for m in models if m._meta.managed and not m._meta.proxy}


def columns(model: type[Model]) -> "list[Field[Any, Any]]":
    return [field for field in model._meta.local_fields if field.concrete]


def table_file(table: str) -> str:
    return f"tables/{table}.jsonl"
