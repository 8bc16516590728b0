"""A quantity that is marked by a list of rules, and may have units of its own."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from exercises.notation.numbers import ALL_DIGITS, format_quantity
from exercises.notation.richtext import escape_markdown
from exercises.notation.tolerance import Tolerance, parse_tolerance
from exercises.notation.units import Unit, parse_unit
from exercises.parts.base import Answer, Context, FormulaUse, Kind, Part, PartSpec
from exercises.parts.fields import FormulaSource, Layout, Spec, TaskText, UnitText, Words
from solvers.rounding import significant
from solvers.text import Text

Share = Annotated[float, Field(ge=0, le=1)]
_LEAST_SHOWN_DIGITS = 5


@dataclass(frozen=True, slots=True)
class Band:
    """In SI. Without a `centre`, any number lies in it."""

    centre: float | None
    tolerance: Tolerance
    credit: float
    hint: Text

    def holds(self, value: float) -> bool:
        return self.centre is None or self.tolerance.accepts(value, self.centre)


@dataclass(frozen=True, kw_only=True)
class NumberPart(Part):
    kind = Kind.QUANTITY
    widget = "word"

    key: float
    unit: Unit
    bands: tuple[Band, ...]
    own_units: Mapping[str, float]
    bare_credit: float | None
    arithmetic: bool = True

    def band_of(self, value: float) -> Band | None:
        return next((band for band in self.bands if band.holds(value)), None)

    def model_answer(self, lang: str) -> Answer:
        name, size = ("", 1.0) if self.unit.text else next(iter(self.own_units.items()), ("", 1.0))
        shown, own = self.unit.from_si(self.key) / size, self.band_of(self.key)
        enough = (
            digits
            for digits in range(_LEAST_SHOWN_DIGITS, ALL_DIGITS)
            if self.band_of(self.unit.to_si(significant(shown, digits) * size)) is own
        )
        return f"{format_quantity(shown, self.unit, lang, next(enough, ALL_DIGITS))} {name}".strip()

    def describe(self, answer: Answer, lang: str) -> str:
        return escape_markdown(str(answer))


class NumberRule(Spec):
    value: FormulaSource | None = None
    tolerance: Words = ["1 %"]
    between: tuple[FormulaSource, FormulaSource] | None = None
    credit: Share = 1
    hint: TaskText = Text()

    editor: ClassVar[Layout] = {
        "value": {
            "label": Text("Wert", "Value"),
            "hint": Text("Eine Zahl oder Formel.", "A number or a formula."),
            "width": 6,
        },
        "tolerance": {
            "label": Text("Toleranz", "Tolerance"),
            "hint": Text("Um diesen Wert.", "Around this value."),
            "example": "1 %",
            "width": 3,
        },
        "credit": {"label": Text("Anteil", "Credit"), "hint": Text("1 ist alles.", "1 is all."), "width": 3},
        "between": {
            "label": Text("Zwischen", "Between"),
            "hint": Text("Zwei Grenzen statt eines Werts.", "Two limits in place of a value."),
            "more": True,
        },
        "hint": {
            "label": Text("Hinweis", "Hint"),
            "hint": Text("Wenn diese Stufe greift.", "Shown when this rule applies."),
            "more": True,
        },
    }


class NumberSpec(PartSpec):
    kind: Literal["number"]
    formula: FormulaSource
    unit: UnitText = ""
    tolerance: Words = ["1 %"]
    rules: Annotated[list[NumberRule], Field(max_length=40)] = []
    units: Annotated[
        dict[Annotated[str, Field(min_length=1)], Annotated[float, Field(gt=0)]], Field(max_length=40)
    ] = {}
    bare_credit: Share | None = None
    arithmetic: bool = True

    editor: ClassVar[Layout] = {
        "_": {"one": Text("Zahl mit Stufen", "Graded number")},
        "label": {},
        "points": {},
        "formula": {
            "label": Text("Formel", "Formula"),
            "hint": Text("Der richtige Wert.", "The right value."),
            "width": 6,
        },
        "unit": {
            "label": Text("Einheit", "Unit"),
            "hint": Text("Leer bei reinen Zahlen.", "Empty for plain numbers."),
            "completes": "unit",
            "width": 3,
        },
        "tolerance": {
            "label": Text("Toleranz", "Tolerance"),
            "hint": Text("Gilt ohne Stufen.", "Holds without rules."),
            "example": "1 %",
            "width": 3,
        },
        "rules": {
            "label": Text("Stufen", "Rules"),
            "hint": Text("Die erste, die passt, entscheidet.", "The first that fits decides."),
            "add": Text("Stufe", "Rule"),
        },
        "units": {
            "label": Text("Eigene Einheiten", "Units of your own"),
            "hint": Text("Weitere Einheiten, die gelten sollen.", "Further units that are to count."),
            "of": {
                "label": Text("Größe", "Size"),
                "hint": Text("In der Einheit der Frage.", "In the question’s unit."),
            },
            "more": True,
        },
        "bare_credit": {
            "label": Text("Anteil ohne Einheit", "Credit without a unit"),
            "hint": Text("Leer: Die Einheit ist nötig.", "Empty: a unit is needed."),
            "width": 4,
            "more": True,
        },
        "arithmetic": {
            "label": Text("Eine Rechnung gilt als Antwort", "A calculation counts as an answer"),
            "hint": Text("Ohne Haken wird bei 12*13 nachgefragt.", "Without the tick, 12*13 is asked back."),
            "more": True,
        },
    }

    @model_validator(mode="after")
    def _tolerances_fit(self) -> Self:
        for written in (self.tolerance, *(rule.tolerance for rule in self.rules)):
            parse_tolerance(written, parse_unit(self.unit))
        return self

    def formulas(self) -> Iterator[FormulaUse]:
        yield FormulaUse(("formula",), self.formula, float, self.unit)
        for index, rule in enumerate(self.rules):
            if rule.value is not None:
                yield FormulaUse(("rules", index, "value"), rule.value, float, self.unit)
            for side, limit in enumerate(rule.between or ()):
                yield FormulaUse(("rules", index, "between", side), limit, float, self.unit)

    def build(self, name: str, context: Context) -> NumberPart:
        unit = parse_unit(self.unit)

        def band(rule: NumberRule) -> Band:
            if rule.between:
                low, high = (float(context.evaluate(limit)) for limit in rule.between)
                return Band((low + high) / 2, Tolerance(0, abs(high - low) / 2), rule.credit, rule.hint)
            centre = None if rule.value is None else float(context.evaluate(rule.value))
            return Band(centre, parse_tolerance(rule.tolerance, unit), rule.credit, rule.hint)

        return NumberPart(
            **self.common(name),
            key=float(context.evaluate(self.formula)),
            unit=unit,
            bands=tuple(map(band, self.rules or [NumberRule(value=self.formula, tolerance=self.tolerance)])),
            own_units=self.units,
            bare_credit=self.bare_credit,
            arithmetic=self.arithmetic,
        )
