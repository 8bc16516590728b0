"""A topic's formula sheet, typeset from the solvers' own code."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from exercises.formula.closed_forms import closed_form, inline_solvers
from exercises.formula.latex import Piece, symbol_latex
from exercises.formula.tree import Name, Node
from exercises.notation.numbers import Symbol
from exercises.notation.richtext import escape_markdown
from exercises.notation.search import fold, matches
from exercises.showing.in_words import in_symbols, listing, look_ups_said
from solvers.declare import Solver, Table
from solvers.registry import Chapter, chapters
from solvers.text import LANGUAGES, Text

_LOOKED_UP = Text("Nachschlagen und Suchen", "Look-ups and searches")
_BY = Text("richtet sich nach {keys}", "depends on {keys}")


@dataclass(frozen=True, slots=True)
class Entry:
    anchor: str
    title: Text
    method: Text
    # LaTeX, to be joined by "=". Empty for a look-up or a search.
    equation: tuple[str, ...]
    # Markdown: what is looked up, and by what.
    words: str = ""


@dataclass(frozen=True, slots=True)
class Group:
    title: Text
    entries: Sequence[Entry]

    @property
    def shared_method(self) -> Text | None:
        """Said once under the heading, if all its entries follow it."""
        methods = {entry.method for entry in self.entries}
        return methods.pop() if len(methods) == 1 else None


@dataclass(frozen=True, slots=True)
class Section:
    anchor: str
    title: Text
    entries: Sequence[Entry]
    glossary: Sequence[tuple[str, Text]]
    tables: Sequence[Table]
    groups: Sequence[Group] = ()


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
        if chapter.topics and _is_found(terms, solver, chapter)
    ]


def _is_found(terms: list[str], solver: Solver, chapter: Chapter) -> bool:
    """The chapter may supply a word, as in "Wälzlager Lebensdauer", but not all of them."""
    title, heading = (fold(" ".join(of.title[lang] for lang in LANGUAGES)) for of in (solver, chapter))
    if matches(terms, title):
        return True
    return matches(terms, f"{title} {heading}") and not matches(terms, heading)


def _section(chapter: Chapter, lang: str) -> Section:
    entries = [solver_entry(solver, lang) for solver in chapter.solvers.values()]
    words = {p.name for solver in chapter.solvers.values() for p in solver.parameters if p.type is not float}
    glossary = [(name, meaning) for name, meaning in chapter.glossary.items() if name not in words]
    tables = list(chapter.tables.values())
    return Section(chapter.name, chapter.title, entries, glossary, tables, _groups(chapter, entries))


def _groups(chapter: Chapter, entries: Sequence[Entry]) -> list[Group]:
    """What has no formula is listed last, by itself."""
    grouped: dict[Text, list[Entry]] = {}
    title = Text()
    for name, entry in zip(chapter.solvers, entries, strict=True):
        title = chapter.groups.get(name, title)
        if entry.equation:
            grouped.setdefault(title, []).append(entry)
    grouped[_LOOKED_UP] = [entry for entry in entries if not entry.equation]
    return [Group(title, members) for title, members in grouped.items() if members]


def solver_entry(solver: Solver, lang: str) -> Entry:
    anchor, body = solver.name.replace(".", "-"), closed_form(solver.name)
    glossary = next(chapter.glossary for chapter in chapters() if solver.name in chapter.solvers)
    texts = {p.name for p in solver.parameters if p.type is not float}

    def symbol(name: str) -> Piece:
        return Piece(symbol_latex(Symbol.parse(name)))

    def key(node: Node) -> str | None:
        if isinstance(node, Name) and node.name in texts:
            return escape_markdown(re.split(r"[,:]", glossary[node.name][lang])[0])
        return None

    head = [symbol(solver.result.name).latex] if solver.result.type is float else []
    if body is None:
        keys = listing([key(Name(p.name)) or f"${symbol(p.name).latex}$" for p in solver.parameters], lang)
        words = _BY.format(lang, keys=keys)
        return Entry(anchor, solver.title, solver.method, (), f"${head[0]}$ {words}" if head else words)
    tree = inline_solvers(body)
    words = " ".join(look_ups_said(tree, lang, symbol, key))
    return Entry(anchor, solver.title, solver.method, (*head, in_symbols(tree, lang, symbol)), words)
