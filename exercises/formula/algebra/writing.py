"""An expression as a textbook prints it, and as a student types it."""

from dataclasses import dataclass
from fractions import Fraction

from exercises.formula.algebra.terms import Term, terms_of
from exercises.formula.latex import Binding, Piece, quantity_piece, symbol_latex
from exercises.formula.tree import PI, Call, Name, Node, Number, Operation
from exercises.notation.numbers import Symbol
from exercises.notation.units import parse_unit

_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log10": "lg", "sign": "sgn"}
_POWER_AT_THE_NAME = ("sin", "cos", "tan", "sinh", "cosh", "tanh")


@dataclass(frozen=True)
class Writer:
    """Writes plain text. With `as_decimals`, only a short fraction such as 40/3 stays one."""

    lang: str
    digits: int
    as_decimals: bool = False

    def piece(self, node: Node) -> Piece:
        terms = terms_of(node) or [Term(Fraction(0))]
        text = ""
        for term in terms:
            sign = "-" if term.coefficient < 0 else "+"
            text += f" {sign} " if text else sign.strip("+")
            text += self.term(Term(abs(term.coefficient), term.factors))
        if len(terms) > 1 or text[0] == "-":
            return Piece(text, Binding.SUM if len(terms) > 1 else Binding.NEGATIVE)
        (coefficient, factors), *_ = terms
        is_one_factor = coefficient == 1 and len(factors) == 1 and factors[0][1] == 1
        is_atom = (
            isinstance(factors[0][0], Name | Call) if is_one_factor else not factors and coefficient % 1 == 0
        )
        return Piece(text, Binding.ATOM if is_atom and coefficient < 10**8 else Binding.PRODUCT)

    def term(self, term: Term) -> str:
        size = term.coefficient
        is_finite = 10**12 % size.denominator == 0
        if self.as_decimals:
            is_decimal = is_finite or size.denominator > 12
        else:
            is_decimal = size.denominator > 1000 or (is_finite and size.denominator % 10 == 0)
        wholes = (size, 1) if is_decimal else (size.numerator, size.denominator)
        above, below = ([] if whole == 1 else [self.number(float(whole))] for whole in wholes)
        factors = [[self.power(base, abs(p)) for base, p in term.factors if (p < 0) == low] for low in (0, 1)]
        if not (below or factors[1]):
            return self.product(above + factors[0])
        if above and factors[0] and not factors[1]:
            return self.with_coefficient(self.fraction(above, below), self.product(factors[0]))
        return self.fraction(above + factors[0], below + factors[1])

    def power(self, base: Node, power: Fraction) -> str:
        whole = self.factor(base)
        if power == 1:
            return whole
        is_power = isinstance(base, Operation) and base.operator == "^"
        is_power |= isinstance(base, Call) and base.function == "exp"
        return self.raised(self.bracketed(whole) if is_power else whole, self.exponent(power))

    def exponent(self, power: Fraction) -> str:
        is_ratio = 1 < power.denominator <= 12 and power.denominator != 10
        return f"{power.numerator}/{power.denominator}" if is_ratio else self.number(float(power))

    def factor(self, node: Node) -> str:
        match node:
            case Name(name):
                return self.name(name)
            case Call(function, operands):
                return self.call(function, [self.piece(operand).latex for operand in operands])
            case Operation("^", (base, exponent)) if terms_of(node)[0].factors == ((node, Fraction(1)),):
                inner = self.piece(base)
                is_bare = inner.binding == Binding.ATOM and not isinstance(base, Call)
                return self.raised(
                    inner.latex if is_bare else self.bracketed(inner.latex), self.piece(exponent).latex
                )
        whole = self.piece(node)
        return (
            whole.latex
            if isinstance(node, Number) and whole.binding == Binding.ATOM
            else self.bracketed(whole.latex)
        )

    def number(self, value: float) -> str:
        digits, _, power = f"{value:.{self.digits}g}".partition("e")
        # A whole number would be taken as exact.
        if value.is_integer() or "." not in digits:
            digits, _, power = f"{value:.16g}".partition("e")
        digits = digits.replace(".", "," if self.lang.startswith("de") else ".")
        return f"({digits}·10^({int(power)}))" if power else digits

    def name(self, name: str) -> str:
        return f"({name})" if name in ("e", "E") else name

    def bracketed(self, text: str) -> str:
        return f"({text})"

    def raised(self, base: str, exponent: str) -> str:
        return f"{base}^{exponent}" if exponent.isdigit() else f"{base}^({exponent})"

    def call(self, function: str, operands: list[str]) -> str:
        return f"{_NAMES.get(function, function)}({'; '.join(operands)})"

    def product(self, factors: list[str]) -> str:
        text, *rest = factors or ["1"]
        if rest and text.isdigit() and rest[0][0] not in "eE0123456789":
            text += rest.pop(0)
        return "·".join((text, *rest))

    def fraction(self, above: list[str], below: list[str]) -> str:
        return f"{self.product(above)}/{below[0] if len(below) == 1 else self.bracketed(self.product(below))}"

    def with_coefficient(self, coefficient: str, rest: str) -> str:
        return f"{coefficient}·{rest}"


class LatexWriter(Writer):
    def power(self, base: Node, power: Fraction) -> str:
        if isinstance(base, Call) and base.function in _POWER_AT_THE_NAME and power > 1 and power % 1 == 0:
            return rf"\{base.function}^{{{power}}}{self.bracketed(self.piece(base.operands[0]).latex)}"
        return super().power(base, power)

    def number(self, value: float) -> str:
        if value.is_integer() and value < 10_000:
            return str(int(value))
        return quantity_piece(value, parse_unit(""), self.lang, self.digits).latex

    def name(self, name: str) -> str:
        return r"\pi" if name == PI else symbol_latex(Symbol.parse(name))

    def bracketed(self, text: str) -> str:
        return rf"\left({text}\right)"

    def raised(self, base: str, exponent: str) -> str:
        return f"{{{base}}}^{{{exponent}}}"

    def call(self, function: str, operands: list[str]) -> str:
        inside = (r";\;" if self.lang.startswith("de") else r",\;").join(operands)
        match function:
            case "exp":
                return r"\mathrm{e}" + ("" if inside == "1" else f"^{{{inside}}}")
            case "sqrt" | "cbrt":
                return (r"\sqrt" if function == "sqrt" else r"\sqrt[3]") + f"{{{inside}}}"
            case "abs":
                return rf"\left|{inside}\right|"
        head = r"\text{sgn}" if function == "sign" else "\\" + _NAMES.get(function, function)
        return head + (inside if function == "ln" and _is_in_bars(inside) else self.bracketed(inside))

    def product(self, factors: list[str]) -> str:
        text, *rest = factors or ["1"]
        for factor in rest:
            text = self.with_coefficient(text, factor)
        return text

    def fraction(self, above: list[str], below: list[str]) -> str:
        return rf"\frac{{{self._alone(above)}}}{{{self._alone(below)}}}"

    def with_coefficient(self, coefficient: str, rest: str) -> str:
        starts_with_number = rest.lstrip("{").removeprefix(r"\text{")[0].isdigit()
        is_word = rest[0] == "\\" and not rest.startswith((r"\left", r"\pi", r"\sqrt"))
        return coefficient + (r" \cdot " if starts_with_number else r"\," if is_word else " ") + rest

    def _alone(self, factors: list[str]) -> str:
        """The fraction line does the work of the brackets around a single sum."""
        if len(factors) == 1 and factors[0].startswith(r"\left("):
            return factors[0].removeprefix(r"\left(").removesuffix(r"\right)")
        return self.product(factors)


def _is_in_bars(latex: str) -> bool:
    return latex.startswith(r"\left|") and latex.endswith(r"\right|") and latex.count("|") == 2
