import secrets
from collections.abc import Callable, Mapping
from gzip import GzipFile
from io import BytesIO

from django.conf import settings
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.middleware.gzip import GZipMiddleware
from django.utils.cache import patch_vary_headers

Handler = Callable[[HttpRequest], HttpResponseBase]
_WORTH_COMPRESSING = 500
_PACKED_ALREADY = ("image/png", "image/jpeg", "application/zip")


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


def compression(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponseBase:
        response = get_response(request)
        # Downloads are streamed, and most are packed already.
        return quickly_compressed(request, response) if isinstance(response, HttpResponse) else response

    return middleware


def quickly_compressed(request: HttpRequest, response: HttpResponse) -> HttpResponse:
    """As Django's middleware, with its padding against BREACH. A little larger, in half the time."""
    if len(response.content) < _WORTH_COMPRESSING or response.has_header("Content-Encoding"):
        return response
    if response.get("Content-Type") in _PACKED_ALREADY:
        return response
    patch_vary_headers(response, ["Accept-Encoding"])
    if "gzip" in request.META.get("HTTP_ACCEPT_ENCODING", ""):
        padding, buffer = "a" * secrets.randbelow(GZipMiddleware.max_random_bytes), BytesIO()
        with GzipFile(padding, "wb", compresslevel=1, fileobj=buffer, mtime=0) as file:
            file.write(response.content)
        response.content, response["Content-Encoding"] = buffer.getvalue(), "gzip"
        response["Content-Length"] = len(response.content)
    return response
