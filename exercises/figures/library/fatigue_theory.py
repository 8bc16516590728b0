"""The plane of the Haigh diagram, for the questions on fatigue."""

from exercises.figures.canvas import Canvas
from exercises.figures.charts import Axes, Scale
from exercises.figures.geometry import RIGHT, UP
from exercises.figures.givens import Givens
from exercises.figures.labels import symbol
from exercises.figures.model import FigureError
from exercises.figures.registry import figure
from solvers.text import Text

# Mean stress and amplitude in N/mm².
_STRESS_HISTORIES = {
    "reversed": (0, 200),
    "pulsating": (150, 150),
    "fluctuating": (250, 50),
    "static": (350, 0),
}


@figure(
    Text(
        de="Spannungsausschlag über Mittelspannung, mit vier Punkten A bis D auf einem Gitter.",
        en="Stress amplitude over mean stress, with four points, A to D, on a grid.",
    )
)
def haigh_points(c: Canvas, g: Givens) -> None:
    mean = Scale(0, 400, symbol("sigma_m") + " in N/mm²", step=100, minor=2)
    amplitude = Scale(0, 250, symbol("sigma_a") + " in N/mm²", step=100, minor=2)
    axes = Axes(c, mean, amplitude, width=320, height=200)
    for letter in "ABCD":
        history = str(g.option(f"point_{letter}"))
        if history not in _STRESS_HISTORIES:
            raise FigureError(f"the given 'point_{letter}' must be one of {', '.join(_STRESS_HISTORIES)}")
        point = axes.point(*_STRESS_HISTORIES[history])
        c.circle(point, 4, pen="none", fill="accent")
        c.text(point, letter, UP + RIGHT, size=18)
