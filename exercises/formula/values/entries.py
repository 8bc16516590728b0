"""The real or complex entries of a compound value: their limits, their noise, and when two agree."""

import cmath
import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from exercises.formula.tree import Undefined
from exercises.formula.values.writing import Entry
from exercises.notation.tolerance import Tolerance

MAX_LIST_LENGTH = 100
MAX_SIDE = 10
_NOISE = 1e-12
# A zero among other numbers may be off by this much of the tolerance of the smallest of them.
_ZERO_SHARE = 1 / 20
# No relative tolerance reaches further than this much of the way to the next element or end.
_GAP_SHARE = 1 / 10


def reals_in(entries: Iterable[Entry]) -> tuple[float, ...]:
    return tuple(part for e in entries for part in ((e.real, e.imag) if isinstance(e, complex) else (e,)))


def changed(entry: Entry, change: Callable[[float], float]) -> Entry:
    return complex(change(entry.real), change(entry.imag)) if isinstance(entry, complex) else change(entry)


def without_noise(entry: Entry, scale: float) -> Entry:
    """What should be 0 or 3 is just that, if it was computed from numbers of this size."""
    return changed(
        entry, lambda part: 0.0 if abs(part) <= _NOISE * scale < math.inf else float(f"{part:.14g}")
    )


def alike(entries: Iterable[Entry]) -> tuple[Entry, ...]:
    """All complex if one is, and no more than a value may hold."""
    found = tuple(entries)
    if len(found) > MAX_LIST_LENGTH:
        raise Undefined(f"a list has at most {MAX_LIST_LENGTH} entries")
    is_complex = any(isinstance(entry, complex) for entry in found)
    return tuple(complex(entry) if is_complex else entry + 0.0 for entry in found)


def whole(value: float, least: float, most: float, what: str) -> int:
    if not least <= round(value) <= most or abs(value - round(value)) > 1e-9:
        raise Undefined(f"{what} must be a whole number from {least:g} to {most:g}, not {value:g}")
    return round(value)


def allowing_for_zero(tolerance: Tolerance, references: Iterable[float]) -> Tolerance:
    smallest = min(filter(None, (abs(number - tolerance.origin) for number in references)), default=0.0)
    return replace(tolerance, absolute=max(tolerance.absolute, tolerance.relative * smallest * _ZERO_SHARE))


def telling_apart(tolerance: Tolerance, reference: Entry, all_: Sequence[Entry]) -> Tolerance:
    """1 % of 20 mm would hide all that an interval from 19.98 to 20.04 mm says."""
    gap = min((abs(other - reference) for other in all_ if other != reference), default=math.inf)
    size = abs(reference - tolerance.origin)
    relative = min(tolerance.relative, _GAP_SHARE * gap / size) if size else tolerance.relative
    return allowing_for_zero(replace(tolerance, relative=relative), reals_in(all_))


def agrees(value: Entry, reference: Entry, tolerance: Tolerance) -> bool:
    if isinstance(value, complex) or isinstance(reference, complex):
        return any(all(halves(complex(value), complex(reference), tolerance, polar=p)) for p in (False, True))
    return tolerance.accepts(value, reference)


def halves(value: complex, reference: complex, tolerance: Tolerance, *, polar: bool) -> tuple[bool, bool]:
    """Each is judged on its own: beside 1000, a distance of 1 % would let −j5 pass for +j5."""
    if not polar or not reference:
        own = allowing_for_zero(tolerance, (reference.real, reference.imag))
        return own.accepts(value.real, reference.real), own.accepts(value.imag, reference.imag)
    share = tolerance.band(abs(reference)) / abs(reference)
    band = share * max(min(abs(cmath.phase(reference)), 1), _ZERO_SHARE)
    turn = math.remainder(cmath.phase(value) - cmath.phase(reference), math.tau)
    return tolerance.accepts(abs(value), abs(reference)), bool(value) and abs(turn) <= band + 1e-9
