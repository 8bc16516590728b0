"""A drawing as SVG: the empty sheet, a student's answer on it, and the solution over that."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import count, pairwise

from exercises.figures import Figure, svg
from exercises.figures.canvas import Canvas
from exercises.figures.charts import round_step
from exercises.figures.dimensions import arrow
from exercises.figures.geometry import DOWN, LEFT, RIGHT, UP, P, clamp
from exercises.figures.labels import Label, from_markdown
from exercises.figures.machine import support
from exercises.notation.numbers import format_number
from exercises.parts.base import Answer, Part
from exercises.parts.drawing.sheet import Axis, DrawingPart, Points, Scenery, Sheet, Tool
from exercises.pictures import images
from exercises.variants.exercise import Variant
from solvers.text import Text

_SIDES = {"up": UP, "down": DOWN, "left": LEFT, "right": RIGHT}
_PENS: dict[str, svg.Pen] = {"line": "outline", "thick": "thick", "dashed": "hidden"}
_DESCRIPTION = Text("Zeichenfläche", "Drawing area")
_SOLUTION = "#1c6b3f"
_LEAST_SNAP_PIXELS = 3.5


def snap_step(axis: Axis) -> float:
    """A round step of a few pixels, well inside any tolerance."""
    return round_step(axis.high - axis.low, max(int(axis.pixels / _LEAST_SNAP_PIXELS), 1))


def sheet_picture(
    variant: Variant, part: Part, lang: str, *, with_solution: bool = False, answer: Answer = ""
) -> str:
    """The SVG of a part that is drawn on a sheet, and nothing for any other."""
    if not isinstance(part, DrawingPart):
        return ""
    return draw_sheet(variant, part, lang, answer, with_solution=with_solution).svg


def draw_sheet(
    variant: Variant, part: DrawingPart, lang: str, answer: Answer = "", *, with_solution: bool = False
) -> Figure:
    """The sheet's pixel (x, y) lies at (x, -y)."""
    c = Canvas(lang)
    _frame(c, part.sheet, lang, has_grid=not part.background)
    for piece in part.scenery.values():
        _scenery(c, part.sheet, piece, from_markdown(variant.fill(piece.label, lang)))
    figure = c.finish(_DESCRIPTION[lang])
    drawn = answer if isinstance(answer, Mapping) else {}
    layers = []
    for number, item in enumerate(part.items, start=1):
        if points := part.sheet.read(drawn.get(item.id, "")):
            layers.append(_stroke(item.tool, points, number, f'class="drawn" color="{svg.ACCENT}"'))
    for number, item in enumerate(part.items, start=1):
        if with_solution and item.models:
            layers.append(
                _stroke(
                    item.tool, item.models[0], number, f'class="drawn key" color="{_SOLUTION}"', is_key=True
                )
            )
    start, _, body = figure.svg.removesuffix("</svg>").partition(">")
    return replace(figure, svg=f"{start}>{_background(variant, part, lang)}{body}{''.join(layers)}</svg>")


def _flipped(point: P) -> P:
    return P(point.x, -point.y)


def _ticks(axis: Axis) -> Iterator[tuple[float, bool]]:
    """Where the grid's lines are, and whether each has a number."""
    step = (axis.step or round_step(axis.high - axis.low, max(int(axis.pixels / 36), 1))) / 2
    for index in count(round(axis.low / step)):
        if index * step > axis.high + step / 100:
            return
        if index * step >= axis.low - step / 100:
            yield index * step, axis.step is not None and index % 2 == 0


def _frame(c: Canvas, sheet: Sheet, lang: str, *, has_grid: bool) -> None:
    width, height = sheet.x.pixels, sheet.y.pixels
    c.rect(P(0, 0), P(width, -height), pen="faint")
    for value, is_numbered in _ticks(sheet.x) if has_grid else ():
        c.line(foot := P(sheet.x.place(value), 0), foot + UP * height, pen="faint")
        if is_numbered:
            c.text(foot, format_number(value, lang), DOWN, gap=6, size=13)
    for value, is_numbered in _ticks(sheet.y) if has_grid else ():
        c.line(foot := P(0, -sheet.y.place(value)), foot + RIGHT * width, pen="faint")
        if is_numbered:
            c.text(foot, format_number(value, lang), LEFT, gap=6, size=13)
    zero = P(clamp(sheet.x.place(0), 0, width), -clamp(sheet.y.place(0), 0, height))
    if sheet.x.label:
        arrow(c, P(0, zero.y), P(width + 14, zero.y))
        c.text(P(width + 14, 22 if sheet.x.step else 6), _title(sheet.x, lang), DOWN + LEFT, gap=0)
    if sheet.y.label:
        arrow(c, P(zero.x, 0), P(zero.x, -height - 18))
        c.text(P(zero.x, -height - 14), _title(sheet.y, lang), RIGHT, gap=8)


def _title(axis: Axis, lang: str) -> Label:
    return from_markdown(axis.label[lang]) + (f" in {axis.unit.display}" if axis.step else "")


def _scenery(c: Canvas, sheet: Sheet, piece: Scenery, label: Label) -> None:
    points = [_flipped(point) for point in piece.points]
    if not points:
        return
    at, gap = points[-1], 6
    match piece.style:
        case "area" | "cut":
            c.polygon(
                points,
                fill="tint" if piece.style == "area" else "none",
                hatch="/" if piece.style == "cut" else None,
            )
        case "arrow" if points[0] != at:
            if len(points) > 2:
                c.line(*points[:-1], pen="thin")
            arrow(c, points[-2], at)
        case "circle":
            c.circle(points[0], (at - points[0]).length, pen="thin")
        case "arc" if len(points) == 3:
            start, end = ((point - points[0]).angle for point in points[1:])
            c.arc(points[0], (at - points[0]).length, start, start + (end - start) % 360, pen="thin")
        case "mark":
            c.line(P(at.x, 0), at := P(at.x, 22 - sheet.y.pixels), pen="hidden")
        case "dot":
            for point in points:
                c.circle(point, 2.5, fill="ink")
        case "support":
            support(c, at, "locating")
            gap = 30 if piece.side == "down" else 10
        case style if style in _PENS:
            c.line(*points, pen=_PENS[style])
    if piece.label:
        c.text(at, label, _SIDES[piece.side], gap=gap)


def _background(variant: Variant, part: DrawingPart, lang: str) -> str:
    sheet = part.sheet
    if part.background.startswith(images.FOLDER):
        size = f'width="{sheet.x.pixels:g}" height="{sheet.y.pixels:g}"'
        return f'<image href="/{part.background}" y="{-sheet.y.pixels:g}" {size}/>'
    if not part.background:
        return ""
    shapes = variant.figure(part.background, lang).svg.removesuffix("</svg>").partition(">")[2]
    return f'<g transform="translate({svg.pair(_flipped(sheet.place(0, 0)))})">{shapes}</g>'


def _stroke(tool: Tool, points: Points, number: int, attributes: str, *, is_key: bool = False) -> str:
    """`static/js/drawing/strokes.js` draws the same while she works."""
    shown = [_flipped(point) for point in tool.trace(points)]
    data = svg.polyline_data(shown, closed=tool == Tool.REGION)
    ends = {Tool.ARROW: [shown], Tool.SPAN: [shown, shown[::-1]]}.get(tool, [])
    heads = ""
    for *_, tail, tip in (end for end in ends if len(end) > 1 and end[-1] != end[-2]):
        back = (tail - tip).unit * 9
        heads += svg.polyline_data([tip + back + back.left * 0.4, tip, tip + back - back.left * 0.4])
    if len(shown) == 1 or tool == Tool.CIRCLE:
        heads = f"M{svg.pair(_flipped(points[0]) - P(4, 4))}l8 8m0 -8l-8 8"
    a, b = max(
        pairwise([shown[0], *shown]), key=lambda piece: (abs(piece[1].x - piece[0].x), piece[0] != piece[1])
    )
    middle = a.towards(b) + P(-12 if is_key else 6, -6)
    dashes = ' stroke-dasharray="7 4"' if is_key else ""
    fill = 'fill="currentColor" fill-opacity=".14"' if tool == Tool.REGION else 'fill="none"'
    return (
        f'<g {attributes} stroke="currentColor" stroke-width="2.2" stroke-linejoin="round">'
        f'<path d="{data}" {fill}{dashes}/><path d="{heads}" fill="none"/>'
        f'<text x="{svg.number(middle.x)}" y="{svg.number(middle.y)}" fill="currentColor" stroke="none"'
        f' font-size="14" font-weight="bold">{number}</text></g>'
    )
