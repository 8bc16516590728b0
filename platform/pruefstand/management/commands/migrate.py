"""Django's `migrate`, which here also creates the data folder."""

from typing import Any

from django.conf import settings
from django.core.management.base import CommandError
from django.core.management.commands import migrate

from pruefstand import data_folder


class Command(migrate.Command):
    help = "Create the data folder and bring the database up to date."

    def execute(self, *args: Any, **options: Any) -> Any:
        try:
            data_folder.prepare(settings.DATA_FOLDER)
            data_folder.secret_key(settings.DATA_FOLDER)
        except data_folder.DataFolderError as error:
            raise CommandError(error) from error
        return super().execute(*args, **options)
