"""Hands saves, and requests for the clock, to the short path, past Django's handler."""

import logging
import time
from collections.abc import Sequence
from io import BytesIO

from django.core.handlers.wsgi import WSGIRequest
from django.http import HttpResponse

from pruefstand.assignments.short_path import DECLINED, answer_all, is_short
from pruefstand.operations.front.calls import Call, Reply, Wsgi, answer

logger = logging.getLogger(__name__)


def may_share_a_commit(call: Call) -> bool:
    return call.environ["REQUEST_METHOD"] == "POST" and is_short(call.environ)


def answer_saves(wsgi: Wsgi, calls: Sequence[Call]) -> list[Reply]:
    """Never raises. A save is safe to repeat, so after any failure each is tried again by itself.

    Django then begins a request, and so replaces a connection that has broken.
    """
    responses: Sequence[HttpResponse | None] = [None] * len(calls)
    begun = time.monotonic()
    try:
        responses = answer_all([_request(call) for call in calls])
        calls = [call._replace(environ=call.environ | {DECLINED: True}) for call in calls]
    except Exception:
        logger.info("Saves could not be made together.", exc_info=True)
    return [
        Reply(made.status_code, list(made.items()), made.content, begun) if made else answer(wsgi, call)
        for call, made in zip(calls, responses, strict=True)
    ]


def _request(call: Call) -> WSGIRequest:
    assert isinstance(call.body, bytes)
    return WSGIRequest(call.environ | {"wsgi.input": BytesIO(call.body)})
