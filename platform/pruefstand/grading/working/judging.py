"""Judges each line by putting in the right values, and then her own. When unsure, it never says wrong."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from exercises.formula.functions import ROUNDINGS
from exercises.formula.tree import Call, Name, names_in
from exercises.notation.units import PLAIN
from exercises.variants.exercise import Variant
from exercises.variants.graph import Given, Step
from pruefstand.grading.choices import solution_variant
from pruefstand.grading.diagnosis import diagnose
from pruefstand.grading.follow_through import OwnWork
from pruefstand.grading.working import verdicts
from pruefstand.grading.working.chain import Break, Chain, Link, any_agree, chain_of, is_unit_slip, worths
from pruefstand.grading.working.equations import equation_fit, is_tautology, satisfies
from pruefstand.grading.working.ledger import Ledger
from pruefstand.grading.working.lines import Statement, Working, known_of, read_working
from pruefstand.grading.working.outcomes import expected_worths, own_name_values, stated_value, step_fit
from pruefstand.grading.working.values import Fit, Known, Worth
from pruefstand.grading.working.verdicts import Cause, LineResult, LineStatus
from solvers.text import Text

_ORDER = list(LineStatus)


@dataclass(frozen=True, slots=True)
class Judged:
    """One statement, with what its sides came to when it was written."""

    line: int
    statement: Statement
    chain: Chain
    result: LineResult
    # The keys that she had a value for by then, and those of them that were wrong.
    stated: frozenset[str]
    slipped: frozenset[str]


def check_working(
    variant: Variant, lines: Sequence[str], lang: str = "de", answers: Mapping[str, Any] | None = None
) -> list[LineResult]:
    """A result for each line. With `answers`, a line may also build on what stands in her fields."""
    design = solution_variant(variant, answers or {}, lang)
    return line_results(design, read_working(variant, lines, lang, answers))


def line_results(variant: Variant, working: Working) -> list[LineResult]:
    found: dict[int, LineResult] = {}
    for judged in Judge(variant, working).judged:
        before = found.get(judged.line)
        if before is None or _ORDER.index(judged.result.status) > _ORDER.index(before.status):
            found[judged.line] = judged.result
    return [
        found.get(index) or LineResult(LineStatus.INVALID if line.problem else LineStatus.NOTED, line.problem)
        for index, line in enumerate(working.lines)
    ]


class Judge:
    def __init__(self, variant: Variant, working: Working) -> None:
        self.variant, self.lang = variant, working.names.lang
        self.ledger = Ledger(variant, working.names)
        self.from_fields = working.from_fields
        self.judged: list[Judged] = []
        # Her own names that an unasked step has too, with another value: where each was defined.
        self.suspects: dict[str, int] = {}
        for name, value in working.from_fields.items():
            step = variant.exercise.steps[name]
            is_right = any(step.matches(value, one.value) for one in self.ledger.expected(step, None))
            self.ledger.record(
                name, known_of(step, value), is_slipped=not (is_right or step.choice), name=name
            )
        for index, line in enumerate(working.lines):
            for statement in line.statements:
                stated, slipped = frozenset(self.ledger.own), frozenset(self.ledger.slipped)
                chain = chain_of(statement, self.ledger)
                result = self.judge(statement, chain)
                self.judged.append(Judged(index, statement, chain, result, stated, slipped))

    def says(self, status: LineStatus, text: Text, chain: Chain | None = None) -> LineResult:
        gap = f" {verdicts.PARTLY_CHECKED[self.lang]} {chain.gap}" if chain and chain.gap else ""
        return LineResult(status, text[self.lang] + gap)

    def judge(self, statement: Statement, chain: Chain) -> LineResult:
        target, exercise = statement.target, self.variant.exercise
        if target is None:
            return self.equation(chain)
        uses_itself = any(target in link.usual.own.known for link in chain.links)
        if target in exercise.givens:
            return self.given(exercise.givens[target], chain, uses_itself=uses_itself)
        if uses_itself and (target in exercise.steps or is_tautology(self.as_equation(target, chain))):
            return self.equation(self.as_equation(target, chain))
        if target in exercise.steps:
            return replace(self.step(target, exercise.steps[target], statement, chain), part=target)
        return self.own_name(target, statement, chain)

    def as_equation(self, target: str, chain: Chain) -> Chain:
        reading = self.ledger.read(Name(target))
        return chain._replace(links=(Link(0, (reading,)), *chain.links)) if reading else chain

    def equation(self, chain: Chain) -> LineResult:
        if len(chain.links) < 2:
            return LineResult(LineStatus.NOTED, chain.gap)
        if is_tautology(chain):
            return self.says(LineStatus.NOTED, verdicts.SAYS_NOTHING)
        fit, pairs = equation_fit(chain), list(zip(chain.links, chain.links[1:], strict=False))
        if all(any_agree(fit, a.on_right(), b.on_right()) for a, b in pairs):
            return self.says(LineStatus.CORRECT, verdicts.HOLDS, chain)
        broken = chain.first_break(fit)
        if broken is None:
            if self.ledger.slipped:
                return self.says(LineStatus.FOLLOW_THROUGH, verdicts.FOLLOWS, chain)
            return self.says(LineStatus.CORRECT, verdicts.HOLDS, chain)
        if any(link.usual.is_unsure for link in chain.links):
            return self.says(LineStatus.NOTED, verdicts.NOT_CHECKED)
        is_method = broken.link is chain.links[1] and chain.links[0].is_formula
        return self.wrong(chain, broken._replace(cause=Cause.METHOD) if is_method else broken)

    def given(self, given: Given, chain: Chain, *, uses_itself: bool) -> LineResult:
        if not chain.links or uses_itself or any(link.is_formula for link in chain.links):
            return self.equation(self.as_equation(given.name, chain))
        right = self.ledger.right_value(given.name)
        assert right is not None
        fit, last = Fit(right.dimension), chain.links[-1]
        if any_agree(fit, last.on_own(), worths([right])):
            self.ledger.forget(given.name)
            broken = chain.first_break(fit._replace(trusts=True))
            return (
                self.wrong(chain, broken) if broken else self.says(LineStatus.CORRECT, verdicts.HOLDS, chain)
            )
        if value := stated_value(given, last.usual.own):
            self.ledger.record(given.name, value, is_slipped=True, name=given.name)
        broken = chain.first_break(fit)
        return self.wrong(
            chain, broken or Break(last, Cause.VALUE), None if broken else verdicts.NOT_AS_GIVEN
        )

    def step(self, key: str, step: Step, statement: Statement, chain: Chain) -> LineResult:
        ledger, fit = self.ledger, step_fit(step)
        right = expected_worths(step, ledger, None)
        followed = expected_worths(step, ledger, ledger.wrong)
        chain = chain.without_doubtful(fit, [*right, *followed], ledger)
        if not chain.links:
            ledger.forget(key)
            return LineResult(LineStatus.INVALID, chain.gap)
        last = chain.links[-1]
        value = stated_value(step, last.usual.own)
        if step.choice:
            return self.choice(step, value if last.is_result else None)
        holds = self.holding(step, last, right)
        follows = holds or self.holding(step, last, followed) or self.follows(key, statement, chain, right)
        follows = follows or self.blames_suspect(step, last)
        broken = chain.first_break(Fit(fit.wanted, trusts=bool(follows)))
        if broken and follows and step.tolerance.exact and broken.link.is_result:
            broken = None
        ledger.forget(key)
        if value := follows or value:
            ledger.record(key, value, is_slipped=not holds, name=step.name)
        if follows and not broken:
            return self.sound(step, chain, right, holds=bool(holds))
        if not follows and not broken and _is_picked(step) and not (len(chain.links) == 1 and last.is_result):
            ledger.forget(key)
            return self.says(LineStatus.NOTED, verdicts.NOT_CHECKED)
        expected = [*right, *followed]
        return self.wrong_step(step, chain, broken, expected, None if follows else value)

    def holding(self, step: Step, last: Link, expected: Sequence[Worth]) -> Known | None:
        """Her value, if it is one of those expected."""
        for reading in last.readings:
            for worth in expected:
                if step_fit(step).agree(reading.own, worth):
                    return stated_value(step, reading.own, near=worth.known[""])
        return None

    def follows(self, key: str, statement: Statement, chain: Chain, right: Sequence[Worth]) -> Known | None:
        """By a way that the graph does not take, or from a wrong line about the same quantity."""
        step, first = self.ledger.step_of(key), chain.links[0]
        assert step is not None
        value, fit = stated_value(step, chain.links[-1].usual.own), step_fit(step)
        if value is None or chain.first_break(Fit(fit.wanted)):
            return None
        if not first.is_result and any_agree(fit, first.mended(), right):
            # Where her numbers are right and only the result is not, it is a slip of unit.
            return None if any_agree(fit, first.on_own(), right) else value
        above = next((one for one in reversed(self.judged) if one.statement.target == key), None)
        if above and key in self.ledger.slipped:
            goes_on = statement.continues or not above.chain.links or not above.chain.links[-1].is_result
            if goes_on and any_agree(Fit(fit.wanted), first.on_own(), worths([self.ledger.own[key]])):
                return value
        equations = (one for one in self.judged[-3:] if one.statement.target is None)
        wrong = (one.chain for one in equations if one.result.status == LineStatus.WRONG)
        return value if any(satisfies(equation, key, value) for equation in wrong) else None

    def blames_suspect(self, step: Step, last: Link) -> Known | None:
        """A name of her own is wrong only once she uses it just as the graph uses the step of that name."""
        for key, index in self.suspects.items():
            suspect, own = self.ledger.step_of(key), self.ledger.own[key]
            assert suspect is not None
            slips = self.ledger.wrong | {suspect.name: own.value}
            if suspect.name in step.ancestors and (
                value := self.holding(step, last, expected_worths(step, self.ledger, slips))
            ):
                blamed = LineResult(LineStatus.WRONG, verdicts.SHOWS_BELOW[self.lang], Cause.METHOD, 1)
                self.judged[index] = replace(self.judged[index], result=blamed)
                self.ledger.record(key, own, is_slipped=True, name=suspect.name)
                self.ledger.meant[key] = next(self.ledger.expected(suspect, None), own)
                del self.suspects[key]
                return value
        return None

    def choice(self, step: Step, value: Known | None) -> LineResult:
        assert step.choice is not None
        if value and step.choice.limits.holds({**self.variant.si, step.name: value.value}):
            self.ledger.chosen[step.name] = value.value
            self.ledger.record(step.name, value, is_slipped=False)
        return self.says(LineStatus.NOTED, verdicts.OWN_CHOICE)

    def sound(self, step: Step, chain: Chain, right: Sequence[Worth], *, holds: bool) -> LineResult:
        last = chain.links[-1]
        if holds:
            lacks_unit = last.is_result and not last.usual.own.has_units and step.unit.dimension != PLAIN
            return self.says(LineStatus.CORRECT, verdicts.NEEDS_UNIT if lacks_unit else verdicts.HOLDS, chain)
        if last.is_formula and any_agree(step_fit(step), last.on_right(), right):
            return self.says(LineStatus.CORRECT, verdicts.RESTS_ON_SLIP, chain)
        return self.says(LineStatus.FOLLOW_THROUGH, verdicts.FOLLOWS, chain)

    def wrong_step(
        self, step: Step, chain: Chain, broken: Break | None, expected: Sequence[Worth], value: Known | None
    ) -> LineResult:
        fit, first, last = step_fit(step), chain.links[0], chain.links[-1]
        if any_agree(fit, [*first.on_either(), *first.mended()], expected):
            is_unit = any(is_unit_slip(worth, last.usual.own, fit) for worth in expected)
            broken = broken or Break(last, Cause.UNIT if is_unit else Cause.ARITHMETIC)
            result = self.wrong(chain, broken)
            if not first.is_formula:
                return result
            return replace(result, feedback=f"{verdicts.FORMULA_HOLDS[self.lang]} {result.feedback}")
        worth, words = first.usual.own, None
        cause = Cause.RESULT if first.is_result else Cause.METHOD
        if not first.is_formula and any(is_unit_slip(one, worth, fit) for one in expected):
            cause = Cause.UNIT
        elif worth.dimension != fit.wanted and not worth.is_loose(fit.wanted):
            words = verdicts.OTHER_DIMENSION
        elif not (first.is_formula or first.is_result):
            words = verdicts.METHOD_OR_VALUE
        result = self.wrong(chain, Break(first, cause), words)
        work = OwnWork(
            self.variant, slipped={n: v for n, v in self.ledger.wrong.items() if n in step.ancestors}
        )
        hint = diagnose(work, step, value.value, None, self.lang).feedback if value else ""
        return replace(result, feedback=f"{result.feedback} {self.variant.fill(hint, self.lang)}".strip())

    def wrong(self, chain: Chain, broken: Break, words: Text | None = None) -> LineResult:
        number = max(broken.link.number, 1)
        where = verdicts.BREAKS_AT.format(self.lang, link=number) if chain.links[-1].number > 1 else ""
        feedback = f"{where} {(words or verdicts.CAUSES[broken.cause])[self.lang]}".strip()
        return LineResult(LineStatus.WRONG, feedback, broken.cause, number)

    def own_name(self, key: str, statement: Statement, chain: Chain) -> LineResult:
        """It is hers. Where it has the name and the value of an unasked step, it is that step."""
        ledger, step = self.ledger, self.ledger.step_of(key)
        self.suspects.pop(key, None)
        if step and chain.links and not step.choice and self.means(step, chain):
            ledger.meant[key] = next(ledger.expected(step, None), None) or known_of(step, 0.0)
            return self.step(key, step, statement, chain)
        if chain.links:
            chain = chain.without_doubtful(equation_fit(chain), [], ledger) if len(chain.links) > 1 else chain
        values = own_name_values(chain) if chain.links else None
        ledger.forget(key)
        ledger.meant.pop(key, None)
        if values is None:
            is_word = all(side.trees and side.text.isalnum() for side in statement.sides)
            # A formula from the book, such as τ = M/W, in none of the task's symbols.
            trees = [side.trees[0] for side in statement.sides if side.trees]
            is_general = trees and all(len(ledger.unknown(tree)) == len(names_in(tree)) > 1 for tree in trees)
            gap = chain.gap or verdicts.OTHER_DIMENSION[self.lang]
            return (
                LineResult(LineStatus.NOTED, "")
                if is_word or is_general
                else LineResult(LineStatus.INVALID, gap)
            )
        own, ledger.meant[key] = values
        broken = chain.first_break(equation_fit(chain))
        is_slipped = not Fit(own.dimension).agree(Worth.of(own), Worth.of(ledger.meant[key]))
        ledger.record(key, own, is_slipped=is_slipped)
        if broken:
            return self.wrong(chain, broken)
        if step and own.dimension == step.unit.dimension and not self.is_another_step(step, own):
            self.suspects[key] = len(self.judged)
        return self.says(LineStatus.NOTED, verdicts.OWN_NAME, chain)

    def means(self, step: Step, chain: Chain) -> bool:
        expected = [
            *expected_worths(step, self.ledger, None),
            *expected_worths(step, self.ledger, self.ledger.wrong),
        ]
        ends = (*chain.links[0].on_either(), *chain.links[-1].on_own())
        stated = chain.links[-1].usual.own
        is_other_kind = stated.literal and stated.has_units and stated.dimension != step.unit.dimension
        return not is_other_kind and any_agree(step_fit(step), ends, expected)

    def is_another_step(self, named: Step, own: Known) -> bool:
        """She has only given the name to an earlier or later stage of the same calculation."""
        return any(
            step.sort == own.dimension and step.matches(own.value, self.variant.si[step.name])
            for step in self.variant.exercise.steps.values()
            if step.name in named.ancestors or named.name in step.ancestors
        )


def _is_picked(step: Step) -> bool:
    """A size from a series. The value that leads to it is usually written under the same name."""
    tree = step.formula.tree
    return step.tolerance.exact and isinstance(tree, Call) and tree.function not in ROUNDINGS
