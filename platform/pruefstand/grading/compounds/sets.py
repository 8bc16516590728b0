"""Reads a finite set: `{-2, 1, 3}`, `3; -2`, `x1 = 2 and x2 = 3`, `1 ± √2`, `none`."""

import re

from exercises.formula.values.entries import MAX_LIST_LENGTH
from exercises.formula.values.sets import NumberSet
from exercises.variants.step_parts import CompoundPart
from pruefstand.grading.compounds import reasons
from pruefstand.grading.compounds.arrays import read_entries
from pruefstand.grading.compounds.brackets import Frame, framed, groups, labelled
from pruefstand.grading.compounds.entries import Entries, NotThis
from pruefstand.grading.reading.reasons import Refusal

EMPTY = re.compile(
    r"(?:[^=∈]{1,12}[=∈] ?)?(?:∅|[Øø]|\{ ?\}|\[ ?\]|(?:die )?leere?(?: menge)?|(?:the )?empty(?: set)?|none|"
    r"keine(?: reellen?)?(?: lösung(?:en)?| nullstellen?)?|no(?: real)? (?:solutions?|roots?))",
    re.IGNORECASE,
)
_JOINER = re.compile(r",? ?(?:\b(?:and|und|or|oder|sowie|bzw\.?)(?= )|[∨∧∪]| v )", re.IGNORECASE)
# The comma of x_1,2 = … separates nothing.
_LABEL = re.compile(r"(?<![\w.])[^\W\d]+(?:_?[({]?[0-9₀-₉]{1,2}(?:[,/][0-9₀-₉]{1,2})*[)}]?|_\w+)? ?[=∈] ?")


def read_set(text: str, entries: Entries, part: CompoundPart) -> NumberSet:
    if EMPTY.fullmatch(text):
        return NumberSet(())
    # Where each value has a label of its own, a comma within it is a decimal sign.
    labels = len(_LABEL.findall(text))
    text = _LABEL.sub("; " if labels > 1 else "", _JOINER.sub(";", text))
    text = text.replace(", ", ";") if ";" in text else text
    text = re.sub(r"[,; ]*;[; ]*", ";", text).strip("; ").replace("{;", "{")
    frame, pairs = Frame(), groups(text)
    if pairs and pairs[0][0] == 0:
        inside, own = framed(text, pairs[0]) or ("", frame)
        if inside and "," not in own.behind and (text[0] != "(" or len(entries.split(inside)) > 1):
            text, frame = inside, own
    elements = [labelled(element)[-1] for element in entries.split(text)]
    if any(element.count("±") > 1 or element.startswith(("{", "[")) for element in elements):
        raise NotThis
    elements = [element.replace("±", sign) for element in elements for sign in "+-"[: 1 + ("±" in element)]]
    if len(elements) > MAX_LIST_LENGTH:
        raise Refusal(reasons.TOO_MANY, limit=str(MAX_LIST_LENGTH))
    # "1 ±2" is one element, whatever its spacing.
    spaced = [re.sub(r"(?<=[0-9)]) ([-+])(?=[0-9.])", r" \1 ", e) if "±" in text else e for e in elements]
    return NumberSet.of(read_entries(spaced, frame, entries, part))
