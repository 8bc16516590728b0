"""How the answer to an asked step is read, for the line under its field."""

from exercises.formula.compound import Compound
from exercises.formula.values.expressions import Symbolic
from exercises.parts.base import Answer, Part
from exercises.variants.step_parts import CompoundPart, OpenPickPart, QuantityPart, SizePart, StepPart
from pruefstand.grading.compounds import preview_compound
from pruefstand.grading.compounds.expressions import preview_symbolic
from pruefstand.grading.marks import Preview, typed_text
from pruefstand.grading.reading import describe_reading
from pruefstand.grading.reading.reader import with_set_aside
from pruefstand.grading.sizes import read_size
from pruefstand.grading.step_answers import read_step_answer


def preview_step(part: Part, answer: Answer, lang: str) -> Preview | None:
    """None for a part that is no step. Raises `Unreadable`."""
    if not isinstance(part, StepPart):
        return None
    if isinstance(part, CompoundPart) and isinstance(part.key, Symbolic):
        return preview_symbolic(typed_text(answer, lang), part, lang)
    read = read_step_answer(part, answer, lang)
    if read.reading and isinstance(part, QuantityPart):
        return Preview(describe_reading(read.reading, part.unit, lang))
    if isinstance(part, CompoundPart) and isinstance(read.value, Compound):
        return preview_compound(part, read.value, lang)
    if isinstance(part, SizePart) and not isinstance(part, OpenPickPart):
        # From the text alone: the key's own spelling would show that it is right.
        size = read_size(typed_text(answer, lang), str(part.key), lang)
        return Preview(with_set_aside(size.text, size.set_aside, lang))
    return Preview()
