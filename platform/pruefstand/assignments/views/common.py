from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.http import HttpRequest

from pruefstand.assignments.errors import Refused


@contextmanager
def refusal_shown(request: HttpRequest) -> Iterator[None]:
    """Goes on after the block, with the reason as a message on the next page."""
    try:
        yield
    except Refused as refusal:
        messages.error(request, str(refusal))
