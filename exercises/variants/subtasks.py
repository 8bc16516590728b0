"""An exercise as an exam would ask it: the result of each sub-task, without the steps that lead there."""

from exercises.formula.sorts import Special
from exercises.variants.exercise import Exercise
from exercises.variants.graph import Step


def results_by_step(exercise: Exercise) -> dict[str, list[str]]:
    """For each asked step that only leads to others of its sub-task, the results that it leads to.

    A pick among a few options could be guessed, so it stands for no calculation. An open choice is hers
    to make, and is always asked.
    """
    found: dict[str, list[str]] = {}
    for steps in _subtasks(exercise):
        typed = [s for s in steps if not (s.choice or s.spec.options) and (s.is_calculated or _is_size(s))]
        results = [step for step in typed if not any(step.name in other.ancestors for other in typed)]
        found |= {
            step.name: led_to
            for step in steps
            if not step.choice and (led_to := [r.name for r in results if step.name in r.ancestors])
        }
    return found


def _is_size(step: Step) -> bool:
    return step.sort is Special.TEXT


def _subtasks(exercise: Exercise) -> list[list[Step]]:
    """Each begins at an `intro` or a stage."""
    firsts = {stage.first for stage in exercise.spec.stages}
    subtasks: list[list[Step]] = [[]]
    for step in exercise.steps.values():
        if step.spec.intro or step.name in firsts:
            subtasks.append([])
        if step.spec.points:
            subtasks[-1].append(step)
    return subtasks
