"""Single bolts in section: waisted bolts, a sleeve, a stud, a socket screw and a piston screw."""

from exercises.figures.canvas import Canvas, Hatch
from exercises.figures.dimensions import dimension, force, moment, note, pressure
from exercises.figures.geometry import DOWN, UP, P, clamp
from exercises.figures.givens import Givens
from exercises.figures.labels import Label, symbol
from exercises.figures.machine import (
    CORE,
    HEXAGON_WIDTH,
    NUT_HEIGHT,
    SOCKET_WIDTH,
    bolt,
    break_points,
    broken_part,
    centre_line,
    nut,
)
from exercises.figures.registry import figure
from solvers.text import Text

# A bolt keeps its size on the page. The rest is to its scale, as far as that stays legible.
_D = 36
_HOLE = 44
_WAIST = 25
_TIP = NUT_HEIGHT * _D + 10


def _scaled(g: Givens, name: str, low: float, high: float) -> float:
    return clamp(g.number(name, "mm") * _HOLE / g.number("d_h", "mm"), low, high)


def _ring(c: Canvas, top: float, bottom: float, rim: float, hatch: Hatch) -> None:
    """A hollow cylinder around the bolt, cut."""
    c.rect(P(-_HOLE / 2, top), P(_HOLE / 2, bottom))
    for side in (-1, 1):
        c.rect(P(side * _HOLE / 2, top), P(side * rim, bottom), hatch=hatch)


def _across(c: Canvas, diameter: float, y: float, text_x: float, label: Label) -> None:
    """A diameter inside the section, with its text led out to the right."""
    dimension(c, P(-diameter / 2, y), P(diameter / 2, y), "")
    note(c, P(diameter / 2, y), P(text_x, y), label, end="none")


def _tapped_hole(c: Canvas, top: float, depth: float) -> None:
    """A blind hole below `top`. Draw the screw after it."""
    core, end = CORE * _D / 2, top + depth
    for side in (-1, 1):
        c.line(P(side * _D / 2, top), P(side * _D / 2, end - 6), P(0, end - 6), pen="thin")
    c.polygon(
        [P(-core, top), P(-core, end), P(0, end + 0.6 * core), P(core, end), P(core, top)], fill="paper"
    )
    c.line(P(-core, end), P(core, end))
    c.line(P(-core, end - 6), P(core, end - 6))


def _flanges(c: Canvas, g: Givens, sleeve: float, load: Label) -> tuple[float, float]:
    """Two flanges from y = 0 down, bolted through a sleeve of this length. Gives their radius and length."""
    rim, length = _scaled(g, "D_A", 104, 130) / 2, _scaled(g, "l_K", 120, 170)
    _ring(c, 0, length / 2, rim, "/")
    _ring(c, length / 2, length, rim, "\\")
    bolt(c, P(0, -sleeve), DOWN, _D, sleeve + length + _TIP, thread=_TIP + 10, waist=_WAIST)
    nut(c, P(0, length), DOWN, _D)
    dimension(c, P(-rim, 0), P(-rim, length), g.label("l_K"), x=-rim - 24)
    for side in (-1, 1):
        x = side * (rim - 9)
        force(c, P(x, 0), P(x, -40))
        force(c, P(x, length), P(x, length + 40))
    c.text(P(rim + 2, -24), load + g.words("\n(insgesamt)", "\n(in total)"), P(1, 0), accent=True)
    return rim, length


@figure(
    Text(
        de="Schnitt durch zwei Flansche, die eine Taillenschraube mit Mutter verspannt. Die Betriebskraft "
        "zieht an den Außenflächen. Bemaßt sind Taille, Bohrung, Außendurchmesser und Klemmlänge.",
        en="Section through two flanges clamped by a waisted bolt and its nut. The working load pulls at "
        "the outer faces. Waist, hole, outer diameter and clamp length are dimensioned.",
    )
)
def waisted_joint(c: Canvas, g: Givens) -> None:
    rim, length = _flanges(c, g, 0, g.label("F_A") if "F_A" in g else symbol("F_A"))
    _across(c, _WAIST, 0.32 * length, rim + 8, g.label("d_T"))
    _across(c, _HOLE, 0.66 * length, rim + 8, g.label("d_h"))
    dimension(c, P(-rim, length), P(rim, length), g.label("D_A"), y=length + _TIP + 34)


@figure(
    Text(
        de="Dieselben Flansche mit längerer Schraube und einer Hülse zwischen Kopf und oberem Flansch. Die "
        "Betriebskraft zieht neben der Hülse an den Flanschen. Bemaßt sind Länge und Durchmesser der "
        "Hülse.",
        en="The same flanges with a longer bolt and a sleeve between the head and the upper flange. The "
        "working load pulls at the flanges beside the sleeve. The sleeve's length and diameter are "
        "dimensioned.",
    )
)
def sleeved_joint(c: Canvas, g: Givens) -> None:
    sleeve, radius = _scaled(g, "l_sleeve", 84, 120), HEXAGON_WIDTH * _D / 2 + 3
    _ring(c, -sleeve, 0, radius, "\\")
    rim, _ = _flanges(c, g, sleeve, g.label("F_A_new"))
    dimension(c, P(-rim, 0), P(-radius, -sleeve), g.label("l_sleeve"), x=-rim - 24)
    dimension(c, P(-radius, -sleeve), P(radius, -sleeve), g.label("d_a"), y=-sleeve - 44)
    note(c, P(radius - 6, 18 - sleeve), P(rim + 8, 6 - sleeve), g.words("Hülse", "sleeve"))


@figure(
    Text(
        de="Schnitt: Eine taillierte Stiftschraube steckt in einem Sockel und spannt mit ihrer Mutter ein "
        "Aluminiumteil. Bemaßt sind Mutterauflage, Taille, Bohrung, Außendurchmesser und Klemmlänge.",
        en="Section: a waisted stud stands in a base and clamps an aluminium part with its nut. The nut's "
        "bearing face, waist, hole, outer diameter and clamp length are dimensioned.",
    )
)
def waisted_stud(c: Canvas, g: Givens) -> None:
    rim, length = _scaled(g, "D_A", 130, 190) / 2, _scaled(g, "l_K", 140, 200)
    base, floor, seat = rim + 14, length + 78, HEXAGON_WIDTH * _D / 2
    broken_part(c, [P(-base, floor), P(-base, length), P(base, length), P(base, floor)], hatch="\\")
    _tapped_hole(c, length, 54)
    _ring(c, 0, length, rim, "/")
    bolt(c, P(0, length), DOWN, _D, 40, head="none", thread=40)
    bolt(c, P(0, length), UP, _D, length + _TIP, head="none", thread=_TIP + 10, waist=_WAIST)
    nut(c, P(0, 0), UP, _D)

    dimension(c, P(-rim, 0), P(rim, 0), g.label("D_A"), y=-_TIP - 20)
    _across(c, 2 * seat, -12, rim + 8, g.label("d_w"))
    dimension(c, P(-rim, 0), P(-base, length), g.label("l_K"), x=-base - 18)
    _across(c, _WAIST, 0.42 * length, rim + 8, g.label("d_T"))
    _across(c, _HOLE, 0.68 * length, rim + 8, g.label("d_h"))
    note(c, P(rim - 16, 0.16 * length), P(rim + 8, 0.16 * length), g.words("Aluminium", "aluminium"))
    note(c, P(base - 20, length + 44), P(base + 8, length + 32), g.words("Sockel", "base"))


@figure(
    Text(
        de="Schnitt: Eine Zylinderschraube spannt eine Platte auf ein Teil mit Gewindeloch. Am Kopf wirkt "
        "das Anziehmoment. Bemaßt sind Außen- und Innendurchmesser der Kopfauflage und der Gewindekern.",
        en="Section: a socket head screw clamps a plate to a part with a tapped hole. The torque acts on "
        "the head. The outer and inner diameter of the bearing face and the thread core are dimensioned.",
    )
)
def socket_screw_seat(c: Canvas, g: Givens) -> None:
    rim, plate, floor, seat = 72, 56, 146, SOCKET_WIDTH * _D / 2
    broken_part(c, [P(-rim, floor), P(-rim, plate), P(rim, plate), P(rim, floor)], hatch="\\")
    _tapped_hole(c, plate, 66)
    _ring(c, 0, plate, rim, "/")
    bolt(c, P(0, 0), DOWN, _D, plate + 50, head="socket", thread=66)
    _across(c, 2 * seat, -9, rim + 8, g.label("d_w"))
    _across(c, _HOLE, 22, rim + 8, g.label("d_i"))
    _across(c, CORE * _D, plate + 26, rim + 8, g.label("d_3"))
    centre_line(c, P(0, -_D), P(0, -_D - 26))
    moment(c, P(0, -_D - 22), 30, 20, -200, g.label("M_A"), P(1, 0), axis=UP)


@figure(
    Text(
        de="Schnitt durch einen Hydraulikzylinder: Eine Zylinderschraube spannt den Kolben auf die Stange. "
        "Der Öldruck wirkt auf der Stangenseite. Bemaßt sind Kolben, Stange, Kopf, Bohrung, Schaft und "
        "Klemmlänge.",
        en="Section through a hydraulic cylinder: a socket head screw clamps the piston to the rod. The oil "
        "presses on the rod's side. Piston, rod, head, hole, shank and clamp length are dimensioned.",
    )
)
def hydraulic_piston(c: Canvas, g: Givens) -> None:
    rim, rod, length = _scaled(g, "D_piston", 200, 240) / 2, _scaled(g, "d_rod", 92, 116) / 2, 170
    plain = length * clamp(g.number("l_1", "mm") / g.number("l_K", "mm"), 0.5, 0.65)
    wall, end, seat = rim + 10, length + 92, SOCKET_WIDTH * _D / 2
    for side in (-1, 1):
        top, bottom = P(side * rim, -20), P(side * rim, end - 24)
        outside = P(side * 10, 0)
        c.polygon([top, bottom, bottom + outside, top + outside], pen="none", hatch="\\")
        for at in (top, bottom):
            c.smooth(*break_points(at, at + outside), pen="thin")
        c.line(top, bottom)
        c.line(top + outside, bottom + outside)
        pressure(c, P(side * rod, length), P(side * rim, length), UP)
    broken_part(c, [P(-rod, end), P(-rod, length), P(rod, length), P(rod, end)], hatch="\\")
    _tapped_hole(c, length, 62)
    _ring(c, 0, length, rim, "/")
    bolt(c, P(0, 0), DOWN, _D, length + 46, head="socket", thread=length + 46 - plain)

    _across(c, 2 * seat, -8, wall + 6, g.label("d_w"))
    dimension(c, P(-rim, -20), P(rim, -20), g.label("D_piston"), y=-_D - 20)
    dimension(c, P(-rod, end), P(rod, end), g.label("d_rod"), y=end + 28)
    dimension(c, P(-rim, 0), P(-_D / 2, plain), g.label("l_1"), x=-wall - 16)
    dimension(c, P(-rim, 0), P(-rim, length), g.label("l_K"), x=-wall - 42)
    _across(c, _HOLE, 0.24 * length, wall + 6, g.label("d_h"))
    note(c, P(_D / 2, 0.86 * length), P(wall + 6, 0.7 * length), g.text("thread"), end="arrow")
    note(c, P((rod + rim) / 2, length + 32), P(wall + 6, length + 46), g.label("p"))
