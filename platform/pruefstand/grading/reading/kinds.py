"""Whether a typed unit is of the kind asked for. Dimensions alone would take an angle for a percentage."""

from functools import lru_cache
from math import tau

from exercises.notation.unit_table import ZERO_CELSIUS
from exercises.notation.units import PLAIN, TEMPERATURE, TIME, Unit, parse_unit
from pruefstand.grading.reading import reasons
from pruefstand.grading.reading.amounts import TypedUnit, power_of, typed_unit
from pruefstand.grading.reading.reasons import Refusal
from pruefstand.grading.reading.vocabulary import SHARES, TURNS, Powers, meanings
from solvers.rounding import same
from solvers.text import Text

_PER_TIME = TIME**-1
_PLAIN_NUMBER = Text("eine reine Zahl", "a plain number")
_SOME_QUANTITY = Text("eine Größe", "a quantity")
_MOMENT = Text("ein Moment", "a moment")
_STRESS = Text("eine Spannung", "a stress")
_KINDS = {
    (parse_unit(unit).dimension, parse_unit(unit).angle_power, parse_unit(unit).families): name
    for unit, name in {
        "%": Text("ein Verhältnis", "a ratio"),
        "rad": Text("ein Winkel", "an angle"),
        "m": Text("eine Länge", "a length"),
        "m^2": Text("eine Fläche", "an area"),
        "m^3": Text("ein Volumen oder Widerstandsmoment", "a volume or section modulus"),
        "m^4": Text("ein Flächenträgheitsmoment", "a second moment of area"),
        "kg": Text("eine Masse", "a mass"),
        "kg/m^3": Text("eine Dichte", "a density"),
        "kg*m^2": Text("ein Massenträgheitsmoment", "a moment of inertia"),
        "s": Text("eine Zeit", "a time"),
        "1/s": Text("eine Drehzahl oder Frequenz", "a speed of rotation or frequency"),
        "rad/s": Text("eine Winkelgeschwindigkeit", "an angular velocity"),
        "m/s": Text("eine Geschwindigkeit", "a velocity"),
        "m/s^2": Text("eine Beschleunigung", "an acceleration"),
        "m^3/s": Text("ein Volumenstrom", "a flow rate"),
        "N": Text("eine Kraft", "a force"),
        "N*m": _MOMENT,
        "Pa": _STRESS,
        "N/m": Text("eine Steifigkeit", "a stiffness"),
        "m/N": Text("eine Nachgiebigkeit", "a compliance"),
        "N*m/rad": Text("eine Drehsteifigkeit", "a torsional stiffness"),
        "Pa*s": Text("eine Viskosität", "a viscosity"),
        "W": Text("eine Leistung", "a power"),
        "K": Text("eine Temperatur", "a temperature"),
        "1/K": Text("ein Ausdehnungskoeffizient", "a coefficient of expansion"),
        "A": Text("eine Stromstärke", "a current"),
        "V": Text("eine elektrische Spannung", "a voltage"),
        "Ohm": Text("ein elektrischer Widerstand", "a resistance"),
        "F": Text("eine Kapazität", "a capacitance"),
        "H": Text("eine Induktivität", "an inductance"),
        "C": Text("eine Ladung", "a charge"),
        "S": Text("ein Leitwert", "a conductance"),
        "T": Text("eine Flussdichte", "a flux density"),
        "Wb": Text("ein magnetischer Fluss", "a magnetic flux"),
        "VA": Text("eine Scheinleistung", "an apparent power"),
        "var": Text("eine Blindleistung", "a reactive power"),
        "dB": Text("ein Pegel", "a level"),
        "mol": Text("eine Stoffmenge", "an amount of substance"),
        "kg/s": Text("ein Massenstrom", "a mass flow"),
        "J/kg": Text("eine spezifische Energie", "a specific energy"),
        "EUR": Text("ein Betrag in Euro", "an amount in euros"),
    }.items()
}


def as_meant(powers: Powers, asked: Unit) -> Powers:
    """The question settles some spellings: 20° or 20 C for a temperature, and V·A for an apparent power."""
    if asked.dimension == TEMPERATURE and powers in ((("°", 1),), (("C", 1),)):
        return (("°C", 1),)
    if asked.families == (("VA", 1),) and powers == (("V", 1), ("A", 1)):
        return (("VA", 1),)
    return powers


def si_offset(powers: Powers, asked: Unit) -> float:
    """What is added after `si_factor`. Beside other units, as in 1/°C, a degree is always a difference."""
    return ZERO_CELSIUS if asked.temperature == "absolute" and powers == (("°C", 1),) else 0.0


@lru_cache(maxsize=1024)
def si_factor(powers: Powers, asked: Unit) -> float:
    """What turns a number in the typed unit into SI. Refuses a unit of another kind."""
    if not powers and asked.text:
        raise Refusal(reasons.MISSING_UNIT, unit=asked.display)
    typed = typed_unit(powers)
    if typed.dimension != asked.dimension or typed.families != asked.families:
        raise _other_kind(typed, asked, _advice(typed, asked))
    if powers == (("°C", 1),) and not asked.temperature:
        raise Refusal(reasons.CELSIUS)
    if power_of(SHARES, powers) not in (0, 1) and not same(typed.factor, asked.factor):
        raise _other_kind(typed, asked, Text())
    if typed.angle_power == asked.angle_power or _leaves_out_radian(powers, asked):
        return typed.factor
    if asked.dimension == PLAIN and asked.angle_power == 1 == power_of(TURNS, powers) == len(powers):
        return tau
    raise _other_kind(typed, asked, reasons.TWO_PI if asked.dimension == _PER_TIME else Text())


def _leaves_out_radian(powers: Powers, asked: Unit) -> bool:
    """1/s stands for rad/s and N·m for N·m/rad, but 1/min, rpm and Hz count revolutions."""
    if "rad" not in asked.text or asked.dimension == PLAIN or typed_unit(powers).angle_power:
        return False
    return not any(symbol in TURNS or symbol == "min" or symbol.endswith("Hz") for symbol, _ in powers)


def _advice(typed: TypedUnit, asked: Unit) -> Text:
    if typed.dimension * asked.dimension == PLAIN and "/" in typed.display and "/" in asked.display:
        return reasons.UPSIDE_DOWN
    other_case = meanings(typed.display.replace("·", "").swapcase())
    other_case += meanings(typed.display.replace("·", "").upper())
    if typed.dimension != asked.dimension and any(
        powers and typed_unit(powers).dimension == asked.dimension for powers in other_case
    ):
        return reasons.MIND_THE_CASE
    return Text()


def _other_kind(typed: TypedUnit, asked: Unit, advice: Text) -> Refusal:
    wanted = _name(asked) or _SOME_QUANTITY
    if asked.text:
        wanted = Text(f"{wanted.de}, etwa in {asked.display}", f"{wanted.en}, for example in {asked.display}")
    kind = _name(typed)
    reason = reasons.OTHER_KIND if kind and kind != _name(asked) else reasons.OTHER_UNIT
    return Refusal(reason, typed=typed.display, typed_kind=kind, asked=wanted, advice=advice)


def _name(unit: Unit | TypedUnit) -> Text:
    name = _KINDS.get((unit.dimension, unit.angle_power, unit.families), Text())
    if name is _MOMENT and "N" not in unit.display:
        return Text("eine Energie", "an energy")
    if name is _STRESS and "bar" in unit.display:
        return Text("ein Druck", "a pressure")
    return name if unit.display else _PLAIN_NUMBER
