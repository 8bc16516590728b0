import pytest
from pytest import approx

from solvers import bearings
from solvers.declare import OutOfRange

HOUR = 3600


@pytest.mark.parametrize(
    ("q", "below", "above", "e", "Y"),
    [
        (3.209877, 3, 6, 0.3648971, 1.186008),
        (1.30599, 0.9, 1.6, 0.3031994, 1.484003),
        (0.5, 0.5, 0.5, 0.24, 1.8),
        (0, 0.3, 0.3, 0.22, 2),
        (9, 6, 6, 0.43, 1),
    ],
)
def test_factors_are_interpolated_and_the_end_rows_hold_beyond(q, below, above, e, Y):
    assert (bearings.entry_below(q), bearings.entry_above(q)) == (below, above)
    assert (bearings.interpolated_e(q), bearings.interpolated_y(q)) == approx((e, Y))


@pytest.mark.parametrize(
    ("q_0", "e", "Y"),
    [
        (0, 0.22, 2),
        (0.04886, 0.24, 1.8),
        (0.055, 0.24, 1.8),
        (0.1, 0.27, 1.6),
        (0.101, 0.31, 1.4),
        (1, 0.44, 1),
    ],
)
def test_nearest_row_is_the_lower_one_on_a_tie(q_0, e, Y):
    assert (bearings.nearest_e(q_0), bearings.nearest_y(q_0)) == (e, Y)


@pytest.mark.parametrize(("ratio", "X", "Y"), [(0.1, 1, 0), (0.1 + 0.2, 1, 0), (0.31, 0.56, 1.5)])
def test_axial_load_counts_only_above_the_limit(ratio, X, Y):
    assert (bearings.radial_factor(ratio, 0.3), bearings.axial_factor(ratio, 0.3, 1.5)) == (X, Y)


def test_life_of_a_locating_bearing():
    assert bearings.radial_load(-300, 400) == 500
    assert bearings.relative_axial_load(13, 4000, 16200) == approx(3.209877)
    assert bearings.equivalent_load(0.56, 3356.41, 1.186008, 4000) == approx(6623.623)
    assert bearings.rating_life(30500, 6623.623, 3) == approx(97.63663)
    assert bearings.running_time(97.63663, 1000 / 60) == approx(1627.277 * HOUR)


@pytest.mark.parametrize("p", [3, 10 / 3])
def test_required_rating_gives_the_required_life(p):
    rating = bearings.required_rating(1500, 20, 10_000 * HOUR, p)
    assert bearings.running_time(bearings.rating_life(rating, 1500, p), 20) == approx(10_000 * HOUR)


def test_thrust_collar():
    assert bearings.thrust_area(1202.082, 5e6) == approx(240.4163e-6)
    assert bearings.collar_diameter(240.4163e-6, 0.028) == approx(0.03301678)


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (bearings.rating_life, (30500, 0, 3)),
        (bearings.rating_life, (30500, 5000, 2)),
        (bearings.interpolated_e, (-1,)),
        (bearings.running_time, (100, 0)),
    ],
)
def test_range(function, arguments):
    with pytest.raises(OutOfRange):
        function(*arguments)
