"""Fills cells of an XLSX file. Of one sheet's XML only those cells change, and no other part does."""

from copy import copy
from dataclasses import dataclass, field
from io import BytesIO
from xml.parsers import expat
from xml.sax.saxutils import escape, quoteattr
from zipfile import ZipFile

from xlsxwriter.utility import xl_rowcol_to_cell

from pruefstand.courses.roster.filling.changes import Changes, by_line, cannot_fill, holds_formula, is_number
from pruefstand.courses.roster.workbook import MAX_UNPACKED, column_number, sheet_path


def fill_xlsx(content: bytes, sheet: str, changes: Changes) -> bytes:
    path, filled = sheet_path(content, sheet), BytesIO()
    with ZipFile(BytesIO(content)) as old, ZipFile(filled, "w") as new:
        if sum(entry.file_size for entry in old.infolist()) > MAX_UNPACKED:
            raise cannot_fill()
        new.comment = old.comment
        for entry in old.infolist():
            with old.open(entry) as file:
                part = file.read(entry.file_size)
            is_ours = entry.filename.replace("\\", "/").lower() == path
            new.writestr(copy(entry), _Sheet(part, changes).filled() if is_ours else part)
    return filled.getvalue()


@dataclass(slots=True)
class _Sheet:
    """Walks the XML, and notes which bytes give way to which."""

    xml: bytes
    changes: Changes
    parser: expat.XMLParserType = field(default_factory=expat.ParserCreate)
    edits: list[tuple[int, int, bytes]] = field(default_factory=list)
    waiting: dict[int, dict[int, str]] = field(default_factory=dict)
    # (first, last, style): a cell that is not written out has its row's style, or its column's.
    column_styles: list[tuple[int, int, str]] = field(default_factory=list)
    row_style: str = ""
    prefix: str = ""
    line: int = 0
    column: int = -1
    # The start and the style of the cell that is being replaced. It ends where the next tag begins.
    replaced: tuple[int, str] | None = None
    has_ended: bool = False

    def filled(self) -> bytes:
        self.waiting = by_line(self.changes)
        self.parser.StartElementHandler, self.parser.EndElementHandler = self._start, self._end
        self.parser.Parse(self.xml, True)
        pieces, done = [], 0
        for start, end, new in self.edits:
            pieces += [self.xml[done:start], new]
            done = end
        return b"".join([*pieces, self.xml[done:]])

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._finish_cell()
        name = tag.rpartition(":")[2]
        if name == "col" and "style" in attributes:
            self.column_styles.append((int(attributes["min"]), int(attributes["max"]), attributes["style"]))
        elif name == "row":
            self.line, self.column = int(attributes.get("r", self.line + 1)), -1
            self.prefix, self.row_style = tag.removesuffix(name), attributes.get("s", "")
        elif name == "c":
            letters = attributes.get("r", "").rstrip("0123456789")
            self.column = column_number(letters) - 1 if letters else self.column + 1
            self._insert_before(self.column)
            if self.column in self.waiting.get(self.line, ()):
                self.replaced = self.parser.CurrentByteIndex, attributes.get("s", "")
        elif name == "f" and self.replaced:
            raise holds_formula(self.line)

    def _end(self, tag: str) -> None:
        self._finish_cell()
        name = tag.rpartition(":")[2]
        if name == "c":
            self.has_ended = self.replaced is not None
        elif name == "row":
            self._insert_before(None)

    def _finish_cell(self) -> None:
        if self.replaced and self.has_ended:
            start, style = self.replaced
            self.edits.append((start, self.parser.CurrentByteIndex, self._cell(self.column, style)))
            self.replaced, self.has_ended = None, False

    def _insert_before(self, limit: int | None) -> None:
        here = self.parser.CurrentByteIndex
        for column in [each for each in self.waiting.get(self.line, ()) if limit is None or each < limit]:
            styles = (style for first, last, style in self.column_styles if first <= column + 1 <= last)
            self.edits.append((here, here, self._cell(column, self.row_style or next(styles, ""))))

    def _cell(self, column: int, style: str) -> bytes:
        text, p = self.waiting[self.line].pop(column), self.prefix
        head = f'{p}c r="{xl_rowcol_to_cell(self.line - 1, column)}"'
        head += f" s={quoteattr(style)}" if style else ""
        if is_number(text):
            cell = f"<{head}><{p}v>{text}</{p}v></{p}c>"
        else:
            cell = f'<{head} t="inlineStr"><{p}is><{p}t>{escape(text)}</{p}t></{p}is></{p}c>'
        return cell.encode("ascii", "xmlcharrefreplace")
