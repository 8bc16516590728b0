"""Reads a source into a tree that knows where each entry and each comment stands in the text.

Unlike the loader it takes a name twice, since that happens while a name is being typed.
"""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import Any, Literal

from pydantic import BaseModel
from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from exercises.format.source import plain_scalar

_MAX_DEPTH = 20
_LINE_BREAK = re.compile("[\n\x85\u2028\u2029]")


class Item(BaseModel):
    """A value as it travels to the forms and back. `id` names its place in the source that it came from.

    A `text` is always a string. An `auto` is a number, true, false or null (when empty) if it reads as one.
    """

    id: int | None = None
    key: str = ""
    kind: Literal["text", "auto", "map", "list"]
    text: str = ""
    items: list["Item"] = []


class NoOutline(ValueError):
    """The text is not YAML that forms can show. The loader says why."""


@dataclass
class Place:
    """Offsets in the text. An entry starts at its key or dash, and ends with its value."""

    item: Item
    start: int
    value_start: int
    end: int
    is_block: bool = False
    children: list["Place"] = field(default_factory=list)
    # Of an entry in a block: the comments and blank lines above it.
    above: list[str] | None = None


class Outline:
    def __init__(self, source: str) -> None:
        self.text = source.removeprefix("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
        self.places: dict[int, Place] = {}
        self._ids = count()
        self._lines = [0, *(match.end() for match in _LINE_BREAK.finditer(self.text)), len(self.text)]
        # The text with every scalar blanked out: what is left is structure and comments.
        self._bare = list(self.text)
        try:
            stream = YAML(typ="safe").parse(self.text)
            roots = [
                self._value(next(stream), stream, 0)
                for event in stream
                if isinstance(event, events.DocumentStartEvent)
            ]
        except (YAMLError, UnicodeError) as error:
            raise NoOutline from error
        if len(roots) > 1 or (roots and roots[0].item.kind != "map"):
            raise NoOutline
        self.root = roots[0] if roots else Place(Item(kind="map"), 0, 0, 0)
        self._structure = "".join(self._bare)
        self._comments = [(match.start(), match[0].rstrip()) for match in re.finditer("#.*", self._structure)]
        self._structure = re.sub("#.*", lambda match: " " * len(match[0]), self._structure)
        self._find_entries(self.root, 0)

    def comments(self, start: int, end: int) -> list[str]:
        first, last = (bisect_left(self._comments, (offset, "")) for offset in (start, end))
        return [comment for _, comment in self._comments[first:last]]

    def line_start(self, offset: int) -> int:
        return self.text.rfind("\n", 0, offset) + 1

    def line_end(self, offset: int) -> int:
        return found if (found := self.text.find("\n", offset)) >= 0 else len(self.text)

    def loose_lines(self, start: int, end: int) -> list[str]:
        """The comments and blank lines among the whole lines in this stretch."""
        lines = (line.strip() for line in self.text[start:end].split("\n")[:-1])
        return [line for line in lines if not line or line.startswith("#")]

    def _offset(self, mark: Any) -> int:
        return min(self._lines[mark.line] + int(mark.column), len(self.text))

    def _value(self, event: Any, stream: Iterator[Any], depth: int) -> Place:
        if event.anchor or getattr(event, "tag", None) or depth > _MAX_DEPTH:
            raise NoOutline
        start, number = self._offset(event.start_mark), next(self._ids)
        if isinstance(event, events.ScalarEvent):
            value = event.value if event.style else plain_scalar(event.value)
            item = Item(id=number, kind="text" if isinstance(value, str) else "auto")
            item.text = "" if value is None else event.value
            place = Place(item, start, start, self._blank_out(event))
        else:
            is_map = isinstance(event, events.MappingStartEvent)
            item = Item(id=number, kind="map" if is_map else "list")
            place = Place(item, start, start, start, is_block=not event.flow_style)
            while not isinstance(inner := next(stream), events.CollectionEndEvent):
                child = self._entry(inner, stream, depth) if is_map else self._value(inner, stream, depth + 1)
                place.children.append(child)
                item.items.append(child.item)
            place.end = place.children[-1].end if place.is_block else self._offset(inner.end_mark)
        self.places[number] = place
        return place

    def _entry(self, key: Any, stream: Iterator[Any], depth: int) -> Place:
        if not isinstance(key, events.ScalarEvent):
            raise NoOutline
        self._blank_out(key)
        place = self._value(next(stream), stream, depth + 1)
        place.item.key, place.start = key.value, self._offset(key.start_mark)
        return place

    def _blank_out(self, scalar: Any) -> int:
        """Gives the scalar's end. A comment may stand in the first line of a block of text."""
        start, end = self._offset(scalar.start_mark), self._offset(scalar.end_mark)
        end = start + len(self.text[start:end].rstrip(" \n"))
        first = self.line_end(start) if scalar.style in ("|", ">") else start
        self._bare[first:end] = ["\n" if sign == "\n" else "x" for sign in self.text[first:end]]
        return end

    def _find_entries(self, place: Place, after: int) -> None:
        for child in place.children if place.is_block else ():
            if place.item.kind == "list":
                child.start = self._structure.rfind("-", 0, child.value_start)
            child.above = self.loose_lines(after, self.line_start(child.start))
            self._find_entries(child, self.line_end(child.start) + 1)
            after = self.line_end(child.end) + 1
