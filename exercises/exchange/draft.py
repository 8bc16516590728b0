"""An exercise while an importer puts it together."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from typing import Any

from exercises.exchange.markdown_writing import escape, escape_line_start
from exercises.exchange.markup import FIRST_GAP, GAP, Markup
from exercises.exchange.numbers import tidy
from exercises.exchange.outcomes import Skip
from exercises.format.schema import MAX_ENTRIES
from exercises.formula.functions import FUNCTIONS
from exercises.formula.parser import KEYWORDS

# A step or, with a `kind`, a part: as it stands in the exercise file.
Entry = dict[str, Any]

BLANK = r"\_" * 5
_TAKEN = frozenset({"pi", *KEYWORDS, *FUNCTIONS})
_GERMAN = re.compile(r"\b(?:der|das|und|ist|sind|eine?|[Ww]elche[rs]?|[Ww]ie|Sie|von|nicht)\b")
_NO_PHRASE = re.compile(r"\s*(?:\||```|>|!\[[^\]]*\]\([^)]*\)$|\$\$)|.*```", re.DOTALL)
_LIST_ITEM = re.compile(r"\s*(?:-|[0-9]+\.) |\s")
_FORMULA_KEYS = ("formula", "right", "between", "value", "by")
_MAX_NAMES = 3000


@dataclass(frozen=True, slots=True)
class Question:
    """One entry of a file, not yet read. `fill` may raise `Skip`."""

    name: str
    type: str
    fill: Callable[["Draft"], None]
    topic: str = ""


class Draft:
    def __init__(self) -> None:
        self.markup = Markup()
        self.note = self.markup.note
        self.text = ""
        self.givens: dict[str, Entry] = {}
        # Steps that are not asked.
        self.helpers: dict[str, Entry] = {}
        self.asked: dict[str, Entry] = {}
        self.require: list[str] = []
        # Conditions without which a formula has no value. They are required only if a draw breaks one.
        self.guards: list[str] = []
        self._names = set(_TAKEN)
        self._shown: set[str] = set()

    def fresh(self, wanted: str) -> str:
        """A valid name, as close to the wanted one as is still free."""
        if len(self._names) > _MAX_NAMES:
            raise Skip("Die Frage hat zu viele Variablen.", "The question has too many variables.")
        letters = unicodedata.normalize("NFKD", wanted[:200]).encode("ascii", "ignore").decode()
        stem = re.sub(r"\W+", "_", letters).strip("_")[:40]
        if not stem[:1].isalpha():
            stem = f"x{stem}"
        numbered = (f"{stem}_{number}" for number in count(2))
        name = stem if stem not in self._names else next(name for name in numbered if name not in self._names)
        self._names.add(name)
        return name

    def give(self, wanted: str, **entry: Any) -> str:
        """A given. Other systems name theirs in the text, so it is not listed under the task."""
        self.givens[name := self.fresh(wanted)] = {**entry, "listed": False}
        return name

    def compute(self, wanted: str, formula: str) -> str:
        """A step that is not asked. Nobody is expected to round it."""
        self.helpers[name := self.fresh(wanted)] = {"formula": formula, "tolerance": "exact"}
        return name

    def show(self, formula: str, **rounding: Any) -> str:
        """A token for this value in a text. Only givens may stand there."""
        name = formula
        if name not in self.givens or rounding:
            name = self.give("shown", formula=formula, **rounding)
        self._shown.add(name)
        return self.markup.value(name)

    def gap(self, entry: Entry, points: float, name: str = "") -> str:
        """Asks `entry`. Returns the token that marks its place in the text for `lay_out`."""
        if len(self.asked) >= MAX_ENTRIES:
            raise Skip("Die Frage hat zu viele Lücken.", "The question has too many gaps.")
        if points <= 0:
            self.note(
                "Eine Antwort ohne Punkte zählt hier einen Punkt.", "An answer worth nothing is worth 1 here."
            )
        self.asked[name or self.fresh(f"part{len(self.asked) + 1}")] = entry | {
            "points": tidy(round(points, 6)) if points > 0 else 1
        }
        return chr(FIRST_GAP + len(self.asked) - 1)

    def ask(self, markdown: str, entry: Entry, points: float) -> None:
        """The only question. The last paragraph of the text stands above its field."""
        self.gap(entry, points, name := self.fresh("question" if "kind" in entry else "result"))
        start, _, last = markdown.rpartition("\n\n")
        if not markdown or _NO_PHRASE.match(last) or _LIST_ITEM.match(last):
            start, last = markdown, "Antwort" if _GERMAN.search(markdown) else "Answer"
        self.text, self.asked[name]["label"] = start, last

    def lay_out(self, markdown: str) -> None:
        """Gaps on lines of their own take those lines as their labels. Otherwise the text numbers them."""
        names = list(self.asked)
        order = [ord(token) - FIRST_GAP for token in GAP.findall(markdown)]
        if sorted(order) != list(range(len(names))):
            raise Skip(
                "Eine Lücke steht nicht genau einmal im Text.", "A gap is not in the text exactly once."
            )
        self.asked = {names[place]: self.asked[names[place]] for place in order}
        lines = markdown.split("\n")
        if all(_can_be_label(line) for line in lines if GAP.search(line)):
            self._split_at_gaps(lines)
            return
        numbers = count(1)
        self.text = GAP.sub(lambda _: f"\\[{next(numbers)}\\]", markdown)
        for number, entry in enumerate(self.asked.values(), start=1):
            entry["label"] = f"{'Lücke' if _GERMAN.search(markdown) else 'Gap'} \\[{number}\\]"

    def _split_at_gaps(self, lines: list[str]) -> None:
        ends = [place for place, line in enumerate(lines) if GAP.search(line)]
        entries = list(self.asked.values())
        for entry, start, end in zip(entries, [-1, *ends], ends, strict=False):
            before, label = lines[start + 1 : end], _without_break(lines[end]).strip()
            while before and not before[-1].strip():
                before.pop()
            if len(label) == 1:
                # A field on a line of its own belongs to the line above.
                is_phrase = before and not _NO_PHRASE.match(before[-1])
                label = _without_break(before.pop()).strip() if is_phrase else BLANK
            entry["intro"] = _without_break("\n".join(before).rstrip()).strip("\n")
            entry["label"] = GAP.sub(lambda _: BLANK, label.removeprefix("- "))
        self.text = entries[0].pop("intro")
        if rest := "\n".join(lines[ends[-1] + 1 :]).strip():
            entries[-1]["label"] += f"\n\n{rest}"

    def explain(self, markdown: str) -> None:
        """A remark at the end of the solution."""
        explain(list(self.asked.values())[-1], markdown)

    def data(self, identifier: str, topic: str, title: str) -> Entry:
        """The exercise file. Values that nothing uses are left out."""
        used = self.used_names()
        steps = {name: entry for name, entry in self.helpers.items() if name in used}
        parts: dict[str, Entry] = {}
        if all("kind" not in entry for entry in self.asked.values()):
            steps |= {name: {"symbol": "", **entry} for name, entry in self.asked.items()}
        else:
            # Steps would all come first, whatever their place in the text.
            parts = {name: _as_part(entry) for name, entry in self.asked.items()}
        data: Entry = _without_empty(
            {
                "format": 1,
                "id": identifier,
                "topic": topic,
                "title": escape_line_start(escape(title)),
                "text": self.text,
                "givens": {name: entry for name, entry in self.givens.items() if name in used},
                "steps": {name: _in_reading_order(entry) for name, entry in steps.items()},
                "require": self.require,
                "parts": {name: _in_reading_order(entry) for name, entry in parts.items()},
            }
        )
        return data

    def known(self, names: Sequence[str]) -> set[str]:
        return (self.givens | self.helpers).keys() & names

    def used_names(self) -> set[str]:
        entries = self.givens | self.helpers | self.asked
        waiting = [*self.asked, *self._shown, *names_in(" ".join(self.require))]
        used = set()
        for name in waiting:
            if name in entries and name not in used:
                used.add(name)
                waiting += names_in(" ".join(_formulas(entries[name])))
        return used


def _as_part(entry: Entry) -> Entry:
    return {"kind": "number"} | {
        "explanation" if key == "note" else key: value for key, value in entry.items()
    }


def explain(entry: Entry, markdown: str) -> None:
    key = "explanation" if "kind" in entry else "note"
    if markdown and markdown not in entry.get(key, ""):
        entry[key] = f"{entry.get(key, '')}\n\n{markdown}".strip()


def names_in(formula: str) -> list[str]:
    return [name for name in re.findall(r"\[[^\]]*\]|'[^']*'|\b([A-Za-z]\w*)", formula) if name]


def _formulas(value: Any, is_formula: bool = False) -> Iterator[str]:
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _formulas(inner, is_formula or key in _FORMULA_KEYS)
    elif isinstance(value, list):
        for inner in value:
            yield from _formulas(inner, is_formula)
    elif is_formula:
        yield str(value)


def _can_be_label(line: str) -> bool:
    return len(GAP.findall(line)) == 1 and not line.startswith(("|", ">"))


def _without_break(line: str) -> str:
    return line[:-1] if (len(line) - len(line.rstrip("\\"))) % 2 else line


def _in_reading_order(entry: Entry) -> Entry:
    first: Sequence[str] = ("kind", "intro", "label", "points", "unit", "formula")
    return {key: entry[key] for key in first if key in entry} | entry


def _without_empty(value: Any) -> Any:
    if isinstance(value, list):
        return [_without_empty(inner) for inner in value]
    if isinstance(value, dict):
        kept = {
            key: inner for key, inner in value.items() if key == "symbol" or inner not in ("", [], {}, None)
        }
        return {key: _without_empty(inner) for key, inner in kept.items()}
    return value
