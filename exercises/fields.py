"""Field types that the sections of an exercise file share."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, PlainValidator, StringConstraints

from solvers.text import LANGUAGES, Text

MAX_TEXT_LENGTH = 20_000


class Spec(BaseModel):
    """A section of an exercise file. A misspelt key is an error, never silently ignored."""

    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False)


@dataclass(frozen=True, slots=True)
class Revealing(Text):
    """A text that is shown only with the solution, and so may name the values of steps."""


def _words(raw: Any) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise ValueError("expected a text; put it in quotes")
    if len(str(raw)) > MAX_TEXT_LENGTH:
        raise ValueError(f"a text has at most {MAX_TEXT_LENGTH} characters")
    return str(raw).strip()


def _task_text(raw: Any) -> Text:
    if isinstance(raw, Text):
        return raw
    if not isinstance(raw, dict):
        return Text.same(_words(raw))
    if strange := [key for key in raw if key not in LANGUAGES]:
        raise ValueError(f"'{strange[0]}' is not de or en; a text with a comma needs quotes inside {{…}}")
    return Text(**{lang: _words(words) for lang, words in raw.items()})


def _solution_text(raw: Any) -> Text:
    text = _task_text(raw)
    return Revealing(text.de, text.en)


TaskText = Annotated[Text, PlainValidator(_task_text)]
SolutionText = Annotated[Text, PlainValidator(_solution_text)]
Points = Annotated[float, Field(gt=0, le=1000)]
Name = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]{0,59}$")]
