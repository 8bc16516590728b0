import re
import signal
import subprocess
from contextlib import nullcontext
from pathlib import Path

import psycopg
import pytest
from django.contrib.staticfiles import finders
from django.core.management import CommandError, call_command

from pruefstand.environment import NAMES
from pruefstand.management.commands import rehearse as command
from pruefstand.operations.rehearsal import countdown
from pruefstand.operations.rehearsal.exam import faults
from pruefstand.operations.rehearsal.figures import Figure
from pruefstand.operations.rehearsal.hall import Hall
from pruefstand.operations.rehearsal.installation import scratch
from tests.servers import Postgres, environment, pruefstand, run, wait_until


@pytest.fixture
def rehearse(monkeypatch):
    monkeypatch.setattr(signal, "signal", lambda *_: None)
    return lambda *arguments: call_command("rehearse", *arguments)


def test_a_scratch_installation_inherits_no_setting_and_leaves_nothing(monkeypatch, tmp_path):
    for name in (*NAMES, "DJANGO_SETTINGS_MODULE"):
        monkeypatch.setenv(name, "of the real one")
    with scratch(tmp_path) as env:
        assert "of the real one" not in env.values()
        assert [str(folder) for folder in tmp_path.iterdir()] == [env["PRUEFSTAND_DATA"]]
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["0"], "N must be from 1 to 20000"),
        (["5", "--seconds=1"], "--seconds must be from 10"),
        (["5", "--folder=/no/such/folder"], "is no folder"),
        (["5", "--postgres=postgresql:///real"], "this installation's own database"),
        (["5", "--postgres=mysql://me:hunter2@localhost/db"], "--postgres is wrong: write it like"),
    ],
)
def test_what_cannot_be_rehearsed_is_no_verdict(rehearse, monkeypatch, arguments, cause):
    monkeypatch.setenv("DATABASE_URL", "postgresql:///real")
    with pytest.raises(CommandError, match=cause) as raised:
        rehearse(*arguments)
    assert raised.value.returncode == 2


def test_the_verdict_names_what_gives_way(rehearse, monkeypatch, capsys):
    figures = [Figure("signed in", "9 s", ""), Figure("start", "1 s", "", "20 s", True, "The start is slow.")]
    monkeypatch.setattr(command, "scratch", lambda *_: nullcontext({"PRUEFSTAND_DATA": "here"}))
    monkeypatch.setattr(command, "rehearse", lambda *_: (figure for figure in figures))
    rehearse("7")
    assert capsys.readouterr().out.endswith("This machine holds an exam of 7.\n")
    figures.append(Figure("saves", "2 s", "", "300 ms", False, "Saves are slow."))
    with pytest.raises(SystemExit, match="1"):
        rehearse("7")
    assert capsys.readouterr().out.endswith(
        "does not hold an exam of 7. What gives way:\n- Saves are slow.\n"
    )


def test_each_kind_of_fault_is_found():
    hall = Hall({}, 0, 2)
    for student in hall.students:
        student.saved = "2 kN"
    stored = {student.email: "2 kN" for student in hall.students}
    assert faults(hall, stored, set(), 0).met
    for found, words in (
        (faults(hall, stored | {"s1@example.org": "1 kN"}, set(), 0), "1 lost"),
        (faults(hall, stored, {"s0@example.org"}, 0), "1 kept aside"),
        (faults(hall, stored, set(), 3), "3 unmarked"),
    ):
        assert (found.met, words in found.measured) == (False, True)
    hall.errors.append(OSError("HTTP/1.1 503"))
    assert faults(hall, stored, set(), 0).gives_way == "Requests fail or get no answer."


def test_the_made_up_page_asks_for_the_time_as_often_as_the_real_one():
    script = Path(finders.find("js/countdown.js")).read_text(encoding="utf-8")
    real = {
        name: float(value) for name, value in re.findall(r"const ((?:ASK|CLOSED)_\w+) = ([\d.]+)", script)
    }
    assert real == {name: value for name, value in vars(countdown).items() if name.isupper()}
    for left, longest in ((None, 25), (3000, 25), (30, 15), (5, 8), (-10.5, 4), (-15, 12)):
        page = countdown.Countdown()
        page.set({"left": left, "grace": 10, "closed": False})
        assert 0.5 * longest < page.seconds_to_wait() <= longest


@pytest.mark.sweep
def test_a_database_in_use_is_refused_and_a_stopped_rehearsal_cleans_up(start, tmp_path):
    url, env = start(Postgres).new_database(), environment(tmp_path / "real")
    arguments = ("rehearse", 3, "--postgres", url, "--folder", tmp_path)
    with psycopg.connect(url, autocommit=True) as database:
        database.execute("CREATE TABLE grades AS SELECT 1")
        refused = run(env, *arguments)
        assert (refused.returncode, "holds tables" in refused.stderr) == (2, True)
        database.execute("DROP TABLE grades")

        def tables():
            return database.execute("SELECT tablename FROM pg_tables WHERE schemaname = 'public'").fetchall()

        with subprocess.Popen(pruefstand(*arguments), env=env) as rehearsal:
            try:
                wait_until(tables, "the scratch tables")
            finally:
                rehearsal.terminate()
        assert (rehearsal.returncode, tables(), list(tmp_path.iterdir())) == (2, [], [])
