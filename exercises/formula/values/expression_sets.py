"""The zeros and the signs of a polynomial, or of the quotient of two."""

from typing import TypeVar

from exercises.formula.algebra.calculus import computed
from exercises.formula.algebra.terms import number, recognised, tidy
from exercises.formula.compound import CompoundSort
from exercises.formula.overloads import Use, overload
from exercises.formula.sorts import Sort
from exercises.formula.tree import Operation, Undefined
from exercises.formula.values import set_algebra
from exercises.formula.values.arrays import Vector
from exercises.formula.values.expression_functions import coefficients_of, value_of, variable_in
from exercises.formula.values.expressions import Expression
from exercises.formula.values.linear_algebra import real_roots
from exercises.formula.values.sets import Intervals, NumberSet

SetT = TypeVar("SetT", NumberSet, Intervals)


def _sides(f: Expression, x: Expression) -> list[Vector]:
    sides = (Expression(tree, f.variables) for tree in computed("fraction", (f.tree,), f.variables))
    return [Vector.of(map(value_of, coefficients_of(side, x))) for side in sides]


def _in_si(found: SetT, x: Expression) -> SetT:
    return found.mapped(value_of(variable_in(x)[1]).__mul__)


@overload("zeros", Expression, Expression, sort=lambda use: CompoundSort(NumberSet, use.dimension(1)))
def _zeros(f: Expression, x: Expression) -> NumberSet:
    return _in_si(real_roots(_sides(f, x)[0]), x)


@overload(
    "inequality", Expression, Expression, str, sort=lambda use: CompoundSort(Intervals, use.dimension(1))
)
def _inequality(f: Expression, x: Expression, relation: str) -> Intervals:
    above, below = _sides(f, x)
    return _in_si(set_algebra.solution_set(above, below, relation), x)


def _of_factors(use: Use) -> Sort:
    return CompoundSort(Expression, use.plain())


@overload("from_roots", NumberSet | Vector, Expression, sort=_of_factors)
def _from_roots(roots: NumberSet | Vector, x: Expression) -> Expression:
    """The product of the linear factors."""
    product = number(1)
    for root in roots.entries:
        if isinstance(root, complex):
            raise Undefined("an expression has only real numbers")
        product = tidy(Operation("*", (product, Operation("-", (x.tree, recognised(root))))))
    return Expression(product, x.variables)
