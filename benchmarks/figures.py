"""Timing, and the form in which every benchmark reports."""

import re
import statistics
import time
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TypeVar

from pruefstand.operations.rehearsal.figures import Figure, duration

__all__ = ["Figure", "duration", "median_seconds", "peak_megabytes", "seconds_for"]

T = TypeVar("T")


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


def peak_megabytes() -> float:
    """Of this process. `getrusage` would count the memory of the one that started it."""
    return int(re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024
