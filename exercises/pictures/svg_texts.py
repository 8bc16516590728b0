"""An author's SVG whose texts hold placeholders such as `{F}`."""

import re
from base64 import b64decode
from collections.abc import Callable, Iterator
from itertools import accumulate
from xml.etree.ElementTree import Element, tostring

from defusedxml.ElementTree import fromstring

# Not the braces of LaTeX, as in F_{max} or \vec{F}.
_PLACEHOLDER = re.compile(r"\\[A-Za-z]*\{|[_^]\{|\{\s*([A-Za-z][A-Za-z0-9_]*)\s*\}")
_LENGTH = re.compile(r"\s*([0-9]{0,9}\.?[0-9]{1,12})\s*(?:px|pt|mm|cm|in)?\s*")
_SVG_IMAGE = re.compile(r'<image href="data:image/svg\+xml;base64,([^"]+)"([^<>]*)/>')
_NAMESPACE = "http://www.w3.org/2000/svg"


def svg_placeholders(svg: str) -> list[str]:
    """Like the rest of this module, for an SVG that is already clean."""
    texts = ("".join(text.itertext()) for text in _parsed(svg).iter("text"))
    return list(dict.fromkeys(name for text in texts for name in _PLACEHOLDER.findall(text) if name))


def svg_texts_left(svg: str) -> list[str]:
    """Its texts without the placeholders that are filled, and without the opening braces of indices."""
    texts = ("".join(text.itertext()) for text in _parsed(svg).iter("text"))
    return [_PLACEHOLDER.sub(lambda found: found[0] if found[0] == r"\var{" else " ", t) for t in texts]


def svg_size(svg: str) -> tuple[float, float] | None:
    return _size(_parsed(svg))


def filled_svg(svg: str, value: Callable[[str], str]) -> str:
    """With the values in place, and scalable."""
    root = _parsed(svg)
    for text in root.iter("text"):
        _fill(text, value)
    return _scalable(root, {})


def with_svgs_inlined(figure: str) -> str:
    """For a PDF, which loses the texts of an SVG that a figure of ours holds as an image."""

    def inlined(image: re.Match[str]) -> str:
        place = {"x": "0", "y": "0"} | dict(re.findall(r'(\w+)="([^"]*)"', image[2]))
        return _scalable(_parsed(b64decode(image[1]).decode()), place)

    return _SVG_IMAGE.sub(inlined, figure)


def _scalable(root: Element, place: dict[str, str]) -> str:
    if "viewBox" not in root.attrib and (size := _size(root)):
        pixels = [
            side * {"pt": 96 / 72, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}.get(root.get(key, "")[-2:], 1)
            for side, key in zip(size, ("width", "height"), strict=True)
        ]
        root.set("viewBox", "0 0 {:g} {:g}".format(*pixels))
    root.attrib |= place | {"xmlns": _NAMESPACE}
    return tostring(root, encoding="unicode")


def _parsed(svg: str) -> Element:
    root: Element = fromstring(svg)
    for element in root.iter():
        element.tag = element.tag.removeprefix(f"{{{_NAMESPACE}}}")
    return root


def _size(root: Element) -> tuple[float, float] | None:
    for sides in (
        [root.get("width", ""), root.get("height", "")],
        root.get("viewBox", "").replace(",", " ").split()[2:],
    ):
        lengths = [float(match[1]) for side in sides if (match := _LENGTH.fullmatch(side))]
        if len(lengths) == 2 and all(lengths):
            return lengths[0], lengths[1]
    return None


def _slots(element: Element) -> Iterator[tuple[Element, str]]:
    """Where an element's characters are kept, in the order of reading."""
    yield element, "text"
    for child in element:
        yield from _slots(child)
        yield child, "tail"


def _fill(text: Element, value: Callable[[str], str]) -> None:
    """Drawing programs split a text into spans anywhere, even within a placeholder."""
    slots = list(_slots(text))
    pieces: list[str] = [getattr(element, slot) or "" for element, slot in slots]
    letters = list("".join(pieces))
    found = [match for match in _PLACEHOLDER.finditer("".join(pieces)) if match[1]]
    for match in found:
        letters[match.start() : match.end()] = [value(match[1]), *[""] * (len(match[0]) - 1)]
    if not found:
        return
    for (element, slot), piece, end in zip(slots, pieces, accumulate(map(len, pieces)), strict=True):
        setattr(element, slot, "".join(letters[end - len(piece) : end]))
    _let_flow(text)


def _let_flow(text: Element) -> None:
    """Places that were set letter by letter no longer fit. Only each line keeps its start."""
    line = None
    for element in text.iter():
        element.attrib.pop("textLength", None)
        for key in element.attrib.keys() & {"x", "y", "dx"}:
            element.set(key, "".join(element.attrib[key].replace(",", " ").split()[:1]))
        if line is not None and element.get("y", line) == line and "dy" not in element.attrib:
            element.attrib.pop("x", None)
        if element.text:
            line = element.get("y", text.get("y", "0") if line is None else line)
