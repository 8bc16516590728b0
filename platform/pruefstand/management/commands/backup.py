from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.utils import timezone

from pruefstand.operations.backup.layout import BackupError
from pruefstand.operations.backup.writing import write_backup
from pruefstand.startup import require_database


class Command(BaseCommand):
    help = "Write everything that is stored into one file. Safe while serving."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "file",
            type=Path,
            nargs="?",
            default=Path(),
            help="A new file, or a folder. Default: this folder.",
        )

    def handle(self, *args: Any, file: Path, **options: Any) -> None:
        require_database()
        if file.is_dir():
            file /= f"pruefstand-{timezone.localtime():%Y-%m-%d-%H%M%S}.zip"
        try:
            manifest = write_backup(file)
        except BackupError as error:
            raise CommandError(error) from error
        self.stdout.write(f"Wrote {sum(manifest.rows.values())} rows to {file}")
