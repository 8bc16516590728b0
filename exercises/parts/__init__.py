"""The kinds of question that an exercise can list under `parts:`."""

from typing import Annotated

from pydantic import Field

from exercises.parts.choice import ChoiceSpec
from exercises.parts.true_false import TrueFalseSpec

AnyPartSpec = Annotated[
    ChoiceSpec | TrueFalseSpec,
    Field(discriminator="kind"),
]
