"""Which condition each of her open choices breaks, with its numbers. They are keys, so only for practice."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from exercises.formula import Undefined
from exercises.formula.closed_forms import inline_solvers
from exercises.formula.dimensions import infer
from exercises.formula.evaluation import evaluator
from exercises.formula.tree import Node, Operation, names_in
from exercises.notation.numbers import ALL_DIGITS, format_quantity
from exercises.showing.in_words import in_symbols
from exercises.showing.recipe import Recipes, limits_of
from exercises.variants.exercise import Variant
from exercises.variants.graph import Rule
from pruefstand.grading.choices import Design
from pruefstand.grading.follow_through import OwnWork
from solvers.text import Text

_DIGITS = 4
_LOWER = {
    ">=": Text("nötig sind mindestens {limit}", "at least {limit} is needed"),
    ">": Text("nötig ist mehr als {limit}", "more than {limit} is needed"),
}
_UPPER = {
    "<=": Text("erlaubt sind höchstens {limit}", "at most {limit} is allowed"),
    "<": Text("erlaubt ist weniger als {limit}", "less than {limit} is allowed"),
}
_EQUAL = {"==": Text("nötig sind {limit}", "{limit} is needed")}
_BETWEEN = Text("erlaubt sind {low} bis {high}", "allowed are {low} to {high}")
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "=="}


@dataclass(frozen=True, slots=True)
class Breach:
    # Markdown, in the author's words.
    condition: str
    # Markdown, such as "Δa = 17,08 mm, erlaubt sind −3,6 mm bis 1,5 mm".
    numbers: str
    # The other choices that the condition rests on. Changing one of them may mend it too.
    rests_on: tuple[str, ...]


def breaches(variant: Variant, answers: Mapping[str, Any], lang: str) -> dict[str, Breach]:
    """By the name of the choice."""
    design = Design.read(variant, answers, lang)
    design.judge(OwnWork(design.variant))
    return {
        name: Breach(
            variant.fill(rule.label, lang),
            _numbers(design.variant, name, rule, lang) if name in design.chosen else "",
            tuple(other for other in variant.exercise.choices_behind(rule.names) if other != name),
        )
        for name, rule in design.broken.items()
    }


def _numbers(design: Variant, choice: str, rule: Rule, lang: str) -> str:
    try:
        return "; ".join(_broken_limits(design, choice, rule, lang))
    except Undefined:
        return ""


def _broken_limits(design: Variant, choice: str, rule: Rule, lang: str) -> Iterator[str]:
    """Each comparison is read from the side that her choice moves."""
    steps = design.exercise.steps

    def moves(side: Node) -> tuple[bool, bool]:
        names = names_in(side)
        return choice in names, any(name in steps and choice in steps[name].ancestors for name in names)

    bounds: dict[Node, dict[str, Node]] = {}
    broken = []
    for limit in limits_of(rule):
        if isinstance(limit, Operation) and limit.operator in _MIRRORED:
            (subject, other), sign = limit.operands, limit.operator
            is_between = subject not in bounds and other in bounds
            if subject not in bounds and (is_between or moves(other) > moves(subject)):
                subject, other, sign = other, subject, _MIRRORED[sign]
            bounds.setdefault(subject, {})[sign] = other
            broken += [] if evaluator(limit)(design.si) else [subject]
    for subject in dict.fromkeys(broken):
        if said := _against_bounds(design, subject, bounds[subject], lang):
            yield said


def _against_bounds(design: Variant, subject: Node, bounds: Mapping[str, Node], lang: str) -> str:
    exercise = design.exercise
    sides = (subject, *bounds.values())
    dimension = infer(subject, {name: quantity.sort for name, quantity in exercise.quantities.items()})
    named = (exercise.quantities[name] for side in sides for name in names_in(side))
    unit = next((quantity.unit for quantity in named if quantity.sort == dimension), None)
    if unit is None or not isinstance(evaluator(subject)(design.si), float):
        return ""

    # Enough digits to tell the value from the limit that it misses.
    for digits in range(_DIGITS, ALL_DIGITS):
        shown = {s: format_quantity(unit.from_si(evaluator(s)(design.si)), unit, lang, digits) for s in sides}
        if len(set(shown.values())) == len(shown):
            break
    low, high = (next((bounds[s] for s in signs if s in bounds), None) for signs in (_LOWER, _UPPER))
    if low and high:
        allowed = _BETWEEN.format(lang, low=shown[low], high=shown[high])
    else:
        sign, limit = next(iter(bounds.items()))
        allowed = (_LOWER | _UPPER | _EQUAL)[sign].format(lang, limit=shown[limit])
    named_as = in_symbols(inline_solvers(subject), lang, Recipes(design, lang).symbol)
    return f"${named_as}$ = {shown[subject]}, {allowed}"
