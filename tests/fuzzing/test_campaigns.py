import subprocess
import sys

import pytest

from tests.servers import ROOT, environment

COUNTS = {
    "answer": 300,
    "compound": 400,
    "formula": 2000,
    "working": 100,
    "expression": 120,
    "exercise": 150,
    "import": 300,
    "roster": 500,
}


@pytest.mark.parametrize(("target", "count"), COUNTS.items())
@pytest.mark.sweep
def test_a_short_campaign_finds_nothing(target, count, tmp_path):
    command = [sys.executable, "-m", "tests.fuzzing", target, str(count)]
    ended = subprocess.run(command, cwd=ROOT, env=environment(tmp_path), capture_output=True, text=True)
    assert ended.stdout == f"{count} inputs, 0 findings\n", ended.stderr
