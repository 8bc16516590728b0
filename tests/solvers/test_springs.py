from math import radians

import pytest

from solvers import sections, springs
from solvers.declare import OutOfRange
from solvers.quantities import MM, MPA

N_PER_MM = 1e3
G = 80_000 * MPA


@pytest.mark.parametrize(
    ("function", "arguments", "expected"),
    [
        (springs.spring_index, (25 * MM, 4 * MM), 6.25),
        (springs.active_coils, (10.5, 2), 8.5),
        (springs.rate, (G, 8 * MM, 63 * MM, 12.5), 13.10474 * N_PER_MM),
        (springs.coils_for_rate, (G, 6.3 * MM, 50 * MM, 7.18693 * N_PER_MM), 17.53512),
        (springs.wire_torque, (2200, 63 * MM), 69.3),
        (springs.shear_stress, (2200, 63 * MM, 8 * MM), 689.3398 * MPA),
        (springs.force_at_stress, (445.6338 * MPA, 28 * MM, 4 * MM), 400),
        (springs.curvature_factor, (6.25,), 1.227273),
        (springs.corrected_stress, (1.17, 471.5702 * MPA), 551.7371 * MPA),
        (springs.static_limit, (1600 * MPA,), 923.7604 * MPA),
        (springs.endurable_upper_stress, (200 * MPA, 400 * MPA, 0.75, 745 * MPA), 550 * MPA),
        (springs.endurable_upper_stress, (552 * MPA, 400 * MPA, 0.75, 745 * MPA), 745 * MPA),
        (springs.fatigue_safety, (725 * MPA, 488.3163 * MPA, 317.4056 * MPA), 0.7456822),
        (springs.deflection, (2200, 13.10474 * N_PER_MM), 167.8782 * MM),
        (springs.stored_energy, (500, 32.25806 * N_PER_MM), 3.875),
        (springs.parallel_rate, (30, 60), 90),
        (springs.series_rate, (30, 60), 20),
        (springs.natural_angular_frequency, (4 * 17.33966 * N_PER_MM, 5), 117.7783),
        (springs.torsion_bar_length, (81_000 * MPA, 13 * MM, radians(30), 200), 594.6028 * MM),
    ],
)
def test_known_values(function, arguments, expected):
    assert function(*arguments) == pytest.approx(expected, rel=1e-5)


def test_wire_is_a_bar_in_torsion():
    torque = springs.wire_torque(660, 25 * MM)
    assert springs.shear_stress(660, 25 * MM, 4 * MM) == pytest.approx(
        sections.torsion_stress(torque, 4 * MM)
    )


@pytest.mark.parametrize("w", [4, 6, 10, 20])
def test_curvature_factor_is_close_to_wahls(w):
    wahl = (4 * w - 1) / (4 * w - 4) + 0.615 / w
    assert springs.curvature_factor(w) == pytest.approx(wahl, rel=0.015)


@pytest.mark.parametrize(("computed", "standard"), [(20, 20), (56.1, 50), (62.9, 50), (63, 63), (95, 80)])
def test_standard_mean_diameter_is_never_larger(computed, standard):
    assert springs.standard_mean_diameter(computed * MM) == pytest.approx(standard * MM)


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (springs.active_coils, (2, 2)),
        (springs.rate, (G, 4 * MM, 25 * MM, 0)),
        (springs.shear_stress, (-1, 25 * MM, 4 * MM)),
        (springs.curvature_factor, (2.9,)),
        (springs.curvature_factor, (21,)),
        (springs.corrected_stress, (0.9, 400 * MPA)),
        (springs.endurable_upper_stress, (200 * MPA, 400 * MPA, 1.1, 745 * MPA)),
        (springs.fatigue_safety, (500 * MPA, 600 * MPA, 100 * MPA)),
        (springs.fatigue_safety, (700 * MPA, 600 * MPA, 0)),
        (springs.standard_mean_diameter, (19.9 * MM,)),
        (springs.standard_mean_diameter, (100 * MM,)),
        (springs.series_rate, (30, 0)),
        (springs.torsion_bar_length, (G, 13 * MM, 0.5, 0)),
    ],
)
def test_refuses_what_the_method_does_not_cover(function, arguments):
    with pytest.raises(OutOfRange):
        function(*arguments)
