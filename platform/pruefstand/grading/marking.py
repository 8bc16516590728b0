"""Marks all answers to a variant, and turns the marks into points."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from exercises.formula import Undefined
from exercises.formula.sorts import Special
from exercises.notation.richtext import escape_markdown
from exercises.notation.tolerance import Tolerance, parse_tolerance
from exercises.notation.units import parse_unit
from exercises.parts.base import Answer, Part, Value
from exercises.parts.true_false import is_claim
from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from exercises.variants.step_parts import StepPart
from pruefstand.grading.choices import Design
from pruefstand.grading.compounds.expressions import reconsidered
from pruefstand.grading.diagnosis import diagnose, usual_slip, wrong
from pruefstand.grading.fillers import filled_steps
from pruefstand.grading.follow_through import OwnWork
from pruefstand.grading.kinds import marker_of
from pruefstand.grading.kinds.step_previews import preview_step
from pruefstand.grading.marks import (
    Mark,
    PartResult,
    Preview,
    Result,
    Status,
    Unreadable,
    as_answer,
    is_blank,
    typed_text,
)
from pruefstand.grading.reading import read_quantity
from pruefstand.grading.reading.reasons import CELSIUS
from pruefstand.grading.scope import refuse_other_scope
from pruefstand.grading.step_answers import read_step_answer
from pruefstand.grading.unreadable import held_open, likely_value, names_no_value
from pruefstand.grading.working.method import right_methods
from solvers.text import Text

_FULL_MARKS = {status: Mark(status, 1.0) for status in (Status.CORRECT, Status.FOLLOW_THROUGH)}
_UNANSWERED = Mark(Status.UNANSWERED)
_FEEDBACK = {
    Status.CORRECT: Text("Richtig.", "Correct."),
    Status.FOLLOW_THROUGH: Text(
        "Der Rechenweg stimmt, der Fehler liegt in einem früheren Ergebnis.",
        "The method is right, and the error lies in an earlier result.",
    ),
    Status.PARTIAL: Text("Das stimmt zum Teil.", "This is partly right."),
    Status.WRONG: Text("Das stimmt nicht.", "This is not right."),
    Status.UNANSWERED: Text("Nicht beantwortet.", "Not answered."),
    Status.REVIEW: Text("Darüber muss ein Mensch entscheiden.", "A person must decide this."),
}


@dataclass(frozen=True, slots=True)
class Policy:
    """How marks become points."""

    follow_through_credit: float = 1.0
    # None leaves it to the exercise.
    minus_points: bool | None = None
    # At an exam's end nothing can be retyped, so a person decides on what is unreadable.
    final: bool = False
    # The share of the points that a person has given, by part. Answers wait for that on an unreadable one.
    decided: Mapping[str, float] = field(default_factory=dict, hash=False)
    # The share that a right formula in her working earns, where the answer is wrong or missing.
    method_credit: float = 0.0


_PRACTICE = Policy()


def grade(
    variant: Variant, answers: Mapping[str, Any], lang: str = "de", policy: Policy = _PRACTICE
) -> Result:
    """Answers are raw, by part name. A missing one is unanswered, and one to no part is ignored."""
    parts = variant.parts
    minus_points = variant.exercise.spec.minus_points if policy.minus_points is None else policy.minus_points
    results: dict[str, PartResult] = {}
    for name, mark in _marks(variant, answers, lang, policy).items():
        part = parts[name]
        if isinstance(mark, Unreadable):
            results[name] = _unreadable(mark, part.points, policy)
            continue
        credit = mark.credit * (policy.follow_through_credit if mark.status == Status.FOLLOW_THROUGH else 1)
        if minus_points and is_claim(part.kind) and mark.status == Status.WRONG:
            credit = -1.0
        mark = replace(mark, feedback=variant.fill(mark.feedback, lang)) if mark.feedback else mark
        results[name] = _result(mark, credit, part.points, lang)
    claims = sum(results[name].points for name, part in parts.items() if is_claim(part.kind))
    total = sum(result.points for result in results.values()) - min(claims, 0)
    return Result(
        round(total, 6), round(variant.exercise.max_points, 6), {name: results[name] for name in parts}
    )


def check_quantity(
    text: str, expected: float, unit: str, lang: str = "de", tolerance: float | str = 0.01
) -> PartResult:
    """Mark one typed quantity, worth one point. `tolerance` is a share, or a text such as `0.02 mm`."""
    # With no formula to tell, kelvins are a temperature. A difference is declared as delta_K.
    declared = parse_unit("absolute_K" if unit == "K" else unit)
    band = (
        parse_tolerance(tolerance, declared)
        if isinstance(tolerance, str)
        else Tolerance.of(declared, tolerance)
    )
    reference = declared.to_si(float(expected))
    try:
        reading = read_quantity(typed_text(text, lang), declared, lang).nearest(reference)
        if unit == "K" and reading.unit == "°C" and band.accepts(reading.number, reference):
            raise Unreadable(CELSIUS[lang])
    except Unreadable as error:
        return _unreadable(error, 1.0, _PRACTICE)
    mark = _FULL_MARKS[Status.CORRECT]
    if not band.accepts(reading.value, reference):
        mark = wrong(usual_slip(reading.value, reference, band, reading.digits), lang)
    return _result(mark, mark.credit, 1.0, lang)


def preview(part: Part, answer: Any, lang: str) -> Preview:
    """How an answer is read, for the line under its field."""
    if is_blank(answer):
        return Preview()
    try:
        answer = as_answer(answer, lang)
        return preview_step(part, answer, lang) or _preview_listed(part, answer, lang)
    except Unreadable as error:
        return Preview(error.reason, readable=False, choices=error.choices)


def _preview_listed(part: Part, answer: Answer, lang: str) -> Preview:
    marker = marker_of(part)
    read = marker.read(part, answer, lang)
    return marker.preview(part, read, lang) if marker.preview else Preview()


def _marks(
    variant: Variant, answers: Mapping[str, Any], lang: str, policy: Policy
) -> dict[str, Mark | Unreadable]:
    """Everything is marked on her own design. Her choices come last, since her results may excuse them."""
    exercise = variant.exercise
    design = Design.read(variant, answers, lang)
    work = OwnWork(design.variant, filled=filled_steps(variant, answers))
    methods = right_methods(design.variant, answers, lang) if policy.method_credit else {}
    marks: dict[str, Mark | Unreadable] = {}
    designed: dict[str, Mark | None] = {}
    for name in (*(step.name for step in exercise.steps_to_mark), *exercise.spec.parts):
        if name in design.typed:
            continue
        is_designed = bool(exercise.choices_of_part[name]) and not is_blank(answers.get(name))
        try:
            part = variant.parts[name]
            if is_designed and name in exercise.spec.parts and design.variant is not variant:
                part = design.variant.build_part(name, design.variant.si)
            mark = _mark(variant, work, part, answers.get(name), lang)
            if name in methods:
                mark = methods[name].marked(mark, policy.method_credit, policy.follow_through_credit, lang)
                if mark.credit or policy.decided.get(name):
                    work.founded.add(name)
            (designed if is_designed else marks)[name] = mark
        except Unreadable as error:
            marks[name] = error
            if name in exercise.steps:
                _note_unreadable(work, exercise.steps[name], answers[name], lang, policy.decided.get(name))
        except Undefined:
            if not is_designed:
                raise
            designed[name] = None
    marks |= design.judge(work)
    marks |= {name: design.settle(name, mark, final=policy.final) for name, mark in designed.items()}
    if policy.final and work.undecided:
        marks |= {name: held_open(work, name, m, lang) for name, m in marks.items() if isinstance(m, Mark)}
    return marks


def _note_unreadable(work: OwnWork, step: Step, typed: Any, lang: str, decided: float | None) -> None:
    """Later answers wait for a person's decision, and beyond it where her value cannot be made out."""
    reference = work.variant.si[step.name]
    value = likely_value(step, typed, reference, lang) if isinstance(reference, float) else None
    if value is not None and not step.choice:
        _mark_value(work, step, value, 1 if sum(map(str.isdecimal, typed)) == 1 else None, lang)
    if decided:
        work.founded.add(step.name)
    if decided is None or (decided < 1 and value is None and not names_no_value(typed, step)):
        work.undecided.add(step.name)


def _mark(variant: Variant, work: OwnWork, part: Part, raw: Any, lang: str) -> Mark:
    if is_blank(raw):
        return _UNANSWERED
    answer = as_answer(raw, lang)
    if step_part := variant.step_parts.get(part.name):
        return _mark_step(work, step_part, answer, lang)
    return _mark_listed(work, part, answer, lang)


def _mark_step(work: OwnWork, part: StepPart, answer: Answer, lang: str) -> Mark:
    value, reading = read_step_answer(part, answer, lang)
    if reading and isinstance(value, float):
        refuse_other_scope(work.variant, part.step, typed_text(answer, lang), value, lang)
    mark = _mark_value(work, part.step, value, reading.digits if reading else None, lang)
    second = reconsidered(mark, work, part, answer, lang)
    if second is not mark and second.status == Status.PARTIAL and not part.step.spec.part_marks:
        second = replace(second, status=Status.WRONG, credit=0.0)
    return mark if mark.credit > second.credit and second.status != Status.REVIEW else second


def _mark_value(work: OwnWork, step: Step, value: Value, digits: int | None, lang: str) -> Mark:
    status = work.judge(step, value)
    if status != Status.WRONG:
        work.record(step, value, status)
        return _FULL_MARKS[status]
    mark = diagnose(work, step, value, digits, lang)
    is_recognised = bool(mark.diagnosis) and _is_no_coincidence(work, step, value, digits)
    if step.is_compound and step.spec.part_marks and (share := work.share(step, value)) > mark.credit:
        mark = replace(mark, status=Status.PARTIAL, credit=share)
    work.record(step, value, mark.status, is_recognised=is_recognised)
    return mark


def _is_no_coincidence(work: OwnWork, step: Step, value: Value, digits: int | None) -> bool:
    """A single digit fits some slip by chance, and so does a copy of an invented number."""
    explained = work.without_invented()
    return digits != 1 and (
        explained is work or bool(diagnose(explained, step, value, digits, "en").diagnosis)
    )


def _mark_listed(work: OwnWork, part: Part, answer: Answer, lang: str) -> Mark:
    """A key that rests on steps is computed again from her own answers, and the better mark counts."""
    marker = marker_of(part)
    read = marker.read(part, answer, lang)
    best = marker.mark(part, read, lang)
    formulas = work.variant.exercise.part_formulas[part.name].values()
    names = (name for formula in formulas for name in formula.names)
    is_guessable = any(formula.sort in (Special.TRUTH, Special.TEXT) for formula in formulas if formula.names)
    for status, replaced in work.routes(names, is_guessable=is_guessable):
        if best.status == Status.CORRECT:
            break
        if not replaced:
            continue
        try:
            own = marker.mark(
                work.variant.build_part(part.name, work.variant.recalculated(replaced)), read, lang
            )
        except Undefined:
            continue
        if own.credit > best.credit:
            best = replace(own, status=status, feedback="") if own.status == Status.CORRECT else own
    return best


def _result(mark: Mark, credit: float, points: float, lang: str) -> PartResult:
    feedback = mark.feedback or _FEEDBACK[mark.status][lang]
    earned = round(credit * points, 6)
    proposal = None if mark.proposal is None else round(mark.proposal * points, 6)
    return PartResult(mark.status, earned, points, feedback, mark.diagnosis, mark.details, proposal=proposal)


def _unreadable(error: Unreadable, points: float, policy: Policy) -> PartResult:
    status = Status.REVIEW if policy.final else Status.INVALID
    return PartResult(status, 0.0, points, escape_markdown(error.reason), choices=error.choices)
