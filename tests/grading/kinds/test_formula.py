import pytest

from exercises.notation.problems import ExerciseError
from exercises.notation.richtext import math_html
from pruefstand.grading import preview
from tests.grading.kinds.questions import ORIGINAL, exercise_with, marked

RIGHT = {
    "load_factor": [
        *("1/(1+δ_S/δ_P)", "delta_P/(delta_S+delta_P)", "deltaP/(deltaS+deltaP)", "δP/(δS+δP)", "δp:(δs+δp)"),
        *(
            r"\frac{\delta_{P}}{\delta_{S}+\delta_{P}}",
            r"$\Phi=\dfrac{\delta_\mathrm{P}}{\delta_S + \delta_P}$",
        ),
        *(
            "Φ = 1 − δ_S ÷ [δ_S + δ_P]",
            "Phi_K = F_SA/F_A = δ_P (δ_S+δ_P)⁻¹",
            "δ_P/(δ_S+δ_P) = Φ",
            "=δ_T/(δ_S+δ_T).",
        ),
        *(
            "delta P / (delta S + delta P)",
            "Delta_p*(DELTA_S+delta_p)**-1",
            "c_S/(c_S + 1/δ_P)",
            "δₚ/(δₛ+δₚ)",
        ),
        r"\delta_P\cdot\left(\delta_S+\delta_P\right)^{-1}",
        "δ_P\u200b/\u00a0(δ_S+δ_P)",
    ],
    "contact_ratio": [
        *(
            "0,25+0,75/ε_α",
            "Y_ε = 0.25 + 0.75/epsilon_alpha",
            "(εα+3)/(4εα)",
            "¼ + ¾/eps_alpha",
            ".25+.75/epsalpha",
        ),
        r"0{,}25+\frac{0{,}75}{\varepsilon_\alpha}",
    ],
    "yield_point": ["10ab", "R_p0,2 = 10 a b", "a·b×10", "100a*b/10", "10AB", "(10a)(b)", "1e1 ba"],
    "shift": ["-V_2", "V1 = –V2", "-m x_2", "-mx2", "-v₂", "-x_2m"],
    "root_stress": [
        *(
            "6 F_t h_Fa/(b s_Fn²)",
            "F_t/(b m) * 6 (h_Fa/m)/(s_Fn/m)^2",
            "6FthFa/(bsFn^2)",
            "F_t h_Fa/(b s_Fn²/6)",
        ),
        "6 F_t h_Fa cos α/(b s_Fn²)",
    ],
    "omega": [
        "2 pi n",
        "2πn",
        r"\omega = 2\pi n",
        "2*3,14*n",
        "√(c/m)",
        "√c/√m",
        r"\sqrt{\frac{c}{m}}",
        "(c/m)^0,5",
    ],
    "ring": ["π(D²-d²)/4", "0,785 (D-d)(D+d)", "pi/4*(D^2-d^2)"],
    "energy": ["1/2 c s²", "½cs²", "0,5css", r"\frac12 c s^2"],
    "rope": ["F_M,max e^(μα)", "FMmax*exp(mu alpha)", r"F_{M,max} e^{\mu\alpha}", "F_Mmax·e^(µ·α)"],
    "sine": [
        "sin²α",
        "1 - cos^2(alpha)",
        "(1 - cos 2α)/2",
        "cos(90° - α)^2",
        "1/(1+cot(α)²)",
        "sin(tan^-1(tan α))²",
    ],
    "size_of": ["|F|", "√(F²)", "max(F; -F)", "max(F,-F)"],
    "share": ["F/4", "0,25F"],
}
WRONG = {
    "load_factor": ["δ_P/δ_S+δ_P", "0,5", "δ_P/(δ_S+δ_P)+0,0001", "1/0", "9^9^9^9", "sqrt(-δ_P)"],
    "contact_ratio": ["0,25+0,75/ε_β", "0,75+0,25/ε_α", "1/ε_α"],
    "yield_point": ["ab", "10(a+b)", "10,1ab"],
    "ring": ["π(d²-D²)/4", "0,8(D²-d²)"],
    "size_of": ["F"],
    "share": ["F/5"],
}


@pytest.mark.parametrize(
    ("name", "typed", "status"),
    [
        (name, typed, status)
        for status, cases in (("correct", RIGHT), ("wrong", WRONG))
        for name, answers in cases.items()
        for typed in answers
    ],
)
def test_equivalent_formulas_are_right_and_no_others(name, typed, status):
    assert marked(name, typed, "de").status == marked(name, typed, "en").status == status


@pytest.mark.parametrize(
    ("name", "typed", "reason"),
    [
        ("load_factor", "deltaX/2", "'deltaX' is not among the symbols"),
        ("load_factor", "δ_P/(δ_S+δ_P", "brackets"),
        ("load_factor", "δ_P)", "brackets"),
        ("load_factor", "δ_P/", "incomplete"),
        ("load_factor", "Φ =", "incomplete"),
        ("load_factor", "δ_P ? 2", "cannot be read"),
        ("load_factor", "(" * 200 + "1" + ")" * 200, "nested"),
        ("load_factor", "1" + "+1" * 200, "nested"),
        ("load_factor", "1" * 501, "at most 500"),
        ("load_factor", "1e999", "too large"),
        ("load_factor", "sin(1; 2)", "arguments"),
        ("yield_point", "10ab N/mm²", "no units"),
        ("yield_point", "a2", "not among"),
        ("yield_point", "1.000 a", "thousands"),
        ("yield_point", "1 000 a", "operator is missing"),
        ("shift", "V_1 + V_2 = 0", "solve"),
        ("shift", "m = -V_2", "solve"),
    ],
)
def test_what_cannot_be_read_is_invalid_with_its_reason(name, typed, reason):
    result = marked(name, typed, "en")
    assert result.status == "invalid"
    assert reason in result.feedback


def test_an_open_denominator_offers_both_readings():
    result = marked("root_stress", "6 F_t h_Fa / b s_Fn²")
    assert result.status == "invalid"
    assert [marked("root_stress", choice).status for choice in result.choices] == ["correct", "wrong"]


def test_typical_mistakes_are_named():
    swapped = marked("load_factor", "1/(1+δP/δS)", "en")
    assert (swapped.diagnosis, swapped.feedback) == (
        "load_factor.1",
        "A compliant bolt feels little of the load.",
    )
    assert marked("shift", "V_2").diagnosis == "sign"


def test_a_number_in_the_key_follows_her_own_earlier_answer():
    assert marked("share", "F/5", l="100 mm").status == "follow-through"


def test_the_preview_typesets_what_was_typed():
    shown = preview(ORIGINAL.parts["load_factor"], "0,5deltas/δP", "de")
    assert shown.latex == r"Φ = \frac{\text{0,5} \cdot δ_{\text{S}}}{δ_{\text{P}}}"
    assert "<mfrac>" in math_html(shown.latex)


@pytest.mark.parametrize(
    ("key", "reason"),
    [("a * c", "c"), ("a +", "incomplete"), ("a > 1", "may hold only"), ("a * 2 [mm]", "may hold only")],
)
def test_a_key_that_cannot_be_probed_is_refused(key, reason):
    with pytest.raises(ExerciseError, match=f"in '.*{reason}|{reason} symbols"):
        exercise_with(f"f: {{kind: formula, symbols: {{a: {{}}}}, key: '{key}'}}")
