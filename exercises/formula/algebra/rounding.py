"""A rounded number stands for an interval, and a formula for any one choice of values from its intervals."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from math import hypot, inf
from operator import mul

from exercises.formula.tree import Call, Node, Number, Operation
from exercises.notation.tolerance import DEFAULT
from exercises.notation.units import parse_unit

MAX_ROUNDED = 16
_USUAL_DIGITS = 3
_ROUNDS = 12
_STEP = 1e-5


@dataclass(frozen=True, slots=True)
class Rounded(Number):
    low: float
    high: float

    def within_tolerance(self, share: float = DEFAULT.relative) -> "Rounded":
        """0.8 may be π/4 by its digits, but no answer may be that coarse."""
        share = min(share, 0.5) * (1 + 1e-9)
        low, high = max(self.low, self.value / (1 + share)), min(self.high, self.value / (1 - share))
        return Rounded(self.value, self.unit, low, high)


def typed_number(written: str) -> Number:
    """A single digit is exact. From three digits on, a number may also have been cut off: 0.666."""
    value, plain = float(written), parse_unit("")
    if value == 0 or len(written) == 1:
        return Number(value, plain)
    below, above = _reach(written)
    return Rounded(value, plain, value - below, value + above)


@lru_cache(maxsize=1024)
def _reach(written: str) -> tuple[float, float]:
    number = Decimal(written)
    digits = len(number.as_tuple().digits)
    if written.isdigit():
        digits = max(len(written.strip("0")), min(digits, _USUAL_DIGITS))
    last = 10.0 ** (number.adjusted() - digits + 1)
    above = 0.99 if digits >= _USUAL_DIGITS and "." in written else 0.5
    return last / 2, last * above


def authors_number(number: Number) -> Number:
    """In a key, 0.785 is rounded, and 0.75 and 1000 are not."""
    written = Decimal(repr(number.value)).normalize()
    digits = len(written.as_tuple().digits)
    if digits < _USUAL_DIGITS or number.value.is_integer():
        return number
    half = 10.0 ** (written.adjusted() - digits + 1) / 2
    return Rounded(number.value, number.unit, number.value - half, number.value + half)


def with_numbers(node: Node, change: Callable[[Number], Node]) -> Node:
    """Whole exponents stay as they are."""
    match node:
        case Number():
            return change(node)
        case Operation():
            last = node.operands[-1]
            if node.operator == "^" and isinstance(last, Number) and last.value.is_integer():
                return Operation("^", (with_numbers(node.operands[0], change), Number(last.value, last.unit)))
            return Operation(node.operator, tuple([with_numbers(each, change) for each in node.operands]))
        case Call(function, operands, own):
            return Call(function, tuple([with_numbers(operand, change) for operand in operands]), own)
    return node


def fine(tree: Node, share: float = DEFAULT.relative) -> Node:
    return with_numbers(tree, lambda old: old.within_tolerance(share) if isinstance(old, Rounded) else old)


def exact(tree: Node) -> Node:
    return with_numbers(tree, lambda old: Number(old.value, old.unit))


def best_values(numbers: Sequence[Rounded], misses: Callable[[Sequence[float]], list[float]]) -> list[float]:
    """The values inside the intervals that make the misses smallest, by Gauss-Newton steps."""
    values = [number.value for number in numbers]
    missed, before = misses(values), inf
    slopes = []
    for index, value in enumerate(values):
        up, down = (misses([*values[:index], value * (1 + h), *values[index + 1 :]]) for h in (_STEP, -_STEP))
        slopes.append([(a - b) / (2 * _STEP * value) for a, b in zip(up, down, strict=True)])
    for _ in range(_ROUNDS):
        if not 0 < (size := hypot(*missed)) < before / 2:
            break
        room = [
            (number.low - value, number.high - value) for number, value in zip(numbers, values, strict=True)
        ]
        moves = _bounded_moves(slopes, missed, room)
        values = [value + move for value, move in zip(values, moves, strict=True)]
        missed, before = misses(values), size
    return values


def _bounded_moves(
    slopes: Sequence[list[float]], missed: list[float], room: Sequence[tuple[float, float]]
) -> list[float]:
    """A number that would leave its interval stops at the edge, and the others make up for it."""
    stopped: dict[int, float] = {}
    while True:
        free = [index for index in range(len(slopes)) if index not in stopped]
        moves = dict(zip(free, _least_squares([slopes[i] for i in free], missed), strict=True))
        inside = {i: min(max(move, room[i][0]), room[i][1]) for i, move in moves.items()}
        outside = [i for i in free if inside[i] != moves[i]]
        if not outside:
            return [(moves | stopped)[index] for index in range(len(slopes))]
        worst = max(outside, key=lambda i: abs(moves[i] - inside[i]) * hypot(*slopes[i]))
        stopped[worst] = inside[worst]
        missed = _plus(missed, inside[worst], slopes[worst])


def _least_squares(columns: Sequence[list[float]], missed: list[float]) -> list[float]:
    """The weights of the columns that cancel `missed` best. One that repeats earlier ones gets none."""
    axes: list[tuple[list[float], list[float]]] = []
    weights = [0.0] * len(columns)
    for index, column in enumerate(columns):
        rest, recipe = column, [float(i == index) for i in range(len(columns))]
        for axis, its_recipe in axes:
            share = -sum(map(mul, axis, rest))
            rest, recipe = _plus(rest, share, axis), _plus(recipe, share, its_recipe)
        if (length := hypot(*rest)) > 1e-7 * hypot(*column):
            axis, recipe = [entry / length for entry in rest], [entry / length for entry in recipe]
            axes.append((axis, recipe))
            weights = _plus(weights, -sum(map(mul, axis, missed)), recipe)
    return weights


def _plus(vector: list[float], share: float, other: list[float]) -> list[float]:
    return [a + share * b for a, b in zip(vector, other, strict=True)]
