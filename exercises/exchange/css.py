"""Works out an element's style from its attributes, well-known classes and the text's own style sheets."""

import re
from colorsys import rgb_to_hls
from xml.etree.ElementTree import Element

from PIL import ImageColor

from solvers.text import Text

Style = dict[str, str]

_MAX_SELECTORS = 200
_SHEET = re.compile(r"<style\b[^<>]*+>((?:[^<]|<(?!/?style))*+)", re.IGNORECASE)
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|<!--|-->", re.DOTALL)
_SIMPLE_SELECTOR = re.compile(r"(?:[a-z][a-z0-9]*+)?(?:[.#][\w-]++)*+")
_MEANINGFUL = re.compile(r"display|visibility|vertical-align|text-(?:decoration|transform)|content|color")
# Of Moodle's themes and of ILIAS, and names that speak for themselves.
_CLASSES = {
    "d-none hidden hide invisible sr-only visually-hidden accesshide": "display: none",
    "sup super superscript hochgestellt ilc_sup_sup": "vertical-align: super",
    "sub subscript tiefgestellt ilc_sub_sub": "vertical-align: sub",
    "d-block": "display: block",
    "font-weight-bold fw-bold ilc_text_inline_strong": "font-weight: bold",
    "font-italic fst-italic ilc_text_inline_emph": "font-style: italic",
    "text-decoration-underline ilc_text_inline_important": "text-decoration: underline",
    "text-decoration-line-through": "text-decoration: line-through",
    "text-uppercase": "text-transform: uppercase",
    "text-danger": "color: red",
    "text-success": "color: green",
    "text-primary": "color: blue",
    "text-warning": "color: orange",
}
_CLASS_STYLES = {name: style for names, style in _CLASSES.items() for name in names.split()}
_ATTRIBUTE_STYLES = {"color": "color", "bgcolor": "background-color", "face": "font-family"}
ATTRIBUTES = {"style", "class", "id", "hidden", *_ATTRIBUTE_STYLES}

_RED = Text("rot", "red")
# Each up to this hue, in degrees.
_HUES = (
    (15, _RED),
    (45, Text("orange", "orange")),
    (70, Text("gelb", "yellow")),
    (170, Text("grün", "green")),
    (260, Text("blau", "blue")),
    (330, Text("violett", "purple")),
    (360, _RED),
)


class Styles:
    def __init__(self, html: str) -> None:
        self._rules: list[tuple[set[str], Style]] = []
        # Whether a rule that may carry meaning was beyond us.
        self.is_incomplete = False
        for block in _COMMENT.sub("", " ".join(_SHEET.findall(html))).lower().split("}"):
            selectors, _, body = block.rpartition("{")
            style = _declarations(body)
            for selector in filter(None, map(str.strip, selectors.split(","))):
                if _SIMPLE_SELECTOR.fullmatch(selector) and len(self._rules) < _MAX_SELECTORS:
                    self._rules.append((set(re.findall(r"[.#]?[\w-]+", selector)), style))
                elif any(map(_MEANINGFUL.match, style)):
                    self.is_incomplete = True
        self._rules.sort(key=lambda rule: [sum(name[0] == sign for name in rule[0]) for sign in "#."])

    def unknown_classes(self, element: Element) -> list[str]:
        """Those whose rules stayed behind in a style sheet of the other system."""
        ruled = {name for needed, _ in self._rules for name in needed}
        classes = element.get("class", "").lower().split()
        return [name for name in classes if name not in _CLASS_STYLES and f".{name}" not in ruled]

    def of(self, element: Element) -> Style:
        classes = element.get("class", "").lower().split()
        if any(re.fullmatch(r"d-(?:sm|md|lg|xl)-(?!none)[\w-]+", name) for name in classes):
            classes = [name for name in classes if name != "d-none"]
        style = {key: element.attrib[a].lower() for a, key in _ATTRIBUTE_STYLES.items() if element.get(a)}
        if "hidden" in element.attrib:
            style["display"] = "none"
        for name in classes:
            style |= _declarations(_CLASS_STYLES.get(name, ""))
        names = {element.tag, f"#{element.get('id', '').lower()}", *(f".{name}" for name in classes)}
        for needed, declared in self._rules:
            if needed <= names:
                style |= declared
        return style | _declarations(_COMMENT.sub("", element.get("style", "")).lower())


def _declarations(text: str) -> Style:
    pairs = (declaration.replace("!important", "").partition(":") for declaration in text.split(";"))
    return {key.strip(): value.strip() for key, _, value in pairs if value.strip()}


def amount(value: str | None) -> float | None:
    """The number that a length begins with."""
    found = re.match(r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)", value or "")
    return float(found[0]) if found else None


def is_transparent(value: str) -> bool:
    return bool(re.fullmatch(r"transparent|(?:rgb|hsl)a\(.*,\s*0(?:\.0*)?\s*\)", value[:60]))


def rgb(value: str) -> tuple[int, ...] | None:
    opaque = re.sub(r"^(rgb|hsl)a(\(.*),[^,]*\)", r"\1\2)", value[:60])
    try:
        return None if is_transparent(value) else ImageColor.getrgb(opaque)[:3]
    except ValueError:
        return None


def colour_name(colour: tuple[int, ...] | None) -> Text | None:
    """None for black, white and the tinted greys that editors paste."""
    if colour is None or max(colour) - min(colour) < 60:
        return None
    hue = 360 * rgb_to_hls(*(min(channel, 255) / 255 for channel in colour))[0]
    return next(name for limit, name in _HUES if hue <= limit)
