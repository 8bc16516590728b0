"""Marks a designation field by field."""

from typing import NamedTuple

from exercises.parts.base import Answer
from exercises.parts.designation import DesignationField, DesignationPart, FieldType
from pruefstand.grading.kinds.designation.naming import strange_word
from pruefstand.grading.kinds.designation.reading import canonical, read_fields
from pruefstand.grading.marks import Mark, Marker, Preview, Status, typed_text
from solvers.rounding import at_least, at_most
from solvers.text import Text

_MAX_LENGTH = 200
_WRONG = Text("Nicht richtig: {fields}.", "Not right: {fields}.")
_MISSING = Text("Es fehlt: {fields}.", "Missing: {fields}.")
_UNDECIDED = Text("Darüber muss ein Mensch entscheiden: {fields}.", "A person must decide on: {fields}.")


class _Read(NamedTuple):
    values: dict[str, str]
    # A word that may name another item. It is letters alone.
    strange: str


def _read(part: DesignationPart, answer: Answer, lang: str) -> _Read:
    typed = typed_text(answer, lang, _MAX_LENGTH)
    values = read_fields(typed, part.fields, lang)
    return _Read(values, strange_word(part, typed, values))


def _is_among(field: DesignationField, value: str, listed: tuple[str, ...]) -> bool:
    known = {canonical(field.type, other) for other in listed}
    if field.type == FieldType.STANDARD:
        # The part of a standard counts only where both name one.
        whole = value.partition("-")[0]
        return bool({value, whole} & known) or any(other.partition("-")[0] == value for other in known)
    return value in known


def _is_right(field: DesignationField, value: str) -> bool:
    key = field.key
    if key.is_free or _is_among(field, value, key.values):
        return True
    return (
        key.limits is not None
        and at_least(float(value), key.limits[0])
        and at_most(float(value), key.limits[1])
    )


def _mark(part: DesignationPart, read: _Read, lang: str) -> Mark:
    """An optional field earns nothing, and costs a share when it is wrong."""
    values = read.values
    details = {f.id: _is_right(f, values[f.id]) if f.id in values else f.optional for f in part.fields}
    faulty = [field for field in part.fields if not details[field.id]]
    missing = [field for field in faulty if field.id not in values]
    undecided = [
        field
        for field in faulty
        if field.id in values
        and field.key.decided
        and not _is_among(field, values[field.id], field.key.decided)
    ]
    wrong = [field for field in faulty if field not in (*missing, *undecided)]
    right = sum(details[field.id] for field in part.fields if not field.optional)
    sentences = [
        message.format(lang, fields=", ".join(field.label[lang] for field in fields))
        for message, fields in ((_WRONG, wrong), (_MISSING, missing), (_UNDECIDED, undecided))
        if fields
    ]
    feedback = " ".join((*sentences, *(field.hint[lang] for field in wrong if field.hint)))
    credit = right / (right + len(faulty))
    if undecided:
        return Mark(Status.REVIEW, credit, feedback, details=details)
    if read.strange and credit:
        feedback = f"{feedback} {_UNDECIDED.format(lang, fields=read.strange)}".strip()
        return Mark(Status.REVIEW, feedback=feedback, details=details, proposal=credit)
    return Mark.of_credit(credit, feedback, details)


def _preview(part: DesignationPart, read: _Read, lang: str) -> Preview:
    values = read.values
    shown = (field for field in part.fields if field.id in values or not field.optional)
    return Preview(" · ".join(f"{f.label[lang]}: {f.written(values.get(f.id, '–'), lang)}" for f in shown))


MARKER = Marker(DesignationPart, _read, _mark, _preview)
