import pytest
from pytest import approx

from solvers import shaft_strength as strength
from solvers.declare import OutOfRange
from solvers.quantities import MM, MPA, UM


def test_keyed_section_and_its_stress():
    assert strength.keyed_bending_modulus(30 * MM, 4 * MM) / MM**3 == approx(2107.392)
    assert strength.keyed_torsion_modulus(30 * MM, 4 * MM) / MM**3 == approx(3515.2)
    assert strength.service_stress(2, 50, 3515.2 * MM**3) == approx(28.44788 * MPA)


def test_roughness_factors():
    assert strength.bending_roughness_factor(6.3 * UM, 1100 * MPA) == approx(0.8698036)
    assert strength.bending_roughness_factor(0.4 * UM, 1100 * MPA) == 1
    assert strength.torsion_roughness_factor(0.8698036) == approx(0.9251371)


@pytest.mark.parametrize(("d", "K_t", "K_g"), [(5, 1, 1), (26, 0.9451781, 0.9170024), (400, 0.6690197, 0.8)])
def test_size_factors_hold_their_end_values(d, K_t, K_g):
    assert strength.technological_size_factor(d * MM) == approx(K_t)
    assert strength.geometric_size_factor(d * MM) == approx(K_g)


def test_strengths_of_the_part():
    assert strength.bending_yield_limit(1.2, 900 * MPA, 0.9451781) == approx(1020.792 * MPA)
    assert strength.torsion_yield_limit(1020.792 * MPA) == approx(589.3548 * MPA)
    assert strength.design_factor(2.4, 0.9170024, 0.8698036, 1.2) == approx(2.305757)
    assert strength.part_fatigue_strength(0.9451781, 550 * MPA, 2.305757) == approx(225.4565 * MPA)


def test_utilisations_combine_by_their_squares():
    assert strength.combined_safety(30, 100, 40, 100) == approx(2)
    assert strength.combined_safety(0, 100, 40, 100) == approx(2.5)


@pytest.mark.parametrize(
    ("steel", "R_m", "R_p"),
    [("C45E", 700, 490), ("34Cr4", 900, 700), ("34CrMo4", 1000, 800), ("42CrMo4", 1100, 900)],
)
def test_fatigue_strengths_are_the_usual_shares_of_the_tensile_strength(steel, R_m, R_p):
    assert strength.tensile_strength(steel) == approx(R_m * MPA)
    assert strength.proof_stress(steel) == approx(R_p * MPA)
    assert strength.reversed_bending_strength(steel) == approx(0.5 * R_m * MPA)
    assert strength.reversed_torsion_strength(steel) == approx(0.3 * R_m * MPA)


@pytest.mark.parametrize(
    "call",
    [
        lambda: strength.tensile_strength("S235"),
        lambda: strength.keyed_torsion_modulus(4 * MM, 5 * MM),
        lambda: strength.bending_roughness_factor(6.3 * MM, 1100 * MPA),
        lambda: strength.combined_safety(0, 100, 0, 100),
    ],
)
def test_out_of_range(call):
    with pytest.raises(OutOfRange):
        call()
