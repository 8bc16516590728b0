"""How calculus is typeset in a worked line."""

from exercises.formula.latex import NOTATIONS, RELATIONS, Binding, Piece, Typesetter
from exercises.formula.tree import Constant, Node

_D = r"\mathrm{d}"


def _place(typesetter: Typesetter, node: Node) -> str:
    if isinstance(node, Constant):
        return r"-\infty" if node.value == "-inf" else r"\infty"
    return typesetter.piece(node).latex


def _derivative(typesetter: Typesetter, operands: tuple[Node, ...]) -> Piece:
    f, x, *order = operands
    power = "".join(f"^{{{typesetter.piece(node).latex}}}" for node in order)
    head = rf"\frac{{{_D}{power}}}{{{_D}{{{typesetter.piece(x).latex}}}{power}}}"
    return Piece(head + typesetter.at_least(f, Binding.ATOM), Binding.PRODUCT)


def _integral(typesetter: Typesetter, operands: tuple[Node, ...]) -> Piece:
    f, x, *ends = operands
    limits = "".join(f"{sign}{{{_place(typesetter, end)}}}" for sign, end in zip("_^", ends, strict=False))
    inside = typesetter.at_least(f, Binding.NEGATIVE)
    return Piece(rf"\int{limits} {inside}\,{_D}{typesetter.piece(x).latex}", Binding.PRODUCT)


def _at(typesetter: Typesetter, operands: tuple[Node, ...]) -> Piece:
    f, *rest = (typesetter.piece(operand).latex for operand in operands)
    places = rest if len(rest) == 1 else map(" = ".join, zip(rest[::2], rest[1::2], strict=True))
    below = r";\;".join(places)
    return (
        Piece(rf"{{\left[{f}\right]}}_{{{below}}}", Binding.FRACTION)
        if rest
        else typesetter.piece(operands[0])
    )


def _limit(typesetter: Typesetter, operands: tuple[Node, ...]) -> Piece:
    f, x, place = operands
    head = rf"\lim_{{{typesetter.piece(x).latex} \to {_place(typesetter, place)}}}"
    return Piece(f"{head} {typesetter.at_least(f, Binding.PRODUCT)}", Binding.SUM)


def _product_of_factors(typesetter: Typesetter, operands: tuple[Node, ...]) -> Piece:
    roots, x = (typesetter.piece(operand).latex for operand in operands)
    return Piece(rf"\prod_{{{{{x}}}_{{k}} \in {roots}}} \left({x} - {{{x}}}_{{k}}\right)", Binding.PRODUCT)


def _where(typesetter: Typesetter, operands: tuple[Node, ...]) -> Piece:
    f, x = (typesetter.piece(operand).latex for operand in operands[:2])
    sign = operands[-1].value if isinstance(operands[-1], Constant) else "=="
    return Piece(rf"\left\{{{x} \mid {f} {RELATIONS.get(str(sign), '=')} 0\right\}}")


def _unchanged(typesetter: Typesetter, operands: tuple[Node, ...]) -> Piece:
    """Rewriting leaves the value as it is, so the line shows one form after the other."""
    return typesetter.piece(operands[0])


NOTATIONS.update(
    {"diff": _derivative, "integrate": _integral, "at": _at, "subst": _at, "limit": _limit}
    | {"from_roots": _product_of_factors, "zeros": _where, "inequality": _where}
    | dict.fromkeys(
        ("expand", "factor", "simplify", "together", "apart", "expression", "with_constant"), _unchanged
    )
)
