"""Her skill at each method that the steps of the exercises use."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import lru_cache

from exercises.formula.tree import Call, walk
from exercises.models import ExerciseVersion
from exercises.notation.problems import ExerciseError
from exercises.storage.store import compiled
from exercises.variants.exercise import Exercise
from exercises.variants.graph import Step
from pruefstand.practice.evidence import Observation
from pruefstand.practice.progress import WEAK, topic_title
from solvers.registry import chapters
from solvers.text import Text

_SOUND = 0.85
# What is left of a result's weight each time that a later one comes.
_FADING = 0.6
_OWN_APPROACH = Text("Ansatz ohne fertige Formel", "Setting up without a ready formula")


@dataclass(frozen=True, slots=True)
class Method:
    title: Text
    chapter: Text
    # The topic whose formula sheet has it, and its place there. Empty for an approach of her own.
    sheet: str = ""
    anchor: str = ""


@dataclass(slots=True)
class Skill:
    method: Method
    # The attempts that have tested it.
    count: int = 0
    _earned: float = 0
    _weight: float = 0

    def add(self, share: float) -> None:
        self.count += 1
        self._earned, self._weight = self._earned * _FADING + share, self._weight * _FADING + 1

    @property
    def level(self) -> float:
        return self._earned / self._weight

    @property
    def is_weak(self) -> bool:
        return self.level < WEAK

    @property
    def is_shaky(self) -> bool:
        return self.level < _SOUND


def skills_from(observations: Iterable[Observation]) -> dict[Method, Skill]:
    """An attempt counts once for a method, with the mean of the questions that use it."""
    shares: dict[tuple[object, Method], list[float]] = {}
    for seen in observations:
        for method in methods_by_part(seen.attempt.version).get(seen.part, ()):
            shares.setdefault((seen.attempt.pk, method), []).append(seen.share)
    skills: dict[Method, Skill] = {}
    for (_, method), own in shares.items():
        skills.setdefault(method, Skill(method)).add(sum(own) / len(own))
    return skills


def methods_by_part(version: ExerciseVersion | None) -> Mapping[str, frozenset[Method]]:
    """Empty for a version that can no longer be computed."""
    try:
        return _methods_by_part(compiled(version)) if version else {}
    except ExerciseError:
        return {}


@lru_cache(maxsize=512)
def _methods_by_part(exercise: Exercise) -> dict[str, frozenset[Method]]:
    own_approach = frozenset([Method(_OWN_APPROACH, topic_title(exercise.topic))])
    calculated = (step for step in exercise.asked_steps if step.is_calculated and not step.choice)
    return {step.name: _methods_behind(exercise, step) or own_approach for step in calculated}


def _methods_behind(exercise: Exercise, asked: Step) -> frozenset[Method]:
    """Its own, and those of the unasked steps on the way. Look-ups count where there is no formula."""
    steps, waiting = {asked.name: asked}, [asked]
    while waiting:
        for name in waiting.pop().inputs:
            step = exercise.steps.get(name)
            if step and not step.spec.points and name not in steps:
                steps[name] = step
                waiting.append(step)
    nodes = (node for step in steps.values() for node, _ in walk(step.formula.tree))
    solvers = [node.solver for node in nodes if isinstance(node, Call) and node.solver and not node.own]
    used = [solver for solver in solvers if solver.closed_form] or solvers
    return frozenset(_catalogue()[solver.name] for solver in used if solver.name in _catalogue())


@lru_cache(maxsize=1)
def _catalogue() -> dict[str, Method]:
    return {
        solver.name: Method(solver.title, chapter.title, chapter.topics[0], solver.name.replace(".", "-"))
        for chapter in chapters()
        if chapter.topics
        for solver in chapter.solvers.values()
    }
