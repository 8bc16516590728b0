import pytest
from pytest import approx

from solvers import power_screws
from solvers.declare import OutOfRange
from solvers.quantities import DEG, MM


@pytest.mark.parametrize(
    ("thread", "sizes"),
    [
        ("Tr12x3", (3, 10.5, 8.5)),
        ("Tr24x5", (5, 21.5, 18.5)),
        ("Tr32x6", (6, 29, 25)),
        ("Tr40x7", (7, 36.5, 32)),
        ("Tr44x12", (12, 38, 31)),
    ],
)
def test_dimensions_are_the_standard_ones(thread, sizes):
    look_ups = (power_screws.pitch, power_screws.pitch_diameter, power_screws.core_diameter)
    assert [look_up(thread) / MM for look_up in look_ups] == approx(sizes)
    assert sizes in [row[2:] for row in power_screws.TRAPEZOIDAL.rows]


def test_unknown_thread_is_refused():
    with pytest.raises(OutOfRange, match="no M12"):
        power_screws.pitch("M12")


def test_locks_up_to_the_friction_angle():
    assert [power_screws.self_locking(phi * DEG, 5 * DEG) for phi in (4, 5, 6)] == [True, True, False]


def test_efficiency_is_full_without_friction_and_below_half_when_locking():
    assert power_screws.efficiency(4 * DEG, 0) == approx(1)
    assert power_screws.efficiency(5 * DEG, 5 * DEG) == approx(0.49617, rel=1e-4)
