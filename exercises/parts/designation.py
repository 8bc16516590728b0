"""A standard designation such as `ISO 4014 - M16 x 80 - 8.8`, marked field by field."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from exercises.notation.problems import BadValue
from exercises.notation.richtext import escape_markdown
from exercises.notation.units import parse_unit
from exercises.parts.base import Answer, Context, FormulaUse, Kind, Part, PartSpec
from exercises.parts.fields import FormulaSource, Layout, Spec, TaskText, Words
from exercises.parts.shapes import LineShape, Shape
from solvers.text import Text

_NUMBER = re.compile(r"[0-9]+([.,][0-9]+)?")
_ALSO_RIGHT = Text("auch richtig", "also right")


class FieldType(StrEnum):
    STANDARD = "standard"
    THREAD = "thread"
    NUMBER = "number"
    CLASS = "class"
    CODE = "code"
    BEARING = "bearing"


@dataclass(frozen=True, slots=True)
class FieldKey:
    """What is right in one field. With no values and no limits, an optional field takes anything."""

    values: tuple[str, ...]
    limits: tuple[float, float] | None
    # Where a person decides on all other values: those that are known to be right or wrong.
    decided: tuple[str, ...] | None
    is_free: bool


@dataclass(frozen=True, slots=True)
class DesignationField:
    id: str
    type: FieldType
    label: Text
    before: str
    optional: bool
    hint: Text
    key: FieldKey

    def written(self, value: str, lang: str) -> str:
        has_decimals = self.type in (FieldType.NUMBER, FieldType.THREAD)
        return re.sub("[.,]", "," if lang.startswith("de") else ".", value) if has_decimals else value


@dataclass(frozen=True, kw_only=True)
class DesignationPart(Part):
    kind = Kind.DESIGNATION
    widget = "line"

    item: Text
    fields: tuple[DesignationField, ...]

    @property
    def shape(self) -> Shape:
        return LineShape(is_wide=True)

    def model_answer(self, lang: str) -> Answer:
        words = [self.item[lang]]
        for field in self.fields:
            if field.key.values:
                words += [field.before if any(words) else "", field.written(field.key.values[0], lang)]
        return " ".join(filter(None, words))

    def solution(self, lang: str) -> str:
        others = [field.written(value, lang) for field in self.fields for value in field.key.values[1:]]
        also = f" ({_ALSO_RIGHT[lang]}: {escape_markdown('; '.join(others))})" if others else ""
        return super().solution(lang) + also


class FieldSpec(Spec):
    type: FieldType
    label: TaskText
    before: Annotated[str, Field(pattern=r"^[-–x×/ ]{0,3}$")] = ""
    key: Words = []
    formula: FormulaSource | None = None
    unit: str = ""
    at_least: FormulaSource | None = None
    at_most: FormulaSource | None = None
    candidates: Annotated[Words, Field(max_length=200)] = []
    condition: FormulaSource | None = None
    unlisted: Literal["wrong", "review"] = "wrong"
    optional: bool = False
    hint: TaskText = Text()

    editor: ClassVar[Layout] = {
        "label": {
            "label": Text("Feld", "Field"),
            "hint": Text("Sein Name in der Rückmeldung.", "Its name in the feedback."),
            "width": 4,
        },
        "type": {
            "label": Text("Art", "Type"),
            "hint": Text("So wird es gelesen.", "How it is read."),
            "width": 4,
            "words": {
                "standard": Text("Norm", "Standard"),
                "thread": Text("Gewinde", "Thread"),
                "number": Text("Zahl", "Number"),
                "class": Text("Festigkeitsklasse", "Property class"),
                "code": Text("Kürzel", "Code"),
                "bearing": Text("Lager", "Bearing"),
            },
        },
        "key": {
            "label": Text("Richtig ist", "Right is"),
            "hint": Text("Einer oder mehrere Werte.", "One value, or several."),
            "width": 4,
        },
        "formula": {
            "label": Text("Aus einer Formel", "From a formula"),
            "hint": Text("Wenn der Wert von den Angaben abhängt.", "Where the value depends on the givens."),
            "width": 9,
            "more": True,
        },
        "unit": {
            "label": Text("Einheit", "Unit"),
            "hint": Text("Der Zahl.", "Of the number."),
            "completes": "unit",
            "width": 3,
            "more": True,
        },
        "before": {
            "label": Text("Zeichen davor", "Sign before it"),
            "hint": Text("Etwa x oder -.", "Such as x or -."),
            "example": "x",
            "width": 4,
            "more": True,
        },
        "at_least": {
            "label": Text("Mindestens", "At least"),
            "hint": Text("Eine Zahl oder Formel.", "A number or a formula."),
            "width": 4,
            "more": True,
        },
        "at_most": {
            "label": Text("Höchstens", "At most"),
            "hint": Text("Eine Zahl oder Formel.", "A number or a formula."),
            "width": 4,
            "more": True,
        },
        "candidates": {
            "label": Text("Kandidaten", "Candidates"),
            "hint": Text(
                "Richtig ist jeder, der die Bedingung erfüllt.", "Each that meets the condition is right."
            ),
            "more": True,
        },
        "condition": {
            "label": Text("Bedingung für Kandidaten", "Condition on a candidate"),
            "hint": Text("Darin steht value für den Kandidaten.", "In it, value stands for the candidate."),
            "more": True,
        },
        "unlisted": {
            "label": Text("Andere Werte", "Other values"),
            "hint": Text("Was ohne Kandidaten geschieht.", "What becomes of one that is no candidate."),
            "words": {
                "wrong": Text("sind falsch", "are wrong"),
                "review": Text("prüft ein Mensch", "go to review"),
            },
            "width": 6,
            "more": True,
        },
        "optional": {
            "label": Text("Darf fehlen", "May be left out"),
            "hint": Text("Steht es da, muss es stimmen.", "If it is written, it must be right."),
            "more": True,
        },
        "hint": {
            "label": Text("Hinweis", "Hint"),
            "hint": Text("Wenn dieses Feld falsch ist.", "Shown when this field is wrong."),
            "more": True,
        },
    }

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        parse_unit(self.unit)
        if self._is_free and not self.optional:
            raise BadValue(
                "ein Pflichtfeld braucht einen richtigen Wert, eine Formel, Grenzen oder Kandidaten",
                "a field needs a key, a formula, limits or candidates, unless it is optional",
                key="key",
            )
        if bool(self.candidates) != (self.condition is not None):
            raise BadValue(
                "Kandidaten und Bedingung gehören zusammen",
                "candidates and condition go together",
                key="condition",
            )
        if self.type != FieldType.NUMBER and (self.unit or self.at_least or self.at_most):
            raise BadValue(
                "nur ein Zahlenfeld hat eine Einheit oder Grenzen",
                "only a field of the type number has a unit or limits",
                key="type",
            )
        for value in (*self.key, *self.candidates):
            if self.type == FieldType.NUMBER and not _NUMBER.fullmatch(value):
                raise BadValue(f"„{value}“ ist keine Zahl", f"'{value}' is not a number")
            if not re.fullmatch(r"[\w .,/×–-]{1,40}", value):
                raise BadValue(
                    f"„{value}“ kann nicht in einer Bezeichnung stehen",
                    f"'{value}' cannot be part of a designation",
                )
        return self

    @property
    def _is_free(self) -> bool:
        return not (self.key or self.formula or self.at_least or self.at_most or self.candidates)

    def _conditions(self) -> Iterator[tuple[str, str]]:
        """Each candidate, with the condition in which it stands for `value`."""
        for candidate in self.candidates:
            literal = f"'{candidate}'"
            if self.type == FieldType.NUMBER:
                literal = f"({candidate.replace(',', '.')} [{self.unit}])"
            yield candidate, re.sub(r"(?<![\w.'])value(?![\w.'])", literal, self.condition or "")

    def formulas(self, index: int) -> Iterator[FormulaUse]:
        sort = float if self.type == FieldType.NUMBER else str
        for key in ("formula", "at_least", "at_most"):
            if (source := getattr(self, key)) is not None:
                yield FormulaUse(("fields", index, key), source, sort, self.unit)
        for _, condition in self._conditions():
            yield FormulaUse(("fields", index, "condition"), condition, bool)

    def build_key(self, context: Context) -> FieldKey:
        def number(source: str | None, default: float = 0.0) -> float:
            return (
                default if source is None else float(context.evaluate(source)) / parse_unit(self.unit).factor
            )

        values = list(self.key)
        if self.formula is not None and self.type == FieldType.NUMBER:
            values.append(f"{number(self.formula):.10g}")
        elif self.formula is not None:
            values += filter(None, map(str.strip, str(context.evaluate(self.formula)).split(";")))
        values += [candidate for candidate, condition in self._conditions() if context.evaluate(condition)]
        limits = None
        if self.at_least or self.at_most:
            limits = (number(self.at_least), number(self.at_most, math.inf))
            values = values or [f"{limits[0] if self.at_least else limits[1]:.10g}"]
        decided = tuple(self.candidates) if self.unlisted == "review" else None
        return FieldKey(tuple(dict.fromkeys(values)), limits, decided, self._is_free)


class DesignationSpec(PartSpec):
    kind: Literal["designation"]
    name: TaskText = Text()
    fields: Annotated[list[FieldSpec], Field(min_length=1, max_length=12)]

    editor: ClassVar[Layout] = {
        "_": {"one": Text("Normbezeichnung", "Designation")},
        "label": {},
        "points": {},
        "name": {
            "label": Text("Benennung des Teils", "Name of the part"),
            "hint": Text("Er steht nur vor der Musterantwort.", "It only leads the model answer."),
        },
        "fields": {
            "label": Text("Felder", "Fields"),
            "hint": Text(
                "In der Reihenfolge, in der man sie schreibt.", "In the order in which they are written."
            ),
            "add": Text("Feld", "Field"),
        },
    }

    @model_validator(mode="after")
    def _asks_something(self) -> Self:
        if all(field.optional for field in self.fields):
            raise BadValue(
                "mindestens ein Feld muss ein Pflichtfeld sein",
                "at least one field must not be optional",
                key="fields",
            )
        return self

    def formulas(self) -> Iterator[FormulaUse]:
        for index, field in enumerate(self.fields):
            yield from field.formulas(index)

    def build(self, name: str, context: Context) -> DesignationPart:
        fields = tuple(
            DesignationField(
                f"f{position}", f.type, f.label, f.before.strip(), f.optional, f.hint, f.build_key(context)
            )
            for position, f in enumerate(self.fields, start=1)
        )
        return DesignationPart(**self.common(name), item=self.name, fields=fields)
