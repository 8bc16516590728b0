"""The coaxial two-stage gearbox and its keyed shafts. Nothing is to scale, since most sizes are asked."""

from math import acos, degrees
from typing import NamedTuple

from exercises.figures.canvas import Canvas
from exercises.figures.dimensions import dimension, force, moment
from exercises.figures.geometry import DOWN, LEFT, RIGHT, UP, P, arc_points
from exercises.figures.givens import Givens
from exercises.figures.labels import Label, symbol
from exercises.figures.machine import centre_cross, centre_line, gear_side, rolling_bearing, shaft
from exercises.figures.registry import figure
from solvers.text import Text


class _Gear(NamedTuple):
    centre: P
    radius: float


_COUNTER_Y = 122
_SHAFT = 12
_BEARING = 13
_BEARING_RIM = _SHAFT / 2 + _BEARING
_FACE = 22
_GEARS = {
    1: _Gear(P(64, 0), 30),
    2: _Gear(P(64, _COUNTER_Y), _COUNTER_Y - 30),
    3: _Gear(P(228, _COUNTER_Y), 36),
    4: _Gear(P(228, 0), _COUNTER_Y - 36),
}
# The bearings A and B of the input shaft, the countershaft and the output shaft.
_BEARINGS = {
    1: (P(0, 0), P(128, 0)),
    2: (P(0, _COUNTER_Y), P(292, _COUNTER_Y)),
    3: (P(164, 0), P(292, 0)),
}
_INPUT_END, _OUTPUT_END = P(-56, 0), P(344, 0)


def _gearbox(c: Canvas) -> None:
    ends = ((_INPUT_END, 137), (P(-9, _COUNTER_Y), 301), (P(155, 0), _OUTPUT_END.x))
    for start, end in ends:
        shaft(c, start, [(end - start.x, _SHAFT)])
    for number, gear in _GEARS.items():
        gear_side(c, gear.centre, gear.radius, _FACE)
        c.text(gear.centre, str(number))
    for pair in _BEARINGS.values():
        for centre in pair:
            rolling_bearing(c, centre, _SHAFT, _BEARING)


def _lines(g: Givens, *names: str) -> Label:
    """Those of the givens that the exercise shows, a line each."""
    label = Label(())
    for name in (name for name in names if name in g):
        label += ("\n" if label.runs else "") + g.label(name)
    return label


def _beside(gear: _Gear, side: P, drop: float) -> P:
    return gear.centre + side * (_FACE / 2) + DOWN * drop


@figure(
    Text(
        de="Schema eines zweistufigen Getriebes. Ritzel 1 auf der Antriebswelle treibt Rad 2 auf der "
        "Vorgelegewelle darunter. Deren Ritzel 3 treibt Rad 4 auf der Abtriebswelle, die mit der "
        "Antriebswelle fluchtet.",
        en="Scheme of a two-stage gearbox. Pinion 1 on the input shaft drives wheel 2 on the countershaft "
        "below. Its pinion 3 drives wheel 4 on the output shaft, which is in line with the input shaft.",
    )
)
def gearbox_scheme(c: Canvas, g: Givens) -> None:
    _gearbox(c)
    c.text(P(64, -30), _lines(g, "z_1", "b_1", "m_n12"), UP)
    c.text(_beside(_GEARS[2], LEFT, 68), _lines(g, "z_2", "b_2"), LEFT)
    c.text(P(228, _COUNTER_Y + 36), _lines(g, "z_3", "b_3", "m_n34"), DOWN)
    c.text(_beside(_GEARS[4], RIGHT, -68), _lines(g, "z_4", "b_4"), RIGHT)

    moment(c, P(-36, 0), 17, 250, 70, axis=RIGHT)
    moment(c, P(326, 0), 17, 250, 70, axis=RIGHT)
    stations = (
        (P(-10, 24), DOWN, g.words("Antrieb", "Input"), ("T_an", "n_an", "d_W1")),
        (P(146, _COUNTER_Y - 8), UP, g.words("Vorgelege", "Countershaft"), ()),
        (P(310, 24), DOWN, g.words("Abtrieb", "Output"), ("T_ab_req", "d_W3")),
    )
    for at, side, title, names in stations:
        values = _lines(g, *names)
        c.text(at, title + ("\n" + values if values.runs else ""), side)
    c.text(P(146, _COUNTER_Y + 8), _lines(g, "d_W2"), DOWN)


def _name_bearings(c: Canvas, sides: dict[int, P]) -> None:
    for number, pair in _BEARINGS.items():
        for name, centre in zip("AB", pair, strict=True):
            c.text(centre + sides[number] * _BEARING_RIM, name, sides[number])
            c.anchor(f"bearing_{number}{name}", centre)


def _chain(c: Canvas, g: Givens, stops: list[P], names: list[str], y: float) -> None:
    for start, end, name in zip(stops, stops[1:], names, strict=False):
        dimension(c, start, end, "", y=y)
        c.text(
            P((start.x + end.x) / 2, y),
            symbol(name) + (f"\n{g.text(name)}" if name in g else ""),
            UP if y < 0 else DOWN,
        )


@figure(
    Text(
        de="Schema des Getriebes mit den Abständen zwischen Lagern und Rädern. Jede Welle hat links das "
        "Lager A und rechts das Lager B. Am Eingriff zeigen die Axialkräfte auf die Ritzel nach rechts und "
        "die auf die Räder nach links. Der Bohrer drückt von rechts auf die Abtriebswelle.",
        en="Scheme of the gearbox with the distances between bearings and gears. Each shaft has bearing A on "
        "the left and bearing B on the right. At the meshes, the axial forces on the pinions point right and "
        "those on the wheels left. The drill pushes on the output shaft from the right.",
    )
)
def gearbox_layout(c: Canvas, g: Givens) -> None:
    _gearbox(c)
    _name_bearings(c, {1: DOWN, 2: UP, 3: DOWN})
    for number, gears, names, side, y in (
        (1, [1], ["X_1", "X_2"], UP, -104),
        (2, [2, 3], ["X_3", "X_4", "X_5"], DOWN, 232),
        (3, [4], ["X_6", "X_7"], UP, -104),
    ):
        left, right = (centre + side * _BEARING_RIM for centre in _BEARINGS[number])
        rims = [_GEARS[gear].centre + side * _GEARS[gear].radius for gear in gears]
        _chain(c, g, [left, *rims, right], names, y)

    # Each arrow starts on the gear that it acts on, just inside the mesh.
    for number, way, inwards, name, side in (
        (1, RIGHT, UP, "F_a1", DOWN),
        (2, LEFT, DOWN, "F_a1", DOWN),
        (3, RIGHT, DOWN, "F_a3", UP),
        (4, LEFT, UP, "F_a3", UP),
    ):
        gear = _GEARS[number]
        tail = gear.centre - inwards * (gear.radius - 5)
        force(c, tail, tail + way * 44, symbol(name), side, share=0.7)
        c.anchor(f"gear_{number}", gear.centre)
    force(c, _OUTPUT_END + RIGHT * 40, _OUTPUT_END)
    c.text(P(364, -8), symbol(g.words("F_Bohr", "F_drill")) + "\n" + g.text("F_B"), UP, accent=True)
    moment(c, P(-36, 0), 17, 250, 70, axis=RIGHT)
    c.text(P(-36, -20), symbol(g.words("T_an", "T_in")), UP, accent=True)


@figure(
    Text(
        de="Schema des Getriebes mit seinen sechs Rillenkugellagern. Antriebswelle, Vorgelegewelle und "
        "Abtriebswelle haben jeweils links das Lager A und rechts das Lager B.",
        en="Scheme of the gearbox with its six deep-groove ball bearings. Input shaft, countershaft and "
        "output shaft each have bearing A on the left and bearing B on the right.",
    )
)
def gearbox_bearings(c: Canvas, g: Givens) -> None:
    _gearbox(c)
    _name_bearings(c, {1: UP, 2: DOWN, 3: UP})
    c.text(P(-10, 24), g.words("Antrieb\n", "Input\n") + _lines(g, "d_W1", "n_an"), DOWN)
    c.text(P(146, _COUNTER_Y + 8), g.words("Vorgelege\n", "Countershaft\n") + g.label("d_W2"), DOWN)
    c.text(P(310, 24), g.words("Abtrieb\n", "Output\n") + g.label("d_W3"), DOWN)


_RADIUS, _HALF_KEY, _KEYWAY_FLOOR = 62, 19, -42


def _keyed_section(c: Canvas) -> None:
    edge = degrees(acos(_HALF_KEY / _RADIUS))
    floor = [P(_HALF_KEY, _KEYWAY_FLOOR), P(-_HALF_KEY, _KEYWAY_FLOOR)]
    c.polygon([*arc_points(P(0, 0), _RADIUS, 180 - edge, 360 + edge), *floor], hatch="/")
    centre_cross(c, P(0, 0), _RADIUS)
    dimension(c, P(-_RADIUS, 0), P(_RADIUS, 0), symbol("d_W"), y=_RADIUS + 26)
    # The depth is measured from where the uncut shaft would be highest.
    c.arc(P(0, 0), _RADIUS, edge, 180 - edge, pen="thin")
    dimension(c, P(0, -_RADIUS), floor[0], symbol("t_1"), x=_RADIUS + 18, side=RIGHT)


@figure(
    Text(
        de="Querschnitt einer Welle mit Passfedernut, bemaßt mit Wellendurchmesser und Nuttiefe.",
        en="Section of a shaft with a keyway, dimensioned with the shaft's diameter and the keyway's depth.",
    )
)
def gearbox_keyway(c: Canvas, g: Givens) -> None:
    _keyed_section(c)


@figure(
    Text(
        de="Links der Querschnitt einer Welle mit Passfeder, bemaßt mit Durchmesser, Nuttiefe, Breite und "
        "Höhe. Rechts die Passfeder von oben: Nur die Länge zwischen ihren runden Enden trägt.",
        en="On the left, the section of a shaft with its key, dimensioned with diameter, keyway depth, width "
        "and height. On the right, the key from above: only the part between its round ends carries load.",
    )
)
def gearbox_key(c: Canvas, g: Givens) -> None:
    _keyed_section(c)
    top = _KEYWAY_FLOOR - 34
    c.rect(P(-_HALF_KEY, top), P(_HALF_KEY, _KEYWAY_FLOOR), hatch="\\")
    dimension(c, P(-_HALF_KEY, top), P(_HALF_KEY, top), symbol("b"), y=top - 18)
    dimension(c, P(-_HALF_KEY, top), P(-_HALF_KEY, _KEYWAY_FLOOR), symbol("h"), x=-_RADIUS - 18, side=LEFT)

    left, right = P(166, 0), P(266, 0)
    c.polygon([*arc_points(left, _HALF_KEY, 90, 270), *arc_points(right, _HALF_KEY, -90, 90)], fill="tint")
    tips = left + LEFT * _HALF_KEY, right + RIGHT * _HALF_KEY
    centre_line(c, *tips)
    dimension(c, left + UP * _HALF_KEY, right + UP * _HALF_KEY, symbol("l_t"), y=-42)
    dimension(c, *tips, symbol("l"), y=48)
    c.text(P(216, 66), "Form A", DOWN)
