"""The questions that these tests mark: every example of the manual, and those of `questions.yaml`."""

import re
import textwrap
from pathlib import Path

from exercises.loader import load_text
from pruefstand.grading import grade

_HERE = Path(__file__).parent
_MANUAL = (_HERE.parents[2] / "docs" / "answer-kinds.md").read_text(encoding="utf-8")
_GRAPH, *_EXAMPLES = re.findall(r"```yaml\n(.*?)```", _MANUAL, re.DOTALL)


def exercise_with(parts):
    head = "format: 1\nid: kinds\ntopic: bolts\ntitle: Kinds\n"
    return load_text(head + _GRAPH + "parts:\n" + textwrap.indent(parts, "  "))


EXERCISE = exercise_with("".join(_EXAMPLES) + (_HERE / "questions.yaml").read_text(encoding="utf-8"))
ORIGINAL = EXERCISE.original()


def marked(name, answer, lang="de", variant=ORIGINAL, **earlier):
    return grade(variant, {name: answer, **earlier}, lang).parts[name]


def outcome(name, answer, lang="de"):
    """The status, and the share of the points."""
    result = marked(name, answer, lang)
    return result.status, round(result.points / result.max_points, 2)


def id_of(options, label):
    return next(option.id for option in options if option.label["en"] == label)
