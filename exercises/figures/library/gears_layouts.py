"""Gear trains and their shafts. They are schematic: no wheel is drawn to the scale of an answer."""

from exercises.figures.canvas import Canvas
from exercises.figures.dimensions import arrow, coordinates, dimension, force, moment, normal_force, note
from exercises.figures.geometry import DOWN, LEFT, ORIGIN, RIGHT, UP, P, clamp
from exercises.figures.givens import Givens
from exercises.figures.labels import Label, symbol
from exercises.figures.machine import centre_line, gear, gear_side, rolling_bearing, shaft, support
from exercises.figures.registry import figure
from solvers.text import Text


def _listed(g: Givens, heading: str, *names: str) -> Label:
    """A heading above those of the givens that this exercise has."""
    label = Label.of(heading)
    for name in names:
        if name in g:
            label += "\n" + g.label(name)
    return label


def _wheel(g: Givens, number: int, *names: str) -> Label:
    return _listed(g, g.words(f"Rad {number}", f"Wheel {number}"), *names)


def _axle(c: Canvas, y: float, left: float, right: float, *bearings: float) -> None:
    """A shaft as one line, with a pair of strokes for each bearing."""
    c.line(P(left, y), P(right, y), pen="thick")
    for x in bearings:
        for side in (-1, 1):
            c.line(
                P(x - 7, y + side * 9), P(x - 7, y + side * 5), P(x + 7, y + side * 5), P(x + 7, y + side * 9)
            )


@figure(
    Text(
        de="Drei Stirnräder in einer Reihe, entlang der Achsen gesehen: Das treibende Rad 2 in der Mitte "
        "kämmt links mit Rad 1 und rechts mit dem gleich großen Rad 3.",
        en="Three wheels in a row, seen along their axes: the driving wheel 2 in the middle meshes with "
        "wheel 1 on the left and with the equal wheel 3 on the right.",
    )
)
def three_wheels(c: Canvas, g: Givens) -> None:
    large, small = 80, 52
    left, right = P(-large - small, 0), P(large + small, 0)
    gear(c, ORIGIN, large)
    for centre in (left, right):
        gear(c, centre, small)
    moment(c, ORIGIN, 44, 140, 40, accent=False)
    c.text(P(0, -large), _wheel(g, 2, "z_2", "n_2", "P_2"), UP, gap=8)
    c.text(left + UP * small, _wheel(g, 1), UP, gap=8)
    c.text(right + UP * small, _wheel(g, 3, "z_3_given"), UP, gap=8)
    if "a" in g:
        for a, b in ((left, ORIGIN), (ORIGIN, right)):
            dimension(c, a, b, g.label("a"), y=large + 30)
    for name, side in (("F_t1", -1), ("F_t_given", 1)):
        if name in g:
            note(c, P(side * large, 0), P(side * (large + 4), large + 8), g.label(name))
    c.anchor("mesh_1", P(-large, 0))
    c.anchor("mesh_3", P(large, 0))


@figure(
    Text(
        de="Eine Welle in zwei Lagern trägt rechts außerhalb von Lager 1 das Rad 2. Es kämmt oben mit Rad 1 "
        "und unten mit Rad 3. Bemaßt sind Lagerabstand und Überhang.",
        en="A shaft in two bearings carries wheel 2 on the right, outside bearing 1. It meshes with wheel 1 "
        "above and wheel 3 below. The bearing distance and the overhang are dimensioned.",
    )
)
def overhung_spur_wheel(c: Canvas, g: Givens) -> None:
    span, radius, mate = 190, 48, 30
    x = span * clamp(g.number("l_overhang", "mm") / g.number("l_span", "mm"), 0.3, 0.55)
    shaft(c, P(-span - 36, 0), [(span + x + 58, 16)])
    gear_side(c, P(x, 0), radius, 26)
    c.text(P(x + 32, 0), _wheel(g, 2), RIGHT)
    for side, number, name in ((-1, 1, "F_t1_given"), (1, 3, "F_t3_given")):
        centre = P(x, side * (radius + mate))
        gear_side(c, centre, mate, 26)
        centre_line(c, centre + LEFT * 13, centre + RIGHT * 13)
        c.text(centre + RIGHT * 24, _wheel(g, number, name), RIGHT)
    support(c, P(-span, 8), "floating")
    support(c, P(0, 8), "locating")
    for at, number in ((-span, 2), (0, 1)):
        c.text(P(at, -12), g.words(f"Lager {number}", f"Bearing {number}"), UP)
    level = radius + 2 * mate + 30
    dimension(c, P(-span, 40), P(0, 40), g.label("l_span"), y=level)
    dimension(c, P(0, 40), P(x, radius + 2 * mate), g.label("l_overhang"), y=level)


@figure(
    Text(
        de="Eine Schrägstirnradstufe von der Seite: Das kleine Rad 1 oben treibt das große Rad 2 unten. "
        "Bemaßt sind beide Teilkreisdurchmesser.",
        en="A helical stage from the side: the small wheel 1 at the top drives the large wheel 2 below. Both "
        "reference diameters are dimensioned.",
    )
)
def helical_stage(c: Canvas, g: Givens) -> None:
    ratio = clamp(g.number("d_2", "mm") / g.number("d_1", "mm"), 1, 3.5)
    small = 124 / (1 + ratio)
    large = small * ratio
    _axle(c, -small, -130, 66, -50, 50)
    _axle(c, large, -66, 66, -50, 50)
    gear_side(c, P(0, -small), small, 46, hand="right")
    gear_side(c, P(0, large), large, 46, hand="left")
    dimension(c, P(23, 0), P(23, -2 * small), g.label("d_1"), x=92, side=RIGHT)
    dimension(c, P(23, 2 * large), P(23, 0), g.label("d_2"), x=92, side=RIGHT)
    c.text(P(-134, -small), _listed(g, g.words("Antrieb", "Input"), "P", "n_1"), LEFT)
    c.text(P(0, -2 * small), _wheel(g, 1), UP, gap=6)
    c.text(P(0, 2 * large), _wheel(g, 2), DOWN, gap=6)
    note(c, P(-14, large + 7), P(-60, large + 46), g.label("beta"), end="arrow")
    c.anchor("mesh", ORIGIN)


@figure(
    Text(
        de="Eine Welle mit dem Loslager A links und dem Festlager B rechts, dazwischen ein Schrägrad. Oben "
        "am Rad wirken die Axialkraft nach rechts, die Radialkraft nach unten und die Umfangskraft aus der "
        "Bildebene heraus. x zeigt nach rechts, y nach oben, z zum Betrachter. Den Außenring von B halten "
        "links ein Sicherungsring und rechts ein Deckel.",
        en="A shaft with the floating bearing A on the left, the locating bearing B on the right and a "
        "helical wheel between. At the top of the wheel, the axial force acts to the right, the radial force "
        "downwards and the tangential force out of the page. x points right, y up and z to the reader. The "
        "outer ring of B is held by a retaining ring on the left and a cover on the right.",
    )
)
def helical_wheel_between_bearings(c: Canvas, g: Givens) -> None:
    span, seat, size = 230, 13, 22
    scale, rim, half = span / g.number("l_AB", "mm"), seat + size, size / 2
    x = clamp(g.number("l_A", "mm") * scale, 56, 150)
    radius = clamp(g.number("d_2", "mm") * scale / 2, 76, 100)
    for side in (-1, 1):
        c.rect(P(-18, side * rim), P(18, side * (rim + 14)), hatch="\\")
        c.rect(P(span - 24, side * rim), P(span + 19, side * (rim + 18)), hatch="\\")
        c.rect(P(span - half - 3, side * (rim - 5)), P(span - half, side * (rim + 4)), fill="ink")
        c.rect(P(span + half, side * (seat - 3)), P(span + half + 3, side * (seat + 4)), fill="ink")
    cover = [(half + 14, rim - 6), (half, rim - 6), (half, rim), (19, rim), (19, rim + 18), (33, rim + 18)]
    c.polygon([P(span + u, v) for u, v in cover] + [P(span + u, -v) for u, v in reversed(cover)], hatch="/")
    shaft(c, P(-52, 0), [(52 + half, 2 * seat), (span - size, 2 * seat + 8), (size + 8, 2 * seat)])
    for at, name in ((0, "A"), (span, "B")):
        rolling_bearing(c, P(at, 0), 2 * seat, size)
        c.text(P(at, -rim - 18), name, UP)
    gear_side(c, P(x, 0), radius, 30)
    centre_line(c, P(x - 15, 0), P(x + 15, 0), overhang=0)

    mesh = P(x, -radius)
    force(c, mesh + UP * 62, mesh + UP * 7, g.label("F_r_given"), share=0.1)
    force(c, mesh + RIGHT * 7, mesh + RIGHT * 70)
    c.text(mesh + RIGHT * 30, g.label("F_a_given"), UP + RIGHT, gap=8, accent=True)
    normal_force(c, mesh, g.label("F_t_given"), UP + LEFT, towards_reader=True)
    note(c, P(span + 29, -rim - 8), P(span + 42, -rim - 30), g.words("Deckel", "cover"))
    ring = g.words("Sicherungs-\nring", "retaining\nring")
    note(c, P(span - half - 1.5, rim + 4), P(span + 14, rim + 46), ring, end="arrow")

    dimension(c, P(0, rim + 14), P(x, radius), g.label("l_A"), y=radius + 28, beyond="a")
    dimension(c, P(0, rim + 14), P(span, rim + 18), g.label("l_AB"), y=radius + 56)
    dimension(c, P(x - 15, radius), P(x - 15, -radius), g.label("d_2"), x=-72)
    origin = P(span + 44, 158)
    coordinates(c, origin, symbol("x"), symbol("y"), length=26)
    c.circle(origin, 4.5, pen="thin", fill="paper")
    c.circle(origin, 1.5, pen="none", fill="ink")
    c.text(origin, symbol("z"), DOWN + LEFT, gap=5)


def _ends(c: Canvas, g: Givens, left: float, right: float) -> None:
    c.text(P(left, 0), _listed(g, g.words("Antrieb", "Input"), "M_in", "n_in"), LEFT, gap=6)
    c.text(P(right, 0), _listed(g, g.words("Abtrieb", "Output"), "P_out"), RIGHT, gap=6)


@figure(
    Text(
        de="Schema eines zweistufigen Getriebes: Antriebswelle mit Rad 1 und Abtriebswelle mit Rad 4 liegen "
        "auf einer Achse, darunter die Vorgelegewelle mit den Rädern 2 und 3. Der Achsabstand ist bemaßt.",
        en="Diagram of a two-stage gearbox: the input shaft with wheel 1 and the output shaft with wheel 4 "
        "lie on one axis, above the countershaft with wheels 2 and 3. The centre distance is dimensioned.",
    )
)
def coaxial_stages(c: Canvas, g: Givens) -> None:
    a, x = 104, 62
    speeds_up = "i_stage" in g and g.number("i_stage") < 1
    first, third = (64, 64) if speeds_up else (30, 38)
    _axle(c, 0, -122, -14, -98, -28)
    _axle(c, 0, 14, 122, 28, 98)
    _axle(c, a, -112, 112, -98, 98)
    wheels = ((P(-x, 0), first), (P(-x, a), a - first), (P(x, a), third), (P(x, 0), a - third))
    for number, (centre, radius) in enumerate(wheels, 1):
        gear_side(c, centre, radius, 24)
        side = DOWN if centre.y else UP
        c.text(centre + side * radius, _wheel(g, number, f"z_{number}"), side, gap=6)
        c.anchor(f"wheel_{number}", centre)
    _ends(c, g, -122, 122)
    dimension(c, P(116, a), P(116, 0), g.label("a"), x=116, side=RIGHT)
    c.line(P(112, a), P(121, a), pen="thin")


@figure(
    Text(
        de="Schema eines zweistufigen Getriebes: Das Hohlrad 1 auf der Antriebswelle umschließt das Ritzel 2 "
        "der Vorgelegewelle. Deren Rad 3 kämmt mit Rad 4, das mittig zwischen den Lagern der Abtriebswelle "
        "sitzt. An- und Abtriebswelle liegen auf einer Achse.",
        en="Diagram of a two-stage gearbox: the ring gear 1 on the input shaft encloses pinion 2 on the "
        "countershaft. Wheel 3 on that shaft meshes with wheel 4, which sits midway between the bearings of "
        "the output shaft. The input and output shafts lie on one axis.",
    )
)
def ring_gear_stages(c: Canvas, g: Givens) -> None:
    a, pinion, fourth, x = 82, 36, 38, 56
    ring = a + pinion
    _axle(c, 0, -160, -100, -142, -120)
    _axle(c, 0, -10, 126, x - 50, x + 50)
    _axle(c, a, -70, 120, x - 50, x + 50)
    c.line(P(-58, -ring - 4), P(-100, -ring - 4), P(-100, ring + 4), P(-58, ring + 4), pen="thick")
    for side in (-1, 1):
        c.rect(P(-82, side * ring), P(-58, side * (ring + 9)), fill="tint")
    for centre, radius in ((P(-70, a), pinion), (P(x, a), a - fourth), (P(x, 0), fourth)):
        gear_side(c, centre, radius, 24)
    c.text(P(-106, -ring + 14), _listed(g, g.words("Hohlrad 1", "Ring gear 1"), "z_1", "m_12"), LEFT)
    note(c, P(-72, a - 16), P(-112, a - 30), _wheel(g, 2, "z_2"))
    c.text(P(x, 2 * a - fourth), _wheel(g, 3), DOWN, gap=6)
    c.text(P(x, -fourth), _wheel(g, 4, "z_4", "m_34"), UP, gap=6)
    c.text(P(126, a), g.label("n_23"), RIGHT)
    _ends(c, g, -160, 126)
    centre_line(c, P(-92, 0), P(-18, 0))
    dimension(c, P(-30, a), P(-30, 0), symbol("a"), side=RIGHT)


@figure(
    Text(
        de="Schema einer Handwinde: Die Kurbel dreht Rad 1, das Rad 2 treibt. Rad 3 auf derselben Welle "
        "treibt Rad 4 an der Seiltrommel, an der die Last hängt. Bemaßt sind Kurbellänge und "
        "Trommeldurchmesser.",
        en="Diagram of a hand winch: the crank turns wheel 1, which drives wheel 2. Wheel 3 on the same "
        "shaft drives wheel 4 on the rope drum, from which the load hangs. The crank's length and the drum's "
        "diameter are dimensioned.",
    )
)
def hand_winch(c: Canvas, g: Givens) -> None:
    middle, low, drum, crank = 76, 152, 30, 104
    _axle(c, 0, -62, 44, -34, 32)
    _axle(c, middle, -46, 112, -34, 100)
    _axle(c, low, 22, 216, 34, 204)
    c.line(P(-62, 0), P(-62, -crank), P(-76, -crank), pen="thick")
    c.rect(P(-108, -crank - 5), P(-76, -crank + 5), fill="tint")
    for centre, radius in ((ORIGIN, 20), (P(0, middle), 56), (P(66, middle), 24), (P(66, low), 52)):
        gear_side(c, centre, radius, 20)
    c.text(P(0, -20), _wheel(g, 1, "z_1"), UP, gap=6)
    c.text(P(-14, middle + 44), _wheel(g, 2), LEFT)
    note(c, P(68, middle - 14), P(100, middle - 48), _wheel(g, 3, "z_3"))
    c.text(P(66, low + 52), _wheel(g, 4), DOWN, gap=6)
    dimension(c, P(-62, 0), P(-108, -crank), g.label("l_crank"), x=-126)
    normal_force(c, P(-92, -crank - 16), g.label("F_hand"), towards_reader=False)

    c.rect(P(100, low - drum), P(180, low + drum), fill="tint")
    for x in (96, 180):
        c.rect(P(x, low - drum - 9), P(x + 4, low + drum + 9), fill="paper")
    for x in range(108, 150, 8):
        c.line(P(x, low - drum), P(x + 4, low + drum))
    c.line(P(158, low - drum), P(158, low + 82), pen="thick")
    c.rect(P(114, low + 82), P(202, low + 122), fill="tint")
    c.text(P(158, low + 102), g.label("m_load"))
    dimension(c, P(184, low + drum), P(184, low - drum), g.label("d_drum"), x=228, side=RIGHT)
    arrow(c, P(218, low + 122), P(218, low + 78))
    c.text(P(222, low + 102), g.label("h") + "\n" + g.label("t"), RIGHT)
