"""What goes into a figure and what comes out."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from exercises.formula.compound import Compound
from exercises.notation.numbers import Symbol
from exercises.notation.units import Unit
from solvers.text import Text


class FigureError(ValueError):
    """A figure is unknown, or cannot be drawn from these givens."""


class GivenNeeded(FigureError):
    """The figure reads a given that is not there, or not of the kind that it needs."""

    def __init__(self, name: str, de: str, en: str) -> None:
        super().__init__(en)
        self.name, self.message = name, Text(de, en)


@dataclass(frozen=True)
class Shown:
    """A visible given. `value` is in `unit`, and `text` is how the task prints it."""

    value: float | bool | str | Compound
    unit: Unit
    symbol: Symbol | None
    text: str


@dataclass(frozen=True)
class Figure:
    """A finished drawing. `anchors` are points in the coordinates of `view_box`: x, y, width, height."""

    svg: str
    description: str
    view_box: tuple[float, float, float, float]
    # Only checks ask, and finding them takes a quarter of the time.
    find_problems: Callable[[], Iterable[str]] = field(default=tuple, compare=False)
    anchors: Mapping[str, tuple[float, float]] = field(default_factory=dict)

    @cached_property
    def problems(self) -> tuple[str, ...]:
        return tuple(self.find_problems())

    @property
    def width(self) -> float:
        return self.view_box[2]

    @property
    def height(self) -> float:
        return self.view_box[3]
