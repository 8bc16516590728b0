from itertools import product

import pytest

from exercises.bank import load_bank
from exercises.variants.design import is_valid, with_choices
from pruefstand.attempts.project import sketches
from pruefstand.grading import grade

BANK = load_bank()
PROJECT = BANK["gearbox-design"]


def answers_for(variant, **choices):
    """Those of a student who makes these choices, in SI, and calculates rightly."""
    design = with_choices(variant, choices)
    return design, design.model_answers("de")


def test_no_formula_of_a_stage_is_written_again():
    own = BANK.files["gearbox-design"].read_text(encoding="utf-8")
    assert PROJECT.steps["S_D2"].formula.source == BANK["gearbox-shaft-strength"].steps["S_D2"].formula.source
    assert PROJECT.steps["S_D2"].formula.source not in own


@pytest.mark.parametrize("seed", range(1, 6))
def test_two_different_gearboxes_both_earn_full_marks(seed):
    variant = PROJECT.variant(seed)
    si = variant.si
    others = (
        with_choices(
            variant,
            {"i_12_chosen": si["i_12_chosen"] + more, "d_W3": si["d_W3"] + 0.005, "b_2": si["b_2"] + 0.01},
        )
        for more in (0.2, 0.3, 0.4, 0.5)
    )
    other = next(filter(is_valid, others))
    assert all(other.si[name] != pytest.approx(si[name], rel=0.01) for name in ("z_2", "d_W3", "b_2"))
    for design in (variant, other):
        result = grade(variant, design.model_answers("de"))
        assert {name for name, part in result.parts.items() if part.status != "correct"} == set()


def test_a_thin_shaft_and_a_weak_bearing_are_each_named():
    variant = PROJECT.variant(4)
    thin = variant.model_answers("de") | {"d_W3": f"{variant.values['d_W3'] - 15:.0f} mm"}
    assert "The output shaft is thick enough" in grade(variant, thin, "en").parts["d_W3"].feedback

    _, weak = answers_for(variant, bearing_3F="60" + variant.si["bearing_3F"][-2:])
    result = grade(variant, weak, "en")
    assert (result.parts["bearing_3F"].status, "strong enough" in result.parts["bearing_3F"].feedback) == (
        "wrong",
        True,
    )
    assert (result.parts["L_10h_3F"].status, result.parts["d_W3"].status) == ("follow-through", "correct")

    not_offered = variant.model_answers("de") | {"bearing_3F": "160" + variant.si["bearing_3F"][-2:]}
    mark = grade(variant, not_offered, "en").parts["bearing_3F"]
    assert (mark.status, "on offer" in mark.feedback) == ("wrong", True)


@pytest.mark.sweep
def test_every_set_of_requirements_has_a_valid_design():
    lists = {name: given.spec.one_of for name, given in PROJECT.givens.items() if given.spec.one_of}
    assert {name for name, given in PROJECT.givens.items() if given.spec.range} == {"T_an", "T_ab_req"}
    torques = [
        (t, out) for t in range(32, 73, 4) for out in range(25, 1000, 25) if 9.5 * t <= out <= 13.5 * t
    ]
    invalid = []
    for (t_in, t_out), *values in product(torques, *lists.values()):
        givens = {"T_an": float(t_in), "T_ab_req": float(t_out), **dict(zip(lists, values, strict=True))}
        invalid += [] if is_valid(PROJECT.restore(1, givens)) else [givens]
    assert invalid == []


@pytest.mark.parametrize("lang", ["de", "en"])
def test_the_sketches_grow_with_her_answers_and_know_no_key(lang):
    one, other = PROJECT.variant(1), PROJECT.variant(2)
    assert sketches(one, {}, lang) == sketches(other, {}, lang)
    for variant in (one, other):
        answers = variant.model_answers(lang)
        for count in (10, 40, 90, len(answers)):
            figures = sketches(variant, dict(list(answers.items())[:count]), lang)
            assert [problem for figure in figures for problem in figure.problems] == []
        assert len(figures) == 2
