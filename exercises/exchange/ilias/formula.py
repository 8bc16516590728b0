"""The formula questions of ILIAS: variables `$v1` and results `$r1`, each described by a PHP array."""

import math
import re
from collections.abc import Callable
from functools import partial
from html import escape

from exercises.exchange import keys
from exercises.exchange.ilias.item import Item
from exercises.exchange.keys import NumberKey, Units, known_unit
from exercises.exchange.numbers import number, numeral, tidy
from exercises.exchange.outcomes import Skip, asks_nothing
from exercises.exchange.terms import Term, call
from exercises.exchange.translation import Translator

_NAME = re.compile(r"\$[vr][0-9]{1,4}")
# Read by its delimiters, since exporters get the stated lengths wrong.
_FIELD = re.compile(r's:[0-9]+:"(\w+)";(?:s:[0-9]+:"([^"]*+)";|[idb]:([^;]*+);)')
_POWER_OF_TEN = re.compile(r"(?<![\w.$])(?:10{2,}|0[.,]0*1|10\s*\^|60|3600)(?![\w.])|[0-9][eE]")


def formula_question(item: Item) -> None:
    _FormulaQuestion(item).fill()


class _FormulaQuestion:
    def __init__(self, item: Item) -> None:
        self.item, self.draft = item, item.draft
        functions: dict[str, Callable[..., Term]] = {"log/1": _ambiguous_log}
        functions |= {f"arc{name}/1": partial(call, f"a{name}") for name in ("sin", "cos", "tan")}
        self.translator = Translator(item.draft, {"e": Term(numeral(math.e))}, functions)
        self.html = item.question_html()
        self.entries: dict[str, dict[str, str]] = {}
        waiting = _NAME.findall(self.html)
        for name in waiting:
            if name not in self.entries:
                self.entries[name] = self.entry(name)
                waiting += _NAME.findall(self.entries[name].get("formula", ""))
        # ILIAS computes in base units that its files do not name. Where they matter, dimensions must fit.
        units = {entry["unit"] for entry in self.entries.values() if entry["unit"]}
        self.converts = (
            any(not (unit := known_unit(name)) or unit.factor != 1 for name in units) and len(units) > 1
        )

    def entry(self, name: str) -> dict[str, str]:
        if name not in self.item.meta:
            raise Skip(
                f"Die Variable „{name}“ ist nicht definiert.", f"The variable '{name}' is not defined."
            )
        fields = {key: text or plain for key, text, plain in reversed(_FIELD.findall(self.item.meta[name]))}
        return {"unit": ""} | fields

    def fill(self) -> None:
        for name, entry in self.entries.items():
            if self.converts and entry["unit"] and not known_unit(entry["unit"]):
                raise _unknown_factors()
            if name.startswith("$v"):
                self.translator.scope[name] = Term(self.variable(name, entry))
        html = _NAME.sub(
            lambda name: self.shown(name[0]) if name[0][1] == "v" else self.asked(name[0]), self.html
        )
        if not self.draft.asked:
            raise asks_nothing()
        self.draft.lay_out(self.item.markdown(html))

    def unit(self, entry: dict[str, str]) -> str:
        unit = known_unit(entry["unit"]) if self.converts else None
        return unit.text if unit else ""

    def variable(self, name: str, entry: dict[str, str]) -> str:
        decimals = _decimals(entry)
        step = 10**-decimals if decimals else number(entry.get("intprecision"), 1) or 1
        limits = [tidy(number(entry.get(limit))) for limit in ("rangemin", "rangemax")]
        return self.draft.give(name, unit=self.unit(entry), range=limits, step=tidy(step))

    def shown(self, name: str) -> str:
        unit = "" if self.converts else escape(self.entries[name]["unit"])
        return f"{self.draft.show(self.translator.formula(name).text)} {unit}".strip()

    def result(self, name: str, inside: tuple[str, ...] = ()) -> Term:
        if name in inside:
            raise Skip(
                "Die Ergebnisse verweisen im Kreis aufeinander.",
                "The results refer to each other in a cycle.",
            )
        formula = self.entries[name].get("formula", "").replace(",", ".")
        if self.converts and _POWER_OF_TEN.search(formula):
            raise _unknown_factors()
        for other in _NAME.findall(formula):
            if other not in self.translator.scope:
                self.translator.scope[other] = self.result(other, (*inside, name))
        return self.translator.formula(formula.lower(), caret_is_power=True).number

    def asked(self, name: str) -> str:
        entry, formula = self.entries[name], self.result(name).text
        unit = self.unit(entry)
        if not entry["unit"] and re.search(r'"resultunits";a:[1-9]', self.item.meta[name]):
            raise _unknown_factors()
        if entry.get("rating"):
            self.draft.note(
                "Vorzeichen, Betrag und Einheit werden hier nicht einzeln bewertet.",
                "Sign, value and unit are not marked separately here.",
            )
        for limit, sign in (("rangemin", ">="), ("rangemax", "<=")):
            if entry.get(limit):
                self.draft.require.append(
                    f"{formula} {sign} {numeral(number(entry[limit]))}{f' [{unit}]' if unit else ''}"
                )
        # ILIAS rounds the key and the answer before it compares them.
        bands = [
            keys.relative(number(entry.get("tolerance"), 0) / 100),
            keys.absolute(10 ** -_decimals(entry) / 2),
        ]
        step = keys.quantity(self.draft, [NumberKey(formula, tolerance=bands)], Units()) | {"unit": unit}
        gap = self.draft.gap(step, number(entry.get("points"), 1), self.draft.fresh(name))
        return gap if unit else f"{gap} {escape(entry['unit'])}".strip()


def _ambiguous_log(_: Term) -> Term:
    raise Skip(
        "Die Basis von log() steht nicht in der Datei. Schreiben Sie in ILIAS ln().",
        "The file does not say which base log() has. Write ln() in ILIAS.",
    )


def _decimals(entry: dict[str, str]) -> int:
    return int(min(max(number(entry.get("precision"), 0), 0), 10))


def _unknown_factors() -> Skip:
    return Skip(
        "Das Ergebnis hängt von Umrechnungsfaktoren ab, die nicht in der Datei stehen.",
        "The result depends on conversion factors that the file does not hold.",
    )
