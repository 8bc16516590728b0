"""Reading scanned papers, from the file to the marks. `SCAN_PAPERS=20` makes a smaller run."""

import os
import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.figures import Figure, duration, peak_megabytes
from benchmarks.scan_papers import PAGES, RIGHT, Paper, exercise, make_paper
from pruefstand.grading import grade
from pruefstand.grading.paper import Unconfirmed, grade_paper, with_unit
from pruefstand.printing.fields import answer_read
from pruefstand.scans import clippings, recognition
from pruefstand.scans.codes import PageCode
from pruefstand.scans.readings import ELSEWHERE, Reading, Tick

_CLASS = 200


@dataclass
class Run:
    # By what was counted, how it ended, and its kind.
    counts: Counter[tuple[str, str, str]] = field(default_factory=Counter)
    seconds: float = 0
    processor_seconds: float = 0
    decoding_seconds: float = 0
    megabytes: float = 0

    def count(self, what: str, outcome: str = "", kind: str = "") -> int:
        return sum(
            number
            for key, number in self.counts.items()
            if all(wanted in ("", has) for wanted, has in zip((what, outcome, kind), key, strict=True))
        )

    def by_kind(self, what: str, outcome: str) -> str:
        kinds = sorted({kind for counted, _, kind in self.counts if counted == what})
        return "".join(
            f"\n        {kind}: {self.count(what, outcome, kind)} of {self.count(what, kind=kind)}"
            for kind in kinds
        )


def _read(paper: Paper, layouts: dict, run: Run) -> dict[str, Reading]:
    """As the upload's job does it, but for the database."""
    readings: dict[str, Reading] = {}
    pages = (page for file in paper.files for page in recognition.split(file))
    for number in range(1, PAGES + 1):
        began = time.process_time()
        picture = next(pages).picture
        run.decoding_seconds += time.process_time() - began
        located = recognition.locate(picture)
        stored = clippings.encode(located.picture)
        if located.code is None or not located.straight:
            outcome = "left to a person"
        elif located.code == PageCode(paper.token, number):
            outcome = "rightly"
            printed = recognition.printed_page(paper.pdf, number) if number > 1 else None
            own = recognition.read_page(stored, layouts[located.code], printed)
            run.counts["stray ink", "found" if ELSEWHERE in own else "none", paper.scanner] += 1
            readings |= own
        else:
            outcome = "wrongly"
        run.counts["page", outcome, paper.scanner] += 1
    return readings


def _mark(paper: Paper, readings: dict[str, Reading], run: Run) -> None:
    variant = exercise().variant(seed=paper.seed)
    fields = [one for page in paper.pages for one in page.fields]
    read = {
        name: answer_read(part, [one for one in fields if one.part == name], readings, "de")
        for name, part in variant.parts.items()
    }
    answers, states = ({name: pair[side] for name, pair in read.items()} for side in (0, 1))
    marks = grade_paper(variant, answers, states).parts
    trusting = grade_paper(variant, answers, dict.fromkeys(states, Unconfirmed.SURE)).parts
    numbers = [one for one in fields if one.box in paper.slips]
    texts = {one.part: with_unit(paper.entries[one.box].text.replace(".", ","), one.unit) for one in numbers}
    truth = grade(variant, texts).parts
    for one in numbers:
        slip, written = paper.slips[one.box], paper.entries[one.box]
        is_withdrawn = written.crossed_out or written.smudged or written.beside or written.before
        # A digit off may still be within the tolerance.
        is_right = truth[one.part].points > 0 and not is_withdrawn
        outcome = "accepted" if marks[one.part].points > 0 else "not accepted"
        if not is_right:
            run.counts["wrong", outcome, slip] += 1
            run.counts["wrong, without doubt", "accepted" if trusting[one.part].points else "no", slip] += 1
        elif slip == RIGHT:
            run.counts["right", outcome, paper.scanner] += 1
    for box, tick in paper.entries.items():
        if isinstance(tick, Tick):
            reading = readings.get(box)
            outcome = (
                "doubted"
                if not (reading and reading.sure)
                else "rightly"
                if reading.tick == tick
                else "wrongly"
            )
            run.counts["tick", outcome, tick] += 1


def work(papers: list[Paper]) -> Run:
    run = Run()
    layouts = {
        PageCode(paper.token, number): page.layout
        for paper in papers
        for number, page in enumerate(paper.pages, start=1)
    }
    began = time.perf_counter(), time.process_time()
    for paper in papers:
        _mark(paper, _read(paper, layouts, run), run)
    run.seconds, run.processor_seconds = time.perf_counter() - began[0], time.process_time() - began[1]
    run.megabytes = peak_megabytes()
    return run


def scans() -> Iterator[Figure]:
    count = int(os.environ.get("SCAN_PAPERS", _CLASS))
    spawning = get_context("spawn")
    with TemporaryDirectory() as folder:
        # typst keeps what it has set, so the makers are renewed.
        with spawning.Pool(2, maxtasksperchild=25) as makers:
            papers = makers.map(partial(make_paper, folder=Path(folder)), range(count), chunksize=1)
        with spawning.Pool(1) as worker:
            run = worker.apply(work, [papers])
    yield from figures(run, count)


def figures(run: Run, papers: int) -> Iterator[Figure]:
    misplaced = run.count("page", "wrongly")
    yield Figure(
        "Pages assigned to the wrong paper",
        f"{misplaced} of {run.count('page')}",
        f"left to a person: {run.count('page', 'left to a person')}, "
        f"with ink outside the boxes: {run.count('stray ink', 'found')}",
        "none",
        misplaced == 0,
    )
    accepted, wrong = run.count("wrong", "accepted"), run.count("wrong")
    yield Figure(
        "Wrong written answers accepted as right",
        f"{accepted} of {wrong}, {1000 * accepted / wrong:.1f} in 1,000{run.by_kind('wrong', 'accepted')}",
        f"if no doubt were heeded: {run.count('wrong, without doubt', 'accepted')}",
        "at most 2 in 1,000",
        accepted <= 0.002 * wrong,
    )
    accepted, right = run.count("right", "accepted"), run.count("right")
    yield Figure(
        "Right written numbers that need no person",
        f"{accepted} of {right}, {100 * accepted / right:.1f} %{run.by_kind('right', 'accepted')}",
        "marking by hand: none",
        "80 %",
        accepted >= 0.8 * right,
    )
    rightly, ticks = run.count("tick", "rightly"), run.count("tick")
    yield Figure(
        "Clear ticks read rightly",
        f"{rightly} of {ticks}, {100 * rightly / ticks:.2f} %{run.by_kind('tick', 'rightly')}",
        f"left to a person: {run.count('tick', 'doubted')}, misread: {run.count('tick', 'wrongly')}",
        "99.9 %",
        rightly >= 0.999 * ticks,
    )
    scale = _CLASS / papers
    yield Figure(
        f"Read and mark {_CLASS} papers of {PAGES} pages" + (f", scaled from {papers}" if scale != 1 else ""),
        f"{duration(run.seconds * scale)}, processor time {duration(run.processor_seconds * scale)}, "
        f"{run.megabytes:.0f} MB",
        f"only decoding the files: processor time {duration(run.decoding_seconds * scale)}",
        "15 minutes, under 1 GB",
        run.seconds * scale <= 900 and run.megabytes < 1000,
    )
