from pathlib import Path

from pruefstand.courses.models import Role
from pruefstand.jobs.registry import job_kind
from tests.servers import wait_until


@job_kind("trial", "Trial", role=Role.TUTOR)
def make_groups(run):
    """Makes six groups. With the fourth made but not committed, it waits for the file `go`."""
    folder = Path(run.arguments["folder"])
    for number in range(run.job.result.get("next", 0), 6):
        with run.step() as result:
            run.job.course.groups.create(name=f"{number} in start {run.job.starts}")
            result["next"] = number + 1
            if number == 3:
                (folder / "halfway").touch()
                wait_until((folder / "go").exists, "the test")
