"""Marks for method: a right formula whose result is wrong or missing.

Only her first formula for a quantity can earn them, so further tries never improve her chances.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from exercises.formula.closed_forms import inline_solvers
from exercises.formula.tree import PI, Name, Number, walk
from exercises.notation.units import parse_unit
from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from pruefstand.grading.diagnosis import SLIPS
from pruefstand.grading.marks import Mark, Status
from pruefstand.grading.working.chain import Link, any_agree
from pruefstand.grading.working.chance import definition_of, holds_by_chance
from pruefstand.grading.working.judging import Judge, Judged
from pruefstand.grading.working.ledger import has_digits_of
from pruefstand.grading.working.lines import WORKING, lines_of, read_working
from pruefstand.grading.working.names import OWN
from pruefstand.grading.working.outcomes import expected_worths, step_fit
from pruefstand.grading.working.values import CONVERSIONS, Typed
from solvers.text import Text

MAX_LINES_A_QUANTITY = 3

_EARNED = Text(
    "Die Formel in Ihrem Rechenweg stimmt. Dafür gibt es einen Teil der Punkte.",
    "The formula in your working is right, and earns a part of the points.",
)
_UNSURE = Text(
    "Ob Ihr Rechenweg einen Teil der Punkte verdient, entscheidet ein Mensch.",
    "A person decides whether your working earns a part of the points.",
)
# An answer with one of these may be a second guess at the method, and no slip of the hand.
_OTHER_METHODS = frozenset({"sign", "factor-2", "factor-2pi"})
_PI_ROUNDED = frozenset({3.14, 3.141, 3.142, 3.1415, 3.1416, 3.14159})
_USUAL_NUMBERS = frozenset({0.25, 0.5, 1, 2, 3, 4, 8, 10, 16, 32, 64}) | CONVERSIONS | _PI_ROUNDED
_LENGTH = parse_unit("m").dimension


@dataclass(frozen=True, slots=True)
class Method:
    """A right formula. It `follows` where it uses an earlier wrong answer."""

    follows: bool
    # It holds a number whose origin is not clear, may be right by chance, or is tried again.
    is_unsure: bool

    def marked(self, mark: Mark, share: float, follow_through_credit: float, lang: str) -> Mark:
        credit = share * (follow_through_credit if self.follows else 1)
        if mark.status not in (Status.WRONG, Status.UNANSWERED) or not credit:
            return mark
        is_other_method = mark.diagnosis in _OTHER_METHODS or (mark.diagnosis and mark.diagnosis not in SLIPS)
        if self.is_unsure and mark.status == Status.UNANSWERED:
            return mark
        if mark.status == Status.WRONG and (self.is_unsure or is_other_method):
            return replace(mark, status=Status.REVIEW, feedback=_UNSURE[lang], proposal=credit)
        feedback = f"{_EARNED[lang]} {mark.feedback}".strip()
        return Mark(Status.PARTIAL, credit, feedback, mark.diagnosis)


def right_methods(variant: Variant, answers: Mapping[str, Any], lang: str) -> dict[str, Method]:
    """By asked step."""
    lines = lines_of(answers.get(WORKING))
    if not any(lines):
        return {}
    judge = Judge(variant, read_working(variant, lines, lang, answers, calculates=False))
    steps = (step for step in variant.exercise.asked_steps if step.is_number and not step.choice)
    return {step.name: method for step in steps if (method := _method(step, judge))}


def _method(step: Step, judge: Judge) -> Method | None:
    tries = [(at, one) for at, one in enumerate(judge.judged) if one.statement.target == step.name]
    ways = [(at, link) for at, one in tries for link in one.chain.links if not link.is_result]
    if not ways or _has_many_tries(step, [one for _, one in tries]):
        return None
    fit, right = step_fit(step)._replace(rounds=False), expected_worths(step, judge.ledger, None)
    at, first = ways[0]
    formulas = [link for _, link in ways[1:] if link.is_formula and not _has_values_put_in(link)]
    if not all(any_agree(fit, [*link.on_right(), *link.mended()], right) for link in (first, *formulas)):
        return None
    leaves = list(_leaves(first, at, judge.judged))
    method = _grounded(step, judge, leaves)
    if method is None:
        return None
    # A later formula that has both symbols and odd numbers is a value put in, or else a second try.
    restarts = (one.chain.links[0] for place, one in tries if place > at and one.chain.links)
    tries_again = any(
        link.is_formula and not any_agree(fit, [*link.on_right(), *link.mended()], right) for link in restarts
    )
    is_symbolic = all(isinstance(leaf, str) or leaf.value in _constants(step, judge) for leaf, _ in leaves)
    by_chance = is_symbolic and holds_by_chance(step, first, at, judge)
    return replace(method, is_unsure=True) if tries_again or by_chance else method


def _has_many_tries(step: Step, tries: Sequence[Judged]) -> bool:
    results: list[float] = []
    for last in (one.chain.links[-1] for one in tries if one.chain.links):
        found = last.usual.own.si
        if last.is_result and found and not any(step.matches(found.value, seen) for seen in results):
            results.append(found.value)
    return len(results) > 2 or sum(not one.statement.continues for one in tries) > MAX_LINES_A_QUANTITY


def _has_values_put_in(link: Link) -> bool:
    numbers = (node for node, _ in walk(link.usual.own.tree) if isinstance(node, Number))
    return any(number.value not in _USUAL_NUMBERS for number in numbers)


def _leaves(link: Link, at: int, judged: Sequence[Judged]) -> Iterator[tuple[str | Typed, Judged]]:
    """What a formula is made of, with her own names written out. Each comes with its statement."""
    waiting, seen = [(link, at)], set()
    for current, place in waiting:
        for node, _ in walk(current.usual.own.tree):
            if isinstance(node, Typed):
                yield node, judged[place]
            elif isinstance(node, Name) and node.name != PI:
                defined = definition_of(node.name, place, judged)
                if not node.name.startswith(OWN) or defined is None:
                    yield node.name, judged[place]
                elif defined not in seen:
                    seen.add(defined)
                    waiting.append((judged[defined].chain.links[0], defined))


def _grounded(step: Step, judge: Judge, leaves: Sequence[tuple[str | Typed, Judged]]) -> Method | None:
    """A formula must lead from what she has to the quantity, and be more than a copy of one value."""
    exercise, si = judge.variant.exercise, judge.variant.si
    names = [(leaf, where) for leaf, where in leaves if isinstance(leaf, str)]
    for name, where in names:
        is_hers = name in exercise.steps and name in where.stated and name != step.name
        leads_here = name in step.ancestors or (name not in where.slipped and _has_number(name, judge))
        if name not in exercise.givens and not (is_hers and leads_here):
            return None
        if _is_copy(si[name], si[step.name]) or _is_circular(name, step, judge):
            return None
    shown = (name for name, given in exercise.givens.items() if not given.spec.hidden)
    sources = (*shown, *step.ancestors, *(name for name in judge.ledger.stated if name != step.name))
    values = [v for name in sources for v in (si[name], judge.variant.values[name]) if isinstance(v, float)]
    # She may go on with the radius where a diameter is given.
    lengths = (given for given in exercise.givens.values() if given.unit.dimension == _LENGTH)
    values += [v / 2 for given in lengths if not given.spec.hidden and isinstance(v := si[given.name], float)]
    slips = [v for name, v in judge.ledger.wrong.items() if name in step.ancestors and isinstance(v, float)]
    constants = _constants(step, judge)
    numbers = [leaf for leaf, _ in leaves if isinstance(leaf, Typed) and leaf.value not in constants]
    strange = [one for one in numbers if not any(has_digits_of(one, value) for value in (*values, *slips))]
    result = si[step.name]
    assert isinstance(result, float)
    if not names and len(strange) == len(numbers):
        return None
    if any(_has_result_digits(step, number, result) for number in (strange if names else numbers)):
        return None
    uses_slip = any(has_digits_of(number, value) for number in numbers for value in slips)
    follows = uses_slip or any(name in where.slipped for name, where in names)
    return Method(follows, is_unsure=bool(strange))


def _has_number(name: str, judge: Judge) -> bool:
    """A formula alone may itself rest on what she has not worked out."""
    chains = (one.chain for one in judge.judged if one.statement.target == name)
    return name in judge.from_fields or any(chain.links and chain.links[-1].is_result for chain in chains)


def _is_circular(name: str, step: Step, judge: Judge) -> bool:
    """All she has for it is a formula that leads back to the step, or to one that she lacks."""
    waiting, steps = [name], judge.variant.exercise.steps
    for current in waiting:
        if current not in steps or _has_number(current, judge):
            continue
        at = definition_of(current, len(judge.judged), judge.judged)
        if at is None:
            return True
        for leaf, _ in _leaves(judge.judged[at].chain.links[0], at, judge.judged):
            if leaf in (step.name, name):
                return True
            if isinstance(leaf, str) and leaf not in waiting:
                waiting.append(leaf)
    return False


def _is_copy(used: object, result: object) -> bool:
    return (
        isinstance(used, float)
        and isinstance(result, float)
        and abs(abs(used) - abs(result)) <= 1e-9 * abs(result)
    )


def _has_result_digits(step: Step, number: Typed, result: float) -> bool:
    value = number.unit.to_si(number.value)
    return any(step.matches(one, abs(result)) for one in (value, step.unit.to_si(number.value)))


def _constants(step: Step, judge: Judge) -> frozenset[float]:
    """The numbers in the formulas that lead to the step."""
    steps = judge.variant.exercise.steps
    trees = (inline_solvers(steps[name].formula.tree) for name in (step.name, *step.ancestors))
    return _USUAL_NUMBERS | {
        node.value for tree in trees for node, _ in walk(tree) if isinstance(node, Number)
    }
