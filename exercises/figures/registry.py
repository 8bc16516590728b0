"""The library of figures, by name."""

import importlib
import pkgutil
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache

from exercises.figures import library
from exercises.figures.canvas import Canvas
from exercises.figures.givens import Givens
from exercises.figures.model import Figure, FigureError, Shown
from solvers.text import Text

Painter = Callable[[Canvas, Givens], None]


@dataclass(frozen=True)
class Entry:
    painter: Painter
    description: Text

    def draw(self, givens: Mapping[str, Shown], lang: str) -> Figure:
        return _drawn(self, tuple(givens.items()), lang)


@lru_cache(maxsize=16)
def _drawn(entry: Entry, givens: tuple[tuple[str, Shown], ...], lang: str) -> Figure:
    """Remembered, since one page shows a figure in the task and again under each drawing."""
    canvas = Canvas(lang)
    try:
        entry.painter(canvas, Givens(dict(givens), lang))
        return canvas.finish(entry.description[lang])
    except (ArithmeticError, ValueError) as error:
        # An author may pair any figure with any numbers, such as a length of zero.
        raise FigureError(f"the figure '{entry.painter.__name__}' cannot be drawn: {error}") from error


_entries: dict[str, Entry] = {}


def figure(description: Text) -> Callable[[Painter], Painter]:
    """Register a figure under its function's name. `description` is what a screen reader says."""

    def register(painter: Painter) -> Painter:
        known = _entries.get(painter.__name__)
        if known and known.painter.__module__ != painter.__module__:
            raise FigureError(f"{known.painter.__module__} already has a figure '{painter.__name__}'")
        _entries[painter.__name__] = Entry(painter, description)
        return painter

    return register


@cache
def load_library() -> Mapping[str, Entry]:
    for module in pkgutil.iter_modules(library.__path__):
        importlib.import_module(f"{library.__name__}.{module.name}")
    return _entries
