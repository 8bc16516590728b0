"""An exercise and its variants."""

from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar, cast

from exercises.figures import Figure, Shown, draw_figure
from exercises.format.schema import ExerciseSpec
from exercises.format.source import Source
from exercises.formula import Formula
from exercises.notation.problems import ExerciseError
from exercises.notation.richtext import fill_placeholders, placeholders
from exercises.parts.base import Answer, Part, Scalar, Value
from exercises.variants.chance import Chance
from exercises.variants.draws import MAX_TRIES, Draw, draw, replay
from exercises.variants.graph import Choice, Condition, Given, Recalculation, Step
from exercises.variants.marking_order import marking_order
from exercises.variants.own_figures import draw_own_figure
from exercises.variants.stages import Stage, split_into_stages
from exercises.variants.step_parts import StepPart, step_part
from solvers.declare import Table
from solvers.text import LANGUAGES, Text

T = TypeVar("T")


@dataclass(frozen=True, eq=False, repr=False)
class Exercise:
    """`givens` and `steps` keep the order of the file; `plan` is the order to compute in."""

    source: Source
    spec: ExerciseSpec
    givens: Mapping[str, Given]
    steps: Mapping[str, Step]
    plan: Sequence[Given | Step | Condition]
    tables: Sequence[Table]
    # The formulas of each entry of `parts:`, by their source text.
    part_formulas: Mapping[str, Mapping[str, Formula]]

    def __repr__(self) -> str:
        return f"<Exercise {self.id}>"

    @property
    def id(self) -> str:
        return self.spec.id

    @property
    def topic(self) -> str:
        return self.spec.topic

    @property
    def title(self) -> Text:
        return self.spec.title

    @property
    def text(self) -> Text:
        return self.spec.text

    @cached_property
    def quantities(self) -> Mapping[str, Given | Step]:
        return {**self.givens, **self.steps}

    @cached_property
    def shown_givens(self) -> frozenset[str]:
        """An unlisted given that no text or figure of the task shows may be the very value asked for."""
        spec = self.spec
        holders: list[Any] = [spec, *spec.stages, *spec.parts.values()]
        is_drawn = spec.sketch or any(holder.figure for holder in holders)
        task = [spec.text, *(stage.text for stage in spec.stages)]
        task += [text for part in spec.parts.values() for text in (part.label, part.intro)]
        task += [text for step in spec.steps.values() for text in (step.label, step.intro)]
        named = {name for text in task for lang in LANGUAGES for name in placeholders(text[lang])}
        return frozenset(
            name
            for name, given in spec.givens.items()
            if not given.hidden and (given.listed or is_drawn or name in named)
        )

    @cached_property
    def asked_steps(self) -> Sequence[Step]:
        """Each comes after those that it is computed from."""
        return [node for node in self.plan if isinstance(node, Step) and node.spec.points]

    @cached_property
    def steps_to_mark(self) -> Sequence[Step]:
        """The asked steps, each also after those that its accepted routes use."""
        return marking_order(self.asked_steps, self.steps)

    @cached_property
    def stages(self) -> Sequence[Stage]:
        return split_into_stages(self.spec, self.steps)

    def tables_with(self, stages: Sequence[Stage]) -> list[Table]:
        """Its own and those of `stages`, each once."""
        return list(dict.fromkeys([*self.tables, *(table for stage in stages for table in stage.tables)]))

    @cached_property
    def choices(self) -> Mapping[str, Choice]:
        """The open choices, in the order of the file."""
        return {name: step.choice for name, step in self.steps.items() if step.choice}

    @cached_property
    def designed_steps(self) -> Sequence[Step]:
        """The open choices and all that rests on them, in the order to compute in."""
        return [node for node in self.plan if isinstance(node, Step) and self._choices_of_step[node.name]]

    @cached_property
    def choices_of_part(self) -> Mapping[str, Sequence[str]]:
        """The open choices that each part's key rests on."""
        uses = {step.name: [step.name] for step in self.asked_steps}
        uses |= {name: [n for f in own.values() for n in f.names] for name, own in self.part_formulas.items()}
        return {name: self.choices_behind(names) for name, names in uses.items()}

    def choices_behind(self, names: Iterable[str]) -> list[str]:
        found = {choice for name in names for choice in self._choices_of_step.get(name, ())}
        return [name for name in self.choices if name in found]

    @cached_property
    def _choices_of_step(self) -> Mapping[str, set[str]]:
        return {name: self.choices.keys() & {name, *step.ancestors} for name, step in self.steps.items()}

    @cached_property
    def max_points(self) -> float:
        steps = sum(step.spec.points or 0 for step in self.asked_steps)
        return steps + sum(part.points for part in self.spec.parts.values())

    def draws(self, seed: int) -> Iterator[Draw]:
        """The tries for one seed, up to and including the first that is accepted."""
        chance = Chance(self.id, seed)
        for _ in range(MAX_TRIES):
            yield (attempt := draw(self.plan, chance))
            if attempt.accepted:
                return

    def variant(self, seed: int) -> "Variant":
        *_, last = self.draws(seed)
        if last.broken:
            message = Text(
                f"Keine von {MAX_TRIES} Ziehungen erfüllt alle Bedingungen.",
                f"None of {MAX_TRIES} draws meets all conditions.",
            )
            raise ExerciseError([self.source.problem("rare-condition", message, last.broken.path, seed)])
        return self.variant_of(last, seed)

    def original(self) -> "Variant":
        return self.restore(None, {})

    def restore(self, seed: int | None, givens: Mapping[str, Value]) -> "Variant":
        """The variant that had this seed and these `Variant.givens`, whatever a new draw would give."""
        if seed is None:
            originals: dict[str, Any] = {name: own.spec.original for name, own in self.quantities.items()}
            givens = {name: value for name, value in originals.items() if value is not None} | dict(givens)
        return self.variant_of(replay(self.plan, givens), seed)

    def variant_of(self, drawn: Draw, seed: int | None) -> "Variant":
        if drawn.fault:
            path, cause = drawn.fault
            message = Text(f"Ein Wert ist nicht berechenbar: {cause}.", f"A value is out of range: {cause}.")
            raise ExerciseError([self.source.problem("out-of-range", message, path, seed)])
        return Variant(self, seed, drawn.givens, drawn.si)


@dataclass(frozen=True, eq=False)
class Variant:
    """One set of numbers. `seed` (None for the original) and `givens` are all that must be stored."""

    exercise: Exercise
    seed: int | None
    givens: Mapping[str, Value]
    si: Mapping[str, Value]

    @cached_property
    def values(self) -> Mapping[str, Value]:
        """Every given and step, in its declared unit."""
        steps = {name: step.from_si(self.si[name]) for name, step in self.exercise.steps.items()}
        givens = {name: self.exercise.givens[name].from_stored(value) for name, value in self.givens.items()}
        return {**givens, **steps}

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        """What is asked, in the order of the page."""
        return {name: self.part(name) for name in self.part_names}

    @cached_property
    def part_names(self) -> Sequence[str]:
        """Those of `parts`, without the cost of building them."""
        spec = self.exercise.spec
        listed = list(spec.parts)
        if spec.shuffle and self.seed is not None:
            listed = Chance(spec.id, self.seed, "order").shuffled(listed)
        following: dict[str, list[str]] = {}
        for name in listed:
            following.setdefault(spec.parts[name].after, []).append(name)
        asked, names = {step.name for step in self.exercise.asked_steps}, []
        for name in (*spec.steps, ""):
            names += [name] * (name in asked) + following.get(name, [])
        return names

    def part(self, name: str) -> Part:
        """One of `parts`, without building the others."""
        if name not in self.exercise.spec.parts:
            return self.step_parts[name]
        if name not in self._listed_parts:
            self._listed_parts[name] = self.build_part(name, self.si)
        return self._listed_parts[name]

    @cached_property
    def _listed_parts(self) -> dict[str, Part]:
        return {}

    @cached_property
    def step_parts(self) -> Mapping[str, StepPart]:
        """Those of `parts` that ask for a step, and so have a place in the graph."""
        return {step.name: step_part(step, self.si[step.name]) for step in self.exercise.asked_steps}

    def build_part(self, name: str, values: Mapping[str, Any]) -> Part:
        """An entry of `parts:` with its key computed from `values`. It looks the same for any values."""
        return self.exercise.spec.parts[name].build(name, _PartContext(self, name, values))

    def recalculated(self, replaced: Mapping[str, Value]) -> Recalculation:
        return Recalculation(self.exercise.steps, self.si, replaced)

    def model_answers(self, lang: str) -> dict[str, Answer]:
        return {name: part.model_answer(lang) for name, part in self.parts.items()}

    def shown(self, name: str, lang: str) -> Shown:
        quantity = self.exercise.quantities[name]
        return Shown(
            self.values[name], quantity.unit, quantity.symbol(lang), quantity.format(self.si[name], lang)
        )

    def visible_givens(self, lang: str, *, unlisted: bool = False) -> dict[str, Shown]:
        """Those listed under the task, and on request those that only a text or a figure shows."""
        return {
            name: self.shown(name, lang)
            for name, spec in self.exercise.spec.givens.items()
            if not spec.hidden and (unlisted or spec.listed)
        }

    def fill(self, text: Text | str, lang: str) -> str:
        """One of the exercise's texts as Markdown, with this variant's values in place of `{name}`."""

        def value(name: str) -> str:
            return self.exercise.quantities[name].markdown(self.si[name], lang)

        def latex(name: str) -> str:
            return self.exercise.quantities[name].piece(self.si[name], lang).latex

        return fill_placeholders(text if isinstance(text, str) else text[lang], value, latex)

    def figure(self, name: str, lang: str, answered: Mapping[str, Value] | None = None) -> Figure:
        """A sketch also sees what the student has `answered`, in SI, and never a key in its place."""
        shown = self.visible_givens(lang, unlisted=True)
        for step in self.exercise.asked_steps if answered else ():
            if answered and (value := answered.get(step.name)) is not None:
                shown[step.name] = Shown(
                    step.from_si(value), step.unit, step.symbol(lang), step.format(value, lang)
                )
        own = self.exercise.spec.own_figures.get(name)
        return draw_own_figure(own, shown, lang) if own else draw_figure(name, shown, lang)

    def figures(self, lang: str) -> list[Figure]:
        return [self.figure(name, lang) for name in self.exercise.spec.figure]


class _PartContext:
    def __init__(self, variant: Variant, name: str, values: Mapping[str, Any]) -> None:
        self._formulas = variant.exercise.part_formulas[name]
        self._variant, self._values = variant, values
        self._is_original = variant.seed is None
        self._name = name

    @cached_property
    def _chance(self) -> Chance:
        return Chance(self._variant.exercise.id, self._variant.seed, self._name)

    def evaluate(self, source: str) -> Scalar:
        value: Scalar = self._formulas[source].evaluate(self._values)
        return value

    def evaluate_at(self, source: str, name: str, value: float) -> Scalar:
        result: Scalar = self._formulas[source].evaluate(ChainMap({name: value}, cast(Any, self._values)))
        return result

    def evaluate_as_shown(self, source: str) -> Scalar:
        value: Scalar = self._formulas[source].evaluate(self._variant.si)
        return value

    def figure(self, name: str, lang: str) -> Figure:
        return self._variant.figure(name, lang)

    def pick(self, items: Sequence[T]) -> T:
        return items[0] if self._is_original else self._chance.pick(items)

    def shuffled(self, items: Sequence[T]) -> list[T]:
        return self._chance.shuffled(items)
