"""Placeholders that would reach the student as they were typed."""

import re
from collections.abc import Collection, Iterator

from exercises.notation.numbers import Symbol
from exercises.notation.problems import Path, Problem
from exercises.notation.richtext import placeholders
from exercises.parts.fields import texts_in
from exercises.pictures.svg_texts import svg_texts_left
from exercises.variants.exercise import Exercise
from solvers.text import LANGUAGES, Text

_PIECES = re.compile(
    r"(?P<var>\\var\{\w+\})|\\.|`[^`]*`|(?P<maths>\$\$.+?\$\$|\$.+?\$)|\{(?P<braced>[^{}\n]{1,60})\}",
    re.DOTALL,
)
# A group that is no argument and carries no index, so that its braces do nothing.
_IDLE_GROUP = re.compile(r"(\\[A-Za-z]+\s*|[_^}\]\\]\s*)?\{(\w+)(?=\}(?![_^]))")
_NOT_A_COMMAND_WITH_ARGUMENT = ("", r"\cdot", r"\times", r"\approx", r"\le", r"\ge")
_NOT_HERE = Text(
    "{typed} wird an dieser Stelle nie eingesetzt. Nennen Sie den Wert im Aufgabentext.",
    "{typed} is never filled in here. Give the value in the task's text.",
)
_WRITE = Text(
    "{typed} wird nie eingesetzt. Schreiben Sie {instead}.", "{typed} is never filled in. Write {instead}."
)
_NO_NAME = Text(
    "{typed} wird nie eingesetzt: In die Klammern gehört nur ein Name. Berechnen Sie den Wert als eigene "
    "Angabe, oder schreiben Sie \\{{ für eine Klammer.",
    "{typed} is never filled in: only a name belongs in the braces. Compute the value as a given of its own, "
    "or write \\{{ for a brace.",
)


def unfilled_placeholders(exercise: Exercise) -> Iterator[Problem]:
    for path, text in texts_in(exercise.spec):
        found = (
            message for lang in LANGUAGES for message in _unfilled(text[lang], path, exercise.quantities)
        )
        if message := next(found, None):
            yield exercise.source.problem("unfilled-placeholder", message, path)
    for name, figure in exercise.spec.own_figures.items():
        path = ("own_figures", name, "svg")
        # An SVG knows no maths, so a dollar sign is just a character.
        texts = (text.replace("$", " ") for text in (svg_texts_left(figure.clean_svg) if figure.svg else ()))
        if message := next((m for text in texts for m in _unfilled(text, path, exercise.quantities)), None):
            yield exercise.source.problem("unfilled-placeholder", message, path)


def _is_shown_as_written(path: Path) -> bool:
    """Titles appear in lists, a table is the same for all, and a given's words are what is filled in."""
    is_given_word = path[0] == "givens" and path[2:3] == ("options",)
    is_title = path == ("title",) or (path[0] == "stages" and path[-1] == "title")
    return is_title or is_given_word or path[0] == "own_tables" or path[2:] == ("symbol",)


def _unfilled(markdown: str, path: Path, names: Collection[str]) -> Iterator[Text]:
    def said(message: Text, **values: str) -> Text:
        return Text(*(message.format(lang, **values) for lang in LANGUAGES))

    if _is_shown_as_written(path):
        yield from (said(_NOT_HERE, typed=f"{{{name}}}") for name in placeholders(markdown))
        return
    spellings = {str(Symbol.parse(name)): name for name in names} | {name: name for name in names}
    for piece in _PIECES.finditer(markdown):
        if piece["var"]:
            yield said(_WRITE, typed=piece[0], instead=piece[0].removeprefix(r"\var"))
        for before, name in _IDLE_GROUP.findall(piece["maths"] or ""):
            if name in names and before.strip() in _NOT_A_COMMAND_WITH_ARGUMENT:
                yield said(_WRITE, typed=f"{{{name}}}", instead=rf"\var{{{name}}}")
        inside = piece["braced"]
        if inside is None or inside in names:
            continue
        if meant := spellings.get(inside.partition(":")[0].strip(" =")):
            yield said(_WRITE, typed=piece[0], instead=f"{{{meant}}}")
        elif not re.search("[,;|]", inside) and spellings.keys() & re.findall(r"[^\W\d]\w*", inside):
            yield said(_NO_NAME, typed=piece[0])
