"""Helical compression springs of round wire, torsion bars, and springs in combination."""

from math import pi, sqrt
from typing import Annotated

from solvers.declare import Column, Table, solver
from solvers.quantities import (
    MM,
    NOT_NEGATIVE,
    POSITIVE,
    SI,
    Angle,
    Count,
    Energy,
    Factor,
    Force,
    Length,
    Mass,
    Moment,
    Number,
    Range,
    Share,
    Stiffness,
    Strength,
    Stress,
)
from solvers.rounding import at_most
from solvers.sections import polar_moment
from solvers.text import Text

TITLE = Text("Federn", "Springs")
TOPICS = ("springs",)
GROUPS = {
    "spring_index": Text("Schraubenfeder: Windungen und Rate", "Coil spring: coils and rate"),
    "wire_torque": Text("Spannung und Sicherheit", "Stress and safety"),
    "deflection": Text("Weg, Arbeit und Schaltung", "Travel, energy and sets"),
    "torsion_bar_length": Text("Drehstab", "Torsion bar"),
}
GLOSSARY = {
    "c": Text("Federrate", "spring rate"),
    "c_1": Text("Rate der Feder 1", "rate of spring 1"),
    "c_2": Text("Rate der Feder 2", "rate of spring 2"),
    "d": Text("Draht- oder Stabdurchmesser", "diameter of the wire or bar"),
    "D_m": Text("mittlerer Windungsdurchmesser", "mean coil diameter"),
    "F": Text("Federkraft", "spring force"),
    "G": Text("Schubmodul", "shear modulus"),
    "i_end": Text("nicht federnde Windungen beider Enden", "inactive coils of both ends"),
    "i_f": Text("federnde Windungen", "active coils"),
    "i_g": Text("Gesamtzahl der Windungen", "total coils"),
    "k": Text("Spannungsbeiwert für die Drahtkrümmung", "curvature factor"),
    "m": Text("schwingende Masse", "vibrating mass"),
    "M_t": Text("Torsionsmoment", "torque"),
    "phi": Text("Verdrehwinkel im Bogenmaß", "angle of twist in radians"),
    "q": Text("Steigung der Grenzlinie im Goodman-Diagramm", "slope of the Goodman diagram's limit line"),
    "R_m": Text("Zugfestigkeit", "tensile strength"),
    "tau": Text("Nennschubspannung", "nominal shear stress"),
    "tau_kh": Text("korrigierte Hubspannung", "corrected stroke stress"),
    "tau_kO": Text("ertragbare Oberspannung", "endurable upper stress"),
    "tau_kO_0": Text(
        "ertragbare Oberspannung bei der Unterspannung null", "endurable upper stress at zero lower stress"
    ),
    "tau_kO_max": Text("waagerechte Grenze im Goodman-Diagramm", "flat top of the Goodman diagram"),
    "tau_ku": Text("korrigierte Unterspannung", "corrected lower stress"),
    "w": Text("Wickelverhältnis", "spring index"),
}

_MEAN_DIAMETERS_MM = (20, 25, 32, 40, 50, 63, 80)
MEAN_DIAMETERS = Table(
    Text("Mittlere Windungsdurchmesser von Normdruckfedern", "Mean coil diameters of standard springs"),
    (Column("D_m", "mm"),),
    tuple((diameter,) for diameter in _MEAN_DIAMETERS_MM),
    Text("Auszug aus der Reihe nach DIN 2098.", "An extract from the series of DIN 2098."),
)

_HELIX = Text("Schraubendruckfeder nach DIN EN 13906-1", "helical compression spring to DIN EN 13906-1")
_LINEAR = Text("Lineare Federkennlinie", "linear spring characteristic")
_GOODMAN = Text("Goodman-Diagramm, Unterspannung konstant", "Goodman diagram, constant lower stress")
_BAR = Text("Torsion des Kreisquerschnitts", "torsion of a round section")

SpringIndex = Annotated[Factor, Range(3, 20)]
Travel = Annotated[Length, NOT_NEGATIVE]
AngularFrequency = Annotated[float, SI("1/s"), POSITIVE]


@solver("w", Text("Wickelverhältnis", "Spring index"), method=_HELIX)
def spring_index(D_m: Length, d: Length) -> Factor:
    return D_m / d


@solver(
    "i_f",
    Text("Federnde Windungen aus der Gesamtzahl", "Active coils from the total"),
    method=_HELIX,
)
def active_coils(i_g: Count, i_end: Annotated[Number, NOT_NEGATIVE]) -> Count:
    return i_g - i_end


@solver("c", Text("Rate der Schraubenfeder", "Rate of a helical spring"), method=_HELIX)
def rate(G: Strength, d: Length, D_m: Length, i_f: Count) -> Stiffness:
    return G * d**4 / (8 * D_m**3 * i_f)


@solver("i_f", Text("Federnde Windungen für eine Rate", "Active coils for a given rate"), method=_HELIX)
def coils_for_rate(G: Strength, d: Length, D_m: Length, c: Stiffness) -> Factor:
    return G * d**4 / (8 * D_m**3 * c)


@solver("M_t", Text("Torsionsmoment im Draht", "Torque in the wire"), method=_HELIX)
def wire_torque(F: Force, D_m: Length) -> Moment:
    return F * D_m / 2


@solver("tau", Text("Nennschubspannung im Draht", "Nominal shear stress in the wire"), method=_HELIX)
def shear_stress(F: Force, D_m: Length, d: Length) -> Stress:
    return 8 * F * D_m / (pi * d**3)


@solver("F", Text("Federkraft bei einer Nennspannung", "Spring force at a nominal stress"), method=_HELIX)
def force_at_stress(tau: Stress, D_m: Length, d: Length) -> Force:
    return pi * d**3 * tau / (8 * D_m)


@solver(
    "k",
    Text("Spannungsbeiwert für die Drahtkrümmung", "Curvature factor"),
    method=Text("Näherung nach Bergsträsser", "Bergsträsser's approximation"),
)
def curvature_factor(w: SpringIndex) -> Factor:
    return (w + 0.5) / (w - 0.75)


@solver("tau_k", Text("Korrigierte Schubspannung", "Corrected shear stress"), method=_HELIX)
def corrected_stress(k: Annotated[Factor, Range(1, 2)], tau: Stress) -> Stress:
    return k * tau


@solver(
    "tau_zul",
    Text("Schubspannungsgrenze aus der Zugfestigkeit", "Shear stress limit from the tensile strength"),
    method=Text("Gestaltänderungsenergiehypothese (von Mises)", "distortion energy theory (von Mises)"),
)
def static_limit(R_m: Strength) -> Strength:
    return R_m / sqrt(3)


@solver("tau_kO", Text("Ertragbare Oberspannung", "Endurable upper stress"), method=_GOODMAN)
def endurable_upper_stress(tau_ku: Stress, tau_kO_0: Strength, q: Share, tau_kO_max: Strength) -> Strength:
    return min(tau_kO_0 + q * tau_ku, tau_kO_max)


@solver("S_D", Text("Sicherheit gegen Dauerbruch", "Safety against fatigue"), method=_GOODMAN)
def fatigue_safety(tau_kO: Strength, tau_ku: Stress, tau_kh: Annotated[Stress, POSITIVE]) -> Factor:
    return (tau_kO - tau_ku) / tau_kh


@solver(
    "D_m",
    Text("Nächstkleinerer Normdurchmesser", "Next smaller standard coil diameter"),
    method=Text("Durchmesserreihe nach DIN 2098", "diameter series of DIN 2098"),
)
def standard_mean_diameter(D_m: Annotated[Length, Range(20 * MM, 99 * MM)]) -> Length:
    return max(size * MM for size in _MEAN_DIAMETERS_MM if at_most(size * MM, D_m))


@solver("f", Text("Federweg", "Deflection"), method=_LINEAR)
def deflection(F: Force, c: Stiffness) -> Travel:
    return F / c


@solver("W", Text("Gespeicherte Federarbeit", "Stored energy"), method=_LINEAR)
def stored_energy(F: Force, c: Stiffness) -> Energy:
    return F**2 / (2 * c)


@solver("c", Text("Parallelschaltung: gleicher Weg", "Springs in parallel: equal travel"), method=_LINEAR)
def parallel_rate(c_1: Stiffness, c_2: Stiffness) -> Stiffness:
    return c_1 + c_2


@solver("c", Text("Reihenschaltung: gleiche Kraft", "Springs in series: equal force"), method=_LINEAR)
def series_rate(c_1: Stiffness, c_2: Stiffness) -> Stiffness:
    return c_1 * c_2 / (c_1 + c_2)


@solver(
    "omega_0",
    Text("Eigenkreisfrequenz", "Natural angular frequency"),
    method=Text("Ungedämpfter Einmassenschwinger", "undamped single-mass oscillator"),
)
def natural_angular_frequency(c: Stiffness, m: Mass) -> AngularFrequency:
    return sqrt(c / m)


@solver("l", Text("Federnde Länge des Drehstabs", "Active length of a torsion bar"), method=_BAR)
def torsion_bar_length(G: Strength, d: Length, phi: Annotated[Angle, POSITIVE], M_t: Moment) -> Length:
    return G * polar_moment(d) * phi / M_t
