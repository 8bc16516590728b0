"""What a worked solution shows of a look-up in the exercise's own table."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from typing import Any

from exercises.formula.evaluation import evaluator
from exercises.formula.lookups import Between, Found, Lookup, OwnTable, entries_of, value_of
from exercises.formula.table_text import table_markdown
from exercises.formula.tree import Call, Constant, Node, Number, Operation, Undefined, walk
from exercises.notation.units import Unit
from exercises.variants.graph import SHOWN_DIGITS
from solvers.rounding import significant
from solvers.text import Text


def _found(call: Call, lookup: Lookup, values: Mapping[str, Any]) -> Found:
    return lookup.table.find([evaluator(operand)(values) for operand in call.operands])


def rows_used(trees: Iterable[Node], values: Mapping[str, Any], lang: str) -> Iterator[str]:
    """As Markdown, each table cut down to the rows that the formulas read."""
    used: dict[OwnTable, tuple[Lookup, set[int]]] = {}
    for node in (node for tree in trees for node, _ in walk(tree)):
        if isinstance(node, Call) and isinstance(node.own, Lookup):
            try:
                rows = {entry.row for entry in entries_of(_found(node, node.own, values))}
            except Undefined:
                # An `and` or `or` was decided before this look-up.
                continue
            used.setdefault(node.own.table, (node.own, set()))[1].update(rows)
    for lookup, rows in used.values():
        by_text = [index for index, parameter in enumerate(lookup.parameters) if parameter.type is str]
        table = lookup.table.printed_with_text_keys(by_text)
        cut = replace(table, title=Text(), rows=tuple(table.rows[row] for row in sorted(rows)), note=Text())
        yield table_markdown(cut, lang).strip()


def with_entries(call: Call, lookup: Lookup, values: Mapping[str, Any]) -> Node:
    """The look-up as the number that is read off, or as the interpolation between two."""
    found = _found(call, lookup, values)

    def entry(inner: Found) -> Node:
        value = value_of(inner, lookup.field.name)
        return Constant(value) if isinstance(value, str) else _number(value, lookup.field.unit)

    if not isinstance(found, Between):
        return entry(found)
    below, above = entry(found.below), entry(found.above)
    at, low, high = (_number(x, lookup.table.keys[found.key].unit) for x in (found.at, found.low, found.high))
    share = Operation("/", (Operation("-", (at, low)), Operation("-", (high, low))))
    return Operation("+", (below, Operation("*", (Operation("-", (above, below)), share))))


def _number(si: float, unit: Unit | None) -> Number:
    assert unit is not None
    # Converting 0 °C there and back leaves noise.
    declared = round(unit.from_si(si), 9) if unit.offset else unit.from_si(si)
    return Number(significant(declared, SHOWN_DIGITS + 2), unit)
