"""Hints, as the library makes them."""

import re
from dataclasses import replace
from pathlib import Path
from random import Random

import pytest

import exercises
from exercises.bank import load_bank
from exercises.loader import load_file, load_text
from exercises.notation.richtext import block_html
from pruefstand.grading import hints
from pruefstand.grading.hinting.breaches import breaches
from pruefstand.grading.hinting.intermediate import check_intermediate

EXAMPLES = sorted((Path(exercises.__file__).parent / "examples").glob("*.yaml"))
PULLEY = load_bank()["bolt-pulley-bracket"].original()


def words(markdown):
    return " ".join(re.sub(r"\\text\{([^}]*)\}", r"\1", markdown).replace(r"\,", " ").split())


def test_hints_lead_from_the_givens_to_the_answer_one_step_at_a_time():
    found = [words(hint) for hint in hints(PULLEY, "F_A", {}, lang="en")]
    assert found[0] == "First find $F_{L}$ (Rope force) from $m$ and $g$."
    assert found[1].endswith(r"$$F_{L} = m \cdot g$$")
    assert r"700 kg \cdot 9.81 m/s²" in found[2]
    assert ["3433.5" in hint for hint in found] == [False] * 8 + [True]


def test_hints_start_where_she_stands_and_keep_other_answers_secret():
    from_nothing = [words(hint) for hint in hints(PULLEY, "F_S", {}, lang="en")]
    assert "Begin at question 1: $F_{A}$" in from_nothing[0]
    assert not re.search(r"3433|0\.238| 820", " ".join(from_nothing))
    assert "Begin at question 2" in hints(PULLEY, "F_S", {"F_A": "3433 N"}, lang="en")[0]
    nearly = hints(PULLEY, "F_S", {"F_SA": "820 N"}, lang="en")
    assert len(nearly) == 3
    assert "5000 N + 820.2" in words(nearly[-1])


def test_the_worked_step_goes_on_from_her_own_wrong_value():
    found = [words(hint) for hint in hints(PULLEY, "F_S", {"F_SA": "400 N"}, lang="en")]
    assert "$F_{SA}$ is not right yet" in found[0]
    assert "5000 N + 400 N" in found[-1]
    assert "5400 N" in found[-1]


def test_graded_hints_do_not_tell_a_right_answer_from_a_wrong_one():
    right, wrong = (hints(PULLEY, "F_S", {"F_SA": f"{n} N"}, is_graded=True) for n in (820, 400))
    assert right == wrong


def test_a_formula_that_is_the_answer_is_kept_for_the_last_hint():
    variant = load_text(
        """
format: 1
id: known
topic: bolts
title: Known
givens:
  a: {original: 3}
  b: {original: 40}
steps:
  angle: {unit: deg, formula: "60 [deg]", points: 1, hints: [Think of the profile.]}
  product: {formula: a * b}
  greatest: {formula: "max(a, product)", points: 1}
"""
    ).original()
    assert hints(variant, "angle", {}, "en")[0] == "Think of the profile."
    for name, value in (("angle", "60"), ("greatest", "120")):
        *gentle, last = hints(variant, name, {}, "en")
        assert value in last
        assert value not in " ".join(gentle + hints(variant, name, {}, "en", is_graded=True))


def check_ladders(exercise):
    variant, lang = exercise.variant(3), "de"
    model = variant.model_answers(lang)
    # Any use of a step's value fails on this variant.
    keyless = replace(variant, si={n: v for n, v in variant.si.items() if n in exercise.givens})
    vars(keyless).update(parts=variant.parts, step_parts=variant.step_parts)
    for name, part in variant.step_parts.items():
        step = part.step
        *gentle, last = hints(variant, name, model | {name: ""}, lang)
        assert len(gentle) >= 2, name
        value = step.piece(part.key, lang).latex if step.is_calculated else step.markdown(part.key, lang)
        assert step.choice or value in last, name
        assert "<code>" not in block_html("\n\n".join((*gentle, last))), name
        shown = f"\\displaystyle {value}$" if step.is_calculated else f"**{value}**"
        assert not any(shown in hint for hint in gentle), name
        graded = hints(variant if step.is_compound else keyless, name, {}, lang, is_graded=True)
        assert graded, name
        assert not step.is_compound or f"= {value}$" not in " ".join(graded), name


@pytest.mark.sweep
@pytest.mark.parametrize("slug", [slug for slug, exercise in load_bank().items() if exercise.asked_steps])
def test_each_calculated_answer_has_three_hints_and_only_the_last_shows_it(slug):
    check_ladders(load_bank()[slug])


@pytest.mark.sweep
@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_tables_equations_vectors_and_expressions_have_hints(path):
    check_ladders(load_file(path))


def test_the_first_intermediate_value_that_is_off_is_found():
    def statuses(**typed):
        return [(row.status, row.feedback) for row in check_intermediate(PULLEY, "F_A", {}, typed, "en")]

    assert statuses(F_L="6,87 kN", F_R="6867 N") == [
        ("correct", ""),
        ("wrong", "Both rope ends pull on the pulley: remember the second rope end."),
    ]
    assert [status for status, _ in statuses(F_L="5000 N", F_R="10 kN")] == ["wrong", "follow-through"]
    assert [status for status, _ in statuses(F_L="700 kg")] == ["invalid", "unanswered"]


def test_a_broken_condition_is_told_with_its_numbers():
    project = load_bank()["gearbox-design"].original()
    model = project.model_answers("de")
    assert breaches(project, model, "de") == {}
    too_many = breaches(project, model | {"z_3": "27"}, "de")["z_3"]
    assert re.fullmatch(r"\$Δa\$ = \S+ mm, erlaubt sind −3 mm bis 1,25 mm", words(too_many.numbers))
    assert "z_1" in too_many.rests_on
    assert words(breaches(project, model | {"z_3": "15"}, "en")["z_3"].numbers) == (
        "$z_{3}$ = 15, at least 17 is needed"
    )


@pytest.mark.parametrize(
    ("hint", "is_shown"),
    [("Take 2 ropes.", True), ("It is 13 734 N.", False), ("About $13{,}7$ kN.", False), ("13734", False)],
)
def test_graded_work_leaves_out_an_authors_hint_that_says_the_answer(hint, is_shown):
    source = "format: 1\nid: own\ntopic: bolts\ntitle: Own\ngivens: {G: {unit: N, original: 6867}}\nsteps:\n"
    variant = load_text(f"{source}  F: {{unit: N, formula: 2 * G, points: 1, hints: ['{hint}']}}").original()
    assert hints(variant, "F", {})[0] == hint
    assert (hint in hints(variant, "F", {}, is_graded=True)) == is_shown


@pytest.mark.sweep
@pytest.mark.parametrize("slug", ["gearbox-design", "bolt-rough-sizing", "bearing-life-interpolation"])
def test_help_copes_with_wrong_absurd_and_unreadable_answers(slug):
    variant, chance = load_bank()[slug].variant(5), Random(slug)
    model = variant.model_answers("de")
    for name in chance.choices(list(model), k=30):
        answers = model | {other: spoilt(model[other], chance) for other in chance.choices(list(model), k=9)}
        assert len(hints(variant, name, answers)) > len(hints(variant, name, answers, is_graded=True))
        steps = {row.step.name: "3 mm" for row in check_intermediate(variant, name, answers, {}, "de")}
        assert len(check_intermediate(variant, name, answers, steps, "de")) == len(steps)
        assert breaches(variant, answers, "de").keys() <= variant.exercise.choices.keys()


def spoilt(answer, chance):
    number = chance.choice(["0", "1", "-4", "17", "80", "1e9", "{x}$"])
    return chance.choice(["", ["a"], *[re.sub(r"[\d,\s]+", f"{number} ", str(answer), count=1)] * 5])


def test_another_name_for_a_given_takes_one_hint():
    variant = load_bank()["gearbox-bearing-life"].original()
    for is_graded in (False, True):
        first, second, *_ = hints(variant, "C_erf_1L", {}, "en", is_graded=is_graded)
        assert r"$$n_{\text{1}} = n_{\text{in}}$$" in first
        assert r"P_{\text{1L}}" in second


@pytest.mark.parametrize("formula", ["limit", "renamed"])
def test_graded_hints_do_not_name_the_given_that_is_the_answer(formula):
    source = "format: 1\nid: same\ntopic: bolts\ntitle: Same\ngivens: {limit: {original: 7}}\nsteps:\n"
    steps = f"  renamed: {{formula: limit}}\n  S: {{formula: {formula}, points: 1}}"
    variant = load_text(source + steps).original()
    assert "limit" in " ".join(hints(variant, "S", {}, "en"))
    assert hints(variant, "S", {}, "en", is_graded=True) == [
        "There is nothing to calculate for $S$: it follows from the task itself."
    ]
