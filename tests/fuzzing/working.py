"""Whole workings: each is read, typeset, judged and marked."""

import json
from functools import cache
from pathlib import Path

from exercises.bank import load_bank
from exercises.notation.richtext import math_html
from pruefstand.grading import Policy, check_working, grade
from pruefstand.grading.working.lines import WORKING, lines_of, read_working

SCRIPTS = Path(__file__).parents[1] / "grading/working"


@cache
def variant_of(slug):
    return load_bank().get(slug, load_bank()["bolt-pulley-bracket"]).original()


def seeds():
    """The first line names the exercise."""
    scripts = (one for path in sorted(SCRIPTS.glob("*.json")) for one in json.loads(path.read_bytes()))
    return ["\n".join([one["exercise"], *(line["typed"] for line in one["lines"])]) for one in scripts]


def working(data):
    slug, _, text = data.decode(errors="replace").partition("\n")
    variant, lang, lines = variant_of(slug[:60]), ("de", "en")[len(data) % 2], lines_of(text)
    assert len(check_working(variant, lines, lang)) == len(lines)
    read = read_working(variant, lines, lang)
    read.fills(variant)
    for kind, piece in (piece for line in read.lines[:20] for piece in line.pieces):
        assert kind == "words" or "<script" not in math_html(piece)
    result = grade(variant, {WORKING: text}, lang, Policy(final=True, method_credit=0.5))
    assert 0 <= result.points <= result.max_points / 2
