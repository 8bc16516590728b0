"""The factors by which ILIAS turns a formula question's values into base units.

Each installation defines its own, and only newer files list them. For the others, the formulas tell.
"""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from xml.etree.ElementTree import Element

from exercises.exchange.draft import Draft
from exercises.exchange.keys import known_unit
from exercises.exchange.numbers import number
from exercises.exchange.outcomes import Skip
from exercises.exchange.syntax import Syntax

# A full turn in each.
_ANGLES = dict.fromkeys(("°", "º", "deg", "grad", "degree", "degrees"), 360) | {"gon": 400}
_SHARES = {"%": 100, "prozent": 100, "percent": 100, "‰": 1000}
_TEMPERATURES = ("°c", "degc", "℃", "k")
_TURNS = (90, 180, 270, 360, 200, 400)
_PER_RADIAN = (180 / math.pi, math.pi / 180)
_CONVERSIONS = (3.6, 30, 60, 600, 3600, 6e3, 6e4, 3.6e6, 9.55, 9550, 9.55e6, 25.4, 1 / 60, 1 / 3.6)


def unknown_factors() -> Skip:
    return Skip(
        "Das Ergebnis hängt von Umrechnungsfaktoren ab, die nicht in der Datei stehen.",
        "The result depends on conversion factors that the file does not hold.",
    )


def listed_factors(item: Element) -> dict[str, float]:
    """By a unit's id, and by its name where that is not ambiguous."""
    found: dict[str, set[float]] = {}
    for field in item.iter("qtimetadatafield"):
        for entry in field.iterfind("fieldentry[@factor]"):
            for key in (f"#{entry.get('id')}", (entry.text or "").strip()):
                found.setdefault(key, set()).add(number(entry.get("factor"), 1) or 1)
    return {key: factors.pop() for key, factors in found.items() if len(factors) == 1}


class Guess:
    """`units` has each variable and result. `formulas` has each result, written out down to variables."""

    def __init__(self, draft: Draft, units: Mapping[str, str], formulas: Mapping[str, Syntax]) -> None:
        self.draft, self.formulas = draft, formulas
        self.units = {name: unit for name, unit in units.items() if unit}
        self.nodes = [node for formula in formulas.values() for node in _walk(formula)]
        # Of the names that stay plain numbers.
        self.factors = dict.fromkeys(units, 1.0)
        # The names that become quantities, and so are computed in SI.
        self.quantities: dict[str, str] = {}
        self._angles(self._named(_ANGLES))
        self._shares(self._named(_SHARES))
        special = self._named([*_ANGLES, *_SHARES])
        self._others({name: unit for name, unit in self.units.items() if name not in special})

    def _named(self, units: Sequence[str] | Mapping[str, int]) -> set[str]:
        return {name for name, unit in self.units.items() if unit.lower() in units}

    def _assume(self, de: str, en: str) -> None:
        self.draft.note(
            f"Die Datei nennt keine Faktoren der Einheiten. Angenommen ist: {de}. Prüfen Sie das Ergebnis.",
            f"The file does not hold the factors of its units. We assume that {en}. Check the key.",
        )

    def _angles(self, names: set[str]) -> None:
        # Whether the formulas convert by hand, at each place where an angle meets a function.
        by_hand = {
            _converts_angle(node)
            for node in self.nodes
            if _calls(node, "sin|cos|tan") and any(inner.text in names for inner in _walk(node))
        } | {
            _converts_angle(formula)
            for name, formula in self.formulas.items()
            if name in names and any(_calls(node, "a(?:rc)?(?:sin|cos|tan)") for node in _walk(formula))
        }
        counts_in_degrees = any(
            node.text in ("+", "-")
            and any(part.kind == "number" for part in node.parts)
            and any(part.text in names for part in node.parts)
            for node in self.nodes
        )
        if len(by_hand | ({True} if counts_in_degrees else set())) > 1:
            raise unknown_factors()
        if not by_hand:
            uses = {name for name, f in self.formulas.items() if any(n.text in names for n in _walk(f))}
            only_angles = uses == names & self.formulas.keys()
            by_hand = {only_angles or counts_in_degrees or _holds(self.nodes, (*_TURNS, *_PER_RADIAN))}
        if by_hand == {True}:
            turns = {_ANGLES[self.units[name].lower()] for name in names}
            if len(turns) > 1:
                raise unknown_factors()
            return
        self._assume("Winkel werden ins Bogenmaß umgerechnet", "angles are converted to radians")
        self.factors |= {name: math.tau / _ANGLES[self.units[name].lower()] for name in names}

    def _shares(self, names: set[str]) -> None:
        wholes = {name: _SHARES[self.units[name].lower()] for name in names}
        if names and not _holds(self.nodes, [x for whole in wholes.values() for x in (whole, 1 / whole)]):
            self._assume("100 % zählen als 1", "100 % count as 1")
            self.factors |= {name: 1 / whole for name, whole in wholes.items()}

    def _others(self, units: Mapping[str, str]) -> None:
        # ILIAS knows no offsets, so degrees Celsius count as they stand.
        known = {
            name: known_unit("K" if unit.lower() in _TEMPERATURES else unit) for name, unit in units.items()
        }
        if all(unit and unit.factor == 1 for unit in known.values()):
            return
        if len(set(units.values())) == 1:
            if not (self.formulas.keys() <= units.keys() and units.keys() - self.formulas.keys()):
                self._assume("Die Zahlen zählen, wie sie dastehen", "the numbers count as they are shown")
            return
        numbers = [number(node.text) for node in self.nodes if node.kind == "number"]
        # A factor that has converted the percentages is spent.
        spent = {100, 0.01} if self._named(_SHARES) else set()
        has_power_of_ten = any(x not in (0, 1, *spent) and math.log10(x).is_integer() for x in numbers)
        if not all(known.values()) or has_power_of_ten or _holds(self.nodes, _CONVERSIONS):
            raise unknown_factors()
        if any(unit.lower() in _TEMPERATURES[:-1] for unit in units.values()):
            raise unknown_factors()
        self._assume("Gerechnet wird in SI-Einheiten", "the formulas compute in SI units")
        self.quantities = {name: unit.text for name, unit in known.items() if unit}


def _walk(node: Syntax) -> Iterator[Syntax]:
    waiting = [node]
    for inner in waiting:
        waiting += inner.parts
    return iter(waiting)


def _calls(node: Syntax, names: str) -> bool:
    return node.kind == "call" and bool(re.fullmatch(names, node.text))


def _holds(nodes: Sequence[Syntax], values: Sequence[float]) -> bool:
    numbers = (number(node.text) for node in nodes if node.kind == "number")
    return any(math.isclose(x, value, rel_tol=0.006) for x in numbers for value in values)


def _converts_angle(formula: Syntax) -> bool:
    nodes = list(_walk(formula))
    has_pi = any(node.text == "pi" for node in nodes) or _holds(nodes, (math.pi, math.tau))
    by_function = any(_calls(node, "deg2rad|rad2deg") for node in nodes)
    return by_function or _holds(nodes, _PER_RADIAN) or (has_pi and _holds(nodes, _TURNS))
