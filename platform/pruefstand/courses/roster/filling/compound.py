"""Replaces the workbook stream in the container of an XLS file ([MS-CFB]). All other streams stay put."""

import struct
from collections.abc import Callable, Sequence
from io import StringIO

from xlrd.compdoc import CompDoc

from pruefstand.courses.roster.filling.changes import cannot_fill

_FREE, _END, _TABLE = -1, -2, -3
# A shorter stream would have to lie in the small sectors.
_MIN_STREAM = 4096
_TABLE_SECTORS_IN_HEADER, _ENTRY = 109, 128


def with_workbook(content: bytes, change: Callable[[bytes], bytes]) -> bytes:
    container = CompDoc(content, logfile=StringIO())
    size = container.sec_size
    entry = {e.name.lower(): e for e in container.dirlist if e.parent == 0}["workbook"]
    stream = change(container.get_named_stream(entry.name)).ljust(_MIN_STREAM, b"\0")
    file = bytearray(content + bytes(-len(content) % size))
    count = len(file) // size - 1
    table = (list(container.SAT) + [_FREE] * count)[:count]

    def place(sector: int) -> slice:
        return slice((sector + 1) * size, (sector + 2) * size)

    def new_sector() -> int:
        table.append(_FREE)
        file.extend(bytes(size))
        return len(table) - 1

    is_small = entry.tot_size < _MIN_STREAM
    if is_small:
        homes = _chain(table, struct.unpack_from("<i", file, 60)[0])
        for small in _chain(container.SSAT, entry.first_SID):
            sector, offset = divmod(small * 4, size)
            struct.pack_into("<i", file, place(homes[sector]).start + offset, _FREE)
    sectors = [] if is_small else _chain(table, entry.first_SID)
    stream = stream.ljust((len(sectors) - 1) * size + 1, b"\0")
    while len(sectors) * size < len(stream):
        sectors.append(new_sector())
    for index, (sector, following) in enumerate(zip(sectors, [*sectors[1:], _END], strict=True)):
        file[place(sector)] = stream[index * size : (index + 1) * size].ljust(size, b"\0")
        table[sector] = following
    sector, offset = divmod(entry.DID * _ENTRY, size)
    start = place(_chain(table, container.dir_first_sec_sid)[sector]).start + offset
    struct.pack_into("<iI", file, start + 116, sectors[0], len(stream))

    homes = [s for s in struct.unpack_from(f"<{_TABLE_SECTORS_IN_HEADER}i", file, 76) if s >= 0]
    while len(homes) * size < len(table) * 4:
        homes.append(new_sector())
        table[homes[-1]] = _TABLE
    if len(homes) > _TABLE_SECTORS_IN_HEADER:
        raise cannot_fill()
    packed = struct.pack(f"<{len(table)}i", *table).ljust(len(homes) * size, b"\xff")
    for index, sector in enumerate(homes):
        file[place(sector)] = packed[index * size : (index + 1) * size]
    struct.pack_into("<i", file, 44, len(homes))
    struct.pack_into(f"<{len(homes)}i", file, 76, *homes)
    return bytes(file)


def _chain(table: Sequence[int], sector: int) -> list[int]:
    sectors: list[int] = []
    while sector >= 0:
        if len(sectors) > len(table):
            raise cannot_fill()
        sectors.append(sector)
        sector = table[sector]
    return sectors
