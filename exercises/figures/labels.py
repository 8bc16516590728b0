"""Text with italic symbols and real subscripts, and an estimate of the room that it takes."""

import re
from dataclasses import dataclass
from html import escape

from exercises.notation.numbers import ACCENTS, Symbol

FONT_SIZE = 15.0
SMALL_SIZE = 13.0
INDEX_SCALE = 0.74
INDEX_DROP = 0.22

# Advance widths of STIX Two Text in hundredths of the font size: the wider of upright and italic.
_WIDTH_CLASSES = {
    25: " \u00a0\u202f,.:;j|ι'",
    30: "!-filt{}·′",
    35: '"()I[]²³¹⁴⁻',
    40: "*/?Jrs°εζξςτ",
    45: "cezγνχ",
    50: "0123456789_bgoqvxyöδηθκλορυ–",
    55: "Sadhknpu~µßäüPΓαβμσ",
    60: "BFLTZΣπφ",
    65: "CERXY×Δψω",
    75: "&DNOQUwÖØÜΘ",
    80: "HΩ",
    85: "m",
    95: "@MW",
}
_WIDTHS = {letter: width / 100 for width, letters in _WIDTH_CLASSES.items() for letter in letters}
_OTHER_WIDTH = 0.71
_MATHS = re.compile(r"(?<!\\)\$(.+?)(?<!\\)\$")
_SYMBOL = re.compile(r"(\\?[^\W\d_]+['\u0300-\u036f\u20d7]*(?:_(?:\{(?:[^{}]|\{[^{}]*\})*\}|\\?[\w,]+))?)")
_ACCENTED = re.compile(rf"\\?\b(?:{'|'.join(ACCENTS)})[ {{]\w+\}}?")
_LATEX_DRESS = re.compile(r"\\(?:mathrm|text|left|right)|[\\{}]")


@dataclass(frozen=True, slots=True)
class Run:
    text: str
    italic: bool = False
    index: bool = False


@dataclass(frozen=True, slots=True)
class Label:
    """Join labels and plain strings with `+`. A newline starts another line."""

    runs: tuple[Run, ...]

    @classmethod
    def of(cls, text: "Label | str") -> "Label":
        return text if isinstance(text, Label) else cls((Run(text),))

    def __add__(self, other: "Label | str") -> "Label":
        return Label(self.runs + Label.of(other).runs)

    def __radd__(self, other: str) -> "Label":
        return Label.of(other) + self

    def __str__(self) -> str:
        return "".join(f"_{run.text}" if run.index else run.text for run in self.runs)

    def lines(self) -> list["Label"]:
        lines: list[list[Run]] = [[]]
        for run in self.runs:
            first, *rest = (Run(text, run.italic, run.index) for text in run.text.split("\n"))
            lines[-1].append(first)
            lines.extend([piece] for piece in rest)
        return [Label(tuple(run for run in line if run.text)) for line in lines]

    def width(self, size: float = FONT_SIZE) -> float:
        """Of the longest line."""
        return size * max(
            sum(
                _WIDTHS.get(letter, _OTHER_WIDTH) * (INDEX_SCALE if run.index else 1)
                for run in line.runs
                for letter in run.text
            )
            for line in self.lines()
        )

    def markup(self, size: float) -> str:
        """The content of an SVG text element. Subscripts use `dy`, since Firefox ignores `baseline-shift`."""
        pieces, lowered = [], False
        for run in self.runs:
            attributes = ' font-style="italic"' if run.italic else ""
            if run.index:
                attributes += f' font-size="{size * INDEX_SCALE:.1f}"'
            if run.index != lowered:
                attributes += f' dy="{size * INDEX_DROP * (1 if run.index else -1):.1f}"'
            lowered = run.index
            text = escape("".join(letter for letter in run.text if letter >= " "), quote=False)
            pieces.append(f"<tspan{attributes}>{text}</tspan>" if attributes else text)
        return "".join(pieces)


def symbol(notation: Symbol | str) -> Label:
    """A symbol alone, as for an unknown: `symbol("F_A")`, `symbol("delta_S")`."""
    parsed = Symbol.parse(notation) if isinstance(notation, str) else notation
    index = (Run(parsed.index, index=True),) if parsed.index else ()
    return Label((Run(parsed.base, italic=True), *index))


def from_markdown(markdown: str) -> Label:
    """Between dollar signs stand symbols, written in LaTeX or as the names of givens are: `$F_V$`."""
    label = Label.of("")
    for place, piece in enumerate(_MATHS.split(markdown)):
        if place % 2 == 0:
            label += re.sub(r"\\(.)", r"\1", piece)
            continue
        piece = _ACCENTED.sub(lambda accented: str(Symbol.parse(accented[0])), piece)
        for index, token in enumerate(_SYMBOL.split(piece.replace("\\,", " ").replace("\\cdot", "·"))):
            bare = _LATEX_DRESS.sub("", token)
            label += symbol(bare) if index % 2 and bare else bare
    return label
