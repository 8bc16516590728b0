"""`pruefstand passwordlink`: a password reset that needs no mail server."""

from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from pruefstand.accounts.links import new_password_link
from pruefstand.accounts.models import User
from pruefstand.startup import require_database


class Command(BaseCommand):
    help = "Print a link that sets an account's password. Give it to the owner of the address only."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email", metavar="EMAIL")
        parser.add_argument(
            "--port", type=int, default=8000, help="Used without PRUEFSTAND_URL. Default: %(default)s."
        )

    def handle(self, *args: Any, email: str, port: int, **options: Any) -> None:
        require_database()
        try:
            user = User.objects.get_by_natural_key(email)
        except User.DoesNotExist:
            raise CommandError(f"There is no account with the address '{email}'.") from None
        except DatabaseError as error:
            raise CommandError("The database holds no accounts. Check PRUEFSTAND_DATA.") from error
        self.stdout.write(new_password_link(user, settings.PUBLIC_URL or f"http://127.0.0.1:{port}"))
