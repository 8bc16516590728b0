import pytest

from solvers import gears
from solvers.declare import OutOfRange
from solvers.quantities import DEG, MM

# A helical pair of 25 and 99 teeth with a module of 2.5 mm, shifted to a centre distance of 164.4155 mm.
M, BETA, ALPHA_T, ALPHA_WT, A = 2.5 * MM, 20 * DEG, 21.17283 * DEG, 20.68883 * DEG, 164.41547 * MM
CIRCLES = (72.14604 * MM, 62.02129 * MM, 266.6733 * MM, 245.6043 * MM)


@pytest.mark.parametrize(
    ("solver", "arguments", "expected"),
    [
        (gears.spur_diameter, (3 * MM, 31), 93 * MM),
        (gears.transverse_module, (M, BETA), 2.660444 * MM),
        (gears.transverse_pressure_angle, (20 * DEG, 15 * DEG), 20.6469 * DEG),
        (gears.base_helix_angle, (BETA, ALPHA_T), 18.74724 * DEG),
        (gears.reference_diameter, (M, 25, BETA), 66.51111 * MM),
        (gears.base_diameter, (66.51111 * MM, ALPHA_T), 62.02129 * MM),
        (gears.tip_diameter, (93 * MM, 3 * MM), 99 * MM),
        (gears.root_diameter, (93 * MM, 3 * MM, 0.75 * MM), 85.5 * MM),
        (gears.centre_distance, (39.34 * MM, 82.822 * MM), 61.081 * MM),
        (gears.spur_centre_distance, (3 * MM, 19, 37), 84 * MM),
        (gears.helical_centre_distance, (M, 25, 99, BETA), 164.9476 * MM),
        (gears.internal_centre_distance, (4 * MM, 71, 23), 96 * MM),
        (gears.spur_module, (85 * MM, 19, 37), 3.035714 * MM),
        (gears.helical_module, (164.9476 * MM, 24, 79, BETA), 3.009709 * MM),
        (gears.helix_angle, (2 * MM, 49, 28, 80 * MM), 15.74055 * DEG),
        (gears.virtual_teeth, (99, BETA, 18.74724 * DEG), 117.4896),
        (gears.undercut_limit, (20 * DEG,), 17.09726),
        (gears.least_shift, (12, 17), 5 / 17),
        (gears.involute, (20 * DEG,), 0.01490438),
        (gears.working_pressure_angle, (84 * MM, 85 * MM, 20 * DEG), 21.7766 * DEG),
        (gears.working_diameter, (A, 25, 99), 66.29656 * MM),
        (gears.shift_sum, (0.01655753, 0.0177934, 25, 99, 20 * DEG), -0.2105232),
        (gears.pinion_shift, (-0.2105232, 25, 99, 29.66908, 117.4896), 0.1292979),
        (gears.profile_shift, (-0.3398211, M), -0.8495527 * MM),
        (gears.tip_alteration, (85 * MM, 84 * MM, 3 * MM, 0.3477244), -0.0431732 * MM),
        (gears.shifted_tip_diameter, (66.51111 * MM, M, 0.3232448 * MM, -0.005781 * MM), 72.14604 * MM),
        (gears.shifted_root_diameter, (66.51111 * MM, M, 0.625 * MM, 0.3232448 * MM), 60.9076 * MM),
        (gears.actual_clearance, (A, 72.14604 * MM, 255.4349 * MM), 0.625 * MM),
        (gears.base_pitch, (6 * MM, 20 * DEG), 17.71279 * MM),
        (gears.transverse_contact_ratio, (18 * MM, 17.71279 * MM), 1.016215),
        (gears.overlap_ratio, (28 * MM, M, BETA), 1.219326),
        (gears.total_contact_ratio, (1.576468, 1.219326), 2.795794),
    ],
)
def test_known_values(solver, arguments, expected):
    assert solver(*arguments) == pytest.approx(expected, rel=1e-5)


def test_contact_ratio_of_a_shifted_helical_pair():
    path = gears.path_of_contact(*CIRCLES, A, ALPHA_WT)
    assert path / gears.base_pitch(2.660444 * MM, ALPHA_T) == pytest.approx(1.576468, rel=1e-4)


@pytest.mark.parametrize(
    ("solver", "wanted", "standard"),
    [
        (gears.next_first_module, 2.255, 2.5),
        (gears.next_first_module, 0.1 * 30, 3),
        (gears.nearest_first_module, 3.5, 3),
        (gears.nearest_first_module, 3.51, 4),
        (gears.nearest_first_module, 23, 25),
        (gears.nearest_module, 3.4, 3.5),
        (gears.module_below, 3.49, 3),
        (gears.module_below, 2.75 - 1e-12, 2.75),
        (gears.module_below, 26, 20),
    ],
)
def test_standard_modules(solver, wanted, standard):
    assert solver(wanted * MM) == pytest.approx(standard * MM)


def test_table_lists_both_series_in_ascending_order():
    modules = [m for row in gears.MODULES.rows for m in row if m]
    assert modules == sorted(modules)
    assert (len(modules), modules[1], modules[-1]) == (27, 1.125, 20)


def test_tooth_count_must_give_a_standard_module():
    assert gears.teeth_for_standard_module(76.5 * MM, 31, 20.67, 19.68, 21.75) == 20


def test_of_several_tooth_counts_the_speed_decides():
    # 50 and 70 teeth both fit; 59 is nearer to 50, but its speed is nearer to that of 70.
    assert gears.teeth_for_standard_module(120 * MM, 10, 59, 45, 75) == 70
    assert gears.teeth_for_standard_module(120 * MM, 10, 58, 45, 75) == 50


@pytest.mark.parametrize(
    ("solver", "arguments"),
    [
        (gears.teeth_for_standard_module, (76.5 * MM, 31, 21.5, 20.5, 22.5)),
        (gears.module_below, (0.9 * MM,)),
        (gears.next_first_module, (26 * MM,)),
        (gears.helix_angle, (2 * MM, 49, 28, 76 * MM)),
        (gears.internal_centre_distance, (4 * MM, 23, 71)),
        (gears.involute, (20,)),
        (gears.working_pressure_angle, (100 * MM, 90 * MM, 20 * DEG)),
    ],
)
def test_refuses_what_cannot_be_built(solver, arguments):
    with pytest.raises(OutOfRange):
        solver(*arguments)
