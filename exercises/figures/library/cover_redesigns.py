"""Four ways to rework a bolted cover, of which one helps against fatigue."""

from exercises.figures.canvas import Canvas
from exercises.figures.dimensions import note, pressure
from exercises.figures.geometry import DOWN, UP, P
from exercises.figures.givens import Givens
from exercises.figures.machine import bolt, broken_part
from exercises.figures.registry import figure
from solvers.text import Text

_CHANGES = ("counterbore", "tall_rim", "gasket", "washer")
# From the broken edge of the cover: the housing's bore, the bolt circle and the rim.
_BORE, _CIRCLE, _RIM = 78, 112, 146
_BOLT, _THIN, _ENGAGED = 18, 18, 34


def drawn_changes(order: int) -> dict[str, str]:
    return {letter: _CHANGES[(order + index) % len(_CHANGES)] for index, letter in enumerate("ABCD")}


def _rim_of_cover(c: Canvas, g: Givens, origin: P, change: str) -> None:
    def at(x: float, height: float) -> P:
        return origin + P(x, -height)

    broken_part(c, [at(_BORE, -50), at(_BORE, 0), at(_RIM, 0), at(_RIM, -50)], hatch="\\")
    foot = 9 if change == "gasket" else 0
    top = 74 if change == "tall_rim" else foot + _THIN
    upper = [at(_BORE + 10, top), at(_BORE - 8, 34), at(0, 34)] if change == "tall_rim" else [at(0, top)]
    broken_part(c, [at(0, foot), at(_RIM, foot), at(_RIM, top), *upper], hatch="/")
    seat, hole = top, _BOLT / 2 + 2
    if change == "gasket":
        c.rect(at(_BORE, 0), at(_RIM, foot), fill="ink")
        note(c, at(_BORE + 4, foot), at(70, 52), g.words("weiche\nDichtung", "soft\ngasket"), end="arrow")
    c.rect(at(_CIRCLE - hole, 0), at(_CIRCLE + hole, top), fill="paper")
    if change == "counterbore":
        seat = 7
        c.rect(at(_CIRCLE - 21, seat), at(_CIRCLE + 21, top), fill="paper")
    if change == "washer":
        seat += 6
        c.rect(at(_CIRCLE - 18, top), at(_CIRCLE + 18, seat), fill="paper")
        c.line(at(_CIRCLE - 2, top), at(_CIRCLE + 3, seat))
        words = g.words("Federring", "spring\nwasher")
        note(c, at(_CIRCLE - 18, top + 3), at(72, 50), words, end="arrow")
    waist = 0.62 * _BOLT if change == "tall_rim" else None
    bolt(c, at(_CIRCLE, seat), DOWN, _BOLT, seat + _ENGAGED, thread=_ENGAGED + 5, waist=waist)
    pressure(c, at(6, foot), at(_BORE - 6, foot), UP, length=20)


@figure(
    Text(
        de="Vier Umbauten A bis D des Deckelrands im Schnitt, in wechselnder Reihenfolge: eine kurze "
        "Schraube mit versenktem Kopf; ein dicker Deckel mit hohem Rand und langer Dehnschraube; eine weiche "
        "Dichtung in der ganzen Trennfuge; ein Federring unter dem Kopf.",
        en="Four redesigns, A to D, of the cover's rim in section, in changing order: a short bolt with a "
        "sunk head; a thick cover with a tall rim and a long waisted bolt; a soft gasket across the joint "
        "face; a spring washer under the head.",
    )
)
def cover_redesigns(c: Canvas, g: Givens) -> None:
    changes = drawn_changes(round(g.number("redesign_order", "")))
    for index, (letter, change) in enumerate(changes.items()):
        origin = P(index % 2 * 196, index // 2 * 170)
        _rim_of_cover(c, g, origin, change)
        c.text(origin + P(4, -88), letter, size=18)
