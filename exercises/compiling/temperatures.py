"""Settles whether a value in °C or K is a temperature or a difference, where its unit does not say."""

import re
from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import Any, Protocol, Self, runtime_checkable

from exercises.format.schema import ExerciseSpec, GivenSpec, StepSpec
from exercises.format.source import Source
from exercises.formula.parser import parse
from exercises.formula.tree import Call, FormulaError, Name, Node, Number, Operation, names_in, walk
from exercises.notation.problems import ExerciseError, Problem
from exercises.notation.units import TEMPERATURE, parse_unit
from solvers.text import Text


@runtime_checkable
class _Computed(Protocol):
    """A part of any kind whose key is a formula in a unit."""

    @property
    def formula(self) -> str: ...

    @property
    def unit(self) -> str: ...

    def model_copy(self, *, update: Mapping[str, Any]) -> Self: ...


_Entry = GivenSpec | StepSpec | _Computed
# How often a value holds the 273.15 of the Celsius scale: 1 for a temperature, 0 for a difference.
_Weights = Mapping[str, float | None]

_DIFFERENCE = re.compile(r"(?:Δ|[Dd]elta|d_?(?:[Tt]|(?:var)?theta)(?![a-z]))")
_TEMPERATURE = re.compile(r"T(?:_?[0-9]+|_[A-Za-z]|_in|_out|_max|_min)?")
_SUM = Text(
    "Hier werden zwei Temperaturen addiert. Geben Sie einer Differenz die Einheit K oder delta_degC.",
    "This adds two temperatures. Give a difference the unit K or delta_degC.",
)
_AS_FACTOR = Text(
    "1 [degC] ist die Temperatur 274,15 K. Den Zahlenwert in °C liefert (t - 0 [degC]) / 1 [K].",
    "1 [degC] is the temperature 274.15 K. The number of degrees Celsius is (t - 0 [degC]) / 1 [K].",
)


def with_settled_temperatures(source: Source, spec: ExerciseSpec) -> ExerciseSpec:
    """`t_2 - t_1`, or a name such as `Delta_t`, is a difference. Anything else in °C is a temperature."""
    numbers = {name: part for name, part in spec.parts.items() if isinstance(part, _Computed)}
    every: dict[str, _Entry] = {**spec.givens, **spec.steps, **numbers}
    entries = {name: e for name, e in every.items() if e.unit and parse_unit(e.unit).dimension == TEMPERATURE}
    if not entries:
        return spec
    trees = {name: tree for name, entry in every.items() if (tree := _tree(entry))}
    uses = {name: entries.keys() & names_in(trees[name]) if name in trees else () for name in entries}
    weights: dict[str, float | None] = {}
    try:
        for name in TopologicalSorter(uses).static_order():
            weights[name] = _own_weight(name, entries[name], trees.get(name), weights)
    except CycleError:
        # The compiler reports it.
        return spec
    if problems := list(_problems(source, spec, trees, weights)):
        raise ExerciseError(problems)
    settled = {name: e.model_copy(update={"unit": _unit(e, weights[name])}) for name, e in entries.items()}
    return spec.model_copy(
        update={
            section: {name: settled.get(name, entry) for name, entry in getattr(spec, section).items()}
            for section in ("givens", "steps", "parts")
        }
    )


def _tree(entry: _Entry) -> Node | None:
    try:
        return parse(entry.formula) if entry.formula else None
    except FormulaError:
        return None


def _own_weight(name: str, entry: _Entry, tree: Node | None, weights: _Weights) -> float | None:
    unit = parse_unit(entry.unit)
    if unit.text not in ("K", "degC"):
        return {"absolute": 1, "difference": 0}.get(unit.temperature)
    symbol = entry.symbol["en"] if isinstance(entry, GivenSpec | StepSpec) and entry.symbol else name
    if _DIFFERENCE.match(name) or _DIFFERENCE.match(symbol):
        return 0
    if tree and (weight := _weight(tree, weights)) in (0, 1):
        return weight
    return 1 if unit.offset or _TEMPERATURE.fullmatch(symbol) else None


def _weight(node: Node, weights: _Weights) -> float | None:
    match node:
        case Name(name):
            return weights.get(name)
        case Number(_, unit) | Operation("neg", (Number(_, unit),)):
            return {"absolute": 1, "difference": 0}.get(unit.temperature)
        case Operation("+" | "-" as sign, (left, right)):
            one, other = _weight(left, weights), _weight(right, weights)
            return None if one is None or other is None else one + (other if sign == "+" else -other)
        case Operation("*", (Number(size, unit), inner) | (inner, Number(size, unit))) if not unit.text:
            return None if (weight := _weight(inner, weights)) is None else weight * size
        case Operation("/", (inner, Number(size, unit))) if size and not unit.text:
            return None if (weight := _weight(inner, weights)) is None else weight / size
        case Operation("if", (_, *alike)) | Call("min" | "max" | "abs", [*alike]):
            found = {_weight(inner, weights) for inner in alike}
            return found.pop() if len(found) == 1 else None
    return None


def _unit(entry: _Entry, weight: float | None) -> str:
    if entry.unit == "degC" and weight == 0:
        return "delta_degC"
    # For kelvins it matters only to an answer in °C.
    if entry.unit == "K" and weight is not None and not isinstance(entry, GivenSpec):
        return "absolute_K" if weight else "delta_K"
    return entry.unit


def _problems(
    source: Source, spec: ExerciseSpec, trees: Mapping[str, Node], weights: _Weights
) -> Iterator[Problem]:
    """Two formulas that would silently be off by 273.15."""
    for section in ("givens", "steps", "parts"):
        for name, entry in getattr(spec, section).items():
            tree, path = trees.get(name), (section, name, "formula")
            is_sum = isinstance(tree, Operation) and tree.operator == "+"
            if tree and is_sum and entry.unit == "degC" and _weight(tree, weights) == 2:
                yield source.problem("dimension", _SUM, path)
            if tree and any(_scales_by_one_degree(node) for node, _ in walk(tree)):
                yield source.problem("dimension", _AS_FACTOR, path)


def _scales_by_one_degree(node: Node) -> bool:
    one = Number(1.0, parse_unit("degC"))
    return isinstance(node, Operation) and node.operator in ("*", "/") and one in node.operands
