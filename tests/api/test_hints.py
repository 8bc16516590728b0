from django.utils import timezone

from tests.assignments.factories import make_assignment, sit

PULLEY = "bolt-pulley-bracket"


def question(sheet, name):
    return next(entry for entry in sheet["questions"] if entry["name"] == name)


def test_practice_gives_one_hint_at_a_time(api_of, make_user, store):
    store(PULLEY)
    api = api_of(make_user())
    path = f"attempts/{api('POST', 'attempts/', exercise=PULLEY).json()['id']}/hints/"
    taken = [question(api("POST", path, question="Phi", seen=n).json()["sheet"], "Phi") for n in (0, 0, 1, 2)]
    assert [(len(q["hints"]), q["next_hint"]) for q in taken] == [
        (1, "hint"),
        (1, "hint"),
        (2, "answer"),
        (3, ""),
    ]
    assert api("POST", path, question="F_L").status_code == 400


def test_an_exam_sells_hints_only_if_it_says_so(api_of, course, enrol, store):
    def take(hint_percent):
        user = enrol().user
        exam = make_assignment(course, store(PULLEY), duration_minutes=60, hint_percent=hint_percent)
        sitting, api = sit(exam, user, now=timezone.now(), hand_in=False), api_of(user)
        path = f"courses/{course.pk}/sittings/{sitting.pk}/tasks/1/hints/"
        return [api("POST", path, question="Phi") for _ in range(3)][-1]

    assert take(None).status_code == 409
    phi = question(take(25).json(), "Phi")
    assert (len(phi["hints"]), phi["next_hint"], phi["hint_price"], phi["hint_cost"]) == (2, "", 0.5, 1)
