"""The keys of the theory sets on gears and fatigue, and that no set can be passed on style alone."""

from statistics import mean

import pytest

from exercises.bank import load_bank
from exercises.figures.library.cover_redesigns import drawn_changes
from pruefstand.grading import grade
from pruefstand.grading.findings.patterns import telling_lengths

BANK = load_bank()
THEORY = [exercise for exercise in BANK.values() if exercise.id.startswith("theory-")]
CLAIMS = {
    f"{exercise.id}/{name}": spec
    for exercise in THEORY
    for name, spec in exercise.spec.parts.items()
    if spec.kind == "true-false"
}
FATIGUE_TICKS = {
    "geometric_size_factors": "true",
    "technological_size_factor": "false",
    "roughness": "true",
    "thicker_parts": "false",
    "fatigue_proof": "false",
    "notch_shape": "false",
    "static_proof": "true",
}


def key_of(variant, name):
    part = variant.parts[name]
    return part.describe(part.model_answer("en"), "en")


@pytest.mark.parametrize(
    ("exercise_id", "name", "expected"),
    [
        ("theory-gear-statements", "tip_diameter", "false"),
        ("theory-gear-statements", "v_zero_distance", "true"),
        ("theory-gear-statements", "root_loading", "false"),
        ("theory-gear-statements", "root_strength", "true"),
        ("theory-gear-statements", "pitting", "at and below the pitch circle"),
        ("theory-profile-shift-effects", "stronger_root", "a positive one"),
        ("theory-profile-shift-effects", "cutting", "away from the gear's centre"),
        ("theory-profile-shift-reasons", "limits", "positive shift → pointed tips"),
        ("theory-profile-shift-reasons", "limits", "negative shift → undercut"),
        ("theory-profile-shift-reasons", "practical_limit", "removes hardly any flank"),
        ("theory-profile-shift-reasons", "pair_types", "V-plus pair → $x_1 + x_2 > 0$"),
        ("theory-profile-shift-reasons", "pair_types", "V-minus pair → $x_1 + x_2 < 0$"),
        ("theory-profile-shift-reasons", "pair_types", "V-zero pair → $x_1 = -x_2"),
        ("theory-profile-shift-reasons", "pair_types", "Zero pair → $x_1 = x_2 = 0$"),
        ("theory-profile-shift-reasons", "centre_distance", "would have backlash"),
        ("theory-fatigue-factors", "technological_size", "hardness and strength fall"),
        ("theory-fatigue-factors", "geometric_size", "in bending falls towards"),
        ("theory-haigh-diagram", "histories", "Point A → fully reversed"),
        ("theory-haigh-diagram", "histories", "Point B → pulsating, between zero and tension"),
        ("theory-haigh-diagram", "histories", "Point C → static"),
    ],
)
def test_key(exercise_id, name, expected):
    assert expected in key_of(BANK[exercise_id].original(), name)


@pytest.mark.parametrize(
    ("exercise_id", "name", "typed"),
    [
        ("theory-undercut-and-contact", "v_zero_shift", "V_1 = -V_2"),
        ("theory-undercut-and-contact", "v_zero_shift", "-x2 m"),
        ("theory-undercut-and-contact", "contact_ratio_factor", "0,25 + 0,75/εα"),
        ("theory-undercut-and-contact", "contact_ratio_factor", "Y_eps = 0.25 + 0.75 / eps_alpha"),
        ("theory-haigh-diagram", "amplitude", "(σo - σu)/2"),
    ],
)
def test_formula_as_typed(exercise_id, name, typed):
    assert grade(BANK[exercise_id].original(), {name: typed}).parts[name].status == "correct"


def test_effects_of_a_shift_follow_its_sign():
    changes = set()
    for seed in range(12):
        variant = BANK["theory-profile-shift-effects"].variant(seed)
        change = "larger" if variant.values["x_1"] > 0 else "smaller"
        changes.add(change)
        assert dict(row.split(" → ") for row in key_of(variant, "effects").split("; ")) == {
            "Base diameter": "same",
            "Base pitch": "same",
            "Operating pressure angle": change,
            "Working pitch diameter": change,
            "Centre distance": change,
            "Load capacity of the flanks at the pitch point": change,
        }
    assert changes == {"larger", "smaller"}


def test_gears_on_the_countershaft_have_the_same_hand():
    variants = [BANK["theory-helical-gears"].variant(seed) for seed in range(12)]
    assert {(variant.values["hand_1"], key_of(variant, "hands")) for variant in variants} == {
        ("right", "gear 2 left, gear 3 left, gear 4 right"),
        ("left", "gear 2 right, gear 3 right, gear 4 left"),
    }


def test_a_wrong_tick_on_fatigue_costs_a_point_and_a_blank_nothing():
    variant = BANK["theory-fatigue-statements"].original()
    opposite = {name: "true" if tick == "false" else "false" for name, tick in FATIGUE_TICKS.items()}
    assert grade(variant, FATIGUE_TICKS).points == 7
    assert grade(variant, FATIGUE_TICKS | {"roughness": ""}).points == 6
    assert grade(variant, FATIGUE_TICKS | {"roughness": "false"}).points == 5
    assert grade(variant, opposite).points == 0


@pytest.mark.parametrize("place", list(CLAIMS))
def test_claim_has_two_true_and_two_false_wordings_of_like_length(place):
    wordings = CLAIMS[place].wordings
    for lang in ("de", "en"):
        true, false = ([len(w.claim[lang]) for w in wordings if w.key == key] for key in ("true", "false"))
        assert min(len(true), len(false)) >= 2
        assert mean(true) == pytest.approx(mean(false), rel=0.25)


def test_the_length_of_an_option_tells_nothing():
    assert list(telling_lengths(BANK.values())) == []


def test_the_redesign_that_is_right_is_the_one_drawn_with_the_long_bolt():
    exercise = BANK["theory-bolt-fatigue"]
    for order in range(4):
        variant = exercise.restore(1, {"redesign_order": float(order)})
        letter = key_of(variant, "cover_redesign")[-1]
        assert drawn_changes(order)[letter] == "tall_rim"


def test_each_remedy_for_yielding_has_its_reason():
    key = key_of(BANK["theory-yielding-bolts"].original(), "reasons")
    for pair in (
        "longer bolts → only the elastic elongation",
        "higher property class → the yield strength",
        "larger diameter → the load-bearing section",
        "lower preload → the bolt force",
        "modulus of elasticity → only the elastic elongation",
    ):
        assert pair in key
