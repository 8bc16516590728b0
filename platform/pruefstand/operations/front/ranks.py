"""Which requests a web process answers itself. All others go to its side process, however slow they are."""

from enum import IntEnum

from django.conf import settings

from pruefstand.arrival import accepts_json, route_of
from pruefstand.operations.front.calls import Call


class Rank(IntEnum):
    SAVE = 0
    # Before a start, since her time is running.
    PAGE = 1
    CLOCK = 2
    START = 3
    # Tasks that a page fetches ahead.
    SPARE = 4


_TASKS = ("assignments:task", "mock:task")
_CLOCKS = ("assignments:clock", "mock:clock")


def rank_of(call: Call) -> Rank | None:
    environ, body = call
    path, method = environ["PATH_INFO"], environ["REQUEST_METHOD"]
    if not isinstance(body, bytes):
        return None
    if path.startswith(settings.STATIC_URL):
        return Rank.PAGE
    route = route_of(path).name
    if method in ("GET", "HEAD"):
        if route in _TASKS and "report" not in environ["QUERY_STRING"]:
            return Rank.SPARE if "HTTP_X_AHEAD" in environ else Rank.PAGE
        return Rank.SAVE if route == "health" else Rank.CLOCK if route in _CLOCKS else None
    is_script = accepts_json(environ)
    if route in _TASKS:
        return Rank.SAVE if is_script or b"_action=report" not in body else None
    if route == "practice:attempt":
        return Rank.SAVE if is_script and body.partition(b"&")[0] == b"_action=save" else None
    return {"api:task-answers": Rank.SAVE, "assignments:start": Rank.START}.get(route)
