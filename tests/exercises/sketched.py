"""An exercise with a figure of its author's own."""

from exercises.format.source_writing import write_source


def svg_with(content: str) -> str:
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">{content}</svg>'


def sketched(figure: dict, **more) -> str:
    givens = {
        "F": {"unit": "kN", "original": 12.5, "range": [8, 16], "step": 0.5},
        "D": {"unit": "mm", "original": 20},
        "steel": {"original": "<b>S235 & $x$"},
        "secret": {"original": 7, "hidden": True},
    }
    steps = {"sigma": {"unit": "MPa", "formula": "F / D^2", "points": 1}}
    head = {"format": 1, "id": "sketched", "topic": "t", "title": "T"}
    return write_source(head | {"own_figures": {"rod": figure}, "givens": givens, "steps": steps} | more)
