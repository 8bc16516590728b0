"""Machine elements and supports. Sizes are in drawing units."""

from typing import Literal

from exercises.figures.canvas import Canvas, Hatch
from exercises.figures.geometry import DOWN, RIGHT, UP, P, clamp, local, mirrored

# Proportions to the nominal diameter, close to those of the standard parts.
HEXAGON_WIDTH = 1.7
HEXAGON_HEIGHT = 0.65
NUT_HEIGHT = 0.85
SOCKET_WIDTH = 1.5
CORE = 0.8


def centre_line(c: Canvas, a: P, b: P, *, overhang: float = 8) -> None:
    way = (b - a).unit
    c.line(a - way * overhang, b + way * overhang, pen="centre")


def centre_cross(c: Canvas, centre: P, radius: float) -> None:
    for way in (RIGHT, UP):
        centre_line(c, centre - way * radius, centre + way * radius, overhang=5)


def break_points(a: P, b: P) -> list[P]:
    """The wavy edge from a to b where a part is broken off. Draw it with `c.smooth(*points, pen="thin")`."""
    sway = (b - a).unit.left * clamp((b - a).length / 14, 1, 3.5)
    return [
        a.towards(b, i / 8) + sway * wave for i, wave in enumerate((0, 0.7, 1, 0.7, 0, -0.7, -1, -0.7, 0))
    ]


def broken_part(c: Canvas, outline: list[P], *, hatch: Hatch | None = None) -> None:
    """A part that goes on beyond the picture: a break line joins the last point to the first."""
    edge = break_points(outline[-1], outline[0])
    c.polygon([*outline, *edge[1:-1]], pen="none", fill="paper", hatch=hatch)
    c.line(*outline)
    c.smooth(*edge, pen="thin")


def ground(c: Canvas, a: P, b: P, side: P = DOWN) -> None:
    """A fixed wall, floor or ceiling, hatched on `side`."""
    depth = side.unit * 8
    c.polygon([a, b, b + depth, a + depth], pen="none", hatch="/", spacing=4.5)
    c.line(a, b)


def support(c: Canvas, at: P, kind: Literal["locating", "floating"], side: P = DOWN) -> None:
    """The triangle of statics, reaching 26 units to `side`, or 30 if it floats."""
    to = local(at, side)
    floor = 22 if kind == "floating" else 18
    ground(c, to(floor, -17), to(floor, 17), side)
    c.polygon([at, to(18, -11), to(18, 11)], fill="paper")
    c.circle(at, 2.8, fill="paper")


def shaft(c: Canvas, start: P, sections: list[tuple[float, float]], direction: P = RIGHT) -> None:
    """A stepped shaft with its centre line, from sections of (length, diameter)."""
    at, done = local(start, direction), 0.0
    for length, diameter in sections:
        r, end = diameter / 2, done + length
        c.polygon([at(done, r), at(end, r), at(end, -r), at(done, -r)], fill="tint")
        done = end
    centre_line(c, start, at(done, 0))


def rolling_bearing(c: Canvas, centre: P, bore: float, size: float = 20, direction: P = RIGHT) -> None:
    """A ball bearing in section, on both sides of a shaft. Each half is a square of `size`."""
    at, half = local(centre, direction), size / 2
    for sign in (1, -1):
        middle = sign * (bore / 2 + half)
        for outer, inner in ((half, -half), (half, 0.36 * half), (-half, -0.36 * half)):
            ring = [
                at(u, middle + v) for u, v in ((-half, outer), (half, outer), (half, inner), (-half, inner))
            ]
            if inner == -outer:
                c.polygon(ring, fill="paper")
            else:
                c.polygon(ring, pen="thin", hatch="/", spacing=3)
        c.circle(at(0, middle), 0.56 * half, fill="paper")


def gear(c: Canvas, centre: P, radius: float) -> None:
    """Seen along its axis: the pitch circle and the shaft."""
    c.circle(centre, radius, pen="none", fill="tint")
    c.circle(centre, radius, pen="centre")
    c.circle(centre, min(6, radius / 4), fill="paper")
    centre_cross(c, centre, min(8, radius / 3))


def gear_side(
    c: Canvas,
    centre: P,
    radius: float,
    width: float,
    direction: P = RIGHT,
    *,
    hand: Literal["right", "left"] | None = None,
) -> None:
    """The pitch cylinder seen across its axis. Three slanted lines show the `hand` of helical teeth."""
    at, half = local(centre, direction), width / 2
    c.polygon([at(-half, radius), at(half, radius), at(half, -radius), at(-half, -radius)], fill="tint")
    if hand:
        # On an upright axis, right-hand teeth rise to the right.
        rise = half * (-0.4 if hand == "right" else 0.4)
        for across in (-4, 0, 4):
            c.line(at(-half, across - rise), at(half, across + rise), pen="thin")


def spring(c: Canvas, a: P, b: P, diameter: float, coils: int = 6, *, wire: float | None = None) -> None:
    """A helical spring between its seats a and b, of mean `diameter`: a zigzag, or with `wire` in section."""
    at, length, r = local(a, b - a), (b - a).length, diameter / 2
    halves = 2 * int(clamp(coils, 1, 40))
    if wire is None:
        turns = [at(length * (i + 0.5) / halves, r * (-1) ** i) for i in range(halves)]
        c.line(at(0, -r), *turns, at(length, r))
        c.line(at(0, -r), at(0, r))
        c.line(at(length, -r), at(length, r))
        return
    cuts = [at(wire / 2 + (length - wire) * i / (halves - 1), -r * (-1) ** i) for i in range(halves)]
    # A section shows only the half coils behind the cutting plane, here of a right-hand spring.
    for start, end in zip(cuts[::2], cuts[1::2], strict=True):
        edge = (end - start).unit.left * (wire / 2)
        c.polygon([start + edge, end + edge, end - edge, start - edge], pen="thin", fill="tint")
    for cut in cuts:
        c.circle(cut, wire / 2, fill="paper" if wire >= 7 else "ink")
    centre_line(c, a, b)


def bolt(
    c: Canvas,
    seat: P,
    direction: P,
    d: float,
    length: float,
    *,
    head: Literal["hexagon", "socket", "none"] = "hexagon",
    thread: float | None = None,
    waist: float | None = None,
) -> None:
    """A bolt, uncut as sections show it. `seat` is under the head and `direction` points to the tip.

    `thread` is the threaded length at the tip, and `waist` the diameter of a waisted shank.
    """
    at, r, core = local(seat, direction), d / 2, CORE * d / 2
    plain = length - min(length, 2 * d if thread is None else thread)
    half = [at(0, r)]
    if waist is not None:
        collar, taper = min(0.25 * d, plain / 6), min(0.3 * d, plain / 6)
        half += [at(collar, r), at(collar + taper, waist / 2), at(plain - taper, waist / 2), at(plain, r)]
    half += [at(length - (r - core), r), at(length, core)]
    c.polygon(half + mirrored(half, seat, direction), fill="tint")
    c.line(at(plain, r), at(plain, -r))
    for across in (core, -core):
        c.line(at(plain, across), at(length, across), pen="thin")
    height = {"hexagon": HEXAGON_HEIGHT * d, "socket": d, "none": 0}[head]
    if head == "hexagon":
        _hexagon(c, seat, -direction, d, height)
    elif head == "socket":
        rim, bevel = SOCKET_WIDTH * r, 0.1 * d
        half = [at(0, rim), at(bevel - d, rim), at(-d, rim - bevel)]
        c.polygon(half + mirrored(half, seat, direction), fill="tint")
        half = [at(-d, 0.45 * d), at(-0.42 * d, 0.45 * d)]
        c.line(*half, *mirrored(half, seat, direction), pen="hidden")
    centre_line(c, at(-height, 0), at(length, 0), overhang=min(8, d / 2))


def nut(c: Canvas, seat: P, direction: P, d: float) -> None:
    """A hexagon nut that stands on `seat` and rises in `direction`. Draw it after its bolt."""
    _hexagon(c, seat, direction, d, NUT_HEIGHT * d)
    centre_line(c, seat, seat + direction.unit * (NUT_HEIGHT * d), overhang=0)


def _hexagon(c: Canvas, seat: P, direction: P, d: float, height: float) -> None:
    at, rim = local(seat, direction), HEXAGON_WIDTH * d / 2
    shoulder = height - 0.1 * d
    half = [at(0, rim), at(shoulder, rim), at(height, 0.8 * rim)]
    c.polygon(half + mirrored(half, seat, direction), fill="tint")
    for across in (rim / 2, -rim / 2):
        c.line(at(0, across), at(shoulder, across))
    if d >= 20:
        for start, end in ((-rim, -rim / 2), (-rim / 2, rim / 2), (rim / 2, rim)):
            crown = [
                (0, shoulder),
                (0.25, height - 0.025 * d),
                (0.5, height),
                (0.75, height - 0.025 * d),
                (1, shoulder),
            ]
            c.smooth(*(at(along, start + (end - start) * share) for share, along in crown), pen="thin")
