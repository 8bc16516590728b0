"""What is wrong with an exercise, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches

from solvers.text import Text

# Leads to a key in an exercise file, as in ("steps", "F_A", "formula").
Path = tuple[str | int, ...]


def with_suggestion(message: Text, name: str, known: Iterable[str]) -> Text:
    close = get_close_matches(name, list(known), n=1)
    if not close:
        return message
    return Text(f"{message.de} Meinten Sie {close[0]}?", f"{message.en} Did you mean {close[0]}?")


class BadValue(ValueError):
    """What a spec's validator raises. `key` names the entry to mend, where it checks a whole section."""

    def __init__(self, de: str, en: str, key: str = "") -> None:
        super().__init__(en)
        self.message = Text(de, en)
        self.key = key


@dataclass(frozen=True, slots=True)
class Problem:
    code: str
    message: Text
    path: Path = ()
    line: int = 1
    file: str = ""
    # A variant that shows the problem, where it takes one.
    seed: int | None = None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.code}: {self.message['en']}"


class ExerciseError(ValueError):
    """An exercise cannot be loaded, or cannot produce a variant."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(sorted(problems, key=lambda problem: problem.line))
        super().__init__("\n".join(map(str, self.problems)))
