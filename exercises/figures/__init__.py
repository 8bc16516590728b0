"""Dimensioned SVG figures that show a variant's numbers. The toolkit and the library load on first use."""

from collections.abc import Mapping

from exercises.figures.model import Figure, FigureError, Shown

__all__ = ["Figure", "FigureError", "Shown", "draw_figure", "figure_names"]


def figure_names() -> tuple[str, ...]:
    from exercises.figures.registry import load_library

    return tuple(sorted(load_library()))


def draw_figure(name: str, givens: Mapping[str, Shown], lang: str) -> Figure:
    """Draw a figure of the library from an exercise's visible givens."""
    from exercises.figures.registry import load_library

    library = load_library()
    if name not in library:
        raise FigureError(f"there is no figure called '{name}'")
    return library[name].draw(givens, lang)
