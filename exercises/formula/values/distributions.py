"""Counting, and the usual distributions with their quantiles."""

import math
from collections.abc import Callable
from functools import cache, lru_cache, partial
from statistics import NormalDist
from threading import RLock
from typing import Any

from exercises.formula.overloads import Use, overload
from exercises.formula.tree import Undefined
from exercises.formula.values.entries import whole
from exercises.notation.units import PLAIN, Dimension

MAX_TRIALS = 10_000
MAX_DEGREES_OF_FREEDOM = 1000
_SMALLEST_TAIL = 1e-9
# mpmath changes the precision of its context while it works.
_ONE_AT_A_TIME = RLock()


def _plain(name: str, count: int) -> Callable[[Callable[..., float]], Callable[..., float]]:
    return overload(name, *[float] * count, sort=Use.plain)


def _count(value: float, most: int = MAX_TRIALS) -> int:
    return whole(value, 0, most, "a count")


_plain("factorial", 1)(lambda n: float(math.factorial(_count(n, 170))))
_plain("binomial", 2)(lambda n, k: float(math.comb(_count(n), _count(k))))
_plain("permutations", 2)(lambda n, k: float(math.perm(_count(n), _count(k, 170))))
_plain("lcm", 2)(lambda a, b: float(math.lcm(round(a), round(b))))
_plain("log", 2)(math.log)
_plain("log2", 1)(math.log2)
for _function in (math.erf, math.asinh, math.acosh, math.atanh):
    _plain(_function.__name__, 1)(_function)


def _probability(p: float) -> float:
    if not 0 <= p <= 1:
        raise Undefined(f"{p:g} is no probability")
    return p


def _of_like_arguments(use: Use) -> Dimension:
    use.common()
    return PLAIN


def _of_mean(use: Use) -> Dimension:
    use.plain(0)
    return use.common(1, 2)


@_plain("normal_cdf", 1)
@overload("normal_cdf", float, float, float, sort=_of_like_arguments)
def _normal_cdf(x: float, mean: float = 0.0, deviation: float = 1.0) -> float:
    # erfc keeps the digits of the far left tail.
    return math.erfc(-NormalDist(mean, deviation).zscore(x) / math.sqrt(2)) / 2


@_plain("normal_pdf", 1)
@overload("normal_pdf", float, float, float, sort=lambda use: use.common() ** -1)
def _normal_pdf(x: float, mean: float = 0.0, deviation: float = 1.0) -> float:
    return NormalDist(mean, deviation).pdf(x)


@_plain("normal_quantile", 1)
@overload("normal_quantile", float, float, float, sort=_of_mean)
def _normal_quantile(p: float, mean: float = 0.0, deviation: float = 1.0) -> float:
    return NormalDist(mean, deviation).inv_cdf(p)


def _log_choices(n: int, k: int) -> float:
    return math.lgamma(n + 1) - math.lgamma(k + 1) - math.lgamma(n - k + 1)


def _binomial(k: int, n: float, p: float) -> float:
    trials = _count(n)
    if k > trials or _probability(p) in (0, 1):
        return float(k == trials * p)
    return math.exp(_log_choices(trials, k) + k * math.log(p) + (trials - k) * math.log1p(-p))


def _poisson(k: int, mean: float) -> float:
    return math.exp(k * math.log(mean) - mean - math.lgamma(k + 1)) if mean else float(k == 0)


def _hypergeometric(k: int, size: float, marked: float, drawn: float) -> float:
    total = _count(size, 10**6)
    good, n = _count(marked, total), _count(drawn, total)
    if not (k <= good and 0 <= n - k <= total - good):
        return 0.0
    return math.exp(_log_choices(good, k) + _log_choices(total - good, n - k) - _log_choices(total, n))


def _mass(mass: Callable[..., float], k: float, *parameters: float) -> float:
    return mass(_count(k), *parameters)


def _up_to(mass: Callable[..., float], k: float, *parameters: float) -> float:
    counts = range(_count(math.floor(round(k, 9))) + 1) if k >= 0 else ()
    return min(math.fsum(mass(count, *parameters) for count in counts), 1.0)


def _first_reaching(mass: Callable[..., float], p: float, *parameters: float) -> float:
    total = 0.0
    for count in range(MAX_TRIALS + 1):
        total += mass(count, *parameters)
        if total >= _probability(p) * (1 - 1e-10):
            return float(count)
    raise Undefined(f"the quantile lies above {MAX_TRIALS}")


_DISCRETE: dict[str, tuple[Callable[..., float], int]] = {
    "binomial": (_binomial, 3),
    "poisson": (_poisson, 2),
    "hypergeometric": (_hypergeometric, 4),
}
for _name, (_own, _arguments) in _DISCRETE.items():
    for _ending, _compute in {"pmf": _mass, "cdf": _up_to, "quantile": _first_reaching}.items():
        _plain(f"{_name}_{_ending}", _arguments)(partial(_compute, _own))


@cache
def _mpmath() -> Any:
    """Loaded on first use. A context of our own is safe from what SymPy does to the shared one."""
    import mpmath

    return mpmath.mp.clone()


def _incomplete(function: str, *arguments: float) -> float:
    with _ONE_AT_A_TIME:
        return float(getattr(_mpmath(), function)(*arguments, regularized=True))


def _t_cdf(x: float, degrees: float) -> float:
    tail = _incomplete("betainc", degrees / 2, 0.5, 0, degrees / (degrees + x * x)) / 2
    return tail if x < 0 else 1 - tail


def _chi2_cdf(x: float, degrees: float) -> float:
    return _incomplete("gammainc", degrees / 2, 0, min(x, 1e5) / 2) if x > 0 else 0.0


def _f_cdf(x: float, above: float, below: float) -> float:
    return _incomplete("betainc", above / 2, below / 2, 0, 1 / (1 + below / (above * x))) if x > 0 else 0.0


def _cdf(cdf: Callable[..., float], x: float, *degrees: float) -> float:
    if not all(1 <= degree <= MAX_DEGREES_OF_FREEDOM for degree in degrees):
        raise Undefined(f"the degrees of freedom must lie between 1 and {MAX_DEGREES_OF_FREEDOM}")
    return cdf(x, *degrees)


@lru_cache(maxsize=4096)
def _quantile(cdf: Callable[..., float], p: float, *degrees: float) -> float:
    if not _SMALLEST_TAIL <= p <= 1 - _SMALLEST_TAIL:
        raise Undefined(f"a quantile needs a probability between 0 and 1, not {p:g}")
    if cdf is _t_cdf and p <= 0.5:
        return -_quantile(cdf, 1 - p, *degrees) if p < 0.5 else 0.0

    def excess(logarithm: float) -> float:
        """In normal scores over ln x, each of these distributions is nearly a straight line."""
        share = min(max(_cdf(cdf, math.exp(logarithm), *degrees), 1e-300), 1 - 1e-16)
        return _normal_quantile(share) - _normal_quantile(p)

    low = high = math.log(degrees[0]) if cdf is _chi2_cdf else 0.0
    reach = 0.25
    while excess(low) > 0:
        low, high, reach = low - reach, low, 2 * reach
    while excess(high) <= 0:
        low, high, reach = high, high + reach, 2 * reach
    with _ONE_AT_A_TIME:
        root = _mpmath().findroot(excess, (low, high), solver="pegasus", tol=1e-12, verify=False)
    return math.exp(root)


_CONTINUOUS: dict[str, tuple[Callable[..., float], int]] = {
    "t": (_t_cdf, 2),
    "chi2": (_chi2_cdf, 2),
    "f": (_f_cdf, 3),
}
for _name, (_own, _arguments) in _CONTINUOUS.items():
    _plain(f"{_name}_cdf", _arguments)(partial(_cdf, _own))
    _plain(f"{_name}_quantile", _arguments)(partial(_quantile, _own))
