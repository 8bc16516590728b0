"""Checks that the keys of a given or step suit the sort of its value."""

from exercises.format.schema import GivenSpec, StepSpec
from exercises.formula import FormulaError
from exercises.formula.compound import Compound, CompoundSort
from exercises.formula.sorts import Sort, describe
from exercises.formula.values.arrays import from_lists
from exercises.notation.units import PLAIN, Dimension, parse_unit
from exercises.variants.graph import PERIODS
from solvers.text import Text


def check_keys(entry: GivenSpec | StepSpec, sort: Sort) -> None:
    holds = sort.holds if isinstance(sort, CompoundSort) else None
    _check("notation", entry.notation, holds.notations if holds else (), sort)
    if entry.original is not None and holds and holds is not _held(entry.original, holds):
        noun = describe(sort)
        raise FormulaError(
            "format",
            Text(
                f"Dieser Wert ist {noun.de}, und dazu passt „original“ nicht. Ohne es gilt die Formel.",
                f"This value is {noun.en}, which 'original' does not suit. Without it, the formula holds.",
            ),
        )
    if not isinstance(entry, StepSpec):
        return
    freedoms = holds.freedoms if holds else ("sign",) * isinstance(sort, Dimension)
    if sort == PLAIN and parse_unit(entry.unit).angle_power == 1:
        freedoms += tuple(PERIODS)
    _check("up_to", entry.up_to, freedoms, sort)
    if holds and (entry.choose or entry.options):
        noun = describe(sort)
        raise FormulaError(
            "format",
            Text(
                f"Dieser Wert ist {noun.de} und kann darum weder choose noch options haben.",
                f"This value is {noun.en}, so it can have neither choose nor options.",
            ),
        )


def fixed_size(given: GivenSpec, *of_formula: tuple[int, ...]) -> tuple[int, ...]:
    """The size that its original and all its draws share, or nothing."""
    offered = (given.original, *(given.one_of or given.values or ()))
    sizes = {*of_formula, *(_size(one) for one in offered if isinstance(one, list))}
    if given.size:
        sizes.add(tuple(map(int, given.size)) if all(map(str.isdecimal, given.size)) else ())
    return sizes.pop() if len(sizes) == 1 else ()


def _size(value: object) -> tuple[int, ...]:
    return (len(value), *_size(value[0])) if isinstance(value, list) and value else ()


def _held(original: object, wanted: type[Compound]) -> type[Compound] | None:
    """A text may be the formula of any value that has no numbers in a unit."""
    if isinstance(original, list):
        return type(from_lists(original))
    return wanted if isinstance(original, str) and wanted.numbers is Compound.numbers else None


def _check(key: str, written: str, allowed: tuple[str, ...], sort: Sort) -> None:
    if written and written not in allowed:
        noun, listed = describe(sort), ", ".join(allowed)
        de = f"Dieser Wert ist {noun.de}, und dazu passt „{key}: {written}“ nicht."
        en = f"This value is {noun.en}, which '{key}: {written}' does not suit."
        raise FormulaError(
            "format",
            Text(f"{de} Möglich ist: {listed}.", f"{en} Possible: {listed}.") if allowed else Text(de, en),
        )
