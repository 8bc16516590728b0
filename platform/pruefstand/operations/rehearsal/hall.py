"""A lecture hall whose students do what their pages would, over HTTP on loopback."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Sequence
from typing import Any

from pruefstand.operations.rehearsal.browser import Browser
from pruefstand.operations.rehearsal.countdown import Countdown
from pruefstand.operations.rehearsal.installation import played
from pruefstand.operations.rehearsal.processes import Env

PASSWORD = "a lecture hall"
PAUSE_SECONDS = 10
_TASKS = 6
_LONGEST_WAIT_SECONDS = 120
_TICK_SECONDS = 0.25


class Student(Browser):
    def __init__(self, port: int, number: int) -> None:
        super().__init__(port)
        self.number, self.email = number, f"s{number}@example.org"
        self.task, self.saved, self.revision = "", "", 1
        self.parts: dict[str, int] = {}
        self.waits: list[float] = []
        self.fetching: asyncio.Task[None] | None = None
        self.countdown = Countdown()
        self.watching: asyncio.Task[None] | None = None
        self.saw_the_end_at = 0.0

    async def log_in(self) -> None:
        await self.request("/account/sign-in/")
        if not await self.request("/account/sign-in/", {"username": self.email, "password": PASSWORD}):
            raise OSError("The login was refused.")

    async def start(self, exam: str) -> None:
        self.task = await self.request(f"{exam}start/", {"number": "1"})
        await self.request(self.task)
        self.fetching = asyncio.create_task(self._fetch_ahead())
        self.watching = asyncio.create_task(self._watch_the_clock())

    async def _fetch_ahead(self) -> None:
        """As `spare-pages.js`: the other tasks and then this one, pausing for as long as each took."""
        for number in (*range(2, _TASKS + 1), 1):
            began = time.perf_counter()
            await self.request(f"{self.task[:-2]}{number}/", None, "*/*", "X-Ahead: 1")
            await asyncio.sleep(min(time.perf_counter() - began, 5))

    async def fetched_ahead(self) -> None:
        if self.fetching:
            await self.fetching

    async def _watch_the_clock(self) -> None:
        """Until her sitting is closed. The page then goes on to its summary."""
        sitting = self.task[:-2]
        while not self.countdown.is_closed:
            if (wait := self.countdown.seconds_to_wait()) > 0:
                await asyncio.sleep(max(wait / 2, _TICK_SECONDS))
            else:
                self.countdown.set((await self.fetch(f"{sitting}clock/", None, "*/*")).json())
        await self.request(sitting)
        self.saw_the_end_at = time.time()

    async def see_the_end(self) -> None:
        if self.watching:
            await asyncio.wait_for(self.watching, _LONGEST_WAIT_SECONDS)

    async def save(self) -> None:
        """As the page does: every question's stamp, and the text of the one that changed."""
        if not self.parts:
            raise OSError("Her exam has not started.")
        first, text, began = next(iter(self.parts)), f"{self.number},{self.revision} kN", time.perf_counter()
        form = {f"_draft.{name}": f"{seen}:{seen}:bench" for name, seen in self.parts.items()}
        form = (
            {"_action": "save"}
            | form
            | {f"_draft.{first}": f"{self.revision}:{self.revision + 1}:bench", first: text}
        )
        reply = await self.fetch(self.task, form, "application/json")
        self.waits.append(time.perf_counter() - began)
        self.countdown.set(reply.json()["clock"])
        self.saved, self.revision = text, self.revision + 1

    async def write_until(self, deadline: float, seconds: float, size: int) -> None:
        due = deadline - seconds + PAUSE_SECONDS * self.number / size
        while max(due, time.time()) < deadline:
            await asyncio.sleep(due - time.time())
            await self.save()
            due += PAUSE_SECONDS


class Hall:
    def __init__(self, env: Env, port: int, size: int) -> None:
        self.env, self.students = env, [Student(port, number) for number in range(size)]
        self.errors: list[BaseException] = []

    async def all_at_once(
        self, act: Callable[[Student], Awaitable[object]], people: Sequence[Student] = ()
    ) -> float:
        """Gives the seconds until the last is done. Without `people`, it is the students."""
        began = time.perf_counter()
        results = await asyncio.gather(*map(act, people or self.students), return_exceptions=True)
        self.errors += (result for result in results if isinstance(result, BaseException))
        return time.perf_counter() - began

    async def scene(self, name: str, *arguments: Any) -> Any:
        return await played(self.env, name, *arguments)

    async def answer_all(self) -> int:
        state = await self.scene("answer_all")
        for student in self.students:
            student.parts = state["parts"].get(student.email, {})
        return int(state["answers"])

    async def write_until(self, end: float, seconds: float) -> list[float]:
        """Gives how long each save took."""
        for student in self.students:
            student.waits = []
        await self.all_at_once(lambda student: student.write_until(end, seconds, len(self.students)))
        return [wait for student in self.students for wait in student.waits]
