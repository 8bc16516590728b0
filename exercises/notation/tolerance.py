"""How far an answer may lie from its reference."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from exercises.notation.problems import BadValue
from exercises.notation.units import Unit, parse_unit
from solvers.rounding import NOISE


@dataclass(frozen=True, slots=True)
class Tolerance:
    """A share of the reference and an absolute band in SI, of which the wider holds."""

    relative: float = 0.01
    absolute: float = 0.0
    # The share is one of the value as it is declared: 1 % of 20 °C is 0.2 K, not 2.9 K.
    origin: float = 0.0

    @classmethod
    def of(cls, unit: Unit, relative: float, absolute: float = 0.0) -> "Tolerance":
        if not (unit.offset or absolute) and relative == DEFAULT.relative:
            return DEFAULT
        if unit.offset and relative >= DEFAULT.relative and not absolute:
            absolute = _LEAST_CELSIUS_BAND
        return cls(relative, absolute, unit.offset)

    @property
    def exact(self) -> bool:
        return self.relative == 0 and self.absolute == 0

    def band(self, reference: float) -> float:
        return max(self.relative * abs(reference - self.origin), self.absolute)

    def accepts(self, value: float, reference: float) -> bool:
        """The limit itself is inside, whatever the floats make of it."""
        gap = abs(value - reference)
        if gap < self.relative * abs(reference - self.origin):
            return True
        band = self.band(reference)
        return gap <= band + NOISE * max(abs(reference), band)


DEFAULT = Tolerance()
# Lets 273 stand for 273.15, and leaves a band at 0 °C.
_LEAST_CELSIUS_BAND = 0.2
_AMOUNT = re.compile(r"±?\s*(\d+(?:[.,]\d+)?(?:[eE][+-]?\d{1,2})?)\s*(.*)")


def parse_tolerance(written: str | Sequence[str], unit: Unit) -> Tolerance:
    """Read `1 %`, `0.02 mm`, a bare number in `unit`, `exact`, or a list of these. Raises ValueError."""
    relative = absolute = 0.0
    for entry in [written] if isinstance(written, str) else written:
        if entry == "exact":
            continue
        match = _AMOUNT.fullmatch(entry.strip())
        if not match:
            raise BadValue(
                f"„{entry}“ ist keine Toleranz: Schreiben Sie 1 %, 0,02 mm oder exact",
                f"'{entry}' is no tolerance: write 1 %, 0.02 mm or exact",
                key="tolerance",
            )
        amount = float(match[1].replace(",", "."))
        if match[2] == "%":
            relative = amount / 100
            continue
        own = parse_unit(match[2]) if match[2] else unit
        if own.dimension != unit.dimension:
            raise BadValue(
                f"die Toleranz „{entry}“ passt nicht zur Einheit „{unit.text}“",
                f"the tolerance '{entry}' does not fit the unit '{unit.text}'",
                key="tolerance",
            )
        absolute = amount * own.factor
    return Tolerance.of(unit, relative, absolute)
