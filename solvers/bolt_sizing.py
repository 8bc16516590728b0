"""Choosing a bolt: by its static strength or by the rough-sizing table, and then its length."""

from solvers.declare import Column, OutOfRange, Table, solver
from solvers.quantities import MM, Area, Count, Factor, Force, Length, Share, Strength
from solvers.rounding import at_least, at_most, next_in_series, same
from solvers.text import Text
from solvers.threads import diameter, shortest_bolt

TITLE = Text("Schraubenauswahl", "Choosing a bolt")
TOPICS = ("bolts",)
GROUPS = {
    "yield_safety": Text("Statischer Nachweis", "Static proof"),
    "required_length": Text("Längen", "Lengths"),
}
GLOSSARY = {
    "R_p02": Text("Streckgrenze", "yield strength"),
    "R_m": Text("Zugfestigkeit", "tensile strength"),
    "S": Text("geforderte Sicherheit", "required safety"),
    "sigma": Text("Zugspannung", "tensile stress"),
    "sigma_zul": Text("zulässige Spannung", "allowable stress"),
    "F_S": Text("größte Schraubenkraft", "greatest bolt force"),
    "mu": Text("Haftreibungszahl der Trennfuge", "static friction coefficient of the joint face"),
    "z": Text("Anzahl der Schrauben", "number of bolts"),
    "F_Kl": Text("Klemmkraft je Schraube", "clamp force of one bolt"),
    "F": Text("größte Betriebskraft je Schraube", "greatest working load on one bolt"),
    "F_row": Text("Kraft der Startzeile", "force of the starting row"),
    "F_M_min": Text("kleinste Montagevorspannkraft", "least assembly preload"),
    "F_M_max": Text("größte Montagevorspannkraft", "greatest assembly preload"),
    "load_case": Text("Lastfall", "load case"),
    "tightening": Text("Anziehverfahren", "tightening method"),
    "property_class": Text("Festigkeitsklasse", "property class"),
    "thread": Text("Gewinde, etwa M12", "thread, such as M12"),
    "l_K": Text("Klemmlänge", "clamp length"),
    "m": Text("Mutterhöhe", "nut height"),
    "P": Text("Steigung", "pitch"),
    "n_P": Text("Überstand über die Mutter, in Steigungen", "projection beyond the nut, in pitches"),
    "l_req": Text("erforderliche Länge", "required length"),
    "l": Text("Schraubenlänge", "length of the bolt"),
}

_CLASSES = ("12.9", "10.9", "8.8")
# Force in newtons: the thread for each of the classes.
_ROWS: dict[float, tuple[str | None, ...]] = {
    250: ("M3", "M3", "M3"),
    400: ("M3", "M3", "M3"),
    630: ("M3", "M3", "M3"),
    1000: ("M3", "M3", "M3"),
    1600: ("M3", "M3", "M3"),
    2500: ("M3", "M3", "M4"),
    4000: ("M4", "M4", "M5"),
    6300: ("M4", "M5", "M5"),
    10000: ("M5", "M6", "M8"),
    16000: ("M6", "M8", "M8"),
    25000: ("M8", "M10", "M10"),
    40000: ("M10", "M12", "M14"),
    63000: ("M12", "M14", "M16"),
    100000: ("M16", "M16", "M20"),
    160000: ("M20", "M20", "M24"),
    250000: ("M24", "M27", "M30"),
    400000: ("M30", "M36", None),
    630000: ("M36", None, None),
}
_FORCES = tuple(map(float, _ROWS))

_Steps = dict[str, tuple[Text, int]]
_LOAD_STEPS: _Steps = {
    "static-centric": (Text("Axialkraft, ruhend und mittig", "axial load, static and centric"), 0),
    "dynamic-centric": (Text("Axialkraft, schwingend und mittig", "axial load, dynamic and centric"), 1),
    "static-eccentric": (Text("Axialkraft, ruhend und außermittig", "axial load, static and eccentric"), 1),
    "dynamic-eccentric": (
        Text("Axialkraft, schwingend und außermittig", "axial load, dynamic and eccentric"),
        2,
    ),
    "transverse": (Text("Querkraft, ruhend oder schwingend", "transverse load, static or dynamic"), 4),
}
_TIGHTENING_STEPS: _Steps = {
    "angle-or-yield-controlled": (
        Text("drehwinkel- oder streckgrenzgesteuert", "angle- or yield-controlled"),
        0,
    ),
    "torque-wrench": (Text("Drehmomentschlüssel", "torque wrench"), 1),
    "simple-driver": (Text("einfacher Drehschrauber", "simple power driver"), 2),
}
# In millimetres: from, to, step.
_LENGTH_RUNS = ((20, 70, 5), (80, 160, 10), (180, 240, 20))
_LENGTHS = tuple(l * MM for first, last, step in _LENGTH_RUNS for l in range(first, last + 1, step))

_FURTHER = Column(label=Text("Zeilen weiter", "Rows further on"))
ROUGH = Table(
    Text("Überschlägige Wahl des Gewindes nach VDI 2230", "Rough sizing of the thread to VDI 2230"),
    (Column("F", "N"), *(Column(label=Text(f"Klasse {name}", f"Class {name}")) for name in _CLASSES)),
    tuple((force, *sizes) for force, sizes in _ROWS.items()),
    Text(
        "Beginnen Sie bei der ersten Kraft, die größer ist als die Betriebskraft einer Schraube. Die "
        "Schritte für den Lastfall führen zur kleinsten Montagevorspannkraft, die weiteren für das "
        "Anziehverfahren zur größten. In deren Zeile steht das Gewinde. Die Tabelle folgt einer älteren "
        "Ausgabe der Richtlinie; neuere nennen in einigen Zeilen größere Gewinde.",
        "Start at the first force that is greater than the working load on one bolt. The steps for the load "
        "case lead to the least assembly preload, and the further steps for the tightening method to the "
        "greatest. That row holds the thread. The table follows an older edition of the guideline; newer "
        "ones name larger threads in some rows.",
    ),
)
LOAD_STEPS = Table(
    Text("Schritte für den Lastfall", "Steps for the load case"),
    (Column(label=Text("Lastfall", "Load case")), _FURTHER),
    tuple(_LOAD_STEPS.values()),
)
TIGHTENING_STEPS = Table(
    Text("Schritte für das Anziehverfahren", "Steps for the tightening method"),
    (Column(label=Text("Anziehverfahren", "Tightening method")), _FURTHER),
    tuple(_TIGHTENING_STEPS.values()),
)
LENGTHS = Table(
    Text("Genormte Schraubenlängen", "Standard bolt lengths"),
    tuple(Column("", "mm", Text(*words)) for words in (("von", "from"), ("bis", "to"), ("Stufe", "step"))),
    _LENGTH_RUNS,
)

_STATIC = Text("Ruhender Zug, Nennspannungen", "static tension, nominal stresses")
_ROUGH = Text("Überschlagstabelle (VDI 2230, ältere Ausgabe)", "rough-sizing table (VDI 2230, older edition)")
_ISO_4014 = Text("Längen nach ISO 4014", "lengths to ISO 4014")


@solver("S_F", Text("Sicherheit gegen Fließen", "Safety against yielding"), method=_STATIC)
def yield_safety(R_p02: Strength, sigma: Strength) -> Factor:
    return R_p02 / sigma


@solver("S_B", Text("Sicherheit gegen Bruch", "Safety against fracture"), method=_STATIC)
def fracture_safety(R_m: Strength, sigma: Strength) -> Factor:
    return R_m / sigma


@solver("sigma_zul", Text("Zulässige Zugspannung", "Allowable tensile stress"), method=_STATIC)
def allowable_stress(R_p02: Strength, S: Factor) -> Strength:
    return R_p02 / S


@solver("A_S_erf", Text("Erforderlicher Spannungsquerschnitt", "Required stress area"), method=_STATIC)
def required_area(F_S: Force, sigma_zul: Strength) -> Area:
    return F_S / sigma_zul


@solver(
    "F_Q",
    Text("Übertragbare Querkraft bei einer Trennfuge", "Transverse load that one joint face can carry"),
    method=Text("Coulombsche Haftreibung", "Coulomb friction"),
)
def friction_grip(mu: Share, z: Count, F_Kl: Force) -> Force:
    return mu * z * F_Kl


@solver("F_Tab", Text("Startzeile der Überschlagstabelle", "Starting row for rough sizing"), method=_ROUGH)
def starting_row(F: Force) -> Force:
    """A load that equals a table force starts in the next row."""
    for force in _FORCES:
        if not at_least(F, force):
            return force
    raise OutOfRange(f"the rough-sizing table has no force above {F:g} N")


def _row_index(force: float) -> int:
    for index, listed in enumerate(_FORCES):
        if same(force, listed):
            return index
    raise OutOfRange(f"{force:g} N is no force of the rough-sizing table")


def _further_on(force: float, steps: _Steps, case: str) -> float:
    if case not in steps:
        raise OutOfRange(f"{case} is none of {', '.join(steps)}")
    index = _row_index(force) + steps[case][1]
    if index >= len(_FORCES):
        raise OutOfRange(f"the steps for {case} lead from {force:g} N past the end of the rough-sizing table")
    return _FORCES[index]


@solver("F_M_min", Text("Zeile nach dem Lastfall", "Row after the load case"), method=_ROUGH)
def row_for_load(F_row: Force, load_case: str) -> Force:
    return _further_on(F_row, _LOAD_STEPS, load_case)


@solver("F_M_max", Text("Zeile nach dem Anziehverfahren", "Row after the tightening method"), method=_ROUGH)
def row_for_tightening(F_M_min: Force, tightening: str) -> Force:
    return _further_on(F_M_min, _TIGHTENING_STEPS, tightening)


@solver("M", Text("Gewinde in der Zeile", "Thread in the row"), method=_ROUGH)
def thread_in_row(F_M_max: Force, property_class: str) -> str:
    sizes = dict(zip(_CLASSES, _ROWS[_FORCES[_row_index(F_M_max)]], strict=True))
    if (thread := sizes.get(property_class)) is None:
        raise OutOfRange(f"the rough-sizing table has no thread of class {property_class} at {F_M_max:g} N")
    return thread


@solver(
    "l_erf", Text("Mindestlänge einer Durchsteckschraube", "Least length of a through bolt"), method=_ISO_4014
)
def required_length(l_K: Length, m: Length, n_P: Factor, P: Length) -> Length:
    return l_K + m + n_P * P


@solver("l_norm", Text("Nächste genormte Länge", "Next standard length"), method=_ISO_4014)
def next_length(l_req: Length) -> Length:
    return next_in_series(l_req, _LENGTHS)


@solver("l", Text("Länge einer Schraube ISO 4014", "Length of an ISO 4014 bolt"), method=_ISO_4014)
def standard_length(l_req: Length, thread: str) -> Length:
    return max(next_length(l_req), shortest_bolt(thread))


@solver("l_max", Text("Längste genormte Schraube", "Longest standard bolt"), method=_ISO_4014)
def longest_bolt(thread: str) -> Length:
    return 10 * diameter(thread)


@solver("b", Text("Gewindelänge", "Threaded length"), method=_ISO_4014)
def threaded_length(thread: str, l: Length) -> Length:
    return 2 * diameter(thread) + (
        6 * MM if at_most(l, 125 * MM) else 12 * MM if at_most(l, 200 * MM) else 25 * MM
    )
