"""Cuts a text into clauses and words, and finds what each negation and word of direction refers to."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby, pairwise

from rapidfuzz import process
from rapidfuzz.distance import OSA

from pruefstand.grading.kinds.short_answer import lexicon
from pruefstand.grading.kinds.short_answer.lexicon import Direction, Mood, Role
from pruefstand.grading.kinds.short_answer.likeness import is_typo, stems
from pruefstand.grading.kinds.short_answer.rewrites import plain

NEGATIONS = (Role.NOT, Role.NONE, Role.AVOID)
_NEW_CLAUSE = (Role.BREAK, Role.CONTRAST, Role.CONDITION)
_TOKEN = re.compile(
    r"[0-9]+(?:[.,][0-9]+)?|[^\W\d_]{1,60}(?:_[^\W\d_]{1,9}|-(?=,| und | oder ))?"
    r"|[.,;:!?\n()•→]|(?<=\s)[-−–—](?=\s)"
)


@dataclass(eq=False)
class Word:
    text: str
    role: Role
    position: int
    clause: int
    # Clauses are cut into items at "and" and "or".
    item: int
    # It stands in a clause such as "so that …" or "if …".
    is_conditional: bool
    # Its own meaning, if it is a word of direction.
    direction: Direction | None = None
    # The words that refer to it. A compound such as "geräuscharm" refers to itself.
    directed_by: list["Word"] = field(default_factory=list)
    negated_by: list["Word"] = field(default_factory=list)
    mood: Mood = Mood.PLAIN
    # The "than" or "before" on whose far side it stands.
    compared_by: "Word | None" = None
    # The "Kopf-" of "Kopf- und Fußkreis".
    is_cut_short: bool = False

    @property
    def is_bound(self) -> bool:
        return self.text in (lexicon.AT_MOST, lexicon.AT_LEAST)

    @property
    def is_content(self) -> bool:
        return self.role == Role.CONTENT

    @property
    def is_operator(self) -> bool:
        return self.role == Role.DIRECTION or self.role in NEGATIONS


def analyse(text: str, known: Collection[str] | None = None) -> list[Word]:
    """`known` are stems that are never taken for typos of others. Without it, the text has no typos."""
    words = list(_words(plain(text), known))
    for _, members in groupby(words, key=lambda word: word.clause):
        _set_mood(list(members))
    for _, members in groupby(words, key=lambda word: word.item):
        item = [word for word in members if word.role != Role.FILLER]
        _attach(item)
        _mark_comparisons(item)
    _carry_negations(words)
    return words


def _words(text: str, known: Collection[str] | None) -> Iterator[Word]:
    tokens = _TOKEN.findall(text)
    clause = item = 0
    is_conditional = False
    for position, (token, following) in enumerate(pairwise([*tokens, ""])):
        is_cut_short = token[0].isalpha() and token.endswith("-")
        token = token[:-1] if is_cut_short else token
        role, direction = _role(token, following, known) if token[0].isalnum() else (Role.BREAK, None)
        if role in _NEW_CLAUSE:
            clause, is_conditional = clause + 1, role == Role.CONDITION
        item += role in (*_NEW_CLAUSE, Role.AND, Role.OR)
        spelt = token if token == "," else token.replace(",", ".")
        word = Word(spelt, role, position, clause, item, is_conditional, direction)
        word.is_cut_short = is_cut_short
        yield _split_compound(word) if word.is_content else word


def _set_mood(clause: Sequence[Word]) -> None:
    moods = {lexicon.MOODS.get(word.text) for word in clause}
    for word in clause:
        word.mood = next((mood for mood in (Mood.UNREAL, Mood.WANTED) if mood in moods), Mood.PLAIN)


def _mark_comparisons(item: Sequence[Word]) -> None:
    for index, word in enumerate(item):
        after = [other for other in item[index + 1 :] if other.is_content]
        follows_comparative = any(other.direction or other.text.endswith("er") for other in item[:index])
        if word.text in lexicon.BEFORE:
            # The verb may follow: "vor der Mutter versagen".
            after = after[:1]
        elif not (word.is_bound or (word.text in lexicon.THAN and follows_comparative)):
            continue
        for other in after:
            other.compared_by = word


def _role(token: str, following: str, known: Collection[str] | None) -> tuple[Role, Direction | None]:
    if token in lexicon.INTENSIFIERS and following in lexicon.DIRECTIONS:
        return Role.FILLER, None
    is_listed = token in lexicon.ROLES or token in lexicon.DIRECTIONS
    if known is not None and not is_listed and stems(token).isdisjoint(known):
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
    end = next(
        (index for index, word in enumerate(words) if not word.is_content or word.is_bound), len(words)
    )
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


def _continues_to_or(words: Sequence[Word]) -> bool:
    """They begin with a comma of a plain series that ends in "or"."""
    end = next((word for word in words if not (word.is_content or word.text == ",")), None)
    return words[0].text == "," and end is not None and end.role == Role.OR


def _carry_negations(words: Sequence[Word]) -> None:
    """All are denied in "not quieter, smoother or stronger"."""
    telling = [word for word in words if word.role != Role.FILLER]
    for index, word in enumerate(telling):
        if index and (word.role == Role.OR or _continues_to_or(telling[index:])):
            last = telling[index - 1]
            negations = [other for other in last.negated_by if other.position < last.position]
            # "No corrosion, steel or iron" is a list of two entries.
            negations = [other for other in negations if word.role == Role.OR or other.role == Role.NOT]
            for target in _leading(telling[index + 1 :]):
                target.negated_by = target.negated_by or negations
