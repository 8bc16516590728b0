"""Each app keeps its German texts in its own `de.po`, which is compiled in memory at every start.

There is no `.mo` file that could be missing or stale, and no need for GNU gettext.
"""

from gettext import GNUTranslations
from io import BytesIO
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from django.apps import AppConfig, apps
from django.utils.translation import trans_real

LANGUAGE = "de"


def own_apps() -> list[AppConfig]:
    return [app for app in apps.get_app_configs() if app.name.partition(".")[0] == "pruefstand"]


def catalogue_file(app: AppConfig) -> Path:
    return Path(app.path) / f"{LANGUAGE}.po"


def read_catalogue(app: AppConfig) -> Catalog:
    if not catalogue_file(app).exists():
        return Catalog(LANGUAGE)
    with catalogue_file(app).open("rb") as stream:
        return read_po(stream, LANGUAGE, abort_invalid=True)


def install_translations() -> None:
    for app in own_apps():
        compiled = BytesIO()
        write_mo(compiled, read_catalogue(app))
        compiled.seek(0)
        trans_real.translation(LANGUAGE).merge(GNUTranslations(compiled))
