"""Friction in a thread, and the torque that tightens a bolt."""

from math import atan, pi, tan
from typing import Annotated

from solvers.declare import solver
from solvers.quantities import DEG, Angle, Force, Length, Moment, Number, Range, Share, SignedMoment
from solvers.text import Text

TITLE = Text("Gewindereibung und Anziehen", "Thread friction and tightening")
TOPICS = ("bolts",)
GROUPS = {
    "lead_angle": Text("Winkel", "Angles"),
    "thread_torque": Text("Momente und Vorspannkraft", "Torques and preload"),
}
GLOSSARY = {
    "P": Text("Steigung (Weg je Umdrehung)", "lead (travel in one turn)"),
    "d_2": Text("Flankendurchmesser", "pitch diameter"),
    "d_w": Text("Außendurchmesser der Kopfauflage", "outer diameter of the bearing face"),
    "d_i": Text("Innendurchmesser der Kopfauflage", "inner diameter of the bearing face"),
    "D_km": Text("mittlerer Reibdurchmesser am Kopf", "mean friction diameter under the head"),
    "mu": Text("wirksame Reibungszahl im Gewinde", "effective friction coefficient in the thread"),
    "mu_G": Text("Reibungszahl im Gewinde", "friction coefficient in the thread"),
    "mu_K": Text("Reibungszahl unter dem Kopf", "friction coefficient under the head"),
    "k_G": Text("1/cos des halben Flankenwinkels", "1/cos of half the flank angle"),
    "phi": Text("Steigungswinkel", "lead angle"),
    "rho": Text("Reibungswinkel im Gewinde", "friction angle in the thread"),
    "F_V": Text("Vorspannkraft oder Längskraft", "preload or axial force"),
    "M_A": Text("Anziehmoment", "tightening torque"),
    "M_G": Text("Gewindemoment", "thread torque"),
    "M_R": Text("Reibmoment am Kopf", "friction torque under the head"),
}

_INCLINE = Text("Gewinde als schiefe Ebene", "thread as an inclined plane")
_HEAD = Text("Reibung am mittleren Auflagedurchmesser", "friction at the mean bearing diameter")
_BALANCE = Text("Momentengleichgewicht beim Anziehen", "balance of torques in tightening")

# Lead angle and friction angle together stay below a right angle.
ThreadAngle = Annotated[Angle, Range(0, 44 * DEG)]


@solver("phi", Text("Steigungswinkel", "Lead angle"), method=_INCLINE)
def lead_angle(P: Length, d_2: Length) -> ThreadAngle:
    return atan(P / (pi * d_2))


@solver("rho'", Text("Reibungswinkel", "Friction angle"), method=_INCLINE)
def friction_angle(mu: Share) -> ThreadAngle:
    return atan(mu)


@solver(
    "rho'",
    Text("Reibungswinkel eines Spitzgewindes, genähert", "Friction angle of a V thread, approximated"),
    method=Text("Kleinwinkelnäherung im Bogenmaß", "small-angle approximation in radians"),
)
def small_friction_angle(
    k_G: Annotated[Number, Range(1, 1.5)], mu_G: Annotated[Number, Range(0, 0.25)]
) -> ThreadAngle:
    return k_G * mu_G


@solver("M_G", Text("Gewindemoment", "Thread torque"), method=_INCLINE)
def thread_torque(F_V: Force, d_2: Length, phi: ThreadAngle, rho: ThreadAngle) -> Moment:
    return F_V * d_2 / 2 * tan(phi + rho)


@solver("M_GL", Text("Gewindemoment beim Lösen", "Thread torque in loosening"), method=_INCLINE)
def loosening_torque(F_V: Force, d_2: Length, phi: ThreadAngle, rho: ThreadAngle) -> SignedMoment:
    """Negative where the load turns the thread by itself."""
    return F_V * d_2 / 2 * tan(rho - phi)


@solver("D_km", Text("Mittlerer Reibdurchmesser", "Mean friction diameter"), method=_HEAD)
def friction_diameter(d_w: Length, d_i: Length) -> Length:
    return (d_w + d_i) / 2


@solver("M_R", Text("Reibmoment am Kopf", "Friction torque under the head"), method=_HEAD)
def head_torque(F_V: Force, mu_K: Share, D_km: Length) -> Moment:
    return F_V * mu_K * D_km / 2


@solver("M_A", Text("Anziehmoment", "Tightening torque"), method=_BALANCE)
def torque(M_G: Moment, M_R: Moment) -> Moment:
    return M_G + M_R


@solver("F_V", Text("Vorspannkraft aus dem Anziehmoment", "Preload from the torque"), method=_BALANCE)
def preload(M_A: Moment, d_2: Length, phi: ThreadAngle, rho: ThreadAngle, mu_K: Share, D_km: Length) -> Force:
    return M_A / (d_2 / 2 * tan(phi + rho) + mu_K * D_km / 2)
