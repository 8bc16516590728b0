"""Builds the tree of a typed formula from its tokens, and notes where brackets are missing."""

from collections.abc import Sequence

from exercises.formula.algebra.rounding import Rounded, typed_number
from exercises.formula.functions import FUNCTIONS
from exercises.formula.parser import MAX_DEPTH
from exercises.formula.tree import PI, Call, Name, Node, Number, Operation, walk
from exercises.notation.units import parse_unit
from pruefstand.grading.kinds.formula.doubts import ARGUMENT, DIVISOR, EXPONENT, Doubts
from pruefstand.grading.kinds.formula.tokens import EULER, Token
from pruefstand.grading.marks import Unreadable
from solvers.text import Text

_INCOMPLETE = Text("Die Formel ist unvollständig.", "The formula is incomplete.")
_BRACKETS = Text("Die Klammern gehen nicht auf.", "The brackets do not match.")
_UNEXPECTED = Text("Die Formel ist bei „{token}“ nicht lesbar.", "The formula cannot be read at '{token}'.")
_NO_OPERATOR = Text("Vor {token} fehlt ein Rechenzeichen.", "An operator is missing before {token}.")
_ARGUMENTS = Text("Die Zahl der Argumente passt nicht zu {token}.", "Wrong number of arguments for {token}.")
_TOO_DEEP = Text("Die Formel ist zu verschachtelt.", "The formula is nested too deeply.")

_CLOSING = {"(": ")", "[": "]", "{": "}", "|": "|"}
_END = Token("sign", "")
_ROOTS = ("sqrt", "cbrt")


def tree_of(tokens: Sequence[Token], lang: str, doubts: Doubts) -> Node:
    return _Parser(tokens, lang, doubts).formula()


def _number(value: float) -> Number:
    return Number(value, parse_unit(""))


class _Parser:
    """Without brackets, a divisor, an exponent or an argument ends where that is usual."""

    def __init__(self, tokens: Sequence[Token], lang: str, doubts: Doubts) -> None:
        self.waiting = [_END, *reversed(tokens)]
        self.next = self.waiting[-1]
        self.written = [token.text for token in tokens]
        self.lang = lang
        self.doubts = doubts
        self.depth = 0
        self.open_bars = 0

    def formula(self) -> Node:
        tree = self.sum()
        if self.next is not _END:
            raise self.error(_BRACKETS if self.next.text in _CLOSING.values() else _UNEXPECTED)
        if any(depth > MAX_DEPTH for _, depth in walk(tree)):
            raise self.error(_TOO_DEEP)
        return tree

    def advance(self) -> Token:
        token = self.waiting.pop()
        self.next = self.waiting[-1]
        return token

    def error(self, message: Text, token: str = "") -> Unreadable:
        return Unreadable(message.format(self.lang, token=token or self.next.text))

    def take(self, *signs: str) -> str:
        return self.advance().text if self.next.text in signs else ""

    def at_factor(self) -> bool:
        kind, text, _ = self.next
        return not self.open_bars if text == "|" else kind != "sign" or text in _CLOSING

    def turns(self, question: Text, *, is_open: bool) -> bool:
        return self.doubts.turns(question, len(self.waiting), is_open=is_open)

    def sum(self) -> Node:
        node = self.product()
        while sign := self.take("+", "-"):
            node = Operation(sign, (node, self.product()))
        return node

    def product(self) -> Node:
        node = self.signed()
        while True:
            if self.take("/"):
                node = Operation("/", (node, self.divisor()))
            elif self.take("*") or self.at_factor():
                node = Operation("*", (node, self.signed()))
            else:
                return node

    def divisor(self) -> Node:
        node = self.signed()
        # `1/2 c s²` and `π/4(D² − d²)` start with a coefficient, as nearly everyone means it.
        is_coefficient = isinstance(node, Number) and (self.next.after_space or self.next.text in _CLOSING)
        while self.at_factor() and self.turns(DIVISOR, is_open=not is_coefficient):
            node = Operation("*", (node, self.run()))
        if self.next.text == "*" and self.turns(DIVISOR, is_open=False):
            return self.running_on(node, DIVISOR)
        return node

    def running_on(self, node: Node, question: Text) -> Node:
        """With the factors that follow, as in `l^3/3*E*I`. It may also end before any but the first."""
        while True:
            self.take("*")
            node = Operation("*", (node, self.signed()))
            if not (self.next.text == "*" or self.at_factor()) or self.turns(question, is_open=False):
                return node

    def run(self) -> Node:
        """Symbols that follow each other without a space."""
        node = self.signed()
        while self.next.kind == "symbol" and not self.next.after_space and self.next.text != EULER:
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
            self.advance()
            return Call("exp", (self.exponent(of_euler=True) if self.take("^") else _number(1),))
        node = self.atom()
        if self.take("°"):
            node = Operation("/", (Operation("*", (node, Name(PI))), _number(180)))
        return Operation("^", (node, self.exponent(of_euler=False))) if self.take("^") else node

    def exponent(self, *, of_euler: bool) -> Node:
        """`e^-2x`, `e^μ*α` and `e^-t/τ` are asked back. `x^2y` and `x^3/2` usually mean what they say."""
        is_bracketed = self.next.text in _CLOSING
        node = self.signed()
        if is_bracketed:
            return node
        is_joined = self.next.kind == "symbol" and not self.next.after_space and self.next.text != EULER
        if is_joined and self.turns(EXPONENT, is_open=of_euler):
            node = Operation("*", (node, self.run()))
        elif not is_joined and (of_euler or not isinstance(node, Number)):
            is_times = self.next.text == "*"
            factor = self.waiting[-2] if is_times else self.next
            is_symbol = factor.kind == "symbol" and factor.text != EULER
            is_open = of_euler and is_times and is_symbol and not self.next.after_space
            if (is_times or is_symbol) and self.turns(EXPONENT, is_open=is_open):
                node = self.running_on(node, EXPONENT)
        if self.next.text == "/" and not self.next.after_space:
            below = self.waiting[-2]
            is_whole = isinstance(node, Number) and below.kind == "number" and float(below.text) == node.value
            if not is_whole and self.turns(EXPONENT, is_open=of_euler and below.kind == "symbol"):
                self.take("/")
                node = Operation("/", (node, self.run()))
        return node

    def atom(self) -> Node:
        if opening := self.take(*_CLOSING):
            self.open_bars += opening == "|"
            inner = self.sum()
            self.open_bars -= opening == "|"
            self.close(opening)
            return Call("abs", (inner,)) if opening == "|" else inner
        if self.next.kind == "sign":
            raise self.error(_INCOMPLETE if self.next is _END else _UNEXPECTED)
        token = self.advance()
        if token.kind == "function":
            return self.call(token.text)
        # `1 000` may be meant as one number.
        if self.next.kind == "number" and token.kind == "number":
            raise self.error(_NO_OPERATOR)
        if token.kind == "symbol":
            return Name(token.text)
        number = typed_number(token.text)
        return _number(number.value) if isinstance(number, Rounded) and self.is_exact(token.text) else number

    def is_exact(self, digits: str) -> bool:
        """Nobody rounds to the 10 of a power of ten, or to a fraction of whole numbers."""
        place = len(self.written) - len(self.waiting)
        before, after = self.written[max(place - 2, 0) : place], self.written[place + 1 : place + 3]
        beside = [pair[1] for pair in (before[::-1], after) if len(pair) == 2 and pair[0] == "/"]
        is_short_divisor = before[-1:] == ["/"] and len(digits) <= 2
        return digits.isdigit() and (digits == "10" or is_short_divisor or any(map(str.isdigit, beside)))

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
        exponent = float(sign + self.advance().text)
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
        if self.next.text == "|":
            return (self.atom(),)
        return (self.bare_argument(is_root=function in _ROOTS),)

    def bare_argument(self, *, is_root: bool) -> Node:
        """`sin 2α` and `sin ωt` take the product, `√2 a` does not, and `sin α/2` is asked back."""
        node = self.signed()
        while self.next.kind == "symbol" and self.next.text != EULER:
            is_usual = not is_root and (isinstance(node, Number) or not self.next.after_space)
            if is_usual == self.turns(ARGUMENT, is_open=False):
                return node
            node = Operation("*", (node, self.run() if is_root else self.signed()))
        if self.next.text == "/" and self.waiting[-2].kind != "function":
            is_open = not is_root and not self.next.after_space and self.waiting[-2].kind == "number"
            if self.turns(ARGUMENT, is_open=is_open):
                self.take("/")
                node = Operation("/", (node, self.signed()))
        return node
