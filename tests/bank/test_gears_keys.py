"""The gear exercises against a second calculation, in N, mm and minutes, that shares no code with them."""

from functools import cache
from itertools import pairwise
from math import acos, atan, ceil, cos, degrees, floor, hypot, pi, radians, sin, tan
from types import SimpleNamespace

import pytest

from exercises.bank import load_bank
from pruefstand.grading import grade

BANK = load_bank()
MODULES = [1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10]
BEARING_TABLE = [
    (0.3, 0.22, 2),
    (0.5, 0.24, 1.8),
    (0.9, 0.28, 1.6),
    (1.6, 0.32, 1.4),
    (3, 0.36, 1.2),
    (6, 0.43, 1),
]


@cache
def variants(name):
    return [BANK[f"gear-{name}"].variant(seed) for seed in range(40)]


def nearest(x):
    return floor(x + 0.5 + 1e-9)


def torque(kilowatts, rpm):
    return kilowatts * 30_000 / (pi * rpm)


def inv(angle):
    return tan(angle) - angle


def shift_needed(a, m, teeth, alpha):
    return (inv(acos(m * teeth / 2 / a * cos(alpha))) - inv(alpha)) * teeth / 2 / tan(alpha)


def helix_angle(m_n, teeth, a):
    beta = degrees(acos(m_n * teeth / 2 / a))
    assert 8 <= beta <= 30
    return beta


def helical_forces(moment, d, alpha_n, beta):
    F_t, alpha_t = 2000 * moment / d, atan(tan(radians(alpha_n)) / cos(radians(beta)))
    return {
        "alpha_t": degrees(alpha_t),
        "F_t": F_t,
        "F_r": F_t * tan(alpha_t),
        "F_a": F_t * tan(radians(beta)),
    }


def circles(wheel, d, m, c_star):
    return {f"d_{wheel}": d, f"d_a{wheel}": d + 2 * m, f"d_f{wheel}": d - 2 * m * (1 + c_star)}


def power_split(v):
    in_tolerance = [z for z in range(5, 200) if abs(v.n_2 * v.z_2 / z / v.n_3 - 1) <= v.delta_n / 100]
    (z_3,) = [z for z in in_tolerance if round(2 * v.a / (v.z_2 + z), 9) in MODULES]
    assert min(z_3, v.z_2) >= 17
    m, M_2, alpha = 2 * v.a / (v.z_2 + z_3), torque(v.P_2, v.n_2), radians(v.alpha)
    d = m * v.z_2
    keys = {"z_3": z_3, "m": m, "d_b2": d * cos(alpha), "M_2": M_2} | circles(2, d, m, v.c_star)
    for wheel, share in ((1, v.share_1), (3, v.share_3)):
        part = M_2 * share / (v.share_1 + v.share_3)
        keys |= {
            f"M_2{wheel}": part,
            f"F_t{wheel}": 2000 * part / d,
            f"F_r{wheel}": 2000 * part / d * tan(alpha),
        }
    return keys


def power_split_strength(v):
    small, large = sorted((v.z_2, v.z_3_given))
    allowed, u, d = v.sigma_Hlim / v.S_H, large / small, v.m_given * small
    b = v.F_t_given * (u + 1) / (u * d) * (v.Z_H * v.Z_E / allowed) ** 2
    assert small >= 17
    assert 0.3 <= b / d <= 1.2
    stress = v.F_t_given / b / v.m_given * v.Y_F * v.Y_eps
    return {
        "sigma_HP": allowed,
        "u": u,
        "d_pinion": d,
        "b": b,
        "sigma_F": stress,
        "S_F": v.sigma_Flim / stress,
    }


def power_split_bearing(v):
    net, lever, alpha = abs(v.F_t3_given - v.F_t1_given), 1 + v.l_overhang / v.l_span, radians(v.alpha)
    P = net * lever / cos(alpha)
    assert 500 * v.C > P
    life = (1000 * v.C / P) ** 3
    forces = {"F_t_net": net, "F_r_net": net * tan(alpha), "F_1t": net * lever, "F_1r": P * sin(alpha)}
    return forces | {"P": P, "L_10": life, "L_10h": life * 1e6 / 60 / v.n_2}


def helical_stage(v):
    m_t, M_1 = v.m_n / cos(radians(v.beta)), torque(v.P, v.n_1)
    z_1, z_2 = nearest(v.d_1 / m_t), nearest(v.d_2 / m_t)
    assert (v.d_1, v.d_2) == pytest.approx((z_1 * m_t, z_2 * m_t), abs=0.0005)
    keys = {"i": v.d_2 / v.d_1, "a": (v.d_1 + v.d_2) / 2, "m_t": m_t, "z_1": z_1, "z_2": z_2, "M_1": M_1}
    keys["beta_star"] = helix_angle(v.m_n, z_1 + z_2, v.a_star)
    return keys | circles(2, v.d_2, v.m_n, v.c_star) | helical_forces(M_1, v.d_1, v.alpha_n, v.beta)


def helical_stage_bearings(v):
    B_y = (v.F_r_given * v.l_A + v.F_a_given * v.d_2 / 2) / v.l_AB
    B_z = -v.F_t_given * v.l_A / v.l_AB
    A_y, A_z = v.F_r_given - B_y, -v.F_t_given - B_z
    A_r, B_r, q = hypot(A_y, A_z), hypot(B_y, B_z), v.f_0 * v.F_a_given / v.C_0 / 1000
    low, high = next(rows for rows in pairwise(BEARING_TABLE) if rows[0][0] <= q <= rows[1][0])
    _, e, Y = (a + (b - a) * (q - low[0]) / (high[0] - low[0]) for a, b in zip(low, high, strict=True))
    ratio = v.F_a_given / B_r
    X, Y = (0.56, Y) if ratio > e else (1, 0)
    P_B = X * B_r + Y * v.F_a_given
    assert abs(ratio / e - 1) >= 0.05
    assert abs(A_r - P_B) >= 0.05 * max(A_r, P_B)
    keys = {"A_y": A_y, "A_z": A_z, "B_x": -v.F_a_given, "B_y": B_y, "B_z": B_z, "A_r": A_r, "B_r": B_r}
    keys |= {"relative_axial_load": q, "e": e, "load_ratio": ratio, "X": X, "Y": Y, "P_B": P_B}
    hours = (1000 * v.C / max(A_r, P_B)) ** 3 * 1e6 / 60 / v.n_2_given
    return keys | {"critical_bearing": "A" if A_r > P_B else "B", "L_10h": hours}


def root_form_factor(v):
    return {"W_b_star": v.s_Fn_star**2 / 6, "Y_Fa": 6 * v.h_Fa_star / v.s_Fn_star**2}


def countershaft_profile_shift(v):
    alpha, i_12, teeth = radians(v.alpha), v.i_total * v.z_3 / v.z_4, v.z_3 + v.z_4
    z_1 = nearest(2 / sin(alpha) ** 2)
    z_2 = nearest(i_12 * z_1)
    m_1, ideal = 2 * v.a / (z_1 + z_2), 2 * v.a / teeth
    m_2 = max(m for m in MODULES if m <= ideal)
    alpha_w, x_sum = acos(m_2 / ideal * cos(alpha)), shift_needed(v.a, m_2, teeth, alpha)
    assert m_1 in MODULES
    assert m_2 == min(MODULES, key=lambda m: abs(m - ideal))
    assert 0.2 <= x_sum <= 1
    keys = {"i_12": i_12, "z_1": z_1, "z_2": z_2, "m_1": m_1, "m_2_ideal": ideal, "m_2": m_2, "x_sum": x_sum}
    keys |= {"a_d": m_2 * teeth / 2, "alpha_w": degrees(alpha_w)}
    return keys | {"inv_alpha": inv(alpha), "inv_alpha_w": inv(alpha_w)}


def backlash_free_distance(m, teeth, x, alpha):
    wanted, angle = inv(alpha) + 2 * tan(alpha) * x / teeth, 0.6
    for _ in range(30):
        angle -= (inv(angle) - wanted) / tan(angle) ** 2
    return m * teeth / 2 * cos(alpha) / cos(angle)


def coaxial_internal_stage(v):
    a, alpha = v.m_12 * (v.z_1 - v.z_2) / 2, radians(v.alpha)
    z_3 = min(range(10, 90), key=lambda z: abs(backlash_free_distance(v.m_34, z + v.z_4, v.x_4, alpha) - a))
    assert 0.2 <= v.x_4 <= 0.8
    assert v.x_4 == pytest.approx(shift_needed(a, v.m_34, z_3 + v.z_4, alpha), abs=0.005)
    n_out, a_d = v.n_23 * z_3 / v.z_4, v.m_34 * (z_3 + v.z_4) / 2
    M_out, alpha_w = torque(v.P_out, n_out), acos(a_d / a * cos(alpha))
    d_b4 = v.m_34 * v.z_4 * cos(alpha)
    normal = 2000 * M_out / d_b4
    keys = {"output_direction": "opposite", "a": a, "z_3": z_3, "a_d": a_d, "alpha_w": degrees(alpha_w)}
    keys |= {"n_in": v.n_23 * v.z_2 / v.z_1, "n_out": n_out, "P_in": 100 * v.P_out / v.eta, "M_out": M_out}
    keys |= {"F_tw": normal * cos(alpha_w), "F_rw": normal * sin(alpha_w), "F_bearing": normal / 2}
    return keys | {"d_w4": d_b4 / cos(alpha_w)}


def contact_ratio(v):
    assert 2.3 <= round(v.g_alpha / v.m, 9) <= 5.5
    pitch = pi * v.m * cos(radians(v.alpha))
    ratio = v.g_alpha / pitch
    return {"p_e": pitch, "eps_alpha": ratio, "continuous": ratio > 1, "Y_eps": 0.25 + 0.75 / ratio}


def helical_three_wheel(v):
    ideal, m_t = v.z_2 * v.n_2 / v.n_3, v.m_n / cos(radians(v.beta_given))
    z_3 = nearest(ideal)
    assert z_3 >= 17
    assert abs(ideal - z_3) < 0.49
    deviation = 100 * (ideal / z_3 - 1)
    keys = {"z_3_ideal": ideal, "z_3": z_3, "n_3_actual": v.n_2 * v.z_2 / z_3, "deviation": deviation}
    keys |= {"speed_ok": abs(deviation) <= v.delta_n, "beta": helix_angle(v.m_n, v.z_2 + z_3, v.a)}
    return keys | {"m_t": m_t} | circles(2, m_t * v.z_2, v.m_n, v.c_star)


def winch_ratio(v):
    M_in, M_out = v.F_hand * v.l_crank / 1000, v.m_load * v.g * v.d_drum / 2000
    needed, z_2 = M_out / M_in / v.eta, nearest(v.u_1 * v.z_1)
    unrounded = needed * v.z_1 * v.z_3 / z_2
    ratio, n_out = z_2 * ceil(unrounded) / v.z_1 / v.z_3, 60_000 * v.h / v.t / (pi * v.d_drum)
    assert needed > v.u_1
    assert 0.1 <= unrounded % 1 <= 0.9
    assert abs(ratio * n_out / v.n_crank_max - 1) >= 0.03
    keys = {"M_in": M_in, "M_out": M_out, "i_required": needed, "z_2": z_2, "z_4": ceil(unrounded)}
    keys |= {"n_out": n_out, "P_out": v.m_load * v.g * v.h / v.t, "i_actual": ratio, "n_in": ratio * n_out}
    return keys | {"fast_enough": ratio * n_out <= v.n_crank_max}


def winch_pinion(v):
    m_t = v.m_n / cos(radians(v.beta))
    d = m_t * v.z_1
    keys = helical_forces(v.M_in_given, d, v.alpha_n, v.beta) | circles(1, d, v.m_n, v.c_star)
    return keys | {"m_t": m_t, "d_b1": d * cos(radians(keys["alpha_t"]))}


def coaxial_helical(v):
    z_2, d = nearest(v.i_stage * v.z_1), v.m_n * v.z_1 / cos(radians(v.beta_given))
    assert z_2 == pytest.approx(v.i_stage * v.z_1)
    assert z_2 >= 17
    P_in = v.M_in * v.n_in * pi / 30_000
    keys = {"z_2": z_2, "beta": helix_angle(v.m_n, v.z_1 + z_2, v.a), "d_1": d, "P_in": P_in}
    keys |= {"n_out": v.n_in / v.i_stage**2, "P_out": P_in * v.eta_stage**2}
    return keys | helical_forces(v.M_in, d, v.alpha_n, v.beta_given)


CALCULATIONS = [
    power_split,
    power_split_strength,
    power_split_bearing,
    helical_stage,
    helical_stage_bearings,
    root_form_factor,
    countershaft_profile_shift,
    coaxial_internal_stage,
    contact_ratio,
    helical_three_wheel,
    winch_ratio,
    winch_pinion,
    coaxial_helical,
]


@pytest.mark.parametrize("calculation", CALCULATIONS)
def test_variants_agree_with_a_second_calculation(calculation):
    for variant in variants(calculation.__name__.replace("_", "-")):
        expected = calculation(SimpleNamespace(**variant.givens))
        for name, key in expected.items():
            close = key if isinstance(key, str | bool) else pytest.approx(key, rel=1e-8)
            assert variant.values[name] == close, (variant.seed, name)
        assert {step.name for step in variant.exercise.asked_steps} <= expected.keys()


@pytest.mark.parametrize(
    ("name", "verdict"),
    [
        ("helical-stage-bearings", "critical_bearing"),
        ("helical-three-wheel", "speed_ok"),
        ("winch-ratio", "fast_enough"),
    ],
)
def test_guessing_a_verdict_does_not_pay(name, verdict):
    keys = [variant.values[verdict] for variant in variants(name)]
    assert 0.25 <= keys.count(keys[0]) / len(keys) <= 0.75


@pytest.mark.parametrize(
    ("name", "wheel", "module"),
    [
        ("power-split", 2, "m"),
        ("helical-stage", 2, "m_n"),
        ("helical-three-wheel", 2, "m_n"),
        ("winch-pinion", 1, "m_n"),
    ],
)
def test_root_diameter_without_tip_clearance_is_diagnosed(name, wheel, module):
    root = f"d_f{wheel}"
    for variant in variants(name):
        typed = f"{variant.values[f'd_{wheel}'] - 2 * variant.values[module]:.2f} mm"
        part = grade(variant, variant.model_answers("en") | {root: typed}, "en").parts[root]
        assert (part.points, part.diagnosis) == (0, f"{root}.1")
        assert "tip clearance" in part.feedback


@pytest.mark.parametrize(
    ("name", "part", "typed", "diagnosis"),
    [
        ("power-split", "z_3", "21", "z_3.1"),
        ("power-split", "F_t3", "10610 N", "F_t3.1"),
        ("power-split", "F_t1", "5134 N", "M_21.1"),
        ("power-split", "F_t3", "5134 N", "M_23.1"),
        ("power-split-strength", "b", "27.2 mm", "d_pinion.1"),
        ("power-split-strength", "b", "16.5 mm", "b.1"),
        ("power-split-strength", "b", "21.1 mm", "F_t.1"),
        ("power-split-bearing", "L_10h", "44250 h", "P.1"),
        ("power-split-bearing", "L_10h", "1360 h", "F_t_net.1"),
        ("power-split-bearing", "L_10h", "100800 h", "P.4"),
        ("helical-stage", "z_1", "20", "z_1.1"),
        ("helical-stage", "z_2", "41", "z_2.1"),
        ("helical-stage", "F_r", "1116 N", "F_r.1"),
        ("helical-stage", "F_t", "1456 N", "F_t.1"),
        ("helical-stage-bearings", "A_y", "761 N", "M_K.1"),
        ("helical-stage-bearings", "Y", "2", "relative_axial_load.1"),
        ("helical-stage-bearings", "L_10h", "11550 h", "relative_axial_load.1"),
        ("helical-stage-bearings", "L_10h", "8170 h", "L_10h.1"),
        ("root-form-factor", "Y_Fa", "10.3", "W_b_star.1"),
        ("root-form-factor", "Y_Fa", "8.25", "W_b_star.2"),
        ("countershaft-profile-shift", "x_sum", "0.333", "x_sum.1"),
        ("countershaft-profile-shift", "z_2", "42", "z_1.1"),
        ("countershaft-profile-shift", "x_sum", "-133.94", "x_sum.2"),
        ("coaxial-internal-stage", "a", "188 mm", "a.1"),
        ("coaxial-internal-stage", "F_rw", "855 N", "F_rw.1"),
        ("coaxial-internal-stage", "F_bearing", "1250 N", "F_rw.1"),
        ("coaxial-internal-stage", "P_in", "17.7 kW", "P_in.1"),
        ("contact-ratio", "eps_alpha", "0.955", "eps_alpha.1"),
        ("contact-ratio", "eps_alpha", "3", "eps_alpha.2"),
        ("helical-three-wheel", "z_3", "87", "z_3_ideal.1"),
        ("helical-three-wheel", "d_2", "98 mm", "d_2.1"),
        ("helical-three-wheel", "d_a2", "108.55 mm", "d_a2.1"),
        ("winch-ratio", "M_out", "588.6 Nm", "M_out.1"),
        ("winch-ratio", "n_out", "3.98 1/min", "n_out.1"),
        ("winch-ratio", "z_4", "72", "z_4_min.1"),
        ("winch-pinion", "d_1", "51 mm", "d_1.1"),
        ("winch-pinion", "d_b1", "49.61 mm", "d_b1.1"),
        ("winch-pinion", "F_r", "965 N", "F_r.1"),
        ("winch-pinion", "F_t", "200 N", "F_t.1"),
        ("coaxial-helical", "n_out", "909 1/min", "i_total.1"),
        ("coaxial-helical", "P_out", "15.39 kW", "eta_total.1"),
        ("coaxial-helical", "n_out", "151 1/min", "n_out.1"),
        ("coaxial-helical", "F_r", "1758 N", "F_r.1"),
    ],
)
def test_typical_mistake_is_diagnosed(name, part, typed, diagnosis):
    marked = grade(BANK[f"gear-{name}"].original(), {part: typed}, "en").parts[part]
    assert (marked.status, marked.diagnosis) == ("wrong", diagnosis)


@pytest.mark.parametrize(
    ("name", "answers", "statuses"),
    [
        ("contact-ratio", {"eps_alpha": "0.955", "continuous": "false", "Y_eps": "1.035"}, "wff"),
        ("power-split", {"z_3": "21", "m": "2.942 mm", "d_2": "91.21 mm", "d_f2": "83.85 mm"}, "wfff"),
        ("helical-stage-bearings", {"A_y": "761 N", "B_y": "394.3 N"}, "wf"),
        ("helical-three-wheel", {"z_3": "27", "n_3_actual": "453.7 1/min", "beta": "18.19°"}, "wff"),
    ],
)
def test_a_slip_costs_marks_once(name, answers, statuses):
    parts = grade(BANK[f"gear-{name}"].original(), answers, "en").parts
    assert "".join(parts[part].status[0] for part in answers) == statuses
