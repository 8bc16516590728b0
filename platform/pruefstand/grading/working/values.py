"""What one side of an equation comes to, and whether two sides agree within her rounding."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from exercises.formula.dimensions import infer
from exercises.formula.evaluation import OPERATORS
from exercises.formula.functions import FUNCTIONS
from exercises.formula.sorts import as_dimension
from exercises.formula.tree import PI, Call, FormulaError, Name, Node, Number, Operation, names_in, walk
from exercises.notation.tolerance import DEFAULT
from exercises.notation.units import BASE_UNITS, PLAIN, Dimension, Unit, parse_unit

NO_UNIT = parse_unit("")
# Factors that only convert units. A side with one of them may be an equation between numerical values.
CONVERSIONS = frozenset({30, 60, 100, 180, 360, 1e3, 3600, 3.6, 9549, 9550, 6e4, 1e6, 1e-3, 1e-6})
_COARSEST = 0.05
_LARGEST = 1e150
_OF_ANGLES, _TO_ANGLES = ("sin", "cos", "tan"), ("asin", "acos", "atan")
_DEGREE = math.pi / 180
_LENGTH, _MASS = BASE_UNITS.index("m"), BASE_UNITS.index("kg")

# How numbers without units may be meant: in SI, each in the unit it was stated in, or in N and mm.
System = Literal["si", "as-stated", "mm"]


@dataclass(frozen=True, slots=True)
class Typed(Number):
    """A number as she typed it. `spread` is half its last digit."""

    spread: float
    digits: int
    is_whole: bool


def typed_literal(value: float, digits: int, unit: Unit | None, *, is_whole: bool = True) -> Typed:
    if is_whole and value:
        digits = max(len(f"{value:.0f}".rstrip("0")), min(digits, 3))
    spread = 10.0 ** (math.floor(math.log10(value)) - digits + 1) / 2 if value else 0.0
    return Typed(value, unit or NO_UNIT, spread if spread <= _COARSEST * value else 0.0, digits, is_whole)


class Near(NamedTuple):
    value: float
    spread: float = 0.0


class Known(NamedTuple):
    """The value of a name, in SI. One that `is_bare` was typed without the unit that it may need."""

    value: float
    dimension: Dimension
    unit: Unit = NO_UNIT
    spread: float = 0.0
    is_bare: bool = False


def as_literal(tree: Node) -> Typed | None:
    """The number, if the side is nothing but one."""
    if isinstance(tree, Operation) and tree.operator == "neg":
        tree = tree.operands[0]
    return tree if isinstance(tree, Typed) else None


def dimension_of(tree: Node, known: Mapping[str, Known]) -> Dimension | None:
    try:
        return as_dimension(infer(tree, {name: one.dimension for name, one in known.items()}))
    except (FormulaError, ArithmeticError):
        return None


@dataclass
class Worth:
    """A side on one set of values. `restate` may put another number in the place of a typed one."""

    tree: Node
    known: Mapping[str, Known]
    dimension: Dimension | None
    restate: Callable[[Typed], Near] | None = None
    _in: dict[System, Near | None] = field(default_factory=dict, init=False)

    @classmethod
    def of(cls, value: Known) -> "Worth":
        return cls(Name(""), {"": value}, value.dimension)

    @property
    def si(self) -> Near | None:
        return self.within("si")

    def within(self, system: System) -> Near | None:
        if system not in self._in:
            try:
                found: Near | None = self._compute(self.tree, system)
            except (ArithmeticError, ValueError):
                found = None
            is_usable = found and abs(found.value) < _LARGEST and found.spread < _LARGEST
            self._in[system] = found if is_usable else None
        return self._in[system]

    @cached_property
    def literal(self) -> Typed | None:
        return as_literal(self.tree)

    @cached_property
    def bare_numbers(self) -> list[Number]:
        nodes = [node for node, _ in walk(self.tree)]
        powers = (node for node in nodes if isinstance(node, Operation) and node.operator == "^")
        exponents = {id(inner) for power in powers for inner, _ in walk(power.operands[1])}
        return [n for n in nodes if isinstance(n, Number) and not n.unit.text and id(n) not in exponents]

    def is_loose(self, wanted: Dimension | None) -> bool:
        """Whether it leaves out units, so that its value is only known up to a conversion."""
        if any(one.is_bare for one in self.known.values()):
            return True
        if not self.bare_numbers:
            return False
        if self.dimension != wanted or wanted is None:
            return True
        if self.literal:
            return False
        return not (self.known or self.has_units) or self.converts or self.has_bare_angle

    @property
    def has_units(self) -> bool:
        return any(isinstance(node, Number) and node.unit.text for node, _ in walk(self.tree))

    @property
    def has_bare_angle(self) -> bool:
        return any(_has_bare_angle(node) for node, _ in walk(self.tree))

    @property
    def converts(self) -> bool:
        powers = (node for node, _ in walk(self.tree) if isinstance(node, Operation) and node.operator == "^")
        bases = (power.operands[0] for power in powers)
        has_ten = any(isinstance(base, Number) and base.value == 10 for base in bases)
        return has_ten or any(number.value in CONVERSIONS for number in self.bare_numbers)

    @property
    def is_angle(self) -> bool:
        """An arc function, or a sum or multiple of angles."""
        waiting = [self.tree]
        for node in waiting:
            if isinstance(node, Operation) and node.operator != "^":
                waiting += node.operands[:1] if node.operator == "/" else node.operands
        units = [node.unit for node in waiting if isinstance(node, Number)]
        units += [
            self.known[node.name].unit for node in waiting if isinstance(node, Name) and node.name != PI
        ]
        is_arc = any(isinstance(node, Call) and node.function in _TO_ANGLES for node in waiting)
        return is_arc or any(unit.angle_power for unit in units)

    def numbers(self, wanted: Dimension | None) -> Iterator[Near]:
        systems: tuple[System, ...] = (
            ("si", "as-stated", "mm") if self.is_loose(wanted) else ("si", "as-stated")
        )
        is_value = self.literal is not None or isinstance(self.tree, Name)
        for system in systems if is_value or len(systems) == 3 else systems[:1]:
            if found := self.within(system):
                yield found

    def is_balanced(self) -> bool:
        systems: tuple[System, ...] = ("si", "as-stated", "mm") if self.bare_numbers else ("si",)
        for system in systems:
            total = self.within(system)
            largest = max((abs(term.value) for term in self._terms(system)), default=0.0)
            if total and abs(total.value) <= max(DEFAULT.band(largest), total.spread):
                return True
        return False

    def _terms(self, system: System) -> Iterator[Near]:
        waiting = [self.tree]
        for node in waiting:
            if isinstance(node, Operation) and node.operator in ("+", "-", "neg"):
                waiting += node.operands
            elif found := Worth(node, self.known, None, self.restate).within(system):
                yield found

    def _compute(self, node: Node, system: System) -> Near:
        match node:
            case Number(value, unit):
                number = Near(value)
                if isinstance(node, Typed):
                    number = self._typed(node)
                return _converted(Near(unit.to_si(number.value), number.spread * unit.factor), unit, system)
            case Name(name):
                if name == PI:
                    return Near(math.pi)
                one = self.known[name]
                return _converted(Near(one.value, one.spread), one.unit, system, one.dimension)
            case Operation("neg", (Number(value, unit),)) if unit.offset:
                return _converted(Near(unit.to_si(-value)), unit, system)
            case Operation(sign, operands):
                return _applied(OPERATORS[sign], [self._compute(operand, system) for operand in operands])
            case Call(function, operands):
                found = [self._compute(operand, system) for operand in operands]
                if system != "si" and function in _OF_ANGLES:
                    found = [_scaled(found[0], _DEGREE)]
                result = _applied(FUNCTIONS[function].compute, found)
                return _scaled(result, 1 / _DEGREE) if system != "si" and function in _TO_ANGLES else result
        raise AssertionError(node)

    def _typed(self, number: Typed) -> Near:
        if self.literal:
            return Near(number.value, number.spread)
        if self.restate:
            return self.restate(number)
        return inner_number(number)


def inner_number(number: Typed) -> Near:
    """Inside a calculation, a whole number of two digits is not a rounded one."""
    return Near(number.value, 0.0 if number.is_whole and number.digits < 3 else number.spread)


def _has_bare_angle(node: Node) -> bool:
    if not (isinstance(node, Call) and node.function in _OF_ANGLES):
        return False
    numbers = [inner for inner, _ in walk(node.operands[0]) if isinstance(inner, Number)]
    is_numeric = not names_in(node) or any(number.value > 4 for number in numbers)
    return is_numeric and any(not number.unit.text for number in numbers)


def _scaled(near: Near, factor: float) -> Near:
    return Near(near.value * factor, near.spread * factor)


def _converted(si: Near, unit: Unit, system: System, dimension: Dimension | None = None) -> Near:
    if system == "si":
        return si
    if unit.angle_power == 1 and unit.dimension == PLAIN:
        return _scaled(si, 1 / _DEGREE)
    if system == "as-stated":
        return Near(unit.from_si(si.value), si.spread / unit.factor)
    exponents = (dimension or unit.dimension).exponents
    return _scaled(si, 1000.0 ** float(exponents[_LENGTH] - exponents[_MASS]))


def _applied(function: Callable[..., float], operands: list[Near]) -> Near:
    values = [operand.value for operand in operands]
    value, spread = float(function(*values)), 0.0
    for index, operand in enumerate(operands):
        if operand.spread:
            try:
                moved = function(*values[:index], operand.value + operand.spread, *values[index + 1 :])
            except (ArithmeticError, ValueError):
                continue
            spread += abs(moved - value)
    return Near(value, spread)


class Fit(NamedTuple):
    """How closely two sides must agree."""

    wanted: Dimension | None
    band: Callable[[float], float] = DEFAULT.band
    # Her rounding counts. It does not where marks depend on it.
    rounds: bool = True
    # Where the result is right, any conversion that she did in her head is taken on trust.
    trusts: bool = False

    def is_close(self, one: Near, other: Near, *, is_si: bool = True) -> bool:
        band = self.band(other.value) if is_si else DEFAULT.band(other.value)
        # Rounding that could explain any value explains none.
        rounding = min(1.05 * (one.spread + other.spread), 2 * _COARSEST * abs(other.value))
        return abs(one.value - other.value) <= max(band, rounding * self.rounds) + 1e-9 * abs(other.value)

    def agree(self, one: Worth, other: Worth) -> bool:
        if one.si and other.si:
            has_zero = not (one.si.value and other.si.value)
            is_alike = one.dimension == other.dimension and one.dimension is not None
            if (is_alike or has_zero) and self.is_close(one.si, other.si):
                return True
        for side, zero in ((one, other), (other, one)):
            if zero.si and not zero.si.value:
                return side.is_balanced()
        if not (one.is_loose(self.wanted) or other.is_loose(self.wanted)):
            return self._agree_as_stated(one, other)
        if any(side.dimension != self.wanted and not side.is_loose(self.wanted) for side in (one, other)):
            return False
        return any(
            self._agree_converted(first, second, other)
            for first in one.numbers(self.wanted)
            for second in other.numbers(self.wanted)
        )

    def _agree_as_stated(self, one: Worth, other: Worth) -> bool:
        """A bare 39,2 for 39,2 %, or 20 for 20°."""
        for bare, stated in ((one, other), (other, one)):
            if bare.literal and bare.bare_numbers and bare.si and stated.dimension == PLAIN:
                found = stated.within("as-stated")
                if found and self.is_close(bare.si, found, is_si=False):
                    return True
        return False

    def _agree_converted(self, first: Near, second: Near, other: Worth) -> bool:
        if first.value * second.value <= 0:
            return False
        decade = 1 if self.trusts else 3
        for factor in (1, 60, 1 / 60, 3600, 1 / 3600) if self.trusts else (1,):
            power = decade * round(math.log10(abs(second.value / first.value / factor)) / decade)
            if abs(power) > 18:
                continue
            moved = _scaled(first, factor * 10.0**power)
            # The band is one of SI values, so both go back to that scale.
            back = abs(other.si.value / second.value) if other.si and other.si.value else 1.0
            if self.is_close(
                _scaled(moved, back), _scaled(second, back), is_si=not other.is_loose(self.wanted)
            ):
                return True
        return False


def is_conversion(one: float, other: float) -> bool:
    """Whether two values differ just by a unit prefix, by minutes for seconds, or by degrees for radians."""
    if one * other <= 0 or not 1e-30 < one / other < 1e30:
        return False
    for factor in (1, 60, 1 / 60, _DEGREE, 1 / _DEGREE):
        thousands = math.log10(one / other * factor) / 3
        if abs(thousands - round(thousands)) < 0.002 and (round(thousands) or factor != 1):
            return True
    return False
