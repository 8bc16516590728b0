"""What the writers of all formats share."""

import re

from pruefstand.courses.roster.results import RosterError, refusal

# The new text, never empty, by the line (from 1) and the column (from 0).
Changes = dict[tuple[int, int], str]


def is_number(text: str) -> bool:
    """`130` goes into a workbook as a number, as if typed. `1,3` stays text, whatever the reader's locale."""
    return re.fullmatch(r"0|[1-9][0-9]{0,8}", text) is not None


def by_line(changes: Changes) -> dict[int, dict[int, str]]:
    lines: dict[int, dict[int, str]] = {}
    for (line, column), text in sorted(changes.items()):
        lines.setdefault(line, {})[column] = text
    return lines


def cannot_fill() -> RosterError:
    return refusal(
        "Diese Datei lässt sich nicht ausfüllen, ohne anderes zu ändern. Nehmen Sie sie so, wie sie vom "
        "Prüfungsamt kommt.",
        "This file cannot be filled in without changing something else. Take it as it comes from the "
        "examination office.",
    )


def holds_formula(line: int) -> RosterError:
    return refusal("In der Zelle für die Note steht eine Formel.", "The grade's cell holds a formula.", line)
