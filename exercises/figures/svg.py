"""SVG source. Colours are presentation attributes, which a page's stylesheet overrides by class."""

from collections.abc import Iterable, Sequence
from html import escape
from typing import Literal

from exercises.figures.geometry import P, Segment
from exercises.figures.labels import FONT_SIZE

Pen = Literal[
    "outline", "thick", "thin", "hatch", "centre", "hidden", "accent", "accent-thin", "accent-dashed"
]
AnyPen = Pen | Literal["faint", "none"]
Fill = Literal["none", "paper", "tint", "ink", "accent", "wash"]

ACCENT = "#1d5c96"
_ACCENT_STROKE = f' stroke="{ACCENT}" stroke-width='
# Each is a class, and the attributes that differ from the root's.
_PENS: dict[AnyPen, tuple[str, str]] = {
    "outline": ("", ""),
    "thick": ("", ' stroke-width="3"'),
    "thin": ("", ' stroke-width=".7"'),
    "hatch": ("", ' stroke-width=".55" stroke-opacity=".75"'),
    "centre": ("", ' stroke-width=".7" stroke-dasharray="13 3 1.5 3"'),
    "hidden": ("", ' stroke-width=".9" stroke-dasharray="5 3"'),
    "accent": ("fig-accent-stroke", _ACCENT_STROKE + '"2.2"'),
    "accent-thin": ("fig-accent-stroke", _ACCENT_STROKE + '"1"'),
    "accent-dashed": ("fig-accent-stroke", _ACCENT_STROKE + '"1.4" stroke-dasharray="6 4"'),
    "faint": ("fig-faint", ' stroke="#c3c8ce" stroke-width=".6"'),
    "none": ("", ' stroke="none"'),
}
_FILLS: dict[Fill, tuple[str, str]] = {
    "none": ("", ""),
    "paper": ("fig-paper", ' fill="#fff"'),
    "tint": ("fig-tint", ' fill="#e8ebef"'),
    "ink": ("", ' fill="currentColor"'),
    "accent": ("fig-accent-fill", f' fill="{ACCENT}"'),
    "wash": ("fig-accent-fill", f' fill="{ACCENT}" fill-opacity=".16"'),
}


def number(value: float) -> str:
    return f"{value:z.1f}".removesuffix(".0")


def pair(point: P) -> str:
    return f"{number(point.x)} {number(point.y)}"


def polyline_data(points: Sequence[P], closed: bool = False) -> str:
    # As `pair` on each point, which would take three calls for each of a figure's thousand points.
    pairs = "".join([f"{point.x:z.1f} {point.y:z.1f} " for point in points]).replace(".0 ", " ")
    return "M" + pairs[:-1] + ("Z" if closed else "")


def segments_data(segments: Iterable[Segment]) -> str:
    return "".join(map(polyline_data, segments))


def paint(pen: AnyPen, fill: Fill) -> str:
    classes, attributes = zip(_PENS[pen], _FILLS[fill], strict=True)
    names = " ".join(filter(None, classes))
    return (f' class="{names}"' if names else "") + "".join(attributes)


def document(view_box: tuple[float, float, float, float], description: str, shapes: str, texts: str) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="figure" role="img"'
        f' aria-label="{escape(description)}" viewBox="{" ".join(map(number, view_box))}"'
        f' width="{number(view_box[2])}" height="{number(view_box[3])}">'
        '<g fill="none" fill-rule="evenodd" stroke="currentColor" stroke-width="1.5" stroke-linejoin="round">'
        f"{shapes}</g>"
        f'<g fill="currentColor" font-family="\'STIX Two Text\', serif" font-size="{number(FONT_SIZE)}">'
        f"{texts}</g></svg>"
    )
