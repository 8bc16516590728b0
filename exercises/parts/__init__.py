"""The kinds of question that an exercise can list under `parts:`."""

from typing import Annotated

from pydantic import Field

from exercises.parts.choice import ChoiceSpec
from exercises.parts.designation import DesignationSpec
from exercises.parts.drawing.spec import DrawingSpec
from exercises.parts.formula import FormulaSpec
from exercises.parts.number import NumberSpec
from exercises.parts.short_answer import ShortAnswerSpec
from exercises.parts.table import MatchingSpec, TableSpec
from exercises.parts.true_false import TrueFalseSpec
from exercises.parts.word import WordSpec

AnyPartSpec = Annotated[
    ChoiceSpec
    | TrueFalseSpec
    | TableSpec
    | MatchingSpec
    | FormulaSpec
    | DesignationSpec
    | ShortAnswerSpec
    | WordSpec
    | NumberSpec
    | DrawingSpec,
    Field(discriminator="kind"),
]
