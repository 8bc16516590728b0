"""Builds what an open choice offers, and the conditions that its value must meet."""

from collections.abc import Mapping
from typing import Any

from exercises.format.schema import StepSpec
from exercises.formula import Formula, FormulaError
from exercises.formula.sorts import Sort, Special
from exercises.notation.numbers import format_quantity
from exercises.notation.units import parse_unit
from exercises.variants.graph import Choice, Rule
from solvers.registry import find_table
from solvers.rounding import same
from solvers.text import LANGUAGES, Text

_BETWEEN = Text("Der Wert liegt zwischen {low} und {high}.", "The value lies between {low} and {high}.")
_LISTED = Text("Der Wert steht zur Auswahl.", "The value is one of those on offer.")
_ONE_OF = Text("Der Wert ist einer von diesen: {values}.", "The value is one of these: {values}.")
_IN_TABLE = Text("Der Wert steht in der Tabelle „{title}“.", "The value is in the table '{title}'.")
_NO_OFFER = Text(
    "Eine Wahl unter Texten braucht one_of, table oder options mit Texten.",
    "A choice among texts needs one_of, table or options that hold texts.",
)
_NO_LIMITS = Text(
    "Die Wahl einer Zahl braucht range mit beiden Grenzen, oder one_of oder table mit Zahlen ihrer Einheit.",
    "The choice of a number needs a range with both limits, or one_of or a table with numbers of its unit.",
)


def build_choice(name: str, spec: StepSpec, sort: Sort, conditions: Mapping[str, Formula]) -> Choice:
    """Raises `FormulaError` if nothing limits the value, since an absurd one could then be built on."""
    assert spec.choose is not None
    offered = _offered(spec)
    own = [
        Rule(key, spec.choose.conditions[key].label, f.names, f.evaluate, f) for key, f in conditions.items()
    ]
    if isinstance(sort, Special) and sort is not Special.ZERO:
        if sort is not Special.TEXT or not offered or not all(isinstance(value, str) for value in offered):
            raise FormulaError("format", _NO_OFFER)
        return Choice(offered, Rule("offered", _LISTED, (name,), lambda si: si[name] in offered), tuple(own))
    numbers = [value for value in offered if isinstance(value, float)]
    if len(numbers) != len(offered) or (not numbers and None in spec.range):
        raise FormulaError("format", _NO_LIMITS)
    if numbers:
        # A number between two listed ones is a wrong choice, but no absurd one.
        listed = Rule("offered", _listing(spec), (name,), lambda si: any(same(si[name], n) for n in numbers))
        own.insert(0, listed)
    return Choice(offered, _limits(name, spec, numbers), tuple(own))


def _offered(spec: StepSpec) -> tuple[Any, ...]:
    assert spec.choose is not None
    unit = parse_unit(spec.unit)
    if table := find_table(spec.choose.table):
        column = parse_unit(table.columns[0].unit)
        if column.dimension != unit.dimension:
            raise FormulaError("dimension", _NO_LIMITS)
        values, unit = [row[0] for row in table.rows], column
    else:
        values = [*(spec.choose.one_of or spec.options)]
    return tuple(dict.fromkeys(unit.to_si(v) if isinstance(v, int | float) else v for v in values))


def _listing(spec: StepSpec) -> Text:
    assert spec.choose is not None
    if table := find_table(spec.choose.table):
        return Text(*(_IN_TABLE.format(lang, title=table.title[lang]) for lang in LANGUAGES))
    unit, values = parse_unit(spec.unit), spec.choose.one_of
    return Text(
        *(
            _ONE_OF.format(lang, values="; ".join(format_quantity(float(v), unit, lang) for v in values))
            for lang in LANGUAGES
        )
    )


def _limits(name: str, spec: StepSpec, offered: list[float]) -> Rule:
    unit = parse_unit(spec.unit)
    low = unit.from_si(min(offered)) if spec.range[0] is None else spec.range[0]
    high = unit.from_si(max(offered)) if spec.range[1] is None else spec.range[1]
    label = Text(
        *(
            _BETWEEN.format(
                lang, low=format_quantity(low, unit, lang), high=format_quantity(high, unit, lang)
            )
            for lang in LANGUAGES
        )
    )
    return Rule("range", label, (name,), lambda si: low <= round(unit.from_si(si[name]), 12) <= high)
