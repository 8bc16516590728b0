"""A program written against a release still finds its names, which `names.txt` lists by module."""

import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from exercises.moved import MODULES

LISTS = sorted(Path(__file__).parent.glob("*/names.txt"))


# The inner workings of the short-answer marker, whose way in is `MARKER`.
_INNER = ("lexicon", "likeness", "mentions", "phrases", "rewrites", "rivals", "sentences", "statements")
REMOVED = {f"pruefstand.grading.kinds.short_answer.{name}" for name in _INNER}


def released(listing):
    lines = [line.split() for line in listing.read_text(encoding="utf-8").splitlines()]
    return {module: names for module, *names in lines if module not in REMOVED}


@pytest.mark.parametrize("listing", LISTS, ids=lambda path: path.parent.name)
def test_every_public_name_imports(listing):
    modules = released(listing)
    assert "load_bank" in modules["exercises.bank"]
    missing = [
        f"{module}.{name}"
        for module, names in modules.items()
        for name in (*names, "__name__")
        if not hasattr(import_module(module), name)
    ]
    assert missing == []


@pytest.mark.parametrize(("old", "new"), MODULES.items())
def test_a_moved_module_exists_once(old, new):
    assert import_module(old) is import_module(new)
    assert import_module(new).__spec__.name == new


def test_an_old_path_may_be_the_first_import():
    program = """
import exercises.drawing.picture, exercises.units
from exercises import images, notation
from exercises.model import Exercise
from exercises.notation import format_number
from exercises.bank import load_bank
assert isinstance(load_bank()["bolt-pulley-bracket"], Exercise)
print(format_number(1.5, "de"), exercises.units.parse_unit("kN").factor)
"""
    ran = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (ran.stderr, ran.stdout) == ("", "1,5 1000.0\n")
