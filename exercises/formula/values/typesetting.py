"""How a textbook writes the functions of compound values."""

import re
from collections.abc import Callable
from typing import TypeAlias

from exercises.formula.latex import NOTATIONS, RELATIONS, Binding, Piece, Typesetter, text_latex
from exercises.formula.tree import Call, Constant, Node, Number, Operation
from exercises.formula.values.arrays import matrix_latex
from exercises.notation.units import parse_unit
from solvers.text import Text

Operands: TypeAlias = tuple[Node, ...]
Notation: TypeAlias = Callable[[Typesetter, Operands], Piece]

_LONGEST_COLUMN = 4
_LEAST = {"#": Binding.LOGIC, "?": Binding.PRODUCT, "!": Binding.ATOM}
_RUNNING_INDEX = r"_{\text{i}}"


def _listed(setter: Typesetter, operands: Operands) -> str:
    return (r";\;" if setter.lang.startswith("de") else r",\;").join(setter.piece(o).latex for o in operands)


def _items(node: Node) -> Operands | None:
    return node.operands if isinstance(node, Call) and node.function == "list" else None


def _pattern(latex: str, binding: Binding = Binding.ATOM) -> Notation:
    """`#1` is the first operand, `#*` all; `?1` brackets a sum, and `!1` all but one symbol."""

    def typeset(setter: Typesetter, operands: Operands) -> Piece:
        def filled(mark: re.Match[str]) -> str:
            if mark[2] == "*":
                return _listed(setter, operands)
            operand = operands[int(mark[2]) - 1]
            return setter.at_least(operand, _LEAST[mark[1]])

        separated = latex.replace(";;", r";\;" if setter.lang.startswith("de") else r",\;")
        return Piece(re.sub(r"([#?!])([1-4*])", filled, separated), binding)

    return typeset


def _named(de: str, en: str = "") -> Notation:
    def typeset(setter: Typesetter, operands: Operands) -> Piece:
        inside = _listed(setter, operands)
        # A matrix or vector brings its own brackets.
        is_bracketed = (
            len(operands) == 1 and inside.count(r"\left(") == 1 and inside.endswith(r"{matrix}\right)")
        )
        head = text_latex(Text(de, en or de)[setter.lang])
        return Piece(
            head + (inside if is_bracketed and inside.startswith(r"\left(") else rf"\left({inside}\right)")
        )

    return typeset


def _joined(sign: str, binding: Binding, least: Binding) -> Notation:
    return lambda setter, operands: Piece(
        f" {sign} ".join(setter.at_least(o, least) for o in operands), binding
    )


def _list(setter: Typesetter, operands: Operands) -> Piece:
    rows = [items for operand in operands if (items := _items(operand))]
    if len(rows) == len(operands) or len(operands) <= _LONGEST_COLUMN:
        cells = rows if len(rows) == len(operands) else [(operand,) for operand in operands]
        return Piece(matrix_latex([[setter.piece(cell).latex for cell in row] for row in cells]))
    return Piece(rf"\left({_listed(setter, operands)}\right)")


def _entry(setter: Typesetter, operands: Operands) -> Piece:
    whole = setter.at_least(operands[0], Binding.ATOM)
    return Piece(f"{{{whole}}}_{{{','.join(setter.piece(index).latex for index in operands[1:])}}}")


def _imaginary(letter: str) -> Notation:
    def typeset(setter: Typesetter, operands: Operands) -> Piece:
        unit = rf"\text{{{letter}}}"
        if operands[0] == Number(1, parse_unit("")):
            return Piece(unit)
        size = setter.at_least(operands[0], Binding.PRODUCT)
        return Piece(rf"{unit}\,{size}" if letter == "j" else rf"{size}\,{unit}", Binding.PRODUCT)

    return typeset


def _complex(setter: Typesetter, operands: Operands) -> Piece:
    return setter.piece(Operation("+", (operands[0], Call("times_j", operands[1:]))))


def _interval(setter: Typesetter, operands: Operands) -> Piece:
    brackets = str(last.value) if isinstance(last := operands[-1], Constant) else "[]"
    left, right = brackets[0], brackets[1]
    return Piece(rf"\left{left}{_listed(setter, operands[:2])}\right{right}")


def _polynomial(setter: Typesetter, node: Node) -> str:
    """In x, where the formula spells the coefficients out."""
    if not (items := _items(node)):
        return rf"p_{{{setter.piece(node).latex}}}\left(x\right)"
    terms = []
    for power, item in zip(range(len(items) - 1, -1, -1), items, strict=True):
        if isinstance(item, Number) and not item.value:
            continue
        is_negative = isinstance(item, Operation) and item.operator == "neg"
        size = item.operands[0] if isinstance(item, Operation) and is_negative else item
        x = "" if not power else "x" if power == 1 else f"x^{{{power}}}"
        is_one = bool(x) and isinstance(size, Number) and size.value == 1
        factor = "" if is_one else setter.at_least(size, Binding.PRODUCT) + r"\," * bool(x)
        terms.append(f"{'-' if is_negative else '+'} {factor}{x}")
    return " ".join(terms).removeprefix("+ ") or "0"


def _where(setter: Typesetter, operands: Operands) -> Piece:
    sides = [_polynomial(setter, operand) for operand in operands[:-1]]
    left = sides[0] if len(sides) == 1 else rf"\frac{{{sides[0]}}}{{{sides[1]}}}"
    last = operands[-1]
    relation = (
        RELATIONS[str(last.value)] if isinstance(last, Constant) else rf"\;{setter.piece(last).latex}\;"
    )
    return Piece(rf"\left\{{x \mid {left} {relation} 0\right\}}")


def _roots(setter: Typesetter, operands: Operands) -> Piece:
    return _where(setter, (*operands, Constant("==")))


def _mean(setter: Typesetter, operands: Operands) -> Piece:
    """The mean of the x_i has no index."""
    return Piece(rf"\overline{{{setter.piece(operands[0]).latex.removesuffix(_RUNNING_INDEX)}}}")


def _by_count(*notations: Notation) -> Notation:
    """The first is for one operand, and the second for more."""
    return lambda setter, operands: notations[len(operands) > 1](setter, operands)


_SPECTRUM = _pattern(r"\left\{\lambda \mid \text{det}\left(#1 - \lambda\,\text{I}\right) = 0\right\}")
NOTATIONS.update(
    {
        "list": _list,
        "set": _pattern(r"\left\{#*\right\}"),
        "entry": _entry,
        "times_i": _imaginary("i"),
        "times_j": _imaginary("j"),
        "complex": _complex,
        "polar": _pattern(r"#1\;\angle\,!2", Binding.SUM),
        "conj": _pattern(r"{!1}^{*}", Binding.FRACTION),
        "real": _named("Re"),
        "imag": _named("Im"),
        "dot": _joined(r"\cdot", Binding.PRODUCT, Binding.PRODUCT),
        "cross": _pattern(r"?1 \times ?2", Binding.SUM),
        "norm": _pattern(r"\left|#1\right|"),
        "unit_vector": _pattern(r"\frac{#1}{\left|#1\right|}", Binding.FRACTION),
        "angle": _pattern(
            r"\text{arccos}\frac{!1 \cdot !2}{\left|#1\right| \left|#2\right|}", Binding.PRODUCT
        ),
        "transpose": _pattern(r"{!1}^{\text{T}}", Binding.FRACTION),
        "inverse": _pattern(r"{!1}^{-1}", Binding.FRACTION),
        "solve": _pattern(r"{!1}^{-1} \cdot !2", Binding.PRODUCT),
        "identity": _pattern(r"\text{I}"),
        "det": _named("det"),
        "rank": _named("Rang", "rank"),
        "trace": _named("Spur", "tr"),
        "null_vector": _named("Kern", "ker"),
        "eigenvalues": _SPECTRUM,
        "complex_eigenvalues": _SPECTRUM,
        "eigenvector": _pattern(r"\text{ker}\left(#1 - ?2\,\text{I}\right)"),
        "roots": _roots,
        "complex_roots": _roots,
        "solution_set": _where,
        "interval": _interval,
        "at_least": _pattern(r"\left[#1;;\infty\right)"),
        "above": _pattern(r"\left(#1;;\infty\right)"),
        "at_most": _pattern(r"\left(-\infty;;#1\right]"),
        "below": _pattern(r"\left(-\infty;;#1\right)"),
        "reals": _pattern("ℝ"),
        "complement": _pattern(r"ℝ \setminus !1", Binding.SUM),
        "union": _joined(r"\cup", Binding.SUM, Binding.PRODUCT),
        "intersection": _joined(r"\cap", Binding.SUM, Binding.PRODUCT),
        "without": _joined(r"\setminus", Binding.SUM, Binding.PRODUCT),
        "contains": _pattern(r"#2 \in #1", Binding.LOGIC),
        "sum": _pattern(r"\sum ?1", Binding.PRODUCT),
        "product": _pattern(r"\prod ?1", Binding.PRODUCT),
        "count": _pattern("n"),
        "sort": _named("sortiert", "sorted"),
        "median": _named("Median", "median"),
        "mode": _named("Modus", "mode"),
        "mean": _by_count(_mean, _named("Mittel", "mean")),
        "quantile": _named("Quantil", "quantile"),
        "sequence": _pattern(r"\left(#1;;\ldots;;#2\right)"),
        "factorial": _pattern("{!1}!"),
        "binomial": _pattern(r"\left(\begin{matrix}{#1} \\ {#2}\end{matrix}\right)"),
        "lcm": _named("kgV", "lcm"),
        "log": _pattern(r"\text{log}_{#2}\left(#1\right)"),
        "log2": _pattern(r"\text{log}_{2}\left(#1\right)"),
        "normal_cdf": _by_count(
            _pattern(r"\Phi\left(#1\right)"), _pattern(r"\Phi\left(\frac{#1 - ?2}{#3}\right)")
        ),
        "normal_quantile": _by_count(_pattern("z_{#1}"), _pattern(r"#2 + z_{#1} \cdot #3", Binding.SUM)),
        "t_quantile": _pattern("t_{#2;;#1}"),
        "chi2_quantile": _pattern(r"\chi^{2}_{#2;;#1}"),
        "f_quantile": _pattern("F_{#2;;#3;;#1}"),
        "t_cdf": _pattern(r"P\left(T_{#2} \le #1\right)"),
        "chi2_cdf": _pattern(r"P\left(\chi^{2}_{#2} \le #1\right)"),
        "f_cdf": _pattern(r"P\left(F_{#2;;#3} \le #1\right)"),
        "binomial_pmf": _pattern(
            r"\left(\begin{matrix}{#2} \\ {#1}\end{matrix}\right) {!3}^{#1} {\left(1 - #3\right)}^{#2 - #1}",
            Binding.PRODUCT,
        ),
        "binomial_cdf": _pattern(r"P_{\text{B}(#2;;#3)}\left(X \le #1\right)"),
        "poisson_pmf": _pattern(r"\frac{{!2}^{#1}}{{!1}!}\,\text{e}^{-!2}", Binding.PRODUCT),
        "poisson_cdf": _pattern(r"P_{\text{Po}(#2)}\left(X \le #1\right)"),
    }
)
