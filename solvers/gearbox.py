"""Rules of thumb for the first draft of a helical gearbox."""

from math import cos, gcd
from typing import Annotated

from solvers.declare import OutOfRange, solver
from solvers.gears import HelixAngle, Teeth
from solvers.quantities import Factor, Length, Moment, Range, Strength
from solvers.text import Text

TITLE = Text("Entwurf eines Stirnradgetriebes", "Drafting a helical gearbox")
TOPICS = ("gearbox",)
GLOSSARY = {
    "B": Text("zulässiger Belastungswert", "permissible load value"),
    "T": Text("Nenndrehmoment am Ritzel", "nominal torque on the pinion"),
    "beta": Text("Schrägungswinkel", "helix angle"),
    "d_W": Text("Durchmesser der Ritzelwelle", "diameter of the pinion's shaft"),
    "i": Text("angestrebte Übersetzung", "target ratio"),
    "z": Text("Zähnezahl des Ritzels", "tooth count of the pinion"),
    "z_Sigma": Text("Summe der Zähnezahlen einer Stufe", "sum of the tooth counts of a stage"),
}

_FEWEST_TEETH = 17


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
