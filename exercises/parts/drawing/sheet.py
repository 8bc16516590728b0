"""What is drawn on. Authors and students work in the axes' units, and marking in the sheet's pixels."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

from exercises.figures.geometry import P, polar
from exercises.notation.richtext import escape_markdown
from exercises.notation.units import Unit
from exercises.parts.base import Answer, Kind, Option, Part
from exercises.parts.shapes import Shape, SheetShape
from solvers.text import Text

Points = tuple[P, ...]

MAX_POINTS = 60
_NUMBER = r"([+-]?(?:[0-9]{1,12}(?:[.,][0-9]{0,15})?|[.,][0-9]{1,15})(?:[eE][+-]?[0-9]{1,2})?)"
_POINT = re.compile(rf"\(? ?{_NUMBER}(?: ?[|/] ?|,? ){_NUMBER} ?\)?")
# In sheets. Her own, wrong numbers may lie beyond the edge.
_FARTHEST = 20


class Tool(StrEnum):
    LINE = "line"
    SPAN = "span"
    CURVE = "curve"
    ARROW = "arrow"
    POINT = "point"
    REGION = "region"
    CIRCLE = "circle"

    @property
    def counts(self) -> range:
        """How many points it takes."""
        least = {Tool.POINT: 1, Tool.REGION: 3}.get(self, 2)
        return range(least, 1 + (MAX_POINTS if self in (Tool.CURVE, Tool.REGION) else least))

    def trace(self, points: Points) -> Points:
        """The line that its points stand for. Those of a circle are its centre and any point on it."""
        if self != Tool.CIRCLE or len(points) != 2:
            return points
        radius = (points[1] - points[0]).length
        return tuple(points[0] + polar(degrees) * radius for degrees in range(0, 361, 6))


@dataclass(frozen=True, slots=True)
class Axis:
    low: float
    high: float
    pixels: float
    unit: Unit
    label: Text
    # Between numbered lines. None on a sketch.
    step: float | None

    def place(self, value: float) -> float:
        return (value - self.low) / (self.high - self.low) * self.pixels

    def value(self, place: float) -> float:
        return self.low + place / self.pixels * (self.high - self.low)


@dataclass(frozen=True, slots=True)
class Sheet:
    """Its pixels count from the lower left corner."""

    x: Axis
    y: Axis

    def place(self, x: float, y: float) -> P:
        return P(self.x.place(x), self.y.place(y))

    def write(self, points: Sequence[P], lang: str) -> str:
        def number(axis: Axis, place: float) -> str:
            value = axis.value(place)
            return f"{0 if abs(value) < 1e-9 * (axis.high - axis.low) else value:.6g}"

        text = "; ".join(f"{number(self.x, p.x)} | {number(self.y, p.y)}" for p in points)
        return text.replace(".", ",") if lang.startswith("de") else text

    def read(self, text: str) -> Points | None:
        """None unless it is a list of points such as `0 | 0; 2,5 | 40`."""
        pieces = [" ".join(piece.split()) for piece in text.replace("−", "-").split(";") if piece.strip()]
        points = []
        for piece in pieces[: MAX_POINTS + 1]:
            if (match := _POINT.fullmatch(piece)) is None:
                return None
            points.append(self.place(*(float(number.replace(",", ".")) for number in match.groups())))
        is_near = all(p.length < _FARTHEST * self.x.pixels for p in points)
        return tuple(points) if is_near and len(points) <= MAX_POINTS else None


@dataclass(frozen=True, slots=True)
class Scenery:
    """Something that the sheet shows from the start."""

    style: str
    points: Points
    label: Text
    side: str


@dataclass(frozen=True, slots=True)
class Check:
    test: str
    weight: float
    hint: Text
    # The id of an item, or the name of a piece of scenery.
    other: str = ""
    at: tuple[float | None, float | None] = (None, None)
    between: tuple[float, float] | None = None


@dataclass(frozen=True, slots=True)
class Item:
    """Something to draw. Without `models` it does not belong in the drawing."""

    id: str
    label: Text
    tool: Tool
    models: tuple[Points, ...]
    checks: tuple[Check, ...]
    # In pixels.
    tolerance: float
    hint: Text


@dataclass(frozen=True, kw_only=True)
class DrawingPart(Part):
    """The answer is {item id: its points as text}."""

    kind = Kind.DRAWING
    widget = "drawing"

    sheet: Sheet
    items: tuple[Item, ...]
    scenery: Mapping[str, Scenery]
    # The name of a figure, or the address of an image.
    background: str

    @property
    def rows(self) -> tuple[Option, ...]:
        return tuple(Option(item.id, item.label) for item in self.items)

    @property
    def shape(self) -> Shape:
        tools = tuple(item.tool for item in self.items)
        return SheetShape(rows=self.rows, tools=tools, legend=Text(self.legend("de"), self.legend("en")))

    def model_answer(self, lang: str) -> Answer:
        return {item.id: self.sheet.write(item.models[0], lang) for item in self.items if item.models}

    def legend(self, lang: str, remark: Callable[[Item], str] = lambda _: "") -> str:
        """The items by their numbers in the picture."""
        return " · ".join(
            f"({number}) {item.label[lang]}{remark(item)}" for number, item in enumerate(self.items, start=1)
        )

    def describe(self, answer: Answer, lang: str) -> str:
        drawn = answer if isinstance(answer, Mapping) else {}
        return self.legend(lang, lambda item: f": {escape_markdown(drawn.get(item.id) or '–')}")

    def solution(self, lang: str) -> str:
        """The legend of the picture, which is the key."""
        absent = Text("entfällt", "does not act")[lang]
        return self.legend(lang, lambda item: "" if item.models else f": {absent}")
