"""Moodle's calculated questions: wildcards that take their values from datasets."""

import re
from xml.etree.ElementTree import Element

from exercises.exchange import keys
from exercises.exchange.draft import Draft
from exercises.exchange.keys import NumberKey
from exercises.exchange.moodle.elements import Reader, raw
from exercises.exchange.numbers import number, numeral, tidy
from exercises.exchange.outcomes import Skip
from exercises.exchange.terms import Term
from exercises.exchange.translation import MAX_LIST, Translator, remainder

_WILDCARD = re.compile(r"\{([A-Za-z][^>} <`{\"']*+)\}")
_INLINE = re.compile(r"\{=((?:[^{}]|\{[^{}]*+\})*+)\}")
_SHOWN_DIGITS = 6


class Wildcards:
    def __init__(self, draft: Draft, names: dict[str, str]) -> None:
        self.draft, self.names = draft, names
        scope = {name: Term(name) for name in names.values()}
        self.translator = Translator(draft, {**scope}, {"fmod/2": remainder})

    def formula(self, source: str) -> str:
        def named(wildcard: re.Match[str]) -> str:
            if wildcard[1] not in self.names:
                name = wildcard[1][:40]
                raise Skip(
                    f"Zum Platzhalter „{name}“ gibt es keine Werte.", f"The wildcard '{name}' has no dataset."
                )
            return f"({self.names[wildcard[1]]})"

        return self.translator.formula(_WILDCARD.sub(named, source)).number.text

    def substitute(self, text: str) -> str:
        """LaTeX's braces look like wildcards, so only names with a dataset are replaced."""
        text = _INLINE.sub(lambda m: self.draft.show(self.formula(m[1]), digits=_SHOWN_DIGITS), text)
        return _WILDCARD.sub(
            lambda m: self.draft.show(self.names[m[1]]) if m[1] in self.names else m[0], text
        )


def use_datasets(reader: Reader) -> Wildcards:
    """A variant takes the same row of every dataset. Without rows, the ranges are drawn from."""
    draft = reader.draft
    datasets = {raw(d, "name"): d for d in reader.question.findall("dataset_definitions/dataset_definition")}
    columns = {name: _items(dataset) for name, dataset in datasets.items()}
    rows = min(MAX_LIST, *map(len, columns.values())) if columns else 0
    if rows:
        row = draft.give("row", range=[1, rows], step=1, original=1)
        names = {name: draft.give(name, values=values[:rows], by=row) for name, values in columns.items()}
    else:
        names = {name: _drawn(draft, name, dataset) for name, dataset in datasets.items()}
    wildcards = Wildcards(draft, names)
    reader.substitute = wildcards.substitute
    return wildcards


def _items(dataset: Element) -> list[float]:
    items = sorted(
        dataset.findall("dataset_items/dataset_item"), key=lambda item: number(raw(item, "number"), 0)
    )
    counted = int(number(raw(dataset, "itemcount"), 0)) or len(items)
    return [tidy(number(raw(item, "value"))) for item in items[:counted]]


def _drawn(draft: Draft, name: str, dataset: Element) -> str:
    limits = [tidy(number(raw(dataset, limit))) for limit in ("minimum", "maximum")]
    decimals = min(max(number(raw(dataset, "decimals"), 1), 0), 10)
    return draft.give(name, range=limits, step=tidy(10**-decimals))


def calculated(reader: Reader) -> None:
    wildcards = use_datasets(reader)
    found = [_key(reader, wildcards, answer, credit) for answer, credit in reader.answers()]
    reader.draft.ask(
        reader.question_text(), keys.quantity(reader.draft, found, reader.units()), reader.points
    )


def _key(reader: Reader, wildcards: Wildcards, answer: Element, credit: float) -> NumberKey:
    feedback = reader.remark(answer, "feedback")
    if raw(answer) == "*":
        return NumberKey(None, credit, feedback)
    formula, band = wildcards.formula(raw(answer)), abs(number(raw(answer, "tolerance"), 0))
    match raw(answer, "tolerancetype"):
        case "2":
            return NumberKey(formula, credit, feedback, keys.absolute(band))
        case "3":
            factor = numeral(1 + band)
            return NumberKey(
                formula, credit, feedback, between=(f"({formula}) / {factor}", f"({formula}) * {factor}")
            )
    return NumberKey(formula, credit, feedback, keys.relative(band))
