"""Brings typed words to those that a question knows, through compounds and typos."""

from collections.abc import Iterable, Iterator, Sequence

from pruefstand.grading.kinds.short_answer import small_words as small
from pruefstand.grading.kinds.short_answer.phrase import is_filler, is_operator, usual
from pruefstand.grading.kinds.short_answer.words import bare, is_typo, stems

_SHORTEST_PIECE = 3
_LONGEST_WORD = 40
_MOST_PIECES = 3


class Vocabulary:
    def __init__(self, words: Iterable[str]) -> None:
        own = sorted({usual(word) for word in words if not is_operator(word)})
        self.stems = frozenset(stem for word in own for stem in stems(word))
        self.spellings = {bare(word): word for word in (*small.DIRECTIONS, *sorted(small.NEGATIONS), *own)}

    def knows(self, word: str) -> bool:
        return is_operator(word) or is_filler(word) or not self.stems.isdisjoint(stems(word))

    def respelt(self, words: Sequence[str], later: Sequence[str]) -> Iterator[str]:
        """`later` holds the end of a word that is cut short: "Kopf- und Fußkreis"."""
        waiting = [usual(word) for word in reversed(words)]
        while waiting:
            word = waiting.pop()
            if word.endswith("-"):
                word = self._completed(word[:-1], later)
            if waiting and word in small.INTENSIFIERS and waiting[-1] in small.DIRECTIONS:
                continue
            if waiting and (joined := self._joined(word, waiting[-1])):
                waiting.pop()
                yield joined
            elif self.knows(word) or len(word) > _LONGEST_WORD:
                yield word
            else:
                yield from self._corrected(word) or self._pieces(word, _MOST_PIECES) or [word]

    def _completed(self, start: str, later: Sequence[str]) -> str:
        whole = next((word for word in later if not word.endswith("-")), "")[:_LONGEST_WORD]
        tried = (start + whole[cut:] for cut in range(1, len(whole) - _SHORTEST_PIECE))
        return next((word for word in tried if self.knows(word)), start)

    def _joined(self, first: str, second: str) -> str | None:
        """ "Axiale Kraft" is "Axialkraft"."""
        pair = (first, second)
        if all(map(self.knows, pair)) or any(is_filler(word) or is_operator(word) for word in pair):
            return None
        return next((stem + second for stem in sorted(stems(first)) if self.knows(stem + second)), None)

    def _corrected(self, word: str) -> list[str]:
        typed = bare(word)
        for spelling, meant in self.spellings.items():
            if spelling[0] == typed[0] and any(
                is_typo(typed, spelling + ending) for ending in ("", "e", "en", "er", "s")
            ):
                return [meant]
        return []

    def _pieces(self, word: str, most: int) -> list[str]:
        """A compound is understood only if each of its pieces is."""
        if self._is_piece(word):
            return [word]
        for prefix, meaning in small.PREFIXES.items():
            if word.startswith(prefix) and self._is_piece(word.removeprefix(prefix)):
                return [meaning, word.removeprefix(prefix)]
        for cut in range(len(word) - _SHORTEST_PIECE, _SHORTEST_PIECE - 1, -1) if most > 1 else ():
            start, end = word[:cut], word[cut:]
            if head := next(filter(self._is_piece, (start, start.removesuffix("s"))), None):
                if end in small.ENDINGS:
                    return [small.ENDINGS[end], head]
                if rest := self._pieces(end, most - 1):
                    return [head, *rest]
        return []

    def _is_piece(self, word: str) -> bool:
        return len(word) >= _SHORTEST_PIECE and not is_filler(word) and self.knows(word)
