"""Every drawing of the bank, on many variants."""

from random import Random

import pytest

from exercises.bank import load_bank
from exercises.figures.geometry import P
from exercises.showing.drawing import draw_sheet, snap_step
from pruefstand.grading import grade

BANK = load_bank()
DRAWINGS = [
    (e.id, name) for e in BANK.values() for name, part in e.spec.parts.items() if part.kind == "drawing"
]
each_drawing = pytest.mark.parametrize(("exercise", "name"), DRAWINGS)


def variants(exercise):
    return [BANK[exercise].original(), *map(BANK[exercise].variant, range(1, 25))]


def result(variant, name, draw):
    """`draw` gives the points of an item that belongs in the drawing."""
    part = variant.parts[name]
    answer = {item.id: part.sheet.write(draw(item), "de") for item in part.items if item.models}
    return grade(variant, {name: answer}).parts[name]


@each_drawing
def test_exact_shaky_and_snapped_drawings_earn_full_marks(exercise, name):
    chance = Random(1)
    for variant in variants(exercise):
        sheet = variant.parts[name].sheet

        def shaky(item):
            return [point + P(chance.uniform(-2, 2), chance.uniform(-2, 2)) for point in item.models[0]]

        def snapped(item, axes=(sheet.x, sheet.y)):
            def on_grid(axis, place):
                return axis.place(round(axis.value(place) / snap_step(axis)) * snap_step(axis))

            return [P(on_grid(axes[0], point.x), on_grid(axes[1], point.y)) for point in item.models[0]]

        def backwards(item):
            return item.models[-1] if item.tool == "arrow" else item.models[-1][::-1]

        for draw in (lambda item: item.models[0], shaky, snapped, backwards):
            marked = result(variant, name, draw)
            assert marked.status == "correct", (variant.seed, draw.__name__, marked.feedback)


@each_drawing
def test_blank_mirrored_and_scribbled_drawings_do_not(exercise, name):
    chance, scribbled, symmetric = Random(1), [], 0
    for variant in variants(exercise):
        width, height = variant.parts[name].sheet.x.pixels, variant.parts[name].sheet.y.pixels
        assert result(variant, name, lambda item: []).points == 0
        for flip in (lambda p, w=width: P(w - p.x, p.y), lambda p, h=height: P(p.x, h - p.y)):
            mirrored = result(variant, name, lambda item, flip=flip: [*map(flip, item.models[0])])
            is_symmetric = all(
                any((flip(point) - other).length <= item.tolerance for other in model)
                for item in variant.parts[name].items
                for model in item.models
                for point in model
            )
            symmetric += is_symmetric
            assert is_symmetric or mirrored.status in ("wrong", "partial"), variant.seed

        def everywhere(item, width=width, height=height):
            return [
                P(chance.uniform(0, width), chance.uniform(0, height)) for _ in range(item.tool.counts[-1])
            ]

        marked = result(variant, name, everywhere)
        scribbled.append(marked.points / marked.max_points)
    # A lone vertical span can happen to stand in the middle of its sheet, where it is its own mirror image.
    assert symmetric <= 3
    assert max(scribbled) < 1
    assert sum(scribbled) / len(scribbled) < 0.5


@each_drawing
def test_the_solution_lies_on_a_clean_sheet(exercise, name):
    for variant in variants(exercise):
        part = variant.parts[name]
        points = [point for item in part.items for model in item.models for point in model]
        assert [
            p
            for p in points
            if not (-1 < p.x < part.sheet.x.pixels + 1 and -1 < p.y < part.sheet.y.pixels + 1)
        ] == []
    for variant, lang in zip(variants(exercise)[:6], ("de", "en") * 3, strict=True):
        assert draw_sheet(variant, variant.parts[name], lang).problems == ()


def test_the_funicular_polygon_agrees_with_the_calculation():
    for variant in variants("shaft-bevel-gear-statics"):
        si = variant.si
        assert (si["plan_4"] - si["plan_3"]) / si["k_plan"] == pytest.approx(si["F_B"], abs=1e-6)


def test_the_gearbox_diagrams_have_the_known_values():
    variant = BANK["gearbox-forces-and-bending-moments"].original()

    def levels(name):
        part = variant.parts[name]
        return [round(part.sheet.y.value(p.y), 3) for item in part.items for p in item.models[0][::2]]

    assert [levels(f"normal_force_{n}") for n in (1, 2, 3)] == [
        [0.547, 0],
        [1.334, 1.881, 0],
        [0, 1.881, -1.5],
    ]
    assert levels("shear_force_2") == [1.171, 0.589, -1.413, 0.984, 2.487, -2.681]
