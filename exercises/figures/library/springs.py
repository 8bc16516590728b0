"""Springs in their surroundings. Sizes and coil counts are schematic, since they are often what is asked."""

from exercises.figures.canvas import Canvas
from exercises.figures.dimensions import angle, arrow, dimension, force, moment, note
from exercises.figures.geometry import DOWN, LEFT, ORIGIN, RIGHT, UP, P, arc_points, mirrored, polar
from exercises.figures.givens import Givens
from exercises.figures.labels import SMALL_SIZE, Label, symbol
from exercises.figures.machine import centre_line, ground, shaft, spring
from exercises.figures.registry import figure
from solvers.text import Text


def _both_sides(c: Canvas, half: list[P]) -> None:
    """A cut part that surrounds the upright axis, from its right half."""
    for outline in (half, mirrored(half, ORIGIN, UP)):
        c.polygon(outline, hatch="/")


def _turned_part(c: Canvas, half: list[P]) -> None:
    """An uncut part on the upright axis, from its right half."""
    c.polygon(half + mirrored(half, ORIGIN, UP), fill="tint")


def _nested_pair(c: Canvas, g: Givens, inner_diameter: Label) -> None:
    top, floor, outer, inner = P(0, 0), P(0, 180), 80, 52
    spring(c, top, floor, 2 * outer, 5, wire=18)
    # The negative diameter mirrors the spring: nested springs are wound in opposite hands.
    spring(c, top, floor, -2 * inner, 8, wire=11)
    ground(c, floor + LEFT * 110, floor + RIGHT * 110)
    c.rect(P(-102, -12), P(102, 0), hatch="\\")
    force(c, P(0, -64), P(0, -12), g.label("F_ges"), share=0.3)
    dimension(c, P(-inner, 176), P(inner, 176), inner_diameter, y=218)
    dimension(c, P(-outer, 172), P(outer, 172), g.label("D_m1"), y=248)
    note(c, P(-outer, 45), P(-108, 60), g.words("Feder 1\n", "Spring 1\n") + g.label("d_1"))
    note(c, P(inner, 118), P(108, 104), g.words("Feder 2\n", "Spring 2\n") + g.label("d_2"))
    c.text(P(0, 262), g.words("nicht maßstäblich", "not to scale"), DOWN, size=SMALL_SIZE)


@figure(
    Text(
        de="Schnitt durch zwei Schraubendruckfedern, die ineinander zwischen denselben Platten stehen. Der "
        "Windungsdurchmesser der inneren Feder ist gesucht.",
        en="Section through two compression springs, one inside the other between the same plates. The coil "
        "diameter of the inner spring is to be found.",
    )
)
def spring_set_to_design(c: Canvas, g: Givens) -> None:
    _nested_pair(c, g, symbol("D_m2"))


@figure(
    Text(
        de="Schnitt durch zwei Schraubendruckfedern, die ineinander zwischen denselben Platten stehen. "
        "Bemaßt sind ihre Draht- und Windungsdurchmesser.",
        en="Section through two compression springs, one inside the other between the same plates. Their "
        "wire and coil diameters are dimensioned.",
    )
)
def spring_set(c: Canvas, g: Givens) -> None:
    _nested_pair(c, g, g.label("D_m2"))


def _poppet_valve(c: Canvas, g: Givens, lift: str) -> None:
    """Shut. The stem ends at y = -24."""
    radius, seat = 44, 226
    spring(c, P(0, 0), P(0, 120), 2 * radius, 4, wire=11)
    _both_sides(c, [P(6, 120), P(84, 120), P(84, 160), P(16, 160), P(12, 176), P(6, 176)])
    _both_sides(c, [P(36, 200), P(84, 200), P(84, seat), P(44, seat), P(36, seat - 8)])
    for side in (-1, 1):
        c.polygon(
            [P(side * x, y) for x, y in ((6, -12), (54, -12), (54, 0), (30, 0), (20, 10), (6, 10))],
            hatch="\\",
            spacing=4,
        )
    neck = arc_points(P(30, seat - 34), 24, 180, 262)
    _turned_part(c, [P(6, -24), *neck, P(36, seat - 8), P(44, seat), P(44, seat + 4)])
    centre_line(c, P(0, -24), P(0, seat + 4), overhang=0)
    c.line(P(-44, seat + 28), P(44, seat + 28), pen="hidden")
    dimension(c, P(44, seat + 4), P(44, seat + 28), g.label(lift), x=104, side=RIGHT)
    c.text(P(-48, seat + 28), g.words("offen", "open"), LEFT, size=SMALL_SIZE)
    for x in (-radius, radius):
        c.line(P(x, 4), P(x, 116), pen="centre")
    dimension(c, P(-radius, 91), P(radius, 91), "")
    note(c, P(radius, 91), P(78, 91), g.label("D_m"), end="none")
    note(c, P(-radius, 36.6), P(-76, 24), g.label("d"))


@figure(
    Text(
        de="Ein geschlossenes Tellerventil im Schnitt. Die Druckfeder sitzt zwischen Gehäuse und Federteller "
        "und wird beim Öffnen um den Ventilhub weiter zusammengedrückt.",
        en="Section through a shut poppet valve. The spring sits between housing and retainer, and opening "
        "the valve compresses it further by the lift.",
    )
)
def spring_poppet_valve(c: Canvas, g: Givens) -> None:
    _poppet_valve(c, g, "h_H")
    arrow(c, P(0, -66), P(0, -28))
    c.text(P(0, -52), g.words("öffnen", "to open"), RIGHT, gap=8)


@figure(
    Text(
        de="Ein Ventiltrieb im Schnitt. Der Nocken drückt das Ventil gegen die vorgespannte Feder um den "
        "Ventilhub nach unten.",
        en="Section through a valve train. The cam pushes the valve down by its lift, against the preloaded "
        "spring.",
    )
)
def spring_valve_train(c: Canvas, g: Givens) -> None:
    _poppet_valve(c, g, "u_H")
    axis = P(0, -62)
    c.rect(P(-40, -32), P(40, -24), fill="tint")
    c.polygon([*arc_points(axis, 30, 62, 298), *arc_points(axis + RIGHT * 43, 10, -62, 62)], fill="tint")
    c.circle(axis, 13, hatch="/")
    moment(c, axis, 42, 170, 100, accent=False)
    note(c, axis + P(34, -3), P(70, -88), g.words("Nocken", "Cam"))


@figure(
    Text(
        de="Ein Pumpenventil im Schnitt. Die Druckfeder hält den Ventilteller auf seinem Sitz, bis die "
        "Flüssigkeit ihn von unten anhebt.",
        en="Section through a pump valve. The spring holds the disc on its seat until the liquid lifts it "
        "from below.",
    )
)
def spring_pump_valve(c: Canvas, g: Givens) -> None:
    radius, seat = 42, 140
    spring(c, P(0, 0), P(0, seat - 10), 2 * radius, 6, wire=11)
    ground(c, P(-76, 0), P(76, 0), UP)
    _both_sides(c, [P(56, seat), P(92, seat), P(92, seat + 52), P(42, seat + 52), P(42, seat + 14)])
    _turned_part(c, [P(24, seat - 22), P(28, seat - 10), P(58, seat - 10), P(58, seat - 2), P(44, seat + 12)])
    centre_line(c, P(0, seat - 24), P(0, seat + 12), overhang=4)
    force(c, P(0, seat + 70), P(0, seat + 22))
    c.text(P(0, seat + 70), g.words("Förderstrom", "Flow"), DOWN, accent=True)
    dimension(c, P(-radius, 6), P(radius, 6), g.label("D_m"), y=-24)
    note(c, P(-radius, 48.8), P(-74, 62), g.label("d"))
    c.text(
        P(64, 64),
        g.words("Federkraft\n", "Spring force\n") + g.label("F_zu") + "\n" + g.label("F_off"),
        RIGHT,
    )


@figure(
    Text(
        de="Ein Balken ist in einem starren Rahmen zwischen zwei oberen und zwei unteren Druckfedern "
        "eingespannt. Die Betriebskraft verschiebt ihn in Richtung der Federachsen nach unten.",
        en="A beam is clamped in a rigid frame between two upper and two lower compression springs. The "
        "operating force moves it down along the springs' axes.",
    )
)
def spring_clamped_beam(c: Canvas, g: Givens) -> None:
    half, frame, radius = 14, 112, 24
    for side in (UP, DOWN):
        ground(c, side * frame + LEFT * 128, side * frame + RIGHT * 128, side)
        for x in (-84, 84):
            spring(c, P(x, side.y * half), P(x, side.y * frame), 2 * radius, 5, wire=8)
    c.rect(P(-120, -half), P(120, half), fill="tint")
    c.text(ORIGIN, g.label("m_B"))
    force(c, P(0, -78), P(0, -half), symbol("F_B"))
    c.line(P(112, half + 22), P(130, half + 22), pen="hidden")
    dimension(c, P(120, half), P(130, half + 22), g.label("f_B"), x=144, side=RIGHT)
    dimension(c, P(-84 - radius, frame - 4), P(-84 + radius, frame - 4), g.label("D_m"), y=frame + 30)
    note(c, P(84 + radius, -58), P(134, -72), g.label("d"))


@figure(
    Text(
        de="Ein Drehmomentschlüssel von der Seite und von oben. Der Drehstab verbindet die Stecknuss mit dem "
        "Hebel, an dessen Ende die Handkraft senkrecht angreift.",
        en="A torque wrench from the side and from above. The torsion bar joins the socket to the lever, and "
        "the hand force acts at right angles at the lever's end.",
    )
)
def spring_torque_wrench(c: Canvas, g: Givens) -> None:
    arm, top, bottom, plan = 210, 12, 152, P(0, 290)
    c.rect(P(0, -6), P(arm + 14, 6), fill="tint")
    shaft(c, P(0, -top), [(2 * top, 34), (bottom - top, 14), (30, 34)], DOWN)
    dimension(c, P(-17, top), P(-17, bottom), symbol("l"), x=-44, side=LEFT)
    dimension(c, P(-7, 60), P(7, 60), symbol("d"))
    dimension(c, P(0, -top - 6), P(arm, -6), symbol("L"), y=-36)
    note(c, P(3, 112), P(46, 100), g.words("Drehstab", "Torsion bar"))
    moment(c, P(0, 168), 34, 150, 390, g.label("M_d"), RIGHT, axis=DOWN)

    c.text(plan + P(-40, -62), g.words("von oben:", "from above:"), RIGHT, size=SMALL_SIZE)
    c.rect(plan + UP * 6, plan + P(arm + 14, 6), fill="tint")
    c.circle(plan, 17, fill="tint")
    centre_line(c, plan + LEFT * 17, plan + RIGHT * (arm + 14))
    twist = g.number("phi", "deg")
    c.line(plan, plan + polar(twist, 140), pen="hidden")
    angle(c, plan, 0, twist, g.label("phi"), radius=124, text_angle=twist / 2 + 3)
    force(c, plan + P(arm, -62), plan + P(arm, -6), g.label("F_H"), share=0.2)


@figure(
    Text(
        de="Ein Puffer im Schnitt. Der Bund des Stößels liegt zwischen Feder 1 links und Feder 2 rechts, die "
        "sich außen am Gehäuse abstützen. Die äußere Kraft drückt den Stößel nach rechts.",
        en="Section through a buffer. The plunger's collar lies between spring 1 on the left and spring 2 on "
        "the right, which bear on the housing's ends. The outer force pushes the plunger to the right.",
    )
)
def spring_buffer(c: Canvas, g: Givens) -> None:
    end, bore, radius, rod = 122, 50, 36, 11
    spring(c, P(-end, 0), P(-7, 0), 2 * radius, 5, wire=13)
    spring(c, P(7, 0), P(end, 0), 2 * radius, 5, wire=10)
    inside = [P(-end - 12, rod), P(-end, rod), P(-end, bore), P(end, bore)]
    outside = [P(end + 12, bore + 10), P(-end - 12, bore + 10)]
    upper = mirrored([*outside, *inside], ORIGIN, RIGHT)
    c.polygon([*outside, *inside, *upper], hatch="/")
    shaft(c, P(-end - 54, 0), [(10, 64), (end + 37, 2 * rod), (14, 2 * bore - 6)])
    force(c, P(-end - 112, 0), P(-end - 54, 0))
    c.text(P(-end - 116, -34), g.label("F"), UP + RIGHT, gap=0, accent=True)
    arrow(c, P(-end - 54, 52), P(-end - 26, 52))
    c.text(P(-end - 42, 52), symbol("s"), DOWN)
    dimension(c, P(end - 6, radius), P(end - 6, -radius), symbol("D_m"), x=end + 40)
    c.text(
        P(end + 12, bore + 14), g.label("D_m") + g.words(" (beide Federn)", " (both springs)"), DOWN + LEFT
    )
    for number, wire in ((1, P(-81.5, -radius)), (2, P(47, -radius))):
        name = g.words(f"Feder {number}\n", f"Spring {number}\n")
        note(c, wire, wire + P(12, -52), name + g.label(f"d_{number}"))
