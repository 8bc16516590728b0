"""The feedback on a drawing names what is wrong with it."""

import pytest

from exercises.loader import load_text
from pruefstand.grading import grade
from tests.grading.kinds.test_drawn_functions import SHEET

SHEAR = "model: 0|4; 2|4; 2|-3; 4|-3; 4|2; 6|2, hint: It jumps at each force."


def feedback(sheet, drawn):
    return grade(load_text(sheet).original(), {"d": {"i1": drawn}}, "en").parts["d"].feedback


@pytest.mark.parametrize(
    ("drawn", "fault"),
    [
        ("0|-4; 2|-4; 2|3; 4|3; 4|-2; 6|-2", "the sign is reversed throughout."),
        ("0|4; 2|4; 2|-3; 4|-3", "a section is missing in the right third."),
        ("0|4; 2|4; 2|-3; 6|-3", "a jump is missing in the right third."),
        ("0|4; 1|4; 1|-3; 4|-3; 4|2; 6|2", "a jump in the left third is at the wrong place."),
        ("0|4; 2|4; 2|-3; 4|-3; 4|2; 5|2; 5|4; 6|4", "there is a jump too many in the right third."),
        ("0|4; 2|4; 2|1; 4|1; 4|2; 6|2", "the sign is not right in the middle third."),
        ("0|2; 2|4; 2|-3; 4|-3; 4|2; 6|2", "the slope is not right in the left third."),
        ("0|4; 4|4; 1|-3; 6|2", "the curve turns back; each place has only one value."),
    ],
)
def test_the_fault_comes_before_the_authors_hint(drawn, fault):
    assert feedback(SHEET % SHEAR, drawn) == f"Q: {fault} It jumps at each force."


def test_a_right_shape_is_not_told_to_change():
    said = feedback(SHEET % SHEAR, "0|4; 2|4; 2|-2; 4|-2; 4|2; 6|2")
    assert said == "Q: the shape is right, but not the height in the middle third."


def test_a_parabola_drawn_straight():
    assert "bend is not right" in feedback(SHEET % "function: F * (x / a / 3)^2", "0|0; 6|4")


@pytest.mark.parametrize(
    ("drawn", "fault"),
    [("0|0; 4|2", "slope is not"), ("0|1; 4|5", "not the position"), ("0|0; 2|2", "too short")],
)
def test_a_line(drawn, fault):
    assert fault in feedback(SHEET.replace("curve", "line") % "model: 0|0; 4|4", drawn)


@pytest.mark.parametrize(
    ("model", "outline"),
    [
        ("0|0; 2|4; 4|-3; 6|0", "0|0; 2|%s; 4|-3; 6|0"),
        ("0|0; 2|0; 2|4; 6|4", "2|0; 2|%s; 6|4; 6|0"),
        ("0|4; 2|4; 2|-3; 6|-3", "0|0; 0|%s; 2|4; 2|-3; 6|-3; 6|0; 3|0"),
    ],
)
def test_a_diagram_may_be_closed_along_the_axis_from_any_corner(model, outline):
    variant = load_text(SHEET % f"model: {model}").original()
    for height, status in ((4, "correct"), (2, "wrong")):
        corners = (outline % height).split("; ")
        for way in (corners, corners[::-1]):
            for start in range(len(way)):
                drawn = "; ".join(way[start:] + way[: start + 1])
                mark = grade(variant, {"d": {"i1": drawn}}, "en").parts["d"]
                assert mark.status == status, drawn
                assert "turns back" not in mark.feedback


def test_a_way_back_beside_the_axis_is_no_baseline():
    assert "turns back" in feedback(SHEET % "model: 0|0; 2|4; 6|0", "0|0; 2|4; 6|0; 3|-2; 0|0")
