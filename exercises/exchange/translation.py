"""Translates a parsed formula of another system into our language."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import reduce
from math import ceil
from typing import TypeAlias

from exercises.exchange.draft import Draft
from exercises.exchange.numbers import number
from exercises.exchange.outcomes import Skip
from exercises.exchange.syntax import Syntax, parse_formula
from exercises.exchange.terms import Binding, Term, call, combined, conditional, literal, negative
from exercises.formula import FormulaError, Undefined
from exercises.formula.evaluation import evaluator
from exercises.formula.parser import parse

# A variable that could not be translated holds the reason, which counts only if it is used.
Value: TypeAlias = "Term | list[Value] | Skip"

MAX_LIST = 1000
_MAX_WORK = 100_000
_SAME = (
    "sqrt abs sin cos tan asin acos atan sinh cosh tanh exp ln log10 ceil floor round/1 atan2/2 gcd/2 hypot/2"
)
# Name and number of arguments -> what it computes from a and b.
_DEFINED = {
    ("pi", 0): "pi",
    ("log", 1): "ln(a)",
    ("log", 2): "ln(a) / ln(b)",
    ("lg", 1): "log10(a)",
    ("lb", 1): "ln(a) / ln(2)",
    ("log1p", 1): "ln(1 + a)",
    ("expm1", 1): "exp(a) - 1",
    ("pow", 2): "a ** b",
    ("deg2rad", 1): "a * pi / 180",
    ("rad2deg", 1): "a * 180 / pi",
    ("asinh", 1): "ln(a + sqrt(a ** 2 + 1))",
    ("acosh", 1): "ln(a + sqrt(a ** 2 - 1))",
    ("atanh", 1): "ln((1 + a) / (1 - a)) / 2",
    ("lcm", 2): "abs(a * b) / gcd(a, b)",
    ("sigfig", 2): "a == 0 ? 0 : round(a, b - 1 - floor(log10(abs(a))))",
}
_BUILT_IN = {(name, int(count or 1)) for name, _, count in (entry.partition("/") for entry in _SAME.split())}
_DOMAINS = {
    "sqrt": "{} >= 0",
    "ln": "{} > 0",
    "log10": "{} > 0",
    "asin": "abs({}) <= 1",
    "acos": "abs({}) <= 1",
}
_SIGNS = {"&&": "and", "||": "or", "**": "^"}


@dataclass
class Translator:
    draft: Draft
    scope: dict[str, Value] = field(default_factory=dict)
    # Functions that this system defines in its own way.
    functions: Mapping[str, Callable[..., Term]] = field(default_factory=dict)
    # The values of the names that are the same in every variant.
    constants: dict[str, float] = field(default_factory=dict)
    work: int = 0
    _in_branch: bool = False

    def formula(self, source: str, *, caret_is_power: bool = False) -> Term:
        return self.term(parse_formula(source, caret_is_power=caret_is_power))

    def term(self, node: Syntax) -> Term:
        return single(self.value(node))

    def spend(self, work: int) -> None:
        self.work += work
        if self.work > _MAX_WORK:
            raise Skip("Die Formeln sind zu umfangreich.", "The formulas are too extensive.")

    def constant(self, term: Term) -> float | None:
        try:
            value = evaluator(parse(term.text))(self.constants)
        except (KeyError, FormulaError, Undefined):
            return None
        return None if isinstance(value, str) else float(value)

    def fixed(self, node: Syntax) -> float:
        value = self.constant(self.term(node))
        if value is None:
            raise Skip(
                "Eine Grenze oder Anzahl hängt vom Zufall ab.", "A limit or a count depends on chance."
            )
        return value

    def steps_of(self, node: Syntax) -> tuple[float, float, int]:
        """A range's start, step and length. Its end is not part of it."""
        start, end, step, *_ = (*map(self.fixed, node.parts), 1.0)
        if len(node.parts) == 2 and end < start:
            step = -1.0
        length = ceil(round((end - start) / step, 9)) if step else 0
        if length < 1 or len(node.parts) > 3:
            raise Skip("Ein Zahlenbereich ist leer.", "A range of numbers is empty.")
        return start, step, length

    def entries(self, node: Syntax) -> list[Value]:
        entries: list[Value] = []
        for part in node.parts:
            if part.kind == "range":
                start, step, length = self.steps_of(part)
                entries += [literal(round(start + i * step, 12)) for i in range(min(length, MAX_LIST + 1))]
            else:
                entries.append(self.value(part))
            if len(entries) > MAX_LIST:
                raise Skip("Eine Liste hat über 1000 Einträge.", "A list has over 1,000 entries.")
        self.spend(len(entries))
        return entries

    def value(self, node: Syntax) -> Value:
        self.spend(1)
        match node.kind:
            case "number":
                return literal(number(node.text))
            case "text":
                return text_term(node.text[1:-1])
            case "name":
                return self.named(node.text)
            case "list":
                return self.entries(node)
            case "index":
                return self.picked(listed(self.value(node.parts[0])), self.term(node.parts[1]))
            case "call":
                return self.called(node)
            case "unary":
                inner = self.value(node.parts[0])
                if node.text == "!":
                    return Term(f"not {single(inner).truth.at_least(Binding.NOT)}", Binding.NOT, "truth")
                return negative(single(inner)) if node.text == "-" else inner
            case "binary":
                left = self.term(node.parts[0])
                with self.branch(node.text in ("&&", "||")):
                    return self.binary(left, node.text, self.term(node.parts[1]))
            case "if":
                condition = self.term(node.parts[0])
                with self.branch():
                    return conditional(condition, self.term(node.parts[1]), self.term(node.parts[2]))
        raise Skip("Eine Menge steht an unerwarteter Stelle.", "A set stands where none is expected.")

    @contextmanager
    def branch(self, is_branch: bool = True) -> Iterator[None]:
        """What is undefined in a branch may never be computed, so it needs no guard."""
        before, self._in_branch = self._in_branch, self._in_branch or is_branch
        try:
            yield
        finally:
            self._in_branch = before

    def guard(self, condition: str, term: Term) -> None:
        if not self._in_branch and term.sort == "number" and self.constant(term) is None:
            self.draft.guards.append(condition.format(term.at_least(Binding.SUM)))

    def named(self, name: str) -> Value:
        if name not in self.scope and name in ("pi", "π", "M_PI"):
            return Term("pi")
        value = self.scope.get(name)
        if value is None:
            raise Skip(
                f"Die Variable „{name[:40]}“ ist nicht definiert.",
                f"The variable '{name[:40]}' is not defined.",
            )
        if isinstance(value, Skip):
            raise value
        return value

    def binary(self, left: Term, sign: str, right: Term) -> Term:
        if sign == "^":
            raise Skip(
                "Eine Formel nutzt ^, was in Moodle XOR und keine Potenz ist. Schreiben Sie dort pow(a, b).",
                "A formula uses ^, which in Moodle is XOR and not a power. Write pow(a, b) there.",
            )
        if sign in ("&", "|", "<<", ">>"):
            raise Skip(
                f"Eine Formel nutzt den Bit-Operator {sign}.", f"A formula uses the bit operator {sign}."
            )
        if sign in ("/", "%"):
            self.guard("{} != 0", right)
        if sign == "%":
            return remainder(left, right, whole=True)
        return combined(left, _SIGNS.get(sign, sign), right)

    def picked(self, entries: Sequence[Value], index: Term, *, otherwise: int = -1) -> Value:
        """An entry, or a chain of conditionals where chance decides which."""
        place = self.constant(index)
        if place is not None and otherwise == 0 and not 0 <= place < len(entries):
            place = 0
        if not entries or (place is not None and not -len(entries) <= place < len(entries)):
            raise Skip("Ein Index liegt außerhalb seiner Liste.", "An index lies outside its list.")
        if place is not None:
            return entries[int(place)]
        self.spend(len(entries))
        if isinstance(entries[0], list):
            return [self.picked(column, index, otherwise=otherwise) for column in columns(entries)]
        terms = list(enumerate(map(single, entries)))
        chain = terms.pop(otherwise)[1]
        for position, term in reversed(terms):
            chain = conditional(combined(index.number, "==", literal(position)), term, chain)
        return chain

    def called(self, node: Syntax) -> Value:
        name = node.text
        if name in self.scope and len(node.parts) == 1:
            return combined(single(self.named(name)), "*", self.term(node.parts[0]))
        with self.branch(name == "pick"):
            values = [self.value(part) for part in node.parts]
        match name, values:
            case "pick", [Term() as index, *entries]:
                only_list = len(entries) == 1 and isinstance(entries[0], list)
                return self.picked(listed(entries[0]) if only_list else entries, index, otherwise=0)
            case "len", [list() as entries]:
                return literal(len(entries))
            case "sum", [[_, *_] as entries]:
                return reduce(lambda a, b: combined(a, "+", b), map(single, entries))
            case "fill", [_, Term() as entry] if 0 < (length := int(self.fixed(node.parts[0]))) <= MAX_LIST:
                self.spend(length)
                return [entry] * length
            case "concat", _:
                self.spend(sum(len(listed(entries)) for entries in values))
                return [entry for entries in values for entry in listed(entries)]
        if not all(isinstance(value, Term) for value in values):
            raise unknown_function(name)
        return self.function(name, [single(value) for value in values])

    def function(self, name: str, arguments: Sequence[Term]) -> Term:
        signature = (name, len(arguments))
        if own := self.functions.get(f"{name}/{len(arguments)}"):
            return own(*arguments)
        if signature == ("round", 2):
            places = self.constant(arguments[1])
            power = combined(Term("10"), "^", negative(arguments[1]))
            return call(
                name, arguments[0], power if places is None or abs(places) > 20 else literal(10**-places)
            )
        if signature in _BUILT_IN or (name in ("min", "max") and len(arguments) > 1):
            if name in _DOMAINS:
                self.guard(_DOMAINS[name], arguments[0])
            return call(name, *arguments)
        if signature not in _DEFINED:
            raise unknown_function(name)
        outer, self.scope = self.scope, dict(zip("ab", arguments, strict=False))
        try:
            return self.formula(_DEFINED[signature])
        finally:
            self.scope = outer


def remainder(a: Term, b: Term, *, whole: bool = False) -> Term:
    """As in PHP, it has the sign of the dividend."""
    sizes = (call("floor", call("abs", term)) if whole else call("abs", term) for term in (a, b))
    return combined(call("sign", a), "*", call("mod", *sizes))


def text_term(text: str) -> Term:
    if any(sign in text for sign in "<\\&'−–·×≤≥²³") or not text.isprintable():
        raise Skip(
            "Eine Textvariable enthält HTML, LaTeX oder Sonderzeichen.",
            "A text variable holds HTML, LaTeX or special signs.",
        )
    return Term(f"'{text}'", sort="text")


def single(value: Value) -> Term:
    if isinstance(value, Skip):
        raise value
    if isinstance(value, list):
        raise Skip("Eine Formel rechnet mit einer ganzen Liste.", "A formula computes with a whole list.")
    return value


def listed(value: Value) -> list[Value]:
    if not isinstance(value, list):
        raise Skip("Eine Formel erwartet eine Liste.", "A formula expects a list.")
    return value


def columns(rows: Sequence[Value]) -> list[Sequence[Value]]:
    if len({len(listed(row)) for row in rows}) > 1:
        raise Skip("Die Listen sind verschieden lang.", "The lists differ in length.")
    return list(zip(*map(listed, rows), strict=True))


def unknown_function(name: str) -> Skip:
    return Skip(
        f"Unsere Formelsprache kann {name[:40]}() so nicht ausdrücken.",
        f"Our formula language cannot express this use of {name[:40]}().",
    )
