"""A whole answer kind, written by the recipe in docs/architecture.md: a time of day."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import ClassVar, Literal

from exercises.parts.base import Answer, Context, FormulaUse, Part, PartSpec
from exercises.parts.fields import FormulaSource, Layout
from exercises.parts.shapes import LineShape, Shape
from pruefstand.grading.marks import Mark, Marker, Preview, Unreadable, typed_text
from solvers.text import Text


@dataclass(frozen=True, kw_only=True)
class ClockPart(Part):
    kind = "clock"

    minutes: int

    @property
    def shape(self) -> Shape:
        return LineShape(lead=r"\Omega =", hint=Text("Etwa 9:05.", "Such as 9:05."))

    def model_answer(self, lang: str) -> Answer:
        return f"{self.minutes // 60}:{self.minutes % 60:02}"


class ClockSpec(PartSpec):
    editor: ClassVar[Layout] = {
        "_": {"one": Text("Uhrzeit", "Time of day")},
        "time": {
            "label": Text("Zeit seit Mitternacht", "Time since midnight"),
            "hint": Text("Eine Formel für eine Dauer.", "A formula for a duration."),
            "width": 6,
        },
    }

    kind: Literal["clock"]
    time: FormulaSource

    def formulas(self) -> Iterator[FormulaUse]:
        yield FormulaUse(("time",), self.time, float, "min")

    def build(self, name: str, context: Context) -> ClockPart:
        return ClockPart(**self.common(name), minutes=round(float(context.evaluate(self.time)) / 60))


def _read(part: ClockPart, answer: Answer, lang: str) -> int:
    if time := re.fullmatch(r"(\d\d?):(\d\d)", typed_text(answer, lang).strip()):
        return 60 * int(time[1]) + int(time[2])
    raise Unreadable(Text("Das ist keine Uhrzeit.", "This is no time of day.")[lang])


def _mark(part: ClockPart, minutes: int, lang: str) -> Mark:
    return Mark.of_credit(float(minutes == part.minutes))


def _preview(part: ClockPart, minutes: int, lang: str) -> Preview:
    return Preview(f"{minutes} min")


MARKER = Marker(ClockPart, _read, _mark, _preview)
