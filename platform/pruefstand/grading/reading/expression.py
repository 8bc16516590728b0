"""Works out a typed value: plain arithmetic, in which each number may carry a unit."""

import math
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from pruefstand.grading.reading import amounts, functions, reasons
from pruefstand.grading.reading.amounts import Amount, raise_unit
from pruefstand.grading.reading.numerals import read_numeral
from pruefstand.grading.reading.reasons import Refusal
from pruefstand.grading.reading.tokens import SCALES, Token
from pruefstand.grading.reading.vocabulary import SUBDIVISIONS, Powers

MAX_DEPTH = 20

_END = Token("end", "")


def evaluate(tokens: list[Token], words: Mapping[str, Powers]) -> Amount:
    """`words` holds the one meaning that each unit word has in this reading."""
    return _Parser(tokens, words).whole()


class _Parser:
    """Recursive descent, written out because units bind by habit rather than by precedence.

    `(120+80)/2 N` is 100 N, while `1000 N / 50 mm²` is 20 N/mm²: a unit belongs to all the bare numbers
    before it, or else to its own number.
    """

    def __init__(self, tokens: list[Token], words: Mapping[str, Powers]) -> None:
        self.tokens = tokens
        self.words = words
        self.at = 0
        self.depth = 0

    def whole(self) -> Amount:
        amount = self.sum()
        if self.peek() is not _END:
            raise self.stuck()
        return amount

    def sum(self) -> Amount:
        start = self.at
        total = self.product()
        while sign := self.take("+", "-"):
            has_pi = not total.powers and any(token.kind == "π" for token in self.tokens[start : self.at])
            term = self.product()
            # In π/2 - 20°, the first term is in radians and must not take the unit of the second.
            if has_pi and any(symbol == "°" for symbol, _ in term.powers):
                raise Refusal(reasons.UNLIKE_TERMS)
            total = amounts.add(total, term if sign.kind == "+" else replace(term, number=-term.number))
        return total

    def product(self) -> Amount:
        left = self.with_unit(self.signed())
        while True:
            if self.peek().kind in ("*", "/") and self.unit_starts(1):
                left = replace(left, powers=left.powers + self.unit())
            elif self.take("/"):
                left = self.quotient(left)
            elif self.take("*"):
                left = self.times(left)
            elif self.factor_follows(left):
                left = self.times(left, unwritten=True)
            else:
                return left

    def times(self, left: Amount, *, unwritten: bool = False) -> Amount:
        if self.peek().text == "10" and self.peek(1).kind == "-" and self.peek(2).text.isdigit():
            raise Refusal(reasons.LOST_EXPONENT, exponent=self.peek(2).text)
        scientific = self.power_of_ten_starts()
        right = self.signed()
        if unwritten and right.digits:
            raise Refusal(reasons.TWO_NUMBERS)
        if left.powers:
            return amounts.multiply(left, self.with_unit(right))
        product = amounts.multiply(left, right)
        return self.with_unit(replace(product, digits=left.digits) if scientific else product)

    def quotient(self, left: Amount) -> Amount:
        right = self.signed()
        # People mean either by 1/2π, and by 5/2·10³.
        scientific = right.digits and self.peek().kind == "*" and self.power_of_ten_starts(1)
        if scientific or self.factor_follows(right):
            raise Refusal(reasons.UNCLEAR_DIVISOR)
        if left.powers:
            return amounts.divide(left, self.with_unit(right))
        return self.with_unit(amounts.divide(left, right))

    def signed(self) -> Amount:
        sign = self.take("+", "-")
        amount = self.atom()
        if self.take("^"):
            amount = amounts.power(amount, self.exponent())
        if scale := self.take("scale"):
            amount = replace(amounts.multiply(amount, Amount(SCALES[scale.text])), digits=amount.digits)
        return replace(amount, number=-amount.number) if sign and sign.kind == "-" else amount

    def exponent(self) -> float:
        with self.nested():
            sign = self.take("+", "-")
            exponent = self.atom()
            if self.take("^"):
                exponent = amounts.power(exponent, self.exponent())
        if exponent.powers:
            raise Refusal(reasons.UNIT_IN_EXPONENT)
        return -exponent.number if sign and sign.kind == "-" else exponent.number

    def atom(self) -> Amount:
        if numeral := self.take("number"):
            number, digits = read_numeral(numeral.text)
            if numeral.text.isdigit() and (part := self.proper_fraction()):
                return Amount(number + part)
            return Amount(number, digits=digits)
        if fraction := self.take("fraction"):
            return Amount(unicodedata.numeric(fraction.text))
        if self.take("π"):
            return Amount(math.pi)
        with self.nested():
            if self.take("√"):
                return amounts.power(self.atom(), 0.5)
            if function := self.take("function"):
                return self.call(function.text)
            self.expect("(")
            amount = self.sum()
            self.expect(")")
            return amount

    def call(self, name: str) -> Amount:
        """sin(30°), sin 30° or sin²(30°)."""
        if name in functions.TO_ANGLES and any(token.text in ("180", "360") for token in self.tokens):
            raise Refusal(reasons.CONVERTED_ANGLE)
        exponent = self.exponent() if self.peek(1).kind == "number" and self.take("^") else 1
        start, is_bracketed = self.at, self.peek().kind == "("
        argument = self.atom()
        if not is_bracketed and self.peek().kind == "unit":
            argument = replace(argument, powers=self.unit_factor())
        has_pi = any(token.kind == "π" for token in self.tokens[start : self.at])
        # sin π/6 has two readings.
        if not is_bracketed and not argument.powers and self.peek().kind in ("/", "*", "^", "π"):
            raise Refusal(reasons.MISPLACED, sign=self.peek().text)
        return amounts.power(functions.apply(name, argument, has_pi=has_pi), exponent)

    def proper_fraction(self) -> float | None:
        """The second half of 1½ or 1 1/2."""
        if self.peek().kind == "fraction":
            return self.atom().number
        above, slash, below = (self.peek(ahead).text for ahead in range(3))
        if slash == "/" and above.isdecimal() and below.isdecimal() and 0 < int(above) < int(below) <= 64:
            self.at += 3
            return int(above) / int(below)
        return None

    def with_unit(self, amount: Amount) -> Amount:
        if not self.unit_starts():
            return amount
        powers = self.unit()
        amount = replace(amount, powers=amount.powers + powers)
        while self.subdivision_follows(powers):
            number = math.copysign(self.atom().number, amount.number)
            powers = self.unit_factor()
            amount = amounts.add(amount, Amount(number, powers))
        return amount

    def unit(self) -> Powers:
        """All that follows a slash is below it, as engineers mean by W/m·K."""
        powers: Powers = ()
        below = False
        while True:
            if self.peek().kind in ("*", "/") and self.unit_starts(1):
                below |= self.peek().kind == "/"
                self.at += 1
            elif not self.unit_starts():
                return powers
            factor = self.unit_factor()
            powers += raise_unit(factor, -1) if below else factor

    def unit_factor(self) -> Powers:
        if word := self.take("unit"):
            # The exponent of a joined word belongs to its last symbol: kgm².
            powers = self.words[word.text]
            return powers[:-1] + raise_unit(powers[-1:], self.exponent()) if self.take("^") else powers
        if self.take("number"):
            return ()
        with self.nested():
            if self.take("√"):
                return raise_unit(self.unit_factor(), 0.5)
            self.expect("(")
            powers = self.unit()
            self.expect(")")
        return raise_unit(powers, self.exponent()) if self.take("^") else powers

    def unit_starts(self, ahead: int = 0) -> bool:
        """Whether a unit word comes next, behind any brackets and roots and the `1/` of 1/min."""
        ahead = self.skip(ahead, "(", "√")
        if self.peek(ahead).text == "1" and self.peek(slash := self.skip(ahead + 1, ")")).kind == "/":
            ahead = self.skip(slash + 1, "(", "√")
        return self.peek(ahead).kind == "unit"

    def subdivision_follows(self, powers: Powers) -> bool:
        if len(powers) != 1 or self.peek().kind != "number" or self.peek(1).kind != "unit":
            return False
        smaller = SUBDIVISIONS.get(powers[0][0], ())
        return any(self.words[self.peek(1).text] == ((symbol, 1),) for symbol in smaller)

    def factor_follows(self, left: Amount) -> bool:
        """Whether a product goes on without its sign: 2π, 3√2, 2(3+4), 2,9 10⁻⁷."""
        if self.peek().kind == "function":
            return True
        if left.powers or self.unit_starts():
            return False
        return self.peek().kind in ("π", "√", "(") or self.power_of_ten_starts()

    def power_of_ten_starts(self, ahead: int = 0) -> bool:
        return self.peek(ahead).text == "10" and self.peek(ahead + 1).kind == "^"

    def skip(self, ahead: int, *kinds: str) -> int:
        while self.peek(ahead).kind in kinds:
            ahead += 1
        return ahead

    def peek(self, ahead: int = 0) -> Token:
        return self.tokens[self.at + ahead] if self.at + ahead < len(self.tokens) else _END

    def take(self, *kinds: str) -> Token | None:
        token = self.peek()
        if token.kind not in kinds:
            return None
        self.at += 1
        return token

    def expect(self, kind: str) -> None:
        if not self.take(kind):
            raise self.stuck()

    @contextmanager
    def nested(self) -> Iterator[None]:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise Refusal(reasons.TOO_DEEP)
        yield
        self.depth -= 1

    def stuck(self) -> Refusal:
        kinds = [token.kind for token in self.tokens]
        token = self.peek()
        if kinds.count("(") != kinds.count(")"):
            return Refusal(reasons.BRACKETS)
        if token is _END:
            return Refusal(reasons.INCOMPLETE)
        if self.peek(self.skip(0, "(")).kind in ("number", "fraction"):
            return Refusal(reasons.TWO_NUMBERS)
        return Refusal(reasons.MISPLACED, sign=token.text)
