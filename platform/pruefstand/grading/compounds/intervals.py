"""Reads intervals: `[-2, 1] ∪ [3, ∞)`, `]0; 1[`, `-2 <= x <= 1 or x >= 3`, `ℝ \\ {0}`, `20.01 ± 0.03 mm`."""

import math
import re
from collections.abc import Sequence
from functools import reduce

from exercises.formula.values.set_algebra import ray
from exercises.formula.values.sets import Intervals, Span
from pruefstand.grading.compounds import reasons
from pruefstand.grading.compounds.brackets import Frame, framed, groups
from pruefstand.grading.compounds.entries import Entries, NotThis, is_bare
from pruefstand.grading.compounds.sets import EMPTY
from pruefstand.grading.reading.reasons import Refusal

_ALL = re.compile(
    r"ℝ|I?R|(?:the )?reals|all(?: real)?(?: numbers| x|s)?|alle(?: reellen zahlen| x)?", re.IGNORECASE
)
_INFINITY = re.compile(r"([-+]?) ?(?:∞|inf|infty|infinity|oo|unendlich)", re.IGNORECASE)
_NAME = r"(?!(?:inf|oo|pi|π|unendlich|infinity)\b)[^\W\d]\w{0,11}"
_LABEL = re.compile(
    rf"^(?:{_NAME}(?:\(\w\))? ?(?:=(?![<>])|∈|:| in ) ?)(?=[\[\](⦃{{ℝRI]|[^<>≤≥≠]*(?:±|\.\.))"
)
_BUILDER = re.compile(rf"\{{ ?{_NAME} ?(?:(?:∈|in) ?[ℝR] ?)?[|:] ?(.*)\}}")
_OR = re.compile(r",? ?(?:[∪∨]|\|\||(?<![^\W\d])(?:or|oder|[uUv])(?![^\W\d]))")
_AND = re.compile(r"∧|&&?|\b(?:and|und)\b")
_LISTING = re.compile(r";|, |,(?=[^\W\d])")
_RELATION = re.compile(r"(<=|>=|=<|!=|<>|[<>≤≥≠=])")
_RELATIONS = {"≤": "<=", "=<": "<=", "≥": ">=", "≠": "!=", "<>": "!=", "=": "=="}
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}
_FROM_TO = re.compile(r"(?:von |from |zwischen |between )?(.+?) ?(?:\.{2,3}|…| bis | to | und | and ) ?(.+)")
_BETWEEN = re.compile(r"[ ,;]*(?:[∪∨]|(?:or|oder|und|and|union|[uUv])(?![^\W\d]))? ?")
_REALS = Intervals(()).complement()


def read_intervals(text: str, entries: Entries) -> Intervals:
    if EMPTY.fullmatch(text):
        return Intervals(())
    text = _LABEL.sub("", text)
    if builder := _BUILDER.fullmatch(text):
        text = builder[1]
    if _RELATION.search(text):
        return _conditions(text, entries)
    whole, *removed = re.split(r" ?(?:∖|\b(?:ohne|without|except)\b|(?<=[Rℝ]) ?-) ?", text)
    # Only the last of "A ∪ B \ C" may be meant to lose something, so it is not guessed.
    if removed and any(_OR.search(piece) for piece in (whole, *removed)):
        raise NotThis
    return reduce(Intervals.without, (_union(piece, entries) for piece in (whole, *removed)))


def _union(text: str, entries: Entries) -> Intervals:
    if _ALL.fullmatch(text):
        return _REALS
    if "±" in text:
        return _around(text, entries)
    if not text.startswith(("[", "]", "(", "{")):
        if not (words := _FROM_TO.fullmatch(text)):
            raise NotThis
        return Intervals.of([_span(_ends(words.groups(), Frame(), entries), "[]")])
    pieces = _bracketed(text)
    spans = []
    for brackets, inside, behind in pieces:
        found = entries.split(re.sub(r"\.{2,3}|…", ";", inside))
        ends = _ends(found, Frame("", behind or pieces[-1][2]), entries)
        if brackets == "{}" and all(map(math.isfinite, ends)):
            spans += [Span(end, end) for end in ends]
        elif len(ends) == 2 and not set(brackets) & set("{}"):
            spans.append(_span(ends, brackets))
        else:
            raise NotThis
    return Intervals.of(spans)


def _bracketed(text: str) -> list[tuple[str, str, str]]:
    """The brackets, the inside and the unit of each interval. Its brackets need not be a pair: ]0; 1]."""
    pieces = []
    while text:
        depth, end = 0, 0
        for at, sign in enumerate(text[1:], start=1):
            if not depth and sign in ")][}":
                end = at
                break
            depth += (sign == "(") - (sign == ")")
        if not end or text[0] not in "[]({":
            raise NotThis
        rest = text[end + 1 :]
        following = re.search(_BETWEEN.pattern + r"(?<![/*·^√])(?=[\[\]({])", rest)
        behind = rest[: following.start()] if following else rest
        if re.search("[∩∧+]|^ ?-", behind):
            raise NotThis
        pieces.append((text[0] + text[end], text[1:end].strip(), behind.strip()))
        text = rest[following.end() :] if following else ""
    return pieces


def _ends(texts: Sequence[str], frame: Frame, entries: Entries) -> list[float]:
    finite = iter(entries.numbers([text for text in texts if not _INFINITY.fullmatch(text)], frame))
    return [float(f"{sign[1]}inf") if (sign := _INFINITY.fullmatch(text)) else next(finite) for text in texts]


def _span(ends: Sequence[float], brackets: str) -> Span:
    if ends[0] > ends[1] or (ends[0] == ends[1] and math.isinf(ends[0])):
        raise Refusal(reasons.ENDS_SWAPPED)
    return Span(ends[0], ends[1], brackets[0] == "[", brackets[1] == "]")


def _around(text: str, entries: Entries) -> Intervals:
    frame, pairs = Frame(), groups(text)
    if pairs and pairs[0][0] == 0 and "±" in text[: pairs[0][1]]:
        text, frame = framed(text, pairs[0]) or ("", frame)
    sides = [side.strip() for side in text.split("±")]
    if len(sides) != 2 or not all(sides):
        raise NotThis
    centre, reach = entries.readings(sides, frame)
    # The reach is a difference, also in °C.
    half = abs(reach.number if reach.unit == "°C" else reach.value)
    return Intervals.of([Span(centre.value - half, centre.value + half)])


def _conditions(text: str, entries: Entries) -> Intervals:
    alternatives = [
        reduce(Intervals.intersection, (_listed(both, entries) for both in _AND.split(either)))
        for either in _OR.split(text)
    ]
    found = reduce(Intervals.union, alternatives)
    if not found.spans and _AND.search(text):
        # "x < 1 and x > 3" may list two parts of the solution, or say that there is none.
        raise Refusal(reasons.AND_OR)
    return found


def _listed(text: str, entries: Entries) -> Intervals:
    """A comma means "and" in x > 0, x ≠ 1 and "or" in x < 0, x > 1. The other way leaves nothing or all."""
    pieces = [_chain(piece.strip(), entries) for piece in _LISTING.split(text)]
    both, either = reduce(Intervals.intersection, pieces), reduce(Intervals.union, pieces)
    if both != either and both.spans and either != _REALS:
        raise Refusal(reasons.AND_OR)
    return both if both.spans else either


def _chain(text: str, entries: Entries) -> Intervals:
    if re.fullmatch(rf"{_NAME} ?(?:∈|in) ?[ℝR]", text):
        return _REALS
    if text.startswith("(") and groups(text) == [(0, len(text) - 1)]:
        text = text[1:-1]
    links = [link.strip() for link in _RELATION.split(text)]
    sides, relations = links[::2], [_RELATIONS.get(sign, sign) for sign in links[1::2]]
    names = [at for at, side in enumerate(sides) if re.fullmatch(_NAME, side) and not is_bare(side)]
    if len(sides) not in (2, 3) or len(names) != 1 or (len(sides) == 3 and names != [1]):
        raise NotThis
    if names != [0]:
        relations[0] = _MIRRORED.get(relations[0], relations[0])
    ends = _ends([side for at, side in enumerate(sides) if at != names[0]], Frame(), entries)
    found = reduce(Intervals.intersection, map(ray, relations, ends))
    if len(sides) == 3 and (not found.spans or relations[0][0] == relations[1][0]):
        raise Refusal(reasons.ENDS_SWAPPED)
    return found
