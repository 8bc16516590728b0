import re
from datetime import UTC, datetime, timedelta
from decimal import Decimal

import pytest
from django.urls import reverse
from django.utils import timezone

from pruefstand.assignments import editing, extensions, mock_exam
from pruefstand.assignments.jobs import close_overdue_sittings
from pruefstand.assignments.marking import tasks_of
from pruefstand.assignments.models import Assignment, Ending, LateAnswer, Reveal, Sitting
from pruefstand.assignments.scores import sitting_score
from pruefstand.attempts.models import Attempt
from pruefstand.practice.services import practise
from tests.assignments.factories import make_assignment, sit, type_answers


def ago(**span):
    return timezone.now() - timedelta(**span)


@pytest.fixture
def url(course):
    return lambda name, *arguments: reverse(f"assignments:{name}", args=[course.pk, *arguments])


def test_an_early_release_says_that_the_solutions_wait(client_of, instructor, course, pulley):
    exam = make_assignment(course, pulley, solutions_show=Reveal.ON_RELEASE, closes_at=None)
    staff, note = client_of(instructor), "Die Lösungen sind freigegeben"
    assert note not in staff.get(exam.get_absolute_url()).text
    Assignment.objects.update(released_at=ago(hours=2))
    assert note in staff.get(exam.get_absolute_url()).text
    Assignment.objects.update(closes_at=ago(hours=1))
    assert note not in staff.get(exam.get_absolute_url()).text


def test_an_instructor_sets_an_exam_in_the_time_zone_of_the_course(client_of, instructor, url, pulley, store):
    staff = client_of(instructor)
    settings = {
        "title": "Klausur",
        "opens_at": "2027-02-01T10:00",
        "closes_at": "2027-07-01T10:00",
        "duration_minutes": 60,
        "max_attempts": 1,
        "scoring": "best",
        "follow_through_percent": 50,
        "marks_show": "release",
        "solutions_show": "hand-in",
    }
    assert "Andere würden diese Klausur noch schreiben" in staff.post(url("create"), settings).text
    staff.post(url("create"), settings | {"solutions_show": "release"})
    exam = Assignment.objects.get()
    assert (exam.opens_at, exam.closes_at) == (
        datetime(2027, 2, 1, 9, tzinfo=UTC),
        datetime(2027, 7, 1, 8, tzinfo=UTC),
    )
    assert "zuerst eine Aufgabe" in staff.post(url("state", exam.pk), {"action": "publish"}, follow=True).text

    other = store("bolt-cylinder-head-load")
    staff.post(url("pick", exam.pk), {"exercise": [pulley.pk]})
    staff.post(url("pick", exam.pk), {"exercise": [pulley.pk, other.pk], "as-pool": ""})
    single, pool = exam.slots.all()
    points = {f"points-{single.pk}": "7,5", f"points-{pool.pk}": "2.5"}
    staff.post(url("arrange", exam.pk), points | {"up": pool.pk})
    assert [(slot.pool.count(), slot.points) for slot in exam.slots.all()] == [(2, 2.5), (1, 7.5)]
    staff.post(url("state", exam.pk), {"action": "publish"})
    assert Assignment.objects.get().is_published


def test_tasks_are_fixed_once_somebody_has_started(client_of, instructor, student, url, course, pulley):
    homework = make_assignment(course, pulley)
    sit(homework, student, hand_in=False)
    slot, staff = homework.slots.get(), client_of(instructor)
    staff.post(url("arrange", homework.pk), {f"points-{slot.pk}": "99"})
    staff.post(url("state", homework.pk), {"action": "delete"})
    assert Assignment.objects.get().slots.get().points == 10


def test_a_draft_does_not_exist_for_a_student(client_of, student, url, course, pulley):
    draft = make_assignment(course, pulley, is_published=False, title="Geheim")
    client = client_of(student)
    assert "Geheim" not in client.get(url("list")).text
    assert client.post(url("start", draft.pk)).status_code == 404


def test_marks_and_solutions_wait_for_their_release(client_of, student, url, course, pulley):
    rules = {"marks_show": Reveal.ON_RELEASE, "solutions_show": Reveal.ON_RELEASE}
    exam = make_assignment(course, pulley, closes_at=ago(hours=1), duration_minutes=60, **rules)
    sitting = sit(exam, student, {"F_S": "1 N"}, ago(hours=3))
    client, key = client_of(student), tasks_of(sitting)[0].attempt.variant.model_answers("de")["F_S"]

    def shown():
        addresses = (
            url("list"),
            url("detail", exam.pk),
            sitting.get_absolute_url(),
            sitting.address("task", 1),
        )
        text = "".join(client.get(address).text for address in addresses)
        # The whole number, since its first digits also occur in ids and dates.
        has_key = re.search(rf"(?<![\w-]){key.rsplit(maxsplit=1)[0]}(?![\w-])", text) is not None
        return "score-figure" in text, 'data-status="wrong"' in text, has_key

    assert shown() == (False, False, False)
    editing.set_released(exam, timezone.now())
    assert shown() == (True, True, True)


def test_solutions_wait_for_the_student_with_extra_time(client_of, student, enrol, course, pulley):
    exam = make_assignment(course, pulley, closes_at=ago(minutes=5), duration_minutes=60)
    slow = enrol()
    slow.extra_time_percent = 50
    slow.save()
    done = sit(exam, student, now=ago(minutes=60))
    running = sit(exam, slow.user, now=ago(minutes=60), hand_in=False)
    assert 'class="solution"' not in client_of(student).get(done.address("task", 1)).text
    client_of(slow.user).post(running.address("hand-in"))
    assert 'class="solution"' in client_of(student).get(done.address("task", 1)).text


def test_practice_is_closed_on_what_she_is_examined_on(client_of, student, course, pulley):
    practice = practise(student, pulley, "de")
    exam = make_assignment(course, pulley, duration_minutes=60)
    sitting = sit(exam, student, now=timezone.now(), hand_in=False)
    attempt, client = tasks_of(sitting)[0].attempt, client_of(student)
    assert attempt.givens != practice.givens
    as_practice = reverse("practice:attempt", args=[attempt.pk])
    assert client.post(as_practice, {"_action": "solution"}).status_code == 403
    refused = client.post(reverse("practice:attempt", args=[practice.pk]), {"_action": "solution"})
    assert (refused.status_code, "Ihre Klausur läuft" in refused.text) == (403, True)
    assert str(attempt.seed) not in client.get(sitting.address("task", 1)).text
    client.post(sitting.address("hand-in"))
    assert client.get(reverse("practice:attempt", args=[practice.pk])).status_code == 200
    assert client.post(as_practice, {"_action": "solution"}).status_code == 404


def test_every_button_saves_without_scripts(client_of, student, url, course, pulley):
    homework, client = make_assignment(course, pulley, pulley), client_of(student)
    first = client.post(url("start", homework.pk), {"number": 1}).url
    assert client.post(url("start", homework.pk), {"number": 1}).url == first
    assert client.post(first, {"F_A": "viel", "_draft.F_A": "0:1:", "_go": "2"}).url.endswith("/2/")
    sitting = Sitting.objects.get()
    assert "nicht lesbar" in client.post(sitting.address("hand-in")).text
    client.post(sitting.address("hand-in"), {"as-they-are": "on"})
    assert sitting_score(Sitting.objects.get()).open_reviews == 1


def test_an_abandoned_attempt_is_closed_and_marked(student, course, pulley):
    sit(make_assignment(course, pulley, duration_minutes=60), student, now=ago(hours=2), hand_in=False)
    close_overdue_sittings()
    sitting = Sitting.objects.get()
    assert (sitting.ending, sitting_score(sitting).points) == (Ending.TIME_UP, 10)


def test_a_late_answer_counts_once_it_is_accepted(client_of, instructor, student, url, course, pulley):
    exam = make_assignment(course, pulley, duration_minutes=60)
    sitting = sit(exam, student, {"F_S": ""}, ago(hours=2), hand_in=False)
    task = tasks_of(sitting)[0]
    type_answers(task, {"F_S": task.attempt.variant.model_answers("de")["F_S"]}, timezone.now())
    assert sitting_score(Sitting.objects.get()).points == 8
    staff = client_of(instructor)
    assert "Jörg Weiß" in staff.get(url("late", exam.pk)).text
    staff.post(url("late", exam.pk), {"late": LateAnswer.objects.get().pk, "action": "accept"})
    assert sitting_score(Sitting.objects.get()).points == 10


def test_extending_twice_by_a_double_click_gives_the_time_once(
    client_of, instructor, student, url, course, pulley
):
    exam = make_assignment(course, pulley, duration_minutes=60)
    before = sit(exam, student, now=timezone.now(), hand_in=False).deadline
    staff = client_of(instructor)
    hers = url("student", exam.pk, student.memberships.get().pk)
    span = {"amount": 10, "unit": "minutes"}
    for_her = span | {"action": "extend", "stamp": staff.get(hers).context["stamp"]}
    for _ in range(2):
        staff.post(hers, for_her)
    for _ in range(2):
        staff.post(url("monitor", exam.pk), span | {"revision": exam.revision})
    assert Sitting.objects.get().deadline - before == timedelta(minutes=20)
    assert staff.get(url("monitor", exam.pk)).context["working"] == 1


def test_a_personal_closing_time_opens_it_for_her_alone(client_of, student, enrol, url, course, pulley):
    homework = make_assignment(course, pulley, closes_at=ago(days=1))
    extensions.allow_until(homework, student.pk, ago(days=-1), timezone.now())
    for user in (student, enrol().user):
        client_of(user).post(url("start", homework.pk))
    assert [sitting.user for sitting in Sitting.objects.all()] == [student]


def test_a_guest_sits_the_mock_exam_and_keeps_it_on_signing_in(client, store, make_user):
    for slug in ("gear-power-split", "bolt-rough-sizing", "theory-haigh-diagram", "theory-helical-gears"):
        store(slug)
    exam = mock_exam.store_mock_exam()
    assert mock_exam.store_mock_exam() == exam
    assert (exam.duration_minutes, sum(slot.points for slot in exam.slots.all())) == (75, 60)

    client.post(reverse("mock:start"))
    sitting = Sitting.objects.get()
    for task in tasks_of(sitting):
        assert client.get(sitting.address("task", task.slot.position)).status_code == 200
        type_answers(task, task.attempt.variant.model_answers("de"), timezone.now())
    user = make_user("a@example.org", "Zahnrad-Modul-4")
    client.post(reverse("accounts:sign-in"), {"username": user.email, "password": "Zahnrad-Modul-4"})
    client.post(sitting.address("hand-in"))
    assert sitting_score(user.sittings.get()).points == Decimal(60)
    assert Attempt.objects.filter(user=user).count() == len(mock_exam.TASKS)
