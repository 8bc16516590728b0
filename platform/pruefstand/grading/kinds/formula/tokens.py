"""Cuts a typed formula into numbers, symbols, functions and signs, however they are spelt."""

import math
import re
import unicodedata
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Literal, NamedTuple

from exercises.formula.functions import FUNCTIONS
from exercises.formula.tree import PI
from exercises.notation.numbers import GREEK
from exercises.notation.signs import tidy_signs
from exercises.parts.formula import FormulaSymbol
from pruefstand.grading.kinds.formula.doubts import LETTER_E, LOGARITHM, NUMBER, Doubts
from pruefstand.grading.marks import Unreadable
from pruefstand.grading.reading.numerals import is_ambiguous
from solvers.text import Text

_UNKNOWN = Text(
    "„{word}“ gehört nicht zu den Formelzeichen dieser Aufgabe. Verwenden Sie {symbols} und keine Einheiten.",
    "'{word}' is not among the symbols of this question. Use {symbols}, and no units.",
)
_WHICH_CASE = Text(
    "„{word}“ kann {names} sein. Achten Sie auf Groß- und Kleinschreibung.",
    "'{word}' could be {names}. Mind the letter case.",
)
_STRANGE_SIGN = Text("Das Zeichen „{sign}“ ist hier nicht lesbar.", "The sign '{sign}' cannot be read here.")
_TOO_LARGE = Text("Die Zahl {number} ist zu groß.", "The number {number} is too large.")
_THOUSANDS = Text(
    "Bitte schreiben Sie {number} ohne Tausenderzeichen und ohne Endnullen.",
    "Please write {number} without a thousands separator or trailing zeros.",
)


class Token(NamedTuple):
    kind: Literal["number", "symbol", "function", "sign"]
    text: str
    after_space: bool = False


_FUNCTION_NAMES = {name: name for name in (*FUNCTIONS, "frac", "cot", "log")} | {
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
    "lg": "log10",
    "sgn": "sign",
    "wurzel": "sqrt",
    "betrag": "abs",
    "dfrac": "frac",
    "tfrac": "frac",
}
_GREEK_NAMES = {letter: name for name, letter in GREEK.items()}
_SIGNS = str.maketrans(
    dict.fromkeys("·×∗", "*")
    | dict.fromkeys("÷:∕⁄", "/")
    | {"√": " sqrt ", "∛": " cbrt ", "∆": "Δ", "≈": "=", "$": " ", "ˆ": "^"}
)
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\(?:left|right|[bB]igg?[lr]?|displaystyle)(?![A-Za-z])|\\[,;! ()\[\]]", " "),
        (r"\\(?:cdot|times)", "*"),
        (r"\\div", "/"),
        (r"\{,\}", ","),
        (r"\\(?:text|mathrm|mathit|operatorname)\s*\{([^{}]*)\}", r"\1"),
        (r"\\sqrt\[3\]", " cbrt "),
        (r"(\\[dt]?frac)\s*([0-9])([0-9])", r"\1{\2}{\3}"),
        (r"\\var(?=[a-z])", r"\\"),
        (r" ?_ ?[{(]([^{}()]*)[})]", lambda index: "_" + re.sub(r"[\\\s]", "", index[1]) + " "),
        (r" ?_ ?\\?", "_"),
        (r"\\(?=[A-Za-z])", " "),
        (r"\*\*", "^"),
        (r"[.;]\s*$", ""),
    )
]
_SIGN_OF_A_REWRITE = re.compile(r"[\\_{.;]|\*\*")
_NUMBER = re.compile(r"(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+)(?P<exponent>[eE][+-]?[0-9]+)?")
_WORD = re.compile(r"[^\W\d_][\w']*")
# `F_M,max` and `R_p0.2` are one word.
_INDEXED_WORD = re.compile(r"[^\W\d_][\w']*(?:[.,]\w+)+")
_TWO_WORDS = re.compile(r"[^\W\d_]+ \w+")
_RAISED = re.compile("[⁺⁻⁽⁾⁰¹²³⁴-⁹ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵖʳˢᵗᵘᵛʷˣʸᶻᵅᵝᵞᵟᵠ]+")
_LONGEST_WORD = 80
_PLAIN_EXPONENT = re.compile(r" ?\^ ?(?:[({]-?[0-9]+[)}]|-?[0-9]+(?![\w.,]))")
_CARET = re.compile(r" ?\^")
# Euler's number.
EULER = "ℯ"


def tidy(typed: str) -> str:
    """LaTeX and Unicode as plain signs."""
    text = re.sub(_RAISED, r"^(\g<0>)", tidy_signs(typed).replace(":=", "=").translate(_SIGNS))
    text = re.sub("[¼-¾⅐-⅞]", r"(\g<0>)", text)
    text = " ".join(tidy_signs(unicodedata.normalize("NFKC", text)).translate(_SIGNS).split())
    text = "".join(filter(str.isprintable, text))
    for pattern, replacement in _REWRITES if _SIGN_OF_A_REWRITE.search(text) else ():
        text = pattern.sub(replacement, text)
    return text.strip()


def spelling(word: str) -> str:
    """What `δ_P`, `deltaP` and `delta_P` share."""
    return "".join(_letters(word))


@lru_cache(maxsize=1024)
def _letters(word: str) -> tuple[str, ...]:
    """One entry a character; the marks that set off an index become empty."""
    word = re.sub("(?i)(eps)ilon", r"\1", word)
    return tuple("" if character in "_.," else _GREEK_NAMES.get(character, character) for character in word)


class Vocabulary(NamedTuple):
    names: tuple[str, ...]
    exact: Mapping[str, Token]
    any_case: Mapping[str, tuple[Token, ...]]


@lru_cache(maxsize=512)
def vocabulary(symbols: tuple[FormulaSymbol, ...]) -> Vocabulary:
    exact = {spelt: Token("function", name) for spelt, name in _FUNCTION_NAMES.items()}
    exact[PI] = Token("symbol", PI)
    exact |= {
        spelling(tidy(also)): Token("symbol", symbol.name) for symbol in symbols for also in symbol.also
    }
    exact |= {spelling(symbol.name): Token("symbol", symbol.name) for symbol in symbols}
    any_case: dict[str, tuple[Token, ...]] = {}
    for spelt, token in exact.items():
        any_case[spelt.lower()] = tuple(dict.fromkeys((*any_case.get(spelt.lower(), ()), token)))
    return Vocabulary(tuple(symbol.name for symbol in symbols), exact, any_case)


def tokens_of(text: str, known: Vocabulary, lang: str, doubts: Doubts | None = None) -> Iterator[Token]:
    """`text` is tidy."""
    doubts = doubts or Doubts()
    position = 0
    while position < len(text):
        character, after_space = text[position], text[position - 1 : position] == " "
        end = position + 1
        if character in "+-*/^()[]{}|,;°":
            yield Token("sign", character, after_space)
        elif number := _NUMBER.match(text, position):
            end = number.start("exponent") if _is_difference(number, known, doubts) else number.end()
            digits = _digits(text[position:end], lang)
            if is_ambiguous(text[position:end], lang) and doubts.turns(NUMBER, position, is_open=False):
                digits = digits.replace(".", "")
            yield Token("number", digits, after_space)
        elif _WORD.match(text, position):
            found, end = _with_euler(text, position, known, doubts) or _word(text, position, known, lang)
            for token in (found[0]._replace(after_space=True), *found[1:]) if after_space else found:
                if token[:2] == ("function", "log"):
                    is_decimal = doubts.turns(LOGARITHM, position, is_open=True)
                    yield token._replace(text="log10" if is_decimal else "ln")
                else:
                    yield token
        elif character != " ":
            raise Unreadable(_STRANGE_SIGN.format(lang, sign=character))
        position = end


def _is_difference(number: re.Match[str], known: Vocabulary, doubts: Doubts) -> bool:
    """With a symbol e, `2e-1` may be 2·e − 1."""
    exponent = number["exponent"] or ""
    if exponent[:1] not in known.exact or exponent[1] not in "+-":
        return False
    return doubts.turns(LETTER_E, number.start(), is_open=not re.search("[.,]", number[0]))


def _digits(number: str, lang: str) -> str:
    if re.fullmatch(r"[1-9][0-9]{0,2}[.,]000", number):
        raise Unreadable(_THOUSANDS.format(lang, number=number))
    if not math.isfinite(float(number.replace(",", "."))):
        raise Unreadable(_TOO_LARGE.format(lang, number=number[:20]))
    return number.replace(",", ".")


def _with_euler(
    text: str, position: int, known: Vocabulary, doubts: Doubts
) -> tuple[tuple[Token, ...], int] | None:
    """A word whose last letter is Euler's number: `e`, and before a power also `xe` or `F_1e`."""
    for pattern in (_INDEXED_WORD, _WORD) if "e" in text or "E" in text else ():
        word = pattern.match(text, position)
        if not word or len(word[0]) > _LONGEST_WORD or word[0][-1] not in "eE":
            continue
        stem, end = word[0][:-1], word.end()
        is_base = bool(_CARET.match(text, end))
        before = _factors(stem, known) if stem and stem[-1] not in "_.," else ()
        if (stem and not before) or not (is_base or word[0] == "e"):
            continue
        if rival := _factors(word[0], known):
            is_exact = any(
                token == rival[-1] and spelling(word[0]).endswith(spelt)
                for spelt, token in known.exact.items()
            )
            is_plain = not is_base or bool(_PLAIN_EXPONENT.match(text, end))
            if is_plain and (is_exact or not is_base):
                return None
            # Beside a symbol E, e^(-t/τ) is clear and e² is not. Beside a symbol e it is the reverse.
            if (is_exact or is_plain) and doubts.turns(LETTER_E, position, is_open=True):
                return None
        return (*before, Token("symbol", EULER)), end
    return None


def _word(text: str, position: int, known: Vocabulary, lang: str) -> tuple[tuple[Token, ...], int]:
    words = [
        match for pattern in (_INDEXED_WORD, _WORD, _TWO_WORDS) if (match := pattern.match(text, position))
    ]
    for word in words:
        if len(word[0]) <= _LONGEST_WORD and (found := _factors(word[0].replace(" ", "_"), known)):
            return found, word.end()
    unknown = next(word[0] for word in words if word.re is _WORD)[:_LONGEST_WORD]
    if rivals := known.any_case.get(spelling(unknown).lower()):
        raise Unreadable(_WHICH_CASE.format(lang, word=unknown, names=" / ".join(t.text for t in rivals)))
    raise Unreadable(_UNKNOWN.format(lang, word=unknown, symbols=", ".join(known.names)))


def _factors(word: str, known: Vocabulary) -> tuple[Token, ...]:
    """A word as the symbols that it joins, with the fewest in the wrong case and then the fewest of all."""
    letters = _letters(word)
    if whole := known.exact.get("".join(letters)):
        return (whole,)
    # No cut parts a letter from its index.
    cuts = [0, *(i for i in range(1, len(letters)) if letters[i - 1] and letters[i]), len(letters)]
    best: dict[int, tuple[int, int, tuple[Token, ...]]] = {0: (0, 0, ())}
    for index, start in enumerate(cuts):
        if start not in best:
            continue
        slips, count, before = best[start]
        for end in cuts[index + 1 :]:
            piece = "".join(letters[start:end])
            token, slip = known.exact.get(piece), 0
            if token is None and len(rivals := known.any_case.get(piece.lower(), ())) == 1:
                token, slip = rivals[0], 1
            if token is None and before and before[-1].kind == "function" and re.fullmatch("[0-9]+", piece):
                token = Token("number", piece) if all(letters[start:end]) else None
            if token and (end not in best or (slips + slip, count + 1) < best[end][:2]):
                best[end] = (slips + slip, count + 1, (*before, token))
    return best[len(letters)][2] if len(letters) in best else ()
