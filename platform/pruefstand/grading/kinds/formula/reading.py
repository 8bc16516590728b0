"""Reads a formula as students write it. Products need no sign, so the symbols must be known."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from exercises.formula.algebra.rounding import MAX_ROUNDED, Rounded, with_numbers
from exercises.formula.tree import PI, Call, Name, Node, Number, Operation, walk
from exercises.notation.units import parse_unit
from exercises.parts.formula import FormulaPart
from pruefstand.grading.kinds.formula.doubts import DEGREES, Doubts, other_readings
from pruefstand.grading.kinds.formula.parsing import tree_of
from pruefstand.grading.kinds.formula.tokens import spelling, tidy, tokens_of, vocabulary
from pruefstand.grading.marks import Unreadable
from solvers.text import Text

_NOT_SOLVED = Text(
    "Bitte lösen Sie nach der gesuchten Größe auf und geben Sie nur die rechte Seite ein.",
    "Please solve for the quantity that is asked, and enter only the right side.",
)
_NO_EQUATION = Text(
    "Bitte geben Sie eine Gleichung mit genau einem Gleichheitszeichen ein.",
    "Please enter an equation with exactly one equals sign.",
)
_TOO_MANY_DECIMALS = Text(
    "Eine Formel hat höchstens {limit} Dezimalzahlen.", "A formula has at most {limit} decimal numbers."
)

# `M(x)`, `f'(x)`, `dy/dx` or an integral.
_LABEL = re.compile(r"[^\W\d_][\w,.']*(?: \w+)? ?(?:\([\w, ]*\))?|d\w* ?/ ?d\w+(?: ?\w+\(\w\))?|∫.*d\w+")
_SIGN_OF_DECIMALS = re.compile("[.,]|[eE]-")
_LEVELS = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2, "^": 3}


class TypedFormula(NamedTuple):
    tree: Node
    # It holds a number such as 0.333 or 3.14.
    is_rounded: bool
    # Less usual readings of the same text, each with the question that would settle it.
    others: Callable[[], Iterable[tuple[Text, Node]]] = tuple


def read_formula(typed: str, part: FormulaPart, lang: str) -> TypedFormula:
    """Where a text has two readings and neither is the usual one, she is asked."""
    text, known = tidy(typed), vocabulary(part.readable_symbols)
    sides = text.split("=") if part.match == "equation" else [_right_side(text, part, lang)]
    if part.match == "equation" and len(sides) != 2:
        raise Unreadable(_NO_EQUATION[lang])

    def read_side(side: str, doubts: Doubts) -> Node:
        tokens = list(tokens_of(side, known, lang, doubts))
        tree = tree_of(tokens, lang, doubts)
        return _with_angles(tree, _exact_if_whole) if "function" in [token.kind for token in tokens] else tree

    def read(doubts: Doubts) -> Node:
        trees = tuple(read_side(side, doubts) for side in sides)
        return Operation("==", trees) if len(trees) == 2 else trees[0]

    tree = read(first := Doubts())
    if rivals := list(other_readings(read, first, only_open=True)):
        raise which_of(rivals[0][0], [*(rival for _, rival in rivals), tree], lang)
    nodes = walk(tree) if _SIGN_OF_DECIMALS.search(text) else ()
    decimals = [node for node, _ in nodes if isinstance(node, Rounded) and not node.value.is_integer()]
    if len(decimals) > MAX_ROUNDED:
        raise Unreadable(_TOO_MANY_DECIMALS.format(lang, limit=MAX_ROUNDED))
    is_rounded = any(number.high - number.low < number.value / 60 for number in decimals)

    def others() -> Iterator[tuple[Text, Node]]:
        yield from other_readings(read, first, only_open=False)
        if (turned := _with_angles(tree, _from_degrees)) != tree:
            yield DEGREES, turned

    return TypedFormula(tree, is_rounded, others)


def _with_angles(node: Node, change: Callable[[Node], Node]) -> Node:
    """Changes each argument of a sine, cosine or tangent that holds only numbers, with no π or °."""
    match node:
        case Call("sin" | "cos" | "tan", (angle,)) if not any(isinstance(n, Name) for n, _ in walk(angle)):
            return replace(node, operands=(change(angle),))
        case Operation(sign, operands):
            return Operation(sign, tuple([_with_angles(operand, change) for operand in operands]))
        case Call(function, operands, own):
            return Call(function, tuple([_with_angles(operand, change) for operand in operands]), own)
    return node


def _exact_if_whole(angle: Node) -> Node:
    """As a rounded number, 70 would span a whole radian, and its sine would fit almost any key."""
    return with_numbers(angle, lambda old: Number(old.value, old.unit) if old.value.is_integer() else old)


def _from_degrees(angle: Node) -> Node:
    return Operation("/", (Operation("*", (angle, Name(PI))), Number(180.0, parse_unit(""))))


def which_of(question: Text, readings: Iterable[Node], lang: str) -> Unreadable:
    return Unreadable(question[lang], tuple(dict.fromkeys(as_text(reading, lang) for reading in readings)))


def as_text(node: Node, lang: str, level: int = 0) -> str:
    """A tree in a form that reads back as the same formula."""
    match node:
        case Name(name):
            return name
        case Number(value):
            digits, _, power = f"{value:.12g}".partition("e")
            if power:
                # Beside a symbol e, `2e-9` would be asked back.
                digits = f"{digits if '.' in digits else digits + '.0'}e{int(power)}"
            return digits.replace(".", "," if lang.startswith("de") else ".")
        case Call(function, operands):
            return f"{function}({'; '.join(as_text(operand, lang) for operand in operands)})"
        case Operation("==", (left, other)):
            return f"{as_text(left, lang)} = {as_text(other, lang)}"
        case Operation("^", (Name(name), exponent)) if name[-1] in "eE":
            return f"({name})^{as_text(exponent, lang, _LEVELS['^'] + 1)}"
        case Operation(sign, operands):
            own = _LEVELS[sign]
            right = as_text(operands[-1], lang, own + 1)
            if sign == "neg":
                # Without brackets, -(2·π) would read back as (-2)·π.
                text = f"-{as_text(operands[-1], lang, _LEVELS['^'])}"
            else:
                gap = "" if sign == "^" else " "
                # Without brackets, a divisor may seem to run on into the next factor.
                is_quotient = isinstance(operands[0], Operation) and operands[0].operator == "/"
                left_text = as_text(operands[0], lang, own + (sign == "^" or (sign == "*" and is_quotient)))
                text = gap.join((left_text, sign.replace("*", "·"), right))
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
