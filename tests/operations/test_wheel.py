import os
import re
import signal
import subprocess
import sys
import sysconfig
import urllib.request
import zipfile
from urllib.parse import urlencode

import pytest

from tests.servers import ROOT, Web, environment, wait_until


@pytest.mark.sweep
def test_the_wheel_serves_the_demo_outside_the_checkout(start, tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "installed")
    paths = os.pathsep.join([str(tmp_path / "installed"), sysconfig.get_path("purelib")])
    server = start(Web, environment(tmp_path / "data", PYTHONPATH=paths), "--demo", cwd=tmp_path)
    wait_until(lambda: f"is running at {server.url}/" in server.output, "the address")

    browser = urllib.request.build_opener(
        urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor()
    )

    def visit(path, **form):
        with browser.open(server.url + path, urlencode(form).encode() if form else None) as response:
            return response.read().decode()

    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', visit("/account/sign-in/"))[1]
    email, password = re.search(r"Demo student: (\S+) +password: (\S+)", server.output).groups()
    visit("/account/sign-in/", username=email, password=password, csrfmiddlewaretoken=token)
    assert email in visit("/account/")
    assert "<svg" in visit("/exercises/bolt-pulley-bracket/")
    assert "--accent" in visit("/static/css/base.css")
    assert (tmp_path / "data" / "secret-key").stat().st_mode & 0o077 == 0

    server.stop(signal.SIGINT)
    assert "Traceback" not in server.output
