import re

import pytest
from django.urls import reverse

from exercises.bank import load_bank
from exercises.loader import load_text
from exercises.models import StoredExercise
from exercises.notation.problems import ExerciseError
from exercises.storage.store import publish
from exercises.variants.subtasks import results_by_step
from pruefstand.attempts.models import Attempt
from pruefstand.attempts.services import draw_attempt
from pruefstand.practice.services import is_revealed
from tests.practice.test_attempt_pages import PULLEY, begin, page_of, send, send_json

SOURCE = """
format: 1
id: hinted
topic: bolts
title: Hinted
givens:
  m: {unit: kg, original: 7}
steps:
  twice: {unit: kg, formula: 2 * m, points: 1, hints: [Look at the rope., 'Double {m}.']}
parts:
  name: {kind: word, label: Name it., answers: [{text: nut}], hints: It has six sides.}
"""


@pytest.fixture
def pulley(client, store):
    store(PULLEY)
    begin(client)
    Attempt.objects.update(givens=dict(load_bank()[PULLEY].original().givens))
    return Attempt.objects.get()


def mastery_of(attempt):
    return Attempt.objects.get(pk=attempt.pk).mastery


def test_the_authors_hints_come_first_and_one_at_a_time(client, make_user):
    user = make_user()
    attempt = draw_attempt(user, publish(StoredExercise(slug="hinted"), SOURCE), "de", is_practice=True)
    attempt.save()
    client.force_login(user)
    texts = ("Look at the rope.", "Double 7", "brauchen Sie", "It has six sides.")
    for count in range(4):
        page = page_of(client, attempt)
        assert [text in page for text in texts] == [place < count for place in range(4)]
        assert send(client, attempt, "hint:twice", {}).url.endswith(attempt.anchor("twice"))


def test_help_lowers_only_its_own_question_and_only_from_then_on(client, pulley):
    model = pulley.variant.model_answers("de")
    send(client, pulley, "check", {"F_A": model["F_A"]})
    send(client, pulley, "hint:F_A", {})
    for _ in range(3):
        slots = send_json(client, pulley, "hint:Phi", {})["slots"]
    assert ("0,23889" in slots["hints-Phi"], slots["hint-label-Phi"]) == (True, "")
    send(client, pulley, "hint:F_SA", {})
    send(client, pulley, "check", model)
    assert Attempt.objects.get().has_full_marks
    assert mastery_of(pulley) == pytest.approx((2 + 0 + 0.9 + 1) / 5)


@pytest.mark.parametrize("action", ["hint:", "hint:nothing", "hint:F_A:²", "unfold:x", "intermediate:"])
def test_a_garbled_button_still_saves(client, pulley, action):
    assert send(client, pulley, action, {"F_A": "1 N"}).status_code == 302
    assert pulley.drafts.get().answer == "1 N"


def test_an_unexplained_wrong_answer_offers_to_check_the_values_on_the_way(client, pulley):
    def offer(answer):
        return (
            "Zwischenwerte" in send_json(client, pulley, "check", {"F_A": answer})["marks"]["F_A"]["feedback"]
        )

    assert [offer(answer) for answer in ("3433 N", "13734 N", "2900 N")] == [False, False, True]
    address = send(client, pulley, "intermediate:F_A", {}).url
    page = client.post(address, {"value.F_L": "5800 N", "value.F_R": "11,6 kN"}, follow=True).text
    assert 'nicht stimmt: <a href="#value-F_L">Seilkraft' in page
    assert ("11,6 kN" in page, "6867" in page) == (True, False)
    assert client.get(reverse("practice:intermediate", args=[pulley.pk, "Phi"])).status_code == 404


def folded(reply):
    return [slot[6:] for slot, html in reply["slots"].items() if "data-folded" in html]


def test_in_exam_style_the_result_earns_the_points_of_its_steps(client, pulley):
    send(client, pulley, "exam-style", {})
    reply = send_json(client, pulley, "check", {"F_S": "5,82 kN"})
    assert folded(reply) == ["F_A", "Phi", "F_SA"]
    assert ("5 von 5" in reply["slots"]["score"], mastery_of(pulley)) == (True, 1)
    assert begin(client, new="1").is_exam_style


@pytest.mark.parametrize("action", ["check", "unfold:F_S", "hint:F_S"])
def test_exam_style_unfolds_when_she_fails_or_asks(client, pulley, action):
    send(client, pulley, "exam-style", {})
    assert folded(send_json(client, pulley, "check", {"F_S": "5,82 kg"})) == ["F_A", "Phi", "F_SA"]
    assert folded(send_json(client, pulley, action, {"F_S": "7 kN"})) == []
    assert "1 von 5" in send_json(client, pulley, "check", {"F_S": "5,82 kN"})["slots"]["score"]


def test_a_verdict_stands_for_no_calculation_and_each_sub_task_keeps_its_result():
    folded_away = results_by_step(load_bank()["spring-pump-valve"])
    assert folded_away["k"] == ["tau_kh", "tau_ku"]
    assert not folded_away.keys() & {"tau_ko", "S_D", "no_yield", "fatigue_ok"}


@pytest.fixture
def project(client, store):
    store("gearbox-design")
    return begin(client, "gearbox-design")


@pytest.mark.sweep
def test_a_projects_solution_opens_one_stage(client, project):
    first, second, *_ = project.variant.exercise.stages
    solution = client.get(send(client, project, "solution", {}).url)
    assert {step.name for step, _ in solution.context["steps"]} <= set(first.steps)
    assert client.get(reverse("practice:solution", args=[project.pk]) + "?stage=2").status_code == 302
    send(client, project, "check", project.variant.model_answers("de"))
    lost = sum(project.variant.parts[name].points for name in first.parts)
    assert mastery_of(project) == pytest.approx(1 - lost / project.max_points, abs=1e-6)
    assert not is_revealed(Attempt.objects.get(), second)


@pytest.mark.sweep
def test_a_later_choice_flags_the_stage_that_it_breaks(client, project):
    Attempt.objects.update(givens=dict(load_bank()["gearbox-design"].original().givens))
    project = Attempt.objects.get()
    slots = send_json(client, project, "check", project.variant.model_answers("de"))["slots"]
    assert "verletzt" not in slots["stages"]
    assert not re.search(r"\d/\d", slots["stages"])
    slots = send_json(client, project, "save", {"d_W2": "80 mm"})["slots"]
    assert "Bedingung verletzt" in slots["stages"].split("</a>")[0]
    assert "nötig sind mindestens 80" in slots["change-z_3"]
    assert f"?stage=2#{project.anchor('d_W2')}" in slots["change-z_3"]
    assert f"?stage=1#{project.anchor('z_3')}" in slots["change-z_4"]


def test_a_hint_cannot_name_the_key():
    with pytest.raises(ExerciseError, match="give twice away"):
        load_text(SOURCE.replace("Double {m}", "It is {twice}"))
