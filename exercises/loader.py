"""Loads an exercise from its YAML text or file."""

from os import PathLike
from pathlib import Path

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from exercises.compiler import compile_exercise
from exercises.model import Exercise
from exercises.problems import ExerciseError, Problem
from exercises.schema import ExerciseSpec
from exercises.source import MAX_BYTES, Source, decode, read_source
from solvers.text import Text


def load_text(text: str, file: str = "<text>") -> Exercise:
    """Raises `ExerciseError`, whose problems name file and line."""
    source = read_source(text, file)
    try:
        spec = ExerciseSpec.model_validate(source.data)
    except ValidationError as error:
        # A value that fits no member of a union is reported once, not once a member.
        problems = {(problem.line, problem.path[:3]): problem for problem in _problems(source, error)}
        raise ExerciseError(problems.values()) from error
    return compile_exercise(source, spec)


def load_file(path: str | PathLike[str]) -> Exercise:
    try:
        with Path(path).open("rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except OSError as error:
        message = Text(
            f"Die Datei ist nicht lesbar: {error.strerror}.", f"Cannot read the file: {error.strerror}."
        )
        raise ExerciseError([Problem("format", message, file=str(path))]) from error
    return load_text(decode(content, str(path)), str(path))


def _problems(source: Source, error: ValidationError) -> list[Problem]:
    return [
        source.problem("format", _message(details), details["loc"]) for details in reversed(error.errors())
    ]


def _message(details: ErrorDetails) -> Text:
    key = details["loc"][-1] if details["loc"] else ""
    if details["type"] == "missing":
        return Text(f"Der Eintrag „{key}“ fehlt.", f"The key '{key}' is missing.")
    if details["type"] == "extra_forbidden":
        return Text(
            f"Den Eintrag „{key}“ gibt es hier nicht. In {{…}} brauchen Werte mit Komma Anführungszeichen.",
            f"There is no key '{key}' here. Inside {{…}}, a value with a comma needs quotes.",
        )
    where = ".".join(map(str, details["loc"][:4]))
    return Text.same(f"{where}: {details['msg'].removeprefix('Value error, ')}.")
