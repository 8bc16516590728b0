from math import pi

import pytest
from pytest import approx

from solvers import tightening
from solvers.declare import OutOfRange
from solvers.quantities import DEG, MM

D_2 = 10.863 * MM
PHI = tightening.lead_angle(1.75 * MM, D_2)


def test_torque_of_an_m12_bolt():
    rho = tightening.small_friction_angle(1.155, 0.12)
    assert (PHI / DEG, rho / DEG) == approx((2.935491, 7.941195))
    M_G = tightening.thread_torque(20e3, D_2, PHI, rho)
    M_R = tightening.head_torque(20e3, 0.12, 15.6 * MM)
    assert (M_G, M_R, tightening.torque(M_G, M_R)) == approx((20.873, 18.72, 39.593), rel=1e-5)


@pytest.mark.parametrize(("mu", "F_V"), [(0.16, 72_469.92), (0.11, 100_797.3)])
def test_less_friction_turns_the_same_torque_into_more_preload(mu, F_V):
    phi, rho = tightening.lead_angle(2 * MM, 14.7 * MM), tightening.friction_angle(mu)
    D_km = tightening.friction_diameter(24 * MM, 16 * MM)
    assert tightening.preload(225, 14.7 * MM, phi, rho, mu, D_km) == approx(F_V)


def test_without_friction_one_turn_does_the_work_of_one_lead():
    assert 2 * pi * tightening.thread_torque(1000, D_2, PHI, 0) == approx(1000 * 1.75 * MM)
    assert 2 * pi * tightening.loosening_torque(1000, D_2, PHI, 0) == approx(-1000 * 1.75 * MM)
    assert tightening.loosening_torque(1000, D_2, PHI, PHI) == 0


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (tightening.lead_angle, (40 * MM, 10 * MM)),
        (tightening.friction_angle, (-0.1,)),
        (tightening.small_friction_angle, (1.155, 0.5)),
        (tightening.thread_torque, (1000, D_2, PHI, 60 * DEG)),
        (tightening.preload, (100, D_2, 0, 0, 0, 15 * MM)),
    ],
)
def test_refuses_what_no_thread_can_be(function, arguments):
    with pytest.raises(OutOfRange):
        function(*arguments)
