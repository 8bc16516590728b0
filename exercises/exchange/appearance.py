"""Rewrites what HTML says by its looks alone into text, maths and plain tags. What is lost is noted."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple
from xml.etree.ElementTree import Element

from exercises.exchange import css
from exercises.exchange.css import Style, Styles, amount
from exercises.exchange.html_tree import parse_html, replace_content, surround, words_of, wrap_content
from exercises.exchange.markdown_writing import GAP, TAGS, TOKEN
from exercises.formula.latex import text_latex
from solvers.text import Text

_SECTIONS = {"section", "article", "aside", "header", "footer", "main", "nav", "address", "dl"}
_SECTIONS |= {"details", "summary", "fieldset", "legend", "form"}
_NEVER_SHOWN = {"template", "noscript", "title", "datalist", "rp"}
_INLINE = {"span", "font", "small", "big", "a", "b", "strong", "i", "em", "u", "ins", "var", "label", "mark"}
KNOWN_TAGS = TAGS | _SECTIONS | _NEVER_SHOWN | _INLINE | {"q", "abbr", "rt"}
_ATTRIBUTES = {
    "*": css.ATTRIBUTES,
    "a": {"href"},
    "abbr": {"title"},
    "ol": {"start", "type", "reversed"},
    "li": {"value"},
    "td": {"colspan", "rowspan"},
    "th": {"colspan", "rowspan"},
}
_LIST_TYPES = {"lower-alpha": "a", "lower-latin": "a", "upper-alpha": "A", "upper-latin": "A"}
_LIST_TYPES |= {"lower-roman": "i", "upper-roman": "I"}
_RAISED = dict(zip("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻", strict=True))
_SYMBOL_FONT = dict(
    zip(
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ£¥³´¸¹»×Ö¶®@^µÆåò",
        "αβχδεφγηιϕκλμνοπθρστυϖωξψζΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ≤∞≥×÷≠≈⋅√∂→≅⊥∝∅∑∫",
        strict=True,
    )
)
# Word writes the signs of that font as private characters.
_WORD_SYMBOLS = {0xF000 + code: _SYMBOL_FONT.get(chr(code), chr(code)) for code in range(0x20, 0x100)}
_WHITE = (255, 255, 255)
_OFF_SCREEN = -900
# Maths does not wrap.
_LONGEST_LINED = 30

_HIDDEN = Text("Verborgener Text wurde weggelassen.", "Hidden text was left out.")
_UNFOLDED = Text("Ein aufklappbarer Text steht hier offen da.", "A text that was folded away is shown open.")
_COLOUR_NAMED = Text(
    "Farben entfallen. Farbiger Text ist fett, und seine Farbe steht in Klammern dahinter.",
    "Colours are lost. Coloured text is bold, with its colour in brackets after it.",
)
_COLOUR_LOST = Text("Farben entfallen. Farbiger Text ist fett.", "Colours are lost. Coloured text is bold.")
_ITALIC = Text("Längerer unter- oder überstrichener Text ist kursiv.", "Longer text with a line is italic.")
_LOOKS_LOST = Text(
    "Eine Formatierung ({what}) entfällt. Prüfen Sie, ob der Text noch dasselbe sagt.",
    "Some formatting ({what}) is lost. Check that the text still says the same.",
)


class _Around(NamedTuple):
    """What an element inherits."""

    background: tuple[int, ...] | None = _WHITE
    colour: Text | None = None
    font: str = ""
    transform: str = ""
    keeps_lines: bool = False

    def spelt(self, text: str | None) -> str:
        text = text or ""
        if self.font == "symbol":
            text = "".join(_SYMBOL_FONT.get(sign, sign) for sign in text.translate(_WORD_SYMBOLS))
        return {"uppercase": text.upper(), "lowercase": text.lower()}.get(self.transform, text)


@dataclass
class Appearance:
    # Gives the token for a piece of LaTeX.
    maths: Callable[[str], str]
    note: Callable[[str, str], None]
    # The language in which to name colours, where the question speaks of them.
    colour_language: str = ""

    def plain_tree(self, html: str) -> Element:
        root, styles = parse_html(html, KNOWN_TAGS, _ATTRIBUTES), Styles(html)
        if styles.is_incomplete:
            self._lose("<style>")
        if field := re.search(r"<(input|select|textarea|button|bdo)\b", html, re.IGNORECASE):
            self._lose(f"<{field[1].lower()}>")
        self._rewrite(root, styles, _Around())
        return root

    def _say(self, text: Text) -> None:
        self.note(text.de, text.en)

    def _lose(self, what: str) -> None:
        self.note(_LOOKS_LOST.format("de", what=what), _LOOKS_LOST.format("en", what=what))

    def _rewrite(self, element: Element, styles: Styles, outer: _Around) -> None:
        style = styles.of(element)
        # A class that we do not know may bring a dark background.
        around = _inherited(style, outer._replace(background=None) if element.get("class") else outer)
        if element.tag in _NEVER_SHOWN or _is_hidden(element, style, around):
            if words_of(element).strip():
                self._say(_HIDDEN)
            replace_content(element, "")
            return
        element.text = before = around.spelt(element.text)
        for child in element:
            child.tail = around.spelt(child.tail)
            if styles.unknown_classes(child) and _may_be_script(child, before, styles.of(child)):
                self._lose("class")
            self._rewrite(child, styles, around)
            before = child.tail or words_of(child)
        if around.keeps_lines and element.tag != "pre":
            _break_lines(element)
        if words_of(element).strip():
            self._note_losses(element, style)
            self._decorate(element, style)
            if around.colour and around.colour != outer.colour:
                self._colour(element, around.colour)
        _lay_out(element, style)
        if element.tag == "details":
            self._say(_UNFOLDED)
        if element.tag in _SECTIONS or (element.tag in _INLINE and style.get("display") == "block"):
            wrap_content(element, "div")

    def _note_losses(self, element: Element, style: Style) -> None:
        for key, pattern in (
            ("font-family", "dings"),
            ("transform", "rotate|scale|matrix"),
            ("unicode-bidi", "override"),
            ("flex-direction", "reverse"),
            ("position", "absolute"),
            ("background", r"url\("),
            ("background-image", r"url\("),
            ("filter", "blur"),
        ):
            if re.search(pattern, style.get(key, "")):
                self._lose(key)
        if "reversed" in element.attrib or "value" in element.attrib:
            self._lose("<ol>")

    def _decorate(self, element: Element, style: Style) -> None:
        tag, is_inline = element.tag, element.tag in _INLINE
        lines = f"{style.get('text-decoration', '')} {style.get('text-decoration-line', '')}"
        if "line-through" in lines or tag in ("s", "strike", "del"):
            _strike(element, self.maths)
        if "overline" in lines or (is_inline and _has_border(style, "top")):
            self._line(element, "overline")
        is_underlined = "underline" in lines or tag in ("u", "ins")
        if tag != "a" and (is_underlined or (is_inline and _has_border(style, "bottom"))):
            self._line(element, "underline")
        if script := tag if tag in ("sub", "sup") else is_inline and _script_of(element, style):
            words = words_of(element)
            replace_content(element, self._script(script, words.strip()) + " " * words[-1].isspace())
        weight = style.get("font-weight", "")
        if is_inline and (weight.startswith("bold") or (amount(weight) or 0) >= 600):
            wrap_content(element, "b")
        if is_inline and style.get("font-style") in ("italic", "oblique"):
            wrap_content(element, "i")

    def _line(self, element: Element, command: str) -> None:
        words = words_of(element)
        if len(words.strip()) > _LONGEST_LINED or any(inner.tag in ("br", "td") for inner in element.iter()):
            self._say(_ITALIC)
            _emphasise(element, "i")
            return
        token = self.maths(rf"\{command}{{{_latex(words.strip())}}}")
        element.text, element[:] = " " * words[0].isspace() + token + " " * words[-1].isspace(), []

    def _script(self, tag: str, words: str) -> str:
        if tag == "sup" and set(words) <= _RAISED.keys():
            return "".join(_RAISED[sign] for sign in words)
        if GAP.search(words):
            return f"{'^' if tag == 'sup' else '_'}({words})"
        if tag == "sup" and words == ".":
            return "·"
        return self.maths("{}" + ("_" if tag == "sub" else "^") + "{" + _latex(words) + "}")

    def _colour(self, element: Element, name: Text) -> None:
        self._say(_COLOUR_NAMED if self.colour_language else _COLOUR_LOST)
        for holder in _emphasise(element, "b") if element.tag != "a" else ():
            if self.colour_language:
                space = " " * words_of(holder)[-1:].isspace()
                holder[-1].tail = f" ({name[self.colour_language]}){space}"


def _inherited(style: Style, outer: _Around) -> _Around:
    written = style.get("background-color") or style.get("background", "")
    background, colour = css.rgb(written), css.rgb(style.get("color", ""))
    is_unknown = background is None and written not in ("", "none") and not css.is_transparent(written)
    return _Around(
        None if is_unknown else background or outer.background,
        css.colour_name(colour) or css.colour_name(background) or (None if colour else outer.colour),
        style.get("font-family", outer.font).partition(",")[0].strip("\"' "),
        style.get("text-transform", outer.transform),
        style["white-space"].startswith("pre") if "white-space" in style else outer.keeps_lines,
    )


def _is_hidden(element: Element, style: Style, around: _Around) -> bool:
    colour = style.get("color", "")
    blends_in = around.background is not None and css.rgb(colour) == around.background
    is_flat = any(amount(style.get(key)) in (0, 1) for key in ("height", "max-height", "width"))
    return (
        style.get("display") == "none"
        or style.get("visibility") in ("hidden", "collapse")
        or amount(style.get("opacity")) == 0
        or (not len(element) and (amount(style.get("font-size")) == 0 or css.is_transparent(colour)))
        or (blends_in and not any(inner.get("style") for inner in element.iterfind(".//*")))
        or (is_flat and style.get("overflow") == "hidden")
        or any((amount(style.get(key)) or 0) < _OFF_SCREEN for key in ("left", "top", "text-indent"))
    )


def _script_of(element: Element, style: Style) -> str:
    """`sup`, `sub` or nothing."""
    align = style.get("vertical-align", "")
    named = {"super": "sup", "sub": "sub"}
    if script := named.get(align) or named.get(style.get("font-variant-position", "")):
        return script
    if len(words_of(element).strip()) > 12:
        return ""
    lift = amount(align) or 0
    if style.get("position") == "relative":
        lift += (amount(style.get("bottom")) or 0) - (amount(style.get("top")) or 0)
    if ("font-size" in style or element.tag == "small") and re.fullmatch(r"\S{1,3}", words_of(element)):
        lift += align.endswith("top") - align.endswith("bottom")
    # Word lowers the pictures of its formulas in this way.
    is_picture = bool(TOKEN.fullmatch(words_of(element).strip())) and "font-size" not in style
    return "" if not lift or is_picture else "sup" if lift > 0 else "sub"


def _may_be_script(element: Element, before: str, style: Style) -> bool:
    """A few signs that hang on what stands before them, as an exponent or an index does."""
    is_short = re.fullmatch(r"[-−+]?\w{1,3}", words_of(element)) and not TOKEN.search(words_of(element))
    is_attached = before[-1:].isalnum() or before.endswith(")")
    return bool(element.tag in _INLINE and is_short and is_attached and not _script_of(element, style))


def _has_border(style: Style, side: str) -> bool:
    border = style.get(f"border-{side}", "") + style.get(f"border-{side}-style", "")
    return bool(re.search("solid|double", border)) and amount(border) != 0


def _latex(words: str) -> str:
    pieces = re.split(f"({TOKEN.pattern})", " ".join(words.split()))
    return "".join(piece if TOKEN.match(piece) else text_latex(piece) for piece in pieces if piece)


def _strike(element: Element, maths: Callable[[str], str]) -> None:
    def struck(text: str | None) -> str:
        text = re.sub(r"\w", "\\g<0>\u0336", (text or "").replace("\u0336", ""))
        return TOKEN.sub(lambda token: maths(rf"\cancel{{{token[0]}}}"), text)

    for inner in element.iter():
        inner.text = struck(inner.text)
        if inner is not element:
            inner.tail = struck(inner.tail)


def _emphasise(element: Element, tag: str) -> list[Element]:
    """Returns the elements whose content was wrapped: lists and tables hold their text further in."""
    if element.tag in ("table", "tr", "ul", "ol"):
        return [holder for child in element for holder in _emphasise(child, tag)]
    wrap_content(element, tag)
    return [element]


def _break_lines(element: Element) -> None:
    def breaks(text: str | None) -> tuple[str, list[Element]]:
        first, *lines = (text or "").split("\n")
        made = [Element("br") for _ in lines]
        for line_break, line in zip(made, lines, strict=True):
            line_break.tail = line
        return first, made

    if element.tag in ("table", "tr", "ul", "ol"):
        return
    element.text, children = breaks(element.text)
    for child in element:
        child.tail, after = breaks(child.tail)
        children += [child, *after]
    element[:] = children


def _lay_out(element: Element, style: Style) -> None:
    """Signs and spaces that the browser adds."""
    if element.tag == "q":
        surround(element, "“", "”")
    elif element.tag == "rt":
        surround(element, " (", ")")
    elif element.tag == "abbr" and element.get("title"):
        surround(element, "", f" ({element.get('title')})")
    elif element.tag in ("ol", "ul"):
        written = f"{style.get('list-style-type', '')} {style.get('list-style', '')}".split()
        if kind := next((_LIST_TYPES[word] for word in written if word in _LIST_TYPES), None):
            element.tag, element.attrib["type"] = "ol", kind
    elif element.tag in _INLINE:
        is_cell = style.get("display") == "table-cell" or (
            style.get("display") == "inline-block" and ("width" in style or "min-width" in style)
        )
        before, after = (
            " "
            * (is_cell or any((amount(style.get(f"{gap}-{side}")) or 0) > 0 for gap in ("margin", "padding")))
            for side in ("left", "right")
        )
        surround(element, before, after)
    if style.get("display") in ("flex", "inline-flex", "grid"):
        for child in element:
            surround(child, "", " ")
