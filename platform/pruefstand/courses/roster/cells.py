"""Cleans and checks what stands in a row's cells."""

import re
import unicodedata

from pruefstand.courses.roster.decoding import repair
from pruefstand.courses.roster.results import Person, Remark, excerpt

_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]")
_NOTHING = frozenset({"-", "--", "–", "—", "n/a", "#n/a", "#nv", "k.a.", "k. a."})
_EMAIL = re.compile(
    r"[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*@(?!.*_)(\w([\w-]{0,61}\w)?\.)+[^\W\d][\w-]{0,61}\w"
)
_PARTICLES = frozenset(
    "von vom zu zum zur van der den de del della di da dos das du la le ten ter al el bin".split()  # noqa: SIM905
)
_MAX_NAME, _MAX_EMAIL, _MAX_NUMBER, _MAX_GROUP = 150, 254, 40, 100


def clean(cell: str) -> str:
    if not (cell.isascii() and cell.isprintable()):
        cell = unicodedata.normalize("NFC", _INVISIBLE.sub("", repair(cell)))
    cell = " ".join(cell.split())
    # Two ways in which exports keep a spreadsheet from reading text as a number or a formula.
    if cell.startswith('="') and cell.endswith('"'):
        cell = cell[2:-1]
    elif re.match(r"'[\d=+@-]", cell):
        cell = cell[1:]
    return "" if cell.lower() in _NOTHING else cell


def address(cell: str) -> str:
    """Also from `Jörg Weiß <jw@example.org>` and `mailto:jw@example.org`."""
    if cell.endswith(">") and cell.count("<") == 1:
        cell = cell[:-1].partition("<")[2]
    return cell.lower().removeprefix("mailto:").strip(" ;,")


def student_number(cell: str) -> str:
    """Without the decimals and the thousands' separators that a spreadsheet may add."""
    if match := re.fullmatch(r"(\d+|[1-9]\d{0,2}(?:[., '’]\d{3})+)(?:[.,]00?)?", cell[: _MAX_NUMBER + 1]):
        return re.sub(r"\D", "", match[1])
    return cell


def number_key(number: str) -> str:
    """412345 and 0412345 are the same person."""
    return number.lstrip("0") or number if number.isdecimal() else number


def split_name(name: str, *, last_comes_first: bool = False) -> tuple[str, str]:
    """The first and last name from "Weiß, Jörg" or "Anna Lena von Berg"."""
    if "," in name:
        last, _, first = name.partition(",")
        return first.strip(), last.strip()
    words = name.split()
    if last_comes_first:
        end = next((i for i, word in enumerate(words) if word.lower() not in _PARTICLES), 0) + 1
        return " ".join(words[end:]), " ".join(words[:end])
    start = next((i for i, word in enumerate(words) if i and word in _PARTICLES), -1)
    return " ".join(words[:start]), " ".join(words[start:])


def problem_of(person: Person) -> Remark | None:
    line, email, number = person.line, person.email, person.student_number
    if not email and not number:
        return Remark(
            "Es steht weder eine E-Mail-Adresse noch eine Matrikelnummer da.",
            "There is neither an e-mail address nor a student number.",
            line,
        )
    if email and not (len(email) <= _MAX_EMAIL and email.split("@")[0].isascii() and _EMAIL.fullmatch(email)):
        shown = excerpt(email)
        return Remark(f"„{shown}“ ist keine E-Mail-Adresse.", f"“{shown}” is not an e-mail address.", line)
    if not email and not person.name:
        return Remark(
            "Es steht weder eine E-Mail-Adresse noch ein Name da.",
            "There is neither an e-mail address nor a name.",
            line,
        )
    for text, limit in (
        (person.first_name, _MAX_NAME),
        (person.last_name, _MAX_NAME),
        (number, _MAX_NUMBER),
        (person.group, _MAX_GROUP),
    ):
        if len(text) > limit:
            shown = excerpt(text)
            return Remark(
                f"„{shown}“ ist länger als {limit} Zeichen.",
                f"“{shown}” is longer than {limit} characters.",
                line,
            )
    if re.fullmatch(r"\d(?:[.,]\d+)?[eE]\+\d+", number):
        return Remark(
            f"Die Matrikelnummer „{number}“ wurde gerundet. Formatieren Sie die Spalte als Text.",
            f"The student number “{number}” has been rounded. Format the column as text.",
            line,
        )
    if "@" in number and number.lower() != email:
        return Remark(f"„{number}“ ist keine Matrikelnummer.", f"“{number}” is not a student number.", line)
    return None
