"""The value that a statement leaves behind, and those that a step may be expected to have."""

import math
from collections.abc import Mapping

from exercises.formula.evaluation import evaluator
from exercises.formula.functions import ROUNDINGS
from exercises.formula.tree import Call
from exercises.notation.tolerance import DEFAULT
from exercises.notation.units import PLAIN
from exercises.parts.base import Value
from exercises.variants.graph import PERIODS, Given, Step
from pruefstand.grading.follow_through import OwnWork
from pruefstand.grading.working.chain import Chain, worths
from pruefstand.grading.working.equations import equation_fit
from pruefstand.grading.working.ledger import Ledger
from pruefstand.grading.working.lines import known_of
from pruefstand.grading.working.values import NO_UNIT, Fit, Known, Worth

_MILLION = 1e6


def step_fit(step: Step) -> Fit:
    return Fit(step.unit.dimension, step.tolerance.band)


def expected_worths(step: Step, ledger: Ledger, slips: Mapping[str, Value] | None) -> list[Worth]:
    """With the value before rounding to a whole size, and those that the step's `up_to` allows."""
    values = list(ledger.expected(step, slips))
    tree = step.formula.tree
    if values and isinstance(tree, Call) and tree.function in ROUNDINGS:
        replaced = {**ledger.chosen, **{name: v for name, v in (slips or {}).items() if name != step.name}}
        unrounded = OwnWork(ledger.variant).result(evaluator(tree.operands[0]), replaced)
        if isinstance(unrounded, float):
            values.append(known_of(step, unrounded, abs(unrounded) * DEFAULT.relative / 2))
    if step.spec.up_to == "sign":
        values += [one._replace(value=-one.value) for one in values]
    elif period := PERIODS.get(step.spec.up_to):
        values += [
            one._replace(value=one.value + turns * period) for one in values for turns in (-2, -1, 1, 2)
        ]
    return worths(values)


def stated_value(quantity: Given | Step, worth: Worth, near: Known | None = None) -> Known | None:
    """In SI. Without units, it is in the unit that brings it `near`, or else in the declared one."""
    wanted, found = quantity.unit.dimension, worth.si or worth.within("as-stated")
    if found is None:
        return None
    is_bare = bool(worth.literal and not worth.has_units and quantity.unit.text)
    if not (is_bare or worth.is_loose(wanted)):
        if worth.dimension != wanted:
            is_misnamed = worth.literal is not None
            typed = worth.within("as-stated")
            return known_of(quantity, quantity.unit.to_si(typed.value)) if is_misnamed and typed else None
        is_written_out = isinstance(quantity, Step) and quantity.spec.millions and found.value >= _MILLION
        scale = 1 / _MILLION if is_written_out else 1
        return known_of(quantity, found.value * scale, found.spread * scale)
    if near is not None:
        return near
    if worth.dimension == wanted and not is_bare:
        return known_of(quantity, found.value, found.spread)
    typed = worth.within("as-stated") or found
    return known_of(quantity, quantity.unit.to_si(typed.value), typed.spread * quantity.unit.factor)


def own_name_values(chain: Chain) -> tuple[Known, Known] | None:
    """What a name of her own is worth to her, and what its definition gives on the right values."""
    first, last = chain.links[0].usual, chain.links[-1].usual.own
    wanted, found = equation_fit(chain).wanted, last.within("as-stated") if last.has_bare_angle else last.si
    if found is None or wanted is None or (last.dimension is None and not last.bare_numbers):
        return None
    has_no_unit = not (last.known or last.has_units)
    is_bare = has_no_unit or last.dimension != wanted or any(one.is_bare for one in last.known.values())
    if last.literal and first.own.known and not first.own.is_loose(wanted) and first.own.si and has_no_unit:
        # The formula before a bare result says what its unit is.
        scale = _thousands(first.own.si.value, found.value) if wanted != PLAIN else 1.0
        own = Known(found.value * scale, wanted, NO_UNIT, found.spread * scale, first.own.is_angle)
    else:
        unit = last.literal.unit if last.literal else NO_UNIT
        own = Known(found.value, PLAIN if is_bare else wanted, unit, found.spread, is_bare)
    right = first.mended.within("as-stated") if first.own.has_bare_angle else first.mended.si
    hers = first.own.within("as-stated") if first.own.has_bare_angle else first.own.si
    if right is None or hers is None or first.own.literal:
        return own, own
    if not first.own.is_loose(wanted) and first.own.dimension == own.dimension and not own.is_bare:
        return own, own._replace(value=right.value, spread=right.spread)
    if equation_fit(chain).agree(first.own, last):
        return own, own._replace(value=own.value * right.value / hers.value) if hers.value else own
    return own, own._replace(value=right.value * _thousands(own.value, right.value))


def _thousands(value: float, number: float) -> float:
    """The power of a thousand that brings `number` closest to `value`."""
    if not (value and number):
        return 1.0
    return 1000.0 ** max(-6, min(6, round((math.log10(abs(value)) - math.log10(abs(number))) / 3)))
