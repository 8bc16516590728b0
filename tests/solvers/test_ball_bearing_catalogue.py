from itertools import pairwise

import pytest
from pytest import approx

from solvers import ball_bearing_catalogue as catalogue
from solvers.declare import OutOfRange
from solvers.quantities import MM

HOURS = 3600


@pytest.mark.parametrize(
    ("name", "C"), [("6006", 13.8), ("6206", 20.3), ("6309", 53), ("6012", 29), ("6212", 52)]
)
def test_dynamic_ratings(name, C):
    assert catalogue.dynamic_rating(name) == approx(C * 1000)


def test_static_ratings_and_dimensions():
    assert [catalogue.static_rating(name) for name in ("6206", "6309", "6212")] == approx(
        [11200, 31500, 36000]
    )
    sizes = (catalogue.bore, catalogue.outer_diameter, catalogue.width)
    assert [size("6309") / MM for size in sizes] == approx([45, 100, 25])


def test_designation_tells_the_bore_and_a_larger_bearing_is_stronger():
    rows = catalogue.RATINGS.rows
    assert [(row[0], row[1]) for row in rows] == [
        (f"{series}{d // 5:02}", d) for d in range(20, 85, 5) for series in (60, 62, 63)
    ]
    by_series = [rows[start::3] for start in range(3)]
    by_bore = [rows[start : start + 3] for start in range(0, len(rows), 3)]
    for group in by_series + by_bore:
        for small, large in pairwise(group):
            assert all(a <= b for a, b in zip(small[1:], large[1:], strict=True)), large


def test_choice_by_rating():
    assert catalogue.all_with_rating(30 * MM, 13800) == "6006; 6206; 6306"
    assert catalogue.all_with_rating(30 * MM, 13900) == "6206; 6306"
    assert catalogue.lightest(30 * MM, 13900) == "6206"
    assert catalogue.strongest(30 * MM) == "6306"


@pytest.mark.parametrize(
    ("life", "found"), [(44600, "6212; 6312"), (44800, "6312"), (9000, "6012; 6212; 6312")]
)
def test_choice_by_life_takes_each_bearings_own_factors(life, found):
    # The 6212 lasts 44,688 h with Y = 1.6. The 6012 lasts 10,500 h with its 1.4, but 7,750 h with 1.6.
    assert catalogue.all_reaching_life(60 * MM, 2824.89, 3381.11, 153.4331 / 60, life * HOURS) == found


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: catalogue.bore("6406"), "no 6406"),
        (lambda: catalogue.strongest(30.2 * MM), "no bore of 30.2 mm"),
        (lambda: catalogue.lightest(30 * MM, 30000), "strong enough"),
        (lambda: catalogue.all_reaching_life(20 * MM, 5000, 0, 50, 10000 * HOURS), "strong enough"),
    ],
)
def test_what_the_table_lacks_is_named(call, cause):
    with pytest.raises(OutOfRange, match=cause):
        call()
