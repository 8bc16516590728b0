"""When a candidate's page asks the server for the time. The twin of `static/js/countdown.js`."""

import math
import random
import time
from collections.abc import Mapping
from typing import Any

ASK_EVERY_MS = 25000
ASK_AT_THE_END_MS = 4000
ASK_WHILE_MARKED_MS = 12000
CLOSED_WITHIN_SECONDS = 1.5


class Countdown:
    def __init__(self) -> None:
        self.set({"left": None, "grace": 0, "closed": False})

    def set(self, clock: Mapping[str, Any]) -> None:
        """From the reply to a save, or of the clock."""
        self.is_closed: bool = clock["closed"]
        self._left: float = math.inf if clock["left"] is None else clock["left"]
        self._grace: float = clock["grace"]
        self._heard_at, self._spread = time.monotonic(), random.uniform(0.6, 1)

    def seconds_to_wait(self) -> float:
        """It may shrink as the end comes nearer."""
        since = time.monotonic() - self._heard_at
        return min(ASK_EVERY_MS, self._until_asked(self._left - since)) / 1000 * self._spread - since

    def _until_asked(self, left: float) -> float:
        if left >= -self._grace:
            return max(2 * ASK_AT_THE_END_MS, left * 500)
        is_being_marked = self._left < -self._grace - CLOSED_WITHIN_SECONDS
        return ASK_WHILE_MARKED_MS if is_being_marked else ASK_AT_THE_END_MS
