"""Parses the formulas of Moodle, its Formulas plugin and ILIAS. Nothing here is ever run as code."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from exercises.exchange.outcomes import Skip

_MAX_LENGTH = 50_000
_MAX_DEPTH = 50
_TOKEN = re.compile(
    r"""\s++|\#[^\n]*+|/\*.*?(?:\*/|\Z)
    |(?P<number>(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][+-]?[0-9]++)?)
    |(?P<name>[A-Za-z_$π][A-Za-z0-9_]*+)
    |(?P<text>"[^"]*+"|'[^']*+')
    |(?P<sign>\*\*|[<>=!]=|&&|\|\||<<|>>|.)""",
    re.VERBOSE | re.DOTALL,
)
_LEVELS = ("||", "&&", "|", "^", "&", "== !=", "< <= > >=", "<< >>", "+ -", "* / %", "", "**")
_BINDING = {sign: level for level, signs in enumerate(_LEVELS, start=1) for sign in signs.split()}
_UNARY = _BINDING["**"] - 1
_CLOSERS = {"[": "]", "{": "}", "(": ")"}


class Syntax(NamedTuple):
    """`kind` is number, name, text, call, unary, binary, if, index, list, set, range, assign or for."""

    kind: str
    text: str = ""
    parts: tuple["Syntax", ...] = ()


def parse_formula(source: str, *, caret_is_power: bool = False) -> Syntax:
    parser = _Parser(source, caret_is_power)
    formula = parser.expression()
    parser.take(";")
    parser.expect("")
    return formula


def parse_statements(source: str) -> list[Syntax]:
    return list(_Parser(source, False).statements(""))


class _Parser:
    def __init__(self, source: str, caret_is_power: bool) -> None:
        if len(source) > _MAX_LENGTH:
            raise Skip("Eine Formel ist zu lang.", "A formula is too long.")
        self.source = source
        found = (Syntax(match.lastgroup, match[0]) for match in _TOKEN.finditer(source) if match.lastgroup)
        power = Syntax("sign", "**")
        self.tokens = [*(power if caret_is_power and t.text == "^" else t for t in found), Syntax("end")]
        self.place = self.depth = 0

    @property
    def next(self) -> Syntax:
        return self.tokens[self.place]

    def take(self, text: str) -> bool:
        found = self.next.text == text
        self.place += found and bool(text)
        return found

    def expect(self, text: str) -> None:
        if not self.take(text):
            raise self.unreadable()

    def unreadable(self) -> Skip:
        near = " ".join(token.text for token in self.tokens[max(0, self.place - 4) : self.place + 4])[:80]
        return Skip(f"Eine Formel ist bei „{near}“ nicht lesbar.", f"A formula cannot be read at '{near}'.")

    def statements(self, end: str) -> Iterator[Syntax]:
        while not self.take(end):
            if not self.take(";"):
                yield self.statement()

    def statement(self) -> Syntax:
        if self.take("for"):
            self.expect("(")
            name = self.operand()
            self.expect(":")
            values = self.expression()
            self.expect(")")
            body = list(self.statements("}")) if self.take("{") else [self.statement()]
            return Syntax("for", name.text, (values, *body))
        target = self.operand()
        self.expect("=")
        value = self.expression()
        if self.next.text not in (";", "}", ""):
            raise self.unreadable()
        return Syntax("assign", "", (target, value))

    def expression(self) -> Syntax:
        condition = self.binary(1)
        if not self.take("?"):
            return condition
        then = self.expression()
        self.expect(":")
        return Syntax("if", "", (condition, then, self.expression()))

    def binary(self, least: int) -> Syntax:
        self.depth += 1
        if self.depth > _MAX_DEPTH:
            raise Skip("Eine Formel ist zu tief verschachtelt.", "A formula is nested too deep.")
        if (sign := self.next.text) in ("-", "+", "!"):
            self.place += 1
            left = Syntax("unary", sign, (self.binary(_UNARY),))
        else:
            left = self.operand()
        while True:
            is_implied = self.next.kind in ("number", "name") or self.next.text == "("
            sign = "*" if is_implied else self.next.text
            if _BINDING.get(sign, 0) < least:
                self.depth -= 1
                return left
            self.place += not is_implied
            left = Syntax("binary", sign, (left, self.binary(_BINDING[sign] + (sign != "**"))))

    def operand(self) -> Syntax:
        token = self.next
        if token.kind not in ("number", "name", "text") and token.text not in _CLOSERS:
            raise self.unreadable()
        self.place += 1
        if token.kind == "name" and self.take("("):
            token = Syntax("call", token.text, self.entries(")"))
        elif token.text == "(":
            token = Syntax("unary", "+", (self.expression(),))
            self.expect(")")
        elif token.text in _CLOSERS:
            token = Syntax("list" if token.text == "[" else "set", "", self.entries(_CLOSERS[token.text]))
        while self.take("["):
            token = Syntax("index", "", (token, self.expression()))
            self.expect("]")
        return token

    def entries(self, end: str) -> tuple[Syntax, ...]:
        entries: list[Syntax] = []
        while not self.take(end):
            if entries:
                self.expect(",")
            limits = [self.expression()]
            while self.take(":"):
                limits.append(self.expression())
            entries.append(limits[0] if len(limits) == 1 else Syntax("range", "", tuple(limits)))
        return tuple(entries)
