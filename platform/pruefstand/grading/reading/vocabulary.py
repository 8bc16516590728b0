"""The reader's words for units are those that authors may write."""

from exercises.notation.unit_words import (
    ANGLES,
    LOOSE_PREFIXES,
    SHARES,
    SUBDIVISIONS,
    SYMBOLS,
    TURNS,
    Powers,
    meanings,
)

__all__ = ["ANGLES", "LOOSE_PREFIXES", "SHARES", "SUBDIVISIONS", "SYMBOLS", "TURNS", "Powers", "meanings"]
