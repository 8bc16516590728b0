"""The keys of the preloaded joints, worked out again in N and mm without solvers or formulas of the bank."""

from collections import Counter
from functools import cache
from math import atan, degrees, pi, sqrt, tan
from types import SimpleNamespace

import pytest

from exercises.bank import load_bank
from pruefstand.grading import grade

BANK = load_bank()
# d, P, d_2, d_3, A_S
THREADS = {
    "M6": (6, 1, 5.35, 4.773, 20.1),
    "M8": (8, 1.25, 7.188, 6.466, 36.6),
    "M10": (10, 1.5, 9.026, 8.16, 58),
    "M12": (12, 1.75, 10.863, 9.853, 84.3),
    "M16": (16, 2, 14.701, 13.546, 157),
    "M20": (20, 2.5, 18.376, 16.933, 245),
    "M24": (24, 3, 22.051, 20.319, 352),
}
STRENGTHS = {"6.8": (600, 480), "8.8": (800, 640), "10.9": (1000, 900), "12.9": (1200, 1080)}


def area(outer, inner=0):
    return pi * (outer**2 - inner**2) / 4


def shear(torque, d):
    return 16 * torque / (pi * d**3)


def clear(value, limit):
    return abs(value - limit) >= 0.029 * min(value, limit)


# Each function fills `k` with the key from the givens `v`, and asserts what every variant must meet.
def oiled_overtightening(v, k):
    k.R_m, k.R_p02 = STRENGTHS[v.property_class]
    phi = atan(v.P / pi / v.d_2)
    k.phi, k.D_km = degrees(phi), (v.d_w + v.d_i) / 2

    def tightened(mu):
        arm = v.d_2 / 2 * tan(phi + atan(mu))
        force = 1000 * v.M_A / (arm + mu * k.D_km / 2)
        sigma, tau = force / area(v.d_3), shear(force * arm, v.d_3)
        return degrees(atan(mu)), force / 1000, sqrt(sigma**2 + 3 * tau**2), sigma, tau

    k.rho_dry, k.F_V_dry, k.sigma_v_dry, *_ = tightened(v.mu_dry)
    k.rho_oiled, k.F_V_oiled, k.sigma_v_oiled, k.sigma_oiled, k.tau_oiled = tightened(v.mu_oiled)
    k.yields_dry, k.yields_oiled = k.sigma_v_dry > k.R_p02, k.sigma_v_oiled > k.R_p02
    k.exceeds_R_m_oiled = k.sigma_v_oiled > k.R_m
    assert v.mu_oiled < v.mu_dry
    assert clear(k.sigma_v_dry, k.R_p02) and clear(k.sigma_v_oiled, k.R_p02) and clear(k.sigma_v_oiled, k.R_m)


def scattered_joint(v, k, amplitude=None):
    k.F_M_max, k.F_M_min = v.F_M * (100 + v.scatter) / 100, v.F_M * (100 - v.scatter) / 100
    k.f_S_max, k.f_P_max = 1e6 * v.delta_S * k.F_M_max, 1e6 * v.delta_P * k.F_M_max
    k.Phi = 1 / (1 + v.delta_S / v.delta_P)
    k.F_SA, k.F_PA = k.Phi * v.F_A, (1 - k.Phi) * v.F_A
    k.F_KR_min = k.F_M_min - k.F_PA
    k.sigma_a = amplitude or 500 * k.F_SA / v.A_S
    k.S_D = v.sigma_A / k.sigma_a
    k.clamp_ok, k.fatigue_ok = k.F_KR_min >= v.F_K_req, v.S_D_min <= k.S_D
    assert k.F_KR_min > 0 and v.delta_S > v.delta_P
    assert clear(k.F_KR_min, v.F_K_req) and clear(k.S_D, v.S_D_min)


def scatter_with_given_force(v, k):
    k.d_S = (v.d_2 + v.d_3) / 2
    k.A_S = area(k.d_S)
    scattered_joint(v, k, amplitude=500 * v.F_SA_given / k.A_S)
    assert 0.02 < abs(v.F_SA_given / k.F_SA - 1) < 0.13


def cylinder_head_load(v, k):
    k.A_K = area(v.d_K)
    k.F_total = v.p_i / 10 * k.A_K
    k.F_A = k.F_total / v.z
    assert v.z >= 3 and v.d_K < v.D_L


def hydraulic_piston(v, k):
    d, _, _, d_3, A_S = THREADS[v.thread]
    k.delta_SK = k.delta_M = 0.4 * d / v.E / area(d)
    k.delta_S1 = v.l_1 / v.E / area(d)
    k.delta_S2, k.delta_G = (v.l_K - v.l_1) / v.E / area(d_3), d / 2 / v.E / area(d_3)
    k.delta_S = 2 * k.delta_SK + k.delta_S1 + k.delta_S2 + k.delta_G
    D = min(v.D_piston, v.d_w + v.l_K)
    x = (v.l_K * v.d_w / D**2) ** (1 / 3)
    k.A_ers = area(v.d_w, v.d_h) + pi / 8 * v.d_w * (D - v.d_w) * x * (x + 2)
    k.delta_P = v.l_K / v.E / k.A_ers
    k.Phi_n = v.n * k.delta_P / (k.delta_S + k.delta_P)
    k.F_A = v.p * area(v.D_piston, v.d_rod)
    k.F_SA = k.Phi_n * k.F_A
    k.F_M_min, k.F_Z = v.F_M_max / v.alpha_A, v.f_Z / 1000 / (k.delta_S + k.delta_P)
    k.F_V_min = k.F_M_min - k.F_Z
    k.F_KR = k.F_V_min - k.F_A + k.F_SA
    k.clamp_ok = v.F_KR_req <= k.F_KR
    k.sigma_a = k.F_SA / 2 / A_S
    k.S_D = v.sigma_A / k.sigma_a
    assert 0 < v.l_1 < v.l_K and d <= v.d_h < v.d_w < v.d_rod < v.D_piston
    assert k.F_KR > 0 and v.F_M_max <= 47_000 / 58 * A_S


def vice_spindle(v, k):
    phi, rho = atan(v.P / pi / v.d_2), atan(v.mu_prime)
    k.phi, k.rho, k.self_locking = degrees(phi), degrees(rho), phi <= rho
    torque = 1000 * v.F * v.d_2 * tan(phi + rho)
    k.M_t, k.F_hand, k.A_AB = torque / 1000, torque / v.l_crank, area(v.d_AB)
    k.by_hand = k.F_hand <= 200
    k.sigma_AB, k.tau_AB, k.tau_CD = 1000 * v.F / k.A_AB, shear(torque / 2, v.d_AB), shear(torque, v.d_3)
    k.sigma_v_AB, k.sigma_v_CD = sqrt(k.sigma_AB**2 + 3 * k.tau_AB**2), sqrt(3) * k.tau_CD
    k.critical_section = "A-B" if k.sigma_v_AB > k.sigma_v_CD else "C-D"
    assert v.d_AB <= v.d_3 and clear(k.sigma_v_AB, k.sigma_v_CD) and clear(phi, rho)


def expansion_sleeve(v, k):
    k.delta_P = k.delta_P_new = v.l_K / v.E / area(v.D_A, v.d_h)
    k.delta_S, k.delta_bolt_new = v.l_K / v.E / area(v.d_T), (v.l_K + v.l_sleeve) / v.E / area(v.d_T)
    k.delta_sleeve = v.l_sleeve / v.E / area(v.d_a, v.d_h)
    k.delta_S_new = k.delta_bolt_new + k.delta_sleeve

    def loaded(delta, load):
        share = k.delta_P / (delta + k.delta_P)
        extra = 1000 * share * load
        assert (1 - share) * load < v.F_V and 1000 * v.F_V + extra < 640 * area(v.d_T)
        return share, extra, extra / 2 / area(v.d_S), 2 * v.sigma_A * area(v.d_S) / extra

    k.Phi, k.F_SA, k.sigma_a, k.S_D = loaded(k.delta_S, v.F_A)
    k.Phi_new, k.F_SA_new, k.sigma_a_new, k.S_D_new = loaded(k.delta_S_new, v.F_A_new)
    k.as_safe = k.S_D_new >= k.S_D
    assert v.d_T < v.d_S < v.d_h < min(v.d_a, v.D_A) and clear(k.S_D, k.S_D_new)


def stud_thermal_load(v, k):
    k.dl_S, k.dl_P = (alpha * v.l_K * (v.T_B - v.T_R) for alpha in (v.alpha_S, v.alpha_P))
    k.f_th = k.dl_P - k.dl_S
    k.delta_S, k.delta_P = v.l_K / v.E_S / area(v.d_T), v.l_K / v.E_P / area(v.D_A, v.d_h)
    k.F_th = k.f_th / (k.delta_S + k.delta_P)
    k.F_S = 1000 * v.F_V + k.F_th
    k.M_G = v.F_V * v.d_2 / 2 * tan(atan(v.P / pi / v.d_2) + atan(v.mu_prime))
    k.sigma_z, k.tau = k.F_S / area(v.d_T), shear(1000 * k.M_G, v.d_T)
    k.sigma_v = sqrt(k.sigma_z**2 + 3 * (v.k_tau * k.tau) ** 2)
    k.R_p02 = STRENGTHS[v.property_class][1]
    k.S_F, k.p = k.R_p02 / k.sigma_v, k.F_S / area(v.d_w, v.d_h)
    k.stress_ok, k.pressure_ok = k.sigma_v <= k.R_p02, k.p <= v.p_limit
    assert k.f_th > 0 and v.d_T < THREADS[v.size][3] and v.d_2 < v.d_h < v.d_w <= v.D_A
    assert sqrt((1000 * v.F_V / area(v.d_T)) ** 2 + 3 * k.tau**2) < k.R_p02
    assert clear(k.sigma_v, k.R_p02) and clear(k.p, v.p_limit)


def flange_preload_limits(v, k):
    k.delta_S, k.delta_P = v.l_K / v.E / area(v.d_T), v.l_K / v.E / area(v.D_A, v.d_h)
    k.f_S, k.f_P = 1e6 * v.F_V * k.delta_S, 1e6 * v.F_V * k.delta_P
    k.Phi = area(v.d_T) / (area(v.d_T) + area(v.D_A, v.d_h))
    k.F_A_max, k.d_S = v.F_A_stat + v.F_A_puls, (v.d_2 + v.d_3) / 2
    k.F_SA, k.F_PA, k.F_SA_puls = k.Phi * k.F_A_max, (1 - k.Phi) * k.F_A_max, k.Phi * v.F_A_puls
    k.sigma_a = 500 * k.F_SA_puls / area(k.d_S)
    k.R_p02 = STRENGTHS[v.property_class][1]
    k.sigma_allow = v.nu * k.R_p02
    k.F_V_max, k.F_V_min = k.sigma_allow * area(v.d_T) / 1000 - k.F_SA, v.F_KR_req + k.F_PA
    assert v.d_T < v.d_3 < v.d_2 < v.d_h < v.D_A and k.F_V_min < v.F_V < k.F_V_max


def through_joint_preload(v, k):
    k.delta_S, k.delta_P = v.l_K / v.E / area(v.d), v.l_K / v.E / area(v.D_A, v.d_h)
    k.Phi = v.d**2 / (v.d**2 + v.D_A**2 - v.d_h**2)
    k.f_Z = 3.29 * (v.l_K / v.d) ** 0.34
    k.F_Z = k.f_Z / 1e6 / (k.delta_S + k.delta_P)
    k.F_SA, k.F_PA = k.Phi * v.F_Ao, (1 - k.Phi) * v.F_Ao
    k.F_M_min = v.F_KR + k.F_PA + k.F_Z
    k.F_M_max = v.alpha_A * k.F_M_min
    k.f_S_max, k.f_P_max = 1e6 * k.delta_S * k.F_M_max, 1e6 * k.delta_P * k.F_M_max
    k.f_Ao = 1e6 * k.delta_P * k.F_PA
    assert v.d < v.d_h < v.D_A <= 1.5 * v.d + v.l_K and 1000 * k.F_M_max < 0.8 * 640 * THREADS[v.size][4]


def through_joint_fatigue(v, k):
    k.F_Am, k.F_Aa = (v.F_Ao + v.F_Au) / 2, (v.F_Ao - v.F_Au) / 2
    k.delta_P, k.delta_S_T = v.l_K / v.E / area(v.D_A, v.d_h), v.l_K / v.E / area(v.d_T)
    k.Phi_kept, k.Phi_T = (d**2 / (d**2 + v.D_A**2 - v.d_h**2) for d in (v.d, v.d_T))
    k.sigma_a_kept, k.sigma_a_T = (1000 * share * k.F_Aa / area(v.d_S) for share in (k.Phi_kept, k.Phi_T))
    k.S_D_kept, k.S_D_T = v.sigma_A / k.sigma_a_kept, v.sigma_A / k.sigma_a_T
    k.F_SA_T = 1000 * k.Phi_T * v.F_Ao
    assert v.d_T < v.d_S < v.d < v.d_h < v.D_A and 0 <= v.F_Au < v.F_Ao


def tightening_torque(v, k):
    d, P, d_2, _, k.A_S = THREADS[v.thread]
    k.R_p02 = STRENGTHS[v.property_class][1]
    k.F_max = k.R_p02 * k.A_S / 1000
    phi, rho = atan(P / pi / d_2), 1.155 * v.mu_G
    k.phi, k.rho, k.r_K = degrees(phi), degrees(rho), 0.65 * d
    k.M_G, k.M_R = v.F_V * d_2 / 2 * tan(phi + rho), v.F_V * v.mu_K * k.r_K
    k.M_A = k.M_G + k.M_R
    assert 0.7 * k.F_max >= v.F_V and all(0.08 <= mu <= 0.15 for mu in (v.mu_G, v.mu_K))


CALCULATIONS = {
    "bolt-oiled-overtightening": oiled_overtightening,
    "bolt-preload-scatter": scattered_joint,
    "bolt-preload-scatter-given-force": scatter_with_given_force,
    "bolt-cylinder-head-load": cylinder_head_load,
    "bolt-hydraulic-piston": hydraulic_piston,
    "bolt-vice-spindle": vice_spindle,
    "bolt-expansion-sleeve": expansion_sleeve,
    "bolt-stud-thermal-load": stud_thermal_load,
    "bolt-flange-preload-limits": flange_preload_limits,
    "bolt-through-joint-preload": through_joint_preload,
    "bolt-through-joint-fatigue": through_joint_fatigue,
    "bolt-tightening-torque": tightening_torque,
}


@cache
def variants(exercise_id):
    return [BANK[exercise_id].variant(seed) for seed in range(200)]


@pytest.mark.parametrize("exercise_id", CALCULATIONS)
def test_variants_agree_with_an_independent_calculation(exercise_id):
    for variant in variants(exercise_id):
        key = SimpleNamespace()
        CALCULATIONS[exercise_id](SimpleNamespace(**variant.givens), key)
        for name, value in vars(key).items():
            expected = value if isinstance(value, str | bool) else pytest.approx(value, rel=1e-8, abs=0)
            assert variant.values[name] == expected, (variant.seed, name)


@pytest.mark.parametrize("exercise_id", CALCULATIONS)
def test_verdicts_go_both_ways(exercise_id):
    for step in BANK[exercise_id].asked_steps:
        if not step.is_number:
            counts = Counter(variant.values[step.name] for variant in variants(exercise_id))
            assert max(counts.values()) <= 0.75 * counts.total(), (step.name, counts)


@pytest.mark.parametrize(
    ("exercise", "name", "typed", "diagnosis"),
    [
        ("oiled-overtightening", "F_V_oiled", "198,7 kN", "F_V_oiled.1"),
        ("oiled-overtightening", "tau_oiled", "461 N/mm²", "M_G_oiled.1"),
        ("oiled-overtightening", "sigma_v_oiled", "699 N/mm²", "sigma_v_oiled.1"),
        ("preload-scatter", "F_KR_min", "42,5 kN", "F_KR_min.1"),
        ("preload-scatter", "S_D", "3,77", "sigma_a.1"),
        ("preload-scatter", "S_D", "5,44", "sigma_a.2"),
        ("preload-scatter-given-force", "F_KR_min", "35,7 kN", "F_KR_min.1"),
        ("preload-scatter-given-force", "S_D", "5,03", "sigma_a.2"),
        ("preload-scatter-given-force", "S_D", "3,03", "sigma_a.1"),
        ("cylinder-head-load", "F_A", "16965 N", "A_K.1"),
        ("cylinder-head-load", "F_A", "18850 N", "F_total.1"),
        ("hydraulic-piston", "F_SA", "1305 N", "Phi_n.1"),
        ("hydraulic-piston", "F_A", "19242 N", "A_ring.1"),
        ("hydraulic-piston", "F_KR", "29407 N", "F_M_min.1"),
        ("vice-spindle", "M_t", "69,8 Nm", "M_t.1"),
        ("vice-spindle", "sigma_v_AB", "104,8 N/mm²", "tau_AB.1"),
        ("vice-spindle", "sigma_v_CD", "93,8 N/mm²", "sigma_v_CD.1"),
        ("expansion-sleeve", "S_D_new", "3,19", "Phi_new.1"),
        ("expansion-sleeve", "S_D_new", "5,94", "delta_S_new.1"),
        ("expansion-sleeve", "S_D", "3,22", "A_S.1"),
        ("stud-thermal-load", "F_th", "10427 N", "F_th.1"),
        ("stud-thermal-load", "S_F", "1,04", "sigma_v.1"),
        ("stud-thermal-load", "p", "102,6 N/mm²", "p.1"),
        ("flange-preload-limits", "sigma_a", "14,2 N/mm²", "sigma_a.1"),
        ("flange-preload-limits", "F_V_max", "75,5 kN", "F_V_max.1"),
        ("flange-preload-limits", "F_V_min", "28,8 kN", "F_V_min.1"),
        ("through-joint-preload", "F_M_max", "26,7 kN", "F_M_min.1"),
        ("through-joint-preload", "F_Z", "2,94 kN", "F_Z.1"),
        ("through-joint-preload", "f_Ao", "31,6 µm", "f_Ao.1"),
        ("through-joint-fatigue", "S_D_T", "11,2", "sigma_a_T.1"),
        ("through-joint-fatigue", "S_D_T", "7,48", "F_Aa.2"),
        ("through-joint-fatigue", "S_D_T", "9,66", "A_S.1"),
        ("tightening-torque", "F_max", "67,4 kN", "F_max.1"),
        ("tightening-torque", "M_A", "20,9 Nm", "M_A.1"),
        ("tightening-torque", "M_A", "24,6 Nm", "M_G.1"),
    ],
)
def test_typical_mistake_is_diagnosed(exercise, name, typed, diagnosis):
    part = grade(BANK[f"bolt-{exercise}"].original(), {name: typed}, "de").parts[name]
    assert (part.status, part.diagnosis) == ("wrong", diagnosis)


def test_exact_friction_angle_is_right_too():
    for variant in variants("bolt-tightening-torque")[:40]:
        v = SimpleNamespace(**variant.values)
        rho = atan(1.155 * v.mu_G)
        M_G = v.F_V * v.d_2 / 2 * tan(atan(v.P / pi / v.d_2) + rho)
        answers = {"rho": f"{degrees(rho):.2f}°", "M_G": f"{M_G:.2f} Nm", "M_A": f"{M_G + v.M_R:.2f} Nm"}
        parts = grade(variant, answers, "en").parts
        assert {parts[name].status for name in answers} == {"correct"}, variant.seed


@pytest.mark.parametrize(
    ("exercise", "name", "typed", "is_right"),
    [
        ("oiled-overtightening", "cause", "Kleinerer Reibwert, dadurch wird die Vorspannkraft zu hoch", True),
        ("oiled-overtightening", "cause", "Less friction, so the screws are overloaded in assembly", True),
        ("oiled-overtightening", "cause", "Mehr Reibung, also weniger Vorspannkraft", False),
        ("preload-scatter-given-force", "clamp_reason", "Von der minimalen Vorspannkraft", True),
        ("preload-scatter-given-force", "clamp_reason", "Größte Vorspannkraft", False),
        ("preload-scatter-given-force", "clamp_limit", "mit der erforderlichen Klemmkraft", True),
        ("preload-scatter-given-force", "fatigue_reason", "Die Spannungsamplitude", True),
        ("preload-scatter-given-force", "fatigue_reason", "Die Mittelspannung", False),
        ("preload-scatter-given-force", "fatigue_limit", "an der zulässigen Amplitude", True),
        ("vice-spindle", "easier", "längerer Hebel", True),
        ("vice-spindle", "easier", "Die Kurbel verlängern", True),
        ("vice-spindle", "easier", "Den Hebelarm vergrößern", True),
        ("vice-spindle", "easier", "Gewinde besser schmieren", True),
        ("vice-spindle", "easier", "größere Steigung", False),
        ("expansion-sleeve", "effects", "Geringere Zusatzkraft, aber auch weniger Restklemmkraft", True),
        ("expansion-sleeve", "effects", "The load factor drops and the fatigue safety rises", True),
        ("expansion-sleeve", "effects", "Steifere Schraube und größere Zusatzkraft", False),
        (
            "stud-thermal-load",
            "cylinder_model",
            "Der Zylinder ist zu steif",
            True,
        ),
        (
            "stud-thermal-load",
            "cylinder_model",
            "Das Material außerhalb des Druckkegels trägt nicht mit.",
            True,
        ),
        (
            "stud-thermal-load",
            "cylinder_model",
            "Das Modell ist zu weich",
            False,
        ),
    ],
)
def test_answer_in_own_words(exercise, name, typed, is_right):
    part = grade(BANK[f"bolt-{exercise}"].original(), {name: typed}, "de").parts[name]
    assert (part.status == "correct", part.points > 0) == (is_right, is_right), part
