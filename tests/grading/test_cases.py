"""Answers that were once marked wrongly, each with the statuses that it may get. They are model-labelled."""

import json
from pathlib import Path

import pytest

from exercises.bank import load_bank
from exercises.loader import load_text
from pruefstand.grading import Policy, grade

CASES = json.loads(Path(__file__).with_name("marking_cases.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['kind']}: {case['typed']}")
def test_every_case_gets_an_allowed_status(case):
    exercise = load_text(case["source"]) if "source" in case else load_bank()[case["exercise"]]
    variant = exercise.variant(case["seed"]) if "seed" in case else exercise.original()
    answers = case.get("others", {}) | {case["part"]: case["typed"]}
    result = grade(variant, answers, case["lang"], Policy(final=case.get("final", False)))
    assert result.parts[case["part"]].status in case["allowed"]
