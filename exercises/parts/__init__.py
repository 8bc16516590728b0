"""The kinds of question that an exercise can list under `parts:`."""

from functools import cache, reduce
from operator import or_
from typing import Annotated, Any

from pydantic import BeforeValidator, Field, SerializeAsAny, TypeAdapter

from exercises.parts.base import PartSpec
from exercises.parts.choice import ChoiceSpec
from exercises.parts.designation import DesignationSpec
from exercises.parts.drawing.spec import DrawingSpec
from exercises.parts.formula import FormulaSpec
from exercises.parts.number import NumberSpec
from exercises.parts.short_answer import ShortAnswerSpec
from exercises.parts.table import MatchingSpec, TableSpec
from exercises.parts.true_false import TrueFalseSpec
from exercises.parts.word import WordSpec

# The only list of the kinds on this side, in the order in which the editor offers them.
SPECS: tuple[type[PartSpec], ...] = (
    ChoiceSpec,
    TrueFalseSpec,
    TableSpec,
    MatchingSpec,
    FormulaSpec,
    DesignationSpec,
    ShortAnswerSpec,
    WordSpec,
    NumberSpec,
    DrawingSpec,
)


def union_of_specs() -> Any:
    """The type that picks one of `SPECS` by its `kind`."""
    return _union(SPECS)


def _union(specs: tuple[type[PartSpec], ...]) -> Any:
    return Annotated[reduce(or_, specs), Field(discriminator="kind")]


@cache
def _adapter(specs: tuple[type[PartSpec], ...]) -> TypeAdapter[PartSpec]:
    return TypeAdapter(_union(specs))


AnyPartSpec = Annotated[
    PartSpec, BeforeValidator(lambda raw: _adapter(SPECS).validate_python(raw)), SerializeAsAny()
]
