"""The size of a list or matrix, where it is the same in all variants. A determinant's unit depends on it."""

from collections.abc import Sequence
from dataclasses import replace

from exercises.formula.compound import CompoundSort
from exercises.formula.sorts import Sort
from exercises.formula.tree import Node, Number

_KEEP_THE_SIZE = ("+", "-", "*", "/", "^", "neg", "round", "inverse", "unit_vector")


def sized(sort: Sort, size: tuple[int, ...]) -> Sort:
    return replace(sort, size=size) if isinstance(sort, CompoundSort) else sort


def shared_size(sorts: Sequence[Sort]) -> tuple[int, ...]:
    sizes = {sort.size if isinstance(sort, CompoundSort) else () for sort in sorts}
    return sizes.pop() if len(sizes) == 1 else ()


def result_size(name: str, operands: Sequence[Node], sorts: Sequence[Sort]) -> tuple[int, ...]:
    """Empty where it is not certain."""
    sizes = [s.size for s in sorts if isinstance(s, CompoundSort) and s.holds.kind in ("vector", "matrix")]
    match name, sizes:
        case "list", []:
            return (len(sorts),)
        case "list" | "columns", _ if each := shared_size(sorts):
            return (len(sorts), *each) if name == "list" else (*each, len(sorts))
        case "identity", _ if isinstance(side := operands[0], Number) and not side.unit.text:
            return (round(side.value),) * 2 if side.value < 1e3 else ()
        case "diag", [size]:
            return size * 2
        case "transpose", [size]:
            return size[::-1]
        case "*", [left, right] if len(left) == 2 or len(right) == 2:
            return left[:-1] + right[1:] if left and right else ()
        case "+" | "-", _:
            return max(sizes, default=())
        case _, [size] if name in _KEEP_THE_SIZE:
            return size
    return ()
