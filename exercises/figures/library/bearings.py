"""Plain and rolling bearings."""

from exercises.figures.canvas import Canvas
from exercises.figures.dimensions import dimension, force, note
from exercises.figures.geometry import DOWN, UP, P
from exercises.figures.givens import Givens
from exercises.figures.labels import symbol
from exercises.figures.library.shafts import bevel_wheel, shaft_piece
from exercises.figures.machine import broken_part, rolling_bearing
from exercises.figures.registry import figure
from solvers.text import Text


@figure(
    Text(
        de="Eine Welle mit Kegelrad und Bund. Die schräge Zahnkraft drückt den Bund gegen die Stirnfläche "
        "eines Gleitlagers.",
        en="A shaft with a bevel wheel and a collar. The slanted tooth force pushes the collar against the "
        "face of a plain bearing.",
    )
)
def thrust_collar(c: Canvas, g: Givens) -> None:
    radius, collar, face = 18, 36, 124
    for side in (-1, 1):
        housing = [(face + 8, 62), (face + 8, radius + 7), (face + 70, radius + 7), (face + 70, 62)]
        broken_part(c, [P(x, side * y) for x, y in housing], hatch="/")
        bush = [(0, radius), (0, 44), (8, 44), (8, radius + 7), (70, radius + 7), (70, radius)]
        c.polygon([P(face + x, side * y) for x, y in bush], hatch="\\", spacing=3.5)
    shaft_piece(c, [P(4, -radius), P(face + 118, -radius)])
    c.rect(P(face - 14, -collar), P(face, collar), fill="tint")
    bevel_wheel(c, g, 0, 56)
    x = face - 36
    dimension(c, P(face - 14, -collar), P(face - 14, collar), "", x=x)
    c.text(P(x, collar + 4), symbol(g.words("d_B", "d_c")), DOWN)
    x = face + 94
    dimension(c, P(x, radius), P(x, -radius), "")
    note(c, P(x, -radius), P(x, -radius - 24), g.label("d"), end="none")


@figure(
    Text(
        de="Ein Rillenkugellager auf einer Welle, die es radial und axial belastet.",
        en="A deep-groove ball bearing on a shaft, which loads it radially and axially.",
    )
)
def locating_ball_bearing(c: Canvas, g: Givens) -> None:
    radius, size = 28, 36
    half = size / 2
    shaft_piece(c, [P(-80, -radius - 8), P(-half, -radius - 8), P(-half, -radius), P(70, -radius)])
    c.line(P(-half, -radius), P(-half, radius))
    rolling_bearing(c, P(0, 0), 2 * radius, size)
    top = -radius - size
    force(c, P(0, top - 52), P(0, top), g.label("F_r_given"), share=0.3)
    force(c, P(-186, 0), P(-90, 0), g.label("F_a_given"), UP, share=0.45)
