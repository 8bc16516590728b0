"""Open choices: which design the answers describe, and which condition a choice breaks."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from exercises.parts.base import Value
from exercises.variants.design import is_valid, with_choices
from exercises.variants.exercise import Variant
from exercises.variants.graph import Rule, Step
from pruefstand.grading.follow_through import OwnWork
from pruefstand.grading.marks import Mark, Status, Unreadable, as_answer, is_blank
from pruefstand.grading.step_answers import read_step_answer
from solvers.text import Text

_BREAKS = Text("Diese Bedingung ist nicht erfüllt: {rule}", "This condition is not met: {rule}")
_BREAKS_AFTER_SLIP = Text(
    "Zu Ihren früheren Ergebnissen passt die Wahl. Mit den richtigen gilt dies aber nicht: {rule}",
    "The choice fits your earlier results. With the right ones, this condition is not met: {rule}",
)
_NOT_CHOSEN = Text(
    "Das baut auf einer Wahl auf, die noch fehlt oder nicht verwendbar ist: {choices}.",
    "This builds on a choice that is still missing or cannot be used: {choices}.",
)
_NO_VALUE = Text(
    "Für Ihren Entwurf lässt sich das nicht berechnen. Ändern Sie zuerst diese Wahl: {choices}.",
    "This cannot be computed for your design. Change this choice first: {choices}.",
)
_AFTER_BAD_CHOICE = Text(
    "Richtig gerechnet, aber mit einer Wahl, die eine Bedingung nicht erfüllt: {choices}.",
    "Rightly calculated, but with a choice that breaks a condition: {choices}.",
)
_NEEDS_NO_METHOD = Text(
    "Mit dieser Wahl bleibt hier nichts zu rechnen: {choices}.",
    "This choice leaves nothing to calculate here: {choices}.",
)


def read_values(
    variant: Variant, answers: Mapping[str, Any], lang: str, steps: list[Step]
) -> dict[str, Value]:
    """Her readable answers to these steps, in SI."""
    values = {}
    for step in steps:
        part = variant.step_parts.get(step.name)
        if part and not is_blank(answers.get(step.name)):
            with suppress(Unreadable):
                values[step.name] = read_step_answer(part, as_answer(answers[step.name], lang), lang).value
    return values


@dataclass
class Design:
    """Her choices, and the variant that follows from them."""

    model: Variant
    variant: Variant
    # Every choice that can be read, and those of them that are not absurd.
    typed: Mapping[str, Value]
    chosen: Mapping[str, Value]
    unreadable: frozenset[str]
    lang: str
    broken: dict[str, Rule] = field(default_factory=dict)

    @classmethod
    def read(cls, variant: Variant, answers: Mapping[str, Any], lang: str) -> "Design":
        exercise = variant.exercise
        exact = [step for step in exercise.designed_steps if step.tolerance.exact]
        values = read_values(variant, answers, lang, exact)
        typed = {name: values[name] for name in exercise.choices if name in values}
        chosen = {name: value for name, value in typed.items() if exercise.choices[name].limits.holds(typed)}
        unreadable = frozenset(n for n in exercise.choices if n not in typed and not is_blank(answers.get(n)))
        return cls(variant, with_choices(variant, chosen, values), typed, chosen, unreadable, lang)

    def judge(self, work: OwnWork) -> dict[str, Mark]:
        """The marks of her choices. The last is judged first, so that it takes the blame that it earns."""
        marks = {}
        later: set[str] = set()
        for name, choice in reversed(list(self.model.exercise.choices.items())):
            if name in self.chosen:
                unsettled = {other for other in later if other not in self.chosen or other in self.broken}
                marks[name] = self._judged(name, choice.rules, work, unsettled)
            elif name in self.typed:
                marks[name] = self._breach(name, choice.limits, Status.WRONG)
            later.add(name)
        return marks

    def _judged(self, name: str, rules: tuple[Rule, ...], work: OwnWork, unsettled: set[str]) -> Mark:
        """Only the first broken condition is named, so that later ones cannot be probed for a key."""
        excused = None
        for rule in rules:
            rests_on = self.model.exercise.choices_behind(rule.names)
            if not unsettled.isdisjoint(rests_on):
                continue
            status = next(self._ways_to_meet(name, rule, work), Status.WRONG)
            if status == Status.WRONG:
                mark = self._breach(name, rule, status)
                if missing := [other for other in rests_on if other not in self.chosen]:
                    mark = replace(mark, feedback=f"{mark.feedback} {self._naming(_NOT_CHOSEN, missing)}")
                return mark
            excused = excused or (rule if status == Status.FOLLOW_THROUGH else None)
        return self._breach(name, excused, Status.FOLLOW_THROUGH) if excused else Mark(Status.CORRECT, 1.0)

    def _ways_to_meet(self, name: str, rule: Rule, work: OwnWork) -> Iterator[Status]:
        """A slip before the choice can excuse it. A slip in checking it afterwards cannot."""
        steps = self.model.exercise.steps
        for status, replaced in work.routes(rule.names, is_guessable=True):
            kept = {
                other: value
                for other, value in replaced.items()
                if status == Status.CORRECT or name not in steps[other].ancestors
            }
            if rule.holds(self.variant.recalculated(kept) if kept else self.variant.si):
                yield status

    def _breach(self, name: str, rule: Rule, status: Status) -> Mark:
        self.broken[name] = rule
        words = _BREAKS if status == Status.WRONG else _BREAKS_AFTER_SLIP
        feedback = words.format(self.lang, rule=rule.label[self.lang])
        return Mark(status, float(status != Status.WRONG), feedback, f"{name}.{rule.name}")

    def settle(self, name: str, mark: Mark | None, *, final: bool) -> Mark:
        """The mark of a part that is no choice, in the light of the choices. None: it has no key."""
        rests_on = self.model.exercise.choices_of_part[name]
        missing = [other for other in rests_on if other not in self.chosen]
        bad = [other for other in rests_on if other in self.broken and other in self.chosen]
        is_absurd = any(other in self.typed for other in missing)
        lost = (Status.WRONG, Status.FOLLOW_THROUGH, Status.PARTIAL) if is_absurd else (Status.WRONG,)
        if missing and (mark is None or mark.status in lost):
            # Whoever deciphers the choice must see to what was built on it.
            status = Status.REVIEW if final and not self.unreadable.isdisjoint(missing) else Status.WRONG
            return Mark(status, 0.0, self._naming(_NOT_CHOSEN, missing), "choice-missing")
        if mark is None:
            # Without a bad choice, the exercise lacks a condition. That is not her fault.
            return (
                Mark(Status.WRONG, 0.0, self._naming(_NO_VALUE, bad), "bad-choice")
                if bad
                else Mark(Status.REVIEW)
            )
        if bad and mark.status in (Status.CORRECT, Status.FOLLOW_THROUGH) and self._is_trivial(name, bad):
            return Mark(Status.WRONG, 0.0, self._naming(_NEEDS_NO_METHOD, bad), "bad-choice")
        if bad and mark.status == Status.CORRECT:
            return Mark(Status.FOLLOW_THROUGH, 1.0, self._naming(_AFTER_BAD_CHOICE, bad))
        return mark

    def _is_trivial(self, name: str, bad: list[str]) -> bool:
        """Whether a bad choice of zero or one turns the answer into zero, or into a copy of an input."""
        step = self.model.exercise.steps.get(name)
        if step is None or not step.is_number:
            return False
        steps = self.model.exercise.steps
        if not any(steps[other].from_si(self.chosen[other]) in (0, 1) for other in bad):
            return False

        def needs_no_method(si: Mapping[str, Value]) -> bool:
            return si[name] == 0 or any(step.matches(si[name], si.get(used, "")) for used in step.inputs)

        return needs_no_method(self.variant.si) and not needs_no_method(self.model.si)

    def _naming(self, message: Text, names: list[str]) -> str:
        steps = self.model.exercise.steps
        return message.format(
            self.lang, choices="; ".join(steps[n].spec.label[self.lang] or n for n in names)
        )


def solution_variant(variant: Variant, answers: Mapping[str, Any], lang: str) -> Variant:
    """The design to show as the solution: hers, with bad choices mended if that works, or else the model."""
    if not variant.exercise.choices:
        return variant
    design = Design.read(variant, answers, lang)
    if is_valid(design.variant):
        return design.variant
    design.judge(OwnWork(design.variant))
    mended = with_choices(variant, {n: value for n, value in design.chosen.items() if n not in design.broken})
    return mended if is_valid(mended) else variant
