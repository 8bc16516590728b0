"""Marks a drawing, feature by feature."""

from collections.abc import Mapping

from exercises.parts.base import Answer
from exercises.parts.drawing.sheet import DrawingPart, Item, Points, Tool
from pruefstand.grading.kinds.drawing import lines
from pruefstand.grading.kinds.drawing.faults import fault_of
from pruefstand.grading.kinds.drawing.features import Feature, is_at_its_place
from pruefstand.grading.marks import Mark, Marker, Unreadable
from solvers.text import Text

_MOST_CHARACTERS = 2000
_NOT_POINTS = Text(
    "Schreiben Sie bei Nr. {number} Punkte auf der Zeichenfläche als x | y, durch Semikolon getrennt.",
    "Write the points of no. {number} as x | y, on the sheet and separated by semicolons.",
)
_NOT_A_DRAWING = Text("Hier wird eine Zeichnung erwartet.", "A drawing is expected here.")
_MISSING = Text("fehlt oder ist unvollständig.", "missing or incomplete.")
_SURPLUS = Text("gehört nicht in die Zeichnung.", "does not belong in the drawing.")
_WRONG_PLACE = Text("greift an anderer Stelle an.", "acts at another point.")
_WRONG_WAY = Text(
    "der Angriffspunkt stimmt, die Richtung nicht.", "the point is right, but not the direction."
)
_USUAL_HINT = Text("Lage oder Verlauf stimmt nicht.", "its position or course is not right.")
_HINTS = {
    **dict.fromkeys(
        ("rising", "falling", "level"), Text("die Steigung stimmt nicht.", "the slope is not right.")
    ),
    **dict.fromkeys(
        ("steeper", "flatter", "parallel"), Text("vergleichen Sie die Steigungen.", "compare the slopes.")
    ),
    **dict.fromkeys(("positive", "negative"), Text("das Vorzeichen stimmt nicht.", "the sign is not right.")),
    **dict.fromkeys(("ends", "meets"), Text("ein Ende liegt nicht richtig.", "an end is not in its place.")),
    "centre": Text("der Mittelpunkt stimmt nicht.", "the centre is not right."),
    "radius": Text("der Radius stimmt nicht.", "the radius is not right."),
    "jump": Text("ein Sprung fehlt.", "a jump is missing."),
    "alike": Text("prüfen Sie Vorzeichen, Steigungen und Sprünge.", "check the signs, slopes and jumps."),
}


def _read(part: DrawingPart, answer: Answer, lang: str) -> dict[str, Points]:
    if not isinstance(answer, Mapping) or not answer.keys() <= {item.id for item in part.items}:
        raise Unreadable(_NOT_A_DRAWING[lang])
    drawn = {}
    for number, item in enumerate(part.items, start=1):
        text = answer.get(item.id, "")
        points = part.sheet.read(text) if len(text) <= _MOST_CHARACTERS else None
        if points is None:
            raise Unreadable(_NOT_POINTS.format(lang, number=number))
        drawn[item.id] = points
    return drawn


def _mark(part: DrawingPart, drawn: dict[str, Points], lang: str) -> Mark:
    """What does not belong costs as much as one feature earns."""
    zero = part.sheet.y.place(0)
    complete = {
        item.id: _as_meant(item, drawn[item.id], zero)
        for item in part.items
        if len(drawn[item.id]) in item.tool.counts
    }
    others = {name: piece.points for name, piece in part.scenery.items()}
    others |= {item.id: item.tool.trace(complete[item.id]) for item in part.items if item.id in complete}
    earned, hints, details = 0.0, [], {}
    for item in part.items:
        if not item.models:
            earned -= bool(drawn[item.id])
            faults = [item.hint or _SURPLUS] if drawn[item.id] else []
        elif item.id not in complete:
            faults = [_MISSING]
        else:
            features = [Feature(item, complete[item.id], check, others, zero) for check in item.checks]
            passed = [feature.is_there() for feature in features]
            earned += sum(check.weight for check, ok in zip(item.checks, passed, strict=True) if ok)
            faults = [hint for f, ok in zip(features, passed, strict=True) if not ok for hint in _hints(f)]
        details[item.id] = not faults
        if faults:
            hints.append(f"{item.label[lang]}: {' '.join(dict.fromkeys(fault[lang] for fault in faults))}")
    possible = sum(check.weight for item in part.items if item.models for check in item.checks)
    return Mark.of_credit(max(earned, 0) / possible, "\\\n".join(hints), details)


def _as_meant(item: Item, points: Points, zero: float) -> Points:
    is_diagram = item.tool == Tool.CURVE and all(
        lines.is_graph(lines.rightwards(model), item.tolerance) for model in item.models
    )
    return tuple(lines.without_baseline(points, zero, item.tolerance)) if is_diagram else points


def _hints(feature: Feature) -> list[Text]:
    item, check = feature.item, feature.check
    if item.tool == Tool.ARROW and check.test == "matches":
        if not any(is_at_its_place(feature.points, model, item.tolerance) for model in item.models):
            return [_WRONG_PLACE]
        return [check.hint or item.hint or _WRONG_WAY]
    authors = check.hint or item.hint
    if fault := fault_of(feature):
        # The author's hint speaks of the shape, and would mislead where that is right.
        return [fault.text, authors] if authors and not fault.is_shape_right else [fault.text]
    return [authors or _HINTS.get(check.test, _USUAL_HINT)]


MARKER = Marker(DrawingPart, _read, _mark)
