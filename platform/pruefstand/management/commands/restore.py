from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.utils import timezone

from pruefstand import data_folder
from pruefstand.operations.backup.layout import BackupError
from pruefstand.operations.backup.restoring import holds_people, read_manifest, restore_backup
from pruefstand.operations.backup.writing import write_backup
from pruefstand.startup import require_database


class Command(BaseCommand):
    help = "Fill the database, SQLite or PostgreSQL, from a backup."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--replace", action="store_true", help="Replace a database that is in use, after backing it up."
        )

    def handle(self, *args: Any, file: Path, replace: bool, **options: Any) -> None:
        try:
            read_manifest(file)
            require_database()
            if holds_people():
                if not replace:
                    raise BackupError("The database is in use. Add --replace to put the backup in its place.")
                data_folder.prepare(settings.DATA_FOLDER)
                before = settings.DATA_FOLDER / f"before-restore-{timezone.localtime():%Y-%m-%d-%H%M%S}.zip"
                write_backup(before)
                self.stdout.write(f"What the database held until now is kept in {before}")
            manifest = restore_backup(file)
        except BackupError as error:
            raise CommandError(error) from error
        self.stdout.write(f"Restored {sum(manifest.rows.values())} rows as of {manifest.created_at}.")
        self.stdout.write("Restart any running server and worker, so that they read the restored secret key.")
