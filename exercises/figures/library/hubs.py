"""Shaft-hub joints."""

from math import asin, degrees

from exercises.figures.canvas import Canvas
from exercises.figures.dimensions import diameter, dimension, force, note, pressure
from exercises.figures.geometry import ORIGIN, UP, P, arc_points, clamp, polar
from exercises.figures.givens import Givens
from exercises.figures.labels import symbol
from exercises.figures.library.shafts import shaft_piece
from exercises.figures.machine import centre_cross
from exercises.figures.registry import figure
from solvers.text import Text


@figure(
    Text(
        de="Querschnitt einer Keilwelle mit geraden Flanken. Bemaßt sind Innen- und Außendurchmesser.",
        en="Section of a straight-sided splined shaft, with its inner and outer diameter dimensioned.",
    )
)
def splined_shaft_section(c: Canvas, g: Givens) -> None:
    count, outer = round(clamp(g.number("i"), 4, 20)), 84
    inner = clamp(outer * g.number("d", "mm") / g.number("D", "mm"), 56, outer - 10)
    pitch = 360 / count
    # The flanks of a spline are parallel, so it spans a smaller angle at its tip than at its foot.
    half_width = 1.5 * inner / count
    tip, foot = (degrees(asin(half_width / radius)) for radius in (outer, inner))
    outline = []
    for middle in (index * pitch for index in range(count)):
        outline += arc_points(ORIGIN, outer, middle - tip, middle + tip)
        outline += arc_points(ORIGIN, inner, middle + foot, middle + pitch - foot)
    c.polygon(outline, hatch="/")
    centre_cross(c, ORIGIN, outer)
    diameter(c, ORIGIN, inner, g.label("d"), angle=pitch / 2, reach=34)
    dimension(c, P(-outer, 0), P(outer, 0), g.label("D"), y=outer + 34)
    note(c, polar(180 - pitch, outer), polar(180 - pitch, outer + 26), g.label("i"), end="arrow")


@figure(
    Text(
        de="Schnitt durch einen Ring, der auf eine Vollwelle gepresst ist. Der Fugendruck wirkt ringsum "
        "auf die Welle, und eine Axialkraft schiebt am Ring.",
        en="Section through a ring that is pressed onto a solid shaft. The joint pressure acts all round the "
        "shaft, and an axial force pushes on the ring.",
    )
)
def press_fit_section(c: Canvas, g: Givens) -> None:
    radius, rim = 42, 82
    length = 2 * radius * clamp(g.number("l", "mm") / g.number("d", "mm"), 0.5, 1.6)
    shaft_piece(c, [P(-80, -radius), P(length + 70, -radius)])
    for side in (-1, 1):
        c.rect(P(0, side * radius), P(length, side * rim), hatch="/")
        pressure(c, P(0, side * radius), P(length, side * radius), UP * side)
        force(c, P(-56, side * 62), P(0, side * 62))
    c.text(
        P(-40, -68), symbol("F_ax") + g.words(" (insgesamt)", " (in total)"), P(-1, -1), gap=2, accent=True
    )
    note(c, P(length - 6, -radius), P(length + 26, -rim), g.label("p"))
    dimension(c, P(0, rim), P(length, rim), g.label("l"), y=rim + 28)
    x = length + 46
    dimension(c, P(x, radius), P(x, -radius), "")
    note(c, P(x, radius), P(x, radius + 20), g.label("d"), end="none")
