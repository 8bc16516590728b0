from pathlib import Path

import pytest

from exercises.loader import load_file, load_text
from exercises.notation.problems import ExerciseError
from exercises.notation.richtext import block_html, escape_markdown, inline_html, math_html
from exercises.showing.solution import worked_solution

ROD = (Path(__file__).parent / "rod.yaml").read_text(encoding="utf-8")


def rod(*changes):
    text = ROD
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return load_text(text, "rod.yaml")


@pytest.mark.parametrize(
    ("old", "new", "report"),
    [
        ("F / A,", "F / AA,", "rod.yaml:17: unknown-name: The name AA is unknown. Did you mean A?"),
        (
            "F / A,",
            "F * d,",
            "rod.yaml:17: dimension: sigma is a stress (N/mm²), but this formula gives a mom",
        ),
        ("unit: N/mm^2, formula", "formula", "rod.yaml:17: dimension: sigma is a plain number"),
        (
            "sections.circle_area(d)",
            "F / sigma",
            "rod.yaml:13: cycle: The calculation runs in a cycle: A → sig",
        ),
        ("pi * d^2", "pi * d", "rod.yaml:15: dimension: A is an area"),
        ("sigma < 2 * R_e", "sigma", "rod.yaml:20: dimension: A condition is a yes/no statement"),
        ("carries {F}", "carries {G}", "rod.yaml:5: unknown-name"),
        ("carries {F}", "carries {sigma}", "rod.yaml:5: not-shown"),
        ("points: 2", "point: 2", "rod.yaml:17: format: steps.sigma.point: there is no such key"),
        (
            "points: 2",
            "points: 2, tolerance: 2 mm",
            "rod.yaml:17: format: steps.sigma.tolerance: the tolerance",
        ),
        ("unit: kN", "unit: kilo", "rod.yaml:7: format: givens.F.unit: unknown unit"),
        (", step: 2", "", "rod.yaml:7: format: givens.F.step: a range needs a step"),
        ("original: 235", "original: 235 MPa", "rod.yaml:9: format: givens.R_e: numbers and texts"),
        ("  R_e: {", "  d: {", "rod.yaml:9: format: d appears twice"),
        ("  holds:", "  F:", "rod.yaml:18: format: The name F is already taken"),
        ("format: 1", "format: 2", "rod.yaml:1: format"),
        ("topic: bolts", "topic: &a bolts", "rod.yaml:3: format: Anchors"),
        ("topic: bolts", "topic: !!python/name:os.system x", "rod.yaml:3: format: Anchors"),
        ("topic: bolts", "topic: " + "[" * 5000, "rod.yaml:3: format: The file is nested too deep"),
        ("topic: bolts", "topic: a: b", "rod.yaml:3: format: Not valid YAML"),
        ("topic: bolts", "topic: bolts\ntables: [threads.coarser]", "rod.yaml:4: unknown-name"),
        ("topic: bolts", "topic: bolts\n#" + "x" * 500_000, "rod.yaml:1: format: The file is larger"),
    ],
    ids=lambda text: text[:24],
)
def test_fault_is_reported_once_with_file_and_line(old, new, report):
    with pytest.raises(ExerciseError) as caught:
        rod(old, new)
    assert len(caught.value.problems) == 1
    assert str(caught.value).startswith(report)


def test_all_faults_are_reported_together():
    with pytest.raises(ExerciseError) as caught:
        rod("F / A,", "F / B,", "pi * d^2", "d")
    assert [(p.line, p.code) for p in caught.value.problems] == [(15, "dimension"), (17, "unknown-name")]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_file_as_editors_save_it(tmp_path, encoding, newline):
    (tmp_path / "rod.yaml").write_bytes(ROD.replace("\n", newline).encode(encoding))
    assert load_file(tmp_path / "rod.yaml").spec == rod().spec


def test_yaml_traps_are_avoided():
    extra = "givens:\n  a: {original: no}\n  b: {original: 1e-6}\n  c: {original: '8.8'}"
    assert rod("givens:", extra).original().values.items() >= {"a": "no", "b": 1e-6, "c": "8.8"}.items()


def test_original_values_are_in_their_declared_units():
    values = rod().original().values
    assert (values["F"], values["d"], values["holds"]) == (20, 12, True)
    assert values["sigma"] == pytest.approx(176.8388)


def test_variants_are_round_meet_their_conditions_and_keep_clear_of_the_verdict():
    exercise = rod()
    variants = [exercise.variant(seed).values for seed in range(400)]
    assert {values["F"] for values in variants} == set(range(10, 61, 2))
    assert {values["holds"] for values in variants} == {True, False}
    assert all(values["sigma"] < 470 for values in variants)
    assert all(abs(235 / values["sigma"] - 1) >= 0.03 for values in variants)


def test_a_seed_always_gives_the_same_variant_and_stored_givens_win():
    assert rod().variant(7).givens == rod().variant(7).givens != rod().variant(8).givens
    assert rod().restore(7, {"F": 11.0, "d": 10.0, "R_e": 1.0}).values["sigma"] == pytest.approx(140.0563)


def test_hand_over_value_is_rounded_and_outside_the_tolerance():
    given = "  s: {unit: N/mm^2, range: [0.95 * sigma, 1.05 * sigma], step: 1, hand_over: sigma}\nsteps:"
    exercise = rod("steps:", given)
    for values in (exercise.variant(seed).values for seed in range(100)):
        assert values["s"] == round(values["s"])
        assert 0.02 < abs(values["s"] / values["sigma"] - 1) <= 0.05


def test_chart_reading_keeps_its_original_value_and_its_chart_is_not_listed():
    exercise = rod(
        "unit: mm^2", "unit: mm^2\n    original: 100", "original: 12,", "original: 12, listed: false,"
    )
    assert exercise.original().values["sigma"] == 200
    assert exercise.variant(1).values["A"] != 100
    assert list(exercise.original().visible_givens("de")) == ["F", "R_e"]


def test_impossible_condition_names_its_line():
    with pytest.raises(ExerciseError, match=r"rod.yaml:20: rare-condition"):
        rod("sigma < 2 * R_e", "d < 0").variant(1)


def test_text_gets_values_outside_maths_only():
    variant = rod().original()
    assert variant.fill(variant.exercise.text, "de") == "Eine Stange trägt 20\u00a0kN, Maß $d_{a}$."


def test_worked_solution_shows_symbols_numbers_and_result():
    area, stress, verdict = worked_solution(rod().original(), "de")
    assert area.equation == (
        "A",
        r"\frac{\pi}{\text{4}} \cdot {d}^{\text{2}}",
        r"\frac{\pi}{\text{4}} \cdot {\left(\text{12}\,\text{mm}\right)}^{\text{2}}",
        r"\text{113,1}\,\text{mm²}",
    )
    assert (area.methods, area.asked, stress.asked) == (("Kreisgeometrie",), False, True)
    assert (verdict.result, verdict.equation) == ("ja", ())
    assert r"\le" in verdict.reasons[0]


def test_worked_solution_puts_table_values_in():
    exercise = rod("sections.circle_area(d)", "2 * threads.stress_area('M12')")
    assert (
        worked_solution(exercise.original(), "en")[0].equation[2] == r"\text{2} \cdot \text{84.3}\,\text{mm²}"
    )


def test_worked_solution_writes_a_failed_comparison_as_it_turns_out_and_only_the_branch_taken():
    exercise = rod("original: 20", "original: 40", "F / A,", "'F / A if d < 20 [mm] else 2 * F / A',")
    _, stress, verdict = worked_solution(exercise.original(), "en")
    assert stress.equation[1] == r"\frac{F}{A}"
    assert (verdict.result, r"\;>\;" in verdict.reasons[0]) == ("no", True)


@pytest.mark.parametrize(
    "hostile",
    [
        "<script>alert(1)</script>",
        r"$\text{<img src=x onerror=alert(1)>}$",
        r"$\href{javascript:alert(1)}{x}$",
        "[x](javascript:alert(1))",
        "![x](http://127.0.0.1/x.png)",
    ],
)
def test_authors_markup_cannot_run_or_load_anything(hostile):
    html = block_html(hostile)
    assert not any(piece in html for piece in ("<script", "<img", '"javascript'))


@pytest.mark.parametrize("typed", ["**a** _b_ $c$ `d`", "[x](y) {F}", "1. a\\b", "# x"])
def test_escaped_text_shows_as_typed(typed):
    assert inline_html(escape_markdown(typed)) == typed
    assert block_html(escape_markdown(typed)) == f"<p>{typed}</p>\n"


def test_broken_latex_is_shown_as_written():
    assert math_html(r"\left( <b>") == r"<code>\left( &lt;b&gt;</code>"
