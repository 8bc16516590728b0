import pytest
from pytest import approx

from solvers import sections
from solvers.declare import OutOfRange


def test_solid_section():
    assert sections.circle_area(0.02) == approx(314.1593e-6)
    assert sections.bending_modulus(0.02) == approx(785.3982e-9)
    assert sections.torsion_modulus(0.02) == approx(1570.796e-9)
    assert sections.polar_moment(0.02) == approx(15707.96e-12, abs=1e-14)


def test_hollow_section():
    assert sections.ring_area(0.031, 0.022) == approx(374.6349e-6)
    assert sections.hollow_torsion_modulus(0.02, 0.01) == approx(15 / 16 * 1570.796e-9)


def test_stresses():
    assert sections.axial_stress(-1300, 314.1593e-6) == approx(-4.138029e6)
    assert sections.bending_stress(80, 785.3982e-9) == approx(101.8592e6)
    assert sections.torsion_stress(300, 0.02) == approx(190.9859e6)
    assert sections.von_mises(4.138029e6, 190.9859e6) == approx(330.8232e6)


@pytest.mark.parametrize("function", [sections.ring_area, sections.hollow_torsion_modulus])
def test_bore_must_be_smaller_than_the_outside(function):
    with pytest.raises(OutOfRange):
        function(0.02, 0.03)
