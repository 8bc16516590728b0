"""Reads participant lists from CSV, XLSX and XLS files. It needs no Django."""

from pruefstand.courses.roster.reader import read_roster
from pruefstand.courses.roster.results import MAX_BYTES, MAX_ROWS, Person, Remark, Roster, RosterError

__all__ = ["MAX_BYTES", "MAX_ROWS", "Person", "Remark", "Roster", "RosterError", "read_roster"]
