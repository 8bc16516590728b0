"""Cuts a typed line into its statements and the words around them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from exercises.notation.signs import tidy_signs
from exercises.notation.unit_words import meanings
from pruefstand.grading.kinds.formula.tokens import spelling, tidy
from pruefstand.grading.working.names import Names
from pruefstand.grading.working.sides import is_unit_word, joined_symbols

_NUMBERING = re.compile(r"(?:\(?(?:[a-z]|[0-9]{1,2}|[IV]{1,3})\)|[0-9]{1,2}\.\)?|[•>]) +(?=[^\W\d_]|∑)")
_REMARK = re.compile(r"(?:#|//).*|[✓✔☑!?]+ *$")
_BREAK = re.compile(
    r"<?[=-]=?>|[→⇒⟹⟶⇔↔]|\\(?:Rightarrow|to)\b|(?<! ): |:$|(?:;|, | und | and )(?=[^=;()]*:?=)"
    r"|,? (?:mit|with|where|wobei|also|so|somit|weil|because|since|für|for|bei) "
)
_COMPARISON = re.compile(r"[<>≤≥≠≪≫]|!=|\\[lg]eq?\b")
# A quantity that is itself a least or a greatest value equals its bound.
_BOUNDS = dict.fromkeys(("≥", ">="), re.compile("min|erf|req")) | dict.fromkeys(
    ("≤", "<="), re.compile("zul|perm|allow")
)
_RESULT = re.compile(r"= ?-?[0-9]")
_SUM_SIGN = re.compile(r"(?:[Σ∑]|(?i:summe|sum)(?![a-z]))")
_WORDS_IN_BRACKETS = re.compile(r" [(\[]([^()\[\]]*)[)\]]$")
_WORD = re.compile(r"(?<![\w'\\])[^\W\d_]{2,}\.?(?![\w'(])")
_SHORT_WORDS = frozenset(
    re.findall(r"\w+", "in an am um im at on of to is ist aus auf lt zu ok OK per pro je Mio Zug")
)
_SIGNS = re.compile(r"[-+*/^()=]")


class Cut(NamedTuple):
    """`sides` are tidy. There are none in a comment, and an empty first one continues the line above."""

    sides: tuple[str, ...]
    before: str = ""
    after: str = ""


def cut_line(typed: str, names: Names) -> Iterator[Cut]:
    text = " ".join(tidy_signs(typed).split())
    numbering = _NUMBERING.match(text)
    if numbering:
        yield Cut((), numbering[0].strip())
    remark = _REMARK.search(text)
    text = text[numbering.end() if numbering else 0 : remark.start() if remark else None]
    start = 0
    for gap in (*_BREAK.finditer(text), None):
        if piece := text[start : gap.start() if gap else None].strip():
            yield from _cuts(piece, names)
        if gap:
            yield Cut((), gap[0].strip())
            start = gap.end()
    if remark:
        yield Cut((), remark[0])


def _cuts(piece: str, names: Names) -> Iterator[Cut]:
    """A calculation may follow a comparison: `d_min ≥ ∛(…) = 34 mm`, `τ ≤ R_e/S = 268 MPa`."""
    sign = _COMPARISON.search(piece)
    if not sign or "=" in piece[: sign.start()] or not _RESULT.search(piece, sign.end() + 1):
        yield _cut(piece, names)
        return
    left, right = piece[: sign.start()].strip(), piece[sign.end() :]
    written = sign[0] + "=" * right.startswith("=")
    right = right.lstrip("= ")
    bound = _BOUNDS.get(written)
    if bound and bound.search(left) and spelling(left) in names.symbols.asked:
        yield _cut(f"{left} = {right}", names)
    else:
        yield Cut((), f"{left} {written}".strip())
        yield _cut(right, names)


def _cut(piece: str, names: Names) -> Cut:
    after = ""
    if comparison := _COMPARISON.search(piece):
        piece, after = piece[: comparison.start()].strip(), piece[comparison.start() :]
    plain = names.with_stars(piece).replace("³√", "∛").replace("==", "=").replace("≙", "=")
    sides = [side.strip() for side in tidy(plain).split("=")]
    if len(sides) == 1:
        is_sum = not after and _SIGNS.search(sides[0]) and not _first_prose(sides[0], names)
        return Cut((sides[0],)) if is_sum else Cut((), f"{piece} {after}".strip())
    while len(sides) > 1 and not sides[-1].strip(". "):
        sides.pop()
    sides[0], before = _without_leading_words(sides[0], names)
    if _SUM_SIGN.match(sides[0]) and not names.knows(sides[0]):
        before = f"{before} {sides.pop(0)} =".strip()
    if sides:
        sides[-1], words = _without_trailing_words(sides[-1], names)
        after = f"{words} {after}".strip()
    if len(sides) < 2:
        return Cut((), f"{piece} {after}".strip())
    return Cut(tuple(sides), before, after)


def _is_prose(word: str, names: Names) -> bool:
    """Short words may be units, or symbols that follow each other."""
    word = word.rstrip(".")
    if word in _SHORT_WORDS:
        return not names.knows(word)
    return not (
        names.knows(word) or (is_unit_word(word) and not _is_counted(word)) or joined_symbols(word, names)
    )


def _is_counted(word: str) -> bool:
    """`Fläche` and `Schrauben` pass for units after a number."""
    return meanings(word) == ((),)


def _first_prose(text: str, names: Names) -> re.Match[str] | None:
    return next((word for word in _WORD.finditer(text) if _is_prose(word[0], names)), None)


def _without_leading_words(side: str, names: Names) -> tuple[str, str]:
    """`Gewichtskraft G` and `Summe M_A`."""
    if " " not in side or _SUM_SIGN.match(side):
        return side, ""
    end = 0
    for word in _WORD.finditer(side):
        if _SIGNS.search(side, 0, word.start()):
            break
        if _is_prose(word[0], names) and re.match(r",? [^-+*/^]", side[word.end() :]):
            end = word.end()
    return side[end:].lstrip(", "), side[:end]


def _without_trailing_words(side: str, names: Names) -> tuple[str, str]:
    """`20,1 mm² aus Tabelle` and `5 kN (Zug)`."""
    bracket = _WORDS_IN_BRACKETS.search(side)
    if bracket and not re.search(r"[+*/^]", bracket[1]) and _is_remark(bracket[1], names):
        rest, words = _without_trailing_words(side[: bracket.start()], names)
        return rest, f"{words}{bracket[0]}".strip()
    for word in _WORD.finditer(side):
        rest = side[: word.start()]
        follows_value = rest.endswith(" ") and rest.strip() and rest.strip()[-1] not in "+-*/^("
        # After a formula, a short word is a symbol that is not known yet: `k Dm`.
        is_factor = len(word[0]) < 4 and word[0] not in _SHORT_WORDS
        if follows_value and not is_factor and _is_prose(word[0], names):
            return rest.rstrip(", "), side[word.start() :]
    return side, ""


def _is_remark(text: str, names: Names) -> bool:
    return bool(re.fullmatch(r"M[0-9]+", text) or _first_prose(text, names))
