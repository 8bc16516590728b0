"""Measures polylines, in a sheet's pixels with y upwards."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from math import atan2, ceil, degrees

from exercises.figures.geometry import P, clamp

Line = Sequence[P]

_MOST_SAMPLES = 40


def distance(point: P, line: Line) -> float:
    nearest = (point - line[0]).length
    for a, b in pairwise(line):
        along, offset = b - a, point - a
        share = clamp(offset.dot(along) / (along.dot(along) or 1), 0, 1)
        nearest = min(nearest, (offset - along * share).length)
    return nearest


def lies_on(line: Line, other: Line, tolerance: float) -> bool:
    return all(distance(point, other) <= tolerance for point in _samples(line, 2 * tolerance))


def coincide(one: Line, other: Line, tolerance: float) -> bool:
    if len(one) == len(other) and all((a - b).length <= tolerance for a, b in zip(one, other, strict=True)):
        return True
    return lies_on(one, other, tolerance) and lies_on(other, one, tolerance)


def _samples(line: Line, gap: float) -> Iterator[P]:
    yield from line
    for a, b in pairwise(line):
        count = min(ceil((b - a).length / gap), _MOST_SAMPLES)
        yield from (a.towards(b, step / count) for step in range(1, count))


def rightwards(line: Line) -> Line:
    return line if line[0].x <= line[-1].x else line[::-1]


def is_graph(line: Line, tolerance: float) -> bool:
    """Whether it never turns back."""
    reached = accumulate((point.x for point in line), max)
    return all(point.x >= x - tolerance for point, x in zip(line, reached, strict=True))


def height_at(line: Line, x: float) -> float | None:
    for a, b in pairwise(line):
        if a.x <= x <= b.x and a.x < b.x:
            return a.towards(b, (x - a.x) / (b.x - a.x)).y
    return None


def section(line: Line, start: float, end: float) -> Line | None:
    """None unless the line reaches across."""
    first, last = height_at(line, start), height_at(line, end)
    if first is None or last is None:
        return None
    return [P(start, first), *(point for point in line if start < point.x < end), P(end, last)]


def without_baseline(line: Line, zero: float, tolerance: float) -> Line:
    """A diagram that is outlined like an area runs back along the axis. Any other line stays as it is."""

    def from_the_axis(points: Line) -> Line:
        leaving = next((i for i, point in enumerate(points) if abs(point.y - zero) > tolerance), 0)
        return points[max(leaving - 1, 0) :]

    openings = [line]
    if (line[0] - line[-1]).length <= tolerance:
        # A closed outline may begin anywhere.
        openings += [
            [*line[index + 1 :], *line[1 : index + 1]]
            for index, ends in enumerate(pairwise(line))
            if all(abs(end.y - zero) <= tolerance for end in ends)
        ]
    for opened in openings:
        headless = from_the_axis(opened)
        for tried in (opened, headless, *(from_the_axis(each[::-1])[::-1] for each in (opened, headless))):
            if len(tried) > 1 and is_graph(rightwards(tried), tolerance):
                return tried
    return line


def as_diagram(line: Line, start: float, end: float, zero: float, tolerance: float) -> Line:
    """It may be left out where it is zero, and may or may not be closed down to the axis at its ends."""
    points = list(rightwards(line))
    for side in (0, -1):
        inner = 1 if side == 0 else -2
        while (
            len(points) > 2
            and abs(points[side].x - points[inner].x) <= tolerance
            and abs(points[side].y - zero) <= tolerance
        ):
            points.pop(side)
    before = [P(start, zero), P(points[0].x, zero)] if points[0].x > start + tolerance else []
    after = [P(points[-1].x, zero), P(end, zero)] if points[-1].x < end - tolerance else []
    return [*before, *points, *after]


def incline(line: Line) -> float:
    """In degrees from -90 to 90, from end to end."""
    way = rightwards(line)[-1] - rightwards(line)[0]
    return degrees(atan2(way.y, way.x))


def turn(one: P, other: P) -> float:
    """From one direction to the other, in degrees and anticlockwise."""
    return degrees(atan2(one.x * other.y - one.y * other.x, one.dot(other)))


def bulges(line: Line) -> list[float]:
    """How far each point lies above the chord."""
    chord = line[-1] - line[0]
    return [(chord.x * (p - line[0]).y - chord.y * (p - line[0]).x) / (chord.length or 1) for p in line]
