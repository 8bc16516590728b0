import pytest

from solvers import drives
from solvers.declare import OutOfRange

RPM = 1 / 60


@pytest.mark.parametrize(
    ("solver", "arguments", "expected"),
    [
        (drives.torque, (12_500, 250 * RPM), 477.4648),
        (drives.power, (300, 500 * RPM), 15_707.96),
        (drives.surface_speed, (0.05, 3000 * RPM), 7.853982),
        (drives.rolling_speed, (5 / 60, 0.2), 7.957747 * RPM),
        (drives.tangential_force, (318.3099, 0.093), 6845.374),
        (drives.torque_of_force, (2943, 0.2), 294.3),
        (drives.speed_ratio, (1500 * RPM, 400 * RPM), 3.75),
        (drives.tooth_ratio, (25, 99), 3.96),
        (drives.overall_ratio, (3.96, 79 / 24), 13.035),
        (drives.output_speed, (2000 * RPM, 13.035), 153.4331 * RPM),
        (drives.speed_deviation, (437.5 * RPM, 445 * RPM), -0.01685393),
        (drives.output_torque, (50, 13, 0.96), 624),
        (drives.required_ratio, (50, 624, 0.96), 13),
        (drives.output_power, (20_000, 0.94), 18_800),
        (drives.input_power, (18_800, 0.94), 20_000),
    ],
)
def test_known_values(solver, arguments, expected):
    assert solver(*arguments) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    ("solver", "arguments"),
    [
        (drives.torque, (1000, 0)),
        (drives.tangential_force, (10, -0.1)),
        (drives.input_power, (1000, 94)),
        (drives.output_power, (1000, 0)),
        (drives.required_ratio, (0, 100, 1)),
    ],
)
def test_refuses_what_no_drive_does(solver, arguments):
    with pytest.raises(OutOfRange):
        solver(*arguments)
