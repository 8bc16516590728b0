"""The hints to one question, from the gentlest to the worked step.

They never show the value of another question. In graded work they show no value at all, and do not
tell whether an answer is right.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from exercises.formula import Undefined
from exercises.formula.tree import Name
from exercises.notation.richtext import placeholders
from exercises.showing.in_words import listing
from exercises.showing.recipe import Recipes, limits_of
from exercises.showing.solution import worked_step
from exercises.variants.exercise import Variant
from exercises.variants.graph import Step
from pruefstand.grading.choices import solution_variant
from pruefstand.grading.follow_through import OwnWork
from pruefstand.grading.hinting import phrases
from pruefstand.grading.hinting.own_hints import names_the_answer
from pruefstand.grading.hinting.route import Route, inputs_of, route_to, work_so_far
from pruefstand.grading.marks import is_blank
from solvers.text import Text


@dataclass(frozen=True, slots=True)
class Hint:
    # The same hint has the same key in each language, and wherever she stands.
    key: str
    markdown: str
    # It shows the answer to the question.
    reveals: bool = False
    # It would change if she mended her earlier answers.
    is_provisional: bool = False


def hints(
    variant: Variant, name: str, answers: Mapping[str, Any], lang: str = "de", *, is_graded: bool = False
) -> list[str]:
    """Markdown, from the gentlest hint to the worked step. Graded work stops short of any value."""
    return [hint.markdown for hint in ladder(variant, name, answers, lang, is_graded=is_graded)]


def ladder(
    variant: Variant,
    name: str,
    answers: Mapping[str, Any],
    lang: str,
    *,
    is_graded: bool = False,
    typed_in: str = "",
) -> list[Hint]:
    """`typed_in` is the language of her answers, if it is not that of the hints."""
    return list(_Ladder(variant, name, answers, lang, is_graded, typed_in or lang).rungs())


def has_gentle_hints(variant: Variant, name: str) -> bool:
    """Whether there is any short of the answer."""
    is_calculated = name in variant.step_parts or bool(inputs_of(variant.exercise, name))
    return is_calculated or bool(variant.parts[name].hints_on_request)


@dataclass(frozen=True)
class _Ladder:
    variant: Variant
    name: str
    answers: Mapping[str, Any]
    lang: str
    is_graded: bool
    typed_in: str

    @cached_property
    def route(self) -> Route:
        return route_to(self.variant.exercise, self.name)

    @cached_property
    def work(self) -> OwnWork:
        return work_so_far(self.variant, self.answers, self.typed_in, self.name)

    @cached_property
    def recipes(self) -> Recipes:
        return Recipes(self.variant, self.lang)

    def rungs(self) -> Iterator[Hint]:
        for index, text in enumerate(self.variant.parts[self.name].hints_on_request):
            if not (self.is_graded and names_the_answer(self.variant, self.name, text)):
                yield Hint(f"own.{index}", self.variant.fill(text, self.lang))
        step = self.variant.exercise.steps.get(self.name)
        if self.is_graded and step is not None and not step.choice and self.recipes.is_a_given(step):
            # To name that given is to tell the answer.
            yield Hint("find", phrases.IS_KNOWN.format(self.lang, name=self.recipes.titled(step.name)))
            return
        if step is None or not step.choice:
            yield from self.earlier_questions()
            for index, between in enumerate(self.route.between):
                yield from self.unasked(between, phrases.NEXT if index else phrases.FIRST)
        if step is None:
            yield from self.listed()
        else:
            yield from self.chosen(step) if step.choice else self.asked(step)

    def earlier_questions(self) -> Iterator[Hint]:
        lacking = [step for step in self.route.earlier if self.lacks(step.name)]
        if not lacking:
            return
        blank = [step.name for step in lacking if is_blank(self.answers.get(step.name))]
        wrong = [step.name for step in lacking if step.name not in blank]
        first = self.where_to_begin(lacking)
        number = list(self.variant.parts).index(first.name) + 1
        sentences = (
            blank and phrases.MISSING.format(self.lang, names=self.names(blank)),
            wrong and phrases.NOT_RIGHT.format(self.lang, names=self.names(wrong)),
            phrases.BEGIN.format(self.lang, number=number, name=self.recipes.titled(first.name)),
        )
        yield Hint("earlier", " ".join(sentence for sentence in sentences if sentence))

    def where_to_begin(self, lacking: list[Step]) -> Step:
        """The first on the page of the questions behind these that she could answer right away."""
        exercise, waiting, ready = self.variant.exercise, list(lacking), set()
        for step in waiting:
            before = (
                []
                if step.choice
                else [s for s in route_to(exercise, step.name).earlier if self.lacks(s.name)]
            )
            waiting += [other for other in before if other not in waiting]
            if not before:
                ready.add(step.name)
        return next(step for name, step in exercise.steps.items() if name in ready)

    def lacks(self, name: str) -> bool:
        return is_blank(self.answers.get(name)) if self.is_graded else name not in self.work.right

    def unasked(self, step: Step, words: Text) -> Iterator[Hint]:
        if isinstance(step.formula.tree, Name):
            # Another name for a value that she has is not worth three hints.
            yield Hint(f"{step.name}.find", f"{self.found_from(step, words)}\n\n{self.recipe(step)}".strip())
            return
        yield Hint(f"{step.name}.find", self.found_from(step, words))
        if recipe := self.recipe(step):
            yield Hint(f"{step.name}.formula", recipe)
        if self.is_graded or self.rests_on_unanswered(step):
            return
        if (worked := self.worked(step)) and not self.shows_an_answer(step, worked):
            yield Hint(f"{step.name}.value", worked)

    def asked(self, step: Step) -> Iterator[Hint]:
        yield Hint("find", self.found_from(step, phrases.FOLLOWS))
        name = self.recipes.mention(step.name)
        yield from self.method(
            self.recipe(step),
            (phrases.PUT_IN if step.inputs else phrases.READ_AGAIN).format(self.lang, name=name),
        )
        if not self.is_graded:
            yield self.revealing(self.worked(step))

    def chosen(self, step: Step) -> Iterator[Hint]:
        assert step.choice is not None
        yield Hint("find", phrases.CHOOSE.format(self.lang, name=self.recipes.titled(step.name)))
        limits = [limit for rule in step.choice.rules for limit in limits_of(rule)]
        conditions = self.recipes.told(phrases.CONDITIONS[self.lang], *limits)
        yield from self.method(conditions if limits else "", phrases.AS_LISTED[self.lang])
        if not self.is_graded:
            others = {name: answer for name, answer in self.answers.items() if name != step.name}
            value = solution_variant(self.variant, others, self.typed_in).fill(f"{{{step.name}}}", self.lang)
            yield Hint("value", phrases.ONE_CHOICE.format(self.lang, value=value), reveals=True)

    def listed(self) -> Iterator[Hint]:
        exercise, lang = self.variant.exercise, self.lang
        if inputs := inputs_of(exercise, self.name):
            yield Hint("find", phrases.USES.format(lang, inputs=self.names(inputs, with_labels=True)))
            formulas = exercise.part_formulas[self.name]
            own = (
                use.source for use in exercise.spec.parts[self.name].formulas() if use.path == ("formula",)
            )
            trees = [formulas[source].tree for source in own]
            yield from self.method(self.recipes.told("", *trees), phrases.READ_AGAIN[lang])
        if not self.is_graded:
            solved = solution_variant(self.variant, self.answers, self.typed_in)
            part = solved.parts[self.name]
            texts = (phrases.ANSWER.format(lang, value=part.solution(lang)), part.explanation[lang])
            yield Hint("value", solved.fill("\n\n".join(filter(None, texts)), lang), reveals=True)

    def method(self, formula: str, advice: str) -> Iterator[Hint]:
        """Mere advice is not worth paying for."""
        if formula or not self.is_graded:
            yield Hint("formula", formula or advice)

    def found_from(self, step: Step, words: Text) -> str:
        name = self.recipes.titled(step.name)
        if not step.inputs:
            return phrases.IS_KNOWN.format(self.lang, name=name)
        return words.format(self.lang, name=name, inputs=self.names(list(step.inputs)))

    def recipe(self, step: Step) -> str:
        """Of a step whose value is an expression, the formula can be the answer."""
        recipe = self.recipes.of(step)
        is_the_answer = step.is_compound and f"= {self.shown_value(self.variant, step)}$$" in recipe
        return "" if is_the_answer else recipe

    def names(self, names: list[str], *, with_labels: bool = False) -> str:
        shown = [name for name in names if not self.variant.exercise.quantities[name].spec.hidden] or names
        return listing(
            list(map(self.recipes.titled if with_labels else self.recipes.mention, shown)), self.lang
        )

    @cached_property
    def hers(self) -> Variant:
        """The variant with her own wrong results in it, since going on from them earns marks."""
        design = self.work.variant
        return replace(design, si=design.recalculated(self.work.slipped)) if self.work.slipped else design

    @cached_property
    def unanswered(self) -> set[str]:
        """The other questions, but for those on the way that she has answered."""
        return self.variant.step_parts.keys() - {self.name, *self.work.right, *self.work.slipped}

    def rests_on_unanswered(self, step: Step) -> bool:
        """Its numbers would then give another question away."""
        return any(s.name in self.unanswered for s in route_to(self.variant.exercise, step.name).earlier)

    def worked(self, step: Step) -> str:
        """Empty if her numbers leave it without a value."""
        try:
            worked = worked_step(self.hers, step, self.lang)
        except Undefined:
            return ""
        links, reasons, note = worked.equation, worked.reasons, worked.note
        if self.rests_on_unanswered(step):
            links, reasons, note = (*links[: 1 + (len(links) > 3)], *links[1:][-1:]), (), ""
        named = set(placeholders(step.spec.note[self.lang]))
        if named & (self.unanswered | ({self.name} - {step.name})):
            note = ""
        result = " = ".join(rf"$\displaystyle {link}$" for link in links)
        lines = (*(f"$${reason}$$" for reason in reasons), result or f"**{worked.result}**", note)
        return "\n\n".join(filter(None, (phrases.WITH_NUMBERS[self.lang], *lines)))

    def shown_value(self, variant: Variant, step: Step) -> str:
        return step.piece(variant.si[step.name], self.lang).latex

    def shows_an_answer(self, step: Step, worked: str) -> bool:
        """A maximum, say, just picks one of the values before it."""
        steps = self.variant.exercise.steps
        target = steps.get(self.name)
        if target is None:
            return False
        try:
            own, wanted = self.hers.si[step.name], self.hers.si[target.name]
        except Undefined:
            return False
        is_the_same = step.sort == target.sort and target.matches(own, wanted)
        return is_the_same or (target.is_calculated and self.shown_value(self.hers, target) in worked)

    def revealing(self, worked: str) -> Hint:
        if not worked:
            return Hint("no-value", phrases.NO_VALUE[self.lang], is_provisional=True)
        slipped = [step.name for step in self.route.earlier if step.name in self.work.slipped]
        unchosen = [n for n in self.variant.exercise.choices_of_part[self.name] if n not in self.work.right]
        remarks = [
            words.format(self.lang, names=self.names(names))
            for words, names in ((phrases.ON_A_SLIP, slipped), (phrases.ON_A_MODEL, unchosen))
            if names
        ]
        value = self.hers.si[self.name]
        key = f"value {self.variant.exercise.steps[self.name].format(value, 'en')}"
        return Hint(key, "\n\n".join([worked, *remarks]), reveals=True, is_provisional=bool(remarks))
