"""Writes plain data as YAML that `read_source` reads back unchanged, and that a person can go on editing."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from exercises.format.source import plain_scalar

_WIDTH = 110
_UNPRINTABLE = re.compile("[\0-\x09\x0b-\x1f\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]")
_NEEDS_QUOTES = re.compile(r"""^[-?:,\[\]{}#&*!|>'"%@`\s]|^\.\.\.|: | #|[:\s]$""")
_NEEDS_QUOTES_IN_BRACES = re.compile(r"[,:?\[\]{}]")


def write_source(data: Mapping[str, Any]) -> str:
    return "".join(f"{line}\n" for line in _lines(data, ""))


def _lines(entries: Mapping[str, Any] | list[Any], indent: str) -> Iterator[str]:
    is_list = isinstance(entries, list)
    pairs = (
        [("-", item) for item in entries]
        if isinstance(entries, list)
        else [(f"{key_text(k)}:", v) for k, v in entries.items()]
    )
    for head, value in pairs:
        if isinstance(value, list) and (line := _short_list(value)):
            yield f"{indent}{head} {line}"
        elif isinstance(value, dict | list) and value:
            first, *rest = _lines(value, indent + "  ")
            yield from [f"{indent}- {first.lstrip()}"] if is_list else [f"{indent}{head}", first]
            yield from rest
        elif isinstance(value, str) and (block := block_of_text(value)):
            yield f"{indent}{head} {block[0]}"
            yield from (f"{indent}  {line}" if line else "" for line in block[1:])
        else:
            yield f"{indent}{head} {'{}' if value == {} else _scalar(value)}"


def _short_list(items: list[Any]) -> str:
    if any(isinstance(item, dict | list) for item in items):
        return ""
    line = f"[{', '.join(_scalar(item, in_braces=True) for item in items)}]"
    return line if len(line) < _WIDTH or not any(isinstance(item, str) for item in items) else ""


def _scalar(value: Any, *, in_braces: bool = False) -> str:
    if isinstance(value, str):
        return line_of_text(value, in_braces=in_braces)
    return "null" if value is None else repr(value).lower()


def line_of_text(text: str, *, in_braces: bool = False) -> str:
    return _quoted(text, in_braces, force=not isinstance(plain_scalar(text), str))


def key_text(key: str, *, in_braces: bool = False) -> str:
    return _quoted(key, in_braces, force=not key)


def block_of_text(text: str) -> list[str] | None:
    """The sign that opens it and its lines, if the text has several and can be written that way."""
    lines = text.removesuffix("\n").split("\n")
    if "\n" not in text or _UNPRINTABLE.search(text) or not lines[0] or lines[0][0] == " ":
        return None
    if not lines[-1] or any(line.isspace() for line in lines) or lines[-1][-1] == " ":
        return None
    return ["|" if text.endswith("\n") else "|-", *lines]


def _quoted(text: str, in_braces: bool, *, force: bool) -> str:
    if "\n" in text or _UNPRINTABLE.search(text):
        escaped = json.dumps(text, ensure_ascii=False)
        return _UNPRINTABLE.sub(lambda sign: f"\\u{ord(sign[0]):04x}", escaped)
    if not (force or _NEEDS_QUOTES.search(text) or (in_braces and _NEEDS_QUOTES_IN_BRACES.search(text))):
        return text
    if "'" in text and not re.search(r'["\\]', text):
        return f'"{text}"'
    return "'" + text.replace("'", "''") + "'"
