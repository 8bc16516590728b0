"""The kinds of job and the periodic chores that the apps declare."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeVar

from pruefstand.courses.models import Role

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

    from pruefstand.jobs.run import Run

Work = Callable[["Run"], dict[str, Any] | None]
ChoreFunction = TypeVar("ChoreFunction", bound=Callable[[], object])


@dataclass(frozen=True, slots=True)
class JobKind:
    name: str
    title: "StrOrPromise"
    work: Work
    # What its creator must still be in the course to see it.
    role: Role
    # Included on the job's page once it is done, with `job` and `membership`.
    template: str


@dataclass(frozen=True, slots=True)
class Chore:
    name: str
    seconds: float
    work: Callable[[], object]


KINDS: dict[str, JobKind] = {}
CHORES: dict[str, Chore] = {}


def job_kind(
    name: str, title: "StrOrPromise", *, role: Role, template: str = ""
) -> Callable[[Work], JobKind]:
    """`name` is stored with each job, so it never changes. What the work returns becomes `Job.result`."""

    def declare(work: Work) -> JobKind:
        KINDS[name] = JobKind(name, title, work, role, template)
        return KINDS[name]

    return declare


def periodic(*, seconds: float) -> Callable[[ChoreFunction], ChoreFunction]:
    """Runs a function about this often. Several processes may run it at the same moment."""

    def declare(work: ChoreFunction) -> ChoreFunction:
        name = f"{work.__module__}.{work.__name__}"
        CHORES[name] = Chore(name, seconds, work)
        return work

    return declare
