"""What a gradebook comes to: averages, histograms and groups. Results that are still open stay out."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from statistics import median

from pruefstand.assignments.records import State
from pruefstand.reports.gradebook import Gradebook, Row
from pruefstand.reports.scales import Grade

BIN_PERCENT = 10


@dataclass(frozen=True, slots=True)
class Summary:
    students: int
    graded: int
    # Those who wait for a review or are still working.
    pending: int
    passed: int
    mean_percent: Decimal | None
    median_percent: Decimal | None
    mean_total: Decimal | None
    # One for each column of the gradebook, over those with a final score there.
    mean_points: Sequence[Decimal | None]
    # How many reached 0 to under 10 %, 10 to under 20 %, and so on. The last includes 100 %.
    histogram: Sequence[int]
    grades: Sequence[tuple[Grade, int]]
    states: Sequence[tuple[State, int]] = ()

    @property
    def absent(self) -> int:
        return self.students - self.graded - self.pending - sum(count for _state, count in self.states)


def summarise(book: Gradebook, rows: Sequence[Row] | None = None) -> Summary:
    rows = book.rows if rows is None else rows
    percents = [row.percent for row in rows if row.percent is not None]
    last_bin = 100 // BIN_PERCENT - 1
    bins = Counter(min(max(int(percent // BIN_PERCENT), 0), last_bin) for percent in percents)
    # By name, since a resit may have other limits.
    grades = Counter(row.grade.label for row in rows if row.grade)
    states = Counter(row.outcome.state for row in rows)
    return Summary(
        students=len(rows),
        graded=len(percents),
        pending=sum(row.outcome.is_pending for row in rows),
        passed=sum(row.grade.passes for row in rows if row.grade),
        mean_percent=_mean(percents),
        median_percent=_rounded(median(percents)) if percents else None,
        mean_total=_mean([row.outcome.bonus if book.is_weighted else row.total.final for row in rows]),
        mean_points=[_mean([row.scores[index].final for row in rows]) for index in range(len(book.columns))],
        histogram=[bins[index] for index in range(last_bin + 1)],
        grades=[(grade, grades[grade.label]) for grade in book.scale.grades],
        states=[(state, states[state]) for state in State if states[state]],
    )


def summarise_groups(book: Gradebook) -> dict[str, Summary]:
    """By the group's name; those without a group come last, under "". Empty unless there are several."""
    groups: dict[str, list[Row]] = {}
    for row in book.rows:
        groups.setdefault(row.student.group, []).append(row)
    names = sorted(groups, key=lambda name: (not name, name)) if len(groups) > 1 else []
    return {name: summarise(book, groups[name]) for name in names}


def _mean(values: Sequence[Decimal | None]) -> Decimal | None:
    known = [value for value in values if value is not None]
    return _rounded(sum(known, Decimal(0)) / len(known)) if known else None


def _rounded(value: Decimal) -> Decimal:
    return value.quantize(Decimal("0.01"), ROUND_HALF_UP)
