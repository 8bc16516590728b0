import subprocess
import sys

import pytest

from exercises.bank import load_bank
from exercises.loader import load_text
from pruefstand.grading import Policy, check_quantity, grade, preview

PULLEY = load_bank()["bolt-pulley-bracket"].original()
TIE = load_text("""
format: 1
id: tie
topic: bolts
title: Tie
givens:
  F: {unit: kN, original: 40}
  R: {unit: N/mm^2, original: 640}
  S: {original: 2}
  alpha: {unit: deg, original: 30}
  F_given: {unit: kN, original: 25, hand_over: F_y}
steps:
  sigma: {unit: N/mm^2, formula: R / S, points: 1}
  A_req: {unit: mm^2, formula: F / sigma, points: 1}
  thread: {formula: threads.smallest(A_req), points: 1}
  A_S: {unit: mm^2, formula: threads.stress_area(thread), points: 1}
  is_large: {formula: "A_req > 100 [mm^2]", points: 1}
  borderline: {formula: "A_req > 124.5 [mm^2]", points: 1}
  spare: {unit: mm^2, formula: A_S - A_req, points: 1}
  F_y: {unit: kN, formula: F * sin(alpha), points: 1, accept: F * alpha}
  F_z: {unit: kN, formula: 3 * F_given, points: 1}
  z: {formula: "ceil(F_y / 0.19 [kN])", points: 1, tolerance: exact}
  omega: {unit: 1/s, formula: "50 [1/s]", points: 1, angular: true}
  F_max: {unit: kN, formula: "max(abs(F_y), F_z)", points: 1}
  L_10: {formula: 550, points: 1, millions: true}
parts:
  pick:
    kind: choice
    shuffle: false
    options: [{label: M16, right: thread == 'M16'}, {label: M10, right: thread == 'M10'}]
""").original()


def statuses(variant, **answers):
    result = grade(variant, answers, "de")
    return [str(result.parts[name].status) for name in answers]


def pulley(*typed, **options):
    return grade(PULLEY, dict(zip(("F_A", "Phi", "F_SA", "F_S"), typed, strict=True)), **options)


def test_one_rope_end_is_named_and_followed_through():
    result = pulley("1716,8 N", "0,2389", "410,1 N", "5410 N", lang="de")
    assert [part.status for part in result.parts.values()] == [
        "wrong",
        "correct",
        "follow-through",
        "follow-through",
    ]
    assert "zweite Seilende" in result.parts["F_A"].feedback
    assert result.parts["F_A"].diagnosis == "F_R.1"
    assert (result.points, result.max_points) == (3, 5)


@pytest.mark.parametrize(
    "typed",
    [
        ("0 N", "0", "0 N", "5000 N"),
        ("1 N", "1", "1 N", "5001 N"),
        ("0,001 N", "0,001", "0,000001 N", "5000 N"),
        ("1e-30 N", "1e-30", "1e-60 N", "5000 N"),
        ("1e6 N", "1", "1e6 N", "1e6 N"),
        ("100 N", "7", "700 N", "5000 N"),
        ("", "", "40 N", "5000 N"),
    ],
)
def test_follow_through_cannot_be_gamed(typed):
    assert pulley(*typed).points == 0


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (("1716,8 N", "", "", "5410 N"), ["wrong", "unanswered", "unanswered", "follow-through"]),
        (("1716,8 N", "x", "410,1 N", ""), ["wrong", "invalid", "follow-through", "unanswered"]),
        (("1716,8 N", "0,2389", "140,1 N", "5410 N"), ["wrong", "correct", "wrong", "follow-through"]),
        (("4333,5 N", "0,2389", "820,2 N", "5820 N"), ["wrong", "correct", "correct", "correct"]),
        (("3433,5 kN", "0,2389", "820,2 kN", "825,2 kN"), ["wrong", "correct", *["follow-through"] * 2]),
        (("3,46 kN", "0,241", "833,9 N", "5834 N"), ["correct"] * 4),
    ],
)
def test_routes(typed, expected):
    assert [part.status for part in pulley(*typed).parts.values()] == expected


def test_mistake_is_recognised_further_on_when_the_steps_between_are_blank():
    assert pulley("", "", "", "5410 N").parts["F_S"].diagnosis == "F_R.1"


def test_mistake_is_recognised_on_her_own_numbers():
    assert pulley("1716,8 N", "0,2389", "410,1 N", "6717 N").parts["F_S"].diagnosis == "F_S.1"
    assert pulley("3465 N", "0,237", "2660 N", "").parts["F_SA"].diagnosis == "F_SA.1"


def test_policy_sets_follow_through_credit_and_sends_unreadable_answers_to_review():
    result = pulley("1716,8 N", "etwa ein Viertel", "410,1 N", "", policy=Policy(0.5, final=True))
    assert (result.points, result.parts["Phi"].status, result.needs_review) == (0.5, "review", True)


def test_follow_through_reaches_sizes_verdicts_and_listed_parts():
    answers = {
        "sigma": "800 MPa",
        "A_req": "50 mm²",
        "thread": "M10",
        "A_S": "58 mm²",
        "is_large": "false",
        "pick": "2",
    }
    assert statuses(TIE, **answers) == ["wrong", *["follow-through"] * 5]
    assert statuses(TIE, thread="M10", is_large="false", pick="2") == ["wrong", "wrong", "wrong"]


def test_maximum_is_followed_whichever_value_it_picks():
    assert statuses(TIE, F_y="-90 kN", F_max="90 kN") == ["wrong", "follow-through"]
    assert statuses(TIE, F_z="12 kN", F_max="20 kN") == ["wrong", "follow-through"]


def test_value_outside_a_solvers_range_is_not_followed():
    assert statuses(TIE, A_req="-125 mm²", thread="M3") == ["wrong", "wrong"]
    assert statuses(TIE, thread="M17", A_S="170 mm²") == ["wrong", "wrong"]


def test_small_difference_of_her_own_rounded_answers_is_correct():
    assert statuses(TIE, A_req="126 mm²", spare="31 mm²") == ["correct", "correct"]
    assert statuses(TIE, spare="31 mm²") == ["wrong"]


@pytest.mark.parametrize("typed", ["M16", "m 16", " M16 ", "M16x2", "M 16 × 2,0", "Gewinde: M16", "M16."])
def test_size_however_it_is_spelt(typed):
    assert statuses(TIE, thread=typed) == ["correct"]


@pytest.mark.parametrize(
    ("typed", "status"), [("M16x1,5", "wrong"), ("16", "invalid"), ("M12 M16", "invalid")]
)
def test_other_sizes(typed, status):
    assert statuses(TIE, thread=typed) == [status]


def test_verdict_within_the_tolerance_of_its_limit_goes_both_ways():
    assert statuses(TIE, borderline="ja") == statuses(TIE, borderline=False) == ["correct"]
    assert statuses(TIE, is_large="nein") == ["wrong"]
    assert statuses(TIE, is_large="vielleicht") == ["invalid"]


@pytest.mark.parametrize("typed", ["550", "550·10^6", "550 Mio. Umdrehungen"])
def test_count_in_millions_may_be_written_out(typed):
    assert statuses(TIE, L_10=typed) == ["correct"]


def test_counts_are_exact_and_other_conventions_are_accepted():
    assert statuses(TIE, z=106, F_y="20,94 kN", omega="50 rad/s") == ["correct"] * 3
    assert statuses(TIE, z="105", omega="50 U/min") == ["wrong", "invalid"]


@pytest.mark.parametrize(
    ("name", "typed", "slip"),
    [
        ("F_y", "-20 kN", "sign"),
        ("F_y", "20 N", "power-of-ten"),
        ("F_y", "10 kN", "factor-2"),
        ("F_y", "1200 kN", "factor-60"),
        ("F_y", "125,7 kN", "factor-2pi"),
        ("F_y", "0,349 kN", "degrees-radians"),
        ("F_y", "-39,52 kN", "degrees-radians"),
        ("F_z", "60 kN", "hand-over"),
        ("A_S", "1,6 cm²", "rounding"),
        ("F_y", "33 kN", ""),
    ],
)
def test_usual_slips(name, typed, slip):
    part = grade(TIE, {name: typed}, "en" if "," not in typed else "de").parts[name]
    assert (part.status, part.diagnosis) == ("wrong", slip)


@pytest.mark.parametrize(
    "answer", ["1" * 501, "(" * 200 + "1" + ")" * 200, "9^9^9 N", {"a": 1}, ["5 N"], b"5"]
)
def test_unreadable_answer_is_invalid_with_a_reason(answer):
    part = grade(PULLEY, {"F_S": answer}).parts["F_S"]
    assert (part.status, part.points) == ("invalid", 0)
    assert len(part.feedback) > 10


def test_preview_reads_without_judging():
    part = PULLEY.parts["F_S"]
    assert preview(part, "5,82 kN", "de").text.replace("\u00a0", " ") == "5,82 kN = 5820 N"
    assert preview(part, "1,82 kN", "de").text.replace("\u00a0", " ") == "1,82 kN = 1820 N"
    assert len(preview(part, "5.820 N", "de").choices) == 2


def test_check_quantity_takes_a_tolerance():
    assert check_quantity("104 N", 100, "N").status == "wrong"
    assert check_quantity("104 N", 100, "N", tolerance=0.05).status == "correct"
    assert check_quantity("0,5 N", 0, "N", tolerance="1 N").status == "correct"


CLAIMS = load_text("""
format: 1
id: claims
topic: gears
title: Claims
minus_points: true
parts:
  a: {kind: true-false, wordings: [{claim: A, key: true}]}
  b: {kind: true-false, wordings: [{claim: B, key: true}]}
  c: {kind: true-false, wordings: [{claim: C, key: true}]}
  d: {kind: choice, shuffle: false, options: [{label: D, right: true}, {label: E}]}
""").original()


@pytest.mark.parametrize(
    ("ticks", "points", "without_minus"),
    [("ttt", 4, 4), ("tt ", 3, 3), ("ttf", 2, 3), ("tff", 1, 2), ("fff", 1, 1)],
)
def test_minus_points_stop_at_zero_for_their_set(ticks, points, without_minus):
    words = {"t": "true", "f": "false", " ": ""}
    answers = {name: words[tick] for name, tick in zip("abc", ticks, strict=True)} | {"d": "1"}
    assert grade(CLAIMS, answers).points == points
    assert grade(CLAIMS, answers, policy=Policy(minus_points=False)).points == without_minus


def test_library_needs_no_django():
    program = (
        "import sys; from exercises.bank import load_bank; from pruefstand.grading import grade;"
        "v = load_bank()['bolt-pulley-bracket'].variant(seed=7);"
        "print(grade(v, v.model_answers('de')).points, 'django' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).split() == ["5.0", "False"]
