"""Names what is wrong with a curve or line that does not follow its model. It changes no mark."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from exercises.figures.geometry import P
from exercises.parts.drawing.sheet import Points, Tool
from pruefstand.grading.kinds.drawing import lines
from pruefstand.grading.kinds.drawing.features import Feature
from pruefstand.grading.kinds.drawing.lines import Line
from solvers.text import Text

_THIRDS = (
    Text("im linken Drittel", "in the left third"),
    Text("im mittleren Drittel", "in the middle third"),
    Text("im rechten Drittel", "in the right third"),
)
_TURNS_BACK = Text(
    "der Verlauf läuft zurück; zu jeder Stelle gehört nur ein Wert.",
    "the curve turns back; each place has only one value.",
)
_MIRRORED = Text("das Vorzeichen ist überall umgekehrt.", "the sign is reversed throughout.")
_GAP = Text("{where} fehlt ein Stück.", "a section is missing {where}.")
_NO_JUMP = Text("{where} fehlt ein Sprung.", "a jump is missing {where}.")
_SURPLUS_JUMP = Text("{where} ist ein Sprung zu viel.", "there is a jump too many {where}.")
_MOVED_JUMP = Text(
    "ein Sprung {where} liegt an der falschen Stelle.", "a jump {where} is at the wrong place."
)
_SIGN = Text("{where} stimmt das Vorzeichen nicht.", "the sign is not right {where}.")
_NOT_ZERO = Text("{where} stimmt nicht, wo der Wert null ist.", "check where the value is zero {where}.")
_SLOPE = Text("{where} stimmt die Steigung nicht.", "the slope is not right {where}.")
_BEND = Text("{where} stimmt ein Knick oder die Krümmung nicht.", "a kink or the bend is not right {where}.")
_HEIGHT = Text(
    "die Form stimmt, aber {where} die Höhe nicht.", "the shape is right, but not the height {where}."
)
_LINE_SLOPE = Text("die Steigung stimmt nicht.", "the slope is not right.")
_LINE_SHORT = Text("die Linie liegt richtig, ist aber zu kurz.", "the line lies right, but is too short.")
_LINE_SHIFTED = Text("die Steigung stimmt, die Lage nicht.", "the slope is right, but not the position.")
_SAME_SLOPE_DEGREES = 2
_KINK_DEGREES = 12


@dataclass(frozen=True, slots=True)
class Fault:
    text: Text
    is_shape_right: bool = False


def fault_of(feature: Feature) -> Fault | None:
    """Of a feature that is not there. None where no single thing can be named."""
    if feature.check.test not in ("matches", "alike"):
        return None
    # She is held against the model that she came nearest to.
    model = min(feature.item.models, key=lambda m: sum(lines.distance(p, feature.points) for p in m))
    if feature.item.tool == Tool.LINE:
        return _of_line(feature, model)
    if feature.item.tool == Tool.CURVE and lines.is_graph(lines.rightwards(model), feature.slack):
        return _of_curve(feature, model)
    return None


def _of_line(feature: Feature, model: Points) -> Fault | None:
    points = feature.points
    if feature.check.test != "matches" or (points[1] - points[0]).length <= feature.slack:
        return None
    if abs((lines.incline(points) - lines.incline(model) + 90) % 180 - 90) > _SAME_SLOPE_DEGREES:
        return Fault(_LINE_SLOPE)
    aside = abs(lines.bulges([model[0], points[0].towards(points[1]), model[1]])[1])
    return Fault(_LINE_SHORT, is_shape_right=True) if aside <= feature.slack else Fault(_LINE_SHIFTED)


def _of_curve(feature: Feature, model: Points) -> Fault | None:
    if not lines.is_graph(lines.rightwards(feature.points), feature.slack):
        return Fault(_TURNS_BACK)
    if replace(feature, points=tuple(P(p.x, 2 * feature.zero - p.y) for p in feature.points)).is_there():
        return Fault(_MIRRORED)
    hers, key = feature.diagrams(model)
    for text, x in _differences(feature, hers, key):
        share = (x - key[0].x) / (key[-1].x - key[0].x or 1)
        where = _THIRDS[min(max(int(round(3 * share, 6)), 0), 2)]
        worded = Text(*(text.format(lang, where=where[lang]) for lang in ("de", "en")))
        return Fault(worded, is_shape_right=text is _HEIGHT)
    return None


def _differences(feature: Feature, hers: Line, key: Line) -> Iterator[tuple[Text, float]]:
    """Each with its place, from the coarsest on."""
    slack, zero = feature.slack, feature.zero
    sections = [
        (own, meant, (start + end) / 2)
        for start, end in pairwise(_breaks(key, slack))
        if end - start > 3 * slack
        and (own := lines.section(hers, start + slack, end - slack))
        and (meant := lines.section(key, start + slack, end - slack))
    ]
    left, right = min(p.x for p in feature.points), max(p.x for p in feature.points)
    for _, meant, middle in sections:
        if not left <= middle <= right and any(abs(p.y - zero) > slack for p in meant):
            yield _GAP, middle
    missing, surplus = _jumps_beyond(key, hers, slack), _jumps_beyond(hers, key, slack)
    if missing or surplus:
        text = _MOVED_JUMP if missing and surplus else _NO_JUMP if missing else _SURPLUS_JUMP
        yield text, (surplus or missing)[0]
    for own, meant, middle in sections:
        own_height, height = ((lines.height_at(line, middle) or 0) - zero for line in (own, meant))
        if _differ(own_height, height, slack):
            yield _SIGN if min(abs(own_height), abs(height)) > slack / 3 else _NOT_ZERO, middle
        if _differ(own[-1].y - own[0].y, meant[-1].y - meant[0].y, slack):
            yield _SLOPE, middle
        if _differ(max(lines.bulges(own), key=abs), max(lines.bulges(meant), key=abs), slack):
            yield _BEND, middle
    for own, meant, _ in sections if feature.check.test == "matches" else ():
        offsets = [(lines.distance(p, other), p.x) for one, other in ((own, key), (meant, hers)) for p in one]
        if max(offsets)[0] > slack:
            yield _HEIGHT, (own[0].x + own[-1].x) / 2


def _differ(one: float, other: float, slack: float) -> bool:
    """Whether one is clearly off zero, and the other is about zero or on the other side."""
    smaller, larger = sorted((one, other), key=abs)
    return abs(larger) > slack and (smaller if larger > 0 else -smaller) <= slack / 3


def _breaks(line: Line, slack: float) -> list[float]:
    """Its ends, jumps and kinks. A bend is made of many short pieces, which belong together."""
    inner = [
        b.x
        for a, b, c in zip(line, line[1:], line[2:], strict=False)
        if abs(lines.turn(b - a, c - b)) > _KINK_DEGREES or min(b.x - a.x, c.x - b.x) > 8 * slack
    ]
    return [line[0].x, *inner, line[-1].x]


def _jumps_beyond(line: Line, other: Line, slack: float) -> list[float]:
    """Where the line clearly jumps, and the other does not at all."""

    def jumps(of: Line, least: float) -> list[float]:
        return [
            a.x
            for a, b in pairwise(of)
            if abs(b.x - a.x) <= min(slack, abs(b.y - a.y) / 4) and abs(b.y - a.y) > least
        ]

    return [x for x in jumps(line, slack) if all(abs(x - own) > slack for own in jumps(other, 1))]
