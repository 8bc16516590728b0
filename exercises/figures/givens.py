"""All that a figure knows of its exercise. Steps are not among it, so it cannot print an answer."""

from collections.abc import Mapping

from exercises.figures.labels import Label, symbol
from exercises.figures.model import GivenNeeded, Shown
from exercises.notation.units import parse_unit
from solvers.text import Text


class Givens:
    def __init__(self, shown: Mapping[str, Shown], lang: str) -> None:
        self._shown = shown
        self._lang = lang

    def __contains__(self, name: str) -> bool:
        return name in self._shown

    def number(self, name: str, unit: str = "") -> float:
        """The value in `unit`, whichever unit the exercise declares."""
        given, wanted = self._get(name), parse_unit(unit)
        if not isinstance(given.value, int | float) or given.unit.dimension != wanted.dimension:
            raise GivenNeeded(
                name,
                f"{name} muss eine Zahl {f'in {unit}' if unit else 'ohne Einheit'} sein",
                f"the given '{name}' must be a number in {unit or 'no unit'}",
            )
        if given.unit.offset != wanted.offset:
            return wanted.from_si(given.unit.to_si(given.value))
        return given.value * (given.unit.factor / wanted.factor)

    def option(self, name: str) -> str | bool:
        """The value of a given that is a text or a yes or no, the same in every language."""
        value = self._get(name).value
        if not isinstance(value, str | bool):
            raise GivenNeeded(
                name,
                f"{name} muss ein Text oder ein Wahrheitswert sein",
                f"the given '{name}' must be a text, or true or false",
            )
        return value

    def text(self, name: str) -> str:
        """The value as the task prints it: "8,5 mm"."""
        return self._get(name).text

    def label(self, name: str) -> Label:
        """Symbol and value: "d_T = 8,5 mm"."""
        given = self._get(name)
        return symbol(given.symbol) + f" = {given.text}" if given.symbol else Label.of(given.text)

    def words(self, de: str, en: str) -> str:
        return Text(de, en)[self._lang]

    def _get(self, name: str) -> Shown:
        if name not in self._shown:
            raise GivenNeeded(
                name, f"sie braucht eine sichtbare Angabe für {name}", f"it needs the visible given '{name}'"
            )
        return self._shown[name]
