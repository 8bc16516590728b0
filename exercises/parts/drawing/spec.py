"""A drawing as an author declares it. Points are written `x | y; x | y`, each coordinate a formula."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import ceil, floor
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from exercises.figures import FigureError
from exercises.figures.charts import round_step
from exercises.figures.geometry import P
from exercises.formula import Undefined
from exercises.notation.problems import BadValue, Path
from exercises.notation.units import parse_unit
from exercises.parts.base import Context, FormulaUse, PartSpec
from exercises.parts.drawing import layouts
from exercises.parts.drawing.sampling import polyline
from exercises.parts.drawing.sheet import Axis, Check, DrawingPart, Item, Points, Scenery, Sheet, Tool
from exercises.parts.fields import FormulaSource, Layout, Name, Spec, TaskText, UnitText
from exercises.parts.fields import Points as Weight
from exercises.pictures import images
from solvers.text import LANGUAGES, Text

Test = Literal[
    "matches", "alike", "rising", "falling", "level", "straight", "kink", "curved", "progressive",
    "degressive", "positive", "negative", "jump", "passes", "ends", "meets", "steeper", "flatter", "parallel",
    "above", "below", "centre", "radius",
]  # fmt: skip

_WIDTH, _HEIGHT, _TALLEST = 400, 260, 400
_ANY = "*"
_X = "x"
_NUMERAL = re.compile(r"-?[0-9]+([.,][0-9]+)?")
_NEEDS_OTHER = ("meets", "steeper", "flatter", "parallel", "above", "below")
_NEEDS_PLACE = ("passes", "ends", "jump")
_ONLY_OF_CIRCLES = ("centre", "radius")
_OF_CIRCLES = ("matches", "passes", *_ONLY_OF_CIRCLES)


def _pieces(written: str, sign: str = ";") -> list[str]:
    return [piece.strip() for piece in written.split(sign) if piece.strip()]


class AxisSpec(Spec):
    """With a unit it is numbered, and the drawing is to scale."""

    label: TaskText = Text()
    unit: UnitText = ""
    low: FormulaSource = "0"
    high: FormulaSource = "10"

    editor: ClassVar[Layout] = layouts.AXIS

    def formula(self, written: str) -> str:
        """A bare number is in the axis's unit."""
        if not _NUMERAL.fullmatch(written):
            return written
        return written.replace(",", ".") + (f" [{self.unit}]" if self.unit else "")


class ScenerySpec(Spec):
    points: FormulaSource
    style: Literal[
        "line", "thick", "dashed", "area", "cut", "arrow", "mark", "circle", "arc", "dot", "support", "text"
    ] = "line"
    label: TaskText = Text()
    side: Literal["up", "down", "left", "right"] = "up"

    editor: ClassVar[Layout] = layouts.SCENERY


class CheckSpec(Spec):
    test: Test
    other: str = ""
    at: FormulaSource = ""
    between: FormulaSource = ""
    hint: TaskText = Text()
    weight: Weight = 1

    editor: ClassVar[Layout] = layouts.CHECK

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if (self.test in _NEEDS_OTHER) != bool(self.other):
            listed = ", ".join(_NEEDS_OTHER)
            raise BadValue(
                f"other gehört genau zu: {listed}", f"other goes with just these: {listed}", "other"
            )
        if len(_pieces(self.at, "|")) != 2 * (self.test in _NEEDS_PLACE):
            de, en = (
                "passes, ends und jump brauchen eine Stelle x | y",
                "passes, ends and jump need a place x | y",
            )
            raise BadValue(de, en, "at")
        if len(_pieces(self.between)) not in (0, 2):
            raise BadValue(
                "ein Abschnitt hat zwei Grenzen: a; b", "a section has two limits: a; b", "between"
            )
        return self


class ItemSpec(Spec):
    label: TaskText
    tool: Tool = Tool.LINE
    model: FormulaSource = ""
    # In place of `model`: the height of a curve as a formula of x, from one place to another.
    function: FormulaSource = ""
    between: FormulaSource = ""
    also: FormulaSource = ""
    absent: bool = False
    hint: TaskText = Text()
    tolerance: Annotated[float, Field(ge=0.5, le=20)] = 2.25
    checks: Annotated[list[CheckSpec], Field(max_length=12)] = []

    editor: ClassVar[Layout] = layouts.ITEM

    @model_validator(mode="after")
    def _has_a_model(self) -> Self:
        if self.function and (self.model or self.absent or self.tool != Tool.CURVE):
            raise BadValue(
                "eine Funktion gehört zu einem Verlauf (curve) und ersetzt seine Punkte",
                "a function goes with a curve, and replaces its points",
                "function",
            )
        if len(_pieces(self.between)) not in (0, 2 * bool(self.function)):
            raise BadValue(
                "between nennt die zwei Grenzen einer Funktion: a; b",
                "between gives the two limits of a function: a; b",
                "between",
            )
        counts = self.tool.counts
        for key, written in (("model", self.model), ("also", self.also or self.model)):
            if self.function and not written:
                continue
            if bool(written) if self.absent else len(_pieces(written)) not in counts:
                many = f"{counts[0]}" + f"–{counts[-1]}" * (len(counts) > 1)
                raise BadValue(
                    f"Punkte, als x | y; x | y geschrieben: {0 if self.absent else many} sind nötig",
                    f"points, written as x | y; x | y: {0 if self.absent else many} are needed",
                    key,
                )
        return self

    @model_validator(mode="after")
    def _tests_fit_the_tool(self) -> Self:
        for test in (check.test for check in self.checks):
            if test not in _OF_CIRCLES if self.tool == Tool.CIRCLE else test in _ONLY_OF_CIRCLES:
                raise BadValue(
                    "ein Kreis hat die Merkmale matches, passes, centre und radius; die letzten zwei nur er",
                    "a circle has the features matches, passes, centre and radius; the last two are its own",
                    "checks",
                )
        return self


class DrawingSpec(PartSpec):
    kind: Literal["drawing"]
    x: AxisSpec = AxisSpec()
    y: AxisSpec = AxisSpec()
    same_scale: bool = False
    background: str = ""
    scenery: Annotated[dict[Name, ScenerySpec], Field(max_length=60)] = {}
    items: Annotated[dict[Name, ItemSpec], Field(min_length=1, max_length=12)]

    editor: ClassVar[Layout] = layouts.DRAWING

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if all(item.absent for item in self.items.values()):
            raise BadValue("es ist nichts zu zeichnen", "there is nothing to draw", "items")
        for check in (check for item in self.items.values() for check in item.checks):
            if check.other and check.other not in self.items.keys() | self.scenery.keys():
                raise BadValue(
                    f"„{check.other}“ gibt es hier nicht", f"there is no '{check.other}' here", "items"
                )
        for _, written in self._point_lists():
            for point in _pieces(written):
                if len(_pieces(point, "|")) != 2 and not (self.figure_name and point.isidentifier()):
                    raise BadValue(
                        f"„{point}“ ist kein Punkt x | y", f"'{point}' is not a point x | y", "items"
                    )
        return self

    @property
    def is_true_to_shape(self) -> bool:
        """A circle is one only where both axes have the same scale."""
        return self.same_scale or any(item.tool == Tool.CIRCLE for item in self.items.values())

    @property
    def image(self) -> str:
        return "".join(images.FOLDER + name for name in images.image_names(self.background)[:1])

    @property
    def figure_name(self) -> str:
        return "" if self.image else self.background

    @property
    def figures(self) -> Sequence[str]:
        return [name for name in (self.figure, self.figure_name) if name]

    def _point_lists(self) -> Iterator[tuple[Path, str]]:
        yield from ((("scenery", name, "points"), piece.points) for name, piece in self.scenery.items())
        for name, item in self.items.items():
            yield from ((("items", name, "model"), item.model), (("items", name, "also"), item.also))

    def formulas(self) -> Iterator[FormulaUse]:
        def use(path: Path, axis: AxisSpec, written: str) -> FormulaUse:
            return FormulaUse(path, axis.formula(written), float, axis.unit)

        for key, axis in (("x", self.x), ("y", self.y)):
            yield from (use((key, "low"), axis, axis.low), use((key, "high"), axis, axis.high))
        lists = list(self._point_lists())
        for name, item in self.items.items():
            if item.function:
                curve = use(("items", name, "function"), self.y, item.function)
                yield replace(curve, argument=(_X, self.x.unit))
            yield from (use(("items", name, "between"), self.x, limit) for limit in _pieces(item.between))
            for index, check in enumerate(item.checks):
                lists.append((("items", name, "checks", index, "at"), check.at))
                for limit in _pieces(check.between):
                    yield use(("items", name, "checks", index, "between"), self.x, limit)
        for path, written in lists:
            for point in (point for point in _pieces(written) if "|" in point):
                pairs = zip((self.x, self.y), _pieces(point, "|"), strict=True)
                yield from (
                    use(path, axis, piece) for axis, piece in pairs if piece != _ANY or path[-1] != "at"
                )

    def build(self, name: str, context: Context) -> DrawingPart:
        return _Builder(self, context).part(name)


class _Builder:
    """The sheet and its scenery are what she saw. Only the key follows her own numbers."""

    def __init__(self, spec: DrawingSpec, context: Context) -> None:
        self.spec, self.context = spec, context
        self.anchors: Mapping[str, tuple[float, float]] = {}
        self.sheet = self.on_figure() if spec.figure_name else self.on_axes()
        self.ids = {name: f"i{place}" for place, name in enumerate(spec.items, start=1)}

    def value(self, axis: AxisSpec, written: str, *, as_shown: bool = False) -> float:
        evaluate = self.context.evaluate_as_shown if as_shown else self.context.evaluate
        return float(evaluate(axis.formula(written))) / parse_unit(axis.unit).factor

    def on_axes(self) -> Sheet:
        limits = []
        for axis in (self.spec.x, self.spec.y):
            low, high = (self.value(axis, limit, as_shown=True) for limit in (axis.low, axis.high))
            if not 1e-9 * max(abs(low), abs(high), 1e-20) < high - low < 1e12:
                raise Undefined("an axis does not end above its start")
            # Round limits, which say little about the key.
            step = round_step(high - low, 7 if axis.label else 20) if axis.unit else None
            limits.append(
                (floor(low / step) * step, ceil(high / step) * step, step) if step else (low, high, None)
            )
        spans = [high - low for low, high, _ in limits]
        scale = min(_WIDTH / spans[0], _TALLEST / spans[1])
        sizes = [span * scale for span in spans] if self.spec.is_true_to_shape else [_WIDTH, _HEIGHT]
        return Sheet(
            *(
                Axis(low, high, size, parse_unit(axis.unit), axis.label, step if axis.label else None)
                for axis, (low, high, step), size in zip(
                    (self.spec.x, self.spec.y), limits, sizes, strict=True
                )
            )
        )

    def on_figure(self) -> Sheet:
        """In the figure's own units, wide enough for its labels in both languages."""
        try:
            figures = [self.context.figure(self.spec.figure_name, lang) for lang in LANGUAGES]
        except FigureError as error:
            raise Undefined(str(error)) from error
        self.anchors = figures[0].anchors
        boxes = [figure.view_box for figure in figures]
        left, right = min(box[0] for box in boxes), max(box[0] + box[2] for box in boxes)
        top, bottom = min(box[1] for box in boxes), max(box[1] + box[3] for box in boxes)
        plain = parse_unit("")
        return Sheet(
            Axis(left, right, right - left, plain, Text(), None),
            Axis(-bottom, -top, bottom - top, plain, Text(), None),
        )

    def point(self, written: str, as_shown: bool) -> P:
        if "|" in written:
            x, y = _pieces(written, "|")
            spec = self.spec
            return self.sheet.place(
                self.value(spec.x, x, as_shown=as_shown), self.value(spec.y, y, as_shown=as_shown)
            )
        if written not in self.anchors:
            raise Undefined(f"the figure has no point '{written}', only: {', '.join(self.anchors) or '–'}")
        return self.sheet.place(self.anchors[written][0], -self.anchors[written][1])

    def points(self, written: str, *, as_shown: bool = False) -> Points:
        return tuple(self.point(piece, as_shown) for piece in _pieces(written))

    def check(self, spec: CheckSpec) -> Check:
        def place(axis: AxisSpec, on: Axis, written: str) -> float | None:
            return None if written == _ANY else on.place(self.value(axis, written))

        x, y = _pieces(spec.at, "|") or (_ANY, _ANY)
        limits = [self.sheet.x.place(self.value(self.spec.x, limit)) for limit in _pieces(spec.between)]
        at = place(self.spec.x, self.sheet.x, x), place(self.spec.y, self.sheet.y, y)
        other = self.ids.get(spec.other, spec.other and f"scenery {spec.other}")
        return Check(spec.test, spec.weight, spec.hint, other, at, (limits[0], limits[1]) if limits else None)

    def curve(self, spec: ItemSpec) -> Points:
        across, up = self.spec.x, self.spec.y
        limits = _pieces(spec.between) or (across.low, across.high)
        start, end = (self.value(across, limit, as_shown=not spec.between) for limit in limits)
        if not start < end:
            raise Undefined("a function does not end right of its start")
        x_unit, y_unit, source = parse_unit(across.unit), parse_unit(up.unit), up.formula(spec.function)

        def place_at(share: float) -> P:
            x = start + share * (end - start)
            height = float(self.context.evaluate_at(source, _X, x_unit.to_si(x)))
            return self.sheet.place(x, y_unit.from_si(height))

        return polyline(place_at)

    def item(self, name: str, spec: ItemSpec) -> Item:
        models = tuple(self.points(written) for written in (spec.model, spec.also) if written)
        models = (self.curve(spec), *models) if spec.function else models
        checks = tuple(map(self.check, spec.checks)) or (Check("matches", 1, Text()),)
        return Item(
            self.ids[name], spec.label, spec.tool, models, checks, spec.tolerance / 100 * _WIDTH, spec.hint
        )

    def part(self, name: str) -> DrawingPart:
        spec = self.spec
        scenery = {
            f"scenery {key}": Scenery(
                piece.style, self.points(piece.points, as_shown=True), piece.label, piece.side
            )
            for key, piece in spec.scenery.items()
        }
        items = tuple(self.item(key, item) for key, item in spec.items.items())
        return DrawingPart(
            **spec.common(name),
            sheet=self.sheet,
            items=items,
            scenery=scenery,
            background=spec.image or spec.background,
        )
