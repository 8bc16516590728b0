"""Ties formulas to the exercise's own tables, and keeps variants clear of the tables' edges."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from exercises.format.tables import TableSpec
from exercises.formula import FormulaError, Undefined
from exercises.formula.dimensions import infer
from exercises.formula.evaluation import evaluator
from exercises.formula.lookups import Field, Lookup, OwnTable, entries_of, value_of
from exercises.formula.sorts import Sort, Special
from exercises.formula.tree import Call, Name, Node, Operation, names_in, walk
from exercises.notation.richtext import escape_markdown
from exercises.variants.graph import Condition, Step
from solvers.declare import Parameter, Table
from solvers.text import Text

# How far a computed key stays from an edge, where it is no step with a tolerance of its own.
_EDGE_MARGIN = 0.02
_READ_OFF = Text("aus der Tabelle abgelesen", "read from the table")
_METHODS = {
    "interpolate": Text("in der Tabelle linear interpoliert", "interpolated linearly in the table"),
    "next-above": Text("nächstgrößerer Wert der Tabelle", "next greater entry of the table"),
    "next-below": Text("nächstkleinerer Wert der Tabelle", "next smaller entry of the table"),
}


class OwnTables:
    def __init__(self, specs: Mapping[str, TableSpec], sorts: Mapping[str, Sort]) -> None:
        self.tables = {name: spec.read for name, spec in specs.items()}
        self.sorts = sorts
        # The key columns that some formula looks up by text.
        self.by_text: set[tuple[OwnTable, int]] = set()

    def bind(self, node: Node) -> Node:
        if not self.tables or not isinstance(node, Operation | Call):
            return node
        node = replace(node, operands=tuple(map(self.bind, node.operands)))
        if isinstance(node, Call) and node.function.partition(".")[0] in self.tables:
            return replace(node, own=self.lookup(node))
        return node

    def lookup(self, call: Call) -> Lookup:
        name, _, column = call.function.partition(".")
        table = self.tables[name]
        if column not in table.fields:
            known = ", ".join(f"{name}.{other}" for other in table.fields)
            message = Text(
                f"{call.function} ist keine Spalte der Tabelle. Es gibt {known}.",
                f"{call.function} is no column of the table. There are {known}.",
            )
            raise FormulaError("unknown-name", message)
        field = table.fields[column]
        texts = {i for i, operand in enumerate(call.operands) if infer(operand, self.sorts) is Special.TEXT}
        parameters = tuple(_parameter(key, is_text=i in texts) for i, key in enumerate(table.keys))
        self.by_text |= {(table, index) for index in texts if index < len(table.keys)}
        result = replace(_parameter(field, is_text=_holds_texts(table, field)), name=field.symbol)
        has_numbers = any(key.number is not None for key in table.entries[0].keys) and len(texts) < len(
            parameters
        )
        method = _METHODS.get(table.rule, _READ_OFF) if has_numbers else _READ_OFF
        if has_numbers and table.rule == "interpolate" and result.type is str:
            message = Text("Texte lassen sich nicht interpolieren.", "Texts cannot be interpolated.")
            raise FormulaError("dimension", message)

        def look_up(*keys: float | str) -> float | str:
            return value_of(table.find(keys), column)

        return Lookup(call.function, table.printed.title, method, parameters, result, look_up, table, field)

    def printed(self) -> list[Table]:
        tables = []
        for name, table in self.tables.items():
            printed = table.printed_with_text_keys({index for own, index in self.by_text if own is table})
            tables.append(replace(printed, title=printed.title or Text.same(escape_markdown(name))))
        return tables


def _holds_texts(table: OwnTable, field: Field) -> bool:
    return any(isinstance(entry.values[field.name], str) for entry in table.entries)


def _parameter(field: Field, *, is_text: bool) -> Parameter:
    if is_text or field.unit is None:
        return Parameter(field.name, str)
    return Parameter(field.name, float, field.unit.text)


def edge_conditions(step: Step, steps: Mapping[str, Step]) -> Iterator[Condition]:
    """Rounding a computed key as allowed must not lead to another row, or off the table."""
    for node, _ in walk(step.formula.tree) if step.spec.margin != "0" else ():
        if isinstance(node, Call) and isinstance(node.own, Lookup):
            for index, operand in enumerate(node.operands):
                if node.own.parameters[index].type is float and _is_inexact(operand, steps):
                    yield _clear_of_edges(step, node.own, node.operands, index, steps)


def _is_inexact(node: Node, steps: Mapping[str, Step]) -> bool:
    """A given is what it is, even on an edge: the table says to which row that belongs."""
    if isinstance(node, Name):
        return node.name in steps and not steps[node.name].tolerance.exact
    return bool(names_in(node))


def _clear_of_edges(
    step: Step, lookup: Lookup, operands: Sequence[Node], index: int, steps: Mapping[str, Step]
) -> Condition:
    table, arguments, operand = lookup.table, list(map(evaluator, operands)), operands[index]
    source = steps[operand.name] if isinstance(operand, Name) else None
    is_interpolated = table.rule == "interpolate" and table.entries[0].keys[index].number is not None
    is_listed = table.rule == "exact" and table.entries[0].keys[index].number is not None

    def holds(values: Mapping[str, Any]) -> bool:
        try:
            keys = [argument(values) for argument in arguments]
            rows = entries_of(table.find(keys))
        except Undefined:
            # The look-up stands in a branch that is not taken.
            return True
        key = keys[index]
        shift = step.margin * abs(key) or (
            2 * source.tolerance.band(key) if source else _EDGE_MARGIN * abs(key)
        )
        try:
            moved = [table.find([*keys[:index], key + way * shift, *keys[index + 1 :]]) for way in (-1, 1)]
        except Undefined:
            return is_listed
        return is_interpolated or all(entries_of(found) == rows for found in moved)

    return Condition(f"{step.name} keeps clear of the table's edges", step.path, (step.name,), holds)
