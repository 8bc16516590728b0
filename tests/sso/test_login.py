import secrets
import time
from base64 import urlsafe_b64encode
from hashlib import sha256
from urllib.parse import parse_qsl, urlsplit

import jwt
import pytest
from django.test import Client

from pruefstand import environment
from pruefstand.accounts.models import User
from pruefstand.attempts.models import Attempt
from tests.counterpart import Counterpart, as_json, key_pair

KEY = key_pair()[0]


class Provider(Counterpart):
    def __init__(self):
        super().__init__()
        self.person = {"sub": "4711", "given_name": "Sara", "family_name": "Weiß"}
        self.person |= {"email": "Sara@example.org", "email_verified": True}
        self.codes, self.token_claims = {}, {}
        self.discovered, self.wants_basic = {}, False

    def authorize(self, address):
        """Where it sends her back to."""
        query, code = dict(parse_qsl(urlsplit(address).query)), secrets.token_hex()
        self.codes[code] = query["code_challenge"]
        return f"{query['redirect_uri']}?code={code}&state={query['state']}"

    def serve_well_known(self, request):
        names = {
            "authorization_endpoint": "auth",
            "token_endpoint": "token",
            "userinfo_endpoint": "me",
            "jwks_uri": "keys",
        }
        return as_json(
            self.discovered
            | {"issuer": self.url}
            | {key: f"{self.url}/{name}" for key, name in names.items()}
        )

    def serve_token(self, request):
        basic = request.authorization
        secret = (basic and basic.password) if self.wants_basic else request.form.get("client_secret")
        if secret != "hush":
            return as_json({"error": "invalid_client"}, 401)
        challenge = (
            urlsafe_b64encode(sha256(request.form["code_verifier"].encode()).digest()).decode().rstrip("=")
        )
        if self.codes.pop(request.form["code"], None) != challenge:
            return as_json({"error": "invalid_grant"}, 400)
        claims = {"iss": self.url, "aud": "pruefstand", "sub": self.person["sub"], "exp": time.time() + 60}
        return as_json(
            {"access_token": "opaque", "id_token": jwt.encode(claims | self.token_claims, KEY, "RS256")}
        )

    def serve_me(self, request):
        return (
            as_json(self.person) if request.headers["Authorization"] == "Bearer opaque" else as_json({}, 401)
        )


@pytest.fixture
def provider(db, start, settings, monkeypatch):
    running = start(Provider)
    for name, value in {
        "ISSUER": running.url,
        "CLIENT_ID": "pruefstand",
        "CLIENT_SECRET": "hush",
        "NAME": "Uni-Login",
    }.items():
        monkeypatch.setenv(f"PRUEFSTAND_OIDC_{name}", value)
    settings.OIDC = environment.oidc()
    settings.SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APPS": [settings.OIDC]}}
    return running


def log_in(provider, client, query=""):
    return client.get(provider.authorize(client.get(f"/account/sso/login/{query}")["Location"]))


def signed_in(client):
    return User.objects.filter(pk=client.session.get("_auth_user_id")).first()


def test_a_login_makes_one_account_and_keeps_a_guests_work(provider, client, store):
    assert "Mit Uni-Login anmelden" in client.get("/account/sign-in/").text
    client.post(f"/exercises/{store('bolt-pulley-bracket').slug}/start/")
    assert log_in(provider, client, "?next=/courses/")["Location"] == "/courses/"
    user = User.objects.get()
    assert (str(user), user.email, user.email_verified) == ("Sara Weiß", "sara@example.org", True)
    assert Attempt.objects.get().user == user

    provider.person["email"], other = "married@example.org", Client()
    assert log_in(provider, other, "?next=https://elsewhere.example/")["Location"] == "/"
    assert signed_in(other) == user


@pytest.mark.parametrize("verified", [True, False, "false", None])
def test_only_a_verified_address_opens_an_existing_account(provider, client, make_user, verified):
    holder = make_user("sara@example.org", email_verified=True)
    provider.person["email_verified"] = verified
    log_in(provider, client)
    assert signed_in(client).email == ("sara@example.org" if verified is True else None)
    assert (signed_in(client) == holder) == (verified is True)


def test_an_unconfirmed_account_is_linked_only_from_inside(provider, client, make_user):
    holder = make_user("sara@example.org")
    assert (log_in(provider, client).status_code, signed_in(client)) == (409, None)
    client.force_login(holder)
    log_in(provider, client)
    assert (holder.identities.count(), User.objects.get().email_verified) == (1, True)


@pytest.mark.parametrize(
    "claims", [{"aud": "other"}, {"iss": "https://x.example"}, {"exp": 1}, {"sub": "0815"}]
)
def test_a_wrong_token_signs_nobody_in(provider, client, claims):
    provider.token_claims = claims
    assert (log_in(provider, client)["Location"], User.objects.count()) == ("/account/sign-in/", 0)


def test_a_callback_counts_only_in_the_browser_that_began(provider, client):
    back = provider.authorize(Client().get("/account/sso/login/")["Location"])
    assert (client.get(back)["Location"], signed_in(client)) == ("/account/sign-in/", None)


def test_a_provider_that_is_down_is_said_to_be(provider, client):
    provider.is_down = True
    assert "hat nicht geklappt" in client.get("/account/sso/login/", follow=True).text


def test_half_a_setting_stops_the_start(monkeypatch):
    monkeypatch.setenv("PRUEFSTAND_OIDC_ISSUER", "https://login.example.edu")
    with pytest.raises(environment.SettingError, match="PRUEFSTAND_OIDC_CLIENT_ID"):
        environment.oidc()


@pytest.mark.parametrize(
    ("offered", "wants_basic"),
    [(["basic"], True), (["post"], False), (["basic", "post"], True), (["basic", "post"], False), ([], True)],
)
def test_the_secret_goes_as_the_provider_wants_it(provider, client, offered, wants_basic):
    methods = [f"client_secret_{name}" for name in offered]
    provider.discovered = {"token_endpoint_auth_methods_supported": methods} if methods else {}
    provider.wants_basic = wants_basic
    log_in(provider, client)
    assert signed_in(client).email == "sara@example.org"
