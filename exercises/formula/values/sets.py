"""Finite sets of numbers, and unions of intervals."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple, Self

from exercises.formula.compound import Compound, Style
from exercises.formula.latex import Binding, Piece
from exercises.formula.tree import Undefined
from exercises.formula.values.entries import MAX_LIST_LENGTH, agrees, alike, changed, reals_in, telling_apart
from exercises.formula.values.writing import Entry, Written, listed, source_of, unit_text, with_unit, written
from exercises.formula.values.writing import number as written_number
from exercises.notation.tolerance import Tolerance
from solvers.rounding import NOISE, same
from solvers.text import Text

_EMPTY = Written("∅", r"\emptyset")


def _unmistakable(text: str, style: Style) -> str:
    """In German, {1,5} could be one number or two."""
    return (
        text.replace("}", ";}") if style.lang.startswith("de") and "," in text and ";" not in text else text
    )


@dataclass(frozen=True, slots=True)
class NumberSet(Compound):
    noun = Text("eine Menge", "a set")
    kind = "set"
    how_to_type = Text(
        "Schreibweise: `a; b; …` in beliebiger Reihenfolge, oder `leer`.",
        "Write `a, b, …` in any order, or `none`.",
    )
    notations = ("polar", "i")

    # Ascending, and each once.
    entries: tuple[Entry, ...]

    @classmethod
    def of(cls, entries: Iterable[Entry]) -> "NumberSet":
        kept: list[Entry] = []
        for entry in sorted(alike(entries), key=lambda entry: (entry.real, entry.imag)):
            if not kept or abs(entry - kept[-1]) > NOISE * abs(entry):
                kept.append(entry)
        return cls(tuple(kept))

    def __iter__(self) -> Iterator[Entry]:
        return iter(self.entries)

    def _written(self, style: Style) -> Written:
        inner = listed(written(self.entries, style), style.lang)
        return Written(f"{{{inner.text}}}", rf"\left\{{{inner.latex}\right\}}")

    def text(self, style: Style) -> str:
        return self._written(style).text + unit_text(style) if self.entries else _EMPTY.text

    def typed(self, style: Style) -> str:
        return _unmistakable(self.text(style), style)

    def piece(self, style: Style) -> Piece:
        return with_unit(self._written(style).latex, style) if self.entries else Piece(_EMPTY.latex)

    def source(self) -> str:
        return f"{{{', '.join(map(source_of, self.entries))}}}"

    def credit(self, reference: Self, tolerance: Tolerance, up_to: str = "") -> float:
        """An element too many costs as much as one too few."""
        unused, right = list(self.entries), reference.entries
        for wanted in right:
            own = telling_apart(tolerance, wanted, right)
            if (found := next((entry for entry in unused if agrees(entry, wanted, own)), None)) is not None:
                unused.remove(found)
        most = max(len(self.entries), len(right))
        return (len(self.entries) - len(unused)) / most if most else 1.0

    def numbers(self) -> tuple[float, ...]:
        return reals_in(self.entries)

    def mapped(self, change: Callable[[float], float]) -> Self:
        return replace(self, entries=self.of(changed(entry, change) for entry in self.entries).entries)

    def is_typeset_in_text(self, notation: str) -> bool:
        return False


class Span(NamedTuple):
    low: float
    high: float
    has_low: bool = True
    has_high: bool = True


@dataclass(frozen=True, slots=True)
class Intervals(Compound):
    noun = Text("ein Intervall", "an interval")
    kind = "interval"
    how_to_type = Text(
        "Schreibweise: `[a; b]`, offen `(a; b)`, vereinigt mit `u`, unendlich `inf`; oder `a <= x < b`.",
        "Write `[a, b]`, open `(a, b)`, `u` for a union and `inf` for infinity; or `a <= x < b`.",
    )
    freedoms = ("ends",)

    # Ascending, and apart from each other.
    spans: tuple[Span, ...]

    @classmethod
    def of(cls, spans: Iterable[Span]) -> "Intervals":
        """Their union."""
        kept: list[Span] = []
        for low, high, has_low, has_high in sorted(spans, key=lambda span: (span.low, not span.has_low)):
            if math.isnan(low) or math.isnan(high):
                raise Undefined("an end of the interval is too large")
            has_low, has_high = has_low and math.isfinite(low), has_high and math.isfinite(high)
            if not (has_low and has_high if same(low, high) else low < high):
                continue
            last = kept[-1] if kept else None
            if last and ((last.has_high or has_low) if same(last.high, low) else low < last.high):
                high, has_high = max((high, has_high), (last.high, last.has_high))
                kept[-1] = last._replace(high=high, has_high=has_high)
            else:
                kept.append(Span(low + 0.0, high + 0.0, has_low, has_high))
        if len(kept) > MAX_LIST_LENGTH:
            raise Undefined(f"a union has at most {MAX_LIST_LENGTH} intervals")
        return cls(tuple(kept))

    @classmethod
    def at(cls, points: Iterable[float]) -> "Intervals":
        return cls.of(Span(point, point) for point in points)

    def complement(self) -> "Intervals":
        starts = [(-math.inf, False), *((span.high, not span.has_high) for span in self.spans)]
        ends = [*((span.low, not span.has_low) for span in self.spans), (math.inf, False)]
        return self.of(Span(a, b, has_a, has_b) for (a, has_a), (b, has_b) in zip(starts, ends, strict=True))

    def union(self, other: "Intervals") -> "Intervals":
        return self.of((*self.spans, *other.spans))

    def without(self, other: "Intervals") -> "Intervals":
        return self.complement().union(other).complement()

    def intersection(self, other: "Intervals") -> "Intervals":
        return self.without(other.complement())

    def _written(self, style: Style) -> Written:
        finite = dict(zip(self.numbers(), written(self.numbers(), style), strict=True))
        pieces = []
        for span in self.spans:
            low, high = (finite.get(end) or written_number(end, style) for end in (span.low, span.high))
            if span.low == span.high:
                pieces.append(Written(f"{{{low.text}}}", rf"\left\{{{low.latex}\right\}}"))
                continue
            left, right, ends = "(["[span.has_low], ")]"[span.has_high], listed((low, high), style.lang)
            pieces.append(Written(left + ends.text + right, rf"\left{left}{ends.latex}\right{right}"))
        return Written(" ∪ ".join(p.text for p in pieces), r" \cup ".join(p.latex for p in pieces))

    def text(self, style: Style) -> str:
        return self._written(style).text + unit_text(style) if self.spans else _EMPTY.text

    def typed(self, style: Style) -> str:
        return _unmistakable(self.text(style), style)

    def piece(self, style: Style) -> Piece:
        if not self.spans:
            return Piece(_EMPTY.latex)
        piece = with_unit(self._written(style).latex, style)
        return piece._replace(binding=Binding.SUM) if len(self.spans) > 1 else piece

    def source(self) -> str:
        def one(span: Span) -> str:
            low, high = source_of(span.low), source_of(span.high)
            sides = [f"{'at_least' if span.has_low else 'above'}({low})"] * math.isfinite(span.low)
            sides += [f"{'at_most' if span.has_high else 'below'}({high})"] * math.isfinite(span.high)
            return f"intersection({', '.join(['reals()', *sides])})" if sides else "reals()"

        return f"union({', '.join(map(one, self.spans))})" if self.spans else "complement(reals())"

    def _bounds(self) -> list[tuple[float, bool, bool]]:
        """Each finite end: where it is, whether it is an upper one, and whether it belongs to the set."""
        ends = [end for s in self.spans for end in ((s.low, False, s.has_low), (s.high, True, s.has_high))]
        return [end for end in ends if math.isfinite(end[0])]

    def credit(self, reference: Self, tolerance: Tolerance, up_to: str = "") -> float:
        """Each finite end counts, and with the wrong bracket it counts half."""
        unused, right, numbers = self._bounds(), reference._bounds(), reference.numbers()
        most, earned = max(len(unused), len(right)), 0.0
        if not most:
            return float(self.spans == reference.spans)
        for place, is_upper, is_closed in right:
            own = telling_apart(tolerance, place, numbers)
            if found := next(
                (end for end in unused if end[1] == is_upper and own.accepts(end[0], place)), None
            ):
                unused.remove(found)
                earned += 1 if found[2] == is_closed or up_to == "ends" else 0.5
        return earned / most

    def numbers(self) -> tuple[float, ...]:
        return tuple(end[0] for end in self._bounds())

    def mapped(self, change: Callable[[float], float]) -> Self:
        def moved(end: float) -> float:
            return change(end) if math.isfinite(end) else end

        spans = self.of(
            span._replace(low=moved(span.low), high=moved(span.high)) for span in self.spans
        ).spans
        return replace(self, spans=spans)

    def is_typeset_in_text(self, notation: str) -> bool:
        return False
