"""The preloaded bolted joint."""

from math import cbrt, pi
from typing import Annotated

from solvers.declare import Column, OutOfRange, Table, solver
from solvers.quantities import (
    MM,
    POSITIVE,
    SI,
    Area,
    Compliance,
    Factor,
    Force,
    Length,
    Number,
    Range,
    Share,
    SignedForce,
    SignedLength,
    Strength,
    Stress,
)
from solvers.rounding import at_most
from solvers.sections import ring_area
from solvers.text import Text

TITLE = Text("Vorgespannte Schraubenverbindung", "Preloaded bolted joint")
TOPICS = ("bolts",)
GROUPS = {
    "compliance": Text("Nachgiebigkeit", "Compliance"),
    "load_factor": Text("Kräfte im Betrieb", "Forces in service"),
    "embedding": Text("Setzen und Montage", "Embedding and assembly"),
    "thermal_expansion": Text("Wärmedehnung", "Thermal expansion"),
    "stress_diameter": Text("Festigkeit", "Strength"),
}
GLOSSARY = {
    "thread": Text("Gewinde, etwa M12", "thread, such as M12"),
    "l": Text("Länge des Abschnitts", "length of the section"),
    "E": Text("Elastizitätsmodul", "modulus of elasticity"),
    "A": Text("Querschnittsfläche", "cross-section"),
    "F": Text("Längskraft", "axial force"),
    "delta": Text("Nachgiebigkeit", "compliance"),
    "delta_S": Text("Nachgiebigkeit der Schraube", "compliance of the bolt"),
    "delta_P": Text("Nachgiebigkeit der verspannten Teile", "compliance of the clamped parts"),
    "d": Text("Nenndurchmesser", "nominal diameter"),
    "d_2": Text("Flankendurchmesser", "pitch diameter"),
    "d_3": Text("Kerndurchmesser", "core diameter"),
    "d_w": Text("Außendurchmesser der Kopfauflage", "outer diameter of the bearing face"),
    "d_h": Text("Bohrungsdurchmesser", "diameter of the hole"),
    "D_A": Text("Außendurchmesser der verspannten Teile", "outer diameter of the clamped parts"),
    "D": Text("mittragender Außendurchmesser", "outer diameter that takes part"),
    "x": Text("Hilfsgröße des Druckkegels", "parameter of the pressure cone"),
    "l_K": Text("Klemmlänge", "clamp length"),
    "n": Text("Krafteinleitungsfaktor", "load introduction factor"),
    "Phi": Text("Kraftverhältnis", "load factor"),
    "F_A": Text("axiale Betriebskraft je Schraube", "axial working load on one bolt"),
    "F_V": Text("Vorspannkraft", "preload"),
    "F_SA": Text("Schraubenzusatzkraft", "additional bolt force"),
    "F_PA": Text("Entlastung der verspannten Teile", "relief of the clamped parts"),
    "F_KR": Text("Restklemmkraft", "residual clamp force"),
    "F_Z": Text("Vorspannkraftverlust durch Setzen", "preload lost by embedding"),
    "F_M_min": Text("kleinste Montagevorspannkraft", "least assembly preload"),
    "F_M_max": Text("größte Montagevorspannkraft", "greatest assembly preload"),
    "alpha_A": Text("Anziehfaktor", "tightening factor"),
    "f_Z": Text("Setzbetrag", "embedding"),
    "c_Z": Text("Beiwert der Setzformel", "coefficient of the embedding formula"),
    "e_Z": Text("Exponent der Setzformel", "exponent of the embedding formula"),
    "alpha": Text("Wärmeausdehnungskoeffizient", "coefficient of thermal expansion"),
    "T_R": Text("Temperatur bei der Montage", "temperature at assembly"),
    "T_B": Text("Betriebstemperatur", "service temperature"),
    "f_th": Text("Unterschied der freien Wärmedehnungen", "difference of the free thermal expansions"),
    "F_Ao": Text("größte Betriebskraft", "greatest working load"),
    "F_Au": Text("kleinste Betriebskraft", "least working load"),
    "F_Aa": Text("Ausschlag der Betriebskraft", "amplitude of the working load"),
    "A_S": Text("Spannungsquerschnitt", "stress area"),
    "sigma_A": Text("ertragbare Ausschlagspannung", "endurable stress amplitude"),
    "sigma_a": Text("Ausschlagspannung", "stress amplitude"),
    "F_S": Text("Schraubenkraft", "bolt force"),
}

# In millimetres. From M6 on, a socket head is as wide as the hexagon across its flats.
_SEATS = {
    "M6": (10, 6.6),
    "M8": (13, 9),
    "M10": (16, 11),
    "M12": (18, 13.5),
    "M14": (21, 15.5),
    "M16": (24, 17.5),
    "M20": (30, 22),
    "M24": (36, 26),
}
SEATS = Table(
    Text("Kopfauflagen und Durchgangslöcher", "Bearing faces and clearance holes"),
    (
        Column(label=Text("Gewinde", "Thread")),
        Column(
            "d_w", "mm", Text("Kopfdurchmesser oder Schlüsselweite", "Head diameter or width across flats")
        ),
        Column("d_h", "mm", Text("Durchgangsloch, Reihe mittel", "Clearance hole, medium series")),
    ),
    tuple((thread, *seat) for thread, seat in _SEATS.items()),
)

_TABLE = Text("Tabelle nach ISO 4762 und ISO 273", "table to ISO 4762 and ISO 273")
_JOINT_DIAGRAM = Text("Verspannungsschaubild (VDI 2230)", "joint diagram (VDI 2230)")
_HOOKE = Text("Hookesches Gesetz", "Hooke's law")
_CONE = Text("Ersatzzylinder für den Druckkegel", "substitute cylinder for the pressure cone")
_ASSEMBLY = Text("Montagevorspannkraft (VDI 2230)", "assembly preload (VDI 2230)")
_THERMAL = Text("Behinderte Wärmedehnung", "restrained thermal expansion")
_CYCLE = Text("Kenngrößen eines Lastspiels", "terms of a load cycle")
_FATIGUE = Text("Nennspannung im Spannungsquerschnitt", "nominal stress in the stress area")

TighteningFactor = Annotated[Number, Range(1, 4)]
Expansivity = Annotated[float, SI("1/K"), POSITIVE]
Temperature = Annotated[float, SI("K"), POSITIVE]


def _seat(thread: str) -> tuple[float, float]:
    if thread not in _SEATS:
        raise OutOfRange(f"the table of bearing faces has no {thread}")
    return _SEATS[thread]


@solver("d_w", Text("Kopfdurchmesser", "Head diameter"), method=_TABLE)
def head_diameter(thread: str) -> Length:
    return _seat(thread)[0] * MM


@solver("d_h", Text("Durchgangsloch", "Clearance hole"), method=_TABLE)
def clearance_hole(thread: str) -> Length:
    return _seat(thread)[1] * MM


@solver("delta", Text("Nachgiebigkeit eines Abschnitts", "Compliance of a section"), method=_HOOKE)
def compliance(l: Length, E: Strength, A: Area) -> Compliance:
    return l / (E * A)


@solver("f", Text("Elastische Längenänderung", "Elastic change of length"), method=_HOOKE)
def length_change(delta: Compliance, F: SignedForce) -> SignedLength:
    return delta * F


@solver("D", Text("Mittragender Außendurchmesser", "Outer diameter that takes part"), method=_CONE)
def cone_diameter(D_A: Length, d_w: Length, l_K: Length) -> Length:
    return min(D_A, d_w + l_K)


@solver("x", Text("Hilfsgröße des Druckkegels", "Parameter of the pressure cone"), method=_CONE)
def cone_parameter(l_K: Length, d_w: Length, D: Length) -> Factor:
    return cbrt(l_K * d_w / D**2)


@solver("A_ers", Text("Ersatzquerschnitt", "Substitute area"), method=_CONE)
def substitute_area(d_w: Length, d_h: Length, D: Length, x: Factor) -> Area:
    return (
        ring_area(d_w, d_h) + pi / 8 * d_w * (D - d_w) * ((x + 1) ** 2 - 1) if d_w < D else ring_area(D, d_h)
    )


@solver("Phi", Text("Kraftverhältnis", "Load factor"), method=_JOINT_DIAGRAM)
def load_factor(delta_S: Compliance, delta_P: Compliance) -> Share:
    return delta_P / (delta_S + delta_P)


@solver(
    "Phi_n",
    Text("Kraftverhältnis bei Krafteinleitung in den Platten", "Load factor for a load inside the plates"),
    method=_JOINT_DIAGRAM,
)
def introduced_load_factor(n: Share, delta_S: Compliance, delta_P: Compliance) -> Share:
    return n * load_factor(delta_S, delta_P)


@solver("F_SA", Text("Schraubenzusatzkraft", "Additional bolt force"), method=_JOINT_DIAGRAM)
def additional_force(Phi: Share, F_A: Force, F_V: Force) -> Force:
    """Once the joint gapes, the bolt carries the whole working load."""
    return Phi * F_A if at_most((1 - Phi) * F_A, F_V) else F_A - F_V


@solver("F_PA", Text("Entlastung der Platten", "Relief of the plates"), method=_JOINT_DIAGRAM)
def plate_relief(F_A: Force, F_SA: Force) -> Force:
    return F_A - F_SA


@solver(
    "F_PA",
    Text("Entlastung der Platten bei geschlossener Trennfuge", "Relief of the plates in a closed joint"),
    method=_JOINT_DIAGRAM,
)
def closed_relief(Phi: Share, F_A: Force) -> Force:
    return (1 - Phi) * F_A


@solver("F_KR", Text("Restklemmkraft", "Residual clamp force"), method=_JOINT_DIAGRAM)
def residual_clamp_force(F_V: Force, F_PA: Force) -> Force:
    return F_V - F_PA if F_PA < F_V else 0


@solver("F_S", Text("Größte Schraubenkraft", "Greatest bolt force"), method=_JOINT_DIAGRAM)
def bolt_force(F_V: Force, F_SA: Force) -> Force:
    return F_V + F_SA


@solver("F_V", Text("Erforderliche Vorspannkraft", "Required preload"), method=_JOINT_DIAGRAM)
def required_preload(F_KR: Force, F_PA: Force) -> Force:
    return F_KR + F_PA


@solver("f_Z", Text("Setzbetrag", "Embedding"), method=Text("Erfahrungsformel", "empirical formula"))
def embedding(c_Z: Length, l_K: Length, d: Length, e_Z: Share) -> Length:
    return c_Z * (l_K / d) ** e_Z  # type: ignore[no-any-return]


@solver("F_Z", Text("Vorspannkraftverlust durch Setzen", "Preload lost by embedding"), method=_JOINT_DIAGRAM)
def embedding_loss(f_Z: Length, delta_S: Compliance, delta_P: Compliance) -> Force:
    return f_Z / (delta_S + delta_P)


@solver("F_M_min", Text("Erforderliche Montagevorspannkraft", "Required assembly preload"), method=_ASSEMBLY)
def required_assembly_preload(F_KR: Force, F_PA: Force, F_Z: Force) -> Force:
    return F_KR + F_PA + F_Z


@solver("F_M_max", Text("Größte Montagevorspannkraft", "Greatest assembly preload"), method=_ASSEMBLY)
def greatest_preload(alpha_A: TighteningFactor, F_M_min: Force) -> Force:
    return alpha_A * F_M_min


@solver("F_M_min", Text("Kleinste Montagevorspannkraft", "Least assembly preload"), method=_ASSEMBLY)
def least_preload(F_M_max: Force, alpha_A: TighteningFactor) -> Force:
    return F_M_max / alpha_A


@solver("Δl", Text("Freie Wärmedehnung", "Free thermal expansion"), method=_THERMAL)
def thermal_expansion(alpha: Expansivity, l: Length, T_B: Temperature, T_R: Temperature) -> SignedLength:
    return alpha * l * (T_B - T_R)


@solver("F_th", Text("Thermische Zusatzkraft", "Thermal change of force"), method=_THERMAL)
def thermal_force(f_th: SignedLength, delta_S: Compliance, delta_P: Compliance) -> SignedForce:
    return f_th / (delta_S + delta_P)


@solver("d_S", Text("Spannungsdurchmesser", "Stress diameter"), method=_FATIGUE)
def stress_diameter(d_2: Length, d_3: Length) -> Length:
    return (d_2 + d_3) / 2


@solver("F_Am", Text("Mittlere Betriebskraft", "Mean working load"), method=_CYCLE)
def mean_load(F_Ao: SignedForce, F_Au: SignedForce) -> SignedForce:
    return (F_Ao + F_Au) / 2


@solver("F_Aa", Text("Ausschlag der Betriebskraft", "Amplitude of the working load"), method=_CYCLE)
def load_amplitude(F_Ao: SignedForce, F_Au: SignedForce) -> Force:
    return (F_Ao - F_Au) / 2


@solver("sigma_a", Text("Ausschlagspannung im Gewinde", "Stress amplitude in the thread"), method=_FATIGUE)
def stress_amplitude(Phi: Share, F_Aa: Force, A_S: Area) -> Stress:
    return Phi * F_Aa / A_S


@solver(
    "sigma_a",
    Text("Ausschlagspannung bei schwellender Last", "Stress amplitude under a pulsating load"),
    method=_FATIGUE,
)
def pulsating_amplitude(F_SA: Force, A_S: Area) -> Stress:
    return F_SA / (2 * A_S)


@solver("S_D", Text("Sicherheit gegen Dauerbruch", "Safety against fatigue"), method=_FATIGUE)
def fatigue_safety(sigma_A: Strength, sigma_a: Strength) -> Factor:
    return sigma_A / sigma_a


@solver(
    "p",
    Text("Flächenpressung unter Kopf oder Mutter", "Pressure under the head or nut"),
    method=Text("Mittlere Pressung auf dem Kreisring", "mean pressure on the ring"),
)
def bearing_pressure(F_S: Force, d_w: Length, d_h: Length) -> Stress:
    return F_S / ring_area(d_w, d_h)
