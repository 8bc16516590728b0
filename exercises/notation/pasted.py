"""Cells, numbers and headings as they come from a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterable
from dataclasses import dataclass

from exercises.notation.numbers import GREEK
from exercises.notation.problems import BadValue
from exercises.notation.signs import tidy_signs
from exercises.notation.units import Unit, UnitError, parse_unit

NUMBER = r"[+-]?(?:\d+(?:[.,' ]\d+)*|[.,]\d+)(?:[eE][+-]?\d{1,2})?"
BLANKS = ("", "-", "n/a", "N/A", "k.A.", "k. A.")
_GROUPED = r"[1-9]\d{{0,2}}(?:[{signs}]\d{{3}})+"
_GREEK_NAMES = {letter: name for name, letter in reversed(GREEK.items())}
_SPELT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"})
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉ₐₑₒₓₕₖₗₘₙₚₛₜ", "0123456789aeoxhklmnpst")
_UNIT_BEHIND = (
    r"(.*?) ?(?:\bin )?\[(.*)\]",
    r"(.*?) ?\bin (.+)",
    r"(.*?) ?\((?:in )?(.*)\)",
    # `l/d` is a ratio, and `F/kN` a force.
    r"(.+?)(?: / |/(?=\S\S|[°%])|, )(.+)",
)


@dataclass(frozen=True, slots=True)
class Line:
    number: int
    cells: tuple[str, ...]


def split_cells(text: str) -> list[Line]:
    """The lines that hold something, all of one width and without empty columns."""
    text = re.sub(r"\A\ufeff?(sep=.(?=\s))?", "", text).replace("\r\n", "\n").replace("\r", "\n")
    text = re.sub(r"(?m)^```\w*$", "", text)
    filled = [line for line in text.split("\n") if line.strip()]
    delimiter = next((sign for sign in "\t;|" if 2 * sum(sign in line for line in filled) > len(filled)), "")
    if not delimiter and all("," in line for line in filled):
        delimiter = ","
    if not delimiter:
        # Copied from a PDF, or aligned in an editor.
        gap = " {2,}" if any("  " in line.strip() for line in filled) else " "
        is_one_column = all(re.fullmatch(NUMBER, line.strip()) and " " not in line for line in filled[1:])
        text = text if is_one_column else "\n".join(re.sub(gap, "\t", x.strip()) for x in text.split("\n"))
    reader = csv.reader(io.StringIO(text), delimiter=delimiter or "\t", skipinitialspace=True)
    try:
        rows = [(reader.line_num, [" ".join(tidy_signs(cell).split()) for cell in row]) for row in reader]
    except csv.Error as error:
        raise BadValue(
            f"die Tabelle ist nicht lesbar ({error})", f"cannot read the table ({error})"
        ) from error
    rows = [(n, row) for n, row in rows if not all(re.fullmatch(r"(:?-{2,}:?)?", cell) for cell in row)]
    used = sorted({index for _, row in rows for index, cell in enumerate(row) if cell})
    if len(used) * len(rows) > len(text) + 10_000:
        raise BadValue("die Zeilen sind sehr ungleich lang", "the rows differ too much in length")
    return [Line(n, tuple(row[i] if i < len(row) else "" for i in used)) for n, row in rows]


def number_with(written: str, decimal: str) -> float | None:
    """Its value if `decimal` is the decimal sign, and the other sign groups thousands."""
    grouping = "' " + ("." if decimal == "," else ",")
    whole = rf"(?:{_GROUPED.format(signs=grouping)}|\d*)"
    if len(written) > 30 or not re.fullmatch(rf"[+-]?{whole}(?:[{decimal}]\d+)?(?:[eE].*)?", written):
        return None
    return float(re.sub(f"[{grouping}]", "", written).replace(",", "."))


def decimal_signs(numbers: Iterable[str]) -> set[str]:
    """The signs that these numbers prove: `0,8` is a comma, and `1,200` could be either."""
    possible = ([sign for sign in ".," if number_with(text, sign) is not None] for text in numbers)
    return {signs[0] for signs in possible if len(signs) == 1}


def known_unit(text: str) -> Unit | None:
    try:
        return parse_unit("" if text in BLANKS else text)
    except UnitError:
        return None


def split_amount(cell: str) -> tuple[str, str] | None:
    """`10 bar` as its number and unit, or None for a text. `6H` stays a text."""
    match = re.fullmatch(rf"({NUMBER})(?: (.+)|([%°€].*))?", cell)
    unit = match and (match[2] or match[3] or "")
    return (match[1], unit or "") if match and known_unit(unit or "") else None


@dataclass(frozen=True, slots=True)
class Heading:
    """`Streckgrenze R_e in MPa`."""

    words: str
    symbol: str
    unit: str

    @classmethod
    def parse(cls, cell: str) -> "Heading":
        unit = ""
        for pattern in _UNIT_BEHIND:
            if not (match := re.fullmatch(pattern, cell)):
                continue
            if pattern == _UNIT_BEHIND[0] or known_unit(match[2]):
                cell, unit = match[1], parse_unit("" if match[2] in BLANKS else match[2]).text
                break
        cell = re.sub("[₀-₉ₐ-ₜ]+", lambda index: f"_{index[0].translate(_SUBSCRIPTS)}", cell)
        words, _, last = cell.rpartition(" ")
        is_symbol = re.fullmatch(r"[^\W\d_]{1,2}(\d[\d,.]*)?|[^\W\d_]+_[\w,.]+|[A-Zα-ω]{1,3}\d*", last)
        return cls(words, last, unit) if is_symbol or last in GREEK else cls(cell, "", unit)

    @property
    def name(self) -> str:
        """What formulas call the column: `β_w` is `beta_w`."""
        spelt = "".join(_GREEK_NAMES.get(sign, sign) for sign in self.symbol or self.words).translate(_SPELT)
        spelt = re.sub(r"(?<=\d)[.,](?=\d)", "", spelt)
        return re.sub(r"^[\d_]+", "", re.sub(r"[^A-Za-z0-9]+", "_", spelt)).strip("_")
