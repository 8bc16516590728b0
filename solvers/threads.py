"""The ISO metric coarse thread and the property classes of bolts."""

import re
from typing import NamedTuple

from solvers.declare import Column, OutOfRange, Table, solver
from solvers.quantities import MM, MPA, Area, Factor, Length, Share, Strength
from solvers.rounding import at_least
from solvers.text import Text

TITLE = Text("Gewinde und Festigkeitsklassen", "Threads and property classes")
TOPICS = ("bolts",)
GLOSSARY = {
    "thread": Text("Gewinde, etwa M12", "thread, such as M12"),
    "property_class": Text("Festigkeitsklasse a.b", "property class a.b"),
    "A_S_req": Text("erforderlicher Spannungsquerschnitt", "required stress area"),
    "P_1": Text("Steigung des einen Gewindes", "pitch of one thread"),
    "P_2": Text(
        "Steigung des anderen, gleichsinnigen Gewindes", "pitch of the other thread, of the same hand"
    ),
}


class _Size(NamedTuple):
    """In millimetres."""

    name: str
    d: float
    P: float
    d_2: float
    d_3: float
    A_S: float
    nut_height: float
    shortest_bolt: float


_SIZES = {
    size.name: size
    for size in (
        _Size("M3", 3, 0.5, 2.675, 2.387, 5.03, 2.4, 20),
        _Size("M4", 4, 0.7, 3.545, 3.141, 8.78, 3.2, 25),
        _Size("M5", 5, 0.8, 4.48, 4.019, 14.2, 4.7, 25),
        _Size("M6", 6, 1.0, 5.35, 4.773, 20.1, 5.2, 30),
        _Size("M8", 8, 1.25, 7.188, 6.466, 36.6, 6.8, 40),
        _Size("M10", 10, 1.5, 9.026, 8.16, 58.0, 8.4, 45),
        _Size("M12", 12, 1.75, 10.863, 9.853, 84.3, 10.8, 50),
        _Size("M14", 14, 2.0, 12.701, 11.546, 115.0, 12.8, 60),
        _Size("M16", 16, 2.0, 14.701, 13.546, 157.0, 14.8, 65),
        _Size("M20", 20, 2.5, 18.376, 16.933, 245.0, 18.0, 80),
        _Size("M24", 24, 3.0, 22.051, 20.319, 352.0, 21.5, 90),
    )
}
_FIRST_CHOICE = {"M14": "M16", "M27": "M30"}
COARSE_PITCHES = {name: size.P for name, size in _SIZES.items()}

_THREAD = Column(label=Text("Gewinde", "Thread"))
COARSE = Table(
    Text("Metrisches ISO-Regelgewinde", "ISO metric coarse thread"),
    (
        _THREAD,
        Column("d", "mm"),
        Column("P", "mm"),
        Column("d_2", "mm"),
        Column("d_3", "mm"),
        Column("A_S", "mm^2"),
    ),
    tuple(size[:6] for size in _SIZES.values()),
    Text("M14 ist eine Größe zweiter Wahl.", "M14 is a second-choice size."),
)
NUTS_AND_BOLTS = Table(
    Text("Sechskantschrauben ISO 4014 und Muttern", "Hexagon bolts to ISO 4014, and nuts"),
    (
        _THREAD,
        Column("P", "mm"),
        Column("m", "mm", Text("Mutterhöhe", "Nut height")),
        Column("l_min", "mm", Text("Kürzeste Schraube", "Shortest bolt")),
    ),
    tuple((size.name, size.P, size.nut_height, size.shortest_bolt) for size in _SIZES.values()),
)

_TABLE = Text("Gewindetabelle (DIN 13-1)", "thread table (ISO 724)")
_BOLT_TABLE = Text("Tabelle nach ISO 4014 und ISO 4032", "table to ISO 4014 and ISO 4032")
_CLASS = Text(
    "Nennwerte der Festigkeitsklasse (ISO 898-1)", "nominal values of the property class (ISO 898-1)"
)


def _size(thread: str) -> _Size:
    if thread not in _SIZES:
        raise OutOfRange(f"the thread table has no {thread}")
    return _SIZES[thread]


@solver("d", Text("Nenndurchmesser", "Nominal diameter"), method=_TABLE)
def diameter(thread: str) -> Length:
    return _size(thread).d * MM


@solver("P", Text("Steigung", "Pitch"), method=_TABLE)
def pitch(thread: str) -> Length:
    return _size(thread).P * MM


@solver("d_2", Text("Flankendurchmesser", "Pitch diameter"), method=_TABLE)
def pitch_diameter(thread: str) -> Length:
    return _size(thread).d_2 * MM


@solver("d_3", Text("Kerndurchmesser", "Core diameter"), method=_TABLE)
def core_diameter(thread: str) -> Length:
    return _size(thread).d_3 * MM


@solver("A_S", Text("Spannungsquerschnitt", "Stress area"), method=_TABLE)
def stress_area(thread: str) -> Area:
    return _size(thread).A_S * MM**2


@solver("m", Text("Mutterhöhe", "Nut height"), method=_BOLT_TABLE)
def nut_height(thread: str) -> Length:
    return _size(thread).nut_height * MM


@solver("l_min", Text("Kürzeste genormte Schraube", "Shortest standard bolt"), method=_BOLT_TABLE)
def shortest_bolt(thread: str) -> Length:
    return _size(thread).shortest_bolt * MM


@solver("M", Text("Kleinstes ausreichendes Gewinde", "Smallest thread that suffices"), method=_TABLE)
def smallest(A_S_req: Area) -> str:
    for size in _SIZES.values():
        if at_least(size.A_S * MM**2, A_S_req):
            return size.name
    raise OutOfRange(f"no thread of the table has a stress area of {A_S_req / MM**2:g} mm^2")


@solver("M", Text("Nächste Größe erster Wahl", "Next first-choice size"), method=_TABLE)
def first_choice(thread: str) -> str:
    return _FIRST_CHOICE.get(thread, thread)


@solver(
    "s",
    Text("Weg je Umdrehung beim Differenzgewinde", "Travel per turn of a differential screw"),
    method=Text("Schraubbewegung", "kinematics of the screw"),
)
def differential_travel(P_1: Length, P_2: Length) -> Length:
    return abs(P_1 - P_2)


def _class_numbers(property_class: str) -> tuple[float, float]:
    match = re.fullmatch(r"([1-9]\d?)\.([1-9])", property_class)
    if not match:
        raise OutOfRange(f"{property_class} is no property class such as 8.8")
    return float(match[1]), float(match[2])


@solver("a", Text("Erste Zahl der Festigkeitsklasse", "First number of the property class"), method=_CLASS)
def first_number(property_class: str) -> Factor:
    return _class_numbers(property_class)[0]


@solver("b", Text("Zweite Zahl der Festigkeitsklasse", "Second number of the property class"), method=_CLASS)
def second_number(property_class: str) -> Factor:
    return _class_numbers(property_class)[1]


@solver("R_m", Text("Nennzugfestigkeit", "Nominal tensile strength"), method=_CLASS)
def tensile_strength(property_class: str) -> Strength:
    return first_number(property_class) * (100 * MPA)


@solver("R_p0,2", Text("Nennstreckgrenze", "Nominal yield strength"), method=_CLASS)
def yield_strength(property_class: str) -> Strength:
    return first_number(property_class) * second_number(property_class) * (10 * MPA)


@solver("q", Text("Streckgrenzenverhältnis", "Yield ratio"), method=_CLASS)
def yield_ratio(property_class: str) -> Share:
    return second_number(property_class) / 10
