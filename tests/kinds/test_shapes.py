"""Only the kinds themselves and the exchange formats ask which kind a part is. All else goes by its shape."""

import ast
import re
from pathlib import Path

import pytest

from exercises.parts import shapes
from exercises.parts.base import Kind, Part, PartSpec
from exercises.variants import step_parts

ROOT = Path(__file__).parents[2]
THE_KINDS = (
    "exercises/parts/",
    "exercises/variants/step_parts.py",
    "exercises/showing/drawing.py",
    "exercises/exchange/",
    "platform/pruefstand/grading/kinds/",
    "platform/pruefstand/grading/step_answers.py",
    "platform/pruefstand/grading/compounds/",
)


def descendants(base):
    return [each for child in base.__subclasses__() for each in (child, *descendants(child))]


CLASSES = {each.__name__ for each in (*descendants(Part), *descendants(PartSpec))}
# Tokens, jobs and assignments have a `kind` too.
HOLDS_A_PART = re.compile(r"part|spec|mark|question", re.IGNORECASE)


def names_in(node):
    return {getattr(inner, "id", None) or getattr(inner, "attr", None) for inner in ast.walk(node)}


def is_kind_of_part(node):
    is_kind = isinstance(node, ast.Attribute) and node.attr in ("kind", "widget")
    return is_kind and bool(HOLDS_A_PART.search(ast.unparse(node.value)))


def asks_the_kind(node):
    match node:
        case (
            ast.Call(func=ast.Name("isinstance" | "issubclass"), args=[_, classes])
            | ast.MatchClass(cls=classes)
        ):
            return bool(names_in(classes) & CLASSES)
        case ast.Call(func=ast.Name("getattr" | "hasattr"), args=[ast.Name("part"), *_]):
            return True
        case ast.Compare(left=left, comparators=others):
            sides = (left, *others)
            # Whether two parts are of the same kind may be asked.
            is_between_parts = all(getattr(side, "attr", "") in ("kind", "widget") for side in sides)
            names_a_kind = any(map(is_kind_of_part, sides)) and not is_between_parts
            return names_a_kind or bool(names_in(node) & CLASSES)
        case ast.Match(subject=value) | ast.Subscript(slice=value):
            return is_kind_of_part(value)
        case ast.Attribute(value=ast.Name("Kind"), attr=member):
            return member in Kind.__members__
    return False


def offences(source):
    return [node.lineno for node in ast.walk(ast.parse(source)) if asks_the_kind(node)]


@pytest.mark.parametrize(
    "code",
    [
        "isinstance(p, int | TablePart)",
        "isinstance(p, true_false.TrueFalseSpec)",
        f"type(p) is {step_parts.SizePart.__name__}",
        "match p:\n case DrawingPart(): pass",
        "match part.kind:\n case 'table': pass",
        "mark.kind in SOME",
        "parts[name].widget == 'grid'",
        "ROOM[part.kind]",
        "getattr(part, 'rows', ())",
        "SOME = (Kind.TABLE,)",
    ],
)
def test_the_scan_finds(code):
    assert offences(code)


def test_no_other_module_asks_for_a_kind():
    files = [file for folder in ("exercises", "platform") for file in (ROOT / folder).rglob("*.py")]
    others = [file for file in files if not file.relative_to(ROOT).as_posix().startswith(THE_KINDS)]
    assert len(others) > 200
    assert [f"{file}:{line}" for file in others for line in offences(file.read_text(encoding="utf-8"))] == []


def test_no_template_asks_for_a_kind():
    asking = re.compile(r"\b(part|mark)\.(kind|widget)\b")
    templates = list((ROOT / "templates").rglob("*.html"))
    assert templates
    assert [file for file in templates if asking.search(file.read_text(encoding="utf-8"))] == []


def test_each_shape_has_one_template():
    templates = {file.stem for file in (ROOT / "templates/parts").glob("[a-z]*.html")}
    assert templates == {shape.name for shape in descendants(shapes.Shape)}
