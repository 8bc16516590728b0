from math import hypot

import pytest

from solvers import gear_strength as teeth
from solvers.declare import OutOfRange
from solvers.quantities import DEG, MM, MPA

Z_E = 190 * MPA**0.5


@pytest.mark.parametrize(
    ("solver", "arguments", "expected"),
    [
        (teeth.spur_radial_force, (3422.687, 20 * DEG), 1245.756),
        (teeth.radial_force, (2651.561, 20 * DEG, 15 * DEG), 999.134),
        (teeth.axial_force, (2651.561, 15 * DEG), 710.4837),
        (teeth.normal_force, (2651.561, 20 * DEG, 15 * DEG), hypot(2651.561, 999.134, 710.4837)),
        (teeth.gear_ratio, (31, 20), 1.55),
        (teeth.gear_ratio, (20, 31), 1.55),
        (teeth.permissible_pressure, (1600 * MPA, 1.6), 1000 * MPA),
        (teeth.least_face_width, (6845.38, 60 * MM, 1.55, 2.495, Z_E, 1000 * MPA), 42.17966 * MM),
        (teeth.flank_pressure, (6845.38, 42.17966 * MM, 60 * MM, 1.55, 2.495, Z_E), 1000 * MPA),
        (teeth.cantilever_form_factor, (6.6 * MM, 4.8 * MM, 3 * MM), 5.15625),
        (teeth.contact_ratio_factor, (1.5,), 0.75),
        (teeth.root_stress, (6845.38, 42.17966 * MM, 3 * MM, 2.6, 1.8), 253.174 * MPA),
        (teeth.root_safety, (450 * MPA, 253.174 * MPA), 1.777434),
    ],
)
def test_known_values(solver, arguments, expected):
    assert solver(*arguments) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("solver", "arguments"),
    [
        (teeth.axial_force, (1000, 15)),
        (teeth.flank_pressure, (1000, 40 * MM, 60 * MM, 0.6, 2.495, Z_E)),
        (teeth.contact_ratio_factor, (0.1,)),
        (teeth.root_stress, (1000, 0, 3 * MM, 2.6, 0.7)),
    ],
)
def test_refuses_values_outside_the_method(solver, arguments):
    with pytest.raises(OutOfRange):
        solver(*arguments)
