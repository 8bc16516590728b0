"""A formula to be typed in given symbols."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from exercises.formula import FormulaError, compile_formula
from exercises.formula.algebra.symbols import DEFAULT_RANGE, Form, Match, constant_beside
from exercises.formula.algebra.symbols import FormulaSymbol as FormulaSymbol
from exercises.formula.functions import FUNCTIONS
from exercises.formula.latex import formula_latex, symbol_latex
from exercises.formula.parser import KEYWORDS, parse
from exercises.formula.tree import PI, Call, Constant, Number, Operation, walk
from exercises.notation.numbers import Symbol
from exercises.notation.problems import BadValue
from exercises.notation.units import PLAIN
from exercises.parts.base import Answer, Context, FormulaUse, Kind, Part, PartSpec
from exercises.parts.fields import FormulaSource, Layout, Name, Spec, TaskText, Words
from exercises.parts.shapes import LineShape, Option, Shape
from solvers.text import Text

_ARITHMETIC = ("+", "-", "*", "/", "^", "neg")


@dataclass(frozen=True, kw_only=True)
class FormulaPart(Part):
    kind = Kind.FORMULA
    widget = "line"

    # The left side, or "".
    symbol: str
    symbols: tuple[FormulaSymbol, ...]
    # In the formula language. The first is the key.
    right: tuple[str, ...]
    mistakes: tuple[tuple[str, Text], ...]
    match: Match = "equal"
    form: Form = "any"

    @property
    def constant(self) -> FormulaSymbol | None:
        """The constant of integration, where an answer may have one. It is constant in the first symbol."""
        return constant_beside(self.symbols) if self.match in ("up-to-constant", "antiderivative") else None

    @property
    def readable_symbols(self) -> tuple[FormulaSymbol, ...]:
        return (*self.symbols, self.constant) if self.constant else self.symbols

    @property
    def lead_latex(self) -> str:
        """What stands before the field: `Φ =`."""
        return f"{symbol_latex(Symbol.parse(self.symbol))} =" if self.symbol else ""

    @property
    def named_mistakes(self) -> Mapping[str, Text]:
        return {f"{self.name}.{number}": hint for number, (_, hint) in enumerate(self.mistakes, start=1)}

    @property
    def shape(self) -> Shape:
        symbols = tuple(Option(symbol.name, symbol.label) for symbol in self.symbols)
        return LineShape(lead=self.lead_latex, symbols=symbols, is_wide=True)

    def model_answer(self, lang: str) -> Answer:
        # `max(0,5)` would read as one number, and `2e-3` beside a symbol e as a difference.
        text = re.sub(r", ?", "; ", self.right[0]).replace("==", "=")
        if any(symbol.name in ("e", "E") for symbol in self.symbols):
            text = re.sub(r"\b([0-9.]+)[eE]([+-][0-9]+)", r"(\1*10^(\2))", text)
        return f"{text} + {self.constant.name}" if self.constant else text

    def solution(self, lang: str) -> str:
        key = formula_latex(parse(self.right[0]), lang) + (
            f" + {self.constant.latex}" if self.constant else ""
        )
        return "$" + f"{self.lead_latex} {key}".strip() + "$"


class SymbolSpec(Spec):
    label: TaskText = Text()
    range: tuple[float, float] = DEFAULT_RANGE
    formula: FormulaSource | None = None
    also: Words = []
    whole: bool = False

    editor: ClassVar[Layout] = {
        "label": {
            "label": Text("Bedeutung", "Meaning"),
            "hint": Text("Steht neben dem Zeichen.", "Stands beside the symbol."),
            "width": 9,
        },
        "range": {
            "label": Text("Probewerte", "Values to probe"),
            "hint": Text("Wo die Formel definiert ist.", "Where the formula is defined."),
            "width": 6,
            "more": True,
        },
        "formula": {
            "label": Text("Folgt aus", "Follows from"),
            "hint": Text(
                "Aus den Zeichen darüber. Beide Schreibweisen zählen dann.",
                "From the symbols above. Either way of writing then counts.",
            ),
            "more": True,
        },
        "also": {
            "label": Text("Andere Schreibweisen", "Other spellings"),
            "hint": Text("Durch Semikolon getrennt.", "Separated by semicolons."),
            "more": True,
        },
        "whole": {
            "label": Text("Ist eine ganze Zahl", "Is a whole number"),
            "hint": Text("Dann gilt etwa (−1)ⁿ = cos(nπ).", "Then (−1)ⁿ is cos(nπ), for instance."),
            "more": True,
        },
    }

    def build(self, name: str) -> FormulaSymbol:
        return FormulaSymbol(name, self.label, self.range, self.formula, tuple(self.also), self.whole)


class WrongFormulaSpec(Spec):
    formula: FormulaSource
    hint: TaskText

    editor: ClassVar[Layout] = {
        "formula": {
            "label": Text("Falsche Formel", "Wrong formula"),
            "hint": Text("Was man mit diesem Fehler erhält.", "What one gets with this slip."),
        },
        "hint": {
            "label": Text("Hinweis", "Hint"),
            "hint": Text("Er nennt den Fehler, nicht das Ergebnis.", "It names the slip, not the answer."),
        },
    }


class FormulaSpec(PartSpec):
    kind: Literal["formula"]
    symbol: Annotated[str, Field(max_length=60)] = ""
    symbols: Annotated[dict[Name, SymbolSpec], Field(min_length=1, max_length=30)]
    key: FormulaSource
    accept: Annotated[list[FormulaSource], Field(max_length=20)] = []
    mistakes: Annotated[list[WrongFormulaSpec], Field(max_length=20)] = []
    values: Annotated[dict[Name, FormulaSource], Field(max_length=20)] = {}
    match: Match = "equal"
    form: Form = "any"

    editor: ClassVar[Layout] = {
        "_": {"one": Text("Formel", "Formula")},
        "label": {},
        "points": {},
        "symbol": {
            "label": Text("Linke Seite", "Left side"),
            "hint": Text("Steht vor dem Feld.", "Leads the field."),
            "width": 3,
        },
        "key": {
            "label": Text("Richtige Formel", "Right formula"),
            "hint": Text(
                "Aus den Zeichen unten. Jede gleichwertige zählt.",
                "Of the symbols below. Any equivalent counts.",
            ),
            "width": 9,
        },
        "symbols": {
            "label": Text("Erlaubte Zeichen", "Symbols to use"),
            "hint": Text("Nur diese darf die Antwort enthalten.", "The answer may hold only these."),
            "add": Text("Zeichen", "Symbol"),
        },
        "accept": {
            "label": Text("Auch richtige Formeln", "Formulas that are right too"),
            "hint": Text("Richtig, aber nicht gleichwertig.", "Right, but not equivalent."),
            "more": True,
        },
        "mistakes": {
            "label": Text("Typische Fehler", "Typical mistakes"),
            "hint": Text("Wer so antwortet, bekommt Ihren Hinweis.", "Who answers this gets your hint."),
            "add": Text("Fehler", "Mistake"),
            "more": True,
        },
        "match": {
            "label": Text("Vergleich", "Comparison"),
            "hint": Text("Wann eine Antwort als die Lösung gilt.", "When an answer counts as the key."),
            "words": {
                "equal": Text("gleichwertig", "equivalent"),
                "up-to-constant": Text("bis auf eine Konstante", "up to a constant"),
                "antiderivative": Text("Stammfunktion mit + C", "antiderivative with + C"),
                "up-to-factor": Text("bis auf einen Faktor", "up to a factor"),
                "equation": Text("gleichwertige Gleichung", "equivalent equation"),
            },
            "more": True,
        },
        "form": {
            "label": Text("Verlangte Form", "Form required"),
            "hint": Text(
                "Schreiben Sie die Lösung selbst in dieser Form.", "Write the key itself in this form."
            ),
            "words": {
                "any": Text("beliebig", "any"),
                "factorised": Text("faktorisiert", "factorised"),
                "expanded": Text("ausmultipliziert", "expanded"),
                "single-fraction": Text("ein gekürzter Bruch", "a single fraction"),
                "partial-fractions": Text("Partialbrüche", "partial fractions"),
            },
            "more": True,
        },
        "values": {
            "label": Text("Zahlen aus der Aufgabe", "Numbers from the exercise"),
            "hint": Text(
                "Zahlen ohne Einheit, die in der Formel vorkommen.", "Plain numbers that the formula uses."
            ),
            "of": {
                "label": Text("Formel", "Formula"),
                "hint": Text("Etwa l / 1 [mm].", "Such as l / 1 [mm]."),
            },
            "more": True,
        },
    }

    @model_validator(mode="after")
    def _formulas_can_be_probed(self) -> Self:
        known: list[str] = []
        for name in (*self.symbols, *self.values):
            if name in (PI, *KEYWORDS, *FUNCTIONS, *known):
                raise BadValue(
                    f"der Name {name} ist schon vergeben", f"the name {name} is already taken", key="symbols"
                )
            if name in self.symbols and (tie := self.symbols[name].formula) is not None:
                _check_arithmetic(tie, known)
            known.append(name)
        for source in (self.key, *self.accept, *(mistake.formula for mistake in self.mistakes)):
            sides = source.split("==") if self.match == "equation" else [source]
            if self.match == "equation" and len(sides) != 2:
                raise BadValue(
                    f"„{source}“ muss eine Gleichung sein: links == rechts",
                    f"'{source}' must be an equation: left == right",
                    key="key",
                )
            for side in sides:
                _check_arithmetic(side, known)
        return self

    def formulas(self) -> Iterator[FormulaUse]:
        for name, source in self.values.items():
            yield FormulaUse(("values", name), source, float)

    def build(self, name: str, context: Context) -> FormulaPart:
        values = {key: float(context.evaluate(source)) for key, source in self.values.items()}
        return FormulaPart(
            **self.common(name),
            symbol=self.symbol,
            symbols=tuple(spec.build(key) for key, spec in self.symbols.items()),
            match=self.match,
            form=self.form,
            right=tuple(_with_values(source, values) for source in (self.key, *self.accept)),
            mistakes=tuple((_with_values(wrong.formula, values), wrong.hint) for wrong in self.mistakes),
        )


def _with_values(source: str, values: Mapping[str, float]) -> str:
    def number(name: re.Match[str]) -> str:
        if (value := values.get(name[0])) is None:
            return name[0]
        return f"({value:.12g})" if value < 0 else f"{value:.12g}"

    return re.sub(r"\b[A-Za-z]\w*", number, source)


def _check_arithmetic(source: str, names: Collection[str]) -> None:
    try:
        formula = compile_formula(source, dict.fromkeys(names, PLAIN))
    except FormulaError as error:
        raise BadValue(
            f"in „{source}“: {error.message['de'].rstrip('.')}",
            f"in '{source}': {error.message['en'].rstrip('.')}",
        ) from error
    for node, _ in walk(formula.tree):
        if (
            isinstance(node, Constant)
            or (isinstance(node, Number) and node.unit.text)
            or (isinstance(node, Operation) and node.operator not in _ARITHMETIC)
            or (isinstance(node, Call) and node.function not in FUNCTIONS)
        ):
            raise BadValue(
                f"„{source}“ darf nur Symbole, reine Zahlen, Rechenzeichen und Funktionen enthalten",
                f"'{source}' may hold only symbols, plain numbers, arithmetic and functions",
            )
