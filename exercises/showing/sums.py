"""Lists in a worked solution: a statistic with its sums put in, and a product with its components."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product

from exercises.formula.dimensions import infer
from exercises.formula.evaluation import evaluator
from exercises.formula.parser import parse
from exercises.formula.tree import Call, FormulaError, Name, Node, Number, Operation, Undefined, names_in
from exercises.formula.values.arrays import Array, Vector
from exercises.formula.values.sets import NumberSet
from exercises.notation.units import Unit, UnitError, parse_unit
from exercises.variants.exercise import Variant
from solvers.rounding import significant

_DIGITS = 7
_MOST_TERMS = 4
_SPREAD = "sum((x - mean(x))^2)"
_CO_SPREAD = "sum((x - mean(x)) * (y - mean(y)))"
# By function and count of arguments.
_WRITTEN_OUT = {
    ("mean", 1): "sum(x) / count(x)",
    ("mean", 2): "sum(y * x) / sum(y)",
    ("variance", 1): f"{_SPREAD} / (count(x) - 1)",
    ("stdev", 1): f"sqrt({_SPREAD} / (count(x) - 1))",
    ("pvariance", 1): f"{_SPREAD} / count(x)",
    ("pstdev", 1): f"sqrt({_SPREAD} / count(x))",
    ("covariance", 2): f"{_CO_SPREAD} / (count(x) - 1)",
    ("correlation", 2): f"{_CO_SPREAD} / sqrt({_SPREAD} * sum((y - mean(y))^2))",
    ("slope", 2): f"{_CO_SPREAD} / {_SPREAD}",
    ("intercept", 2): "mean(y) - slope(x, y) * mean(x)",
}
_SUMMARIES = {"entry", "sum", "count", "median", "quantile", *(function for function, _ in _WRITTEN_OUT)}
_FROM_TABLES = ("_quantile", "_cdf")


def written_out(root: Node) -> Node:
    """A step that is just one statistic shows its definition."""
    source = _WRITTEN_OUT.get((root.function, len(root.operands))) if isinstance(root, Call) else None
    return _filled(source, root) if source and isinstance(root, Call) else root


def _in_components(root: Call, variant: Variant) -> Node:
    """A step that is just one product, length, determinant or median shows the entries that make it."""
    if root.function not in ("cross", "dot", "norm", "det", "median"):
        return root
    first, *rest = (evaluator(operand)(variant.si) for operand in root.operands)
    if any(not isinstance(own, Array) or isinstance(own.entries[0], complex) for own in (first, *rest)):
        return root
    count = len(first.entries)
    places = range(1, count + 1) if isinstance(first, Vector) and count <= _MOST_TERMS else ()
    middle = [f"sort(x)[{place}]" for place in sorted({(count + 1) // 2, count // 2 + 1})]
    source = {
        "cross": "[x[2] * y[3] - x[3] * y[2], x[3] * y[1] - x[1] * y[3], x[1] * y[2] - x[2] * y[1]]",
        "dot": " + ".join(f"x[{place}] * y[{place}]" for place in places),
        "norm": f"hypot({', '.join(f'x[{place}]' for place in places)})" if len(places) > 1 else "",
        "det": "x[1, 1] * x[2, 2] - x[1, 2] * x[2, 1]" if count == 4 else "",
        "median": f"({' + '.join(middle)}) / {len(middle)}" if len(middle) > 1 else "",
    }[root.function]
    return _filled(source, root) if source else root


def _filled(source: str, root: Call) -> Node:
    arguments = dict(zip("xy", root.operands, strict=False))

    def filled(node: Node) -> Node:
        if isinstance(node, Operation | Call):
            return replace(node, operands=tuple(map(filled, node.operands)))
        return arguments[node.name] if isinstance(node, Name) else node

    return filled(parse(source))


def summed_up(node: Node, variant: Variant, *, is_inner: bool = False) -> Node:
    """With the number in place of each statistic or quantile inside the formula."""
    node = _in_components(node, variant) if isinstance(node, Call) and not is_inner else node
    if not isinstance(node, Operation | Call):
        return node
    if (
        is_inner
        and isinstance(node, Call)
        and (node.function in _SUMMARIES or node.function.endswith(_FROM_TABLES))
    ):
        with suppress(Undefined, FormulaError):
            if number := _as_number(node, variant):
                return number
    return replace(node, operands=tuple(summed_up(inner, variant, is_inner=True) for inner in node.operands))


def _as_number(node: Call, variant: Variant) -> Number | None:
    quantities = [variant.exercise.quantities[name] for name in names_in(node)]
    value, sort = evaluator(node)(variant.si), infer(node, {own.name: own.sort for own in quantities})
    units = [own.unit for own in quantities if isinstance(variant.si[own.name], Array | NumberSet | float)]
    unit = next((unit for unit in _units_from(units) if unit.dimension == sort), None)
    return (
        Number(significant(value / unit.factor, _DIGITS), unit) if unit and isinstance(value, float) else None
    )


def _units_from(units: list[Unit]) -> Iterator[Unit]:
    """The task's own, and their products and quotients. A sum of temperatures is one of kelvins."""
    texts = ["K" if unit.offset else unit.text for unit in units if unit.text]
    pairs = list(product(texts, repeat=2))
    for text in (
        "",
        *texts,
        *(f"{a}^2" if a == b else f"{a}*{b}" for a, b in pairs),
        *(f"{a}/{b}" for a, b in pairs),
    ):
        with suppress(UnitError):
            yield parse_unit(text)
