import json
import re
from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from exercises.bank import load_bank
from pruefstand.accounts.links import hand_to_owner
from pruefstand.accounts.models import User
from pruefstand.api.models import Token
from pruefstand.assignments import late
from pruefstand.assignments.models import LateAnswer, Reveal, Sitting, Task
from pruefstand.attempts.models import Attempt
from pruefstand.courses.models import Role
from pruefstand.jobs.running import run_due_jobs
from tests.assignments.factories import make_assignment

SLUG = "bolt-pulley-bracket"


def problem(response):
    error = response.json()["error"]
    assert error.keys() == {"code", "message", "details"}
    assert error["message"]
    return response.status_code, error["code"], list(error["details"])


def test_a_token_is_shown_once_stored_hashed_and_can_be_revoked(make_user, client_of):
    browser = client_of(make_user())
    secret = re.search(r"pruefstand_[\w-]{43}", browser.post("/account/tokens/", {"name": "Script"}).text)[0]
    assert secret not in browser.get("/account/tokens/").text + str(list(Token.objects.values()))
    program = Client(headers={"Authorization": f"Bearer {secret}"})
    assert program.get("/api/v1/me/").status_code == 200
    assert problem(browser.get("/api/v1/me/")) == (401, "not_authenticated", [])
    browser.post(f"/account/tokens/{Token.objects.get().pk}/revoke/")
    assert problem(program.get("/api/v1/me/")) == (401, "authentication_failed", [])


def test_whoever_loses_an_account_loses_its_tokens(make_user, api_of):
    api = api_of(user := make_user())
    hand_to_owner(user, "the owner's own")
    assert api("GET", "me/").status_code == 401


def test_every_refusal_has_one_shape(make_user, api_of, settings):
    api = api_of(make_user(can_teach=True))

    def raw(body, kind="application/json"):
        return problem(api.client.post("/api/v1/courses/", body, content_type=kind))

    assert problem(api("GET", "nothing/")) == (404, "not_found", [])
    assert problem(api("PUT", "me/")) == (405, "method_not_allowed", [])
    assert problem(api("POST", "courses/", title="A", time_zone="Mars")) == (400, "invalid", ["time_zone"])
    assert [raw(body) for body in ("{", "[" * 100_000, b"\xff")] == [(400, "parse_error", [])] * 3
    assert raw("[]") == (400, "invalid", [])
    assert raw("a=1", "text/plain") == (415, "unsupported_media_type", [])
    assert raw(" " * 3_000_000) == (413, "too_large", [])
    settings.API_REQUESTS_A_MINUTE = 3
    throttled = api("GET", "me/")
    assert problem(throttled) == (429, "throttled", [])
    assert api_of(make_user())("GET", "me/").status_code == 200


def test_practice_from_start_to_solution(make_user, api_of, store):
    store(SLUG), store("theory-gear-statements")
    api = api_of(make_user())
    assert [e["slug"] for e in api("GET", "exercises/", search="pulley").json()["results"]] == [SLUG]
    first = api("GET", "exercises/", page_size=1).json()
    assert (first["count"], len(first["results"]), "page=2" in first["next"]) == (2, 1, True)

    attempt = api("POST", "attempts/", exercise=SLUG).json()
    here, answers = f"attempts/{attempt['id']}/", Attempt.objects.get().variant.model_answers("en")
    assert attempt["sheet"]["solution"] is None
    assert problem(api("POST", f"{here}answers/", answers={"x": "1"})) == (400, "invalid", ["answers.x"])
    assert api("POST", f"{here}answers/", answers=answers).status_code == 200
    stale = api("POST", f"{here}answers/", answers={"F_S": "1 N"}, revisions={"F_S": 0})
    assert problem(stale) == (409, "refused", ["F_S"])
    checked = api("POST", f"{here}check/").json()
    assert checked["points"] == checked["max_points"]
    assert "F_S" in [step["name"] for step in api("POST", f"{here}solution/").json()["sheet"]["solution"]]


@pytest.mark.parametrize(("lang", "stored"), [("de", "1,234"), ("en", "1.234")])
def test_a_json_number_means_the_same_in_both_languages(make_user, api_of, store, lang, stored):
    api = api_of(make_user())
    attempt = api("POST", "attempts/", exercise=store(SLUG).slug).json()
    sheet = api.client.post(
        f"/api/v1/attempts/{attempt['id']}/answers/",
        {"answers": {"Phi": 1.234}},
        content_type="application/json",
        headers={"Accept-Language": lang},
    ).json()["sheet"]
    question = next(question for question in sheet["questions"] if question["name"] == "Phi")
    assert (question["readable"], question["answer"]) == (True, stored)


@pytest.mark.any_database
@pytest.mark.sweep
def test_every_exercise_of_the_bank_can_be_answered_from_its_sheet(make_user, api_of, store):
    api = api_of(make_user())
    for slug in load_bank():
        attempt = api("POST", "attempts/", exercise=store(slug).slug).json()
        answers = Attempt.objects.get(pk=attempt["id"]).variant.model_answers("en")
        for question in attempt["sheet"]["questions"]:
            answer, offered = answers[question["name"]], {option["id"] for option in question["options"]}
            picks = answer.values() if question["rows"] else answer if question["multiple"] else [answer]
            assert not offered or set(picks) <= offered, (slug, question["name"])
            assert not question["rows"] or answer.keys() <= {row["id"] for row in question["rows"]}
        assert api("POST", f"attempts/{attempt['id']}/solution/").json()["sheet"]["solution"]


def test_a_term_through_the_api(make_user, api_of, store):
    instructor, student = (
        api_of(make_user(can_teach=True)),
        api_of(make_user("sara@example.org", email_verified=True)),
    )
    course = f"courses/{instructor('POST', 'courses/', title='ME 1').json()['id']}/"
    people = [{"email": "Sara@example.org", "last_name": "Weiß", "student_number": "007"}]
    assert problem(instructor("POST", f"{course}members/", people=[*people, {"email": "x"}])) == (
        400,
        "invalid",
        ["people"],
    )
    assert instructor("POST", f"{course}members/", people=people).json() == {
        "added": 1,
        "changed": 0,
        "unchanged": 0,
    }

    wrong = instructor(
        "POST", f"{course}assignments/", title="A", tasks=[{"points": 5, "exercises": [99_999]}]
    )
    assert problem(wrong) == (400, "invalid", ["tasks"])
    tasks = [{"points": "7.50", "exercises": [store(SLUG).pk]}]
    made = instructor("POST", f"{course}assignments/", title="Blatt 1", tasks=tasks).json()
    assignment = f"{course}assignments/{made['id']}/"
    assert (made["tasks"], student("GET", assignment).status_code) == (tasks, 404)
    instructor("PATCH", assignment, is_published=True)
    assert [a["tasks"] for a in student("GET", f"{course}assignments/").json()["results"]] == [None]

    sitting = f"{course}sittings/{student('POST', f'{assignment}sittings/').json()['id']}/"
    assert problem(instructor("PATCH", assignment, tasks=tasks)) == (409, "refused", [])
    student(
        "POST", f"{sitting}tasks/1/answers/", answers=Task.objects.get().attempt.variant.model_answers("en")
    )
    assert student("POST", f"{sitting}hand-in/").json()["score"] == {"points": "7.50", "open_reviews": 0}
    assert problem(student("POST", f"{sitting}tasks/1/answers/", answers={"F_S": "1 N"})) == (
        409,
        "refused",
        ["F_S"],
    )

    (row,) = instructor("GET", f"{course}grades/").json()["results"]
    assert (row["percent"], row["scores"][0]["open_reviews"]) == (None, 1)
    late.decide(LateAnswer.objects.get(), User.objects.get(can_teach=True), accept=False)
    (row,) = instructor("GET", f"{course}grades/").json()["results"]
    assert (row["student_number"], row["scores"][0]["points"], row["percent"]) == ("007", "7.50", "100.00")
    job = f"{course}jobs/{instructor('POST', f'{course}exports/', format='csv-en').json()['id']}/"
    run_due_jobs()
    (file,) = instructor("GET", job).json()["files"]
    assert b"007" in b"".join(instructor("GET", f"{job}files/{file['id']}/"))


@pytest.fixture
def exam(course, store):
    closes_at = timezone.now() + timedelta(hours=5)
    return make_assignment(
        course, store(SLUG), duration_minutes=60, closes_at=closes_at, marks_show=Reveal.ON_CLOSING
    )


def test_an_exam_gives_nothing_away(exam, enrol, api_of):
    api, course = api_of(enrol().user), f"courses/{exam.course_id}/"
    practice = api("POST", "attempts/", exercise=SLUG).json()["id"]
    sitting = f"{course}sittings/{api('POST', f'{course}assignments/{exam.pk}/sittings/').json()['id']}/"
    attempt = Task.objects.get().attempt
    for step in ("check/", "solution/"):
        assert api("POST", f"attempts/{attempt.pk}/{step}").status_code == 403
        assert api("POST", f"attempts/{practice}/{step}").status_code == 403
    assert api("POST", "attempts/", exercise=SLUG, new_numbers=True).status_code == 403

    running = api("GET", f"{sitting}tasks/1/").json()
    assert api("POST", f"{sitting}hand-in/").json()["score"] is None
    for step in ("check/", "solution/"):
        assert api("POST", f"attempts/{attempt.pk}/{step}").status_code == 404
    for sheet in (running, api("GET", f"{sitting}tasks/1/").json()):
        assert (sheet["solution"], {question["mark"] for question in sheet["questions"]}) == (None, {None})
        secrets = (str(attempt.seed), attempt.variant.model_answers("en")["F_S"])
        assert [secret for secret in secrets if secret in json.dumps(sheet, ensure_ascii=False)] == []


def test_extra_time_given_during_an_exam_counts_for_it(exam, enrol, api_of):
    student, course = enrol(), f"courses/{exam.course_id}/"
    api_of(student.user)("POST", f"{course}assignments/{exam.pk}/sittings/")
    api_of(enrol(Role.INSTRUCTOR).user)("PATCH", f"{course}members/{student.pk}/", extra_time_percent=50)
    sitting = Sitting.objects.get()
    assert sitting.deadline - sitting.started_at == timedelta(minutes=90)
