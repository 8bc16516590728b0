from collections.abc import Callable, Mapping

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase

Handler = Callable[[HttpRequest], HttpResponseBase]


def policy_with(changes: Mapping[str, str]) -> str:
    rules = {**settings.CONTENT_SECURITY_POLICY, **changes}
    return "; ".join(f"{name} {sources}" for name, sources in rules.items())


def content_security_policy(get_response: Handler) -> Handler:
    """A view that needs another policy sets the header itself."""
    policy = policy_with({})

    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        response.setdefault("Content-Security-Policy", policy)
        return response

    return middleware
