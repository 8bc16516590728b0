"""The total on a page is the sum of the marks that the page shows."""

import re

import pytest
from django.urls import reverse

from exercises.models import StoredExercise
from exercises.storage.store import publish
from pruefstand.practice.services import check_answers, practise

SOURCE = """
format: 1
id: totals
topic: bolts
title: Totals
minus_points: true
parts:
  a: {kind: true-false, label: A, wordings: [{claim: A, key: true}]}
  b: {kind: true-false, label: B, wordings: [{claim: B, key: true}]}
  why: {kind: short-answer, points: 2, need: 2, ideas: [{de: [Kerbe]}, {de: [Rauheit]}], model: Kerbe}
  bearing:
    kind: designation
    points: 2
    fields:
      - {type: bearing, label: L, candidates: ['6206'], condition: 'true', unlisted: review}
      - {type: code, label: S, key: 2RS, before: '-'}
"""


@pytest.mark.parametrize(
    ("answers", "total"),
    [
        ({"a": "true", "why": "Kerbe und die Mondphase"}, 1),
        ({"a": "true", "bearing": "6306-2RS"}, 2),
        ({"a": "false", "bearing": "6206-2RS"}, 2),
        ({"a": "false", "b": "true", "bearing": "6206-2RS"}, 2),
    ],
)
def test_total_is_the_sum_of_the_marks_shown(enrol, client_of, answers, total):
    stored = StoredExercise(slug="totals", from_bank=True)
    publish(stored, SOURCE)
    attempt = practise(enrol().user, stored, "de")
    assert check_answers(attempt, answers, "de").result.points == total
    page = client_of(attempt.user).get(reverse("practice:attempt", args=[attempt.pk])).text
    marks = re.findall(r"<span>(?:bisher )?(−?\d+) / \d+</span>", page)
    given_back = set(re.findall(r"darum (\d+) gutgeschrieben", page))
    assert sum(int(mark.replace("−", "-")) for mark in (*marks, *given_back)) == total
    assert f"{total} von 6 Punkten" in page
