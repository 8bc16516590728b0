"""Parallel keys to DIN 6885-1, sized by the pressure on the flank in the hub."""

from typing import Annotated, NamedTuple

from solvers.declare import Column, OutOfRange, Table, solver
from solvers.quantities import MM, Count, Factor, Length, Moment, Range, Share, Strength
from solvers.rounding import at_least, at_most, next_in_series
from solvers.text import Text

TITLE = Text("Passfedern", "Parallel keys")
TOPICS = ("hubs", "gearbox")
GLOSSARY = {
    "K_A": Text("Anwendungsfaktor", "application factor"),
    "R_e": Text("Streckgrenze des schwächsten Teils", "yield strength of the weakest part"),
    "S_F": Text("Sicherheit gegen Fließen", "safety against yield"),
    "T": Text("Nenndrehmoment", "nominal torque"),
    "b": Text("Breite der Passfeder", "width of the key"),
    "d": Text("Wellendurchmesser", "shaft diameter"),
    "d_min": Text("Mindestdurchmesser unter der Nut", "least diameter below the keyway"),
    "h": Text("Höhe der Passfeder", "height of the key"),
    "l_min": Text("Mindestlänge der Passfeder", "least length of the key"),
    "l_t": Text("tragende Länge", "load-bearing length"),
    "n": Text("Anzahl der Passfedern", "number of keys"),
    "p_max": Text("zulässige Flankenpressung", "permissible flank pressure"),
    "phi": Text(
        "Traganteil: 1 bei einer Passfeder, 0,75 bei zweien", "load share: 1 for one key, 0.75 for two"
    ),
    "t_1": Text("Tiefe der Wellennut", "depth of the keyway in the shaft"),
}


class _Section(NamedTuple):
    """In millimetres."""

    over: float
    up_to: float
    b: float
    h: float
    t_1: float
    shortest: float
    longest: float


_SECTIONS = (
    _Section(10, 12, 4, 4, 2.5, 8, 45),
    _Section(12, 17, 5, 5, 3, 10, 56),
    _Section(17, 22, 6, 6, 3.5, 14, 70),
    _Section(22, 30, 8, 7, 4, 18, 90),
    _Section(30, 38, 10, 8, 5, 22, 110),
    _Section(38, 44, 12, 8, 5, 28, 140),
    _Section(44, 50, 14, 9, 5.5, 36, 160),
    _Section(50, 58, 16, 10, 6, 45, 180),
    _Section(58, 65, 18, 11, 7, 50, 200),
    _Section(65, 75, 20, 12, 7.5, 56, 220),
    _Section(75, 85, 22, 14, 9, 63, 250),
    _Section(85, 95, 25, 14, 9, 70, 280),
    _Section(95, 110, 28, 16, 10, 80, 320),
    _Section(110, 130, 32, 18, 11, 90, 360),
)
_LENGTHS = (
    *(8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90),
    *(100, 110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360),
)
_LISTED_LENGTHS = ", ".join(map(str, _LENGTHS))
_BEARING_SEATS = range(20, 131, 5)

SIZES = Table(
    Text("Passfedern nach DIN 6885-1", "Parallel keys to DIN 6885-1"),
    (
        Column("d", "mm", Text("über", "over")),
        Column("d", "mm", Text("bis", "up to")),
        Column("b", "mm"),
        Column("h", "mm"),
        Column("t_1", "mm"),
        Column("l", "mm", Text("von", "from")),
        Column("l", "mm", Text("bis", "to")),
    ),
    _SECTIONS,
    Text(
        f"Die obere Grenze gehört zum Durchmesserbereich. Normlängen in mm: {_LISTED_LENGTHS}.",
        f"A range of diameters includes its upper limit. Standard lengths in mm: {_LISTED_LENGTHS}.",
    ),
)

_TABLE = Text("Tabelle nach DIN 6885-1", "table to DIN 6885-1")
_PRESSURE = Text("gleichmäßige Pressung an der Nabenflanke", "uniform pressure on the flank in the hub")

KeyedDiameter = Annotated[Length, Range(10 * MM, 130 * MM, open_low=True)]


def _section(d: float) -> _Section:
    return next(section for section in _SECTIONS if at_most(d, section.up_to * MM))


@solver("b", Text("Breite der Passfeder", "Width of the key"), method=_TABLE)
def width(d: KeyedDiameter) -> Length:
    return _section(d).b * MM


@solver("h", Text("Höhe der Passfeder", "Height of the key"), method=_TABLE)
def height(d: KeyedDiameter) -> Length:
    return _section(d).h * MM


@solver("t_1", Text("Tiefe der Wellennut", "Depth of the keyway in the shaft"), method=_TABLE)
def keyway_depth(d: KeyedDiameter) -> Length:
    return _section(d).t_1 * MM


@solver(
    "d",
    Text("Kleinster Lagersitz einer Welle mit Nut", "Smallest bearing seat of a keyed shaft"),
    method=Text(
        "Vielfaches von 5 mm, ab 20 mm, das unter der Nut den Mindestdurchmesser lässt",
        "multiple of 5 mm, from 20 mm, that leaves the least diameter below the keyway",
    ),
)
def smallest_seat(d_min: Length) -> Length:
    for seat in _BEARING_SEATS:
        if at_least((seat - _section(seat * MM).t_1) * MM, d_min):
            return seat * MM
    raise OutOfRange(f"no keyed shaft of the table leaves {d_min / MM:g} mm below its keyway")


@solver("p_max", Text("Zulässige Flankenpressung", "Permissible flank pressure"), method=_PRESSURE)
def permissible_pressure(R_e: Strength, S_F: Factor) -> Strength:
    return R_e / S_F


@solver("l_t", Text("Erforderliche tragende Länge", "Load-bearing length needed"), method=_PRESSURE)
def bearing_length(
    K_A: Factor, T: Moment, d: Length, h: Length, t_1: Length, p_max: Strength, n: Count, phi: Share
) -> Length:
    return 2 * K_A * T / (d * (h - t_1) * p_max * n * phi)


@solver(
    "l_min",
    Text("Mindestlänge einer Passfeder der Form A", "Least length of a key of form A"),
    method=Text("Die runden Enden tragen nicht", "the rounded ends carry no load"),
)
def round_ended_length(l_t: Length, b: Length) -> Length:
    return l_t + b


@solver("l", Text("Kürzeste ausreichende Normlänge", "Shortest standard length that suffices"), method=_TABLE)
def standard_length(l_min: Length, d: KeyedDiameter) -> Length:
    section = _section(d)
    made = (length * MM for length in _LENGTHS if section.shortest <= length <= section.longest)
    return next_in_series(l_min, made)
