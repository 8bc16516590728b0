"""Sizing of shafts, their notches, and the safety against fatigue."""

from math import cbrt, pi, sqrt
from typing import Annotated

from solvers.declare import solver
from solvers.quantities import (
    Factor,
    Force,
    Length,
    Mass,
    Moment,
    Number,
    Range,
    SectionModulus,
    Share,
    SignedMoment,
    Speed,
    Strength,
    Stress,
)
from solvers.text import Text

TITLE = Text("Achsen und Wellen", "Shafts and axles")
TOPICS = ("shafts", "gearbox")
GROUPS = {
    "centrifugal_force": Text("Belastung", "Load"),
    "required_modulus": Text("Durchmesser", "Diameter"),
    "shoulder_factor": Text("Kerbwirkung und Sicherheit", "Notches and safety"),
}
GLOSSARY = {
    "D": Text("großer Durchmesser am Absatz", "large diameter at the shoulder"),
    "M_max": Text("oberes Moment, mit Vorzeichen", "upper moment, with its sign"),
    "M_min": Text("unteres Moment, mit Vorzeichen", "lower moment, with its sign"),
    "M_t": Text("Torsionsmoment", "torque"),
    "M_y": Text("Biegemoment um die y-Achse", "bending moment about y"),
    "M_z": Text("Biegemoment um die z-Achse", "bending moment about z"),
    "W_t": Text("Widerstandsmoment gegen Torsion", "section modulus in torsion"),
    "alpha_k": Text("Formzahl", "stress concentration factor"),
    "d": Text("Durchmesser im Kerbgrund", "diameter at the root of the notch"),
    "d_D": Text("kleiner durch großen Durchmesser", "small over large diameter"),
    "k": Text("Außen- durch Innendurchmesser", "outer over inner diameter"),
    "m": Text("Unwuchtmasse", "unbalanced mass"),
    "n": Text("Drehzahl", "speed"),
    "n_chi": Text("Stützzahl", "support factor"),
    "r": Text("Kerbradius", "notch radius"),
    "r_t": Text("Kerbradius durch Absatzhöhe", "notch radius over step height"),
    "r_u": Text("Abstand der Unwucht von der Achse", "distance of the unbalance from the axis"),
    "sigma_ba": Text("Biegespannungsamplitude", "bending stress amplitude"),
    "sigma_bADK": Text("ertragbare Biegeamplitude des Bauteils", "endurable bending amplitude of the part"),
    "sigma_zda": Text("Zug-Druck-Amplitude", "axial stress amplitude"),
    "sigma_zdADK": Text(
        "ertragbare Zug-Druck-Amplitude des Bauteils", "endurable axial amplitude of the part"
    ),
    "t": Text("Kerbtiefe oder Absatzhöhe", "depth of the groove or height of the step"),
    "tau_max": Text("zulässige Torsionsspannung", "permissible torsional stress"),
    "tau_ta": Text("Torsionsspannungsamplitude", "torsional stress amplitude"),
    "tau_tADK": Text(
        "ertragbare Torsionsamplitude des Bauteils", "endurable torsional amplitude of the part"
    ),
}

_CYCLE = Text("Kenngrößen eines Schwingspiels", "measures of a load cycle")
_TORSION = Text("Entwurf allein auf Torsion", "sizing for torsion alone")
_NOTCH = Text("Formzahlen für Biegung (DIN 743-2)", "stress concentration in bending (DIN 743-2)")

AtLeastOne = Annotated[Number, Range(1)]
FormFactor = Annotated[Number, Range(1, 6)]


@solver(
    "F_z",
    Text("Fliehkraft einer Unwucht", "Centrifugal force of an unbalance"),
    method=Text("Punktmasse auf einer Kreisbahn", "point mass on a circular path"),
)
def centrifugal_force(m: Mass, r_u: Length, n: Speed) -> Force:
    return m * r_u * (2 * pi * n) ** 2


@solver(
    "M_b",
    Text("Resultierendes Biegemoment", "Resultant bending moment"),
    method=Text("Resultierende aus zwei Ebenen", "resultant of two planes"),
)
def resultant_moment(M_y: SignedMoment, M_z: SignedMoment) -> Moment:
    return sqrt(M_y**2 + M_z**2)


@solver("M_m", Text("Mittleres Moment", "Mean moment"), method=_CYCLE)
def mean_moment(M_max: SignedMoment, M_min: SignedMoment) -> SignedMoment:
    return (M_max + M_min) / 2


@solver("M_a", Text("Momentenamplitude", "Moment amplitude"), method=_CYCLE)
def moment_amplitude(M_max: SignedMoment, M_min: SignedMoment) -> Moment:
    return (M_max - M_min) / 2


@solver("W_t", Text("Erforderliches Widerstandsmoment", "Required section modulus"), method=_TORSION)
def required_modulus(M_t: Moment, tau_max: Strength) -> SectionModulus:
    return M_t / tau_max


@solver("d", Text("Durchmesser einer Vollwelle", "Diameter of a solid shaft"), method=_TORSION)
def solid_diameter(W_t: SectionModulus) -> Length:
    return cbrt(16 * W_t / pi)


@solver(
    "d_min", Text("Mindestdurchmesser einer Vollwelle", "Least diameter of a solid shaft"), method=_TORSION
)
def least_diameter(M_t: Moment, tau_max: Strength) -> Length:
    return cbrt(16 * M_t / (pi * tau_max))


@solver("d_i", Text("Innendurchmesser einer Hohlwelle", "Inner diameter of a hollow shaft"), method=_TORSION)
def hollow_bore(W_t: SectionModulus, k: Annotated[Number, Range(1, open_low=True)]) -> Length:
    return cbrt(16 * W_t * k / (pi * (k**4 - 1)))


@solver(
    "alpha_k", Text("Formzahl eines Absatzes", "Stress concentration factor of a shoulder"), method=_NOTCH
)
def shoulder_factor(d: Length, D: Length, r: Length, t: Length) -> FormFactor:
    return 1 + 1 / sqrt(
        0.62 * (r / t) + 11.6 * (r / d) * (1 + 2 * (r / d)) ** 2 + 0.2 * (r / t) ** 3 * (d / D)
    )


@solver(
    "alpha_k",
    Text(
        "Formzahl eines Absatzes aus dem Diagramm",
        "Stress concentration factor of a shoulder, from the chart",
    ),
    method=_NOTCH,
)
def shoulder_chart(r_t: Factor, d_D: Share) -> FormFactor:
    """Only the shape counts, so any size will do. A worked solution shows the reading and no formula."""
    step = (1 - d_D) / 2
    return shoulder_factor(d_D, 1, r_t * step, step)


@solver(
    "alpha_k", Text("Formzahl einer Rundnut", "Stress concentration factor of a round groove"), method=_NOTCH
)
def groove_factor(d: Length, r: Length, t: Length) -> FormFactor:
    return 1 + 1 / sqrt(0.2 * (r / t) + 5.5 * (r / d) * (1 + 2 * (r / d)) ** 2)


@solver(
    "beta_k",
    Text("Kerbwirkungszahl", "Fatigue notch factor"),
    method=Text("Stützwirkung (DIN 743-2)", "notch support (DIN 743-2)"),
)
def notch_factor(alpha_k: AtLeastOne, n_chi: AtLeastOne) -> Factor:
    return alpha_k / n_chi


@solver(
    "S_D",
    Text("Sicherheit gegen Dauerbruch", "Safety against fatigue"),
    method=Text("Nachweis mit Nennspannungen (DIN 743-1)", "proof by nominal stresses (DIN 743-1)"),
)
def fatigue_safety(
    sigma_zda: Stress,
    sigma_zdADK: Strength,
    sigma_ba: Stress,
    sigma_bADK: Strength,
    tau_ta: Stress,
    tau_tADK: Strength,
) -> Factor:
    return 1 / sqrt((sigma_zda / sigma_zdADK + sigma_ba / sigma_bADK) ** 2 + (tau_ta / tau_tADK) ** 2)
