"""Checks the names in an author's own figures, and finds each its place."""

from collections.abc import Iterator

from exercises.figures import figure_names
from exercises.format.schema import ExerciseSpec
from exercises.format.source import Source
from exercises.formula.dimensions import unknown_name
from exercises.notation.problems import Problem
from solvers.text import Text


def with_figures_placed(spec: ExerciseSpec) -> ExerciseSpec:
    """One that nothing names is shown with the task."""
    placed = {*_shown(spec), *spec.sketch}
    unplaced = [name for name in spec.own_figures if name not in placed]
    return spec.model_copy(update={"figure": [*spec.figure, *unplaced]}) if unplaced else spec


def figure_problems(source: Source, spec: ExerciseSpec) -> Iterator[Problem]:
    """Labels are texts, and are checked like any other."""
    values = [*spec.givens, *spec.steps]
    for name, figure in spec.own_figures.items():
        path = ("own_figures", name)
        if figure.library and figure.library not in figure_names():
            message = unknown_name(figure.library, list(figure_names())).message
            yield source.problem("unknown-name", message, (*path, "library"))
        visible = {key for key, given in spec.givens.items() if not given.hidden}
        if name in spec.sketch and name not in _shown(spec):
            # There a step stands for her own answer.
            visible |= {key for key, step in spec.steps.items() if step.points}
        for key, used in figure.names_used():
            if used not in values:
                yield source.problem("unknown-name", unknown_name(used, values).message, (*path, *key))
            elif used not in visible:
                message = Text(
                    f"Die Abbildung würde {used} verraten. Zeigen Sie nur sichtbare Angaben.",
                    f"The figure would give {used} away. Show only visible givens.",
                )
                yield source.problem("not-shown", message, (*path, *key))


def _shown(spec: ExerciseSpec) -> Iterator[str]:
    yield from spec.figure
    yield from (name for stage in spec.stages for name in stage.figure)
    yield from (name for part in spec.parts.values() for name in part.figures)
