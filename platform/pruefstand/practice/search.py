from collections.abc import Sequence

from exercises.notation.search import fold, matches
from pruefstand.practice.progress import Standing, Topic


def find_exercises(terms: list[str], topics: Sequence[Topic]) -> list[Standing]:
    """Those that hold every term. A match in the title comes first."""

    def in_title(standing: Standing) -> bool:
        return matches(terms, fold(f"{standing.exercise.title_de} {standing.exercise.title_en}"))

    found = (s for topic in topics for s in topic.standings if matches(terms, s.exercise.search_text))
    return sorted(found, key=in_title, reverse=True)
