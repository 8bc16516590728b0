"""Compound values and linear systems as nodes of the graph: drawn, stored, checked and shown."""

import json
import statistics

import pytest

from exercises.format.source import read_source
from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from exercises.showing.solution import worked_solution
from pruefstand.authoring.source.outline import Item, Outline
from pruefstand.authoring.source.rewriting import rewrite
from pruefstand.grading import grade, hints


def load(givens="{}", steps="{a: {formula: '1', points: 1}}", rest=""):
    return load_text(f"format: 1\nid: t\ntopic: t\ntitle: T\ngivens: {givens}\nsteps: {steps}\n{rest}")


def problem(**sections):
    with pytest.raises(ExerciseError) as caught:
        load(**sections).original()
    return " ".join(problem.message.en for problem in caught.value.problems)


DRAWN = """
  n: {range: [6, 12], step: 1}
  x: {unit: mm, normal: [20, 0.04], step: 0.01, size: n}
  t: {unit: degC, normal: [20, 2], step: 0.1, size: 100}
  r: {range: [-2, 2], step: 1, size: 5, distinct: true}
  A: {one_of: [1, 2], size: [2, 3]}
  v: {unit: kN, one_of: [[1, 2, 2], [2, 3, 6]]}
  y: {unit: m, formula: x / 3, step: 0.001}
  z: {unit: V, formula: "polar(230 [V], n * 10 [deg])", notation: polar}
  S: {formula: set(r)}
  J: {formula: "union(below(0), at_least(n))"}
"""


def test_draws_keep_to_what_is_declared():
    exercise = load(DRAWN)
    variants = [exercise.variant(seed) for seed in range(40)]
    for values in (variant.values for variant in variants):
        assert len(values["x"]) == values["n"]
        assert all(number == round(number, 2) for number in values["x"])
        assert sorted(values["r"]) == [-2, -1, 0, 1, 2]
        assert values["A"].size == (2, 3)
        assert list(values["v"]) in ([1, 2, 2], [2, 3, 6])
        assert set(values["y"]) == {0.007}
    temperatures = [number for variant in variants for number in variant.values["t"]]
    assert statistics.mean(temperatures) == pytest.approx(20, abs=0.1)
    assert statistics.stdev(temperatures) == pytest.approx(2, abs=0.1)
    assert len({variant.givens["r"] for variant in variants}) > 20


def test_a_variant_survives_json():
    exercise = load(DRAWN)
    variant = exercise.variant(7)
    stored = json.loads(json.dumps(dict(variant.givens)))
    assert hash(tuple(stored.items())) == hash(tuple(variant.givens.items()))
    assert exercise.restore(8, stored).si == variant.si


def test_placeholders_show_a_series_as_text_and_a_vector_as_maths():
    variant = load("{x: {unit: mm, original: [1.5, 2, 3, 4, 5]}, F: {unit: N, original: [1, 2]}}").original()
    assert variant.fill("{x}", "de") == "1,5; 2,0; 3,0; 4,0; 5,0\u00a0mm"
    assert variant.fill("{F}", "de").startswith(r"$\left(\begin{matrix}")


@pytest.mark.parametrize(
    ("sections", "cause"),
    [
        ({"givens": "{x: {range: [1, 2], step: 1, original: [1, 2]}}"}, "give its size"),
        ({"givens": "{x: {range: [1, 2], step: 1, distinct: true}}"}, "size"),
        ({"givens": "{x: {range: [1, 2], step: 1, size: 3, distinct: true}}"}, "too few different"),
        ({"givens": "{x: {range: [1, 2], step: 1, size: 101}}"}, "from 1 to 100"),
        ({"givens": "{x: {original: [[1, 2], [3]]}}"}, "same length"),
        ({"givens": "{x: {formula: '[1, 2]', original: 3}}"}, "does not suit"),
        ({"givens": "{x: {formula: '3', original: [1, 2]}}"}, "but this formula gives"),
        ({"steps": "{a: {unit: N, formula: '[1, 2] [m]', points: 1}}"}, "a list or vector (a length)"),
        ({"steps": "{a: {unit: m, formula: '1 [m]', up_to: turn, points: 1}}"}, "does not suit"),
        ({"steps": "{a: {formula: '[1, 2]', up_to: ends, points: 1}}"}, "Possible: multiple"),
    ],
)
def test_an_author_is_told_what_does_not_fit(sections, cause):
    assert cause in problem(**sections)


BEAM = {
    "givens": "{F: {unit: kN, original: 6}, l: {unit: m, original: 2}}",
    "steps": """
  A: {unit: kN, formula: balance, points: 1, mistakes: [{formula: flipped, hint: Sign}]}
  M: {unit: kN*m, formula: balance, points: 1}
""",
    "rest": "systems:\n  balance: [A - F = 0, M = A * l]\n  flipped: [A + F = 0, M = A * l]",
}


def test_the_unknowns_of_a_system_may_differ_in_dimension():
    variant = load(**BEAM).original()
    assert (variant.values["A"], variant.values["M"]) == (6, 12)
    assert grade(variant, {"A": "-6 kN"}).parts["A"].feedback == "Sign"


def test_the_solution_shows_a_system_once():
    first, second = worked_solution(load(**BEAM).original(), "en")
    assert first.reasons[:2] == (r"A - F = \text{0}", r"M = A \cdot l")
    assert first.reasons[3] == r"M = A \cdot \text{2}\,\text{m}"
    assert (second.reasons, second.equation[0]) == ((), "M")


def test_a_hint_shows_the_equations():
    assert any(r"$$M = A \cdot l$$" in hint for hint in hints(load(**BEAM).original(), "M", {}, "en"))


def test_a_system_may_be_complex():
    steps = "{a: {unit: A, formula: s, points: 1}, b: {unit: A, formula: s}}"
    variant = load(steps=steps, rest="systems: {s: ['a + b = 2 [A]', 'a = 1j * b']}").original()
    assert (complex(variant.values["a"]), complex(variant.values["b"])) == (1 + 1j, 1 - 1j)


@pytest.mark.parametrize(
    ("equations", "cause"),
    [
        ("[A * M = F^2 * l, A = F]", "not linear in A, M"),
        ("[A = F]", "as many equations"),
        ("[A = F, M = A]", "do not match"),
        ("[A = F, M - A * l]", "not an equation"),
        ("[A = F, F = F]", "None of the unknowns"),
        ("[M = A * l, 2 * M = 2 * A * l]", "singular"),
        ("[A = G, M = A * l]", "G is unknown"),
        ("[A = F, M = A * l]\n  idle: [A = F]", "idle has no unknowns"),
    ],
)
def test_a_faulty_system_is_named(equations, cause):
    rest = f"systems:\n  flipped: [A + F = 0, M = A * l]\n  balance: {equations}"
    assert cause in problem(**BEAM | {"rest": rest})


@pytest.mark.parametrize(
    ("typed", "value"),
    [
        ("[1, -2.5]", [1, -2.5]),
        ("[1,5; 2]", [1.5, 2]),
        ("[[1, 2], [3, 4]]", [[1, 2], [3, 4]]),
        ("[1, a]", "[1, a]"),
    ],
)
def test_a_list_can_be_typed_into_the_editors_field_for_a_value(typed, value):
    source = "givens:\n  x: {original: 1}\n"
    tree = Outline(source).root.item
    tree.items[0].items[0].items[0] = Item(key="original", kind="auto", text=typed)
    assert read_source(rewrite(source, tree), "").data["givens"]["x"]["original"] == value
