"""Checks an exercise on many variants, as its author should before anyone sits it."""

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass

from exercises.figures import FigureError
from exercises.formula import Undefined
from exercises.formula.algebra import calculus
from exercises.notation.problems import ExerciseError, Path, Problem
from exercises.parts.base import Answer, Value
from exercises.parts.fields import texts_in
from exercises.showing.drawing import sheet_picture
from exercises.variants.design import is_same
from exercises.variants.exercise import Exercise, Variant
from exercises.variants.graph import Condition, Mistake, Step
from pruefstand.grading.diagnosis import mistaken_result
from pruefstand.grading.findings.expressions import expressions_that_pass
from pruefstand.grading.findings.originals import contradicted_originals
from pruefstand.grading.findings.patterns import constant_keys
from pruefstand.grading.findings.placeholders import unfilled_placeholders
from pruefstand.grading.findings.raw_calls import raw_calls
from pruefstand.grading.findings.rounding import (
    USUAL_DIGITS,
    lost_by_rounding,
    rounded_answers,
    rounding_advice,
)
from pruefstand.grading.findings.tolerances import givens_that_pass
from pruefstand.grading.follow_through import OwnWork
from pruefstand.grading.marking import grade
from pruefstand.grading.marks import Status
from solvers.text import LANGUAGES, Text

__all__ = ["USUAL_DIGITS", "CheckReport", "Progress", "check_exercise", "rounded_answers"]

VARIANTS = 1000
# Findings that leave every key right. An import notes them, and does not lose the question.
ADVISORY = ("given-passes", "original-contradicts-table", "unfilled-placeholder")
MIN_ACCEPTANCE = 0.02
_FIGURES_DRAWN = 3
# Judging the conditions on fewer draws than this would raise false alarms.
_ENOUGH_DRAWS = 2000

# Told the work done and the total. Drawing the variants is its first half, and marking them the second.
Progress = Callable[[int, int], None]


@dataclass(frozen=True)
class CheckReport:
    problems: Sequence[Problem]
    variants: Sequence[Variant]
    # The share of all draws that met the conditions.
    acceptance: float
    # What makes an exercise easy to guess or hard to read.
    # No mark is wrong for it, so it stops nobody from publishing.
    patterns: Sequence[Problem] = ()


def check_exercise(
    exercise: Exercise, count: int = VARIANTS, progress: Progress = lambda *_: None
) -> CheckReport:
    """Draws the seeds 1 to `count`. Each problem is reported once, with the first seed that shows it."""
    return _Check(exercise, progress).run(count)


class _Check:
    def __init__(self, exercise: Exercise, progress: Progress) -> None:
        self.progress = progress
        self.exercise = exercise
        self.found: dict[tuple[str, Path], Problem] = {}
        self.tries = 0
        self.rejections: Counter[tuple[Path, str]] = Counter()
        self.watched = {
            m.id: (m, self.first_answers(m)) for step in exercise.steps.values() for m in step.mistakes
        }
        # No draw can keep a student's own design from hiding a mistake. It must only show at all.
        self.designed = {
            key
            for key, (_, steps) in self.watched.items()
            if any(exercise.choices_of_part[step.name] for step in steps)
        }
        self.noticed: set[str] = set()
        # By part, the variants in which rounding costs its marks.
        self.lost: dict[str, list[Variant]] = {}
        self.tried: set[Hashable] = set()

    def report(self, code: str, path: Path, de: str, en: str, variant: Variant | None = None) -> None:
        if (code, path) not in self.found:
            seed = variant.seed if variant else None
            if variant:
                de += " (Originalwerte)" if seed is None else f" (Variante {seed})"
                en += " (original numbers)" if seed is None else f" (seed {seed})"
            self.found[code, path] = self.exercise.source.problem(code, Text(de, en), path, seed)

    def adopt(self, problems: Iterable[Problem]) -> None:
        for problem in problems:
            self.found.setdefault((problem.code, problem.path), problem)

    def run(self, count: int) -> CheckReport:
        self.translations()
        self.hidden_givens()
        self.adopt(unfilled_placeholders(self.exercise))
        variants = list(self.variants(count))
        try:
            original = [self.exercise.original()]
            self.adopt(contradicted_originals(original[0]))
        except ExerciseError as error:
            self.adopt(error.problems)
            original = []
        for index, variant in enumerate((*original, *variants)):
            self.progress((count + index) // 2, count)
            try:
                lang = LANGUAGES[index % len(LANGUAGES)]
                listed = {name: variant.part(name).model_answer(lang) for name in self.exercise.spec.parts}
                if self.is_new(variant, listed, lang):
                    self.answers(variant, listed, lang)
                    self.mistakes(variant)
                if index < _FIGURES_DRAWN:
                    self.figures(variant)
            except Undefined as error:
                de, en = f"Ein Wert ist nicht berechenbar: {error}.", f"A value is out of range: {error}."
                self.report("out-of-range", ("parts",), de, en, variant)
        self.rounding([*original, *variants])
        self.adopt(givens_that_pass(self.exercise, variants))
        self.adopt(expressions_that_pass(self.exercise, variants))
        for mistake, _ in self.watched.values():
            if variants and mistake.id not in self.noticed:
                de = f"Der Fehler bei {mistake.step} führt in keiner Variante aus der Toleranz einer Antwort."
                en = f"The mistake in {mistake.step} takes no answer outside its tolerance in any variant."
                self.report("mistake-in-tolerance", mistake.path, de, en)
        problems = sorted(self.found.values(), key=lambda problem: problem.line)
        patterns = [] if problems else [*constant_keys(self.exercise, variants), *raw_calls(self.exercise)]
        return CheckReport(problems, variants, len(variants) / max(self.tries, 1), patterns)

    def variants(self, count: int) -> Iterator[Variant]:
        accepted = 0
        for seed in range(1, count + 1):
            self.progress(seed // 2, count)
            for drawn in self.exercise.draws(seed):
                if drawn.fault and calculus.OVERRUN in drawn.fault[1]:
                    # Every further variant might take as long.
                    path, cause = drawn.fault
                    self.report(
                        "too-hard", path, f"Die Rechnung ist zu aufwendig: {cause}.", f"Too hard: {cause}."
                    )
                    return
                self.tries += 1
                if drawn.broken:
                    self.count_rejection(drawn.broken)
                    continue
                try:
                    yield self.exercise.variant_of(drawn, seed)
                    accepted += 1
                except ExerciseError as error:
                    self.adopt(error.problems)
            if self.tries >= _ENOUGH_DRAWS and accepted < MIN_ACCEPTANCE * self.tries:
                self.rare_condition(accepted)
                return

    def count_rejection(self, condition: Condition) -> None:
        self.rejections[condition.path, condition.description] += 1

    def rare_condition(self, accepted: int) -> None:
        for (path, rule), rejected in self.rejections.most_common(1):
            de = f"Nur {accepted} von {self.tries} Ziehungen passen; {rejected} scheitern an „{rule}“."
            en = f"Rarely met: {accepted} of {self.tries} draws pass, and {rejected} fail at '{rule}'."
            self.report("rare-condition", path, de, en)

    def translations(self) -> None:
        texts = [(path, text) for path, text in texts_in(self.exercise.spec) if text and path[-1] != "symbol"]
        used = [
            lang
            for lang in LANGUAGES
            if any(getattr(text, lang) and not text.untranslated for _, text in texts)
        ]
        for path, text in texts:
            missing = [lang for lang in used if not getattr(text, lang)]
            if (
                text.untranslated
                and len(used) > 1
                and re.search(r"[a-zäöü]{4}", re.sub(r"\$.*?\$|\{.*?\}", "", text.de))
            ):
                missing = used
            if missing:
                de = f"Übersetzung fehlt: {path[-1]} braucht einen Text für {' und '.join(missing)}."
                en = f"Missing translation: {path[-1]} needs a text for {' and '.join(missing)}."
                self.report("missing-translation", path, de, en)

    def hidden_givens(self) -> None:
        exercise = self.exercise
        needed = {name for step in exercise.asked_steps for name in (step.name, *step.ancestors)}
        for step in (step for step in exercise.steps.values() if step.name in needed):
            for name in step.inputs:
                if exercise.quantities[name].spec.hidden:
                    de = f"{step.name} führt zu einer Antwort, braucht aber den verborgenen Wert {name}."
                    en = f"{step.name} leads to an answer, but needs the hidden value {name}."
                    self.report("not-shown", (*step.path, "formula"), de, en)

    def is_new(self, variant: Variant, listed: dict[str, Answer], lang: str) -> bool:
        """Whether no earlier variant asked the same. Beside the givens, a seed picks the parts' wordings."""
        wordings = [(variant.part(name).label[lang], answer) for name, answer in listed.items()]
        return self.is_first((lang, tuple(variant.givens.items()), repr(wordings))) or variant.seed is None

    def answers(self, variant: Variant, listed: dict[str, Answer], lang: str) -> None:
        model = self.untried(variant, listed, lang)
        for name in self.short_of_full_marks(variant, model, lang):
            de = f"Die Musterantwort zu {name} erhält nicht die volle Punktzahl."
            self.report(
                "model-answer",
                self.path_of(name),
                de,
                f"The model answer to {name} does not earn full marks.",
                variant,
            )
        for name in lost_by_rounding(variant, lang):
            if ("model-answer", self.path_of(name)) not in self.found:
                self.lost.setdefault(name, []).append(variant)
        for step in self.exercise.asked_steps:
            if (
                step.is_number
                and variant.si[step.name] == step.unit.offset
                and step.tolerance.relative
                and not step.tolerance.absolute
            ):
                example = "tolerance: [1 %, '0.01']"
                de = f"{step.name} kann null sein und braucht darum eine absolute Toleranz, etwa {example}."
                en = f"{step.name} can be zero, so it needs an absolute tolerance, such as {example}."
                self.report("zero-reference", step.path, de, en, variant)

    def rounding(self, variants: Sequence[Variant]) -> None:
        """One advice for all parts, so that following it leaves none of them."""
        if self.lost:
            advice = rounding_advice([variant for own in self.lost.values() for variant in own[:5]], variants)
            for name, failing in self.lost.items():
                de = f"Erlaubtes Runden kostet Punkte bei {name}. {advice.de}"
                en = f"Rounding as allowed loses marks at {name}. {advice.en}"
                self.report("rounding", self.path_of(name), de, en, failing[0])

    def untried(self, variant: Variant, listed: dict[str, Answer], lang: str) -> dict[str, Answer]:
        """The model answers, less those to a question that an earlier variant asked in just the same way."""
        model = {}
        for name, part in variant.step_parts.items():
            # In a design, one answer is the ground for the next.
            is_plain = not (self.exercise.choices or part.step.is_compound)
            if not is_plain or self.is_first((name, lang, part.key)):
                model[name] = part.model_answer(lang)
        for name, formulas in self.exercise.part_formulas.items():
            is_fixed = not any(formula.names for formula in formulas.values())
            if not is_fixed or self.is_first((name, lang, variant.part(name).label[lang], str(listed[name]))):
                model[name] = listed[name]
        return model

    def is_first(self, asked: Hashable) -> bool:
        is_new = asked not in self.tried
        self.tried.add(asked)
        return is_new

    def short_of_full_marks(self, variant: Variant, answers: dict[str, Answer], lang: str) -> list[str]:
        return [
            name
            for name, part in grade(variant, answers, lang).parts.items()
            if name in answers and part.status != Status.CORRECT and not variant.parts[name].is_essay
        ]

    def path_of(self, name: str) -> Path:
        return ("steps" if name in self.exercise.steps else "parts", name)

    def first_answers(self, mistake: Mistake) -> list[Step]:
        """The asked steps in which a mistake first shows."""
        if self.exercise.steps[mistake.step].spec.points:
            return [self.exercise.steps[mistake.step]]
        reached, first = {mistake.step}, []
        for step in self.exercise.plan:
            if isinstance(step, Step) and not reached.isdisjoint(step.inputs):
                if step.spec.points:
                    first.append(step)
                else:
                    reached.add(step.name)
        return first

    def mistakes(self, variant: Variant) -> None:
        work = OwnWork(variant)
        for mistake, steps in self.watched.values():
            is_designed = mistake.id in self.designed
            if is_designed and mistake.id in self.noticed:
                continue
            passing = _passing(work, mistake, steps)
            if passing is None:
                self.noticed.add(mistake.id)
                continue
            for step, value in () if is_designed else passing:
                if isinstance(value, float) and not is_same(value, variant.si[step.name]):
                    de = f"Der Fehler bei {mistake.step} liegt innerhalb der Toleranz von {step.name}."
                    en = f"The mistake in {mistake.step} falls inside the tolerance of {step.name}."
                    self.report("mistake-in-tolerance", mistake.path, de, en, variant)

    def figures(self, variant: Variant) -> None:
        names = [*self.exercise.spec.figure, *(part.figure for part in variant.parts.values() if part.figure)]
        names += [name for stage in self.exercise.spec.stages for name in stage.figure]
        for part in variant.parts.values():
            try:
                sheet_picture(variant, part, "de")
            except FigureError as error:
                self.report(
                    "figure", ("parts", part.name), f"Zeichnung: {error}", f"Drawing: {error}", variant
                )
        sketches = self.exercise.spec.sketch
        for name in (*names, *sketches):
            try:
                variant.figure(name, "de", variant.si if name in sketches else None)
            except FigureError as error:
                self.report(
                    "figure", ("figure",), f"Abbildung {name}: {error}", f"Figure {name}: {error}", variant
                )


def _passing(work: OwnWork, mistake: Mistake, steps: Sequence[Step]) -> list[tuple[Step, Value]] | None:
    """What the steps come to with this mistake. None if any of that is marked wrong."""
    results = []
    for step in steps:
        if (value := mistaken_result(work, step, mistake, {})) is not None:
            if work.judge(step, value) == Status.WRONG:
                return None
            results.append((step, value))
    return results
