"""What becomes of a file, and of each question in it."""

from collections.abc import Mapping
from dataclasses import dataclass

from exercises.pictures.images import Image
from solvers.text import Text


class Reasoned(Exception):
    def __init__(self, de: str, en: str) -> None:
        super().__init__(en)
        self.reason = Text(de, en)


class FileRefused(Reasoned):
    """Nothing in the file can be read."""


class Skip(Reasoned):
    """This question cannot be imported with the same meaning."""


@dataclass(frozen=True, slots=True)
class Imported:
    name: str
    # Its type in the file, such as `multichoice`.
    type: str
    id: str
    source: str
    images: Mapping[str, Image]
    # What is not quite as it was.
    notes: tuple[Text, ...] = ()


@dataclass(frozen=True, slots=True)
class Skipped:
    name: str
    type: str
    reason: Text


def unknown_type(name: str) -> Skip:
    name = name[:60]
    return Skip(
        f"Der Fragetyp „{name}“ wird nicht unterstützt.", f"The question type '{name}' is not supported."
    )


def asks_nothing() -> Skip:
    return Skip("Das ist eine Beschreibung, die nichts fragt.", "This is a description, which asks nothing.")


def no_right_answer() -> Skip:
    return Skip("Keine Antwort erhält die volle Punktzahl.", "No answer earns full marks.")
