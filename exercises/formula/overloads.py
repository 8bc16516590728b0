"""Operators and functions that are picked by the classes of their arguments: `A * v`, `abs(z)`, `mean(x)`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from types import UnionType
from typing import Any, TypeAlias, TypeVar

from exercises.formula.compound import Compound, CompoundSort
from exercises.formula.sizes import result_size, sized
from exercises.formula.sorts import Sort, Special, describe
from exercises.formula.tree import FormulaError, Node, Undefined
from exercises.notation.units import PLAIN, Dimension
from solvers.text import Text

ComputeT = TypeVar("ComputeT", bound=Callable[..., Any])
Taken: TypeAlias = type | UnionType

_BY_SIGN = ("neg", "list", "entry", "times_i", "times_j")
_CLASSES: dict[Sort, type] = {Special.TRUTH: bool, Special.TEXT: str}


@dataclass(frozen=True, slots=True)
class Use:
    """One use of an operator or function, while the exercise loads."""

    name: str
    operands: Sequence[Node]
    sorts: Sequence[Sort]

    def dimension(self, index: int = 0) -> Dimension:
        sort = self.sorts[index]
        return (
            sort.dimension
            if isinstance(sort, CompoundSort)
            else sort
            if isinstance(sort, Dimension)
            else PLAIN
        )

    def common(self, *indices: int) -> Dimension:
        """The dimension that these arguments, or all, must share."""
        known = [i for i in indices or range(len(self.sorts)) if self.sorts[i] is not Special.ZERO]
        for index in known[1:]:
            if self.dimension(index) != self.dimension(known[0]):
                one, other = describe(self.sorts[known[0]]), describe(self.sorts[index])
                raise self.error(
                    f"Bei „{self.name}“ passen die Dimensionen nicht zusammen: {one.de} und {other.de}.",
                    f"The dimensions at '{self.name}' do not match: {one.en} and {other.en}.",
                )
        return self.dimension(known[0]) if known else PLAIN

    def plain(self, *indices: int) -> Dimension:
        """Demands that these arguments, or all, have no dimension."""
        for index in indices or range(len(self.sorts)):
            if self.dimension(index) != PLAIN:
                found = describe(self.sorts[index])
                raise self.error(
                    f"Bei „{self.name}“ wird ein Wert ohne Einheit gebraucht, aber dort steht {found.de}.",
                    f"'{self.name}' needs a value without a unit, but gets {found.en}.",
                )
        return PLAIN

    def error(self, de: str, en: str) -> FormulaError:
        return FormulaError("dimension", Text(de, en))


@dataclass(frozen=True, slots=True)
class Overload:
    takes: tuple[Taken, ...]
    # Whether the last argument may come again and again.
    repeats: bool
    sort: Callable[[Use], Sort]
    compute: Callable[..., Any]

    def fits(self, classes: Sequence[type]) -> bool:
        takes = self.takes + self.takes[-1:] * (len(classes) - len(self.takes) if self.repeats else 0)
        return len(takes) == len(classes) and all(map(issubclass, classes, takes))


# By function name or operator (`+`, `neg`, `==` …). The first that fits is taken.
OVERLOADS: dict[str, list[Overload]] = {}


def overload(
    name: str, *takes: Taken, sort: Callable[[Use], Sort], repeats: bool = False
) -> Callable[[ComputeT], ComputeT]:
    """Registers a function on SI values. `sort` checks the dimensions, and may raise `FormulaError`."""

    def register(compute: ComputeT) -> ComputeT:
        OVERLOADS.setdefault(name, []).append(Overload(takes, repeats, sort, compute))
        _find.cache_clear()
        return compute

    return register


def named_overloads() -> list[str]:
    """Those that an author calls by name, and not by a sign."""
    return [name for name in OVERLOADS if name.isidentifier() and name not in _BY_SIGN]


def overloaded_sort(use: Use) -> Sort:
    classes = tuple(s.holds if isinstance(s, CompoundSort) else _CLASSES.get(s, float) for s in use.sorts)
    if found := _find(use.name, classes):
        return sized(found.sort(use), result_size(use.name, use.operands, use.sorts))
    gets = [describe(sort) for sort in use.sorts] or [Text("nichts", "nothing")]
    name = "-" if use.name == "neg" else use.name
    raise use.error(
        f"„{name}“ ist für diese Argumente nicht definiert: {'; '.join(sort.de for sort in gets)}.",
        f"'{name}' is not defined for these arguments: {'; '.join(sort.en for sort in gets)}.",
    )


def apply_overload(name: str, *arguments: Any) -> Any:
    classes: list[type] = [type(a) if isinstance(a, Compound | str | bool) else float for a in arguments]
    found = _find(name, tuple(classes))
    if found is None:
        raise Undefined(f"{name} has no value for these arguments")
    return found.compute(*arguments)


@cache
def _find(name: str, classes: tuple[type, ...]) -> Overload | None:
    return next((one for one in OVERLOADS.get(name, ()) if one.fits(classes)), None)
