"""How answers travel in a form.

A part's field has the part's name. Repeated fields give a list, and `name.row` gives a mapping. The hidden
`_draft.name` holds `base:revision:writer`; a part whose revision is not above its base was not edited.
"""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from django.http import QueryDict

from exercises.parts.base import Answer
from pruefstand.attempts.drafts import Edit

_STAMP = re.compile(r"([0-9]{1,9}):([0-9]{1,9}):([0-9a-z]{0,32})")


@dataclass(frozen=True, slots=True)
class AnswerForm:
    edits: Mapping[str, Edit]
    # The revision of each part that the page has seen.
    bases: Mapping[str, int]


def read_form(data: QueryDict, names: Iterable[str]) -> AnswerForm:
    rows: dict[str, dict[str, str]] = {}
    for field, value in data.items():
        name, dot, row = field.partition(".")
        if dot and value:
            rows.setdefault(name, {})[row] = str(value)
    edits, bases = {}, {}
    for name in names:
        if stamp := _STAMP.fullmatch(data.get(f"_draft.{name}", "")):
            bases[name], revision = int(stamp[1]), int(stamp[2])
            if revision > bases[name]:
                # Without scripts, the button for one reading of an ambiguous number stands in for the field.
                values = data.getlist(f"_reading.{name}") or data.getlist(name)
                answer = rows.get(name) or (values if len(values) > 1 else "".join(values))
                edits[name] = Edit(answer, bases[name], revision, stamp[3])
    return AnswerForm(edits, bases)


def form_fields(name: str, answer: Answer) -> list[tuple[str, str]]:
    """The fields that would send this answer."""
    if isinstance(answer, Mapping):
        return [(f"{name}.{row}", value) for row, value in answer.items()]
    return [(name, value) for value in ([answer] if isinstance(answer, str) else answer)]
