"""Describes the exercise format to the forms. The specs give the keys and types.

An answer kind has its words and layout in its spec's `editor`, and the other sections in `forms/`.
"""

from collections.abc import Iterator
from enum import Enum
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from exercises.format.schema import ExerciseSpec
from exercises.format.source import read_source
from exercises.parts import union_of_specs
from exercises.parts.base import PartSpec
from exercises.parts.fields import MAY_BE_BARE, FormulaSource
from solvers.text import LANGUAGES, Text

Shape = dict[str, Any]

_FORMULA = get_args(FormulaSource)[1]
_WORDED = {"label", "hint", "name_hint", "add", "one", "example"}


@cache
def _layouts() -> dict[str, Any]:
    folder = Path(__file__).parent / "forms"
    return {
        spec: layout
        for file in sorted(folder.glob("*.yaml"))
        for spec, layout in read_source(file.read_text(encoding="utf-8"), str(file)).data.items()
    }


def exercise_shape(lang: str) -> Shape:
    return _section(ExerciseSpec, lang)


def fields_in(shape: Shape, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], Shape]]:
    """Every field at any depth, with the keys that lead to it."""
    for field in shape.get("fields", ()):
        yield (*path, field["key"]), field
        yield from fields_in(field, (*path, field["key"]))
    for name, kind in shape.get("kinds", {}).items():
        yield from fields_in(kind, (*path, name))
    if "of" in shape:
        yield from fields_in(shape["of"], path)


def _section(spec: type[BaseModel], lang: str) -> Shape:
    """A class's layout adds to those of its bases. Keys that none lists come last."""
    layout: dict[str, Any] = {}
    for base in spec.__mro__:
        for key, entry in (vars(base).get("editor") or _layouts().get(base.__name__, {})).items():
            layout[key] = entry | layout.get(key, {})
    hints = get_type_hints(spec, include_extras=True)
    keys = dict.fromkeys([*(key for key in layout if key in spec.model_fields), *spec.model_fields])
    fields = [_field(key, hints[key], spec.model_fields[key], layout.get(key, {}), lang) for key in keys]
    return {"type": "section", "fields": fields, **_worded(layout.get("_", {}), lang)}


def _field(key: str, hint: Any, info: FieldInfo, layout: dict[str, Any], lang: str) -> Shape:
    shape = _shape(hint, lang) | {"key": key, "required": info.is_required()}
    if isinstance(info.default, bool | int | float | str):
        shape["default"] = info.default
    own = _worded(layout, lang)
    if "of" in own:
        own["of"] = shape["of"] | own["of"]
    return {**shape, **own}


def _shape(hint: Any, lang: str, notes: tuple[Any, ...] = ()) -> Shape:
    origin, arguments = get_origin(hint), get_args(hint)
    if origin is Annotated:
        return _shape(arguments[0], lang, (*notes, *arguments[1:]))
    if origin in (Union, UnionType):
        return _union([member for member in arguments if member is not NoneType], lang, notes)
    if origin is Literal:
        return {"type": "pick", "values": list(arguments)}
    if origin is list:
        return {"type": "list", "of": _shape(arguments[0], lang), "bare": MAY_BE_BARE in notes}
    if origin is dict:
        return {"type": "named", "of": _shape(arguments[1], lang), "any_name": arguments[0] is str}
    if origin is tuple:
        return {"type": "pair", "of": _shape(arguments[0], lang), "length": len(arguments)}
    if hint is PartSpec:
        return _shape(union_of_specs(), lang)
    if issubclass(hint, BaseModel):
        return _section(hint, lang)
    if issubclass(hint, Enum):
        return {"type": "pick", "values": [member.value for member in hint]}
    if _FORMULA in notes:
        return {"type": "formula"}
    return {"type": {Text: "text", bool: "flag", int: "number", float: "number", str: "word"}[hint]}


def _union(members: list[Any], lang: str, notes: tuple[Any, ...]) -> Shape:
    if len(members) == 1:
        return _shape(members[0], lang, notes)
    shapes = [_shape(member, lang) for member in members]
    if any(shape["type"] != "section" for shape in shapes):
        return {"type": "value"}
    tag = next(note.discriminator for note in notes if isinstance(note, FieldInfo) and note.discriminator)
    kinds: dict[str, Shape] = {}
    for shape in shapes:
        (marker,) = (field for field in shape["fields"] if field["key"] == tag)
        marker["fixed"] = True
        kinds |= dict.fromkeys(marker["values"], shape)
    return {"type": "kinds", "tag": tag, "kinds": kinds}


def _worded(layout: Any, lang: str, is_words: bool = False) -> Any:
    """The layout in one language. In `forms/`, words are written as a pair, German first."""
    if isinstance(layout, Text):
        return layout[lang]
    if is_words and isinstance(layout, list):
        return layout[LANGUAGES.index(lang)]
    if isinstance(layout, list):
        return [_worded(entry, lang) for entry in layout]
    if not isinstance(layout, dict):
        return layout
    return {
        key: _worded(entry, lang, is_words or key in _WORDED | {"words"}) for key, entry in layout.items()
    }
