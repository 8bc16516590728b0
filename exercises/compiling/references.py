"""Checks the names that an exercise uses outside its formulas: values in texts, tables and steps."""

from collections.abc import Collection, Iterator

from exercises.compiling.own_figures import figure_problems
from exercises.format.schema import ExerciseSpec
from exercises.format.source import Source
from exercises.formula.dimensions import unknown_name
from exercises.notation.problems import Path, Problem
from exercises.notation.richtext import placeholders
from exercises.parts.fields import texts_in
from solvers.registry import chapters, find_table
from solvers.text import LANGUAGES, Text


def _tables(spec: ExerciseSpec) -> Iterator[tuple[Path, str]]:
    yield from ((("tables", index), name) for index, name in enumerate(spec.tables))
    for number, stage in enumerate(spec.stages):
        yield from ((("stages", number, "tables", index), name) for index, name in enumerate(stage.tables))
    for name, step in spec.steps.items():
        if step.choose:
            yield ("steps", name, "choose", "table"), step.choose.table


def reference_problems(source: Source, spec: ExerciseSpec) -> Iterator[Problem]:
    def unknown(name: str, known: Collection[str], path: Path) -> Iterator[Problem]:
        if name and name not in known:
            yield source.problem("unknown-name", unknown_name(name, list(known)).message, path)

    values = [*spec.givens, *spec.steps]
    secret = {*spec.steps, *(name for name, given in spec.givens.items() if given.hidden)}
    for path, text in texts_in(spec):
        for name in dict.fromkeys(name for lang in LANGUAGES for name in placeholders(text[lang])):
            yield from unknown(name, values, path)
            if name in secret and not text.revealing:
                message = Text(
                    f"Dieser Text würde {name} verraten. Nennen Sie hier nur sichtbare Angaben.",
                    f"This text would give {name} away. Name only visible givens here.",
                )
                yield source.problem("not-shown", message, path)
    yield from figure_problems(source, spec)
    for name, given in spec.givens.items():
        yield from unknown(given.hand_over, spec.steps, ("givens", name, "hand_over"))
    for name, part in spec.parts.items():
        yield from unknown(part.after, spec.steps, ("parts", name, "after"))
    for path, name in _tables(spec):
        if name and find_table(name) is None:
            yield from unknown(name, [key for chapter in chapters() for key in chapter.tables], path)
    order, reached = list(spec.steps), -1
    for index, stage in enumerate(spec.stages):
        path = ("stages", index, "first")
        yield from unknown(stage.first, order, path)
        if stage.first in order:
            if order.index(stage.first) <= reached:
                message = Text(
                    "Die Etappen müssen in der Reihenfolge ihrer Schritte stehen.",
                    "The stages must be listed in the order of their steps.",
                )
                yield source.problem("format", message, path)
            reached = order.index(stage.first)
    if not spec.parts and not any(step.points for step in spec.steps.values()):
        message = Text(
            "Die Aufgabe fragt nichts: Geben Sie einem Schritt Punkte.",
            "Nothing is asked: give a step points.",
        )
        yield source.problem("format", message, ("steps",))
