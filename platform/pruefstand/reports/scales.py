"""Grade scales, in exact decimals."""

import re
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal
from typing import NamedTuple

# Points and limits have two decimals.
PLACES = 2
_NUMERAL = re.compile(r"(?:0|[1-9][0-9]{0,5})(?:[.,][0-9]{1,2})?")


class Grade(NamedTuple):
    label: str
    # The lowest percentage that earns it.
    minimum: Decimal
    passes: bool

    @property
    def number(self) -> Decimal | None:
        """`1,3` is a number, and so is written with the reader's decimal sign. `B+` is none."""
        return Decimal(self.label.replace(",", ".")) if _NUMERAL.fullmatch(self.label) else None

    def points_needed(self, max_points: Decimal) -> Decimal:
        return (self.minimum * max_points).to_integral_value(ROUND_CEILING).scaleb(-PLACES)


@dataclass(frozen=True, slots=True)
class GradeScale:
    """The best grade comes first, and the last starts at 0 %."""

    grades: tuple[Grade, ...]

    def grade(self, percent: Decimal) -> Grade:
        """A score on a limit gets the better grade."""
        return next((grade for grade in self.grades if percent >= grade.minimum), self.grades[-1])


def percent_of(points: Decimal, max_points: Decimal) -> Decimal:
    """Cut off, never rounded up, at as many decimals as a limit has.

    So it reaches a limit exactly when the true share does: 49,996 % fails, and does not show as 50,00 %.
    """
    return (points * 10_000 // max_points).scaleb(-PLACES)


def _scale(labels: str, minima: list[int]) -> GradeScale:
    grades = zip(labels.split(), [*minima, 0], strict=True)
    return GradeScale(tuple(Grade(label, Decimal(minimum), minimum > 0) for label, minimum in grades))


GERMAN = _scale("1,0 1,3 1,7 2,0 2,3 2,7 3,0 3,3 3,7 4,0 5,0", list(range(95, 45, -5)))
LETTERS = _scale("A B C D F", [90, 80, 70, 60])
