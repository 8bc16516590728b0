import re
from io import StringIO
from pathlib import Path

import pytest
from django.core.management import CommandError, call_command

from exercises.loader import load_text
from pruefstand.grading.findings.patterns import telling_lengths
from pruefstand.grading.selfcheck import check_exercise

ROD_FILE = Path(__file__).parents[1] / "exercises" / "rod.yaml"
ROD = ROD_FILE.read_text(encoding="utf-8")
NO_RIGHT_OPTION = (
    "parts:\n  q: {kind: choice, options: [{label: A, right: 'F > 12 [kN]'}, {label: B}]}\nrequire:"
)
SMALL_DIFFERENCE = (
    "  B: {unit: mm^2, formula: 1.0001 * A}\n  gap: {unit: mm^2, formula: B - A, points: 1}\nrequire:"
)


def findings(text):
    return [(problem.line, problem.code) for problem in check_exercise(load_text(text), 200).problems]


def test_sound_exercise_passes():
    assert findings(ROD) == []


@pytest.mark.parametrize(
    ("old", "new", "finding"),
    [
        ("circle_area(d)", "circle_area(5 * (d - 10 [mm]))", (11, "out-of-range")),
        ("points: 2", "points: 2, range: [0, 300]", (17, "out-of-range")),
        ("sigma < 2 * R_e", "F > 59 [kN] and d > 15 [mm]", (20, "rare-condition")),
        ("sigma < 2 * R_e", "F < 0", (20, "rare-condition")),
        ("pi * d^2", "1.005 * A", (15, "mistake-in-tolerance")),
        ("pi * d^2", "pi * d^2 / 4", (15, "mistake-in-tolerance")),
        ("pi * d^2", "A * F / 19.9 [kN]", (15, "mistake-in-tolerance")),
        (", en: That is no radius.", "", (16, "missing-translation")),
        (", en: Tie rod", "", (4, "missing-translation")),
        ("points: 2", "points: 2, label: Zugspannung", (17, "missing-translation")),
        ("require:", NO_RIGHT_OPTION, (20, "model-answer")),
        ("require:", SMALL_DIFFERENCE, (20, "rounding")),
        ("require:", "  e: {unit: mm, formula: 'd - 12 [mm]', points: 1}\nrequire:", (19, "zero-reference")),
        ("original: 12,", "original: 12, hidden: true,", (13, "not-shown")),
        ("topic: bolts", "topic: bolts\nfigure: nothing", (4, "figure")),
    ],
)
def test_finding(old, new, finding):
    assert old in ROD
    assert findings(ROD.replace(old, new)) == [finding]


def messages(text):
    return {problem.code: problem.message.en for problem in check_exercise(load_text(text), 200).problems}


def following(advice, text):
    """The file after an author has done just what the message says."""
    if found := re.search(r"Set digits: (\d+) on (.*?)\.", advice):
        setting, names = f"digits: {found[1]}", found[2].split(", ")
    else:
        name, setting = re.search(r"On (\w+), set (.*)", advice).groups()
        names = [name]
    for name in names:
        text = text.replace(f"  {name}: {{", f"  {name}: {{{setting}, ")
    return text


HEAD = "format: 1\nid: t\ntopic: t\ntitle: T\n"
SIZE = HEAD + "givens:\n  D: {unit: mm, original: 40, range: [20, 78], step: 2}\nsteps:\n"


@pytest.mark.parametrize(
    ("steps", "codes"),
    [
        ("  G: {unit: mm, formula: 'D + 25 [um]', points: 1}", ["given-passes"]),
        ("  G: {unit: mm, formula: D * pi, tolerance: 0.002 mm, points: 1}", ["rounding"]),
        (
            "  a: {unit: mm, formula: D * pi}\n  b: {unit: mm, formula: D * 3.1413}\n"
            "  c: {unit: mm, formula: D / 7}\n  G: {unit: mm, formula: a - b, points: 1}",
            ["rounding"],
        ),
    ],
)
def test_advice_works_when_followed(steps, codes):
    text = SIZE + steps
    for code in codes:
        ((found, advice),) = messages(text).items()
        assert found == code
        text = following(advice, text)
    assert messages(text) == {}
    assert "c: {digits" not in text


def test_step_that_equals_a_given_may_do_so():
    assert messages(SIZE + "  G: {unit: mm, formula: D, points: 1}") == {}


@pytest.mark.parametrize(
    "givens",
    [
        "  R_m: {unit: MPa, original: 360, values: [360, 490], by: k}\n  k: {original: 2, one_of: [1, 2]}",
        "  R_m: {unit: MPa, original: 360, formula: steels.R_m(steel)}",
        """  R_m: {unit: MPa, original: 360, formula: "360 [MPa] if steel == 'S235' else 490 [MPa]"}""",
    ],
)
def test_example_must_agree_with_its_row(givens):
    text = (
        HEAD + 'own_tables: {steels: {rows: "Stahl;R_m in MPa\\nS235;360\\nS355;490"}}\n'
        f"givens:\n  steel: {{original: S355, one_of: [S235, S355]}}\n{givens}\n"
        "steps:\n  y: {unit: MPa, formula: R_m / 2, points: 1}"
    )
    assert (
        "R_m = 360\u00a0MPa, but its row of the table says 490"
        in messages(text)["original-contradicts-table"]
    )
    assert messages(text.replace("original: 360, ", "")) == {}


@pytest.mark.parametrize(
    ("key", "typed", "advice"),
    [
        ("title", "Size {D}", "never filled in here"),
        ("text", "{ D }", "Write {D}."),
        ("text", "{D:.2f}", "Write {D}."),
        ("text", "{2*D}", "only a name"),
        ("text", "$x = {D}$", r"Write \var{D}."),
        ("text", r"\var{D}", "Write {D}."),
        ("text", r"{D} $\frac{D}{D} {D}_1 x^{D} \var{D} \text{D}$ \{ D \} {1; 2} {D, 2} `{ D }`", None),
    ],
)
def test_placeholder_that_is_never_filled(key, typed, advice):
    text = SIZE + "  G: {unit: mm, formula: 2 * D, points: 1}\n"
    text = text.replace("title: T", f"title: '{typed}'") if key == "title" else f"{text}text: '{typed}'"
    assert advice in messages(text)["unfilled-placeholder"] if advice else messages(text) == {}


def test_essay_needs_no_model_answer():
    assert findings(ROD + "parts:\n  why: {kind: short-answer, label: {de: Wieso, en: Why}}") == []


def test_condition_may_guard_a_solvers_range():
    guarded = ROD.replace("circle_area(d)", "circle_area(5 * (d - 10 [mm]))").replace("pi * d^2", "2 * A")
    assert findings(guarded + "  - d > 11 [mm]") == []


@pytest.mark.parametrize(
    ("old", "new", "is_constant"),
    [
        ("require:", "  pulls: {formula: F > 0, points: 1}\nrequire:", True),
        ("require:", "  heavy: {formula: 'F > 30 [kN]', points: 1}\nrequire:", False),
        ("require:", "  known: {formula: true, points: 1}\nrequire:", False),
        ("require:", NO_RIGHT_OPTION.replace("12 [kN]", "0"), True),
    ],
)
def test_key_that_never_follows_the_numbers_is_a_pattern(old, new, is_constant):
    report = check_exercise(load_text(ROD.replace(old, new)), 100)
    assert report.problems == []
    assert [pattern.code for pattern in report.patterns] == ["constant-key"] * is_constant


@pytest.mark.parametrize(
    ("rights", "found"),
    [("0123" * 5, ""), ("012" * 7, "longest option (en) is right in 0 of 21"), ("3" * 12, "in 12 of 12")],
)
def test_length_of_the_right_option_is_a_pattern(rights, found):
    def question(right):
        options = (f"{{label: {'x' * (i + 1)}, right: {i == int(right)}}}" for i in range(4))
        return f"{{kind: choice, options: [{', '.join(options)}]}}"

    parts = "".join(f"  q{number}: {question(right)}\n" for number, right in enumerate(rights))
    report = " ".join(message.en for message in telling_lengths([load_text(f"{ROD}parts:\n{parts}")]))
    assert found in report if found else not report


def run(*arguments):
    output = StringIO()
    call_command("exercises", *arguments, stdout=output)
    return output.getvalue()


def test_command_lists_shows_and_checks():
    assert "Umlenkrolle" in run("list", "--topic", "bolts", "--lang", "de")
    assert "5820.2\u00a0N" in run("show", "bolt-pulley-bracket")
    assert "on 1000 variants each: no problems" in run("check", str(ROD_FILE))


def test_command_fails_with_file_and_line(tmp_path):
    (tmp_path / "bad.yaml").write_text(ROD.replace("F / A,", "F / B,"), encoding="utf-8")
    output = StringIO()
    with pytest.raises(CommandError, match="1 of 1"):
        call_command("exercises", "check", str(tmp_path), stdout=output)
    assert f"{tmp_path / 'bad.yaml'}:17: unknown-name" in output.getvalue()
    with pytest.raises(CommandError, match="Did you mean bolt-pulley-bracket"):
        run("check", "bolt-puley-bracket")
