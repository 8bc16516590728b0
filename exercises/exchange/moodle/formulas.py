"""Questions of Moodle's Formulas plugin whose answers are numbers within a tolerance, or formulas."""

import re
from xml.etree.ElementTree import Element

from exercises.exchange import keys
from exercises.exchange.draft import explain
from exercises.exchange.keys import NumberKey, Units
from exercises.exchange.moodle.algebraic import algebraic
from exercises.exchange.moodle.elements import Reader, raw
from exercises.exchange.moodle.feedback import combined_feedback
from exercises.exchange.moodle.variables import Variables
from exercises.exchange.numbers import number
from exercises.exchange.outcomes import Skip, asks_nothing
from exercises.exchange.syntax import parse_formula
from exercises.exchange.translation import single

_CRITERION = re.compile(r"(_relerr|_err)\s*(?:<=?\s*([0-9.]+(?:[eE][+-]?[0-9]+)?)|==\s*0)\s*;?")
_FIELD = re.compile(r"\{_([0-9]{1,3})(:[^{}]*)?\}")
_CALCULATIONS, _ALGEBRAIC = ("10", "100"), "1000"


def formulas(reader: Reader) -> None:
    variables = Variables(reader.draft)
    variables.draw(raw(reader.question, "varsrandom"))
    variables.define(raw(reader.question, "varsglobal"))
    shared, symbols = dict(variables.scope), dict(variables.symbols)
    reader.substitute = variables.substitute
    text = variables.substitute(raw(reader.question, "questiontext"))
    parts = reader.question.findall("answers")
    if not parts:
        raise asks_nothing()
    for part in parts:
        variables.scope, variables.symbols = dict(shared), dict(symbols)
        written, place = (
            f"<div>{_part_text(reader, variables, part)}</div>",
            f"{{{raw(part, 'placeholder')}}}",
        )
        text = text.replace(place, written, 1) if place != "{}" and place in text else text + written
    variables.scope = shared
    reader.draft.lay_out(reader.question_text(text))


def _part_text(reader: Reader, variables: Variables, part: Element) -> str:
    """With a gap for each of its fields."""
    draft = reader.draft
    variables.define(raw(part, "vars1"))
    value = variables.value(parse_formula(raw(part, "answer")))
    answers = [single(entry) for entry in (value if isinstance(value, list) else [value])]
    tolerance, units = _tolerance(raw(part, "correctness")), _units(part)
    if len(answers) > 1:
        draft.note(
            "Die Felder eines Teils werden hier einzeln bewertet und nicht gemeinsam.",
            "The fields of a part are marked one by one here, not all or nothing.",
        )
    text = variables.substitute(raw(part, "subqtext")).replace("{_u}", "")
    fields = _FIELD.findall(text)
    if any(options for _, options in fields):
        raise Skip(
            "Ein Feld ist eine Auswahl oder hat ein eigenes Format.",
            "A field is a choice or has a format of its own.",
        )
    for place, answer in enumerate(answers):
        if raw(part, "answertype") == _ALGEBRAIC:
            entry = algebraic(variables, answer)
        else:
            entry = keys.quantity(draft, [NumberKey(answer.number.text, tolerance=tolerance)], units)
        if place == 0:
            explain(entry, reader.remark(part, "feedback", flat=False))
            combined_feedback(reader, part, entry)
        gap, field = draft.gap(entry, number(raw(part, "answermark"), 1) / len(answers)), f"{{_{place}}}"
        if raw(part, "answertype") in _CALCULATIONS:
            draft.may_calculate.add(list(draft.asked)[-1])
        text = text.replace(field, gap, 1) if field in text else f"{text} {gap}"
    return text


def _tolerance(criterion: str) -> str | list[str]:
    match = _CRITERION.fullmatch(criterion)
    if match is None:
        raise Skip(
            f"Das Kriterium „{criterion[:60]}“ ist keine einfache Toleranz.",
            f"The criterion '{criterion[:60]}' is not a plain tolerance.",
        )
    band = number(match[2], 0)
    return keys.relative(band) if match[1] == "_relerr" else keys.absolute(band)


def _units(part: Element) -> Units:
    names = [" ".join(name.split()) for name in raw(part, "postunit").split("=") if name.strip()]
    if not names:
        return Units()
    if raw(part, "otherrule"):
        raise Skip(
            "Die Frage hat eigene Regeln für Einheiten.", "The question has conversion rules of its own."
        )
    penalty = min(max(number(raw(part, "unitpenalty"), 1), 0), 1)
    return Units(dict.fromkeys(names, 1.0), 1 - penalty if penalty < 1 else None)
