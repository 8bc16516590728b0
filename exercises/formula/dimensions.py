"""Checks the names and dimensions in a formula, once, before anything is computed."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from exercises.formula.compound import CompoundSort
from exercises.formula.evaluation import evaluator
from exercises.formula.functions import FUNCTIONS, ROUNDINGS
from exercises.formula.overloads import OVERLOADS, Use, overloaded_sort
from exercises.formula.sizes import shared_size, sized
from exercises.formula.sorts import Sort, Special, as_dimension, describe, fits, sort_of
from exercises.formula.tree import (
    COMPARISONS,
    PI,
    Call,
    Constant,
    FormulaError,
    Name,
    Node,
    Number,
    Operation,
    Undefined,
    names_in,
)
from exercises.notation.problems import with_suggestion
from exercises.notation.units import PLAIN, Dimension
from solvers.declare import Solver
from solvers.registry import chapters, find_solver
from solvers.text import Text

_MAX_EXPONENT = 12
_WRITTEN_OTHERWISE = {
    "i": Text("Die imaginäre Einheit ist 1i.", "The imaginary unit is 1i."),
    "j": Text("Die imaginäre Einheit ist 1j.", "The imaginary unit is 1j."),
    "e": Text("Die e-Funktion ist exp(x).", "The exponential function is exp(x)."),
}


def infer(node: Node, sorts: Mapping[str, Sort]) -> Sort:
    """The sort of a formula's value, given that of every name."""
    match node:
        case Number(value, unit):
            return Special.ZERO if value == 0 and not unit.text else unit.dimension
        case Constant(value):
            return Special.TRUTH if isinstance(value, bool) else Special.TEXT
        case Name(name):
            if name == PI:
                return PLAIN
            if name not in sorts:
                raise unknown_name(name, list(sorts))
            return sorts[name]
        case Operation():
            return _operation(node, [infer(operand, sorts) for operand in node.operands])
        case Call(_, operands, Solver() as own):
            return _solver_call(own, [infer(operand, sorts) for operand in operands])
        case Call(function, operands):
            found = [infer(operand, sorts) for operand in operands]
            if function in OVERLOADS and (function not in FUNCTIONS or _has_compound(found)):
                return overloaded_sort(Use(function, operands, found))
            return _call(function, found)


def _has_compound(sorts: Sequence[Sort]) -> bool:
    return any(isinstance(sort, CompoundSort) for sort in sorts)


def unknown_name(name: str, known: Sequence[str]) -> FormulaError:
    message = Text(f"Der Name {name} ist unbekannt.", f"The name {name} is unknown.")
    if advice := _WRITTEN_OTHERWISE.get(name):
        message = Text(f"{message.de} {advice.de}", f"{message.en} {advice.en}")
    return FormulaError("unknown-name", with_suggestion(message, name, known))


def mismatch(subject: Text, wanted: Sort, found: Sort) -> FormulaError:
    return _error(
        f"{subject.de} ist {describe(wanted).de}, aber das Ergebnis dieser Formel ist {describe(found).de}.",
        f"{subject.en} is {describe(wanted).en}, but this formula gives {describe(found).en}.",
    )


def _operation(node: Operation, sorts: list[Sort]) -> Sort:
    operator = node.operator
    if operator in ("and", "or", "not"):
        for sort in sorts:
            _expect(sort, Special.TRUTH, operator)
        return Special.TRUTH
    if operator == "if":
        _expect(sorts[0], Special.TRUTH, operator)
        return sized(_common(sorts[1:], "if … else"), shared_size(sorts[1:]))
    if _has_compound(sorts):
        return overloaded_sort(Use(operator, node.operands, sorts))
    if operator in ("==", "!="):
        _common(sorts, operator)
        return Special.TRUTH
    dimensions = [_number(sort, operator) for sort in sorts]
    if operator in COMPARISONS:
        _common(sorts, operator)
        return Special.TRUTH
    if operator == "*":
        return dimensions[0] * dimensions[1]
    if operator == "/":
        return dimensions[0] / dimensions[1]
    if operator == "^":
        _expect(sorts[1], PLAIN, "^")
        return PLAIN if dimensions[0] == PLAIN else dimensions[0] ** fixed_exponent(node.operands[1])
    return _common(sorts, operator)


def fixed_exponent(node: Node) -> Fraction:
    try:
        value = None if names_in(node) else float(evaluator(node)({}))
    except Undefined:
        value = None
    if value is not None and abs(value) <= _MAX_EXPONENT:
        fraction = Fraction(value).limit_denominator(_MAX_EXPONENT)
        if abs(fraction - value) < 1e-9:
            return fraction
    raise _error(
        "Eine Größe mit Einheit braucht einen festen Exponenten wie 2 oder (1/3). Teilen Sie sonst zuerst "
        "durch ihre Einheit: (d / 1 [mm])^0.34.",
        "A quantity with a dimension needs a fixed exponent such as 2 or (1/3). Otherwise divide by its "
        "unit first: (d / 1 [mm])^0.34.",
    )


def _call(name: str, sorts: list[Sort]) -> Sort:
    if solver := find_solver(name):
        return _solver_call(solver, sorts)
    if name not in FUNCTIONS:
        solvers = (known for chapter in chapters() for known in chapter.solvers)
        raise unknown_name(name, [*FUNCTIONS, *filter(str.isidentifier, OVERLOADS), *solvers])
    function = FUNCTIONS[name]
    if not function.least <= len(sorts) <= function.most:
        count = (
            str(function.least) if function.least == function.most else f"{function.least}–{function.most}"
        )
        raise _arguments(name, count, len(sorts))
    for sort in sorts:
        _number(sort, name)
    if name == "clear":
        _common(sorts[:2], name)
        _expect(sorts[2], PLAIN, name)
        return Special.TRUTH
    dimension = _number(_common(sorts, name), name)
    if name in ROUNDINGS and len(sorts) == 1 and dimension != PLAIN:
        raise _error(
            f"Eine Größe mit Einheit braucht beim Runden eine Schrittweite: {name}(d, 1 [mm]).",
            f"Rounding a quantity with a dimension needs a step: {name}(d, 1 [mm]).",
        )
    if function.plain_only:
        _expect(dimension, PLAIN, name)
    return dimension**function.power


def _solver_call(solver: Solver, sorts: list[Sort]) -> Sort:
    if len(sorts) != len(solver.parameters):
        signature = f"{solver.name}({', '.join(parameter.name for parameter in solver.parameters)})"
        raise _arguments(signature, str(len(solver.parameters)), len(sorts))
    for parameter, sort in zip(solver.parameters, sorts, strict=True):
        _expect(sort, sort_of(parameter.type, parameter.unit), f"{solver.name}: {parameter.name}")
    return sort_of(solver.result.type, solver.result.unit)


def _common(sorts: Sequence[Sort], where: str) -> Sort:
    wanted = next((sort for sort in sorts if sort is not Special.ZERO), Special.ZERO)
    for sort in sorts:
        if not fits(sort, wanted):
            one, other = describe(wanted), describe(sort)
            raise _error(
                f"Bei „{where}“ passen die Dimensionen nicht zusammen: {one.de} und {other.de}.",
                f"The dimensions at '{where}' do not match: {one.en} and {other.en}.",
            )
    return wanted


def _number(sort: Sort, where: str) -> Dimension:
    dimension = as_dimension(sort)
    if dimension is None:
        raise _error(
            f"Bei „{where}“ wird eine Zahl gebraucht, aber dort steht {describe(sort).de}.",
            f"'{where}' needs a number, but gets {describe(sort).en}.",
        )
    return dimension


def _expect(found: Sort, wanted: Sort, where: str) -> None:
    if not fits(found, wanted):
        advice = Text(" Setzen Sie Text in Anführungszeichen: '8.8'.", " Put text in quotes: '8.8'.")
        advice = advice if wanted is Special.TEXT else Text()
        raise _error(
            f"Bei „{where}“ wird {describe(wanted).de} gebraucht, aber dort steht {describe(found).de}."
            + advice.de,
            f"'{where}' needs {describe(wanted).en}, but gets {describe(found).en}." + advice.en,
        )


def _arguments(name: str, wanted: str, found: int) -> FormulaError:
    de, en = (
        f"{name} braucht {wanted} Argumente, nicht {found}.",
        f"{name} takes {wanted} arguments, not {found}.",
    )
    return FormulaError("syntax", Text(de, en))


def _error(de: str, en: str) -> FormulaError:
    return FormulaError("dimension", Text(de, en))
