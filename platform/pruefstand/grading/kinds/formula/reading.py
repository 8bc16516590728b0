"""Reads a formula as students write it. Products need no sign, so the symbols must be known."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from exercises.formula.functions import FUNCTIONS
from exercises.formula.parser import MAX_DEPTH
from exercises.formula.tree import PI, Call, Name, Node, Number, Operation, walk
from exercises.notation.units import parse_unit
from exercises.parts.formula import FormulaPart
from pruefstand.grading.kinds.formula.tokens import EULER, Token, spelling, tidy, tokens_of, vocabulary
from pruefstand.grading.marks import Unreadable
from solvers.text import Text

_INCOMPLETE = Text("Die Formel ist unvollständig.", "The formula is incomplete.")
_BRACKETS = Text("Die Klammern gehen nicht auf.", "The brackets do not match.")
_UNEXPECTED = Text("Die Formel ist bei „{token}“ nicht lesbar.", "The formula cannot be read at '{token}'.")
_NO_OPERATOR = Text("Vor {token} fehlt ein Rechenzeichen.", "An operator is missing before {token}.")
_ARGUMENTS = Text("Die Zahl der Argumente passt nicht zu {token}.", "Wrong number of arguments for {token}.")
_TOO_DEEP = Text("Die Formel ist zu verschachtelt.", "The formula is nested too deeply.")
_NOT_SOLVED = Text(
    "Bitte lösen Sie nach der gesuchten Größe auf und geben Sie nur die rechte Seite ein.",
    "Please solve for the quantity that is asked, and enter only the right side.",
)
_WHICH_DIVISOR = Text(
    "Was gehört in den Nenner? Bitte setzen Sie Klammern.", "What is in the denominator? Please add brackets."
)

_CLOSING = {"(": ")", "[": "]", "{": "}", "|": "|"}
_END = Token("sign", "")
_LABEL = re.compile(r"[^\W\d_][\w,.']*(?: \w+)? ?(?:\([\w, ]*\))?")
_LEVELS = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2, "^": 3}


class TypedFormula(NamedTuple):
    tree: Node
    # It holds a number such as 0.333 or 3.14.
    is_rounded: bool


def read_formula(typed: str, part: FormulaPart, lang: str) -> TypedFormula:
    tokens = list(tokens_of(_right_side(tidy(typed), part, lang), vocabulary(part.symbols), lang))
    parser = _Parser(tokens, lang, wide_divisor=False)
    tree = parser.formula()
    if parser.met_open_divisor:
        trees = (_Parser(tokens, lang, wide_divisor=True).formula(), tree)
        raise Unreadable(_WHICH_DIVISOR[lang], tuple(as_text(reading, lang) for reading in trees))
    decimals = (token.text for token in tokens if token.kind == "number" and "." in token.text)
    return TypedFormula(tree, any(len(number.replace(".", "").strip("0")) >= 3 for number in decimals))


def as_text(node: Node, lang: str, level: int = 0) -> str:
    """A tree in a form that reads back as the same formula."""
    match node:
        case Name(name):
            return name
        case Number(value):
            return f"{value:.12g}".replace(".", "," if lang.startswith("de") else ".")
        case Call(function, operands):
            return f"{function}({'; '.join(as_text(operand, lang) for operand in operands)})"
        case Operation(sign, operands):
            own = _LEVELS[sign]
            right = as_text(operands[-1], lang, own + 1)
            if sign == "neg":
                text = f"-{right}"
            else:
                gap = "" if sign == "^" else " "
                text = gap.join(
                    (as_text(operands[0], lang, own + (sign == "^")), sign.replace("*", "·"), right)
                )
            return f"({text})" if own < level else text
    raise AssertionError(node)


def _right_side(text: str, part: FormulaPart, lang: str) -> str:
    """Of `Φ = a = b`, the last expression; `b = Φ` is understood too."""
    *earlier, last = (side.strip() for side in text.split("="))
    asked = spelling(part.symbol).lower()
    if earlier and asked and spelling(last).lower() == asked:
        return earlier[-1]
    if earlier and earlier[0]:
        label = spelling(earlier[0])
        is_other_symbol = label in vocabulary(part.symbols).exact and label.lower() != asked
        if is_other_symbol or not _LABEL.fullmatch(earlier[0]):
            raise Unreadable(_NOT_SOLVED[lang])
    return last


def _number(value: float) -> Number:
    return Number(value, parse_unit(""))


class _Parser:
    """`a/b c` has two readings: with `wide_divisor` it is a/(b·c), and without it (a/b)·c."""

    def __init__(self, tokens: Sequence[Token], lang: str, *, wide_divisor: bool) -> None:
        self.waiting = [_END, *reversed(tokens)]
        self.lang = lang
        self.wide_divisor = wide_divisor
        self.met_open_divisor = False
        self.depth = 0
        self.open_bars = 0

    def formula(self) -> Node:
        tree = self.sum()
        if self.next is not _END:
            raise self.error(_BRACKETS if self.next.text in _CLOSING.values() else _UNEXPECTED)
        if any(depth > MAX_DEPTH for _, depth in walk(tree)):
            raise self.error(_TOO_DEEP)
        return tree

    @property
    def next(self) -> Token:
        return self.waiting[-1]

    def error(self, message: Text, token: str = "") -> Unreadable:
        return Unreadable(message.format(self.lang, token=token or self.next.text))

    def take(self, *signs: str) -> str:
        return self.waiting.pop().text if self.next.text in signs else ""

    def at_factor(self) -> bool:
        if self.next.text == "|":
            return not self.open_bars
        return self.next.kind != "sign" or self.next.text in _CLOSING

    def sum(self) -> Node:
        node = self.product()
        while sign := self.take("+", "-"):
            node = Operation(sign, (node, self.product()))
        return node

    def product(self) -> Node:
        node = self.signed()
        while True:
            if self.take("/"):
                node = Operation("/", (node, self.divisor(node)))
            elif self.take("*") or self.at_factor():
                node = Operation("*", (node, self.signed()))
            else:
                return node

    def divisor(self, dividend: Node) -> Node:
        node = self.signed()
        # `1/2 c s²` is a coefficient, as everyone means it.
        if isinstance(dividend, Number) and isinstance(node, Number) and self.next.after_space:
            return node
        self.met_open_divisor |= self.at_factor()
        while self.wide_divisor and self.at_factor():
            node = Operation("*", (node, self.signed()))
        return node

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.error(_TOO_DEEP)
        sign = self.take("+", "-")
        node = self.signed() if sign else self.power()
        self.depth -= 1
        return Operation("neg", (node,)) if sign == "-" else node

    def power(self) -> Node:
        if self.next.text == EULER:
            del self.waiting[-2:]
            return Call("exp", (self.signed(),))
        node = self.atom()
        if self.take("°"):
            node = Operation("/", (Operation("*", (node, Name(PI))), _number(180)))
        return Operation("^", (node, self.signed())) if self.take("^") else node

    def atom(self) -> Node:
        if opening := self.take(*_CLOSING):
            self.open_bars += opening == "|"
            inner = self.sum()
            self.open_bars -= opening == "|"
            self.close(opening)
            return Call("abs", (inner,)) if opening == "|" else inner
        if self.next.kind == "sign":
            raise self.error(_INCOMPLETE if self.next is _END else _UNEXPECTED)
        token = self.waiting.pop()
        if token.kind == "function":
            return self.call(token.text)
        # `1 000` may be meant as one number.
        if self.next.kind == "number" and token.kind == "number":
            raise self.error(_NO_OPERATOR)
        return _number(float(token.text)) if token.kind == "number" else Name(token.text)

    def close(self, opening: str) -> None:
        if not self.take(_CLOSING[opening]):
            raise self.error(_UNEXPECTED if self.next.text in (",", ";", "^", "°") else _BRACKETS)

    def call(self, function: str) -> Node:
        if function == "frac":
            return Operation("/", (self.braced(), self.braced()))
        exponent = self.exponent_of_function()
        if exponent == -1 and function in ("sin", "cos", "tan"):
            function, exponent = f"a{function}", 1
        operands = self.operands(function)
        allowed = FUNCTIONS["tan" if function == "cot" else function]
        if not allowed.least <= len(operands) <= allowed.most:
            raise self.error(_ARGUMENTS, function)
        node: Node = Call(function, operands)
        if function == "cot":
            node = Operation("/", (_number(1), Call("tan", operands)))
        if exponent == 1:
            return node
        return Operation(
            "^", (node, _number(exponent) if exponent >= 0 else Operation("neg", (_number(-exponent),)))
        )

    def braced(self) -> Node:
        if self.next.text not in _CLOSING:
            raise self.error(_BRACKETS)
        return self.atom()

    def exponent_of_function(self) -> float:
        """The 2 of `cos²α`."""
        if not self.take("^"):
            return 1
        opening = self.take("(", "{")
        sign = self.take("-")
        if self.next.kind != "number":
            raise self.error(_INCOMPLETE if self.next is _END else _UNEXPECTED)
        exponent = float(sign + self.waiting.pop().text)
        if opening:
            self.close(opening)
        return exponent

    def operands(self, function: str) -> tuple[Node, ...]:
        if opening := self.take("(", "[", "{"):
            operands = [self.sum()]
            while self.take(",", ";"):
                operands.append(self.sum())
            self.close(opening)
            return tuple(operands)
        node = self.signed()
        # `sin 2α` is sin(2α), but `√2 a` is √2 times a.
        if isinstance(node, Number) and self.next.kind == "symbol" and function not in ("sqrt", "cbrt"):
            node = Operation("*", (node, self.signed()))
        return (node,)
