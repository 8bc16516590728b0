import pytest

from exercises.bank import load_bank
from pruefstand.grading import WORKING, Policy, grade

BANK = load_bank()
PULLEY = BANK["bolt-pulley-bracket"].original()
HALF = Policy(final=True, method_credit=0.5)


def marked(working, name="F_A", policy=HALF, variant=PULLEY, **answers):
    result = grade(variant, {WORKING: working, **answers}, "de", policy).parts[name]
    return result.status, result.points


@pytest.mark.parametrize(
    "working",
    [
        "F_A = 2·m·g/z = 3343 N",
        "F_A = 2·m·g/z",
        "F_A = 2·700·9,81/4 = 3343 N",
        "F_A = 2·m·g/z = 2·700·9,55/4 = 3343 N",
        "G = m·g = 6686 N\nF_A = 2·G/z = 3343 N",
        "F_R = 2·m·g = 13734 N\nF_A = F_R/z\n= 13372 N/4\n= 3343 N",
    ],
)
def test_a_right_formula_with_a_slip_earns_the_share(working):
    assert marked(working, F_A="3343 N") == ("partial", 1)
    assert marked(working, policy=Policy(final=True), F_A="3343 N") == ("wrong", 0)


def test_it_counts_without_an_answer_and_never_lowers_a_right_one():
    assert marked("F_A = 2·m·g/z") == ("partial", 1)
    assert marked("F_A = m·g/z = 1 N", F_A="3433,5 N") == ("correct", 2)


@pytest.mark.parametrize(
    "working",
    [
        "F_A = F_A",
        "F_A = 2·F_A/2 = 3343 N",
        "F_A = 3343 N\nF_A = F_A·z/4",
        "x = F_A\nF_A = x·z/4",
        "F_A = 1 N\nx = F_A·z\nF_A = x/z",
        "F_A = F_R/z",
        "F_R = 1 N\nF_A = F_R/z",
        "F_A = F_SA/Φ",
        "F_SA = 1 N\nΦ = 0,5\nF_A = F_SA/Φ",
        "F_A = 3433,5 N",
        "F_A = 3433,5 N · 1 = 3343 N",
        "F_A = 3433,5 N · m/m",
        "x = 3433,5 N\nF_A = x",
        "F_A = 3400 N + 33,5 N",
        "F_A = m·g/z\nF_A = 2·m·g/z",
        "F_A = 2·m·g/z\nF_A = m·g/z",
        "F_A = 2·m·g/z = m·g/z = 4·m·g/z",
        "F_A = m·g/z; F_A = 2·m·g/z",
        "F_A = 2·m·g/z = 1 N\nF_A = 2 N\nF_A = 3 N",
        "F_A = 2·m·g/z\n" * 4,
        "a = m·g/z\nb = 2·m·g/z\nc = 4·m·g/z",
        "F_A = 2·m/z",
        "F_A = (1,5 - 1,4)·5·m·g·1,05",
    ],
)
def test_lines_that_say_nothing_or_try_many_things_earn_nothing(working):
    assert marked(working, F_A="3343 N") == ("wrong", 0)


@pytest.mark.parametrize(
    ("working", "answer"), [("F_A = 2·m·g/z = 1716,75 N", "1716,75 N"), ("F_A = m·g·0,37·1,351", "3343 N")]
)
def test_a_second_guess_or_a_number_from_nowhere_goes_to_a_person(working, answer):
    result = grade(PULLEY, {WORKING: working, "F_A": answer}, "de", HALF).parts["F_A"]
    assert (result.status, result.points, result.proposal) == ("review", 0, 1)


def test_after_an_earlier_slip_it_is_worth_no_more_than_follow_through():
    answers = {"F_A": "1716,75 N", "Phi": "0,2389", "F_SA": "401,1 N"}
    for working in ("F_SA = Φ·F_A = 401,1 N", "F_SA = 0,2389·1716,75 = 401,1 N"):
        assert marked(working, "F_SA", **answers) == ("partial", 0.5)
        assert marked(working, "F_SA", Policy(0.5, method_credit=0.5), **answers) == ("partial", 0.25)
        assert marked(working, "F_SA", Policy(0, method_credit=0.5), **answers) == ("wrong", 0)


def test_two_answers_cannot_vouch_for_each_other():
    variant = BANK["bearing-seal-selection"].original()
    for name in ("v_1", "v_2"):
        working = "v_1 = v_2·n_1/n_2\nv_2 = v_1·n_2/n_1"
        assert marked(working, name, variant=variant, v_1="1 m/s", v_2="3 m/s") == ("wrong", 0)


def test_a_working_that_is_no_text_is_ignored():
    assert marked(["F_A = 2·m·g/z"], F_A="3343 N") == ("wrong", 0)


@pytest.mark.parametrize(
    ("slug", "name", "working", "status"),
    [
        ("shaft-bevel-gear-statics", "F_2x", "F_2x = F_2·sin(α)", "partial"),
        ("shaft-bevel-gear-statics", "F_2x", "F_2x = F_2·cos(α)", "review"),
        ("shaft-bevel-gear-statics", "F_2x", "u = cos(α)\nF_2x = F_2·u", "review"),
        ("spring-valve-train", "k", "w = D_m/d\nk = (w + 0,5)/(w - 0,75)", "partial"),
        ("spring-valve-train", "k", "k = 1/q", "review"),
        ("spring-valve-train", "k", "k = d/4", "review"),
        ("bolt-cylinder-head-load", "A_K", "r = 20 mm\nA = π·r²", "partial"),
        ("bolt-cylinder-head-load", "A_K", "A = 3,14·40²/4", "partial"),
        ("bolt-cylinder-head-load", "A_K", "A = π·d_K²/4\nA = π·d_K²·7", "review"),
        ("bolt-cylinder-head-load", "F_total", "A = π·d_K²/4\nF_ges = p_i·A", "partial"),
        ("bolt-cylinder-head-load", "F_total", "A = F_ges/p_i\nF_ges = p_i·A", "wrong"),
        ("bolt-cylinder-head-load", "F_A", "A = F_ges/p_i\nF_ges = p_i·A\nF_A = F_ges/z", "wrong"),
    ],
)
def test_an_honest_way_earns_but_not_luck_a_second_try_or_a_circle(slug, name, working, status):
    variant = BANK[slug].original()
    answer = f"{variant.values[name] * 1.37:.2f} {variant.exercise.steps[name].unit.display}"
    assert marked(working, name, variant=variant, **{name: answer.replace(".", ",")})[0] == status
