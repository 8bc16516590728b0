"""Reads a closed-form solver's own return expression as a formula, so that it can be typeset."""

import inspect
import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from typing import Any

from exercises.formula.functions import FUNCTIONS
from exercises.formula.parser import parse
from exercises.formula.tree import PI, Call, FormulaError, Name, Node, Number, Operation
from exercises.notation.units import parse_unit
from solvers.declare import Solver
from solvers.quantities import UNIT_CONSTANTS
from solvers.registry import find_solver
from solvers.rounding import at_least, at_most

_BUILT_IN = {function.compute: name for name, function in FUNCTIONS.items()}
_COMPARING = {at_least: ">=", at_most: "<="}


class _NotClosed(Exception):
    """The expression uses something that the formula language lacks, such as a table."""


@cache
def closed_form(name: str) -> Node | None:
    """The formula of the named solver, over the names of its arguments."""
    solver = find_solver(name)
    if solver is None or solver.closed_form is None:
        return None
    try:
        return _resolve(parse(solver.closed_form), solver)
    except (FormulaError, _NotClosed):
        return None


def inline_solvers(node: Node) -> Node:
    """The same formula with every closed-form solver written out."""
    if not isinstance(node, Operation | Call):
        return node
    operands = tuple(map(inline_solvers, node.operands))
    if (
        isinstance(node, Call)
        and not node.own
        and (solver := find_solver(node.function))
        and (body := closed_form(solver.name))
    ):
        names = (parameter.name for parameter in solver.parameters)
        return _substitute(inline_solvers(body), dict(zip(names, operands, strict=True)))
    return replace(node, operands=operands)


def _substitute(node: Node, arguments: Mapping[str, Node]) -> Node:
    if isinstance(node, Operation | Call):
        return replace(node, operands=tuple(_substitute(operand, arguments) for operand in node.operands))
    return arguments.get(node.name, node) if isinstance(node, Name) else node


def _resolve(node: Node, solver: Solver) -> Node:
    match node:
        case Name(name) if name not in [parameter.name for parameter in solver.parameters]:
            return _constant(name, solver)
        case Operation("*", (Number(value), Name(name))) if name in UNIT_CONSTANTS:
            return Number(value, parse_unit(UNIT_CONSTANTS[name]))
        case Operation():
            return replace(node, operands=tuple(_resolve(operand, solver) for operand in node.operands))
        case Call(function, operands):
            return _call(_look_up(function, solver), tuple(_resolve(operand, solver) for operand in operands))
    return node


def _constant(name: str, solver: Solver) -> Node:
    if name in UNIT_CONSTANTS:
        return Number(1, parse_unit(UNIT_CONSTANTS[name]))
    value = _look_up(name, solver)
    if not isinstance(value, int | float):
        raise _NotClosed
    return Name(PI) if value == math.pi else Number(value, parse_unit(""))


def _call(function: Any, operands: tuple[Node, ...]) -> Node:
    if isinstance(inner := getattr(function, "solver", None), Solver):
        return Call(inner.name, operands)
    if function in _COMPARING:
        return Operation(_COMPARING[function], operands)
    if function in _BUILT_IN:
        return Call(_BUILT_IN[function], operands)
    raise _NotClosed


def _look_up(dotted: str, solver: Solver) -> Any:
    function = inspect.unwrap(solver.function)
    name, _, attribute = dotted.partition(".")
    found = function.__globals__.get(name, function.__builtins__.get(name))
    return getattr(found, attribute, None) if attribute else found
