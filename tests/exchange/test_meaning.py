"""An import keeps a question's meaning, or else notes the change, or else skips the question."""

from pathlib import Path

import pytest

from exercises.loader import load_text
from exercises.notation.richtext import block_html
from pruefstand.grading import grade
from tests.exchange.questions import (
    answer,
    condition,
    dataset,
    ilias,
    labels,
    material,
    moodle,
    outcome,
    php,
    share,
    tag,
    variant_of,
)

CASES = Path(__file__).parent / "cases"


def case(name):
    return (CASES / f"{name}.xml").read_bytes()


def notes(content):
    return " ".join(note.en for note in outcome(content).notes)


def task(content):
    variant = variant_of(content)
    texts = [variant.exercise.text, *(part.label for part in variant.parts.values())]
    return "\n\n".join(filter(None, (variant.fill(text, "en") for text in texts)))


def only_part(content):
    (part,) = variant_of(content).parts.values()
    return part


def statuses(content, *typed):
    variant = variant_of(content)
    (name,) = variant.parts
    return [grade(variant, {name: text}, "en").parts[name].status for text in typed]


@pytest.mark.parametrize(
    ("name", "text", "note"),
    [
        ("colour", "Which value is marked red? **12 N** (red), 15 N", "Colours are lost"),
        ("css-superscript", "The load is 10³ N. Give it in kN.", ""),
        ("hidden-text", "Give 2 + 3.", "Hidden text"),
        ("latex-environment", r"$\sigma = \frac{F}{A}$ Give 1.", ""),
        (
            "ilias-cloze-join",
            "Use a safety factor of 2\n\n5 kN gives a design load of \\_\\_\\_\\_\\_ kN",
            "",
        ),
    ],
)
def test_a_case_reads_as_in_its_source(name, text, note):
    assert task(case(name)) == text
    assert note in notes(case(name)) if note else not notes(case(name))


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("css-superscript", {"1": "correct", "1 kN": "correct", "1000 N": "invalid"}),
        ("ilias-degree-given", {"50": "correct", "50 N": "correct", "0.91 N": "wrong"}),
        ("ilias-own-unit", {"80": "correct", "80 cm": "correct", "0.8 m": "correct", "80 mm": "wrong"}),
        (
            "number-only-echo",
            {"156": "correct", "1.56e2": "correct", "12*13": "invalid", "12 × 13": "invalid"},
        ),
        ("percent-sign", {"85 %": "correct", "85": "correct", "85 percent": "correct", "8.5 %": "wrong"}),
        ("short-answer-star", {"4.2*10^3": "correct", "4.2x10^3": "correct", "42*10^3": "wrong"}),
    ],
)
def test_a_case_marks_as_in_its_source(name, expected):
    assert dict(zip(expected, statuses(case(name), *expected), strict=True)) == expected


def test_an_overline_tells_two_options_apart():
    part = only_part(case("overline"))
    assert {option.label.en for option in part.options} == {"A", r"$\overline{\text{A}}$"}
    assert part.solution("en") == r"$\overline{\text{A}}$"


def test_a_star_stays_in_the_key():
    assert only_part(case("short-answer-star")).model_answer("en") == "4.2*10^3"
    assert "any text" in notes(case("short-answer-star"))
    assert only_part("Unit?{=N*m}").model_answer("en") == "N*m"
    assert (only_part("Part?{=*bearing*}").model_answer("en"), notes("Part?{=*bearing*}")) == ("bearing", "")


def test_a_shuffled_list_shows_the_values_of_its_key():
    exercise = load_text(outcome(case("formulas-shuffle")).source)
    seen = set()
    for variant in map(exercise.variant, range(1, 40)):
        (part,) = variant.parts.values()
        _, a, _, b = variant.fill(part.label, "en").replace("\\", "").rstrip(".").split()
        seen.add((a, b))
        assert share(variant, str(int(a) + int(b))) == 1
    assert seen == {(a, b) for a in "234" for b in "234" if a != b}


def test_hints_and_combined_feedback_are_kept():
    part = only_part(case("hints-and-combined-feedback"))
    assert [hint.en for hint in part.hints_on_request] == ["Cut the beam HINT."]
    assert [hint.en for hint in part.hints.values()] == ["See section 4 IF."]
    assert "Because CF." in part.explanation.en


@pytest.mark.parametrize(
    "content",
    [
        moodle("truefalse", "?", answer("true", 100, feedback="ONE"), answer("false", 0, feedback="TWO")),
        moodle("numerical", "?", answer(1, 100), tag("partiallycorrectfeedback", "ONE"), tag("hint", "TWO")),
        "Steel sinks.{T#ONE#TWO}",
        ilias(
            "NUMERIC QUESTION", material("?"), condition("<vargte>1</vargte><varlte>2</varlte>", 1)
        ).replace(
            "</item>",
            f'<itemfeedback ident="response_allcorrect">{material("ONE")}</itemfeedback>'
            '<solutionhint index="1" points="0">TWO</solutionhint></item>',
        ),
    ],
)
def test_no_feedback_is_dropped(content):
    assert [word in outcome(content).source for word in ("ONE", "TWO")] == [True, True]


def test_moodles_stock_feedback_is_left_out():
    content = moodle("shortanswer", "?", answer("a", 100), tag("correctfeedback", "Your answer is correct."))
    assert not only_part(content).explanation


def test_a_key_that_rests_on_an_unshown_value_is_noted():
    assert "never shows: v1." in notes(case("ilias-unshown-variable"))
    key, values = answer("{a}*2", 100, tolerance=0), dataset("a", 3, 4)
    assert "never shows: a." in notes(moodle("calculated", "Double it.", key, values, tag("hint", "{a}")))
    assert notes(moodle("calculated", "Half of {={a}*4}?", key, values)) == ""


@pytest.mark.parametrize(
    ("html", "text", "note"),
    [
        ('10<span style="position:relative;top:-0.5em;vertical-align:baseline">-3</span>', "10⁻³", ""),
        ('F<span style="VERTICAL-ALIGN: sub !important">A</span>', r"F${}_{\text{A}}$", ""),
        ('<style>.e{vertical-align:super}</style>10<span class="e">3</span>', "10³", ""),
        ('mm<span class="sup">2</span>', "mm²", ""),
        ('F<span class="Subscript">A</span>', r"F${}_{\text{A}}$", ""),
        ('10<span class="c7">3</span>', "103", "(class)"),
        ('10 <span class="c7">mm</span>', "10 mm", ""),
        ("e<sup>x<sup>2</sup></sup>", r"e${}^{\text{x²}}$", ""),
        ("<pre>10<sup>3</sup></pre>", "```\n10³\n```\n\nAnswer", ""),
        (r"\(10<sup>3</sup>\)", "$10^{3}$", ""),
        ("<u>U</u> = 5", r"$\underline{\text{U}}$ = 5", ""),
        ('<span style="border-top:1px solid">AB</span>', r"$\overline{\text{AB}}$", ""),
        ('<span style="text-decoration:line-through">5</span> 6', "5\u0336 6", ""),
        ('<font face="Symbol">s</font> = 5 <span style="font-family:Symbol">m</span>m', "σ = 5 μm", ""),
        ('<span style="text-transform:uppercase">m</span>Pa', "MPa", ""),
        ('<span style="font-weight:700">not</span>', "**not**", ""),
        ("<section>2</section><section>5</section>", "2\n\n5", ""),
        ('2<span style="display:block">5</span>', "2\n\n5", ""),
        ('2<span style="margin-left:2em">5</span>', "2 5", ""),
        ('<ol style="list-style-type:lower-alpha"><li>x</li></ol>', "(a) x", ""),
        ('<span style="color:#333;background-color:#fff">a</span>', "a", ""),
        ('<span class="d-none d-md-inline">a</span>', "a", ""),
        ('<span style="color:#fff;background:#000">a</span>', "a", ""),
        ('<p class="bg-dark"><span style="color:#fff">a</span></p>', "a", ""),
        ('a <span style="color:#00f">b</span>', "a **b**", "Colours are lost"),
        ('Was ist grün? <font color="#0a0">b</font>', "Was ist grün? **b** (grün)", "in brackets"),
        ("a<span hidden>b</span>", "a", "Hidden"),
        ('a<b class="sr-only">b</b>', "a", "Hidden"),
        ('a<span style="visibility:hidden">b</span>', "a", "Hidden"),
        ('a<span style="color:white">b</span>', "a", "Hidden"),
        ('a<span style="font-size:0px">b</span>', "a", "Hidden"),
        ('<style>#k{display:none}</style>a<p id="k">b</p>', "a", "Hidden"),
        ("<style>p > b{display:none}</style>a", "a", "<style>"),
        ("<details><summary>a</summary>b</details>", "a\n\nb", "shown open"),
        ('<font face="Wingdings">a</font>', "a", "font-family"),
        (r"\(\cancel{a}\)", r"$\cancel{a}$", r"\cancel"),
        (r"\(\SI{3}{m}\)", r"$\SI{3}{m}$", r"\SI"),
    ],
)
def test_what_looks_say_is_kept_or_noted(html, text, note):
    content = moodle("essay", html)
    assert task(content) == text
    assert note in notes(content) if note else not notes(content)


def test_a_bar_stretches_over_all_that_it_covers():
    shown = block_html(task(moodle("essay", '<span style="text-decoration:overline">A+B</span> <u>UI</u>')))
    assert shown.count('<mo stretchy="true">') == 2


def test_a_gap_in_an_exponent_stays_one():
    assert task(moodle("cloze", "10<sup>{1:NM:=3}</sup>")) == r"10^(\_\_\_\_\_)"


def test_aligned_equations_keep_their_lines():
    shown = block_html(task(moodle("essay", r"\begin{eqnarray} a &amp;= b \\ c &amp;= d \end{eqnarray}")))
    assert (shown.count("<mtr>"), "&amp;" in shown) == (2, False)


def test_options_that_differ_only_in_what_is_lost_are_skipped():
    content = moodle("multichoice", "?", answer('<span style="font-size:2em">a</span>', 100), answer("a", 0))
    assert "look the same" in outcome(content).reason.en


def test_options_that_cite_each_other_keep_their_letters():
    options = answer("x", 0), answer("y", 0), answer("a and b", 100)
    part = only_part(moodle("multichoice", "?", "<shuffleanswers>0</shuffleanswers>", *options))
    assert [option.label.en for option in part.options] == ["(a) x", "(b) y", "(c) a and b"]


@pytest.mark.parametrize(
    ("content", "typed"),
    [
        (moodle("cloze", "{1:NM:=30}°."), "30 deg"),
        (moodle("cloze", "{1:NM:=30}&nbsp;N/mm<sup>2</sup>, then"), "30 N/mm^2"),
        (moodle("cloze", r"{1:NM:=30} \(\%\)"), "30%"),
        (moodle("cloze", "{1:NM:=30} °C"), "30 °C"),
        (moodle("cloze", "Moment [N m]: {1:NM:=30}"), "30 Nm"),
        (moodle("numerical", "Wirkungsgrad (in Prozent)?", answer(30, 100)), "30 %"),
        (moodle("cloze", "<table><tr><td>Loss</td><td>{1:NM:=30}</td><td>%</td></tr></table>"), "30 %"),
        (moodle("cloze", "<table><tr><th>a in %</th><th>b in m</th><tr><td>{1:NM:=30}<td>2</table>"), "30 %"),
        ("It loses {#30} % of its force.", "30 %"),
    ],
)
def test_the_unit_that_the_text_names_may_be_typed(content, typed):
    assert statuses(content, typed, "30", typed.replace("30", "31")) == ["correct", "correct", "wrong"]


def test_arithmetic_is_refused_only_where_it_could_be_copied():
    assert statuses("Multiply 3 by 4.{#12}", "3*4") == ["invalid"]
    assert statuses("How many edges has a cube?{#12}", "3*4") == ["correct"]


def ilias_formula(formula, givens, unit, listed=""):
    fields = {
        f"$v{place}": php(precision=0, intprecision=1, rangemin=value, rangemax=value, unit=own)
        for place, (value, own) in enumerate(givens, start=1)
    }
    result = php(precision=3, tolerance=0.1, formula=formula, points=1, unit=unit)
    content = ilias("assFormulaQuestion", material(", ".join(fields) + ": $r1"), **fields, **{"$r1": result})
    return content.replace("<itemmetadata>", f"<itemmetadata><qtimetadatafield>{listed}</qtimetadatafield>")


@pytest.mark.parametrize(
    ("formula", "givens", "unit", "key", "is_assumed"),
    [
        ("$v1*sin($v2/57.3)", [(100, "N"), (30, "Grad")], "N", "50 N", False),
        ("$v1*cos($v2*2*3.1416/360)", [(2, "kN"), (60, "°")], "kN", "1 kN", False),
        ("$v1*sin($v2)", [(100, "N"), (30, "°")], "N", "50 N", True),
        ("$v1*sin($v2)", [(100, "N"), (1, "rad")], "N", "84.147 N", False),
        ("arctan($v1/$v2)*180/pi", [(5, "mm"), (5, "mm")], "°", "45°", True),
        ("arctan($v1/$v2)", [(5, "m"), (5, "m")], "°", "45°", True),
        ("arcsin(sin($v1))*180/pi", [(30, "°")], "", "30", True),
        ("180-$v1", [(30, "°")], "°", "150°", False),
        ("$v1*$v2", [(2, "m"), (90, "°")], "m", "3.142 m", True),
        ("$v1*$v2/100", [(200, "W"), (85, "%")], "W", "170 W", False),
        ("$v1*$v2", [(200, "W"), (85, "%")], "W", "170 W", True),
        ("$v1/$v2*100", [(1, "W"), (4, "W")], "%", "25 %", False),
        ("$v1+273.15", [(20, "°C")], "K", "293.15 K", False),
        ("$v1*$v2", [(2, "kN"), (50, "cm")], "Nm", "1000 Nm", True),
    ],
)
def test_ilias_units_are_converted_once(formula, givens, unit, key, is_assumed):
    content = ilias_formula(formula, givens, unit)
    assert statuses(content, key) == ["correct"]
    assert ("We assume" in notes(content)) == is_assumed


@pytest.mark.parametrize(
    ("formula", "givens", "unit"),
    [
        ("$v1*$v2/9550", [(100, "Nm"), (1450, "1/min")], "kW"),
        ("$v1/3.6", [(36, "km/h")], "m/s"),
        ("sin($v1)+sin($v1*pi/180)", [(30, "°")], ""),
        ("sin(90-$v1)", [(30, "°")], ""),
    ],
)
def test_ilias_units_that_cannot_be_told_are_skipped(formula, givens, unit):
    assert "conversion factors" in outcome(ilias_formula(formula, givens, unit)).reason.en


def test_the_factors_in_an_ilias_file_outrank_any_guess():
    listed = '<fieldentry id="1" factor="1">mm</fieldentry><fieldentry id="2" factor="10">cm</fieldentry>'
    content = ilias_formula("$v1+100", [(5, "cm")], "mm", listed)
    assert (statuses(content, "150 mm"), notes(content)) == (["correct"], "")


def test_a_conversion_is_not_answered_by_the_given_value():
    content = ilias_formula("$v1", [(5, "cm")], "mm")
    assert statuses(content, "50", "50 mm", "5 cm") == ["correct", "correct", "invalid"]


def test_an_ilias_rating_is_not_taken_for_the_unit():
    rating = 's:6:"rating";a:2:{s:4:"sign";i:33;s:4:"unit";i:33;}s:6:"points"'
    content = ilias_formula("$v1*2", [(5, "N")], "N").replace('s:6:"points"', rating)
    assert (statuses(content, "10 N"), "not marked separately" in notes(content)) == (["correct"], True)


def test_ilias_texts_in_a_row_stay_apart():
    flow = material("Take 2") + material("5 is it?") + labels("a", "b")
    content = ilias("SINGLE CHOICE QUESTION", flow, condition('<varequal respident="MC">a</varequal>', 1))
    assert task(content) == "Take 2\n\n5 is it?"
