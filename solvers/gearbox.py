"""Rules of thumb for the first draft of a helical gearbox."""

from functools import lru_cache
from math import cos, gcd
from typing import Annotated

from solvers.declare import OutOfRange, solver
from solvers.gears import FIRST_MODULES, HelixAngle, Teeth, next_first_module
from solvers.quantities import MM, Factor, Length, Moment, Range, Strength
from solvers.rounding import round_nearest
from solvers.text import Text

TITLE = Text("Entwurf eines Stirnradgetriebes", "Drafting a helical gearbox")
TOPICS = ("gearbox",)
GLOSSARY = {
    "B": Text("zulässiger Belastungswert", "permissible load value"),
    "T": Text("Nenndrehmoment am Ritzel", "nominal torque on the pinion"),
    "beta": Text("Schrägungswinkel", "helix angle"),
    "d_W": Text("Durchmesser der Ritzelwelle", "diameter of the pinion's shaft"),
    "i": Text("angestrebte Übersetzung", "target ratio"),
    "i_12": Text("angestrebte Übersetzung der Stufe 1", "target ratio of stage 1"),
    "i_34": Text("angestrebte Übersetzung der Stufe 2", "target ratio of stage 2"),
    "z_1": Text("Zähnezahl von Ritzel 1", "tooth count of pinion 1"),
    "z": Text("Zähnezahl des Ritzels", "tooth count of the pinion"),
    "z_Sigma": Text("Summe der Zähnezahlen einer Stufe", "sum of the tooth counts of a stage"),
}

_FEWEST_TEETH = 17
_USUAL_PINIONS = range(19, 32)
# Differences of the centre distances, in modules, that a profile shift closes with no coefficient near zero.
_GOOD_GAPS = ((-1.05, -0.45), (0.1, 0.4))
_SEARCH = Text(
    "Suche nach Zähnezahlen, mit denen beide Stufen fast denselben Achsabstand haben",
    "search for tooth counts that give both stages almost the same centre distance",
)
# The gravest first: the gap, a common factor, a count near a half, a deviation near zero, an unusual size.
_Flaws = tuple[float, bool, bool, bool, int]


@solver(
    "b_min",
    Text("Zahnbreite, überschlägig", "Face width, estimated"),
    method=Text(
        "Belastungswert, auf den Wellendurchmesser bezogen", "load value, based on the shaft diameter"
    ),
)
def face_width(T: Moment, d_W: Length, B: Strength) -> Length:
    return 2 * T / (d_W**2 * B)


@solver(
    "m_n",
    Text("Kleinster Modul eines aufgesetzten Ritzels", "Least module of a keyed-on pinion"),
    method=Text("Fußkreis mindestens 1,8-mal Wellendurchmesser", "root circle at least 1.8 shaft diameters"),
)
def keyed_pinion_module(d_W: Length, z: Annotated[Teeth, Range(7, 10_000)], beta: HelixAngle) -> Length:
    return 1.8 * d_W * cos(beta) / (z - 2.5)


@solver(
    "z",
    Text("Zähnezahl des Ritzels bei fester Zähnesumme", "Teeth of the pinion for a fixed sum of teeth"),
    method=Text(
        "nächste Zahl ab 17, die mit der des Rades keinen Teiler gemeinsam hat",
        "nearest count from 17 up that shares no factor with that of the wheel",
    ),
)
def pinion_teeth(z_Sigma: Teeth, i: Factor) -> Teeth:
    total = round(z_Sigma)
    counts = [z for z in range(_FEWEST_TEETH, total // 2 + 1) if gcd(z, total - z) == 1]
    if not counts:
        raise OutOfRange(f"{total} teeth are too few for a pinion and its wheel")
    return float(min(counts, key=lambda z: abs(z - total / (1 + i))))


@solver(
    "z_1",
    Text("Zähnezahl von Ritzel 1 bei fluchtenden Wellen", "Teeth of pinion 1 for shafts in line"),
    method=_SEARCH,
)
def coaxial_first_pinion(i_12: Factor, i_34: Factor, d_W: Length, beta: HelixAngle) -> Teeth:
    return float(min(_USUAL_PINIONS, key=lambda z: _best_second_pinion(z, i_12, i_34, d_W, beta)[0]))


@solver(
    "z_3",
    Text("Zähnezahl von Ritzel 3 bei fluchtenden Wellen", "Teeth of pinion 3 for shafts in line"),
    method=_SEARCH,
)
def coaxial_second_pinion(z_1: Teeth, i_12: Factor, i_34: Factor, d_W: Length, beta: HelixAngle) -> Teeth:
    return float(_best_second_pinion(round(z_1), i_12, i_34, d_W, beta)[1])


@lru_cache(maxsize=16384)
def _best_second_pinion(z_1: int, i_12: float, i_34: float, d_W: float, beta: float) -> tuple[_Flaws, int]:
    """Pinion 1 is keyed to its shaft and sets the centre distance, which stage 2 must nearly meet."""
    z_2 = round_nearest(z_1 * i_12)
    m_12 = next_first_module(keyed_pinion_module(d_W, z_1, beta))
    a_12 = m_12 * (z_1 + z_2) / (2 * cos(beta))
    found = []
    for m_34 in (m for (m,) in FIRST_MODULES.rows if isinstance(m, int | float)):
        if not m_12 <= m_34 * MM * 1.001 <= 2 * m_12:
            continue
        ideal = 2 * a_12 * cos(beta) / (m_34 * MM * (1 + i_34))
        for z_3 in {max(_FEWEST_TEETH, round(ideal) + step) for step in (0, 1)}:
            z_4 = round_nearest(z_3 * i_34)
            gap = (a_12 - m_34 * MM * (z_3 + z_4) / (2 * cos(beta))) / m_12
            flaws = (
                min(max(low - gap, gap - high, 0) for low, high in _GOOD_GAPS),
                gcd(z_1, round(z_2)) * gcd(z_3, round(z_4)) > 1,
                max(abs(z_1 * i_12 - z_2), abs(z_3 * i_34 - z_4)) > 0.45,
                abs(z_2 * z_4 / (z_1 * z_3 * i_12 * i_34) - 1) < 1e-3,
                abs(z_1 - 23) + abs(z_3 - 23),
            )
            found.append((flaws, z_3))
    return min(found)
