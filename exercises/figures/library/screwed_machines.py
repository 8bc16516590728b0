"""Machines held or driven by screws: a cylinder head and a self-centring vice."""

from exercises.figures.canvas import Canvas
from exercises.figures.dimensions import dimension, force, note, pressure
from exercises.figures.geometry import DOWN, LEFT, UP, P, clamp
from exercises.figures.givens import Givens
from exercises.figures.machine import bolt, broken_part, centre_line, ground, shaft
from exercises.figures.registry import figure
from solvers.text import Text


@figure(
    Text(
        de="Schnitt durch Zylinder, Kolben und Zylinderkopf. Der Druck wirkt innerhalb der Bohrung auf den "
        "Kopf; die Schrauben sitzen weiter außen auf einem Lochkreis.",
        en="Section through cylinder, piston and cylinder head. The pressure acts on the head within the "
        "bore; the bolts sit further out on a circle.",
    )
)
def cylinder_head(c: Canvas, g: Givens) -> None:
    circle, end = 92, 150
    bore = circle * clamp(g.number("d_K", "mm") / g.number("D_L", "mm"), 0.52, 0.66)
    rim = circle + 20
    c.rect(P(-rim, -30), P(rim, 0), hatch="/")
    for side in (-1, 1):
        wall = [(bore, end), (bore, 0), (rim, 0), (rim, 54), (bore + 14, 54), (bore + 14, end)]
        broken_part(c, [P(side * x, y) for x, y in wall], hatch="\\")
        c.rect(P(side * circle - 8.5, -30), P(side * circle + 8.5, 0), fill="paper")
        bolt(c, P(side * circle, -30), DOWN, 13, 66, thread=42)
    c.rect(P(-bore, 66), P(bore, 126), fill="tint")
    for ring in (74, 81):
        c.line(P(-bore, ring), P(bore, ring), pen="thin")
    c.circle(P(0, 104), 9, fill="paper")
    centre_line(c, P(0, 58), P(0, end - 6))
    centre_line(c, P(0, -30), P(0, 0))
    pressure(c, P(-bore, 0), P(bore, 0), UP)
    c.text(P(0, 34), g.label("p_i"), accent=True)
    dimension(c, P(-bore, end), P(bore, end), g.label("d_K"), y=end + 26)
    dimension(c, P(-circle, -42), P(circle, -42), g.label("D_L"), y=-62)
    note(
        c,
        P(circle + 11, -35),
        P(rim + 14, -52),
        g.label("z") + g.words("\nSchrauben", "\nbolts"),
        end="arrow",
    )


@figure(
    Text(
        de="Zentrierschraubstock von der Seite: Links sitzt die Kurbel, dann folgen der Schnitt C-D, die "
        "erste Backe, der Hals mit dem Schnitt A-B und die zweite Backe. Die Backen spannen das "
        "Werkstück.",
        en="A self-centring vice from the side: the crank is on the left, followed by section C-D, the "
        "first jaw, the neck with section A-B and the second jaw. The jaws clamp the workpiece.",
    )
)
def centring_vice(c: Canvas, g: Givens) -> None:
    outer, core, crank, arm = 15, 11, -206, 128
    neck = core * clamp(g.number("d_AB", "mm") / g.number("d_3", "mm"), 0.7, 1)
    shaft(c, P(crank, 0), [(36, 2 * core), (134, 2 * outer), (72, 2 * neck), (104, 2 * outer)])
    # The flanks lean opposite ways on the two threads.
    for first, last, lean in ((-166, -42, 2), (42, 136, -2)):
        for x in range(first, last, 7):
            c.line(P(x - lean, -outer), P(x + lean, outer), pen="thin")
    for side in (-1, 1):
        jaw = [(62, 44), (62, -40), (44, -40), (44, -96), (78, -96), (112, -40), (112, 44)]
        c.polygon([P(side * x, y) for x, y in jaw], fill="paper")
        for edge in (-outer, outer):
            c.line(P(side * 62, edge), P(side * 112, edge), pen="hidden")
    centre_line(c, P(-112, 0), P(112, 0), overhang=0)
    ground(c, P(-124, 44), P(132, 44))
    c.rect(P(-44, -106), P(44, -54), fill="tint")
    for side in (-1, 1):
        force(c, P(side * 4, -80), P(side * 44, -80))
    c.text(P(0, -108), g.label("F"), UP, accent=True)

    c.rect(P(crank - 10, -arm - 8), P(crank, 18), fill="tint")
    c.rect(P(crank - 42, -arm - 6), P(crank - 10, -arm + 6), fill="tint")
    centre_line(c, P(crank - 42, -arm), P(crank, -arm), overhang=4)
    dimension(c, P(crank - 10, 0), P(crank - 26, -arm), g.label("l_crank"), x=crank - 56)

    for x, (top, bottom) in ((-14, "AB"), (-146, "CD")):
        c.line(P(x, -24), P(x, 22), pen="centre")
        for letter, y, way in ((top, -22, UP), (bottom, 20, DOWN)):
            c.line(P(x, y), P(x, y) + way * 12, pen="thick")
            c.text(P(x, y) + way * 8, letter, LEFT)
    note(c, P(18, neck), P(34, 76), g.label("d_AB"), end="arrow")
    note(c, P(-128, outer), P(-140, 76), g.label("d_3") + g.words(" (Kern)", " (core)"), end="arrow")
