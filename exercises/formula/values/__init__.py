"""The values beyond a scalar. Importing a module registers its operators and functions."""

from exercises.formula.values import (
    arithmetic,
    distributions,
    expression_functions,
    expression_notation,
    expression_sets,
    linear_algebra,
    series,
    set_algebra,
    typesetting,
)

__all__ = [
    "arithmetic",
    "distributions",
    "expression_functions",
    "expression_notation",
    "expression_sets",
    "linear_algebra",
    "series",
    "set_algebra",
    "typesetting",
]
