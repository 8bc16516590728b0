"""The contract of an answer kind, on the exercise's side.

A `PartSpec` is what an author writes under `parts:`. For each variant it builds a `Part`: what is shown,
and the key. `pruefstand.grading` reads and marks answers to it, and all else goes by its `shape`.
"""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated, Any, ClassVar, Protocol, TypeAlias, TypeVar

from pydantic import Field

from exercises.figures import Figure
from exercises.formula.compound import Compound
from exercises.notation.problems import Path
from exercises.notation.richtext import escape_markdown
from exercises.parts.fields import MAY_BE_BARE, Layout, Points, SolutionText, Spec, TaskText
from exercises.parts.shapes import LineShape, Shape, TextShape
from exercises.parts.shapes import Option as Option
from solvers.text import Text

T = TypeVar("T")

Scalar: TypeAlias = float | bool | str
Value: TypeAlias = Scalar | Compound
# Typed text or one option; several options; or one option for each row.
Answer: TypeAlias = str | Sequence[str] | Mapping[str, str]

MAX_HINTS = 20
Hints = Annotated[list[TaskText], MAY_BE_BARE, Field(max_length=MAX_HINTS)]


class Kind(StrEnum):
    """The first kinds. Any other is a plain string, and need not be listed."""

    QUANTITY = "quantity"
    TRUE_FALSE = "true-false"
    CHOICE = "choice"
    TABLE = "table"
    MATCHING = "matching"
    SHORT_ANSWER = "short-answer"
    FORMULA = "formula"
    DESIGNATION = "designation"
    DRAWING = "drawing"


@dataclass(frozen=True, kw_only=True)
class Part(ABC):
    """One question of one variant. Its texts are Markdown; `Variant.fill` puts the values in."""

    # Stored with each mark, in at most 20 characters.
    kind: ClassVar[str]
    # Tells apart inputs of one shape: a regrade never moves an answer from one to another.
    widget: ClassVar[str] = "line"

    name: str
    label: Text
    points: float
    intro: Text = Text()  # noqa: RUF009
    explanation: Text = Text()  # noqa: RUF009
    figure: str = ""
    # The author's own, from the gentlest on.
    hints_on_request: tuple[Text, ...] = ()

    @property
    def shape(self) -> Shape:
        """How it is answered."""
        return TextShape(is_long=self.is_essay) if self.widget == "text" else LineShape()

    @abstractmethod
    def model_answer(self, lang: str) -> Answer:
        """An answer that earns full marks, as a student would send it."""

    def describe(self, answer: Answer, lang: str) -> str:
        """Any answer as a person reads it, in Markdown: the labels picked, or the text typed, escaped."""
        return escape_markdown(str(answer))

    @property
    def is_essay(self) -> bool:
        """Whether only a person can mark it."""
        return False

    @property
    def places(self) -> Mapping[object, Text]:
        """What a stored answer refers to by its place, and a later version therefore must not move."""
        return {entry.id: entry.label for entry in (*self.shape.rows, *self.shape.options)}

    @property
    def named_mistakes(self) -> Mapping[str, Text]:
        """The words for each `diagnosis` of its marker's own, for the statistics."""
        return {}

    @property
    def picked_key(self) -> Hashable | None:
        """Of a pick: its key in a form that no shuffling changes, to compare variants by."""
        return None

    def solution(self, lang: str) -> str:
        """The key for the worked solution, in Markdown."""
        return self.describe(self.model_answer(lang), lang)


@dataclass(frozen=True, slots=True)
class FormulaUse:
    """A formula inside a spec, to be checked when the exercise loads. A number must fit `unit`."""

    path: Path
    source: str
    type: type[float] | type[bool] | type[str]
    unit: str = ""
    # The name and unit of a number that the spec puts in itself, such as the x of a curve.
    argument: tuple[str, str] | None = None


class Context(Protocol):
    """What a spec may ask of the variant that it is built for. Its chance follows from the seed."""

    def evaluate(self, source: str) -> Scalar:
        """The value, in SI, of a formula that the spec listed in `formulas`."""

    def evaluate_at(self, source: str, name: str, value: float) -> Scalar:
        """The same with this SI value for its `argument`."""

    def evaluate_as_shown(self, source: str) -> Scalar:
        """The same on the variant's own numbers, even while the key is computed from a student's."""

    def figure(self, name: str, lang: str) -> Figure: ...

    def pick(self, items: Sequence[T]) -> T:
        """One of the items; the first in the original variant."""

    def shuffled(self, items: Sequence[T]) -> list[T]: ...


class PartSpec(Spec, ABC):
    """The keys that every entry of `parts:` has. A subclass adds `kind: Literal[…]` and its own."""

    label: TaskText = Text()
    points: Points = 1
    intro: TaskText = Text()
    explanation: SolutionText = Text()
    hints: Hints = []
    figure: str = ""
    # The asked step that this part follows. Without it, the part comes after all steps.
    after: str = ""

    editor: ClassVar[Layout] = {
        "label": {
            "label": Text("Frage", "Question"),
            "hint": Text("Was gefragt wird.", "What is asked."),
            "width": 7,
        },
        "points": {"label": Text("Punkte", "Points"), "hint": Text("Sonst 1.", "Else 1."), "width": 2},
        "explanation": {
            "label": Text("Erklärung in der Lösung", "Explanation in the solution"),
            "hint": Text("Sie erscheint erst mit der Lösung.", "It shows only with the solution."),
            "more": True,
        },
        "hints": {
            "label": Text("Tipps beim Üben", "Hints in practice"),
            "hint": Text(
                "Sie öffnen sich nacheinander, nie in einer Prüfung.",
                "They open one by one, and never in an exam.",
            ),
            "add": Text("Tipp", "Hint"),
            "more": True,
        },
        "intro": {
            "label": Text("Text davor", "Text above it"),
            "hint": Text("Etwa der Anfang einer Teilaufgabe.", "Such as the start of a sub-task."),
            "more": True,
        },
        "figure": {
            "label": Text("Abbildung", "Figure"),
            "hint": Text(
                "Ihr Name. Sie steht dann bei dieser Frage.", "Its name. It then shows with this question."
            ),
            "completes": "figure",
            "width": 6,
            "more": True,
        },
        "after": {
            "label": Text("Nach dem Schritt", "After the step"),
            "hint": Text(
                "Sonst kommt die Frage nach allen Schritten.", "Otherwise it comes after all steps."
            ),
            "completes": "name",
            "width": 6,
            "more": True,
        },
    }

    @property
    def figures(self) -> Sequence[str]:
        """The names of all that it shows."""
        return [self.figure] if self.figure else []

    def formulas(self) -> Iterator[FormulaUse]:
        yield from ()

    def fixed_options(self) -> list[tuple[Text, bool]]:
        """Of a single pick with the same key for everyone: each label, and whether it is right."""
        return []

    @abstractmethod
    def build(self, name: str, context: Context) -> Part: ...

    def common(self, name: str) -> dict[str, Any]:
        """The arguments that every `Part` takes."""
        shared = ("label", "points", "intro", "explanation", "figure")
        own = {"name": name, "hints_on_request": tuple(self.hints)}
        return own | {field: getattr(self, field) for field in shared}


def labels_of(options: Sequence[Option], answer: Answer, lang: str) -> str:
    picked = [answer] if isinstance(answer, str) else list(answer)
    return "; ".join(option.label[lang] for option in options if option.id in picked)
