"""Accounts for the words of an answer: each names an idea, is harmless, or is left over."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from exercises.parts.short_answer import Idea, IdeaGroup, ShortAnswerPart
from pruefstand.grading.kinds.short_answer.phrase import Phrase, is_filler, is_operator, phrases_of
from pruefstand.grading.kinds.short_answer.spelling import Vocabulary
from pruefstand.grading.kinds.short_answer.words import Item, items_of, stems, words_of
from solvers.text import Text


class Meaning(NamedTuple):
    """A right idea has a group and a wrong one has none. A group without an idea is that group's name."""

    idea: Idea | None = None
    group: int | None = None

    @property
    def is_right(self) -> bool:
        return self.idea is not None and self.group is not None

    @property
    def is_wrong(self) -> bool:
        return self.idea is not None and self.group is None


class Mention(NamedTuple):
    meaning: Meaning
    positions: tuple[int, ...]
    # The words that it needs, fillers included.
    weight: int


@dataclass
class Reading:
    """Of one item."""

    item: Item
    meanings: list[Meaning] = field(default_factory=list)
    left_over: list[str] = field(default_factory=list)
    # The ideas that it names in nothing but the question's words.
    echoes: list[Meaning] = field(default_factory=list)
    # It could be read in a way that turns right into wrong, or back.
    is_doubtful: bool = False
    # It holds ideas and nothing else, without a typo.
    is_bare: bool = True


class Rubric:
    def __init__(
        self, question: Text, groups: Sequence[IdeaGroup], wrong: Sequence[Idea], harmless: Sequence[str]
    ) -> None:
        meanings = [Meaning(idea, n) for n, group in enumerate(groups) for idea in group.ideas]
        meanings += [Meaning(idea) for idea in wrong]
        written = [(text, m) for m in meanings if m.idea for text in (*m.idea.de, *m.idea.en)]
        written += [
            (text, Meaning(group=n))
            for n, g in enumerate(groups)
            for text in (g.label.de, g.label.en, *g.cues)
        ]
        listed = [(phrase, Meaning()) for text in harmless for phrase in phrases_of(text)]
        self.harmless = [p.terms[0] for p, _ in listed if len(p.terms) == 1 and not p.fillers]
        self.phrases: list[tuple[Phrase, Meaning]] = [
            *((phrase, meaning) for text, meaning in written for phrase in phrases_of(text)),
            *((p, meaning) for p, meaning in listed if len(p.terms) > 1 or p.fillers),
        ]
        texts = " ; ".join((*(text for text, _ in written), *harmless))
        self.vocabulary = Vocabulary(words_of(texts.replace("|", " ; ")) + _unhyphenated(texts))
        asked = self.vocabulary.respelt(words_of(f"{question.de} ; {question.en}"), ())
        self.asked = frozenset(stem for word in asked for stem in stems(word))
        self.telling_fillers = {
            stem
            for phrase, _ in self.phrases
            for term in phrase.terms
            for stem in term.stems
            if is_filler(stem)
        }
        # What the model answer says beside an idea may be said beside that idea.
        self.company: dict[Meaning, set[str]] = defaultdict(set)

    def learn(self, model: Text) -> None:
        for reading in self.read(f"{model.de} ; {model.en}"):
            others = {stem for word in reading.left_over if not is_operator(word) for stem in stems(word)}
            for meaning in reading.meanings:
                self.company[meaning] |= others if meaning.is_right else set()

    def read(self, answer: str) -> list[Reading]:
        items = list(items_of(answer))
        spelt = [
            list(self.vocabulary.respelt(item.words, [w for i in items[n + 1 : n + 4] for w in i.words]))
            for n, item in enumerate(items)
        ]
        telling = [[w for w in words if not is_filler(w) or w in self.telling_fillers] for words in spelt]
        return [
            self._reading(item, telling[n], set(spelt[n]), _shared_operator(items, telling, n))
            for n, item in enumerate(items)
            if telling[n]
        ]

    def _is_harmless(self, word: str) -> bool:
        return is_filler(word) or any(term.fits(word) for term in self.harmless)

    def _reading(self, item: Item, own: list[str], present: set[str], shared: list[str]) -> Reading:
        words = [*shared, *own]
        harmless = {word for word in words if self._is_harmless(word)}
        skipped = harmless | {word for word in words if not self.vocabulary.knows(word)}
        heard = {key for word in words for key in stems(word)}
        mentions = [
            Mention(meaning, positions, len(positions) + len(phrase.fillers))
            for phrase, meaning in self.phrases
            if phrase.fillers <= present
            if all(not t.stems.isdisjoint(heard) or not t.operators.isdisjoint(words) for t in phrase.terms)
            for positions in phrase.places(words, skipped.__contains__)
        ]
        needed = {n for n, word in enumerate(words) if word not in harmless and n >= len(shared)}
        chosen = _best_cover(mentions, needed, len(words))
        reading = Reading(item, is_doubtful=any(_is_rival(mention, chosen) for mention in mentions))
        for mention in chosen:
            is_echo = all(not self.asked.isdisjoint(stems(words[n])) for n in mention.positions)
            if mention.meaning.idea and is_echo:
                reading.echoes.append(mention.meaning)
            else:
                reading.meanings.append(mention.meaning)
        covered = {n for mention in chosen for n in mention.positions}
        company = {stem for meaning in reading.meanings for stem in self.company.get(meaning, ())}
        reading.left_over = [
            words[n] for n in sorted(needed - covered) if company.isdisjoint(stems(words[n]))
        ]
        reading.is_bare = (
            all(n in covered or is_filler(word) for n, word in enumerate(words) if n >= len(shared))
            and not (shared or reading.echoes)
            and Meaning() not in reading.meanings
            and set(own) <= set(item.words)
        )
        return reading


def _unhyphenated(texts: str) -> list[str]:
    return words_of(" ; ".join(w.replace("-", "") for w in texts.replace("|", " ").split() if "-" in w))


def _shared_operator(items: Sequence[Item], telling: Sequence[Sequence[str]], index: int) -> list[str]:
    """The "higher" of "higher speeds and loads", or the "rise" of "speeds and loads rise"."""
    if any(map(is_operator, telling[index])):
        return []
    before = telling[index - 1][:1] if index and items[index].follows_and else []
    after = telling[index + 1][1:][-1:] if index + 1 < len(items) and items[index + 1].follows_and else []
    return [word for word in (*before, *after) if is_operator(word)][:1]


def _best_cover(mentions: Sequence[Mention], needed: set[int], length: int) -> list[Mention]:
    """Those that do not overlap and explain the most, in the fewest and longest phrases."""
    starting: dict[int, list[Mention]] = defaultdict(list)
    for mention in mentions:
        starting[mention.positions[0]].append(mention)
    best: list[tuple[tuple[int, ...], list[Mention]]] = [((0, 0, 0, 0), [])] * (length + 1)
    for start in reversed(range(length)):
        best[start] = best[start + 1]
        for mention in starting[start]:
            score, rest = best[mention.positions[-1] + 1]
            gain = (len(needed.intersection(mention.positions)), mention.weight, -1, mention.meaning.is_right)
            total = tuple(a + b for a, b in zip(score, gain, strict=True))
            if total > best[start][0]:
                best[start] = total, [mention, *rest]
    return best[0][1]


def _is_rival(mention: Mention, chosen: Sequence[Mention]) -> bool:
    """A wrong idea in the words of a right one, or the reverse, unless it is a mere piece of it."""
    own = set(mention.positions)
    others = [other for other in chosen if not own.isdisjoint(other.positions)]
    if len(others) > 1 and not any(own.issuperset(other.positions) for other in others):
        # It would tear two phrases apart: the "module, more" of "smaller module with more teeth".
        return False
    if mention.meaning.is_right:
        return any(other.meaning.is_wrong and mention.weight >= other.weight for other in others)
    return mention.meaning.is_wrong and any(
        not other.meaning.is_wrong and not (own <= set(other.positions) and mention.weight < other.weight)
        for other in others
    )


@lru_cache(maxsize=512)
def _rubric(
    question: Text,
    groups: tuple[IdeaGroup, ...],
    wrong: tuple[Idea, ...],
    harmless: tuple[str, ...],
    model: Text,
) -> Rubric:
    rubric = Rubric(question, groups, wrong, harmless)
    rubric.learn(model)
    return rubric


def read(part: ShortAnswerPart, answer: str) -> list[Reading]:
    return _rubric(part.label, part.groups, part.wrong, part.harmless, part.model).read(answer)
