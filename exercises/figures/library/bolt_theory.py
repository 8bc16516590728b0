"""Thread profiles, the joint diagram and design cases for the questions on bolts."""

from math import radians, tan

from exercises.figures.canvas import Canvas, Hatch
from exercises.figures.dimensions import arrow, dimension, force, note, pressure
from exercises.figures.geometry import DOWN, LEFT, RIGHT, UP, P, arc_points, polar
from exercises.figures.givens import Givens
from exercises.figures.labels import symbol
from exercises.figures.machine import bolt, break_points, broken_part, centre_line, nut
from exercises.figures.model import FigureError
from exercises.figures.registry import figure
from solvers.text import Text

_PITCH = 48.0


def _straight_tooth(rising: float, falling: float, depth: float, crest: float) -> list[P]:
    """One pitch with straight flanks. Angles are from the radial; depth and crest are shares of the pitch."""
    up, down = (depth * tan(radians(flank)) for flank in (rising, falling))
    points = ((0, depth), (up, 0), (up + crest, 0), (up + crest + down, depth))
    return [P(x, y) * _PITCH for x, y in points]


def _round_tooth() -> list[P]:
    """Two arcs, joined by flanks at 15 degrees."""
    radius = 0.24 * _PITCH
    crest, root = P(_PITCH / 2, radius), P(0, _PITCH / 2 - radius)
    return [
        *arc_points(root, radius, 270, 345),
        *arc_points(crest, radius, 165, 15),
        *arc_points(root + P(_PITCH, 0), radius, 195, 270)[:-1],
    ]


_TEETH = {
    "vee": _straight_tooth(30, 30, 0.65, 0.125),
    "trapezoidal": _straight_tooth(15, 15, 0.5, 0.366),
    "buttress": _straight_tooth(30, 3, 0.8, 0.264),
    "round": _round_tooth(),
}


@figure(
    Text(
        de="Vier Gewindeprofile A bis D im Längsschnitt, jedes mit drei Gängen.",
        en="Four thread profiles, A to D, in axial section, each with three turns.",
    )
)
def thread_profiles(c: Canvas, g: Givens) -> None:
    for index, letter in enumerate("ABCD"):
        name = str(g.option(f"profile_{letter}"))
        if name not in _TEETH:
            raise FigureError(f"the given 'profile_{letter}' must be one of {', '.join(_TEETH)}")
        origin, tooth, width = P(index % 2 * 196, index // 2 * 92), _TEETH[name], 3 * _PITCH
        edge = [origin + point + P(turn * _PITCH, 0) for turn in range(3) for point in tooth]
        edge.append(origin + P(width, tooth[0].y))
        cut = [edge[-1], *break_points(origin + P(width, 62), origin + P(0, 62)), edge[0]]
        c.polygon([*edge, *cut], pen="none", hatch="/")
        c.line(*cut, pen="thin")
        c.line(*edge)
        c.text(origin + P(-8, 8), letter, LEFT, size=18)


@figure(
    Text(
        de="Kraft über Längenänderung. Gerade 1 steigt flach vom Ursprung an, Gerade 2 fällt steil ab; sie "
        "schneiden sich bei der Vorspannkraft. Rechts davon spannt sich die Betriebskraft zwischen beiden. "
        "Strecke a reicht von der Vorspannkraft hinauf zu Gerade 1, Strecke b hinab zu Gerade 2 und Strecke "
        "c von dort bis zur Kraft null.",
        en="Force over change of length. Line 1 rises gently from the origin and line 2 falls steeply; they "
        "cross at the preload. To the right, the working load spans the gap between them. Distance a runs "
        "from the preload up to line 1, b down to line 2, and c from there to zero force.",
    )
)
def lettered_joint_diagram(c: Canvas, g: Givens) -> None:
    preload, foot, stretch = P(180, -130), P(250, 0), 44
    upper = preload * (1 + stretch / preload.x)
    lower = preload.towards(foot, stretch / (foot.x - preload.x))
    arrow(c, P(0, 0), P(330, 0), symbol("f"))
    arrow(c, P(0, 0), P(0, -190), symbol("F"))
    c.line(P(0, 0), preload * 1.36, pen="thick")
    c.line(preload, foot, pen="thick")
    c.text(preload * 0.5, "1", UP + LEFT)
    c.text(preload.towards(foot, 0.8), "2", DOWN + LEFT)
    c.line(P(0, preload.y), P(upper.x, preload.y), pen="hidden")
    c.text(P(0, preload.y), symbol("F_V"), LEFT)
    force(c, lower, upper, symbol("F_A"), RIGHT, share=0.4)
    levels = [upper, P(upper.x, preload.y), lower, P(upper.x, 0)]
    for letter, start, end in zip("abc", levels, levels[1:], strict=False):
        dimension(c, start, end, symbol(letter), x=292, side=RIGHT)


@figure(
    Text(
        de="Dreimal dieselbe Verbindung im Schnitt. Die Betriebskraft greift bei I außen unter Kopf und "
        "Mutter an, bei II im Inneren der Platten und bei III in der Trennfuge.",
        en="The same joint three times, in section. The working load enters on the outside under head and "
        "nut in I, inside the plates in II, and at the joint face in III.",
    )
)
def load_introduction_cases(c: Canvas, g: Givens) -> None:
    half, rim, hole, d = 44, 36, 11, 17
    halves: tuple[tuple[P, Hatch], ...] = ((UP, "/"), (DOWN, "\\"))
    for index, (name, level) in enumerate((("I", half - 4), ("II", half / 2), ("III", 5))):
        centre = P(index * 146, 0)
        for way, hatch in halves:
            c.rect(centre + P(-hole, 0), centre + P(hole, 0) + way * half)
            for side in (LEFT, RIGHT):
                # A collar at the level where the load enters.
                steps = [(hole, 0), (rim, 0), (rim, level - 4), (rim + 20, level - 4), (rim + 20, level + 4)]
                steps += [(rim, level + 4), (rim, half), (hole, half)]
                c.polygon([centre + side * x + way * y for x, y in steps], hatch=hatch, spacing=6)
                grip = centre + side * (rim + 13) + way * (level + 4)
                force(c, grip, grip + way * 30)
        bolt(c, centre + UP * half, DOWN, d, 2 * half + 22)
        nut(c, centre + DOWN * half, DOWN, d)
        c.text(centre + P(0, half + 36), name, DOWN, size=18)


@figure(
    Text(
        de="Schnitt durch ein Gehäuse mit dünnem, ebenem Deckel unter Innendruck. Die Schrauben am Rand "
        "reißen auf der Seite an, die zur Mitte des Deckels zeigt.",
        en="Section through a housing with a thin, flat cover under inner pressure. The bolts at its rim "
        "crack on the side that faces the middle of the cover.",
    )
)
def cracked_cover_bolts(c: Canvas, g: Givens) -> None:
    bore, circle, rim, thick, d = 104, 134, 164, 16, 20
    c.rect(P(-rim, -thick), P(rim, 0), hatch="/")
    for side in (-1, 1):
        broken_part(c, [P(side * x, y) for x, y in ((bore, 84), (bore, 0), (rim, 0), (rim, 84))], hatch="\\")
        x = side * circle
        c.rect(P(x - d / 2 - 2, -thick), P(x + d / 2 + 2, 0), fill="paper")
        bolt(c, P(x, -thick), DOWN, d, 62, thread=54)
        mouth = P(x - side * d / 2, 5)
        c.polygon([mouth + UP * 2.5, mouth + P(side * 9, 0), mouth + DOWN * 2.5], pen="none", fill="ink")
    centre_line(c, P(0, -thick), P(0, 22))
    pressure(c, P(-bore, 0), P(bore, 0), UP, length=22)
    c.text(P(0, 42), g.words("schwellender Druck", "pulsating pressure"), accent=True)
    note(c, P(circle - d / 2 - 1, 7), P(84, 70), g.words("Anriss", "crack"), end="arrow")


def _bevel_gear_on_flange(c: Canvas, origin: P, *, flange_behind: bool) -> None:
    """The upper half. The cone's apex lies to the right, so the axial tooth force points left."""

    def at(x: float, radius: float) -> P:
        return origin + P(x, -radius)

    web = 20
    left, right = (-18, 0) if flange_behind else (web, web + 18)
    flange = [at(left, 26), at(left, 88), at(right, 88), at(right, 26)]
    shaft = [at(-52, 0), at(-52, 26), *flange, at(76, 26), at(76, 0)]
    c.polygon(shaft, pen="none", hatch="\\")
    c.line(*shaft)
    heel, toe = at(6, 150), at(44, 104)
    c.polygon([at(0, 26), at(0, 144), heel, toe, at(36, 96), at(web, 96), at(web, 26)], hatch="/")
    rise = polar((heel - toe).angle - 90)
    c.polygon([heel, heel + rise * 17, toe + rise * 12, toe], fill="tint")
    outer, inner = min(left, 0), max(right, web)
    for start, end in ((left, right), (0, web)):
        c.rect(at(start, 54), at(end, 70), fill="paper")
    bolt(c, at(outer, 62), RIGHT, 12, inner - outer + 16)
    nut(c, at(inner, 62), RIGHT, 12)
    centre_line(c, at(-52, 0), at(76, 0))
    contact = heel.towards(toe) + rise * 15
    force(c, contact + RIGHT * 52, contact, symbol("F_a"), share=0.3)


@figure(
    Text(
        de="Zwei Ausführungen A und B, jeweils die obere Hälfte im Schnitt: Ein Kegelrad ist einmal von "
        "rechts und einmal von links an den Flansch einer Welle geschraubt. Die axiale Zahnkraft zeigt nach "
        "links.",
        en="Two designs, A and B, each as the upper half of a section: a bevel gear is bolted to a shaft's "
        "flange, once from the right and once from the left. The axial tooth force points left.",
    )
)
def bevel_gear_mounts(c: Canvas, g: Givens) -> None:
    for index, letter in enumerate("AB"):
        origin = P(index * 196, 0)
        _bevel_gear_on_flange(c, origin, flange_behind=g.option("flange_behind") == letter)
        c.text(origin + P(-44, -150), letter, size=18)
