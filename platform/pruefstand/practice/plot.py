"""The plot of her latest results. Positions are percentages, so that it fits any width unscaled."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from statistics import fmean

from pruefstand.attempts.models import Attempt

SHOWN_RESULTS = 30
_LEAST_SLOTS = 8
_MEAN_OF = 5


@dataclass(frozen=True, slots=True)
class Point:
    attempt: Attempt
    x: str
    y: str
    # Of the running mean.
    mean_y: str


@dataclass(frozen=True, slots=True)
class Plot:
    points: Sequence[Point]
    mean: float

    @property
    def segments(self) -> list[tuple[Point, Point]]:
        return list(pairwise(self.points))

    @property
    def grid(self) -> list[tuple[float, str]]:
        return [(share, _height(share)) for share in (0, 0.25, 0.5, 0.75, 1)]


def plot_results(attempts: Sequence[Attempt]) -> Plot | None:
    """`attempts` are judged ones, the oldest first."""
    shares = [attempt.mastery or 0 for attempt in attempts]
    means = [fmean(shares[:end][-_MEAN_OF:]) for end in range(1, len(shares) + 1)]
    slots = max(len(attempts), _LEAST_SLOTS)
    points = [
        Point(attempt, f"{(index + 0.5) / slots:.2%}", _height(shares[index]), _height(means[index]))
        for index, attempt in enumerate(attempts)
    ]
    return Plot(points, means[-1]) if points else None


def _height(share: float) -> str:
    return f"{1 - share:.2%}"
