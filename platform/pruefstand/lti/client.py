"""Our key, and calls to a platform. PyLTI1p3 makes them; this adds the time-outs that it lacks."""

import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

import requests
from django.utils.translation import gettext_lazy
from jwcrypto.jwk import JWK
from pylti1p3.exception import LtiServiceException
from pylti1p3.registration import Registration
from pylti1p3.service_connector import ServiceConnector

from pruefstand.lti.models import Platform, ToolKey

TIMEOUT_SECONDS = 10
# So that a token does not run out on its way.
_MARGIN_SECONDS = 30
# A platform refuses what was signed in its future, so ours are dated back and last longer by this much.
_CLOCK_SKEW_SECONDS = 60

_CAUSES = {
    "no-access": gettext_lazy("The platform gives no access (HTTP %d)."),
    "refused": gettext_lazy("The platform refused it (HTTP %d)."),
    "unreadable": gettext_lazy("The platform’s answer cannot be read."),
    "silent": gettext_lazy("The platform does not answer."),
}


class PlatformError(Exception):
    """Its message is for the instructor. `status` is None unless the platform refused this very request."""

    def __init__(self, message: str, status: int | None = None, *, cause: str = "") -> None:
        super().__init__(message)
        self.status = status
        # What is stored, since its reader's language is not known yet.
        self.cause = cause or message


def in_words(cause: str) -> str:
    """A stored cause in the active language. Release 0.1.0 stored the words themselves."""
    name, _, status = cause.partition(" ")
    if name not in _CAUSES:
        return cause
    return _CAUSES[name] % int(status) if status else str(_CAUSES[name])


def _failure(cause: str, status: int | None = None) -> PlatformError:
    return PlatformError(in_words(cause), status, cause=cause)


def allowing_for_clocks(claims: Mapping[str, Any]) -> dict[str, Any]:
    return {**claims, "iat": claims["iat"] - _CLOCK_SKEW_SECONDS, "exp": claims["exp"] + _CLOCK_SKEW_SECONDS}


def _private_pem() -> str:
    def generate() -> str:
        return str(JWK.generate(kty="RSA", size=2048).export_to_pem(private_key=True, password=None).decode())

    return ToolKey.objects.get_or_create(pk=1, defaults={"private_pem": generate})[0].private_pem


@lru_cache(maxsize=1)
def _public_pem(private_pem: str) -> str:
    return str(JWK.from_pem(private_pem.encode()).export_to_pem().decode())


def public_keys() -> dict[str, Any]:
    return {"keys": [Registration.get_jwk(_public_pem(_private_pem()))]}


def registration(platform: Platform) -> Registration:
    key = _private_pem()
    ours = Registration().set_tool_private_key(key).set_tool_public_key(_public_pem(key))
    return (
        ours.set_issuer(platform.issuer)
        .set_client_id(platform.client_id)
        .set_auth_token_url(platform.token_url)
    )


class TimedSession(requests.Session):
    def request(self, *args: Any, **kwargs: Any) -> requests.Response:
        kwargs["timeout"] = TIMEOUT_SECONDS
        return super().request(*args, **kwargs)


class Connector(ServiceConnector):
    """Keeps its access tokens for as long as it lives, which is one job."""

    def __init__(self, platform: Platform, session: requests.Session) -> None:
        super().__init__(registration(platform), session)
        self.tokens: dict[str, tuple[str, float]] = {}

    def encode_jwt(self, message: dict[str, str | int], private_key: str, headers: dict[str, str]) -> str:
        return super().encode_jwt(allowing_for_clocks(message), private_key, headers)

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        token, good_until = self.tokens.get(scope_key, (None, 0))
        return token if time.monotonic() < good_until else None

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        self.tokens[scope_key] = access_token, time.monotonic() + float(expires_in or 0) - _MARGIN_SECONDS


@contextmanager
def calling(platform: Platform) -> Iterator[None]:
    """Turns whatever can go wrong on the other side into a `PlatformError`."""
    try:
        yield
    except LtiServiceException as error:
        status = error.response.status_code
        if error.response.url == platform.token_url:
            raise _failure(f"no-access {status}") from error
        raise _failure(f"refused {status}", status) from error
    except requests.HTTPError as error:
        status = error.response.status_code if error.response is not None else 500
        raise _failure(f"refused {status}", status) from error
    except (ValueError, KeyError, TypeError) as error:
        raise _failure("unreadable") from error
    except requests.RequestException as error:
        raise _failure("silent") from error
