"""An examination office's list: whose layout it has, who stands in it, and where the grades go."""

from dataclasses import dataclass
from typing import NamedTuple

from pruefstand.courses.roster.columns import key
from pruefstand.courses.roster.reader import cell_of, people_by_row, read_table
from pruefstand.courses.roster.results import Person, Remark, refusal

LSF, HISINONE, CAMPUSONLINE = "lsf", "hisinone", "campusonline"
# The titles of the grade's column, and of the one for a remark.
_TITLES = {LSF: ("bewertung", ""), HISINONE: ("Leistung", "Vermerk"), CAMPUSONLINE: ("GRADE", "REMARK")}


class Listed(NamedTuple):
    person: Person
    # What the grade's and the remark's cells hold already.
    grade: str
    remark: str


@dataclass(frozen=True, slots=True)
class OfficeList:
    layout: str
    grade_column: int
    remark_column: int | None
    # Somebody who stands in two rows is here twice.
    rows: list[Listed]
    notes: list[Remark]


def read_office_list(content: bytes) -> OfficeList:
    table = read_table(content)
    header = table.rows[table.header.index]
    titles = [key(title) for title in header.cells]
    layouts = [layout for layout, (title, _) in _TITLES.items() if key(title) in titles]
    if len(layouts) != 1 or titles.count(key(_TITLES[layouts[0]][0])) > 1:
        raise refusal(
            "Die Liste braucht genau eine Spalte für die Note: „bewertung“, „Leistung“ oder „GRADE“.",
            "The list needs exactly one column for the grade: “bewertung”, “Leistung” or “GRADE”.",
            header.line,
        )
    grade, remark = (titles.index(key(t)) if t and key(t) in titles else None for t in _TITLES[layouts[0]])
    assert grade is not None
    rows, notes = people_by_row(table)
    listed = [
        Listed(person, cell_of(row, grade), "" if remark is None else cell_of(row, remark))
        for row, person in rows
    ]
    return OfficeList(layouts[0], grade, remark, listed, notes)
