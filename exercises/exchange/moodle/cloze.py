"""Moodle's embedded answers, such as `{1:NUMERICAL:=5:0.1}`."""

import re
from html import unescape

from exercises.exchange import keys
from exercises.exchange.draft import Entry
from exercises.exchange.keys import Answer, NumberKey
from exercises.exchange.moodle.elements import Reader, raw
from exercises.exchange.numbers import number, numeral
from exercises.exchange.outcomes import asks_nothing, unknown_type

_FIELD = re.compile(r"\{([0-9.]*+):([A-Z_]++):((?:\\.|[^\\}])*+)\}", re.DOTALL)
_CREDIT = re.compile(r"\s*(?:(=)|%(-?[0-9]+(?:[.,][0-9]*)?)%)?")
_WORDS = {"SHORTANSWER": False, "SA": False, "MW": False, "SHORTANSWER_C": True, "SAC": True, "MWC": True}
_CHOICE = re.compile(r"(?:(?P<single>MULTICHOICE_?|MC)|MULTIRESPONSE_?|MR)[VH]?(?P<shuffle>S)?")


def cloze(reader: Reader) -> None:
    def gap(field: re.Match[str]) -> str:
        return reader.draft.gap(_entry(reader, field[2], field[3]), number(field[1], 1))

    text = _FIELD.sub(gap, raw(reader.question, "questiontext"))
    if not reader.draft.asked:
        raise asks_nothing()
    reader.draft.lay_out(reader.question_text(text))


def _entry(reader: Reader, kind: str, body: str) -> Entry:
    draft, element = reader.draft, reader.question.find("questiontext")
    answers = []
    for option in filter(str.strip, re.split(r"(?<!\\)~", body)):
        start = _CREDIT.match(option)
        assert start is not None
        pieces = re.split(r"(?<![\\&])#", option[start.end() :], maxsplit=1)
        text, feedback = (re.sub(r'\\([}#~/"])', r"\1", piece).strip() for piece in [*pieces, ""][:2])
        credit = 1 if start[1] else number(start[2], 0) / 100
        answers.append(Answer(text, credit, reader.text(element, feedback, flat=True, needed=False)))
    if kind in ("NUMERICAL", "NM"):
        return keys.quantity(draft, [_number_key(answer) for answer in answers])
    if kind in _WORDS:
        return keys.words(
            draft, [a._replace(text=unescape(a.text)) for a in answers], match_case=_WORDS[kind]
        )
    choice = _CHOICE.fullmatch(kind)
    if choice is None:
        raise unknown_type(kind)
    options = [answer._replace(text=reader.text(element, answer.text, flat=True)) for answer in answers]
    if not choice["single"]:
        options = _as_ticks(options)
    return keys.choice(draft, options, multiple=not choice["single"], shuffle=bool(choice["shuffle"]))


def _as_ticks(options: list[Answer]) -> list[Answer]:
    """Right ticks share the points. A wrong one costs as much, unless the author has set any percentage."""
    total = sum(option.credit for option in options if option.credit > 0) or 1
    is_plain = all(option.credit in (0, 1) for option in options)
    return [
        option._replace(
            credit=option.credit / total if option.credit > 0 else -1 / total if is_plain else option.credit
        )
        for option in options
    ]


def _number_key(answer: Answer) -> NumberKey:
    value, _, tolerance = answer.text.partition(":")
    formula = None if value.strip() in ("*", "") else numeral(number(value))
    return NumberKey(formula, answer.credit, answer.feedback, keys.absolute(number(tolerance, 0)))
