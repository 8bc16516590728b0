"""Reads a quantity as students type it. It knows the unit that is asked for, and never the key."""

from pruefstand.grading.reading.reader import Reading, describe_reading, read_quantity

__all__ = ["Reading", "describe_reading", "read_quantity"]
