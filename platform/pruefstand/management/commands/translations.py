"""`pruefstand translations`: keeps each app's `de.po` in step with its code and templates."""

import re
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from babel.messages.pofile import write_po
from django.apps import AppConfig
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.utils.translation import templatize

from pruefstand.data_folder import CHECKOUT
from pruefstand.translations import LANGUAGE, catalogue_file, own_apps, read_catalogue

_KEYWORDS = DEFAULT_KEYWORDS | {
    f"{name}_lazy": DEFAULT_KEYWORDS[name] for name in ("gettext", "ngettext", "pgettext", "npgettext")
}
# A folder of templates belongs to the app of its name, and any other to the project.
_TEMPLATE_OWNERS = {"parts": "attempts"}


class Command(BaseCommand):
    help = "Add new texts to the apps' de.po files and drop unused ones."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        labels = [app.label for app in own_apps()]
        parser.add_argument("labels", nargs="+", metavar="APP", choices=labels, help=", ".join(labels))

    def handle(self, *args: Any, labels: list[str], **options: Any) -> None:
        for app in own_apps():
            if app.label not in labels:
                continue
            catalogue, known = used_messages(app), read_catalogue(app)
            for message in list(catalogue)[1:]:
                if translated := known.get(message.id, message.context):
                    message.string = translated.string
                if not is_translated(message.string):
                    self.stdout.write(f"{catalogue_file(app)}: translate {message.id!r}")
            with catalogue_file(app).open("wb") as stream:
                write_po(stream, catalogue, width=110, omit_header=True, sort_output=True)


def is_translated(string: Any) -> bool:
    return bool(string) and all(string)


def used_messages(app: AppConfig) -> Catalog:
    catalogue = Catalog(LANGUAGE)
    for source in _sources(app):
        for _line, message, _comments, context in extract("python", BytesIO(source.encode()), _KEYWORDS):
            catalogue.add(message, context=context)
    return catalogue


def _sources(app: AppConfig) -> Iterator[str]:
    if CHECKOUT is None:
        raise CommandError("Translations are kept up in a checkout, not in an installed package.")
    labels = {other.label for other in own_apps()}

    def is_own(path: Path, root: Path) -> bool:
        folder = path.relative_to(root).parts[0]
        folder = _TEMPLATE_OWNERS.get(folder, folder)
        return app.label == (folder if folder in labels else "pruefstand")

    code, templates = CHECKOUT / "platform" / "pruefstand", CHECKOUT / "templates"
    for path in code.rglob("*.py"):
        if is_own(path, code):
            yield path.read_text(encoding="utf-8")
    for path in templates.rglob("*.*"):
        if is_own(path, templates):
            # Django turns a template into gettext calls, but with indents that Python's tokenizer refuses.
            yield re.sub(r"(?m)^\s+", "", templatize(path.read_text(encoding="utf-8")))
