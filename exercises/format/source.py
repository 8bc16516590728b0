"""Reads YAML into plain data, and remembers the line of every key.

Scalars are typed by our own short rule, which avoids YAML's traps: `no` stays a word, `1e-6` is a number,
and keys are always text.
"""

import codecs
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from exercises.notation.problems import ExerciseError, Path, Problem
from solvers.text import Text

MAX_BYTES = 500_000
_MAX_DEPTH = 12
_INTEGER = re.compile(r"[+-]?(0|[1-9][0-9]{0,17})")
_DECIMAL = re.compile(r"[+-]?([0-9]+\.[0-9]*|\.[0-9]+|[0-9]+(?=[eE]))([eE][+-]?[0-9]+)?")
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}


@dataclass(frozen=True)
class Source:
    text: str
    file: str
    data: Any
    lines: Mapping[Path, int]

    def problem(self, code: str, message: Text, path: Path, seed: int | None = None) -> Problem:
        """A problem at the nearest key that the file really has."""
        found: Path = ()
        for key in path:
            if (*found, key) in self.lines:
                found = (*found, key)
        return Problem(code, message, path, self.lines.get(found, 1), self.file, seed)


def decode(content: bytes, file: str) -> str:
    """Text as editors save it: UTF-8, UTF-16 or UTF-32 with a byte-order mark, or else Windows-1252."""
    _refuse_large(len(content), file)
    marked = {codecs.BOM_UTF32_LE: "utf-32", codecs.BOM_UTF32_BE: "utf-32"}
    marked |= {codecs.BOM_UTF16_LE: "utf-16", codecs.BOM_UTF16_BE: "utf-16", codecs.BOM_UTF8: "utf-8"}
    declared = [encoding for mark, encoding in marked.items() if content.startswith(mark)]
    for encoding in declared[:1] or ["utf-8", "cp1252"]:
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise _error(file, 1, "Bitte speichern Sie die Datei als UTF-8.", "Please save the file as UTF-8.")


def read_source(text: str, file: str) -> Source:
    _refuse_large(len(text), file)
    text = text.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
    reader = _Reader(file)
    try:
        stream = YAML(typ="safe").parse(text)
        documents = [reader.value(next(stream), stream, ()) for event in stream if _starts_document(event)]
    except (YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = getattr(error, "problem", None) or str(error).splitlines()[0]
        raise _error(
            file,
            mark.line + 1 if mark else 1,
            f"Kein gültiges YAML ({cause}). "
            "Texte mit Doppelpunkt, Komma oder Klammern brauchen Anführungszeichen.",
            f"Not valid YAML ({cause}). A text with a colon, comma or brackets needs quotes.",
        ) from error
    if len(documents) != 1 or not isinstance(documents[0], dict):
        raise _error(
            file,
            1,
            "Die Datei muss genau eine Aufgabe enthalten.",
            "The file must hold exactly one exercise.",
        )
    return Source(text, file, documents[0], reader.lines)


def _starts_document(event: events.Event) -> bool:
    return isinstance(event, events.DocumentStartEvent)


class _Reader:
    def __init__(self, file: str) -> None:
        self.file = file
        self.lines: dict[Path, int] = {}

    def value(self, event: Any, stream: Iterator[Any], path: Path) -> Any:
        line = event.start_mark.line + 1
        self.lines.setdefault(path, line)
        if event.anchor or getattr(event, "tag", None):
            de, en = (
                "Anker, Aliase und Tags sind nicht erlaubt.",
                "Anchors, aliases and tags are not allowed.",
            )
            raise _error(self.file, line, de, en)
        if len(path) > _MAX_DEPTH:
            raise _error(
                self.file, line, "Die Datei ist zu tief verschachtelt.", "The file is nested too deep."
            )
        if isinstance(event, events.ScalarEvent):
            return event.value if event.style else plain_scalar(event.value)
        if isinstance(event, events.SequenceStartEvent):
            return [self.value(item, stream, (*path, index)) for index, item in enumerate(_children(stream))]
        mapping: dict[str, Any] = {}
        for key in _children(stream):
            line = key.start_mark.line + 1
            if not isinstance(key, events.ScalarEvent):
                de, en = (
                    "Ein Text, der mit { beginnt, braucht Anführungszeichen.",
                    "A text that starts with { needs quotes.",
                )
                raise _error(self.file, line, de, en)
            if key.value in mapping:
                raise _error(
                    self.file, line, f"{key.value} kommt doppelt vor.", f"{key.value} appears twice."
                )
            self.lines[(*path, key.value)] = line
            mapping[key.value] = self.value(next(stream), stream, (*path, key.value))
        return mapping


def _children(stream: Iterator[Any]) -> Iterator[Any]:
    while not isinstance(event := next(stream), events.CollectionEndEvent):
        yield event


def plain_scalar(text: str) -> Any:
    """What a value without quotes means."""
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _DECIMAL.fullmatch(text) else text


def _refuse_large(size: int, file: str) -> None:
    if size > MAX_BYTES:
        limit = f"{MAX_BYTES // 1000} kB"
        raise _error(file, 1, f"Die Datei ist größer als {limit}.", f"The file is larger than {limit}.")


def _error(file: str, line: int, de: str, en: str) -> ExerciseError:
    return ExerciseError([Problem("format", Text(de, en), line=line, file=file)])
