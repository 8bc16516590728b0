"""What the reader gives, and its limits."""

from dataclasses import dataclass, field
from typing import NamedTuple

from solvers.text import Text

MAX_BYTES = 10 * 1024 * 1024
MAX_ROWS = 50_000
# The header must be among this many rows that are not empty.
HEADER_WITHIN = 50


class Row(NamedTuple):
    line: int
    cells: list[str]


class Person(NamedTuple):
    first_name: str = ""
    last_name: str = ""
    email: str = ""
    student_number: str = ""
    group: str = ""
    line: int = 0

    @property
    def name(self) -> str:
        return f"{self.first_name} {self.last_name}".strip()


@dataclass(frozen=True, slots=True)
class Remark:
    """About a line, or with line 0 about the whole file."""

    de: str
    en: str
    line: int = 0

    @property
    def text(self) -> Text:
        if self.line:
            return Text(f"Zeile {self.line}: {self.de}", f"Line {self.line}: {self.en}")
        return Text(self.de, self.en)


@dataclass(slots=True)
class Roster:
    people: list[Person] = field(default_factory=list)
    # What was left out or assumed.
    notes: list[Remark] = field(default_factory=list)


class RosterError(Exception):
    def __init__(self, *problems: Remark) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(problem.text.en for problem in self.problems)


def refusal(de: str, en: str, line: int = 0) -> RosterError:
    return RosterError(Remark(de, en, line))


def too_many_rows() -> RosterError:
    return refusal(
        "Die Liste hat mehr als 50.000 Zeilen. Bitte teilen Sie sie auf.",
        "The list has more than 50,000 rows. Please split it.",
    )


def excerpt(text: str) -> str:
    """A cell's text, fit to stand in a message or a terminal."""
    shown = "".join(character if character.isprintable() else " " for character in text[:60])
    return shown + "…" if len(text) > 60 else shown
