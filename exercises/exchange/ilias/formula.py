"""The formula questions of ILIAS: variables `$v1` and results `$r1`, each described by a PHP array."""

import math
import re
from collections.abc import Callable
from functools import partial
from html import escape

from exercises.exchange import keys
from exercises.exchange.draft import Entry
from exercises.exchange.ilias.item import Item
from exercises.exchange.ilias.units import Guess, listed_factors, unknown_factors
from exercises.exchange.keys import NumberKey, Units, known_unit
from exercises.exchange.numbers import number, numeral, tidy
from exercises.exchange.outcomes import Skip, asks_nothing
from exercises.exchange.syntax import parse_formula
from exercises.exchange.terms import Term, call, combined, literal
from exercises.exchange.translation import Translator
from exercises.exchange.wording import spellings
from exercises.notation.units import PLAIN, TEMPERATURE

_NAME = re.compile(r"\$[vr][0-9]{1,4}")
# Read by its delimiters, since exporters get the stated lengths wrong.
_FIELD = re.compile(r's:[0-9]+:"(\w+)";(?:s:[0-9]+:"([^"]*+)";|[idb]:([^;]*+);)')
_RATING = re.compile(r's:6:"rating";a:[^{}]*+\{[^{}]*+\}')
_FRACTIONS = ("2", "3")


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
        self.formulas = {name: self.written_out(name) for name in self.entries if name[1] == "r"}
        listed = listed_factors(item.element)
        factors = {
            name: listed.get(f"#{entry.get('unitvalue')}", listed.get(entry["unit"])) if entry["unit"] else 1
            for name, entry in self.entries.items()
        }
        self.factors = {name: factor for name, factor in factors.items() if factor}
        self.quantities: dict[str, str] = {}
        if len(self.factors) < len(factors):
            guess = Guess(
                item.draft,
                {name: entry["unit"] for name, entry in self.entries.items()},
                {name: parse_formula(text, caret_is_power=True) for name, text in self.formulas.items()},
            )
            self.factors, self.quantities = guess.factors, guess.quantities
        self.givens: dict[str, str] = {}

    def entry(self, name: str) -> dict[str, str]:
        if name not in self.item.meta:
            raise Skip(
                f"Die Variable „{name}“ ist nicht definiert.", f"The variable '{name}' is not defined."
            )
        written = _RATING.sub('s:6:"rating";b:1;', self.item.meta[name])
        fields = {key: text or plain for key, text, plain in reversed(_FIELD.findall(written))}
        return {"unit": ""} | fields

    def fill(self) -> None:
        for name, entry in self.entries.items():
            if name.startswith("$v"):
                self.givens[name] = self.variable(name, entry)
                self.translator.scope[name] = _scaled(Term(self.givens[name]), "*", self.factors[name])
        html = _NAME.sub(
            lambda name: self.shown(name[0]) if name[0][1] == "v" else self.asked(name[0]), self.html
        )
        if not self.draft.asked:
            raise asks_nothing()
        self.draft.lay_out(self.item.markdown(html))

    def limit(self, written: str) -> float:
        """It may be a calculation, such as `1/3`."""
        return self.translator.fixed(parse_formula(written.replace(",", "."), caret_is_power=True))

    def variable(self, name: str, entry: dict[str, str]) -> str:
        decimals = _decimals(entry)
        step = 10**-decimals if decimals else number(entry.get("intprecision"), 1) or 1
        limits = [tidy(self.limit(entry.get(limit, ""))) for limit in ("rangemin", "rangemax")]
        return self.draft.give(name, unit=self.quantities.get(name, ""), range=limits, step=tidy(step))

    def shown(self, name: str) -> str:
        unit = "" if name in self.quantities else escape(self.entries[name]["unit"])
        return f"{self.draft.show(self.givens[name])} {unit}".strip()

    def written_out(self, name: str, inside: tuple[str, ...] = ()) -> str:
        """A result's formula, with those of the results that it cites put in."""
        if name in inside:
            raise Skip(
                "Die Ergebnisse verweisen im Kreis aufeinander.",
                "The results refer to each other in a cycle.",
            )
        formula = self.entries[name].get("formula", "").replace(",", ".")
        self.translator.spend(len(formula) + 1)
        formula = _NAME.sub(
            lambda cited: (
                f"({self.written_out(cited[0], (*inside, name))})" if cited[0][1] == "r" else cited[0]
            ),
            formula,
        )
        return formula.lower()

    def asked(self, name: str) -> str:
        entry, unit = self.entries[name], self.quantities.get(name, "")
        in_base_units = self.translator.formula(self.formulas[name], caret_is_power=True).number
        formula = _scaled(in_base_units, "/", self.factors[name]).text
        if not entry["unit"] and re.search(r'"resultunits";a:[1-9]', self.item.meta[name]):
            raise unknown_factors()
        if entry.get("rating"):
            self.draft.note(
                "Vorzeichen, Betrag und Einheit werden hier nicht einzeln bewertet.",
                "Sign, value and unit are not marked separately here.",
            )
        for limit, sign in (("rangemin", ">="), ("rangemax", "<=")):
            if entry.get(limit):
                self.draft.require.append(
                    f"{formula} {sign} {numeral(self.limit(entry[limit]))}{f' [{unit}]' if unit else ''}"
                )
        # ILIAS rounds the key and the answer before it compares them.
        bands = [
            keys.relative(number(entry.get("tolerance"), 0) / 100),
            keys.absolute(10 ** -_decimals(entry) / 2),
        ]
        step = self.step(name, formula, bands)
        gap = self.draft.gap(step, number(entry.get("points"), 1), own_name := self.draft.fresh(name))
        if entry.get("resulttype") in _FRACTIONS:
            self.draft.may_calculate.add(own_name)
            self.draft.note(
                "Statt eines Bruchs gilt hier jede Schreibweise der Zahl.",
                "In place of a fraction, any way to write the number is right here.",
            )
        return gap if "kind" not in step and unit else f"{gap} {escape(entry['unit'])}".strip()

    def step(self, name: str, formula: str, bands: list[str]) -> Entry:
        written, unit = self.entries[name]["unit"], self.quantities.get(name, "")
        # Where converting is the task, the given value itself must not pass.
        is_conversion = formula in self.givens.values()
        if unit and not is_conversion:
            return keys.quantity(self.draft, [NumberKey(formula, tolerance=bands)]) | {"unit": unit}
        key = NumberKey(f"{formula} / 1 [{unit}]" if unit else formula, tolerance=bands)
        if not written:
            return keys.quantity(self.draft, [key])
        known = known_unit(written)
        if known and not is_conversion and known.dimension not in (PLAIN, TEMPERATURE):
            return keys.quantity(self.draft, [key], Units({written: 1}, bare_credit=1))
        own = {"kind": "number", "units": dict.fromkeys(spellings(written), 1), "bare_credit": 1}
        return keys.quantity(self.draft, [key]) | own


def _scaled(term: Term, sign: str, factor: float) -> Term:
    return term if factor == 1 else combined(term, sign, literal(factor))


def _ambiguous_log(_: Term) -> Term:
    raise Skip(
        "Die Basis von log() steht nicht in der Datei. Schreiben Sie in ILIAS ln().",
        "The file does not say which base log() has. Write ln() in ILIAS.",
    )


def _decimals(entry: dict[str, str]) -> int:
    return int(min(max(number(entry.get("precision"), 0), 0), 10))
