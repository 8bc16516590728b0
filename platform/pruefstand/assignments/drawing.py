"""Picks a sitting's exercises from the pools, and draws its numbers."""

import random
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

from exercises.models import ExerciseVersion
from pruefstand.accounts.models import User
from pruefstand.assignments.models import Assignment, Slot
from pruefstand.attempts.models import Attempt
from pruefstand.attempts.services import draw_attempt

_CHANCE = random.SystemRandom()


def draw_attempts(assignment: Assignment, user: User, lang: str) -> dict[int, Attempt]:
    """Unsaved, by the id of their slot. She gets no numbers that she has had before, in practice or here."""
    pools: dict[int, list[int]] = defaultdict(list)
    entries = Slot.pool.through.objects.filter(
        slot__assignment=assignment, storedexercise__current_version__isnull=False
    )
    for slot_id, version_id in entries.values_list("slot_id", "storedexercise__current_version"):
        pools[slot_id].append(version_id)
    picks = pick_from_pools(pools)
    versions = ExerciseVersion.objects.defer("source").in_bulk(picks.values())
    earlier = user.attempts.filter(version__exercise__in=[v.exercise_id for v in versions.values()])
    known: list[Any] = list(earlier.values_list("givens", flat=True))
    attempts = {}
    for slot_id, version_id in picks.items():
        attempts[slot_id] = draw_attempt(user, versions[version_id], lang, is_practice=False, avoiding=known)
        known.append(attempts[slot_id].givens)
    return attempts


def pick_from_pools(pools: Mapping[int, Sequence[int]], chance: random.Random = _CHANCE) -> dict[int, int]:
    """One of each pool, and none twice if that can be avoided: a matching by augmenting paths."""
    shuffled = {slot: chance.sample(pool, len(pool)) for slot, pool in pools.items()}
    holders: dict[int, int] = {}

    def place(slot: int, tried: set[int]) -> bool:
        for candidate in sorted(shuffled[slot], key=holders.__contains__):
            if candidate not in tried:
                tried.add(candidate)
                if candidate not in holders or place(holders[candidate], tried):
                    holders[candidate] = slot
                    return True
        return False

    for slot in pools:
        place(slot, set())
    return {slot: pool[0] for slot, pool in shuffled.items()} | {slot: pick for pick, slot in holders.items()}
