import pytest

from exercises.loader import load_text
from pruefstand.grading.selfcheck import check_exercise


@pytest.mark.parametrize(("given", "formula"), [("12", "1e308 * d"), ("1.797e308", "d")])
def test_a_value_that_overflows_only_in_its_unit_is_out_of_range(given, formula):
    source = (
        f"format: 1\nid: a\ntopic: a\ntitle: A\ntext: A\ngivens: {{d: {{unit: mm, original: {given}}}}}\n"
        f"steps: {{l: {{unit: um, formula: {formula}, points: 1}}}}"
    )
    assert [problem.code for problem in check_exercise(load_text(source), 2).problems] == ["out-of-range"]
