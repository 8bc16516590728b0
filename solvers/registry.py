"""Finds the solvers and tables of every topic module, under the names that formulas use.

A topic module sets `TITLE`, `TOPICS` (the formula sheets that it belongs on) and `GLOSSARY` (what each
argument's symbol means). Its table `bolts.THREADS` is known to exercises as `bolts.threads`. A long one
also sets `GROUPS`: the headings of its formula sheet, each by the first solver under it.
"""

import importlib
import pkgutil
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache

import solvers
from solvers.declare import Solver, Table
from solvers.text import Text


@dataclass(frozen=True, slots=True)
class Chapter:
    """One topic module."""

    name: str
    title: Text
    topics: tuple[str, ...]
    glossary: Mapping[str, Text]
    solvers: Mapping[str, Solver]
    tables: Mapping[str, Table]
    groups: Mapping[str, Text] = field(default_factory=dict)


@cache
def chapter_names() -> tuple[str, ...]:
    return tuple(module.name for module in pkgutil.iter_modules(solvers.__path__))


@cache
def _chapter(name: str) -> Chapter | None:
    members = vars(importlib.import_module(f"solvers.{name}"))
    if "TOPICS" not in members:
        return None
    declared = (getattr(member, "solver", None) for member in members.values())
    own = {s.name: s for s in declared if isinstance(s, Solver) and s.name.startswith(f"{name}.")}
    tables = {f"{name}.{key.lower()}": table for key, table in members.items() if isinstance(table, Table)}
    groups = {f"{name}.{first}": title for first, title in members.get("GROUPS", {}).items()}
    return Chapter(name, members["TITLE"], members["TOPICS"], members["GLOSSARY"], own, tables, groups)


def chapters() -> list[Chapter]:
    return [chapter for name in chapter_names() if (chapter := _chapter(name))]


def _chapter_of(dotted: str) -> Chapter | None:
    name = dotted.partition(".")[0]
    return _chapter(name) if name in chapter_names() else None


def find_solver(name: str) -> Solver | None:
    chapter = _chapter_of(name)
    return chapter.solvers.get(name) if chapter else None


def find_table(name: str) -> Table | None:
    chapter = _chapter_of(name)
    return chapter.tables.get(name) if chapter else None


def find_tables(names: Iterable[str]) -> list[Table]:
    return [table for name in names if (table := find_table(name))]
