"""Reads vectors, `(1, 2, 3) N` or `i + 2j + 3k N`, and matrices, `[[1, 2], [3, 4]]` or `1/6·[1 2; 3 4]`."""

import re
from collections.abc import Sequence

from exercises.formula.values.arrays import Array, Matrix, Vector
from exercises.formula.values.entries import MAX_SIDE
from exercises.formula.values.writing import Entry
from exercises.variants.step_parts import CompoundPart
from pruefstand.grading.compounds import reasons
from pruefstand.grading.compounds.brackets import Frame, framed, groups, labelled, outer_matches, split
from pruefstand.grading.compounds.complex_numbers import complex_entries
from pruefstand.grading.compounds.entries import Entries, NotThis
from pruefstand.grading.reading.reasons import Refusal

_NAMED = re.compile(
    r"^(?:matrix|vector|vektor|vec|span|spann|lin|array|np\.array) ?(?=[(\[{])", re.IGNORECASE
)
_TRANSPOSED = re.compile(r"(?<=[)\]])(?: ?\^ ?[({]?[Tt⊤][)}]?|ᵀ|')")
# t·(1, 1), t ∈ ℝ
_PARAMETER = re.compile(r"^(?!π)[^\W\d] ?[*·]? ?(?=[(\[])")
_ITS_RANGE = re.compile(r"(?<=[)\]]) ?(?:[,;|]|mit|with|für|for)? ?[^\W\d] ?(?:∈|in\b|≠|!=).*$")
_AXIS = re.compile(
    r"(?<![A-Za-z])(?:([ijkîĵ])\u0302?|e\u20d7?_?[({]?([xyz])[)}]?|e_[({]?([123])[)}]?)(?![A-Za-zΩ0-9])"
)
_AXES = {sign: place for place, signs in enumerate(("iîx1", "jĵy2", "kz3")) for sign in signs}
_ROW_END = re.compile(r"[;|]")


def read_entries(texts: Sequence[str], frame: Frame, entries: Entries, part: CompoundPart) -> list[Entry]:
    return [
        *(complex_entries(texts, frame, entries) if part.sort.over_complex else entries.numbers(texts, frame))
    ]


def _size(part: CompoundPart) -> tuple[int, ...]:
    """Only to read forms that leave it open: 2i + 3j in space or in the plane, and one column or two."""
    assert isinstance(part.key, Array)
    return part.key.size


def _value_text(text: str, part: CompoundPart) -> str:
    is_free = part.step.spec.up_to.endswith("multiple")
    *labels, text = labelled(_ITS_RANGE.sub("", text) if is_free else text)
    if any(outer_matches(re.compile("[;,] |;"), label) for label in labels):
        raise NotThis
    text = _NAMED.sub("", text)
    return _PARAMETER.sub("", text) if is_free else text


def _outline(text: str, entries: Entries) -> tuple[str, Frame]:
    """The inside of the brackets that hold a list, or all of the text if there are none."""
    holding = [
        (start, end)
        for start, end in groups(text)
        if re.search(r"[;,|& \[]", text[start + 1 : end])
        and not _is_one_value(text[start + 1 : end], entries)
    ]
    if not holding and groups(text)[:1] and text[0] in "([":
        holding = groups(text)[:1] if len(entries.split(text)) == 1 else []
    return (len(holding) == 1 and framed(text, holding[0])) or (text, Frame())


def _is_one_value(text: str, entries: Entries) -> bool:
    inner = groups(text)
    return len(entries.split(text)) == 1 and not (
        inner and text[0] in "([{" and (len(inner) > 1 or inner[0][1] == len(text) - 1)
    )


def read_vector(text: str, entries: Entries, part: CompoundPart) -> Vector:
    text = _TRANSPOSED.sub("", _value_text(text, part))
    text = re.sub(r"^<(.*)>", r"(\1)", text)
    if not part.sort.over_complex and _AXIS.search(text) and not re.search(r"[;|]|, ", text):
        return _along_axes(text, entries, _size(part)[0])
    inside, frame = _outline(text, entries)
    if groups(inside) == [(0, len(inside) - 1)]:
        inside = inside[1:-1]
    found = entries.split(inside)
    if len(found) < min(2, _size(part)[0]):
        raise NotThis
    return Vector.of(read_entries(found, frame, entries, part))


def _along_axes(text: str, entries: Entries, size: int) -> Vector:
    frame = Frame()
    around = [group for group in groups(text) if _AXIS.search(text[group[0] : group[1]])]
    if around:
        text, frame = (len(around) == 1 and framed(text, around[0])) or ("", frame)
    terms: list[tuple[int, str]] = []
    start = 0
    for axis in _AXIS.finditer(text):
        term, start = text[start : axis.start()].strip("*· "), axis.end()
        if terms and not term.startswith(("+", "-")):
            raise NotThis
        size_text = term.lstrip("+- ") or "1"
        if outer_matches(re.compile(r"(?<![eE^])[-+]"), size_text) or re.match(r"[-+] ?[-+]", term):
            raise NotThis
        terms.append((_AXES[axis[axis.lastindex or 0]], "-" * term.startswith("-") + size_text))
    behind = text[start:].strip()
    if not terms or behind.startswith(("+", "-", "/", "*", "^")):
        raise NotThis
    numbers = entries.numbers([term for _, term in terms], frame.around(Frame("", behind)))
    components = [0.0] * max(min(size, 3), *(place + 1 for place, _ in terms))
    for (place, _), number in zip(terms, numbers, strict=True):
        components[place] += number
    return Vector.of(components)


def read_matrix(text: str, entries: Entries, part: CompoundPart) -> Matrix:
    text, transposed = _TRANSPOSED.subn("", _value_text(text, part))
    inside, frame = _outline(text, entries)
    rows = [entries.split(row) for row in _rows(inside)]
    if max(len(rows), *map(len, rows)) > MAX_SIDE:
        raise Refusal(reasons.TOO_LARGE, limit=str(MAX_SIDE))
    if len({len(row) for row in rows}) > 1:
        raise Refusal(reasons.RAGGED)
    # One long line does not say where the rows end. [1,2; 3,4] is a square, unless a column is asked for.
    is_line = 1 in (len(rows), len(rows[0]))
    if is_line != (1 in _size(part)) and (is_line or re.search("[0-9],[0-9]", inside)):
        raise NotThis
    found = read_entries([entry for row in rows for entry in row], frame, entries, part)
    matrix = Matrix(Vector.of(found).entries, len(rows[0]))
    return matrix.transposed() if transposed % 2 else matrix


def _rows(inside: str) -> list[str]:
    pairs, between = groups(inside), inside
    for start, end in reversed(pairs):
        between = between[:start] + between[end + 1 :]
    rows = [inside[start + 1 : end].strip() for start, end in pairs]
    is_nested = bool(pairs) and not between.strip(",; ")
    # In [(1/2) (1/3); …] the round brackets hold entries.
    if is_nested and (inside[0] != "(" or all(re.search("[,;&]|[0-9] -?[0-9]", row) for row in rows)):
        return rows
    rows = split(_ROW_END, inside)
    return rows[:-1] if len(rows) > 1 and not rows[-1] else rows
