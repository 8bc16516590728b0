"""Reads the answers to steps whose value is compound. A reader never looks at the key's content."""

from collections.abc import Callable

from exercises.formula.compound import Compound
from exercises.formula.values.arrays import Matrix, Vector
from exercises.formula.values.complex_numbers import Complex
from exercises.formula.values.expressions import Equation, Expression
from exercises.formula.values.sets import Intervals, NumberSet
from exercises.parts.base import Answer
from exercises.variants.step_parts import CompoundPart
from pruefstand.grading.compounds.arrays import read_matrix, read_vector
from pruefstand.grading.compounds.complex_numbers import read_complex
from pruefstand.grading.compounds.expressions import read_symbolic
from pruefstand.grading.compounds.intervals import read_intervals
from pruefstand.grading.compounds.readings import with_one_reading
from pruefstand.grading.compounds.sets import read_set
from pruefstand.grading.marks import Preview, typed_text

# By the class of the value. Each gives SI, or raises `Unreadable`.
_READERS: dict[type[Compound], Callable[[str, CompoundPart, str], Compound]] = {
    Vector: with_one_reading(read_vector),
    Matrix: with_one_reading(read_matrix),
    Complex: with_one_reading(lambda text, entries, _part: read_complex(text, entries)),
    NumberSet: with_one_reading(read_set),
    Intervals: with_one_reading(lambda text, entries, _part: read_intervals(text, entries)),
    Expression: read_symbolic,
    Equation: read_symbolic,
}


def read_compound(part: CompoundPart, answer: Answer, lang: str) -> Compound:
    return _READERS[part.sort.holds](typed_text(answer, lang), part, lang)


def preview_compound(part: CompoundPart, value: Compound, lang: str) -> Preview:
    return Preview(latex=part.step.piece(value, lang).latex)
