"""The gearbox stages against an independent calculation in N, mm and minutes."""

from collections import defaultdict
from functools import cache
from math import acos, atan, cos, degrees, floor, gcd, hypot, log10, pi, radians, sin, sqrt, tan
from types import SimpleNamespace

import pytest
from pytest import approx

from exercises.bank import load_bank
from pruefstand.grading import grade
from solvers.ball_bearing_catalogue import RATINGS

TEETH = "gearbox-ratios-and-teeth"
KEYS = "gearbox-shafts-and-keys"
MODULES = "gearbox-modules-and-centre-distances"
SHIFT = "gearbox-profile-shift-and-contact-ratios"
FORCES = "gearbox-forces-and-bending-moments"
LIFE = "gearbox-bearing-life"
STRENGTH = "gearbox-shaft-strength"
BANK = load_bank()
SHAFTS = (1, 2, 3)

SERIES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
# The largest diameter, then b, h, t_1 and the shortest length.
KEY_ROWS = (
    *((22, 6, 6, 3.5, 14), (30, 8, 7, 4, 18), (38, 10, 8, 5, 22), (44, 12, 8, 5, 28), (50, 14, 9, 5.5, 36)),
    *((58, 16, 10, 6, 45), (65, 18, 11, 7, 50), (75, 20, 12, 7.5, 56), (85, 22, 14, 9, 63)),
)
KEY_LENGTHS = (14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140)
FACTOR_ROWS = (
    *((0.025, 0.22, 2.0), (0.04, 0.24, 1.8), (0.07, 0.27, 1.6)),
    *((0.13, 0.31, 1.4), (0.25, 0.37, 1.2), (0.5, 0.44, 1.0)),
)


@cache
def variants(exercise_id):
    return [BANK[exercise_id].variant(seed) for seed in range(40)]


def key_row(d):
    return next(row[1:] for row in KEY_ROWS if d <= row[0])


def torques(g):
    return zip(SHAFTS, (g.T_an * 1000 * i for i in (1, g.i_12, g.i_ges)), strict=True)


def numbered(n, **values):
    """An `N` in a name stands for the number."""
    return {name.replace("N", str(n)): value for name, value in values.items()}


def teeth(g, v):
    i_req = g.T_ab_req / g.T_an
    z_2, z_4 = floor(g.z_1 * g.i_12_chosen + 0.5), floor(g.z_3 * i_req / g.i_12_chosen + 0.5)
    i = z_2 * z_4 / (g.z_1 * g.z_3)
    assert sqrt(i_req) <= g.i_12_chosen <= 6
    assert all(abs(v[name] % 1 - 0.5) > 0.09 for name in ("z_2_calc", "z_4_calc"))
    yield {
        "i_ges_req": i_req,
        "i_34_req": i_req / g.i_12_chosen,
        "n_ab_req": g.n_an / i_req,
        "z_2": z_2,
        "z_4": z_4,
    }
    yield {"i_12": z_2 / g.z_1, "i_34": z_4 / g.z_3, "i_ges": i, "T_ab": g.T_an * i, "n_ab": g.n_an / i}
    yield {"torque_ratio": i / i_req, "torque_deviation": 100 * (i / i_req - 1)}


def keys(g, v):
    for n, T in torques(g):
        d = v[f"d_W{n}"]
        b, h, t, shortest = key_row(d)
        l_t = 2 * g.K_A * T * g.S_F / (d * (h - t) * g.R_e * g.n_P * {1: 1, 2: 0.75}[g.n_P])
        length = next(length for length in KEY_LENGTHS if length >= max(l_t + b, shortest))
        assert l_t <= 1.3 * d
        yield numbered(n, T_N=T / 1000, d_minN=(16 * g.K_A * T / pi / g.tau_tzul) ** (1 / 3))
        yield numbered(n, t_1_WN=t, l_tN=l_t)
        yield {f"b_P{n}": b, f"h_P{n}": h, f"l_P{n}_min": l_t + b, f"l_P{n}": length}


def modules(g, v):
    c = cos(radians(g.beta))
    b_1, b_3 = (2000 * g.T_an * i / (d**2 * g.B_zul) for i, d in ((1, g.d_W1), (g.z_2 / g.z_1, g.d_W2)))
    least = 1.8 * g.d_W1 * c / (g.z_1 - 2.5)
    m_12 = next(m for m in SERIES if m >= least)
    ideal = m_12 * (g.z_1 + g.z_2) / (g.z_3 + g.z_4)
    m_34 = min(SERIES, key=lambda m: abs(m - ideal))
    a_12, a_34 = m_12 * (g.z_1 + g.z_2) / 2 / c, m_34 * (g.z_3 + g.z_4) / 2 / c
    assert g.b_1 >= g.b_2 >= b_1
    assert g.b_3 >= g.b_4 >= b_3
    yield {
        "b_1_min": b_1,
        "b_3_min": b_3,
        "widths_ok": True,
        "a_12": a_12,
        "a_34": a_34,
        "delta_a": a_12 - a_34,
    }
    yield {"m_n12_calc": least, "m_n12": m_12, "m_n34_calc": ideal, "m_n34": m_34}
    yield {f"d_{n}": m * v[f"z_{n}"] / c for n, m in enumerate((m_12, m_12, m_34, m_34), 1)}


def shift(g, v):
    beta, alpha_n = radians(g.beta), radians(g.alpha_n)
    alpha_t = atan(tan(alpha_n) / cos(beta))
    a = g.m_n34 * (g.z_3 + g.z_4) / 2 / cos(beta)
    for first, m, b in ((1, g.m_n12, g.b_2), (3, g.m_n34, g.b_4)):
        z = v[f"z_{first}"], v[f"z_{first + 1}"]
        a_d = m * sum(z) / 2 / cos(beta)
        alpha_w = acos(a_d / a * cos(alpha_t))
        x_sum = (tan(alpha_w) - alpha_w - tan(alpha_t) + alpha_t) * sum(z) / 2 / tan(alpha_n)
        k, x = a - a_d - m * x_sum, (0, 0)
        if first == 1:
            z_n = [count / (1 - (sin(beta) * cos(alpha_n)) ** 2) / cos(beta) for count in z]
            x_1 = x_sum / 2 + (1 - x_sum) / 2 * log10(z[1] / z[0]) / log10(z_n[0] * z_n[1] / 100)
            x = x_1, x_sum - x_1
            assert -0.5 <= x_sum <= 1.2
            assert x_1 >= (17 - z_n[0]) / 17
            yield {
                "alpha_t": degrees(alpha_t),
                "alpha_wt": degrees(alpha_w),
                "a_w": a,
                "c_12_actual": g.c_star * m,
            }
            yield {"x_sum": x_sum, "x_1": x[0], "x_2": x[1], "k": k, "z_n1": z_n[0], "z_n2": z_n[1]}
        eps = 0
        for n, count, own_shift in zip((first, first + 1), z, x, strict=True):
            d = m * count / cos(beta)
            d_a, d_b = d + 2 * m * (1 + own_shift) + 2 * k, d * cos(alpha_t)
            eps += count / (2 * pi) * (tan(acos(d_b / d_a)) - tan(alpha_w))
            d_f = d - 2 * m * (1 + g.c_star - own_shift)
            yield numbered(n, d_aN=d_a, d_bN=d_b, d_fN=d_f, d_wN=d_b / cos(alpha_w))
        overlap = b * sin(beta) / pi / m
        yield numbered(f"{first}{first + 1}", eps_alphaN=eps, eps_betaN=overlap, eps_gammaN=eps + overlap)


def beam(span, loads):
    """Loads are (place, force, couple). Gives both reactions and the moments before and after each load."""
    at_b = sum(force * place + couple for place, force, couple in loads) / span
    at_a = sum(force for _, force, _ in loads) - at_b
    moments = []
    for index, (x, _, own_couple) in enumerate(loads):
        before = at_a * x + sum(couple - force * (x - place) for place, force, couple in loads[:index])
        moments.append((before, before + own_couple))
    return at_a, at_b, moments


def statics(g, v):
    """In kN and mm, which gives moments in N·m."""
    beta, F_1 = radians(g.beta), 2 * g.T_an / g.d_1
    F_3 = F_1 * g.d_2 / g.d_3
    radial = tan(radians(g.alpha_n)) / cos(beta)
    # Each gear: its number, place, tangential force with its sign, and the sense of its axial force.
    layouts = (
        (g.X_1 + g.X_2, [(1, g.X_1, F_1, 1)], 0),
        (g.X_3 + g.X_4 + g.X_5, [(2, g.X_3, -F_1, -1), (3, g.X_3 + g.X_4, F_3, 1)], 0),
        (g.X_6 + g.X_7, [(4, g.X_6, F_3, -1)], v.get("F_B", 0)),
    )
    for n, (span, gears, thrust) in zip(SHAFTS, layouts, strict=True):
        axial = {i: sense * abs(F) * tan(beta) for i, _, F, sense in gears}
        A_y, B_y, M_y = beam(span, [(x, abs(F) * radial, axial[i] * v[f"d_{i}"] / 2) for i, x, F, _ in gears])
        A_z, B_z, M_z = beam(span, [(x, F, 0) for _, x, F, _ in gears])
        A, B = hypot(A_y, A_z), hypot(B_y, B_z)
        peak = max(hypot(y, z[0]) for sides, z in zip(M_y, M_z, strict=True) for y in sides)
        yield numbered(n, F_AyN=A_y, F_ByN=B_y, F_AzN=A_z, F_BzN=B_z, F_RAN=A, F_RBN=B, M_bmaxN=peak)
        yield numbered(n, F_axN=thrust - sum(axial.values()), locating_N="A" if A <= B else "B")
        for (i, *_), y, z in zip(gears, M_y, M_z, strict=True):
            yield numbered(i, M_xy_gN_A=y[0], M_xy_gN_B=y[1], M_xz_gN=z[0])
    for n, F in ((1, F_1), (3, F_3)):
        yield numbered(n, F_TN=F, F_RN=F * radial, F_AN=F * tan(beta))


def load_factors(F_r, F_a, C_0):
    _, e, Y = min(FACTOR_ROWS, key=lambda row: abs(row[0] - F_a / C_0))
    return (0.56, Y, e) if F_a / F_r > e else (1, 0, e)


def life(g, v):
    for n, i in zip(SHAFTS, (1, g.i_12, g.i_ges), strict=True):
        millions_an_hour = 60 * g.n_an / i / 1e6
        F_r, P_L = sorted((v[f"F_RA{n}"], v[f"F_RB{n}"]))
        F_a = abs(v[f"F_ax{n}"])
        q = F_a / v[f"C_0_{n}F"]
        X, Y, e = load_factors(F_r, F_a, v[f"C_0_{n}F"])
        P_F, guess = X * F_r + Y * F_a, v[f"P_{n}F_est"]
        lives = [(v[f"C_{n}{kind}"] / P) ** 3 / millions_an_hour for kind, P in (("L", P_L), ("F", P_F))]
        factor = (g.L_10h_req * millions_an_hour) ** (1 / 3)
        assert min(lives) >= g.L_10h_req
        assert guess >= P_F
        assert q <= 0.5
        assert all(int(v[f"bearing_{n}{kind}"][2:]) * 5 == v[f"d_W{n}"] for kind in "LF")
        yield numbered(n, n_N=g.n_an / i, P_NL=P_L, C_erf_NL=factor * P_L, C_erf_NF=factor * guess)
        yield numbered(n, Fa_Fr_N=F_a / F_r, Fa_C0_N=q, e_N=e, X_NF=X, Y_NF=Y, P_NF=P_F)
        yield numbered(n, L_10h_NL=lives[0], L_10h_NF=lives[1], life_ok_N=True)


def strength(g, v):
    rough = min(1, 1 - 0.22 * log10(g.R_z) * (log10(g.R_m / 20) - 1))
    for n, T in torques(g):
        d = v[f"d_W{n}"]
        core = d - key_row(d)[2]
        sigma, tau = g.K_A * 1000 * v[f"M_bmax{n}"] / (0.012 * (d + core) ** 3), g.K_A * T / (0.2 * core**3)
        K_t, K_g = 1 - 0.26 * log10(max(core, 16) / 16), 1 - 0.2 * log10(core / 7.5) / log10(20)
        S_F = g.n_pl * g.R_p02N * K_t / sqrt(sigma**2 + 3 * tau**2)
        bending = K_t * g.sigma_bWN * g.K_V / (g.beta_kb / K_g + 1 / rough - 1)
        torsion = K_t * g.tau_tWN * g.K_V / (g.beta_kt / K_g + 1 / (0.575 * rough + 0.425) - 1)
        S_D = 1 / hypot(sigma / bending, tau / torsion)
        assert abs(S_D / (g.S_Dmin * g.S_z) - 1) > 0.029
        yield numbered(
            n, sigma_baN=sigma, tau_taN=tau, sigma_bGWN=bending, tau_tGWN=torsion, S_FN=S_F, S_DN=S_D
        )
        yield numbered(n, static_ok_N=g.S_Fmin <= S_F, fatigue_ok_N=g.S_Dmin * g.S_z <= S_D)


STAGES = {
    TEETH: teeth,
    KEYS: keys,
    MODULES: modules,
    SHIFT: shift,
    FORCES: statics,
    LIFE: life,
    STRENGTH: strength,
}


def close_to(value, share):
    return value if isinstance(value, str | bool) else approx(value, rel=share)


def calculated(calculation, values):
    return {name: x for found in calculation(SimpleNamespace(**values), values) for name, x in found.items()}


@pytest.mark.parametrize("exercise_id", STAGES)
def test_variants_agree_with_an_independent_calculation(exercise_id):
    for variant in variants(exercise_id):
        expected = calculated(STAGES[exercise_id], variant.values)
        for name, value in expected.items():
            assert variant.values[name] == close_to(value, 1e-7), (variant.seed, name)


@pytest.mark.parametrize("exercise_id", STAGES)
def test_every_variant_is_part_of_a_buildable_gearbox(exercise_id):
    for variant in variants(exercise_id):
        v = variant.values
        g = SimpleNamespace(**v)
        assert min(g.z_1, g.z_3) >= 17
        assert gcd(int(g.z_1), int(g.z_2)) == gcd(int(g.z_3), int(g.z_4)) == 1
        gap = (g.m_n12 * (g.z_1 + g.z_2) - g.m_n34 * (g.z_3 + g.z_4)) / 2 / cos(radians(g.beta))
        assert -1.2 <= gap / g.m_n12 <= 0.5
        for n, i in zip(SHAFTS, (1, g.z_2 / g.z_1, g.z_2 / g.z_1 * g.z_4 / g.z_3), strict=True):
            if d := v.get(f"d_W{n}"):
                assert d % 5 == 0
                # The ratios are handed over rounded.
                assert pi / 16 * (d - key_row(d)[2]) ** 3 * g.tau_tzul >= 999 * g.K_A * g.T_an * i
        if "X_4" in v:
            assert g.X_4 > g.X_2 + g.X_6
            assert min(g.X_1, g.X_2) > g.b_1 / 2


@pytest.mark.parametrize(("exercise_id", "prefixes"), [(LIFE, ("F_R", "F_ax")), (STRENGTH, ("M_bmax",))])
def test_handed_over_loads_are_those_of_the_hidden_gearbox(exercise_id, prefixes):
    for variant in variants(exercise_id):
        loads = {name: x for name, x in variant.givens.items() if name.startswith(prefixes)}
        expected = calculated(statics, variant.values)
        assert len(loads) >= 3
        assert loads == approx({name: expected[name] for name in loads}, rel=1e-3)


def test_a_name_means_the_same_thing_in_every_stage():
    found = defaultdict(list)
    for exercise_id in STAGES:
        for name, value in BANK[exercise_id].original().values.items():
            found[name].append((BANK[exercise_id].quantities[name].unit.text, value))
    for name, ((unit, value), *others) in found.items():
        assert others == [(unit, close_to(value, 1e-3))] * len(others), name


def marked(exercise_id, name, typed):
    return grade(BANK[exercise_id].original(), {name: typed}, "en").parts[name]


@pytest.mark.parametrize(
    ("exercise_id", "name", "typed", "diagnosis"),
    [
        (TEETH, "i_34_req", "9.05", "i_34_req.1"),
        (TEETH, "z_2", "98", "z_2.1"),
        (TEETH, "z_4", "78", "z_4.1"),
        (TEETH, "n_ab", "26070 1/min", "n_ab.1"),
        (KEYS, "d_min1", "17.2 mm", "d_min1.1"),
        (KEYS, "l_t3", "20.25 mm", "l_t3.1"),
        (KEYS, "l_P3", "50 mm", "l_P3_min.1"),
        (KEYS, "b_P1", "10 mm", "b_P1.1"),
        (MODULES, "d_1", "62.5 mm", "d_1.1"),
        (MODULES, "a_34", "219.22 mm", "m_n34.1"),
        (MODULES, "b_3_min", "12.3 mm", "T_2.1"),
        (SHIFT, "d_b1", "62.50 mm", "d_b1.1"),
        (SHIFT, "alpha_wt", "21.646°", "alpha_wt.1"),
        (SHIFT, "d_f4", "246.21 mm", "d_f4.1"),
        (SHIFT, "eps_beta12", "1.298", "eps_beta12.1"),
        (SHIFT, "eps_alpha34", "1.705", "g_alpha34.1"),
        (FORCES, "F_Bz2", "3.648 kN", "F_Bz2.1"),
        (FORCES, "F_By1", "0.323 kN", "F_By1.1"),
        (FORCES, "F_R1", "0.547 kN", "F_R1.1"),
        (LIFE, "P_3F", "2.825 kN", "P_3F.1"),
        (LIFE, "L_10h_2F", "467900 h", "n_2.2"),
        (LIFE, "L_10h_1L", "1153400 h", "L_10h_1L.1"),
        (STRENGTH, "S_D1", "9.03", "S_D1.1"),
        (STRENGTH, "S_D1", "3.28", "S_D1.2"),
        (STRENGTH, "W_t1", "5301 mm^3", "W_t1.1"),
    ],
)
def test_typical_mistakes_are_diagnosed(exercise_id, name, typed, diagnosis):
    part = marked(exercise_id, name, typed)
    assert (part.status, part.diagnosis) == ("wrong", diagnosis)


@pytest.mark.parametrize(
    ("exercise_id", "name", "typed"),
    [
        (KEYS, "key_1", "DIN 6885 A8x7x18"),
        (KEYS, "key_3", "Passfeder DIN 6885-1 – A 18 × 11 × 63"),
        (LIFE, "designation_1L", "6006"),
        (LIFE, "designation_1F", "6306-2RS"),
        (LIFE, "designation_2F", "6209"),
        (LIFE, "designation_3F", "Rillenkugellager 6212"),
        (LIFE, "bearing_data", "Lagerbezeichnung und Lebensdauer in Stunden"),
        (LIFE, "bearing_data", "bearing type, dynamic load rating"),
        (MODULES, "narrower_wheel", "Damit trotz Montagetoleranzen die ganze Zahnbreite trägt"),
        (MODULES, "narrower_wheel", "to allow for axial misalignment"),
        (MODULES, "closing_the_gap", "mit einer Profilverschiebung"),
        (SHIFT, "shifted_stage", "Weil dort die Kräfte geringer sind"),
        (SHIFT, "shifted_stage", "the torque is lower there"),
        (SHIFT, "gear_data", "Normalmodul, Zähnezahl, Kopfkreisdurchmesser"),
    ],
)
def test_right_answers_in_other_words(exercise_id, name, typed):
    assert marked(exercise_id, name, typed).status == "correct"


def test_any_bearing_of_the_bore_is_right_unless_it_is_too_weak():
    outcomes = set()
    for variant in variants(LIFE)[:12]:
        v = variant.values
        F_r, F_a = min(v["F_RA3"], v["F_RB3"]), abs(v["F_ax3"])
        for name, bore, _, _, C, C_0 in RATINGS.rows:
            if abs(bore - v["d_W3"]) <= 5:
                X, Y, _ = load_factors(F_r, F_a, C_0)
                hours = (C / (X * F_r + Y * F_a)) ** 3 * 1e6 / (60 * v["n_an"] / v["i_ges"])
                fits, lasts = bore == v["d_W3"], hours >= v["L_10h_req"]
                part = grade(variant, {"designation_3F": name}).parts["designation_3F"]
                assert part.status == ("correct" if fits and lasts else "wrong"), (variant.seed, name)
                outcomes.add((fits, lasts))
    assert len(outcomes) == 4
