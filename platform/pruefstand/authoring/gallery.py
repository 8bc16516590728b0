"""The library's figures as the editor offers them: a thumbnail, and the givens that each one reads."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any

from exercises.bank import load_bank
from exercises.figures import Shown
from exercises.figures.canvas import Canvas
from exercises.figures.givens import Givens
from exercises.figures.registry import load_library
from exercises.variants.exercise import Exercise, Variant


class _Watched(dict[str, Shown]):
    def __init__(self, shown: Mapping[str, Shown]) -> None:
        super().__init__(shown)
        self.read: set[str] = set()

    def __getitem__(self, name: str) -> Shown:
        self.read.add(name)
        return super().__getitem__(name)


@cache
def gallery(lang: str) -> list[dict[str, Any]]:
    """Each is drawn with the numbers of an exercise of the bank that shows it."""
    users: dict[str, Exercise] = {}
    for exercise in load_bank().values():
        for name in _figures_of(exercise):
            users.setdefault(name, exercise)
    return [_card(name, users[name].original(), lang) for name in load_library() if name in users]


def _figures_of(exercise: Exercise) -> Iterator[str]:
    yield from exercise.spec.figure
    yield from (name for stage in exercise.spec.stages for name in stage.figure)
    yield from (name for part in exercise.spec.parts.values() for name in part.figures)


def _card(name: str, variant: Variant, lang: str) -> dict[str, Any]:
    shown, entry = _Watched(variant.visible_givens(lang, unlisted=True)), load_library()[name]
    entry.painter(canvas := Canvas(lang), Givens(shown, lang))
    figure = canvas.finish(entry.description[lang])
    givens = [
        {
            "name": key,
            "label": variant.fill(given.spec.label, lang),
            "unit": given.spec.unit,
            "value": variant.values[key],
        }
        for key, given in variant.exercise.givens.items()
        if key in shown.read
    ]
    return {"name": name, "description": figure.description, "svg": figure.svg, "givens": givens}
