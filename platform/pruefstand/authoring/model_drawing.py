"""The sheet on which a tutor draws a model solution. It is there before any model is."""

from copy import deepcopy
from dataclasses import replace
from typing import Any

from exercises.format.source import Source, read_source
from exercises.notation.problems import ExerciseError
from exercises.notation.units import parse_unit
from exercises.parts.base import Part
from exercises.parts.drawing.sheet import Tool
from exercises.parts.drawing.spec import AxisSpec
from exercises.variants.exercise import Variant
from pruefstand.authoring.previewing import STAND_IN, preview_of_source


def model_sheet(text: str, name: str, lang: str) -> dict[str, Any] | None:
    """For `parts/sheet.html`, with the example's numbers. None while there is no sheet."""
    try:
        source = read_source(text, "")
        items = source.data["parts"][name]["items"]
        blank = {key: _blank(key, item) for key, item in items.items()}
    except (ExerciseError, LookupError, AttributeError, TypeError, ValueError):
        return None
    variant, part = _with_items(source, name, blank, lang)
    if variant is None or part is None:
        return None
    answer = {}
    for (key, item), row in zip(items.items(), part.shape.rows, strict=True):
        if model := {own: item[own] for own in item.keys() & {"model", "function", "between"}}:
            alone = {k: v for k, v in blank[key].items() if k != "model"} | model
            drawn = _with_items(source, name, blank | {key: alone}, lang)[1]
            if drawn and isinstance(points := drawn.model_answer(lang), dict):
                answer[row.id] = points[row.id]
    spec: Any = variant.exercise.spec.parts[name]
    return {
        "variant": variant,
        "part": part,
        "question": {"id": "model", "answer": answer, "shape": part.shape},
        "guides": {"x": _guides(variant, spec.x), "y": _guides(variant, spec.y)},
    }


def _blank(key: str, item: dict[str, Any]) -> dict[str, Any]:
    tool = Tool(item.get("tool", Tool.LINE))
    return {"label": item.get("label") or key, "tool": tool, "model": "; ".join(["0 | 0"] * tool.counts[0])}


def _with_items(source: Source, name: str, items: Any, lang: str) -> tuple[Variant | None, Part | None]:
    data = deepcopy(source.data)
    data["parts"] = {name: data["parts"][name] | {"items": deepcopy(items)}}
    variant = preview_of_source(replace(source, data=data), None, lang).variant
    return variant, variant.parts.get(name) if variant else None


def _guides(variant: Variant, axis: AxisSpec) -> list[dict[str, Any]]:
    """The values that a point snaps to, so that the solution follows each student's numbers."""
    unit = parse_unit(axis.unit)
    values = {
        name: value / unit.factor
        for name, quantity in variant.exercise.quantities.items()
        if axis.unit and name != STAND_IN and quantity.unit.dimension == unit.dimension
        if isinstance(value := variant.si[name], float)
    }
    return [
        {"formula": "0", "value": 0},
        *({"formula": name, "value": value} for name, value in values.items()),
        *({"formula": f"-{name}", "value": -value} for name, value in values.items()),
    ]
