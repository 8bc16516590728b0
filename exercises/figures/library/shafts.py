"""Shafts: their loads, sections and notches."""

from functools import partial
from itertools import accumulate, pairwise

from exercises.figures.canvas import Canvas
from exercises.figures.charts import Axes, Scale
from exercises.figures.dimensions import angle, coordinates, diameter, dimension, force, moment, note
from exercises.figures.geometry import DOWN, LEFT, ORIGIN, RIGHT, UP, P, arc_points, clamp, mirrored, polar
from exercises.figures.givens import Givens
from exercises.figures.labels import SMALL_SIZE, symbol
from exercises.figures.machine import break_points, centre_cross, centre_line, gear, gear_side, shaft, support
from exercises.figures.registry import figure
from exercises.notation.numbers import format_number
from solvers import shafts
from solvers.text import Text


def shaft_piece(c: Canvas, upper: list[P]) -> None:
    """A piece of a level shaft, broken off at both ends, from its upper contour. The axis is y = 0."""
    lower = mirrored(upper, ORIGIN, RIGHT)
    right, left = break_points(upper[-1], lower[0]), break_points(lower[-1], upper[0])
    c.polygon([*upper, *right, *lower, *left], pen="none", fill="tint")
    for contour, edge in ((upper, right), (lower, left)):
        c.line(*contour)
        c.smooth(*edge, pen="thin")
    centre_line(c, P(upper[0].x, 0), P(upper[-1].x, 0))


def bevel_wheel(c: Canvas, g: Givens, x: float, radius: float) -> None:
    """The pitch cone on the axis y = 0, with the force F_2 square to it at the angle alpha."""
    alpha = g.number("alpha", "deg")
    contact, flank = P(x, -radius), polar(alpha, 17)
    upper = [contact - flank, contact + flank, contact + flank + P(6, 4)]
    c.polygon(upper + mirrored(upper, ORIGIN, RIGHT), fill="tint")
    c.line(upper[1], P(upper[1].x, -upper[1].y), pen="thin")
    c.line(contact, contact + UP * 66, pen="thin")
    force(c, contact + polar(90 + alpha, 80), contact, g.label("F_2"), UP, share=0)
    angle(c, contact, 90, 90 + alpha, "", radius=46)
    c.text(contact + P(8, -56), g.label("alpha"), RIGHT)


def _bearings(c: Canvas, radius: float, *, locating: tuple[str, float], floating: tuple[str, float]) -> None:
    """Each is a name and its place along the shaft."""
    support(c, P(locating[1], radius), "locating")
    support(c, P(floating[1], radius), "floating")
    for name, x in (locating, floating):
        c.text(P(x, -radius), name, UP)


def _stations(g: Givens, names: str, total: float) -> list[float]:
    """Where a chain of lengths ends on the page: each has room for its label, and the rest is shared out."""
    lengths = [g.number(name, "mm") for name in names]
    rooms = [g.label(name).width() + 8 for name in names]
    spare = max(0, total - sum(rooms)) / sum(lengths)
    return [0, *accumulate(room + spare * length for room, length in zip(rooms, lengths, strict=True))]


def _chain(c: Canvas, g: Givens, names: str, feet: list[P], y: float) -> None:
    for name, (start, end) in zip(names, pairwise(feet), strict=True):
        dimension(c, start, end, g.label(name), y=y)


@figure(
    Text(
        de="Zwei Wellenstücke: links ein Absatz mit Ausrundung, rechts eine umlaufende Rundnut. Bemaßt sind "
        "die Durchmesser, die Radien und die Nuttiefe.",
        en="Two pieces of shaft: on the left a shoulder with a fillet, on the right a round groove. The "
        "diameters, the radii and the groove's depth are dimensioned.",
    )
)
def shoulder_and_groove(c: Canvas, g: Givens) -> None:
    small = 46
    scale = 2 * small / g.number("d_1", "mm")
    large = clamp(g.number("D_1", "mm") * scale / 2, small + 9, small + 22)
    fillet = clamp(g.number("r_1", "mm") * scale, 5, large - small - 1)
    corner = P(90 - fillet, -small - fillet)
    shaft_piece(c, [P(0, -small), *arc_points(corner, fillet, 270, 360), P(90, -large), P(170, -large)])
    c.line(P(90, -large), P(90, large))
    _across(c, g, "d_1", 44, small)
    _across(c, g, "D_1", 140, large)
    note(c, corner + polar(315, fillet), P(66, -large - 20), g.label("r_1"), end="arrow")

    middle, root = 320, clamp(g.number("d_2", "mm") * scale / 2, 44, 56)
    depth = clamp(g.number("t_2", "mm") * scale, 12, 22)
    rim, radius = root + depth, depth * clamp(g.number("r_2", "mm") / g.number("t_2", "mm"), 0.3, 1)
    groove = arc_points(P(middle, -root - radius), radius, 180, 360)
    left, right = middle - radius, middle + radius
    shaft_piece(c, [P(220, -rim), P(left, -rim), *groove, P(right, -rim), P(410, -rim)])
    for x in (left, right):
        c.line(P(x, -rim), P(x, rim))
    _across(c, g, "D_2", 254, rim)
    dimension(c, P(middle, root), P(middle, -root), "", x=384)
    _covered_label(c, g, "d_2", 384)
    dimension(c, P(384, -root), P(384, -rim), "")
    c.text(P(384, -rim - 14), g.label("t_2"), UP)
    note(
        c,
        P(middle, -root - radius) + polar(295, radius),
        P(middle - 14, -rim - 22),
        g.label("r_2"),
        end="arrow",
    )
    for x, number in ((85, 1), (315, 2)):
        c.text(P(x, max(large, rim) + 8), g.words(f"Welle {number}", f"Shaft {number}"), DOWN)


def _across(c: Canvas, g: Givens, name: str, x: float, radius: float) -> None:
    dimension(c, P(x, radius), P(x, -radius), "")
    _covered_label(c, g, name, x)


def _covered_label(c: Canvas, g: Givens, name: str, x: float) -> None:
    """Upright beside a diameter's dimension line, with a gap in the centre line."""
    c.rect(P(x - 22, -3), P(x - 1, 3), pen="none", fill="tint")
    c.text(P(x, 0), g.label(name), LEFT, gap=3, angle=90)


@figure(
    Text(
        de="Eine waagerechte Welle in den Lagern A und B. Rechts von B folgen ein Absatz und die fliegend "
        "gelagerte Trommel, an deren Wand die Wäsche als Punktmasse liegt.",
        en="A horizontal shaft in the bearings A and B. To the right of B come a shoulder and the overhung "
        "drum, on whose wall the laundry lies as a point mass.",
    )
)
def washing_drum(c: Canvas, g: Givens) -> None:
    b, step, back, front, radius = 112, 160, 224, 324, 92
    c.rect(P(back, -radius), P(front, radius), fill="paper")
    shaft(c, P(-16, 0), [(step + 16, 28), (back - step, 18)])
    centre_line(c, P(back + 16, 0), P(front, 0))
    _bearings(c, 14, floating=("A", 0), locating=("B", b))
    dimension(c, P(0, 46), P(b, 46), g.label("l_AB"), y=76)
    dimension(c, P(front, radius), P(front, -radius), g.label("d_drum"), x=front + 34)
    sizes = g.label("D") + "\n" + g.label("d") + "\n" + g.label("r")
    note(c, P(step + 1, -10), P(step - 14, -72), sizes, end="arrow")
    middle = (back + front) / 2
    c.circle(P(middle, 9 - radius), 9, pen="none", fill="accent")
    c.text(P(middle, 20 - radius), g.label("m_laundry"), DOWN, accent=True)
    c.text(P(middle, radius - 4), g.label("m_drum"), UP)
    moment(c, P(196, 0), 24, 100, -110, axis=RIGHT, accent=False)
    c.text(P(192, 26), symbol("n"), DOWN)


@figure(
    Text(
        de="Diagramm der Formzahl eines Absatzes unter Biegung über r/t von 0,2 bis 1, mit je einer "
        "fallenden Kurve für d/D von 0,7 bis 0,9.",
        en="Chart of the stress concentration factor of a shoulder in bending over r/t from 0.2 to 1, with a "
        "falling curve for each d/D from 0.7 to 0.9.",
    )
)
def shoulder_chart(c: Canvas, g: Givens) -> None:
    x, y = Scale(0.2, 1, symbol("r/t"), 0.1, 2), Scale(1.3, 3, symbol("alpha_k"), 0.2, 2)
    axes = Axes(c, x, y, width=336, height=340)
    for ratio in (0.7, 0.75, 0.8, 0.85, 0.9):
        curve = partial(shafts.shoulder_chart, d_D=ratio)
        axes.curve(curve, x.low, x.high)
        c.text(
            axes.point(x.high, curve(x.high)),
            format_number(ratio, c.lang),
            RIGHT,
            size=SMALL_SIZE,
            accent=True,
        )
    c.text(axes.point(x.high, 1.9), symbol("d/D"), RIGHT, accent=True)
    c.text(axes.point(0.98, 2.85), g.words("Absatz unter Biegung", "Shoulder in bending"), LEFT)


@figure(
    Text(
        de="Ein Stück der Vollwelle, belastet durch Axialkraft, Drehmoment und Biegemoment.",
        en="A piece cut out of the solid shaft, loaded by an axial force, a torque and a bending moment.",
    )
)
def loaded_shaft_section(c: Canvas, g: Givens) -> None:
    radius, half = 22, 96
    shaft_piece(c, [P(-half, -radius), P(half, -radius)])
    dimension(c, P(0, -radius), P(0, radius), "")
    note(c, P(0, -radius), P(0, -radius - 34), g.label("d"), end="none")
    for side in (-1, 1):
        force(c, P(side * 200, 0), P(side * 132, 0), g.label("F_ax") if side > 0 else "", UP, share=0.35)
        moment(c, P(side * 60, 0), 38, -side * 135, side * 135, axis=RIGHT)
        start = 90 - side * 90
        moment(c, P(side * 68, 0), 52, start - side * 50, start + side * 50)
    c.text(P(104, -34), g.label("M_b"), UP + RIGHT, accent=True)
    c.text(P(52, 42), g.label("M_t"), DOWN, accent=True)


@figure(
    Text(
        de="Eine Welle trägt von links nach rechts das Kegelrad 2, das Festlager A, die Räder 3 und 4 und "
        "das Loslager B. Am Kegelrad drückt oben eine Kraft nach rechts unten, an Rad 3 eine nach unten "
        "und an Rad 4 eine nach oben.",
        en="From left to right a shaft carries the bevel wheel 2, the locating bearing A, the wheels 3 and 4 "
        "and the floating bearing B. A force pushes down and to the right on top of the bevel wheel, one "
        "down on wheel 3, and one up on wheel 4.",
    )
)
def bevel_wheel_shaft(c: Canvas, g: Givens) -> None:
    _, a, third, fourth, b = _stations(g, "abce", 326)
    radius = clamp(g.number("D", "mm") * 0.36, 46, 68)
    shaft(c, P(0, 0), [(b + 10, 14)])
    bevel_wheel(c, g, 0, radius)
    dimension(c, P(0, radius), P(0, -radius), g.label("D"), x=-76)
    for x, size, name in ((third, 36, "3"), (fourth, 28, "4")):
        gear_side(c, P(x, 0), size, 20)
        c.text(P(x, 0), name)
    c.text(P(0, 0), "2")
    force(c, P(third, -90), P(third, -36), g.label("F_3"), share=0.2)
    force(c, P(fourth, 78), P(fourth, 28), g.label("F_4"), LEFT, share=0.3)
    _bearings(c, 7, locating=("A", a), floating=("B", b))
    _chain(c, g, "abce", [P(0, radius), P(a, 36), P(third, 86), P(fourth, 80), P(b, 40)], 114)
    coordinates(c, P(b - 34, -56), symbol("x"), symbol("y"))


@figure(
    Text(
        de="Das Kegelrad in Achsrichtung gesehen, mit der Umfangskraft an seinem mittleren Durchmesser.",
        en="The bevel wheel seen along its axis, with the tangential force at its mean diameter.",
    )
)
def wheel_with_tangential_force(c: Canvas, g: Givens) -> None:
    radius = clamp(g.number("D", "mm") * 0.35, 56, 84)
    gear(c, ORIGIN, radius)
    force(c, P(-96, -radius), P(0, -radius), g.label("F_Z"), share=0.35)
    dimension(c, P(0, radius), P(0, -radius), g.label("D"), x=radius + 34)
    moment(c, ORIGIN, radius + 14, 225, 170, g.label("n"), LEFT, accent=False)


@figure(
    Text(
        de="Die Querschnitte der gewählten Hohlwelle und der gewählten Vollwelle, im selben Maßstab.",
        en="The sections of the chosen hollow shaft and the chosen solid shaft, to the same scale.",
    )
)
def hollow_and_solid_section(c: Canvas, g: Givens) -> None:
    outer, solid = 62, P(220, 0)
    scale = outer / g.number("d_a_given", "mm")
    inner, full = (clamp(g.number(name, "mm") * scale, 10, 80) for name in ("d_i_given", "d_given"))
    c.circle(ORIGIN, outer, hatch="/")
    c.circle(ORIGIN, inner, fill="paper")
    c.circle(solid, full, hatch="/")
    diameter(c, ORIGIN, inner, g.label("d_i_given"), angle=55, reach=outer - inner + 22)
    for centre, radius, name in ((ORIGIN, outer, "d_a_given"), (solid, full, "d_given")):
        centre_cross(c, centre, radius)
        dimension(c, centre + LEFT * radius, centre + RIGHT * radius, g.label(name), y=outer + 34)


@figure(
    Text(
        de="Eine Welle mit dem Loslager A, einer Trommel, dem Festlager B und einem freien Ende. Das Seil "
        "zieht vorn an der Trommel nach unten. Am freien Ende wirken eine Kraft nach unten und eine "
        "Axialkraft nach links.",
        en="A shaft with the floating bearing A, a drum, the locating bearing B and a free end. The rope "
        "pulls down on the front of the drum. A downward force and an axial force to the left act on "
        "the free end.",
    )
)
def overhung_drum_shaft(c: Canvas, g: Givens) -> None:
    _, drum, b, end = _stations(g, "abc", 340)
    radius = clamp(g.number("d", "mm") * 0.2, 44, 62)
    shaft(c, P(-10, 0), [(end + 10, 14)])
    c.rect(P(drum - 24, -radius), P(drum + 24, radius), fill="tint")
    for x in (drum - 28, drum + 24):
        c.rect(P(x, -radius - 6), P(x + 4, radius + 6), fill="tint")
    c.line(P(drum, -radius), P(drum, 0), pen="thick")
    c.circle(P(drum, 0), 3, pen="none", fill="accent")
    force(c, P(drum, 0), P(drum, radius + 46), g.label("F_u"), share=0.82)
    dimension(c, P(drum - 28, radius), P(drum - 28, -radius), "", x=drum - 44)
    note(c, P(drum - 44, -radius), P(drum - 44, -radius - 20), g.label("d"), end="none")
    _bearings(c, 7, floating=("A", 0), locating=("B", b))
    force(c, P(end, -64), P(end, -7), g.label("F_1"), share=0.15)
    force(c, P(end + 74, 0), P(end, 0), g.label("F_a"), DOWN, share=0.33)
    _chain(c, g, "abc", [P(0, 40), P(drum, radius + 48), P(b, 36), P(end, 8)], radius + 82)
    coordinates(c, P(b - 20, -48), symbol("x"), symbol("y"))
