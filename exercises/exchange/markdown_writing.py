"""Writes HTML as Markdown. Only its text and structure survive."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple
from urllib.parse import quote
from xml.etree.ElementTree import Element

LINE_BREAK = "\\\n"
# Characters that stand for maths, images, values and gaps while a text is converted.
TOKEN = re.compile("[\U000f0000-\U0010ffff]")
GAP = re.compile("[\U00100000-\U0010ffff]")

_BOLD, _ITALIC = {"b", "strong", "th", "dt"}, {"i", "em", "cite", "var", "mark", "caption"}
_CODE = {"code", "tt", "kbd", "samp"}
_HEADINGS = {"h1", "h2", "h3", "h4", "h5", "h6"}
_BLOCKS = _HEADINGS | {
    "p",
    "div",
    "center",
    "dt",
    "dd",
    "li",
    "tr",
    "td",
    "hr",
    "figure",
    "figcaption",
    "caption",
}
TAGS = {"a", "br", "sub", "sup", "pre", "ul", "ol", "table", "blockquote", "s", "strike", "del"}.union(
    _BOLD, _ITALIC, _CODE, _BLOCKS
)
_SPECIAL = re.compile(r"[\\`*\[\]{$]|(?<![^\W_])_|_(?![^\W_])|&(?=#?\w+;)|<(?=[^\s<>]{1,40}[:@])")
_STARTS_BLOCK = re.compile(r"^(?:([0-9]{1,9})(?=[.)](?:\s|$))|(?=[#>=~|:]|[+-](?:[\s-]|$)))")
_MAX_SPAN = 20


def escape(text: str) -> str:
    """Only what Markdown would misread, so that the exercise file stays readable."""
    return _SPECIAL.sub(r"\\\g<0>", text)


def escape_line_start(line: str) -> str:
    return _STARTS_BLOCK.sub(r"\g<0>\\", line)


def to_markdown(root: Element, *, flat: bool) -> str:
    """For a tree from `appearance`. A `flat` text is one phrase, as an option must be."""
    return (LINE_BREAK if flat else "\n\n").join(_Writer(flat).blocks_of(root))


class _Run(NamedTuple):
    text: str
    # The emphasis around it, or None for finished Markdown.
    mark: str | None


class _Writer:
    def __init__(self, flat: bool) -> None:
        self.flat = flat
        self.blocks: list[str] = []
        self.lines: list[list[_Run]] = [[]]

    def blocks_of(self, element: Element) -> list[str]:
        self.contents(element, frozenset())
        self.end_paragraph()
        return self.blocks

    def contents(self, element: Element, around: frozenset[str]) -> None:
        self.text(element.text, around)
        for child in element:
            self.element(child, around)
            self.text(child.tail, around)

    def text(self, text: str | None, around: frozenset[str]) -> None:
        if text:
            mark = "**" * bool(around & (_BOLD | _HEADINGS)) + "*" * bool(around & _ITALIC)
            self.lines[-1].append(_Run(text, mark))

    def element(self, element: Element, around: frozenset[str]) -> None:
        tag = element.tag
        words = "".join(element.itertext()) if tag in {"a", *_CODE} else ""
        address = element.get("href", "")
        if tag == "br":
            self.lines.append([])
        elif tag in _CODE and words.strip() and not len(element) and not TOKEN.search(words):
            self.lines[-1].append(_Run(_code_span(" ".join(words.split())), None))
        elif words.strip() and re.match(r"https?://|mailto:", address):
            label = escape(" ".join(words.split()))
            space = " " * words[-1].isspace()
            self.lines[-1].append(_Run(f"[{label}]({quote(address, ':/?#=&%@+,;')}){space}", None))
        elif tag in ("pre", "ul", "ol", "table", "blockquote"):
            self.end_paragraph()
            self.blocks += filter(None, self.structure(element))
        else:
            if tag in _BLOCKS:
                self.end_paragraph()
            self.contents(element, around | {tag})
            if tag in _BLOCKS:
                self.end_paragraph()

    def end_paragraph(self) -> None:
        lines = (escape_line_start(_line(runs)) for runs in self.lines)
        self.blocks += [LINE_BREAK.join(group) for filled, group in groupby(lines, bool) if filled]
        self.lines = [[]]

    def inner(self, element: Element, *, flat: bool = False) -> list[str]:
        return _Writer(flat or self.flat).blocks_of(element)

    def structure(self, element: Element) -> Iterator[str]:
        if element.tag == "pre":
            yield self.listing(element)
        elif element.tag == "table":
            yield from self.table(element)
        elif element.tag == "blockquote":
            yield from (block if self.flat else re.sub("(?m)^", "> ", block) for block in self.inner(element))
        else:
            yield (LINE_BREAK if self.flat or element.get("type", "1") != "1" else "\n").join(
                self.items(element)
            )

    def items(self, element: Element) -> Iterator[str]:
        start, style = element.get("start", ""), element.get("type", "1")
        count = int(start) - 1 if re.fullmatch("[1-9][0-9]{0,5}", start) else 0
        for item in element:
            if item.tag != "li":
                yield from self.structure(item) if item.tag in ("ul", "ol") else self.inner(item)
                continue
            count += 1
            if self.flat or style != "1":
                bullet = "•" if element.tag == "ul" else f"({_ordinal(count, style)})"
                yield f"{bullet} {LINE_BREAK.join(self.inner(item, flat=True))}"
            else:
                bullet = "- " if element.tag == "ul" else f"{count}. "
                yield bullet + re.sub(r"\n(?=.)", "\n" + " " * len(bullet), "\n\n".join(self.inner(item)))

    def listing(self, element: Element) -> str:
        for line_break in element.iter("br"):
            line_break.text = "\n"
        code = "".join(element.itertext()).replace("\xa0", " ").strip("\n").rstrip()
        if not code:
            return ""
        lines = [line for line in code.split("\n") if line.strip()]
        if TOKEN.search(code):
            return LINE_BREAK.join(escape_line_start(escape(line.strip())) for line in lines)
        if self.flat:
            return LINE_BREAK.join(map(_code_span, lines))
        fence = max("```", _fence(code), key=len)
        return f"{fence}\n{code}\n{fence}"

    def table(self, element: Element) -> Iterator[str]:
        for caption in element.findall("caption"):
            yield from self.inner(caption)
        rows = [row for row in element.findall("tr") if len(row)]
        if all(len(row) == 1 for row in rows):
            yield from (block for row in rows for block in self.inner(row[0]))
            return
        cells: dict[tuple[int, int], str] = {}
        for y, row in enumerate(rows):
            x = 0
            for cell in row:
                while (y, x) in cells:
                    x += 1
                for down in range(_span(cell, "rowspan")):
                    cells |= {(y + down, x + right): "" for right in range(_span(cell, "colspan"))}
                cells[y, x] = " ".join(self.inner(cell, flat=True)).replace(LINE_BREAK, " ")
        width = min(max(x for _, x in cells) + 1, 200)
        grid = [[cells.get((y, x), "") for x in range(width)] for y in range(len(rows))]
        if self.flat:
            yield from (" | ".join(row) for row in grid)
            return
        head = grid.pop(0) if rows[0][-1].tag == "th" else [""] * width
        lines = (head, ["---"] * width, *grid)
        yield "\n".join(
            "| " + " | ".join(re.sub(r"\|", r"\\|", cell) for cell in line) + " |" for line in lines
        )


def _line(runs: list[_Run]) -> str:
    line = ""
    for mark, group in groupby(runs, lambda run: run.mark):
        text = "".join(run.text for run in group)
        if mark is None:
            line = (line[:-1] + "\\!" if line.endswith("!") else line) + text
            continue
        text = re.sub(r"[ \t\n\f]+", " ", text)
        # Markdown's emphasis must begin and end at a letter.
        core = re.search(r"[^\W_](?:.*[^\W_])?", text) if mark else None
        if core and not line.endswith("*"):
            text = escape(text[: core.start()]) + mark + escape(core[0]) + mark + escape(text[core.end() :])
        else:
            text = escape(text)
        line += text.removeprefix(" ") if line.endswith(" ") else text
    return line.strip()


def _span(cell: Element, attribute: str) -> int:
    written = cell.get(attribute, "")
    return min(int(written), _MAX_SPAN) if re.fullmatch("[1-9][0-9]?", written) else 1


def _ordinal(count: int, style: str) -> str:
    if style.lower() == "a" and count <= 26:
        return chr(ord(style) + count - 1)
    if style.lower() == "i" and count < 40:
        roman = "x" * (count // 10) + ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"][count % 10]
        return roman.upper() if style == "I" else roman
    return str(count)


def _fence(code: str) -> str:
    return max(re.findall("`+", code), key=len, default="") + "`"


def _code_span(code: str) -> str:
    fence = _fence(code)
    return f"`{code}`" if fence == "`" else f"{fence} {code} {fence}"
