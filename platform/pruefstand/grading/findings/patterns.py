"""Patterns that let a student find the key without working for it."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from math import sqrt

from exercises.notation.problems import Path, Problem
from exercises.variants.exercise import Exercise, Variant
from solvers.text import LANGUAGES, Text

_NEARLY_ALWAYS = 0.9
_ENOUGH_VARIANTS = 50
_ENOUGH_QUESTIONS = 10
# In standard deviations from what chance would give.
_NOTICEABLE = 2


def constant_keys(exercise: Exercise, variants: Sequence[Variant]) -> Iterator[Problem]:
    """Picks that should follow from the drawn numbers, yet hardly ever change with them."""
    if len(variants) < _ENOUGH_VARIANTS or len({repr(variant.givens) for variant in variants}) == 1:
        return
    for path, keys in _computed_picks(exercise, variants):
        count = Counter(keys).most_common(1)[0][1]
        if count >= _NEARLY_ALWAYS * len(keys):
            message = Text(
                f"{path[1]} hat in {count} von {len(keys)} Varianten dieselbe Lösung. "
                "Ziehen Sie die Angaben so, dass auch eine andere vorkommt.",
                f"{path[1]} has the same key in {count} of {len(keys)} variants. "
                "Draw the givens so that another comes up too.",
            )
            yield exercise.source.problem("constant-key", message, path)


def _computed_picks(exercise: Exercise, variants: Sequence[Variant]) -> Iterator[tuple[Path, list[object]]]:
    """A key with no name in it is knowledge, and one that rests on an open choice follows her own design."""
    for step in exercise.asked_steps:
        is_pick = isinstance(variants[0].si[step.name], str | bool)
        if is_pick and step.inputs and not exercise.choices_of_part[step.name]:
            yield step.path, [variant.si[step.name] for variant in variants]
    for name in exercise.spec.parts:
        formulas = exercise.part_formulas[name].values()
        if exercise.choices_of_part[name] or not any(formula.names for formula in formulas):
            continue
        if variants[0].parts[name].picked_key is not None:
            yield ("parts", name), [variant.parts[name].picked_key for variant in variants]


def telling_lengths(exercises: Iterable[Exercise]) -> Iterator[Text]:
    """Whether, over a set of exercises, the longest or shortest option is right too often or too seldom."""
    specs = (spec for exercise in exercises for spec in exercise.spec.parts.values())
    questions = [options for spec in specs if (options := spec.fixed_options())]
    if len(questions) < _ENOUGH_QUESTIONS:
        return
    chances = [sum(is_right for _, is_right in options) / len(options) for options in questions]
    expected, spread = sum(chances), sqrt(sum(chance * (1 - chance) for chance in chances))
    for lang in LANGUAGES:
        for sign, which in ((1, Text("längste", "longest")), (-1, Text("kürzeste", "shortest"))):
            hits = sum(_chance_of_extreme(options, lang, sign) for options in questions)
            if abs(hits - expected) > _NOTICEABLE * spread:
                yield Text(
                    f"Die {which.de} Option ({lang}) ist bei {hits:.0f} von {len(questions)} Fragen richtig, "
                    f"der Zufall gäbe {expected:.0f}. Formulieren Sie einige Optionen um.",
                    f"The {which.en} option ({lang}) is right in {hits:.0f} of {len(questions)} questions, "
                    f"where chance would give {expected:.0f}. Reword some options.",
                )


def _chance_of_extreme(options: Sequence[tuple[Text, bool]], lang: str, sign: int) -> float:
    extreme = max(sign * len(label[lang]) for label, _ in options)
    tied = [is_right for label, is_right in options if sign * len(label[lang]) == extreme]
    return sum(tied) / len(tied)
