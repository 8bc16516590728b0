import pytest
from pytest import approx

from solvers import parallel_keys as keys
from solvers.declare import OutOfRange
from solvers.quantities import MM, MPA


@pytest.mark.parametrize(
    ("d", "section"),
    [(10.5, (4, 4, 2.5)), (30, (8, 7, 4)), (30.1, (10, 8, 5)), (45, (14, 9, 5.5)), (130, (32, 18, 11))],
)
def test_a_range_of_diameters_includes_its_upper_limit(d, section):
    assert [size(d * MM) / MM for size in (keys.width, keys.height, keys.keyway_depth)] == approx(section)


@pytest.mark.parametrize("d", [10, 131])
def test_diameters_beyond_the_table_are_refused(d):
    with pytest.raises(OutOfRange):
        keys.width(d * MM)


def test_ranges_of_diameters_leave_no_gap():
    assert [row[0] for row in keys.SIZES.rows[1:]] == [row[1] for row in keys.SIZES.rows[:-1]]


def test_lengths_from_the_flank_pressure():
    p_max = keys.permissible_pressure(295 * MPA, 1.1)
    joint = (2, 651.75, 60 * MM, 11 * MM, 7 * MM, p_max)
    assert keys.bearing_length(*joint, 1, 1) == approx(40.50424 * MM)
    assert keys.bearing_length(*joint, 2, 0.75) == approx(27.00283 * MM)
    assert keys.round_ended_length(40.5 * MM, 18 * MM) == approx(58.5 * MM)


def test_a_key_that_does_not_reach_the_hub_is_refused():
    with pytest.raises(OutOfRange):
        keys.bearing_length(2, 50, 30 * MM, 4 * MM, 7 * MM, 268 * MPA, 1, 1)


@pytest.mark.parametrize(
    ("l_min", "d", "length"), [(12.1, 30, 18), (58.5, 60, 63), (56, 60, 56), (90, 30, 90)]
)
def test_standard_length_stays_within_the_range_of_its_section(l_min, d, length):
    assert keys.standard_length(l_min * MM, d * MM) == approx(length * MM)


def test_no_key_is_longer_than_its_section_is_made():
    with pytest.raises(OutOfRange):
        keys.standard_length(91 * MM, 30 * MM)


@pytest.mark.parametrize(("d_min", "seat"), [(5, 20), (21, 25), (21.68, 30), (34.3, 40), (51.02, 60)])
def test_smallest_seat_leaves_the_least_diameter_below_the_keyway(d_min, seat):
    assert keys.smallest_seat(d_min * MM) == approx(seat * MM)


def test_smallest_seat_ends_with_the_table():
    with pytest.raises(OutOfRange):
        keys.smallest_seat(120 * MM)
