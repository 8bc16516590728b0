"""Copies what an SVG draws, and leaves behind whatever could run or load anything."""

import re
from collections.abc import Callable
from xml.etree.ElementTree import Element, ParseError, tostring

from defusedxml import DefusedXmlException
from defusedxml.ElementTree import fromstring

from solvers.text import Text

_NAMESPACE = "http://www.w3.org/2000/svg"
_MAX_DEPTH = 60
_MAX_ELEMENTS = 200_000
_MAX_PICTURES = 12
_TEXTS = {"text", "tspan", "textPath", "title", "desc", "style"}
_ELEMENTS = _TEXTS | {
    *("svg", "g", "defs", "symbol", "use", "switch", "path", "rect", "circle", "ellipse", "line", "polyline"),
    *(
        "polygon",
        "marker",
        "pattern",
        "clipPath",
        "mask",
        "linearGradient",
        "radialGradient",
        "stop",
        "image",
    ),
}
_ATTRIBUTE = re.compile(
    r"id|class|style|[cdfr]?[xy]|[xy][12]|r|d|width|height|points|transform|viewBox|preserveAspectRatio"
    r"|color|opacity|display|visibility|overflow|offset|rotate|ref[XY]|orient|spreadMethod|startOffset"
    r"|(text|path)Length|lengthAdjust|mask|(fill|stroke|font|text|marker|clip|stop)(-[a-z]+)*"
    r"|(marker|pattern|gradient|mask|clipPath)[A-Z][A-Za-z]+|(dominant|alignment)-baseline|baseline-shift"
    r"|(letter|word)-spacing|writing-mode|direction|vector-effect|paint-order|shape-rendering|white-space"
)
# Escapes and at-rules could hide an address, and so could any function that is not listed.
_FUNCTION = re.compile(r"(?<![\w-])([\w-]*+)\s*+\(\s*+['\"]?(.?)")
_HARMLESS = {"", "rgb", "rgba", "hsl", "hsla", "matrix", "translate", "scale", "rotate", "skewx", "skewy"}
_PICTURE = re.compile(r"\s*data:image/(?:png|jpe?g|gif);base64,")


class SvgRefused(ValueError):
    def __init__(self, de: str, en: str) -> None:
        super().__init__(en)
        self.message = Text(de, en)


def clean_svg(content: bytes, picture: Callable[[str], str | None]) -> bytes:
    """`picture` turns the base64 of an embedded bitmap into a safe data address, or refuses it."""
    try:
        root = fromstring(content.lstrip())
    except DefusedXmlException as error:
        raise SvgRefused(
            "Das SVG-Bild definiert XML-Entitäten. Speichern Sie es als einfaches SVG.",
            "The SVG image defines XML entities. Save it as plain SVG.",
        ) from error
    except (ParseError, ValueError, LookupError) as error:
        raise SvgRefused(
            f"Das SVG-Bild ist kein gültiges XML ({error}).", f"The SVG image is not valid XML ({error})."
        ) from error
    if _name(root) != "svg":
        raise SvgRefused("Die Datei ist kein SVG-Bild.", "The file is not an SVG image.")
    if sum(_name(element) == "image" for element in root.iter()) > _MAX_PICTURES:
        raise _too_complex()
    copy = _copy(root, picture, 0)
    _drawn_elements(copy, {element.get("id"): element for element in copy.iter()}, {}, 0)
    copy.set("xmlns", _NAMESPACE)
    return tostring(copy, encoding="unicode").encode()


def _name(element: Element) -> str:
    name = element.tag.removeprefix(f"{{{_NAMESPACE}}}")
    return "g" if name == "a" else name


def _copy(element: Element, picture: Callable[[str], str | None], depth: int) -> Element:
    if depth > _MAX_DEPTH:
        raise _too_complex()
    copy = Element(_name(element))
    for key, value in element.items():
        if key in ("href", "{http://www.w3.org/1999/xlink}href"):
            if copy.tag == "image":
                start = _PICTURE.match(value)
                value = (start and picture(value[start.end() :])) or ""
            elif copy.tag == "g" or not value.startswith("#"):
                value = ""
            copy.attrib |= {"href": value} if value else {}
        elif key == "style":
            copy.set(key, ";".join(filter(_loads_nothing, value.split(";"))))
        elif key == "{http://www.w3.org/XML/1998/namespace}space" or (
            _ATTRIBUTE.fullmatch(key) and _loads_nothing(value)
        ):
            copy.set(key, value)
    if copy.tag == "style":
        copy.text = "}".join(filter(_loads_nothing, (element.text or "").replace("\r", "").split("}")))
        return copy
    keeps_text = copy.tag in _TEXTS
    copy.text = (element.text or "").replace("\r", "") if keeps_text else None
    for child in element:
        if _name(child) in _ELEMENTS:
            copy.append(inner := _copy(child, picture, depth + 1))
            inner.tail = (child.tail or "").replace("\r", "") if keeps_text else None
    return copy


def _loads_nothing(value: str) -> bool:
    return not re.search(r"[\\@<]", value) and all(
        name in _HARMLESS or (name == "url" and first == "#")
        for name, first in _FUNCTION.findall(value.lower())
    )


def _drawn_elements(
    element: Element, by_id: dict[str | None, Element], known: dict[Element, int], depth: int
) -> int:
    """Copies of copies can multiply without bound, and would hang the viewer."""
    if depth > 2 * _MAX_DEPTH:
        raise _too_complex()
    if element not in known:
        used = by_id.get(element.get("href", "#")[1:]) if element.tag == "use" else None
        inner = [*element, *([] if used is None else [used])]
        known[element] = 1 + sum(_drawn_elements(child, by_id, known, depth + 1) for child in inner)
        if known[element] > _MAX_ELEMENTS:
            raise _too_complex()
    return known[element]


def _too_complex() -> SvgRefused:
    return SvgRefused(
        "Das SVG-Bild ist zu verschachtelt oder hat zu viele Elemente. Speichern Sie es als PNG.",
        "The SVG image is nested too deep or has too many elements. Save it as PNG.",
    )
