"""Made-up lists in the offices' layouts, and a reader that shares no code with the writers."""

from io import BytesIO
from pathlib import Path

from python_calamine import CalamineWorkbook

LSF, HISINONE, CAMPUSONLINE = "prf_1120_20262_1.xls", "hisinone.xlsx", "campusonline.csv"
FOLDER = Path(__file__).parent / "lists"


def sample(name):
    return (FOLDER / name).read_bytes()


def cells(content):
    book = CalamineWorkbook.from_filelike(BytesIO(content))
    return {
        (sheet, line, column): value
        for sheet, name in enumerate(book.sheet_names)
        for line, row in enumerate(book.get_sheet_by_name(name).to_python(skip_empty_area=False), 1)
        for column, value in enumerate(row)
        if value != ""
    }


def differences(before, after):
    """The new values by sheet, line and column."""
    old, new = cells(before), cells(after)
    return {place: new.get(place) for place in old | new if old.get(place) != new.get(place)}
