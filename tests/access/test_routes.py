"""Tries every route, with GET and POST, as every kind of caller.

To add a route, put its rule into the list `RULES` of `rules/<app>.py`:

    from tests.access.world import OWNER, TUTORS, Rule, once

    @once
    def sheet(world):
        return Sheet.objects.create(course=world.course, user=world.student.user)

    RULES = [
        Rule("sheets:list", TUTORS),
        Rule("sheets:detail", OWNER | TUTORS, lambda world: {"pk": sheet(world).pk}),
    ]

The second field names who gets in; all others must be refused. The callers are "anonymous", "guest",
"outsider" (an account in no course), "student" (who owns what a student can own), "other_student", "tutor",
"instructor" and "other_instructor" (of another course). `world.py` has their sets, the rarer fields of a
rule, and the world: `course`, a membership for each member, `users` by name and `store(slug)`.

- Refused means 401, 403, 404 or a redirect to the sign-in page, with nothing written to the database.
- Getting in means any other 2xx or 3xx. A POST may also find its data wanting (400, 409, 422). A method may
  answer 405, but not every method.
- A route with `course_id` and further arguments is also called with the other course's id, by people who
  belong to both courses or teach the other one. That must be refused.
- The student and the instructor, or else somebody who gets in, call again as a candidate: with a timed exam
  running in a third course. That must be refused, except for the methods that the rule names `in_exam`.

Each file has a world of its own, and every request is rolled back.
"""

import re
from collections import Counter
from contextlib import contextmanager
from datetime import timedelta
from importlib import import_module
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from django.conf import settings
from django.core.cache import cache
from django.db import connection, transaction
from django.test import Client
from django.urls import URLResolver, get_resolver, reverse
from django.utils import timezone

from pruefstand.courses.models import Course, Membership
from tests.access.world import ACCOUNTS, EVERYONE, INSTRUCTORS, MEMBERS, OWNER, TUTORS, Rule, World

APPS = sorted(path.stem for path in (Path(__file__).parent / "rules").glob("[a-z]*.py"))
IN, REFUSED, WRONG_METHOD = "let in", "refused", "405"
WRITE = re.compile(r'\s*(?:INSERT\b.*?INTO|UPDATE|DELETE FROM) "?(\w+)', re.IGNORECASE)


def rules_of(app):
    return import_module(f"tests.access.rules.{app}").RULES


def routes(resolver=None, namespace="", parameters=frozenset()):
    """Each route's name and the names of its parameters."""
    for entry in (resolver or get_resolver()).url_patterns:
        own = parameters | set(entry.pattern.regex.groupindex)
        if isinstance(entry, URLResolver):
            yield from routes(entry, f"{namespace}{entry.namespace}:" if entry.namespace else namespace, own)
        else:
            yield namespace + (entry.name or f"<unnamed: {entry.pattern}>"), own


@contextmanager
def rolled_back():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


class Trial:
    def __init__(self, world):
        self.world = world
        self.parameters = dict(routes())
        # One client, since each loads the middleware anew.
        self.client = Client()
        self.sessions = {}
        for name, user in world.users.items():
            if user:
                self.client.cookies.clear()
                self.client.force_login(user)
                self.sessions[name] = self.client.cookies[settings.SESSION_COOKIE_NAME].value

    def faults(self, rule):
        # All rules together call the API more often than one account may in a minute.
        cache.clear()
        world = self.world
        assert rule.who | (rule.writers or set()) <= EVERYONE, f"{rule.route} names an unknown caller."
        arguments = rule.arguments(world) if rule.arguments else {}
        sent = {"data": rule.data and rule.data(world), "query": rule.query and rule.query(world)}
        in_course = "course_id" in self.parameters[rule.route]
        built = dict(world.built)
        with rolled_back():
            if rule.prepare:
                rule.prepare(world)
            own = {"course_id": world.course.pk} if in_course else {}
            found = list(self._by_caller(rule, reverse(rule.route, kwargs=own | arguments), sent))
            found += self._as_candidate(rule, reverse(rule.route, kwargs=own | arguments), sent)
            found += self._with_huge_numbers(rule, own | arguments, sent)
            if in_course and arguments and rule.course_bound:
                address = reverse(rule.route, kwargs=arguments | {"course_id": world.other_course.pk})
                found += self._through_other_course(rule, address, sent)
        world.built = built
        return [f"{rule.route}: {fault}" for fault in found]

    def _by_caller(self, rule, address, sent):
        served = False
        for method in rule.methods:
            allowed = rule.who if method == "GET" or rule.writers is None else rule.writers
            outcomes = {name: self._call(rule, method, address, name, **sent) for name in sorted(EVERYONE)}
            is_served = any(outcomes[name] != WRONG_METHOD for name in allowed)
            served |= is_served
            for name, outcome in outcomes.items():
                expected = IN if is_served and name in allowed else REFUSED
                if outcome != expected and (is_served or outcome != WRONG_METHOD):
                    yield f"{method} as {name} should be {expected}, but was {outcome}"
        if rule.who and not served:
            yield "nobody got in with any method"

    def _as_candidate(self, rule, address, sent):
        with rolled_back():
            exam = Course.objects.create(title="Course C").assignments.create(duration_minutes=60)
            times = {"started_at": timezone.now(), "deadline": timezone.now() + timedelta(hours=1)}
            for name in ACCOUNTS:
                exam.sittings.create(user=self.world.users[name], number=1, **times)
            faults = []
            for method in rule.methods:
                allowed = ACCOUNTS & (rule.who if method == "GET" or rule.writers is None else rule.writers)
                expected = IN if method in rule.in_exam else REFUSED
                for name in sorted(allowed & (OWNER | INSTRUCTORS)) or sorted(allowed)[:1]:
                    outcome = self._call(rule, method, address, name, **sent)
                    if outcome not in (expected, WRONG_METHOD):
                        faults.append(
                            f"{method} as {name} in an exam should be {expected}, but was {outcome}"
                        )
        return faults

    def _with_huge_numbers(self, rule, arguments, sent):
        for name in (name for name, value in arguments.items() if isinstance(value, int)):
            address, caller = reverse(rule.route, kwargs=arguments | {name: 10**30}), min(rule.who)
            for method in rule.methods:
                if (outcome := self._call(rule, method, address, caller, **sent)) not in (
                    REFUSED,
                    WRONG_METHOD,
                ):
                    yield f"{method} with a huge {name} was {outcome}"

    def _through_other_course(self, rule, address, sent):
        callers = (rule.who | (rule.writers or set())) & MEMBERS
        for member in (getattr(self.world, name) for name in callers):
            Membership.objects.create(course=self.world.other_course, user=member.user, role=member.role)
        for method in rule.methods:
            for name in sorted(callers | {"other_instructor"}):
                outcome = self._call(rule, method, address, name, **sent)
                if outcome not in (REFUSED, WRONG_METHOD):
                    yield f"{method} as {name} through the other course's address was {outcome}"

    def _call(self, rule, method, address, name, data, query):
        written = set()

        def watch(execute, sql, *rest):
            if match := WRITE.match(sql):
                written.add(match[1])
            return execute(sql, *rest)

        self.client.cookies.clear()
        options = {"query_params": query} if method == "GET" else {"data": data or {}}
        if method != "GET" and rule.content_type:
            options["content_type"] = rule.content_type
        with rolled_back():
            if (user := self.world.users[name]) and rule.credentials:
                options["headers"] = rule.credentials(self.world, user)
            elif user:
                self.client.cookies[settings.SESSION_COOKIE_NAME] = self.sessions[name]
            with connection.execute_wrapper(watch):
                response = getattr(self.client, method.lower())(address, **options)
        status = response.status_code
        target = urlsplit(response.get("Location", ""))
        if status in (401, 403, 404) or (target.path == reverse(settings.LOGIN_URL) and target.query):
            written -= {"django_session", *rule.bookkeeping}
            return f"refused after writing to {sorted(written)}" if written else REFUSED
        if status < 400 or (method != "GET" and status in (400, 409, 422)):
            return IN
        return str(status)


@pytest.fixture
def trial(store):
    return Trial(World(store))


def test_every_route_has_one_rule_and_every_rule_a_route():
    ruled = Counter(rule.route for app in APPS for rule in rules_of(app))
    names = set(dict(routes()))
    assert sorted(names - set(ruled)) == [], "These routes need a rule in tests/access/rules/."
    assert sorted(set(ruled) - names) == [], "These rules name no route."
    assert [route for route, count in ruled.items() if count > 1] == []


@pytest.mark.parametrize("app", APPS)
def test_only_the_right_people_get_in(app, trial):
    faults = [fault for rule in rules_of(app) for fault in trial.faults(rule)]
    assert not faults, "\n".join(faults)


def test_a_route_that_is_open_during_an_exam_is_found_out(trial):
    assert trial.faults(Rule("courses:list", ACCOUNTS)) == [
        f"courses:list: GET as {name} in an exam should be refused, but was let in"
        for name in ("instructor", "student")
    ]


@pytest.mark.urls("tests.access.leaky_urls")
def test_a_new_route_is_closed_during_an_exam(trial):
    assert trial.faults(Rule("unguarded", EVERYONE)) == []


def test_a_wrong_rule_is_found_out(trial):
    too_strict = trial.faults(Rule("accounts:profile", ACCOUNTS - OWNER))
    assert too_strict[0] == "accounts:profile: GET as student should be refused, but was let in"
    too_lax = trial.faults(Rule("accounts:profile", ACCOUNTS | {"guest"}))
    assert too_lax[0] == "accounts:profile: GET as guest should be let in, but was refused"
    assert trial.faults(Rule("health", EVERYONE, methods=("POST",))) == [
        "health: nobody got in with any method"
    ]


@pytest.mark.urls("tests.access.leaky_urls")
def test_a_leaky_view_is_found_out(trial):
    def student(world):
        return {"pk": world.student.pk}

    assert "through the other course's address was let in" in trial.faults(Rule("peek", TUTORS, student))[0]
    assert "refused after writing" in trial.faults(Rule("late-guard", INSTRUCTORS))[0]
