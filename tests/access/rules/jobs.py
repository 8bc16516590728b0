from pruefstand.courses.models import Role
from pruefstand.jobs.registry import job_kind
from pruefstand.jobs.services import enqueue
from tests.access.world import OWNER, Rule, once


@job_kind("route-test", "Route test", role=Role.STUDENT)
def do_nothing(run):
    return None


@once
def job(world):
    return enqueue(do_nothing, world.student.user, world.course)


def own_job(world):
    return {"pk": job(world).pk}


def output(world):
    file = job(world).files.create(name="a.txt", content_type="text/plain", size=1, content=b"a")
    return {"pk": job(world).pk, "file_id": file.pk}


RULES = [
    Rule("jobs:detail", OWNER, own_job),
    Rule("jobs:progress", OWNER, own_job),
    Rule("jobs:download", OWNER, output),
]
