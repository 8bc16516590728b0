"""What marking returns, and the contract of an answer kind on the marking side."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Generic, TypeVar

from exercises.parts.base import Answer, Part
from solvers.text import Text

PartT = TypeVar("PartT", bound=Part)
ReadT = TypeVar("ReadT")

MAX_ANSWER_LENGTH = 500


class Status(StrEnum):
    CORRECT = "correct"
    FOLLOW_THROUGH = "follow-through"
    PARTIAL = "partial"
    WRONG = "wrong"
    UNANSWERED = "unanswered"
    INVALID = "invalid"
    REVIEW = "review"


class Unreadable(Exception):
    """An answer cannot be read. `choices` are texts that would settle an ambiguous one."""

    def __init__(self, reason: str, choices: tuple[str, ...] = ()) -> None:
        super().__init__(reason)
        self.reason = reason
        self.choices = choices


_NOT_AN_ANSWER = Text("Diese Antwort ist nicht lesbar.", "This answer cannot be read.")
_NOT_TEXT = Text("Hier wird ein Text erwartet.", "A text is expected here.")
_TOO_LONG = Text("Eine Antwort hat höchstens {limit} Zeichen.", "An answer has at most {limit} characters.")


def is_blank(answer: Any) -> bool:
    if isinstance(answer, str):
        return not answer.strip()
    if answer is not None and isinstance(answer, Mapping | list | tuple):
        entries = answer.values() if isinstance(answer, Mapping) else answer
        return all(entry is None or (isinstance(entry, str) and not entry.strip()) for entry in entries)
    return answer is None


def as_answer(raw: Any, lang: str) -> Answer:
    """Programs send `True` for a verdict and `4` for a count; those are answers too."""
    if isinstance(raw, str):
        return raw
    if isinstance(raw, bool):
        return str(raw).lower()
    if isinstance(raw, int | float) and abs(raw) < 1e300:
        return f"{raw:.15g}".replace(".", "," if lang.startswith("de") else ".")
    if isinstance(raw, Mapping) and all(isinstance(entry, str) for entry in (*raw, *raw.values())):
        return raw
    if isinstance(raw, list | tuple) and all(isinstance(entry, str) for entry in raw):
        return raw
    raise Unreadable(_NOT_AN_ANSWER[lang])


def typed_text(answer: Answer, lang: str, limit: int = MAX_ANSWER_LENGTH) -> str:
    if not isinstance(answer, str):
        raise Unreadable(_NOT_TEXT[lang])
    if len(answer) > limit:
        raise Unreadable(_TOO_LONG.format(lang, limit=limit))
    return answer


@dataclass(frozen=True, slots=True)
class Preview:
    """How an answer was read. It is made without the key, so it cannot hint at it."""

    text: str = ""
    latex: str = ""
    readable: bool = True
    choices: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Mark:
    """A judgement of one answer. `credit` is the share of the part's points, from 0 to 1."""

    status: Status
    credit: float = 0.0
    # Markdown, in which anything that the student typed is escaped.
    feedback: str = ""
    # A stable name of the slip that was recognised, for statistics: `F_R.1`, `sign`.
    diagnosis: str = ""
    # For a part with rows or fields: which of them are right.
    details: Mapping[str, bool] = field(default_factory=dict)
    # For a review: the credit that the marker would give. It counts only once a person confirms it.
    proposal: float | None = None

    @classmethod
    def of_credit(
        cls, credit: float, feedback: str = "", details: Mapping[str, bool] | None = None
    ) -> "Mark":
        credit = round(credit, 9)
        status = Status.CORRECT if credit >= 1 else Status.PARTIAL if credit > 0 else Status.WRONG
        return cls(status, credit, feedback, details=details or {})


@dataclass(frozen=True, slots=True)
class Checklist:
    """Ideas of the key, as plain text, by which a student marks her own answer. `label` is Markdown."""

    label: str
    need: int
    ideas: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Marker(Generic[PartT, ReadT]):
    """Reads and marks one class of part. `read` never sees a blank answer, and raises `Unreadable`."""

    part: type[PartT]
    read: Callable[[PartT, Answer, str], ReadT]
    mark: Callable[[PartT, ReadT, str], Mark]
    preview: Callable[[PartT, ReadT, str], Preview] | None = None
    checklists: Callable[[PartT, str], Sequence[Checklist]] | None = None


@dataclass(frozen=True, slots=True)
class PartResult:
    status: Status
    points: float
    max_points: float
    # Markdown. It never holds the key.
    feedback: str = ""
    diagnosis: str = ""
    details: Mapping[str, bool] = field(default_factory=dict)
    choices: tuple[str, ...] = ()
    # For a review: the points that a person is asked to confirm. They are not among `points`.
    proposal: float | None = None


@dataclass(frozen=True, slots=True)
class Result:
    """`points` can exceed the sum of the parts', since minus points stop at zero for their set."""

    points: float
    max_points: float
    parts: Mapping[str, PartResult]

    @property
    def needs_review(self) -> bool:
        return any(part.status == Status.REVIEW for part in self.parts.values())
