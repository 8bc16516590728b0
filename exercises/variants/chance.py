"""Seeded chance that stays the same on every Python version.

Only `Random.random` is promised to repeat its sequence, so everything here is built on it.
"""

from collections.abc import Sequence
from random import Random
from typing import TypeVar

T = TypeVar("T")


class Chance:
    def __init__(self, *keys: object) -> None:
        self.share = Random(":".join(map(str, keys))).random

    def below(self, count: int) -> int:
        return int(self.share() * count)

    def pick(self, items: Sequence[T]) -> T:
        return items[self.below(len(items))]

    def shuffled(self, items: Sequence[T]) -> list[T]:
        return sorted(items, key=lambda _item: self.share())
