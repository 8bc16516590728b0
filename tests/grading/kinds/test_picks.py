"""Choice, true-false, table and matching."""

import pytest

from exercises.notation.problems import ExerciseError
from tests.grading.kinds.questions import EXERCISE, ORIGINAL, exercise_with, id_of, marked, outcome

VARIANTS = [EXERCISE.variant(seed) for seed in range(12)]


def picks(name, variant=ORIGINAL, **labels):
    part = variant.parts[name]
    rows = {row.label["en"].split()[0]: row.id for row in part.rows}
    return {rows[row]: id_of(part.columns, column) for row, column in labels.items()}


@pytest.mark.parametrize(
    ("labels", "expected"),
    [
        (["a smaller pitch", "more friction"], ("correct", 1)),
        (["more friction"], ("partial", 0.5)),
        (["more friction", "more friction"], ("partial", 0.5)),
        (["a smaller pitch", "more friction", "more starts"], ("wrong", 0)),
        ([], ("unanswered", 0)),
    ],
)
def test_wrong_ticks_cancel_right_ones(labels, expected):
    options = ORIGINAL.parts["locking"].options
    assert outcome("locking", [id_of(options, label) for label in labels]) == expected


def test_a_wrong_tick_brings_its_hint():
    tick = id_of(ORIGINAL.parts["locking"].options, "more starts")
    assert marked("locking", [tick], "en").feedback == "Think of the lead angle."


def test_a_single_choice_follows_the_numbers_and_takes_one_pick():
    for variant in VARIANTS:
        thicker = id_of(variant.parts["single"].options, "thicker")
        assert (marked("single", thicker, variant=variant).status == "correct") == (variant.values["x"] > 0)
    assert marked("single", ["1", "2"]).status == marked("single", "9").status == "invalid"


@pytest.mark.parametrize(
    ("answer", "status"),
    [("true", "correct"), (" Wahr", "correct"), (True, "correct"), ("nein", "wrong"), ("maybe", "invalid")],
)
def test_claim(answer, status):
    assert marked("root", answer).status == status


def test_a_claims_key_goes_with_its_wording():
    seen = {(v.parts["root"].label["en"], marked("root", "true", variant=v).status) for v in VARIANTS}
    assert seen == {
        ("A positive shift strengthens the root.", "correct"),
        ("A positive shift weakens the root.", "wrong"),
    }


@pytest.mark.parametrize(
    ("labels", "expected"),
    [
        ({"Base": "same", "Tip": "larger", "Mass": "same"}, ("correct", 1)),
        ({"Base": "same", "Tip": "larger", "Mass": "larger"}, ("correct", 1)),
        ({"Base": "larger", "Tip": "larger", "Mass": "larger"}, ("partial", 0.67)),
        ({"Base": "same"}, ("partial", 0.33)),
        ({"Tip": "smaller"}, ("wrong", 0)),
    ],
)
def test_rows_earn_their_share(labels, expected):
    assert outcome("effects", picks("effects", **labels)) == expected


def test_details_and_hints_name_the_rows():
    (base, _), (tip, _) = (answer := picks("effects", Base="larger", Tip="larger")).items()
    result = marked("effects", answer, "en")
    assert (result.details[base], result.details[tip], len(result.details)) == (False, True, 3)
    assert result.feedback == "Rows right: 1 of 3. The tool stays the same."


@pytest.mark.parametrize("answer", ["c1", ["c1"], {"r9": "c1"}, {"r1": "same"}])
def test_picks_that_were_not_offered_are_invalid(answer):
    assert marked("effects", answer).status == "invalid"


def test_a_row_left_blank_does_not_spoil_the_others():
    assert (
        outcome("effects", dict.fromkeys(("r1", "r2", "r3"), "") | picks("effects", Base="same"))[1] == 0.33
    )


def test_a_computed_row_follows_her_own_earlier_answer():
    answer = picks("by_length", Bolt="long", Nut="short")
    assert marked("by_length", answer, l="160 mm").status == "follow-through"
    assert marked("by_length", answer, l="80 mm").status == "partial"


def test_only_a_matching_shuffles_its_columns_and_ids_stay_in_place():
    def layouts(name, side):
        return {getattr(variant.parts[name], side) for variant in VARIANTS}

    assert len(layouts("effects", "columns")) == 1 < len(layouts("effects", "rows"))
    assert len(layouts("stresses", "columns")) > 1
    assert {tuple(c.id for c in columns) for columns in layouts("stresses", "columns")} == {
        ("c1", "c2", "c3")
    }
    for variant in VARIANTS:
        answer = picks("stresses", variant, Spiral="bending", Helical="buckling")
        assert marked("stresses", answer, variant=variant).points == 1


@pytest.mark.parametrize(
    ("row", "reason"), [("{label: R, key: c}", "none of the columns"), ("{label: R}", "either")]
)
def test_a_row_without_a_usable_key_is_refused(row, reason):
    with pytest.raises(ExerciseError, match=reason):
        exercise_with(f"t: {{kind: table, columns: {{a: A, b: B}}, rows: [{row}]}}")
