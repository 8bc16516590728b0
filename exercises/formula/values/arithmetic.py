"""Writing lists and matrices down, taking them apart, and arithmetic entry by entry."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from exercises.formula.compound import Compound, CompoundSort
from exercises.formula.evaluation import OPERATORS
from exercises.formula.functions import FUNCTIONS
from exercises.formula.overloads import Use, overload
from exercises.formula.sorts import Sort, Special
from exercises.formula.tree import Undefined
from exercises.formula.values import results
from exercises.formula.values.arrays import Array, Matrix, Vector
from exercises.formula.values.complex_numbers import ON_COMPLEX, Complex, Scalar, entry_of, value_of
from exercises.formula.values.entries import MAX_LIST_LENGTH, whole
from exercises.formula.values.results import as_for_numbers, entry, holding, of_first, real
from exercises.formula.values.sets import Intervals, NumberSet
from exercises.formula.values.writing import Entry
from exercises.notation.tolerance import Tolerance
from exercises.notation.units import PLAIN

_EXACT = Tolerance(1e-9)


@overload("list", Scalar, repeats=True, sort=holding(Vector, Use.common))
def _list(*entries: Scalar) -> Vector:
    return Vector.of(map(entry_of, entries))


@overload("list", Vector, repeats=True, sort=holding(Matrix, Use.common))
def _rows(*rows: Vector) -> Matrix:
    return Matrix.of(rows)


@overload("columns", Vector, repeats=True, sort=holding(Matrix, Use.common))
def _columns(*columns: Vector) -> Matrix:
    return Matrix.of(columns).transposed()


@overload("join", Vector | Scalar, repeats=True, sort=holding(Vector, Use.common))
def _join(*pieces: Vector | Scalar) -> Vector:
    return Vector.of(one for p in pieces for one in (p if isinstance(p, Vector) else [entry_of(p)]))


@overload("sequence", float, float, sort=real(Use.plain, Vector))
@overload("sequence", float, float, float, sort=real(Use.common, Vector))
def _sequence(first: float, last: float, step: float = 1.0) -> Vector:
    count = whole((round((last - first) / step, 9)) // 1 + 1, 1, MAX_LIST_LENGTH, "the length of a list")
    return Vector.of(first + index * step for index in range(count))


def _place(index: float, count: int) -> int:
    return whole(index, 1, count, "the index") - 1


@overload("entry", Vector | NumberSet, float, sort=entry(of_first))
def _entry(values: Vector | NumberSet, index: float) -> Scalar:
    return value_of(values.entries[_place(index, len(values.entries))])


@overload("entry", Matrix, float, float, sort=entry(of_first))
def _cell(matrix: Matrix, row: float, column: float) -> Scalar:
    return _entry(_row(matrix, row), column)


@overload("entry", Matrix, float, sort=holding(Vector, of_first))
@overload("row", Matrix, float, sort=holding(Vector, of_first))
def _row(matrix: Matrix, index: float) -> Vector:
    return Vector(matrix.rows[_place(index, matrix.size[0])])


@overload("column", Matrix, float, sort=holding(Vector, of_first))
def _column(matrix: Matrix, index: float) -> Vector:
    return _row(matrix.transposed(), index)


def _on_entries(name: str, *entries: Entry) -> Entry:
    if any(isinstance(one, complex) for one in entries) and name != "abs":
        return ON_COMPLEX[name](*map(complex, entries))
    return float((OPERATORS.get(name) or FUNCTIONS[name].compute)(*entries))


def _on_complex(name: str, *values: Scalar) -> Scalar:
    return value_of(_on_entries(name, *map(entry_of, values)))


def _entry_by_entry(name: str, *values: Array | Scalar) -> Array:
    arrays = [value for value in values if isinstance(value, Array)]
    if len({array.size for array in arrays}) > 1:
        sizes = " and ".join("×".join(map(str, array.size)) for array in arrays)
        raise Undefined(f"the sizes {sizes} do not fit at '{name}'")
    count = len(arrays[0].entries)
    columns = [value.entries if isinstance(value, Array) else [entry_of(value)] * count for value in values]
    return arrays[0].with_entries(_on_entries(name, *row) for row in zip(*columns, strict=True))


def _same_shape(use: Use) -> Sort:
    shaped = next(s for s in use.sorts if isinstance(s, CompoundSort) and issubclass(s.holds, Array))
    if use.name not in (*ON_COMPLEX, "abs"):
        results.require_real(use)
    is_complex = results.is_complex(use) and use.name != "abs"
    return replace(shaped, dimension=as_for_numbers(use), over_complex=is_complex)


def _register(
    name: str, sort: Callable[[Use], Sort], compute: Callable[..., Any], *ways: tuple[Any, ...]
) -> None:
    for takes in ways:
        overload(name, *takes, sort=sort)(partial(compute, name))


def _register_arithmetic() -> None:
    for name in ON_COMPLEX:
        ways = [(Complex,)] if name.isidentifier() else [(Complex, Scalar), (float, Complex)]
        _register(name, entry(as_for_numbers), _on_complex, *ways)
    for name in ("+", "-", "*", "/", "^", "<", "<=", ">", ">=", "round", "ceil", "floor", "mod"):
        _register(name, _same_shape, _entry_by_entry, (Vector, Vector | Scalar), (Scalar, Vector))
    for name in (name for name, function in FUNCTIONS.items() if function.least == 1):
        _register(name, _same_shape, _entry_by_entry, (Vector,))
    for name in ("+", "-"):
        _register(name, _same_shape, _entry_by_entry, (Matrix, Matrix))
    _register("neg", _same_shape, _entry_by_entry, (Array,))
    _register("*", _same_shape, _entry_by_entry, (Matrix, Scalar), (Scalar, Matrix))
    _register("/", _same_shape, _entry_by_entry, (Matrix, Scalar))
    _register("round", _same_shape, _entry_by_entry, (Matrix,), (Matrix, float))
    for name in ("==", "!="):
        pairs = [(holds, holds) for holds in (Vector, Matrix, NumberSet, Intervals)]
        _register(name, _comparable, _compared, *pairs, (Complex, Scalar), (float, Complex))


def _comparable(use: Use) -> Sort:
    use.common()
    return Special.TRUTH


def _compared(name: str, *sides: Compound | float) -> bool:
    left, right = (side if isinstance(side, Compound) else Complex(complex(side)) for side in sides)
    return (left.credit(right, _EXACT) == 1) == (name == "==")


@overload("count", Vector | NumberSet, sort=lambda _use: PLAIN)
def _count(values: Vector | NumberSet) -> float:
    return float(len(values.entries))


_register_arithmetic()
