"""A student's gearbox and its bending moments, drawn to scale from her own answers."""

from itertools import accumulate
from typing import NamedTuple

from exercises.figures.canvas import Canvas
from exercises.figures.charts import round_step
from exercises.figures.dimensions import dimension
from exercises.figures.geometry import DOWN, LEFT, RIGHT, UP, P
from exercises.figures.givens import Givens
from exercises.figures.labels import SMALL_SIZE, Label, symbol
from exercises.figures.machine import centre_line
from exercises.figures.registry import figure
from exercises.notation.numbers import format_number
from solvers import ball_bearing_catalogue as catalogue
from solvers.quantities import MM
from solvers.text import Text

_SHAFTS = {
    1: Text("Antriebswelle", "Input shaft"),
    2: Text("Vorgelegewelle", "Countershaft"),
    3: Text("Abtriebswelle", "Output shaft"),
}
_GEARS_ON = {1: (1,), 2: (2, 3), 3: (4,)}
_SPANS_OF = {1: ("X_1", "X_2"), 2: ("X_3", "X_4", "X_5"), 3: ("X_6", "X_7")}
_LARGEST = 3000
_WIDTH, _HEIGHT = 370, 330


class _Size(NamedTuple):
    """In millimetres. One that she has not given yet is a stand-in, which says nothing about the key."""

    mm: float
    known: bool


class _Block(NamedTuple):
    """A turned part, seen across its axis."""

    centre: P
    width: float
    diameter: float
    known: bool

    def corner(self, right: int, down: int) -> P:
        return self.centre + P(right * self.width / 2, down * self.diameter / 2)


def _size(g: Givens, name: str, stand_in: float, unit: str = "mm") -> _Size:
    if name in g and 1 <= g.number(name, unit) <= _LARGEST:
        return _Size(g.number(name, unit), True)
    return _Size(stand_in, False)


def _bearing_name(g: Givens, shaft: int, side: str) -> str:
    if f"locating_{shaft}" not in g:
        return ""
    name = f"bearing_{shaft}{'F' if g.option(f'locating_{shaft}') == side else 'L'}"
    return str(g.option(name)) if name in g else ""


class _Gearbox:
    """In millimetres, with pinion 1 at the origin."""

    def __init__(self, g: Givens) -> None:
        seats = {n: _size(g, f"d_W{n}", 15 + 12 * n) for n in _SHAFTS}
        widths = {n: _size(g, f"b_{n}", 30 if n < 3 else 45) for n in range(1, 5)}
        teeth = {n: _size(g, f"z_{n}", 25 if n % 2 else 85, "").mm for n in range(1, 5)}
        pitch = {1: _size(g, "d_1", 330 * teeth[1] / (teeth[1] + teeth[2]))}
        pitch[2] = _size(g, "d_2", pitch[1].mm * teeth[2] / teeth[1])
        self.distance = _size(g, "a_w", (pitch[1].mm + pitch[2].mm) / 2)
        pitch[3] = _size(g, "d_3", 2 * self.distance.mm * teeth[3] / (teeth[3] + teeth[4]))
        pitch[4] = _size(g, "d_4", pitch[3].mm * teeth[4] / teeth[3])

        beside = {1: 1, 2: 1, 3: 2, 5: 3, 6: 4, 7: 4}
        X = {n: _size(g, f"X_{n}", widths[gear].mm / 2 + 28) for n, gear in beside.items()}
        X[4] = _size(g, "X_4", X[2].mm + X[6].mm + 36)
        a, apart = self.distance.mm, X[4].mm
        centres = {1: P(0, 0), 2: P(0, a), 3: P(apart, a), 4: P(apart, 0)}
        self.gears = {
            n: _Block(at, widths[n].mm, pitch[n].mm, widths[n].known and pitch[n].known)
            for n, at in centres.items()
        }
        self.bearings: list[tuple[_Block, float]] = []
        self.shafts: list[_Block] = []
        for n, left, right in ((1, 1, 2), (2, 3, 5), (3, 6, 7)):
            places = (
                centres[_GEARS_ON[n][0]] + LEFT * X[left].mm,
                centres[_GEARS_ON[n][-1]] + RIGHT * X[right].mm,
            )
            pair = [
                self._bearing(_bearing_name(g, n, s), at, seats[n].mm)
                for s, at in zip("AB", places, strict=True)
            ]
            start = pair[0][0].corner(-1, 0).x - (45 if n == 1 else 0)
            end = pair[1][0].corner(1, 0).x + (45 if n == 3 else 0)
            self.shafts.append(_Block(P((start + end) / 2, places[0].y), end - start, *seats[n]))
            self.bearings += pair

    @staticmethod
    def _bearing(name: str, at: P, seat: float) -> tuple[_Block, float]:
        """With its bore."""
        if not name:
            return _Block(at, 16, seat + 30, False), seat
        outline = _Block(at, catalogue.width(name) / MM, catalogue.outer_diameter(name) / MM, True)
        return outline, catalogue.bore(name) / MM


@figure(
    Text(
        de="Ihr Getriebe, maßstäblich nach Ihren Antworten. Oben fluchten Antriebs- und Abtriebswelle, "
        "darunter liegt die Vorgelegewelle. Was Sie noch nicht bemessen haben, ist gestrichelt.",
        en="Your gearbox, to scale from your answers. Input and output are in line at the top, with the "
        "countershaft below. What you have not sized yet is dashed.",
    )
)
def gearbox_to_scale(c: Canvas, g: Givens) -> None:
    box = _Gearbox(g)
    bearings = [outline for outline, _ in box.bearings]
    points = [b.corner(s, s) for b in (*box.shafts, *box.gears.values(), *bearings) for s in (-1, 1)]
    xs, ys = [point.x for point in points], [point.y for point in points]
    scale = min(_WIDTH / (max(xs) - min(xs)), _HEIGHT / (max(ys) - min(ys)))

    def draw(block: _Block) -> None:
        a, b = block.corner(-1, -1) * scale, block.corner(1, 1) * scale
        c.rect(a, b, pen="outline" if block.known else "hidden", fill="tint" if block.known else "paper")

    for block in (*box.shafts, *box.gears.values()):
        draw(block)
    for outline, bore in box.bearings:
        ring = (outline.diameter - bore) / 2
        for side in (UP, DOWN):
            centre = outline.centre + side * ((bore + ring) / 2)
            draw(_Block(centre, outline.width, ring, outline.known))
            if outline.known:
                c.circle(centre * scale, 0.32 * min(ring, outline.width) * scale, pen="thin", fill="paper")
    for first, last in ((0, 2), (1, 1)):
        centre_line(c, box.shafts[first].corner(-1, 0) * scale, box.shafts[last].corner(1, 0) * scale)

    for n, own in ((1, bearings[:2]), (2, bearings[2:4]), (3, bearings[2:4]), (4, bearings[4:])):
        gear, side = box.gears[n], UP if n in (1, 4) else DOWN
        reach = max(block.diameter for block in (gear, *own)) / 2
        known = _size(g, f"z_{n}", 0, "").known
        c.text((gear.centre + side * reach) * scale, g.label(f"z_{n}") if known else symbol(f"z_{n}"), side)
    if box.distance.known:
        ends = box.shafts[2].corner(1, 0) * scale, box.shafts[1].corner(1, 0) * scale
        label = symbol("a_w") + f" = {format_number(box.distance.mm, c.lang, 5)} mm"
        dimension(c, *ends, label, x=max(xs) * scale + 34)
    foot = P(min(xs) * scale, max(ys) * scale + 44)
    if any(block.known for block in (*box.shafts, *box.gears.values())):
        _scale_bar(c, foot, scale)
    _legend(c, g, foot + DOWN * 20)


def _scale_bar(c: Canvas, start: P, scale: float) -> None:
    length = round_step(60 / scale, 1)
    end = start + RIGHT * (length * scale)
    c.line(start + UP * 4, start, end, end + UP * 4, pen="thin")
    c.text(end, f"{format_number(length, c.lang)} mm", RIGHT, size=SMALL_SIZE)


def _legend(c: Canvas, g: Givens, at: P) -> None:
    for n, title in _SHAFTS.items():
        if _size(g, f"d_W{n}", 0).known:
            row = at + DOWN * (17 * (n - 1))
            c.text(row, title[c.lang], RIGHT, gap=0, size=SMALL_SIZE)
            c.text(row + RIGHT * 100, f"Ø {g.text(f'd_W{n}')}", RIGHT, size=SMALL_SIZE)
            for side, x in (("A", 180), ("B", 250)):
                if name := _bearing_name(g, n, side):
                    c.text(row + RIGHT * x, f"{side}: {name}", RIGHT, size=SMALL_SIZE)


_SPAN, _AMPLITUDE, _ROW, _COLUMN = 196, 56, 124, 236


@figure(
    Text(
        de="Die Biegemomente Ihrer Wellen zwischen den Lagern A und B, nach Ihren Antworten. Links die "
        "Radialebene, in der das Moment an jedem Rad springt, rechts die Umfangsebene.",
        en="The bending moments of your shafts between the bearings A and B, from your answers. On the left "
        "the radial plane, where the moment jumps at each gear; on the right the tangential plane.",
    )
)
def gearbox_moments(c: Canvas, g: Givens) -> None:
    """A diagram appears once she has given its distances and moments."""
    top = 0.0
    for n, title in _SHAFTS.items():
        spans = [_size(g, name, 0) for name in _SPANS_OF[n]]
        planes: dict[str, list[tuple[str, ...]]] = {
            "M_xy": [(f"M_xy_g{gear}_A", f"M_xy_g{gear}_B") for gear in _GEARS_ON[n]],
            "M_xz": [(f"M_xz_g{gear}",) for gear in _GEARS_ON[n]],
        }
        moments = {
            plane: [[g.number(name, "N*m") for name in sides] for sides in gears]
            for plane, gears in planes.items()
            if all(name in g for sides in gears for name in sides)
        }
        if not moments or not all(span.known for span in spans):
            continue
        *places, length = accumulate(span.mm for span in spans)
        every = [0.0, *(value for gears in moments.values() for sides in gears for value in sides)]
        for plane, gears in moments.items():
            corner = P(_COLUMN * (plane == "M_xz"), top)
            heading = Label.of(f"{title[c.lang]}: ") + symbol(plane) + " in N·m"
            c.text(corner, heading, RIGHT, gap=0, size=SMALL_SIZE)
            stations = [(place / length, sides) for place, sides in zip(places, gears, strict=True)]
            _diagram(c, corner + DOWN * 38, stations, min(every), max(every))
        top += _ROW


def _diagram(
    c: Canvas, corner: P, stations: list[tuple[float, list[float]]], low: float, high: float
) -> None:
    def point(share: float, moment: float) -> P:
        return corner + P(_SPAN * share, _AMPLITUDE * ((high - moment) / (high - low) if high > low else 0.5))

    curve = [point(0, 0), *(point(share, value) for share, sides in stations for value in sides), point(1, 0)]
    c.polygon(curve, pen="none", fill="wash")
    for share, sides in stations:
        head = P(point(share, 0).x, corner.y - 14)
        c.line(head + DOWN * (8 if len(sides) == 1 else -7), head + DOWN * (14 + _AMPLITUDE), pen="faint")
        for value, side in zip(sides, (LEFT, RIGHT) if len(sides) == 2 else (P(0, 0),), strict=True):
            c.text(head, format_number(value, c.lang, 3), side, size=SMALL_SIZE)
    c.line(curve[0], curve[-1], pen="thin")
    c.line(*curve, pen="accent")
    c.text(curve[0], "A", LEFT, size=SMALL_SIZE)
    c.text(curve[-1], "B", RIGHT, size=SMALL_SIZE)
