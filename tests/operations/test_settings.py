import os
import re

import pytest

from pruefstand import environment
from pruefstand.environment import NAMES, SettingError
from pruefstand.operations.cache import ForgivingRedisCache
from tests import servers
from tests.servers import ROOT, Redis, free_port


def read_settings(monkeypatch, **variables):
    """Runs the settings module afresh."""
    monkeypatch.setattr(os, "environ", variables)
    settings = {}
    exec((ROOT / "platform/pruefstand/settings.py").read_text(encoding="utf-8"), settings)
    return settings


@pytest.mark.parametrize(
    ("name", "value", "cure"),
    [
        ("DATABASE_URL", "mysql://me:hunter2@localhost/db", "postgresql://USER"),
        ("DATABASE_URL", "postgresql://me:hunter2@localhost", "name of the database"),
        ("DATABASE_URL", "postgresql://me:hunter2/x@localhost/db", "Percent-encode"),
        ("REDIS_URL", "localhost:6379", "redis://"),
        ("REDIS_URL", "redis://:hunter2@localhost/cache", "number of a database"),
        ("PRUEFSTAND_URL", "pruefstand.example.edu", "https://"),
        ("PRUEFSTAND_URL", "https://example.edu/pruefstand", "no path"),
        ("PRUEFSTAND_SECRET_KEY", "hunter2", "50 random characters"),
        ("PRUEFSTAND_EMAIL_URL", "mail.example.edu", "smtp+starttls://"),
        ("PRUEFSTAND_TIME_ZONE", "Berlin", "Europe/Berlin"),
        ("PRUEFSTAND_LOG_LEVEL", "loud", "info, warning, error"),
        ("PRUEFSTAND_JOB_LEASE_SECONDS", "0", "from 1 to 3600"),
        ("PRUEFSTAND_SECRETKEY", "hunter2", "Did you mean PRUEFSTAND_SECRET_KEY?"),
        ("PRUEFSTAND_DATABASE_URL", "postgresql:///db", "Did you mean DATABASE_URL?"),
    ],
)
def test_a_wrong_setting_is_named_with_its_cure(monkeypatch, name, value, cure):
    with pytest.raises(SettingError, match=f"^{name} is wrong: .*{re.escape(cure)}") as raised:
        read_settings(monkeypatch, **{name: value})
    assert "hunter2" not in str(raised.value)


def test_addresses_are_taken_apart(monkeypatch):
    settings = read_settings(
        monkeypatch,
        DATABASE_URL="postgres://me:a%2Fb@db.example.edu:5433/exams?sslmode=require",
        PRUEFSTAND_URL="https://Exams.example.edu:443/",
        PRUEFSTAND_EMAIL_URL="smtps://me%40example.edu:pw@mail.example.edu",
        PRUEFSTAND_EMAIL_FROM="Prüfstand <me@example.edu>",
        PRUEFSTAND_SERVICE_HOST="set by a container platform",
    )
    database = settings["DATABASES"]["default"]
    assert [database[key] for key in ("PASSWORD", "PORT", "NAME")] == ["a/b", 5433, "exams"]
    assert database["OPTIONS"]["sslmode"] == "require"
    assert settings["CSRF_TRUSTED_ORIGINS"] == ["https://exams.example.edu"]
    assert (settings["EMAIL_HOST_USER"], settings["EMAIL_PORT"]) == ("me@example.edu", 465)


def test_a_public_server_never_prints_mail(monkeypatch):
    monkeypatch.setenv("PRUEFSTAND_URL", "https://exams.example.edu")
    assert "dummy" in environment.mail()["EMAIL_BACKEND"]


def test_the_guide_lists_every_setting():
    guide = (ROOT / "docs/operating.md").read_text(encoding="utf-8")
    assert set(re.findall(r"(?m)^\| `([A-Z_]+)` \|", guide)) == set(NAMES)


def test_deployment_check_is_clean(tmp_path):
    env = servers.environment(tmp_path, PRUEFSTAND_URL="https://exams.example.edu")
    checked = servers.run(env, "check", "--deploy", "--fail-level", "WARNING")
    assert (checked.returncode, checked.stderr) == (0, "")
    assert "no issues (0 silenced)" in checked.stdout


def test_a_service_that_refuses_stops_the_start(start, tmp_path):
    nowhere = f"postgresql://me:hunter2@127.0.0.1:{free_port()}/db"
    guarded = start(Redis, "--requirepass", "other").url.replace("//", "//:hunter2@")
    for name, value in {"DATABASE_URL": nowhere, "REDIS_URL": guarded}.items():
        ended = servers.run(servers.environment(tmp_path, **{name: value}), "serve", "--port", free_port())
        assert ended.returncode == 1
        assert ended.stderr.startswith(f"{name} is wrong: ")
        assert "hunter2" not in ended.stderr


def test_the_cache_goes_on_without_redis(start, monkeypatch):
    redis = start(Redis)
    options = read_settings(monkeypatch, REDIS_URL=redis.url)["CACHES"]["default"]
    cache, in_another_process = (ForgivingRedisCache(redis.url, options) for _ in range(2))
    cache.set("count", 1)
    assert in_another_process.get("count") == 1
    redis.kill()
    assert cache.get("count", 0) == 0
    cache.set("count", 2)
    assert cache.incr("count") == 3
