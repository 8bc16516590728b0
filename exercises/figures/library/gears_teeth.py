"""Involute teeth, seen along the axis."""

from math import acos, cos, degrees, radians, tan

from exercises.figures.canvas import Canvas
from exercises.figures.dimensions import angle, dimension, force, moment, note
from exercises.figures.geometry import DOWN, LEFT, ORIGIN, RIGHT, UP, P, arc_points, clamp, polar
from exercises.figures.givens import Givens
from exercises.figures.labels import symbol
from exercises.figures.machine import broken_part, centre_cross, centre_line
from exercises.figures.registry import figure
from solvers.text import Text

_PRESSURE_ANGLE = 20
_ADDENDUM, _DEDENDUM = 1.0, 1.25


def _base_radius(z: int, m: float) -> float:
    return m * z / 2 * cos(radians(_PRESSURE_ANGLE))


def _half_thickness(z: int, m: float, radius: float) -> float:
    """Half the angle that a tooth spans at this radius. Below the base circle its flanks are radial."""
    here, reference = acos(min(1, _base_radius(z, m) / radius)), radians(_PRESSURE_ANGLE)
    return 90 / z + degrees((tan(reference) - reference) - (tan(here) - here))


def _teeth(z: int, m: float, directions: list[float]) -> list[P]:
    """The outline of teeth that point in these ascending directions, on a wheel round the origin."""
    root, tip = m * (z / 2 - _DEDENDUM), m * (z / 2 + _ADDENDUM)
    count = int(clamp(m / 3, 5, 14))
    radii = [root + (tip - root) * i / count for i in range(count + 1)]
    flank = [(radius, _half_thickness(z, m, radius)) for radius in radii]
    outline = []
    for direction in directions:
        outline += [polar(direction - half, radius) for radius, half in flank]
        outline += [polar(direction + half, radius) for radius, half in reversed(flank)]
    return outline


@figure(
    Text(
        de="Ein Zahn als eingespannter Balken: Die Umfangskraft greift oben quer an. Bemaßt sind ihr "
        "Hebelarm bis zum Fußquerschnitt und die Dicke dieses Querschnitts.",
        en="A tooth as a clamped beam: the tangential force acts across its top. Its lever arm down to the "
        "root section and the thickness of that section are dimensioned.",
    )
)
def cantilever_tooth(c: Canvas, g: Givens) -> None:
    m = 68
    half = clamp(g.number("s_Fn_star"), 1.3, 2.4) * m / 2
    height = clamp(g.number("h_Fa_star"), 1.5, 2.5) * m
    flank = [P(half - (half - 22) * (i / 10) ** 2, -height * i / 10) for i in range(11)]
    side = [P(140, 66), P(140, 14), *arc_points(P(half + 14, 0), 14, 270, 180), *flank]
    broken_part(c, side + [P(-point.x, point.y) for point in reversed(side)])
    c.line(P(-half, 0), P(half, 0), pen="thick")
    c.line(P(-half, 0), P(-half, -height), P(half, -height), P(half, 0), pen="hidden")
    centre_line(c, P(0, -height), P(0, 8))

    force(c, P(-half - 84, -height), P(-22, -height), symbol("F_t"), share=0.2)
    lever = symbol("h_Fa") + f" = {g.text('h_Fa_star')} · " + symbol("m")
    dimension(c, P(half, 0), P(half, -height), lever, x=half + 46, side=RIGHT)
    thickness = symbol("s_Fn") + f" = {g.text('s_Fn_star')} · " + symbol("m")
    dimension(c, P(-half, 0), P(half, 0), thickness, y=46)


@figure(
    Text(
        de="Drei Evolventenzähne mit Teilkreis und Grundkreis. Auf einer Tangente an den Grundkreis ist die "
        "Eingriffsteilung als Abstand zweier gleichgerichteter Flanken bemaßt.",
        en="Three involute teeth with their reference and base circles. On a tangent to the base circle, the "
        "base pitch is dimensioned as the distance between two like flanks.",
    )
)
def involute_pitches(c: Canvas, g: Givens) -> None:
    z, m = 20, 32
    radius, base, root = m * z / 2, _base_radius(z, m), m * (z / 2 - _DEDENDUM)
    # The left flank of the middle tooth passes through the pitch point, at the top.
    middle, pitch = 90 - 90 / z, 360 / z
    first, last = middle - 1.5 * pitch, middle + 1.5 * pitch
    teeth = _teeth(z, m, [middle - pitch, middle, middle + pitch])
    broken_part(
        c, [polar(first, root - 26), polar(first, root), *teeth, polar(last, root), polar(last, root - 26)]
    )
    c.arc(ORIGIN, radius, first - 2, last + 2, pen="centre")
    c.arc(ORIGIN, base, first - 2, last + 2, pen="thin")
    note(c, polar(first - 1, radius), P(186, -292), g.words("Teilkreis", "reference\ncircle"), end="none")
    note(c, polar(first - 1, base), P(176, -226), g.words("Grundkreis", "base circle"), end="none")

    point, way = polar(90, radius), polar(_PRESSURE_ANGLE)
    touch = polar(90 + _PRESSURE_ANGLE, base)
    previous = point - way * (radians(pitch) * base)
    c.line(touch - way * 56, point + way * 176, pen="accent-thin")
    for contact in (previous, point):
        c.circle(contact, 3, pen="none", fill="accent")
    dimension(c, previous, point, symbol("p_e"), offset=72)
    c.line(point, point + RIGHT * 166, pen="thin")
    angle(c, point, 0, _PRESSURE_ANGLE, g.label("alpha"), radius=156)
    c.text(point + way * 120, g.words("Eingriffslinie", "line of action"), UP + LEFT, accent=True)
    c.text(P(20, -(root - 26) * 0.86), g.label("m"), DOWN)


@figure(
    Text(
        de="Stirnansicht eines Ritzels mit seiner Handkurbel. Kopf-, Teil-, Grund- und Fußkreis sind "
        "benannt, die Kurbellänge ist bemaßt.",
        en="End view of a pinion with its hand crank. The tip, reference, base and root circles are named, "
        "and the crank's length is dimensioned.",
    )
)
def crank_pinion(c: Canvas, g: Givens) -> None:
    z, radius = round(clamp(g.number("z_1"), 12, 30)), 84
    m, handle = 2 * radius / z, P(-236, 0)
    c.polygon(_teeth(z, m, [360 * i / z for i in range(z)]), fill="tint")
    circles = {
        "d_a1": radius + _ADDENDUM * m,
        "d_1": radius,
        "d_b1": _base_radius(z, m),
        "d_f1": radius - _DEDENDUM * m,
    }
    for (name, size), direction in zip(circles.items(), (36, 12, -12, -36), strict=True):
        c.circle(ORIGIN, size, pen="centre" if name == "d_1" else "thin")
        note(c, polar(direction, size), polar(direction, 122), symbol(name), end="arrow")

    c.polygon([*arc_points(ORIGIN, 20, -88, 88), *arc_points(handle, 12, 92, 268)], fill="paper")
    for centre, size in ((ORIGIN, 11), (handle, 6)):
        c.circle(centre, size, fill="tint")
        centre_cross(c, centre, size)
    dimension(c, handle, ORIGIN, g.label("l_crank"), y=124)
    moment(c, ORIGIN, 112, 120, 70, g.label("M_in_given"))
    c.text(P(-124, -74), g.label("z_1") + "\n" + g.label("m_n") + "\n" + g.label("beta"), LEFT)
