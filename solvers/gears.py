"""The geometry of involute spur and helical gears. The basic rack's addendum is one normal module."""

from math import acos, atan, cos, log10, pi, sin, sqrt, tan
from typing import Annotated

from solvers.declare import Column, OutOfRange, Table, solver
from solvers.quantities import (
    DEG,
    MM,
    NOT_NEGATIVE,
    Angle,
    Count,
    Factor,
    Length,
    Number,
    Range,
    SignedLength,
)
from solvers.rounding import at_most, next_in_series, round_down, round_up, same
from solvers.text import Text

TITLE = Text("Geometrie der Stirnräder", "Geometry of cylindrical gears")
TOPICS = ("gears", "gearbox")
GROUPS = {
    "spur_diameter": Text("Geometrie eines Rades", "Geometry of one gear"),
    "centre_distance": Text("Achsabstand und Modul", "Centre distance and module"),
    "virtual_teeth": Text("Profilverschiebung", "Profile shift"),
    "tip_alteration": Text("Verschobenes Rad", "Shifted gear"),
    "base_pitch": Text("Überdeckung", "Contact ratio"),
}
GLOSSARY = {
    "a": Text("Achsabstand", "centre distance"),
    "a_d": Text("Achsabstand ohne Profilverschiebung", "centre distance without profile shift"),
    "alpha": Text("Eingriffswinkel", "pressure angle"),
    "alpha_n": Text("Normaleingriffswinkel", "normal pressure angle"),
    "alpha_t": Text("Stirneingriffswinkel", "transverse pressure angle"),
    "alpha_wt": Text("Betriebseingriffswinkel im Stirnschnitt", "working transverse pressure angle"),
    "b": Text("gemeinsame Zahnbreite", "face width in mesh"),
    "beta": Text("Schrägungswinkel", "helix angle"),
    "beta_b": Text("Grundschrägungswinkel", "base helix angle"),
    "c": Text("Kopfspiel", "tip clearance"),
    "d": Text("Teilkreisdurchmesser", "reference diameter"),
    "d_1": Text("Teilkreisdurchmesser von Rad 1", "reference diameter of wheel 1"),
    "d_2": Text("Teilkreisdurchmesser von Rad 2", "reference diameter of wheel 2"),
    "d_a1": Text("Kopfkreisdurchmesser von Rad 1", "tip diameter of wheel 1"),
    "d_a2": Text("Kopfkreisdurchmesser von Rad 2", "tip diameter of wheel 2"),
    "d_b1": Text("Grundkreisdurchmesser von Rad 1", "base diameter of wheel 1"),
    "d_b2": Text("Grundkreisdurchmesser von Rad 2", "base diameter of wheel 2"),
    "d_f2": Text("Fußkreisdurchmesser von Rad 2", "root diameter of wheel 2"),
    "eps_alpha": Text("Profilüberdeckung", "transverse contact ratio"),
    "eps_beta": Text("Sprungüberdeckung", "overlap ratio"),
    "g_alpha": Text("Länge der Eingriffsstrecke", "length of the path of contact"),
    "inv_alpha_t": Text("Evolventenfunktion des Stirneingriffswinkels", "involute of the transverse angle"),
    "inv_alpha_wt": Text("Evolventenfunktion des Betriebseingriffswinkels", "involute of the working angle"),
    "k": Text("Kopfhöhenänderung, null oder negativ", "tip alteration, zero or negative"),
    "m": Text("Modul", "module"),
    "m_n": Text("Normalmodul", "normal module"),
    "m_t": Text("Stirnmodul", "transverse module"),
    "p_e": Text("Eingriffsteilung", "base pitch"),
    "V": Text("Profilverschiebung", "profile shift"),
    "x": Text("Profilverschiebungsfaktor", "profile shift coefficient"),
    "x_Sigma": Text("Summe der Profilverschiebungsfaktoren", "sum of the profile shift coefficients"),
    "z": Text("Zähnezahl", "tooth count"),
    "z_1": Text("Zähnezahl von Rad 1", "tooth count of wheel 1"),
    "z_2": Text("Zähnezahl von Rad 2", "tooth count of wheel 2"),
    "z_g": Text("Grenzzähnezahl", "least tooth count without undercut"),
    "z_H": Text("Zähnezahl des Hohlrades, als Betrag", "tooth count of the ring, as a magnitude"),
    "z_min": Text("kleinste zulässige Zähnezahl", "least tooth count allowed"),
    "z_max": Text("größte zulässige Zähnezahl", "greatest tooth count allowed"),
    "z_0": Text("Wunschzähnezahl, nicht gerundet", "ideal tooth count, not rounded"),
    "z_n": Text("Ersatzzähnezahl", "virtual tooth count"),
    "z_n1": Text("Ersatzzähnezahl von Rad 1", "virtual tooth count of wheel 1"),
    "z_n2": Text("Ersatzzähnezahl von Rad 2", "virtual tooth count of wheel 2"),
}

_SERIES_I = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25)
_SERIES_II = (1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18)
_FIRST = tuple(m * MM for m in _SERIES_I)
_BOTH = tuple(m * MM for m in sorted(_SERIES_I[:-1] + _SERIES_II))

FIRST_MODULES = Table(
    Text("Moduln nach DIN 780, Reihe I", "Modules to DIN 780, series I"),
    (Column("m", "mm"),),
    tuple((m,) for m in _SERIES_I),
)
MODULES = Table(
    Text("Moduln nach DIN 780 von 1 bis 20 mm", "Modules to DIN 780 from 1 to 20 mm"),
    (Column("m", "mm", Text("Reihe I", "Series I")), Column("m", "mm", Text("Reihe II", "Series II"))),
    tuple(zip(_SERIES_I[:-1], (*_SERIES_II, None), strict=True)),
)

_ISO = Text("Evolventenverzahnung (DIN ISO 21771)", "involute gears (ISO 21771)")
_SPUR = Text("Geradverzahnung (DIN ISO 21771)", "spur gears (ISO 21771)")
_UNSHIFTED = Text("Außenrad ohne Profilverschiebung", "external wheel without profile shift")
_SHIFTED = Text("Außenrad mit Profilverschiebung", "external wheel with profile shift")
_PAIR = Text("Außenradpaar, Verschiebungssumme null", "external pair whose shifts add up to zero")
_SHIFTED_PAIR = Text("Außenradpaar ohne Flankenspiel", "external pair without backlash")
_RACK = Text("Erzeugung mit der Zahnstange", "generation by a rack")
_TABLE_I = Text("DIN 780, Reihe I", "DIN 780, series I")
_TABLE_BOTH = Text("DIN 780, Reihen I und II", "DIN 780, series I and II")

HelixAngle = Annotated[Angle, Range(0, 60 * DEG)]
PressureAngle = Annotated[Angle, Range(0, 60 * DEG, open_low=True)]
Clearance = Annotated[Length, NOT_NEGATIVE]
Teeth = Annotated[Count, Range(1, 10_000)]


@solver("d", Text("Teilkreisdurchmesser, gerade Zähne", "Reference diameter, spur teeth"), method=_SPUR)
def spur_diameter(m: Length, z: Teeth) -> Length:
    return m * z


@solver("m_t", Text("Stirnmodul", "Transverse module"), method=_ISO)
def transverse_module(m_n: Length, beta: HelixAngle) -> Length:
    return m_n / cos(beta)


@solver("alpha_t", Text("Stirneingriffswinkel", "Transverse pressure angle"), method=_ISO)
def transverse_pressure_angle(alpha_n: PressureAngle, beta: HelixAngle) -> PressureAngle:
    return atan(tan(alpha_n) / cos(beta))


@solver("beta_b", Text("Grundschrägungswinkel", "Base helix angle"), method=_ISO)
def base_helix_angle(beta: HelixAngle, alpha_t: PressureAngle) -> HelixAngle:
    return atan(tan(beta) * cos(alpha_t))


@solver("d", Text("Teilkreisdurchmesser", "Reference diameter"), method=_ISO)
def reference_diameter(m_n: Length, z: Teeth, beta: HelixAngle) -> Length:
    return m_n * z / cos(beta)


@solver("d_b", Text("Grundkreisdurchmesser", "Base diameter"), method=_ISO)
def base_diameter(d: Length, alpha_t: PressureAngle) -> Length:
    return d * cos(alpha_t)


@solver("d_a", Text("Kopfkreisdurchmesser", "Tip diameter"), method=_UNSHIFTED)
def tip_diameter(d: Length, m_n: Length) -> Length:
    return d + 2 * m_n


@solver("d_f", Text("Fußkreisdurchmesser", "Root diameter"), method=_UNSHIFTED)
def root_diameter(d: Length, m_n: Length, c: Clearance) -> Length:
    return d - 2 * (m_n + c)


@solver("a_d", Text("Achsabstand aus den Teilkreisen", "Centre distance from diameters"), method=_PAIR)
def centre_distance(d_1: Length, d_2: Length) -> Length:
    return (d_1 + d_2) / 2


@solver("a_d", Text("Achsabstand, gerade Zähne", "Centre distance, spur teeth"), method=_PAIR)
def spur_centre_distance(m: Length, z_1: Teeth, z_2: Teeth) -> Length:
    return m * (z_1 + z_2) / 2


@solver("a_d", Text("Achsabstand, schräge Zähne", "Centre distance, helical teeth"), method=_PAIR)
def helical_centre_distance(m_n: Length, z_1: Teeth, z_2: Teeth, beta: HelixAngle) -> Length:
    return m_n * (z_1 + z_2) / (2 * cos(beta))


@solver("a_d", Text("Achsabstand einer Innenverzahnung", "Centre distance of an internal pair"), method=_SPUR)
def internal_centre_distance(m: Length, z_H: Teeth, z: Teeth) -> Length:
    return m * (z_H - z) / 2


@solver("m", Text("Modul zum Achsabstand, gerade Zähne", "Spur module for a centre distance"), method=_PAIR)
def spur_module(a: Length, z_1: Teeth, z_2: Teeth) -> Length:
    return 2 * a / (z_1 + z_2)


@solver("m_n", Text("Normalmodul zum Achsabstand", "Normal module for a centre distance"), method=_PAIR)
def helical_module(a: Length, z_1: Teeth, z_2: Teeth, beta: HelixAngle) -> Length:
    return 2 * a * cos(beta) / (z_1 + z_2)


@solver("beta", Text("Schrägungswinkel zum Achsabstand", "Helix angle for a centre distance"), method=_PAIR)
def helix_angle(m_n: Length, z_1: Teeth, z_2: Teeth, a: Length) -> HelixAngle:
    return acos(m_n * (z_1 + z_2) / (2 * a))


@solver("m_DIN", Text("Nächstgrößerer Modul der Reihe I", "Next module up in series I"), method=_TABLE_I)
def next_first_module(m: Length) -> Length:
    return next_in_series(m, _FIRST)


@solver("m_DIN", Text("Nächstliegender Modul der Reihe I", "Nearest module in series I"), method=_TABLE_I)
def nearest_first_module(m: Length) -> Length:
    return _nearest(m, _FIRST)


@solver("m_DIN", Text("Nächstliegender Normmodul", "Nearest standard module"), method=_TABLE_BOTH)
def nearest_module(m: Length) -> Length:
    return _nearest(m, _BOTH)


def _nearest(m: float, series: tuple[float, ...]) -> float:
    """The smaller one on a tie."""
    return min(series, key=lambda member: round(abs(member - m) / MM, 9))


@solver("m_DIN", Text("Nächstkleinerer Normmodul", "Next standard module down"), method=_TABLE_BOTH)
def module_below(m: Length) -> Length:
    for member in reversed(_BOTH):
        if at_most(member, m):
            return member
    raise OutOfRange(f"no standard module is as small as {m / MM:g} mm")


def _mating_counts(a: float, z_1: float, z_min: float, z_max: float) -> list[int]:
    """The tooth counts within the limits that mesh with z_1 at a standard module."""
    counts = ((round(2 * a / m - z_1), m) for m in _BOTH)
    low, high = round_up(z_min), round_down(z_max)
    return [z for z, m in counts if low <= z <= high and same(2 * a, m * (z_1 + z))]


@solver(
    "z_2",
    Text("Zähnezahl, die einen Normmodul ergibt", "Tooth count that gives a standard module"),
    method=Text(
        "Probieren mit DIN 780; von mehreren die mit der kleinsten Drehzahlabweichung",
        "trial with DIN 780; of several, the one whose speed deviates least",
    ),
)
def teeth_for_standard_module(a: Length, z_1: Teeth, z_0: Teeth, z_min: Teeth, z_max: Teeth) -> Teeth:
    counts = _mating_counts(a, z_1, z_min, z_max)
    if not counts:
        raise OutOfRange(f"no tooth count from {z_min:g} to {z_max:g} gives a standard module")
    return float(min(counts, key=lambda z: abs(z_0 / z - 1)))


@solver("z_n", Text("Ersatzzähnezahl", "Virtual tooth count"), method=_ISO)
def virtual_teeth(z: Teeth, beta: HelixAngle, beta_b: HelixAngle) -> Teeth:
    return z / (cos(beta_b) ** 2 * cos(beta))


@solver("z_g", Text("Theoretische Grenzzähnezahl", "Theoretical undercut limit"), method=_RACK)
def undercut_limit(alpha: PressureAngle) -> Teeth:
    return 2 / sin(alpha) ** 2


@solver("x_min", Text("Mindestverschiebung gegen Unterschnitt", "Least shift against undercut"), method=_RACK)
def least_shift(z_n: Teeth, z_g: Teeth) -> Number:
    return (z_g - z_n) / z_g


@solver("inv(alpha)", Text("Evolventenfunktion", "Involute function"), method=_ISO)
def involute(alpha: PressureAngle) -> Factor:
    return tan(alpha) - alpha


@solver("alpha_wt", Text("Betriebseingriffswinkel", "Working pressure angle"), method=_ISO)
def working_pressure_angle(a_d: Length, a: Length, alpha_t: PressureAngle) -> PressureAngle:
    return acos(a_d / a * cos(alpha_t))


@solver("d_w1", Text("Betriebswälzkreisdurchmesser", "Working pitch diameter"), method=_SHIFTED_PAIR)
def working_diameter(a: Length, z_1: Teeth, z_2: Teeth) -> Length:
    return 2 * a * z_1 / (z_1 + z_2)


@solver("x_Sigma", Text("Summe der Verschiebungsfaktoren", "Sum of shift coefficients"), method=_SHIFTED_PAIR)
def shift_sum(
    inv_alpha_wt: Factor, inv_alpha_t: Factor, z_1: Teeth, z_2: Teeth, alpha_n: PressureAngle
) -> Number:
    return (inv_alpha_wt - inv_alpha_t) * (z_1 + z_2) / (2 * tan(alpha_n))


@solver(
    "x_1",
    Text("Verschiebungsfaktor des Ritzels", "Shift coefficient of the pinion"),
    method=Text("Empfohlene Aufteilung, angenähert an DIN 3992", "recommended split, close to DIN 3992"),
)
def pinion_shift(x_Sigma: Number, z_1: Teeth, z_2: Teeth, z_n1: Teeth, z_n2: Teeth) -> Number:
    return x_Sigma / 2 + (0.5 - x_Sigma / 2) * log10(z_2 / z_1) / log10(z_n1 * z_n2 / 100)


@solver("V", Text("Profilverschiebung", "Profile shift"), method=_ISO)
def profile_shift(x: Number, m_n: Length) -> SignedLength:
    return x * m_n


@solver("k", Text("Kopfhöhenänderung", "Tip alteration"), method=_SHIFTED_PAIR)
def tip_alteration(a: Length, a_d: Length, m_n: Length, x_Sigma: Number) -> SignedLength:
    return a - a_d - m_n * x_Sigma


@solver("d_a", Text("Kopfkreisdurchmesser mit Verschiebung", "Tip diameter with shift"), method=_SHIFTED)
def shifted_tip_diameter(d: Length, m_n: Length, V: SignedLength, k: SignedLength) -> Length:
    return d + 2 * (m_n + V + k)


@solver("d_f", Text("Fußkreisdurchmesser mit Verschiebung", "Root diameter with shift"), method=_SHIFTED)
def shifted_root_diameter(d: Length, m_n: Length, c: Clearance, V: SignedLength) -> Length:
    return d - 2 * (m_n + c - V)


@solver("c", Text("Vorhandenes Kopfspiel", "Actual tip clearance"), method=_SHIFTED_PAIR)
def actual_clearance(a: Length, d_a1: Length, d_f2: Length) -> SignedLength:
    return a - (d_a1 + d_f2) / 2


@solver("p_e", Text("Eingriffsteilung im Stirnschnitt", "Transverse base pitch"), method=_ISO)
def base_pitch(m_t: Length, alpha_t: PressureAngle) -> Length:
    return pi * m_t * cos(alpha_t)


@solver("g_alpha", Text("Eingriffsstrecke", "Path of contact"), method=_SHIFTED_PAIR)
def path_of_contact(
    d_a1: Length, d_b1: Length, d_a2: Length, d_b2: Length, a: Length, alpha_wt: PressureAngle
) -> Length:
    return (sqrt(d_a1**2 - d_b1**2) + sqrt(d_a2**2 - d_b2**2)) / 2 - a * sin(alpha_wt)


@solver("eps_alpha", Text("Profilüberdeckung", "Transverse contact ratio"), method=_ISO)
def transverse_contact_ratio(g_alpha: Length, p_e: Length) -> Factor:
    return g_alpha / p_e


@solver("eps_beta", Text("Sprungüberdeckung", "Overlap ratio"), method=_ISO)
def overlap_ratio(b: Length, m_n: Length, beta: HelixAngle) -> Annotated[Number, NOT_NEGATIVE]:
    return b * sin(beta) / (pi * m_n)


@solver("eps_gamma", Text("Gesamtüberdeckung", "Total contact ratio"), method=_ISO)
def total_contact_ratio(eps_alpha: Factor, eps_beta: Annotated[Number, NOT_NEGATIVE]) -> Factor:
    return eps_alpha + eps_beta
