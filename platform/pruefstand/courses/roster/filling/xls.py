"""Fills cells of a binary XLS file by changing their records ([MS-XLS], BIFF8). All others stay."""

import struct
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from pruefstand.courses.roster.filling.changes import Changes, by_line, cannot_fill, holds_formula, is_number
from pruefstand.courses.roster.filling.compound import with_workbook

_BOF, _EOF, _SHEET, _ROW, _COLUMNS = 0x809, 0x0A, 0x85, 0x208, 0x7D
_BLANK, _NUMBER, _LABEL, _RK, _FORMULA, _BLANKS, _RKS = 0x201, 0x203, 0x204, 0x27E, 0x06, 0xBE, 0xBD
_CELLS = {_BLANK, _NUMBER, _LABEL, _RK, _FORMULA, _BLANKS, _RKS, 0x205, 0xFD, 0xD6}
# What belongs to the formula before it.
_AFTER_FORMULA = {0x207, 0x221, 0x236, 0x4BC, 0x3C}
# INDEX and DBCELL hold positions in the stream, for fast loading. Readers do without them.
_SHORTCUTS = {0x20B, 0xD7}
_BIFF8, _DEFAULT_FORMAT = b"\0\6", 15


class _Record(NamedTuple):
    kind: int
    data: bytes

    def word(self, index: int) -> int:
        return int(struct.unpack_from("<H", self.data, 2 * index)[0])


def fill_xls(content: bytes, sheet: str, changes: Changes) -> bytes:
    return with_workbook(content, lambda stream: _filled_stream(stream, sheet, changes))


def _filled_stream(stream: bytes, sheet: str, changes: Changes) -> bytes:
    head = list(_substream(stream, 0))
    if not head[0].data.startswith(_BIFF8):
        raise cannot_fill()
    names = {_start(record): _name(record) for record in head if record.kind == _SHEET}
    bodies = []
    for start, name in sorted(names.items()):
        records = [record for record in _substream(stream, start) if record.kind not in _SHORTCUTS]
        bodies.append(_packed(_filled_sheet(records, changes) if name == sheet else records))
    moved = dict(zip(sorted(names), accumulate(map(len, bodies), initial=len(_packed(head))), strict=False))
    head = [
        _Record(_SHEET, struct.pack("<I", moved[_start(r)]) + r.data[4:]) if r.kind == _SHEET else r
        for r in head
    ]
    return b"".join([_packed(head), *bodies])


def _substream(stream: bytes, start: int) -> Iterator[_Record]:
    """Up to its own end: a chart lies inside its sheet."""
    depth = 0
    while True:
        kind, length = struct.unpack_from("<HH", stream, start)
        yield _Record(kind, stream[start + 4 : start + 4 + length])
        start += 4 + length
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return


def _packed(records: list[_Record]) -> bytes:
    return b"".join(struct.pack("<HH", kind, len(data)) + data for kind, data in records)


def _start(sheet: _Record) -> int:
    return int.from_bytes(sheet.data[:4], "little")


def _name(sheet: _Record) -> str:
    return sheet.data[8:].decode("utf-16-le" if sheet.data[7] & 1 else "latin-1")[: sheet.data[6]]


def _filled_sheet(records: list[_Record], changes: Changes) -> list[_Record]:
    waiting = {line - 1: cells for line, cells in by_line(changes).items()}
    formats = {
        column: record.word(3)
        for record in records
        if record.kind == _COLUMNS
        for column in range(record.word(0), min(record.word(1), 255) + 1)
    }
    filled: list[_Record] = []
    row, depth = -1, 0

    def insert_before(limit: int) -> None:
        for column in [each for each in waiting.get(row, ()) if each < limit]:
            filled.append(_cell(row, column, formats.get(column, _DEFAULT_FORMAT), waiting[row].pop(column)))

    for record in records:
        is_cell = depth == 1 and record.kind in _CELLS
        if record.kind not in _AFTER_FORMULA and not (is_cell and record.word(0) == row):
            insert_before(256)
        depth += (record.kind == _BOF) - (record.kind == _EOF)
        if is_cell and waiting.get(row := record.word(0)):
            for cell in _single_cells(record):
                insert_before(column := cell.word(1))
                text = waiting[row].pop(column, None)
                if text and cell.kind == _FORMULA:
                    raise holds_formula(row + 1)
                filled.append(_cell(row, column, cell.word(2), text) if text else cell)
        elif record.kind == _ROW and (cells := waiting.get(record.word(0))):
            span = struct.pack("<HH", min(record.word(1), *cells), max(record.word(2), max(cells) + 1))
            filled.append(_Record(_ROW, record.data[:2] + span + record.data[6:]))
        else:
            filled.append(record)
    return filled


def _single_cells(record: _Record) -> list[_Record]:
    """Neighbours that are blank, or small numbers, share one record."""
    if record.kind not in (_BLANKS, _RKS):
        return [record]
    kind, width = (_BLANK, 2) if record.kind == _BLANKS else (_RK, 6)
    return [
        _Record(kind, struct.pack("<HH", record.word(0), column) + record.data[start : start + width])
        for column, start in enumerate(range(4, len(record.data) - 2, width), record.word(1))
    ]


def _cell(row: int, column: int, cell_format: int, text: str) -> _Record:
    place = struct.pack("<HHH", row, column, cell_format)
    if is_number(text):
        return _Record(_NUMBER, place + struct.pack("<d", int(text)))
    letters = text.encode("utf-16-le")
    return _Record(_LABEL, place + struct.pack("<HB", len(letters) // 2, 1) + letters)
