"""Deep-groove ball bearings of the series 60, 62 and 63, and the choice among them."""

from collections.abc import Iterable
from typing import NamedTuple

from solvers import bearings
from solvers.bearings import Load
from solvers.declare import Column, OutOfRange, Table, solver
from solvers.quantities import MM, Duration, Force, Length, Speed
from solvers.rounding import at_least, same
from solvers.text import Text

TITLE = Text("Auswahl von Rillenkugellagern", "Choosing deep-groove ball bearings")
TOPICS = ("gearbox",)
GLOSSARY = {
    "bearing": Text("Kurzzeichen des Lagers, etwa 6206", "designation of the bearing, such as 6206"),
    "C_req": Text("erforderliche dynamische Tragzahl", "required dynamic load rating"),
    "d": Text("Bohrung", "bore"),
    **{symbol: bearings.GLOSSARY[symbol] for symbol in ("F_a", "F_r", "L_10h", "n")},
}

_KN = 1e3
_BALL_EXPONENT = 3


class _Bearing(NamedTuple):
    """In millimetres and kilonewtons."""

    name: str
    d: float
    D: float
    B: float
    C: float
    C_0: float


# Within a bore, from the lightest to the strongest.
_BEARINGS = {
    bearing.name: bearing
    for bearing in (
        _Bearing("6004", 20, 42, 12, 9.95, 5),
        _Bearing("6204", 20, 47, 14, 13.5, 6.55),
        _Bearing("6304", 20, 52, 15, 16.8, 7.8),
        _Bearing("6005", 25, 47, 12, 11.9, 6.55),
        _Bearing("6205", 25, 52, 15, 14.8, 7.8),
        _Bearing("6305", 25, 62, 17, 23.4, 11.6),
        _Bearing("6006", 30, 55, 13, 13.8, 8.3),
        _Bearing("6206", 30, 62, 16, 20.3, 11.2),
        _Bearing("6306", 30, 72, 19, 29.6, 16),
        _Bearing("6007", 35, 62, 14, 16.8, 10.2),
        _Bearing("6207", 35, 72, 17, 27, 15.3),
        _Bearing("6307", 35, 80, 21, 35.1, 19),
        _Bearing("6008", 40, 68, 15, 17.8, 11.6),
        _Bearing("6208", 40, 80, 18, 30.7, 19),
        _Bearing("6308", 40, 90, 23, 42.3, 24),
        _Bearing("6009", 45, 75, 16, 20.8, 14.6),
        _Bearing("6209", 45, 85, 19, 33.2, 21.6),
        _Bearing("6309", 45, 100, 25, 53, 31.5),
        _Bearing("6010", 50, 80, 16, 21.6, 16),
        _Bearing("6210", 50, 90, 20, 36.5, 23.2),
        _Bearing("6310", 50, 110, 27, 62, 38),
        _Bearing("6011", 55, 90, 18, 28.1, 21.2),
        _Bearing("6211", 55, 100, 21, 43.6, 29),
        _Bearing("6311", 55, 120, 29, 74.1, 45),
        _Bearing("6012", 60, 95, 18, 29, 23.2),
        _Bearing("6212", 60, 110, 22, 52, 36),
        _Bearing("6312", 60, 130, 31, 81.9, 52),
        _Bearing("6013", 65, 100, 18, 30.7, 25),
        _Bearing("6213", 65, 120, 23, 58.5, 40.5),
        _Bearing("6313", 65, 140, 33, 92.3, 60),
        _Bearing("6014", 70, 110, 20, 37.7, 31),
        _Bearing("6214", 70, 125, 24, 62, 45),
        _Bearing("6314", 70, 150, 35, 104, 68),
        _Bearing("6015", 75, 115, 20, 39.7, 33.5),
        _Bearing("6215", 75, 130, 25, 66.3, 49),
        _Bearing("6315", 75, 160, 37, 114, 76.5),
        _Bearing("6016", 80, 125, 22, 47.5, 40),
        _Bearing("6216", 80, 140, 26, 72, 55),
        _Bearing("6316", 80, 170, 39, 124, 86.5),
    )
}

RATINGS = Table(
    Text("Rillenkugellager der Reihen 60, 62 und 63", "Deep-groove ball bearings, series 60, 62 and 63"),
    (
        Column(label=Text("Lager", "Bearing")),
        *(Column(symbol, "mm") for symbol in ("d", "D", "B")),
        *(Column(symbol, "kN") for symbol in ("C", "C_0")),
    ),
    tuple(_BEARINGS.values()),
    Text(
        "Die Maße sind genormt (DIN 625-1). Die Tragzahlen sind typische Werte; jeder Hersteller hat eigene.",
        "The dimensions are standard (ISO 15). The ratings are typical values; each maker has its own.",
    ),
)

_TABLE = Text("Lagertabelle", "bearing table")


def _bearing(name: str) -> _Bearing:
    if name not in _BEARINGS:
        raise OutOfRange(f"the bearing table has no {name}")
    return _BEARINGS[name]


def _of_bore(d: float) -> list[_Bearing]:
    bore = round(d / MM)
    found = [bearing for bearing in _BEARINGS.values() if bearing.d == bore and same(bore * MM, d)]
    if not found:
        raise OutOfRange(f"the bearing table has no bore of {d / MM:g} mm")
    return found


def _listed(found: Iterable[_Bearing]) -> str:
    if names := "; ".join(bearing.name for bearing in found):
        return names
    raise OutOfRange("no bearing of this bore is strong enough")


@solver("d", Text("Bohrung", "Bore"), method=_TABLE)
def bore(bearing: str) -> Length:
    return _bearing(bearing).d * MM


@solver("D", Text("Außendurchmesser", "Outer diameter"), method=_TABLE)
def outer_diameter(bearing: str) -> Length:
    return _bearing(bearing).D * MM


@solver("B", Text("Breite", "Width"), method=_TABLE)
def width(bearing: str) -> Length:
    return _bearing(bearing).B * MM


@solver("C", Text("Dynamische Tragzahl", "Dynamic load rating"), method=_TABLE)
def dynamic_rating(bearing: str) -> Load:
    return _bearing(bearing).C * _KN


@solver("C_0", Text("Statische Tragzahl", "Static load rating"), method=_TABLE)
def static_rating(bearing: str) -> Load:
    return _bearing(bearing).C_0 * _KN


@solver("bearing", Text("Stärkstes Lager einer Bohrung", "Strongest bearing of a bore"), method=_TABLE)
def strongest(d: Length) -> str:
    return _of_bore(d)[-1].name


@solver("bearings", Text("Lager mit genügender Tragzahl", "Bearings with a sufficient rating"), method=_TABLE)
def all_with_rating(d: Length, C_req: Load) -> str:
    """Their designations, the lightest first, with semicolons between them."""
    return _listed(bearing for bearing in _of_bore(d) if at_least(bearing.C * _KN, C_req))


@solver("bearing", Text("Leichtestes ausreichendes Lager", "Lightest bearing that suffices"), method=_TABLE)
def lightest(d: Length, C_req: Load) -> str:
    return all_with_rating(d, C_req).partition(";")[0]


@solver(
    "bearings",
    Text("Lager, die die Lebensdauer erreichen", "Bearings that reach the life"),
    method=Text(
        "Lagertabelle; Lastfaktoren für jedes Lager aus der nächstgelegenen Zeile",
        "bearing table; load factors of each bearing from the nearest row",
    ),
)
def all_reaching_life(d: Length, F_r: Load, F_a: Force, n: Speed, L_10h: Duration) -> str:
    """Each has its own static rating, and so its own equivalent load."""

    def lasts(bearing: _Bearing) -> bool:
        q_0, v = F_a / (bearing.C_0 * _KN), F_a / F_r
        e = bearings.nearest_e(q_0)
        X, Y = bearings.radial_factor(v, e), bearings.axial_factor(v, e, bearings.nearest_y(q_0))
        P = bearings.equivalent_load(X, F_r, Y, F_a)
        return at_least(bearing.C * _KN, bearings.required_rating(P, n, L_10h, _BALL_EXPONENT))

    return _listed(filter(lasts, _of_bore(d)))
