"""Tooth forces, and the stresses in flank and root. Every influence factor that is not named is 1."""

from math import cos, sqrt, tan
from typing import Annotated

from solvers.declare import solver
from solvers.gears import HelixAngle, PressureAngle, Teeth
from solvers.quantities import POSITIVE, SI, Factor, Force, Length, Range, Strength, Stress
from solvers.text import Text

TITLE = Text("Zahnkräfte und Tragfähigkeit", "Tooth forces and load capacity")
TOPICS = ("gears", "gearbox")
GROUPS = {
    "spur_radial_force": Text("Zahnkräfte", "Tooth forces"),
    "gear_ratio": Text("Flanke", "Flank"),
    "cantilever_form_factor": Text("Zahnfuß", "Tooth root"),
}
GLOSSARY = {
    "F_t": Text("Umfangskraft", "tangential force"),
    "alpha": Text(
        "Eingriffswinkel an dem Kreis, für den die Umfangskraft gilt",
        "pressure angle at the circle of the tangential force",
    ),
    "alpha_n": Text("Normaleingriffswinkel", "normal pressure angle"),
    "beta": Text("Schrägungswinkel", "helix angle"),
    "b": Text("Zahnbreite", "face width"),
    "d_1": Text("Teilkreisdurchmesser des kleineren Rades", "reference diameter of the smaller wheel"),
    "m": Text("Modul", "module"),
    "u": Text("Zähnezahlverhältnis, mindestens 1", "gear ratio, at least 1"),
    "z_1": Text("Zähnezahl von Rad 1", "tooth count of wheel 1"),
    "z_2": Text("Zähnezahl von Rad 2", "tooth count of wheel 2"),
    "Z_H": Text("Zonenfaktor", "zone factor"),
    "Z_E": Text("Elastizitätsfaktor", "elasticity factor"),
    "Y_F": Text("Formfaktor", "form factor"),
    "Y_eps": Text("Überdeckungsfaktor", "contact ratio factor"),
    "eps_alpha": Text("Profilüberdeckung", "transverse contact ratio"),
    "h_Fa": Text("Biegehebelarm bei Kraftangriff am Kopf", "bending lever arm for a load at the tip"),
    "s_Fn": Text("Zahnfußdicke", "root thickness"),
    "sigma_F": Text("Zahnfußspannung", "root stress"),
    "sigma_Flim": Text("Dauerfestigkeit des Zahnfußes", "endurance limit of the root"),
    "sigma_Hlim": Text("Dauerfestigkeit der Flanke", "endurance limit of the flank"),
    "sigma_HP": Text("zulässige Flankenpressung", "permissible flank pressure"),
    "S_H": Text("Sicherheit gegen Grübchen", "safety against pitting"),
}

_FORCES = Text("Zerlegung der Zahnnormalkraft, ohne Reibung", "components of the normal force, no friction")
_FLANK = Text(
    "Hertzsche Pressung im Wälzpunkt, vereinfacht nach DIN 3990-2",
    "Hertzian pressure at the pitch point, simplified from ISO 6336-2",
)
_ROOT = Text("Biegung des Zahnfußes, vereinfacht nach DIN 3990-3", "root bending, simplified from DIN 3990-3")

GearRatio = Annotated[Factor, Range(1)]
ElasticityFactor = Annotated[float, SI("sqrt(Pa)"), POSITIVE]


@solver("F_r", Text("Radialkraft, gerade Zähne", "Radial force, spur teeth"), method=_FORCES)
def spur_radial_force(F_t: Force, alpha: PressureAngle) -> Force:
    return F_t * tan(alpha)


@solver("F_r", Text("Radialkraft, schräge Zähne", "Radial force, helical teeth"), method=_FORCES)
def radial_force(F_t: Force, alpha_n: PressureAngle, beta: HelixAngle) -> Force:
    return F_t * tan(alpha_n) / cos(beta)


@solver("F_a", Text("Axialkraft", "Axial force"), method=_FORCES)
def axial_force(F_t: Force, beta: HelixAngle) -> Force:
    return F_t * tan(beta)


@solver("F_n", Text("Zahnnormalkraft", "Normal force"), method=_FORCES)
def normal_force(F_t: Force, alpha_n: PressureAngle, beta: HelixAngle) -> Force:
    return F_t / (cos(alpha_n) * cos(beta))


@solver("u", Text("Zähnezahlverhältnis", "Gear ratio"), method=_FLANK)
def gear_ratio(z_1: Teeth, z_2: Teeth) -> GearRatio:
    return max(z_1, z_2) / min(z_1, z_2)


@solver("sigma_H", Text("Flankenpressung", "Flank pressure"), method=_FLANK)
def flank_pressure(
    F_t: Force, b: Length, d_1: Length, u: GearRatio, Z_H: Factor, Z_E: ElasticityFactor
) -> Stress:
    return Z_H * Z_E * sqrt(F_t / (b * d_1) * ((u + 1) / u))


@solver("sigma_HP", Text("Zulässige Flankenpressung", "Permissible flank pressure"), method=_FLANK)
def permissible_pressure(sigma_Hlim: Strength, S_H: Factor) -> Strength:
    return sigma_Hlim / S_H


@solver("b", Text("Zahnbreite aus der Flankenpressung", "Face width from flank pressure"), method=_FLANK)
def least_face_width(
    F_t: Force, d_1: Length, u: Factor, Z_H: Factor, Z_E: ElasticityFactor, sigma_HP: Strength
) -> Length:
    return (Z_H * Z_E / sigma_HP) ** 2 * (F_t / d_1) * ((u + 1) / u)


@solver(
    "Y_Fa",
    Text("Formfaktor, grob geschätzt", "Form factor, roughly estimated"),
    method=Text(
        "Zahn als Kragbalken unter der Umfangskraft", "tooth as a cantilever under the tangential force"
    ),
)
def cantilever_form_factor(h_Fa: Length, s_Fn: Length, m: Length) -> Factor:
    return 6 * (h_Fa / m) / (s_Fn / m) ** 2


@solver("Y_eps", Text("Überdeckungsfaktor", "Contact ratio factor"), method=_ROOT)
def contact_ratio_factor(eps_alpha: Annotated[Factor, Range(0.5, 4)]) -> Factor:
    """Meant for ratios from 1 to 2. The range is wider so that a slip in the ratio can be followed."""
    return 0.25 + 0.75 / eps_alpha


@solver("sigma_F", Text("Zahnfußspannung", "Root stress"), method=_ROOT)
def root_stress(F_t: Force, b: Length, m: Length, Y_F: Factor, Y_eps: Factor) -> Stress:
    return F_t / (b * m) * Y_F * Y_eps


@solver("S_F", Text("Sicherheit gegen Zahnfußdauerbruch", "Safety against root fatigue"), method=_ROOT)
def root_safety(sigma_Flim: Strength, sigma_F: Strength) -> Factor:
    return sigma_Flim / sigma_F
