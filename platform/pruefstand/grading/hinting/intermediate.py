"""Finds the first of a student's intermediate values that is off. It shows none of the right ones."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from exercises.formula import Undefined
from exercises.notation.richtext import escape_markdown
from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from exercises.variants.step_parts import step_part
from pruefstand.grading.diagnosis import diagnose
from pruefstand.grading.follow_through import OwnWork
from pruefstand.grading.hinting.route import route_to, work_so_far
from pruefstand.grading.marks import Status, Unreadable, is_blank
from pruefstand.grading.step_answers import read_step_answer


@dataclass(frozen=True, slots=True)
class Checked:
    step: Step
    status: Status
    # Markdown: the slip, if it is a known one, or why the value cannot be read.
    feedback: str = ""


def intermediate_steps(variant: Variant, name: str) -> list[Step]:
    """Those on the way to a question that have no field of their own."""
    return [step for step in route_to(variant.exercise, name).between if step.is_calculated]


def check_intermediate(
    variant: Variant, name: str, answers: Mapping[str, Any], typed: Mapping[str, str], lang: str
) -> list[Checked]:
    """In the order of the calculation. Values after a wrong one are judged on her own."""
    work = work_so_far(variant, answers, lang, name)
    return [
        _checked(work, step, typed.get(step.name, ""), lang) for step in intermediate_steps(variant, name)
    ]


def _checked(work: OwnWork, step: Step, text: str, lang: str) -> Checked:
    if is_blank(text):
        return Checked(step, Status.UNANSWERED)
    try:
        value, reading = read_step_answer(step_part(step, work.variant.si[step.name]), text, lang)
        status = work.judge(step, value)
    except Unreadable as error:
        return Checked(step, Status.INVALID, escape_markdown(error.reason))
    except Undefined:
        return Checked(step, Status.REVIEW)
    feedback = ""
    if status == Status.WRONG:
        feedback = diagnose(work, step, value, reading.digits if reading else None, lang).feedback
    work.record(step, value, status)
    return Checked(step, status, work.variant.fill(feedback, lang))
