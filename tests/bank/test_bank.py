"""What holds for every exercise of the bank."""

import json
from pathlib import Path

import pytest

from exercises.bank import TOPICS, load_bank
from exercises.notation.numbers import format_quantity
from exercises.notation.richtext import block_html, math_html
from exercises.showing.solution import worked_solution
from pruefstand.grading import grade
from pruefstand.grading.selfcheck import check_exercise, rounded_answers

BANK = load_bank()
# Exercise id -> name -> [value, unit], for the original numbers.
REFERENCE = {
    exercise_id: values
    for file in sorted((Path(__file__).parent / "reference").glob("*.json"))
    for exercise_id, values in json.loads(file.read_text(encoding="utf-8")).items()
}
every_exercise = pytest.mark.parametrize("exercise_id", list(BANK))


def some_variants(exercise, count):
    return [exercise.original(), *(exercise.variant(seed) for seed in range(5001, 5001 + count))]


@pytest.mark.parametrize("exercise_id", list(REFERENCE))
def test_reference_values_are_reproduced(exercise_id):
    exercise = BANK[exercise_id]
    values = exercise.original().values
    for name, (expected, unit) in REFERENCE[exercise_id].items():
        assert exercise.quantities[name].unit.text == unit, name
        if isinstance(expected, bool | str):
            assert values[name] == expected, name
            assert type(values[name]) is type(expected), name
        else:
            assert values[name] == pytest.approx(expected, rel=0.002, abs=0), name


@every_exercise
@pytest.mark.sweep
def test_check_passes_on_1000_variants(exercise_id):
    report = check_exercise(BANK[exercise_id])
    assert [str(problem) for problem in (*report.problems, *report.patterns)] == []
    assert len(report.variants) == 1000
    if BANK[exercise_id].steps:
        assert len({tuple(variant.givens.values()) for variant in report.variants}) >= 9


@every_exercise
def test_is_filed_and_labelled_in_both_languages(exercise_id):
    exercise = BANK[exercise_id]
    assert exercise.id == exercise_id
    assert exercise.topic == BANK.files[exercise_id].parent.name
    assert exercise.topic in TOPICS
    labels = {name: q.spec.label for name, q in exercise.quantities.items() if not q.spec.hidden}
    labels |= {name: part.label for name, part in exercise.original().parts.items()}
    for name, text in {"title": exercise.title, "text": exercise.text, **labels}.items():
        assert text.de and text.en, name
    for name in exercise.spec.parts:
        assert exercise.original().parts[name].explanation, f"{name} needs an explanation"
    if exercise_id in REFERENCE:
        assert any(step.mistakes for step in exercise.steps.values())


@every_exercise
def test_student_who_rounds_as_told_earns_full_marks(exercise_id):
    for index, variant in enumerate(some_variants(BANK[exercise_id], 20)):
        lang = ("de", "en")[index % 2]
        result = grade(variant, rounded_answers(variant, lang), lang)
        assert result.points == result.max_points, variant.seed


@every_exercise
@pytest.mark.sweep
def test_answer_30_percent_off_earns_nothing(exercise_id):
    exercise = BANK[exercise_id]
    for variant in some_variants(exercise, 15):
        model = variant.model_answers("de")
        for name in (name for name, part in variant.parts.items() if part.kind == "quantity"):
            is_near_zero = 0.3 * abs(variant.si[name]) <= exercise.steps[name].tolerance.absolute
            for factor in () if is_near_zero else (0.7, 1.3):
                typed = format_quantity(factor * variant.values[name], exercise.steps[name].unit, "de")
                assert grade(variant, model | {name: typed}).parts[name].points == 0, (variant.seed, name)
        assert grade(variant, {}).points == 0


@every_exercise
@pytest.mark.parametrize("lang", ["de", "en"])
@pytest.mark.sweep
def test_task_and_solution_are_typeset(exercise_id, lang):
    for variant in some_variants(BANK[exercise_id], 1):
        texts = [variant.fill(variant.exercise.text, lang)]
        for part in variant.parts.values():
            texts += [variant.fill(text, lang) for text in (part.label, part.intro, part.explanation)]
        html = [block_html(text) for text in texts]
        for step in worked_solution(variant, lang):
            html += [block_html(step.note), block_html(step.label)]
            html += [math_html(latex) for latex in (*step.equation, *step.reasons)]
        assert [piece for piece in html if "<code>" in piece or "$" in piece or "\\" in piece] == []


@every_exercise
@pytest.mark.sweep
def test_figures_have_no_overlapping_labels(exercise_id):
    for index, variant in enumerate(some_variants(BANK[exercise_id], 24)):
        lang = ("de", "en")[index % 2]
        of_parts = [variant.figure(part.figure, lang) for part in variant.parts.values() if part.figure]
        for figure in (*variant.figures(lang), *of_parts):
            assert figure.problems == (), variant.seed
