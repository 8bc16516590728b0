"""Lists (vectors and data series) and matrices."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

from exercises.formula.compound import Compound, Style
from exercises.formula.latex import Piece
from exercises.formula.tree import Undefined
from exercises.formula.values.entries import MAX_SIDE, agrees, alike, allowing_for_zero, changed, reals_in
from exercises.formula.values.writing import (
    Entry,
    Written,
    listed,
    padded,
    source_of,
    unit_text,
    with_unit,
    written,
)
from exercises.notation.tolerance import Tolerance
from solvers.text import Text

_LONGEST_COLUMN = 4


@dataclass(frozen=True, slots=True)
class Array(Compound):
    freedoms = ("multiple", "positive-multiple", "sign")

    # Row by row.
    entries: tuple[Entry, ...]

    @property
    def size(self) -> tuple[int, ...]:
        return (len(self.entries),)

    def with_entries(self, entries: Iterable[Entry]) -> Self:
        return replace(self, entries=alike(entries))

    def numbers(self) -> tuple[float, ...]:
        return reals_in(self.entries)

    def mapped(self, change: Callable[[float], float]) -> Self:
        return replace(self, entries=tuple(changed(entry, change) for entry in self.entries))

    def credit(self, reference: Self, tolerance: Tolerance, up_to: str = "") -> float:
        if self.size != reference.size:
            return 0.0
        if up_to == "sign":
            return max(
                self.credit(reference, tolerance), self.mapped(float.__neg__).credit(reference, tolerance)
            )
        if not up_to or not any(reference.entries):
            return _share(self.entries, reference.entries, tolerance)
        # Scaled by the largest entry, and so that the error is spread over all.
        own, right = self.entries, reference.entries
        largest = max(range(len(right)), key=lambda index: abs(right[index]))
        if not own[largest]:
            return 0.0
        own = tuple(entry / own[largest] for entry in own)
        if max(map(abs, own)) > 2:
            return 0.0
        fitted = sum(a.conjugate() * b for a, b in zip(own, right, strict=True)) / sum(
            abs(a) ** 2 for a in own
        )
        if up_to == "positive-multiple" and (fitted / self.entries[largest]).real <= 0:
            return 0.0
        return float(
            any(_share([a * by for a in own], right, tolerance) == 1 for by in (right[largest], fitted))
        )


def _share(own: Sequence[Entry], right: Sequence[Entry], tolerance: Tolerance) -> float:
    """A right zero earns nothing, or a row of zeros would."""
    tolerance = allowing_for_zero(tolerance, reals_in(right))
    found = [(agrees(a, b, tolerance), b) for a, b in zip(own, right, strict=True)]
    counted = [is_right for is_right, entry in found if entry or not is_right]
    return sum(counted) / len(counted) if counted else 1.0


@dataclass(frozen=True, slots=True)
class Vector(Array):
    noun = Text("eine Liste oder ein Vektor", "a list or vector")
    kind = "vector"
    how_to_type = Text("Schreibweise: `(a; b; …)`.", "Write `(a, b, …)`.")
    notations = ("column", "row", "series", "polar", "i")

    @classmethod
    def of(cls, entries: Iterable[Entry]) -> "Vector":
        if not (found := alike(entries)):
            raise Undefined("a list needs at least one entry")
        return cls(found)

    def __iter__(self) -> Iterator[Entry]:
        return iter(self.entries)

    def __len__(self) -> int:
        return len(self.entries)

    def _layout(self, notation: str) -> str:
        usual = "column" if len(self) <= _LONGEST_COLUMN else "series"
        return notation if notation in ("column", "row", "series") else usual

    def _written(self, style: Style) -> list[Written]:
        items = written(self.entries, style)
        return padded(items, style.lang) if self._layout(style.notation) == "series" else items

    def text(self, style: Style) -> str:
        text = listed(self._written(style), style.lang).text
        return (text if self._layout(style.notation) == "series" else f"({text})") + unit_text(style)

    def piece(self, style: Style) -> Piece:
        items = self._written(style)
        if self._layout(style.notation) == "column":
            return with_unit(matrix_latex([[item.latex] for item in items]), style)
        return with_unit(rf"\left({listed(items, style.lang).latex}\right)", style)

    def source(self) -> str:
        return f"[{', '.join(map(source_of, self.entries))}]"

    def is_typeset_in_text(self, notation: str) -> bool:
        return self._layout(notation) == "column"


@dataclass(frozen=True, slots=True)
class Matrix(Array):
    noun = Text("eine Matrix", "a matrix")
    kind = "matrix"
    how_to_type = Text("Schreibweise, Zeile für Zeile: `[a b; c d]`.", "Write it row by row: `[a b; c d]`.")
    notations = ("polar", "i")

    width: int

    @classmethod
    def of(cls, rows: Iterable[Iterable[Entry]]) -> "Matrix":
        found = [tuple(row) for row in rows]
        if len({len(row) for row in found}) != 1:
            raise Undefined("the rows of a matrix must have the same length")
        if not (len(found) <= MAX_SIDE and 0 < len(found[0]) <= MAX_SIDE):
            raise Undefined(f"a matrix has 1 to {MAX_SIDE} rows and columns")
        return cls(alike(entry for row in found for entry in row), len(found[0]))

    @property
    def size(self) -> tuple[int, int]:
        return len(self.entries) // self.width, self.width

    @property
    def rows(self) -> list[tuple[Entry, ...]]:
        return [self.entries[at : at + self.width] for at in range(0, len(self.entries), self.width)]

    def __iter__(self) -> Iterator[tuple[Entry, ...]]:
        return iter(self.rows)

    def transposed(self) -> "Matrix":
        return Matrix.of(zip(*self.rows, strict=True))

    def text(self, style: Style) -> str:
        items, starts = written(self.entries, style), range(0, len(self.entries), self.width)
        rows = [listed(items[at : at + self.width], style.lang) for at in starts]
        text = listed((row._replace(text=f"[{row.text}]") for row in rows), style.lang).text
        return f"[{text}]{unit_text(style)}"

    def piece(self, style: Style) -> Piece:
        items = [item.latex for item in written(self.entries, style)]
        rows = [items[at : at + self.width] for at in range(0, len(items), self.width)]
        return with_unit(matrix_latex(rows), style)

    def source(self) -> str:
        return f"[{', '.join(Vector(row).source() for row in self.rows)}]"


def from_lists(lists: Sequence[Any]) -> Vector | Matrix:
    return Matrix.of(lists) if isinstance(lists[0], list) else Vector.of(lists)


def matrix_latex(rows: Sequence[Sequence[str]]) -> str:
    body = r" \\ ".join(" & ".join(f"{{{cell}}}" for cell in row) for row in rows)
    return rf"\left(\begin{{matrix}}{body}\end{{matrix}}\right)"
