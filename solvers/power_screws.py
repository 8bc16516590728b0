"""Power screws and the trapezoidal thread. Their torque is the thread torque of `tightening`."""

from math import tan
from typing import NamedTuple

from solvers.declare import Column, OutOfRange, Table, solver
from solvers.quantities import MM, Length, Share
from solvers.rounding import at_most
from solvers.text import Text
from solvers.tightening import ThreadAngle

TITLE = Text("Bewegungsschrauben", "Power screws")
TOPICS = ("bolts",)
GLOSSARY = {
    "thread": Text("Trapezgewinde, etwa Tr32x6", "trapezoidal thread, such as Tr32x6"),
    "phi": Text("Steigungswinkel", "lead angle"),
    "rho": Text("Reibungswinkel im Gewinde", "friction angle in the thread"),
}


class _Size(NamedTuple):
    """In millimetres."""

    d: float
    P: float
    d_2: float
    d_3: float


def _profile(d: float, P: float) -> _Size:
    crest_clearance = 0.25 if P <= 5 else 0.5
    return _Size(d, P, d - P / 2, d - P - 2 * crest_clearance)


# Nominal diameter -> the preferred pitch and, where there is one, the coarse pitch.
_PITCHES = {
    12: (3,),
    16: (4,),
    20: (4,),
    24: (5, 8),
    28: (5, 8),
    32: (6, 10),
    36: (6, 10),
    40: (7, 10),
    44: (7, 12),
    48: (8, 12),
    52: (8, 12),
}
_SIZES = {f"Tr{d}x{P}": _profile(d, P) for d, pitches in _PITCHES.items() for P in pitches}

TRAPEZOIDAL = Table(
    Text("Metrisches ISO-Trapezgewinde, eingängig", "ISO metric trapezoidal thread, single start"),
    (Column(label=Text("Gewinde", "Thread")), *(Column(symbol, "mm") for symbol in _Size._fields)),
    tuple((f"Tr {size.d} × {size.P}", *size) for size in _SIZES.values()),
)

_TABLE = Text("Gewindetabelle (DIN 103)", "thread table (ISO 2904)")
_INCLINE = Text("Gewinde als schiefe Ebene", "thread as an inclined plane")


def _size(thread: str) -> _Size:
    if thread not in _SIZES:
        raise OutOfRange(f"the table of trapezoidal threads has no {thread}")
    return _SIZES[thread]


@solver("P", Text("Steigung", "Pitch"), method=_TABLE)
def pitch(thread: str) -> Length:
    return _size(thread).P * MM


@solver("d_2", Text("Flankendurchmesser", "Pitch diameter"), method=_TABLE)
def pitch_diameter(thread: str) -> Length:
    return _size(thread).d_2 * MM


@solver("d_3", Text("Kerndurchmesser", "Core diameter"), method=_TABLE)
def core_diameter(thread: str) -> Length:
    return _size(thread).d_3 * MM


@solver("", Text("Selbsthemmung", "Self-locking"), method=_INCLINE)
def self_locking(phi: ThreadAngle, rho: ThreadAngle) -> bool:
    return at_most(phi, rho)


@solver("eta", Text("Wirkungsgrad beim Heben", "Efficiency in raising a load"), method=_INCLINE)
def efficiency(phi: ThreadAngle, rho: ThreadAngle) -> Share:
    return tan(phi) / tan(phi + rho)
