"""When a request reached the server, and where it leads, as known before Django has looked at it."""

import time
from collections.abc import Mapping
from datetime import datetime, timedelta
from functools import lru_cache
from typing import Any, NamedTuple

from django.http import HttpRequest
from django.urls import Resolver404, resolve
from django.utils import timezone

# In the WSGI environment: `time.monotonic()` as the last byte came in. No header can set it.
ARRIVED = "pruefstand.arrived"
_LONGEST_KEPT_PATH = 120


class Route(NamedTuple):
    name: str
    arguments: Mapping[str, Any]


_NOWHERE = Route("", {})


def waited(request: HttpRequest) -> timedelta:
    """Since it arrived. Under another server than `pruefstand serve`, that is not known."""
    arrived = request.META.get(ARRIVED)
    return timedelta(seconds=0 if arrived is None else time.monotonic() - arrived)


def arrived_at(request: HttpRequest) -> datetime:
    return timezone.now() - waited(request)


def accepts_json(environ: Mapping[str, Any]) -> bool:
    """So the page's script tells its saves from a form that was sent."""
    return environ.get("HTTP_ACCEPT") == "application/json"


def route_of(path: str) -> Route:
    return (_resolved if len(path) <= _LONGEST_KEPT_PATH else _resolved.__wrapped__)(path)


@lru_cache(maxsize=8192)
def _resolved(path: str) -> Route:
    try:
        match = resolve(path)
    except Resolver404:
        return _NOWHERE
    return Route(match.view_name, match.kwargs)
