"""The course of a rehearsed exam, and the targets that it is held to."""

import asyncio
import resource
import statistics
import time
from collections.abc import AsyncIterator, Generator, Sequence

from pruefstand.operations.memory import resident_bytes
from pruefstand.operations.rehearsal.figures import Figure, duration
from pruefstand.operations.rehearsal.hall import Hall, Student
from pruefstand.operations.rehearsal.installation import scene
from pruefstand.operations.rehearsal.processes import Env, Failed, Web

WRITING_SECONDS = 40
_STAFF = 3
_FILES_FOR_OTHER_USES = 200


def rehearse(
    env: Env, size: int, workers: int, seconds: int = WRITING_SECONDS
) -> Generator[Figure, None, None]:
    """`env` is a scratch installation. The hall writes for `seconds` beside staff, and again at the end."""
    _allow_connections(size)
    address = scene(env, "exam", size)
    with asyncio.Runner() as runner, Web(env, "--workers", workers) as web:
        figures = _sit(Hall(env, web.port, size), address, seconds)
        while figure := runner.run(_next_of(figures)):
            yield figure
        for name, ids in web.process_ids().items():
            if sizes := [used / 2**20 for used in map(resident_bytes, ids) if used]:
                work, shared = f"memory of a {name} process after that", "resident, shared pages included"
                grows = f"A {name} process grows too large."
                yield Figure(work, f"{max(sizes):.0f} MB", shared, "200 MB", max(sizes) <= 200, grows)


def _allow_connections(size: int) -> None:
    ceiling = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    if size + _FILES_FOR_OTHER_USES > ceiling:
        raise Failed(f"This account may open {ceiling} files, too few for {size} browsers. See `ulimit -Hn`.")
    resource.setrlimit(resource.RLIMIT_NOFILE, (min(ceiling, 65_536), ceiling))


async def _next_of(figures: AsyncIterator[Figure]) -> Figure | None:
    return await anext(figures, None)


async def _sit(hall: Hall, exam: str, seconds: int) -> AsyncIterator[Figure]:
    if preparing := await hall.scene("prepared"):
        yield Figure("prepared by the worker", duration(preparing), "before it opens")
    idle = await hall.all_at_once(lambda student: student.request("/healthz"))
    baseline = f"{duration(idle)} until all have had /healthz"
    yield Figure("all signed in", duration(await hall.all_at_once(Student.log_in)), baseline)
    start = await hall.all_at_once(lambda student: student.start(exam))
    slow = "The start is slow. Waiting costs nobody time, but let the hall start in groups, or add cores."
    yield Figure("all have their first page", duration(start), baseline, "20 s", start <= 20, slow)
    spare = start + await hall.all_at_once(Student.fetched_ahead)
    yield Figure("all can work offline", duration(spare), baseline)

    answers = await hall.answer_all()
    waits, done = await _write_beside_staff(hall, exam, seconds)
    slow = "Saves are slow while staff export and print. Leave that until after the exam, or add cores."
    yield _p95("p95 of saves while staff export and print", waits, slow, done)
    deadline = await hall.scene("skip_to_the_end", seconds + 10)
    slow = "Saves are slow even with nothing else to do. It needs more cores or a faster disk."
    yield _p95("p95 of saves", await hall.write_until(deadline, seconds), slow)

    end = await hall.scene("outcome")
    marked, slow = end["marked_at"] - deadline, "Marks come late after the deadline. It needs more cores."
    yield Figure(
        "all marked after the deadline", duration(marked), f"{answers} answers", "30 s", marked <= 30, slow
    )
    await hall.all_at_once(Student.see_the_end)
    shown = max(student.saw_the_end_at for student in hall.students) - deadline
    yield Figure("all have their summary after the deadline", duration(max(shown, 0)), "none")
    yield faults(hall, end["saved"], set(end["late"]), end["unmarked"])


async def _write_beside_staff(hall: Hall, exam: str, seconds: int) -> tuple[list[float], str]:
    """Three instructors fetch a project's PDF and the gradebook, while the worker prints and exports."""
    staff = [Student(hall.students[0].port, number) for number in range(_STAFF)]
    projects, gradebook = await hall.scene("staff", _STAFF), exam.partition("assignments/")[0] + "grades/"
    await hall.scene("export_and_print")
    end, rounds = time.time() + seconds, 0

    async def work(person: Student) -> None:
        nonlocal rounds
        person.email = f"staff{person.number}@example.org"
        await person.log_in()
        while time.time() < end:
            await person.request(projects[person.number], {"_action": "report"})
            await person.request(gradebook)
            rounds += 1

    waits, _ = await asyncio.gather(hall.write_until(end, seconds), hall.all_at_once(work, staff))
    return waits, f"{rounds} PDFs and gradebooks; jobs: {await hall.scene('end_jobs')}"


def _p95(work: str, waits: Sequence[float], gives_way: str, beside: str = "") -> Figure:
    if not waits:
        return Figure(work, "no save was answered", beside, "300 ms", False, gives_way)
    p95 = statistics.quantiles(waits, n=20)[-1] if len(waits) >= 20 else max(waits)
    measured = f"{duration(p95)}, of {len(waits)}; slowest {duration(max(waits))}"
    return Figure(work, measured, beside or f"fastest {duration(min(waits))}", "300 ms", p95 < 0.3, gives_way)


def faults(hall: Hall, saved: dict[str, str], late: set[str], unmarked: int) -> Figure:
    """`saved` is what the database holds of each student, and `late` those who had a save kept aside."""
    lost = sum(saved.get(s.email, "") != s.saved for s in hall.students if s.email not in late)
    found = {
        "errors": (len(hall.errors), "Requests fail or get no answer."),
        "lost": (lost, "What is stored is not what was last confirmed."),
        "kept aside as late": (len(late), "Saves sent in time arrive after the end."),
        "unmarked": (unmarked, "Tasks stay unmarked."),
    }
    measured = ", ".join(f"{count} {name}" for name, (count, _) in found.items())
    first_error = f"; the first: {hall.errors[0]!r}" if hall.errors else ""
    gives_way = " ".join(meaning for count, meaning in found.values() if count)
    return Figure("faults", measured + first_error, "none", "0", not gives_way, gives_way)
