"""Dimensions, notes and loads."""

from typing import Literal

from exercises.figures.canvas import Canvas
from exercises.figures.geometry import LEFT, ORIGIN, RIGHT, UP, P, local, polar
from exercises.figures.labels import Label
from exercises.figures.svg import Pen

_HEAD = 8.0
_LOAD_HEAD = 12.0


def arrowhead(c: Canvas, tip: P, direction: P, *, accent: bool = False) -> None:
    length, half = (_LOAD_HEAD, 4.2) if accent else (_HEAD, 2.1)
    at = local(tip, direction)
    c.polygon([tip, at(-length, half), at(-length, -half)], pen="none", fill="accent" if accent else "ink")


def arrow(c: Canvas, tail: P, tip: P, label: Label | str = "", side: P | None = None) -> None:
    """A thin arrow for a motion or a coordinate. Its label stands beyond the tip, or to `side` of it."""
    way = (tip - tail).unit
    c.line(tail, tip - way * (_HEAD / 2), pen="thin")
    arrowhead(c, tip, way)
    c.text(tip, label, side or way)


def dimension(
    c: Canvas,
    a: P,
    b: P,
    label: Label | str,
    *,
    x: float | None = None,
    y: float | None = None,
    offset: float = 0,
    share: float = 0.5,
    beyond: Literal["a", "b"] | None = None,
    side: P | None = None,
) -> None:
    """The distance from a to b: vertical on the line at `x`, horizontal at `y`, or else parallel to them
    at `offset` to the left.

    The text runs along the line, at `share` of the way. Where it does not fit it moves out beyond b;
    `beyond` asks for that at either end. With `side` it stays level, on that side of the line.
    """
    if x is not None:
        start, end = P(x, a.y), P(x, b.y)
    elif y is not None:
        start, end = P(a.x, y), P(b.x, y)
    else:
        shift = (b - a).unit.left * offset
        start, end = a + shift, b + shift
    for feature, foot in ((a, start), (b, end)):
        if (foot - feature).length > 2:
            out = (foot - feature).unit
            c.line(feature + out * 2, foot + out * 4, pen="thin")

    way, span, width = (end - start).unit, (end - start).length, Label.of(label).width()
    reading = way if -89 < way.angle <= 91 else -way
    # Level text beside an upright line needs no more of it than its own height.
    room = 12 if side is not None and abs(way.y) > 0.7 else width + 6
    if beyond is None and room > span:
        beyond = "b"
    tight = span < 2 * _HEAD + 6
    overhang = {"a": 14.0 * tight, "b": 14.0 * tight}
    spot = start.towards(end, share)
    if beyond:
        overhang[beyond] = room + 8
        distance = 8 + room / 2
        spot = end + way * distance if beyond == "b" else start - way * distance
    c.line(start - way * overhang["a"], end + way * overhang["b"], pen="thin")
    arrowhead(c, start, way if tight else -way)
    arrowhead(c, end, -way if tight else way)
    if side is None:
        c.text(spot, label, reading.left, gap=2.5, angle=reading.angle)
    else:
        c.text(spot, label, side, gap=6 if side.x else 3)


def note(
    c: Canvas, target: P, knee: P, label: Label | str, *, end: Literal["dot", "arrow", "none"] = "dot"
) -> None:
    """A leader from `target` to the text at `knee`. A dot points at a face, an arrow at an edge."""
    side = RIGHT if knee.x >= target.x else LEFT
    c.line(target, knee, knee + side * 7, pen="thin")
    c.text(knee + side * 7, label, side, gap=3)
    if end == "dot":
        c.circle(target, 1.8, pen="none", fill="ink")
    elif end == "arrow":
        arrowhead(c, target, target - knee)


def diameter(
    c: Canvas, centre: P, radius: float, label: Label | str, *, angle: float = 45, reach: float = 18
) -> None:
    """Across a circle, with the text `reach` outside it in the direction of `angle`."""
    way = polar(angle)
    note(c, centre - way * radius, centre + way * (radius + reach), label, end="none")
    arrowhead(c, centre + way * radius, way)
    arrowhead(c, centre - way * radius, -way)


def angle(
    c: Canvas,
    vertex: P,
    start: float,
    end: float,
    label: Label | str,
    *,
    radius: float = 42,
    text_angle: float | None = None,
) -> None:
    """The arc between two directions; its legs are the caller's. `text_angle` moves the text round it."""
    start, end = sorted((start, end))
    head = _HEAD / radius * 57.3
    tight = end - start < 2.6 * head
    overhang = 1.7 * head * tight
    c.arc(vertex, radius, start - overhang, end + overhang, pen="thin")
    for tip, inwards in ((start, 1), (end, -1)):
        tail = tip + head * (-inwards if tight else inwards)
        arrowhead(c, vertex + polar(tip, radius), polar(tip) - polar(tail))
    way = polar((start + end) / 2 if text_angle is None else text_angle)
    c.text(vertex + way * (radius + 2), label, way, gap=3)


def force(
    c: Canvas, tail: P, tip: P, label: Label | str = "", side: P | None = None, *, share: float = 0.5
) -> None:
    """A force. Its label stands to `side` of the point at `share` of the way from tail to tip.

    By default that is above a level arrow and right of any other.
    """
    way = (tip - tail).unit
    c.line(tail, tip - way * (_LOAD_HEAD - 2), pen="accent")
    arrowhead(c, tip, way, accent=True)
    if side is None:
        slope = way.x * way.y
        slanted = P(1, -1 if slope > 0 else 1)
        side = slanted if abs(slope) > 0.01 else UP if abs(way.x) > abs(way.y) else RIGHT
    c.text(tail.towards(tip, share), label, side, gap=5 if side.x and side.y else 7, accent=True)


def normal_force(c: Canvas, at: P, label: Label | str = "", side: P = RIGHT, *, towards_reader: bool) -> None:
    """A force at right angles to the page: a dot comes out of it, a cross goes in."""
    c.circle(at, 6.5, pen="accent-thin", fill="paper")
    if towards_reader:
        c.circle(at, 2.3, pen="none", fill="accent")
    else:
        for slope in (45, 135):
            c.line(at - polar(slope, 6.5), at + polar(slope, 6.5), pen="accent-thin")
    c.text(at + side.unit * 7, label, side, accent=True)


def moment(
    c: Canvas,
    centre: P,
    radius: float,
    start: float,
    end: float,
    label: Label | str = "",
    side: P | None = None,
    *,
    axis: P | None = None,
    accent: bool = True,
) -> None:
    """A curved arrow from angle `start` to `end`, anticlockwise if `end` is greater.

    With `axis` it is flattened to go round a shaft that runs that way. Without `accent` it is a sense of
    rotation. The label stands outside the middle of the arc, or to `side` of the whole circle.
    """
    flat = axis.unit if axis else ORIGIN

    def on_arc(direction: float) -> P:
        spoke = polar(direction, radius)
        return centre + spoke - flat * (0.6 * spoke.dot(flat))

    fine = [start + (end - start) * i / 60 for i in range(61)]
    tip, head = on_arc(end), _LOAD_HEAD if accent else _HEAD
    neck = next((at for at in reversed(fine) if (on_arc(at) - tip).length >= head - 2), start)
    pen: Pen = "accent" if accent else "thin"
    c.smooth(*(on_arc(start + (neck - start) * i / 10) for i in range(11)), pen=pen)
    arrowhead(c, tip, tip - on_arc(neck), accent=accent)
    side = side or polar((start + end) / 2)
    c.text(on_arc(side.angle), label, side, gap=6, accent=accent)


def pressure(c: Canvas, a: P, b: P, direction: P, *, length: float = 18) -> None:
    """A row of small arrows that press in `direction` on the face from a to b."""
    count = max(2, round((b - a).length / 16))
    for index in range(count):
        at = local(a.towards(b, (index + 0.5) / count), direction)
        c.line(at(-length, 0), at(-5, 0), pen="accent-thin")
        c.polygon([at(-1, 0), at(-8, 2.6), at(-8, -2.6)], pen="none", fill="accent")


def coordinates(c: Canvas, origin: P, right: Label | str, up: Label | str, *, length: float = 30) -> None:
    """A small pair of axes that fixes the signs."""
    arrow(c, origin, origin + RIGHT * length, right)
    arrow(c, origin, origin + UP * length, up)
