"""Finds a number that was typed all over the sheet. Somewhere it fits a slip by chance."""

import re
from collections import defaultdict
from collections.abc import Mapping

from exercises.variants.exercise import Variant
from solvers.rounding import significant

_NUMERAL = re.compile(r"\s*([0-9]+(?:[.,][0-9]+)?)")
_LEAST_KEYS = 3


def filled_steps(variant: Variant, answers: Mapping[str, object]) -> set[str]:
    """The steps whose answer starts with a number that she gave for three or more different keys."""
    keys: dict[str, dict[str, float]] = defaultdict(dict)
    for step in variant.exercise.asked_steps:
        typed, key = answers.get(step.name), variant.si[step.name]
        if isinstance(typed, str) and isinstance(key, float) and (numeral := _NUMERAL.match(typed)):
            keys[numeral[1]][step.name] = key
    return {
        name
        for steps in keys.values()
        if len(steps) >= _LEAST_KEYS and len({significant(key, 2) for key in steps.values()}) >= _LEAST_KEYS
        for name in steps
    }
