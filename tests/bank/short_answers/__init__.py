"""Measures the marking of short answers on labelled ones: `python -m tests.bank.short_answers FILE.json`.

The file is a list of `exercise`, `seed`, `part`, `lang`, `typed` and `label`: right, half or wrong.
"""

import json
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from exercises.bank import load_bank
from pruefstand.grading import grade


@dataclass
class Tally:
    """The answers of one label, by their final mark, or else as sent to a person."""

    full: list[str] = field(default_factory=list)
    part: list[str] = field(default_factory=list)
    zero: list[str] = field(default_factory=list)
    review: list[str] = field(default_factory=list)

    def __len__(self) -> int:
        return sum(map(len, vars(self).values()))


@cache
def _variant(exercise_id: str, seed: int | None):
    exercise = load_bank()[exercise_id]
    return exercise.original() if seed is None else exercise.variant(seed=seed)


def measure(cases: list[dict]) -> dict[str, Tally]:
    tallies = {label: Tally() for label in ("right", "half", "wrong")}
    for case in cases:
        variant, name = _variant(case["exercise"], case.get("seed")), case["part"]
        status = grade(variant, {name: case["typed"]}, case["lang"]).parts[name].status
        outcome = {"correct": "full", "partial": "part", "review": "review"}.get(status, "zero")
        getattr(tallies[case["label"]], outcome).append(f"{case['exercise']}/{name}: {case['typed']}")
    return tallies


def measure_file(path: Path) -> dict[str, Tally]:
    return measure(json.loads(path.read_text(encoding="utf-8")))
