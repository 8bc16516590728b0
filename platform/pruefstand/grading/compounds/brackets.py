"""The outline of a compound answer: its label, its brackets, and what stands around and between them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from exercises.notation.signs import tidy_signs
from pruefstand.grading.reading import reasons
from pruefstand.grading.reading.expression import MAX_DEPTH
from pruefstand.grading.reading.reasons import Refusal
from pruefstand.grading.reading.tidy import clean

OPENING, CLOSING = "([{", ")]}"

_GROUPING_SPACE = re.compile("(?<=[0-9])\u202f(?=[0-9]{3})")
_SET_MINUS = re.compile(r"(?<=[Rℝ\])\[}]) ?\\ ?(?=[\[\](]|\{(?!.*\\\}))")
_MATRIX = re.compile(r"\\(begin|end)\{(?:[pbB]?matrix|array)\}(?:\{[lcr]+\})?")
_COMMANDS = {
    r"\\\\": ";",
    r"\\(?:left|right)(?![a-z])": "",
    r"\\\{": "⦃",
    r"\\\}": "⦄",
    r"\\mathbb\{R\}": "ℝ",
    r"\\infty": "∞",
    r"\\(?:cup|lor|vee)": "∪",
    r"\\(?:land|wedge)": "∧",
    r"\\setminus": "∖",
    r"\\(?:emptyset|varnothing)": "∅",
    r"\\in(?![a-z])": "∈",
    r"\\mid": "|",
    r"\\neq?(?![a-z])": "≠",
    r"\\angle": "∠",
}
_SIGNS = str.maketrans(
    {"⦃": "{", "⦄": "}", "⟨": "(", "⟩": ")", "∡": "∠", "∢": "∠", "≈": "=", "∣": "|", "\n": ";"}
)
_LABEL_END = re.compile(r"(?<![<>!=])=(?![<>=])|∈|(?<=[^\W\d]):")


class Frame(NamedTuple):
    """What stands before and behind the brackets, and so holds for every entry: `1/6 · […] mm`."""

    before: str = ""
    behind: str = ""

    def around(self, inner: "Frame") -> "Frame":
        before = (
            f"({self.before})*({inner.before})"
            if self.before and inner.before
            else self.before + inner.before
        )
        return Frame(before, f"{inner.behind} {self.behind}".strip())


def prepared(text: str) -> str:
    """Without LaTeX and pasted look-alikes, but with its brackets as they were typed."""
    text = _SET_MINUS.sub("∖", tidy_signs(_GROUPING_SPACE.sub("", text)).strip())
    if "\\" in text or text.count("$") > 1:
        text = _MATRIX.sub(lambda command: "[" if command[1] == "begin" else "]", text)
        for command, sign in _COMMANDS.items():
            text = re.sub(command, sign, text)
        text = clean(text)
    text = text.translate(_SIGNS).replace("+/-", "±").replace("+-", "±")
    return re.sub(r"(?<!\.)\.$", "", " ".join(text.split()))


def _depths(text: str) -> Iterator[int]:
    """For each character. A bracket itself is outside."""
    depth = 0
    for sign in text:
        depth -= sign in CLOSING
        if depth < 0:
            raise Refusal(reasons.BRACKETS)
        if depth > MAX_DEPTH:
            raise Refusal(reasons.TOO_DEEP)
        yield depth
        depth += sign in OPENING
    if depth:
        raise Refusal(reasons.BRACKETS)


def outer_matches(pattern: re.Pattern[str], text: str) -> list[re.Match[str]]:
    """Those outside all brackets."""
    depths = [*_depths(text), 0]
    return [match for match in pattern.finditer(text) if not depths[match.start()]]


def split(pattern: re.Pattern[str], text: str) -> list[str]:
    cuts = [0, *(place for match in outer_matches(pattern, text) for place in match.span()), len(text)]
    return [text[start:end].strip() for start, end in zip(cuts[::2], cuts[1::2], strict=True)]


def groups(text: str) -> list[tuple[int, int]]:
    """Where each outermost pair of brackets opens and closes."""
    places = [at for at, depth in enumerate(_depths(text)) if not depth and text[at] in OPENING + CLOSING]
    return list(zip(places[::2], places[1::2], strict=True))


def labelled(text: str) -> list[str]:
    """The links of `M = r × F = (…)`. The last is the value."""
    return split(_LABEL_END, text)


def framed(text: str, group: tuple[int, int]) -> tuple[str, Frame] | None:
    """The inside of these brackets, if all around them is a factor or a unit."""
    before, behind = text[: group[0]].strip().rstrip("*·× "), text[group[1] + 1 :].strip()
    if before.endswith(("/", "^", "√", "sqrt")) or re.search(r"^[-^²³]|[+±;]| - ", behind):
        return None
    if re.search(r"[^eE^(*/ ] ?[-+±;]", before):
        return None
    return text[group[0] + 1 : group[1]].strip(), Frame({"-": "-1", "+": ""}.get(before, before), behind)
