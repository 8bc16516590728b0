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
        "text": {
            "label": Text("Antwort", "Answer"),
            "hint": Text("* steht für Beliebiges.", "* stands for anything."),
            "width": 9,
        },
        "credit": {"label": Text("Anteil", "Credit"), "hint": Text("1 ist alles.", "1 is all."), "width": 3},
        "hint": {
            "label": Text("Hinweis", "Hint"),
            "hint": Text("Für alle, die so antworten.", "For those who answer this."),
            "more": True,
        },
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
        "answers": {
            "label": Text("Antworten", "Answers"),
            "hint": Text("Die erste, die passt, entscheidet.", "The first that fits decides."),
            "add": Text("Antwort", "Answer"),
        },
        "match_case": {
            "label": Text("Groß- und Kleinschreibung zählt", "Letter case counts"),
            "hint": Text("Dann ist H7 nicht h7.", "Then H7 is not h7."),
            "more": True,
        },
    }

    def build(self, name: str, context: Context) -> WordPart:
        return WordPart(**self.common(name), rules=tuple(self.answers), match_case=self.match_case)
