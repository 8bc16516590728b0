from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.core.validators import slug_re
from django.urls import reverse

from pruefstand.environment import is_safe_url
from pruefstand.lti.models import Platform
from pruefstand.lti.registering import invitation_path
from pruefstand.startup import prepare_database

_URLS = ("auth_url", "token_url", "keys_url")


class Command(BaseCommand):
    help = "Register a learning platform for LTI 1.3, or list those that are."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        actions.add_parser("list", help="Print our addresses, and the platforms.")
        actions.add_parser("remove", help="Forget a platform. Courses and their work stay.").add_argument(
            "name"
        )
        add = actions.add_parser("add", help="Register a platform, or change the one of this name.")
        add.add_argument("name")
        for name in ("issuer", "client_id", *_URLS):
            add.add_argument(f"--{name.replace('_', '-')}", required=True)
        add.add_argument("--deployment-id", dest="deployment_ids", action="append", required=True)
        invite = actions.add_parser("invite", help="Print an address by which a platform registers itself.")
        invite.add_argument("name")
        for action in (add, invite):
            action.add_argument(
                "--verifies-email",
                action="store_true",
                help="Nobody there can take another person's address, so addresses may link accounts.",
            )

    def handle(self, *args: Any, action: str, **options: Any) -> None:
        prepare_database()
        if action == "add":
            self.add(options)
        if action == "remove" and not Platform.objects.filter(name=options["name"]).delete()[0]:
            raise CommandError(f"No platform is named {options['name']}.")
        site = settings.PUBLIC_URL or "http://127.0.0.1:8000"
        if action == "invite":
            self.invite(site, options["name"], options["verifies_email"])
            return
        for label, route in (
            ("Tool, redirection and content selection", "launch"),
            ("Login", "login"),
            ("Public keyset", "keys"),
        ):
            self.stdout.write(f"{label} URL: {site}{reverse(f'lti:{route}')}")
        for platform in Platform.objects.order_by("name"):
            deployments = ", ".join(platform.deployment_ids)
            self.stdout.write(
                f"{platform}: {platform.issuer}, client {platform.client_id}, deployments {deployments}"
            )

    def invite(self, site: str, name: str, verifies_email: bool) -> None:
        if not slug_re.fullmatch(name) or len(name) > 50:
            raise CommandError("A name has up to 50 letters, digits, hyphens and underscores.")
        if Platform.objects.filter(name=name).exists():
            raise CommandError(f"A platform is named {name} already.")
        self.stdout.write(site + invitation_path(name, verifies_email=verifies_email))

    def add(self, options: dict[str, Any]) -> None:
        for name in (name for name in _URLS if not is_safe_url(options[name])):
            raise CommandError(f"--{name.replace('_', '-')} must be an https address.")
        platform = Platform.objects.filter(name=options["name"]).first() or Platform(name=options["name"])
        for name in ("issuer", "client_id", "deployment_ids", "verifies_email", *_URLS):
            setattr(platform, name, options[name])
        try:
            platform.full_clean()
        except ValidationError as error:
            raise CommandError(
                "; ".join(f"{k}: {' '.join(v)}" for k, v in error.message_dict.items())
            ) from error
        platform.save()
