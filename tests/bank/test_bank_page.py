import re
from pathlib import Path

from exercises.bank import load_bank

BANK = load_bank()
PAGE = (Path(__file__).parents[2] / "docs" / "bank.md").read_text(encoding="utf-8")


def test_page_lists_every_exercise_under_its_topic_with_its_title():
    listed = [
        (section.split("\n")[0].lower(), *row)
        for section in PAGE.split("\n## ")
        for row in re.findall(r"(?m)^\| `([a-z0-9-]+)` \| (.+?) \| \S", section)
    ]
    assert sorted(listed) == sorted(
        (exercise.topic, exercise.id, exercise.title.en) for exercise in BANK.values()
    )


def test_page_counts_the_exercises():
    theory = sum(exercise_id.startswith("theory-") for exercise_id in BANK)
    assert f"{len(BANK) - theory - 1} calculations and {theory} theory sets" in PAGE
