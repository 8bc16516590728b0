"""Reads a complex number: `(30 + j31) Ω`, `43.1∠45.9° Ω`, `43.1 Ω·e^(j45.9°)`, `2(cos 30° + i sin 30°)`."""

import cmath
import math
import re
from collections.abc import Sequence

from exercises.formula.values.complex_numbers import Complex, tidy
from exercises.notation.units import parse_unit
from pruefstand.grading.compounds import reasons
from pruefstand.grading.compounds.brackets import Frame, framed, groups, labelled, outer_matches, split
from pruefstand.grading.compounds.entries import Entries, is_bare
from pruefstand.grading.reading.reasons import Refusal

_UNIT = re.compile(r"(?<![A-Za-z])(?:j(?!oule|ahr)|i(?!n)|J(?= ?[*·]?[0-9])|I(?![A-Za-z]))")
_ANGLE_SIGN = re.compile(r"∠|<|/_|@|(?<![A-Za-z])(?:angle|winkel|cis)(?![A-Za-z])", re.IGNORECASE)
_EXPONENTIAL = re.compile(r"(?<![A-Za-z])e ?(?:\^|\*\*)|exp(?= ?\()")
_TRIGONOMETRIC = re.compile(r"\( ?cos ?(.+?) ?([-+]) ?[ij] ?[*·]? ?sin ?\1 ?\)")
# Up to its unit, or else up to the first space before a word.
_ANGLE = re.compile(
    r"(.*?(?:°(?: ?[0-9]+')?|(?<![A-Za-z])(?:deg|[Gg]rad|rad))(?: ?[*·]? ?[ij]\b)?"
    r"|(?:pi|[-+0-9.,/*·π ij])+)(.*)"
)
_TERM_STARTS = re.compile(r"(?<=[^-+eE^*·×/ ]) ?(?=[-+])")
_ACTIVE, _REACTIVE = re.compile(r"W$"), re.compile(r"(?:var|Var|VA[rR])$")
_TIMES = "*·× "


def has_angle(text: str) -> bool:
    return any(pattern.search(text) for pattern in (_ANGLE_SIGN, _EXPONENTIAL, _TRIGONOMETRIC))


def read_complex(text: str, entries: Entries) -> Complex:
    return _number(labelled(text)[-1], Frame(), entries)


def complex_entries(texts: Sequence[str], frame: Frame, entries: Entries) -> list[complex]:
    return [_number(text, frame, entries).value for text in texts]


def _number(text: str, frame: Frame, entries: Entries) -> Complex:
    text = _TRIGONOMETRIC.sub(lambda form: f"∠({form[2].strip('+')}({form[1]}))", text)
    for pattern in (_ANGLE_SIGN, _EXPONENTIAL):
        if marks := outer_matches(pattern, text):
            size, rest = text[: marks[0].start()], text[marks[0].end() :].strip()
            return _polar(size.rstrip(_TIMES), rest, frame, entries, is_exponent=pattern is _EXPONENTIAL)
    inner = [g for g in groups(text) if any(p.search(text[g[0] : g[1]]) for p in (_UNIT, _ANGLE_SIGN))]
    if len(inner) == 1 and (found := framed(text, inner[0])) and not _UNIT.search(" ".join(found[1])):
        return _number(found[0], frame.around(found[1]), entries)
    terms = split(_TERM_STARTS, text.replace("+ -", "- "))
    if entries.unit.families == parse_unit("VA").families:
        # S = P + jQ is written with watts and vars.
        terms = [(_REACTIVE if _UNIT.search(term) else _ACTIVE).sub("VA", term.strip()) for term in terms]
    numbers = entries.numbers([_without_unit(term) for term in terms], frame)
    return Complex(
        complex(sum(n * (1j if _UNIT.search(t) else 1) for t, n in zip(terms, numbers, strict=True)))
    )


def _without_unit(term: str) -> str:
    """`-j31 Ω` as `-31 Ω`, and `j/2` as `1/2`."""
    sign, body = ("-" if term.startswith("-") else ""), term.removeprefix("-").removeprefix("+").strip()
    if "±" in body or body.endswith("*"):
        raise Refusal(reasons.NOT_WORKED_OUT)
    if not (units := list(_UNIT.finditer(body))):
        return sign + body
    if len(units) > 1:
        raise Refusal(reasons.NOT_WORKED_OUT)
    before, behind = body[: units[0].start()].rstrip(_TIMES), body[units[0].end() :].lstrip(_TIMES)
    is_divisor = before.endswith(("/", ":", "^", "√")) or before.count("(") != before.count(")")
    if is_divisor or behind.startswith(("^", "²", "³")) or "**" in body[units[0].end() :][:3]:
        raise Refusal(reasons.NOT_WORKED_OUT)
    if re.match(r"[-0-9.,(√π½]|sqrt|pi\b", behind) and not re.match(r"1/[^\W\d]", behind):
        whole = f"({before})*{behind}" if before else behind
    else:
        whole = f"{before or 1} {behind}".strip()
    return f"-({whole})" if sign and whole.startswith("-") else sign + whole


def _polar(size: str, rest: str, frame: Frame, entries: Entries, *, is_exponent: bool) -> Complex:
    if len(split(_TERM_STARTS, size)) > 1 or _UNIT.search(size):
        raise Refusal(reasons.NOT_WORKED_OUT)
    brackets = groups(rest)
    if brackets and rest[: brackets[0][0]].strip(_TIMES) in ("", "-", "j", "i", "-j", "-i"):
        angle, behind = rest[: brackets[0][1] + 1], rest[brackets[0][1] + 1 :]
        angle, behind = (angle + "°", behind[1:]) if behind.startswith("°") else (angle, behind)
    elif found := _ANGLE.fullmatch(rest):
        angle, behind = found[1].strip().rstrip(_TIMES), found[2]
    else:
        raise Refusal(reasons.NOT_WORKED_OUT)
    if is_exponent:
        angle = angle[1:-1].strip() if groups(angle)[:1] == [(0, len(angle) - 1)] else angle
        if not _UNIT.search(angle) or len(split(_TERM_STARTS, angle)) > 1:
            raise Refusal(reasons.NOT_WORKED_OUT)
        angle = _without_unit(angle)
    behind = behind.strip(_TIMES)
    if behind.startswith(("+", "-", "^")):
        raise Refusal(reasons.NOT_WORKED_OUT)
    (length,) = entries.numbers([{"": "1", "-": "-1"}.get(size, size)], frame.around(Frame("", behind)))
    return Complex(tidy(cmath.rect(length, _radians(angle, entries, is_exponent=is_exponent))), is_polar=True)


def _radians(angle: str, entries: Entries, *, is_exponent: bool) -> float:
    """A bare angle is in degrees after ∠ and in radians in an exponent, unless its size raises a doubt."""
    if not is_bare(angle):
        return entries.reading(angle, parse_unit("rad")).value
    number = entries.reading(angle, parse_unit("")).value
    if re.search("π|pi", angle):
        return number
    is_doubtful = abs(number) > math.tau if is_exponent else abs(number) <= math.pi
    return number if is_exponent != (is_doubtful and entries.other_angle) else math.radians(number)
