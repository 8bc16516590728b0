"""The `pruefstand` command: Django's command line with our settings."""

import gc
import os
import sys
from io import TextIOWrapper

import django
from django.core.management import execute_from_command_line, get_commands, load_command_class

from pruefstand.data_folder import DataFolderError
from pruefstand.environment import SettingError


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "pruefstand.settings")
    arguments = sys.argv[1:]
    collect_garbage_rarely()
    if isinstance(sys.stdout, TextIOWrapper) and not sys.stdout.isatty():
        # A pipe or a file gets the same bytes in every locale.
        sys.stdout.reconfigure(encoding="utf-8")
    try:
        if arguments in ([], ["-h"], ["--help"]):
            print(_overview())
        else:
            execute_from_command_line(["pruefstand", *arguments])
    except (SettingError, DataFolderError) as error:
        sys.exit(str(error))


def collect_garbage_rarely() -> None:
    """Loaded exercises are many lasting objects, which the usual threshold would walk all the time."""
    gc.set_threshold(50_000, 20, 20)


def _overview() -> str:
    django.setup()
    own = sorted((name, app) for name, app in get_commands().items() if app.startswith("pruefstand"))
    return "\n".join(
        [
            "usage: pruefstand COMMAND [OPTIONS]",
            "",
            *(f"  {name:<18}{load_command_class(app, name).help}" for name, app in own),
            "",
            "`pruefstand COMMAND --help` explains a command. `pruefstand help` lists Django's own too.",
        ]
    )
