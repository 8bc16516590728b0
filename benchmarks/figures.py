"""Timing, and the form in which every benchmark reports."""

import statistics
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Figure:
    work: str
    measured: str
    baseline: str
    target: str = ""
    # None where there is no target.
    met: bool | None = None

    def __str__(self) -> str:
        verdict = {True: "met", False: "MISSED", None: ""}[self.met]
        target = f"\n    target:   {self.target} ({verdict})" if self.target else ""
        return f"{self.work}\n    measured: {self.measured}\n    baseline: {self.baseline}{target}"


def seconds_for(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return time.perf_counter() - began


def median_seconds(work: Callable[[T], object], inputs: Iterable[T]) -> float:
    times = []
    for item in inputs:
        began = time.perf_counter()
        work(item)
        times.append(time.perf_counter() - began)
    return statistics.median(times)


def duration(seconds: float) -> str:
    factor, unit = (1, "s") if seconds >= 1 else (1e3, "ms") if seconds >= 1e-3 else (1e6, "µs")
    return f"{float(f'{seconds * factor:.3g}'):g} {unit}"
