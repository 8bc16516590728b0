"""The tests that an author can put to a drawn item. Each is the method of its name."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise

from exercises.figures.geometry import P
from exercises.parts.drawing.sheet import Check, Item, Points, Tool
from pruefstand.grading.kinds.drawing import lines
from pruefstand.grading.kinds.drawing.lines import Line

_ARROW_DEGREES = 15
_PARALLEL_DEGREES = 5
_STEEPER_DEGREES = 2
_BEND_DEGREES = 3


def is_at_its_place(arrow: Points, model: Points, tolerance: float) -> bool:
    """A force may be drawn towards its point or away from it."""
    return any((end - model[0]).length <= 1.5 * tolerance for end in arrow)


class _NotDrawn(Exception):
    """What a test looks at is not there."""


@dataclass(frozen=True)
class Feature:
    item: Item
    points: Points
    check: Check
    others: Mapping[str, Points]
    # The height of the x axis.
    zero: float

    def is_there(self) -> bool:
        try:
            return bool(getattr(self, self.check.test)())
        except _NotDrawn:
            return False

    @property
    def slack(self) -> float:
        return self.item.tolerance

    @property
    def line(self) -> Line:
        """From left to right, and only the section that is asked about."""
        line = lines.rightwards(self.points)
        if not lines.is_graph(line, self.slack) or (line[-1] - line[0]).length <= self.slack:
            raise _NotDrawn
        if self.check.between is None:
            return line
        start, end = self.check.between
        margin = min(self.slack, (end - start) * 0.45)
        if (section := lines.section(line, start + margin, end - margin)) is None:
            raise _NotDrawn
        return section

    @property
    def other(self) -> Line:
        if not self.others.get(self.check.other):
            raise _NotDrawn
        return lines.rightwards(self.others[self.check.other])

    def diagrams(self, model: Points) -> tuple[Line, Line]:
        start, end = min(p.x for p in model), max(p.x for p in model)
        hers, key = (
            lines.as_diagram(line, start, end, self.zero, self.slack) for line in (self.points, model)
        )
        return hers, key

    def matches(self) -> bool:
        return any(map(self._matches, self.item.models))

    def _matches(self, model: Points) -> bool:
        points, slack = self.points, self.slack
        match self.item.tool:
            case Tool.ARROW:
                way = points[1] - points[0]
                is_aimed = way.length > slack and abs(lines.turn(way, model[1] - model[0])) <= _ARROW_DEGREES
                return is_aimed and is_at_its_place(points, model, slack)
            case Tool.LINE:
                # It may be drawn longer.
                return lines.lies_on(model, points, slack)
            case Tool.CIRCLE:
                return self._shares_centre(model) and self._shares_radius(model)
            case Tool.REGION:
                return lines.coincide([*points, points[0]], [*model, model[0]], slack)
            case Tool.CURVE:
                return lines.coincide(points, model, slack) or lines.coincide(*self.diagrams(model), slack)
        return lines.coincide(points, model, slack)

    def centre(self) -> bool:
        return any(map(self._shares_centre, self.item.models))

    def radius(self) -> bool:
        return any(map(self._shares_radius, self.item.models))

    def _shares_centre(self, model: Points) -> bool:
        return (self.points[0] - model[0]).length <= self.slack

    def _shares_radius(self, model: Points) -> bool:
        return abs((self.points[1] - self.points[0]).length - (model[1] - model[0]).length) <= self.slack

    def alike(self) -> bool:
        """The model's signs, slopes and jumps, at any height."""
        return any(self._is_alike(*self.diagrams(model)) for model in self.item.models)

    def _is_alike(self, hers: Line, key: Line) -> bool:
        slack, pieces = self.slack, []
        for a, b in pairwise(key):
            if b.x - a.x > 3 * slack:
                own, meant = (lines.section(line, a.x + slack, b.x - slack) for line in (hers, key))
                if own is None or meant is None or max(map(abs, lines.bulges(own))) > slack:
                    return False
                pieces.append(((a, b), (_prolonged(own, a.x), _prolonged(own, b.x))))
        comparisons = []
        for (a, b), (left, right) in pieces:
            comparisons += [
                (a.y - self.zero, left - self.zero),
                (b.y - self.zero, right - self.zero),
                (b.y - a.y, right - left),
            ]
        for ((_, b), (_, right)), ((a, _), (left, _)) in pairwise(pieces):
            comparisons += [(a.y - b.y, left - right)] if a.x - b.x < 1 else []
        return lines.is_graph(hers, slack) and all(self._agrees(meant, own) for meant, own in comparisons)

    def _agrees(self, meant: float, own: float) -> bool:
        """Where the model is barely off zero, a sketch may show it as zero."""
        if abs(meant) < 0.01:
            return abs(own) <= 1.5 * self.slack
        return (own if meant > 0 else -own) > (self.slack / 2 if abs(meant) > 2 * self.slack else -self.slack)

    def _climbs(self, sign: int) -> bool:
        line = self.line
        steady = all(sign * (b.y - a.y) > -self.slack for a, b in pairwise(line))
        return steady and sign * (line[-1].y - line[0].y) > self.slack

    def rising(self) -> bool:
        return self._climbs(1)

    def falling(self) -> bool:
        return self._climbs(-1)

    def level(self) -> bool:
        heights = [point.y for point in self.line]
        return max(heights) - min(heights) <= 1.5 * self.slack

    def straight(self) -> bool:
        return max(map(abs, lines.bulges(self.line))) <= self.slack

    def kink(self) -> bool:
        """Two straight pieces."""
        line = self.line
        corner = max(zip(map(abs, lines.bulges(line)), range(len(line)), strict=True))[1]
        return not self.straight() and lines.lies_on(line, [line[0], line[corner], line[-1]], self.slack)

    def curved(self) -> bool:
        ways = [b - a for a, b in pairwise(self.line) if (b - a).length > 1]
        return (
            sum(abs(lines.turn(a, b)) > _BEND_DEGREES for a, b in pairwise(ways)) > 1 and not self.straight()
        )

    def _bends(self, sign: int) -> bool:
        line = self.line
        locally = all(sign * lines.bulges(line[i : i + 3])[1] > -self.slack for i in range(len(line) - 2))
        return locally and self.rising() and max(sign * bulge for bulge in lines.bulges(line)) > self.slack

    def progressive(self) -> bool:
        return self._bends(-1)

    def degressive(self) -> bool:
        return self._bends(1)

    def _beside(self, other: Line, sign: int) -> bool:
        line = self.line
        gaps = [sign * (p.y - y) for p in line if (y := lines.height_at(other, p.x)) is not None]
        gaps += [sign * (y - p.y) for p in other if (y := lines.height_at(line, p.x)) is not None]
        return bool(gaps) and min(gaps) > -self.slack / 2 and max(gaps) > self.slack / 2

    def positive(self) -> bool:
        return self._beside([P(-1e9, self.zero), P(1e9, self.zero)], 1)

    def negative(self) -> bool:
        return self._beside([P(-1e9, self.zero), P(1e9, self.zero)], -1)

    def above(self) -> bool:
        return self._beside(self.other, 1)

    def below(self) -> bool:
        return self._beside(self.other, -1)

    def jump(self) -> bool:
        x = self.check.at[0]
        return any(
            abs(b.x - a.x) <= self.slack < abs(b.y - a.y) and (x is None or abs(a.x - x) <= self.slack)
            for a, b in pairwise(self.line)
        )

    def _is_at(self, point: P) -> bool:
        x, y = self.check.at
        return (point - P(point.x if x is None else x, point.y if y is None else y)).length <= self.slack

    def passes(self) -> bool:
        (x, y), line = self.check.at, self.item.tool.trace(self.points)
        if x is not None and y is not None:
            return lines.distance(P(x, y), line) <= self.slack
        offsets = [p.y - (y or 0) if x is None else p.x - x for p in line]
        return min(offsets) <= self.slack and max(offsets) >= -self.slack

    def ends(self) -> bool:
        return self._is_at(self.points[0]) or self._is_at(self.points[-1])

    def meets(self) -> bool:
        return any(lines.distance(end, self.other) <= self.slack for end in (self.points[0], self.points[-1]))

    def steeper(self) -> bool:
        return abs(lines.incline(self.line)) > abs(lines.incline(self.other)) + _STEEPER_DEGREES

    def flatter(self) -> bool:
        return abs(lines.incline(self.line)) < abs(lines.incline(self.other)) - _STEEPER_DEGREES

    def parallel(self) -> bool:
        return (
            abs((lines.incline(self.line) - lines.incline(self.other) + 90) % 180 - 90) <= _PARALLEL_DEGREES
        )


def _prolonged(piece: Line, x: float) -> float:
    return piece[0].towards(piece[-1], (x - piece[0].x) / (piece[-1].x - piece[0].x)).y
