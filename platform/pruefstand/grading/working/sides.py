"""Reads one side of an equation. The quantity reader takes its units, and the formula reader the rest."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

from exercises.formula.tree import PI, Call, Name, Node, Number, Operation
from exercises.notation.unit_table import ZERO_CELSIUS
from exercises.notation.unit_words import meanings
from exercises.notation.units import Unit
from pruefstand.grading.kinds.formula.doubts import NUMBER, Doubts, other_readings
from pruefstand.grading.kinds.formula.parsing import tree_of
from pruefstand.grading.kinds.formula.tokens import Token, tokens_of
from pruefstand.grading.marks import Unreadable
from pruefstand.grading.reading.amounts import typed_unit
from pruefstand.grading.reading.expression import evaluate
from pruefstand.grading.reading.numerals import NUMERAL, both_meanings, is_ambiguous, read_numeral
from pruefstand.grading.reading.reasons import Refusal
from pruefstand.grading.reading.tidy import plain_signs
from pruefstand.grading.reading.tokens import tokenize
from pruefstand.grading.working.names import P_I, Names
from pruefstand.grading.working.values import typed_literal
from solvers.text import Text

_UNIT = Text("Einheit oder Formelzeichen?", "A unit or a symbol?")
_PI = Text("π oder p_i?", "π or p_i?")
_DIFFERENCE = Text("Temperatur oder Differenz?", "A temperature or a difference?")
_POWER_OF_TEN = Text("Gehört die Zehnerpotenz zur Zahl?", "Is the power of ten part of the number?")
_CUBE_ROOT = Text("Dreimal die Wurzel oder die dritte Wurzel?", "Three times the root, or the cube root?")

_ROOT_SIGN = re.compile(r" ?sqrt\b")
_NUMBER = re.compile(NUMERAL, re.VERBOSE)
_TIMES_TEN = re.compile(r" ?[*x] ?10 ?\^ ?(?:[({]([-+]?[0-9]{1,2})[)}]|([-+]?[0-9]{1,2})(?![0-9.,]))")
_POWER = r" ?\^ ?(?:[({]-?[0-9][)}]|-?[0-9](?![0-9.,]))"
_NUMBER_POWER = re.compile(_POWER)
_NAME = re.compile(r"[^\W\d_][\w']*")
_INDEXED_NAME = re.compile(r"[^\W\d_][\w']*(?:[.,]\w+)+'?")
_UNIT_WORD = r"(?:°[CK]|[°%‰€]|[^\W\d_]+(?:(?<=[ms])[234])?(?![\w'(]))"
_UNIT_POWER = rf"(?:{_POWER}|(?<=min)-1|(?<=\bs)-1)?"
_FIRST_UNIT = re.compile(rf"(?P<gap> ?)(?P<sign>1? ?/ ?)?(?P<word>{_UNIT_WORD}){_UNIT_POWER}")
_NEXT_UNIT = re.compile(
    rf"(?P<sign> ?[*/] ?| )(?:(?P<word>{_UNIT_WORD})|\((?P<group>[^\W\d][^()+]*)\)){_UNIT_POWER}"
)
# After a number these are units, even where the task has a symbol of that name.
_USUAL_UNITS = frozenset(re.findall(r"\S+", "m mm cm s h min N kN Nm Nmm kg W kW J K Pa MPa ° % °C rad"))
_TIMES = re.compile(r"(?<=[\w)] )x(?= [\w(])")
_LITERAL = "#"


@dataclass(frozen=True, slots=True)
class Side:
    """`trees` are its readings, the usual one first. Without any, `problem` says why."""

    text: str
    trees: tuple[Node, ...] = ()
    problem: str = ""
    # A name in it was taken for one in another case.
    is_guessed: bool = False


def read_side(text: str, names: Names) -> Side:
    plain = text if names.knows("x") else _TIMES.sub("*", text)
    guessed: list[str] = []

    def read(doubts: Doubts) -> Node:
        scanner = _Scanner(plain, names, doubts, guessed)
        try:
            tokens = list(scanner.tokens())
        except Refusal as refusal:
            raise Unreadable(refusal.worded(names.lang)) from None
        return _with_literals(tree_of(tokens, names.lang, doubts), scanner.literals)

    first, trees, problem = Doubts(), [], ""
    try:
        trees.append(read(first))
    except Unreadable as error:
        problem = re.sub(rf"{_LITERAL}[0-9]+|~", "", error.reason)
    trees += [tree for _, tree in other_readings(read, first, only_open=False)]
    return Side(text, tuple(trees), "" if trees else problem, bool(guessed))


def is_unit_word(word: str) -> bool:
    return bool(meanings(word.replace("μ", "µ")))


def joined_symbols(word: str, names: Names) -> list[Token]:
    """The known symbols and functions that a word such as πd is made of, or none."""
    try:
        return list(tokens_of(word, names.vocabulary, names.lang))
    except Unreadable:
        return []


class _Scanner:
    """A number with its unit becomes one token, so that `140 Nm / 0,05 m` divides by the metres too."""

    def __init__(self, text: str, names: Names, doubts: Doubts, guessed: list[str]) -> None:
        self.text, self.names, self.doubts, self.guessed = text, names, doubts, guessed
        self.at = 0
        self.literals: dict[str, Node] = {}

    def tokens(self) -> Iterator[Token]:
        while self.at < len(self.text):
            start, character = self.at, self.text[self.at]
            if number := _NUMBER.match(self.text, start):
                found = self.number(number)
            elif word := _NAME.match(self.text, start):
                found = self.word(word)
            else:
                self.at += 1
                found = list(tokens_of(character, self.names.vocabulary, self.names.lang))
                if character == ")" and not self.is_exponent_of_function() and (unit := self.unit()):
                    found.append(self.literal(Number(1, replace(unit, offset=0.0))))
            if found:
                yield found[0]._replace(after_space=self.text[start - 1 : start] == " ")
                yield from found[1:]

    def is_exponent_of_function(self) -> bool:
        return bool(
            re.search(r"(?:sin|cos|tan) ?\^ ?\(-?[0-9]\)$", self.text[max(self.at - 12, 0) : self.at])
        )

    def word(self, word: re.Match[str]) -> list[Token]:
        indexed = _INDEXED_NAME.match(self.text, self.at)
        if indexed and (self.names.knows(indexed[0]) or re.search(r"_|[0-9]$", word[0])):
            word = indexed
        self.at = word.end()
        may_be_pressure = word[0] == PI and self.names.p_i != PI
        if word[0] == P_I or (may_be_pressure and self.doubts.turns(_PI, self.at, is_open=False)):
            return [Token("symbol", self.names.key_of(P_I))]
        if found := joined_symbols(word[0], self.names):
            return found
        if key := self.names.in_other_case(word[0]):
            self.guessed.append(key)
        return [Token("symbol", key or self.names.own(word[0]))]

    def number(self, match: re.Match[str]) -> list[Token]:
        start, numeral = self.at, match[0]
        # The comma of `max(3, 4)` is no decimal sign.
        numeral = re.split(r"[.,] ", numeral)[0]
        self.at += len(numeral)
        root = _ROOT_SIGN.match(self.text, self.at) if numeral == "3" else None
        if root and self.doubts.turns(_CUBE_ROOT, start, is_open=False):
            self.at = root.end()
            return joined_symbols("cbrt", self.names)
        if is_ambiguous(numeral, self.names.lang) and self.doubts.turns(NUMBER, start, is_open=False):
            numeral = both_meanings(numeral)[0]
        value, digits = read_numeral(numeral)
        before = self.text[:start].rstrip(" -")[-1:]
        if before == "^":
            return [Token("number", repr(value))]
        ten = _TIMES_TEN.match(self.text, self.at)
        if ten and not (before == "/" and self.doubts.turns(_POWER_OF_TEN, start, is_open=False)):
            value, self.at = float(f"{value:.15f}e{ten[1] or ten[2]}"), ten.end()
        is_whole = not ten and not re.search("[.,eE]", numeral)
        return self.with_unit(value, digits, is_whole=is_whole)

    def with_unit(self, value: float, digits: int, *, is_whole: bool) -> list[Token]:
        end = self.at
        if power := _NUMBER_POWER.match(self.text, end):
            self.at = power.end()
        unit = self.unit()
        if unit is None:
            self.at = end
            if is_whole and value < 100:
                return [Token("number", f"{value:.0f}")]
            return [self.literal(typed_literal(value, digits, None, is_whole=is_whole))]
        if power is None:
            return [self.literal(typed_literal(value, digits, unit, is_whole=is_whole))]
        exponent = Number(int(re.sub(r"[^-0-9]", "", power[0])), typed_literal(1, 1, None).unit)
        raised = Operation("^", (typed_literal(value, digits, None, is_whole=is_whole), exponent))
        return [self.literal(Operation("*", (raised, Number(1, unit))))]

    def literal(self, node: Node) -> Token:
        name = f"{_LITERAL}{len(self.literals)}"
        self.literals[name] = node
        return Token("symbol", name)

    def unit(self) -> Unit | None:
        """Takes the longest unit that starts here."""
        match = _FIRST_UNIT.match(self.text, self.at)
        if not match or not self.is_unit(match["word"], match.start("word"), is_set_off=_is_set_off(match)):
            return None
        start, end = self.at, match.end()
        while match := _NEXT_UNIT.match(self.text, end):
            words = re.findall(_UNIT_WORD, match["group"]) if match["group"] else [match["word"]]
            is_tight = " " not in match["sign"] or (match["sign"] == " " and not self.names.knows(words[0]))
            if not words or (match["group"] and not _unit_of(match["group"])):
                break
            if not all(self.is_unit(word, match.start(), is_set_off=is_tight) for word in words):
                break
            end = match.end()
        unit = _unit_of(self.text[start:end].strip())
        if unit is None:
            return None
        self.at = end
        if unit.display == "°C" and not self.doubts.turns(_DIFFERENCE, start, is_open=False):
            return replace(unit, offset=ZERO_CELSIUS)
        return unit

    def is_unit(self, word: str, position: int, *, is_set_off: bool) -> bool:
        """`2 m` may be a length or twice a mass. The other reading is kept, and the dimensions decide."""
        stem = word.rstrip("234")
        if not is_unit_word(stem) or (stem != word and self.names.knows(word)):
            return False
        is_usual = stem in _USUAL_UNITS or stem in self.names.symbols.units
        if self.names.is_function(stem):
            return is_usual
        is_known = self.names.knows(stem)
        if not is_known and (is_usual or (len(stem) > 1 and not joined_symbols(stem, self.names))):
            return True
        return (is_usual and is_set_off) != self.doubts.turns(_UNIT, position, is_open=False)


def _is_set_off(first_unit: re.Match[str]) -> bool:
    return bool(first_unit["gap"] or first_unit["sign"]) or first_unit.end() == len(first_unit.string)


@lru_cache(maxsize=1024)
def _unit_of(text: str) -> Unit | None:
    spelt = plain_signs(f"1 1{text}" if text.startswith("/") else f"1 {text}")
    try:
        tokens = tokenize(spelt, 0, len(spelt))
        # Of mPa and MPa, an engineer means the second.
        words = {
            token.text: next((m for m in token.meanings if m and m[0][0].startswith("M")), token.meanings[0])
            for token in tokens
            if token.kind == "unit"
        }
        amount = evaluate(tokens, words)
        typed = typed_unit(amount.powers)
    except Refusal:
        return None
    if amount.number != 1:
        return None
    return Unit(typed.display, typed.factor, typed.dimension, typed.display, typed.angle_power)


def _with_literals(node: Node, literals: Mapping[str, Node]) -> Node:
    match node:
        case Name(name):
            return literals.get(name, node)
        case Number(value):
            return typed_literal(value, len(f"{value:.0f}"), None)
        case Operation() | Call():
            return replace(node, operands=tuple(_with_literals(part, literals) for part in node.operands))
    return node
