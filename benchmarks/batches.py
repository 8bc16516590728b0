"""The jobs that go through a whole class."""

from collections.abc import Iterator

from benchmarks.figures import Figure, duration
from benchmarks.installation import installation, scene


def regrade() -> Iterator[Figure]:
    with installation() as env:
        got = scene(env, "regrade", 10_000)
    yield Figure(
        "Regrade 10,000 attempts",
        f"{duration(got['seconds'])}, changing {got['changed']} marks",
        f"{duration(got['first'])} to mark them the first time, in one transaction",
        "60 s",
        got["seconds"] <= 60,
    )


def workbook() -> Iterator[Figure]:
    seconds = []
    for size in (2000, 20_000):
        with installation() as env:
            scene(env, "graded_term", size)
            got, plain = scene(env, "export", "xlsx"), scene(env, "export", "csv-en")
        seconds.append(got["seconds"])
        growth, is_first = seconds[-1] / seconds[0], len(seconds) == 1
        yield Figure(
            f"XLSX for {size:,} students and 50 exercises",
            f"{duration(got['seconds'])}, {got['megabytes']:.0f} MB"
            + ("" if is_first else f", {growth:.1f} times as long"),
            f"{duration(plain['seconds'])} for the CSV of their totals",
            "10 s" if is_first else "about ten times as long, under 500 MB",
            got["seconds"] <= 10 if is_first else growth <= 13 and got["megabytes"] < 500,
        )


def papers() -> Iterator[Figure]:
    with installation() as env:
        got = scene(env, "papers", 200)
    yield Figure(
        "Print 200 personal exams and their solutions",
        duration(got["all"]),
        f"{duration(got['one'])} for one, with nothing loaded yet",
        "120 s",
        got["all"] <= 120,
    )
