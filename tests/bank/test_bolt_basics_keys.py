"""The keys of the basic bolt exercises against a calculation in N and mm that shares no code with them."""

from math import ceil, hypot, pi

import pytest

from exercises.bank import load_bank
from pruefstand.grading import grade

BANK = load_bank()
# Nominal diameter: pitch, core diameter, stress area, nut height, shortest bolt.
THREADS = {
    3: (0.5, 2.387, 5.03, 2.4, 20),
    4: (0.7, 3.141, 8.78, 3.2, 25),
    5: (0.8, 4.019, 14.2, 4.7, 25),
    6: (1.0, 4.773, 20.1, 5.2, 30),
    8: (1.25, 6.466, 36.6, 6.8, 40),
    10: (1.5, 8.16, 58.0, 8.4, 45),
    12: (1.75, 9.853, 84.3, 10.8, 50),
    14: (2.0, 11.546, 115.0, 12.8, 60),
    16: (2.0, 13.546, 157.0, 14.8, 65),
    20: (2.5, 16.933, 245.0, 18.0, 80),
    24: (3.0, 20.319, 352.0, 21.5, 90),
}
AREAS = {d: row[2] for d, row in THREADS.items()}
LENGTHS = [*range(20, 71, 5), *range(80, 161, 10), 180, 200, 220, 240]
FORCES = [250, 400, 630, 1000, 1600, 2500, 4000, 6300, 10000, 16000, 25000, 40000, 63000, 1e5, 1.6e5, 2.5e5]
SIZES = {
    "12.9": [3, 3, 3, 3, 3, 3, 4, 4, 5, 6, 8, 10, 12, 16, 20, 24],
    "10.9": [3, 3, 3, 3, 3, 3, 4, 5, 6, 8, 10, 12, 14, 16, 20, 27],
    "8.8": [3, 3, 3, 3, 3, 4, 5, 5, 8, 8, 10, 14, 16, 20, 24, 30],
}
LOAD_STEPS = {"static-centric": 0, "dynamic-centric": 1, "static-eccentric": 1, "dynamic-eccentric": 2}
TIGHTENING_STEPS = {"angle-or-yield-controlled": 0, "torque-wrench": 1, "simple-driver": 2}


def size(thread):
    return int(thread[1:])


def strengths(property_class):
    a, b = map(int, property_class.split("."))
    return 100 * a, 10 * a * b


def first_choice(d):
    return {14: 16, 27: 30}.get(d, d)


def is_clear(value, limits, share):
    return all(abs(value - limit) >= share * limit for limit in limits)


def smallest_size(area):
    assert area <= 352 and is_clear(area, AREAS.values(), 0.02)
    return min(d for d in AREAS if AREAS[d] >= area)


def rough_sizing(load, load_steps, v):
    assert is_clear(load, FORCES, 0.03)
    start = next(row for row, force in enumerate(FORCES) if force > load)
    least = start + load_steps
    greatest = least + TIGHTENING_STEPS[v["tightening"]]
    thread = f"M{first_choice(SIZES[v['property_class']][greatest])}"
    return {"F_row": FORCES[start], "F_M_min": FORCES[least], "F_M_max": FORCES[greatest], "thread": thread}


def threaded_rod(v):
    force, strength = v["F"] * 1000, strengths(v["property_class"])[1]
    least, area = smallest_size(force / strength), AREAS[size(v["thread_given"])]
    assert size(v["thread_given"]) > first_choice(least)
    delta = v["l"] / (v["E"] * area)
    return {
        "R_p02": strength,
        "A_S_req": force / strength,
        "thread_min": f"M{least}",
        "thread": f"M{first_choice(least)}",
        "A_S_chosen": area,
        "delta": delta,
        "f": delta * force,
    }


def through_bolt(v):
    keys = rough_sizing(v["F_Ao"] * 1000, LOAD_STEPS[v["load_case"]], v)
    d = size(keys["thread"])
    pitch, _, _, nut, shortest = THREADS[d]
    needed = v["l_K"] + nut + v["overhang"] * pitch
    length = min(length for length in LENGTHS if length >= max(needed, shortest))
    assert length <= 10 * d and length - (2 * d + (6 if length <= 125 else 12)) < v["l_K"]
    assert (v["F_Au"] == v["F_Ao"]) == v["load_case"].startswith("static")
    return keys | {"l_req": needed, "l": length}


def static_safety(v):
    area, (tensile, yielding) = AREAS[size(v["thread"])], strengths(v["property_class"])
    sigma = v["F"] * 1000 / area
    assert is_clear(yielding / sigma, [1], 0.0299) and is_clear(tensile / sigma, [1], 0.0299)
    return {
        "A_S": area,
        "sigma": sigma,
        "R_m": tensile,
        "R_p02": yielding,
        "S_F": yielding / sigma,
        "S_B": tensile / sigma,
        "yields": sigma > yielding,
        "breaks": sigma > tensile,
    }


def differential_screw(v):
    head, tip = THREADS[size(v["thread_head"])], THREADS[size(v["thread_tip"])]
    travel, area, tensile = head[0] - tip[0], pi * v["d_shank"] ** 2 / 4, strengths(v["property_class"])[0]
    stretch = tensile * area * v["delta_S"]
    assert travel > 0 and v["d_shank"] < tip[1] and is_clear(stretch / travel, range(1, 20), 0.03)
    return {
        "direction": "apart" if v["sense"] == "clockwise" else "together",
        "s": travel,
        "dF": travel / v["delta_S"] / 1000,
        "A_shank": area,
        "R_m": tensile,
        "F_break": tensile * area / 1000,
        "turns": stretch / travel,
        "whole_turns": ceil(stretch / travel),
        "dF_fallback": v["s_given"] / v["delta_S"] / 1000,
        "turns_fallback": stretch / v["s_given"],
    }


def marking(v):
    tensile, yielding = strengths(v["property_class"])
    return {"R_m": tensile, "yield_ratio": yielding / tensile, "R_p02": yielding}


def pipe_cover(v):
    assert v["z"] >= 3 and v["z"] == int(v["z"]) and v["delta_S"] > v["delta_P"]
    area = pi * v["D"] ** 2 / 4
    load, plates_share = v["p"] / 10 * area / v["z"], v["delta_S"] / (v["delta_S"] + v["delta_P"])
    clamp = v["F_Kl_total"] / v["z"]
    return {
        "A": area,
        "F_total": load * v["z"],
        "F_A": load,
        "Phi": 1 - plates_share,
        "F_PA": plates_share * load,
        "F_Kl": clamp,
        "F_V": clamp + plates_share * load,
    }


def comparison(v):
    (tensile_1, yield_1), (tensile_2, yield_2) = strengths(v["class_1"]), strengths(v["class_2"])
    assert yield_2 > yield_1
    return {
        "R_m_1": tensile_1,
        "R_p02_1": yield_1,
        "R_m_2": tensile_2,
        "R_p02_2": yield_2,
        "ratio": yield_2 / yield_1,
        "yield_increase": 100 * (yield_2 - yield_1) / yield_1,
        "elongation_difference": 0,
    }


def door_hinge(v):
    assert v["a"] < v["h"]
    weight = v["m"] * v["g"]
    resultant = weight * hypot(1, v["a"] / v["h"])
    forces = {"F_G": weight, "F_x": weight * v["a"] / v["h"], "F_res": resultant, "F_Q": resultant / v["z"]}
    return forces | rough_sizing(resultant / v["z"], 4, v)


def trolley(v):
    load, share = v["m"] * v["g"] / v["n_gears"] / v["z_per_gear"], 1 / (1 + v["delta_S"] / v["delta_P"])
    assert (1 - share) * load < v["F_V"]
    force, strength = v["F_V"] + share * load, strengths(v["property_class"])[1]
    area = force * v["S"] / strength
    return {
        "F_A": load,
        "Phi": share,
        "F_SA": share * load,
        "F_S": force,
        "R_p02": strength,
        "sigma_allow": strength / v["S"],
        "A_S_req": area,
        "thread": f"M{first_choice(smallest_size(area))}",
    }


def wall_hook(v):
    assert v["utilisation"] <= 70
    area, (tensile, yielding) = AREAS[size(v["thread"])], strengths(v["property_class"])
    clamp = v["utilisation"] / 100 * yielding * area
    return {"R_m": tensile, "R_p02": yielding, "A_S": area, "F_Kl": clamp, "F_Q": v["mu"] * v["z"] * clamp}


CALCULATIONS = {
    "bolt-threaded-rod-sizing": threaded_rod,
    "bolt-rough-sizing": through_bolt,
    "bolt-static-safety": static_safety,
    "bolt-differential-thread": differential_screw,
    "bolt-property-class-marking": marking,
    "bolt-pipe-cover-preload": pipe_cover,
    "bolt-property-class-comparison": comparison,
    "bolt-door-hinge": door_hinge,
    "bolt-overhead-trolley": trolley,
    "bolt-wall-hook-friction": wall_hook,
}


@pytest.mark.parametrize("exercise_id", list(CALCULATIONS))
def test_variants_agree_with_an_independent_calculation(exercise_id):
    for seed in range(60):
        variant = BANK[exercise_id].variant(seed)
        for name, expected in CALCULATIONS[exercise_id](variant.givens).items():
            if not isinstance(expected, str | bool):
                expected = pytest.approx(expected, rel=1e-9, abs=0)
            assert variant.values[name] == expected, (seed, name)


@pytest.mark.parametrize("verdict", ["yields", "breaks"])
def test_verdicts_go_both_ways(verdict):
    assert 30 <= sum(BANK["bolt-static-safety"].variant(seed).values[verdict] for seed in range(100)) <= 70


def marked(exercise_id, answers, lang="en"):
    return grade(BANK[exercise_id].original(), answers, lang).parts


@pytest.mark.parametrize(
    ("exercise_id", "name", "typed", "diagnosis"),
    [
        ("bolt-threaded-rod-sizing", "A_S_req", "100 mm^2", "A_S_req.1"),
        ("bolt-threaded-rod-sizing", "thread", "M14", "thread.1"),
        ("bolt-threaded-rod-sizing", "f", "0.527 mm", "A_S_chosen.1"),
        ("bolt-threaded-rod-sizing", "f", "0.735 mm", "A_S_chosen.2"),
        ("bolt-threaded-rod-sizing", "f", "1.517 mm", "hand-over"),
        ("bolt-rough-sizing", "thread", "M10", "thread.2"),
        ("bolt-rough-sizing", "thread", "M8", "F_row.1"),
        ("bolt-static-safety", "S_F", "1.26", "A_S.1"),
        ("bolt-static-safety", "S_F", "0.84", "A_S.2"),
        ("bolt-differential-thread", "s", "3.75 mm", "s.1"),
        ("bolt-differential-thread", "turns", "1.37", "R_m.1"),
        ("bolt-differential-thread", "turns", "2.02", "A_shank.1"),
        ("bolt-property-class-marking", "R_p02", "900 MPa", "R_p02.1"),
        ("bolt-property-class-marking", "R_m", "1190 MPa", "R_m.1"),
        ("bolt-pipe-cover-preload", "F_V", "2460 N", "F_Kl.1"),
        ("bolt-pipe-cover-preload", "F_V", "670 N", "F_PA.1"),
        ("bolt-pipe-cover-preload", "F_V", "2130 N", "F_V.1"),
        ("bolt-property-class-comparison", "yield_increase", "50 %", "yield_increase.1"),
        ("bolt-property-class-comparison", "yield_increase", "40.7 %", "yield_increase.2"),
        ("bolt-property-class-comparison", "elongation_difference", "41 %", "elongation_difference.1"),
        ("bolt-door-hinge", "thread", "M10", "F_row.1"),
        ("bolt-door-hinge", "thread", "M4", "F_M_min.1"),
        ("bolt-door-hinge", "thread", "M5", "thread.2"),
        ("bolt-overhead-trolley", "F_S", "7517 N", "F_S.2"),
        ("bolt-overhead-trolley", "F_S", "9905 N", "F_S.1"),
        ("bolt-overhead-trolley", "thread", "M5", "sigma_allow.1"),
        ("bolt-wall-hook-friction", "F_Q", "1718 N", "A_S.1"),
        ("bolt-wall-hook-friction", "F_Q", "2412 N", "F_Kl.2"),
        ("bolt-wall-hook-friction", "F_Q", "21440 N", "F_Q.1"),
    ],
)
def test_typical_mistakes_are_diagnosed(exercise_id, name, typed, diagnosis):
    part = marked(exercise_id, {name: typed})[name]
    assert (part.status, part.diagnosis) == ("wrong", diagnosis)


@pytest.mark.parametrize("rows", [(25, 40, 63), (16, 25, 40)])
def test_load_exactly_on_a_row_may_start_in_it_or_in_the_next(rows):
    answers = {name: f"{force} kN" for name, force in zip(("F_row", "F_M_min", "F_M_max"), rows, strict=True)}
    answers |= {"thread": "M16", "l": "80 mm", "designation": "DIN EN ISO 4014 – M16×80 – 8.8"}
    parts = marked("bolt-rough-sizing", answers)
    assert {parts[name].status for name in answers} == {"correct"}


def test_substitute_travel_earns_the_later_points():
    answers = {"dF": "20 kN", "turns": "3.82", "whole_turns": "4"}
    parts = marked("bolt-differential-thread", answers)
    assert {parts[name].status for name in answers} == {"correct"}


def test_closed_joint_formula_follows_through_from_a_load_that_would_open_the_joint():
    later = {"F_SA": "2517 N", "F_S": "7517 N", "A_S_req": "23.49 mm^2", "thread": "M8"}
    parts = marked("bolt-overhead-trolley", {"F_A": "9810 N", **later})
    assert {parts[name].status for name in later} == {"follow-through"}


@pytest.mark.parametrize(
    ("exercise_id", "name", "lang", "typed"),
    [
        ("bolt-static-safety", "fine_thread", "de", "M 20 x 2 LH"),
        ("bolt-static-safety", "fine_thread", "en", "M20x2-LH"),
        ("bolt-static-safety", "nut_strength", "de", "Damit das Gewinde nicht ausreißt"),
        ("bolt-static-safety", "nut_strength", "de", "Sonst streift das Muttergewinde ab."),
        (
            "bolt-static-safety",
            "nut_strength",
            "de",
            "damit man die Festigkeit der Schraube voll ausnutzen kann",
        ),
        ("bolt-static-safety", "nut_strength", "en", "So that the thread does not strip"),
        ("bolt-static-safety", "nut_strength", "en", "the bolt should fail before the nut"),
        ("bolt-door-hinge", "designation", "de", "M8 x 30 - 8.8"),
        ("bolt-pipe-cover-preload", "thread_making", "de", "spanend und spanlos"),
        ("bolt-pipe-cover-preload", "thread_making", "de", "Gewindeschneiden, Gewinderollen"),
        ("bolt-overhead-trolley", "thread_making", "de", "spanende Fertigung (Drehen) oder Umformen"),
        ("theory-threads", "thread_making", "en", "machined or cold formed"),
        ("bolt-wall-hook-friction", "power_threads", "de", "Trapez- und Sägezahngewinde"),
        ("bolt-wall-hook-friction", "power_threads", "en", "acme, buttress"),
        ("theory-threads", "yield_strength", "de", "100a * b/10"),
        ("theory-bolt-fatigue", "load_factor", "de", "1/(1+δ_S/δ_P)"),
        ("theory-bolt-fatigue", "fatigue_measures", "de", "Dehnschrauben, Zugmutter, steifere Platten"),
        (
            "theory-bolt-fatigue",
            "fatigue_measures",
            "de",
            "längere Schraube, Krafteinleitung näher an die Trennfuge, Exzentrizität verringern",
        ),
        ("theory-bolt-fatigue", "fatigue_measures", "en", "longer bolts, rolled threads, stiffer flanges"),
        ("theory-bolt-fatigue", "embedding", "de", "Die Oberflächenrauheiten werden eingeebnet"),
        ("theory-bolt-fatigue", "embedding", "de", "plastische Verformung in den Trennfugen"),
        ("theory-bolt-fatigue", "embedding", "en", "surface asperities get flattened"),
        ("theory-bolt-fatigue", "embedding_loss", "de", "Rautiefe und Zahl der Trennfugen"),
        ("theory-bolt-fatigue", "embedding_loss", "en", "surface roughness, stiffness of the joint"),
    ],
)
def test_right_answers_in_other_words(exercise_id, name, lang, typed):
    assert marked(exercise_id, {name: typed}, lang)[name].status == "correct"


@pytest.mark.parametrize(
    ("exercise_id", "name", "typed"),
    [
        ("bolt-static-safety", "fine_thread", "M20 LH"),
        ("bolt-static-safety", "nut_strength", "Damit sie sich nicht löst"),
        ("bolt-static-safety", "nut_strength", "Damit die Schraube nicht bricht"),
        ("bolt-door-hinge", "designation", "M5 x 30 - 8.8"),
        ("theory-threads", "thread_making", "Drehen und Fräsen"),
        ("theory-threads", "thread_making", "spanlos"),
        ("bolt-wall-hook-friction", "power_threads", "Trapezgewinde und Spitzgewinde"),
        ("theory-bolt-fatigue", "fatigue_measures", "steifere Schraube, kürzere Klemmlänge, Federring"),
        ("theory-bolt-fatigue", "embedding", "Die Mutter dreht sich los"),
    ],
)
def test_wrong_answers_fall_short(exercise_id, name, typed):
    part = marked(exercise_id, {name: typed}, "de")[name]
    assert part.points < part.max_points
