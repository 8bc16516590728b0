import pytest
from pytest import approx

from solvers import sections, shafts
from solvers.declare import OutOfRange


def test_loads():
    assert shafts.centrifugal_force(5, 0.25, 500 / 60) == approx(3426.946)
    assert shafts.resultant_moment(-30, 40) == 50
    assert (shafts.mean_moment(4500, -500), shafts.moment_amplitude(4500, -500)) == (2000, 2500)


def test_solid_shaft_is_sized_for_torsion():
    assert shafts.required_modulus(255.5446, 65e6) == approx(3931.455e-9)
    assert shafts.solid_diameter(3931.455e-9) == approx(0.02715446)
    assert sections.torsion_stress(255, shafts.least_diameter(255, 65e6)) == approx(65e6)


def test_hollow_shaft_has_the_wanted_modulus():
    bore = shafts.hollow_bore(4000e-9, 1.4)
    assert bore == approx(0.02157074)
    assert sections.hollow_torsion_modulus(1.4 * bore, bore) == approx(4000e-9)


def test_notches():
    assert shafts.shoulder_factor(0.042, 0.050, 0.005, 0.004) == approx(1.557282)
    assert shafts.shoulder_chart(5 / 4, 42 / 50) == approx(1.557282)
    assert shafts.groove_factor(0.050, 0.007, 0.007) == approx(1.827162)
    assert shafts.notch_factor(2.08, 1.25) == approx(1.664)


def test_normal_stresses_add_and_torsion_adds_in_squares():
    assert shafts.fatigue_safety(0, 80, 50, 100, 0, 60) == approx(2)
    assert shafts.fatigue_safety(8, 80, 20, 100, 24, 60) == approx(2)


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (shafts.moment_amplitude, (100, 200)),
        (shafts.hollow_bore, (4e-6, 1)),
        (shafts.groove_factor, (0.05, 0.0001, 0.007)),
        (shafts.notch_factor, (2, 0.9)),
        (shafts.fatigue_safety, (0, 80, 0, 100, 0, 60)),
    ],
)
def test_range(function, arguments):
    with pytest.raises(OutOfRange):
        function(*arguments)
