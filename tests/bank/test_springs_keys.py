"""The keys of the spring exercises against a calculation of their own, in N and mm."""

from itertools import product
from math import ceil, floor, pi, radians, sqrt
from types import SimpleNamespace

import pytest

from exercises.bank import load_bank
from pruefstand.grading import grade

BANK = load_bank()
SEEDS = range(40)
NESTED, EQUAL, BUFFER = "spring-nested-set-design", "spring-parallel-equal-stress", "spring-preloaded-buffer"
VALVE, TRAIN, PUMP = "spring-valve-yield-and-fatigue", "spring-valve-train", "spring-pump-valve"
BEAM, WRENCH = "spring-beam-between-four-springs", "spring-torque-wrench-torsion-bar"


def rate(G, d, D, i):
    return G * d**4 / (8 * D**3 * i)


def stress(F, D, d):
    return (F * D / 2) / (pi * d**3 / 16)


def bergstraesser(D, d):
    return (4 * D + 2 * d) / (4 * D - 3 * d)


def goodman(g, lower):
    return min(g.tau_kO_0 + g.q * lower, g.tau_kO_max)


def nested(g):
    c_1, c_ges = rate(g.G, g.d_1, g.D_m1, g.i_f1), g.F_ges / g.f_neu
    tau_1, c_2 = stress(g.F_max, g.D_m1, g.d_1), c_ges - c_1
    F_1, F_2 = c_1 * g.f_neu, c_2 * g.f_neu
    D_m2 = stress(F_1, g.D_m1, g.d_1) / stress(F_2, 1, g.d_2)
    D = max(size for size in (20, 25, 32, 40, 50, 63, 80) if size <= D_m2)
    c_2_chosen = rate(g.G, g.d_2, D, g.i_f2_chosen)
    f_set, clearance = g.F_ges / (c_1 + c_2_chosen), (g.D_m1 - g.d_1 - D - g.d_2) / 2
    assert c_2 > 0 and g.f_neu <= g.s_n1 and abs(clearance) > 0.2
    assert 4 <= g.D_m1 / g.d_1 <= 20 and 4 <= D / g.d_2 <= 20
    assert g.i_f2_chosen in (3.5, 5.5, 8.5, 12.5, 18.5)
    return {
        "M_t1": g.F_max * g.D_m1 / 2000, "W_t1": pi * g.d_1**3 / 16, "tau_1": tau_1,
        "stress_ok": tau_1 <= g.tau_zul, "c_1": c_1, "f_max": g.F_max / c_1,
        "travel_1_ok": g.F_max / c_1 <= g.s_n1, "c_ges": c_ges, "c_2": c_2, "F_1": F_1, "F_2": F_2,
        "D_m2": D_m2, "i_f2": rate(g.G, g.d_2, D_m2, 1) / c_2, "D_m2_chosen": D,
        "i_f2_req": rate(g.G, g.d_2, D, 1) / c_2, "c_2_chosen": c_2_chosen, "f_set": f_set,
        "design_travel_ok": f_set <= g.f_neu, "standard_travel_ok": f_set <= min(g.s_n1, g.s_n2),
        "clearance": clearance, "can_be_nested": clearance > 0,
    }  # fmt: skip


def equal_stress(g):
    per_newton = stress(1, g.D_m1, g.d_1), stress(1, g.D_m2, g.d_2)
    tau = g.F_ges / sum(1 / each for each in per_newton)
    F_1, F_2 = (tau / each for each in per_newton)
    i_1, i_2 = rate(g.G, g.d_1, g.D_m1, 1) * g.f / F_1, rate(g.G, g.d_2, g.D_m2, 1) * g.f / F_2
    f_V = g.f * g.F_V / g.F_ges
    assert g.F_ges > g.F_V and g.D_m2 + g.d_2 < g.D_m1 - g.d_1 and min(i_1, i_2) >= 2
    assert 4 <= g.D_m1 / g.d_1 <= 20 and 4 <= g.D_m2 / g.d_2 <= 20
    return {
        "force_ratio": F_1 / F_2, "coil_ratio": i_1 / i_2, "F_1": F_1, "F_2": F_2, "tau_id": tau,
        "i_f1": i_1, "i_f2": i_2, "c_1": F_1 / g.f, "c_2": F_2 / g.f, "c_ges": g.F_ges / g.f, "f_V": f_V,
        "W_V": g.F_V * f_V / 2000, "W_ges": g.F_ges * g.f / 2000,
        "W_B": (g.F_V + g.F_ges) * (g.f - f_V) / 2000,
    }  # fmt: skip


def valve(g, k_off=0, limit_off=0, top_off=0):
    c, k = rate(g.G, g.d, g.D_m, g.i_f), bergstraesser(g.D_m, g.d) + k_off
    lower, upper = (k * stress(F, g.D_m, g.d) for F in (g.F_V, g.F_V + c * g.h_H))
    limit, top, stroke = goodman(g, lower) + limit_off, g.tau_kO_max + top_off, upper - lower
    assert lower < limit
    return {
        "c": c, "F_H": c * g.h_H, "k": k, "tau_u": lower / k, "tau_ku": lower, "tau_kh": stroke,
        "tau_ko": upper, "tau_zul": top, "no_yield": upper <= top, "tau_kO_zul": limit,
        "tau_kh_req": g.S_D_req * stroke, "tau_kO_req": lower + g.S_D_req * stroke,
        "S_D": (limit - lower) / stroke, "fatigue_ok": limit >= lower + g.S_D_req * stroke,
    }  # fmt: skip


def beam(g, limit_off=0):
    c = rate(g.G, g.d, g.D_m, g.i_f)
    F_V, F_loaded = c * g.f_V / 2, c * (g.f_V / 2 + g.f_B)
    tau_u, tau_o = stress(F_V, g.D_m, g.d), stress(F_loaded, g.D_m, g.d)
    limit = goodman(g, g.k * tau_u) + limit_off
    assert g.f_B < g.f_V / 2 and g.k * tau_u < limit
    assert g.k == pytest.approx(bergstraesser(g.D_m, g.d), abs=0.0051)
    return {
        "c": c, "F_V": F_V, "F_loaded": F_loaded, "F_relieved": c * (g.f_V / 2 - g.f_B),
        "F_B": 4 * c * g.f_B, "tau_u": tau_u, "tau_ku": g.k * tau_u, "tau_o": tau_o, "tau_ko": g.k * tau_o,
        "tau_kO_zul": limit, "S_D": (limit / g.k - tau_u) / (tau_o - tau_u),
        "omega_0": sqrt(4000 * c / g.m_B),
    }  # fmt: skip


def wrench(g):
    M, tau_zul = 1000 * g.M_d, g.tau_t_schw / g.S
    d_min = (16 * M / (pi * tau_zul)) ** (1 / 3)
    d = ceil(d_min)
    tau_t = 16 * M / (pi * d**3)
    length = g.G * radians(g.phi) * d / (2 * tau_t)
    assert abs(d_min - round(d_min)) >= 0.03
    return {
        "tau_zul": tau_zul, "d_min": d_min, "d": d, "tau_t": tau_t, "l_exact": length,
        "l": floor(length + 0.5), "L_exact": M / g.F_H, "L": ceil(M / g.F_H),
    }  # fmt: skip


def buffer(g):
    c_1, c_2 = (rate(g.G, d, g.D_m, g.i_f) for d in (g.d_1, g.d_2))
    F_1 = max(0, g.F_V - g.F * c_1 / (c_1 + c_2))
    F_2, F_lift = g.F + F_1, g.F_V * (1 + c_2 / c_1)
    assert abs(g.F / F_lift - 1) >= 0.03 and abs(F_1 / g.F_V - 0.5) > 0.05
    return {
        "c_1": c_1, "c_2": c_2, "c_ges": c_1 + c_2, "F_lift": F_lift, "lifts_off": F_1 == 0,
        "s": (F_2 - g.F_V) / c_2, "F_1": F_1, "F_2": F_2, "F_h1": g.F_V - F_1, "F_h2": F_2 - g.F_V,
        "tau_h1": stress(g.F_V - F_1, g.D_m, g.d_1), "tau_h2": stress(F_2 - g.F_V, g.D_m, g.d_2),
    }  # fmt: skip


def train(g, k_off=0, limit_off=0, top_off=0):
    c, k, F_H = rate(g.G, g.d, g.D_m, g.i_f), bergstraesser(g.D_m, g.d) + k_off, g.c_given * g.u_H
    tau_o, lower = stress(g.F_V + F_H, g.D_m, g.d), k * stress(g.F_V, g.D_m, g.d)
    limit, top = goodman(g, lower) + limit_off, g.tau_kO_max + top_off
    S_D = (limit - lower) / (g.tau_ko_given - lower)
    assert lower < min(limit, g.tau_ko_given)
    assert 0.02 < abs(g.c_given / c - 1) < 0.2
    assert 0.02 < abs(g.tau_ko_given / ((k - k_off) * tau_o) - 1) < 0.12
    return {
        "c_F": c, "F_H": F_H, "k": k, "M_t": (g.F_V + F_H) * g.D_m / 2000, "W_t": pi * g.d**3 / 16,
        "tau_o": tau_o, "tau_ko": k * tau_o, "tau_zul": top, "stress_ok": k * tau_o <= top, "tau_ku": lower,
        "tau_kh": g.tau_ko_given - lower, "tau_kO_zul": limit, "S_D": S_D, "fatigue_ok": g.S_D_req <= S_D,
    }  # fmt: skip


def pump(g, limit_off=0):
    c, k = rate(g.G, g.d, g.D_m, g.i_g - g.i_end), bergstraesser(g.D_m, g.d)
    tau_u, tau_o = stress(g.F_zu, g.D_m, g.d), stress(g.F_off, g.D_m, g.d)
    limit, tau_zul = goodman(g, k * tau_u) + limit_off, g.R_m / sqrt(3)
    assert g.F_off > g.F_zu and 4 <= g.D_m / g.d <= 20 and k * tau_u < limit - limit_off <= tau_zul
    return {
        "i_f": g.i_g - g.i_end, "c": c, "f_zu": g.F_zu / c, "f_off": g.F_off / c,
        "s_h": (g.F_off - g.F_zu) / c, "M_th": (g.F_off - g.F_zu) * g.D_m / 2000, "W_t": pi * g.d**3 / 16,
        "tau_h": tau_o - tau_u, "w": g.D_m / g.d, "k": k, "tau_kh": k * (tau_o - tau_u), "tau_u": tau_u,
        "tau_ku": k * tau_u, "tau_ko": k * tau_o, "tau_zul": tau_zul, "no_yield": k * tau_o <= tau_zul,
        "tau_kO_zul": limit, "tau_kH_zul": limit - k * tau_u,
        "S_D": (limit / k - tau_u) / (tau_o - tau_u), "fatigue_ok": k * tau_o <= limit,
    }  # fmt: skip


CALCULATIONS = {
    NESTED: nested, EQUAL: equal_stress, VALVE: valve, BEAM: beam,
    WRENCH: wrench, BUFFER: buffer, TRAIN: train, PUMP: pump,
}  # fmt: skip


def calculated(variant, **misreadings):
    return CALCULATIONS[variant.exercise.id](SimpleNamespace(**variant.givens), **misreadings)


@pytest.mark.parametrize("exercise_id", list(CALCULATIONS))
def test_keys_agree_with_an_independent_calculation(exercise_id):
    for seed in SEEDS:
        variant = BANK[exercise_id].variant(seed)
        expected = calculated(variant)
        assert {name: variant.values[name] for name in expected} == pytest.approx(expected, rel=1e-9), seed


@pytest.mark.parametrize("exercise_id", [NESTED, VALVE, BUFFER, TRAIN, PUMP])
def test_verdicts_go_both_ways(exercise_id):
    variants = [BANK[exercise_id].variant(seed).values for seed in range(200)]
    for name in (name for name, value in variants[0].items() if isinstance(value, bool)):
        assert 50 <= sum(values[name] for values in variants) <= 150, name


@pytest.mark.parametrize("exercise_id", [VALVE, BEAM, TRAIN, PUMP])
def test_original_charts_show_the_original_readings(exercise_id):
    original = BANK[exercise_id].original()
    values = SimpleNamespace(**original.values)
    assert goodman(values, values.tau_ku) == pytest.approx(values.tau_kO_zul, abs=0.5)
    assert bergstraesser(values.D_m, values.d) == pytest.approx(values.k, abs=0.015)


ONE_CELL = {"k_off": (-0.0199, 0.0199), "limit_off": (-19.9, 19.9), "top_off": (-19.9, 19.9)}


@pytest.mark.parametrize(
    ("exercise_id", "readings"),
    [(VALVE, list(ONE_CELL)), (TRAIN, list(ONE_CELL)), (BEAM, ["limit_off"]), (PUMP, ["limit_off"])],
)
def test_reading_one_grid_cell_off_costs_nothing_and_turns_no_verdict(exercise_id, readings):
    for seed, offsets in product(SEEDS, product(*(ONE_CELL[name] for name in readings))):
        variant = BANK[exercise_id].variant(seed)
        own = calculated(variant, **dict(zip(readings, offsets, strict=True)))
        answers = variant.model_answers("en")
        for name in own.keys() & answers.keys():
            if isinstance(own[name], bool):
                assert own[name] == variant.values[name], (seed, name)
            else:
                answers[name] = f"{own[name]:.5f} {variant.exercise.steps[name].unit.text}"
        statuses = {part.status for part in grade(variant, answers, "en").parts.values()}
        assert statuses == {"correct"}, (seed, offsets)


@pytest.mark.parametrize(
    ("exercise_id", "name", "typed", "diagnosis"),
    [
        (NESTED, "c_1", "163,8 N/mm", "c_1.1"),
        (NESTED, "F_2", "235 N", "F_1.1"),
        (NESTED, "clearance", "6,5 mm", "clearance.1"),
        (NESTED, "clearance", "5,65 mm", "clearance.2"),
        (EQUAL, "W_ges", "5,58 J", "W_ges.1"),
        (EQUAL, "W_ges", "2,48 J", "W_ges.2"),
        (EQUAL, "tau_id", "557 N/mm²", "F_1.1"),
        (EQUAL, "tau_id", "534,8 N/mm²", "tau_id.1"),
        (VALVE, "S_D", "1,74", "tau_ku.1"),
        (VALVE, "S_D", "1,05", "S_D.1"),
        (VALVE, "S_D", "2,46", "S_D.2"),
        (BEAM, "F_B", "416 N", "F_B.1"),
        (BEAM, "omega_0", "83,3 1/s", "c_ges.1"),
        (BEAM, "omega_0", "3,72 1/s", "omega_0.1"),
        (BEAM, "S_D", "1,30", "S_D.1"),
        (WRENCH, "l", "473 mm", "l_exact.1"),
        (WRENCH, "l", "432 mm", "d.1"),
        (WRENCH, "l", "297 mm", "l_exact.2"),
        (BUFFER, "c_ges", "18,75 N/mm", "c_ges.1"),
        (BUFFER, "c_ges", "12,41 N/mm", "c_ges.2"),
        (BUFFER, "tau_h1", "244,5 N/mm²", "F_1.1"),
        (BUFFER, "tau_h2", "165,0 N/mm²", "F_2.1"),
        (TRAIN, "tau_ko", "323 N/mm²", "M_t.1"),
        (TRAIN, "S_D", "1,38", "tau_ku.1"),
        (TRAIN, "S_D", "1,27", "S_D.1"),
        (PUMP, "c", "15,41 N/mm", "i_f.1"),
        (PUMP, "tau_h", "656,5 N/mm²", "M_th.1"),
        (PUMP, "S_D", "1,49", "S_D.2"),
    ],
)
def test_typical_mistakes_are_diagnosed(exercise_id, name, typed, diagnosis):
    part = grade(BANK[exercise_id].original(), {name: typed}, "de").parts[name]
    assert (part.status, part.diagnosis) == ("wrong", diagnosis)


def test_order_follows_the_diameter_that_the_student_chose():
    answers = {"D_m2": "39,4 mm", "D_m2_chosen": "32 mm", "order": "Druckfeder DIN 2098 – 6,3 x 32 x 12,5"}
    parts = grade(BANK[NESTED].original(), answers, "de").parts
    assert [parts[name].status for name in answers] == ["wrong", "follow-through", "follow-through"]


@pytest.mark.parametrize(
    ("advantage", "drawback", "points"),
    [
        ("Vorteil: große Kräfte auf kleinem Raum.", "Nachteil: teuer in der Herstellung", 2),
        ("gut kombinierbar", "geringer Federweg", 2),
        ("+ geringer Platzbedarf", "- Reibung zwischen den Tellern", 2),
        ("very high forces", "only a small deflection", 2),
        ("They are compact", "expensive to make", 2),
        ("kompakt", "", 1),
        ("großer Federweg", "nur kleine Kräfte", 0),
    ],
)
def test_disc_spring_answers_in_students_words(advantage, drawback, points):
    answers = {"disc_springs": advantage, "disc_drawback": drawback}
    result = grade(BANK["theory-spring-types"].original(), answers, "de")
    assert (result.points, result.needs_review) == (points, False)
