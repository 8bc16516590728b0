"""Charts for springs. One grid cell is the reading tolerance of the exercises that use them."""

from exercises.figures.canvas import Canvas
from exercises.figures.charts import Axes, Scale
from exercises.figures.geometry import DOWN, LEFT, RIGHT, UP
from exercises.figures.givens import Givens
from exercises.figures.labels import symbol
from exercises.figures.registry import figure
from solvers.rounding import round_up
from solvers.springs import curvature_factor
from solvers.text import Text

_STRESS = "N/mm^2"


def _graph_paper(c: Canvas, x: Scale, y: Scale, width: float, height: float) -> Axes:
    """Axes whose numbered grid lines stand out, so that the cells between them can be counted."""
    axes = Axes(c, x, y, width=width, height=height)
    for value in (value for value, numbered in x.marks() if numbered):
        c.line(axes.point(value, y.low), axes.point(value, y.high), pen="hatch")
    for value in (value for value, numbered in y.marks() if numbered):
        c.line(axes.point(x.low, value), axes.point(x.high, value), pen="hatch")
    return axes


@figure(
    Text(
        de="Diagramm des Spannungsbeiwerts k über dem Wickelverhältnis w von 4 bis 12. Die Kurve folgt "
        "k = (w + 0,5) / (w − 0,75).",
        en="Chart of the curvature factor k against the spring index w from 4 to 12. The curve follows "
        "k = (w + 0.5) / (w − 0.75).",
    )
)
def spring_curvature_chart(c: Canvas, g: Givens) -> None:
    index = g.words("Wickelverhältnis ", "Spring index ") + symbol("w") + " = " + symbol("D_m") + " / "
    factor = g.words("Spannungsbeiwert ", "Curvature factor ") + symbol("k")
    x, y = Scale(4, 12, index + symbol("d"), step=1, minor=5), Scale(1, 1.4, factor, step=0.1, minor=5)
    _graph_paper(c, x, y, 340, 200).curve(curvature_factor, x.low, x.high)


@figure(
    Text(
        de="Goodman-Diagramm des Federdrahts: Die ertragbare Oberspannung steigt mit der Unterspannung "
        "geradlinig an, bis sie in eine waagerechte Grenze übergeht.",
        en="Goodman diagram of the spring wire: the endurable upper stress rises in a straight line with the "
        "lower stress until it meets a flat top.",
    )
)
def spring_goodman_chart(c: Canvas, g: Givens) -> None:
    start, slope, top = g.number("tau_kO_0", _STRESS), g.number("q"), g.number("tau_kO_max", _STRESS)
    end = round_up(top + 30, 100)
    lower = g.words("Unterspannung ", "Lower stress ") + symbol("tau_ku") + " in N/mm²"
    upper = g.words("Ertragbare Oberspannung in N/mm²", "Endurable upper stress in N/mm²")
    x, y = (Scale(0, end, label, step=100, minor=5) for label in (lower, upper))
    axes = _graph_paper(c, x, y, 350, 350)
    limit = [(0, start), ((top - start) / slope, top), (top, top)]
    axes.area([(0, 0), *limit])
    axes.line((0, 0), (top, top), pen="accent-thin")
    axes.line(*limit)
    c.text(axes.point(0.72 * end, 0.16 * end), g.words("Goodman-Diagramm", "Goodman diagram"))


@figure(
    Text(
        de="Drei Federkennlinien, Kraft über Weg: Die progressive wird steiler, die lineare ist gerade, die "
        "degressive wird flacher.",
        en="Three spring characteristics, force against travel: the progressive one gets steeper, the linear "
        "one is straight, and the degressive one gets flatter.",
    )
)
def spring_characteristics(c: Canvas, g: Givens) -> None:
    travel = Scale(0, 1, g.words("Federweg ", "Travel ") + symbol("f"), numbered=False)
    load = Scale(0, 1, g.words("Federkraft ", "Force ") + symbol("F"), numbered=False)
    axes = Axes(c, travel, load, width=280, height=190)
    axes.curve(lambda f: 0.7 * f + 1.8 * f**3, 0, 0.64)
    axes.line((0, 0), (0.95, 0.665))
    axes.curve(lambda f: 0.7 * f - 0.34 * f**2, 0, 0.95)
    c.text(axes.point(0.58, 0.78), g.words("progressiv", "progressive"), LEFT, gap=8)
    c.text(axes.point(0.9, 0.66), "linear", UP, gap=6)
    c.text(axes.point(0.66, 0.3), g.words("degressiv", "degressive"), DOWN + RIGHT)
