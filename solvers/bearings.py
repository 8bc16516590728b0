"""Load factors and rating life of rolling bearings, and the face of a plain thrust bearing."""

from math import pi, sqrt
from typing import Annotated, NamedTuple

from solvers.declare import Column, Table, solver
from solvers.quantities import (
    NOT_NEGATIVE,
    POSITIVE,
    Area,
    Duration,
    Factor,
    Force,
    Length,
    Number,
    Range,
    SignedForce,
    Speed,
    Strength,
)
from solvers.rounding import at_least, at_most
from solvers.text import Text

TITLE = Text("Lager", "Bearings")
TOPICS = ("bearings", "gearbox")
GROUPS = {
    "radial_load": Text("Belastung", "Load"),
    "rating_life": Text("Lebensdauer", "Life"),
    "thrust_area": Text("Spurlager", "Thrust collar"),
}
GLOSSARY = {
    "A": Text("Ringfläche", "ring area"),
    "C": Text("dynamische Tragzahl", "dynamic load rating"),
    "C_0": Text("statische Tragzahl", "static load rating"),
    "F_a": Text("Axiallast", "axial load"),
    "F_r": Text("Radiallast", "radial load"),
    "F_y": Text("Lagerkraft in y-Richtung", "bearing force along y"),
    "F_z": Text("Lagerkraft in z-Richtung", "bearing force along z"),
    "L_10": Text("nominelle Lebensdauer in Millionen Umdrehungen", "rating life in millions of revolutions"),
    "L_10h": Text("nominelle Lebensdauer als Betriebszeit", "rating life as running time"),
    "P": Text("dynamisch äquivalente Belastung", "equivalent dynamic load"),
    "X": Text("Radialfaktor", "radial factor"),
    "Y": Text("Axialfaktor", "axial factor"),
    "Y_tab": Text("Axialfaktor aus der Tabelle", "axial factor from the table"),
    "d": Text("Wellendurchmesser", "shaft diameter"),
    "e": Text("Grenzwert für das Lastverhältnis", "limit of the load ratio"),
    "f_0": Text("Berechnungsfaktor des Lagers", "calculation factor of the bearing"),
    "n": Text("Drehzahl", "speed"),
    "p": Text(
        "Lebensdauerexponent: 3 für Kugellager, 10/3 für Rollenlager",
        "life exponent: 3 for ball bearings, 10/3 for roller bearings",
    ),
    "p_max": Text("zulässige Flächenpressung", "permissible surface pressure"),
    "q": Text("relative Axiallast", "relative axial load"),
    "q_0": Text("Axiallast durch statische Tragzahl", "axial load over static load rating"),
    "v": Text("Lastverhältnis, Axial- durch Radiallast", "load ratio, axial over radial load"),
}

Load = Annotated[Force, POSITIVE]
Ratio = Annotated[Number, NOT_NEGATIVE]
LifeExponent = Annotated[Number, Range(3, 3.34)]


class _Row(NamedTuple):
    entry: float
    e: float
    Y: float


X_ABOVE_LIMIT = 0.56
_BY_RELATIVE_LOAD = (
    _Row(0.3, 0.22, 2.0),
    _Row(0.5, 0.24, 1.8),
    _Row(0.9, 0.28, 1.6),
    _Row(1.6, 0.32, 1.4),
    _Row(3.0, 0.36, 1.2),
    _Row(6.0, 0.43, 1.0),
)
_BY_STATIC_RATIO = (
    _Row(0.025, 0.22, 2.0),
    _Row(0.04, 0.24, 1.8),
    _Row(0.07, 0.27, 1.6),
    _Row(0.13, 0.31, 1.4),
    _Row(0.25, 0.37, 1.2),
    _Row(0.5, 0.44, 1.0),
)


def _factor_table(entry: str, rows: tuple[_Row, ...]) -> Table:
    return Table(
        Text("Lastfaktoren für Rillenkugellager", "Load factors of deep-groove ball bearings"),
        (Column(label=Text.same(entry)), Column("e"), Column("X"), Column("Y")),
        tuple((row.entry, row.e, X_ABOVE_LIMIT, row.Y) for row in rows),
        Text(
            "$X$ und $Y$ gelten für $F_a/F_r > e$. Für $F_a/F_r \\le e$ ist $X = 1$ und $Y = 0$.",
            "$X$ and $Y$ hold for $F_a/F_r > e$. For $F_a/F_r \\le e$, take $X = 1$ and $Y = 0$.",
        ),
    )


FACTORS = _factor_table("$f_0 \\cdot F_a/C_0$", _BY_RELATIVE_LOAD)
FACTORS_WITHOUT_F_0 = _factor_table("$F_a/C_0$", _BY_STATIC_RATIO)

_ISO_281 = Text("nominelle Lebensdauer (ISO 281)", "basic rating life (ISO 281)")
_BALL = Text("Rillenkugellager mit normaler Lagerluft", "deep-groove ball bearing with normal clearance")
_INTERPOLATED = Text(
    "Tabelle der Lastfaktoren, linear interpoliert; außerhalb gilt die Randzeile",
    "table of load factors, interpolated linearly; the end row holds beyond it",
)
_NEAREST = Text(
    "Tabelle der Lastfaktoren, nächstgelegene Zeile; in der Mitte gilt der kleinere Eingangswert",
    "table of load factors, nearest row; half-way, the smaller entry holds",
)
_PRESSURE = Text("gleichmäßige Flächenpressung", "uniform surface pressure")


def _neighbours(q: float) -> tuple[_Row, _Row]:
    """The rows on either side of q, or the end row twice."""
    rows = _BY_RELATIVE_LOAD
    below = next((row for row in reversed(rows) if at_most(row.entry, q)), rows[0])
    return below, next((row for row in rows if at_least(row.entry, q)), rows[-1])


def _interpolated(q: float) -> _Row:
    below, above = _neighbours(q)
    share = 0 if below == above else (q - below.entry) / (above.entry - below.entry)
    return _Row(*(low + share * (high - low) for low, high in zip(below, above, strict=True)))


def _nearest(q_0: float) -> _Row:
    # Rounded, so that a tie goes to the first row whatever the last bit says.
    return min(_BY_STATIC_RATIO, key=lambda row: round(abs(row.entry - q_0), 12))


@solver(
    "F_r",
    Text("Radiallast eines Lagers", "Radial load of a bearing"),
    method=Text("Resultierende aus zwei Ebenen", "resultant of two planes"),
)
def radial_load(F_y: SignedForce, F_z: SignedForce) -> Force:
    return sqrt(F_y**2 + F_z**2)


@solver("q", Text("Relative Axiallast", "Relative axial load"), method=_BALL)
def relative_axial_load(f_0: Factor, F_a: Force, C_0: Load) -> Ratio:
    return f_0 * F_a / C_0


@solver("q_1", Text("Nächstkleinerer Tabellenwert", "Next smaller table entry"), method=_INTERPOLATED)
def entry_below(q: Ratio) -> Factor:
    return _neighbours(q)[0].entry


@solver("q_2", Text("Nächstgrößerer Tabellenwert", "Next greater table entry"), method=_INTERPOLATED)
def entry_above(q: Ratio) -> Factor:
    return _neighbours(q)[1].entry


@solver("e", Text("Grenzwert, interpoliert", "Limit, interpolated"), method=_INTERPOLATED)
def interpolated_e(q: Ratio) -> Factor:
    return _interpolated(q).e


@solver("Y_tab", Text("Axialfaktor, interpoliert", "Axial factor, interpolated"), method=_INTERPOLATED)
def interpolated_y(q: Ratio) -> Factor:
    return _interpolated(q).Y


@solver("e", Text("Grenzwert der nächstgelegenen Zeile", "Limit of the nearest row"), method=_NEAREST)
def nearest_e(q_0: Ratio) -> Factor:
    return _nearest(q_0).e


@solver(
    "Y_tab", Text("Axialfaktor der nächstgelegenen Zeile", "Axial factor of the nearest row"), method=_NEAREST
)
def nearest_y(q_0: Ratio) -> Factor:
    return _nearest(q_0).Y


@solver("X", Text("Radialfaktor", "Radial factor"), method=_BALL)
def radial_factor(v: Ratio, e: Factor) -> Factor:
    return 1.0 if at_most(v, e) else X_ABOVE_LIMIT


@solver("Y", Text("Axialfaktor", "Axial factor"), method=_BALL)
def axial_factor(v: Ratio, e: Factor, Y_tab: Factor) -> Ratio:
    return 0.0 if at_most(v, e) else Y_tab


@solver("P", Text("Dynamisch äquivalente Belastung", "Equivalent dynamic load"), method=_ISO_281)
def equivalent_load(X: Factor, F_r: Force, Y: Ratio, F_a: Force) -> Load:
    return X * F_r + Y * F_a


@solver(
    "L_10",
    Text("Nominelle Lebensdauer in Millionen Umdrehungen", "Rating life in millions of revolutions"),
    method=_ISO_281,
)
def rating_life(C: Load, P: Load, p: LifeExponent) -> Factor:
    return (C / P) ** p  # type: ignore[no-any-return]


@solver(
    "L_10h", Text("Nominelle Lebensdauer als Betriebszeit", "Rating life as running time"), method=_ISO_281
)
def running_time(L_10: Factor, n: Speed) -> Duration:
    return L_10 * 10**6 / n


@solver("C", Text("Erforderliche dynamische Tragzahl", "Required dynamic load rating"), method=_ISO_281)
def required_rating(P: Load, n: Speed, L_10h: Duration, p: LifeExponent) -> Load:
    return P * (n * L_10h / 10**6) ** (1 / p)  # type: ignore[no-any-return]


@solver(
    "A",
    Text("Erforderliche Lauffläche eines Axiallagers", "Required face of a thrust bearing"),
    method=_PRESSURE,
)
def thrust_area(F_a: Load, p_max: Strength) -> Area:
    return F_a / p_max


@solver(
    "D", Text("Außendurchmesser eines Wellenbunds", "Outer diameter of a thrust collar"), method=_PRESSURE
)
def collar_diameter(A: Area, d: Length) -> Length:
    return sqrt(4 * A / pi + d**2)
