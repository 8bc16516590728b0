import pytest
from pytest import approx

from solvers import hubs
from solvers.declare import OutOfRange


def test_splined_shaft():
    assert (hubs.spline_count(0.046), hubs.spline_outer_diameter(0.046)) == approx((8, 0.05))
    assert (hubs.flank_height(0.05, 0.046), hubs.mean_radius(0.05, 0.046)) == approx((0.002, 0.024))
    assert hubs.spline_length(152.7887, 0.024, 49.5e6, 0.002, 0.75, 8) == approx(0.0107175, rel=1e-5)


def test_press_fit():
    area = hubs.joint_area(0.015, 0.00775)
    assert area == approx(365.2101e-6)
    assert hubs.slip_force(0.1, hubs.normal_force(90e6, area)) == approx(3286.891)


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (hubs.spline_count, (0.045,)),
        (hubs.flank_height, (0.046, 0.05)),
        (hubs.spline_length, (150, 0.024, 5e7, 0.002, 1.2, 8)),
    ],
)
def test_range(function, arguments):
    with pytest.raises(OutOfRange):
        function(*arguments)
