from math import pi

import pytest
from pytest import approx

from solvers import threads
from solvers.declare import OutOfRange


@pytest.mark.parametrize("thread", [row[0] for row in threads.COARSE.rows])
def test_table_follows_the_iso_profile(thread):
    d, pitch = threads.diameter(thread), threads.pitch(thread)
    d_2, d_3 = d - 0.649519 * pitch, d - 1.226869 * pitch
    assert d == approx(int(thread[1:]) / 1000)
    assert threads.pitch_diameter(thread) == approx(d_2, abs=0.6e-6)
    assert threads.core_diameter(thread) == approx(d_3, abs=0.6e-6)
    assert threads.stress_area(thread) == approx(pi / 16 * (d_2 + d_3) ** 2, rel=0.004)


def test_nut_and_shortest_bolt():
    assert threads.nut_height("M16") == approx(0.0148)
    assert threads.shortest_bolt("M16") == approx(0.065)


@pytest.mark.parametrize(
    ("area", "thread"), [(1, "M3"), (20.1, "M6"), (20.11, "M8"), (111.1, "M14"), (352, "M24")]
)
def test_smallest_thread(area, thread):
    assert threads.smallest(area * 1e-6) == thread


def test_second_choice_sizes_are_replaced():
    assert [threads.first_choice(name) for name in ("M12", "M14", "M27")] == ["M12", "M16", "M30"]


def test_differential_travel():
    assert threads.differential_travel(0.002, 0.00175) == approx(0.00025)
    assert threads.differential_travel(0.00175, 0.002) == approx(0.00025)


@pytest.mark.parametrize(
    ("name", "tensile", "ratio", "yielding"),
    [("4.6", 400, 0.6, 240), ("8.8", 800, 0.8, 640), ("10.9", 1000, 0.9, 900), ("12.9", 1200, 0.9, 1080)],
)
def test_property_class(name, tensile, ratio, yielding):
    assert threads.tensile_strength(name) == approx(tensile * 1e6)
    assert threads.yield_ratio(name) == approx(ratio)
    assert threads.yield_strength(name) == approx(yielding * 1e6)


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (threads.pitch, ["M7"]),
        (threads.smallest, [353e-6]),
        (threads.differential_travel, [0.002, 0.002]),
        (threads.yield_strength, ["88"]),
        (threads.tensile_strength, ["8.0"]),
    ],
)
def test_out_of_range(function, arguments):
    with pytest.raises(OutOfRange):
        function(*arguments)
