"""Pieces of our formula language, put together with no more brackets than they need."""

from dataclasses import dataclass
from enum import IntEnum
from typing import Literal

from exercises.exchange.numbers import numeral
from exercises.exchange.outcomes import Skip
from exercises.formula.parser import MAX_LENGTH


class Binding(IntEnum):
    IF = 0
    OR = 1
    AND = 2
    NOT = 3
    COMPARISON = 4
    SUM = 5
    PRODUCT = 6
    SIGN = 7
    POWER = 8
    ATOM = 9


_BINDINGS = {"or": Binding.OR, "and": Binding.AND, "^": Binding.POWER}
_BINDINGS |= dict.fromkeys("+-", Binding.SUM) | dict.fromkeys("*/", Binding.PRODUCT)


@dataclass(frozen=True, slots=True)
class Term:
    text: str
    binding: Binding = Binding.ATOM
    sort: Literal["number", "truth", "text"] = "number"

    def __post_init__(self) -> None:
        if len(self.text) > MAX_LENGTH:
            raise Skip(
                f"Eine Formel würde länger als {MAX_LENGTH} Zeichen.",
                f"A formula would be longer than {MAX_LENGTH} characters.",
            )

    def at_least(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"

    @property
    def number(self) -> "Term":
        """The other languages count with truth values."""
        if self.sort == "text":
            raise Skip("Eine Formel rechnet mit Text.", "A formula computes with text.")
        return self if self.sort == "number" else conditional(self, Term("1"), Term("0"))

    @property
    def truth(self) -> "Term":
        return self if self.sort == "truth" else combined(self, "!=", Term("0"))


def literal(value: float) -> Term:
    return Term(numeral(value), Binding.SIGN if value < 0 else Binding.ATOM)


def negative(term: Term) -> Term:
    return Term(f"-{term.number.at_least(Binding.POWER)}", Binding.SIGN)


def combined(left: Term, sign: str, right: Term) -> Term:
    binding = _BINDINGS.get(sign, Binding.COMPARISON)
    if binding in (Binding.OR, Binding.AND):
        return Term(
            f"{left.truth.at_least(binding)} {sign} {right.truth.at_least(binding)}", binding, "truth"
        )
    if not (sign in ("==", "!=") and left.sort == right.sort):
        left, right = left.number, right.number
    if sign == "^":
        return Term(f"{left.at_least(Binding.ATOM)}^{right.at_least(Binding.ATOM)}", binding)
    if binding == Binding.COMPARISON:
        return Term(f"{left.at_least(Binding.SUM)} {sign} {right.at_least(Binding.SUM)}", binding, "truth")
    return Term(f"{left.at_least(binding)} {sign} {right.at_least(binding + 1)}", binding)


def conditional(condition: Term, then: Term, otherwise: Term) -> Term:
    if then.sort != otherwise.sort:
        then, otherwise = then.number, otherwise.number
    text = f"{then.at_least(Binding.OR)} if {condition.truth.at_least(Binding.OR)} else {otherwise.text}"
    return Term(text, Binding.IF, then.sort)


def call(function: str, *arguments: Term) -> Term:
    return Term(f"{function}({', '.join(argument.number.text for argument in arguments)})")
