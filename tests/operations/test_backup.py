import sys
from zipfile import ZipFile

import pytest

from tests.servers import Postgres, Process, environment, evaluate, run, wait_until

TERM = """
    from exercises.bank import load_bank
    from exercises.models import StoredExercise
    from exercises.storage.store import publish
    from pruefstand.courses.models import Course
    from tests.assignments.factories import make_assignment
    exercise = StoredExercise(slug="bolt-pulley-bracket", from_bank=True)
    publish(exercise, load_bank().files[exercise.slug].read_text(encoding="utf-8"))
    make_assignment(Course.objects.create(title="Prüfung"), exercise)
"""
# Each student comes with her marked sitting in one transaction, so any true moment has whole rows only.
WRITER = """
from itertools import count
from django.db import transaction
from pruefstand.accounts.models import User
from pruefstand.assignments.models import Assignment
from tests.assignments.factories import sit
homework = Assignment.objects.get()
for n in count(User.objects.count()):
    with transaction.atomic():
        user = User.objects.create_user(None, last_name=f"Weiß {n:05}")
        homework.course.memberships.create(user=user)
        sit(homework, user, {"F_S": f"{n} N"} if n % 2 else {})
    print(n, flush=True)
"""
GRADEBOOK = """
    from pruefstand.courses.models import Course
    from pruefstand.reports.gradebook import build_gradebook
    from pruefstand.reports.selection import Selection
    for row in build_gradebook(Selection(Course.objects.get())).rows:
        print(row.student, row.total, row.grade, User.objects.get(pk=row.student.user_id).created_at)
"""


def succeed(env, *arguments):
    ended = run(env, *arguments)
    assert ended.returncode == 0, ended.stderr


def gradebook(env):
    return evaluate(env, GRADEBOOK).splitlines()


def back_up_during_writes(start, env, file):
    writer = start(Process, [sys.executable, "-m", "pruefstand", "shell", "-v0", "-c", WRITER], env=env)
    wait_until(lambda: len(writer.output.split()) > 5, "the first writes")
    succeed(env, "backup", file)
    written = len(writer.output)
    wait_until(lambda: len(writer.output) > written + 10, "writes after the backup")
    writer.kill()


@pytest.mark.sweep
def test_backups_during_writes_restore_to_the_same_gradebook_on_the_other_database(start, tmp_path):
    source = environment(tmp_path / "first")
    succeed(source, "migrate")
    evaluate(source, TERM)
    postgres = environment(tmp_path / "second", DATABASE_URL=start(Postgres).new_database())
    # The second round also writes to a restored database, whose counters must have moved on.
    for number, target in enumerate((postgres, environment(tmp_path / "third"))):
        file = tmp_path / f"{number}.zip"
        back_up_during_writes(start, source, file)
        succeed(target, "restore", file)
        original, restored = gradebook(source), gradebook(target)
        assert 5 < len(restored) < len(original)
        assert restored == original[: len(restored)]
        source = target
    keys = {(tmp_path / name / "secret-key").read_text() for name in ("first", "second", "third")}
    assert len(keys) == 1


@pytest.mark.sweep
def test_a_restore_never_loses_what_is_there(tmp_path):
    env, file, damaged = environment(tmp_path / "data"), tmp_path / "a.zip", tmp_path / "b.zip"
    succeed(env, "createinstructor", "first@example.org")
    succeed(env, "backup", file)
    succeed(env, "createinstructor", "second@example.org")
    with ZipFile(file) as whole, ZipFile(damaged, "w") as part:
        for name in whole.namelist():
            part.writestr(name, b"" if "accounts_user" in name else whole.read(name))
    assert "--replace" in run(env, "restore", file).stderr
    assert "damaged" in run(env, "restore", damaged, "--replace").stderr
    assert evaluate(env, "print(User.objects.count())") == "2"
    succeed(env, "restore", file, "--replace")
    assert evaluate(env, "print(User.objects.get().email)") == "first@example.org"
    assert list((tmp_path / "data").glob("before-restore-*.zip"))
