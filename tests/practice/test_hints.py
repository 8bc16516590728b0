import pytest
from django.template.loader import render_to_string

from exercises.loader import load_text
from exercises.models import StoredExercise
from exercises.notation.problems import ExerciseError
from exercises.storage.store import publish
from pruefstand.attempts.drafts import Saved
from pruefstand.attempts.services import draw_attempt
from pruefstand.attempts.sheet import Sheet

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


@pytest.mark.parametrize("is_practice", [True, False])
def test_only_practice_shows_the_authors_hints(django_user_model, is_practice):
    version = publish(StoredExercise(slug="hinted"), SOURCE)
    user = django_user_model.objects.create(email="a@example.org")
    sheet = Sheet(draw_attempt(user, version, "en", is_practice=is_practice), "en", Saved({}, {}))
    page = render_to_string("attempts/form.html", {"sheet": sheet, "variant": sheet.variant})
    hints = ("Look at the rope.", "Double 7", "It has six sides.")
    assert [hint in page for hint in hints] == [is_practice] * 3


def test_a_hint_cannot_name_the_key():
    with pytest.raises(ExerciseError, match="give twice away"):
        load_text(SOURCE.replace("Double {m}", "It is {twice}"))
