import pytest
from pytest import approx

from solvers import bolt_sizing as sizing
from solvers.declare import OutOfRange


def test_static_strength():
    assert sizing.yield_safety(640e6, 689.6552e6) == approx(0.928)
    assert sizing.fracture_safety(800e6, 689.6552e6) == approx(1.16)
    assert sizing.allowable_stress(640e6, 2) == approx(320e6)
    assert sizing.required_area(6258.52, 320e6) == approx(19.55787e-6)
    assert sizing.friction_grip(0.3, 2, 6432) == approx(3859.2)


@pytest.mark.parametrize(
    ("load", "row"), [(0, 250), (771, 1000), (15999, 16000), (16000, 25000), (16000 * (1 - 1e-12), 25000)]
)
def test_starting_row_lies_strictly_above_the_load(load, row):
    assert sizing.starting_row(load) == row


def test_steps_for_the_load_case():
    cases = ("static-centric", "dynamic-centric", "static-eccentric", "dynamic-eccentric", "transverse")
    assert [sizing.row_for_load(1000, case) for case in cases] == [1000, 1600, 1600, 2500, 6300]


def test_steps_for_the_tightening_method():
    methods = ("angle-or-yield-controlled", "torque-wrench", "simple-driver")
    assert [sizing.row_for_tightening(6300, method) for method in methods] == [6300, 10000, 16000]


def test_thread_in_row():
    assert [sizing.thread_in_row(40000, name) for name in ("12.9", "10.9", "8.8")] == ["M10", "M12", "M14"]


def test_required_length():
    assert sizing.required_length(0.06, 0.0148, 2, 0.002) == approx(0.0788)


@pytest.mark.parametrize(
    ("needed", "thread", "length"),
    [
        (78.8, "M16", 80),
        (70, "M16", 70),
        (70.1, "M16", 80),
        (48.8, "M16", 65),
        (41, "M8", 45),
        (161, "M20", 180),
    ],
)
def test_standard_length(needed, thread, length):
    assert sizing.standard_length(needed / 1000, thread) == approx(length / 1000)


def test_longest_bolt_and_threaded_length():
    assert sizing.longest_bolt("M16") == approx(0.16)
    lengths = [sizing.threaded_length("M24", l) for l in (0.12, 0.13, 0.2, 0.22)]
    assert lengths == approx([0.054, 0.06, 0.06, 0.073])


@pytest.mark.parametrize(
    ("function", "arguments", "cause"),
    [
        (sizing.starting_row, [630000], "no force above"),
        (sizing.row_for_load, [17000, "transverse"], "no force of"),
        (sizing.row_for_load, [160000, "transverse"], "past the end"),
        (sizing.row_for_tightening, [1000, "by hand"], "none of"),
        (sizing.thread_in_row, [400000, "8.8"], "no thread"),
        (sizing.thread_in_row, [4000, "5.6"], "no thread"),
        (sizing.next_length, [0.241], "beyond the end"),
        (sizing.yield_safety, [640e6, 0], "sigma"),
    ],
)
def test_out_of_range(function, arguments, cause):
    with pytest.raises(OutOfRange, match=cause):
        function(*arguments)
