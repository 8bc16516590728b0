"""The three steps of a launch: our redirect, the platform's signed message, and a ticket for the browser.

State and nonce are rows and not cookies, which a browser withholds inside another site's frame.
"""

import secrets
import time
from collections.abc import Mapping
from datetime import timedelta
from hashlib import sha256
from typing import Any
from urllib.parse import urlencode

import jwt
from django.core.cache import cache
from django.utils import timezone
from django.utils.translation import gettext as _
from pydantic import ValidationError

from pruefstand.lti.claims import Message
from pruefstand.lti.client import PlatformError, TimedSession, calling
from pruefstand.lti.models import Launch, Platform

LASTS = timedelta(minutes=10)
_CLOCK_SKEW_SECONDS = 30
_KEYS_KEPT_SECONDS = 3600
_KEYS_FRESH_SECONDS = 5


class LaunchRefused(Exception):
    pass


def _used_up() -> LaunchRefused:
    return LaunchRefused(_("This launch was used already or has expired. Open the activity again."))


def begin(query: Mapping[str, Any], launch_url: str) -> tuple[Launch, str]:
    """Gives the address at which the platform goes on."""
    issuer, client_id = (str(query.get(name, "")).replace("\0", "") for name in ("iss", "client_id"))
    found = list(Platform.objects.filter(issuer=issuer, **({"client_id": client_id} if client_id else {})))
    if len(found) != 1 or not query.get("login_hint"):
        raise LaunchRefused(
            _("This learning platform is not registered here. Please tell its administrators.")
        )
    state, nonce, secret = (secrets.token_urlsafe(24) for _ in range(3))
    launch = found[0].launches.create(
        state=state, nonce=nonce, browser_secret=secret, expires_at=timezone.now() + LASTS
    )
    parameters = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": found[0].client_id,
        "redirect_uri": launch_url,
        "state": state,
        "nonce": nonce,
    } | {name: query[name] for name in ("login_hint", "lti_message_hint") if name in query}
    return launch, f"{found[0].auth_url}{'&' if '?' in found[0].auth_url else '?'}{urlencode(parameters)}"


def receive(state: str, id_token: str) -> tuple[Launch, Message]:
    waiting = Launch.objects.filter(state=state.replace("\0", ""), expires_at__gt=timezone.now()).exclude(
        nonce=""
    )
    launch = waiting.select_related("platform").first()
    if launch is None:
        raise _used_up()
    message = _verified(launch.platform, id_token)
    launch.ticket = secrets.token_urlsafe(24)
    stored = message.model_dump(exclude={"return_data"})
    # One statement, so that of two copies of a message only one gets through.
    if not waiting.filter(nonce=message.nonce).update(nonce="", ticket=launch.ticket, message=stored):
        raise _used_up()
    return launch, message


def holder_of(ticket: str) -> tuple[Launch, Message]:
    launch = (
        Launch.objects.filter(ticket=ticket, expires_at__gt=timezone.now()).select_related("platform").first()
    )
    if launch is None:
        raise _used_up()
    return launch, Message.model_validate(launch.message)


def use_up(launch: Launch) -> None:
    if not Launch.objects.filter(pk=launch.pk).delete()[0]:
        raise _used_up()


def _verified(platform: Platform, id_token: str) -> Message:
    try:
        claims = jwt.decode(
            id_token,
            _signing_key(platform, jwt.get_unverified_header(id_token).get("kid")),
            algorithms=["RS256"],
            audience=platform.client_id,
            issuer=platform.issuer,
            leeway=_CLOCK_SKEW_SECONDS,
            options={"require": ["exp", "iat"], "verify_sub": False},
        )
        if claims.get("azp", platform.client_id) != platform.client_id:
            raise jwt.InvalidAudienceError
        message = Message.model_validate(claims)
    except (jwt.ExpiredSignatureError, jwt.ImmatureSignatureError) as error:
        raise LaunchRefused(_("This launch has expired, or the platform’s clock is wrong.")) from error
    except jwt.PyJWTError as error:
        raise LaunchRefused(_("This launch is not signed by the platform, or not meant for us.")) from error
    except PlatformError as error:
        raise LaunchRefused(_("The platform’s keys cannot be fetched. %s") % error) from error
    except ValidationError as error:
        claim = " ".join(str(step).rpartition("/")[2] for step in error.errors()[0]["loc"])
        raise LaunchRefused(_("The platform’s message has no usable “%s”.") % claim) from error
    _learn_of(platform, message)
    if message.deployment_id not in platform.deployment_ids:
        raise LaunchRefused(_("The deployment “%s” is not registered here.") % message.deployment_id)
    return message


def _learn_of(platform: Platform, message: Message) -> None:
    """A platform that registered itself may name its deployment only in its first signed launch."""
    product = message.product.lower()[:60] or platform.product
    if product != platform.product or not platform.deployment_ids:
        platform.product = product
        platform.deployment_ids = platform.deployment_ids or [message.deployment_id]
        platform.save(update_fields=["product", "deployment_ids"])


def _signing_key(platform: Platform, key_id: str | None) -> jwt.PyJWK:
    """An unknown key is looked for again, since platforms change theirs; but not in keys just fetched.

    Launches that arrive together each fetch, so that none is refused while another's answer is on its way.
    """
    name = f"lti-key-set-{sha256(platform.keys_url.encode()).hexdigest()}"
    keys, fetched_at = cache.get(name, ([], 0))
    key = _key_in(keys, key_id)
    if key is None and time.time() - fetched_at > _KEYS_FRESH_SECONDS:
        with calling(platform), TimedSession() as session:
            keys = [dict(entry) for entry in session.get(platform.keys_url).json()["keys"]]
        cache.set(name, (keys, time.time()), _KEYS_KEPT_SECONDS)
        key = _key_in(keys, key_id)
    if key is None:
        raise jwt.InvalidKeyError
    return jwt.PyJWK(key, "RS256")


def _key_in(keys: list[dict[str, Any]], key_id: str | None) -> dict[str, Any] | None:
    return next((key for key in keys if key.get("kid") == key_id), None)
