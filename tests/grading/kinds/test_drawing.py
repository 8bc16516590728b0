import re
from pathlib import Path

import pytest

from exercises.bank import load_bank
from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from exercises.showing.drawing import draw_sheet
from pruefstand.grading import grade
from pruefstand.grading.selfcheck import check_exercise

DOCS = Path(__file__).parents[3] / "docs"
BANK = load_bank()


def example(page):
    body = re.search(r"```yaml\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.DOTALL)[1]
    return f"format: 1\nid: example\ntopic: t\ntitle: T\n{body}"


def marked(exercise, name, *items, **answers):
    drawing = {f"i{place}": points for place, points in enumerate(items, start=1)}
    return grade(BANK[exercise].original(), answers | {name: drawing}, "en").parts[name]


@pytest.mark.parametrize("page", ["drawings.md", "figures.md", "projects.md"])
def test_the_examples_of_the_docs_pass_the_check(page):
    assert check_exercise(load_text(example(page)), 50).problems == []


def test_each_feature_earns_its_marks_and_its_feedback():
    result = marked("bolt-property-class-comparison", "joint_diagram", "0|0; 2|6", "2|6; 9|0")
    assert (result.points, result.details) == (pytest.approx(2 * 5 / 6), {"i1": True, "i2": False})
    assert result.feedback == "Plate line: It must be steeper than the bolt line."


def test_a_scale_drawing_follows_through_from_her_own_numbers():
    own = ("0|0; 90|50", "90|50; 108,7|0")
    assert marked("bolt-flange-preload-limits", "joint_diagram", *own).status == "wrong"
    assert marked("bolt-flange-preload-limits", "joint_diagram", *own, f_S="90 µm").status == "follow-through"


@pytest.mark.parametrize(
    ("shear", "moment", "points"),
    [
        ("1|-3; 5,5|-3; 5,5|1; 8,9|1", "1|0; 5,5|-1,5; 8,9|0", 2),
        ("1|0; 1|-1; 5.5|-1; 5.5|4; 8.9|4; 8.9|0", "8.9 0; 5.5 -4; 1 0", 2),
        ("1|3; 5,5|3; 5,5|-1; 8,9|-1", "1|0; 5,5|-3; 8,9|0", 1),
        ("1|-3; 8,9|3", "1|0; 3|-3; 5,5|-4; 8,9|0", 0),
        ("1|-3; 5,5|-3", "1|-2; 5,5|-4; 8,9|0", 0),
    ],
)
def test_a_sketch_is_marked_by_its_shape_at_any_height(shear, moment, points):
    assert marked("shaft-washing-machine", "internal_loads", shear, moment).points == points


@pytest.mark.parametrize(
    ("name", "curve", "status"),
    [
        ("gap", "0|0; 5|1; 7|8", "correct"),
        ("gap", "0|0; 5|6; 9|8", "partial"),
        ("gap", "0|0; 5|2; 5|5; 9|7", "partial"),
        ("cone", "0|0; 4|2; 6|3,6; 8|7", "correct"),
        ("cone", "0|0; 4|2; 8|9", "partial"),
    ],
)
def test_spring_curves(name, curve, status):
    assert marked("theory-spring-curves", name, curve).status == status


def test_an_arrow_may_point_at_its_place_and_a_surplus_one_costs():
    right = ("-80|40; -80|0", "-80|0; -50|5", "80|0; 80|30", "110|0; 80|0")
    assert marked("gear-power-split", "tooth_forces", *right).points == 2
    assert marked("gear-power-split", "tooth_forces", *right, "0|0; 9|9").points == 1.5
    assert (
        "opposes the rotation"
        in marked("gear-power-split", "tooth_forces", "-80|0; -80|40", *right[1:]).feedback
    )


@pytest.mark.parametrize("text", ["oben", "1|2|3", "1e99|0; 0|0", "nan|0", "0|0;" * 61, "<svg onload=x>"])
def test_what_is_no_list_of_points_is_unreadable_and_never_drawn(text):
    assert marked("theory-spring-curves", "gap", text).status == "invalid"
    variant = BANK["theory-spring-curves"].original()
    assert draw_sheet(variant, variant.parts["gap"], "de", {"i1": text}) == draw_sheet(
        variant, variant.parts["gap"], "de"
    )


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("0 | 0; f_S | F_V", "0 | 0; F_V | f_S", "a length"),
        ("0 | 0; f_S | F_V", "0 | 0", "2 are needed"),
        ("meets, other: bolt", "meets, other: nut", "no 'nut'"),
        ("meets, other: bolt", "passes", "need a place"),
    ],
)
def test_a_faulty_declaration_is_named(old, new, message):
    with pytest.raises(ExerciseError, match=message):
        load_text(example("drawings.md").replace(old, new))
