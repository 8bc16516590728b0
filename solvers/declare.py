"""The `@solver` decorator and the `Table` that a student is shown.

A solver whose body is a single `return` is closed-form: worked solutions and formula sheets typeset
that very expression, so the formula that is shown is the formula that was computed.
"""

import ast
import inspect
import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, wraps
from typing import Any, ParamSpec, TypeVar, get_args, get_type_hints

from solvers.quantities import SI, Range
from solvers.text import Text

P = ParamSpec("P")
R = TypeVar("R")


class OutOfRange(ValueError):
    """An argument or the result lies outside what the method is valid for."""


@dataclass(frozen=True, slots=True)
class Parameter:
    """An argument or a result. Text and truth values have neither unit nor range."""

    name: str
    type: type
    unit: str = ""
    range: Range | None = None


@dataclass(frozen=True)
class Solver:
    name: str
    title: Text
    method: Text
    parameters: tuple[Parameter, ...]
    result: Parameter
    function: Callable[..., Any]

    @cached_property
    def closed_form(self) -> str | None:
        """The returned expression, if the body is nothing else."""
        definition = ast.parse(textwrap.dedent(inspect.getsource(self.function))).body[0]
        assert isinstance(definition, ast.FunctionDef)
        body = definition.body[1:] if ast.get_docstring(definition) else definition.body
        match body:
            case [ast.Return(value=ast.expr() as expression)]:
                return ast.unparse(expression)
        return None


@dataclass(frozen=True, slots=True)
class Column:
    """A heading is a symbol such as `d_2`, words, or both."""

    symbol: str = ""
    unit: str = ""
    label: Text = Text()  # noqa: RUF009


@dataclass(frozen=True, slots=True)
class Table:
    """A standard table as printed: its numbers are in the columns' units, not in SI."""

    title: Text
    columns: tuple[Column, ...]
    rows: tuple[tuple[float | str | Text | None, ...], ...]
    note: Text = Text()  # noqa: RUF009


def solver(symbol: str, title: Text, *, method: Text) -> Callable[[Callable[P, R]], Callable[P, R]]:
    """Declare a formula: the symbol of its result, its name, and the method or standard that it follows."""

    def declare(function: Callable[P, R]) -> Callable[P, R]:
        name = f"{function.__module__.rpartition('.')[2]}.{function.__name__}"
        hints = get_type_hints(function, include_extras=True)
        result = _parameter(symbol, hints.pop("return"))
        parameters = tuple(_parameter(*hint) for hint in hints.items())
        by_name = {parameter.name: parameter for parameter in parameters}
        # A float inside these needs no further look.
        *bounds, (least, most) = [
            (p.range.low, p.range.high) if p.range else (0.0, 0.0) for p in (*parameters, result)
        ]

        @wraps(function)
        def checked(*args: P.args, **kwargs: P.kwargs) -> R:
            for place, value in enumerate(args[: len(bounds)]):
                low, high = bounds[place]
                if not (type(value) is float and low < value <= high):
                    _check(name, parameters[place], value)
            for keyword in kwargs.keys() & by_name.keys() if kwargs else ():
                _check(name, by_name[keyword], kwargs[keyword])
            try:
                outcome = function(*args, **kwargs)
            except OutOfRange:
                raise
            except (ArithmeticError, ValueError) as error:
                raise OutOfRange(f"{name} is not defined for these values ({error})") from error
            if not (isinstance(outcome, float) and least < outcome <= most):
                _check(name, result, outcome)
            return outcome

        checked.__dict__["solver"] = Solver(name, title, method, parameters, result, checked)
        return checked

    return declare


def _check(name: str, parameter: Parameter, value: Any) -> None:
    if parameter.range is not None and (isinstance(value, complex) or value not in parameter.range):
        found = f"{value:g} {parameter.unit}".strip()
        raise OutOfRange(f"{name} needs {parameter.name} {parameter.range}, but it is {found}")


def _parameter(name: str, hint: Any) -> Parameter:
    if hint in (str, bool):
        return Parameter(name, hint)
    notes = get_args(hint)
    units = [note.unit for note in notes if isinstance(note, SI)]
    ranges = [note for note in notes if isinstance(note, Range)]
    if not units or not ranges:
        raise TypeError(f"{name} must declare a unit and a range; see solvers.quantities")
    return Parameter(name, float, units[-1], ranges[-1])
