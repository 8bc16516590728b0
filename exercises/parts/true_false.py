"""A claim to be ticked true or false, in one of several wordings."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field

from exercises.parts.base import Answer, Context, FormulaUse, Kind, Option, Part, PartSpec, labels_of
from exercises.parts.fields import FormulaSource, Layout, SolutionText, Spec, TaskText
from exercises.parts.shapes import PickShape, Shape
from solvers.text import Text


@dataclass(frozen=True, kw_only=True)
class TrueFalsePart(Part):
    """Its label is the claim."""

    kind = Kind.TRUE_FALSE
    widget = "true_false"
    options = (Option("true", Text("wahr", "true")), Option("false", Text("falsch", "false")))

    key: bool
    # Of all wordings.
    claims: tuple[Text, ...] = ()

    @property
    def places(self) -> Mapping[object, Text]:
        return {(place, claim == self.label): claim for place, claim in enumerate(self.claims)}

    @property
    def shape(self) -> Shape:
        return PickShape(options=self.options, may_stay_open=True)

    @property
    def picked_key(self) -> bool:
        return self.key

    def model_answer(self, lang: str) -> Answer:
        return str(self.key).lower()

    def describe(self, answer: Answer, lang: str) -> str:
        return labels_of(self.options, answer, lang)


def is_claim(kind: str) -> bool:
    """Whether minus points apply. It takes the kind, since a stored mark outlives its part."""
    return kind == TrueFalsePart.kind


class WordingSpec(Spec):
    claim: TaskText
    key: FormulaSource
    explanation: SolutionText = Text()

    editor: ClassVar[Layout] = {
        "claim": {
            "label": Text("Aussage", "Claim"),
            "hint": Text("Sie wird beurteilt.", "It is to be judged."),
            "width": 9,
        },
        "key": {
            "label": Text("wahr", "true"),
            "hint": Text("Ohne Haken: falsch.", "No tick: false."),
            "tick": True,
            "width": 3,
        },
        "explanation": {
            "label": Text("Erklärung", "Explanation"),
            "hint": Text("Sie erscheint erst mit der Lösung.", "It shows only with the solution."),
            "more": True,
        },
    }


class TrueFalseSpec(PartSpec):
    kind: Literal["true-false"]
    wordings: Annotated[list[WordingSpec], Field(min_length=1, max_length=40)]

    editor: ClassVar[Layout] = {
        "_": {"one": Text("Wahr/Falsch", "True/false")},
        "label": {"hide": True},
        "points": {},
        "wordings": {
            "label": Text("Fassungen", "Wordings"),
            "add": Text("Aussage", "Claim"),
            "hint": Text("Jede Person erhält eine davon.", "Each student gets one of them."),
        },
    }

    def formulas(self) -> Iterator[FormulaUse]:
        for index, wording in enumerate(self.wordings):
            yield FormulaUse(("wordings", index, "key"), wording.key, bool)

    def build(self, name: str, context: Context) -> TrueFalsePart:
        wording = context.pick(self.wordings)
        texts: dict[str, Any] = {
            "label": wording.claim,
            "explanation": wording.explanation or self.explanation,
        }
        claims = tuple(each.claim for each in self.wordings)
        return TrueFalsePart(
            **self.common(name) | texts, key=bool(context.evaluate(wording.key)), claims=claims
        )
