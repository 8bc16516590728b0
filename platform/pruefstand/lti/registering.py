"""LTI Dynamic Registration: the operator hands out one address, and the platform does the rest."""

from datetime import timedelta
from typing import Annotated, Any
from urllib.parse import urlsplit

from django.core import signing
from django.db import IntegrityError, transaction
from django.urls import reverse
from django.utils.translation import gettext as _
from pydantic import AliasPath, BaseModel, ConfigDict, Field

from pruefstand.environment import is_safe_url
from pruefstand.lti.claims import MEMBERS_SCOPE, SCORE_SCOPE, Id, Url, Words
from pruefstand.lti.client import PlatformError, TimedSession, calling
from pruefstand.lti.models import Platform

INVITATION_LASTS = timedelta(days=7)
_SALT = "lti-registration"
_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_Address = Annotated[Url, Field(min_length=1)]


class _Configuration(BaseModel):
    issuer: Annotated[_Address, Field(max_length=250)]
    authorization_endpoint: _Address
    token_endpoint: _Address
    jwks_uri: _Address
    registration_endpoint: _Address


class _Answer(BaseModel):
    model_config = ConfigDict(coerce_numbers_to_str=True)

    client_id: Id
    deployment_id: Words = Field("", validation_alias=AliasPath(_TOOL, "deployment_id"))


def invitation_path(name: str, *, verifies_email: bool) -> str:
    """It works until a platform has this name, so once."""
    return reverse("lti:register", args=[signing.dumps([name, verifies_email], salt=_SALT)])


def register(invitation: str, configuration_url: str, token: str, site: str) -> Platform:
    """Raises `PlatformError`. Without a valid invitation, no other server is called."""
    used_up = PlatformError(_("This address was used already or has expired. Ask for a new one."))
    try:
        name, verifies_email = signing.loads(invitation, salt=_SALT, max_age=INVITATION_LASTS)
    except signing.BadSignature:
        raise used_up from None
    if Platform.objects.filter(name=name).exists():
        raise used_up
    if not is_safe_url(configuration_url):
        raise PlatformError(_("Paste this address into the learning platform, where it adds a tool."))
    platform = Platform(name=name, verifies_email=verifies_email)
    with TimedSession() as session, calling(platform):
        theirs = _Configuration.model_validate(_ask(session, "GET", configuration_url))
        # Otherwise one server could register under another's name.
        if urlsplit(theirs.issuer)[:2] != urlsplit(configuration_url)[:2]:
            raise PlatformError(_("The platform’s configuration names another server as its issuer."))
        headers = {"Authorization": f"Bearer {token}"} if token else {}
        answer = _Answer.model_validate(
            _ask(session, "POST", theirs.registration_endpoint, json=_description(site), headers=headers)
        )
    platform.issuer, platform.client_id = theirs.issuer, answer.client_id
    platform.auth_url, platform.token_url = theirs.authorization_endpoint, theirs.token_endpoint
    platform.keys_url = theirs.jwks_uri
    platform.deployment_ids = [answer.deployment_id] if answer.deployment_id else []
    try:
        with transaction.atomic():
            platform.save()
    except IntegrityError:
        raise PlatformError(_("This platform is registered already.")) from None
    return platform


def _ask(session: TimedSession, method: str, url: str, **options: Any) -> Any:
    response = session.request(method, url, allow_redirects=False, **options)
    response.raise_for_status()
    return response.json()


def _description(site: str) -> dict[str, Any]:
    launch = site + reverse("lti:launch")
    return {
        "application_type": "web",
        "client_name": "Prüfstand",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "initiate_login_uri": site + reverse("lti:login"),
        "redirect_uris": [launch],
        "jwks_uri": site + reverse("lti:keys"),
        "token_endpoint_auth_method": "private_key_jwt",
        "scope": f"{SCORE_SCOPE} {MEMBERS_SCOPE}",
        _TOOL: {
            "domain": urlsplit(site).netloc,
            "target_link_uri": launch,
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "messages": [
                {"type": kind, "target_link_uri": launch}
                for kind in ("LtiResourceLinkRequest", "LtiDeepLinkingRequest")
            ],
        },
    }
