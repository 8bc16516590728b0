"""Turns the text of a formula into its tree."""

import math
import re
from dataclasses import replace
from functools import cache, lru_cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from exercises.formula.tree import Call, Constant, FormulaError, Name, Node, Number, Operation, walk
from exercises.notation.units import Unit, UnitError, parse_unit
from solvers.text import Text

MAX_LENGTH = 1000
MAX_DEPTH = 40
KEYWORDS = frozenset({"if", "else", "and", "or", "not", "true", "false", "True", "False"})

_GRAMMAR = r"""
?start: either | either "if" either "else" start -> conditional
?either: both | either "or" both -> either
?both: negation | both "and" negation -> both
?negation: comparison | "not" negation -> negation
?comparison: sum (COMPARISON sum)*
?sum: product | sum (PLUS | MINUS) product -> binary
?product: signed | product (TIMES | OVER) signed -> binary
?signed: power | MINUS signed -> negative | PLUS signed -> positive
?power: atom | atom ("^" | "**") signed -> power
?atom: NUMBER -> number
     | "[" start ("," start)* CLOSE -> listed
     | "{" (start ("," start)*)? "}" -> set
     | atom INDEX start ("," start)* CLOSE -> entry
     | TEXT -> text
     | ("true" | "True") -> true
     | ("false" | "False") -> false
     | NAME -> name
     | NAME "(" (start ("," start)*)? ")" -> call
     | "(" start ")"

COMPARISON: "<=" | ">=" | "==" | "!=" | "<" | ">" | "="
PLUS: "+"
MINUS: "-"
TIMES: "*"
OVER: "/"
NUMBER: /([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?([ij](?!\w))?(\s*\[[^\]]*\])?/
CLOSE: /\](\s*\[[^\]]*\])?/
INDEX.2: /(?<=[\w)])\[/
TEXT: /'[^']*'|"[^"]*"/
NAME: /[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z][A-Za-z0-9_]*)?/
%ignore /\s+/
"""

_SIGNS = str.maketrans({"−": "-", "–": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "²": "^2", "³": "^3"})


@v_args(inline=True)
class _Builder(Transformer[Token, Node]):
    def conditional(self, then: Node, condition: Node, otherwise: Node) -> Node:
        return Operation("if", (condition, then, otherwise))

    def either(self, left: Node, right: Node) -> Node:
        return Operation("or", (left, right))

    def both(self, left: Node, right: Node) -> Node:
        return Operation("and", (left, right))

    def negation(self, operand: Node) -> Node:
        return Operation("not", (operand,))

    def comparison(self, *chain: Any) -> Node:
        signs = {i: "==" if chain[i] == "=" else str(chain[i]) for i in range(1, len(chain), 2)}
        links = [Operation(sign, (chain[i - 1], chain[i + 1])) for i, sign in signs.items()]
        whole = links[0]
        for link in links[1:]:
            whole = Operation("and", (whole, link))
        return whole

    def binary(self, left: Node, operator: Token, right: Node) -> Node:
        return Operation(str(operator), (left, right))

    def negative(self, _sign: Token, operand: Node) -> Node:
        return Operation("neg", (operand,))

    def positive(self, _sign: Token, operand: Node) -> Node:
        return operand

    def power(self, base: Node, exponent: Node) -> Node:
        return Operation("^", (base, exponent))

    def number(self, token: Token) -> Node:
        written = token.partition("[")[0].strip()
        digits = written.rstrip("ij")
        if not math.isfinite(float(digits)):
            raise _syntax(f"Die Zahl {digits} ist zu groß.", f"The number {digits} is too large.")
        number = Number(float(digits), _unit_in(token))
        return number if digits == written else Call(f"times_{written[-1]}", (number,))

    def listed(self, *items: Any) -> Node:
        """A unit behind a list holds for each entry."""
        whole, unit = Call("list", items[:-1]), _unit_in(items[-1])
        return _in_unit(whole, unit) if unit.text else whole

    def set(self, *elements: Node) -> Node:
        return Call("set", elements)

    def entry(self, whole: Node, _bracket: Token, *indices: Any) -> Node:
        if indices[-1] != "]":
            raise _syntax(
                "Ein Eintrag einer Matrix heißt A[1, 2].", "An entry of a matrix is written A[1, 2]."
            )
        return Call("entry", (whole, *indices[:-1]))

    def text(self, quoted: Token) -> Node:
        return Constant(quoted[1:-1])

    def true(self) -> Node:
        return Constant(True)

    def false(self) -> Node:
        return Constant(False)

    def name(self, name: Token) -> Node:
        return Name(str(name))

    def call(self, function: Token, *operands: Node) -> Node:
        return Call(str(function), operands)


def _unit_in(token: Token) -> Unit:
    unit = token.partition("[")[2][:-1]
    try:
        return parse_unit(unit)
    except UnitError as error:
        raise _syntax(f"Die Einheit [{unit}] ist unbekannt.", f"The unit [{unit}] is unknown.") from error


def _in_unit(node: Node, unit: Unit, depth: int = 0) -> Node:
    match node:
        case Number(value, own) if not own.text:
            return Number(value, unit)
        case Call("list", operands) | Operation("neg", operands) if depth < MAX_DEPTH:
            return replace(node, operands=tuple(_in_unit(operand, unit, depth + 1) for operand in operands))
    return Operation("*", (node, Number(1, unit)))


@cache
def _parser() -> Lark:
    return Lark(_GRAMMAR, parser="lalr", lexer="basic", transformer=_Builder())


@lru_cache(maxsize=8192)
def parse(source: str) -> Node:
    if len(source) > MAX_LENGTH:
        raise _syntax(
            f"Eine Formel hat höchstens {MAX_LENGTH} Zeichen.",
            f"A formula has at most {MAX_LENGTH} characters.",
        )
    return _parsed(source.translate(_SIGNS))


@lru_cache(maxsize=1024)
def parse_stored(source: str) -> Node:
    """A value as we stored it, which may be longer than a formula that an author writes."""
    return _parsed(source)


def _parsed(source: str) -> Node:
    try:
        tree: Any = _parser().parse(source)
    except UnexpectedInput as error:
        raise _explain(source, error) from error
    # Chained comparisons share their operands, so nesting them would double the work at each level.
    for count, (_, depth) in enumerate(walk(tree)):
        if depth > MAX_DEPTH or count > 2 * MAX_LENGTH:
            raise _syntax(
                f"Die Formel ist tiefer als {MAX_DEPTH} Ebenen verschachtelt. Teilen Sie sie in Schritte.",
                f"The formula is nested deeper than {MAX_DEPTH} levels. Split it into steps.",
            )
    node: Node = tree
    return node


def _explain(source: str, error: UnexpectedInput) -> FormulaError:
    if any(source.count(left) != source.count(right) for left, right in ("()", "[]", "{}")):
        return _syntax("Die Klammern gehen nicht auf.", "The brackets do not match.")
    if getattr(getattr(error, "token", None), "type", "") == "$END":
        return _syntax("Die Formel ist unvollständig.", "The formula is incomplete.")
    position = error.pos_in_stream or 0
    before, rest = source[:position], source[position : position + 12]
    if re.search(r"\d$", before) and re.match(r",\d", rest):
        return _syntax("Formeln brauchen einen Dezimalpunkt: 0.5.", "Formulas need a decimal point: 0.5.")
    if re.search(r"[\w)]\s*$", before) and re.match(r"[\w(%]", rest):
        return _syntax(
            f"Vor „{rest}“ fehlt ein Rechenzeichen. Schreiben Sie 2 * F, und Einheiten als 16 [mm].",
            f"An operator is missing before '{rest}'. Write 2 * F, and units as 16 [mm].",
        )
    return _syntax(
        f"Die Formel ist ab „{rest}“ nicht lesbar.", f"The formula cannot be read from '{rest}' on."
    )


def _syntax(de: str, en: str) -> FormulaError:
    return FormulaError("syntax", Text(de, en))
