"""The stages of a project: each shows a task of its own, and asks a run of the exercise's steps."""

from collections.abc import Mapping
from dataclasses import dataclass

from exercises.format.schema import ExerciseSpec, StageSpec
from exercises.variants.graph import Step
from solvers.declare import Table
from solvers.registry import find_tables


@dataclass(frozen=True, slots=True)
class Stage:
    number: int
    spec: StageSpec
    steps: tuple[str, ...]
    # The names of all that it asks, steps or not.
    parts: frozenset[str]
    # Those that its steps and conditions use.
    givens: tuple[str, ...]

    @property
    def tables(self) -> list[Table]:
        return find_tables(self.spec.tables)


def split_into_stages(spec: ExerciseSpec, steps: Mapping[str, Step]) -> list[Stage]:
    """A part belongs to the stage of the step that it comes `after`, or else to the last."""
    names = list(steps)
    starts = [names.index(stage.first) if index else 0 for index, stage in enumerate(spec.stages)]
    stages = []
    for index, stage in enumerate(spec.stages):
        is_last = index + 1 == len(starts)
        own = names[starts[index] : None if is_last else starts[index + 1]]
        listed = [
            name for name, part in spec.parts.items() if part.after in own or (is_last and not part.after)
        ]
        used = {
            name for step in (steps[name] for name in own) if not step.spec.hidden for name in _used(step)
        }
        stages.append(
            Stage(
                number=index + 1,
                spec=stage,
                steps=tuple(own),
                parts=frozenset([*(name for name in own if steps[name].spec.points), *listed]),
                givens=tuple(name for name in spec.givens if name in used),
            )
        )
    return stages


def _used(step: Step) -> list[str]:
    return [name for rule in step.choice.rules for name in rule.names] if step.choice else [*step.inputs]
