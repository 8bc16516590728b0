"""Django's `migrate`, which here also creates the data folder."""

from typing import Any

from django.core.management.commands import migrate

from pruefstand.startup import require_database


class Command(migrate.Command):
    help = "Create the data folder and bring the database up to date."

    def execute(self, *args: Any, **options: Any) -> Any:
        require_database()
        return super().execute(*args, **options)
