"""Real servers fail amid an exam, while one student types in Chromium and others save at full speed."""

import json
import os
import re
import resource
import threading
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import pytest
import requests
from playwright.sync_api import expect

from tests.servers import Postgres, Redis, Web, environment, evaluate, wait_until

SAVED = '[data-save-state="saved"]'
EXAM = """
    import json
    from django.test import Client
    from django.utils import timezone
    from pruefstand.assignments.sittings import start_sitting
    from tests.assignments.factories import make_assignment
    course = Course.objects.create(title="Prüfung")
    exercise = StoredExercise.objects.get(slug="bolt-pulley-bracket")
    exam = make_assignment(course, exercise, duration_minutes=60)
    seats = []
    for number in range(4):
        member = course.memberships.create(user=User.objects.create_user(f"{number}@example.org"))
        client = Client()
        client.force_login(member.user)
        page = start_sitting(exam, member.user, timezone.now()).address("task", 1)
        seats.append([page, client.cookies["pruefstand_session"].value])
    print(json.dumps(seats))
"""
DRAFTS = """
    import json
    from pruefstand.attempts.models import Draft
    rows = Draft.objects.values_list("attempt__user__email", "part", "answer")
    print(json.dumps({f"{email[0]} {part}": answer for email, part, answer in rows}))
"""
# What Chromium says of a request that fails.
EXPECTED = re.compile("Failed to load resource")


@dataclass
class Typist:
    """Counts up in one field. She stops at her first failure, so that nothing covers up a lost save."""

    address: str
    session: str
    confirmed: int = 0
    is_done: threading.Event = field(default_factory=threading.Event)

    def run(self):
        token = "a" * 32
        headers = {"Accept": "application/json", "X-CSRFToken": token}
        with requests.Session() as web, suppress(requests.RequestException):
            web.trust_env = False
            web.cookies.update({"pruefstand_session": self.session, "pruefstand_csrf": token})
            while not self.is_done.wait(0.01):
                number = self.confirmed + 1
                form = {"F_A": str(number), "_draft.F_A": f"{self.confirmed}:{number}:tab"}
                web.post(self.address, form, headers=headers, timeout=60).raise_for_status()
                self.confirmed = number
        self.is_done.set()


class Exam:
    def __init__(self, web, env, new_context):
        self.web, self.env = web, env
        (address, session), *others = json.loads(evaluate(env, EXAM))
        context = new_context(web.url)
        context.add_cookies([{"name": "pruefstand_session", "value": session, "url": web.url}])
        self.page = context.new_page()
        self.page.goto(address)
        self.typists = [Typist(web.url + address, session) for address, session in others]
        for typist in self.typists:
            threading.Thread(target=typist.run, daemon=True).start()
        self.type("F_A", "before")
        expect(self.page.locator(SAVED)).to_be_visible()
        self.wait_for_more_saves()

    def type(self, name, text):
        self.page.locator(f'[name="{name}"]').fill(text)

    def wait_for_more_saves(self):
        before = [typist.confirmed for typist in self.typists]
        wait_until(
            lambda: all(t.confirmed > n + 5 for t, n in zip(self.typists, before, strict=True)), "saves"
        )

    def type_during_the_outage(self):
        self.type("Phi", "during")
        expect(self.page.get_by_text("Nicht gespeichert", exact=True)).to_be_visible()
        assert all(typist.is_done.wait(60) for typist in self.typists)

    def assert_nothing_is_lost(self):
        expect(self.page.locator(SAVED)).to_be_visible()
        stored = json.loads(evaluate(self.env, DRAFTS))
        assert (stored["0 F_A"], stored["0 Phi"]) == ("before", "during")
        for number, typist in enumerate(self.typists, start=1):
            # One more may have been stored without its reply arriving.
            assert int(stored[f"{number} F_A"]) - typist.confirmed in (0, 1)


@pytest.fixture
def exam_on(start, new_context, complaints, tmp_path):
    def begin(**settings):
        env = environment(tmp_path, **settings)
        return Exam(start(Web, env, "--workers", 2), env, new_context)

    yield begin
    complaints[:] = [text for text in complaints if not EXPECTED.match(text)]


@pytest.mark.sweep
def test_the_web_server_is_killed(exam_on):
    exam = exam_on()
    exam.web.kill()
    exam.type_during_the_outage()
    exam.web.start()
    exam.assert_nothing_is_lost()


@pytest.mark.sweep
def test_the_database_crashes_and_restarts(exam_on, start):
    postgres = start(Postgres, durable=True)
    exam = exam_on(DATABASE_URL=postgres.new_database())
    postgres.crash()
    exam.type_during_the_outage()
    postgres.start()
    exam.assert_nothing_is_lost()


def limit_file_size(web, limit):
    """As on a full disk. Permissions would stop neither root nor a file that is already open."""
    for entry in Path("/proc").glob("[0-9]*"):
        with suppress(ProcessLookupError):
            if os.getpgid(int(entry.name)) == web.popen.pid:
                resource.prlimit(int(entry.name), resource.RLIMIT_FSIZE, (limit, resource.RLIM_INFINITY))


@pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="It needs Linux.")
@pytest.mark.sweep
def test_the_data_folder_refuses_writes(exam_on):
    exam = exam_on()
    limit_file_size(exam.web, 0)
    exam.type_during_the_outage()
    exam.page.reload()
    expect(exam.page.locator('[name="Phi"]')).to_have_value("during")
    limit_file_size(exam.web, resource.RLIM_INFINITY)
    exam.assert_nothing_is_lost()


@pytest.mark.sweep
def test_the_exam_goes_on_without_redis(exam_on, start):
    redis = start(Redis)
    exam = exam_on(REDIS_URL=redis.url)
    redis.kill()
    exam.type("Phi", "during")
    exam.wait_for_more_saves()
    for typist in exam.typists:
        typist.is_done.set()
    exam.assert_nothing_is_lost()
    exam.page.get_by_role("button", name="Abschließen").click()
    exam.page.get_by_label("So abgeben, wie sie sind").check()
    exam.page.get_by_role("button", name="Abgeben").click()
    expect(exam.page.get_by_role("heading", name="Abgegeben")).to_be_visible()
