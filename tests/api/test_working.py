from tests.assignments.factories import make_assignment

TYPED = {"answers": {"_working": "F_A = 2*m*g/z\nPhi = 0.999"}}


def test_in_practice_a_working_is_judged_and_fills_the_answers(make_user, api_of, store):
    api = api_of(make_user())
    attempt = api("POST", "attempts/", exercise=store("bolt-pulley-bracket").slug).json()["id"]
    working = api("POST", f"attempts/{attempt}/answers/", **TYPED).json()["sheet"]["working"]
    assert [line["status"] for line in working["lines"]] == ["correct", "wrong"]
    assert api("POST", f"attempts/{attempt}/check/").json()["points"] == 2
    stale = api("POST", f"attempts/{attempt}/answers/", answers={"_working": "x"}, revisions={"_working": 0})
    assert stale.json()["error"]["details"] == {"_working": ["conflict"]}


def test_in_a_sitting_it_has_no_verdict(enrol, course, api_of, store):
    assignment, api = make_assignment(course, store("bolt-pulley-bracket")), api_of(enrol().user)
    sitting = api("POST", f"courses/{course.pk}/assignments/{assignment.pk}/sittings/").json()["id"]
    working = api("POST", f"courses/{course.pk}/sittings/{sitting}/tasks/1/answers/", **TYPED).json()[
        "working"
    ]
    assert (working["text"], working["revision"]) == (TYPED["answers"]["_working"], 1)
    assert [(line["status"], line["feedback"]) for line in working["lines"]] == [(None, "")] * 2
