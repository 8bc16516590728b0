"""What holds for the project as a whole."""

import pytest
from django.core.management import call_command

from pruefstand.management.commands.translations import is_translated, used_messages
from pruefstand.translations import own_apps, read_catalogue


@pytest.mark.parametrize("app", own_apps(), ids=lambda app: app.label)
def test_every_text_has_its_german_and_none_is_left_over(app):
    catalogue = read_catalogue(app)
    translated = {(m.id, m.context) for m in catalogue if m.id and is_translated(m.string)}
    assert translated == {(m.id, m.context) for m in used_messages(app) if m.id}
    assert [(message.id, errors) for message, errors in catalogue.check()] == []


def test_the_migrations_match_the_models(db):
    call_command("makemigrations", "--check", "--dry-run", verbosity=0)
