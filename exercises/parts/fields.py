"""Field types that the sections of an exercise file share."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Any, ClassVar, TypeAlias

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    StringConstraints,
)

from exercises.notation.problems import BadValue, Path
from exercises.notation.units import parse_unit
from solvers.text import LANGUAGES, Text

MAX_TEXT_LENGTH = 20_000


Layout: TypeAlias = Mapping[str, Mapping[str, Any]]


class Spec(BaseModel):
    """A section of an exercise file. A misspelt key is an error, never silently ignored."""

    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True, allow_inf_nan=False)
    # The editor's words and layout by key, added to those of its bases: see docs/architecture.md.
    editor: ClassVar[Layout] = {}


@dataclass(frozen=True, slots=True)
class AuthorText(Text):
    # Written once for both languages.
    untranslated: bool = False
    # Shown only with the solution, and so free to name the values of steps.
    revealing: bool = False


def _words(raw: Any) -> str:
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise BadValue(
            "hier gehört ein Text hin; setzen Sie ihn in Anführungszeichen",
            "expected a text; put it in quotes",
        )
    if len(str(raw)) > MAX_TEXT_LENGTH:
        raise BadValue(
            f"ein Text hat höchstens {MAX_TEXT_LENGTH} Zeichen",
            f"a text has at most {MAX_TEXT_LENGTH} characters",
        )
    return str(raw).strip()


def _task_text(raw: Any) -> AuthorText:
    if isinstance(raw, Text):
        return AuthorText(raw.de, raw.en)
    if not isinstance(raw, dict):
        return AuthorText(_words(raw), _words(raw), untranslated=True)
    if strange := [key for key in raw if key not in LANGUAGES]:
        raise BadValue(
            f"„{strange[0]}“ ist weder de noch en; in {{…}} braucht ein Text mit Komma Anführungszeichen",
            f"'{strange[0]}' is not de or en; a text with a comma needs quotes inside {{…}}",
        )
    return AuthorText(_words(raw.get("de", "")), _words(raw.get("en", "")))


def _solution_text(raw: Any) -> AuthorText:
    return replace(_task_text(raw), revealing=True)


def _formula_source(raw: Any) -> str:
    """YAML reads the formulas `0` and `true` as values."""
    if not isinstance(raw, str | int | float):
        raise BadValue(
            "hier gehört eine Formel hin; setzen Sie sie in Anführungszeichen",
            "expected a formula; put it in quotes",
        )
    return str(raw).lower() if isinstance(raw, bool) else str(raw)


def _known_unit(text: str) -> str:
    return parse_unit(text).text


def texts_in(value: Any, path: Path = ()) -> Iterator[tuple[Path, AuthorText]]:
    """Every text that an author wrote anywhere inside a spec."""
    if isinstance(value, AuthorText):
        yield path, value
    elif isinstance(value, BaseModel | dict):
        for key, inner in dict(value).items():
            yield from texts_in(inner, (*path, key))
    elif isinstance(value, list | tuple):
        for index, inner in enumerate(value):
            yield from texts_in(inner, (*path, index))


# A list's only entry may be written without the list.
MAY_BE_BARE = BeforeValidator(lambda raw: raw if isinstance(raw, list) else [raw])
Words = Annotated[list[str], MAY_BE_BARE]
FormulaSource = Annotated[str, PlainValidator(_formula_source)]
TaskText = Annotated[Text, PlainValidator(_task_text)]
SolutionText = Annotated[Text, PlainValidator(_solution_text)]
UnitText = Annotated[str, AfterValidator(_known_unit)]
Points = Annotated[float, Field(gt=0, le=1000)]
Name = Annotated[str, StringConstraints(pattern=r"^[A-Za-z][A-Za-z0-9_]{0,59}$")]
