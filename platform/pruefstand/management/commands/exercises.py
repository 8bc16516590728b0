"""`pruefstand exercises`: lists, shows, checks and imports exercises. Only `--course` needs a database."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.db import DatabaseError

from exercises.bank import load_bank
from exercises.exchange.archive import write_to_folder
from exercises.exchange.files import MAX_UPLOAD
from exercises.exchange.outcomes import FileRefused, Imported
from exercises.loader import load_file
from exercises.notation.problems import ExerciseError, with_suggestion
from exercises.showing.plain_text import variant_as_text
from exercises.variants.exercise import Exercise
from pruefstand.authoring.importing import checked_import, import_report, store_imported
from pruefstand.courses.models import Course
from pruefstand.grading.findings.patterns import telling_lengths
from pruefstand.grading.selfcheck import VARIANTS, check_exercise
from solvers.text import LANGUAGES, Text


class Command(BaseCommand):
    help = "List the bank, print a variant with its solution, check exercises or import them."
    requires_system_checks = ()

    def add_arguments(self, parser: CommandParser) -> None:
        actions = parser.add_subparsers(dest="action", required=True)
        listing = actions.add_parser("list", help="List the bank.")
        listing.add_argument("--topic", help="Only this topic.")
        showing = actions.add_parser("show", help="Print a variant with its worked solution.")
        showing.add_argument("exercise", metavar="ID_OR_FILE")
        showing.add_argument("--seed", type=int, help="Default: the original numbers.")
        for action in (listing, showing):
            action.add_argument("--lang", choices=LANGUAGES, default="en")
        checking = actions.add_parser("check", help="Check exercises on many variants.")
        checking.add_argument("exercises", nargs="*", metavar="ID_FILE_OR_FOLDER", help="Default: the bank.")
        checking.add_argument("--variants", type=int, default=VARIANTS, help="Default: %(default)s.")
        importing = actions.add_parser("import", help="Import Moodle XML, GIFT, ILIAS QTI or exercise files.")
        importing.add_argument("file", type=Path, metavar="FILE")
        target = importing.add_mutually_exclusive_group(required=True)
        target.add_argument("--dry-run", action="store_true", help="Only say what would be imported.")
        target.add_argument("--course", type=int, metavar="ID", help="Publish in this course.")
        target.add_argument("--to", type=Path, metavar="FOLDER", help="Write exercise files and images.")
        importing.add_argument(
            "--json", action="store_true", dest="as_json", help="Print the outcome as JSON."
        )

    def handle(self, *args: Any, action: str, **options: Any) -> None:
        try:
            getattr(self, f"handle_{action}")(**options)
        except ExerciseError as error:
            raise CommandError(str(error)) from error

    def handle_list(self, topic: str | None, lang: str, **_: Any) -> None:
        for exercise in load_bank().values():
            if topic in (None, exercise.topic):
                self.stdout.write(
                    f"{exercise.id:<42} {exercise.topic:<9} {exercise.max_points:>5g}  {exercise.title[lang]}"
                )

    def handle_show(self, exercise: str, seed: int | None, lang: str, **_: Any) -> None:
        for path in _files([exercise]):
            loaded = load_file(path)
            self.stdout.write(
                variant_as_text(loaded.original() if seed is None else loaded.variant(seed), lang)
            )

    def handle_check(self, exercises: list[str], variants: int, **_: Any) -> None:
        if variants < 1:
            raise CommandError("--variants must be at least 1.")
        paths = list(_files(exercises or list(load_bank())))
        loaded = [exercise for path in paths if (exercise := self.loaded(path))]
        is_bank = not exercises
        failed = len(paths) - sum(self.passes(exercise, variants, strict=is_bank) for exercise in loaded)
        lengths = [f"option-length: {message['en']}" for message in telling_lengths(loaded)]
        for line in lengths:
            self.stdout.write(line)
        if failed:
            raise CommandError(f"{failed} of {len(paths)} exercises have problems.")
        if lengths and is_bank:
            raise CommandError("The length of the options gives keys away.")
        self.stdout.write(f"{len(paths)} checked on {variants} variants each: no problems.")

    def handle_import(self, file: Path, course: int | None, to: Path | None, as_json: bool, **_: Any) -> None:
        target = None if course is None else _course(course)
        try:
            with file.open("rb") as stream:
                outcomes = list(checked_import(stream.read(MAX_UPLOAD + 1), file.name))
            for outcome in outcomes:
                if isinstance(outcome, Imported) and to:
                    write_to_folder(outcome, to)
        except OSError as error:
            raise CommandError(f"{error.filename}: {error.strerror}.") from error
        except FileRefused as refusal:
            raise CommandError(f"{file}: {refusal}") from refusal
        report = import_report(
            [store_imported(target, o, None) for o in outcomes] if target else outcomes, "en"
        )
        if as_json:
            self.stdout.write(json.dumps(report, ensure_ascii=False, indent=2))
            return
        for entry in report["imported"]:
            self.stdout.write("\n          ".join([f"imported  {entry['id']}", *entry["notes"]]))
        for entry in report["skipped"]:
            self.stdout.write(f"skipped   {entry['name']}: {entry['reason']}")
        self.stdout.write(f"{len(report['imported'])} imported, {len(report['skipped'])} skipped.")

    def loaded(self, path: Path) -> Exercise | None:
        try:
            return load_file(path)
        except ExerciseError as error:
            self.stdout.write(str(error))
            return None

    def passes(self, exercise: Exercise, variants: int, *, strict: bool) -> bool:
        """Patterns are always reported, but only the bank fails for them."""
        report = check_exercise(exercise, variants)
        for problem in (*report.problems, *report.patterns):
            self.stdout.write(str(problem))
        if report.problems or (strict and report.patterns):
            return False
        self.stdout.write(f"ok  {exercise.id} ({report.acceptance:.0%} of draws accepted)")
        return True


def _course(pk: int) -> Course:
    try:
        return Course.objects.get(pk=pk)
    except (Course.DoesNotExist, DatabaseError) as error:
        raise CommandError(
            f"There is no course {pk}. Its number is in its address, after /courses/."
        ) from error


def _files(names: list[str]) -> Iterator[Path]:
    bank = load_bank()
    for name in names:
        path = bank.files.get(name, Path(name))
        found = sorted([*path.rglob("*.yaml"), *path.rglob("*.yml")]) if path.is_dir() else [path]
        if not found or not path.exists():
            raise CommandError(
                with_suggestion(Text.same(f"No exercise found at '{name}'."), name, bank)["en"]
            )
        yield from found
