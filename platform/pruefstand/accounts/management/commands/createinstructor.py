"""`pruefstand createinstructor`: gives the right to create courses."""

import secrets
from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.core.validators import validate_email
from django.db import transaction

from pruefstand.accounts.links import hand_to_owner
from pruefstand.accounts.models import User, UserManager
from pruefstand.startup import prepare_database


class Command(BaseCommand):
    help = "Give somebody the right to create courses, and print her first password."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("email", metavar="EMAIL")

    def handle(self, *args: Any, email: str, **options: Any) -> None:
        email = UserManager.normalize_email(email)
        try:
            validate_email(email)
        except ValidationError:
            raise CommandError(f"'{email}' is not an e-mail address.") from None
        prepare_database()
        password = secrets.token_urlsafe(12)
        with transaction.atomic():
            user, created = User.objects.update_or_create(email=email, defaults={"can_teach": True})
            keeps_password = user.email_verified
            if not keeps_password:
                hand_to_owner(user, password)
        self.stdout.write(f"{email} can now create courses.")
        if keeps_password:
            self.stdout.write("The account keeps its password. `pruefstand passwordlink` gives a new one.")
            return
        if not created:
            self.stdout.write("The address was not confirmed, so the account's old password no longer works.")
        self.stdout.write(f"Password: {password}")
