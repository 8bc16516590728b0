"""The check before publishing, as data for its page."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, cast

from exercises.loader import load_text
from exercises.notation.problems import ExerciseError, Problem
from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from pruefstand.grading.selfcheck import Progress, check_exercise

_BINS = 12


def problem_data(problem: Problem, lang: str) -> dict[str, Any]:
    message = problem.message[lang]
    return {"message": message, "path": list(problem.path), "line": problem.line, "seed": problem.seed}


def check_source(source: str, lang: str, progress: Progress) -> dict[str, Any]:
    try:
        exercise = load_text(source)
    except ExerciseError as error:
        return {"problems": [problem_data(problem, lang) for problem in error.problems]}
    report = check_exercise(exercise, progress=progress)
    return {
        "problems": [problem_data(problem, lang) for problem in report.problems],
        "variants": len(report.variants),
        "different": len({tuple(variant.givens.values()) for variant in report.variants}),
        "acceptance": report.acceptance,
        "answers": [_spread(step, report.variants, lang) for step in exercise.asked_steps if report.variants],
    }


def _spread(step: Step, variants: Sequence[Variant], lang: str) -> dict[str, Any]:
    """How a key is distributed, with the variants at both ends."""
    head = {"name": step.name, "label": variants[0].fill(step.spec.label, lang)}
    if not step.is_number:
        counts = Counter(step.format(variant.si[step.name], lang) for variant in variants)
        return head | {
            "bars": [{"label": label, "spoken": label, "count": n} for label, n in counts.most_common(6)]
        }
    ordered = sorted(variants, key=lambda variant: cast(float, variant.si[step.name]))
    values = [cast(float, variant.si[step.name]) for variant in ordered]
    low, width = values[0], (values[-1] - values[0]) / _BINS
    bins = Counter(min(int((value - low) / width), _BINS - 1) if width else 0 for value in values)
    bars = [
        {"label": "", "spoken": step.format(low + index * width, lang), "count": bins[index]}
        for index in range(_BINS if width else 1)
    ]
    ends = [{"value": step.format(v.si[step.name], lang), "seed": v.seed} for v in (ordered[0], ordered[-1])]
    return head | {"bars": bars, "ends": ends}
