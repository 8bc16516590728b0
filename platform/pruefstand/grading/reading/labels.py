"""Finds the value among what stands around it: `F_S = 2*3,5 kN ≈ 7 kN.` is 7 kN."""

import re

from pruefstand.grading.reading import reasons
from pruefstand.grading.reading.reasons import Refusal

Span = tuple[int, int]

_RELATION = re.compile(r"=+>|->|[<>]=|:?=+|[<>≤≥]")
_BOUNDS = ("<", ">", "<=", ">=", "≤", "≥")
_JOINER = re.compile(
    r"(?:;|\b(?:oder|or|bzw|und|and|bis|to)\b|[^0-9], |, (?=[^\W\d]\S* ?=)|"
    r"\b(?:weil|da|denn|mit|bei|für|because|since|as|with|at|for)\b(?=.*=))(?=.*[0-9])",
    re.I,
)
_ARGUMENTS = re.compile(r"(?<=\w)\([^()]*\)")
_DIGIT = re.compile(r"[0-9]")
_STARTS_WITH_NUMBER = re.compile(r"[ (+-]*[.,]?[0-9]")
_NAME = r"[^\W\d](?:_\([^()]*\)|[\w,'])*+"
_HEDGES = (
    r"ca|circa|zirka|etwa|ungefähr|rund|rd|gerundet|mindestens|mind|höchstens|maximal|"
    r"aufgerundet|abgerundet|rounded|approx|approximately|about|around|roughly|at least|at most"
)
_LEAD = re.compile(
    rf"(?: |[a-z]\)|(?:{_HEDGES})(?![a-z])[.:]*|[ø⌀∅±]|\+/-|(?!(?:pi|π) ?:){_NAME}(?: {_NAME})* ?:)*+",
    re.IGNORECASE,
)
_TAIL = re.compile(rf"(?:[ .,;!…✓✔]|\((?:{_HEDGES})\.?\)|\((?:-|/)\)|(?<= )\(1\))*+$")
_UNIT_IN_LABEL = re.compile(r"(?:\[([^\[\]1-]+|1/[^\[\]]+)\]| in (\S+)) ?$")
_BARE_NUMBER = re.compile(r"[0-9., +-]+")


def value_spans(text: str, as_typed: str) -> list[Span]:
    """Where the value stands in `text`, and after it the unit of a label such as `F [kN] =`.

    `text` has plain signs, and `as_typed` the original ones at the same positions.
    """
    relations = list(_RELATION.finditer(text))
    start, end = 0, len(text)
    for relation in relations:
        if relation[0] in _BOUNDS and not _bounds_a_name(relation, relations[0]):
            raise Refusal(reasons.COMPARISON)
        if relation.end() == len(text):
            end = relation.start()
        else:
            start = relation.end()
    if _lists_several(text, relations):
        raise Refusal(reasons.SEVERAL_ANSWERS)
    if lead := _LEAD.match(text, start, end):
        start = lead.end()
    if tail := _TAIL.search(text, start, end):
        end = tail.start()
    if relations and _BARE_NUMBER.fullmatch(text, start, end):
        label = _UNIT_IN_LABEL.search(as_typed, 0, relations[0].start())
        if label and label.lastindex:
            return [(start, end), label.span(label.lastindex)]
    return [(start, end)]


def _bounds_a_name(relation: re.Match[str], first: re.Match[str]) -> bool:
    """`d ≥ 12 mm` states a result, while `1,8 > 1,5` and a bare `> 12 mm` do not."""
    name = relation.string[: relation.start()]
    is_strict = relation[0] in "<>"
    return relation is first and not _STARTS_WITH_NUMBER.match(name) and bool(name or not is_strict)


def _lists_several(text: str, relations: list[re.Match[str]]) -> bool:
    after_label = relations[0].end() if relations and not _STARTS_WITH_NUMBER.match(text) else 0
    # A chain may list arguments on the way: max(3 kN; 7 kN).
    values = _ARGUMENTS.sub("0", text[after_label:])
    first_digit = _DIGIT.search(values)
    return bool(first_digit and _JOINER.search(values, first_digit.end()))
