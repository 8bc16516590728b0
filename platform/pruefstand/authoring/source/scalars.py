"""What is typed into a form's field, as the source will hold it."""

import json
import re

from exercises.format.source import plain_scalar
from exercises.format.source_writing import line_of_text
from pruefstand.authoring.source.outline import Item

_LISTS = re.compile(r"\[(?:[-+0-9.eE, ]|\[[-+0-9.eE, ]*\])+\]")
_GROUPED = re.compile(r"(?<=\d)[ \u00a0\u202f](?=\d{3}(?!\d))")


def settled(item: Item) -> Item:
    """Where a number may stand, `2,5` is 2.5, `'2'` a text, and `[1, 2]` or `[1,5; 2]` a list."""
    if item.kind != "auto":
        return item.model_copy(update={"items": [settled(inner) for inner in item.items]})
    typed = item.text.strip()
    if listed := _numbers(typed):
        return item.model_copy(update={"kind": "list", "text": "", "items": listed.items})
    number = _GROUPED.sub("", typed).replace("−", "-").replace(",", ".")
    value = plain_scalar(number)
    if not isinstance(value, str) and (value is not None or not typed):
        return item.model_copy(update={"text": number})
    quoted = re.fullmatch(r"'([^']*)'", typed)
    return item.model_copy(update={"kind": "text", "text": quoted[1] if quoted else item.text})


def _numbers(typed: str) -> Item | None:
    """A vector or a matrix."""
    plain = (typed.replace(",", ".").replace(";", ",") if ";" in typed else typed).replace("−", "-")
    if not _LISTS.fullmatch(plain):
        return None
    try:
        return _as_item(json.loads(plain))
    except ValueError:
        return None


def _as_item(value: object) -> Item:
    if isinstance(value, list):
        return Item(kind="list", items=[_as_item(inner) for inner in value])
    return Item(kind="auto", text=str(value))


def one_line(item: Item, *, in_braces: bool = False) -> str:
    return item.text or "null" if item.kind == "auto" else line_of_text(item.text, in_braces=in_braces)
