"""A topic's formula sheet, typeset from the solvers' own code."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from exercises.formula.closed_forms import closed_form
from exercises.formula.latex import formula_latex, symbol_latex
from exercises.formula.tree import Call, Name
from exercises.notation.numbers import Symbol
from exercises.notation.search import fold, matches
from solvers.declare import Solver, Table
from solvers.registry import Chapter, chapters
from solvers.text import LANGUAGES, Text


@dataclass(frozen=True, slots=True)
class Entry:
    anchor: str
    title: Text
    method: Text
    # LaTeX, to be joined by "=". What has no closed form is shown as a function of its arguments.
    equation: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Section:
    anchor: str
    title: Text
    entries: Sequence[Entry]
    glossary: Sequence[tuple[str, Text]]
    tables: Sequence[Table]


@cache
def formula_sheet(topic: str, lang: str) -> list[Section]:
    """The chapter of the topic's name comes first, and those that it shares with other topics last."""
    own = sorted((c for c in chapters() if topic in c.topics), key=lambda c: (c.name != topic, len(c.topics)))
    return [_section(chapter, lang) for chapter in own]


def find_formulas(terms: list[str], lang: str) -> list[tuple[str, Entry]]:
    """Entries whose title matches, each with a topic whose sheet holds it."""
    return [
        (chapter.topics[0], solver_entry(solver, lang))
        for chapter in chapters()
        for solver in chapter.solvers.values()
        if chapter.topics and matches(terms, fold(" ".join(solver.title[each] for each in LANGUAGES)))
    ]


def _section(chapter: Chapter, lang: str) -> Section:
    entries = [solver_entry(solver, lang) for solver in chapter.solvers.values()]
    words = {p.name for solver in chapter.solvers.values() for p in solver.parameters if p.type is not float}
    glossary = [(name, meaning) for name, meaning in chapter.glossary.items() if name not in words]
    return Section(chapter.name, chapter.title, entries, glossary, list(chapter.tables.values()))


def solver_entry(solver: Solver, lang: str) -> Entry:
    body = closed_form(solver.name)
    equation: tuple[str, ...] = ()
    if body is not None:
        head = [symbol_latex(Symbol.parse(solver.result.name))] if solver.result.type is float else []
        equation = (*head, formula_latex(body, lang))
    elif solver.result.type is float and all(parameter.type is float for parameter in solver.parameters):
        arguments = tuple(Name(parameter.name) for parameter in solver.parameters)
        equation = (formula_latex(Call(solver.name, arguments), lang),)
    return Entry(solver.name.replace(".", "-"), solver.title, solver.method, equation)
