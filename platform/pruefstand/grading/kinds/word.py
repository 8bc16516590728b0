"""Marks a gap by its fixed wordings."""

from exercises.notation.signs import tidy_signs
from exercises.parts.base import Answer
from exercises.parts.word import WordPart
from pruefstand.grading.marks import Mark, Marker, typed_text


def _plain(text: str, match_case: bool) -> str:
    text = tidy_signs(text).replace("‚", "'")
    return text if match_case else text.casefold()


def _fits(text: str, pieces: list[str]) -> bool:
    """Without a regular expression, which many wildcards would make slow."""
    if len(pieces) == 1:
        return text == pieces[0]
    first, *middle, last = pieces
    if not text.startswith(first):
        return False
    reached = len(first)
    for piece in middle:
        if (found := text.find(piece, reached)) < 0:
            return False
        reached = found + len(piece)
    return text.endswith(last, reached)


def _read(part: WordPart, answer: Answer, lang: str) -> str:
    return " ".join(_plain(typed_text(answer, lang), part.match_case).split())


def _mark(part: WordPart, text: str, lang: str) -> Mark:
    for rule in part.rules:
        if _fits(text, [_plain(piece, part.match_case) for piece in rule.pieces]):
            return Mark.of_credit(rule.credit, rule.hint[lang])
    return Mark.of_credit(0)


MARKER = Marker(WordPart, _read, _mark)
