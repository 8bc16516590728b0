"""Splined shafts and press fits."""

from math import pi

from solvers.declare import OutOfRange, solver
from solvers.quantities import MM, Area, Count, Force, Length, Moment, Share, Strength
from solvers.rounding import same
from solvers.text import Text

TITLE = Text("Keilwellen und Pressverbände", "Splined shafts and press fits")
TOPICS = ("hubs",)
GLOSSARY = {
    "A": Text("Fugenfläche", "joint area"),
    "D": Text("Außendurchmesser des Profils", "outer diameter of the profile"),
    "F_N": Text("Normalkraft in der Fuge", "normal force in the joint"),
    "M_t": Text("Drehmoment", "torque"),
    "d": Text("Innendurchmesser des Profils", "inner diameter of the profile"),
    "d_F": Text("Fugendurchmesser", "joint diameter"),
    "h_tr": Text("tragende Flankenhöhe", "load-bearing flank height"),
    "i": Text("Anzahl der Keile", "number of splines"),
    "k": Text("Anteil der Keile, der trägt", "share of the splines that carries"),
    "l_F": Text("Fugenlänge", "joint length"),
    "mu": Text("Haftbeiwert", "coefficient of static friction"),
    "p": Text("Fugendruck", "joint pressure"),
    "p_max": Text("zulässige Flankenpressung", "permissible flank pressure"),
    "r_m": Text("mittlerer Radius", "mean radius"),
}

_SPLINE = Text("gleichmäßige Flankenpressung, ohne Fasen", "uniform flank pressure, without chamfers")
_FIT = Text("Reibschluss bei gleichmäßigem Fugendruck", "friction under a uniform joint pressure")
_ISO_14 = Text("Keilwellen der leichten Reihe (ISO 14)", "straight-sided splines, light series (ISO 14)")

# Number of splines, inner and outer diameter in millimetres.
_LIGHT_SERIES = (
    (6, 23, 26),
    (6, 26, 30),
    (6, 28, 32),
    (8, 32, 36),
    (8, 36, 40),
    (8, 42, 46),
    (8, 46, 50),
    (8, 52, 58),
)


def _profile(d: float) -> tuple[int, int, int]:
    for profile in _LIGHT_SERIES:
        if same(profile[1] * MM, d):
            return profile
    raise OutOfRange(f"the table has no splined shaft with an inner diameter of {d / MM:g} mm")


@solver("i", Text("Anzahl der Keile", "Number of splines"), method=_ISO_14)
def spline_count(d: Length) -> Count:
    return float(_profile(d)[0])


@solver("D", Text("Außendurchmesser des Profils", "Outer diameter of the profile"), method=_ISO_14)
def spline_outer_diameter(d: Length) -> Length:
    return _profile(d)[2] * MM


@solver("h_tr", Text("Tragende Flankenhöhe", "Load-bearing flank height"), method=_SPLINE)
def flank_height(D: Length, d: Length) -> Length:
    return (D - d) / 2


@solver("r_m", Text("Mittlerer Radius", "Mean radius"), method=_SPLINE)
def mean_radius(D: Length, d: Length) -> Length:
    return (D + d) / 4


@solver(
    "L_min", Text("Tragende Länge einer Keilwelle", "Load-bearing length of a splined shaft"), method=_SPLINE
)
def spline_length(M_t: Moment, r_m: Length, p_max: Strength, h_tr: Length, k: Share, i: Count) -> Length:
    return M_t / (r_m * p_max * h_tr * k * i)


@solver("A", Text("Fugenfläche", "Joint area"), method=_FIT)
def joint_area(d_F: Length, l_F: Length) -> Area:
    return pi * d_F * l_F


@solver("F_N", Text("Normalkraft in der Fuge", "Normal force in the joint"), method=_FIT)
def normal_force(p: Strength, A: Area) -> Force:
    return p * A


@solver("F_R", Text("Rutschkraft", "Slip force"), method=_FIT)
def slip_force(mu: Share, F_N: Force) -> Force:
    return mu * F_N
