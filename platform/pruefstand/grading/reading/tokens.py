"""Splits a value into numbers, operators and unit words."""

import re
from typing import NamedTuple

from exercises.notation.units import MONEY
from pruefstand.grading.reading import reasons
from pruefstand.grading.reading.functions import FUNCTIONS
from pruefstand.grading.reading.numerals import NUMERAL
from pruefstand.grading.reading.reasons import Refusal
from pruefstand.grading.reading.vocabulary import LOOSE_PREFIXES, SUBDIVISIONS, SYMBOLS, Powers, meanings


class Token(NamedTuple):
    """`kind` is number, fraction, scale, unit, function, π, √, or the operator or bracket itself."""

    kind: str
    text: str
    start: int = 0
    meanings: tuple[Powers, ...] = ()


SCALES = dict.fromkeys(("tsd", "tausend", "thousand"), 1e3)
SCALES |= dict.fromkeys(("mio", "mill", "million", "millionen", "millions"), 1e6)
SCALES |= dict.fromkeys(("mrd", "milliarde", "milliarden"), 1e9)

_OPERATOR_WORDS = {
    word: kind
    for kind, words in {
        "+": "plus",
        "-": "minus",
        "*": "x mal times",
        "/": "pro per je durch geteiltdurch dividedby inder",
        "^": "hoch",
        "√": "sqrt wurzel wurzelaus root",
        "π": "pi",
    }.items()
    for word in words.split()
}
_POWER_WORDS = {"squared": "2", "quadrat": "2", "zumquadrat": "2", "cubed": "3"}
_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LOWERED = str.maketrans(_SUPERSCRIPTS + "⁻", "0123456789-", "^⁺ ")
_LETTER = "[A-Za-zÄÖÜäöüßµΩ€£$]"
_PHRASES = (
    r"(?:°|grad|deg|degrees?)[ ]?(?:c|celsius|k|kelvin)|per[ ]cent|per[ ]mille|in[ ]der|geteilt[ ]durch|"
    r"db[ ]?\(a\)|divided[ ]by|wurzel[ ]aus|zum[ ]quadrat"
)
_TOKEN = re.compile(
    rf"""[ ]*(?:
        (?P<number>{NUMERAL})
      | (?P<one>¹(?=[ ]?/[ ]?{_LETTER}))(?<=[ ]¹)
      | (?P<degree>\^°|(?<!\*10)(?<!\*[ ]10)(?<!x10)(?<!x[ ]10)⁰(?![{_SUPERSCRIPTS}]))
      | (?P<raised>\^?(?:[-⁻⁺]?[{_SUPERSCRIPTS}]+|⁻[0-9]+))
      | (?P<word>(?i:{_PHRASES})(?!{_LETTER})
            | (?i:(?:{"|".join(LOOSE_PREFIXES)})[ -](?={_LETTER}))*{_LETTER}+ | '' | [°%‰'"])(?:\.(?![0-9]))?
      | (?P<fraction>[¼-¾⅐-⅞])
      | (?P<tolerance>±|\+/-)
      | (?P<operator>\*\*|[-+*/:^()π√])
      | (?P<other>.)
    )""",
    re.VERBOSE,
)
# An exponent that lost its caret: mm2, min-1, W m-2 K-1. In "5 kN-2 kN" the sign is a minus.
_BARE_EXPONENT = re.compile(
    rf"[234](?![0-9]|[.,][0-9])|(?<=m) [234]$|-[1-4](?=$|\)|[ *]{_LETTER}+-[1-4])|(?<=[nsK]) - ?1$"
)
_LETTER_O = re.compile(r"[0-9][.,]?[Oo](?![a-z]{2})|(?<![A-Za-z])[Oo]+[.,]?[0-9]")
_CLOCK_TIME = re.compile(r"(?<![0-9.,])[0-9]+:[0-5][0-9] ?(?:h|min|std|stunde)", re.IGNORECASE)
_ANY_NUMBER = re.compile(r"[0-9¼-¾⅐-⅞π]|\bpi\b", re.IGNORECASE)
_METRE_SECOND: Powers = (("m", 1), ("s", 1))


def require_number(text: str, start: int, end: int) -> None:
    if not _ANY_NUMBER.search(text, start, end):
        raise Refusal(reasons.NO_NUMBER)


def tokenize(text: str, start: int, end: int) -> list[Token]:
    """The tokens of `text[start:end]`, which has plain signs."""
    if _CLOCK_TIME.search(text, start, end):
        raise Refusal(reasons.CLOCK_TIME)
    tokens: list[Token] = []
    while match := _TOKEN.match(text, start, end):
        group = match.lastgroup or "other"
        typed, start = match[group], match.end()
        if group in ("number", "fraction"):
            tokens.append(Token(group, typed, match.start(group)))
        elif group == "one":
            tokens.append(Token("number", "1"))
        elif group == "degree":
            tokens.append(Token("unit", "°", meanings=meanings("°")))
        elif group == "raised":
            tokens += _exponent(typed)
        elif group == "operator":
            tokens.append(Token({"**": "^", ":": "/"}.get(typed, typed), typed))
        elif group == "word":
            start = _add_word(tokens, match, end)
        elif group == "tolerance":
            raise Refusal(reasons.COMPARISON)
        else:
            raise Refusal(reasons.UNKNOWN_SIGN, sign=typed)
    tokens = _with_currency_last(tokens)
    return [_with_metre_second(token, tokens[at + 1 : at + 4]) for at, token in enumerate(tokens)]


def _add_word(tokens: list[Token], match: re.Match[str], end: int) -> int:
    """Returns where the next token starts."""
    text, word = match.string, re.sub("[ -]", "", match["word"])
    lower = word.lower()
    # "3 x 4" multiplies, and "3 x" counts.
    if lower in _OPERATOR_WORDS and not (match.end() == end and meanings(word)):
        tokens.append(Token(_OPERATOR_WORDS[lower], word))
    elif lower in FUNCTIONS:
        tokens.append(Token("function", lower))
    elif lower in _POWER_WORDS:
        tokens += _exponent(_POWER_WORDS[lower])
    elif lower in SCALES:
        tokens.append(Token("scale", lower))
    elif lower.endswith("fach") and lower != "fach":
        raise Refusal(reasons.CHANGES_VALUE, word=word)
    elif found := meanings(word):
        # The hyphen of "N-m" and "3-fach" is no minus.
        if (
            len(tokens) > 1
            and tokens[-1].kind == "-"
            and text[match.start("word") - 1] == "-"
            and not _is_money(found[0])
        ):
            tokens.pop()
        tokens.append(Token("unit", word, meanings=found))
        exponent = (
            None
            if _is_money(found[0]) and _starts_term(tokens)
            else _BARE_EXPONENT.match(text, match.end(), end)
        )
        if exponent and not (_is_subdivided(found[0]) and exponent[0].isdigit() and exponent.end() < end):
            tokens += _exponent(exponent[0])
            return exponent.end()
    elif _LETTER_O.search(text, max(match.start("word") - 2, 0), min(match.end() + 2, end)):
        raise Refusal(reasons.LETTER_O)
    else:
        raise Refusal(reasons.UNKNOWN_WORD, word=match["word"])
    return match.end()


def _with_currency_last(tokens: list[Token]) -> list[Token]:
    """€5 and -€5 as 5 € and -5 €."""
    for at in range(len(tokens) - 1):
        token = tokens[at]
        if token.kind != "unit" or not _is_money(token.meanings[0]):
            continue
        if at == 0 or tokens[at - 1].kind in ("+", "-", "(", "*"):
            end = at + 1 + (tokens[at + 1].kind in ("+", "-"))
            if end < len(tokens) and tokens[end].kind == "number":
                end += 1 + (end + 1 < len(tokens) and tokens[end + 1].kind == "scale")
                tokens[at:end] = [*tokens[at + 1 : end], token]
    return tokens


def _starts_term(tokens: list[Token]) -> bool:
    return len(tokens) == 1 or tokens[-2].kind in ("+", "-", "(")


def _is_money(powers: Powers) -> bool:
    return len(powers) == 1 and SYMBOLS[powers[0][0]][1] == MONEY


def _is_subdivided(powers: Powers) -> bool:
    return len(powers) == 1 and powers[0][0] in SUBDIVISIONS


def _exponent(typed: str) -> list[Token]:
    digits = typed.translate(_LOWERED)
    sign = [Token("-", "-")] if digits.startswith("-") else []
    return [Token("^", typed), *sign, Token("number", digits.lstrip("-"))]


def _with_metre_second(token: Token, following: list[Token]) -> Token:
    """ms is a millisecond, but ms⁻¹ is also a usual way to write m/s."""
    if token.text == "ms" and [t.kind for t in following if t.kind != "("][:2] == ["^", "-"]:
        return token._replace(text="ms⁻", meanings=(*token.meanings, _METRE_SECOND))
    return token
