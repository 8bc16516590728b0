"""What holds for every kind, whatever is typed."""

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from exercises.notation.richtext import inline_html
from pruefstand.grading import grade, preview
from tests.grading.kinds.questions import EXERCISE, ORIGINAL, marked

seeded = settings(derandomize=True, max_examples=250, deadline=None, database=None)


def strung_from(pieces, most=25):
    return st.lists(st.sampled_from([*pieces.split(), " ", " ", "\n"]), max_size=most).map("".join)


FORMULAS = strung_from(
    r"δ_S δP c_S alpha pi e^ 2 0,5 1e308 0 + - * / ^ ² ( ) { } | √ sin max gcd \frac _ , ; ° ="
)
DESIGNATIONS = strung_from("ISO DIN 4014 6206 M M16 Tr x × - 8.8 80 0 , . A f7 2RS mm Schraube ٣ ²", 12)
WORDS = """
    nicht kein ohne vermeiden und oder aber damit mit in , : ( + höher weniger viel stärker Vorteil Nachteil
    leiser Drehzahl kompakt Reibung reibungsarm axiale Kraft Korrosion Modul Zähne der xyz
"""
PROSE = st.lists(st.sampled_from(WORDS.split()), max_size=14).map(" ".join)
ANYTHING = (
    st.text() | st.lists(st.text(max_size=3)) | st.dictionaries(st.text(max_size=3), st.text(max_size=3))
)


def assert_sound(name, answer):
    result = marked(name, answer)
    assert 0 <= result.points <= result.max_points
    assert (result.status == "correct") == (result.points == result.max_points)
    assert preview(ORIGINAL.parts[name], answer, "de").readable == (result.status != "invalid")
    assert "<" not in inline_html(result.feedback)


@pytest.mark.parametrize("lang", ["de", "en"])
def test_model_answers_earn_full_marks(lang):
    for variant in (ORIGINAL, *map(EXERCISE.variant, range(8))):
        result = grade(variant, variant.model_answers(lang), lang)
        assert [name for name, part in result.parts.items() if part.status != "correct"] == []
        assert all(part.solution(lang) for part in variant.parts.values())


@seeded
@given(ANYTHING)
def test_any_answer_is_marked(answer):
    for name in ("locking", "root", "effects", "stresses", "load_factor", "bolt", "discs"):
        assert_sound(name, answer)


@seeded
@given(FORMULAS)
@example("1e308")
@example("-2°")
def test_any_formula_is_marked_and_its_preview_reads_back(typed):
    assert_sound("load_factor", typed)
    part = ORIGINAL.parts["load_factor"]
    shown = preview(part, typed, "de")
    if shown.readable:
        assert preview(part, shown.text, "de") == shown


@seeded
@given(DESIGNATIONS)
def test_any_designation_is_marked(typed):
    for name in ("bolt", "parallel_key", "spline", "bearing"):
        assert_sound(name, typed)


@seeded
@given(PROSE)
@pytest.mark.sweep
def test_any_prose_is_marked_and_unknown_words_are_never_wrong(typed):
    for name in ("helical", "drawback", "limits", "undercut", "discs"):
        assert_sound(name, typed)
        assert marked(name, f"{typed}. Es hält ewig.").status in ("review", "correct")


@pytest.mark.parametrize(
    "piece", ["(", "a", "δ_S", "-", "_{", "sin ", "1 ", "DIN ", "nicht ", "mehr Last ", "Last und "]
)
def test_repetition_up_to_the_limit_is_marked(piece):
    for name, limit in (("load_factor", 500), ("yield_point", 500), ("spline", 200), ("helical", 2000)):
        assert_sound(name, (piece * limit)[:limit])


@pytest.mark.parametrize("name", ["load_factor", "bolt", "helical"])
def test_typed_text_is_shown_as_text(name):
    html = inline_html(ORIGINAL.parts[name].describe("<b>*a*</b> $x$ [l](u)", "en"))
    assert html == "&lt;b&gt;*a*&lt;/b&gt; $x$ [l](u)"
