import re
from io import StringIO

import pytest
from django.core.management import CommandError, call_command
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from pruefstand.accounts import links, services
from pruefstand.accounts.guessing import ANY_BROWSER
from pruefstand.accounts.models import PasswordLink, Tally, User

EMAIL, OLD, NEW = "jw@example.org", "Welle-Nabe-7", "Zahnrad-Modul-4"


@pytest.fixture
def user(make_user):
    return make_user(EMAIL, OLD)


def browser():
    return Client(headers={"Accept-Language": "en"})


def sign_in(password, email=EMAIL, client=None):
    response = (client or browser()).post(
        reverse("accounts:sign-in"), {"username": email, "password": password}
    )
    return "in" if response.status_code == 302 else "throttled" if "Too many" in response.text else "wrong"


def use_up_guesses(email=EMAIL):
    for _ in range(ANY_BROWSER.limit - 1):
        ANY_BROWSER.count(email)
    assert sign_in("wrong", email.upper()) == "wrong"


def run(*arguments):
    output = StringIO()
    call_command(*arguments, stdout=output)
    return output.getvalue().strip()


def test_guessing_is_throttled_by_account_and_for_a_while(user, make_user):
    assert user.password.startswith("argon2$argon2id$")
    use_up_guesses()
    assert sign_in(OLD) == "throttled"
    assert sign_in(OLD, make_user(password=OLD).email) == "in"
    Tally.objects.update(expires_at=timezone.now())
    assert [sign_in("wrong"), sign_in(OLD)] == ["wrong", "in"]
    assert not Tally.objects.exists()


def test_an_unknown_address_is_throttled_alike(db):
    use_up_guesses()
    assert sign_in(OLD) == "throttled"


def test_a_classmate_cannot_lock_her_out_of_her_own_browser(user, make_user):
    own, classmates = browser(), browser()
    sign_in(OLD, client=own)
    own.post(reverse("accounts:sign-out"))
    sign_in(OLD, make_user(password=OLD).email, classmates)
    use_up_guesses()
    assert [sign_in(OLD, client=classmates), sign_in(OLD, client=own)] == ["throttled", "in"]
    assert sign_in(OLD) == "throttled"


def test_a_right_password_costs_the_throttle_one_read(user):
    with CaptureQueriesContext(connection) as queries:
        assert sign_in(OLD) == "in"
    assert [query["sql"][:6] for query in queries if "accounts_tally" in query["sql"]] == ["SELECT"]


def test_a_reset_verifies_the_address_and_ends_other_sessions(user, mailoutbox):
    elsewhere, client = browser(), browser()
    elsewhere.force_login(user)
    use_up_guesses()
    for _ in range(2):
        client.post(reverse("accounts:reset"), {"email": EMAIL.upper()})
    link, spare = (re.search(r"http\S+", mail.body)[0] for mail in mailoutbox)
    assert EMAIL in client.get(link).text
    assert "too common" in client.post(link, {"password": "password"}).text
    assert client.post(link, {"password": NEW}).url == reverse("courses:list")

    user.refresh_from_db()
    assert user.email_verified
    assert [sign_in(OLD), sign_in(NEW)] == ["wrong", "in"]
    assert [c.get(reverse("accounts:profile")).status_code for c in (client, elsewhere)] == [200, 302]
    assert [browser().post(used, {"password": OLD}).status_code for used in (link, spare)] == [404, 404]


def test_a_link_expires(user):
    link = links.new_password_link(user, "")
    PasswordLink.objects.update(expires_at=timezone.now())
    assert browser().post(link, {"password": NEW}).status_code == 404


def test_a_squatter_can_neither_void_nor_undo_the_owners_reset(user):
    link = links.new_password_link(user, "")
    assert services.change_password(user, "noch-ein-Wort")
    browser().post(link, {"password": NEW})
    assert not services.change_password(user, "wieder-meins")
    assert sign_in(NEW) == "in"


def test_changing_the_password_keeps_the_session_and_voids_links(make_user):
    user, client = make_user(EMAIL, OLD, email_verified=True), browser()
    link = links.new_password_link(user, "")
    client.force_login(user)
    client.post(
        reverse("accounts:password"), {"old_password": OLD, "new_password1": NEW, "new_password2": NEW}
    )
    assert (client.get(reverse("accounts:profile")).status_code, client.get(link).status_code) == (200, 404)


def test_reset_mails_are_limited_and_betray_no_account(user, mailoutbox, settings):
    settings.SENDS_MAIL = True
    for email in (EMAIL, "nobody@example.org"):
        pages = [browser().post(reverse("accounts:reset"), {"email": email}, follow=True) for _ in range(6)]
        assert ["on its way" in page.text for page in pages] == [True] * 5 + [False]
    assert len(mailoutbox) == 5


def test_a_mail_that_fails_or_cannot_go_out_is_owned_up_to(user, settings, monkeypatch):
    def refuse(*_):
        raise ConnectionRefusedError

    assert "server’s terminal" in browser().get(reverse("accounts:reset")).text
    settings.PUBLIC_URL = "http://localhost"
    assert "Ask your instructor" in browser().get(reverse("accounts:reset")).text
    settings.SENDS_MAIL = True
    monkeypatch.setattr("django.core.mail.backends.locmem.EmailBackend.send_messages", refuse)
    assert "could not be sent" in browser().post(reverse("accounts:reset"), {"email": EMAIL}).text


@pytest.mark.parametrize("is_squatted", [False, True])
def test_the_first_instructor(transactional_db, make_user, is_squatted):
    if is_squatted:
        make_user(EMAIL, OLD)
    password = run("createinstructor", EMAIL.upper()).split()[-1]
    assert "keeps its password" in run("createinstructor", EMAIL)
    assert [sign_in(OLD), sign_in(password)] == ["wrong", "in"]
    assert User.objects.get().can_teach


def test_the_operator_resets_a_password_without_mail(user):
    browser().post(run("passwordlink", EMAIL), {"password": NEW})
    assert sign_in(NEW) == "in"
    with pytest.raises(CommandError, match="no account"):
        run("passwordlink", "nobody@example.org")
    with pytest.raises(CommandError, match="not an e-mail address"):
        run("createinstructor", "nobody")
