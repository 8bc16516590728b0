import csv
from decimal import Decimal
from io import BytesIO, StringIO

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from openpyxl import load_workbook
from pypdf import PdfReader

from pruefstand.assignments.models import Scoring
from pruefstand.assignments.scores import counting_sitting, sitting_score
from pruefstand.courses.models import Role
from pruefstand.reports.analysis import analyse
from pruefstand.reports.exports import FORMATS, export
from pruefstand.reports.gradebook import build_gradebook
from pruefstand.reports.models import scale_of
from pruefstand.reports.scales import GERMAN, percent_of
from pruefstand.reports.selection import Selection
from tests.assignments.factories import make_assignment, sit


@pytest.fixture
def homework(course, store):
    return make_assignment(course, store("bolt-pulley-bracket"), max_attempts=3)


@pytest.fixture
def book(course, homework, enrol):
    sit(homework, enrol(first_name="Jörg", last_name="Weiß").user, {"F_S": ""})
    sit(homework, enrol(first_name="#panic()", last_name="=1+1").user, {"F_S": "viel"})
    enrol(first_name="Anna", last_name="Öttinger")
    course.memberships.filter(user__last_name="Weiß").update(student_number="0012345")
    return build_gradebook(Selection(course))


@pytest.mark.parametrize(
    ("points", "most", "grade"),
    [
        ("30", "60", "4,0"),
        ("29.99", "60", "5,0"),
        ("57", "60", "1,0"),
        ("3.85", "7", "3,7"),
        ("16.1", "23", "2,7"),
    ],
)
def test_a_score_on_a_limit_gets_the_better_grade(points, most, grade):
    assert GERMAN.grade(percent_of(Decimal(points), Decimal(most))).label == grade


def test_open_reviews_and_absence_are_not_zero(book):
    assert [
        (row.student.last_name, row.total.final, row.total.open_reviews, row.percent) for row in book.rows
    ] == [
        ("=1+1", None, 1, None),
        ("Öttinger", None, 0, None),
        ("Weiß", 8, 0, 80),
    ]


@pytest.mark.parametrize(("scoring", "points"), [(Scoring.BEST, 10), (Scoring.LAST, 6)])
def test_student_and_gradebook_count_the_same_attempt(course, homework, enrol, scoring, points):
    user = enrol().user
    sittings = [sit(homework, user, answers) for answers in ({"F_S": ""}, {}, {"F_A": ""})]
    (row,) = build_gradebook(Selection(course, scoring=scoring)).rows
    assert row.total.points == sitting_score(counting_sitting(scoring, sittings)).points == points


@pytest.mark.parametrize("page", ["reports:gradebook", "reports:parts"])
def test_the_number_of_queries_does_not_grow_with_the_class(course, homework, enrol, client_of, page):
    client, counts = client_of(enrol(Role.TUTOR).user), []
    for size in (2, 12):
        for _ in range(size):
            sit(homework, enrol().user)
        with CaptureQueriesContext(connection) as queries:
            assert client.get(reverse(page, args=[course.pk]), {"show": homework.pk}).status_code == 200
        counts.append(len(queries))
    assert counts[0] == counts[1]


@pytest.mark.parametrize(("name", "separator", "eight"), [("csv-de", ";", "8,00"), ("csv-en", ",", "8.00")])
def test_csv_for_excel(book, name, separator, eight):
    content = export(book, FORMATS[name]).content
    assert content.startswith(b"\xef\xbb\xbf")
    _, formula, absent, weiss = csv.reader(StringIO(content.decode("utf-8-sig")), delimiter=separator)
    assert (formula[0], formula[5].startswith(f"{eight} + "), absent[5]) == ("'=1+1", True, "–")
    assert [*weiss[:3], weiss[5]] == ["Weiß", "Jörg", '="0012345"', eight]


def test_csv_for_moodle_has_only_final_numbers(book):
    _, *rows = csv.reader(StringIO(export(book, FORMATS["moodle"]).content.decode()))
    assert [row[4] for row in rows] == ["-", "-", "8.00"]


def test_workbook_keeps_text_as_text_and_flags_open_reviews(book):
    sheet = load_workbook(BytesIO(export(book, FORMATS["xlsx"]).content)).worksheets[0]
    assert [(sheet[cell].value, sheet[cell].data_type) for cell in ("A2", "F2", "C4", "F4")] == [
        ("=1+1", "s"),
        ("8,00 + offen", "s"),
        ("0012345", "s"),
        (8, "n"),
    ]


def test_pdf_has_the_same_cells(book):
    pages = PdfReader(BytesIO(export(book, FORMATS["pdf"]).content)).pages
    text = " ".join(" ".join(page.extract_text() for page in pages).split())
    assert [
        word for word in ("#panic()", "Jörg", "0012345", "8,00 + offen", "80,00") if word not in text
    ] == []


def test_analysis_names_the_commonest_mistake(course, homework, enrol):
    def one_rope_end(variant):
        return {"F_A": f"{variant.values['F_A'] / 2:.1f} N"}

    for answers in (one_rope_end, one_rope_end, {}, {}, {}):
        sit(homework, enrol().user, answers)
    book = build_gradebook(Selection(course, homework))
    part = analyse(book, "de")[0].parts[0]
    assert (part.name, part.difficulty, part.discrimination) == ("F_A", pytest.approx(0.6), pytest.approx(1))
    assert [(mistake.share, "Seil" in mistake.words) for mistake in part.mistakes] == [(0.4, True)]
    for form in FORMATS.values():
        assert not form.parts or export(book, form, of_parts=True).content


@pytest.mark.parametrize(
    ("limits", "saved"),
    [(["62,5", "40", "0"], True), (["40", "62,5", "0"], False), (["60", "40", "10"], False)],
)
def test_a_scale_is_saved_only_if_it_makes_sense(course, enrol, client_of, limits, saved):
    data = {"form-TOTAL_FORMS": 3, "form-INITIAL_FORMS": 0}
    for row, limit in enumerate(limits):
        data |= {f"form-{row}-label": row + 1, f"form-{row}-minimum": limit}
    client_of(enrol(Role.INSTRUCTOR).user).post(reverse("reports:scale", args=[course.pk]), data)
    assert scale_of(course).grades[0].minimum == (Decimal("62.5") if saved else 95)


@pytest.mark.parametrize("scoring", list(Scoring))
def test_a_closed_attempt_is_not_final_while_a_later_one_runs(course, homework, enrol, scoring):
    user = enrol().user
    sit(homework, user, {"F_S": ""})
    sit(homework, user, hand_in=False)
    (row,) = build_gradebook(Selection(course, homework, scoring=scoring)).rows
    assert (row.total.points, row.total.final, row.scores[0].final, row.grade) == (8, None, None, None)
