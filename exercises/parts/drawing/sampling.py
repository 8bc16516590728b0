"""Turns a function into the few points of a polyline that follows it, with its kinks and jumps."""

from collections.abc import Callable, Iterator
from itertools import pairwise

from exercises.figures.geometry import P
from exercises.formula import Undefined
from exercises.parts.drawing.sheet import MAX_POINTS, Points

_SECTIONS = 23
_MOST_SAMPLES = 1500
# In pixels.
_CLOSE = 0.25
_UPRIGHT = 0.02


def polyline(place_at: Callable[[float], P]) -> Points:
    """`place_at` takes the share of the way, from 0 to 1."""
    samples: list[P] = []

    def sample(share: float) -> P:
        if len(samples) == _MOST_SAMPLES:
            raise Undefined("the function swings too much to be drawn")
        samples.append(place_at(share))
        return samples[-1]

    def between(start: float, first: P, end: float, last: P) -> Iterator[P]:
        share = (start + end) / 2
        middle = sample(share)
        if abs(middle.y - (first.y + last.y) / 2) > _CLOSE and abs(last.x - first.x) > _UPRIGHT:
            yield from between(start, first, share, middle)
            yield from between(share, middle, end, last)
        else:
            yield last

    coarse = [(index / _SECTIONS, sample(index / _SECTIONS)) for index in range(_SECTIONS + 1)]
    fine = [coarse[0][1], *(point for a, b in pairwise(coarse) for point in between(*a, *b))]
    for slack in (2 * _CLOSE, 4 * _CLOSE, 8 * _CLOSE):
        if len(points := _thinned(fine, slack)) <= MAX_POINTS:
            return tuple(points)
    raise Undefined("the function swings too much to be drawn")


def _thinned(points: list[P], slack: float) -> list[P]:
    """Douglas and Peucker's method."""
    kept, waiting = {0, len(points) - 1}, [(0, len(points) - 1)]
    for start, end in waiting:
        first, chord = points[start], points[end] - points[start]
        offsets = (
            (abs(chord.x * (points[i].y - first.y) - chord.y * (points[i].x - first.x)), i)
            for i in range(start + 1, end)
        )
        offset, farthest = max(offsets, default=(0.0, start))
        if offset > slack * chord.length:
            kept.add(farthest)
            waiting += [(start, farthest), (farthest, end)]
    return [points[index] for index in sorted(kept)]
