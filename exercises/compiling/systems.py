"""An exercise's linear systems. The unknowns of one are the steps whose formula is its name."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, suppress

from exercises.format.schema import ExerciseSpec
from exercises.formula import Formula, FormulaError
from exercises.formula.compound import CompoundSort
from exercises.formula.parser import parse
from exercises.formula.sorts import Sort
from exercises.formula.systems import Unknown, check_linear, is_complex, unknown_of
from exercises.formula.tree import names_in
from exercises.formula.values.complex_numbers import Complex
from exercises.notation.problems import Path
from exercises.notation.units import parse_unit
from solvers.text import Text


class Systems:
    def __init__(
        self,
        spec: ExerciseSpec,
        sorts: Mapping[str, Sort],
        compiled: Callable[[str, Path], Formula | None],
        reporting: Callable[[Path], AbstractContextManager[None]],
    ) -> None:
        self.spec, self.sorts, self.compiled, self.reporting = spec, sorts, compiled, reporting

    def of(self, name: str) -> str:
        """The system that has this unknown, if any."""
        step = self.spec.steps.get(name)
        return step.formula if step and step.formula in self.spec.systems else ""

    def unknowns(self, name: str) -> list[str]:
        return [other for other in self.spec.steps if self.of(other) == self.of(name)]

    def inputs(self, name: str) -> Iterator[str]:
        unknowns = self.unknowns(name)
        for equation in self.spec.systems[self.of(name)]:
            with suppress(FormulaError):
                yield from (
                    used for used in names_in(parse(equation)) if used in self.sorts and used not in unknowns
                )

    def sort(self, name: str) -> Sort:
        """Complex as soon as one side of an equation is."""
        equations = self._equations(self.of(name), self.unknowns(name)) or ()
        dimension = parse_unit(self.spec.steps[name].unit).dimension
        return (
            CompoundSort(Complex, dimension)
            if any(is_complex(e.tree, self.sorts) for e in equations)
            else dimension
        )

    def formula(self, name: str, system: str) -> Unknown | None:
        """`system` is the step's own, or one that a mistake sets up for the same unknowns."""
        unknowns = self.unknowns(name)
        with self.reporting(("systems", system)):
            if equations := self._equations(system, unknowns):
                return unknown_of(
                    name, system, [equation.tree for equation in equations], unknowns, self.sorts
                )
        return None

    def check_all_used(self) -> None:
        used = {
            source
            for step in self.spec.steps.values()
            for source in (step.formula, *step.accept, *(mistake.formula for mistake in step.mistakes))
        }
        for system in self.spec.systems.keys() - used:
            with self.reporting(("systems", system)):
                de = f"{system} hat keine Unbekannten. Geben Sie jeder einen Schritt mit der Formel {system}."
                en = f"{system} has no unknowns. Give each a step with the formula {system}."
                raise FormulaError("format", Text(de, en))

    def _equations(self, system: str, unknowns: Sequence[str]) -> list[Formula] | None:
        sources, sound = self.spec.systems[system], []
        for index, source in enumerate(sources):
            with self.reporting(("systems", system, index)):
                if equation := self.compiled(source, ("systems", system, index)):
                    check_linear(equation.tree, unknowns, self.sorts)
                    sound.append(equation)
        return sound if len(sound) == len(sources) else None
