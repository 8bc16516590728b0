import re
from xml.etree import ElementTree

import pytest

from exercises.figures import FigureError
from exercises.figures.canvas import Canvas
from exercises.figures.charts import Axes, Scale, round_step
from exercises.figures.dimensions import dimension, force, moment
from exercises.figures.geometry import DOWN, RIGHT, UP, Box, P, corners, hatching, mirrored, polar
from exercises.figures.labels import symbol
from exercises.figures.machine import bolt, gear_side, spring


@pytest.fixture
def c():
    return Canvas("de")


def find(c, tag):
    return ElementTree.fromstring(c.finish("").svg).findall(f".//{{*}}{tag}")


def points(path):
    numbers = [float(number) for number in re.findall(r"-?[\d.]+", path.get("d").partition("A")[0])]
    return list(zip(numbers[::2], numbers[1::2], strict=True))


def test_angles_turn_anticlockwise_on_the_page():
    assert (polar(90) - UP).length < 1e-9
    assert RIGHT.left == UP
    assert DOWN.angle == -90


def test_a_mirrored_half_continues_the_outline():
    assert mirrored([P(1, 0), P(2, 5)], P(0, 0), DOWN) == [P(-2, 5), P(-1, 0)]


def test_hatching_covers_a_face_and_spares_its_hole():
    lines = hatching([corners(P(0, 0), P(100, 100)), corners(P(20, 20), P(80, 80))], 45, 2)
    assert 2 * sum((b - a).length for a, b in lines) == pytest.approx(100**2 - 60**2, rel=0.01)


def test_a_box_inside_another_overlaps_it():
    large, small = Box(P(0, 0), 100, 20), Box(P(30, 0), 4, 4)
    assert large.overlaps(small) and small.overlaps(large)
    assert not Box(P(0, 0), 100, 20, UP).overlaps(small)


def test_a_symbol_has_an_italic_base_and_a_lowered_index(c):
    c.text(P(0, 0), symbol("delta_S") + " = 2")
    base, index, rest = find(c, "tspan")
    assert (base.text, base.get("font-style"), index.text, rest.text) == ("δ", "italic", "S", " = 2")
    assert float(index.get("dy")) == -float(rest.get("dy")) > 0


def test_text_stays_text(c):
    words = '<b class="x">&amp;'
    c.text(P(0, 0), words + "\x00")
    root = ElementTree.fromstring(c.finish(words).svg)
    assert root.get("aria-label") == root.find(".//{*}text").text == words


def test_the_frame_fits_the_content(c):
    c.rect(P(-10, 20), P(90, 70))
    assert c.finish("").view_box == (-16, 14, 112, 62)
    c.text(P(460, 0), "far out", RIGHT)
    assert "leaves the frame" in c.finish("").problems[0]


@pytest.mark.parametrize("x", [1e9, float("nan")])
def test_a_runaway_size_is_refused_before_it_is_hatched(c, x):
    with pytest.raises(FigureError, match="far outside"):
        c.rect(P(0, 0), P(x, 10), hatch="/")


@pytest.mark.parametrize(("y", "problems"), [(10, ("the labels 'one' and 'two' overlap",)), (18, ())])
def test_overlapping_labels_are_reported(c, y, problems):
    c.text(P(0, 0), "one")
    c.text(P(5, y), "two")
    assert c.finish("").problems == problems


def test_a_line_through_a_label_is_reported_unless_it_is_covered(c):
    c.line(P(-50, 0), P(50, 0))
    c.text(P(0, 0), "word")
    assert c.finish("").problems == ("a line crosses the label 'word' at (0, 0)",)
    c.rect(P(-30, -15), P(30, 15), fill="paper")
    assert c.finish("").problems == ()


def test_hatching_stops_short_of_a_label(c):
    c.rect(P(-50, -50), P(50, 50), hatch="/")
    c.text(P(0, 0), "word")
    ends = [P(*point) for point in points(find(c, "path")[1])]
    assert len(ends) > 40
    assert not any(Box(P(0, 0), 28, 14).clip(a, b) for a, b in zip(ends[::2], ends[1::2], strict=True))
    assert c.finish("").problems == ()


@pytest.mark.parametrize(("span", "inside"), [(120, True), (40, False), (8, False)])
def test_dimension_text_moves_out_of_a_short_gap(c, span, inside):
    dimension(c, P(0, 0), P(span, 0), "l = 125 mm", y=30)
    assert (0 < float(find(c, "text")[0].get("x")) < span) == inside
    assert c.finish("").problems == ()


@pytest.mark.parametrize("direction", range(0, 360, 15))
def test_labels_keep_clear_of_their_own_arrows(c, direction):
    force(c, P(0, 0), polar(direction, 60), symbol("F_A") + " = 12 kN")
    dimension(c, P(0, 200), P(0, 200) + polar(direction, 100), symbol("l_K") + " = 40 mm", offset=20)
    moment(c, P(220, 100), 30, direction, direction + 120, symbol("M_t"))
    assert c.finish("").problems == ()


def test_a_waisted_bolt_is_thinner_between_head_and_thread(c):
    bolt(c, P(0, 0), RIGHT, 20, 120, waist=14, thread=30)
    assert {abs(y) for x, y in points(find(c, "path")[0]) if 10 < x < 85} == {7}


def test_right_hand_teeth_rise_to_the_right_on_an_upright_axis(c):
    gear_side(c, P(0, 0), 50, 30, UP, hand="right")
    lower, upper = points(find(c, "path")[1])[:2]
    assert upper[1] < lower[1] and upper[0] > lower[0]


def test_a_cut_spring_stands_between_its_seats(c):
    spring(c, P(0, 0), P(0, -100), 40, 4, wire=10)
    heights = [points(path)[0][1] for path in find(c, "path") if "A" in path.get("d")[:20]]
    assert (len(heights), max(heights), min(heights)) == (8, -5, -95)


def test_axes_map_data_and_number_themselves_in_the_language(c):
    axes = Axes(c, Scale(1, 100, "N", log=True), Scale(0, 0.3, "k", step=0.1), width=200, height=150)
    assert axes.point(10, 0.3) == P(100, -150)
    assert [text.text for text in find(c, "text")] == ["1", "10", "100", "0", "0,1", "0,2", "0,3", "N", "k"]
    assert c.finish("").problems == ()


def test_a_curve_ends_at_the_edge_of_its_chart(c):
    Axes(c, Scale(0, 10, "x"), Scale(0, 10, "y"), width=100, height=100).curve(lambda x: 2 * x, 0, 10)
    assert points(find(c, "path")[-1])[-1] == (50, -100)


@pytest.mark.parametrize(("span", "step"), [(7, 1), (14, 2), (0.6, 0.1), (1300, 200), (1500, 500), (40, 10)])
def test_round_step(span, step):
    assert round_step(span) == pytest.approx(step)
