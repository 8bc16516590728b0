"""Finds the fields of a designation in what was typed. It goes by their types, and never sees the key."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from exercises.notation.signs import tidy_signs
from exercises.parts.designation import DesignationField, FieldType
from pruefstand.grading.marks import Unreadable
from pruefstand.grading.reading import reasons
from pruefstand.grading.reading.reasons import Refusal
from pruefstand.grading.reading.remarks import refuse_doubt, refuse_rejection
from pruefstand.grading.sizes import TOLERANCE_CLASS, has_possible_pitch
from solvers.text import Text
from solvers.threads import COARSE_PITCHES

_NOT_READABLE = Text(
    "Die Bezeichnung ist nicht lesbar. Erwartet wird genau eine, in dieser Reihenfolge: {fields}.",
    "The designation cannot be read. Exactly one is expected, in this order: {fields}.",
)

_SIGNS = str.maketrans({"_": "-"} | dict.fromkeys("×*·Хх", "X") | dict.fromkeys("Øø∅", " "))
# The 1 of `DIN 6885-1 A` is a part of the standard; that of `DIN 2098-1 x 8` is a size.
_STANDARD = re.compile(
    r"((?:(?:DIN|EN|ISO)[ /-]*){1,3})([0-9]+)"
    r"(?: ?(?:-|TEIL|PART|BLATT) ?([1-3])(?![.,]?[0-9]| ?X))?(?::[0-9]{4}(?:-[01][0-9](?![0-9]))?)?",
    re.I,
)
# The item's name and other words around the fields. No code has four letters.
_WORD = re.compile(
    r"\b[46] ?-?(?:KANT[^\W\d]*|KT\b)|[^\W\d]{4,}|\bL ?=|"
    r"\b(?:KEY|HEX|NUT|CAP|PIN|THE|MIT|UND|AND|DER|DIE|EIN|IST|TYP|SKF|FAG|SKT|FKL?|KL)(?![A-Z])",
    re.I,
)
_UNIT = re.compile(r"(?<=[0-9]) ?MM(?![A-WYZ])", re.I)
_GAP = re.compile(r"[-Xx /,;:.()\"']*")
# In `80,8.8` the comma parts two fields.
_DECIMAL = r"[0-9]+(?:[.,][0-9]+(?![.,]?[0-9]))?(?![0-9])"
_THREAD = rf"(?:M|TR|RD|S) ?{_DECIMAL}"
# The last 2 of `62062RS` belongs to the seals.
_BEARING_NUMBER = r"[0-9]{3,5}(?=2(?:RS|Z))|(?:[0-9]{3,5}|[0-9]{2,3} [0-9]{2})(?![0-9])"
_LETTERS = r"[A-WYZ]{1,3}(?![A-WYZ])"
_SUFFIXES = re.compile(rf"(?:[-/ .]*[0-9]?{_LETTERS}[0-9]?){{0,5}}[ .)]*", re.I)
# Each shape with how much it speaks for its type, where a piece would fit two fields.
_SHAPES = {
    kind: [(re.compile(pattern, re.I), weight) for pattern, weight in shapes]
    for kind, shapes in {
        FieldType.THREAD: [(_THREAD, 0), (rf"{_THREAD} ?X ?{_DECIMAL}", 0)],
        FieldType.NUMBER: [(_DECIMAL, 0)],
        FieldType.CLASS: [
            (r"(?:[0-9]{1,2} ?[.,] ?[0-9]|A[1-5][ -]?[0-9]{2})(?![0-9])", 1),
            (r"(?:0?[45]|[689]|1[02])(?![0-9])", -1),
        ],
        FieldType.CODE: [
            (rf"[0-9]?{_LETTERS}", 0),
            (rf"[0-9]?{_LETTERS} ?[0-9]{{1,2}}(?![0-9])", 0),
            (TOLERANCE_CLASS, 1),
        ],
        FieldType.BEARING: [
            (
                rf"(?:[NQ][A-Z]{{0,2}} ?)?(?:{_BEARING_NUMBER})",
                0,
            )
        ],
    }.items()
}
_REQUIRED, _OPTIONAL, _AFTER_ITS_SIGN = 20, 6, 2


class _Fit(NamedTuple):
    score: int
    pieces: tuple[tuple[str, str], ...] = ()


def read_fields(typed: str, fields: Sequence[DesignationField], lang: str) -> dict[str, str]:
    """The value of each field that is there, by its id. A standard may stand anywhere."""
    text = _tidy(typed)
    try:
        refuse_doubt(text)
        refuse_rejection(text)
        _refuse_thread_in_words(text)
    except Refusal as refusal:
        raise Unreadable(refusal.worded(lang)) from None
    standards = [canonical(FieldType.STANDARD, match[0]) for match in _STANDARD.finditer(text)]
    places = [field.id for field in fields if field.type == FieldType.STANDARD]
    rest = " ".join(_WORD.sub(" ", _UNIT.sub(" ", _STANDARD.sub(" ", text))).split())
    fit = _best_fit(rest, [field for field in fields if field.type != FieldType.STANDARD])
    if fit is None or len(standards) > max(len(places), 1) or not (fit.pieces or (standards and places)):
        raise Unreadable(_NOT_READABLE.format(lang, fields=", ".join(field.label[lang] for field in fields)))
    return dict(zip(places, standards, strict=False)) | dict(fit.pieces)


def _refuse_thread_in_words(text: str) -> None:
    """Words are passed over, so one that makes it another thread needs its code beside it."""
    left = re.search(r"\b(?:links|left)\w*", text, re.I)
    if left and not re.search(r"(?<![A-Z])LH\b", text, re.I):
        raise Refusal(reasons.NEEDS_CODE, word=left[0])
    fine = re.search(r"\b(?:feingew\w*|fein|fine)\b", text, re.I)
    pitched = re.search(rf"{_THREAD} ?X ?{_DECIMAL}", text, re.I)
    if fine and not (pitched and _has_possible_pitch(pitched[0])):
        raise Refusal(reasons.NEEDS_CODE, word=fine[0])


def canonical(kind: FieldType, value: str) -> str:
    """The one spelling in which typed values and keys are compared."""
    text = _tidy(value)
    if kind == FieldType.CODE and re.fullmatch(TOLERANCE_CLASS, text):
        return text.replace(" ", "")
    text = text.upper()
    if kind == FieldType.STANDARD and (standard := _STANDARD.fullmatch(text)):
        body = re.findall("DIN|EN|ISO", standard[1])[-1]
        return f"{body} {standard[2]}" + (f"-{standard[3]}" if standard[3] else "")
    text = re.sub("[ -]", "", text).replace(",", ".")
    if kind in (FieldType.NUMBER, FieldType.THREAD):
        text = re.sub(r"[0-9]+(?:\.[0-9]+)?", lambda number: f"{float(number[0]):.10g}", text)
    if kind != FieldType.THREAD:
        return text
    size, _, pitch = text.replace("TR", "Tr").replace("RD", "Rd").partition("X")
    return size if pitch in ("", f"{COARSE_PITCHES.get(size, 0):g}") else f"{size} × {pitch}"


def _tidy(text: str) -> str:
    spaced = " ".join(unicodedata.normalize("NFKC", tidy_signs(text)).translate(_SIGNS).split())
    return "".join(filter(str.isprintable, spaced))


def _best_fit(text: str, fields: Sequence[DesignationField]) -> _Fit | None:
    """The way to share out the whole text that fills the most fields, in their order."""
    has_bearing = any(field.type == FieldType.BEARING for field in fields)

    @cache
    def fit(position: int, index: int) -> _Fit | None:
        if index == len(fields):
            # Seals and clearance that nobody asked for do not make it another bearing.
            is_done = _GAP.fullmatch(text, position) or (
                has_bearing and position and _SUFFIXES.fullmatch(text, position)
            )
            return _Fit(0) if is_done else None
        field, fits = fields[index], []
        for piece, score in _pieces(text, position, field):
            if rest := fit(piece.end(), index + 1):
                fits.append(
                    _Fit(score + rest.score, ((field.id, canonical(field.type, piece[0])), *rest.pieces))
                )
        without = fit(position, index + 1)
        return max([*fits, *([without] if without else [])], key=lambda found: found.score, default=None)

    return fit(0, 0)


def _pieces(text: str, position: int, field: DesignationField) -> Iterator[tuple[re.Match[str], int]]:
    gap = match[0] if (match := _GAP.match(text, position)) else ""
    follows_times = _tidy(field.before).upper() == "X"
    # The 7 of `f7` is no size of its own.
    if follows_times and position and not gap:
        return
    score = (_OPTIONAL if field.optional else _REQUIRED) + _AFTER_ITS_SIGN * (
        follows_times == ("X" in gap.upper())
    )
    for shape, weight in _SHAPES[field.type]:
        piece = shape.match(text, position + len(gap))
        if piece and (field.type != FieldType.THREAD or _has_possible_pitch(piece[0])):
            yield piece, score + weight


def _has_possible_pitch(thread: str) -> bool:
    """In `M16 x 80`, the 80 is a length."""
    diameter, *pitch = (float(number.replace(",", ".")) for number in re.findall(_DECIMAL, thread))
    if not pitch:
        return True
    return has_possible_pitch(diameter, pitch[0]) if thread[0] in "Mm" else pitch[0] <= diameter
