"""Cuts a text into clauses and words, and finds what each negation and word of direction refers to."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby, pairwise

from rapidfuzz import process
from rapidfuzz.distance import OSA

from pruefstand.grading.kinds.short_answer import lexicon
from pruefstand.grading.kinds.short_answer.lexicon import Direction, Role
from pruefstand.grading.kinds.short_answer.likeness import fold, is_typo, stems

NEGATIONS = (Role.NOT, Role.NONE, Role.AVOID)
_NEW_CLAUSE = (Role.BREAK, Role.CONTRAST, Role.CONDITION)
_TOKEN = re.compile(r"[0-9]+(?:[.,][0-9]+)?|[^\W\d_]{1,60}|[.,;:!?\n()•→]|(?<=\s)[-–—](?=\s)")
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\b(?:ca|wo)n'?t\b|n't\b|(?:(?<=\bdo)|(?<=\bdoes)|(?<=\bis)|(?<=\bare))nt\b", " not"),
        (r"\b(?:nicht nur|not only|not just|z\. ?b\.|e\.g\.|i\.e\.|d\. ?h\.|ca\.|vor allem)", " "),
        (r"\bbzw\.|/", " oder "),
        (r"&|(?<=\w) \+ ", " und "),
        (r"\bas well as\b", "and"),
        (r"\bso (?:that|dass)\b", "sodass"),
        (r"\brather than\b", "instead"),
        (
            r"\b(nicht|kein\w*)\b([^.,;\n]{0,40}?) mehr\b(?= ?(?:[.,;\n]|$))|\b(no) longer\b(?! bolt| screw)",
            r"\1\2\3",
        ),
        (r"\b(weder\b[^.;\n]{0,80}?)\bnoch\b", r"\1 nor"),
        (r"-(?:free|frei)\b", "less"),
        (r"\b(non|un)-", r"\1"),
        (r"(?:^|(?<=\s))(?:[1-9][.)]|[a-e]\))(?=\s|[^\W\d])", ";"),
        (r"[-=]+>", ";"),
        (r"↑", " steigt "),
        (r"↓", " sinkt "),
    )
]


@dataclass(eq=False)
class Word:
    text: str
    role: Role
    position: int
    clause: int
    # Clauses are cut into items at "and" and "or".
    item: int
    # It stands in a clause such as "so that …" or "otherwise …".
    is_conditional: bool
    # Its own meaning, if it is a word of direction.
    direction: Direction | None = None
    # The words that refer to it. A compound such as "geräuscharm" refers to itself.
    directed_by: list["Word"] = field(default_factory=list)
    negated_by: list["Word"] = field(default_factory=list)

    @property
    def is_content(self) -> bool:
        return self.role == Role.CONTENT

    @property
    def is_operator(self) -> bool:
        return self.role == Role.DIRECTION or self.role in NEGATIONS


def analyse(text: str, known: Collection[str] = ()) -> list[Word]:
    """`known` are stems of the question's own words, which are never taken for typos of others."""
    words = list(_words(plain(text), known))
    for _, members in groupby(words, key=lambda word: word.item):
        _attach([word for word in members if word.role != Role.FILLER])
    _carry_negations(words)
    return words


def plain(text: str) -> str:
    folded = re.sub(r"[^\S\n]+", " ", fold(text).replace("\r", "\n"))
    if re.search(r"(?m)^ ?\+", folded):
        folded = re.sub(r"(?m)^ ?[-–]", "nachteil:", re.sub(r"(?m)^ ?\+", "vorteil:", folded))
    for pattern, replacement in _REWRITES:
        folded = pattern.sub(replacement, folded)
    return folded


def _words(text: str, known: Collection[str]) -> Iterator[Word]:
    tokens = _TOKEN.findall(text)
    clause = item = 0
    is_conditional = False
    for position, (token, following) in enumerate(pairwise([*tokens, ""])):
        role, direction = _role(token, following, known) if token[0].isalnum() else (Role.BREAK, None)
        if role in _NEW_CLAUSE:
            clause, is_conditional = clause + 1, role == Role.CONDITION
        item += role in (*_NEW_CLAUSE, Role.AND, Role.OR)
        word = Word(token.replace(",", "."), role, position, clause, item, is_conditional, direction)
        yield _split_compound(word) if word.is_content else word


def _role(token: str, following: str, known: Collection[str]) -> tuple[Role, Direction | None]:
    if token in lexicon.INTENSIFIERS and following in lexicon.DIRECTIONS:
        return Role.FILLER, None
    if token not in lexicon.ROLES and token not in lexicon.DIRECTIONS and stems(token).isdisjoint(known):
        token = _corrected(token)
    if direction := lexicon.DIRECTIONS.get(token):
        return Role.DIRECTION, direction
    return lexicon.ROLES.get(token, Role.CONTENT), None


_OPERATORS = [*lexicon.DIRECTIONS, *(word for word, role in lexicon.ROLES.items() if role in NEGATIONS)]


@lru_cache(maxsize=20_000)
def _corrected(token: str) -> str:
    """A misspelt negation or word of direction."""
    if len(token) < 5 or token in lexicon.NOUNS:
        return token
    close = process.extract(token, _OPERATORS, scorer=OSA.distance, score_cutoff=1)
    return next((word for word, _, _ in close if len(word) >= 5 and is_typo(token, word)), token)


def _split_compound(word: Word) -> Word:
    for pattern, direction in lexicon.COMPOUND_DIRECTIONS:
        if match := pattern.fullmatch(word.text):
            word.text, word.direction, word.directed_by = match[1], direction, [word]
            return word
    for pattern in lexicon.COMPOUND_NEGATIONS:
        if match := pattern.fullmatch(word.text):
            word.text, word.negated_by = match[1], [word]
            return word
    return word


def _attach(item: Sequence[Word]) -> None:
    """Each refers to the words right after it, or else to those before it: "Klemmlänge erhöhen"."""
    targets: dict[Word, list[Word]] = {}
    for index, word in reversed(list(enumerate(item))):
        before, after = item[:index], item[index + 1 :]
        if word.role == Role.DIRECTION:
            is_noun = after and after[0].text == "in"
            targets[word] = _leading(after[1:] if is_noun and not _subject(before) else after) or _subject(
                before
            )
            for target in targets[word]:
                target.directed_by.append(word)
        elif word.role in NEGATIONS:
            if word.role == Role.NOT and after and after[0].role == Role.PREPOSITION:
                after = after[1:]
            if after and after[0] in targets:
                targets[word] = [after[0], *targets[after[0]]]
            else:
                targets[word] = _leading(after) or _subject(before)
            for target in targets[word]:
                target.negated_by.append(word)


def _leading(words: Sequence[Word]) -> list[Word]:
    end = next((index for index, word in enumerate(words) if not word.is_content), len(words))
    return list(words[:end])


def _subject(before: Sequence[Word]) -> list[Word]:
    """The last run of words that no preposition leads, if there is one."""
    runs: list[list[Word]] = []
    led: list[list[Word]] = []
    previous = None
    for is_content, members in groupby(before, key=lambda word: word.is_content):
        run = list(members)
        if is_content:
            (led if previous == Role.PREPOSITION else runs).append(run)
        previous = run[-1].role
    return (runs or led or [[]])[-1]


def _carry_negations(words: Sequence[Word]) -> None:
    """Both are denied in "not quieter or smoother"."""
    telling = [word for word in words if word.role != Role.FILLER]
    for index, word in enumerate(telling):
        if word.role == Role.OR and index:
            last = telling[index - 1]
            negations = [other for other in last.negated_by if other.position < last.position]
            for target in _leading(telling[index + 1 :]):
                target.negated_by = target.negated_by or negations
