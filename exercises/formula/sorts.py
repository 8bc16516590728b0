"""What sort of value a formula gives (a dimension, a truth value, a text or a compound), and its name."""

from enum import Enum
from typing import TypeAlias

from exercises.formula.compound import CompoundSort
from exercises.notation.units import BASE_UNITS, PLAIN, Dimension, parse_unit
from solvers.text import Text


class Special(Enum):
    TRUTH = Text("eine Ja/Nein-Aussage", "a yes/no statement")
    TEXT = Text("ein Text", "a text")
    # A bare 0 fits every dimension.
    ZERO = Text("die Zahl 0", "the number 0")


Sort: TypeAlias = Dimension | Special | CompoundSort

_NAMES = {
    parse_unit(unit).dimension: Text(de, en)
    for unit, de, en in (
        ("", "eine reine Zahl", "a plain number"),
        ("mm", "eine Länge", "a length"),
        ("mm^2", "eine Fläche", "an area"),
        ("mm^3", "ein Volumen oder Widerstandsmoment (mm³)", "a volume or section modulus (mm³)"),
        ("kg", "eine Masse", "a mass"),
        ("s", "eine Zeit", "a time"),
        ("1/s", "eine Drehzahl oder Frequenz", "a speed of rotation or a frequency"),
        ("m/s", "eine Geschwindigkeit", "a velocity"),
        ("m/s^2", "eine Beschleunigung", "an acceleration"),
        ("K", "eine Temperatur", "a temperature"),
        ("N", "eine Kraft", "a force"),
        ("N*m", "ein Moment oder eine Arbeit (N·mm)", "a moment or an energy (N·mm)"),
        ("N/mm", "eine Steifigkeit (N/mm)", "a stiffness (N/mm)"),
        ("mm/N", "eine Nachgiebigkeit (mm/N)", "a compliance (mm/N)"),
        ("N/mm^2", "eine Spannung (N/mm²)", "a stress (N/mm²)"),
        ("W", "eine Leistung", "a power"),
    )
}


def sort_of(value_type: type, unit: str) -> Sort:
    if value_type is float:
        return parse_unit(unit).dimension
    return Special.TRUTH if value_type is bool else Special.TEXT


def fits(found: Sort, wanted: Sort) -> bool:
    return found == wanted or (found is Special.ZERO and isinstance(wanted, Dimension))


def as_dimension(sort: Sort) -> Dimension | None:
    return sort if isinstance(sort, Dimension) else PLAIN if sort is Special.ZERO else None


def describe(sort: Sort) -> Text:
    if isinstance(sort, Special):
        return sort.value
    if isinstance(sort, CompoundSort):
        noun, each = sort.holds.noun, describe(sort.dimension)
        details = [Text("komplex", "complex")] * sort.over_complex + [each] * (sort.dimension != PLAIN)
        de, en = ", ".join(one.de for one in details), ", ".join(one.en for one in details)
        return Text(f"{noun.de} ({de})", f"{noun.en} ({en})") if details else noun
    if sort in _NAMES:
        return _NAMES[sort]
    # Engineers think in newtons and millimetres, not in kilograms.
    newtons = sort.exponents[0]
    rest = sort / parse_unit("N").dimension ** newtons
    powers = [("N", newtons), *zip(BASE_UNITS, rest.exponents, strict=True)]
    spelt = "·".join(
        ("mm" if unit == "m" else unit) + ("" if power == 1 else f"^{power}")
        for unit, power in powers
        if power
    )
    return Text(f"eine Größe in {spelt}", f"a quantity in {spelt}")
