"""Logs that say where something failed, and hold neither answers nor secrets."""

import logging
import traceback
from typing import Any

from django.db import InterfaceError, OperationalError

# Their messages speak of files and connections, not of what somebody typed.
_SAFE_TO_QUOTE = (OSError, OperationalError, InterfaceError)


class DiscreetFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        record = logging.makeLogRecord(record.__dict__ | {"exc_text": None})
        if request := getattr(record, "request", None):
            # An address can hold a token, so the route's pattern stands in for it.
            match = getattr(request, "resolver_match", None)
            route = f"/{match.route}" if match else "(before routing)"
            record.msg = f"{getattr(record, 'status_code', '')} {getattr(request, 'method', '')} {route}"
            record.args = None
        return super().format(record)

    def formatException(self, exc_info: Any) -> str:
        """The traceback without the exceptions' messages, which quote values."""
        error: BaseException | None = exc_info[1]
        seen: list[BaseException] = []
        while error and error not in seen:
            seen.append(error)
            error = error.__cause__ or error.__context__
        return "\nwhich led to\n".join(map(_describe, reversed(seen)))


def _describe(error: BaseException) -> str:
    frames = "".join(traceback.format_tb(error.__traceback__))
    detail = f": {error}".splitlines()[0] if isinstance(error, _SAFE_TO_QUOTE) else ""
    return f"Traceback (most recent call last):\n{frames}{type(error).__name__}{detail}"
