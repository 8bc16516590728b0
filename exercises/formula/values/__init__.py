"""The values beyond a scalar. Importing a module registers its operators and functions."""

from exercises.formula.values import (
    arithmetic,
    distributions,
    linear_algebra,
    series,
    set_algebra,
    typesetting,
)

__all__ = ["arithmetic", "distributions", "linear_algebra", "series", "set_algebra", "typesetting"]
