"""A lecture hall against `pruefstand serve`, over HTTP on loopback."""

import asyncio
import resource
import statistics
import sys
import time
from collections.abc import Awaitable, Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from benchmarks.browser import Browser
from benchmarks.figures import Figure, duration
from benchmarks.installation import Env, installation, scene
from tests.servers import Web

_WORKERS = 2
_PAUSE_SECONDS = 10
_WRITING_SECONDS = 40


class Student(Browser):
    def __init__(self, port: int, number: int) -> None:
        super().__init__(port)
        self.number, self.email = number, f"s{number}@example.org"
        self.task, self.saved, self.revision = "", "", 1
        self.parts: dict[str, int] = {}
        self.waits: list[float] = []

    async def log_in(self) -> None:
        await self.request("/account/sign-in/")
        if not await self.request(
            "/account/sign-in/", {"username": self.email, "password": "a lecture hall"}
        ):
            raise OSError("The login was refused.")

    async def start(self, exam: str) -> None:
        self.task = await self.request(f"{exam}start/", {"number": "1"})
        await self.request(self.task)

    async def save(self) -> None:
        """As the page does: every question's stamp, and the text of the one that changed."""
        first, text, began = next(iter(self.parts)), f"{self.number},{self.revision} kN", time.perf_counter()
        form = {f"_draft.{name}": f"{seen}:{seen}:bench" for name, seen in self.parts.items()}
        form |= {f"_draft.{first}": f"{self.revision}:{self.revision + 1}:bench", first: text}
        await self.request(self.task, form, "application/json")
        self.waits.append(time.perf_counter() - began)
        self.saved, self.revision = text, self.revision + 1

    async def write_until(self, deadline: float, size: int) -> None:
        due = deadline - _WRITING_SECONDS + _PAUSE_SECONDS * self.number / size
        while max(due, time.time()) < deadline:
            await asyncio.sleep(due - time.time())
            await self.save()
            due += _PAUSE_SECONDS


class Hall:
    def __init__(self, env: Env, port: int, size: int) -> None:
        self.env, self.students = env, [Student(port, number) for number in range(size)]
        self.errors: list[BaseException] = []

    async def all_at_once(self, act: Callable[[Student], Awaitable[None]]) -> float:
        began = time.perf_counter()
        results = await asyncio.gather(*map(act, self.students), return_exceptions=True)
        self.errors += filter(None, results)
        return time.perf_counter() - began

    async def skip_to_the_end(self, seconds_left: int) -> Any:
        state = await asyncio.to_thread(scene, self.env, "skip_to_the_end", seconds_left)
        for student in self.students:
            student.parts = state["parts"].get(student.email, {})
        return state


async def _sit(env: Env, web: Web, exam: str, size: int, database: str) -> list[Figure]:
    hall, title = Hall(env, web.port, size), f"Exam of {size} on {database}"
    idle = await hall.all_at_once(_nothing)
    login = await hall.all_at_once(Student.log_in)
    start = await hall.all_at_once(lambda student: student.start(exam))
    state = await hall.skip_to_the_end(_WRITING_SECONDS + 3)
    await hall.all_at_once(lambda student: student.write_until(state["deadline"], size))
    end = await asyncio.to_thread(scene, env, "outcome")
    waits = [wait for student in hall.students for wait in student.waits]
    p95, marked = statistics.quantiles(waits, n=20)[-1], end["marked_at"] - state["deadline"]
    late = set(end["late"])
    lost = sum(end["saved"].get(s.email, "") != s.saved for s in hall.students if s.email not in late)
    faults = {
        "errors": len(hall.errors),
        "lost": lost,
        "kept aside as late": len(late),
        "unmarked": end["unmarked"],
    }
    same = f"{duration(idle)} until all have had /healthz"
    return [
        Figure(f"{title}: all logged in", duration(login), same, "25 s", login <= 25),
        Figure(f"{title}: all have their first page", duration(start), same, "15 s", start <= 15),
        Figure(
            f"{title}: p95 of {len(waits)} saves",
            duration(p95),
            f"fastest {duration(min(waits))}",
            "300 ms",
            p95 < 0.3,
        ),
        Figure(
            f"{title}: all marked after the deadline",
            duration(marked),
            f"{state['answers']} answers",
            "30 s",
            marked <= 30,
        ),
        Figure(
            f"{title}: faults",
            f"{faults} {hall.errors[:1] or ''}",
            "none",
            "0",
            not any(faults.values()),
        ),
    ]


async def _nothing(student: Student) -> None:
    await student.request("/healthz")


def _exam(size: int, database: str) -> list[Figure]:
    most_files = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(most_files, 65_536), most_files))
    with installation(database) as env:
        address = scene(env, "exam", size)
        with Web(env, "--workers", _WORKERS) as web:
            figures = asyncio.run(_sit(env, web, address, size, database))
            largest = max(_megabytes_of_workers(web))
    return [
        *figures,
        Figure(
            "Memory of a web process after that",
            f"{largest:.0f} MB",
            "resident, shared pages included",
            "200 MB",
            largest <= 200,
        ),
    ]


def _megabytes_of_workers(web: Web) -> Iterator[float]:
    for children in Path(f"/proc/{web.popen.pid}/task").glob("*/children"):
        for pid in children.read_text().split():
            if "serve" in Path(f"/proc/{pid}/cmdline").read_text():
                yield int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * resource.getpagesize() / 2**20


def on_sqlite() -> Sequence[Figure]:
    return _exam(500, "SQLite")


def on_postgres() -> Sequence[Figure]:
    return _exam(500, "PostgreSQL")


def larger() -> Iterator[Figure]:
    for size in (1000, 2000):
        yield from _exam(size, "SQLite")


class _Bare(Web):
    def __init__(self, env: Env) -> None:
        super().__init__(env)
        self.command = [sys.executable, "-m", "benchmarks.bare", str(self.port), str(_WORKERS)]


async def _rate(acts: Sequence[Callable[[], Awaitable[object]]], seconds: float = 8) -> float:
    async def repeat(act: Callable[[], Awaitable[object]]) -> int:
        count = 0
        while time.perf_counter() < began + seconds:
            await act()
            count += 1
        return count

    began = time.perf_counter()
    return sum(await asyncio.gather(*map(repeat, acts))) / (time.perf_counter() - began)


def saves() -> Iterator[Figure]:
    size = 16

    async def ours(env: Env, port: int, exam: str) -> float:
        hall = Hall(env, port, size)
        await hall.all_at_once(Student.log_in)
        await hall.all_at_once(lambda student: student.start(exam))
        await hall.skip_to_the_end(600)
        return await _rate([student.save for student in hall.students])

    with installation() as env:
        address = scene(env, "exam", size)
        with Web(env, "--workers", _WORKERS) as web:
            rate = asyncio.run(ours(env, web.port, address))
        with _Bare(env) as bare:
            baseline = asyncio.run(
                _rate([partial(Browser(bare.port).request, "/", {"text": "5 kN"}) for _ in range(size)])
            )
    yield Figure(
        f"Saved answers a second, from {size} connections",
        f"{rate:.0f}, which is {rate / baseline:.0%} of the baseline",
        f"{baseline:.0f} for a bare Django view that writes one row",
        "50 %",
        rate >= baseline / 2,
    )
