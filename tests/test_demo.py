import pytest

from pruefstand.courses.models import Course
from pruefstand.demo import create_demo
from pruefstand.demo.term import PLANS
from pruefstand.reports.analysis import analyse
from pruefstand.reports.gradebook import build_gradebook
from pruefstand.reports.selection import Selection
from pruefstand.reviews.queue import open_marks


@pytest.mark.sweep
def test_the_demo_fills_every_report_and_is_made_once(store, client):
    for slug in (slug for plan in PLANS for _, slugs in plan.tasks for slug in slugs):
        store(slug)
    first, second = create_demo(), create_demo()
    assert [client.login(email=login.email, password=login.password) for login in (first[0], second[0])] == [
        False,
        True,
    ]
    course = Course.objects.get()
    book = build_gradebook(Selection(course))
    assert (len(book.rows), len(book.columns)) == (60, len(PLANS))
    assert len({row.grade for row in book.rows}) > 4
    assert open_marks(course).exists()
    exercises = analyse(build_gradebook(Selection(course, course.assignments.first())), "de")
    assert exercises[0].parts[0].mistakes
