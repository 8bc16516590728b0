"""The values as of one line, twice over: as they should be, and as she has them."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from exercises.formula import Undefined
from exercises.formula.tree import Node, names_in
from exercises.parts.base import Value
from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from pruefstand.grading.follow_through import OwnWork
from pruefstand.grading.working.lines import known_of
from pruefstand.grading.working.names import OWN, Names, with_small_index
from pruefstand.grading.working.values import Known, Near, Typed, Worth, dimension_of, inner_number


@dataclass(frozen=True, slots=True)
class Reading:
    """One reading of a side on the right values, on her own, and with her slipped numbers mended."""

    right: Worth
    own: Worth
    mended: Worth
    # It uses a step that she has neither seen nor defined, or a name in the wrong case.
    is_unsure: bool

    @property
    def worths(self) -> tuple[Worth, ...]:
        return (self.own,) if self.own is self.right else (self.own, self.right)


@dataclass
class Ledger:
    variant: Variant
    names: Names
    # By key: what she has stated or calculated, and for her own names what that should have been.
    own: dict[str, Known] = field(default_factory=dict)
    meant: dict[str, Known] = field(default_factory=dict)
    # The keys of `own` whose value is wrong, or rests on a wrong one.
    slipped: set[str] = field(default_factory=set)
    # By the graph's names.
    stated: dict[str, Value] = field(default_factory=dict)
    wrong: dict[str, Value] = field(default_factory=dict)
    chosen: dict[str, Value] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._stands_for: dict[str, str] = {}
        givens = (self.variant.values[name] for name in self.variant.exercise.givens)
        self._exact = {_mantissa(value) for value in givens if isinstance(value, float)}

    def step_of(self, key: str | None) -> Step | None:
        if key and key.startswith(OWN):
            symbols, spelt = self.names.symbols, key.removeprefix(OWN)
            return symbols.unseen.get(spelt) or symbols.alike.get(with_small_index(spelt))
        return self.variant.exercise.steps.get(key or "")

    def graph_value(self, name: str, replaced: Mapping[str, Value]) -> float | None:
        replaced = {**self.chosen, **replaced}
        try:
            value = (self.variant.recalculated(replaced) if replaced else self.variant.si)[name]
        except Undefined:
            return None
        return value if isinstance(value, float) else None

    def expected(self, step: Step, slips: Mapping[str, Value] | None) -> Iterator[Known]:
        """What the step may come to: on right values, or else after these slips."""
        work = OwnWork(self.variant)
        stated = {name: value for name, value in self.stated.items() if name != step.name}
        others = {name: value for name, value in (slips or {}).items() if name != step.name}
        bases: list[Mapping[str, Value]] = [{}, stated] if stated else [{}]
        if slips is not None:
            bases = [stated | others, others] if others else []
        for base in bases:
            for formula in (step.formula, *step.accepted):
                value = work.result(formula.evaluate, {**self.chosen, **base})
                if isinstance(value, float):
                    yield known_of(step, value)

    def record(self, key: str, value: Known, *, is_slipped: bool, name: str | None = None) -> None:
        """`name` is that of the given or step that the key stands for."""
        self.forget(key)
        self.own[key] = value
        if is_slipped:
            self.slipped.add(key)
        if name:
            self._stands_for[key] = name
            (self.stated if is_slipped else self.wrong).pop(name, None)
            (self.wrong if is_slipped else self.stated)[name] = value.value

    def forget(self, key: str) -> None:
        self.own.pop(key, None)
        self.slipped.discard(key)
        name = self._stands_for.pop(key, "")
        for values in (self.stated, self.wrong):
            values.pop(name, None)

    def right_value(self, key: str) -> Known | None:
        if key.startswith(OWN) and (key in self.meant or key in self.own):
            return self.meant.get(key) or self.own[key]
        return self._from_graph(key, {})

    def own_value(self, key: str) -> Known | None:
        return self.own.get(key) or self._from_graph(key, self.wrong)

    def _from_graph(self, key: str, replaced: Mapping[str, Value]) -> Known | None:
        quantity = self.step_of(key) or self.variant.exercise.givens.get(key)
        value = self.graph_value(quantity.name, replaced) if quantity else None
        return known_of(quantity, value) if quantity and value is not None else None

    def unknown(self, tree: Node) -> list[str]:
        return [key for key in names_in(tree) if not (self.right_value(key) and self.own_value(key))]

    def read(self, tree: Node, *, is_guessed: bool = False) -> Reading | None:
        keys = names_in(tree)
        right = {key: value for key in keys if (value := self.right_value(key))}
        own = {key: value for key in keys if (value := self.own_value(key))}
        if not len(keys) == len(right) == len(own):
            return None
        on_right = Worth(tree, right, dimension_of(tree, right), self.as_typed)
        on_own = on_right
        if own != right:
            is_alike = all(own[key].dimension == right[key].dimension for key in keys)
            on_own = Worth(
                tree, own, on_right.dimension if is_alike else dimension_of(tree, own), self.as_typed
            )
        mended = Worth(tree, right, on_right.dimension, self._mend()) if self.slipped else on_right
        is_unseen = any(key.startswith(OWN) and key not in self.own for key in keys)
        return Reading(on_right, on_own, mended, is_guessed or is_unseen)

    def as_typed(self, number: Typed) -> Near:
        """A given that she puts in is not rounded."""
        return Near(number.value) if _mantissa(number.value) in self._exact else inner_number(number)

    def _mend(self) -> "_Mender":
        pairs = ((self.own[key], self.right_value(key)) for key in sorted(self.slipped))
        return _Mender(self, [(own.value, right.value) for own, right in pairs if right and own.value])


@dataclass(frozen=True, slots=True)
class _Mender:
    """Puts the right number in the place of a slipped one that she has copied, in whatever unit."""

    ledger: Ledger
    pairs: list[tuple[float, float]]

    def __call__(self, number: Typed) -> Near:
        typed = self.ledger.as_typed(number)
        for own, right in self.pairs if number.digits > 1 and number.value else ():
            if has_digits_of(number, own):
                return Near(typed.value * abs(right / own), typed.spread * abs(right / own))
        return typed


def _mantissa(value: float) -> str:
    return f"{abs(value):.8e}"[:10]


def has_digits_of(number: Typed, value: float) -> bool:
    """Whether she has written this value, rounded or not, in a unit that differs by a power of ten."""
    if not (value and number.value):
        return False
    power = round(math.log10(number.value) - math.log10(abs(value)))
    if abs(power) > 30:
        return False
    return abs(number.value - abs(value) * 10.0**power) <= max(
        inner_number(number).spread, 1e-3 * number.value
    )
