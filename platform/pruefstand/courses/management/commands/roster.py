"""`pruefstand roster`: shows how a participant list is read. It needs no database."""

import json
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser

from pruefstand.courses.roster import MAX_BYTES, RosterError, read_roster

_FIELDS = ("first_name", "last_name", "email", "student_number")
_SHOWN_PROBLEMS = 100


class Command(BaseCommand):
    help = "Show the people in a participant list (CSV, XLSX or XLS), and change nothing."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        preview = actions.add_parser("preview", help="Print the people read. Notes go to standard error.")
        preview.add_argument("file", metavar="FILE", type=Path)
        preview.add_argument("--json", action="store_true", dest="as_json", help="Print a JSON list.")
        preview.add_argument("--encoding", default="", help="Such as cp1250. Default: detected.")

    def handle(self, *args: Any, file: Path, as_json: bool, encoding: str, **options: Any) -> None:
        try:
            with file.open("rb") as stream:
                roster = read_roster(stream.read(MAX_BYTES + 1), encoding)
        except OSError as error:
            raise CommandError(f"{file} cannot be read: {error.strerror}.") from error
        except RosterError as error:
            lines = [problem.text.en for problem in error.problems[:_SHOWN_PROBLEMS]]
            if len(error.problems) > len(lines):
                lines.append(f"… and {len(error.problems) - len(lines)} more.")
            raise CommandError("\n".join(lines)) from error
        for note in roster.notes:
            self.stderr.write(note.text.en, style_func=str)
        speaks_unicode = (getattr(self.stdout, "encoding", None) or "utf-8").lower().startswith("utf")
        if as_json:
            people = [{field: getattr(person, field) for field in _FIELDS} for person in roster.people]
            self.stdout.write(json.dumps(people, ensure_ascii=not speaks_unicode, indent=2))
            return
        table = [(p.student_number, p.last_name, p.first_name, p.email, p.group) for p in roster.people]
        widths = [max(map(len, column)) for column in zip(*table, strict=True)]
        for row in table:
            line = "  ".join(map(str.ljust, row, widths)).rstrip()
            self.stdout.write(line if speaks_unicode else line.encode("ascii", "backslashreplace").decode())
        self.stdout.write(f"People read: {len(table)}")
