"""Finds the header row, and what each column holds."""

import re
from dataclasses import dataclass

from exercises.notation.search import fold
from pruefstand.courses.roster.decoding import repair
from pruefstand.courses.roster.results import HEADER_WITHIN, Row

# Where several columns fit a field, the earliest spelling wins. Case, signs and spaces do not count.
_SPELLINGS = {
    "first_name": "Vorname, Vornamen, Rufname, first name, first names, given name, given names, forename, "
    "forenames, first, fname, first name of student",
    "last_name": "Nachname, Nachnamen, Familienname, Zuname, last name, surname, family name, last, lname, "
    "family name of student",
    "last_first": "Nachname Vorname, Name Vorname, Familienname Vorname, Nachname und Vorname, "
    "Name und Vorname, last name first name, surname first name, last first, sortable name",
    "full_name": "Vollständiger Name, Vorname Nachname, Vorname Name, Vor- und Nachname, "
    "Vorname und Nachname, full name, first name last name, first name surname, student name, display name, "
    "Name, Teilnehmer, Teilnehmerin, Teilnehmer/in, Teilnehmende, Studierende, Studierender, Student, "
    "Student/in, participant",
    "email": "E-Mail-Adresse, E-Mail, email address, Mailadresse, mail address, Mail, E-Mail-Adressen, "
    "E-Mail-Addresse, E-Mail-Adr., emails, Uni-Mail, Uni-E-Mail, Hochschul-E-Mail, student email",
    "student_number": "Matrikelnummer, Matrikelnr, Matrikel, Matr.-Nr., Matr.-Nummer, Mat.-Nr., Mtknr, "
    "Mtk, MNr, Matrikelno, Immatrikulationsnummer, Studierendennummer, Studentennummer, Studierenden-ID, "
    "matriculation number, matriculation no, matriculation nr, matriculation, matric no, matric number, "
    "student number, student no, student nr, student ID, student ID number, registration number, "
    "enrolment number, enrollment number, ID-Nummer, ID number, ID-Nr",
    "group": "Übungsgruppe, Übungsgruppen, Tutorium, Tutoriumsgruppe, tutorial group, tutorial, Gruppe, "
    "Gruppen, Gruppenname, group, groups, group name, Gruppenmitgliedschaften",
    "role": "Rolle, Rollen, Rolle/Status, role, roles, role/status, Kursrolle, Status",
}


def key(text: str) -> str:
    return fold(text[:80]).replace(" ", "")


_FIELDS = {
    key(spelling): (field, rank)
    for field, spellings in _SPELLINGS.items()
    for rank, spelling in enumerate(spellings.split(", "))
}
_IDENTIFYING = {"email", "student_number"}
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")


@dataclass(frozen=True, slots=True)
class Header:
    index: int
    # The positions of each field's columns, the best first.
    columns: dict[str, list[int]]

    @property
    def identifies(self) -> bool:
        return not _IDENTIFYING.isdisjoint(self.columns)


def find_header(rows: list[Row]) -> Header | None:
    """The row that names the most fields. A title above it may name one by chance."""
    candidates = [Header(index, _columns(row.cells)) for index, row in enumerate(rows[:HEADER_WITHIN])]
    best = max(candidates, key=lambda header: (len(header.columns), header.identifies), default=None)
    if best is None or not best.columns:
        return None
    columns = best.columns
    if "full_name" in columns and ("first_name" in columns) != ("last_name" in columns):
        # "Name" beside "Vorname" or "Surname" is the other half.
        columns["last_name" if "first_name" in columns else "first_name"] = columns.pop("full_name")
    if "email" not in columns and (found := _address_columns(rows[best.index], rows[best.index + 1 :])):
        columns["email"] = found
    return best


def _columns(cells: list[str]) -> dict[str, list[int]]:
    found = []
    for position, cell in enumerate(cells[:1000]):
        title = repair(cell[:80])
        if title and (match := _FIELDS.get(key(title)) or _FIELDS.get(key(_BRACKETS.sub("", title)))):
            found.append((match[1], position, match[0]))
    columns: dict[str, list[int]] = {}
    for _rank, position, field in sorted(found):
        columns.setdefault(field, []).append(position)
    return columns


def _address_columns(header: Row, rows: list[Row]) -> list[int]:
    """Columns under an unknown title with "mail" in it, such as "E-Mail dienstlich", that hold addresses."""
    return [
        position
        for position, title in enumerate(header.cells)
        if "mail" in title.lower() and any("@" in "".join(row.cells[position:][:1]) for row in rows[:100])
    ]
