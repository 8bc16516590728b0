"""Preloaded bolted joints."""

from exercises.figures.canvas import Canvas, Hatch
from exercises.figures.dimensions import arrow, dimension, force, note
from exercises.figures.geometry import DOWN, RIGHT, UP, P, arc_points, clamp
from exercises.figures.givens import Givens
from exercises.figures.machine import NUT_HEIGHT, bolt, broken_part, centre_cross, ground, nut
from exercises.figures.registry import figure
from solvers.text import Text


@figure(
    Text(
        de="Eine Seilrolle hängt in einem Bock, der von unten an die Decke geschraubt ist. Beide Seilenden "
        "laufen senkrecht nach unten: An einem hängt die Masse, das andere ist am Boden befestigt.",
        en="A pulley hangs in a bracket that is bolted to the ceiling from below. Both ends of the rope run "
        "straight down: one carries the mass, and the other is tied to the floor.",
    )
)
def pulley_bracket(c: Canvas, g: Givens) -> None:
    axle, radius, floor = P(0, 92), 42, 256
    broken_part(c, [P(112, -44), P(112, 0), P(-112, 0), P(-112, -44)], hatch="/")
    c.rect(P(-84, 0), P(84, 12), hatch="\\")
    for x in (-62, 62):
        bolt(c, P(x, 12), UP, 12, 42, thread=28)

    c.circle(axle, radius + 4, fill="tint")
    c.circle(axle, radius - 5, pen="thin")
    c.arc(axle, radius + 4, 0, 180, pen="thick")
    c.polygon([P(-32, 12), *arc_points(axle, 14, 193, 347), P(32, 12)], fill="paper")
    c.circle(axle, 6, fill="tint")
    centre_cross(c, axle, 15)

    ground(c, P(-radius - 34, floor), P(-radius + 26, floor))
    c.line(P(-radius - 4, axle.y), P(-radius - 4, floor - 12), pen="thick")
    c.circle(P(-radius - 4, floor - 6), 6)
    c.line(P(radius + 4, axle.y), P(radius + 4, 184), pen="thick")
    c.rect(P(0, 184), P(2 * radius + 8, 232), fill="tint")
    c.text(P(radius + 4, 208), g.label("m"))
    arrow(c, P(118, 184), P(118, 232))
    c.text(P(118, 206), g.label("g"), RIGHT, gap=7)

    bolts = g.label("z") + g.words(" Schrauben,\nje ", " bolts,\neach ") + g.label("F_V")
    note(c, P(72, 18), P(100, 52), bolts, end="arrow")
    c.anchor("axle", axle)


@figure(
    Text(
        de="Schnitt durch eine Durchsteckverbindung: Eine Sechskantschraube mit Mutter verspannt zwei "
        "Platten, an denen die Betriebskraft axial zieht. Bemaßt sind Schaft, Bohrung, Außendurchmesser "
        "und Klemmlänge.",
        en="Section through a bolted joint: a hexagon bolt and its nut clamp two plates, which the working "
        "load pulls apart along the axis. Shank, hole, outer diameter and clamp length are dimensioned.",
    )
)
def through_joint(c: Canvas, g: Givens) -> None:
    # The bolt keeps its size on the page. The rest is to its scale, as far as that stays legible.
    d = 44
    scale = d / g.number("d", "mm")
    hole = clamp(g.number("d_h", "mm") * scale, d + 8, d + 16) / 2
    rim = clamp(g.number("D_A", "mm") * scale, 124, 220) / 2
    length = clamp(g.number("l_K", "mm") * scale, 110, 220)
    tip = length + NUT_HEIGHT * d + 12

    plates: tuple[tuple[float, Hatch], ...] = ((0, "/"), (length / 2, "\\"))
    for top, hatch in plates:
        c.rect(P(-hole, top), P(hole, top + length / 2))
        for side in (-1, 1):
            c.rect(P(side * hole, top), P(side * rim, top + length / 2), hatch=hatch)
    bolt(c, P(0, 0), DOWN, d, tip, thread=tip - length + 16)
    nut(c, P(0, length), DOWN, d)

    dimension(c, P(-rim, 0), P(-rim, length), g.label("l_K"), x=-rim - 26)
    dimension(c, P(-rim, length), P(rim, length), g.label("D_A"), y=tip + 36)
    for name, radius, y in (("d", d / 2, 0.28 * length), ("d_h", hole, 0.68 * length)):
        dimension(c, P(-radius, y), P(radius, y), "")
        note(c, P(radius, y), P(rim + 8, y), g.label(name), end="none")

    for side in (-1, 1):
        x = side * 48
        force(c, P(x, 0), P(x, -48))
        force(c, P(x, length), P(x, length + 48))
    c.text(P(0, -50), g.label("F_Ao") + g.words(" (insgesamt)", " (in total)"), UP, accent=True)
    c.anchor("head", P(0, 0))
    c.anchor("nut", P(0, length))
