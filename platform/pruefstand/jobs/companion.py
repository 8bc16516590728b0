"""The worker process that `serve` keeps beside itself when there is no broker."""

import subprocess
import sys
import threading
import time

_RESTART_SECONDS = 1


def keep_a_worker_running() -> None:
    """A process and not a thread, so that a long job takes no time from the pages' interpreter."""
    threading.Thread(target=_supervise, daemon=True).start()


def _supervise() -> None:
    while True:
        # The pipe closes however the server ends, and takes the worker with it.
        command = [sys.executable, "-m", "pruefstand", "worker", "--until-eof"]
        with subprocess.Popen(command, stdin=subprocess.PIPE) as worker:
            worker.wait()
        time.sleep(_RESTART_SECONDS)
