"""Bolts to be chosen or checked, and what they hold."""

from exercises.figures.canvas import Canvas, Hatch
from exercises.figures.dimensions import arrow, dimension, force, note, pressure
from exercises.figures.geometry import DOWN, LEFT, RIGHT, UP, P, arc_points, clamp, polar
from exercises.figures.givens import Givens
from exercises.figures.labels import symbol
from exercises.figures.machine import (
    CORE,
    NUT_HEIGHT,
    bolt,
    broken_part,
    centre_cross,
    centre_line,
    ground,
    nut,
)
from exercises.figures.registry import figure
from solvers.text import Text


def _threaded(c: Canvas, left: float, right: float, d: float) -> None:
    """A level length of male thread on the axis y = 0, chamfered at both ends."""
    r, core = d / 2, CORE * d / 2
    top = [P(left, -core), P(left + r - core, -r), P(right - r + core, -r), P(right, -core)]
    c.polygon([*top, *(P(point.x, -point.y) for point in reversed(top))], fill="tint")
    for y in (-core, core):
        c.line(P(left, y), P(right, y), pen="thin")


def _hexagon_from_above(c: Canvas, centre: P, radius: float) -> None:
    c.polygon([centre + polar(60 * corner, radius) for corner in range(6)], fill="tint")


@figure(
    Text(
        de="Eine Stange mit durchgehendem Gewinde wird an zwei Muttern auseinandergezogen. Die belastete "
        "Länge zwischen den Muttern ist bemaßt.",
        en="A fully threaded rod is pulled apart at two nuts. The loaded length between the nuts is "
        "dimensioned.",
    )
)
def threaded_rod(c: Canvas, g: Givens) -> None:
    half, d = 104, 20
    _threaded(c, -half - 28, half + 28, d)
    centre_line(c, P(-half - 28, 0), P(half + 28, 0), overhang=0)
    for way in (LEFT, RIGHT):
        nut(c, way * half, way, d)
        force(c, way * (half + 28), way * (half + 88), g.label("F"), share=0.66)
    dimension(c, P(-half, 17), P(half, 17), g.label("l"), y=48)
    note(c, P(-40, -d / 2), P(-22, -38), g.words("Klasse ", "class ") + g.text("property_class"), end="arrow")


@figure(
    Text(
        de="Schnitt durch zwei Platten mit Sechskantschraube und Mutter, nicht maßstäblich. Bemaßt sind die "
        "Plattendicke, die Schraubenlänge ab der Kopfauflage und der Überstand über die Mutter.",
        en="Section through two plates with a hexagon bolt and nut, not to scale. The plates' thickness, "
        "the bolt's length from under the head and its projection beyond the nut are dimensioned.",
    )
)
def plates_to_bolt(c: Canvas, g: Givens) -> None:
    d, hole, rim, grip = 36, 21, 92, 104
    nut_top = grip + NUT_HEIGHT * d
    tip = nut_top + 16
    plates: tuple[tuple[float, Hatch], ...] = ((0, "/"), (grip / 2, "\\"))
    for top, hatch in plates:
        bottom = top + grip / 2
        c.rect(P(-hole, top), P(hole, bottom))
        for side in (-1, 1):
            outline = [P(rim, top), P(hole, top), P(hole, bottom), P(rim, bottom)]
            broken_part(c, [P(side * point.x, point.y) for point in outline], hatch=hatch)
    bolt(c, P(0, 0), DOWN, d, tip, thread=tip - grip + 20)
    nut(c, P(0, grip), DOWN, d)

    dimension(c, P(-rim, 0), P(-rim, grip), g.label("l_K"), x=-rim - 22)
    dimension(c, P(-rim, 0), P(-d / 2, tip), symbol("l"), x=-rim - 54, side=LEFT)
    projection = "≥ " + g.text("overhang") + " " + symbol("P")
    dimension(c, P(26, nut_top), P(d / 2, tip), projection, x=rim + 18, side=RIGHT)

    eccentric = str(g.option("load_case")).endswith("eccentric")
    for x in (70,) if eccentric else (-48, 48):
        force(c, P(x, 0), P(x, -48))
        force(c, P(x, grip), P(x, tip + 26))
    total = "" if eccentric else g.words(" (insgesamt)", " (in total)")
    c.text(P(70 if eccentric else 0, -50), g.label("F_Ao") + total, UP, accent=True)


@figure(
    Text(
        de="Eine waagerechte Schraube mit dem Kopf links. Ihr größeres Gewinde läuft in der linken, ihr "
        "kleineres in der rechten Platte; dazwischen liegt ein dünner Schaft. Beide Platten sind längs "
        "geführt.",
        en="A level screw with its head on the left. Its larger thread runs in the left plate and its "
        "smaller one in the right plate, with a thin shank between. Both plates are guided lengthwise.",
    )
)
def differential_screw(c: Canvas, g: Givens) -> None:
    large, small, shank, rim, end = 40, 30, 17, 62, 330
    for side in (UP, DOWN):
        ground(c, P(20, 0) + side * (rim + 3), P(end - 6, 0) + side * (rim + 3), side)
    c.rect(P(40, -rim), P(82, rim), hatch="/")
    c.rect(P(262, -rim), P(304, rim), hatch="\\")
    c.rect(P(100, -shank / 2), P(250, shank / 2), fill="tint")
    bolt(c, P(0, 0), RIGHT, large, 108, thread=96)
    _threaded(c, 238, end, small)
    centre_line(c, P(116, 0), P(end, 0))

    note(c, P(96, -large / 2), P(112, -44), g.text("thread_head"), end="arrow")
    note(c, P(250, -small / 2), P(234, -44), g.text("thread_tip"), end="arrow")
    dimension(c, P(136, -shank / 2), P(136, shank / 2), g.label("d_shank"), beyond="b", side=RIGHT)


@figure(
    Text(
        de="Ein Sechskantkopf von oben, mit der Kennzeichnung aus der Aufgabe.",
        en="A hexagon head from above, with the marking that the task names.",
    )
)
def head_marking(c: Canvas, g: Givens) -> None:
    _hexagon_from_above(c, P(0, 0), 70)
    c.circle(P(0, 0), 58, pen="thin")
    c.text(P(0, 0), g.text("property_class"), size=34)


@figure(
    Text(
        de="Schnitt durch ein Rohrende mit Flansch. Durchsteckschrauben halten einen ebenen Deckel, auf den "
        "von innen der Druck wirkt. Der Durchmesser des Deckels ist bemaßt.",
        en="Section through the flanged end of a pipe. Through bolts hold a flat cover, on which the "
        "pressure acts from inside. The cover's diameter is dimensioned.",
    )
)
def pipe_cover(c: Canvas, g: Givens) -> None:
    bore, wall, circle, rim, thick, d, end = 72, 83, 104, 124, 22, 13, 104
    c.rect(P(-rim, -thick), P(rim, 0), hatch="/")
    for side in (-1, 1):
        outline = [P(bore, end), P(bore, 0), P(rim, 0), P(rim, thick), P(wall, thick), P(wall, end)]
        broken_part(c, [P(side * point.x, point.y) for point in outline], hatch="\\")
        x = side * circle
        for y in (-thick, thick):
            c.rect(P(x - d / 2 - 2, y), P(x + d / 2 + 2, 0), fill="paper")
        bolt(c, P(x, -thick), DOWN, d, 2 * thick + 18)
        nut(c, P(x, thick), DOWN, d)
    centre_line(c, P(0, -thick), P(0, 26))
    centre_line(c, P(0, 66), P(0, end))
    pressure(c, P(-bore, 0), P(bore, 0), UP, length=24)
    c.text(P(0, 46), g.label("p"), accent=True)
    dimension(c, P(-rim, -thick), P(rim, -thick), g.label("D"), y=-thick - 30)
    note(
        c,
        P(circle + 8, thick + 10),
        P(rim + 8, 66),
        g.label("z") + g.words("\nSchrauben", "\nbolts"),
        end="arrow",
    )


@figure(
    Text(
        de="Ansicht einer Tür mit zwei Bändern an der linken Kante. Ihre Schrauben zeigen auf den "
        "Betrachter. Bemaßt sind der Abstand der Bänder und der Abstand des Schwerpunkts von der Drehachse.",
        en="Front view of a door with two hinges on its left edge. Their screws point at the reader. The "
        "distance between the hinges and that from the hinge line to the centre of gravity are dimensioned.",
    )
)
def door_hinges(c: Canvas, g: Givens) -> None:
    span = 190
    arm = clamp(g.number("a", "mm") / g.number("h", "mm") * span, 62, 100)
    top, bottom, centre = -34, span + 34, P(arm, span / 2)
    screws = int(clamp(g.number("z"), 1, 4))
    ground(c, P(-26, top - 8), P(-26, bottom + 8), LEFT)
    c.rect(P(-26, top - 8), P(-3, bottom + 8))
    c.rect(P(3, top), P(2 * arm, bottom), fill="tint")
    c.line(P(2 * arm - 12, centre.y + 34), P(2 * arm - 32, centre.y + 34), pen="thick")
    for y in (0, span):
        c.rect(P(-22, y - 25), P(22, y + 25), fill="paper")
        c.rect(P(-4, y - 27), P(4, y + 27), fill="tint")
        for index in range(screws):
            _hexagon_from_above(c, P(13, y + (index - (screws - 1) / 2) * 40 / max(screws - 0.5, 2)), 4.6)
    centre_line(c, P(0, top - 8), P(0, bottom + 8))
    c.circle(centre, 6, fill="paper")
    centre_cross(c, centre, 6)
    c.text(centre + P(0, -12), g.label("m"), UP)
    arrow(c, P(2 * arm + 26, centre.y - 20), P(2 * arm + 26, centre.y + 28), symbol("g"))
    dimension(c, P(-22, 0), P(-22, span), g.label("h"), x=-58)
    dimension(c, P(0, bottom + 14), centre + P(0, 10), g.label("a"), y=bottom + 34, beyond="b")
    screws_label = g.label("z") + g.words(" Schrauben\nje Band", " screws\non each hinge")
    note(c, P(20, -8), P(2 * arm + 10, -22), screws_label, end="arrow")


@figure(
    Text(
        de="Seitenansicht einer Hängebahn: Die Fahrwerke rollen auf einer Schiene. Unter jedes ist der "
        "Wagen mit senkrechten Schrauben geschraubt.",
        en="Side view of an overhead conveyor: the running gears roll on a rail, and the car is fixed under "
        "each of them by vertical bolts.",
    )
)
def overhead_trolley(c: Canvas, g: Givens) -> None:
    gears, half, joint = int(clamp(g.number("n_gears"), 2, 4)), 168, 52
    c.rect(P(-half - 24, 0), P(half + 24, 8), fill="tint")
    c.rect(P(-half, joint), P(half, joint + 9), hatch="/")
    for x in (-half + 1, half - 8):
        c.rect(P(x, joint + 9), P(x + 7, joint + 62), fill="tint")
    c.rect(P(-half, joint + 62), P(half, joint + 104), fill="tint")
    c.text(P(0, joint + 83), g.label("m"))
    reach = half - 44
    for index in range(gears):
        axle = P(-reach + 2 * reach * index / (gears - 1), -17)
        c.circle(axle, 17, fill="tint")
        c.polygon(
            [axle + P(9, joint + 8), *arc_points(axle, 9, 0, 180), axle + P(-9, joint + 8)], fill="paper"
        )
        c.circle(axle, 3.5, fill="tint")
        c.rect(P(axle.x - 33, joint - 9), P(axle.x + 33, joint), hatch="\\")
        for offset in (-22, 22):
            bolt(c, P(axle.x + offset, joint - 9), DOWN, 8, 30)
            nut(c, P(axle.x + offset, joint + 9), DOWN, 8)
    bolts = g.label("z_per_gear") + g.words(" Schrauben je Fahrwerk", " bolts on each running gear")
    note(c, P(-reach + 27, joint + 16), P(-reach + 46, joint + 42), bolts, end="arrow")
    c.text(P(0, -40), g.label("n_gears") + g.words(" Fahrwerke", " running gears"), UP)
    arrow(c, P(half + 22, joint + 42), P(half + 22, joint + 86), symbol("g"))


@figure(
    Text(
        de="Ein Haken ist mit waagerechten Schrauben an eine senkrechte Wand geschraubt. Die Last zieht ihn "
        "nach unten; die Reibung wirkt in der Fuge zwischen Haken und Wand.",
        en="A hook is fixed to an upright wall by level screws. The load pulls it down, and friction acts "
        "in the joint between hook and wall.",
    )
)
def wall_hook(c: Canvas, g: Givens) -> None:
    screws, spacing, thick, d = int(clamp(g.number("z"), 1, 3)), 34, 12, 13
    top, bend = -(screws - 1) * spacing - 26, P(38, 44)
    broken_part(c, [P(-52, top - 26), P(0, top - 26), P(0, 104), P(-52, 104)], hatch="/")
    outside, inside = arc_points(bend, bend.x, 180, 360), arc_points(bend, bend.x - thick, 360, 180)
    lip = [P(2 * bend.x, 26), P(2 * bend.x - thick, 26)]
    c.polygon([P(0, top), *outside, *lip, *inside, P(thick, top)], hatch="\\")
    for index in range(screws):
        y = -index * spacing
        c.rect(P(0, y - d / 2 - 2), P(thick, y + d / 2 + 2), fill="paper")
        bolt(c, P(thick, y), LEFT, d, 44, thread=38)
    load = bend + P(0, bend.x - thick - 7)
    c.circle(load, 7, fill="tint")
    force(c, load, load + P(0, 70), symbol("F_Q"), share=0.7)
    size = f"{g.text('z')} × {g.text('thread')} – {g.text('property_class')}"
    note(c, P(thick + 9, top + 20), P(52, top + 4), size, end="arrow")
    note(c, P(0, top + 2), P(26, top - 22), g.label("mu"), end="arrow")
