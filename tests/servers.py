"""Real servers that a test or benchmark starts for itself on loopback, and may kill."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import textwrap
import time
import urllib.request
from contextlib import suppress
from itertools import count
from pathlib import Path

from pruefstand.environment import NAMES

ROOT = Path(__file__).resolve().parents[1]


class NotInstalled(Exception):
    pass


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def wait_until(condition, what, seconds=120):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}."
        time.sleep(0.05)
    return result


def environment(folder, **settings):
    """For a `pruefstand` command with these settings and no others."""
    inherited = {k: v for k, v in os.environ.items() if k not in NAMES and not k.startswith("DJANGO_")}
    paths = os.pathsep.join([str(ROOT), str(ROOT / "platform")])
    return inherited | {"PRUEFSTAND_DATA": str(folder), "PYTHONPATH": paths} | settings


def pruefstand(*arguments):
    return [sys.executable, "-m", "pruefstand", *map(str, arguments)]


def run(env, *arguments, **options):
    return subprocess.run(
        pruefstand(*arguments), env=env, capture_output=True, text=True, timeout=300, **options
    )


def evaluate(env, code):
    """Runs Python code in an installation, and gives what it prints."""
    ended = run(env, "shell", "--verbosity=0", "--command", textwrap.dedent(code))
    assert ended.returncode == 0, ended.stderr
    return ended.stdout.strip()


class Process:
    """A command with all its children. It can be started again after it was stopped or killed."""

    def __init__(self, command, **options):
        self.command, self.options, self.popen = command, options, None
        self._log = tempfile.TemporaryFile("a+")  # noqa: SIM115

    def __enter__(self):
        try:
            return self.start()
        except BaseException:
            self.__exit__()
            raise

    def __exit__(self, *_):
        self.kill()
        self._log.close()

    @property
    def output(self):
        self._log.seek(0)
        return self._log.read()

    def is_ready(self):
        return True

    def launch(self):
        streams = {"stdin": subprocess.DEVNULL, "stdout": self._log, "stderr": subprocess.STDOUT}
        self.popen = subprocess.Popen(self.command, start_new_session=True, **streams, **self.options)

    def wait_until_ready(self):
        wait_until(lambda: self.popen.poll() is not None or self.is_ready(), f"{self.command} to start")
        assert self.popen.poll() is None, self.output

    def start(self):
        self.launch()
        self.wait_until_ready()
        return self

    def stop(self, how=signal.SIGTERM):
        if self.popen:
            self.popen.send_signal(how)
            self.popen.wait(60)
            self.kill()

    def kill(self):
        if self.popen:
            with suppress(ProcessLookupError):
                os.killpg(self.popen.pid, signal.SIGKILL)
            self.popen.wait()
            self.popen = None


class Web(Process):
    def __init__(self, env, *arguments, port=None, cwd=None):
        self.port = port or free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        super().__init__(pruefstand("serve", "--port", self.port, *arguments), env=env, cwd=cwd)

    def is_ready(self):
        try:
            direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            with direct.open(f"{self.url}/healthz", timeout=5) as response:
                return response.status == 200
        except OSError:
            return False


class Redis(Process):
    """It keeps nothing on disk, so a restart loses every message."""

    def __init__(self, *arguments):
        if not shutil.which("redis-server"):
            raise NotInstalled("Redis is not installed.")
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}/0"
        address = ["--bind", "127.0.0.1", "--port", str(self.port)]
        super().__init__(["redis-server", *address, "--save", "", *arguments], cwd=tempfile.gettempdir())

    def is_ready(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0


class Postgres(Process):
    def __init__(self, *, durable=False):
        self.programs = _postgres_programs()
        self.port, self._numbers = free_port(), count(1)
        self.folder = tempfile.mkdtemp(prefix="pruefstand-postgres-")
        # PostgreSQL refuses to run as root.
        owner = {"user": "postgres"} if os.geteuid() == 0 else {}
        if owner:
            shutil.chown(self.folder, "postgres")
        create = ["--no-sync", "--auth=trust", "--username=pruefstand", "--encoding=UTF8", "--locale=C.UTF-8"]
        options = {"cwd": self.folder, **owner}
        subprocess.run([self.programs / "initdb", *create, "."], check=True, capture_output=True, **options)
        address = ["-h", "127.0.0.1", "-p", str(self.port), "-k", self.folder]
        command = [self.programs / "postgres", "-D", ".", *address, *([] if durable else ["-F"])]
        super().__init__(command, **options)

    def __exit__(self, *_):
        self.crash()
        super().__exit__()
        shutil.rmtree(self.folder)

    def crash(self):
        """Every connection ends at once, and the next start has to recover from the log."""
        self.stop(signal.SIGQUIT)

    def is_ready(self):
        return self._client("pg_isready").returncode == 0

    def new_database(self):
        name = f"pruefstand{next(self._numbers)}"
        self._client("createdb", name).check_returncode()
        return f"postgresql://pruefstand@127.0.0.1:{self.port}/{name}"

    def _client(self, program, *arguments):
        address = ["-h", "127.0.0.1", "-p", str(self.port), "-U", "pruefstand"]
        return subprocess.run([self.programs / program, *address, *arguments], capture_output=True)


def _postgres_programs():
    on_path = shutil.which("initdb")
    found = [Path(on_path).resolve()] if on_path else sorted(Path("/usr/lib/postgresql").glob("*/bin/initdb"))
    if not found:
        raise NotInstalled("PostgreSQL is not installed.")
    return found[-1].parent
