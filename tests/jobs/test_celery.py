"""A real Celery worker on a real Redis and PostgreSQL."""

import psycopg
import pytest

from tests.servers import Postgres, Process, Redis, environment, evaluate, pruefstand, run, wait_until


@pytest.mark.sweep
def test_a_job_survives_the_death_of_its_worker_and_of_redis(start, tmp_path):
    redis, database = start(Redis), start(Postgres).new_database()
    env = environment(
        tmp_path,
        DATABASE_URL=database,
        REDIS_URL=redis.url,
        PRUEFSTAND_JOB_LEASE_SECONDS="2",
        DJANGO_SETTINGS_MODULE="tests.jobs.trial.settings",
    )
    assert run(env, "migrate").returncode == 0

    def queue(title):
        code = f"""
            from pruefstand.jobs.broker import announce
            from pruefstand.jobs.services import enqueue
            from tests.jobs.trial.jobs import make_groups
            course = Course.objects.create(title={title!r})
            job = enqueue(make_groups, None, course, {{"folder": {str(tmp_path)!r}}})
            announce(job.pk)
        """
        evaluate(env, code)

    def select(query, *values):
        with psycopg.connect(database) as connection:
            return [value for (value,) in connection.execute(query, values)]

    def groups(title):
        join = "courses_tutorialgroup g JOIN courses_course c ON c.id = g.course_id"
        return select(f"SELECT name FROM {join} WHERE title = %s ORDER BY name", title)

    def wait_for_done(count):
        wait_until(lambda: select("SELECT state FROM jobs_job") == ["done"] * count, "the jobs")

    worker = start(Process, pruefstand("worker"), env=env)
    queue("interrupted")
    wait_until((tmp_path / "halfway").exists, "the job to be halfway")
    worker.kill()
    (tmp_path / "go").touch()
    worker.start()
    wait_for_done(1)
    assert groups("interrupted") == [f"{n} in start {1 if n < 3 else 2}" for n in range(6)]

    redis.kill()
    queue("while Redis is down")
    assert groups("while Redis is down") == []
    redis.start()
    wait_for_done(2)
    assert groups("while Redis is down") == [f"{n} in start 1" for n in range(6)]
