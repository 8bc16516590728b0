import pytest
from pytest import approx

from solvers import bolts
from solvers.declare import OutOfRange
from solvers.quantities import MM, MPA, UM

STEEL = 210_000 * MPA


def substitute_area(D_A, d_w=16 * MM, d_h=10 * MM, l_K=44 * MM):
    D = bolts.cone_diameter(D_A, d_w, l_K)
    return bolts.substitute_area(d_w, d_h, D, bolts.cone_parameter(l_K, d_w, D)) / MM**2


def test_head_covers_the_clearance_hole_of_every_size():
    assert (bolts.head_diameter("M12"), bolts.clearance_hole("M12")) == approx((18 * MM, 13.5 * MM))
    assert all(int(thread[1:]) < d_h < d_w for thread, d_w, d_h in bolts.SEATS.rows)


def test_bar_stretches_by_hookes_law():
    delta = bolts.compliance(500 * MM, STEEL, 352 * MM**2)
    assert delta == approx(6.764069e-6 * MM, rel=1e-6, abs=0)
    assert bolts.length_change(delta, 100e3) == approx(0.6764069 * MM)


def test_substitute_area_grows_from_the_ring_until_the_cone_has_room():
    assert substitute_area(14 * MM) == approx(75.39822)
    assert substitute_area(16 * MM) == approx(122.5221)
    assert substitute_area(16.0001 * MM) == approx(122.5221, rel=1e-4)
    assert substitute_area(30 * MM) < substitute_area(60 * MM)
    assert [substitute_area(D_A * MM) for D_A in (60, 70, 500)] == approx([536.6008] * 3)


def test_load_factor_falls_with_the_introduction_factor():
    assert bolts.load_factor(3e-9, 1e-9) == approx(0.25)
    assert bolts.introduced_load_factor(0.4, 3e-9, 1e-9) == approx(0.1)


@pytest.mark.parametrize(
    ("F_A", "F_S", "F_KR"), [(0, 6000, 6000), (4000, 7000, 3000), (8000, 8000, 0), (9000, 9000, 0)]
)
def test_bolt_carries_the_load_and_the_clamp_force_whether_closed_or_gaping(F_A, F_S, F_KR):
    F_SA = bolts.additional_force(0.25, F_A, 6000)
    assert bolts.bolt_force(6000, F_SA) == approx(F_S)
    assert bolts.residual_clamp_force(6000, bolts.plate_relief(F_A, F_SA)) == approx(F_KR)
    assert bolts.residual_clamp_force(6000, bolts.closed_relief(0.25, F_A)) == approx(F_KR)


def test_preloads_cover_clamp_force_embedding_and_scatter():
    f_Z = bolts.embedding(3.29 * UM, 40 * MM, 12 * MM, 0.34)
    F_Z = bolts.embedding_loss(f_Z, 1.684179e-9, 2.881162e-10)
    assert (f_Z / UM, F_Z) == approx((4.954213, 2511.902))
    assert bolts.required_preload(3000, 13_663) == approx(16_663)
    assert bolts.required_assembly_preload(3000, 13_663, 2512) == approx(19_175)
    assert bolts.greatest_preload(1.6, 19_175) == approx(30_680)
    assert bolts.least_preload(46_000, 1.6) == approx(28_750)


def test_warming_tightens_steel_in_aluminium_and_cooling_slackens_it():
    for T_B, force in ((363, 9694.429), (223, -9694.429)):
        part, stud = (bolts.thermal_expansion(alpha, 50 * MM, T_B, 293) for alpha in (23.5e-6, 11e-6))
        assert bolts.thermal_force(part - stud, 4.195879e-9, 3.17022e-10) == approx(force)


def test_only_the_amplitude_of_the_load_tires_the_thread():
    assert (bolts.mean_load(16e3, 4e3), bolts.load_amplitude(16e3, 4e3)) == (10e3, 6e3)
    assert bolts.stress_amplitude(0.1460817, 6e3, 98.52035 * MM**2) == approx(8.896538 * MPA)


def test_stresses_in_the_thread_and_under_the_nut():
    assert bolts.stress_diameter(14.05 * MM, 12.32 * MM) == approx(13.185 * MM)
    sigma_a = bolts.pulsating_amplitude(2700, 136.5369 * MM**2)
    assert sigma_a == approx(9.887434 * MPA)
    assert bolts.fatigue_safety(60 * MPA, sigma_a) == approx(6.068308)
    assert bolts.bearing_pressure(26_194.43, 19 * MM, 12.5 * MM) == approx(162.8903 * MPA)


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (bolts.clearance_hole, ("M7",)),
        (bolts.compliance, (0, STEEL, 1e-4)),
        (bolts.additional_force, (1.2, 1000, 5000)),
        (bolts.plate_relief, (1000, 1001)),
        (bolts.introduced_load_factor, (1.5, 3e-9, 1e-9)),
        (bolts.greatest_preload, (0.9, 1000)),
        (bolts.load_amplitude, (4e3, 16e3)),
        (bolts.fatigue_safety, (60 * MPA, 0)),
        (bolts.bearing_pressure, (1000, 12 * MM, 13 * MM)),
    ],
)
def test_refuses_what_no_joint_can_be(function, arguments):
    with pytest.raises(OutOfRange):
        function(*arguments)
