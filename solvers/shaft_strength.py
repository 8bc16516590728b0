"""A short proof of a keyed shaft of quenched and tempered steel against yield and fatigue."""

from math import log10, sqrt
from typing import Annotated, NamedTuple

from solvers.declare import OutOfRange, solver
from solvers.quantities import MM, MPA, UM, Factor, Length, Moment, Range, SectionModulus, Strength, Stress
from solvers.text import Text

TITLE = Text("Festigkeit einer Welle mit Passfedernut", "Strength of a keyed shaft")
TOPICS = ("gearbox",)
GROUPS = {
    "keyed_bending_modulus": Text("Beanspruchung", "Stress"),
    "bending_roughness_factor": Text("Einflussfaktoren", "Influence factors"),
    "bending_yield_limit": Text("Festigkeit und Sicherheit", "Strength and safety"),
}
GLOSSARY = {
    "K_A": Text("Anwendungsfaktor", "application factor"),
    "K_D": Text("Konstruktionsfaktor", "design factor"),
    "K_O": Text("Rauheitsfaktor", "roughness factor"),
    "K_Osigma": Text("Rauheitsfaktor für Biegung", "roughness factor in bending"),
    "K_V": Text("Faktor der Oberflächenverfestigung", "surface hardening factor"),
    "K_g": Text("geometrischer Größenfaktor", "geometric size factor"),
    "K_t": Text("technologischer Größenfaktor", "technological size factor"),
    "M": Text("Nennmoment, Biegung oder Torsion", "nominal moment, in bending or torsion"),
    "R_m": Text("Zugfestigkeit", "tensile strength"),
    "R_p": Text("Dehngrenze beim Bezugsdurchmesser", "proof stress at the reference diameter"),
    "R_z": Text("Rautiefe", "surface roughness"),
    "W": Text("Widerstandsmoment", "section modulus"),
    "beta_k": Text("Kerbwirkungszahl", "fatigue notch factor"),
    "d": Text("Durchmesser", "diameter"),
    "n_pl": Text("plastische Stützzahl", "plastic support factor"),
    "sigma": Text("Biegespannung", "bending stress"),
    "sigma_G": Text("Biegefestigkeit des Bauteils", "bending strength of the part"),
    "sigma_WN": Text(
        "Wechselfestigkeit beim Bezugsdurchmesser, Biegung oder Torsion",
        "reversed fatigue strength at the reference diameter, in bending or torsion",
    ),
    "sigma_bF": Text("Biegefließgrenze", "bending yield limit"),
    "steel": Text("Vergütungsstahl, etwa 42CrMo4", "quenched and tempered steel, such as 42CrMo4"),
    "t_1": Text("Tiefe der Wellennut", "depth of the keyway"),
    "tau": Text("Torsionsspannung", "torsional stress"),
    "tau_G": Text("Torsionsfestigkeit des Bauteils", "torsional strength of the part"),
}


class _Steel(NamedTuple):
    """In N/mm², at the reference diameter of 16 mm."""

    R_m: float
    R_p: float
    sigma_bW: float
    tau_tW: float


_STEELS = {
    "C45E": _Steel(700, 490, 350, 210),
    "34Cr4": _Steel(900, 700, 450, 270),
    "34CrMo4": _Steel(1000, 800, 500, 300),
    "42CrMo4": _Steel(1100, 900, 550, 330),
}

_MATERIAL = Text("Werkstoffwerte für 16 mm Durchmesser", "material values for a diameter of 16 mm")
_KEYED = Text("Näherung für den Querschnitt mit Nut", "approximation for the keyed section")
_FACTOR = Text("Einflussfaktoren, vereinfacht nach DIN 743-2", "influence factors, simplified from DIN 743-2")
_PROOF = Text("Nachweis mit Nennspannungen", "proof by nominal stresses")

Roughness = Annotated[Length, Range(0.1 * UM, 200 * UM)]
TensileStrength = Annotated[Strength, Range(300 * MPA, 2000 * MPA)]


def _steel(name: str) -> _Steel:
    if name not in _STEELS:
        raise OutOfRange(f"the table of steels has no {name}")
    return _STEELS[name]


@solver("R_m", Text("Zugfestigkeit", "Tensile strength"), method=_MATERIAL)
def tensile_strength(steel: str) -> Strength:
    return _steel(steel).R_m * MPA


@solver("R_p", Text("Dehngrenze", "Proof stress"), method=_MATERIAL)
def proof_stress(steel: str) -> Strength:
    return _steel(steel).R_p * MPA


@solver("sigma_bWN", Text("Biegewechselfestigkeit", "Reversed bending strength"), method=_MATERIAL)
def reversed_bending_strength(steel: str) -> Strength:
    return _steel(steel).sigma_bW * MPA


@solver("tau_tWN", Text("Torsionswechselfestigkeit", "Reversed torsional strength"), method=_MATERIAL)
def reversed_torsion_strength(steel: str) -> Strength:
    return _steel(steel).tau_tW * MPA


@solver("W_b", Text("Widerstandsmoment gegen Biegung", "Section modulus in bending"), method=_KEYED)
def keyed_bending_modulus(d: Length, t_1: Length) -> SectionModulus:
    return 0.012 * (2 * d - t_1) ** 3


@solver("W_t", Text("Widerstandsmoment gegen Torsion", "Section modulus in torsion"), method=_KEYED)
def keyed_torsion_modulus(d: Length, t_1: Length) -> SectionModulus:
    return 0.2 * (d - t_1) ** 3


@solver("sigma", Text("Nennspannung im Betrieb", "Nominal stress in service"), method=_PROOF)
def service_stress(K_A: Factor, M: Moment, W: SectionModulus) -> Stress:
    return K_A * M / W


@solver("K_Osigma", Text("Rauheitsfaktor für Biegung", "Roughness factor in bending"), method=_FACTOR)
def bending_roughness_factor(R_z: Roughness, R_m: TensileStrength) -> Factor:
    return min(1 - 0.22 * log10(R_z / UM) * (log10(R_m / (20 * MPA)) - 1), 1.0)


@solver("K_Otau", Text("Rauheitsfaktor für Torsion", "Roughness factor in torsion"), method=_FACTOR)
def torsion_roughness_factor(K_Osigma: Factor) -> Factor:
    return 0.575 * K_Osigma + 0.425


@solver("K_t", Text("Technologischer Größenfaktor", "Technological size factor"), method=_FACTOR)
def technological_size_factor(d: Length) -> Factor:
    return 1 - 0.26 * log10(min(max(d, 16 * MM), 300 * MM) / (16 * MM))


@solver("K_g", Text("Geometrischer Größenfaktor", "Geometric size factor"), method=_FACTOR)
def geometric_size_factor(d: Length) -> Factor:
    return 1 - 0.2 * log10(min(max(d, 7.5 * MM), 150 * MM) / (7.5 * MM)) / log10(20)


@solver("K_D", Text("Konstruktionsfaktor", "Design factor"), method=_FACTOR)
def design_factor(beta_k: Factor, K_g: Factor, K_O: Factor, K_V: Factor) -> Factor:
    return (beta_k / K_g + 1 / K_O - 1) / K_V


@solver("sigma_bF", Text("Biegefließgrenze", "Bending yield limit"), method=_PROOF)
def bending_yield_limit(n_pl: Factor, R_p: Strength, K_t: Factor) -> Strength:
    return n_pl * R_p * K_t


@solver("tau_tF", Text("Torsionsfließgrenze", "Torsional yield limit"), method=_PROOF)
def torsion_yield_limit(sigma_bF: Strength) -> Strength:
    return sigma_bF / sqrt(3)


@solver("sigma_GW", Text("Gestaltwechselfestigkeit", "Reversed fatigue strength of the part"), method=_PROOF)
def part_fatigue_strength(K_t: Factor, sigma_WN: Strength, K_D: Factor) -> Strength:
    return K_t * sigma_WN / K_D


@solver("S", Text("Sicherheit bei Biegung und Torsion", "Safety under bending and torsion"), method=_PROOF)
def combined_safety(sigma: Stress, sigma_G: Strength, tau: Stress, tau_G: Strength) -> Factor:
    return 1 / sqrt((sigma / sigma_G) ** 2 + (tau / tau_G) ** 2)
