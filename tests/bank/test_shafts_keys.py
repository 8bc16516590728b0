"""The keys of shafts, bearings and hubs, calculated again in newtons and millimetres without the engine."""

from collections import Counter
from math import atan2, ceil, cos, degrees, hypot, pi, radians, sin, sqrt
from types import SimpleNamespace

import pytest

from exercises.bank import load_bank
from pruefstand.grading import grade

BANK = load_bank()
SEEDS = range(40)


def apart(a, b, share):
    return abs(a - b) >= share * min(abs(a), abs(b))


def shoulder(d, D, r):
    t = (D - d) / 2
    return 1 + (0.62 * r / t + 11.6 * r / d * (1 + 2 * r / d) ** 2 + 0.2 * (r / t) ** 3 * d / D) ** -0.5


def notch_comparison(g):
    groove = 1 + (0.2 * g.r_2 / g.t_2 + 5.5 * g.r_2 / g.d_2 * (1 + 2 * g.r_2 / g.d_2) ** 2) ** -0.5
    key = {"M_m": (g.M_max + g.M_min) / 2, "M_a": (g.M_max - g.M_min) / 2}
    for i, alpha, n, d in ((1, shoulder(g.d_1, g.D_1, g.r_1), g.n_1, g.d_1), (2, groove, g.n_2, g.d_2)):
        assert 1 <= n < alpha <= 6
        W = pi * d**3 / 32
        key |= {f"alpha_{i}": alpha, f"beta_{i}": alpha / n, f"W_b{i}": W}
        key |= {f"sigma_m{i}": alpha * key["M_m"] * 1e3 / W, f"sigma_a{i}": alpha / n * key["M_a"] * 1e3 / W}
    for verdict, one, two in (("milder_notch", "beta_1", "beta_2"), ("better_shaft", "sigma_a1", "sigma_a2")):
        assert apart(key[one], key[two], 0.05)
        key[verdict] = "shoulder" if key[one] < key[two] else "groove"
    assert (key["sigma_m1"] < key["sigma_m2"]) == (key["better_shaft"] == "shoulder")
    return key


def washing_machine(g):
    W, alpha = pi * g.d**3 / 32, shoulder(g.d, g.D, g.r)
    F_z = g.m_laundry * g.d_drum / 2000 * (pi * g.n_drum / 30) ** 2
    F_G = (g.m_drum + g.m_laundry) * g.g
    static, dynamic = g.A_II_given * g.l_AB / 1e3, g.A_I_given * g.l_AB / 1e3
    assert g.A_II_given / F_z == pytest.approx(g.A_I_given / F_G, rel=0.011)
    assert g.M_bm_given < static and g.M_ba_given < dynamic
    assert 0.7 <= g.d / g.D <= 0.9 and 0.2 <= 2 * g.r / (g.D - g.d) <= 1
    return {
        "F_z": F_z,
        "F_G": F_G,
        "static_load": "centrifugal",
        "M_b_static": static,
        "M_b_dynamic": dynamic,
        "sigma_ba": g.M_ba_given * 1e3 / W,
        "sigma_bm": g.M_bm_given * 1e3 / W,
        "r_over_t": 2 * g.r / (g.D - g.d),
        "d_over_D": g.d / g.D,
        "alpha_k": alpha,
        "beta_k": alpha / g.n_support,
        "sigma_ba_notch": alpha / g.n_support * g.M_ba_given * 1e3 / W,
    }


def fatigue_safety(g):
    axial, torsion, bending = (
        4e3 * g.F_ax / pi / g.d**2,
        16e3 * g.M_t / pi / g.d**3,
        32e3 * g.M_b / pi / g.d**3,
    )
    safety = g.sigma_bADK / bending
    assert apart(safety, g.S_min, 0.03)
    return {
        "sigma_zdm": axial,
        "tau_tm": torsion,
        "sigma_ba": bending,
        "sigma_mv": sqrt(axial**2 + 3 * torsion**2),
        "S_D": safety,
        "fatigue_safe": safety >= g.S_min,
    }


def bevel_gear_statics(g):
    axial, radial = (1e3 * g.F_2 * part(radians(g.alpha)) for part in (sin, cos))
    places = {"wheel 2": 0, "bearing A": g.a, "wheel 3": g.a + g.b, "wheel 4": g.a + g.b + g.c}
    upwards = [(0, -radial), (places["wheel 3"], -1e3 * g.F_3), (places["wheel 4"], 1e3 * g.F_4)]

    def moment(at):
        return (axial * g.D / 2 + sum(force * (at - x) for x, force in upwards if x < at)) / 1e3

    span = g.b + g.c + g.e
    A_y = -1e3 * moment(g.a + span) / span
    upwards.append((g.a, A_y))
    (second, _), (largest, location) = sorted((abs(moment(x)), name) for name, x in places.items())[-2:]
    assert apart(largest, second, 0.03)
    return dict(zip(("M_2", "M_A", "M_3", "M_4"), map(moment, places.values()), strict=True)) | {
        "F_2x": axial,
        "F_2y": radial,
        "F_B": -sum(force for _, force in upwards),
        "F_Ax": -axial,
        "F_Ay": A_y,
        "F_A": hypot(axial, A_y),
        "alpha_A": degrees(atan2(A_y, -axial)) % 360,
        "M_bmax": largest,
        "location": location,
    }


def torsion_diameter(g):
    omega, torque = pi * g.n / 30, g.F_Z * g.D / 2
    W = 1e6 * g.P_given / omega / g.tau_allow
    assert 1.02 < 1e3 * g.P_given / (torque * omega) < 1.2
    return {
        "M_t": torque,
        "P": torque * omega / 1e3,
        "M_t_design": 1e3 * g.P_given / omega,
        "W_p_required": W,
        "d_required": (16 * W / pi) ** (1 / 3),
    }


def hollow_weight_saving(g):
    outer = (16 * g.W_p / pi / (1 - g.k**-4)) ** (1 / 3)
    assert min((g.d_a_given**4 - g.d_i_given**4) / g.d_a_given, g.d_given**3) * pi / 16 >= g.W_p
    hollow, solid = pi / 4 * (g.d_a_given**2 - g.d_i_given**2), pi / 4 * g.d_given**2
    return {
        "d_a": outer,
        "d_i": outer / g.k,
        "A_hollow": hollow,
        "A_solid": solid,
        "saving": 100 - 100 * hollow / solid,
    }


def overhung_reactions(g):
    B_y = (g.F_u * g.a + g.F_1 * (g.a + g.b + g.c)) / (g.a + g.b)
    drum, at_B = (B_y * g.b - g.F_1 * (g.b + g.c)) / 1e3, -g.F_1 * g.c / 1e3
    return {
        "B_x": g.F_a,
        "A_y": g.F_u + g.F_1 - B_y,
        "B_y": B_y,
        "M_t": g.F_u * g.d / 2e3,
        "N_overhang": -g.F_a,
        "M_b_drum": drum,
        "M_b_B": at_B,
        "M_bmax": max(abs(drum), abs(at_B)),
    }


def thrust_collar(g):
    axial = 1e3 * g.F_2 * sin(radians(g.alpha))
    collar = sqrt(g.d**2 + 4 * axial / g.p_allow / pi)
    assert collar >= 1.1 * g.d
    return {"F_ax": axial, "A_required": axial / g.p_allow, "d_collar": collar}


def life_interpolation(g):
    rows = [
        (0.3, 0.22, 2),
        (0.5, 0.24, 1.8),
        (0.9, 0.28, 1.6),
        (1.6, 0.32, 1.4),
        (3, 0.36, 1.2),
        (6, 0.43, 1),
    ]
    q, ratio = g.f_0 * g.F_a_given / g.C_0, g.F_a_given / g.F_r_given
    low, high = [row for row in rows if row[0] <= q][-1], next(row for row in rows if row[0] > q)
    e, Y = (low[i] + (high[i] - low[i]) * (q - low[0]) / (high[0] - low[0]) for i in (1, 2))
    X, Y = (0.56, Y) if ratio > e else (1, 0)
    load = X * g.F_r_given + Y * g.F_a_given
    hours = (g.C / load) ** 3 * 1e6 / 60 / g.n
    assert g.F_a_given < g.C_0 / 2 and load < g.C / 2
    assert apart(ratio, e, 0.05) and apart(hours, g.L_low, 0.05) and apart(hours, g.L_high, 0.05)
    return {
        "relative_axial_load": q,
        "e": e,
        "load_ratio": ratio,
        "X": X,
        "Y": Y,
        "P": load,
        "L_10": (g.C / load) ** 3,
        "L_10h": hours,
        "in_range": g.L_low <= hours <= g.L_high,
    }


def seal_selection(g):
    key = {}
    for i, n in enumerate((g.n_1, g.n_2, g.n_3, g.n_4), start=1):
        v = pi * g.d * n / 60e3
        assert apart(v, g.v_felt_max, 0.05) and apart(v, g.v_lip_max, 0.05)
        seal = "radial shaft seal" if v < g.v_lip_max else "none"
        key |= {f"v_{i}": v, f"seal_{i}": "felt ring" if i in (2, 3) and v < g.v_felt_max else seal}
    return key


def splined_shaft(g):
    profiles = ["6x23x26", "6x26x30", "6x28x32", "8x32x36", "8x36x40", "8x42x46", "8x46x50", "8x52x58"]
    assert f"{g.i:g}x{g.d:g}x{g.D:g}" in profiles
    torque = 30e3 * g.P / pi / g.n
    length = 8e3 * torque / ((g.D**2 - g.d**2) * g.f_p * g.p_0 * g.k * g.i)
    assert length < 1.5 * g.d and 0.1 <= length % 1 <= 0.9
    return {
        "M_t": torque,
        "p_allow": g.f_p * g.p_0,
        "h_tr": (g.D - g.d) / 2,
        "r_m": (g.D + g.d) / 4,
        "L_min": length,
        "L": ceil(length),
    }


def press_fit(g):
    assert g.p < min(g.p_allow_shaft, g.p_allow_hub) and 0.5 <= g.l / g.d <= 1.5
    area = pi * g.d * g.l
    return {
        "S_shaft": g.p_allow_shaft / g.p,
        "S_hub": g.p_allow_hub / g.p,
        "A_joint": area,
        "F_slip": g.mu * g.p * area,
        "F_ax_max": g.mu * g.p * area / g.S_slip,
    }


CALCULATIONS = {
    "shaft-notch-comparison": notch_comparison,
    "shaft-washing-machine": washing_machine,
    "shaft-fatigue-safety": fatigue_safety,
    "shaft-bevel-gear-statics": bevel_gear_statics,
    "shaft-torsion-diameter": torsion_diameter,
    "shaft-hollow-weight-saving": hollow_weight_saving,
    "shaft-overhung-reactions": overhung_reactions,
    "bearing-thrust-collar": thrust_collar,
    "bearing-life-interpolation": life_interpolation,
    "bearing-seal-selection": seal_selection,
    "hub-splined-shaft": splined_shaft,
    "hub-press-fit-axial-force": press_fit,
}


@pytest.mark.parametrize("exercise_id", CALCULATIONS)
def test_variants_agree_with_an_independent_calculation(exercise_id):
    exercise = BANK[exercise_id]
    for variant in map(exercise.variant, SEEDS):
        key = CALCULATIONS[exercise_id](SimpleNamespace(**variant.givens))
        assert key.keys() >= {step.name for step in exercise.asked_steps}
        assert {name: variant.values[name] for name in key} == pytest.approx(key), variant.seed


@pytest.mark.parametrize(
    ("exercise_id", "name", "outcomes"),
    [
        ("shaft-notch-comparison", "milder_notch", 2),
        ("shaft-notch-comparison", "better_shaft", 2),
        ("shaft-fatigue-safety", "fatigue_safe", 2),
        ("shaft-bevel-gear-statics", "location", 4),
        ("bearing-life-interpolation", "X", 2),
        ("bearing-life-interpolation", "in_range", 2),
        ("bearing-seal-selection", "seal_1", 2),
        ("bearing-seal-selection", "seal_2", 3),
    ],
)
def test_guessing_does_not_pay(exercise_id, name, outcomes):
    counts = Counter(BANK[exercise_id].variant(seed).values[name] for seed in range(200))
    assert len(counts) == outcomes
    assert max(counts.values()) <= 150


@pytest.mark.parametrize(
    ("exercise_id", "name", "typed", "diagnosis"),
    [
        ("shaft-notch-comparison", "sigma_a1", "413 N/mm²", "sigma_a1.1"),
        ("shaft-notch-comparison", "sigma_a1", "306 N/mm²", "W_b1.1"),
        ("shaft-notch-comparison", "sigma_a1", "258 N/mm²", "W_b1.2"),
        ("shaft-washing-machine", "M_b_static", "4.2 Nm", "M_b_static.1"),
        ("shaft-washing-machine", "F_z", "17135 N", "F_z.1"),
        ("shaft-washing-machine", "F_z", "6854 N", "F_z.2"),
        ("shaft-fatigue-safety", "sigma_mv", "347 N/mm²", "sigma_mv.1"),
        ("shaft-fatigue-safety", "S_D", "0.298", "S_D.1"),
        ("shaft-fatigue-safety", "S_D", "1.96", "S_D.2"),
        ("shaft-bevel-gear-statics", "F_B", "-309 N", "F_B.1"),
        ("shaft-bevel-gear-statics", "F_B", "2359 N", "F_B.2"),
        ("shaft-bevel-gear-statics", "M_bmax", "96 Nm", "M_bmax.1"),
        ("shaft-torsion-diameter", "M_t", "496 Nm", "M_t.1"),
        ("shaft-torsion-diameter", "d_required", "34.2 mm", "d_required.1"),
        ("shaft-torsion-diameter", "d_required", "6.9 mm", "d_required.2"),
        ("shaft-hollow-weight-saving", "d_i", "22.7 mm", "d_i.1"),
        ("shaft-hollow-weight-saving", "saving", "60.8 %", "saving.1"),
        ("shaft-hollow-weight-saving", "saving", "64.4 %", "saving.2"),
        ("shaft-overhung-reactions", "A_y", "1967 N", "A_y.1"),
        ("shaft-overhung-reactions", "A_y", "2433 N", "A_y.2"),
        ("shaft-overhung-reactions", "M_t", "1210 Nm", "M_t.1"),
        ("bearing-thrust-collar", "A_required", "340 mm²", "A_required.1"),
        ("bearing-thrust-collar", "d_collar", "17.5 mm", "d_collar.1"),
        ("bearing-life-interpolation", "L_10h", "2707 h", "L_10h.1"),
        ("bearing-life-interpolation", "L_10h", "12500 h", "L_10h.2"),
        ("bearing-life-interpolation", "Y", "2", "Y.2"),
        ("bearing-life-interpolation", "Y", "1.2", "Y.3"),
        ("bearing-seal-selection", "seal_1", "felt ring", "seal_1.1"),
        ("bearing-seal-selection", "v_4", "68 m/s", "v_4.1"),
        ("bearing-seal-selection", "v_4", "10.8 m/s", "v_4.2"),
        ("hub-splined-shaft", "L_min", "8.04 mm", "L_min.1"),
        ("hub-splined-shaft", "L_min", "5.36 mm", "L_min.2"),
        ("hub-splined-shaft", "L_min", "4.82 mm", "L_min.3"),
        ("hub-press-fit-axial-force", "A_joint", "116 mm²", "A_joint.1"),
        ("hub-press-fit-axial-force", "F_ax_max", "3287 N", "F_ax_max.1"),
        ("hub-press-fit-axial-force", "F_ax_max", "2191 N", "F_N.1"),
    ],
)
def test_typical_mistake_is_diagnosed(exercise_id, name, typed, diagnosis):
    part = grade(BANK[exercise_id].original(), {name: typed}, "en").parts[name]
    assert (part.status, part.diagnosis) == ("wrong", diagnosis)


def test_own_chart_reading_carries_on_as_correct():
    answers = {"alpha_k": "2.15", "beta_k": "1.72", "sigma_ba_notch": "0.346 N/mm²"}
    result = grade(BANK["shaft-washing-machine"].original(), answers, "en")
    assert {result.parts[name].status for name in answers} == {"correct"}


@pytest.mark.parametrize(
    ("exercise_id", "name", "typed"),
    [
        ("shaft-fatigue-safety", "limits", "nur Stahl; Temperatur zwischen -40 und 150 °C; keine Korrosion"),
        (
            "shaft-fatigue-safety",
            "limits",
            "kein Knicken, korrosionsfreie Umgebung, kein dominierender Querkraftschub",
        ),
        ("shaft-fatigue-safety", "limits", "steel only, no buckling, non-corrosive environment"),
        ("shaft-overhung-reactions", "next_steps", "Entwurfsdurchmesser berechnen, Kerbstellen suchen"),
        ("shaft-overhung-reactions", "next_steps", "choose the diameters, then compute von Mises stresses"),
        ("bearing-life-interpolation", "other_arrangement", "O-Anordnung"),
        ("bearing-life-interpolation", "other_arrangement", "Schwimmende Lagerung"),
        ("bearing-life-interpolation", "other_arrangement", "X arrangement"),
        ("bearing-life-interpolation", "other_bearing", "Zwei Kegelrollenlager"),
        ("bearing-life-interpolation", "bearing_change", "Sie brauchen mehr Bauraum"),
        (
            "bearing-life-interpolation",
            "other_bearing",
            "paired tapered roller bearings",
        ),
        ("hub-press-fit-axial-force", "joining", "Aufschrumpfen und Einpressen"),
        ("hub-press-fit-axial-force", "joining", "Welle in flüssigem Stickstoff abkühlen, Nabe heiß machen"),
        ("hub-press-fit-axial-force", "joining", "shrink fitting or oil injection"),
        ("hub-splined-shaft", "designation", "Keilwelle DIN ISO 14 - 8 x 46 f7 x 50"),
        ("hub-splined-shaft", "designation", "8x46f7x50"),
    ],
)
def test_answer_in_other_words_is_right(exercise_id, name, typed):
    assert grade(BANK[exercise_id].original(), {name: typed}).parts[name].status == "correct"


@pytest.mark.parametrize(
    ("typed", "status"),
    [
        ("Schrägkugellager", "review"),
        ("Ein Kegelrollenlager", "review"),
        ("angular contact ball bearing", "review"),
        ("tapered roller bearing", "review"),
        ("zweireihiges Schrägkugellager", "correct"),
        ("Kegelrollenlagerpaar", "correct"),
        ("Schrägkugellager in O-Anordnung", "correct"),
        ("a pair of tapered roller bearings", "correct"),
    ],
)
def test_a_bearing_that_may_hold_one_way_only_goes_to_a_person(typed, status):
    variant = BANK["bearing-life-interpolation"].original()
    assert grade(variant, {"other_bearing": typed}).parts["other_bearing"].status == status
