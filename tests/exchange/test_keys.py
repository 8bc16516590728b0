"""For each type, the source's right answer earns full marks, and others what they earn there."""

import re

import pytest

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

UNITS = (
    "<units><unit><multiplier>1</multiplier><unit_name>m</unit_name></unit>"
    "<unit><multiplier>39.37</multiplier><unit_name>inch</unit_name></unit></units>"
    "<unitgradingtype>1</unitgradingtype><unitpenalty>0.25</unitpenalty>"
)
PAIRS = "".join(
    f"<subquestion><text>{a}</text>{tag('answer', b)}</subquestion>"
    for a, b in (("M8", "13"), ("M10", "16"), ("", "18"))
)
RIGHT_PAIRS, HALF_PAIRS = {"M8": "13", "M10": "16"}, {"M8": "13", "M10": "18"}


def equal(value, ident="MC"):
    return f'<varequal respident="{ident}">{value}</varequal>'


CASES = {
    "gift true/false": ("Steel floats.{F}", {"false": 1, "true": 0}),
    "gift choice": ("Which?{=steel ~%50%iron ~wood}", {"steel": 1, "iron": 0.5, "wood": 0}),
    "gift ticks": ("Which?{~%50%a ~%50%b ~%-100%c ~d}", {"a+b": 1, "a": 0.5, "a+b+d": 1, "a+b+c": 0}),
    "gift word": ("A {=nut =%50%*nut*} fits.", {" NUT ": 1, "wing nuts": 0.5, "bolt": 0}),
    "gift escapes": (r"Sign?{=\= =a\:b}", {"=": 1, "a:b": 1, "a": 0}),
    "gift number": ("How many?{#=20:0 =%50%20:2}", {"20": 1, "22": 0.5, "22.1": 0}),
    "gift range": ("Between?{#-3.142..-3.141}", {"-3.1410": 1, "-3.1420": 1, "-3.1425": 0}),
    "gift matching": ("Match.{=M8 -> 13 =M10 -> 16 = -> 18}", [([RIGHT_PAIRS], 1), ([HALF_PAIRS], 0.5)]),
    "gift gaps": ("A {=bolt} has {#6} sides.", [(["bolt", "6"], 1), (["bolt", "5"], 0.5)]),
    "true/false": (
        moodle("truefalse", "Steel floats.", answer("false", 100), answer("true", 0)),
        {"false": 1, "true": 0},
    ),
    "true/false by place": (
        moodle("truefalse", "Steel sinks.", answer("Wahr", 100), answer("Falsch", 0)),
        {"true": 1, "false": 0},
    ),
    "thirds": (
        moodle(
            "multichoice",
            "Which?",
            "<single>false</single>",
            *(answer(x, 33.33333) for x in "abc"),
            answer("d", -50),
        ),
        {"a+b+c": 1, "a+b+c+d": 0.5, "d": 0},
    ),
    "matching": (moodle("matching", "Match.", PAIRS), [([RIGHT_PAIRS], 1), ([HALF_PAIRS], 0.5)]),
    "case": (
        moodle("shortanswer", "Unit?", "<usecase>1</usecase>", answer(r"N\*m", 100)),
        {"N*m": 1, "n*m": 0, "Nxm": 0},
    ),
    "first answer wins": (
        moodle("numerical", "?", answer(5, 0, tolerance=0), answer(6, 100, tolerance=2)),
        {"6": 1, "4": 1, "5": 0},
    ),
    "units": (
        moodle("numerical", "?", answer(2, 100, tolerance=0.01), UNITS),
        {"2 m": 1, "200 cm": 1, "78.74 inch": 1, "2": 0.75, "2 inch": 0},
    ),
    "cloze": (
        moodle("cloze", "{2:NM:=5:0.1} and {1:MC:a~=b} and {1:SA:=x#fine~%50%y}"),
        [(["5.1", "b", "X"], 1), (["5.2", "b", "y"], 0.375)],
    ),
    "calculated": (
        moodle(
            "calculated",
            "{a}?",
            answer("pow({a},2)+log(exp(1))", 100, tolerance=0.01, tolerancetype=1),
            dataset("a", 3),
        ),
        {"10": 1, "10.1": 1, "10.2": 0},
    ),
    "geometric": (
        moodle(
            "calculatedsimple", "{a}?", answer("-{a}**2", 100, tolerance=1, tolerancetype=3), dataset("a", 2)
        ),
        {"-2": 1, "-8": 1, "-1.9": 0, "4": 0},
    ),
    "calculated choice": (
        moodle("calculatedmulti", "{a}?", answer("{={a}*2}", 100), answer("{={a}+2}", 0), dataset("a", 3)),
        {"6": 1, "5": 0},
    ),
    "ilias single": (
        ilias(
            "SINGLE CHOICE QUESTION",
            material("?") + labels("a", "b", "c"),
            condition(equal("a"), 2),
            condition(equal("b"), 1),
        ),
        {"a": 1, "b": 0.5, "c": 0},
    ),
    "ilias points for leaving": (
        ilias(
            "MULTIPLE CHOICE QUESTION",
            material("?") + labels("a", "b"),
            condition(equal("a"), 3),
            condition(f"<not>{equal('b')}</not>", 1),
        ),
        {"a": 1, "a+b": 0.75, "b": 0},
    ),
    "ilias matching": (
        ilias(
            "MATCHING QUESTION",
            material("?") + labels("M8", "M10", match_group="x") + labels("13", "16", "18"),
            condition("<varsubset>13,M8</varsubset>", 3),
            condition("<varsubset>16,M10</varsubset>", 1),
        ),
        [([RIGHT_PAIRS], 1), ([HALF_PAIRS], 0.75)],
    ),
    "ilias kprim": (
        ilias(
            "KPRIM CHOICE QUESTION",
            material("?") + labels("a", "b"),
            condition(equal(1, "a"), 0),
            condition(equal(0, "b"), 0),
        ),
        [([{"a": "+", "b": "−"}], 1), ([{"a": "−", "b": "+"}], 0)],
    ),
    "ilias numeric": (
        ilias("NUMERIC QUESTION", material("?"), condition("<vargte>1</vargte><varlte>2</varlte>", 1)),
        {"1": 1, "2": 1, "2.01": 0},
    ),
    "ilias cloze": (
        ilias(
            "CLOZE QUESTION",
            material("A ") + '<response_str ident="g"><render_fib/></response_str>',
            condition(equal("Nut", "g"), 1),
            textgaprating="cs",
        ),
        {"Nut": 1, "nut": 0},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_answers_earn_what_they_earn_in_the_source(name):
    content, expected = CASES[name]
    cases = (
        [([text], credit) for text, credit in expected.items()] if isinstance(expected, dict) else expected
    )
    variant = variant_of(content)
    assert [(answers, share(variant, *answers)) for answers, _ in cases] == cases


@pytest.mark.parametrize(
    "content", ["Explain.{}", moodle("essay", "Explain."), ilias("TEXT QUESTION", material("Explain."))]
)
def test_an_essay_goes_to_a_person(content):
    assert [part.is_essay for part in variant_of(content).parts.values()] == [True]


def test_datasets_keep_their_rows_together():
    both = (dataset("a", 1, 2, 3) + dataset("b", 10, 20, 30)).replace(
        "</dataset_definitions><dataset_definitions>", ""
    )
    content = moodle("calculated", r"\(\frac{x}{y} = {a}\) {b}", answer("{b}/{a}", 100, tolerance=0), both)
    variants = [variant_of(content, seed) for seed in range(1, 9)]
    assert {(v.values["a"], v.values["b"]) for v in variants} == {(1, 10), (2, 20), (3, 30)}
    shown = variants[0].fill(variants[0].parts["result"].label, "en")
    assert rf"\frac{{x}}{{y}} = {{\text{{{variants[0].values['a']:g}}}}}" in shown


def formulas(answer, correctness="_relerr < 0.01", unit="m"):
    part = (
        tag("answer", answer) + tag("correctness", correctness) + tag("postunit", unit) + tag("answermark", 1)
    )
    return moodle(
        "formulas",
        "{v} {s}",
        tag("varsrandom", "v = {20:40:10};"),
        tag("varsglobal", "s = v**2;"),
        f"<answers>{part}</answers>",
    )


def test_a_formulas_range_excludes_its_end():
    variants = [variant_of(formulas("s / 2"), seed) for seed in range(1, 7)]
    assert {variant.values["v"] for variant in variants} == {20, 30}
    half = variants[0].values["v"] ** 2 / 2
    assert [share(variants[0], text) for text in (f"{half * 100:g} cm", f"{half * 1.02:g} m")] == [1, 0]


def formula_question(formula, unit="", result_unit=""):
    fields = {
        "$v1": php(precision=0, intprecision=5, rangemin=10, rangemax=50, unit=unit),
        "$r1": php(
            precision=1, tolerance=2, rangemin=0, rangemax=2000, formula=formula, points=1, unit=result_unit
        ),
    }
    return ilias("assFormulaQuestion", material("$v1 gives $r1"), **fields)


def test_ilias_tolerance_is_a_percentage_and_the_caret_a_power():
    variant = variant_of(formula_question("$v1^2"))
    square = variant.values["v1"] ** 2
    assert (square <= 2000, variant.values["v1"] % 5) == (True, 0)
    assert [share(variant, f"{square * factor:.2f}") for factor in (1, 1.019, 1.03)] == [1, 1, 0]


def test_ilias_variables_convert_to_base_units():
    variant = variant_of(formula_question("$v1*$v1", "cm", "dm^2"))
    assert variant.values["r1"] == pytest.approx(variant.values["v1"] ** 2 / 100)


@pytest.mark.parametrize(
    ("content", "reason"),
    [
        (moodle("calculated", "{a}", answer("{a}^2", 100), dataset("a", 3)), "XOR"),
        (moodle("calculated", "{a}", answer("system('id')", 100), dataset("a", 3)), "cannot express"),
        (moodle("calculated", "{a}", answer("{a}", 100)), "no dataset"),
        (
            moodle("multichoice", '<img src="@@PLUGINFILE@@/a.png">', answer("a", 100), answer("b", 0)),
            "a.png",
        ),
        (moodle("ddmarker", "?"), "ddmarker"),
        (re.sub(r"\{20:40:\w+\}", "{20:40:1e-320}", formulas("s")), "too large or too small"),
        (formulas("s", "_0 > 5"), "not a plain tolerance"),
        (formula_question("log($v1)"), "base"),
        (formula_question("$v1*1000", "cm", "mm"), "conversion factors"),
        ("Which?{~a ~b}", "No answer earns full marks"),
    ],
)
def test_what_would_change_its_meaning_is_skipped_with_the_reason(content, reason):
    assert reason in outcome(content).reason.en
