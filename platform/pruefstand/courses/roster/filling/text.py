"""Fills cells of a CSV file. Its encoding, quotes and line ends stay."""

import codecs
import re

from pruefstand.courses.roster.decoding import wide_encoding
from pruefstand.courses.roster.filling.changes import Changes, by_line, cannot_fill
from pruefstand.courses.roster.results import Row

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "",
}


def fill_text(content: bytes, titles: Row, changes: Changes) -> bytes:
    mark = next((mark for mark in _MARKS if content.startswith(mark)), b"")
    wide = _MARKS[mark] if mark else wide_encoding(content)
    # Latin-1 gives each byte back as it came, whatever it stood for.
    text = content[len(mark) :].decode(wide or "latin-1")
    narrow = "utf-8" if content.decode(errors="ignore").encode() == content else "cp1252"
    starts = [0, *(end.end() for end in re.finditer(r"\r\n|\r|\n", text))]
    for separator in ";,\t|":
        header, _end = _fields(text, starts[titles.line - 1], separator)
        if len(header) == len(titles.cells):
            break
    else:
        raise cannot_fill()
    pieces, done = [], 0
    for line, cells in by_line(changes).items():
        fields, end = _fields(text, starts[line - 1], separator)
        quotes_all = all(field.startswith('"') for field in fields if field)
        fields += [""] * (max(cells) + 1 - len(fields))
        for column, cell in cells.items():
            new = cell if wide else cell.encode(narrow).decode("latin-1")
            is_quoted = quotes_all or fields[column].startswith('"') or separator in new or '"' in new
            fields[column] = '"' + new.replace('"', '""') + '"' if is_quoted else new
        pieces += [text[done : starts[line - 1]], separator.join(fields)]
        done = end
    return mark + "".join([*pieces, text[done:]]).encode(wide or "latin-1")


def _fields(text: str, start: int, separator: str) -> tuple[list[str], int]:
    """A row's fields as they are written, and where it ends."""
    pattern = re.compile(rf'(?: *+"(?:[^"]|"")*+")?[^{separator}\r\n\x1a]*+')
    fields = []
    while field := pattern.match(text, start):
        fields.append(field[0])
        start = field.end()
        if not text.startswith(separator, start):
            break
        start += 1
    return fields, start
