"""HTML as a tree, repaired as a browser would repair it."""

from collections.abc import Mapping
from html.parser import HTMLParser
from xml.etree.ElementTree import Element, TreeBuilder

import nh3

_VOID = ("br", "hr")


def parse_html(html: str, tags: set[str], attributes: Mapping[str, set[str]]) -> Element:
    """Other tags leave only their content."""
    parser = _Tree()
    parser.feed(nh3.clean(html, tags=tags, attributes=dict(attributes), link_rel=None))
    return parser.root()


def words_of(element: Element) -> str:
    return "".join(element.itertext())


def replace_content(element: Element, text: str) -> None:
    """Leaves plain text where the element stood."""
    tail = element.tail
    element.clear()
    element.tag, element.text, element.tail = "span", text, tail


def wrap_content(element: Element, tag: str) -> None:
    inner = Element(tag)
    inner.text, inner[:] = element.text, list(element)
    element.text, element[:] = None, [inner]


def surround(element: Element, before: str, after: str) -> None:
    element.text = before + (element.text or "")
    element.tail = after + (element.tail or "")


class _Tree(HTMLParser):
    """For sanitised HTML, whose tags are balanced."""

    def __init__(self) -> None:
        super().__init__()
        self.builder = TreeBuilder()
        self.builder.start("body", {})

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.builder.start(tag, {key: value or "" for key, value in attrs})
        if tag in _VOID:
            self.builder.end(tag)

    def handle_endtag(self, tag: str) -> None:
        self.builder.end(tag)

    def handle_data(self, data: str) -> None:
        self.builder.data(data)

    def root(self) -> Element:
        self.close()
        return self.builder.end("body")
