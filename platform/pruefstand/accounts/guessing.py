"""Throttles wrong passwords by account, never by network address: a lecture hall shares one.

A browser that has signed in to the account before is counted apart, so that a classmate who guesses wrongly
on purpose cannot lock its owner out of an exam.
"""

from datetime import timedelta

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils.crypto import constant_time_compare, salted_hmac

from pruefstand.accounts.throttle import Throttle

ANY_BROWSER = Throttle("password", 10, timedelta(minutes=10))
KNOWN_BROWSER = Throttle("password-in-known-browser", 10, timedelta(minutes=10))

_COOKIE = "pruefstand_known"


def throttle_for(request: HttpRequest, email: str) -> Throttle:
    is_known = constant_time_compare(request.COOKIES.get(_COOKIE, ""), _mark(email))
    return KNOWN_BROWSER if is_known else ANY_BROWSER


def remember_browser(response: HttpResponse, email: str | None) -> HttpResponse:
    secure = settings.SESSION_COOKIE_SECURE
    response.set_cookie(
        _COOKIE, _mark(email), timedelta(days=365), secure=secure, httponly=True, samesite="Lax"
    )
    return response


def forget_wrong_passwords(email: str | None) -> None:
    ANY_BROWSER.clear(email)
    KNOWN_BROWSER.clear(email)


def _mark(email: str | None) -> str:
    return salted_hmac("known-browser", email or "", algorithm="sha256").hexdigest()
