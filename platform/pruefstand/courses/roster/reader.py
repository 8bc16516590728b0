"""From a file's content to the people in it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile
from typing import Literal

from pruefstand.courses.roster import cells
from pruefstand.courses.roster.binary_workbook import SIGNATURE, binary_sheets
from pruefstand.courses.roster.columns import Header, find_header, key
from pruefstand.courses.roster.decoding import decode
from pruefstand.courses.roster.delimited import text_rows, unpacked
from pruefstand.courses.roster.results import (
    MAX_BYTES,
    MAX_ROWS,
    Person,
    Remark,
    Roster,
    RosterError,
    Row,
    excerpt,
    refusal,
    too_many_rows,
)
from pruefstand.courses.roster.workbook import sheets

_OTHER_FORMATS = (b"%PDF", b"\x1f\x8b", b"{\\rtf")
# These are matched against `key`, which spells "ä" and "ae" as "a".
_STUDENT = re.compile(r"student|studierend|teilnehm|mitglied|member|participant")
_NO_STUDENT = re.compile(
    r"admin|tutor|trainer|teacher|dozent|dozierend|lehrend|lehrer|lecturer|instructor|leiter|manager"
    r"|wartelist|waiting|waitlist|aufnahmeantrag|subscriber|abgemeldet|storniert"
)
_NO_GROUP = re.compile(r"keinegruppen?|ohnegruppe|nogroups?")
_FOOTER = re.compile(
    r"#|(\d+ )?(summe|anzahl|gesamt\w*|insgesamt|total|sum|count|stand|seite|page|erstellt|exportiert"
    r"|exported|generated|created|teilnehm\w+|studierende|participants|students|rows|zeilen|endhissheet)\b",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True)
class Table:
    kind: Literal["text", "xlsx", "xls"]
    sheet: str
    rows: list[Row]
    header: Header
    notes: list[Remark]

    @property
    def body(self) -> list[Row]:
        """HIS marks the end of its lists."""
        below = self.rows[self.header.index + 1 :]
        return list(takewhile(lambda row: row.cells[0].strip().lower() != "endhissheet", below))


def read_roster(content: bytes, encoding: str = "") -> Roster:
    """All the people, or a RosterError with every bad row. The content tells the format, not the name."""
    return _people(read_table(content, encoding))[0]


def people_by_row(table: Table) -> tuple[list[tuple[Row, Person]], list[Remark]]:
    """As `read_roster`, but with each row that names a student, even a second time."""
    roster, rows = _people(table)
    return rows, roster.notes


def read_table(content: bytes, encoding: str = "") -> Table:
    if len(content) > MAX_BYTES:
        raise refusal("Die Datei ist größer als 10 MB.", "The file is larger than 10 MB.")
    if content.startswith(_OTHER_FORMATS):
        raise refusal(
            "Dieses Format wird nicht gelesen. Speichern Sie die Liste als XLSX (ohne Kennwort) oder CSV.",
            "This format is not read. Save the list as XLSX (without a password) or CSV.",
        )
    if content.startswith((b"PK\x03\x04", SIGNATURE)):
        is_binary = content.startswith(SIGNATURE)
        sheet, rows, notes = _list_sheet(binary_sheets(content) if is_binary else sheets(content))
        return Table("xls" if is_binary else "xlsx", sheet, rows, _required_header(rows), notes)
    text, notes = decode(content, encoding)
    rows = unpacked(text_rows(text))
    return Table("text", "", rows, _required_header(rows), notes)


def _list_sheet(found: Iterable[tuple[str, list[Row]]]) -> tuple[str, list[Row], list[Remark]]:
    """The first sheet that holds a list."""
    filled = ((name, unpacked(rows)) for name, rows in found if rows)
    first: list[Row] = []
    for name, rows in filled:
        first = first or rows
        header = find_header(rows)
        if header and header.identifies and rows[header.index + 1 :]:
            note = Remark(f"Gelesen wurde nur das Blatt „{name}“.", f"Only the sheet “{name}” was read.")
            try:
                is_alone = rows is first and next(filled, None) is None
            except RosterError:
                is_alone = False
            return name, rows, [] if is_alone else [note]
    return "", first, []


def _required_header(rows: list[Row]) -> Header:
    if not rows:
        raise refusal("Die Datei ist leer.", "The file is empty.")
    header = find_header(rows)
    if header is None:
        raise refusal(
            "Die Kopfzeile fehlt. Sie braucht Titel wie Vorname, Nachname, E-Mail und Matrikelnummer.",
            "No header row was found. It needs titles such as First name, Last name, E-mail and "
            "Student number.",
        )
    if not header.identifies:
        raise refusal(
            "In der Kopfzeile fehlt eine Spalte „E-Mail“ oder „Matrikelnummer“.",
            "The header has no column “E-mail” or “Student number”.",
            rows[header.index].line,
        )
    if len(rows) - header.index - 1 > MAX_ROWS:
        raise too_many_rows()
    return header


def _people(table: Table) -> tuple[Roster, list[tuple[Row, Person]]]:
    header, titles, body = table.header, table.rows[table.header.index], table.body
    # Of two columns for a field, such as Moodle's "Matrikelnummer" and "ID-Nummer", one is often empty.
    columns = {
        field: next((p for p in positions if any(cell_of(row, p) for row in body)), positions[0])
        for field, positions in header.columns.items()
    }
    roster, problems, rows = Roster(notes=table.notes + _missing_columns(header)), [], []
    seen: dict[str, Person] = {}
    for row in body:
        if row.cells == titles.cells:
            continue
        values = {field: cell_of(row, position) for field, position in columns.items()}
        person = _person(values, row.line)
        if note := _left_out(row, person, values.get("role", "")):
            roster.notes.append(note)
        elif problem := _shifted(row, titles) or cells.problem_of(person):
            problems.append(problem)
        elif earlier := _earlier(person, seen):
            (roster.notes if _is_same(earlier, person) else problems).append(_repeated(person, earlier))
            rows.append((row, person))
        else:
            rows.append((row, person))
            roster.people.append(person)
            roster.notes += _doubts(person, expects_address="email" in columns)
    if problems:
        raise RosterError(*problems)
    if not roster.people:
        nobody = Remark("In der Liste stehen keine Studierenden.", "The list holds no students.")
        raise RosterError(nobody, *roster.notes)
    for row in table.rows[header.index + len(body) + 2 :][:1]:
        roster.notes.append(
            Remark(
                "Was unter „endHISsheet“ steht, zählt nicht.",
                "All below “endHISsheet” is left out.",
                row.line,
            )
        )
    return roster, rows


def checked_people(given: Iterable[Person]) -> list[Person]:
    """For people who come from a program and not from a file. The same rules hold."""
    people, problems = [], []
    seen: dict[str, Person] = {}
    for raw in given:
        person = _person({field: cells.clean(getattr(raw, field)) for field in raw._fields[:5]}, raw.line)
        if problem := cells.problem_of(person):
            problems.append(problem)
        elif earlier := _earlier(person, seen):
            problems.append(_repeated(person, earlier))
        people.append(person)
    if problems:
        raise RosterError(*problems)
    return people


def _earlier(person: Person, seen: dict[str, Person]) -> Person | None:
    """Who had her address or number before her. If nobody did, she is noted in `seen`."""
    marks = [mark for mark in (f"@{person.email}", f"#{cells.number_key(person.student_number)}") if mark[1:]]
    earlier = next((seen[mark] for mark in marks if mark in seen), None)
    if earlier is None:
        seen |= dict.fromkeys(marks, person)
    return earlier


def _is_same(one: Person, other: Person) -> bool:
    return one[:3] == other[:3] and cells.number_key(one.student_number) == cells.number_key(
        other.student_number
    )


def cell_of(row: Row, position: int) -> str:
    return cells.clean(row.cells[position]) if position < len(row.cells) else ""


def _person(values: dict[str, str], line: int) -> Person:
    first, last = values.get("first_name", ""), values.get("last_name", "")
    if not (first or last):
        whole = values.get("last_first") or values.get("full_name", "")
        first, last = cells.split_name(whole, last_comes_first="last_first" in values)
    group = values.get("group", "")
    return Person(
        first,
        last,
        cells.address(values.get("email", "")),
        cells.student_number(values.get("student_number", "")),
        group if _is_group(group) else "",
        line,
    )


@lru_cache(maxsize=256)
def _is_group(name: str) -> bool:
    return not _NO_GROUP.fullmatch(key(name))


@lru_cache(maxsize=256)
def _is_student(role: str) -> bool:
    roles = [key(part) for part in role.split(",")]
    return not any(map(_NO_STUDENT.search, roles)) or any(
        _STUDENT.search(part) and not _NO_STUDENT.search(part) for part in roles
    )


def _missing_columns(header: Header) -> list[Remark]:
    titles = {"email": ("E-Mail", "E-mail"), "student_number": ("Matrikelnummer", "Student number")}
    if header.columns.keys().isdisjoint({"full_name", "last_first"}):
        titles |= {"first_name": ("Vorname", "First name"), "last_name": ("Nachname", "Last name")}
    return [
        Remark(f"Es gibt keine Spalte „{de}“.", f"There is no column “{en}”.")
        for field, (de, en) in titles.items()
        if field not in header.columns
    ]


def _left_out(row: Row, person: Person, role: str) -> Remark | None:
    if not _is_student(role):
        who = f"{excerpt(person.name or person.email)} ({excerpt(role)})"
        return Remark(f"{who} wird ausgelassen.", f"{who} is left out.", row.line)
    if "@" not in person.email:
        filled = [cell.strip() for cell in row.cells if cell.strip()]
        words = " ".join(filled)
        # "Page" is a name too, but nobody's student number is as short as a count.
        is_remark = len(filled) == 1 or (len(filled) == 2 and not re.search(r"\d{5}|@", words))
        if (is_remark and _FOOTER.match(words)) or not any(map(str.isalnum, words)):
            return Remark(
                f"„{excerpt(words)}“ wird ausgelassen.", f"“{excerpt(words)}” is left out.", row.line
            )
    return None


def _shifted(row: Row, titles: Row) -> Remark | None:
    if not "".join(row.cells[len(titles.cells) :]).strip():
        return None
    return Remark(
        "Die Zeile hat mehr Zellen als die Kopfzeile. Steht ein Trennzeichen in einem Namen?",
        "The row has more cells than the header. Is there a separator inside a name?",
        row.line,
    )


def _repeated(person: Person, earlier: Person) -> Remark:
    if _is_same(earlier, person):
        return Remark(
            f"Die Person steht schon in Zeile {earlier.line} und zählt einmal.",
            f"This person is already in line {earlier.line} and counts once.",
            person.line,
        )
    shared = person.email if person.email and person.email == earlier.email else person.student_number
    return Remark(
        f"„{shared}“ steht schon in Zeile {earlier.line}, mit anderen Angaben.",
        f"“{shared}” is a duplicate: it is already in line {earlier.line}, with other details.",
        person.line,
    )


def _doubts(person: Person, *, expects_address: bool) -> list[Remark]:
    doubts = []
    if expects_address and not person.email:
        doubts.append(
            Remark(
                f"Für {person.name} fehlt die E-Mail-Adresse. Geben Sie den Einladungslink selbst weiter.",
                f"The e-mail address of {person.name} is missing. Pass the invitation link on yourself.",
                person.line,
            )
        )
    if "\ufffd" in person.name:
        doubts.append(
            Remark(
                f"In „{person.name}“ ist ein Buchstabe verloren gegangen.",
                f"A letter has been lost in “{person.name}”.",
                person.line,
            )
        )
    return doubts
