"""Runs as a process of its own, which can be stopped at any point: a job a line in, a result a line out.

A tree is a nested list: ["/", ["number", 1, 1], ["name", "x"]]. SymPy gets no text to parse.
"""

import json
import resource
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import reduce
from typing import Any

import sympy

_MEMORY = 1 << 30
_MOST_PARTS = 2000
_SAME_NAME = ("sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp", "sign")
_FUNCTIONS = {name: getattr(sympy, name) for name in _SAME_NAME} | {
    "ln": sympy.log,
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
}
_NAMES = {function: name for name, function in _FUNCTIONS.items()}
_BUILDERS: dict[str, Callable[..., Any]] = _FUNCTIONS | {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "^": lambda a, b: a**b,
    "neg": lambda a: -a,
    "sqrt": sympy.sqrt,
    "cbrt": lambda a: sympy.sign(a) * sympy.cbrt(abs(a)),
    "log10": lambda a: sympy.log(a) / sympy.log(10),
}


def _built(tree: list[Any], symbols: dict[str, Any]) -> Any:
    head, *rest = tree
    if head == "number":
        return sympy.Rational(int(rest[0]), int(rest[1]))
    if head == "infinity":
        return sympy.oo
    return symbols[rest[0]] if head == "name" else _BUILDERS[head](*(_built(one, symbols) for one in rest))


def _tree(value: Any) -> list[Any]:
    if value.is_Rational:
        return ["number", value.p, value.q]
    if value.is_Symbol or value is sympy.pi:
        return ["name", value.name if value.is_Symbol else "pi"]
    if value is sympy.E:
        return ["exp", ["number", 1, 1]]
    if value.is_Add:
        terms = value.as_ordered_terms()
        # 1 − x² reads better than −x² + 1.
        if (
            len(terms) == 2
            and terms[0].could_extract_minus_sign()
            and not terms[1].could_extract_minus_sign()
        ):
            terms.reverse()
        return reduce(lambda a, b: ["+", a, b], map(_tree, terms))
    if value.is_Mul:
        return reduce(lambda a, b: ["*", a, b], map(_tree, value.as_ordered_factors()))
    if value.is_Pow:
        if abs(value.exp) == sympy.S.Half:
            return ["^", ["sqrt", _tree(value.base)], _tree(2 * value.exp)]
        return ["^", _tree(value.base), _tree(value.exp)]
    if value.func in _NAMES:
        return [_NAMES[value.func], *map(_tree, value.args)]
    if value.func in (sympy.asinh, sympy.acosh, sympy.atanh):
        return _tree(value.rewrite(sympy.log))
    if value.func in (sympy.cot, sympy.sec, sympy.csc):
        inverse = {sympy.cot: "tan", sympy.sec: "cos", sympy.csc: "sin"}[value.func]
        return ["/", ["number", 1, 1], [inverse, _tree(value.args[0])]]
    if value.func is sympy.Heaviside:
        return _tree((1 + sympy.sign(value.args[0])) / 2)
    if value.func is sympy.DiracDelta:
        return ["number", 0, 1]
    raise ValueError(
        f"the result is no finite, real expression in the known functions ({type(value).__name__})"
    )


def _integral(f: Any, x: Any, *limits: Any) -> Any:
    if limits:
        return sympy.integrate(f, (x, *limits), conds="none")
    found = sympy.integrate(f, x, conds="none")
    # ∫dx/x is ln|x|. SymPy's ln(x) holds only among complex numbers.
    for log in found.atoms(sympy.log) - f.atoms(sympy.log):
        if not found.subs(log, mark := sympy.Dummy()).diff(mark).has(x, mark):
            found = found.subs(log, sympy.log(abs(log.args[0])))
    return found


def _coefficients(f: Any, x: Any) -> list[Any]:
    if not f.is_polynomial(x):
        raise ValueError("the expression is no polynomial")
    if sympy.degree(f, x) > 100:
        raise ValueError("a polynomial has at most degree 100")
    return list(sympy.Poly(f, x).all_coeffs())


def _isolated(difference: Any, x: Any) -> Any:
    solutions = sympy.solve(difference, x)
    if len(solutions) != 1:
        raise ValueError(f"the equation has {len(solutions)} solutions, not one")
    return solutions[0]


_JOBS: dict[str, Callable[..., Any]] = {
    "diff": sympy.diff,
    "integrate": _integral,
    "expand": sympy.expand,
    "factor": sympy.factor,
    "simplify": sympy.simplify,
    "together": sympy.cancel,
    "apart": sympy.apart,
    "limit": lambda f, x, place: sympy.limit(f, x, place, "+-" if place.is_finite else "+"),
    "taylor": lambda f, x, place, degree: sympy.series(f, x, place, degree + 1).removeO(),
    "fraction": lambda f: list(sympy.fraction(sympy.cancel(f))),
    "coefficients": _coefficients,
    "isolate": _isolated,
}


def _results(job: str, trees: list[Any], assumptions: dict[str, dict[str, bool]]) -> list[Any]:
    symbols = {name: sympy.Symbol(name, **known) for name, known in assumptions.items()} | {"pi": sympy.pi}
    found = _JOBS[job](*(_built(tree, symbols) for tree in trees))
    results = found if isinstance(found, list) else [found]
    if sum(1 for result in results for _ in sympy.preorder_traversal(result)) > _MOST_PARTS:
        raise ValueError("the result is too long")
    return [_tree(result) for result in results]


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGPROF, signal.SIG_DFL)
    with suppress(ValueError, OSError):
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY, _MEMORY))
    for line in sys.stdin:
        seconds, job, trees, assumptions = json.loads(line)
        # The timer has no handler, so it ends the process even inside one huge multiplication.
        signal.setitimer(signal.ITIMER_PROF, seconds)
        try:
            answer = json.dumps({"results": _results(job, trees, assumptions)})
        except MemoryError:
            return
        except Exception as error:  # SymPy's errors have no common base class.
            answer = json.dumps({"error": " ".join(str(error).split())[:200] or type(error).__name__})
        signal.setitimer(signal.ITIMER_PROF, 0)
        print(answer, flush=True)


if __name__ == "__main__":
    main()
