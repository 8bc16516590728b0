"""The syntax tree of a formula."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

from exercises.notation.units import Unit
from solvers.declare import Solver
from solvers.registry import find_solver
from solvers.text import Text


class FormulaError(ValueError):
    """A formula that can never be computed. `code` is `syntax`, `unknown-name` or `dimension`."""

    def __init__(self, code: str, message: Text) -> None:
        super().__init__(message["en"])
        self.code = code
        self.message = message


class Undefined(ArithmeticError):
    """A formula has no value for these numbers."""


@dataclass(frozen=True, slots=True)
class Number:
    value: float
    unit: Unit


@dataclass(frozen=True, slots=True)
class Constant:
    value: str | bool


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Operation:
    """`+ - * / ^`, `neg`, a comparison, `and`, `or`, `not`, or `if` with (condition, then, otherwise)."""

    operator: str
    operands: tuple["Node", ...]


@dataclass(frozen=True, slots=True)
class Call:
    function: str
    operands: tuple["Node", ...]
    # A function that the exercise brings along: a look-up in its own table, or the root of its equation.
    own: Solver | None = field(default=None, compare=False)

    @property
    def solver(self) -> Solver | None:
        return self.own or find_solver(self.function)


Node: TypeAlias = Number | Constant | Name | Operation | Call

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
PI = "pi"
# For `isinstance`, which is slow with a union that is made anew each time.
WITH_OPERANDS = (Operation, Call)


def walk(root: Node) -> Iterator[tuple[Node, int]]:
    """Every node with its depth, without recursion, so that it is safe before the depth is known."""
    waiting = [(root, 1)]
    while waiting:
        node, depth = waiting.pop()
        yield node, depth
        if isinstance(node, WITH_OPERANDS):
            waiting += [(operand, depth + 1) for operand in reversed(node.operands)]


def names_in(root: Node) -> tuple[str, ...]:
    found = (node.name for node, _ in walk(root) if isinstance(node, Name))
    return tuple(name for name in dict.fromkeys(found) if name != PI)
