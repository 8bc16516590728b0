"""Sums, statistics and regression of data series."""

import math
from collections import Counter
from itertools import accumulate, pairwise
from typing import Any

from exercises.formula.overloads import Use, overload
from exercises.formula.tree import Undefined
from exercises.formula.values.arrays import Array, Vector
from exercises.formula.values.complex_numbers import Scalar, value_of
from exercises.formula.values.entries import without_noise
from exercises.formula.values.linear_algebra import numpy
from exercises.formula.values.results import entry, holding, no_dimension, of_first, product, real
from exercises.formula.values.sets import NumberSet
from exercises.notation.units import Dimension

Listed = Vector | NumberSet


@overload("sum", Listed, sort=entry())
def _sum(values: Listed) -> Scalar:
    return value_of(without_noise(sum(values.entries, 0.0), sum(map(abs, values.entries)) / 100))


overload("product", Listed, sort=entry(Use.plain))(
    lambda values: value_of(math.prod(values.entries, start=1.0))
)
overload("min", Array | NumberSet, sort=real())(lambda values: min(values.entries))
overload("max", Array | NumberSet, sort=real())(lambda values: max(values.entries))
overload("sort", Listed, sort=real(holds=Vector))(lambda values: Vector.of(sorted(values.entries)))
overload("cumsum", Vector, sort=holding(Vector))(lambda values: Vector.of(accumulate(values)))
overload("differences", Vector, sort=holding(Vector))(
    lambda values: Vector.of(without_noise(b - a, abs(a) / 10) for a, b in pairwise(values))
)


def _numpy(function: str, *arguments: Any, **options: Any) -> float:
    with numpy() as np:
        return float(getattr(np, function)(*arguments, **options))


@overload("mean", Vector, sort=real())
@overload("mean", Vector, Vector, sort=real())
def _mean(values: Vector, weights: Vector | None = None) -> float:
    if weights is not None:
        _paired(values, weights)
    mean = _numpy("average", values.entries, weights=weights and weights.entries)
    return without_noise(mean, max(map(abs, values)) / 100).real


@overload("median", Vector, sort=real())
def _median(values: Vector) -> float:
    return _numpy("median", values.entries)


@overload("quantile", Vector, float, sort=real(of_first))
def _quantile(values: Vector, share: float) -> float:
    """As textbooks do it: the next value up, or the mean of two where n·p is whole."""
    place = round(len(values) * share, 9)
    if not 0 <= share <= 1:
        raise Undefined("a quantile needs a share from 0 to 1")
    ordered = sorted(values.numbers())
    return (ordered[max(math.ceil(place) - 1, 0)] + ordered[min(math.floor(place), len(values) - 1)]) / 2


@overload("mode", Vector, sort=real())
def _mode(values: Vector) -> float:
    (first, most), *rest = Counter(values.numbers()).most_common(2)
    if rest and rest[0][1] == most:
        raise Undefined("several values are the most frequent")
    return first


def _paired(x: Vector, y: Vector) -> None:
    if len(x) != len(y):
        raise Undefined(f"the lists have {len(x)} and {len(y)} entries")


def _co_spread(x: Vector, y: Vector) -> float:
    """The sum of the products of the deviations."""
    _paired(x, y)
    a, b = (
        [without_noise(n - mean, abs(mean) / 10).real for n in own.numbers()]
        for own, mean in ((x, _mean(x)), (y, _mean(y)))
    )
    return without_noise(_numpy("dot", a, b), math.hypot(*a) * math.hypot(*b) / 10).real


def _squared(use: Use) -> Dimension:
    return use.dimension() ** 2


@overload("covariance", Vector, Vector, sort=real(product))
def _covariance(x: Vector, y: Vector) -> float:
    return _co_spread(x, y) / (len(x) - 1)


overload("variance", Vector, sort=real(_squared))(lambda x: _covariance(x, x))
overload("stdev", Vector, sort=real())(lambda x: math.sqrt(_covariance(x, x)))
overload("pvariance", Vector, sort=real(_squared))(lambda x: _co_spread(x, x) / len(x))
overload("pstdev", Vector, sort=real())(lambda x: math.sqrt(_co_spread(x, x) / len(x)))


@overload("correlation", Vector, Vector, sort=real(no_dimension))
def _correlation(x: Vector, y: Vector) -> float:
    return _co_spread(x, y) / math.sqrt(_co_spread(x, x) * _co_spread(y, y))


@overload("slope", Vector, Vector, sort=real(lambda use: use.dimension(1) / use.dimension(0)))
def _slope(x: Vector, y: Vector) -> float:
    return _co_spread(x, y) / _co_spread(x, x)


@overload("intercept", Vector, Vector, sort=real(lambda use: use.dimension(1)))
def _intercept(x: Vector, y: Vector) -> float:
    return without_noise(_mean(y) - _slope(x, y) * _mean(x), max(map(abs, y))).real
