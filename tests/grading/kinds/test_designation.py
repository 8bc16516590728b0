import pytest

from exercises.notation.problems import ExerciseError
from pruefstand.grading import preview
from tests.grading.kinds.questions import ORIGINAL, exercise_with, marked, outcome

RIGHT = {
    "screw": [
        *(
            "M8 x 30 – 8.8",
            "m8x30-8,8",
            "M 8×30 8.8",
            "M8*30,8.8",
            "M8x1,25x30-8.8",
            "M8 x 30 mm, Festigkeitsklasse 8.8",
        ),
        *(
            "ISO 4017 - M8 x 30 - 8.8",
            "M8x30 DIN 933-8.8",
            "hex bolt M8\u00a0X\u00a030 — 8.8.",
            "M8x30 (8.8)",
            "6kt-Schraube M8*30 FK 8.8",
            "6-Kantschraube M8x30 Kl. 8.8",
            "M8, l=30mm, 8.8",
        ),
    ],
    "bolt": [
        *("ISO 4014 - M16×80 - 8.8", "Sechskantschraube DIN EN ISO 4014-M16x80-8.8", "iso4017m16x80-8.8"),
        *("M16x80-8.8", "Sechskantschraube M16 x 80 DIN 931-1 - 8.8", "EN ISO 4014:2011-06 M16x2x80 8.8"),
    ],
    "parallel_key": [
        *("DIN 6885 A8x7x18", "Passfeder DIN 6885-1 - A 8 × 7 × 18", "din6885a8x7x20", "A 8x7x25 DIN 6885"),
        *("Parallel key DIN 6885 Form A 8 x 7 x 18,0", "Paßfeder DIN 6885 Teil 1 A 8mm x 7mm x 18mm"),
    ],
    "spline": [
        "ISO 14 - 8 x 46 f7 x 50",
        "Keilwelle DIN ISO 14-8x46f7x50",
        "ISO 14-8x46x50",
        "ISO14 8x46 f 7x50",
    ],
    "spring": ["DIN 2098 - 6,3 x 50 x 12,5", "Druckfeder DIN 2098-6.3x50x12.5", "DIN 2098-1-6,30×50×12,5"],
    "fine_thread": ["M20x1,5LH", "M 20 × 1.5 - lh"],
    "bearing": [
        "6206",
        "6206-2RS",
        "62062RS",
        "Rillenkugellager DIN 625 - 6306",
        "SKF 6206-2RS1/C3",
        "62 06",
    ],
    "listed_bearing": ["6206 2Z", "nu206", "NU 206 ECP"],
}


@pytest.mark.parametrize(("name", "typed"), [(name, typed) for name in RIGHT for typed in RIGHT[name]])
def test_spelling_does_not_matter(name, typed):
    assert outcome(name, typed, "de") == outcome(name, typed, "en") == ("correct", 1)


@pytest.mark.parametrize(
    ("name", "typed", "share", "feedback"),
    [
        ("screw", "M5 x 30 - 8.8", 0.67, "Not right: Thread."),
        ("screw", "M8x1x30 - 8.8", 0.67, "Not right: Thread."),
        ("screw", "M8 x 30 - 10.9", 0.67, "Not right: Class. Compare the yield strength."),
        ("screw", "M8 x 30", 0.67, "Missing: Class."),
        ("screw", "M8 - 8.8", 0.67, "Missing: Length."),
        ("screw", "M10x35", 0, "Not right: Thread, Length. Missing: Class."),
        ("bolt", "ISO 4762 M16x80-8.8", 0.75, "Not right: Standard."),
        ("parallel_key", "DIN 6885 B 7x8x18", 0.4, "Not right: Form, Width, Height."),
        ("parallel_key", "DIN 6885 A 8x7x16", 0.8, "Not right: Length."),
        ("parallel_key", "DIN 6885 A 8x7x28", 0.8, "Not right: Length."),
        ("parallel_key", "key 8x7x18", 0.6, "Missing: Standard, Form."),
        ("spline", "ISO 14 - 8x46g6x50", 0.8, "Not right: Fit."),
        ("spline", "ISO 14 - 8x46F7x50", 0.8, "Not right: Fit."),
        ("spline", "ISO 14 - 8x46f7", 0.75, "Missing: Outer."),
        ("spring", "DIN 2098-2 - 6,3x50x8,5", 0.5, "Not right: Standard, Turns."),
        ("spring", "DIN 2098-2x50x12,5", 0.75, "Not right: Wire."),
        ("fine_thread", "M20 LH", 0.5, "Not right: Thread."),
        ("bearing", "6006", 0, "Not right: Bearing."),
    ],
)
def test_each_field_earns_its_share_and_is_named(name, typed, share, feedback):
    assert outcome(name, typed) == ("partial" if share else "wrong", share)
    assert marked(name, typed, "en").feedback == feedback


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("screw", "M8 oder M10 x 30 - 8.8"),
        ("screw", "eine Schraube"),
        ("screw", "nicht M8x30-8.8"),
        ("screw", "M8x30-8.8 (vielleicht)"),
        ("screw", "8.8 M8x30"),
        ("bolt", "ISO 4014 ISO 4762 M16x80-8.8"),
        ("bearing", "6006 or 6206"),
    ],
)
def test_several_designations_or_none_are_invalid(name, typed):
    assert marked(name, typed).status == "invalid"


def test_a_bearing_that_the_key_does_not_know_goes_to_a_person():
    assert marked("bearing", "6406").status == "review"


def test_fields_follow_her_own_earlier_answer():
    assert marked("bolt", "M16x160-8.8", l="160 mm").status == "follow-through"
    assert marked("bearing", "6006", l="40 mm").status == "follow-through"


def test_the_preview_shows_the_fields_as_read():
    shown = preview(ORIGINAL.parts["bolt"], "din en iso 4762 m12x1.5x40", "de")
    assert shown.text == "Norm: ISO 4762 · Gewinde: M12 × 1,5 · Länge: 40 · Festigkeitsklasse: –"


@pytest.mark.parametrize(
    ("field", "reason"),
    [
        ("type: code", "needs a key"),
        ("type: number, key: M8", "not a number"),
        ("type: code, candidates: [A]", "go together"),
        ("type: number, unit: mm, formula: x", "dimension"),
    ],
)
def test_a_field_without_a_usable_key_is_refused(field, reason):
    with pytest.raises(ExerciseError, match=reason):
        exercise_with(f"d: {{kind: designation, fields: [{{label: F, {field}}}]}}")


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        ("bolt", "Holzschraube ISO 4017 M16x80-8.8"),
        ("bolt", "wood screw ISO 4014 M16x80-8.8"),
        ("bolt", "Mutter M16x80-8.8"),
        ("parallel_key", "Scheibenfeder DIN 6885 A 8x7x18"),
        ("bearing", "Nadellager 6206"),
    ],
)
def test_the_name_of_another_item_goes_to_a_person(name, typed):
    assert outcome(name, typed) == ("review", 0)
