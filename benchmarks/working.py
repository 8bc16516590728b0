"""Checking a student's working, without a database."""

from collections.abc import Iterator

from benchmarks.figures import Figure, duration, median_seconds
from exercises.bank import load_bank
from exercises.variants.exercise import Variant
from pruefstand.grading import check_working, grade

_TARGET_SECONDS = 0.05
# For the pump valve's spring, with a slip in the curvature factor that the later lines follow.
_LINES = """a) Federrate
i_f = i_g - i_End = 10,5 - 2 = 8,5
c = G·d⁴/(8·D_m³·i_f) = 79000·4^4/(8·25³·8,5) = 19,03 N/mm
f_zu = F_zu/c = 400/19,03 = 21,02 mm
f_offen = F_offen/c = 660 N / (19,03 N/mm) = 34,68 mm
Hub = f_offen - f_zu = 13,66 mm
ΔF = F_offen - F_zu = 660 - 400 = 260 N
ΔF = c·Hub
b) Spannungen
M = ΔF·D_m/2 = 260 N · 12,5 mm = 3250 Nmm
W_t = π·d³/16 = π·(4 mm)³/16 = 12,57 mm³
τ_h = M/W_t = 3250/12,57 = 258,6 N/mm²
τ_h·W_t - ΔF·D_m/2 = 0
w = D_m/d = 25/4 = 6,25
k = (w - 0,5)/(w - 0,75) = 5,75/5,5 = 1,045
τ_kh = k·τ_h = 1,045·258,6 = 270,2 N/mm²
τ_u = 8·F_zu·D_m/(π·d³) = 8·400·25/(π·4³) = 397,9 N/mm²
τ_ku = k·τ_u = 1,045·397,9 = 415,8 N/mm²
τ_o = τ_u·F_offen/F_zu = 397,9·660/400 = 656,5 MPa
τ_ko = k·τ_o = 1,045·656,5 = 686 N/mm²
τ_ko = τ_ku + τ_kh = 415,8 + 270,2 = 686 N/mm²
τ_zul = R_m/√3 = 1600/1,732 = 923,8 N/mm²
τ_ko < τ_zul, also kein Fließen
c) Dauerfestigkeit
τ_kO_zul = τ_kO_0 + q·τ_ku = 310 + 0,85·415,8 = 663,4 N/mm²
τ_kH_zul = τ_kO_zul - τ_ku = 663,4 - 415,8 = 247,6 N/mm²
S_D = τ_kH_zul/τ_kh
= 247,6/270,2
= 0,916
Reserve = 1 - S_D = 8,4 %""".splitlines()


def working() -> Iterator[Figure]:
    variant = load_bank()["spring-pump-valve"].original()

    def check(one: Variant) -> None:
        assert [result.status for result in check_working(one, _LINES)].count("wrong") == 1

    answers = variant.model_answers("de")
    ours = median_seconds(check, [variant] * 50)
    plain = median_seconds(lambda one: grade(one, answers), [variant] * 50)
    yield Figure(
        f"Check a working of {len(_LINES)} lines",
        duration(ours),
        f"marking the exercise's {len(answers)} answers {duration(plain)}",
        duration(_TARGET_SECONDS),
        ours <= _TARGET_SECONDS,
    )
