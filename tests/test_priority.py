import subprocess
import sys

import pytest

PROGRAM = """
import os, threading
from pruefstand.priority import CHORE_NICENESS, PAGE_AND_JOB_NICENESS, give_way

def job():
    for _ in range(3):
        give_way(PAGE_AND_JOB_NICENESS)
    give_way(CHORE_NICENESS)
    print(os.nice(0) == max(before, PAGE_AND_JOB_NICENESS))

before = os.nice(0)
give_way(CHORE_NICENESS)
thread = threading.Thread(target=job)
thread.start()
thread.join()
print(os.nice(0) == max(before, CHORE_NICENESS))
"""


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux has a priority for each thread.")
def test_a_job_gives_way_once_and_leaves_the_chores_their_priority():
    ran = subprocess.run([sys.executable, "-c", PROGRAM], capture_output=True, text=True)
    assert (ran.stderr, ran.stdout.split()) == ("", ["True", "True"])
