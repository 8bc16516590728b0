"""Makes tables and figures readable in a system that has neither our style sheet nor our font."""

import re
from html import unescape

from exercises.figures.labels import FONT_SIZE, Label

_TABLE = "border-collapse:collapse;margin:0.5em 0"
_CELL = "border:1px solid #999;padding:0.25em 0.6em"
_FONTS = "'STIX Two Text', 'Times New Roman', Times, 'Liberation Serif', serif"


def ruled_tables(html: str) -> str:
    """For HTML that we rendered ourselves. Moodle sets the cells of a bare table without any space."""
    html = html.replace("<table>", f'<table style="{_TABLE}">')
    return re.sub(r'<(t[dh])(?: style="([^"]*)")?>', rf'<\1 style="{_CELL};\2">', html)


def fitted_labels(svg: str) -> str:
    """For a figure that we drew ourselves. Each label keeps the width that it was given, in any font."""

    def fitted(text: re.Match[str]) -> str:
        size = _size(text[1], FONT_SIZE)
        runs = re.findall(r"(?:<tspan([^<>]*)>|(?:^|</tspan>))([^<>]+)", text[2])
        width = sum(Label.of(unescape(words)).width(_size(attributes, size)) for attributes, words in runs)
        return f'<text{text[1]} textLength="{width:.1f}" lengthAdjust="spacingAndGlyphs">{text[2]}</text>'

    svg = svg.replace("\"'STIX Two Text', serif\"", f'"{_FONTS}"')
    return re.sub(r"<text( [^<>]*)>(.*?)</text>", fitted, svg)


def _size(attributes: str, inherited: float) -> float:
    own = re.search(r'font-size="([0-9.]+)"', attributes)
    return float(own[1]) if own else inherited
