"""Draws an author's own figure. Like the library's, it is handed only what the student may see."""

from base64 import b64encode
from collections.abc import Mapping
from dataclasses import replace

from exercises.figures import Figure, FigureError, Shown, draw_figure, svg
from exercises.figures.canvas import Canvas
from exercises.figures.geometry import P
from exercises.figures.givens import Givens
from exercises.figures.labels import FONT_SIZE, Label, from_markdown
from exercises.format.figures import FigureSpec
from exercises.notation.richtext import escape_markdown, fill_placeholders
from exercises.pictures.svg_texts import filled_svg
from solvers.text import Text

_SKETCH = Text("Skizze zur Aufgabe", "Sketch of the task")
_TALLEST = 1.25
# A picture is made for white paper, whatever the page's colours.
_INK = "#111"


def draw_own_figure(spec: FigureSpec, shown: Mapping[str, Shown], lang: str) -> Figure:
    if spec.library:
        mapped = {theirs: shown[hers] for theirs, hers in spec.names.items() if hers in shown}
        same = {name: given for name, given in shown.items() if name not in spec.names}
        return draw_figure(spec.library, same | mapped, lang)
    try:
        return _labelled(spec, Givens(shown, lang), lang)
    except ValueError as error:
        raise FigureError(str(error)) from error


def _labelled(spec: FigureSpec, givens: Givens, lang: str) -> Figure:
    """The picture's top left corner is the origin."""

    def filled(text: Text) -> str:
        def value(name: str) -> str:
            return escape_markdown(givens.text(name))

        return fill_placeholders(text[lang], value, lambda name: f"${value(name)}$")

    width = min(spec.width, spec.width * _TALLEST / spec.ratio)
    height = width * spec.ratio
    canvas = Canvas(lang)
    canvas.rect(P(0, 0), P(width, height), pen="none")
    labels = [from_markdown(filled(label.text)) for label in spec.labels]
    patches = ""
    for label, words in zip(spec.labels, labels, strict=True):
        middle = P(label.at[0] * width / 100, label.at[1] * height / 100)
        canvas.text(middle, words, angle=90 * label.upright)
        patches += _patch(middle, words, is_upright=label.upright)
    spoken = [*map(str, labels), *(str(givens.label(name)) for name in spec.in_svg)]
    heading = str(from_markdown(filled(spec.description or _SKETCH)))
    figure = canvas.finish("; ".join([heading, *spoken]))
    start, _, body = figure.svg.removesuffix("</svg>").partition(">")
    paper = '<rect x="{}" y="{}" width="{}" height="{}" rx="4" fill="#fff"/>'.format(*figure.view_box)
    size = f'width="{svg.number(width)}" height="{svg.number(height)}"'
    picture = f'<image href="{_address(spec, givens)}" {size}/>'
    return replace(figure, svg=f'{start}>{paper}{picture}{patches}<g color="{_INK}">{body}</g></svg>')


def _patch(middle: P, words: Label, *, is_upright: bool) -> str:
    """Keeps a label legible over lines and shading."""
    along, across = words.width() + 4, FONT_SIZE * 1.2 * len(words.lines())
    width, height = (across, along) if is_upright else (along, across)
    corner = svg.pair(middle - P(width, height) * 0.5)
    return f'<path d="M{corner}h{width:.1f}v{height:.1f}h{-width:.1f}z" fill="#fff" fill-opacity=".9"/>'


def _address(spec: FigureSpec, givens: Givens) -> str:
    """As an image of its own, an SVG cannot restyle the page around it."""
    if spec.image:
        return f"/{spec.image}"
    return "data:image/svg+xml;base64," + b64encode(filled_svg(spec.clean_svg, givens.text).encode()).decode()
