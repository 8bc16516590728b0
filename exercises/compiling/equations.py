"""A step that is the one unknown of an equation, within a bracket."""

from collections.abc import Sequence
from typing import Any

from exercises.format.schema import GivenSpec, StepSpec
from exercises.formula import Formula, FormulaError, Undefined
from exercises.formula.evaluation import evaluator
from exercises.formula.parser import parse
from exercises.formula.roots import Equation, only_root
from exercises.formula.sorts import sort_of
from exercises.formula.tree import Call, Name, Node, Operation, names_in
from exercises.notation.problems import Path
from solvers.declare import Parameter
from solvers.text import Text

_METHOD = Text("Gleichung numerisch gelöst", "equation solved numerically")


def limit_sources(spec: GivenSpec | StepSpec) -> dict[Path, str]:
    """A number as a limit is in the step's unit."""
    limits = enumerate(spec.between or () if isinstance(spec, StepSpec) else ())
    return {("between", i): x if isinstance(x, str) else f"{x!r} [{spec.unit}]" for i, x in limits}


def is_equation(source: str) -> bool:
    try:
        return _sides(parse(source)) is not None
    except FormulaError:
        return False


def is_solved(name: str, spec: GivenSpec | StepSpec) -> bool:
    """Whether it is meant to be the unknown of its formula, even if the limits are still missing."""
    if not isinstance(spec, StepSpec):
        return False
    return bool(spec.between) or (is_equation(spec.formula) and name in names_in(parse(spec.formula)))


def _sides(tree: Node) -> tuple[Node, ...] | None:
    return tree.operands if isinstance(tree, Operation) and tree.operator == "==" else None


def solved_for(name: str, unit: str, equation: Formula, limits: Sequence[Formula]) -> Formula:
    """A formula for the root, over the other names of the equation and those of its limits."""
    sides = _sides(equation.tree)
    if sides is None or name not in equation.names:
        raise FormulaError(
            "format",
            Text(
                f"Mit between ist die Formel eine Gleichung, in der {name} vorkommt, etwa {name}^2 = 2.",
                f"With between, the formula is an equation that holds {name}, such as {name}^2 = 2.",
            ),
        )
    if not limits:
        raise FormulaError(
            "format",
            Text(
                f"Eine Gleichung für {name} braucht Grenzen für die Lösung, etwa between: [0, 10].",
                f"An equation for {name} needs limits for its solution, such as between: [0, 10].",
            ),
        )
    if any(name in limit.names for limit in limits):
        message = Text(f"Die Grenzen dürfen {name} nicht enthalten.", f"The limits must not hold {name}.")
        raise FormulaError("cycle", message)
    used = (other for formula in (equation, *limits) for other in formula.names)
    names = tuple(other for other in dict.fromkeys(used) if other != name)
    difference = evaluator(Operation("-", sides))

    def root(*arguments: Any) -> float:
        values: dict[str, Any] = dict(zip(names, arguments, strict=True))

        def residual(unknown: float) -> float:
            values[name] = unknown
            return _number(difference(values))

        low, high = (_number(limit.evaluate(values)) for limit in limits)
        return only_root(residual, low, high)

    parameters = tuple(Parameter(other, float) for other in names)
    result = Parameter(name, float, unit)
    solver = Equation(name, _METHOD, _METHOD, parameters, result, root, equation.tree)
    tree = Call(f"{name}.root", tuple(map(Name, names)), solver)
    return Formula(equation.source, tree, names, sort_of(float, unit), evaluator(tree))


def _number(value: Any) -> float:
    if not isinstance(value, float):
        raise Undefined("both sides of the equation must be numbers")
    return value
