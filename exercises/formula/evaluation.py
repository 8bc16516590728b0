"""Turns a checked tree into nested closures over plain SI floats."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import partial
from math import inf
from typing import Any, TypeAlias

from exercises.formula.compound import Compound
from exercises.formula.functions import FUNCTIONS
from exercises.formula.overloads import apply_overload
from exercises.formula.tree import PI, Call, Constant, Name, Node, Number, Operation, Undefined
from solvers.rounding import at_least, at_most, same

Evaluator: TypeAlias = Callable[[Mapping[str, Any]], Any]


def _equal(a: Any, b: Any) -> bool:
    return a == b if isinstance(a, str | bool) else same(a, b)


def _add(a: float, b: float) -> float:
    """Terms that cancel leave exactly zero, not the noise of their last bits."""
    total = a + b
    return 0.0 if abs(total) < 1e-13 * abs(a) else total


OPERATORS: dict[str, Callable[..., Any]] = {
    "+": _add,
    "-": lambda a, b: _add(a, -b),
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "not": operator.not_,
    "<": lambda a, b: not at_least(a, b),
    ">": lambda a, b: not at_most(a, b),
    "<=": at_most,
    ">=": at_least,
    "==": _equal,
    "!=": lambda a, b: not _equal(a, b),
}


def evaluator(root: Node) -> Evaluator:
    """A function of the named values that returns a finite value or raises `Undefined`."""
    compute = _closure(root)

    def evaluate(values: Mapping[str, Any]) -> Any:
        try:
            result = compute(values)
        except Undefined:
            raise
        except ZeroDivisionError as error:
            raise Undefined("division by zero") from error
        except (ArithmeticError, ValueError) as error:
            raise Undefined(str(error)) from error
        return result if type(result) is float and -inf < result < inf else _finite(result)

    return evaluate


def _finite(result: Any) -> Any:
    if isinstance(result, str | bool):
        return result
    is_compound = isinstance(result, Compound)
    if not all(map(math.isfinite, result.numbers() if is_compound else [result])):
        raise Undefined("the result is too large")
    return result if is_compound else float(result)


def _closure(node: Node) -> Evaluator:
    match node:
        case Name():
            return _fixed(math.pi) if node.name == PI else operator.itemgetter(node.name)
        case Number():
            return _fixed(node.unit.to_si(node.value))
        case Operation("neg", (Number(value, unit),)) if unit.offset:
            return _fixed(unit.to_si(-value))
        case Operation() if node.operator in OPERATORS:
            return _applied(node.operator, OPERATORS[node.operator], node.operands)
        case Constant(constant):
            return _fixed(constant)
        case Operation("if" | "and" | "or"):
            return _lazy(node)
        case Call(function, operands):
            if solver := node.solver:
                return _applied(function, solver.function, operands)
            compute = (
                FUNCTIONS[function].compute if function in FUNCTIONS else partial(apply_overload, function)
            )
            return _applied(function, compute, operands)
    raise AssertionError(node)


def _fixed(value: Any) -> Evaluator:
    return lambda _values: value


def _lazy(node: Operation) -> Evaluator:
    """The branch that is not taken may be undefined."""
    first, second, *rest = map(_closure, node.operands)
    if node.operator == "and":
        return lambda values: first(values) and second(values)
    if node.operator == "or":
        return lambda values: first(values) or second(values)
    otherwise = rest[0]
    return lambda values: second(values) if first(values) else otherwise(values)


def _applied(name: str, function: Callable[..., Any], operands: tuple[Node, ...]) -> Evaluator:
    """A scalar function raises TypeError on a compound value. Waiting for that costs numbers nothing."""
    closures = list(map(_closure, operands))

    if len(closures) == 2:
        left, right = closures

        def of_two(values: Mapping[str, Any]) -> Any:
            a, b = left(values), right(values)
            try:
                return function(a, b)
            except TypeError:
                return apply_overload(name, a, b)

        return of_two

    def of_any(values: Mapping[str, Any]) -> Any:
        arguments = [closure(values) for closure in closures]
        try:
            return function(*arguments)
        except TypeError:
            return apply_overload(name, *arguments)

    def of_one(values: Mapping[str, Any]) -> Any:
        a = closures[0](values)
        try:
            return function(a)
        except TypeError:
            return apply_overload(name, a)

    return of_one if len(closures) == 1 else of_any
