"""Linear systems, written as their equations. Each unknown gets a formula of its own."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from exercises.formula import Formula
from exercises.formula.compound import CompoundSort
from exercises.formula.dimensions import infer
from exercises.formula.evaluation import evaluator
from exercises.formula.sorts import Sort, as_dimension
from exercises.formula.tree import Call, FormulaError, Name, Node, Number, Operation, names_in
from exercises.formula.values.complex_numbers import Complex
from exercises.notation.units import parse_unit
from solvers.text import Text

# The factor of each unknown, and under "" what is left.
Terms = dict[str, Node]

_ZERO, _ONE = Number(0, parse_unit("")), Number(1, parse_unit(""))


@dataclass(frozen=True, slots=True)
class Unknown(Formula):
    """`source` is the name of the system."""

    equations: tuple[Node, ...]
    unknowns: tuple[str, ...]


def check_linear(equation: Node, unknowns: Sequence[str], sorts: Mapping[str, Sort]) -> None:
    if not (isinstance(equation, Operation) and equation.operator == "=="):
        raise _error("Das ist keine Gleichung der Form a = b.", "This is not an equation of the form a = b.")
    terms = _terms(Operation("-", equation.operands), unknowns)
    if not terms.keys() - {""}:
        listed = ", ".join(unknowns)
        raise _error(f"Keine Unbekannte ({listed}) kommt vor.", f"None of the unknowns ({listed}) occurs.")
    for sort in (infer(side, sorts) for side in equation.operands):
        if as_dimension(sort) is None and not _is_complex(sort):
            raise _error(
                "Jede Gleichung verbindet Zahlen. Für Matrizen gibt es solve(A, b).",
                "Each equation relates numbers. For matrices there is solve(A, b).",
            )


def is_complex(equation: Node, sorts: Mapping[str, Sort]) -> bool:
    return any(_is_complex(infer(side, sorts)) for own in _operations([equation]) for side in own.operands)


def _is_complex(sort: Sort) -> bool:
    return isinstance(sort, CompoundSort) and sort.holds is Complex


def _terms(node: Node, unknowns: Sequence[str]) -> Terms:
    def is_known(one: Node) -> bool:
        return not set(names_in(one)).intersection(unknowns)

    if is_known(node):
        return {"": node}
    match node:
        case Name(name):
            return {name: _ONE}
        case Operation("neg", (inner,)):
            return {name: replace(node, operands=(term,)) for name, term in _terms(inner, unknowns).items()}
        case Operation("+" | "-", (left, right)):
            a, b = _terms(left, unknowns), _terms(right, unknowns)
            return {name: replace(node, operands=(a.get(name, _ZERO), b.get(name, _ZERO))) for name in a | b}
        case Operation("*" | "/", (left, right)) if is_known(right):
            return {name: replace(node, operands=(t, right)) for name, t in _terms(left, unknowns).items()}
        case Operation("*", (left, right)) if is_known(left):
            return {name: replace(node, operands=(left, t)) for name, t in _terms(right, unknowns).items()}
    listed = ", ".join(name for name in names_in(node) if name in unknowns)
    raise _error(f"Die Gleichung ist in {listed} nicht linear.", f"The equation is not linear in {listed}.")


def unknown_of(
    name: str, system: str, equations: Sequence[Node], unknowns: Sequence[str], sorts: Mapping[str, Sort]
) -> Unknown:
    if len(equations) != len(unknowns):
        listed, count = ", ".join(unknowns), len(equations)
        raise _error(
            f"{system} braucht so viele Gleichungen wie Unbekannte ({listed}), hat aber {count}.",
            f"{system} needs as many equations as unknowns ({listed}), but has {count}.",
        )
    rows = [_terms(Operation("-", equation.operands), unknowns) for equation in _operations(equations)]
    matrix = Call("list", tuple(Call("list", tuple(row.get(one, _ZERO) for one in unknowns)) for row in rows))
    right = Call("list", tuple(Operation("neg", (row.get("", _ZERO),)) for row in rows))
    tree = Call("entry", (Call("solve", (matrix, right)), replace(_ONE, value=unknowns.index(name) + 1)))
    return Unknown(
        system, tree, names_in(tree), sorts[name], evaluator(tree), tuple(equations), tuple(unknowns)
    )


def substitutions(name: str, own: Unknown) -> Iterator[Formula]:
    """Each equation that gives this unknown from those before it, as a student goes on by substituting."""
    earlier = own.unknowns[: own.unknowns.index(name)]
    for equation in _operations(own.equations):
        others = set(names_in(equation)).intersection(own.unknowns) - {name}
        if name in names_in(equation) and others and others.issubset(earlier):
            terms = _terms(Operation("-", equation.operands), [name])
            tree: Node = Operation("/", (Operation("neg", (terms[""],)), terms[name]))
            yield Formula(own.source, tree, names_in(tree), own.sort, evaluator(tree))


def _operations(equations: Sequence[Node]) -> list[Operation]:
    return [equation for equation in equations if isinstance(equation, Operation)]


def _error(de: str, en: str) -> FormulaError:
    return FormulaError("syntax", Text(de, en))
