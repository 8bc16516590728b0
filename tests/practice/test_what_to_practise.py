from datetime import timedelta

import pytest
from django.utils import timezone

from exercises.bank import TOPICS
from pruefstand.attempts.models import Attempt
from pruefstand.practice.progress import topics_for
from pruefstand.practice.recommendation import recommend
from pruefstand.practice.services import check_answers, latest_attempt, practise

PULLEY, HUB, SHAFT = "bolt-pulley-bracket", "hub-splined-shaft", "shaft-torsion-diameter"


@pytest.fixture
def student(make_user, store):
    for slug in (PULLEY, HUB, SHAFT):
        store(slug)
    return make_user()


@pytest.fixture
def solve(student, store):
    def work(slug, *, right, days_ago=0):
        attempt = practise(student, store(slug), "de", leaving=latest_attempt(student, store(slug)))
        answers = attempt.variant.model_answers("de")
        check_answers(attempt, answers if right else {next(iter(answers)): "0,001 N"}, "de")
        Attempt.objects.filter(pk=attempt.pk).update(worked_at=timezone.now() - timedelta(days=days_ago))

    return work


def advice(student):
    found = recommend(topics_for(student), timezone.now())
    return found.standing.exercise.slug, found.reason


def test_a_weak_exercise_comes_back_before_a_new_one_but_not_at_once(student, solve):
    solve(PULLEY, right=False)
    assert advice(student) == (SHAFT, "new")
    solve(PULLEY, right=False, days_ago=1)
    Attempt.objects.update(worked_at=timezone.now() - timedelta(days=1))
    assert advice(student) == (PULLEY, "weak")


def test_a_mastered_exercise_comes_back_after_weeks(student, solve):
    solve(HUB, right=True, days_ago=5)
    assert advice(student)[1] == "new"
    solve(SHAFT, right=True, days_ago=20)
    assert advice(student) == (SHAFT, "unseen-for-long")


def test_practise_next_gives_new_numbers(client, student, solve):
    solve(PULLEY, right=False, days_ago=1)
    client.force_login(student)
    address = client.post("/next/").url
    newest = Attempt.objects.latest("started_at")
    assert (Attempt.objects.count(), newest.version.exercise.slug) == (2, PULLEY)
    assert str(newest.pk) in address


def test_progress_counts_the_latest_result_and_plots_all(client, student, solve):
    solve(PULLEY, right=False)
    solve(PULLEY, right=True)
    client.force_login(student)
    page = client.get("/progress/")
    assert {topic.slug: topic.mastery for topic in page.context["topics"]} == {
        "bolts": 1,
        "shafts": 0,
        "hubs": 0,
    }
    assert page.text.count("<circle") == 2


@pytest.mark.parametrize("query", ["Umlenkrolle", "ceiling pulleys", "KRAFTVERHAELTNIS rolle"])
def test_search_takes_either_language_plurals_and_spelt_out_umlauts(client, student, query):
    found = client.get("/search/", {"q": query}).context["standings"]
    assert [standing.exercise.slug for standing in found] == [PULLEY]


@pytest.mark.parametrize("topic", TOPICS)
def test_every_topic_has_a_formula_sheet(client, db, topic):
    page = client.get(f"/formulas/{topic}/").text
    assert page.count("<math") > 5
    assert "\\frac" not in page
