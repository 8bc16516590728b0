"""A gap that takes one of some fixed wordings."""

import re
from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from exercises.parts.base import Answer, Context, Kind, Part, PartSpec
from exercises.parts.fields import Layout, Spec, TaskText
from exercises.parts.shapes import LineShape, Shape
from solvers.text import Text


class WordingRule(Spec):
    text: Annotated[str, Field(min_length=1, max_length=400)]
    credit: Annotated[float, Field(ge=0, le=1)] = 1
    hint: TaskText = Text()

    editor: ClassVar[Layout] = {
        "text": {"label": Text("Antwort", "Answer"), "width": 9},
        "credit": {"label": Text("Anteil", "Credit"), "width": 3},
        "hint": {"label": Text("Hinweis", "Hint"), "more": True},
    }

    @property
    def pieces(self) -> list[str]:
        """What stands between its wildcards."""
        return [piece.replace(r"\*", "*") for piece in re.split(r"(?<!\\)\*", self.text)]


@dataclass(frozen=True, kw_only=True)
class WordPart(Part):
    kind = Kind.SHORT_ANSWER
    widget = "word"

    rules: tuple[WordingRule, ...]
    match_case: bool

    @property
    def shape(self) -> Shape:
        return LineShape(is_prose=True)

    def model_answer(self, lang: str) -> Answer:
        best = max(self.rules, key=lambda rule: (rule.credit, len(rule.pieces) == 1))
        return "".join(best.pieces).strip() or "…"


class WordSpec(PartSpec):
    kind: Literal["word"]
    answers: Annotated[list[WordingRule], Field(min_length=1, max_length=200)]
    match_case: bool = False

    editor: ClassVar[Layout] = {
        "_": {"one": Text("Lücke", "Gap")},
        "label": {},
        "points": {},
        "answers": {"label": Text("Antworten", "Answers"), "add": Text("Antwort", "Answer")},
        "match_case": {"label": Text("Groß- und Kleinschreibung zählt", "Letter case counts"), "more": True},
    }

    def build(self, name: str, context: Context) -> WordPart:
        return WordPart(**self.common(name), rules=tuple(self.answers), match_case=self.match_case)
