"""The nodes of a checked calculation graph: givens, steps and conditions."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Generic, TypeVar, cast

from exercises.format.schema import GivenSpec, QuantitySpec, StepSpec
from exercises.formula import Formula, Undefined
from exercises.formula.compound import Compound, CompoundSort, Style
from exercises.formula.evaluation import evaluator
from exercises.formula.latex import Piece, quantity_piece, text_latex
from exercises.formula.parser import parse_stored
from exercises.formula.sorts import Sort
from exercises.formula.values.arrays import from_lists
from exercises.notation.numbers import ALL_DIGITS, CURRENCIES, Symbol, format_quantity
from exercises.notation.problems import Path
from exercises.notation.richtext import escape_markdown
from exercises.notation.tolerance import Tolerance
from exercises.notation.units import Dimension, Unit
from exercises.parts.base import Value
from solvers.rounding import at_least, at_most, significant
from solvers.text import Text

SpecT = TypeVar("SpecT", bound=QuantitySpec)

# Leaves room to convert a value to any unit, and to round it.
_LARGEST = 1e200
SHOWN_DIGITS = 5
_HALF_A_CENT = 0.005
PERIODS = {"turn": math.tau, "half-turn": math.pi, "quarter-turn": math.pi / 2}
YES_NO = {"true": Text("ja", "yes"), "false": Text("nein", "no")}


@dataclass(frozen=True, eq=False)
class Quantity(Generic[SpecT]):
    """A named value. Its methods take values in SI."""

    name: str
    spec: SpecT
    unit: Unit
    sort: Sort
    path: Path

    @cached_property
    def is_number(self) -> bool:
        return isinstance(self.sort, Dimension)

    @cached_property
    def is_compound(self) -> bool:
        return isinstance(self.sort, CompoundSort)

    @cached_property
    def is_calculated(self) -> bool:
        """A number or a compound value, and no verdict or text."""
        return isinstance(self.sort, Dimension | CompoundSort)

    def symbol(self, lang: str) -> Symbol | None:
        if self.spec.symbol is None:
            return Symbol.parse(self.name) if self.is_calculated else None
        return Symbol.parse(self.spec.symbol[lang]) if self.spec.symbol else None

    def to_si(self, declared: Value) -> Value:
        if type(declared) is float:
            return self.unit.to_si(declared)
        if isinstance(declared, Compound):
            return declared.mapped(lambda number: cast(float, self.to_si(number)))
        return declared if isinstance(declared, str | bool) else self.unit.to_si(declared)

    def from_si(self, value: Value) -> Value:
        """In the declared unit, without the noise that converting adds."""
        if type(value) is not float:
            if isinstance(value, Compound):
                return value.mapped(lambda number: cast(float, self.from_si(number)))
            if isinstance(value, str | bool):
                return value
        return float(f"{self.unit.from_si(value):.13g}") + 0.0

    def shown_digits(self, value: float) -> int:
        return ALL_DIGITS

    def compound_digits(self, value: Compound) -> int:
        return ALL_DIGITS

    def styled(self, value: Compound, lang: str) -> tuple[Compound, Style]:
        style = Style(self.unit, lang, self.compound_digits(value), self.spec.notation)
        return cast(Compound, self.from_si(value)), style

    def piece(self, value: Value, lang: str) -> Piece:
        if isinstance(value, str | bool):
            return Piece(text_latex(self.format(value, lang)))
        if isinstance(value, Compound):
            declared, style = self.styled(value, lang)
            return declared.piece(style)
        return quantity_piece(self.unit.from_si(value), self.unit, lang, self.shown_digits(value))

    def markdown(self, value: Value, lang: str) -> str:
        if isinstance(value, Compound) and value.is_typeset_in_text(self.spec.notation):
            return f"${self.piece(value, lang).latex}$"
        words = self.format(value, lang)
        return words if self.spec.options else escape_markdown(words)

    def format(self, value: Value, lang: str) -> str:
        if type(value) is not float and isinstance(value, Compound):
            declared, style = self.styled(value, lang)
            return declared.text(style)
        if isinstance(value, bool):
            return (YES_NO | self.spec.options)[str(value).lower()][lang]
        if isinstance(value, str):
            return self.spec.options.get(value, Text.same(value))[lang]
        return format_quantity(self.unit.from_si(value), self.unit, lang, self.shown_digits(value))


@dataclass(frozen=True, eq=False)
class Given(Quantity[GivenSpec]):
    # Its formula, its row, or the two limits of its range; none if it is fixed or drawn from a list.
    formulas: tuple[Formula, ...]
    sizes: tuple[Formula, ...] = ()

    @property
    def inputs(self) -> tuple[str, ...]:
        return tuple(name for formula in (*self.formulas, *self.sizes) for name in formula.names)

    @cached_property
    def fixed_limits(self) -> list[Any]:
        """The values of its formulas, if these use no name."""
        is_fixed = not any(formula.names for formula in self.formulas)
        return [formula.evaluate({}) for formula in self.formulas] if is_fixed else []

    def from_stored(self, stored: Value | list[Any]) -> Value:
        """In the declared unit. A file has lists, and an attempt the text of a compound value's formula."""
        if isinstance(stored, list):
            return from_lists(stored)
        if not (isinstance(stored, str) and self.is_compound):
            return stored
        value: Value = evaluator(parse_stored(stored))({})
        return value


@dataclass(frozen=True, slots=True)
class Mistake:
    id: str
    step: str
    formula: Formula
    hint: Text
    path: Path
    # The share of its own step's points that it earns.
    credit: float = 0


@dataclass(frozen=True, slots=True)
class Rule:
    """A condition of an open choice. Those that only say what is on offer have no formula."""

    name: str
    label: Text
    names: tuple[str, ...]
    test: Callable[[Mapping[str, Any]], Any]
    formula: Formula | None = None

    def holds(self, values: Mapping[str, Any]) -> bool:
        try:
            return bool(self.test(values))
        except Undefined:
            return False


@dataclass(frozen=True, slots=True)
class Choice:
    # In SI. Empty where any number may be typed.
    offered: tuple[Value, ...]
    # A value outside them is absurd, and nothing is built on it.
    limits: Rule
    rules: tuple[Rule, ...]


@dataclass(frozen=True, eq=False)
class Step(Quantity[StepSpec]):
    formula: Formula
    accepted: tuple[Formula, ...]
    mistakes: tuple[Mistake, ...]
    tolerance: Tolerance
    margin: float
    # The steps that it is computed from, directly or not. A given or an open choice ends the line.
    ancestors: frozenset[str]
    choice: Choice | None = None

    @property
    def inputs(self) -> tuple[str, ...]:
        """An open choice follows from nothing, whatever the model's formula uses."""
        return () if self.choice else self.formula.names

    def compute(self, values: Mapping[str, Any]) -> Value:
        value: Value = self.formula.evaluate(values)
        if isinstance(value, float):
            if abs(value) > _LARGEST:
                raise Undefined(f"{self.name} is too large")
            if self.spec.range == (None, None):
                return value
        if not self.is_possible(value):
            raise Undefined(f"{self.name} = {self.from_si(value)} is outside its declared range or options")
        return value

    def is_possible(self, value: Value) -> bool:
        if isinstance(value, str):
            return not self.spec.options or value in self.spec.options
        if isinstance(value, Compound):
            return all(abs(number) <= _LARGEST and self.is_possible(number) for number in value.numbers())
        low, high = self.spec.range
        declared = self.unit.from_si(value)
        return (low is None or at_least(declared, low)) and (high is None or at_most(declared, high))

    def matches(self, value: Value, reference: Value) -> bool:
        if type(value) is float and type(reference) is float and not self.spec.up_to:
            return self.tolerance.accepts(value, reference)
        if isinstance(value, str | bool) or isinstance(reference, str | bool):
            return value == reference
        if isinstance(value, Compound) or isinstance(reference, Compound):
            return self.credit(value, reference) == 1
        if period := PERIODS.get(self.spec.up_to):
            # The tolerance is that of the smallest of the angles that are meant.
            reference = math.remainder(reference, period)
            value = reference + math.remainder(value - reference, period)
        elif self.spec.up_to == "sign":
            value, reference = abs(value), abs(reference)
        return self.tolerance.accepts(value, reference)

    def credit(self, value: Value, reference: Value) -> float:
        """The share of the points that the value earns. Only a compound value can be partly right."""
        if not (isinstance(value, Compound) or isinstance(reference, Compound)):
            return float(self.matches(value, reference))
        if not (isinstance(value, Compound) and isinstance(reference, type(value))):
            return 0.0
        return value.credit(reference, self.tolerance, self.spec.up_to)

    def rounded(self, value: Value, digits: int) -> Value:
        """To that many significant digits in the declared unit."""
        if type(value) is not float and isinstance(value, Compound):
            return value.mapped(lambda number: cast(float, self.rounded(number, digits)))
        declared = self.from_si(value)
        return self.to_si(significant(declared, digits)) if isinstance(declared, float) else value

    def compound_digits(self, value: Compound) -> int:
        tight = Tolerance(self.tolerance.relative / 10, self.tolerance.absolute / 10, self.tolerance.origin)
        for digits in range(max(SHOWN_DIGITS, self.spec.digits or 0), ALL_DIGITS):
            if not value.numbers() or cast(Compound, self.rounded(value, digits)).credit(value, tight) == 1:
                return digits
        return ALL_DIGITS

    def shown_digits(self, value: float) -> int:
        """Enough that rounding uses up at most a tenth of the tolerance."""
        declared, spare = self.unit.from_si(value), self.tolerance.band(value) / self.unit.factor / 10
        spare = min(spare, _HALF_A_CENT) if self.unit.text in CURRENCIES else spare
        for digits in range(max(SHOWN_DIGITS, self.spec.digits or 0), ALL_DIGITS):
            if abs(significant(declared, digits) - declared) <= spare:
                return digits
        return ALL_DIGITS

    def nearby_results(
        self, values: Mapping[str, Any], steps: Mapping[str, "Step"], share: float
    ) -> Iterator[Value | None]:
        """The results when one inexact input moves by its tolerance or by `share`; None where undefined."""
        inputs = {name: values[name] for name in self.inputs}
        for name, value in inputs.items():
            source = steps.get(name)
            if source is None or not source.is_number or source.tolerance.exact:
                continue
            shift = max(share * abs(value), source.tolerance.band(value))
            for moved in (value - shift, value + shift):
                try:
                    yield self.formula.evaluate(inputs | {name: moved})
                except Undefined:
                    yield None


@dataclass(frozen=True, slots=True)
class Condition:
    """Something that every variant meets: a line of `require`, a margin, or a hand-over value's distance."""

    description: str
    path: Path
    inputs: tuple[str, ...]
    holds: Callable[[Mapping[str, Any]], bool]


class Recalculation(dict[str, Any]):
    """A variant's SI values with some replaced. What follows from those is computed when it is asked for."""

    def __init__(
        self, steps: Mapping[str, Step], reference: Mapping[str, Value], replaced: Mapping[str, Value]
    ) -> None:
        super().__init__(replaced)
        self._steps = steps
        self._reference = reference
        self._replaced = replaced
        self._only_steps = replaced.keys() <= steps.keys()

    def __missing__(self, name: str) -> Value:
        step = self._steps.get(name)
        if step is None or step.choice or (self._only_steps and step.ancestors.isdisjoint(self._replaced)):
            return self._reference[name]
        try:
            self[name] = value = step.compute(self)
        except RecursionError as error:
            raise Undefined("the chain of steps is too long") from error
        return value
