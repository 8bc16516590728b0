"""No Docker engine is needed: the files are validated, and their commands run as plain processes."""

import http.client
import json
import re
import subprocess
import sys

import psycopg
import pytest
from ruamel.yaml import YAML

from tests.servers import ROOT, Postgres, Process, Redis, environment, evaluate, free_port, wait_until

SERVICES = YAML(typ="safe").load(ROOT / "docker-compose.yml")["services"]
DOCKERFILE = (ROOT / "Dockerfile").read_text(encoding="utf-8")
HEALTH_CHECK, DEFAULT_COMMAND = (json.loads(found) for found in re.findall(r"CMD (\[.*\])", DOCKERFILE))


def test_the_file_follows_the_compose_specification():
    check = ["-m", "check_jsonschema", "--builtin-schema", "vendor.compose-spec", "docker-compose.yml"]
    checked = subprocess.run([sys.executable, *check], cwd=ROOT, capture_output=True, text=True)
    assert checked.returncode == 0, checked.stdout


def test_nothing_of_ours_runs_as_root_unchecked_or_with_a_default_secret():
    assert list(SERVICES) == ["web", "worker", "beat", "postgres", "redis"]
    assert re.findall(r"(?m)^USER (.*)", DOCKERFILE) == ["10001"]
    assert SERVICES["web"]["command"] == DEFAULT_COMMAND
    assert [name for name, service in SERVICES.items() if "healthcheck" not in service] == ["web"]
    assert set(re.findall(r"\$\{\w+(..)", json.dumps(SERVICES))) == {":?"}


@pytest.mark.sweep
def test_the_commands_serve_a_site_behind_a_tls_proxy(start, tmp_path):
    database, port = start(Postgres).new_database(), free_port()
    redis = start(Redis, *[re.sub(r"\$\{.*\}", "pw", word) for word in SERVICES["redis"]["command"][1:]])
    env = environment(
        tmp_path,
        DATABASE_URL=database,
        REDIS_URL=redis.url.replace("//", "//:pw@"),
        PRUEFSTAND_URL="https://exams.example.edu",
        no_proxy="127.0.0.1",
    )

    def on_loopback(command, port=port):
        program, *words = (w.replace("0.0.0.0", "127.0.0.1").replace("8000", str(port)) for w in command)
        return [sys.executable, *([] if program == "python" else ["-m", program]), *words]

    def passes(command):
        return subprocess.run(command, env=env, capture_output=True).returncode == 0

    def get(path, **headers):
        proxy = http.client.HTTPConnection("127.0.0.1", port)
        proxy.request("GET", path, headers={"Host": "exams.example.edu", **headers})
        return proxy.getresponse()

    # Two servers start at once on the empty database.
    ports = [port, free_port()]
    servers = [start(Process, on_loopback(SERVICES["web"]["command"], p), env=env) for p in ports]
    for server in servers:
        wait_until(lambda s=server: "is running at" in s.output or s.popen.poll(), "the server")
    assert all(passes(on_loopback(HEALTH_CHECK, p)) for p in ports), [s.output for s in servers]

    assert get("/search/").headers["Location"] == "https://exams.example.edu/search/"
    page = get("/", **{"X-Forwarded-Proto": "https"})
    assert page.status == 200
    assert "; Secure" in page.headers["Set-Cookie"]
    assert "max-age=31536000" in page.headers["Strict-Transport-Security"]
    assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    assert get("/", Host="other.example.org", **{"X-Forwarded-Proto": "https"}).status == 400

    # Beat finds a job that nobody announced, and the worker takes it. Its kind is unknown, so it fails.
    with psycopg.connect(database, autocommit=True) as connection:
        evaluate(env, "Job.objects.create(kind='unknown', course=Course.objects.create(), language='de')")
        for name in ("worker", "beat"):
            start(Process, on_loopback(SERVICES[name]["command"]), env=env)
        taken = "SELECT 1 FROM jobs_job WHERE state = 'failed' AND starts = 1"
        wait_until(lambda: connection.execute(taken).fetchone(), "the job")
    assert passes(on_loopback(SERVICES["worker"]["healthcheck"]["test"][1:]))
