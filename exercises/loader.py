"""Loads an exercise from its YAML text or file."""

import re
from collections.abc import Iterator
from os import PathLike
from pathlib import Path

from pydantic import ValidationError

from exercises.compiling.compiler import compile_exercise
from exercises.compiling.own_figures import with_figures_placed
from exercises.format.composition import composed
from exercises.format.schema import ExerciseSpec
from exercises.format.source import MAX_BYTES, Source, decode, read_source
from exercises.format.validation import explain
from exercises.notation.problems import ExerciseError, Problem
from exercises.variants.exercise import Exercise
from solvers.text import Text

# Pydantic names the members of a union in its paths.
_TYPES = ("bool", "float", "str")


def load_text(text: str, file: str = "<text>") -> Exercise:
    """Raises `ExerciseError`, whose problems name file and line."""
    return load_source(read_source(text, file))


def load_source(source: Source) -> Exercise:
    try:
        source = composed(source)
        spec = ExerciseSpec.model_validate(source.data)
    except ValidationError as error:
        # A value that fits no member of a union is reported once, not once a member.
        problems = {(problem.line, problem.path[:3]): problem for problem in _problems(source, error)}
        raise ExerciseError(problems.values()) from error
    return compile_exercise(source, with_figures_placed(spec))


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


def _problems(source: Source, error: ValidationError) -> Iterator[Problem]:
    for details in reversed(error.errors()):
        path, clause = explain(details)
        # Pydantic counts a part's kind as a step of the path.
        path = (
            path[:2] + path[3:] if path[:1] == ("parts",) and len(path) > 2 and path[2] != "[key]" else path
        )
        where = ".".join(
            str(key) for key in path[:5] if re.fullmatch(r"[\w-]+", str(key)) and key not in _TYPES
        )
        yield source.problem("format", Text(f"{where}: {clause.de}.", f"{where}: {clause.en}."), path)
