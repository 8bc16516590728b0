"""What the reader makes of a typed quantity."""

from dataclasses import dataclass


# Not frozen, which would make building it cost more than reading an ordinary answer.
@dataclass(slots=True, unsafe_hash=True)
class Reading:
    """`value` is in SI, and `number` in the typed `unit`. `digits` is None after arithmetic."""

    value: float
    number: float
    unit: str
    digits: int | None
    # A small bare number for a percentage may also be the ratio itself: 0.12 for 12 %.
    as_ratio: "Reading | None" = None
    # The words around the value, which do not count.
    set_aside: str = ""

    def nearest(self, reference: float) -> "Reading":
        """The one of its readings that comes closer to this SI value. For marking, never for display."""
        if self.as_ratio and self.value * self.as_ratio.value < reference * reference:
            return self.as_ratio
        return self
