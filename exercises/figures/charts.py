"""Axes for charts that values are read from."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import pairwise
from math import ceil, floor, log10

from exercises.figures.canvas import Canvas
from exercises.figures.dimensions import arrow
from exercises.figures.geometry import DOWN, LEFT, ORIGIN, RIGHT, UP, Box, P
from exercises.figures.labels import SMALL_SIZE, Label
from exercises.figures.model import FigureError
from exercises.figures.svg import Fill, Pen
from exercises.notation.numbers import format_number

_MAX_LINES = 200


def round_step(span: float, count: int = 7) -> float:
    """The least of 1, 2, 5, 10, … that divides `span` into at most `count` steps."""
    power = 10.0 ** floor(log10(span / count))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power * count >= span * (1 - 1e-9))


@dataclass(frozen=True)
class Scale:
    """One axis. Numbers stand every `step`, and `minor` grid cells lie between them.

    A `log` scale is numbered at the powers of ten. One that is not `numbered` has no grid either.
    """

    low: float
    high: float
    label: Label | str
    step: float | None = None
    minor: int = 1
    log: bool = False
    numbered: bool = True

    def share(self, value: float) -> float:
        if self.log:
            return log10(value / self.low) / log10(self.high / self.low)
        return (value - self.low) / (self.high - self.low)

    def marks(self) -> list[tuple[float, bool]]:
        """Where the grid lines are, and whether each has a number."""
        if not self.numbered:
            return []
        if self.log:
            powers = range(floor(log10(self.low)), ceil(log10(self.high)) + 1)
            marks = [(digit * 10.0**power, digit == 1) for power in powers for digit in range(1, 10)]
            return [mark for mark in marks if -1e-9 <= self.share(mark[0]) <= 1 + 1e-9]
        cell = (self.step or round_step(self.high - self.low)) / self.minor
        first, last = ceil(self.low / cell - 1e-9), floor(self.high / cell + 1e-9)
        if last - first > _MAX_LINES:
            raise FigureError(f"an axis would have more than {_MAX_LINES} grid lines")
        return [(index * cell, index % self.minor == 0) for index in range(first, last + 1)]


class Axes:
    """Draws grid, axes and numbers, with the lower left corner at `corner`. Its methods take data values."""

    def __init__(
        self, c: Canvas, x: Scale, y: Scale, *, width: float = 340, height: float = 220, corner: P = ORIGIN
    ) -> None:
        self._canvas, self._x, self._y = c, x, y
        self._corner, self._width, self._height = corner, width, height
        for scale, along, across in ((x, RIGHT * width, UP * height), (y, UP * height, RIGHT * width)):
            for value, _ in scale.marks():
                foot = corner + along * scale.share(value)
                c.line(foot, foot + across, pen="faint")
        for scale, along, out in ((x, RIGHT * width, DOWN), (y, UP * height, LEFT)):
            for value in (value for value, numbered in scale.marks() if numbered):
                foot = corner + along * scale.share(value)
                c.line(foot, foot + out * 4, pen="thin")
                c.text(foot, format_number(value, c.lang), out, gap=7, size=SMALL_SIZE)
        # The axes run through zero where the chart includes it, while the numbers stay at the edge.
        zero = self.point(*(0 if scale.low < 0 < scale.high else scale.low for scale in (x, y)))
        right, top = P(corner.x + width + 16, zero.y), P(zero.x, corner.y - height - 16)
        arrow(c, P(corner.x, zero.y), right)
        arrow(c, P(zero.x, corner.y), top)
        c.text(P(right.x, corner.y + 20 if x.numbered else zero.y + 2), x.label, DOWN + LEFT)
        c.text(top, y.label, RIGHT, gap=8)

    def point(self, x: float, y: float) -> P:
        return self._corner + P(self._width * self._x.share(x), -self._height * self._y.share(y))

    def line(self, *values: tuple[float, float], pen: Pen = "accent") -> None:
        """Straight pieces through (x, y) pairs, cut off at the chart's edge."""
        field = Box(self._corner + P(self._width, -self._height) * 0.5, self._width, self._height).grown(0.01)
        runs: list[list[P]] = []
        for a, b in pairwise(self.point(*value) for value in values):
            if piece := field.clip(a, b):
                if runs and (runs[-1][-1] - piece[0]).length < 1e-6:
                    runs[-1].append(piece[1])
                else:
                    runs.append(list(piece))
        for run in runs:
            self._canvas.line(*run, pen=pen)

    def curve(
        self, function: Callable[[float], float], start: float, end: float, *, pen: Pen = "accent"
    ) -> None:
        shares = [index / 60 for index in range(61)]
        xs = [start * (end / start) ** s if self._x.log else start + (end - start) * s for s in shares]
        self.line(*((x, function(x)) for x in xs), pen=pen)

    def area(self, values: Iterable[tuple[float, float]], *, fill: Fill = "wash") -> None:
        self._canvas.polygon([self.point(*value) for value in values], pen="none", fill=fill)
