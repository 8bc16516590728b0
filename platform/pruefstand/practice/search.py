from collections.abc import Sequence

from exercises.notation.search import closeness, fold, matches
from pruefstand.practice.progress import Standing, Topic


def find_exercises(terms: list[str], topics: Sequence[Topic]) -> list[Standing]:
    """Those that hold every term. A match in the title comes first, and her own words before others."""

    def rank(standing: Standing) -> tuple[int, int]:
        title = fold(f"{standing.exercise.title_de} {standing.exercise.title_en}")
        in_title = sum(closeness([term], title) for term in terms)
        return in_title, closeness(terms, standing.exercise.search_text)

    found = (s for topic in topics for s in topic.standings if matches(terms, s.exercise.search_text))
    return sorted(found, key=rank, reverse=True)
