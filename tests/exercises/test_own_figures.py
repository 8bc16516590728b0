import re
from base64 import b64decode, b64encode
from io import BytesIO
from xml.etree.ElementTree import fromstring

import pytest
from PIL import Image

from exercises.bank import load_bank
from exercises.exchange.moodle.writing import write_moodle
from exercises.figures import FigureError
from exercises.format.figures import FigureSpec
from exercises.loader import load_text
from exercises.notation.problems import ExerciseError
from exercises.pictures.images import clean_image, image_names
from exercises.variants.own_figures import draw_own_figure
from tests.exercises.sketched import sketched, svg_with

BLANK = svg_with("")


def drawn(figure, lang="de"):
    (only,) = load_text(sketched(figure)).original().figures(lang)
    return only


def inner(figure):
    return b64decode(re.search(r"svg\+xml;base64,([^\"]+)", figure.svg)[1]).decode()


def texts(svg):
    return ["".join(element.itertext()) for element in fromstring(svg).findall(".//{*}text")]


def plain(words):
    return [" ".join(text.split()) for text in words]


@pytest.mark.parametrize(
    ("label", "lang", "shown"),
    [
        ("{F}", "de", "12,5 kN"),
        ("$F$ = {F}", "en", "F = 12.5 kN"),
        (r"$\sigma_{max}$ at {D}", "en", "σmax at 20 mm"),
        (r"$F_A = \var{F}$", "en", "FA = 12.5 kN"),
        (r"$\vec{F}_A$ {D}", "en", "F\u20d7A 20 mm"),
        ("{steel}", "en", "<b>S235 & $x$"),
    ],
)
def test_a_label_shows_her_numbers_and_is_spoken(label, lang, shown):
    figure = drawn({"svg": BLANK, "labels": [{"text": label, "at": [25, 50]}]}, lang)
    assert plain(texts(figure.svg)) == [shown]
    assert shown in plain([figure.description.replace("_", "")])[0]
    assert '<text x="105" y="108.9" text-anchor="middle">' in figure.svg


def test_each_variant_has_its_own_numbers():
    exercise = load_text(sketched({"svg": svg_with("<text>{F}</text>")}))
    for variant in map(exercise.variant, range(5)):
        assert texts(inner(variant.figures("en")[0])) == [variant.shown("F", "en").text]


@pytest.mark.parametrize(
    ("content", "shown"),
    [
        ("<text>F = {F}, D = { D }</text>", "F = 12,5 kN, D = 20 mm"),
        ("<text><tspan>a {</tspan><tspan>F</tspan>} b</text>", "a 12,5 kN b"),
        ("<text>{steel}</text>", "<b>S235 & $x$"),
        (r"<text>F_{max} \vec{F} \{A} {1, 2}</text>", r"F_{max} \vec{F} \{A} {1, 2}"),
        ("<style>a{fill}</style><text>{D}</text>", "20 mm"),
    ],
)
def test_placeholders_in_the_texts_of_an_svg(content, shown):
    assert plain(texts(inner(drawn({"svg": svg_with(content)})))) == [shown]


def test_letters_that_were_placed_one_by_one_make_room_and_lines_stay():
    spans = '<tspan x="1 5 9" y="9">{F}</tspan><tspan x="13" y="9">!</tspan><tspan x="1" y="20">b</tspan>'
    filled = fromstring(inner(drawn({"svg": svg_with(f"<text>{spans}</text>")})))
    assert [span.get("x") for span in filled.findall(".//{*}tspan")] == ["1", None, "1"]


def test_an_svg_in_the_file_is_cleaned_like_an_upload():
    figure = drawn({"svg": svg_with('<script>x()</script><rect onload="x()" width="3"/>')})
    assert "x()" not in inner(figure) and 'width="3"' in inner(figure)


@pytest.mark.parametrize("name", ["sigma", "secret"])
@pytest.mark.parametrize(
    "figure",
    [
        lambda name: {"svg": BLANK, "labels": [{"text": f"{{{name}}}"}]},
        lambda name: {"svg": BLANK, "labels": [{"text": rf"$\var{{{name}}}$"}]},
        lambda name: {"svg": BLANK, "description": f"{{{name}}}"},
        lambda name: {"svg": svg_with(f"<text>{{<tspan>{name}</tspan>}}</text>")},
    ],
)
def test_no_figure_prints_a_key(figure, name):
    with pytest.raises(ExerciseError, match=f"would give {name} away"):
        load_text(sketched(figure(name)))
    shown = load_text(sketched({"svg": BLANK})).original().visible_givens("en", unlisted=True)
    with pytest.raises(FigureError, match="needs the visible given"):
        draw_own_figure(FigureSpec.model_validate(figure(name)), shown, "en")


@pytest.mark.parametrize(
    ("figure", "words"),
    [
        ({"library": "pulley_bracket", "names": {"F": "sigma"}}, "would give sigma away"),
        ({"library": "no_such"}, "no_such is unknown"),
        ({"svg": svg_with("<text>{G}</text>")}, "G is unknown"),
        ({"svg": "<svg><g></svg>"}, "not valid XML"),
        ({"svg": "<svg>" + " " * 250_000 + "</svg>"}, "250000"),
        ({"image": "https://example.org/a.png"}, "image"),
        ({}, "just one of"),
    ],
)
def test_a_fault_is_named(figure, words):
    with pytest.raises(ExerciseError, match=words):
        load_text(sketched(figure))


def test_a_figure_of_the_library_takes_her_names():
    source = load_bank().files["bolt-pulley-bracket"].read_text(encoding="utf-8")
    source = source.replace("givens:\n", "givens:\n  load: {unit: t, original: 0.9, symbol: M}\n")
    source += "own_figures:\n  pulley_bracket: {library: pulley_bracket, names: {m: load}}\n"
    (figure,) = load_text(source).original().figures("en")
    assert "M = 0.9 t" in plain(texts(figure.svg))


def test_a_figure_that_a_question_shows_is_not_shown_again_with_the_task():
    part = {"kind": "short-answer", "label": "Why?", "model": "So.", "figure": "rod"}
    variant = load_text(sketched({"svg": BLANK}, parts={"why": part})).original()
    assert variant.figures("en") == [] and variant.figure("rod", "en").width > 420


def test_an_uploaded_image_travels_with_its_exercise_and_into_moodle():
    Image.new("L", (40, 20)).save(stream := BytesIO(), "PNG")
    image = clean_image(stream.getvalue())
    source = sketched({"image": image.address, "size": [40, 20], "labels": [{"text": "{D}"}]})
    assert image_names(source) == [image.name]
    written, _ = write_moodle([load_text(source)], 1, "en", {image.name: image.content})
    svg = b64decode(fromstring(written).find(".//file[@name='rod.svg']").text).decode()
    assert plain(texts(svg)) == ["20 mm"] and b64encode(image.content).decode() in svg
