"""What the operator may close to people without an account."""

from typing import Any

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse
from django.utils.deprecation import MiddlewareMixin

from pruefstand.accounts.services import visitor

_PRACTICE = ("practice", "mock")


class GuestPractice(MiddlewareMixin):
    """Closed, it also stops the guests that exist. Their work joins the account that they sign in to."""

    def process_view(self, request: HttpRequest, *_: Any) -> HttpResponse | None:
        match = request.resolver_match
        if settings.GUEST_PRACTICE_IS_OPEN or match is None or match.namespace not in _PRACTICE:
            return None
        user = visitor(request)
        if user and not user.is_guest:
            return None
        # After signing in she comes back by GET, which a form's address may not take.
        return redirect_to_login(request.get_full_path() if request.method == "GET" else "/")


def for_templates(request: HttpRequest) -> dict[str, bool]:
    return {"sign_up_is_open": settings.SIGN_UP_IS_OPEN}
