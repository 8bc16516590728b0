"""A few words or sentences, marked by the key ideas in them."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from exercises.notation.problems import BadValue
from exercises.parts.base import Answer, Context, Kind, Part, PartSpec
from exercises.parts.fields import MAY_BE_BARE, Layout, SolutionText, Spec, TaskText, Words
from exercises.parts.shapes import Shape, TextShape
from solvers.text import Text

MAX_PHRASE_LENGTH = 300


@dataclass(frozen=True, slots=True)
class Idea:
    """Any one phrase names it, whatever the page's language."""

    de: tuple[str, ...]
    en: tuple[str, ...]
    hint: Text

    def name(self, lang: str) -> str:
        """Its first phrase, as plain text."""
        phrase = ((self.de or self.en) if lang.startswith("de") else (self.en or self.de))[0]
        return " ".join(word.partition("|")[0] for word in re.sub(r" ?\| ?", "|", phrase).split())


@dataclass(frozen=True, slots=True)
class IdeaGroup:
    label: Text
    cues: tuple[str, ...]
    need: int
    ideas: tuple[Idea, ...]


@dataclass(frozen=True, kw_only=True)
class ShortAnswerPart(Part):
    kind = Kind.SHORT_ANSWER
    widget = "text"

    groups: tuple[IdeaGroup, ...]
    wrong: tuple[Idea, ...]
    model: Text
    # Phrases that may stand in a right answer, and earn nothing.
    harmless: tuple[str, ...] = ()
    # One right idea may be given as the reason for another.
    connected: bool = False

    @property
    def need(self) -> int:
        return sum(group.need for group in self.groups)

    def counted(self, ideas: Iterable[Idea]) -> int:
        """How many of these count towards `need`."""
        named = set(ideas)
        return sum(min(len(named.intersection(group.ideas)), group.need) for group in self.groups)

    @property
    def is_essay(self) -> bool:
        """Only a person can mark it."""
        return not self.groups

    @property
    def max_length(self) -> int:
        return 20_000 if self.is_essay else 2000

    @property
    def shape(self) -> Shape:
        return TextShape(is_long=self.is_essay)

    def model_answer(self, lang: str) -> Answer:
        return self.model[lang]


class IdeaSpec(Spec):
    de: Annotated[Words, Field(max_length=60)] = []
    en: Annotated[Words, Field(max_length=60)] = []

    editor: ClassVar[Layout] = {
        "de": {
            "label": Text("Deutsche Wendungen", "German phrases"),
            "hint": Text("Je ein bis drei Wörter. Eine genügt.", "One to three words each. Any one will do."),
            "example": "leiser; ruhiger Lauf",
            "width": 6,
        },
        "en": {
            "label": Text("Englische Wendungen", "English phrases"),
            "hint": Text("Je ein bis drei Wörter. Eine genügt.", "One to three words each. Any one will do."),
            "example": "quieter; smooth running",
            "width": 6,
        },
    }

    @model_validator(mode="after")
    def _has_words(self) -> Self:
        phrases = (*self.de, *self.en)
        if not phrases or not all(re.search(r"[^\W_]", phrase) for phrase in phrases):
            raise BadValue(
                "ein Gedanke braucht deutsche oder englische Wendungen, jede mit einem Wort",
                "an idea needs phrases under de or en, each with a word in it",
            )
        if any(len(phrase) > MAX_PHRASE_LENGTH for phrase in phrases):
            raise BadValue(
                f"eine Wendung hat höchstens {MAX_PHRASE_LENGTH} Zeichen",
                f"a phrase has at most {MAX_PHRASE_LENGTH} characters",
            )
        return self

    def idea(self) -> Idea:
        return Idea(tuple(self.de), tuple(self.en), Text())


class WrongIdeaSpec(IdeaSpec):
    hint: TaskText = Text()

    editor: ClassVar[Layout] = {
        "hint": {
            "label": Text("Hinweis", "Hint"),
            "hint": Text("Für alle, die das schreiben.", "For those who write this."),
        }
    }

    def idea(self) -> Idea:
        return Idea(tuple(self.de), tuple(self.en), self.hint)


Ideas = Annotated[list[IdeaSpec], Field(max_length=40)]
_Phrase = Annotated[str, Field(max_length=MAX_PHRASE_LENGTH)]
Need = Annotated[int, Field(ge=1)]


def _check_need(need: int, ideas: list[IdeaSpec]) -> None:
    if need > len(ideas):
        raise BadValue(
            f"{need} Gedanken werden verlangt, aber nur {len(ideas)} sind aufgeführt",
            f"{need} ideas are needed, but only {len(ideas)} are listed",
            key="need",
        )


class GroupSpec(Spec):
    label: TaskText
    cues: Annotated[Words, Field(max_length=40)] = []
    need: Need = 1
    ideas: Ideas

    editor: ClassVar[Layout] = {
        "label": {
            "label": Text("Gruppe", "Group"),
            "hint": Text("Etwa „Vorteil“.", 'Such as "advantage".'),
            "width": 9,
        },
        "need": {
            "label": Text("Nötig", "Needed"),
            "hint": Text("Aus dieser Gruppe.", "From this group."),
            "width": 3,
        },
        "cues": {
            "label": Text("Stichwörter der Gruppe", "Cues of the group"),
            "hint": Text("Andere Wörter für ihren Namen.", "Other words for its name."),
        },
        "ideas": {
            "label": Text("Kerngedanken", "Key ideas"),
            "hint": Text(
                "Sie zählen nur nach dem Namen der Gruppe.", "They count only after the group’s name."
            ),
            "add": Text("Gedanke", "Idea"),
        },
    }

    @model_validator(mode="after")
    def _can_be_met(self) -> Self:
        _check_need(self.need, self.ideas)
        return self


class ShortAnswerSpec(PartSpec):
    kind: Literal["short-answer"]
    need: Need = 1
    ideas: Ideas = []
    groups: Annotated[list[GroupSpec], Field(max_length=10)] = []
    wrong: Annotated[list[WrongIdeaSpec], Field(max_length=40)] = []
    harmless: Annotated[list[_Phrase], MAY_BE_BARE, Field(max_length=200)] = []
    connected: bool = False
    model: SolutionText = Text()

    editor: ClassVar[Layout] = {
        "_": {"one": Text("Freitext", "Free text")},
        "label": {},
        "points": {},
        "model": {
            "label": Text("Musterantwort", "Model answer"),
            "hint": Text("Ein schlichter Satz für die Lösung.", "A plain sentence for the solution."),
        },
        "ideas": {
            "label": Text("Kerngedanken", "Key ideas"),
            "add": Text("Gedanke", "Idea"),
            "hint": Text("Ohne Kerngedanken bewertet ein Mensch.", "Without key ideas, a person marks it."),
        },
        "need": {
            "label": Text("Davon nötig", "How many are needed"),
            "hint": Text("Für die volle Punktzahl.", "For full marks."),
            "width": 4,
        },
        "wrong": {
            "label": Text("Falsche Gedanken", "Wrong ideas"),
            "hint": Text("Bekannte Irrtümer.", "Known misconceptions."),
            "add": Text("Gedanke", "Idea"),
            "more": True,
        },
        "harmless": {
            "label": Text("Unschädliche Wörter", "Harmless words"),
            "hint": Text(
                "Je mehr Sie nennen, desto seltener muss ein Mensch bewerten.",
                "The more you list, the fewer answers need a person.",
            ),
            "example": "Getriebe; laufen; gear; run",
            "more": True,
        },
        "connected": {
            "label": Text("Ein Gedanke darf den anderen begründen", "One idea may explain another"),
            "hint": Text(
                "Sonst prüft ein Mensch zwei Gedanken in einer Aussage.",
                "Otherwise two ideas in one statement go to a person.",
            ),
            "more": True,
        },
        "groups": {
            "label": Text("Gruppen von Gedanken", "Groups of ideas"),
            "hint": Text("Etwa Vorteile und Nachteile.", "Such as advantages and drawbacks."),
            "add": Text("Gruppe", "Group"),
            "more": True,
        },
    }

    @model_validator(mode="after")
    def _can_be_met(self) -> Self:
        if self.groups and (self.ideas or self.need > 1):
            raise BadValue(
                "mit Gruppen gehören Anzahl und Gedanken in die einzelnen Gruppen",
                "with groups, need and ideas belong inside each group",
                key="groups",
            )
        if self.ideas:
            _check_need(self.need, self.ideas)
        if (self.ideas or self.groups) and not self.model:
            raise BadValue(
                "eine Kurzantwort mit Gedanken braucht eine Musterantwort",
                "a short answer with ideas needs a model answer under model",
                key="model",
            )
        return self

    def build(self, name: str, context: Context) -> ShortAnswerPart:
        groups = [IdeaGroup(g.label, tuple(g.cues), g.need, _ideas(g.ideas)) for g in self.groups]
        if self.ideas:
            groups = [IdeaGroup(Text(), (), self.need, _ideas(self.ideas))]
        wrong = tuple(spec.idea() for spec in self.wrong)
        return ShortAnswerPart(
            **self.common(name),
            groups=tuple(groups),
            wrong=wrong,
            model=self.model,
            harmless=tuple(self.harmless),
            connected=self.connected,
        )


def _ideas(specs: list[IdeaSpec]) -> tuple[Idea, ...]:
    return tuple(spec.idea() for spec in specs)
