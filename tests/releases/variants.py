"""Digests of what exercise files give for some seeds. It uses only names that the first release has."""

import json
from hashlib import sha256

from exercises.exchange.reading import find_questions
from exercises.loader import load_text

SEEDS = (None, 0, 1, 7, 2**61 + 5)


def variant_digests(archive):
    """For the exercise files in a ZIP, by id and seed."""
    digests = {}
    for read in find_questions(archive.read_bytes(), archive.name):
        exercise = load_text(read().source)
        for seed in SEEDS:
            variant = exercise.original() if seed is None else exercise.variant(seed)
            # Mathematical libraries differ in the last bits.
            values = {n: f"{v:.9g}" if isinstance(v, float) else v for n, v in variant.values.items()}
            keys = [
                (name, part.label["de"], key := part.model_answer("de"), part.describe(key, "de"))
                for name, part in variant.parts.items()
            ]
            digests[f"{exercise.id} {seed}"] = {"values": _digest(values), "keys": _digest(keys)}
    return digests


def _digest(data):
    return sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:16]
