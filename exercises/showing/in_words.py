"""Says in words what a textbook would not print as a function: a look-up, a search, a rounding."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeGuard

from exercises.formula.functions import ROUNDINGS
from exercises.formula.latex import NOTATIONS, Binding, Piece, Typesetter, formula_latex, symbol_latex
from exercises.formula.lookups import Lookup
from exercises.formula.roots import Equation
from exercises.formula.tree import Call, Name, Node, Operation, names_in, walk
from exercises.notation.numbers import Symbol
from exercises.notation.richtext import escape_markdown
from solvers.text import Text

_AND = Text("und", "and")
_FOR = Text("{what} für {keys}", "{what} for {keys}")
_FROM_TABLE = Text("Tabellenwert", "Table value")
_THAT = Text("dieses Ergebnis", "that result")
_WHOLE = Text("eine ganze Zahl", "a whole number")
_MULTIPLE = Text("ein Vielfaches von {step}", "a multiple of {step}")
_ROUNDED = {
    "round": Text("Gerundet auf {to}.", "Rounded to {to}."),
    "ceil": Text("Aufgerundet auf {to}.", "Rounded up to {to}."),
    "floor": Text("Abgerundet auf {to}.", "Rounded down to {to}."),
}
_BRACKETS = {
    "round": (r"\lfloor", r"\rceil"),
    "ceil": (r"\lceil", r"\rceil"),
    "floor": (r"\lfloor", r"\rfloor"),
}


def _rounding_brackets(function: str, typesetter: Typesetter, operands: tuple[Node, ...]) -> Piece:
    """Inside a larger formula, where there is no room for words."""
    left, right = _BRACKETS[function]
    inside = typesetter.piece(Operation("/", operands) if operands[1:] else operands[0]).latex
    latex = rf"\left{left} {inside} \right{right} "
    if operands[1:]:
        return Piece(rf"{latex}\cdot {typesetter.at_least(operands[1], Binding.PRODUCT)}", Binding.PRODUCT)
    return Piece(latex)


NOTATIONS.update({function: partial(_rounding_brackets, function) for function in ROUNDINGS})


def is_look_up(node: Node) -> TypeGuard[Call]:
    """Of a formula whose closed-form solvers are written out."""
    return isinstance(node, Call) and node.solver is not None and not isinstance(node.own, Equation)


def is_rounding(node: Node) -> TypeGuard[Call]:
    return isinstance(node, Call) and node.function in ROUNDINGS


def listing(items: list[str], lang: str) -> str:
    return f" {_AND[lang]} ".join(filter(None, (", ".join(items[:-1]), *items[-1:])))


def stand_ins(tree: Node, symbol: Callable[[str], Piece]) -> dict[Call, str]:
    """A symbol in LaTeX for each look-up, the innermost first. A prime keeps it apart from the others."""
    taken = {symbol(name).latex for name in names_in(tree)}
    found: dict[Call, str] = {}
    for node, _ in sorted(walk(tree), key=lambda entry: -entry[1]):
        if is_look_up(node) and node.solver and node not in found:
            own = Symbol.parse(node.solver.result.name)
            while symbol_latex(own) in taken:
                own = Symbol(own.base + "′", own.index)
            found[node] = symbol_latex(own)
            taken.add(found[node])
    return found


def in_symbols(
    tree: Node, lang: str, symbol: Callable[[str], Piece], letters: Mapping[Call, str] | None = None
) -> str:
    """As LaTeX, with its stand-in in the place of each look-up."""
    known = stand_ins(tree, symbol) if letters is None else letters

    def named(node: Node) -> Node:
        if isinstance(node, Call) and node in known:
            # No name of an exercise starts with a blank.
            return Name(f" {known[node]}")
        if isinstance(node, Operation | Call):
            return replace(node, operands=tuple(map(named, node.operands)))
        return node

    return formula_latex(named(tree), lang, lambda name: Piece(name[1:]) if name[0] == " " else symbol(name))


def look_ups_said(
    tree: Node,
    lang: str,
    symbol: Callable[[str], Piece],
    key: Callable[[Node], str | None] = lambda _: None,
    result: Callable[[Call], str] | None = None,
) -> Iterator[str]:
    """A sentence in Markdown for each. `key` may word an argument, and `result` what an inner one finds."""
    letters = stand_ins(tree, symbol)

    def argument(node: Node) -> str:
        if is_look_up(node) and node.solver and node.solver.result.type is not float:
            return _THAT[lang]
        return key(node) or f"${in_symbols(node, lang, symbol, letters)}$"

    for call, letter in letters.items():
        solver = call.solver
        assert solver is not None
        what = _FROM_TABLE[lang] if isinstance(solver, Lookup) else escape_markdown(solver.title[lang])
        keys = listing([argument(operand) for operand in call.operands], lang)
        words = _FOR.format(lang, what=what + "," * ("," in what), keys=keys)
        if call == tree:
            yield f"{words}."
        elif solver.result.type is float:
            yield f"${letter}$ = {result(call)}: {words}." if result else f"${letter}$: {words}."
        else:
            yield f"{words}: {result(call)}." if result else f"{words}."


def rounding_said(call: Call, lang: str, name: Callable[[str], Piece]) -> str:
    steps = [_MULTIPLE.format(lang, step=f"${in_symbols(step, lang, name)}$") for step in call.operands[1:]]
    return _ROUNDED[call.function].format(lang, to=steps[0] if steps else _WHOLE[lang])
