import pytest
from pytest import approx

from solvers import gearbox
from solvers.declare import OutOfRange
from solvers.quantities import DEG, MM, MPA


def test_face_width():
    assert gearbox.face_width(50, 30 * MM, 4 * MPA) == approx(27.77778 * MM)


def test_module_of_a_keyed_pinion():
    assert gearbox.keyed_pinion_module(30 * MM, 25, 20 * DEG) == approx(2.255262 * MM)
    with pytest.raises(OutOfRange):
        gearbox.keyed_pinion_module(30 * MM, 3, 20 * DEG)


@pytest.mark.parametrize(("total", "i", "teeth"), [(103, 3.29, 24), (100, 3.05, 23), (71, 6, 17)])
def test_pinion_shares_no_factor_with_its_wheel_and_has_17_teeth_or_more(total, i, teeth):
    assert gearbox.pinion_teeth(total, i) == teeth


def test_too_few_teeth_to_split():
    with pytest.raises(OutOfRange, match="too few"):
        gearbox.pinion_teeth(30, 2)
