"""Numbers as question files write them, and as exercise files do."""

import math
import re

from exercises.exchange.outcomes import Skip

_NUMERAL = re.compile(r"[+-]?([0-9]++[.,]?[0-9]*+|[.,][0-9]++)([eE][+-]?[0-9]++)?")


def number(text: str | None, default: float | None = None) -> float:
    text = (text or "").strip().replace("−", "-")
    if not text and default is not None:
        return default
    if not _NUMERAL.fullmatch(text) or not math.isfinite(value := float(text.replace(",", "."))):
        raise Skip(f"„{text[:40]}“ ist keine Zahl.", f"'{text[:40]}' is not a number.")
    return value


def numeral(value: float) -> str:
    """Without the noise of a float's last bits."""
    return f"{value + 0.0:.14g}"


def tidy(value: float) -> float:
    """Whole numbers are written without a point."""
    value = float(numeral(value))
    return int(value) if value.is_integer() and abs(value) < 1e15 else value
