"""What stands of an unfinished draft. Each faulty entry is left out, with all that rests on it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from exercises.figures.model import FigureError, GivenNeeded
from exercises.format.source import Source, plain_scalar, read_source
from exercises.formula import Undefined
from exercises.loader import load_source
from exercises.notation.problems import ExerciseError, Path, Problem
from exercises.notation.richtext import fill_placeholders
from exercises.showing.drawing import sheet_picture
from exercises.variants.exercise import Variant
from pruefstand.authoring.source.outline import Item, NoOutline, Outline
from solvers.text import Text

# Asked in place of the questions that are still to come, since an exercise must ask something.
STAND_IN = "stand_in_for_a_question"
_MOST_ROUNDS = 40
_GAP = "…"
_HEAD = {"format": 1, "id": "draft", "topic": _GAP, "title": _GAP}
# An entry means the same without these. Without any other, such as its unit, it would show a false value.
_TRIMMINGS = {"mistakes", "hints", "accept", "tolerance", "symbol", "after", "figure", "labels", "margin"}
_TEXTS = {"title", "text", "label", "intro", "note", "explanation", "description", "hint"}


@dataclass
class Preview:
    variant: Variant | None = None
    problems: list[Problem] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)


def preview_of(text: str, seed: int | None, lang: str) -> Preview:
    try:
        return preview_of_source(read_source(text, ""), seed, lang)
    except ExerciseError as error:
        unreadable = list(error.problems)
    try:
        # Two rows without a name yet are two equal keys.
        data = _plain(Outline(text).root.item)
    except NoOutline:
        return Preview(problems=unreadable)
    preview = preview_of_source(Source(text, "", data, {}), seed, lang)
    if not any("" in problem.path for problem in preview.problems):
        preview.problems[:0] = unreadable
    return preview


def preview_of_source(source: Source, seed: int | None, lang: str) -> Preview:
    """Takes the source's data apart."""
    preview, told = Preview(), set[Path]()
    for _ in range(_MOST_ROUNDS):
        variant, problems = _tried(source, seed, lang)
        if not problems:
            preview.variant = variant
            break
        fresh = [p for p in problems if p.path not in told and not _follows_from(p, preview.left_out, source)]
        preview.problems += fresh
        told |= {problem.path for problem in problems}
        before = repr(source.data)
        for problem in problems:
            preview.left_out += _mend(source.data, problem)
        if repr(source.data) == before:
            break
    return preview


def _plain(item: Item) -> Any:
    if item.kind == "map":
        first = {inner.key: inner for inner in reversed(item.items)}
        return {inner.key: _plain(first[inner.key]) for inner in item.items}
    if item.kind == "list":
        return [_plain(inner) for inner in item.items]
    return item.text if item.kind == "text" else plain_scalar(item.text)


def _tried(source: Source, seed: int | None, lang: str) -> tuple[Variant | None, list[Problem]]:
    try:
        exercise = load_source(source)
        variant = exercise.original() if seed is None else exercise.variant(seed)
    except ExerciseError as error:
        return None, list(error.problems)
    return variant, [source.problem("figure", words, path) for path, words in _undrawable(variant, lang)]


def _undrawable(variant: Variant, lang: str) -> Iterator[tuple[Path, Text]]:
    spec = variant.exercise.spec
    figures: list[tuple[Path, str]] = [(("figure",), name) for name in spec.figure]
    figures += [(("stages",), name) for stage in spec.stages for name in stage.figure]
    figures += [(("parts", name, "figure"), part.figure) for name, part in spec.parts.items() if part.figure]
    for path, name in figures:
        try:
            variant.figure(name, lang)
        except FigureError as error:
            needed = error.__cause__ if isinstance(error.__cause__, GivenNeeded) else None
            cause = needed.message if needed else Text.same(str(error))
            if name in spec.own_figures:
                path = ("own_figures", name, "names", needed.name) if needed else ("own_figures", name)
            yield path, Text(f"Abbildung {name}: {cause.de}.", f"Figure {name}: {cause.en}.")
    for name in spec.parts:
        try:
            sheet_picture(variant, variant.build_part(name, variant.si), lang)
        except (FigureError, Undefined) as error:
            yield ("parts", name), Text.same(str(error))


def _follows_from(problem: Problem, left_out: list[str], source: Source) -> bool:
    """Whether it is there only because something else was left out."""
    if not left_out:
        return False
    if len(problem.path) < 2 and problem.code == "format":
        return True
    words = re.findall(r"\w+", f"{_at(source.data, problem.path)} {problem.message.en}")
    return problem.code in ("unknown-name", "figure") and not set(words).isdisjoint(left_out)


def _at(data: Any, path: Path) -> Any:
    for key in path:
        try:
            data = data[key]
        except (LookupError, TypeError):
            return None
    return data


def _mend(data: dict[str, Any], problem: Problem) -> list[str]:
    """Takes away as little as cures the problem. Gives the name of an entry that had to go."""
    path = problem.path
    if not path:
        return []
    top, holder = str(path[0]), _at(data, path[:-1])
    if path[-1] in _TEXTS and problem.code in ("unknown-name", "not-shown") and isinstance(holder, dict):
        written = holder.get(path[-1])
        holder[path[-1]] = _with_gaps(written, problem.message.en)
        if holder[path[-1]] != written:
            return []
    section = data.get(top)
    if top in _HEAD:
        data[top] = _HEAD[top]
    elif path == ("steps",) and isinstance(section or {}, dict):
        data["steps"] = (section or {}) | {STAND_IN: {"formula": "1", "points": 1}}
    elif top == "require" and isinstance(holder, list) and isinstance(path[-1], int):
        holder[path[-1]] = "true"
    elif len(path) == 1 or not isinstance(section, dict):
        data.pop(top, None)
    elif len(path) > 2 and path[2] in _TRIMMINGS | _TEXTS and _at(data, path[:3]) is not None:
        del section[path[1]][path[2]]
    elif path[1] in section:
        del section[path[1]]
        return [str(path[1])] if path[1] else []
    return []


def _with_gaps(text: Any, complaint: str) -> Any:
    """The text without the placeholders that the complaint names."""
    if isinstance(text, dict):
        return {lang: _with_gaps(words, complaint) for lang, words in text.items()}
    named = re.search(r"(?:name|give) (\w+) (?:is unknown|away)", complaint)

    def kept(spelling: str) -> Any:
        return lambda name: _GAP if named and name == named[1] else spelling % name

    return fill_placeholders(str(text), kept("{%s}"), kept(r"\var{%s}"))
